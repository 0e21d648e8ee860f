/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Before a write: is the radio still what the plan was made from? */

#include "radio/transfer/tb-write-private.h"

#include <glib/gi18n.h>

#include "model/tb-error.h"
#include "model/tb-shared-offset.h"
#include "radio/identity/tb-fingerprint.h"
#include "radio/identity/tb-identity.h"
#include "radio/identity/tb-same-radio.h"
#include "radio/tb-radio-private.h"
#include "radio/transfer/tb-survey.h"
#include "radio/transfer/tb-vfo-mode.h"

typedef struct
{
  TbRadio *radio;
  const TbPlan *plan;
  TbCodeplug *actual;
  GArray *watched; /* of TbPlace */
} Look;

static GArray *
new_places (TbJob *job)
{
  return tb_job_keep (job, g_array_new (FALSE, FALSE, sizeof (TbPlace)),
                      (GDestroyNotify) g_array_unref);
}

static gboolean
was_refused (TbCodeplug *codeplug, TbPlace place)
{
  return place.setting != NULL && tb_codeplug_get_value (codeplug, place.setting) == NULL;
}

static gboolean
has_changed (const Look *self, TbPlace place)
{
  const TbPlan *plan = self->plan;
  gboolean is_only_lender;

  if (tb_codeplug_get_state (self->actual, place) == TB_STATE_UNKNOWN)
    return tb_codeplug_get_state (plan->current, place) != TB_STATE_UNKNOWN;
  if (was_refused (plan->current, place) || was_refused (self->actual, place))
    return FALSE;
  is_only_lender = tb_bank_lends_offset (tb_radio_get_model (self->radio), place.bank)
                   && tb_codeplug_same_at (plan->current, plan->target, place, TB_SAME_IN_RECORD);
  /* A VFO that is only watched for its offset may be tuned freely. */
  if (is_only_lender)
    return tb_shared_offset_get (plan->current, place)
           != tb_shared_offset_get (self->actual, place);
  return !tb_codeplug_same_at (plan->current, self->actual, place, TB_SAME_IN_RECORD);
}

static void
stop_if_changed (TbJob *job, gpointer data)
{
  Look *self = data;
  g_autoptr (GString) names = g_string_new (NULL);

  for (guint i = 0; i < self->watched->len; i++)
    {
      TbPlace place = TB_PLACE_AT (self->watched, i);
      g_autofree char *name = has_changed (self, place) ? tb_place_describe (place) : NULL;

      if (name != NULL)
        g_string_append_printf (names, "%s%s", names->len > 0 ? ", " : "", name);
      else if (was_refused (self->actual, place))
        tb_codeplug_assign_place (self->actual, self->plan->current, place);
    }
  if (names->len == 0)
    return;
  /* It may even be another radio, so none of the earlier read can be kept. */
  tb_radio_set_contents (self->radio, NULL);
  tb_job_fail (job,
               g_error_new (TB_ERROR, TB_ERROR_RADIO_CHANGED,
                            _ ("Changed on the radio since it was read: %s. Nothing was written."),
                            names->str));
}

/* One garbled digit must neither stop the write nor enter the backup. */
static void
confirm_changes (TbJob *job, gpointer data)
{
  Look *self = data;
  GArray *changed = new_places (job);

  for (guint i = 0; i < self->watched->len; i++)
    {
      TbPlace place = TB_PLACE_AT (self->watched, i);
      gboolean record_differs =
          place.bank != NULL
          && !tb_codeplug_same_at (self->plan->current, self->actual, place, TB_SAME_IN_RECORD);

      if (has_changed (self, place) || record_differs)
        g_array_append_val (changed, place);
    }
  tb_job_read_places (job, self->radio, self->actual, changed, TB_READ_DOUBT_EMPTY,
                      TB_STAGE_BACKING_UP);
}

static gboolean
was_refused_for_mode (const Look *self, TbPlace place)
{
  return was_refused (self->actual, place) && place.setting->needs_vfo_mode;
}

static GArray *
list_kept_from_us (TbJob *job, const Look *self)
{
  GArray *places = new_places (job);

  for (guint i = 0; i < self->watched->len; i++)
    if (was_refused_for_mode (self, TB_PLACE_AT (self->watched, i)))
      g_array_append_val (places, TB_PLACE_AT (self->watched, i));
  return places;
}

static void
read_kept_from_us (TbJob *job, gpointer data)
{
  Look *self = data;

  tb_job_read_places (job, self->radio, self->actual, list_kept_from_us (job, self),
                      TB_READ_DOUBT_EMPTY, TB_STAGE_BACKING_UP);
}

/* What will be replaced belongs in the backup, even if it takes VFO mode to read it. */
static void
try_vfo_mode (TbJob *job, gpointer data)
{
  const Look *self = data;

  if (list_kept_from_us (job, self)->len > 0)
    tb_job_in_vfo_mode (job, tb_radio_get_model (self->radio), read_kept_from_us, data);
}

static gboolean
is_unread_channel (const Look *self, TbPlace place)
{
  return place.bank != NULL && !tb_fingerprint_knows (self->plan->current, place);
}

/* The places that tell this radio from another. The plan may not have needed to read them. */
static void
watch_sample (TbJob *job, Look *self)
{
  TbIdentity *identity = tb_radio_get_identity (self->radio);
  GArray *unread = new_places (job);

  tb_identity_pick_sample (identity, self->watched);
  for (guint i = self->watched->len; i-- > 0;)
    if (is_unread_channel (self, TB_PLACE_AT (self->watched, i)))
      {
        tb_places_add (unread, TB_PLACE_AT (self->watched, i));
        g_array_remove_index (self->watched, i);
      }
  if (unread->len > 0)
    tb_job_expect (job, self->radio, (TbExpectation){ tb_identity_get_seen (identity), unread });
}

void
tb_job_look_again (TbJob *job, const TbWriter *writer, gboolean just_read)
{
  const TbPlan *plan;
  const TbBankSpec *vfos;
  Look *self;

  g_return_if_fail (job != NULL);
  g_return_if_fail (writer != NULL);

  plan = writer->outcome->plan;
  vfos = tb_radio_model_get_bank (tb_radio_get_model (writer->radio), TB_BANK_VFO, 0);
  self = tb_job_keep (job, g_new (Look, 1), g_free);
  *self = (Look){ writer->radio, plan, writer->outcome->actual, new_places (job) };
  for (TbPlace at = TB_SLOT (vfos, 0);
       tb_bank_lends_offset (tb_radio_get_model (writer->radio), vfos) && at.slot < vfos->slots;
       at.slot++)
    if (tb_codeplug_same_at (plan->current, plan->target, at, TB_SAME_IN_RECORD))
      g_array_append_val (self->watched, at);
  for (guint i = 0; i < plan->changes->len; i++)
    {
      const TbChange *change = plan->changes->pdata[i];

      if (!just_read || change->kind != TB_CHANGE_ADDED || change->place.setting != NULL)
        g_array_append_val (self->watched, change->place);
    }
  watch_sample (job, self);

  tb_job_read_places (job, self->radio, self->actual, self->watched, TB_READ_PLAIN,
                      TB_STAGE_BACKING_UP);
  tb_job_then (job, try_vfo_mode, self);
  tb_job_then (job, confirm_changes, self);
  tb_job_then (job, stop_if_changed, self);
}
