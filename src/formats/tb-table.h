/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "formats/tb-role.h"
#include "formats/tb-sheet.h"
#include "model/tb-codeplug.h"
#include "model/tb-report.h"

#define TB_MAX_COLUMNS 100

/* A list of channels from anywhere, with a guess at what each column holds. */
typedef struct
{
  TbSheet *sheet;
  guint first_row; /* after the titles and headings */
  gboolean has_headings;
  guint n_columns;
  TbRole roles[TB_MAX_COLUMNS];
  char *doubt; /* why receive and transmit might be swapped; it is not read until that is settled */
} TbTable;

TbTable *tb_table_new (const char *text, char separator, GError **error);
void tb_table_free (TbTable *self);

/* Empty without headings. */
const char *tb_table_get_heading (const TbTable *self, guint column);
/* The first column with @role, or TB_MAX_COLUMNS. */
guint tb_table_find (const TbTable *self, TbRole role);
/* Only comments can have several columns, so any other that had @role loses it. */
void tb_table_set_role (TbTable *self, guint column, TbRole role);
void tb_table_settle_doubt (TbTable *self, gboolean swap);
/* From "-,frequency,tone,name", a role for each column, or from "name=4,transmit=Input". */
gboolean tb_table_set_columns (TbTable *self, const char *columns, GError **error);

/* A codeplug for no radio in particular. */
TbCodeplug *tb_table_read (const TbTable *self, TbReport *report, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TbTable, tb_table_free)
