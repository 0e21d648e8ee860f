/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A port that the TNC has, but for the moments in which the radio is sent commands.
 *
 * Signals: ::frame (GBytes) in KISS mode; otherwise ::line (text) and ::prompt. Then ::wanted when
 * the radio waits for an engaged TNC, ::regained when the TNC has the port again, and ::lost when
 * it turns out not to be in its mode any more. */

#pragma once

#include "radio/tb-radio.h"

#define TB_TYPE_SHARED_PORT (tb_shared_port_get_type ())
G_DECLARE_FINAL_TYPE (TbSharedPort, tb_shared_port, TB, SHARED_PORT, GObject)

/* The TNC must have the port, at its prompt. With @is_kiss it is restarted into KISS mode. */
TbSharedPort *tb_shared_port_new (TbRadio *radio, gboolean is_kiss);
/* Leaves the port with whoever has it. Nothing more is emitted. */
void tb_shared_port_end (TbSharedPort *self);

/* While set, a radio that has the port keeps it. */
void tb_shared_port_set_held (TbSharedPort *self, gboolean held);
/* While set, the TNC keeps it: it is in the middle of something. */
void tb_shared_port_set_engaged (TbSharedPort *self, gboolean engaged);
gboolean tb_shared_port_is_wanted (TbSharedPort *self);

/* Only then may it be written to. */
gboolean tb_shared_port_is_with_tnc (TbSharedPort *self);
void tb_shared_port_write (TbSharedPort *self, GBytes *bytes);
/* Takes @command. */
void tb_shared_port_send (TbSharedPort *self, TbCommand *command);
