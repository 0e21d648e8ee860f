/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "ui/common/tb-document.h"

/* Puts @channel in a free memory of @document, and says which in the window of @widget. */
void tb_store_channel (gpointer widget, TbDocument *document, TbChannel *channel);
