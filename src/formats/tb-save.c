/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/tb-save.h"

#include "model/tb-error.h"

#include <errno.h>

#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <unistd.h>

static gboolean
fail (const char *path, GError **error)
{
  const char *cause = g_strerror (errno);
  g_autofree char *name = g_filename_display_name (path);

  return tb_fail (error, TB_ERROR_BAD_FILE, _ ("Cannot save %s: %s."), name, cause);
}

/* Asked to be durable, GLib flushes the file and then its folder. */
static gboolean
replace (const char *path, GBytes *bytes, int mode, GError **error)
{
  g_autofree char *folder = g_path_get_dirname (path);
  g_autoptr (GError) cause = NULL;
  g_autofree char *name = g_filename_display_name (path);
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);

  if (g_access (folder, W_OK) != 0)
    return fail (path, error);
  if (!g_file_set_contents_full (path, data, (gssize) size,
                                 G_FILE_SET_CONTENTS_CONSISTENT | G_FILE_SET_CONTENTS_DURABLE, mode,
                                 &cause))
    return tb_fail (error, TB_ERROR_BAD_FILE, _ ("Cannot save %s: %s."), name, cause->message);

  return TRUE;
}

/* A pipe or a terminal must be written to, not replaced. */
static gboolean
write_through (const char *path, GBytes *bytes, GError **error)
{
  FILE *file = g_fopen (path, "we");
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);
  gboolean written = file != NULL && fwrite (data, 1, size, file) == size;

  return (file != NULL && fclose (file) == 0 && written) || fail (path, error);
}

gboolean
tb_save (const char *path, GBytes *bytes, GError **error)
{
  g_autofree char *target = NULL;
  GStatBuf old;

  if (g_stat (path, &old) != 0)
    return replace (path, bytes, 0666, error);
  if (!S_ISREG (old.st_mode))
    return write_through (path, bytes, error);

  target = realpath (path, NULL);
  if (target == NULL || g_access (target, W_OK) != 0)
    return fail (path, error);
  return replace (target, bytes, (int) old.st_mode & 0777, error);
}

gboolean
tb_save_private (const char *path, GBytes *bytes, GError **error)
{
  g_autofree char *folder = g_path_get_dirname (path);

  if (g_mkdir_with_parents (folder, 0700) != 0)
    return fail (path, error);
  return replace (path, bytes, 0600, error);
}
