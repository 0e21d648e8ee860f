/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <adwaita.h>

/* Lines of plain text that keep coming. It shows the newest, and forgets the oldest. */
#define TB_TYPE_LOG_VIEW (tb_log_view_get_type ())
G_DECLARE_FINAL_TYPE (TbLogView, tb_log_view, TB, LOG_VIEW, AdwBin)

#define TB_LOG_VIEW_MAX_LINES 3000

typedef enum
{
  TB_LOG_PLAIN,
  TB_LOG_BOLD,
  TB_LOG_ITALIC,
} TbLogStyle;

/* The name that a screen reader gives. */
void tb_log_view_set_label (TbLogView *self, const char *label);
void tb_log_view_append (TbLogView *self, const char *line, TbLogStyle style);
void tb_log_view_clear (TbLogView *self);
char *tb_log_view_dup_text (TbLogView *self);
