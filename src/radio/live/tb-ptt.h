/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The only code that keys the transmitter. From then on it owes the radio a release, until that
 * very radio has confirmed one. A note on disk carries the debt over a crash.
 *
 * Signals: ::changed, ::keyed (transmitting) when the radio confirms, and ::notice (text, failed).
 */

#pragma once

#include "radio/tb-radio.h"

#define TB_TYPE_PTT (tb_ptt_get_type ())
G_DECLARE_FINAL_TYPE (TbPtt, tb_ptt, TB, PTT, GObject)

typedef enum
{
  TB_PTT_RECEIVING,
  TB_PTT_PRESSED, /* but nothing is sent yet */
  TB_PTT_KEYED,
  TB_PTT_RELEASING,
  TB_PTT_OVERDUE, /* the radio refuses or is gone; the release is still tried whenever it can be */
} TbPttState;

TbPtt *tb_ptt_new (TbRadio *radio);
TbPttState tb_ptt_get_state (TbPtt *self);
/* To be called after each connection: takes over what is owed, even by an earlier run. */
void tb_ptt_resume (TbPtt *self);

/* FALSE unless it was receiving, and the note could be written. */
gboolean tb_ptt_press (TbPtt *self);
/* Transmits for at most @limit_ms. It must be pressed. */
void tb_ptt_key (TbPtt *self, guint limit_ms);
/* Also tries an overdue release afresh. */
void tb_ptt_release (TbPtt *self);
/* Releases, and the radio is told to receive even if nothing of ours has keyed it. */
void tb_ptt_ensure_receiving (TbPtt *self);
/* Each press has a number of its own; 0 while it is released. */
guint tb_ptt_get_press (TbPtt *self);

/* Whether the radio may still be transmitting because of us. */
gboolean tb_ptt_owes_release (TbPtt *self);
/* What to tell the user then. */
const char *tb_ptt_get_warning (void);
/* Whether any radio may be, by the notes of this run and others. */
gboolean tb_ptt_any_owes_release (void);
