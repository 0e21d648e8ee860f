/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Which radio is on the cable: what has been seen of it, and the known radio that this makes it.
 * Journals, borrowed offsets and backups are kept under that radio's id. */

#pragma once

#include "radio/identity/tb-known-radio.h"
#include "radio/tb-radio.h"
#include "radio/transfer/tb-journal.h"

/* Gives @radio the identity of one that nothing has been seen of. */
void tb_radio_renew_identity (TbRadio *radio);

/* Borrowed, and never NULL: a radio that is not recognised is a new one. */
TbKnownRadio *tb_identity_get_radio (TbIdentity *self);
/* A radio that it may be, though it is not taken for that one until the user says so; or NULL. */
TbKnownRadio *tb_identity_get_lookalike (TbIdentity *self);
/* Of TbKnownRadio: all those of its model. */
GPtrArray *tb_identity_get_known (TbIdentity *self);
/* The fingerprint from this connection. */
TbCodeplug *tb_identity_get_seen (TbIdentity *self);
/* Adds to @places the few that best tell it from any other radio. */
void tb_identity_pick_sample (TbIdentity *self, GArray *places);

/* Decides from what has been seen, which with @whole is everything. TRUE if reading everything
 * would settle a doubt. */
gboolean tb_identity_decide (TbIdentity *self, gboolean whole);
/* Decides again, now that @contents has been read, with all its memories. */
void tb_identity_recognise_whole (TbIdentity *self, TbCodeplug *contents);

/* Saves what has been seen as the radio's fingerprint. */
gboolean tb_identity_save (TbIdentity *self, GError **error);
/* The same after a write has changed the radio into @fingerprint. */
void tb_identity_follow_write (TbIdentity *self, TbCodeplug *fingerprint, TbGroups groups_read);
/* It has turned out that it may be another radio, which the known one is now only alike to. */
void tb_identity_doubt (TbIdentity *self);

/* The user's word. With the name or id of a known radio, it is that one. Any other @name, which may
 * be NULL or empty, goes to the radio that it is taken for; but to a new one with @is_new, or if
 * that radio has a name and holds something else. */
gboolean tb_identity_declare (TbIdentity *self, const char *name, gboolean is_new, GError **error);
gboolean tb_identity_is_declared (TbIdentity *self);

/* NULL if the last write to this radio ran to its end. */
TbJournal *tb_identity_load_journal (TbIdentity *self);
void tb_identity_clear_journal (TbIdentity *self);
/* Fails if the file at @path is from the journal of another radio. */
gboolean tb_identity_check_journal_file (TbIdentity *self, const char *path, GError **error);
/* A warning if the file at @path is a backup of another radio, or else NULL. */
char *tb_identity_describe_foreign_backup (TbIdentity *self, const char *path);

char *tb_identity_dup_title (TbIdentity *self);
/* Why it matters whether it is the lookalike, or NULL if there is none. */
char *tb_identity_describe_doubt (TbIdentity *self);
