/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "emulator/mw/tb-mw-memory.h"

/* An emulated radio's front panel: what each side is tuned to, and which of them is in use. */
typedef struct _TbMwPanel TbMwPanel;

/* It borrows all three. */
TbMwPanel *tb_mw_panel_new (const TbTraits *traits, TbKept *kept, TbMwMemory *memory);
void tb_mw_panel_free (TbMwPanel *self);

/* What @side is tuned to, as in a BUF line. */
char *tb_mw_panel_dup_tuning (TbMwPanel *self, int side);

/* The slot that @side shows, or NULL if it is not in memory mode. */
const char *tb_mw_panel_get_slot (TbMwPanel *self, int side);
int tb_mw_panel_get_ptt_side (TbMwPanel *self);

/* The side that the first argument of @command names, or -1 if it is hidden or there is none. */
int tb_mw_panel_find_side (TbMwPanel *self, const TbWireCommand *command);

/* NULL if @command is for another part. */
char *tb_mw_panel_answer (TbMwPanel *self, const TbWireCommand *command);

/* Reads or sets @value, which runs from 0 to @max. */
char *tb_mw_access_digit (const TbWireCommand *command, int *value, int max);
