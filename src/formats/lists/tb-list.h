/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "formats/lists/tb-column-role.h"
#include "formats/tb-cells.h"
#include "model/tb-codeplug.h"
#include "model/tb-report.h"

#define TB_MAX_COLUMNS 100

/* A list of channels from anywhere, with a guess at what each column holds. */
typedef struct
{
  TbCells *sheet;
  guint first_row; /* after the titles and headings */
  gboolean has_headings;
  guint n_columns;
  TbRole roles[TB_MAX_COLUMNS];
  char *doubt; /* why receive and transmit might be swapped; it is not read until that is settled */
} TbList;

TbList *tb_list_new (const char *text, char separator, GError **error);
void tb_list_free (TbList *self);

/* Empty without headings. */
const char *tb_list_get_heading (const TbList *self, guint column);
/* The first column with @role, or TB_MAX_COLUMNS. */
guint tb_list_find (const TbList *self, TbRole role);
/* Only comments can have several columns, so any other that had @role loses it. */
void tb_list_set_role (TbList *self, guint column, TbRole role);
void tb_list_settle_doubt (TbList *self, gboolean swap);
/* From "-,frequency,tone,name", a role for each column, or from "name=4,transmit=Input". */
gboolean tb_list_set_columns (TbList *self, const char *columns, GError **error);

/* A codeplug for no radio in particular. */
TbCodeplug *tb_list_read (const TbList *self, TbReport *report, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TbList, tb_list_free)
