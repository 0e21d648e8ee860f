/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/tb-codeplug.h"

/* Ready-made lists of channels. */

guint tb_presets_count (void);
const char *tb_preset_get_title (guint index);

/* Amateur radios are not approved to transmit on such a list's channels. */
gboolean tb_preset_is_listen_only (guint index);
TbCodeplug *tb_preset_load (guint index);
