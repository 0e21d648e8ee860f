/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A write: look again at what will change, back up, write and read back, and check everything if
 * anything was amiss. */

#include "radio/transfer/tb-write-private.h"

#include <glib/gi18n.h>

#include "model/check/tb-convert.h"
#include "model/check/tb-moves.h"
#include "model/tb-error.h"
#include "model/tb-shared-offset.h"
#include "radio/identity/tb-fingerprint.h"
#include "radio/identity/tb-identity.h"
#include "radio/identity/tb-same-radio.h"
#include "radio/tb-call.h"
#include "radio/tb-radio-private.h"

/* A poor link has many silences, and reading everything after each would take hours. */
#define MAX_WHOLE_CHECKS 4

typedef struct
{
  TbWriter writer;
  GPtrArray *order; /* of TbResult */
  guint next;
  guint whole_checks;
  gboolean left_a_mark;
  gboolean ends_journal; /* it leaves nothing of an earlier write to finish */
  gboolean settled;      /* the radio's whole state is known again */
} Write;

static void
write_free (gpointer data)
{
  Write *self = data;

  tb_outcome_unref (self->writer.outcome);
  tb_misdirected_free (self->writer.misdirected);
  g_ptr_array_unref (self->order);
  g_free (self);
}

/* Which radio it is */

/* The echo of a name or a setting repeats its address. If that was garbled, the echo is not taken
 * for the reply, and that is the silence. */
static gboolean
is_misdirected_echo (const TbOutcome *outcome, TbCodeplug *found, TbPlace place)
{
  g_autoptr (TbMisdirected) in_flight = tb_misdirected_new ();
  TbCodeplug *target = outcome->plan->target;

  for (guint i = 0; i < outcome->results->len; i++)
    {
      const TbResult *result = outcome->results->pdata[i];
      const TbSetting *setting = result->place.setting;

      if (result->status != TB_RESULT_UNCERTAIN)
        continue;
      if (setting != NULL)
        tb_misdirected_add_setting (in_flight, setting, tb_codeplug_get_value (target, setting));
      else if (tb_codeplug_get_channel (target, result->place) != NULL)
        tb_misdirected_add_channel (in_flight, result->place,
                                    tb_codeplug_get_channel (target, result->place),
                                    tb_part_get_fields (TB_PART_NAME));
    }
  return tb_misdirected_explains (in_flight, outcome->actual, found, place);
}

/* What the owner stores meanwhile cannot be told from a near copy, so only our own doing counts. */
static gboolean
is_our_doing (TbCodeplug *found, TbPlace place, gpointer data)
{
  const Write *self = data;
  const TbOutcome *outcome = self->writer.outcome;
  const TbResult *result = tb_outcome_find_result (outcome, place);
  gboolean was_misdirected =
      tb_misdirected_explains (self->writer.misdirected, outcome->actual, found, place)
      || is_misdirected_echo (outcome, found, place);

  if (was_misdirected)
    return TRUE;
  if (result == NULL || result->status != TB_RESULT_UNCERTAIN)
    return FALSE;
  return tb_fingerprint_is_between (found, outcome->actual, outcome->plan->target, place)
         || tb_fingerprint_is_between (found, outcome->actual, outcome->plan->current, place);
}

/* Only reading everything tells a near copy. Failing that, the best marks of this radio are the
 * places just written and those about to be. */
static void
guard_write (TbJob *job, gpointer data)
{
  Write *self = data;
  g_autoptr (GArray) places = NULL;

  if (self->whole_checks++ >= MAX_WHOLE_CHECKS)
    {
      places = g_array_new (FALSE, FALSE, sizeof (TbPlace));
      for (guint i = MAX (self->next, 2) - 2; i <= self->next && i < self->order->len; i++)
        tb_places_add (places, ((TbResult *) self->order->pdata[i])->place);
      tb_identity_pick_sample (tb_radio_get_identity (self->writer.radio), places);
    }
  tb_job_expect (job, self->writer.radio,
                 (TbExpectation){ self->writer.outcome->actual, places, is_our_doing, self });
}

static void
start_guarding (TbJob *job, gpointer self)
{
  tb_job_set_guard (job, guard_write, self);
}

/* Writing */

static gboolean
has_failed (const TbOutcome *outcome, TbPlace place)
{
  const TbResult *result = tb_outcome_find_result (outcome, place);

  return result != NULL && result->status != TB_RESULT_UNTOUCHED
         && result->status != TB_RESULT_WRITTEN;
}

static gboolean
holds_a_stranded_channel (const TbOutcome *outcome, TbPlace place)
{
  const TbMove *move = tb_moves_get_from (outcome->plan->moves, place);

  return move != NULL && has_failed (outcome, move->to);
}

