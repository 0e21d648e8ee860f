/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "formats/print/tb-listing.h"
#include "formats/print/tb-printout.h"

/* What a printout says, before it is laid out. */

typedef struct
{
  const TbBankSpec *bank;
  char *cells[TB_LISTING_N_COLUMNS]; /* empty in a column that the layout leaves out */
} TbPrintRow;

typedef struct
{
  GArray *rows; /* of TbPrintRow */
  char *legend; /* explains the marks that the rows have */
} TbPrintTable;

TbPrintTable *tb_print_table_new (TbCodeplug *codeplug, const TbPrintOptions *options);
void tb_print_table_free (TbPrintTable *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TbPrintTable, tb_print_table_free)
