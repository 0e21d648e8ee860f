/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/transfer/tb-backup-save.h"

#include <glib/gi18n.h>

#include "formats/tb-native.h"
#include "formats/tb-save.h"
#include "model/tb-error.h"
#include "model/tb-group.h"
#include "radio/transfer/tb-backups.h"
#include "radio/transfer/tb-journal.h"

typedef struct
{
  GBytes *backup;
  GBytes *undo;
  GBytes *finish;
  char *path;
  const TbRadioModel *model;
  char *radio_id;
} Saving;

static void
saving_free (gpointer data)
{
  Saving *self = data;

  g_bytes_unref (self->backup);
  g_bytes_unref (self->undo);
  g_bytes_unref (self->finish);
  g_free (self->path);
  g_free (self->radio_id);
  g_free (self);
}

static gboolean
save_backup_and_journal (Saving *self, GError **error)
{
  return tb_save_private (self->path, self->backup, error)
         && tb_journal_save (self->model, self->radio_id, self->undo, self->finish, error);
}

static void
save_in_thread (GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Saving *self = data;
  g_autoptr (GError) error = NULL;

  if (save_backup_and_journal (self, &error))
    g_task_return_pointer (task, g_strdup (self->path), g_free);
  else
    g_task_return_new_error (task, TB_ERROR, TB_ERROR_NO_BACKUP,
                             _ ("No backup could be saved, so the write did not go ahead. Make "
                                "room on the disk, or make the folder writable. %s"),
                             error->message);
}

void
tb_backup_save_async (const TbKnownRadio *radio, TbCodeplug *current, const TbPlan *plan,
                      const char *port, GAsyncReadyCallback callback, gpointer user_data)
{
  g_autoptr (GTask) task = g_task_new (NULL, NULL, callback, user_data);
  g_autoptr (TbJournal) earlier = tb_journal_load (radio->model, radio->id);
  g_autoptr (TbSelection) groups_read = tb_selection_new (tb_codeplug_list_groups (current));
  g_autoptr (TbCodeplug) backup = tb_codeplug_copy (current);
  g_autoptr (TbCodeplug) undo = tb_codeplug_copy (current);
  g_autoptr (TbCodeplug) finish = tb_codeplug_copy (plan->target);
  Saving *self = g_new (Saving, 1);

  tb_selection_trim (groups_read, backup);
  if (earlier != NULL)
    tb_journal_carry_over (earlier, plan->selection, undo, finish);
  self->backup = tb_native_write (backup);
  self->undo = tb_native_write (undo);
  self->finish = tb_native_write (finish);
  self->path = tb_backups_dup_new_path (radio, port);
  self->model = radio->model;
  self->radio_id = g_strdup (radio->id);
  g_task_set_task_data (task, self, saving_free);
  g_task_run_in_thread (task, save_in_thread);
}

char *
tb_backup_save_finish (GAsyncResult *result, GError **error)
{
  return g_task_propagate_pointer (G_TASK (result), error);
}