static gboolean
is_to_get_new_offset (const TbOutcome *outcome, TbPlace lender)
{
  return tb_shared_offset_get (outcome->actual, lender)
         != tb_shared_offset_get (outcome->plan->target, lender);
}

static gboolean
would_move_an_unwritten_channel (const TbOutcome *outcome, TbPlace lender)
{
  const TbRadioModel *model = tb_codeplug_get_model (outcome->actual);

  if (!tb_bank_lends_offset (model, lender.bank) || !is_to_get_new_offset (outcome, lender))
    return FALSE;
  for (TbPlace at = TB_NOWHERE; tb_codeplug_next (outcome->actual, &at);)
    {
      gboolean uses_offset =
          tb_place_borrows_from (model, at, lender)
          && tb_channel_uses (tb_codeplug_get_channel (outcome->actual, at), TB_FIELD_OFFSET);

      if (uses_offset && (has_failed (outcome, at) || holds_a_stranded_channel (outcome, at)))
        return TRUE;
    }
  return FALSE;
}

/* In a circle of moves, one slot is overwritten before its channel is known to be safe. */
static TbResult *
find_written_too_soon (const TbOutcome *outcome)
{
  for (guint i = 0; i < outcome->plan->moves->len; i++)
    {
      const TbMove *move = &g_array_index (outcome->plan->moves, TbMove, i);
      TbResult *source =
          has_failed (outcome, move->to) ? tb_outcome_find_result (outcome, move->from) : NULL;

      if (source != NULL && source->status == TB_RESULT_WRITTEN)
        return source;
    }
  return NULL;
}

static gboolean
would_harm_a_channel (const TbOutcome *outcome, TbPlace place)
{
  return holds_a_stranded_channel (outcome, place)
         || would_move_an_unwritten_channel (outcome, place);
}

static void
write_next (TbJob *job, gpointer data)
{
  Write *self = data;
  TbOutcome *outcome = self->writer.outcome;
  TbResult *result = find_written_too_soon (outcome);

  tb_radio_emit_progress (self->writer.radio, TB_STAGE_WRITING, self->next, self->order->len);
  /* The first change tells this radio from any copy of what it was. */
  if (!self->left_a_mark && tb_outcome_count (outcome, TB_RESULT_WRITTEN) > 0)
    {
      self->left_a_mark = TRUE;
      tb_writer_foresee_fingerprint (&self->writer);
    }
  if (result != NULL)
    {
      tb_job_write_place (job, &self->writer, result, outcome->plan->current, TB_RESULT_HELD_BACK);
      tb_job_then (job, write_next, self);
      return;
    }
  if (self->next == self->order->len)
    return;

  result = self->order->pdata[self->next++];
  if (would_harm_a_channel (outcome, result->place))
    result->status = TB_RESULT_HELD_BACK;
  else if (!tb_codeplug_same_at (outcome->actual, outcome->plan->target, result->place,
                                 TB_SAME_IN_RECORD))
    tb_job_write_place (job, &self->writer, result, outcome->plan->target, TB_RESULT_WRITTEN);
  tb_job_then (job, write_next, self);
}

/* Ending */

static gboolean
is_as_planned (const TbOutcome *outcome, TbPlace place)
{
  return tb_codeplug_same_at (outcome->actual, outcome->plan->target, place, TB_SAME_IN_RADIO);
}

/* A channel that only follows its band's offset is written when the VFO is. */
static void
credit_followers (TbOutcome *outcome)
{
  for (guint i = 0; i < outcome->results->len; i++)
    {
      TbResult *result = outcome->results->pdata[i];
      gboolean is_pending = result->planned && result->status == TB_RESULT_UNTOUCHED;

      if (is_pending && is_as_planned (outcome, result->place))
        result->status = TB_RESULT_WRITTEN;
    }
}

/* One whose VFO was not written transmits on the wrong frequency, right as its own record is. */
static void
discredit_followers (TbOutcome *outcome)
{
  for (guint i = 0; i < outcome->results->len; i++)
    {
      TbResult *result = outcome->results->pdata[i];

      if (result->status == TB_RESULT_WRITTEN && !is_as_planned (outcome, result->place))
        result->status = TB_RESULT_REFUSED;
    }
}

/* Only some parts may have been read for this write. */
static void
update_contents (TbRadio *radio, TbCodeplug *actual)
{
  g_autoptr (TbCodeplug) contents = tb_radio_get_contents (radio) != NULL
                                        ? tb_codeplug_copy (tb_radio_get_contents (radio))
                                        : NULL;

  if (contents != NULL)
    tb_fingerprint_update (contents, actual);
  tb_radio_set_contents (radio, contents);
}

