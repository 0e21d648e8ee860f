/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "ui/common/tb-first-rows.h"
#include "ui/table/tb-grid-columns.h"

#define TB_NO_SLOT G_MAXUINT

/* A table's rows: which are shown, in what order, and which are selected. Rows are counted as the
 * user sees them. */
#define TB_TYPE_GRID_ROWS (tb_grid_rows_get_type ())
G_DECLARE_FINAL_TYPE (TbGridRows, tb_grid_rows, TB, GRID_ROWS, GObject)

/* What it is given must outlive it. */
TbGridRows *tb_grid_rows_new (TbDocument *document, const TbBankSpec *spec, TbGridColumns *columns,
                              GtkEditable *search, GtkToggleButton *hide_empty);

guint tb_grid_rows_count (TbGridRows *self);
guint tb_grid_rows_get_slot (TbGridRows *self, guint row);
/* GTK_INVALID_LIST_POSITION for a slot that is hidden. */
guint tb_grid_rows_find (TbGridRows *self, guint slot);
gboolean tb_grid_rows_are_searched (TbGridRows *self);
/* Whether they are in the order of their slots, and no channel is hidden. */
gboolean tb_grid_rows_are_in_order (TbGridRows *self);

/* Sorts and filters again, keeping the same slots selected. The slot @kept, which may be
 * TB_NO_SLOT, is shown whatever the filter says. */
void tb_grid_rows_update (TbGridRows *self, guint kept);
void tb_grid_rows_show_empty (TbGridRows *self);
/* Turns off whatever hides @slot. */
void tb_grid_rows_unhide (TbGridRows *self, guint slot);

/* Slots, as guint, from top to bottom. */
GArray *tb_grid_rows_dup_selected (TbGridRows *self);
void tb_grid_rows_select (TbGridRows *self, GArray *slots);

/* All the rows, and those that the view has been given so far. Both last as long as @self. */
GtkSelectionModel *tb_grid_rows_get_selection (TbGridRows *self);
TbFirstRows *tb_grid_rows_get_shown (TbGridRows *self);
