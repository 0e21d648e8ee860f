/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/transfer/tb-outcome.h"
#include "model/check/tb-moves.h"
#include "radio/transfer/tb-read-place.h"

#include <glib/gi18n.h>

TbResult *
tb_outcome_find_result (const TbOutcome *self, TbPlace place)
{
  g_return_val_if_fail (self != NULL, NULL);

  for (guint i = 0; i < self->results->len; i++)
    if (tb_place_equal (((TbResult *) self->results->pdata[i])->place, place))
      return self->results->pdata[i];
  return NULL;
}

TbResult *
tb_outcome_get_result (TbOutcome *self, TbPlace place)
{
  TbResult *result;

  g_return_val_if_fail (self != NULL, NULL);

  result = tb_outcome_find_result (self, place);
  if (result == NULL)
    {
      result = g_new0 (TbResult, 1);
      result->place = place;
      g_ptr_array_add (self->results, result);
    }
  return result;
}

TbOutcome *
tb_outcome_new (TbPlan *plan)
{
  TbOutcome *self;

  g_return_val_if_fail (plan != NULL, NULL);

  self = g_rc_box_new0 (TbOutcome);
  self->plan = tb_plan_ref (plan);
  self->actual = tb_codeplug_copy (plan->current);
  self->results = g_ptr_array_new_with_free_func (g_free);
  self->backups = g_ptr_array_new_with_free_func (g_free);
  for (guint i = 0; i < plan->changes->len; i++)
    tb_outcome_get_result (self, ((TbChange *) plan->changes->pdata[i])->place)->planned = TRUE;
  return self;
}

static void
outcome_clear (gpointer data)
{
  TbOutcome *self = data;

  tb_plan_unref (self->plan);
  g_object_unref (self->actual);
  g_ptr_array_unref (self->results);
  g_ptr_array_unref (self->backups);
}

TbOutcome *
tb_outcome_ref (TbOutcome *self)
{
  return g_rc_box_acquire (self);
}

void
tb_outcome_unref (TbOutcome *self)
{
  g_rc_box_release_full (self, outcome_clear);
}

guint
tb_outcome_count (const TbOutcome *self, TbResultStatus status)
{
  guint count = 0;

  g_return_val_if_fail (self != NULL, 0);

  for (guint i = 0; i < self->results->len; i++)
    count += ((TbResult *) self->results->pdata[i])->status == status;
  return count;
}

static gboolean
is_failure (const TbResult *result)
{
  if (result->planned)
    return result->status != TB_RESULT_WRITTEN;
  return result->status != TB_RESULT_REPAIRED && result->status != TB_RESULT_LEFT;
}

guint
tb_outcome_count_failures (const TbOutcome *self)
{
  guint count = 0;

  g_return_val_if_fail (self != NULL, 0);

  for (guint i = 0; i < self->results->len; i++)
    count += is_failure (self->results->pdata[i]);
  return count;
}

static char *
explain_refusal (const TbOutcome *self, TbPlace place)
{
  TbCodeplug *target = self->plan->target;
  TbChannel *held = place.bank != NULL ? tb_codeplug_get_channel (self->actual, place) : NULL;
  TbChannel *wanted = place.bank != NULL ? tb_codeplug_get_channel (target, place) : NULL;
  g_autofree char *difference = NULL;

  if (tb_codeplug_get_state (target, place) == TB_STATE_RAW)
    return g_strdup (_ ("The radio would not take back what it gave as raw text. Correct the "
                        "value, and write again"));
  if (held != NULL && wanted != NULL)
    {
      difference = tb_diff_describe_fields (
          held, wanted,
          tb_codeplug_find_differences (self->actual, target, place, TB_SAME_IN_RADIO));
      return g_strdup_printf (_ ("The radio did not take this change: %s"), difference);
    }
  if (tb_place_may_be_past_end (tb_codeplug_get_model (target), place))
    return g_strdup (_ ("The radio refused it. Its channel ratio may give this bank fewer slots"));
  return g_strdup (_ ("The radio refused it"));
}

static char *
explain_holding_back (const TbOutcome *self, TbPlace place)
{
  const TbMove *move = tb_moves_get_from (self->plan->moves, place);
  g_autofree char *destination = move != NULL ? tb_place_describe (move->to) : NULL;

  if (move != NULL)
    return g_strdup_printf (_ ("Kept as it is, because its channel could not move to %s"),
                            destination);
  return g_strdup (
      _ ("Kept as it is, because its new offset would move a channel that was not written"));
}

