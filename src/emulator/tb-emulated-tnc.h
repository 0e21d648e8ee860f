/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "emulator/tb-quirks.h"

/* The TNC inside an emulated radio, as far as it matters for sharing the port. It knows nothing of
 * the radio around it. */
typedef struct _TbEmulatedTnc TbEmulatedTnc;

/* As the TNC command has them. */
typedef enum
{
  TB_EMULATED_TNC_OFF,
  TB_EMULATED_TNC_APRS,
  TB_EMULATED_TNC_PACKET,
} TbEmulatedTncMode;

/* @quirks say whether it starts with the port, and how it takes it. It adds a line to @aired, which
 * must outlive it, for each thing that it sends. */
TbEmulatedTnc *tb_emulated_tnc_new (TbQuirks quirks, GString *aired);
void tb_emulated_tnc_free (TbEmulatedTnc *self);

TbEmulatedTncMode tb_emulated_tnc_get_mode (TbEmulatedTnc *self);
void tb_emulated_tnc_set_mode (TbEmulatedTnc *self, TbEmulatedTncMode mode);
guint tb_emulated_tnc_get_speed (TbEmulatedTnc *self);

/* It is deaf for some seconds of @second_ms each, and then forgets the first speed that it is
 * given. */
void tb_emulated_tnc_start_slowly (TbEmulatedTnc *self, guint second_ms);
gboolean tb_emulated_tnc_is_starting (TbEmulatedTnc *self);

/* FALSE unless it is in packet mode. */
gboolean tb_emulated_tnc_take_port (TbEmulatedTnc *self);
gboolean tb_emulated_tnc_has_port (TbEmulatedTnc *self);

/* The radio's reply to TC and its @argument, which may be NULL: a new string, or NULL for silence.
 */
char *tb_emulated_tnc_hand_over (TbEmulatedTnc *self, const char *argument);

/* Takes @byte, and may add to @output. FALSE if the port is the radio's. @guard_ms is the quiet
 * that it needs around the way out of transparent mode. */
gboolean tb_emulated_tnc_feed (TbEmulatedTnc *self, guint8 byte, guint guard_ms, GString *output);
