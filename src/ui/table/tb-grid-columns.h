/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "ui/table/tb-cell.h"

/* A table's columns and their cells: which the user shows, how wide, and how they sort.
 *
 * Signals: ::changed when columns come or go, and ::cell-bound (TbCell). */
#define TB_TYPE_GRID_COLUMNS (tb_grid_columns_get_type ())
G_DECLARE_FINAL_TYPE (TbGridColumns, tb_grid_columns, TB, GRID_COLUMNS, GObject)

/* Adds a toggle for each column to @actions and to @menu. What it is given must outlive it. */
TbGridColumns *tb_grid_columns_new (TbDocument *document, const TbBankSpec *spec,
                                    GtkColumnView *view, GActionMap *actions, GMenu *menu);

gboolean tb_grid_columns_is_shown (TbGridColumns *self, TbColumn column);
/* 0 for one that is not shown. */
int tb_grid_columns_get_width (TbGridColumns *self, TbColumn column);
int tb_grid_columns_compare (TbGridColumns *self, TbRow *a, TbRow *b);

/* NULL if it is far from view. Borrowed until the view scrolls or its rows change. */
TbCell *tb_grid_columns_find_cell (TbGridColumns *self, guint slot, TbColumn column);
/* Takes the mark off every other cell. @cursor may be NULL. */
void tb_grid_columns_mark_cursor (TbGridColumns *self, TbCell *cursor);
void tb_grid_columns_refresh_cells (TbGridColumns *self);
