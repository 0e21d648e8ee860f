/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The frames that wait to go on the air. Nobody knows how much the TNC can hold, so each is given
 * the time that it takes. Emits ::sent (GBytes), and ::dropped for one that has waited too long. */

#pragma once

#include "radio/tnc/tb-shared-port.h"

#define TB_TYPE_OUTBOX (tb_outbox_get_type ())
G_DECLARE_FINAL_TYPE (TbOutbox, tb_outbox, TB, OUTBOX, GObject)

/* @speed is that on the air, and @second_ms how long a second is taken to be. */
TbOutbox *tb_outbox_new (TbSharedPort *port, guint speed, guint second_ms);
gboolean tb_outbox_add (TbOutbox *self, GBytes *frame, GError **error);
void tb_outbox_clear (TbOutbox *self);
