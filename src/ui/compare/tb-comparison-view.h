/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/check/tb-report.h"
#include "model/tb-selection.h"

#include <adwaita.h>

/* What differs between two codeplugs, group by group, with a tick for each group and row.
 *
 * Signals: ::selection-changed, after a tick has changed the selection. */
#define TB_TYPE_COMPARISON_VIEW (tb_comparison_view_get_type ())
G_DECLARE_FINAL_TYPE (TbComparisonView, tb_comparison_view, TB, COMPARISON_VIEW, GtkBox)

typedef struct
{
  TbCodeplug *before; /* both of one model */
  TbCodeplug *after;
  const char *before_title;
  const char *after_title;
  TbReport *blocked; /* what cannot be written; this and the rest may be NULL */
  TbReport *notes;
  TbSelection *selection; /* without one there are no ticks */
} TbComparison;

TbComparisonView *tb_comparison_view_new (void);
/* Only the selection is borrowed, until the next call. The view stays where it was scrolled to. */
void tb_comparison_view_show (TbComparisonView *self, const TbComparison *comparison);

/* Of TbChange, as it shows them. */
GPtrArray *tb_comparison_view_get_changes (TbComparisonView *self);
guint tb_comparison_view_count_ticked (TbComparisonView *self);
