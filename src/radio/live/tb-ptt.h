/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The only code that keys the transmitter. It ends what it began, within a time limit.
 *
 * Signals: ::keyed (transmitting) when the radio confirms, and ::notice (text, failed). */

#pragma once

#include "radio/tb-radio.h"

#define TB_TYPE_PTT (tb_ptt_get_type ())
G_DECLARE_FINAL_TYPE (TbPtt, tb_ptt, TB, PTT, GObject)

TbPtt *tb_ptt_new (TbRadio *radio);
/* The radio must be connected and idle. FALSE if it is pressed already. */
gboolean tb_ptt_press (TbPtt *self, guint limit_ms);
void tb_ptt_release (TbPtt *self);
/* Each press has a number of its own; 0 while it is released. */
guint tb_ptt_get_press (TbPtt *self);

/* Whether the radio may still be transmitting because of us. */
gboolean tb_ptt_owes_release (TbPtt *self);
/* A new connection has sent the release that was owed. */
void tb_ptt_settle (TbPtt *self);
