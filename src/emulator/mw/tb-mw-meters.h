/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "emulator/mw/tb-mw-panel.h"

/* An emulated radio's transmitter, volume, squelch and meters. */
typedef struct _TbMwMeters TbMwMeters;

/* It borrows both. */
TbMwMeters *tb_mw_meters_new (const TbEmulatedHardware *hardware, TbMwPanel *panel);
void tb_mw_meters_free (TbMwMeters *self);

gboolean tb_mw_meters_is_transmitting (TbMwMeters *self);
void tb_mw_meters_stop_transmitting (TbMwMeters *self);

/* After a retune, a radio takes its squelch to be shut without saying so. */
void tb_mw_meters_forget_busy (TbMwMeters *self, int side);

/* Adds a new string to @unasked for each reading that has changed since it was last given. */
void tb_mw_meters_report (TbMwMeters *self, GPtrArray *unasked);

/* NULL if @command is for another part. */
char *tb_mw_meters_answer (TbMwMeters *self, const TbWireCommand *command);
