/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Keeps a display in step with its radio, whatever the operator does on that. */

#pragma once

#include "radio/live/tb-action-queue.h"
#include "radio/live/tb-ptt.h"

#define TB_TYPE_WATCH (tb_watch_get_type ())
G_DECLARE_FINAL_TYPE (TbWatch, tb_watch, TB, WATCH, GObject)

TbWatch *tb_watch_new (TbDisplay *display, TbActionQueue *actions, TbPtt *ptt);

/* As the functions of TbPanel with the same names. */
void tb_watch_refresh (TbWatch *self);
void tb_watch_follow (TbWatch *self);
void tb_watch_set_watched (TbWatch *self, gboolean watched);
void tb_watch_set_shown (TbWatch *self, gboolean shown);
gboolean tb_watch_is_following (TbWatch *self);

/* Checks the link for as long as the panel is watched or its key is pressed. */
void tb_watch_start_checking (TbWatch *self);
/* Leaves the radio's reports as they were found. */
void tb_watch_stop_reports (TbWatch *self);
/* The next radio may be another. */
void tb_watch_forget (TbWatch *self);
