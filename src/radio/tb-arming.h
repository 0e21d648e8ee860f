/* SPDX-License-Identifier: GPL-3.0-or-later */

/* What comes before a radio is left to transmit by itself. It will send the call sign and position
 * that it holds, which need not be those that the user has just typed.
 *
 * Here a "sender" is a codeplug that carries only such settings. */

#pragma once

#include "radio/tb-radio.h"

/* Asks the radio now, into @sender, a new codeplug for its model. */
void tb_radio_read_sender_async (TbRadio *radio, TbCodeplug *sender, GAsyncReadyCallback callback,
                                 gpointer user_data);
/* An ordinary write, backed up and read back, of only what @pending carries. */
void tb_radio_write_sender_async (TbRadio *radio, TbCodeplug *pending, GCancellable *cancellable,
                                  GAsyncReadyCallback callback, gpointer user_data);

/* A new sender with what @document, for any radio, has and @held lacks; NULL if that is nothing. */
TbCodeplug *tb_sender_find_pending (TbCodeplug *held, TbCodeplug *document);

/* A line for each setting. The caller frees them. */
GStrv tb_sender_describe_held (TbCodeplug *held);
GStrv tb_sender_describe_pending (TbCodeplug *pending);
