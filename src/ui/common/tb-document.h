/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/check/tb-check.h"
#include "model/edit/tb-history.h"

/* What a window edits: a codeplug with its history, its file, its problems, and a copy that
 * survives a crash.
 *
 * Signals: ::changed, ::notice (text), ::reveal (TbPlace), which asks for a place to be shown, and
 * ::side-effects (GPtrArray of TbProblem), for what an edit did to channels that it left as they
 * were.
 */
#define TB_TYPE_DOCUMENT (tb_document_get_type ())
G_DECLARE_FINAL_TYPE (TbDocument, tb_document, TB, DOCUMENT, GObject)

TbDocument *tb_document_new (void);
/* Starts afresh. @path is only that of a .twinband file; an import just lends its @title. */
void tb_document_load (TbDocument *self, TbCodeplug *codeplug, const char *path, const char *title);
void tb_document_unload (TbDocument *self);
gboolean tb_document_save (TbDocument *self, const char *path, GError **error);
/* Whether something else has written its file since it was opened or saved. */
gboolean tb_document_is_stale (TbDocument *self);
/* It no longer stands for its file, so the next save asks where. */
void tb_document_detach (TbDocument *self);
/* Writes the crash copy now, or removes it. */
gboolean tb_document_update_crash_copy (TbDocument *self);
/* Removes the crash copy, for work that the user has saved or discarded. */
void tb_document_abandon (TbDocument *self);

/* Both are NULL until something is loaded. Borrowed until the next ::changed, like the texts. */
TbHistory *tb_document_get_history (TbDocument *self);
TbCodeplug *tb_document_get_codeplug (TbDocument *self);
/* NULL if saving must ask where. */
const char *tb_document_get_path (TbDocument *self);
const char *tb_document_get_title (TbDocument *self);
gboolean tb_document_is_modified (TbDocument *self);

/* A copy for the caller to change and to free. Committing it does not take it. */
TbCodeplug *tb_document_draft (TbDocument *self);
void tb_document_commit (TbDocument *self, TbCodeplug *draft);
/* Also shows the first place that changes. */
void tb_document_commit_and_reveal (TbDocument *self, TbCodeplug *draft);
/* Shows a read as it arrives, during which nothing can be edited. */
void tb_document_preview (TbDocument *self, TbCodeplug *codeplug);
/* Commits @result, or goes back to what was there if it is NULL. */
void tb_document_end_preview (TbDocument *self, TbCodeplug *result);
gboolean tb_document_is_editable (TbDocument *self);

/* Of TbProblem. They, and those that are found, are borrowed until the next ::changed. */
GPtrArray *tb_document_get_problems (TbDocument *self);
/* The worst at @place that is about one of @fields, where TB_N_FIELDS is the slot itself. */
const TbProblem *tb_document_find_problem (TbDocument *self, TbPlace place, TbFields fields);
void tb_document_fix (TbDocument *self, const TbProblem *problem);
/* Also the others of its kind, as one step to undo. */
void tb_document_fix_all (TbDocument *self, const TbProblem *like);

/* The radio as it was last read or written, or NULL if that was not this kind of radio. */
TbCodeplug *tb_document_get_radio (TbDocument *self);
void tb_document_set_radio (TbDocument *self, TbCodeplug *contents);

void tb_document_reveal (TbDocument *self, TbPlace place);
