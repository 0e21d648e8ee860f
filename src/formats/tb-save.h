/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <glib.h>

/* Both leave either the old file or the whole new one, flushed to disk. This one keeps the old
 * file's mode, access list, group and owner, as far as the user may. */
gboolean tb_save (const char *path, GBytes *bytes, GError **error);
/* Also makes the folder, and lets only the user read either. */
gboolean tb_save_private (const char *path, GBytes *bytes, GError **error);
