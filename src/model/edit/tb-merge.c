/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/edit/tb-merge.h"

#include <glib/gi18n.h>

#include "model/check/tb-convert.h"
#include "model/check/tb-oddities.h"
#include "model/tb-names.h"

GHashTable *
tb_merge_index (TbCodeplug *codeplug)
{
  GHashTable *index = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);

  g_return_val_if_fail (TB_IS_CODEPLUG (codeplug), NULL);

  for (TbPlace at = TB_NOWHERE;
       tb_codeplug_next (codeplug, &at) && at.bank->kind == TB_BANK_MEMORY;)
    {
      g_autofree char *identity = tb_channel_dup_identity (tb_codeplug_get_channel (codeplug, at));

      if (!g_hash_table_contains (index, identity))
        g_hash_table_insert (index, g_steal_pointer (&identity), tb_place_describe (at));
    }
  return index;
}

static TbPlace
get_own_place (TbCodeplug *target, TbCodeplug *source, TbPlace at)
{
  gint64 frequency = tb_channel_get (tb_codeplug_get_channel (source, at), TB_FIELD_FREQUENCY);

  return tb_place_with_same_number (
      at, tb_radio_model_get_bank_for (tb_codeplug_get_model (target), TB_BANK_MEMORY, frequency));
}

guint
tb_merge_get_first_slot (const TbBankSpec *bank, guint first_number)
{
  guint lowest;

  g_return_val_if_fail (bank != NULL, 0);

  lowest = tb_place_get_number (TB_SLOT (bank, 0));
  return MAX (first_number, lowest) - lowest;
}

/* Moves @to to the first free slot of its bank from @first_number, or reports that there is none.
 */
static gboolean
find_slot (TbCodeplug *target, TbPlace *to, guint first_number, TbChannel *channel,
           TbReport *report)
{
  g_autofree char *description = NULL;

  to->slot = tb_bank_find_free (tb_codeplug_get_bank (target, to->bank),
                                tb_merge_get_first_slot (to->bank, first_number));
  if (to->slot < to->bank->slots)
    return TRUE;
  description = tb_channel_describe (channel);
  tb_report_add (report, TB_NOTE_LEFT_OUT, TB_NOWHERE, 0,
                 _ ("%s is left out: there is no place for it"), description);
  return FALSE;
}

static void
report_file_only (TbCodeplug *target, TbPlace place, TbReport *report)
{
  if (place.slot >= tb_codeplug_get_radio_slots (target, place.bank))
    tb_report_add (report, TB_NOTE_LOST, place, 0,
                   _ ("The radio has no such slot, so the channel stays in the file only"));
}

/* @guess is the ratio that the channels had room in before. */
static void
report_ratio (TbCodeplug *target, const TbRatio *guess, TbReport *report)
{
  if (tb_codeplug_guess_ratio (target) != guess)
    tb_report_add (
        report, TB_NOTE_ADAPTED, TB_NOWHERE, 0,
        _ ("These slots do not fit a channel ratio of %s. The radio needs one such as %s"),
        guess->name, tb_codeplug_guess_ratio (target)->name);
}

static void
put (TbCodeplug *target, TbPlace to, TbCodeplug *source, TbPlace from, TbReport *report)
{
  gboolean is_alike =
      tb_codeplug_get_model (source)->tuner == tb_codeplug_get_model (target)->tuner;
  g_autoptr (TbChannel) fitted =
      tb_convert_channel (target, to, tb_codeplug_get_channel (source, from),
                          TB_FIT_TUNING | (is_alike ? 0 : TB_FIT_SURE_STEPS), report);
  TbChannel *old = tb_codeplug_get_channel (target, to);
  g_autofree char *replaced = old != NULL ? tb_channel_describe (old) : NULL;

  if (old != NULL)
    tb_report_add (report, TB_NOTE_LOST, to, 0, _ ("Replaces %s"), replaced);
  report_file_only (target, to, report);
  tb_codeplug_set_channel (target, to, fitted);
}

static void
report_the_rest (TbCodeplug *source, TbReport *report)
{
  const GPtrArray *settings = tb_radio_model_get_settings (tb_codeplug_get_model (source));
  gboolean has_more = FALSE;

  for (TbPlace at = TB_NOWHERE; tb_codeplug_next (source, &at);)
    has_more |= at.bank->kind != TB_BANK_MEMORY;
  for (guint i = 0; i < settings->len; i++)
    has_more |= tb_codeplug_get_value (source, settings->pdata[i]) != NULL;
  if (has_more)
    tb_report_add (report, TB_NOTE_LEFT_OUT, TB_NOWHERE, 0,
                   _ ("Only memories are added. For the file’s scan edges, call channels, VFOs, "
                      "favourites, DTMF and settings, open it instead."));
}

