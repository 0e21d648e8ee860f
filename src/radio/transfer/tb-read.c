/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/transfer/tb-read.h"

#include <glib/gi18n.h>

#include "formats/tb-save.h"
#include "model/check/tb-diff.h"
#include "model/check/tb-oddities.h"
#include "model/tb-error.h"
#include "model/tb-shared-offset.h"
#include "radio/identity/tb-fingerprint.h"
#include "radio/identity/tb-identity.h"
#include "radio/identity/tb-same-radio.h"
#include "radio/live/tb-offset-loan.h"
#include "radio/tb-call.h"
#include "radio/tb-log.h"
#include "radio/tb-ping.h"
#include "radio/tb-radio-private.h"
#include "radio/transfer/tb-read-place.h"
#include "radio/transfer/tb-survey.h"

/* A poor link has a silence in every pass. The guard's sample must then do. */
#define MAX_CHECKS 2

typedef struct
{
  TbRadio *radio;
  TbCodeplug *into;
  TbSelection *scope;
  TbPlace last; /* to be read */
  gboolean met_silence;
  guint checks;

  /* For reading twice */
  TbCodeplug *second;
  TbCodeplug *third;
  GArray *disputed; /* of TbPlace */
} Pass;

static const TbRadioModel *
get_model (const Pass *self)
{
  return tb_radio_get_model (self->radio);
}

static void
pass_free (gpointer data)
{
  Pass *self = data;

  g_object_unref (self->into);
  tb_selection_free (self->scope);
  g_clear_object (&self->second);
  g_clear_object (&self->third);
  g_array_unref (self->disputed);
  g_free (self);
}

static Pass *
pass_new (TbJob *job, TbRadio *radio, TbCodeplug *into, const TbSelection *scope)
{
  Pass *self = tb_job_keep (job, g_new (Pass, 1), pass_free);

  *self = (Pass){ radio, g_object_ref (into), tb_selection_copy (scope),
                  .disputed = g_array_new (FALSE, FALSE, sizeof (TbPlace)) };
  return self;
}

/* TB_NOWHERE for a radio that does not tell them. */
static TbPlace
get_limits (const TbRadioModel *model)
{
  return TB_SETTING (tb_radio_model_get_setting_for (model, TB_PURPOSE_BAND_LIMITS));
}

static gboolean
is_always_read (const TbSetting *setting)
{
  return setting->read_only || setting->purpose == TB_PURPOSE_CALL_SIGN;
}

static gboolean
is_to_be_read (const Pass *self, TbPlace place)
{
  if (place.setting != NULL && is_always_read (place.setting))
    return TRUE;
  return tb_bank_lends_offset (get_model (self), place.bank)
         || tb_selection_has (self->scope, place);
}

/* A new array of the TbPlace that are to be read, or else of those that are not. */
static GArray *
list_places (const Pass *self, gboolean to_be_read)
{
  GArray *places = tb_radio_model_list_places (get_model (self));

  for (guint i = places->len; i-- > 0;)
    if (is_to_be_read (self, TB_PLACE_AT (places, i)) != to_be_read)
      g_array_remove_index (places, i);
  return places;
}

/* The limits and the lent offsets come first, since the channels are judged by them. */
static GArray *
list_in_reading_order (const Pass *self)
{
  const TbRadioModel *model = get_model (self);
  g_autoptr (GArray) all = list_places (self, TRUE);
  GArray *places = g_array_new (FALSE, FALSE, sizeof (TbPlace));
  TbPlace limits = get_limits (model);
  guint n_first = 0;

  if (limits.setting != NULL)
    g_array_insert_val (places, n_first++, limits);
  for (guint i = 0; i < all->len; i++)
    if (tb_bank_lends_offset (model, TB_PLACE_AT (all, i).bank))
      g_array_insert_val (places, n_first++, TB_PLACE_AT (all, i));
    else if (!tb_place_equal (TB_PLACE_AT (all, i), limits))
      g_array_append_val (places, TB_PLACE_AT (all, i));
  return places;
}

