/* SPDX-License-Identifier: GPL-3.0-or-later */

/* What GLib does not do with files, or does not do alike on every system. An error's message is
 * only the cause, for the caller to put in a sentence. */

#pragma once

#include <gio/gio.h>
#include <stdio.h>

/* Both leave either the old file or the whole new one, flushed to disk. This one follows a link,
 * and keeps who may use the old file, as far as the user may. */
gboolean tb_file_write (const char *path, GBytes *bytes, GError **error);
/* Only the user may read this one, if it is in one of the user's own folders. */
gboolean tb_file_write_private (const char *path, GBytes *bytes, GError **error);

/* In binary mode. NULL leaves the cause in errno. */
FILE *tb_file_open_to_read (const char *path);

/* By whatever paths, since a folder may be reached through a link. */
gboolean tb_file_is_same (const char *a, const char *b);

/* Held until it is freed or the process ends, however it ends. Its file may be deleted meanwhile.
 */
typedef struct _TbFileLock TbFileLock;

/* Makes the file if need be. NULL if another holds it. */
TbFileLock *tb_file_lock_take (const char *path);
void tb_file_lock_free (TbFileLock *self);
