/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <glib.h>

#define TB_MAX_FILE_SIZE (16 << 20)
#define TB_MAX_LINE_SIZE (64 << 10)

/* Stops reading just past the limit, so that an endless file is refused at once. */
GBytes *tb_text_load (const char *path, GError **error);
/* UTF-8 with LF line ends. Text that is not Unicode is read in @encoding, or if that is NULL in the
 * likeliest code page, whose name is then put in @assumed. Either may be NULL. */
char *tb_text_decode (GBytes *bytes, const char *encoding, char **assumed, GError **error);

/* Fails on a line that is past the limit. */
gboolean tb_text_check_lines (const char *text, GError **error);
/* Windows-1252, with the nearest letters for those that it lacks. */
GBytes *tb_text_encode_legacy (const char *text);

/* At most @length characters, where each of @forbidden has become a space. */
char *tb_text_flatten (const char *text, const char *forbidden, guint length);

/* An apostrophe keeps a spreadsheet from running text as a formula. */
char *tb_text_guard (const char *text);
const char *tb_text_unguard (const char *text);
