/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "app/tb-recovery.h"

#include "formats/tb-import.h"
#include "formats/tb-native.h"
#include "formats/tb-save.h"
#include "platform/tb-file.h"

#include <glib/gstdio.h>

#define SUFFIX ".twinband"

struct _TbRecovery
{
  char *path;
  char *lock_path; /* the copy itself is replaced at every save */
  TbFileLock *lock;
  gboolean has_copy;
};

static char *
dup_folder (void)
{
  return g_build_filename (g_get_user_state_dir (), "twinband", "unsaved", NULL);
}

static TbRecovery *
recovery_new (const char *name)
{
  g_autofree char *folder = dup_folder ();
  TbRecovery *self = g_new0 (TbRecovery, 1);

  self->path = g_build_filename (folder, name, NULL);
  self->lock_path = g_strconcat (self->path, ".lock", NULL);
  return self;
}

TbRecovery *
tb_recovery_new (void)
{
  g_autofree char *id = g_uuid_string_random ();
  g_autofree char *name = g_strconcat (id, SUFFIX, NULL);

  return recovery_new (name);
}

static gboolean
take_lock (TbRecovery *self)
{
  g_autofree char *folder = dup_folder ();

  if (self->lock == NULL && g_mkdir_with_parents (folder, 0700) == 0)
    self->lock = tb_file_lock_take (self->lock_path);
  self->has_copy = TRUE;
  return self->lock != NULL;
}

GPtrArray *
tb_recovery_claim_orphans (void)
{
  GPtrArray *orphans = g_ptr_array_new_with_free_func ((GDestroyNotify) tb_recovery_free);
  g_autofree char *folder = dup_folder ();
  g_autoptr (GDir) dir = g_dir_open (folder, 0, NULL);
  const char *name;

  while (dir != NULL && (name = g_dir_read_name (dir)) != NULL)
    {
      g_autoptr (TbRecovery) found = recovery_new (name);

      if (g_str_has_suffix (name, SUFFIX) && take_lock (found))
        g_ptr_array_add (orphans, g_steal_pointer (&found));
    }
  return orphans;
}

void
tb_recovery_free (TbRecovery *self)
{
  g_clear_pointer (&self->lock, tb_file_lock_free);
  g_free (self->path);
  g_free (self->lock_path);
  g_free (self);
}

gboolean
tb_recovery_save (TbRecovery *self, TbCodeplug *codeplug, const char *title, GError **error)
{
  g_autoptr (GBytes) body = NULL;
  g_autofree char *line = NULL;
  char *text;
  g_autoptr (GBytes) bytes = NULL;

  g_return_val_if_fail (self != NULL, FALSE);
  g_return_val_if_fail (TB_IS_CODEPLUG (codeplug), FALSE);
  g_return_val_if_fail (title != NULL, FALSE);

  body = tb_native_write (codeplug);
  line = g_strdelimit (g_strdup (title), "\r\n", ' ');
  text = g_strdup_printf ("#%s\n%s", line, (const char *) g_bytes_get_data (body, NULL));
  bytes = g_bytes_new_take (text, strlen (text));

  take_lock (self);
  return tb_save_private (self->path, bytes, error);
}

TbCodeplug *
tb_recovery_load (TbRecovery *self, char **title, GError **error)
{
  g_autoptr (TbImport) import = NULL;
  TbCodeplug *codeplug;

  g_return_val_if_fail (self != NULL, NULL);
  g_return_val_if_fail (title != NULL, NULL);

  import = tb_import_open (self->path, NULL, error);
  codeplug = import != NULL && tb_import_read (import, error)
                 ? tb_import_make_codeplug (import, &(TbImportChoice){ 0 }, NULL, error)
                 : NULL;

  if (codeplug != NULL)
    *title = g_strndup (import->text + 1, strcspn (import->text + 1, "\n"));
  return codeplug;
}

void
tb_recovery_discard (TbRecovery *self)
{
  g_return_if_fail (self != NULL);

  if (!self->has_copy)
    return;
  g_unlink (self->path);
  g_unlink (self->lock_path);
  g_clear_pointer (&self->lock, tb_file_lock_free);
  self->has_copy = FALSE;
}
