/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/check/tb-report.h"
#include "model/tb-selection.h"
#include "radio/tb-job.h"
#include "radio/tb-radio.h"

/* Reading a radio, or some parts of it. */

typedef enum
{
  TB_READ_PLAIN = 0,
  /* Asks again whatever was answered N. A read that a write is planned from needs it. */
  TB_READ_DOUBT_EMPTY = 1 << 0,
  /* Reads everything twice, and asks again where the passes differ. */
  TB_READ_TWICE = 1 << 1,
  /* Set by the whole read itself: nothing is known yet, not even where a bank ends. */
  TB_READ_WHOLE = 1 << 2,
  /* The channels that connecting looked at are moments old, and are not asked for again. */
  TB_READ_JUST_CONNECTED = 1 << 3,
} TbReadFlags;

/* Fills @into, a new codeplug for the radio's model, as the replies arrive. A channel ratio in it
 * is dropped if the radio's channels belie it. After a failure it is incomplete, and must be
 * dropped. */
void tb_radio_read_async (TbRadio *self, TbCodeplug *into, TbReadFlags flags,
                          GCancellable *cancellable, GAsyncReadyCallback callback,
                          gpointer user_data);

/* The same for the places of @scope, which is copied, and for the few that all others are judged
 * by: the limits, a shared offset and the call sign. Every other place is then unknown in @into. */
void tb_radio_read_some_async (TbRadio *self, TbCodeplug *into, const TbSelection *scope,
                               TbReadFlags flags, GCancellable *cancellable,
                               GAsyncReadyCallback callback, gpointer user_data);

/* Its steps, with a guard of their own: after a silence, all that was read is read again. */
void tb_job_read_one_radio (TbJob *job, TbRadio *radio, TbCodeplug *into, const TbSelection *scope,
                            TbReadFlags flags);
/* The same under the job's guard. */
void tb_job_read_all (TbJob *job, TbRadio *radio, TbCodeplug *into, const TbSelection *scope,
                      TbReadFlags flags, TbStage stage);

/* A new report of the places that a read left raw or unknown. */
TbReport *tb_read_make_warnings (TbCodeplug *contents);

/* How to make this radio's reads faster, if there is a way and the user was never told; else NULL.
 */
const char *tb_radio_take_speed_tip (TbRadio *self);
