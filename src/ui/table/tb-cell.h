/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "ui/table/tb-column.h"

#include <gtk/gtk.h>

/* A cell of the table. There are thousands, so it is one widget that lays out its text only when
 * it is drawn. */
#define TB_TYPE_CELL (tb_cell_get_type ())
G_DECLARE_FINAL_TYPE (TbCell, tb_cell, TB, CELL, GtkWidget)

TbCell *tb_cell_new (TbColumn column, GtkListItem *item);
TbColumn tb_cell_get_column (TbCell *self);
guint tb_cell_get_position (TbCell *self);
guint tb_cell_get_slot (TbCell *self);
/* Whether @x, from the left of its content, is on a tick box. */
gboolean tb_cell_has_tick_at (TbCell *self, double x);
/* To its item's slot in @bank, or with NULL to nothing. */
void tb_cell_bind (TbCell *self, TbDocument *document, TbBank *bank);
void tb_cell_refresh (TbCell *self);
