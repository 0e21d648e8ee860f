/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A file on its way in. What it is comes from what it holds, never from its name. */

#pragma once

#include "formats/lists/containers/tb-container.h"
#include "formats/lists/tb-choice.h"
#include "formats/lists/tb-directory.h"
#include "formats/tb-format.h"

/* It owns all that it points to. */
typedef struct
{
  GBytes *bytes;
  char *text;     /* NULL for a workbook */
  char *encoding; /* of text that is not Unicode, else NULL */
  gboolean encoding_is_assumed;
  gboolean is_native;

  /* For a list, whose sheet and columns may be corrected before it is read; else NULL */
  GPtrArray *sheets;
  guint sheet;
  gboolean sheet_is_assumed;
  TbList *list;

  /* Once read */
  TbDirectory *directory;
} TbImport;

/* @encoding is for text that is not Unicode; with NULL it is guessed. */
TbImport *tb_import_new (GBytes *bytes, const char *encoding, GError **error);
TbImport *tb_import_open (const char *path, const char *encoding, GError **error);
void tb_import_free (TbImport *self);

/* For a list. It starts afresh, unless that fails. */
gboolean tb_import_set_encoding (TbImport *self, const char *encoding, GError **error);

/* Replaces the list. */
void tb_import_set_sheet (TbImport *self, guint index);
/* The same by its name, or by its number from 1. */
gboolean tb_import_find_sheet (TbImport *self, const char *name, GError **error);

/* Replaces the directory. May be called again after the list has changed. */
gboolean tb_import_read (TbImport *self, GError **error);

/* Which of a list's rows to take. All zeros takes them all. */
typedef struct
{
  const TbRadioModel *radio; /* the rows that it cannot use come last, or do not count */
  const TbCoordinates *home; /* the nearest come first */
  double within_km;
  guint count;
  const TbRoute *route;          /* instead of a home: the rows come in their order along it */
  gboolean renumber;             /* the rows give up their own numbers, */
  guint first_number;            /* and start at this one in each bank */
  const TbRadioModel *bound_for; /* instead of a radio: whose numbers and modes the rows take */
} TbImportChoice;

/* A new codeplug from what was read. Only a choice with a home or a route can fail. @report may be
 * NULL. */
TbCodeplug *tb_import_make_codeplug (TbImport *self, const TbImportChoice *choice, TbReport *report,
                                     GError **error);

/* All in one, taking every row. */
TbCodeplug *tb_import_bytes (GBytes *bytes, TbReport *report, GError **error);
TbCodeplug *tb_import_file (const char *path, TbReport *report, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TbImport, tb_import_free)
