/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/tb-codeplug.h"
#include "model/tb-report.h"

/* Takes in the rows of a file one by one, so that none is dropped or moved in silence. */
typedef struct _TbIntake TbIntake;

TbIntake *tb_intake_new (const TbModel *model, TbReport *report);
void tb_intake_free (TbIntake *self);
TbCodeplug *tb_intake_get_codeplug (TbIntake *self);

void tb_intake_start_row (TbIntake *self, guint line);
void tb_intake_note (TbIntake *self, TbNoteKind kind, const char *format, ...) G_GNUC_PRINTF (3, 4);
/* Gives up on the row, whose other notes no longer matter. */
void tb_intake_leave_out (TbIntake *self, const char *reason);
/* A value that cannot be read costs the row only if the channel would be wrong on the air without
 * it. Returns whether the row goes on. */
gboolean tb_intake_reject (TbIntake *self, TbChannel *channel, TbField field, const GError *error);
/* If @label names no slot, or one that is taken, the channel waits for a free one. */
void tb_intake_add (TbIntake *self, const TbBankSpec *bank, const char *label, TbChannel *channel);
TbCodeplug *tb_intake_finish (TbIntake *self);

/* The frequency on the grid of @step that @frequency is a three-decimal cut of, else @frequency. */
gint64 tb_frequency_restore (gint64 frequency, gint64 step);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TbIntake, tb_intake_free)
