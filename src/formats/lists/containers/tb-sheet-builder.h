/* SPDX-License-Identifier: GPL-3.0-or-later */

/* From the scattered and merged cells of a workbook's sheet to rows, as the sheet shows them. */

#pragma once

#include "formats/lists/containers/tb-container.h"

/* Stands for a formula whose result the file does not hold. */
#define TB_NO_STORED_VALUE "#N/A"

typedef struct
{
  guint column; /* from 0 */
  guint n_columns;
  guint n_rows; /* both are 1 unless it is merged */
  const char *text;
  gboolean is_number;
} TbSheetCell;

typedef struct _TbSheetBuilder TbSheetBuilder;

/* Adds a sheet to @sheets. */
TbSheetBuilder *tb_sheet_builder_new (GPtrArray *sheets, const char *name, gboolean is_hidden);
void tb_sheet_builder_free (TbSheetBuilder *self);

/* To the current row, in any order. */
void tb_sheet_builder_add (TbSheetBuilder *self, const TbSheetCell *cell);
/* The row stands for @count alike, from @line on. */
gboolean tb_sheet_builder_end_row (TbSheetBuilder *self, guint line, guint count,
                                   gboolean is_hidden, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TbSheetBuilder, tb_sheet_builder_free)
