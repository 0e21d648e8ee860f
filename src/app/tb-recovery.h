/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/tb-codeplug.h"

/* A copy of unsaved work that outlives a crash. Its owner holds a lock, which a crash releases. */
typedef struct _TbRecovery TbRecovery;

TbRecovery *tb_recovery_new (void);
/* Takes over the copies that have no owner any more, as an array of TbRecovery. */
GPtrArray *tb_recovery_claim_orphans (void);
/* Lets go of the copy, and leaves it on disk. */
void tb_recovery_free (TbRecovery *self);

gboolean tb_recovery_save (TbRecovery *self, TbCodeplug *codeplug, const char *title,
                           GError **error);
TbCodeplug *tb_recovery_load (TbRecovery *self, char **title, GError **error);
void tb_recovery_discard (TbRecovery *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TbRecovery, tb_recovery_free)
