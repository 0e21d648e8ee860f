/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "ui/window/tb-window.h"

/* Asks, over @window, about each codeplug that a crash left unsaved. One that is recovered gets a
 * new window if this one is in use. */
void tb_offer_unsaved_work (TbWindow *window);
