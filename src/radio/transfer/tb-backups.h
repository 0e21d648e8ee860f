/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "radio/identity/tb-known-radio.h"
#include "radio/transfer/tb-plan.h"

/* Backups, which only the user may read. */

typedef struct
{
  char *path;
  const TbRadioModel *model;
  GDateTime *date;
  char *port_kind;  /* "serial", or the scheme of the port's name */
  char *radio_id;   /* NULL in a backup from an earlier release */
  char *radio_name; /* NULL if it has none */
} TbBackup;

/* Of TbBackup, newest first. */
GPtrArray *tb_backups_list (void);
char *tb_backups_dup_folder (void);
/* The id of the radio that the backup at @path was made of, or NULL if that is not known. */
char *tb_backup_find_owner (const char *path);

/* Flushes to disk a backup of @current, and a journal saying that @plan is being written. */
void tb_backup_save_async (const TbKnownRadio *radio, TbCodeplug *current, const TbPlan *plan,
                           const char *port, GAsyncReadyCallback callback, gpointer user_data);
char *tb_backup_save_finish (GAsyncResult *result, GError **error);
