/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "ui/table/tb-grid-rows.h"

/* What a move does to the selection. */
typedef enum
{
  TB_SELECT_ONLY,
  TB_SELECT_RANGE,
  TB_SELECT_TOGGLE,
  TB_SELECT_KEEP,
} TbSelect;

/* The cell that the keys act on, which is trusted over GTK's focus. GTK 4.8 has no movement from
 * cell to cell.
 *
 * Emits ::moved. */
#define TB_TYPE_GRID_CURSOR (tb_grid_cursor_get_type ())
G_DECLARE_FINAL_TYPE (TbGridCursor, tb_grid_cursor, TB, GRID_CURSOR, GObject)

/* @view is the child of a scrolled window. What it is given must outlive it. */
TbGridCursor *tb_grid_cursor_new (TbDocument *document, const TbBankSpec *spec, TbGridRows *rows,
                                  TbGridColumns *columns, GtkColumnView *view);

TbPlace tb_grid_cursor_get_place (TbGridCursor *self);
TbColumn tb_grid_cursor_get_column (TbGridCursor *self);
/* NULL if it is far from view. Borrowed until the view scrolls or its rows change. */
TbCell *tb_grid_cursor_get_cell (TbGridCursor *self);

void tb_grid_cursor_move_to (TbGridCursor *self, guint row, TbColumn column, TbSelect select);
void tb_grid_cursor_move_by (TbGridCursor *self, int rows, int columns, TbSelect select);
void tb_grid_cursor_tab (TbGridCursor *self, int direction);
/* Whether Tab brought it along its row to where it is. */
gboolean tb_grid_cursor_is_tabbing (TbGridCursor *self);
/* To the next row, or the previous one, and back to the column where the Tabs began. */
void tb_grid_cursor_enter (TbGridCursor *self, int direction);
/* FALSE if @key is not one that moves it. */
gboolean tb_grid_cursor_navigate (TbGridCursor *self, guint key, gboolean control, gboolean shift);

/* These two show at the next move. The anchor is where a range starts. */
void tb_grid_cursor_set_column (TbGridCursor *self, TbColumn column);
void tb_grid_cursor_set_anchor (TbGridCursor *self, guint slot);
/* After the rows were updated: goes to the first if its own is hidden. */
void tb_grid_cursor_follow_rows (TbGridCursor *self);
