/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <glib.h>

#define TB_MAX_ROWS 100000

/* Separated text, cut into rows of cells. Rows with nothing in them are left out. */
typedef struct _TbCells TbCells;

char tb_cells_guess_separator (const char *text);
/* Without @quoted, a quote is a character like any other. */
TbCells *tb_cells_new (const char *text, char separator, gboolean quoted, GError **error);
void tb_cells_free (TbCells *self);

guint tb_cells_count_rows (const TbCells *self);
/* Up to the last one that holds something, if the sheet is quoted. */
guint tb_cells_count_columns (const TbCells *self, guint row);
guint tb_cells_count_filled (const TbCells *self, guint row);
/* Where @row starts in the text, from 1. */
guint tb_cells_get_line (const TbCells *self, guint row);
/* Without spaces around it; empty past the end of the row. */
const char *tb_cells_get (const TbCells *self, guint row, guint column);
/* The cells from @column on, with the separators between them put back. */
char *tb_cells_join (const TbCells *self, guint row, guint column);

/* Appends @cell and then @end, with quotes only where the cell needs them. */
void tb_cells_append_cell (GString *text, const char *cell, char separator, const char *end);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TbCells, tb_cells_free)
