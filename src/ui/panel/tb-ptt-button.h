/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <gtk/gtk.h>

#include "radio/live/tb-panel.h"

/* Transmits while the mouse button or the space bar holds it down. A click does nothing. */
#define TB_TYPE_PTT_BUTTON (tb_ptt_button_get_type ())
G_DECLARE_FINAL_TYPE (TbPttButton, tb_ptt_button, TB, PTT_BUTTON, GtkButton)

GtkWidget *tb_ptt_button_new (TbPanel *panel);
