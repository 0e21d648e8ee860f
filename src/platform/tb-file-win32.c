/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "platform/tb-file.h"

#include <errno.h>
#include <glib/gstdio.h>
#include <windows.h>

#define SHARE_ALL (FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE)
#define LONGEST_PATH 32768
/* A virus scanner or the indexer holds a new file for a moment. */
#define RENAME_TRIES 10
#define RENAME_PAUSE_MS 20

struct _TbFileLock
{
  HANDLE handle;
};

static gboolean
fail (GError **error)
{
  int code = (int) GetLastError ();
  g_autofree char *cause = g_win32_error_message (code);

  if (g_str_has_suffix (cause, "."))
    cause[strlen (cause) - 1] = '\0';
  g_set_error_literal (error, G_IO_ERROR, (int) g_io_error_from_win32_error (code), cause);
  return FALSE;
}

static wchar_t *
widen (const char *path)
{
  wchar_t *wide = g_utf8_to_utf16 (path, -1, NULL, NULL, NULL);

  return wide != NULL ? wide : g_new0 (wchar_t, 1);
}

/* What follows \\.\ in the full name, or NULL for a file. */
static char *
dup_device (const char *path)
{
  g_autofree wchar_t *wide = widen (path);
  wchar_t full[MAX_PATH] = { 0 };

  if (GetFullPathNameW (wide, MAX_PATH, full, NULL) >= MAX_PATH
      || wcsncmp (full, L"\\\\.\\", 4) != 0)
    return NULL;
  return g_utf16_to_utf8 (full + 4, -1, NULL, NULL, NULL);
}

/* In any folder, names such as aux.csv and com3.v7 are serial ports. Opening one raises RTS, which
 * keys the transmitter in many stations. */
static gboolean
may_be_a_port (const char *path)
{
  g_autofree char *device = dup_device (path);

  return device != NULL
         && !g_regex_match_simple ("^(nul|con|pipe\\\\.*)$", device, G_REGEX_CASELESS, 0);
}

static HANDLE
open_file (const char *path, DWORD access, DWORD share, DWORD disposition)
{
  g_autofree wchar_t *wide = widen (path);

  if (!may_be_a_port (path))
    return CreateFileW (wide, access, share, NULL, disposition, FILE_ATTRIBUTE_NORMAL, NULL);
  SetLastError (ERROR_INVALID_NAME);
  return INVALID_HANDLE_VALUE;
}

/* Closes @file. */
static gboolean
write_and_close (HANDLE file, GBytes *bytes, GError **error)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);
  DWORD count = 0;
  gboolean is_on_disk = GetFileType (file) == FILE_TYPE_DISK;
  gboolean is_written =
      size == 0 || (WriteFile (file, data, (DWORD) size, &count, NULL) && count == size);
  gboolean is_safe = (is_written && (!is_on_disk || FlushFileBuffers (file))) || fail (error);

  CloseHandle (file);
  return is_safe;
}

/* As far as the user and the file system allow: a memory stick has no access lists. */
static void
copy_access (const wchar_t *from, const wchar_t *to)
{
  g_autofree void *descriptor = NULL;
  DWORD size = 0;

  GetFileSecurityW (from, DACL_SECURITY_INFORMATION, NULL, 0, &size);
  descriptor = g_malloc (size);
  if (size > 0 && GetFileSecurityW (from, DACL_SECURITY_INFORMATION, descriptor, size, &size))
    SetFileSecurityW (to, DACL_SECURITY_INFORMATION, descriptor);
}

static gboolean
put_in_place (const wchar_t *draft, const wchar_t *path, GError **error)
{
  for (int tries = 1;
       !MoveFileExW (draft, path, MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH); tries++)
    {
      gboolean is_held =
          GetLastError () == ERROR_SHARING_VIOLATION || GetLastError () == ERROR_ACCESS_DENIED;

      if (!is_held || tries == RENAME_TRIES)
        return fail (error);
      Sleep (RENAME_PAUSE_MS);
    }
  return TRUE;
}

