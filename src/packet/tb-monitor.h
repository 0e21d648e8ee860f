/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The latest frames, as the lines of a monitor. */

#pragma once

#include <gio/gio.h>

#define TB_MAX_MONITOR_LINES 1000

#define TB_TYPE_MONITOR_LINE (tb_monitor_line_get_type ())
G_DECLARE_FINAL_TYPE (TbMonitorLine, tb_monitor_line, TB, MONITOR_LINE, GObject)

const char *tb_monitor_line_get_text (TbMonitorLine *self);
/* As g_get_real_time() gives it. */
gint64 tb_monitor_line_get_time (TbMonitorLine *self);
gboolean tb_monitor_line_is_sent (TbMonitorLine *self);

/* Appends to a store of TbMonitorLine, and drops its first line if it is full. */
void tb_monitor_append (GListStore *lines, const char *text, gboolean is_sent, gint64 time);
