/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "emulator/tb-emulated-dialect.h"

/* Noise of the worst kind: one character changes, and the line still makes sense. Both work in
 * place, and return FALSE for a line that has nothing of the kind to change. */
gboolean tb_garble_slot (const TbEmulatedDialect *dialect, char *line);
gboolean tb_garble_value (const TbEmulatedDialect *dialect, char *line);
