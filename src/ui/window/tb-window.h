/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <adwaita.h>

#include "radio/live/tb-station.h"
#include "ui/common/tb-document.h"

/* One codeplug, and one radio. */
#define TB_TYPE_WINDOW (tb_window_get_type ())
G_DECLARE_FINAL_TYPE (TbWindow, tb_window, TB, WINDOW, AdwApplicationWindow)

TbWindow *tb_window_new (GtkApplication *application);
/* Both last as long as the window. */
TbDocument *tb_window_get_document (TbWindow *self);
TbStation *tb_window_get_station (TbWindow *self);

/* With @merge, offers first to add its channels to those in the window. */
void tb_window_open (TbWindow *self, GFile *file, gboolean merge);

gboolean tb_window_is_closing (TbWindow *self);
void tb_window_ask_to_close (TbWindow *self);
/* Leaves the radio in order, and unsaved work to be offered at the next start. */
void tb_window_close_now (TbWindow *self);
