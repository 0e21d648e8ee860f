/* SPDX-License-Identifier: GPL-3.0-or-later */

/* After a command may have been misdirected: reading the whole radio, putting back what one of our
 * own commands explains, and leaving the rest to whoever did it. */

#include "radio/transfer/tb-write-private.h"

#include "radio/transfer/tb-survey.h"

/* A repair can be misdirected too. The last check only looks. */
#define MAX_CHECKS 3

typedef struct
{
  const TbWriter *writer;
  guint checks;
  TbCodeplug *found;
  GArray *surprises; /* of TbPlace */
} Repair;

static void
repair_free (gpointer data)
{
  Repair *self = data;

  g_clear_object (&self->found);
  g_array_unref (self->surprises);
  g_free (self);
}

static gboolean
was_told (TbCodeplug *codeplug, TbPlace place)
{
  if (place.setting != NULL)
    return tb_codeplug_get_value (codeplug, place.setting) != NULL;
  return tb_codeplug_get_state (codeplug, place) != TB_STATE_UNKNOWN
         || tb_codeplug_get_channel (codeplug, place) != NULL;
}

static gboolean
is_surprise (TbCodeplug *expected, TbCodeplug *found, TbPlace place)
{
  return was_told (expected, place) && was_told (found, place)
         && !tb_codeplug_same_at (expected, found, place, TB_SAME_IN_RECORD);
}

static gboolean
is_off_limits (const TbSetting *setting, TbCodeplug *expected)
{
  return setting->read_only
         || tb_setting_is_dangerous (setting, tb_codeplug_get_value (expected, setting));
}

static gboolean
is_ours_to_repair (const Repair *self, TbCodeplug *expected, TbPlace place)
{
  if (tb_codeplug_get_state (expected, place) == TB_STATE_UNKNOWN)
    return FALSE;
  if (place.setting != NULL && is_off_limits (place.setting, expected))
    return FALSE;
  return tb_misdirected_explains (self->writer->misdirected, expected, self->found, place);
}

static void check_if_suspect (TbJob *job, gpointer data);

static void
sort_out_surprises (TbJob *job, gpointer data)
{
  Repair *self = data;
  TbOutcome *outcome = self->writer->outcome;
  g_autoptr (TbCodeplug) expected = tb_codeplug_copy (outcome->actual);
  gboolean backed_up = FALSE;

  tb_codeplug_assign (outcome->actual, self->found);
  outcome->suspect = FALSE;
  for (guint i = 0; i < self->surprises->len; i++)
    {
      TbPlace place = TB_PLACE_AT (self->surprises, i);
      TbResult *result = is_surprise (expected, self->found, place)
                             ? tb_outcome_get_result (outcome, place)
                             : NULL;
      TbResultStatus success;

      if (result == NULL)
        continue;
      success = result->planned ? result->status : TB_RESULT_REPAIRED;
      if (!is_ours_to_repair (self, expected, place))
        {
          result->status = TB_RESULT_LEFT;
          continue;
        }
      result->status = result->planned ? TB_RESULT_UNCERTAIN : TB_RESULT_UNTOUCHED;
      if (self->checks == MAX_CHECKS)
        continue;
      /* Unlikely as it is, the owner may have stored the very thing that we sent. */
      if (!backed_up)
        tb_job_back_up (job, self->writer);
      backed_up = TRUE;
      tb_job_write_place (job, self->writer, result, expected, success);
    }
  tb_job_then (job, check_if_suspect, self);
}

/* One garbled digit in this read must not pass for a change. */
static void
confirm_surprises (TbJob *job, gpointer data)
{
  Repair *self = data;
  g_autoptr (GArray) places = tb_radio_model_list_places (tb_radio_get_model (self->writer->radio));

  g_array_set_size (self->surprises, 0);
  for (guint i = 0; i < places->len; i++)
    if (is_surprise (self->writer->outcome->actual, self->found, TB_PLACE_AT (places, i)))
      g_array_append_val (self->surprises, TB_PLACE_AT (places, i));
  tb_job_read_places (job, self->writer->radio, self->found, self->surprises, TB_READ_DOUBT_EMPTY,
                      TB_STAGE_CHECKING);
}

static void
check_if_suspect (TbJob *job, gpointer data)
{
  Repair *self = data;
  TbRadio *radio = self->writer->radio;
  /* No command of this write can have reached a group that was not read for it. */
  g_autoptr (TbSelection) scope =
      tb_selection_new (tb_codeplug_list_groups (self->writer->outcome->actual));

  if (!self->writer->outcome->suspect)
    return;
  self->checks++;
  g_clear_object (&self->found);
  self->found = tb_codeplug_new (tb_radio_get_model (radio));
  tb_codeplug_set_ratio (self->found, tb_codeplug_get_ratio (self->writer->outcome->actual));
  tb_job_read_all (job, radio, self->found, scope, TB_READ_DOUBT_EMPTY, TB_STAGE_CHECKING);
  tb_job_then (job, confirm_surprises, self);
  tb_job_then (job, sort_out_surprises, self);
}

void
tb_job_repair_if_suspect (TbJob *job, const TbWriter *writer)
{
  Repair *self;

  g_return_if_fail (job != NULL);
  g_return_if_fail (writer != NULL);

  self = tb_job_keep (job, g_new (Repair, 1), repair_free);
  *self = (Repair){ writer, .surprises = g_array_new (FALSE, FALSE, sizeof (TbPlace)) };
  tb_job_then (job, check_if_suspect, self);
}
