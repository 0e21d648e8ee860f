/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "radio/tb-radio.h"

/* The daily debug file, of every line sent and received. Only the user may read it. */
#define TB_TYPE_LOG (tb_log_get_type ())
G_DECLARE_FINAL_TYPE (TbLog, tb_log, TB, LOG, GObject)

/* Logs for as long as it lives. */
TbLog *tb_log_new (TbRadio *radio);
void tb_log_add (TbLog *self, GDateTime *time, gboolean sent, const char *text);

char *tb_log_dup_folder (void);
/* A line of traffic, with its control bytes spelled out. */
char *tb_traffic_escape (const char *text);
