/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <glib.h>

/* The files last opened or saved, which are kept with the preferences. */

void tb_recent_add (const char *path);
/* The paths of those that still exist, the last used first. The caller frees them. */
GStrv tb_recent_list (void);
