/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "emulator/me/tb-me-store.h"

/* An emulated radio's menus, greeting, DTMF codes, VFO limits, power and switches. */

void tb_me_settings_reset (const TbTraits *traits, TbKept *kept);

/* NULL if @command is for another part. */
char *tb_me_settings_answer (TbMeStore *store, const TbWireCommand *command);
