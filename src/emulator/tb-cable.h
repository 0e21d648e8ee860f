/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "emulator/tb-emulator.h"

/* What joins an emulator to a port: it carries bytes, takes time, and goes wrong on request.
 *
 * Emits ::command (line) as each one arrives, and ::bytes (to_radio, GBytes) for all that it
 * carries.
 */
#define TB_TYPE_CABLE (tb_cable_get_type ())
G_DECLARE_FINAL_TYPE (TbCable, tb_cable, TB, CABLE, GObject)

typedef enum
{
  TB_FAULT_NONE,
  TB_FAULT_PULLED,
  TB_FAULT_COMMAND_LOST,
  TB_FAULT_REPLY_LOST,
  TB_FAULT_REPLY_LATE, /* it comes after the next command */
  TB_FAULT_REPLY_CUT,
  TB_FAULT_REPLY_SPLIT,
  TB_FAULT_VALUE_GARBLED, /* in a command that writes, else in the reply */
  TB_FAULT_SLOT_GARBLED,
  TB_FAULT_POWER_CYCLE,
  TB_FAULT_REFUSED,       /* N, as from a radio that is busy */
  TB_FAULT_STRAY_REFUSAL, /* N, and then the true reply */
  TB_FAULT_OWNER_STORES,  /* tb_emulator_store_by_hand() */
  TB_N_FAULTS,
} TbFault;

/* Indexed by TbFault, ending in NULL. */
extern const char *const tb_fault_names[];

#define TB_CABLE_TURNAROUND_US 5000

/* The cable lives as long as the stream does. */
GIOStream *tb_cable_open_stream (TbEmulator *emulator, TbCable **cable);

TbCable *tb_cable_new_pty (TbEmulator *emulator, GError **error);
const char *tb_cable_get_path (TbCable *self);

/* Takes as long as a line of @speed baud, plus the turnaround for each reply. */
void tb_cable_set_speed (TbCable *self, guint speed);

/* Strikes once, @position commands from now; 0 is the next one. Each call adds a fault. */
void tb_cable_set_fault (TbCable *self, TbFault fault, guint position);

/* Plugs the radio's end into @emulator, or into nothing if that is NULL. The port stays open. A
 * command that is arriving is lost, as are the replies on their way. */
void tb_cable_move (TbCable *self, TbEmulator *emulator);

guint tb_cable_count_commands (TbCable *self);
gsize tb_cable_count_bytes (TbCable *self);
