/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "radio/tb-radio.h"
#include "radio/transfer/tb-outcome.h"

/* What must be read to write @selection, which may be NULL for all, of @document. */
TbSelection *tb_radio_choose_scope (TbRadio *self, TbCodeplug *document,
                                    const TbSelection *selection);
/* Plans that write over @current, which this radio was just found to hold. It also repairs what an
 * interrupted write has damaged. */
TbPlan *tb_radio_plan (TbRadio *self, TbCodeplug *current, TbCodeplug *document,
                       const TbSelection *selection, gboolean keep_others);
/* For a plan with no changes: the journal is closed if the radio holds all that was wanted. */
void tb_radio_accept_as_written (TbRadio *self, const TbPlan *plan);

/* Carries out the plan of @outcome, and fills it in. It succeeds only if the radio was read back as
 * planned. TB_ERROR_RADIO_CHANGED means that nothing was written, because the radio no longer
 * holds what the plan was made from: read it again, and plan again.
 *
 * @just_read says that the plan comes from a read with TB_READ_DOUBT_EMPTY, and that nobody has had
 * time to store a channel since. */
void tb_radio_write_async (TbRadio *self, TbOutcome *outcome, gboolean just_read,
                           GCancellable *cancellable, GAsyncReadyCallback callback,
                           gpointer user_data);

/* Sets one setting, even a dangerous one: the caller has the user's word for it. */
void tb_radio_set_async (TbRadio *self, const TbSetting *setting, const char *value,
                         GAsyncReadyCallback callback, gpointer user_data);
void tb_radio_set_clock_async (TbRadio *self, GDateTime *now, GAsyncReadyCallback callback,
                               gpointer user_data);