static void
take_what_connecting_saw (const Pass *self, GArray *places)
{
  TbCodeplug *seen = tb_identity_get_seen (tb_radio_get_identity (self->radio));

  for (guint i = places->len; i-- > 0;)
    {
      TbPlace place = TB_PLACE_AT (places, i);
      gboolean was_seen = tb_fingerprint_has_memory (seen, place)
                          && tb_codeplug_get_state (seen, place) == TB_STATE_UNDERSTOOD;

      if (was_seen)
        {
          tb_codeplug_assign_place (self->into, seen, place);
          g_array_remove_index (places, i);
        }
    }
}

static gboolean
was_answered (TbCodeplug *read, TbPlace place)
{
  if (place.setting != NULL && !place.setting->refused_when_empty)
    return tb_codeplug_get_value (read, place.setting) != NULL;
  return tb_codeplug_get_state (read, place) == TB_STATE_UNDERSTOOD;
}

/* A radio that began to refuse all but its name halfway would seem empty, but for this. */
static void
end_on_an_answer (TbJob *job, gpointer data)
{
  Pass *self = data;

  if (get_limits (get_model (self)).setting == NULL)
    tb_job_expect_answers (job, self->radio);
  else if (!was_answered (self->into, self->last))
    tb_job_read_place (job, self->radio, self->into, get_limits (get_model (self)),
                       TB_READ_DOUBT_EMPTY);
}

/* One garbled digit must not make it another radio. */
static void
confirm_serial_number (TbJob *job, gpointer data)
{
  Pass *self = data;
  TbCodeplug *seen = tb_identity_get_seen (tb_radio_get_identity (self->radio));
  TbPlace serial =
      TB_SETTING (tb_radio_model_get_setting_for (get_model (self), TB_PURPOSE_SERIAL_NUMBER));

  if (serial.setting != NULL && !tb_codeplug_same_at (seen, self->into, serial, TB_SAME_IN_RECORD))
    tb_job_read_place (job, self->radio, self->into, serial, TB_READ_DOUBT_EMPTY);
}

/* Errors from where a ratio could end the bank, right to its last slot, only say that it ends. */
static void
find_end_of_bank (TbCodeplug *codeplug, const TbBankSpec *spec, const TbRatio *ratios)
{
  TbBank *bank = tb_codeplug_get_bank (codeplug, spec);
  guint first_error = spec->radio_slots;
  guint end = spec->radio_slots;

  while (first_error > tb_bank_get_end (bank) && tb_bank_is_unknown (bank, first_error - 1))
    first_error--;
  for (const TbRatio *ratio = ratios; ratio->name != NULL; ratio++)
    if (ratio->slots[spec->side] >= first_error)
      end = MIN (end, ratio->slots[spec->side]);
  for (guint slot = end; slot < spec->radio_slots; slot++)
    tb_bank_set_unknown (bank, slot, FALSE);
}

static void
check_ratio (const Pass *self)
{
  const TbRatio *given = tb_codeplug_get_ratio (self->into);

  if (given == NULL || tb_codeplug_fits_ratio (self->into, given))
    return;
  tb_radio_notify (
      self->radio,
      _ ("The radio has channels in slots that a ratio of %s lacks, so that is not its ratio."),
      given->name);
  tb_codeplug_set_ratio (self->into, NULL);
}

static void
conclude_pass (TbJob *job, gpointer data)
{
  Pass *self = data;
  const TbRadioModel *model = get_model (self);
  const TbRatio *ratios = tb_radio_model_get_ratios (model);
  TbPlace limits = get_limits (model);
  g_autoptr (GArray) unread = list_places (self, FALSE);

  if (limits.setting != NULL && tb_codeplug_get_state (self->into, limits) == TB_STATE_EMPTY)
    tb_job_fail (job, tb_radio_error_locked ());
  for (const TbBankSpec *bank = model->banks; bank < model->banks + model->n_banks; bank++)
    if (tb_bank_spec_is_beside_memories (bank))
      tb_bank_set_carried (tb_codeplug_get_bank (self->into, bank),
                           is_to_be_read (self, TB_SLOT (bank, 0)));
    else if (bank->kind == TB_BANK_MEMORY && ratios != NULL)
      find_end_of_bank (self->into, bank, ratios);
  check_ratio (self);
  for (guint i = 0; i < unread->len; i++)
    tb_fingerprint_forget (self->into, TB_PLACE_AT (unread, i));
}

