/* SPDX-License-Identifier: GPL-3.0-or-later */

/* What is saved before a write. Only the user may read it. */

#pragma once

#include "radio/identity/tb-known-radio.h"
#include "radio/transfer/tb-plan.h"

/* Flushes to disk a backup of @current, and a journal saying that @plan is being written. */
void tb_backup_save_async (const TbKnownRadio *radio, TbCodeplug *current, const TbPlan *plan,
                           const char *port, GAsyncReadyCallback callback, gpointer user_data);
char *tb_backup_save_finish (GAsyncResult *result, GError **error);
