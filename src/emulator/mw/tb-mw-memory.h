/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "emulator/mw/tb-mw-spec.h"

/* An emulated radio's memories, with their splits and names. */
typedef struct _TbMwMemory TbMwMemory;

TbMwMemory *tb_mw_memory_new (const TbTraits *traits, TbKept *kept);
void tb_mw_memory_free (TbMwMemory *self);

void tb_mw_memory_set_ratio (TbMwMemory *self, guint vhf_slots, guint uhf_slots);
guint tb_mw_memory_count_slots (TbMwMemory *self, int side);

/* The record in @slot, borrowed, or NULL if there is none that @side can tune. */
const char *tb_mw_memory_recall (TbMwMemory *self, int side, const char *slot);

/* NULL if @command is for another part. */
char *tb_mw_memory_answer (TbMwMemory *self, const TbWireCommand *command);
