/* SPDX-License-Identifier: GPL-3.0-or-later */

/* All the channels that a file offers, to choose from. */

#pragma once

#include "formats/lists/layout/tb-list.h"
#include "formats/lists/tb-entry.h"
#include "model/tb-codeplug.h"

typedef struct
{
  GPtrArray *entries;  /* of TbEntry, in the order of the file */
  TbReport *notes;     /* about the whole, and about the rows that gave no entry */
  GPtrArray *left_out; /* the labels of those rows, if they were meant as channels */
  TbCodeplug *source;  /* NULL for a list */
  gboolean is_numbered;
  gboolean has_positions;
  gboolean has_status;
} TbDirectory;

TbDirectory *tb_directory_new_from_list (const TbList *list, GError **error);
/* The memories of @codeplug. @notes are copied. */
TbDirectory *tb_directory_new_from_codeplug (TbCodeplug *codeplug, TbReport *notes);
void tb_directory_free (TbDirectory *self);

/* A new codeplug of @entries, which are some of the directory's. With @renumber, those of a list
 * take slots in the order given; without, the slots of rows that were left out are unknown.
 * @report gets the directory's notes and theirs. */
TbCodeplug *tb_directory_make_codeplug (const TbDirectory *self, GPtrArray *entries,
                                        const TbRadioModel *radio, gboolean renumber,
                                        TbReport *report);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TbDirectory, tb_directory_free)
