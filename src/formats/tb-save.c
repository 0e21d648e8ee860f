/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/tb-save.h"

#include "model/tb-error.h"
#include "platform/tb-file.h"

#include <errno.h>
#include <glib/gi18n.h>

static gboolean
fail (const char *path, const char *cause, GError **error)
{
  g_autofree char *name = g_filename_display_name (path);

  return tb_fail (error, TB_ERROR_BAD_FILE, _ ("Cannot save %s: %s."), name, cause);
}

gboolean
tb_save (const char *path, GBytes *bytes, GError **error)
{
  g_autoptr (GError) cause = NULL;

  g_return_val_if_fail (path != NULL, FALSE);

  return tb_file_write (path, bytes, &cause) || fail (path, cause->message, error);
}

gboolean
tb_save_private (const char *path, GBytes *bytes, GError **error)
{
  g_autofree char *folder = NULL;
  g_autoptr (GError) cause = NULL;

  g_return_val_if_fail (path != NULL, FALSE);

  folder = g_path_get_dirname (path);
  if (g_mkdir_with_parents (folder, 0700) != 0)
    return fail (path, g_strerror (errno), error);
  return tb_file_write_private (path, bytes, &cause) || fail (path, cause->message, error);
}
