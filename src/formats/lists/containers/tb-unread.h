/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Kinds of file that are known and not read. Each check fails, naming the kind and what to do. */

#pragma once

#include <glib.h>

gboolean tb_unread_check_bytes (GBytes *bytes, GError **error);
/* Text whose lines would give wrong channels if each were read by itself. */
gboolean tb_unread_check_text (const char *text, GError **error);
/* For a file that could not be read, since a radio's image may have no mark but its extension. */
gboolean tb_unread_check_name (const char *path, GError **error);