static void
settle_disputes (TbJob *job, gpointer data)
{
  Pass *self = data;

  for (guint i = 0; i < self->disputed->len; i++)
    {
      TbPlace place = TB_PLACE_AT (self->disputed, i);
      g_autofree char *name = tb_place_describe (place);
      gboolean came_twice =
          tb_codeplug_same_at (self->into, self->third, place, TB_SAME_IN_RECORD)
          || tb_codeplug_same_at (self->second, self->third, place, TB_SAME_IN_RECORD);

      if (!came_twice)
        tb_job_fail (job, g_error_new (TB_ERROR, TB_ERROR_GARBAGE,
                                       _ ("%s reads differently each time. Leave the radio’s knobs "
                                          "alone, check the cable, and try again."),
                                       name));
    }
  tb_codeplug_assign (self->into, self->third);
}

static void
compare_passes (TbJob *job, gpointer data)
{
  Pass *self = data;
  g_autoptr (GArray) places = tb_radio_model_list_places (get_model (self));

  for (guint i = 0; i < places->len; i++)
    if (!tb_codeplug_same_at (self->into, self->second, TB_PLACE_AT (places, i), TB_SAME_IN_RECORD))
      g_array_append_val (self->disputed, TB_PLACE_AT (places, i));
  self->third = tb_codeplug_copy (self->into);
  tb_job_read_places (job, self->radio, self->third, self->disputed, TB_READ_DOUBT_EMPTY,
                      TB_STAGE_CHECKING);
  tb_job_then (job, settle_disputes, self);
}

void
tb_job_read_all (TbJob *job, TbRadio *radio, TbCodeplug *into, const TbSelection *scope,
                 TbReadFlags flags, TbStage stage)
{
  Pass *self;
  g_autoptr (GArray) places = NULL;

  g_return_if_fail (job != NULL);
  g_return_if_fail (TB_IS_RADIO (radio));
  g_return_if_fail (TB_IS_CODEPLUG (into));

  self = pass_new (job, radio, into, scope);
  places = list_in_reading_order (self);
  /* Before a silence, connecting may have seen another radio. */
  if (flags & TB_READ_JUST_CONNECTED && tb_link_count_silences (tb_job_get_link (job)) == 0)
    take_what_connecting_saw (self, places);
  self->last = TB_PLACE_AT (places, places->len - 1);
  tb_job_read_places (job, radio, into, places, flags | TB_READ_WHOLE, stage);
  tb_job_then (job, end_on_an_answer, self);
  tb_job_then (job, confirm_serial_number, self);
  tb_job_then (job, conclude_pass, self);
  if (flags & TB_READ_TWICE)
    {
      self->second = tb_codeplug_new (tb_radio_get_model (radio));
      tb_job_read_all (job, radio, self->second, scope, flags & ~TB_READ_TWICE, TB_STAGE_CHECKING);
      tb_job_then (job, compare_passes, self);
    }
}

static void
guard_read (TbJob *job, gpointer data)
{
  Pass *self = data;

  self->met_silence = TRUE;
  tb_guard_by_sample (job, self->radio);
}

/* A sample cannot tell a near copy, of which the rest may have been read. */
static void
check_after_silence (TbJob *job, gpointer data)
{
  Pass *self = data;

  if (!self->met_silence || self->checks == MAX_CHECKS)
    {
      if (self->checks > 0)
        tb_job_expect_as_known (job, self->radio, self->into);
      return;
    }
  self->checks++;
  self->met_silence = FALSE;
  tb_job_expect (job, self->radio, (TbExpectation){ self->into });
  tb_job_then (job, check_after_silence, self);
}

