/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/transfer/tb-outcome.h"

#include <glib/gi18n.h>

TbResult *
tb_outcome_get_result (TbOutcome *self, TbPlace place)
{
  TbResult fresh = { place };

  for (guint i = 0; i < self->results->len; i++)
    if (tb_place_equal (((TbResult *) self->results->pdata[i])->place, place))
      return self->results->pdata[i];
  g_ptr_array_add (self->results, g_memdup2 (&fresh, sizeof fresh));
  return self->results->pdata[self->results->len - 1];
}

TbOutcome *
tb_outcome_new (TbPlan *plan)
{
  TbOutcome *self = g_rc_box_new0 (TbOutcome);

  self->plan = tb_plan_ref (plan);
  self->actual = tb_codeplug_copy (plan->current);
  self->results = g_ptr_array_new_with_free_func (g_free);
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
  g_free (self->backup_path);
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
tb_outcome_count (const TbOutcome *self, TbFate fate)
{
  guint count = 0;

  for (guint i = 0; i < self->results->len; i++)
    count += ((TbResult *) self->results->pdata[i])->fate == fate;
  return count;
}

static char *
explain_refusal (const TbOutcome *self, TbPlace place)
{
  TbChannel *held = place.bank != NULL ? tb_codeplug_get_channel (self->actual, place) : NULL;
  g_autofree char *difference = NULL;

  if (held != NULL)
    {
      difference =
          tb_diff_describe_fields (held, tb_codeplug_get_channel (self->plan->target, place),
                                   tb_diff_fields (self->actual, self->plan->target, place));
      return g_strdup_printf (_ ("The radio did not take this change: %s"), difference);
    }
  if (place.bank != NULL && place.bank->kind == TB_BANK_MEMORY && place.bank->side != TB_EITHER_SIDE
      && place.slot >= 50)
    return g_strdup (_ ("The radio refused it. Its channel ratio may give this bank fewer slots"));
  return g_strdup (_ ("The radio refused it"));
}

static char *
explain (const TbOutcome *self, const TbResult *result)
{
  switch (result->fate)
    {
    case TB_FATE_UNTOUCHED:
      return g_strdup (result->planned ? _ ("Untouched") : _ ("Damaged, and not yet put back"));
    case TB_FATE_UNCERTAIN:
      return g_strdup (_ ("Uncertain: written to, but not read back"));
    case TB_FATE_WRITTEN:
      return g_strdup (_ ("Written and verified"));
    case TB_FATE_REPAIRED:
      return g_strdup (_ ("Found changed, and put back; the newest backup holds what was found"));
    case TB_FATE_NOT_ERASED:
      return g_strdup (_ ("The radio would not erase it"));
    default:
      return explain_refusal (self, result->place);
    }
}

TbReport *
tb_outcome_make_report (const TbOutcome *self)
{
  TbReport *report = tb_report_new ();

  for (guint i = 0; i < self->results->len; i++)
    {
      const TbResult *result = self->results->pdata[i];
      g_autofree char *text = explain (self, result);

      tb_report_add (report, result->fate == TB_FATE_WRITTEN ? TB_NOTE_ADAPTED : TB_NOTE_LOST,
                     result->place, 0, "%s", text);
    }
  if (self->suspect)
    tb_report_add (report, TB_NOTE_LOST, TB_NOWHERE, 0,
                   _ ("A command may have gone astray, so other slots are uncertain too. Write "
                      "again to check them all."));
  if (tb_outcome_count (self, TB_FATE_NOT_ERASED) > 0)
    tb_report_add (report, TB_NOTE_LOST, TB_NOWHERE, 0,
                   _ ("To erase a channel on the radio itself: recall it, switch the radio off, "
                      "switch it on while holding MHz, and confirm."));
  return report;
}

TbCodeplug *
tb_outcome_lock_out_survivors (const TbOutcome *self)
{
  TbCodeplug *codeplug = tb_codeplug_copy (self->actual);

  for (guint i = 0; i < self->results->len; i++)
    {
      const TbResult *result = self->results->pdata[i];

      if (result->fate == TB_FATE_NOT_ERASED)
        {
          g_autoptr (TbChannel) channel =
              tb_channel_copy (tb_codeplug_get_channel (codeplug, result->place));

          tb_channel_set (channel, TB_FIELD_LOCKOUT, TRUE);
          tb_codeplug_set_channel (codeplug, result->place, channel);
        }
    }
  return codeplug;
}
