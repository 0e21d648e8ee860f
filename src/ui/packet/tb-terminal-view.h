/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <adwaita.h>

#include "radio/tnc/tb-modem.h"

/* A connection to another station, such as a mailbox, a line at a time. */
#define TB_TYPE_TERMINAL_VIEW (tb_terminal_view_get_type ())
G_DECLARE_FINAL_TYPE (TbTerminalView, tb_terminal_view, TB, TERMINAL_VIEW, AdwBin)

GtkWidget *tb_terminal_view_new (TbModem *modem);
