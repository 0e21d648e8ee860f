/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/tb-save.h"

#include "model/tb-error.h"

#include <errno.h>
#include <fcntl.h>

#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <linux/limits.h>
#include <sys/xattr.h>
#include <unistd.h>

#define ACL_NAME "system.posix_acl_access"

static gboolean
fail (const char *path, GError **error)
{
  const char *cause = g_strerror (errno);
  g_autofree char *name = g_filename_display_name (path);

  return tb_fail (error, TB_ERROR_BAD_FILE, _ ("Cannot save %s: %s."), name, cause);
}

static gboolean
write_all (int fd, GBytes *bytes)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);

  for (gsize done = 0; done < size;)
    {
      gssize count = write (fd, data + done, size - done);

      if (count < 0 && errno != EINTR)
        return FALSE;
      done += (gsize) MAX (count, 0);
    }
  return TRUE;
}

/* As far as the user and the file system allow: a memory stick has no owners, and must still save.
 * Only root can keep another's ownership, and only a member the group. */
static void
copy_access (int fd, const char *path, const GStatBuf *old)
{
  g_autofree char *acl = g_malloc (XATTR_SIZE_MAX);
  gssize acl_size = getxattr (path, ACL_NAME, acl, XATTR_SIZE_MAX);
  mode_t mode = old->st_mode & ACCESSPERMS;

  /* The group that takes its place gets no more than everyone had. */
  if (fchown (fd, old->st_uid, old->st_gid) != 0 && fchown (fd, (uid_t) -1, old->st_gid) != 0)
    mode &= ~(mode_t) S_IRWXG | (mode & S_IRWXO) << 3;
  if (acl_size > 0)
    fsetxattr (fd, ACL_NAME, acl, (gsize) acl_size, 0);
  else
    fremovexattr (fd, ACL_NAME);
  fchmod (fd, mode);
}

/* Some file systems cannot, and the file is in place by now. */
static void
flush_folder (const char *folder)
{
  int fd = g_open (folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC, 0);

  if (fd < 0)
    return;
  fsync (fd);
  close (fd);
}

/* g_file_set_contents would lose the group, and g_file_replace overwrites in place to keep it. */
static gboolean
replace (const char *path, GBytes *bytes, int mode, const GStatBuf *old, GError **error)
{
  g_autofree char *folder = g_path_get_dirname (path);
  g_autofree char *draft = g_build_filename (folder, ".twinband-XXXXXX", NULL);
  int fd = g_mkstemp_full (draft, O_WRONLY | O_CLOEXEC, mode);
  gboolean written;

  if (fd < 0)
    return fail (path, error);
  if (old != NULL)
    copy_access (fd, path, old);
  written = write_all (fd, bytes) && (fsync (fd) == 0 || errno == EINVAL);
  if (close (fd) != 0 || !written || g_rename (draft, path) != 0)
    {
      fail (path, error);
      g_unlink (draft);
      return FALSE;
    }
  flush_folder (folder);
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

  g_return_val_if_fail (path != NULL, FALSE);

  if (g_stat (path, &old) != 0)
    return replace (path, bytes, 0666, NULL, error);
  if (!S_ISREG (old.st_mode))
    return write_through (path, bytes, error);

  target = realpath (path, NULL);
  if (target == NULL || g_access (target, W_OK) != 0)
    return fail (path, error);
  return replace (target, bytes, 0600, &old, error);
}

gboolean
tb_save_private (const char *path, GBytes *bytes, GError **error)
{
  g_autofree char *folder = NULL;

  g_return_val_if_fail (path != NULL, FALSE);

  folder = g_path_get_dirname (path);
  if (g_mkdir_with_parents (folder, 0700) != 0)
    return fail (path, error);
  return replace (path, bytes, 0600, NULL, error);
}
