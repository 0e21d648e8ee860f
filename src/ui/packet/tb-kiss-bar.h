/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <adwaita.h>

#include "radio/live/tb-station.h"

/* The switch that shares the TNC with other programs, and who is connected. It owns the server,
 * which starts the modem, and stops when the radio is disconnected. */
#define TB_TYPE_KISS_BAR (tb_kiss_bar_get_type ())
G_DECLARE_FINAL_TYPE (TbKissBar, tb_kiss_bar, TB, KISS_BAR, AdwBin)

GtkWidget *tb_kiss_bar_new (TbStation *station);
