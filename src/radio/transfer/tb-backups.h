/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/tb-codeplug.h"

/* Backups, and the journal that says a write is under way. Only the user may read either. */

typedef struct
{
  char *path;
  const TbRadioModel *model;
  GDateTime *date;
  char *port_kind; /* "serial", or the scheme of the port's name */
} TbBackup;

/* Of TbBackup, newest first. */
GPtrArray *tb_backups_list (void);
char *tb_backups_dup_folder (void);

/* Flushes to disk a backup of @current, and a journal saying that @target is being written. */
void tb_backup_save_async (TbCodeplug *current, TbCodeplug *target, const char *port,
                           GAsyncReadyCallback callback, gpointer user_data);
char *tb_backup_save_finish (GAsyncResult *result, GError **error);

/* A write that never ended: writing one of these two files undoes it, the other finishes it. */
typedef struct
{
  char *undo_path;
  char *finish_path;
} TbJournal;

/* How the names of the journal's files begin, for such a radio on such a port. */
char *tb_journal_dup_stem (const TbRadioModel *model, const char *port);

/* NULL if the last write to such a radio, on such a port, ran to its end. */
TbJournal *tb_journal_find (const TbRadioModel *model, const char *port);
void tb_journal_clear (const TbRadioModel *model, const char *port);
void tb_journal_free (TbJournal *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TbJournal, tb_journal_free)
