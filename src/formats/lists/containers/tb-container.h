/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The first stage of reading a list: from any kind of file to sheets of cells. */

#pragma once

#include "formats/tb-cells.h"

typedef struct
{
  char *name; /* empty unless the file has named sheets */
  TbCells *cells;
  gboolean is_hidden;
  guint n_hidden_rows; /* which are among the cells */
  guint first_hidden_line;
  gboolean is_table;    /* one of those in a page or a sheet */
  gboolean is_minor;    /* another of them is read, unless this one is asked for */
  gboolean is_repeated; /* that other has its rows too */
} TbSheet;

/* An empty array of TbSheet. */
GPtrArray *tb_sheets_new (void);
/* Returns the new sheet's cells, which the array owns. */
TbCells *tb_sheets_add (GPtrArray *sheets, const char *name);
/* The same, with cells that exist. */
TbCells *tb_sheets_take (GPtrArray *sheets, const char *name, TbCells *cells);

gboolean tb_container_is_packed (GBytes *bytes);

/* Each gives a new array of at least one TbSheet. */
GPtrArray *tb_container_read_packed (GBytes *bytes, GError **error);
GPtrArray *tb_container_read_text (const char *text, GError **error);

/* Pasted text that has a tab is from a spreadsheet or a web page's table, whatever else it has. */
GPtrArray *tb_container_read_pasted (const char *text, GError **error);
