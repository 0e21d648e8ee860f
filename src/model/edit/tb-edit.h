/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/check/tb-report.h"
#include "model/geo/tb-band-plan.h"
#include "model/tb-codeplug.h"

/* The editor's operations. Each works on a draft, which the caller drops if it fails.
 * @slots is an array of guint, in the order that the user sees. */

/* A channel on @frequency with a fitting step, and the usual shift in @region. */
TbChannel *tb_edit_new_channel (TbCodeplug *codeplug, TbPlace place, gint64 frequency,
                                TbRegion region);

/* Sets a field from what the user typed, along with the fields that would make it pointless. */
gboolean tb_edit_channel (TbCodeplug *codeplug, TbChannel *channel, TbField field, const char *text,
                          GError **error);

/* The same for a slot. A frequency typed into an empty one makes a channel. */
gboolean tb_edit_set_field (TbCodeplug *codeplug, TbPlace place, TbField field, const char *text,
                            TbRegion region, GError **error);
gboolean tb_edit_set_transmit (TbCodeplug *codeplug, TbPlace place, const char *text,
                               GError **error);

/* These two take what model/tb-shorthand.h reads. */
gboolean tb_edit_set_shift (TbCodeplug *codeplug, TbPlace place, const char *text, GError **error);
gboolean tb_edit_set_tone (TbCodeplug *codeplug, TbPlace place, const char *text, GError **error);
/* Into the first free memory of the bank that suits it. */
gboolean tb_edit_add (TbCodeplug *codeplug, TbChannel *channel, TbPlace *place, GError **error);
/* An empty @text leaves the setting out of the codeplug, unless the setting can be empty. */
gboolean tb_edit_set_setting (TbCodeplug *codeplug, const TbSetting *setting, const char *text,
                              GError **error);

void tb_edit_delete (TbBank *bank, GArray *slots);

/* Later channels move up, except that those kept in the file only never enter the radio. */
void tb_edit_delete_and_close (TbBank *bank, GArray *slots);

/* Frees @count slots at @slot, pushing channels down as far as the next gaps. */
gboolean tb_edit_insert (TbBank *bank, guint slot, guint count, GError **error);

/* Puts the rows of @slots side by side from @first on; the rows in between make way.
 * @slots is updated. */
void tb_edit_move_to (TbBank *bank, GArray *slots, guint first);

/* Moves each of @slots by one place; FALSE at the end of the bank. @slots is updated. */
gboolean tb_edit_nudge (TbBank *bank, GArray *slots, gboolean down);

/* Sorts the channels of @slots, or of the radio's slots if NULL, among the slots they are in. */
void tb_edit_sort (TbBank *bank, GArray *slots, TbField field, gboolean descending);
void tb_edit_remove_gaps (TbBank *bank);

/* For sorting: empty slots, which are NULL, come last. */
int tb_edit_compare (TbChannel *a, TbChannel *b, TbField field);

/* Puts @channels, where NULL empties a slot, into @slots, adapted to the radio. */
gboolean tb_edit_paste (TbCodeplug *codeplug, const TbBankSpec *bank, GArray *slots,
                        GPtrArray *channels, TbReport *report, GError **error);
