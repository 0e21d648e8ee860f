/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "ui/table/tb-column.h"

#include <gtk/gtk.h>

/* The entry that lies over a cell while it is edited, with a hint and a list to pick from.
 *
 * Emits ::picked when a value of the list is clicked. */
#define TB_TYPE_CELL_EDITOR (tb_cell_editor_get_type ())
G_DECLARE_FINAL_TYPE (TbCellEditor, tb_cell_editor, TB, CELL_EDITOR, GtkBox)

/* With @upwards the list is above the entry. */
TbCellEditor *tb_cell_editor_new (TbColumn column, const char *text, const TbRadioModel *model,
                                  gboolean upwards);
/* What keys are forwarded to. */
GtkWidget *tb_cell_editor_get_input (TbCellEditor *self);
/* What was typed, or the value of the list that it starts. */
char *tb_cell_editor_dup_text (TbCellEditor *self);
/* FALSE if there is no list to move in. */
gboolean tb_cell_editor_move_choice (TbCellEditor *self, int rows);
void tb_cell_editor_set_hint (TbCellEditor *self, const char *text, gboolean is_error);
