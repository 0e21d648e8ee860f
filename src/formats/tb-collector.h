/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/check/tb-report.h"
#include "model/tb-codeplug.h"

/* Takes in the rows of a file one by one, so that none is dropped or moved in silence. */
typedef struct _TbCollector TbCollector;

TbCollector *tb_collector_new (const TbRadioModel *model, TbReport *report);
void tb_collector_free (TbCollector *self);
TbCodeplug *tb_collector_get_codeplug (TbCollector *self);

void tb_collector_start_row (TbCollector *self, guint line);
void tb_collector_note (TbCollector *self, TbNoteKind kind, const char *format, ...)
    G_GNUC_PRINTF (3, 4);
/* A note that nothing was changed for, about a @field that deserves a second look. */
void tb_collector_mark (TbCollector *self, TbField field, const char *format, ...)
    G_GNUC_PRINTF (3, 4);

/* Gives up on the row, whose other notes no longer matter. */
void tb_collector_leave_out (TbCollector *self, const char *reason);
/* A value that cannot be read costs the row only if the channel would be wrong on the air without
 * it. Returns whether the row goes on. */
gboolean tb_collector_reject (TbCollector *self, TbChannel *channel, TbField field,
                              const GError *error);
/* If @label names no slot, or one that is taken, the channel waits for a free one. */
void tb_collector_add (TbCollector *self, const TbBankSpec *bank, const char *label,
                       TbChannel *channel);
/* For a row that was left out: a write is not to take the slot that @label names for empty. */
void tb_collector_spare (TbCollector *self, const TbBankSpec *bank, const char *label);
TbCodeplug *tb_collector_finish (TbCollector *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TbCollector, tb_collector_free)
