/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Records whose values have names, turned into rows under a row of headings. */

#pragma once

#include "formats/tb-cells.h"

typedef struct _TbRecords TbRecords;

TbRecords *tb_records_new (void);
void tb_records_free (TbRecords *self);

/* Starts a record, from which on values are set. */
void tb_records_start (TbRecords *self);
/* A second value under one name is joined to the first. */
void tb_records_set (TbRecords *self, const char *name, const char *value);

/* Each record's line is its number, from 1. */
gboolean tb_records_to_cells (TbRecords *self, TbCells *cells, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TbRecords, tb_records_free)
