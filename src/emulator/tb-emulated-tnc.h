/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <glib-object.h>

#include "emulator/tb-traits.h"

/* The TNC inside an emulated radio, and the radio's watch for TC 0 and TC 1. It knows nothing else
 * of the radio around it.
 *
 * Emits ::output (GBytes) for what it puts on the serial line of its own accord. Its neighbours on
 * the air get ::frame (GBytes) for each AX.25 frame that it sends in KISS mode, ::connected, and
 * ::line (text) for each line that it sends while connected. */
#define TB_TYPE_EMULATED_TNC (tb_emulated_tnc_get_type ())
G_DECLARE_FINAL_TYPE (TbEmulatedTnc, tb_emulated_tnc, TB, EMULATED_TNC, GObject)

/* As the TNC command has them. */
typedef enum
{
  TB_EMULATED_TNC_OFF,
  TB_EMULATED_TNC_APRS,
  TB_EMULATED_TNC_PACKET,
} TbEmulatedTncMode;

/* @traits say whether it starts with the port. It adds a line to @aired for each thing that it
 * sends. Both must outlive it. The lines are:
 *
 *   KISS frame 0082a0…            with its first byte, and without escapes
 *   Connect N0CALL>PEER,DIGI
 *   Line to PEER: text
 *   Disconnect PEER
 *   Packet: text                  typed in converse mode with no connection
 *   Transparent byte 41
 *   Beacon N0CALL, Digipeat PEER, Accept PEER     of its own accord, unless it is NOCALL */
TbEmulatedTnc *tb_emulated_tnc_new (const TbTraits *traits, GString *aired);

TbEmulatedTncMode tb_emulated_tnc_get_mode (TbEmulatedTnc *self);
/* Another mode restarts it. */
void tb_emulated_tnc_set_mode (TbEmulatedTnc *self, TbEmulatedTncMode mode);
/* It restarts, and has the port if it is in packet mode. */
void tb_emulated_tnc_cycle_power (TbEmulatedTnc *self);
guint tb_emulated_tnc_get_speed (TbEmulatedTnc *self);

/* It is deaf for some seconds, and then forgets the first speed that it is given. */
void tb_emulated_tnc_start_slowly (TbEmulatedTnc *self);
gboolean tb_emulated_tnc_is_starting (TbEmulatedTnc *self);

/* FALSE unless it is in packet mode. */
gboolean tb_emulated_tnc_take_port (TbEmulatedTnc *self);
gboolean tb_emulated_tnc_has_port (TbEmulatedTnc *self);

/* The radio's reply to TC and its @argument, which may be NULL: a new string, or NULL for silence.
 */
char *tb_emulated_tnc_hand_over (TbEmulatedTnc *self, const char *argument);

/* Takes @byte, and may add to @output. FALSE if the port is the radio's. */
gboolean tb_emulated_tnc_feed (TbEmulatedTnc *self, guint8 byte, GString *output);

/* An AX.25 frame comes in from the air. FALSE unless it was passed on, or shown by the monitor. */
gboolean tb_emulated_tnc_hear (TbEmulatedTnc *self, GBytes *frame);

/* The one station that accepts a connection. At first there is none. */
void tb_emulated_tnc_set_peer (TbEmulatedTnc *self, const char *call_sign);
/* What the other end of a connection does. Lines of @text end in CR. */
void tb_emulated_tnc_peer_says (TbEmulatedTnc *self, const char *text);
void tb_emulated_tnc_peer_leaves (TbEmulatedTnc *self);

/* Lines such as "mode packet", "port tnc", "state kiss", "link none" and "ECHO ON". */
char *tb_emulated_tnc_dump (TbEmulatedTnc *self);