static void
merge (TbCodeplug *target, TbCodeplug *incoming, TbMergeMode mode, guint first_number,
       TbReport *report)
{
  g_autoptr (TbCodeplug) source = tb_codeplug_get_model (incoming) == tb_codeplug_get_model (target)
                                      ? g_object_ref (incoming)
                                      : tb_oddities_strip (incoming, report);
  g_autoptr (TbCodeplug) before = tb_codeplug_copy (target);
  g_autoptr (GArray) homeless = g_array_new (FALSE, FALSE, sizeof (TbPlace));

  report_the_rest (source, report);
  for (TbPlace at = TB_NOWHERE; tb_codeplug_next (source, &at) && at.bank->kind == TB_BANK_MEMORY;)
    {
      TbPlace to = get_own_place (target, source, at);
      TbChannel *there = tb_codeplug_get_channel (target, to);
      gboolean may_replace =
          mode == TB_MERGE_REPLACE && there == tb_codeplug_get_channel (before, to);
      gboolean keeps_number = mode != TB_MERGE_APPEND && to.slot < to.bank->slots;

      /* Never replace a channel that this very merge brought. */
      if (keeps_number && (there == NULL || may_replace))
        put (target, to, source, at, report);
      else
        g_array_append_val (homeless, at);
    }

  for (guint i = 0; i < homeless->len; i++)
    {
      TbPlace at = g_array_index (homeless, TbPlace, i);
      TbPlace to = get_own_place (target, source, at);
      TbChannel *channel = tb_codeplug_get_channel (source, at);
      g_autofree char *description = tb_channel_describe (channel);

      if (!find_slot (target, &to, first_number, channel, report))
        continue;
      if (mode != TB_MERGE_APPEND)
        tb_report_add (report, TB_NOTE_ADAPTED, to, 0, _ ("%s is here because slot %u is not free"),
                       description, tb_place_get_number (at));
      put (target, to, source, at, report);
    }
}

void
tb_merge (TbCodeplug *target, TbCodeplug *source, TbMergeMode mode, TbReport *report)
{
  g_return_if_fail (TB_IS_CODEPLUG (target) && TB_IS_CODEPLUG (source));

  merge (target, source, mode, 0, report);
}

/* What no merge or conversion changes. */
static char *
dup_fingerprint (TbChannel *channel)
{
  return g_strdup_printf (
      "%" G_GINT64_FORMAT " %" G_GINT64_FORMAT " %s", tb_channel_get (channel, TB_FIELD_FREQUENCY),
      tb_channel_get_transmit (channel), tb_channel_get_text (channel, TB_FIELD_NAME));
}

void
tb_merge_follow_report (TbReport *report, TbCodeplug *source, TbCodeplug *target)
{
  g_autoptr (GHashTable) places = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);

  g_return_if_fail (TB_IS_CODEPLUG (source) && TB_IS_CODEPLUG (target));

  for (TbPlace at = TB_NOWHERE; tb_codeplug_next (target, &at) && at.bank->kind == TB_BANK_MEMORY;)
    g_hash_table_insert (places, dup_fingerprint (tb_codeplug_get_channel (target, at)),
                         g_memdup2 (&at, sizeof at));

  for (guint i = 0; i < report->len; i++)
    {
      TbNote *note = report->pdata[i];
      TbChannel *channel = note->place.bank != NULL && note->place.bank->kind == TB_BANK_MEMORY
                               ? tb_codeplug_get_channel (source, note->place)
                               : NULL;
      g_autofree char *fingerprint = channel != NULL ? dup_fingerprint (channel) : NULL;
      const TbPlace *found = channel != NULL ? g_hash_table_lookup (places, fingerprint) : NULL;

      if (channel != NULL)
        note->place = found != NULL ? *found : TB_NOWHERE;
    }
}

void
tb_merge_list (TbCodeplug *target, TbCodeplug *source, TbMergeMode mode, guint first_number,
               TbReport *report)
{
  g_autoptr (TbCodeplug) named = NULL;
  g_autoptr (TbReport) notes = tb_report_new ();
  const TbRatio *guess;

  g_return_if_fail (TB_IS_CODEPLUG (target) && TB_IS_CODEPLUG (source));

  named = tb_codeplug_copy (source);
  guess = tb_codeplug_guess_ratio (target);
  if (tb_codeplug_get_model (source) != tb_codeplug_get_model (target))
    tb_names_tell_apart (named, tb_codeplug_get_model (target), report);
  merge (target, named, mode, first_number, notes);
  report_ratio (target, guess, notes);
  tb_merge_follow_report (report, named, target);
  tb_report_take (report, notes);
}

void
tb_merge_renumber (TbCodeplug *codeplug, guint first_number, TbReport *report)
{
  g_autoptr (TbCodeplug) before = NULL;
  g_autoptr (TbReport) notes = tb_report_new ();

  g_return_if_fail (TB_IS_CODEPLUG (codeplug) && report != NULL);

  before = tb_codeplug_copy (codeplug);
  for (TbPlace at = TB_NOWHERE; tb_codeplug_next (before, &at) && at.bank->kind == TB_BANK_MEMORY;)
    tb_codeplug_set_channel (codeplug, at, NULL);
  for (TbPlace at = TB_NOWHERE; tb_codeplug_next (before, &at) && at.bank->kind == TB_BANK_MEMORY;)
    {
      TbChannel *channel = tb_codeplug_get_channel (before, at);
      TbPlace to = at;

      if (!find_slot (codeplug, &to, first_number, channel, notes))
        continue;
      report_file_only (codeplug, to, notes);
      tb_codeplug_set_channel (codeplug, to, channel);
    }
  report_ratio (codeplug, tb_codeplug_guess_ratio (before), notes);
  tb_merge_follow_report (report, before, codeplug);
  tb_report_take (report, notes);
}
