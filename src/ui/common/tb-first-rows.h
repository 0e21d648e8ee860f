/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <gtk/gtk.h>

/* The first rows of a selection. GtkColumnView makes some 200 rows of cells whatever is in view, so
 * a table that starts with a screenful, and is given the rest afterwards, appears much sooner. */
#define TB_TYPE_FIRST_ROWS (tb_first_rows_get_type ())
G_DECLARE_FINAL_TYPE (TbFirstRows, tb_first_rows, TB, FIRST_ROWS, GObject)

/* It keeps a reference to @all. */
TbFirstRows *tb_first_rows_new (GtkSelectionModel *all);
/* For when every row is about to change: goes back to one screenful, and once @widget has drawn
 * that, grows by itself at each frame. */
void tb_first_rows_restart (TbFirstRows *self, GtkWidget *widget);
/* Adds another screenful; FALSE once there is no limit any more. */
gboolean tb_first_rows_grow (TbFirstRows *self);
void tb_first_rows_reach (TbFirstRows *self, guint row);
