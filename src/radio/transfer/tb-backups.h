/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "radio/identity/tb-known-radio.h"

/* The folder of backups, and what their names and contents say. */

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
/* Where a backup made now of @radio, on @port, belongs. */
char *tb_backups_dup_new_path (const TbKnownRadio *radio, const char *port);
/* The id of the radio that the backup at @path was made of, or NULL if that is not known. */
char *tb_backup_find_owner (const char *path);
/* A new TbBackup if @path is a file among the backups, else NULL. */
TbBackup *tb_backup_find (const char *path);
void tb_backup_free (TbBackup *self);

/* Its model and name; and the same with the date. */
char *tb_backup_describe_radio (const TbBackup *self);
char *tb_backup_dup_title (const TbBackup *self);
/* Reads the file, for such as "F4ABC-9, 17 channels". */
char *tb_backup_describe_contents (const char *path);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TbBackup, tb_backup_free)