static void
start_read (TbJob *job, gpointer data)
{
  tb_job_set_guard (job, guard_read, data);
}

void
tb_job_read_one_radio (TbJob *job, TbRadio *radio, TbCodeplug *into, const TbSelection *scope,
                       TbReadFlags flags)
{
  Pass *self;

  g_return_if_fail (job != NULL);
  g_return_if_fail (TB_IS_RADIO (radio));
  g_return_if_fail (TB_IS_CODEPLUG (into));

  self = pass_new (job, radio, into, scope);
  tb_job_then (job, start_read, self);
  tb_job_read_all (job, radio, into, scope, flags, TB_STAGE_READING);
  tb_job_then (job, check_after_silence, self);
}

static gboolean
is_outdated (TbCodeplug *contents, TbCodeplug *read)
{
  return contents != NULL && tb_fingerprint_differs (contents, read);
}

static void
remember (TbJob *job, gpointer data)
{
  Pass *self = data;
  TbRadio *radio = self->radio;
  g_autoptr (GArray) unread = list_places (self, FALSE);
  gboolean has_all_memories =
      unread->len == 0 || tb_place_get_group (TB_PLACE_AT (unread, 0)) != TB_GROUP_MEMORIES;

  if (unread->len == 0)
    tb_radio_set_contents (radio, self->into);
  else if (is_outdated (tb_radio_get_contents (radio), self->into))
    tb_radio_set_contents (radio, NULL);
  /* An offset that is still owed belongs to the radio that was recognised before. */
  if (!has_all_memories || tb_loans_are_open (tb_radio_get_loans (radio)))
    return;
  tb_identity_recognise_whole (tb_radio_get_identity (radio), self->into);
  tb_radio_emit_recognised (radio);
}

void
tb_radio_read_some_async (TbRadio *self, TbCodeplug *into, const TbSelection *scope,
                          TbReadFlags flags, GCancellable *cancellable,
                          GAsyncReadyCallback callback, gpointer user_data)
{
  TbJob *job;

  g_return_if_fail (TB_IS_RADIO (self));
  g_return_if_fail (TB_IS_CODEPLUG (into));

  job = tb_radio_begin (self, cancellable, callback, user_data);
  if (job == NULL)
    return;
  tb_job_read_one_radio (job, self, into, scope, flags);
  tb_job_then (job, remember, pass_new (job, self, into, scope));
  tb_job_run (job);
}

void
tb_radio_read_async (TbRadio *self, TbCodeplug *into, TbReadFlags flags, GCancellable *cancellable,
                     GAsyncReadyCallback callback, gpointer user_data)
{
  tb_radio_read_some_async (self, into, NULL, flags, cancellable, callback, user_data);
}

TbReport *
tb_read_make_warnings (TbCodeplug *contents)
{
  TbReport *report;

  g_return_val_if_fail (TB_IS_CODEPLUG (contents), NULL);

  report = tb_report_new ();
  tb_oddities_report (contents, TB_STATE_UNKNOWN, report);
  tb_oddities_report (contents, TB_STATE_RAW, report);
  return report;
}

const char *
tb_radio_take_speed_tip (TbRadio *self)
{
  const TbRadioModel *model = tb_radio_get_model (self);
  g_autofree char *folder = tb_log_dup_folder ();
  g_autofree char *mark = g_build_filename (folder, "speed-tip-given", NULL);
  g_autoptr (GBytes) nothing = g_bytes_new_static ("", 0);
  gboolean could_be_faster =
      tb_radio_get_speed (self) == model->speeds[0] && model->speed_advice != NULL;

  if (!could_be_faster || g_file_test (mark, G_FILE_TEST_EXISTS))
    return NULL;
  tb_save_private (mark, nothing, NULL);
  return _ (model->speed_advice);
}
