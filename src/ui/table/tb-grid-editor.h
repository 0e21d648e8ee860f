/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "ui/table/tb-grid-cursor.h"

typedef enum
{
  TB_EDIT_CELL, /* a flag is toggled, and the slot opens the channel's dialog */
  TB_EDIT_TYPED,
  TB_EDIT_ALL,
} TbEdit;

/* Edits the cursor's cell in place, with a TbCellEditor that it lays over the table. */
#define TB_TYPE_GRID_EDITOR (tb_grid_editor_get_type ())
G_DECLARE_FINAL_TYPE (TbGridEditor, tb_grid_editor, TB, GRID_EDITOR, GObject)

/* @overlay holds the table's scrolled window. What it is given must outlive it. */
TbGridEditor *tb_grid_editor_new (TbDocument *document, const TbBankSpec *spec, TbGridRows *rows,
                                  TbGridCursor *cursor, GtkOverlay *overlay);

void tb_grid_editor_start (TbGridEditor *self, TbEdit how);
/* Takes what is being typed, or says why not. */
void tb_grid_editor_finish (TbGridEditor *self);
void tb_grid_editor_cancel (TbGridEditor *self);
/* If the channel has changed under it, or can no longer be edited. */
void tb_grid_editor_cancel_if_stale (TbGridEditor *self);
/* What keys are forwarded to, until the edit ends. NULL if there is no edit. */
GtkWidget *tb_grid_editor_get_input (TbGridEditor *self);
/* As if @text was typed, for the cursor's row or for @all that are selected. */
gboolean tb_grid_editor_set_cell (TbGridEditor *self, const char *text, gboolean all,
                                  GError **error);
