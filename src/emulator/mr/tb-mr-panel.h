/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "emulator/mr/tb-mr-memory.h"

/* An emulated radio's front panel: what each side is tuned to, and which of them is in use. */
typedef struct _TbMrPanel TbMrPanel;

/* It borrows all three. */
TbMrPanel *tb_mr_panel_new (const TbTraits *traits, TbKept *kept, TbMrMemory *memory);
void tb_mr_panel_free (TbMrPanel *self);

/* What @side is tuned to, as in a BUF line. */
char *tb_mr_panel_dup_tuning (TbMrPanel *self, int side);

/* The slot that @side shows, or NULL if it is not in memory mode. */
const char *tb_mr_panel_get_slot (TbMrPanel *self, int side);
int tb_mr_panel_get_ptt_side (TbMrPanel *self);

/* The side that the first argument of @command names, or -1 if it is hidden or there is none. */
int tb_mr_panel_find_side (TbMrPanel *self, const TbWireCommand *command);

/* NULL if @command is for another part. */
char *tb_mr_panel_answer (TbMrPanel *self, const TbWireCommand *command);

/* Reads or sets @value, which runs from 0 to @max. */
char *tb_mr_access_digit (const TbWireCommand *command, int *value, int max);