static void
conclude (TbJob *job, gpointer data)
{
  Write *self = data;
  TbOutcome *outcome = self->writer.outcome;
  guint failures;

  credit_followers (outcome);
  discredit_followers (outcome);
  self->settled = TRUE;
  update_contents (self->writer.radio, outcome->actual);
  failures = tb_outcome_count_failures (outcome);
  if (failures > 0)
    tb_job_fail (job, g_error_new (TB_ERROR, TB_ERROR_INCOMPLETE,
                                   ngettext ("%u change was not made.", "%u changes were not made.",
                                             failures),
                                   failures));
}

static void
tidy_up (const GError *error, gpointer data)
{
  Write *self = data;
  TbRadio *radio = self->writer.radio;
  TbOutcome *outcome = self->writer.outcome;

  if (outcome->backups->len == 0)
    return;
  tb_writer_record_fingerprint (&self->writer);
  if (self->settled && self->ends_journal)
    tb_identity_clear_journal (tb_radio_get_identity (radio));
  if (self->settled)
    return;
  credit_followers (outcome);
  outcome->suspect |= tb_outcome_count (outcome, TB_RESULT_UNCERTAIN) > 0;
  tb_radio_set_contents (radio, NULL);
}

static gboolean
ends_journal (TbRadio *radio, const TbPlan *plan)
{
  g_autoptr (TbJournal) journal = tb_identity_load_journal (tb_radio_get_identity (radio));

  return journal == NULL || tb_journal_is_within (journal, plan->selection);
}

void
tb_radio_write_async (TbRadio *radio, TbOutcome *outcome, gboolean just_read,
                      GCancellable *cancellable, GAsyncReadyCallback callback, gpointer user_data)
{
  TbJob *job;
  Write *self;

  g_return_if_fail (TB_IS_RADIO (radio));
  g_return_if_fail (outcome != NULL);

  job = tb_radio_begin (radio, cancellable, callback, user_data);
  if (job == NULL)
    return;
  self = tb_job_keep (job, g_new0 (Write, 1), write_free);
  self->writer = (TbWriter){ radio, tb_outcome_ref (outcome), tb_misdirected_new () };
  self->ends_journal = ends_journal (radio, outcome->plan);
  self->order = tb_outcome_list_in_writing_order (outcome);

  tb_job_then (job, start_guarding, self);
  tb_job_look_again (job, &self->writer, just_read);
  tb_job_back_up (job, &self->writer);
  tb_job_then (job, write_next, self);
  tb_job_repair_if_suspect (job, &self->writer);
  tb_job_then (job, conclude, self);
  tb_job_finally (job, tidy_up, self);
  tb_job_run (job);
}

TbSelection *
tb_radio_choose_scope (TbRadio *self, TbCodeplug *document, const TbSelection *selection)
{
  const TbGroups slots = TB_BIT (TB_GROUP_MEMORIES) | TB_BIT (TB_GROUP_EDGES);
  g_autoptr (TbCodeplug) converted = NULL;
  g_autoptr (TbJournal) journal = NULL;
  TbGroups groups;

  g_return_val_if_fail (TB_IS_RADIO (self), NULL);
  g_return_val_if_fail (TB_IS_CODEPLUG (document), NULL);

  converted = tb_convert (document, tb_radio_get_model (self), TB_FIT_NONE, NULL);
  journal = tb_identity_load_journal (tb_radio_get_identity (self));
  groups = tb_codeplug_list_groups (converted) & tb_selection_get_groups (selection);
  if (journal != NULL)
    groups |= tb_journal_list_groups (journal);
  /* A new offset must not move the channels that share it. */
  if (groups & TB_BIT (TB_GROUP_VFOS) && tb_radio_model_shares_offset (tb_radio_get_model (self)))
    groups |= slots | TB_BIT (TB_GROUP_CALL);
  /* A garbled slot number can send a write to any of these, so all need a backup. */
  if (groups & slots)
    groups |= slots;
  return tb_selection_new (groups);
}

TbPlan *
tb_radio_plan (TbRadio *self, TbCodeplug *current, TbCodeplug *document,
               const TbSelection *selection, gboolean keep_others)
{
  TbPlan *plan;
  g_autoptr (TbJournal) journal = NULL;

  g_return_val_if_fail (TB_IS_RADIO (self), NULL);
  g_return_val_if_fail (TB_IS_CODEPLUG (current), NULL);
  g_return_val_if_fail (TB_IS_CODEPLUG (document), NULL);

  plan = tb_plan_new_for_selection (current, document, selection, keep_others);
  journal = tb_identity_load_journal (tb_radio_get_identity (self));
  if (journal != NULL)
    tb_journal_amend_plan (journal, plan);
  return plan;
}

void
tb_radio_accept_as_written (TbRadio *self, const TbPlan *plan)
{
  g_return_if_fail (TB_IS_RADIO (self));
  g_return_if_fail (plan != NULL);

  if (plan->changes->len == 0 && plan->blocked->len == 0 && ends_journal (self, plan))
    tb_identity_clear_journal (tb_radio_get_identity (self));
}
