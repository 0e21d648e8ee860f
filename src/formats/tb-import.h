/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "formats/lists/tb-list.h"
#include "formats/tb-format.h"

/* A file on its way in. What it is comes from what it holds, never from its name. */
typedef struct
{
  char *text;
  TbList *list; /* of a list, whose columns may be corrected before it is read */
  /* Once read */
  TbCodeplug *codeplug;
  TbReport *report;
  gboolean is_native;
} TbImport;

TbImport *tb_import_new (GBytes *bytes, GError **error);
TbImport *tb_import_open (const char *path, GError **error);
/* May be called again after the table has changed. */
gboolean tb_import_read (TbImport *self, GError **error);
void tb_import_free (TbImport *self);

/* All in one. @columns is as for tb_list_set_columns(); it and @report may be NULL. */
TbCodeplug *tb_import_file (const char *path, const char *columns, TbReport *report,
                            GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TbImport, tb_import_free)
