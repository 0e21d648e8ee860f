/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <adwaita.h>

#include "radio/live/tb-station.h"

/* Says what is connected, and how far its job has got. */
#define TB_TYPE_STATUS_BAR (tb_status_bar_get_type ())
G_DECLARE_FINAL_TYPE (TbStatusBar, tb_status_bar, TB, STATUS_BAR, AdwBin)

GtkWidget *tb_status_bar_new (TbStation *station);
