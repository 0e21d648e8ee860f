/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/tb-codeplug.h"

/* The .twinband file: a GKeyFile that holds all of a codeplug. */

gboolean tb_native_recognise (const char *text);
/* All or nothing: a codeplug that was read in part would be saved in part. */
TbCodeplug *tb_native_read (const char *text, GError **error);
GBytes *tb_native_write (TbCodeplug *codeplug);