static char *
explain (const TbOutcome *self, const TbResult *result)
{
  switch (result->status)
    {
    case TB_RESULT_UNTOUCHED:
      return g_strdup (result->planned ? _ ("Untouched") : _ ("Damaged, and not yet put back"));
    case TB_RESULT_UNCERTAIN:
      return g_strdup (_ ("Uncertain: written to, but not read back"));
    case TB_RESULT_WRITTEN:
      return g_strdup (_ ("Written and verified"));
    case TB_RESULT_REPAIRED:
      return g_strdup (_ ("Found changed, and put back; the newest backup holds what was found"));
    case TB_RESULT_HELD_BACK:
      return explain_holding_back (self, result->place);
    case TB_RESULT_LEFT:
      return g_strdup (_ ("Changed on the radio meanwhile, and left as it was found"));
    case TB_RESULT_NOT_ERASED:
      return g_strdup (_ ("The radio would not erase it"));
    default:
      return explain_refusal (self, result->place);
    }
}

TbReport *
tb_outcome_make_report (const TbOutcome *self, gboolean with_successes)
{
  const char *advice;
  TbReport *report;

  g_return_val_if_fail (self != NULL, NULL);

  advice = tb_codeplug_get_model (self->actual)->erase_advice;
  report = tb_report_new ();
  for (guint i = 0; i < self->backups->len; i++)
    {
      g_autofree char *path = g_filename_display_name (self->backups->pdata[i]);

      tb_report_add (report, TB_NOTE_ADAPTED, TB_NOWHERE, 0, _ ("Backup: %s"), path);
    }

  for (guint i = 0; i < self->results->len; i++)
    {
      const TbResult *result = self->results->pdata[i];
      g_autofree char *text = explain (self, result);

      if (with_successes || result->status != TB_RESULT_WRITTEN)
        tb_report_add (report, result->status == TB_RESULT_WRITTEN ? TB_NOTE_ADAPTED : TB_NOTE_LOST,
                       result->place, 0, "%s", text);
    }
  if (self->suspect)
    tb_report_add (report, TB_NOTE_LOST, TB_NOWHERE, 0,
                   _ ("A command may have gone astray, so other slots are uncertain too. Write "
                      "again to check them all."));
  if (tb_outcome_count (self, TB_RESULT_NOT_ERASED) > 0)
    tb_report_add (report, TB_NOTE_LOST, TB_NOWHERE, 0, "%s",
                   advice != NULL
                       ? _ (advice)
                       : _ ("The radio’s manual says how to erase a channel on the radio itself."));
  return report;
}

char *
tb_outcome_summarize (const TbOutcome *self)
{
  guint written;
  guint blocked;
  GString *text;

  g_return_val_if_fail (self != NULL, NULL);

  written = tb_outcome_count (self, TB_RESULT_WRITTEN);
  blocked = self->plan->blocked->len;
  text = g_string_new (NULL);
  g_string_printf (
      text, ngettext ("%u change written and verified", "%u changes written and verified", written),
      written);
  if (blocked > 0)
    g_string_append_printf (
        text, ngettext ("; %u could not be written", "; %u could not be written", blocked),
        blocked);
  return g_string_free (text, FALSE);
}

TbCodeplug *
tb_outcome_lock_out_survivors (const TbOutcome *self)
{
  TbCodeplug *codeplug;

  g_return_val_if_fail (self != NULL, NULL);

  codeplug = tb_codeplug_copy (self->actual);
  for (guint i = 0; i < self->results->len; i++)
    {
      const TbResult *result = self->results->pdata[i];
      gboolean has_survived = result->status == TB_RESULT_NOT_ERASED
                              && tb_codeplug_get_channel (codeplug, result->place) != NULL;

      if (has_survived)
        {
          g_autoptr (TbChannel) channel =
              tb_channel_copy (tb_codeplug_get_channel (codeplug, result->place));

          tb_channel_set (channel, TB_FIELD_LOCKOUT, TRUE);
          tb_codeplug_set_channel (codeplug, result->place, channel);
        }
    }
  return codeplug;
}
