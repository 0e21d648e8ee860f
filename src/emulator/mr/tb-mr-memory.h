/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "emulator/mr/tb-mr-spec.h"

/* An emulated radio's memories, with their splits and names. */
typedef struct _TbMrMemory TbMrMemory;

TbMrMemory *tb_mr_memory_new (const TbTraits *traits, TbKept *kept);
void tb_mr_memory_free (TbMrMemory *self);

void tb_mr_memory_set_ratio (TbMrMemory *self, guint vhf_slots, guint uhf_slots);
guint tb_mr_memory_count_slots (TbMrMemory *self, int side);

/* The record in @slot, borrowed, or NULL if there is none that @side can tune. */
const char *tb_mr_memory_recall (TbMrMemory *self, int side, const char *slot);

/* NULL if @command is for another part. */
char *tb_mr_memory_answer (TbMrMemory *self, const TbWireCommand *command);
