/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "radio/tb-job.h"
#include "radio/tb-radio.h"

typedef enum
{
  TB_READ_PLAIN = 0,
  /* Asks again whatever was answered N, the one reply that does not say which slot it is about. */
  TB_READ_DOUBT_EMPTY = 1 << 0,
  /* Reads everything twice, and asks again where the passes differ. */
  TB_READ_TWICE = 1 << 1,
  /* Asks for a split even where the record says that there is none. */
  TB_READ_EVERY_SPLIT = 1 << 2,
} TbReadFlags;

/* Fills @into, a new codeplug for the radio's model, as the replies arrive. If it has a channel
 * ratio, only those slots are read. After a failure it is incomplete, and must be dropped. */
void tb_radio_read_async (TbRadio *self, TbCodeplug *into, TbReadFlags flags,
                          GCancellable *cancellable, GAsyncReadyCallback callback,
                          gpointer user_data);

/* For a read that a write will be planned from. */
TbReadFlags tb_radio_get_flags_for_planning (TbRadio *self);

/* The same as steps, for other jobs. */
void tb_job_read_all (TbJob *job, TbRadio *radio, TbCodeplug *into, TbReadFlags flags,
                      TbStage stage);
void tb_job_read_place (TbJob *job, TbRadio *radio, TbCodeplug *into, TbPlace place,
                        TbReadFlags flags);
