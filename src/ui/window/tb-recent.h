/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <glib.h>

void tb_recent_add (const char *path);
/* The paths of those that still exist, the last used first. */
GStrv tb_recent_list (void);