/* If its rename fails, g_file_set_contents() deletes the old file and tries again. */
static gboolean
replace (const char *path, GBytes *bytes, GError **error)
{
  g_autofree char *folder = g_path_get_dirname (path);
  g_autofree char *name = g_strdup_printf (".twinband-%08x", g_random_int ());
  g_autofree char *draft = g_build_filename (folder, name, NULL);
  g_autofree wchar_t *wide_draft = widen (draft);
  g_autofree wchar_t *wide_path = widen (path);
  HANDLE file = open_file (draft, GENERIC_WRITE, 0, CREATE_NEW);

  if (file == INVALID_HANDLE_VALUE)
    return fail (error);
  copy_access (wide_path, wide_draft);
  if (write_and_close (file, bytes, error) && put_in_place (wide_draft, wide_path, error))
    return TRUE;
  DeleteFileW (wide_draft);
  return FALSE;
}

/* Past any link. Some network drives cannot tell. */
static char *
dup_target (HANDLE file, const char *path)
{
  g_autofree wchar_t *wide = g_new (wchar_t, LONGEST_PATH);
  DWORD length = GetFinalPathNameByHandleW (file, wide, LONGEST_PATH, FILE_NAME_NORMALIZED);
  char *target =
      length > 0 && length < LONGEST_PATH ? g_utf16_to_utf8 (wide, -1, NULL, NULL, NULL) : NULL;

  return target != NULL ? target : g_strdup (path);
}

gboolean
tb_file_write (const char *path, GBytes *bytes, GError **error)
{
  g_autofree char *target = NULL;
  HANDLE old;

  g_return_val_if_fail (path != NULL, FALSE);

  /* This also finds a file that is read-only, or that a spreadsheet holds open. */
  old = open_file (path, GENERIC_WRITE, SHARE_ALL, OPEN_EXISTING);
  if (old == INVALID_HANDLE_VALUE)
    return GetLastError () == ERROR_FILE_NOT_FOUND ? replace (path, bytes, error) : fail (error);
  /* A pipe or the console must be written to, not replaced. */
  if (GetFileType (old) != FILE_TYPE_DISK)
    return write_and_close (old, bytes, error);
  target = dup_target (old, path);
  CloseHandle (old);
  return replace (target, bytes, error);
}

/* A new file takes its folder's access list, and the user's own folders are private. */
gboolean
tb_file_write_private (const char *path, GBytes *bytes, GError **error)
{
  g_return_val_if_fail (path != NULL, FALSE);

  return replace (path, bytes, error);
}

FILE *
tb_file_open_to_read (const char *path)
{
  g_return_val_if_fail (path != NULL, NULL);

  if (!may_be_a_port (path))
    return g_fopen (path, "rb");
  errno = ENOENT;
  return NULL;
}

static gboolean
identify (const char *path, BY_HANDLE_FILE_INFORMATION *info)
{
  HANDLE file = open_file (path, FILE_READ_ATTRIBUTES, SHARE_ALL, OPEN_EXISTING);
  gboolean is_known;

  if (file == INVALID_HANDLE_VALUE)
    return FALSE;
  is_known = GetFileInformationByHandle (file, info);
  CloseHandle (file);
  return is_known;
}

/* stat() gives every file the same number here. */
gboolean
tb_file_is_same (const char *a, const char *b)
{
  BY_HANDLE_FILE_INFORMATION x;
  BY_HANDLE_FILE_INFORMATION y;

  g_return_val_if_fail (a != NULL && b != NULL, FALSE);

  if (!identify (a, &x) || !identify (b, &y))
    return FALSE;
  return x.dwVolumeSerialNumber == y.dwVolumeSerialNumber && x.nFileIndexHigh == y.nFileIndexHigh
         && x.nFileIndexLow == y.nFileIndexLow;
}

TbFileLock *
tb_file_lock_take (const char *path)
{
  TbFileLock lock;

  g_return_val_if_fail (path != NULL, NULL);

  lock.handle = open_file (path, GENERIC_WRITE, FILE_SHARE_DELETE, OPEN_ALWAYS);
  return lock.handle != INVALID_HANDLE_VALUE ? g_memdup2 (&lock, sizeof lock) : NULL;
}

void
tb_file_lock_free (TbFileLock *self)
{
  CloseHandle (self->handle);
  g_free (self);
}
