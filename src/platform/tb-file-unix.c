/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "platform/tb-file.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <linux/limits.h>
#include <sys/file.h>
#include <sys/xattr.h>
#include <unistd.h>

#define ACL_NAME "system.posix_acl_access"

struct _TbFileLock
{
  int fd;
};

static gboolean
fail (GError **error)
{
  int code = errno;

  g_set_error_literal (error, G_IO_ERROR, (int) g_io_error_from_errno (code), g_strerror (code));
  return FALSE;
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
    return fail (error);
  if (old != NULL)
    copy_access (fd, path, old);
  written = write_all (fd, bytes) && (fsync (fd) == 0 || errno == EINVAL);
  if (close (fd) != 0 || !written || g_rename (draft, path) != 0)
    {
      fail (error);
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

  return (file != NULL && fclose (file) == 0 && written) || fail (error);
}

gboolean
tb_file_write (const char *path, GBytes *bytes, GError **error)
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
    return fail (error);
  return replace (target, bytes, 0600, &old, error);
}

gboolean
tb_file_write_private (const char *path, GBytes *bytes, GError **error)
{
  g_return_val_if_fail (path != NULL, FALSE);

  return replace (path, bytes, 0600, NULL, error);
}

FILE *
tb_file_open_to_read (const char *path)
{
  g_return_val_if_fail (path != NULL, NULL);

  return g_fopen (path, "re");
}

gboolean
tb_file_is_same (const char *a, const char *b)
{
  GStatBuf x;
  GStatBuf y;

  g_return_val_if_fail (a != NULL && b != NULL, FALSE);

  return g_stat (a, &x) == 0 && g_stat (b, &y) == 0 && x.st_dev == y.st_dev && x.st_ino == y.st_ino;
}

TbFileLock *
tb_file_lock_take (const char *path)
{
  TbFileLock lock;

  g_return_val_if_fail (path != NULL, NULL);

  lock.fd = open (path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
  if (lock.fd >= 0 && flock (lock.fd, LOCK_EX | LOCK_NB) == 0)
    return g_memdup2 (&lock, sizeof lock);
  if (lock.fd >= 0)
    close (lock.fd);
  return NULL;
}

void
tb_file_lock_free (TbFileLock *self)
{
  close (self->fd);
  g_free (self);
}
