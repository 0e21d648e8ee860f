/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <glib.h>

/* What an emulated radio keeps with the power off: text from the wire, filed under the command that
 * reads it, such as "MR 0,0,001". It checks nothing. */
typedef struct _TbKept TbKept;

TbKept *tb_kept_new (void);
void tb_kept_free (TbKept *self);

/* Borrowed until that key is next set. NULL if nothing is kept there. */
const char *tb_kept_get (TbKept *self, const char *key_format, ...) G_GNUC_PRINTF (2, 3);

/* Copies @data. NULL forgets. */
void tb_kept_set (TbKept *self, const char *data, const char *key_format, ...) G_GNUC_PRINTF (3, 4);

void tb_kept_forget_all (TbKept *self, const char *prefix);

/* A new array that borrows the data under each key that starts with @prefix. */
GPtrArray *tb_kept_list (TbKept *self, const char *prefix);

/* A new string of sorted "key=data" lines. */
char *tb_kept_dump (TbKept *self);
