/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The cells of the table of channels on offer. Each list item holds a TbEntry. */

#pragma once

#include <gtk/gtk.h>

typedef enum
{
  TB_ENTRY_COLUMN_TICK,
  TB_ENTRY_COLUMN_NAME,
  TB_ENTRY_COLUMN_RECEIVE,
  TB_ENTRY_COLUMN_SHIFT,
  TB_ENTRY_COLUMN_TONE,
  TB_ENTRY_COLUMN_ALONG,
  TB_ENTRY_COLUMN_DISTANCE,
  TB_ENTRY_COLUMN_BEARING,
  TB_ENTRY_COLUMN_REMARK,
  TB_N_ENTRY_COLUMNS,
} TbEntryColumn;

typedef void (*TbEntryCorrectFunc) (GtkListItem *item, GtkWidget *button);

/* Whether it is measured from home or from a route. */
gboolean tb_entry_column_is_measured (TbEntryColumn column);

/* The widget is floating. That of the tick is a GtkCheckButton. */
GtkWidget *tb_entry_cell_new (TbEntryColumn column);
/* Fills the cell that is @item's child. @remark may be NULL. A row in doubt gets a button, which
 * runs @on_correct. */
void tb_entry_cell_show (GtkListItem *item, TbEntryColumn column, const char *remark,
                         TbEntryCorrectFunc on_correct);
