/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "radio/tb-radio.h"

/* Sends read commands only, and appends to @transcript what was said, with names, call signs,
 * positions and codes masked. Even after a failure it holds all that came before. */
void tb_radio_diagnose_async (TbRadio *self, GString *transcript, GCancellable *cancellable,
                              GAsyncReadyCallback callback, gpointer user_data);

/* Where a new transcript goes unless the user says otherwise. */
char *tb_diagnosis_dup_path (const TbRadioModel *model);
