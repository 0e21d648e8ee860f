/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <glib.h>

#define TB_MAX_ROWS 100000

/* Rows of cells, from any kind of file. Rows with nothing in them are left out. */
typedef struct _TbCells TbCells;

TbCells *tb_cells_new (void);
/* For text that is never quoted, whose empty cells and spaces count. */
TbCells *tb_cells_new_verbatim (char separator);
void tb_cells_free (TbCells *self);

/* Fills @text as tb_cells_add_number() would fill a cell, and returns it. */
const char *tb_cells_format_number (char text[G_ASCII_DTOSTR_BUF_SIZE], double number);

/* Building, a row at a time. Ending a row fails past the limits on size, rows and lines. */
void tb_cells_add (TbCells *self, const char *text);
void tb_cells_add_len (TbCells *self, const char *text, gsize length);
void tb_cells_add_number (TbCells *self, double number);
void tb_cells_drop_row (TbCells *self);
gboolean tb_cells_end_row (TbCells *self, guint line, GError **error);
/* The bytes taken so far, as separated text would count them. */
gsize tb_cells_get_size (const TbCells *self);

guint tb_cells_count_rows (const TbCells *self);
/* Up to the last one that holds something, unless they are verbatim. */
guint tb_cells_count_columns (const TbCells *self, guint row);
guint tb_cells_count_filled (const TbCells *self, guint row);
/* The line or the row of the file where @row starts, from 1. */
guint tb_cells_get_line (const TbCells *self, guint row);
/* Without spaces around it; empty past the end of the row. */
const char *tb_cells_get (const TbCells *self, guint row, guint column);
/* The cells from @column on, with the separators between them put back. */
char *tb_cells_join (const TbCells *self, guint row, guint column);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TbCells, tb_cells_free)
