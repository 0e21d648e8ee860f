/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The journal says that a write to one radio is under way. If it is found later, that write never
 * ended: writing one of its two files undoes it, and the other finishes it. */

#pragma once

#include "radio/transfer/tb-misdirected.h"
#include "radio/transfer/tb-plan.h"

typedef struct
{
  char *undo_path;
  char *finish_path;
  TbCodeplug *undo;
  TbCodeplug *finish;
} TbJournal;

char *tb_journals_dup_folder (void);
/* Of a file that belongs with the journal of the radio whose id is @id. */
char *tb_journal_dup_path (const TbRadioModel *model, const char *id, const char *ending);

/* Flushes it to disk, and may be called from any thread. */
gboolean tb_journal_save (const TbRadioModel *model, const char *id, GBytes *undo, GBytes *finish,
                          GError **error);
/* NULL if the last write to that radio ran to its end. */
TbJournal *tb_journal_load (const TbRadioModel *model, const char *id);
void tb_journal_clear (const TbRadioModel *model, const char *id);
void tb_journal_free (TbJournal *self);

/* The id of the radio whose journal has a file at @path, or NULL for any other file. */
char *tb_journal_find_owner (const char *path);

/* Whether the write was to change @place. */
gboolean tb_journal_changes (const TbJournal *self, TbPlace place);
/* The groups that it was to change. */
TbGroups tb_journal_list_groups (const TbJournal *self);
/* Whether a later write of @selection takes its place, and leaves nothing of it to finish. */
gboolean tb_journal_is_within (const TbJournal *self, const TbSelection *selection);
/* For a later write of @selection from @undo to @finish, which it changes: undoing still means
 * going back to before the first, and finishing also finishes what the later one leaves alone. */
void tb_journal_carry_over (const TbJournal *self, const TbSelection *selection, TbCodeplug *undo,
                            TbCodeplug *finish);
/* Adds what the write sends for @place, which may have landed anywhere. */
void tb_journal_add_misdirected (const TbJournal *self, TbPlace place, TbMisdirected *misdirected);

/* Makes @plan name each place that is neither as before the write nor as after it, and put back
 * those that the write itself can have damaged, unless the plan has something else for them. */
void tb_journal_amend_plan (const TbJournal *self, TbPlan *plan);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TbJournal, tb_journal_free)
