/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "emulator/mr/tb-mr-panel.h"

/* An emulated radio's transmitter, volume, squelch and meters. */
typedef struct _TbMrMeters TbMrMeters;

/* It borrows both. */
TbMrMeters *tb_mr_meters_new (const TbEmulatedHardware *hardware, TbMrPanel *panel);
void tb_mr_meters_free (TbMrMeters *self);

gboolean tb_mr_meters_is_transmitting (TbMrMeters *self);
void tb_mr_meters_stop_transmitting (TbMrMeters *self);

/* After a retune, a radio takes its squelch to be shut without saying so. */
void tb_mr_meters_forget_busy (TbMrMeters *self, int side);

/* Adds a new string to @unasked for each reading that has changed since it was last given. */
void tb_mr_meters_report (TbMrMeters *self, GPtrArray *unasked);

/* NULL if @command is for another part. */
char *tb_mr_meters_answer (TbMrMeters *self, const TbWireCommand *command);
