/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The switch that shares the radio with other programs, and who is connected. It owns the server,
 * which stops when the radio is disconnected. */

#pragma once

#include <adwaita.h>

#include "radio/live/tb-station.h"

#define TB_TYPE_SHARE_BAR (tb_share_bar_get_type ())
G_DECLARE_FINAL_TYPE (TbShareBar, tb_share_bar, TB, SHARE_BAR, AdwBin)

/* Who is connected needs a row of its own, and is shown in @report_bin. */
GtkWidget *tb_share_bar_new (TbStation *station, AdwBin *report_bin);
