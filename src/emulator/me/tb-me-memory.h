/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "emulator/me/tb-me-store.h"

/* An emulated radio's memories, their names, and its call channels. */

#define TB_ME_N_SLOTS 1000

void tb_me_memory_reset (TbKept *kept);

/* NULL if @command is for another part. */
char *tb_me_memory_answer (TbMeStore *store, const TbWireCommand *command);
