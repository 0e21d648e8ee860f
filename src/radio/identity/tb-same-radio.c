/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/identity/tb-same-radio.h"

#include <glib/gi18n.h>

#include "model/tb-error.h"
#include "model/tb-shared-offset.h"
#include "radio/identity/tb-fingerprint.h"
#include "radio/identity/tb-identity.h"
#include "radio/transfer/tb-survey.h"

#define MAX_NAMED 5

typedef struct
{
  TbRadio *radio;
  TbExpectation expectation;
  TbCodeplug *found;
  GArray *places; /* that are still in doubt */
} Check;

static void
check_free (gpointer data)
{
  Check *self = data;

  g_object_unref (self->expectation.expected);
  g_object_unref (self->found);
  g_array_unref (self->places);
  g_free (self);
}

static gboolean
lends_offset (const Check *self, TbPlace place)
{
  return tb_bank_lends_offset (tb_codeplug_get_model (self->found), place.bank);
}

static gboolean
is_surprise (const Check *self, TbPlace place)
{
  const TbExpectation *expectation = &self->expectation;
  gboolean differs = tb_fingerprint_differs_at (expectation->expected, self->found, place);

  /* Another radio may have none to tell. */
  if (place.setting != NULL && place.setting->purpose == TB_PURPOSE_SERIAL_NUMBER)
    return !tb_codeplug_same_at (expectation->expected, self->found, place, TB_SAME_IN_RECORD);
  if (lends_offset (self, place) && tb_fingerprint_knows (self->found, place))
    differs = tb_shared_offset_get (expectation->expected, place)
              != tb_shared_offset_get (self->found, place);
  return differs
         && (expectation->excuse == NULL
             || !expectation->excuse (self->found, place, expectation->data));
}

static void
keep_surprises (Check *self)
{
  for (guint i = self->places->len; i-- > 0;)
    if (!is_surprise (self, TB_PLACE_AT (self->places, i)))
      g_array_remove_index (self->places, i);
}

/* One garbled digit, or one false N, must not pass for another radio. */
static void
read_surprises_again (TbJob *job, gpointer data)
{
  Check *self = data;

  keep_surprises (self);
  if (self->places->len > 0)
    tb_job_read_places (job, self->radio, self->found, self->places, TB_READ_DOUBT_EMPTY,
                        TB_STAGE_UNSHOWN);
}

void
tb_job_fail_for_other_radio (TbJob *job, const char *evidence)
{
  GError *error;

  g_return_if_fail (job != NULL);
  g_return_if_fail (evidence != NULL);

  error = g_error_new (
      TB_ERROR, TB_ERROR_OTHER_RADIO,
      _ ("This may not be the same radio any more, so Twinband has stopped. It differs in: %s. "
         "Check which radio the cable is in, then connect again."),
      evidence);
  tb_link_abandon (tb_job_get_link (job), error);
  tb_job_fail (job, error);
}

static void
fail_unless_empty (TbJob *job, GArray *differences)
{
  g_autoptr (GString) names = g_string_new (NULL);

  for (guint i = 0; i < MIN (differences->len, MAX_NAMED); i++)
    {
      g_autofree char *name = tb_place_describe (TB_PLACE_AT (differences, i));

      g_string_append_printf (names, "%s%s", i > 0 ? ", " : "", name);
    }
  if (names->len > 0)
    tb_job_fail_for_other_radio (job, names->str);
}

static void
fail_if_surprised (TbJob *job, gpointer data)
{
  Check *self = data;

  keep_surprises (self);
  fail_unless_empty (job, self->places);
}

/* Which the guard has read again after each silence. */
static gboolean
has_serial_number (TbRadio *radio)
{
  return tb_fingerprint_get_serial_number (tb_identity_get_seen (tb_radio_get_identity (radio)))
         != NULL;
}

void
tb_job_expect_as_known (TbJob *job, TbRadio *radio, TbCodeplug *contents)
{
  TbIdentity *identity;
  TbKnownRadio *known;
  g_autoptr (TbCodeplug) expected = NULL;
  g_autoptr (GArray) places = NULL;

  g_return_if_fail (job != NULL);
  g_return_if_fail (TB_IS_RADIO (radio));
  g_return_if_fail (TB_IS_CODEPLUG (contents));

  identity = tb_radio_get_identity (radio);
  known = tb_identity_get_radio (identity);
  expected = tb_codeplug_copy (tb_identity_get_seen (identity));
  places = tb_radio_model_list_places (known->model);
  if (has_serial_number (radio))
    return;
  if (!tb_known_radio_was_doubted (known))
    {
      tb_codeplug_assign (expected, known->fingerprint);
      tb_fingerprint_update (expected, tb_identity_get_seen (identity));
    }
  for (guint i = places->len; i-- > 0;)
    if (!tb_fingerprint_differs_at (expected, contents, TB_PLACE_AT (places, i)))
      g_array_remove_index (places, i);
  if (places->len > 0)
    tb_known_radio_note_doubt (known);
  fail_unless_empty (job, places);
}

static GArray *
list_places (TbRadio *radio, const TbExpectation *expectation)
{
  GArray *sample;

  if (expectation->places != NULL)
    return g_array_ref (expectation->places);
  if (!has_serial_number (radio))
    return tb_radio_model_list_places (tb_radio_get_model (radio));
  sample = g_array_new (FALSE, FALSE, sizeof (TbPlace));
  tb_identity_pick_sample (tb_radio_get_identity (radio), sample);
  return sample;
}

void
tb_job_expect (TbJob *job, TbRadio *radio, TbExpectation expectation)
{
  Check *self;
  gboolean whole;
  g_autoptr (GArray) places = NULL;

  g_return_if_fail (job != NULL);
  g_return_if_fail (TB_IS_RADIO (radio));

  self = tb_job_keep (job, g_new (Check, 1), check_free);
  whole = expectation.places == NULL && !has_serial_number (radio);
  places = list_places (radio, &expectation);
  *self = (Check){ radio, expectation, tb_codeplug_copy (expectation.expected),
                   g_array_new (FALSE, FALSE, sizeof (TbPlace)) };
  g_object_ref (expectation.expected);
  for (guint i = 0; i < places->len; i++)
    {
      TbPlace place = TB_PLACE_AT (places, i);
      gboolean is_evidence = tb_place_tells_radios_apart (place) || lends_offset (self, place);

      if (tb_fingerprint_knows (expectation.expected, place) && is_evidence)
        g_array_append_val (self->places, place);
    }

  tb_job_read_places (job, radio, self->found, self->places,
                      whole ? TB_READ_DOUBT_EMPTY : TB_READ_PLAIN,
                      whole ? TB_STAGE_CHECKING : TB_STAGE_UNSHOWN);
  tb_job_then (job, read_surprises_again, self);
  tb_job_then (job, fail_if_surprised, self);
}

void
tb_guard_by_sample (TbJob *job, gpointer radio)
{
  TbIdentity *identity;
  g_autoptr (GArray) places = NULL;

  g_return_if_fail (job != NULL);

  identity = tb_radio_get_identity (radio);
  places = g_array_new (FALSE, FALSE, sizeof (TbPlace));
  tb_identity_pick_sample (identity, places);
  tb_job_expect (job, radio, (TbExpectation){ tb_identity_get_seen (identity), places });
}
