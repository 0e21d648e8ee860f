/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A write: look again at what will change, back up, write and read back, and check everything if
 * anything was amiss. */

#include <glib/gi18n.h>

#include "model/tb-error.h"
#include "radio/tb-radio-private.h"
#include "radio/transfer/tb-backups.h"
#include "radio/transfer/tb-read.h"
#include "radio/transfer/tb-write-private.h"

#define MAX_CHECKS 3

typedef struct
{
  TbJob *job;
  TbRadio *radio;
  TbOutcome *outcome;
  gboolean just_read;
  GArray *watched;    /* of TbPlace: what the plan depends on */
  GPtrArray *pending; /* of TbResult, in the order of writing */
  guint next;
  guint upsets; /* of the link, when the radio was last known whole */
  guint checks;
  TbCodeplug *found;
  gboolean settled; /* the radio's whole state is known again */
} Write;

static void
write_free (gpointer data)
{
  Write *self = data;

  tb_outcome_unref (self->outcome);
  g_array_unref (self->watched);
  g_ptr_array_unref (self->pending);
  g_clear_object (&self->found);
  g_free (self);
}

static gboolean
is_vfo (TbPlace place)
{
  return place.bank != NULL && place.bank->kind == TB_BANK_VFO;
}

static void
remember (Write *self)
{
  g_clear_object (&self->radio->contents);
  self->radio->contents = tb_codeplug_copy (self->outcome->actual);
}

/* Looking again */

static gboolean
has_changed (const Write *self, TbPlace place)
{
  const TbPlan *plan = self->outcome->plan;

  if (tb_diff_same_at (plan->current, self->outcome->actual, place))
    return FALSE;
  /* A VFO that is only watched for its offset may be tuned freely. */
  return !is_vfo (place) || !tb_diff_same_at (plan->current, plan->target, place)
         || tb_diff_fields (plan->current, self->outcome->actual, place) & TB_BIT (TB_FIELD_OFFSET);
}

static void
stop_if_changed (TbJob *job, gpointer data)
{
  Write *self = data;
  g_autoptr (GString) names = g_string_new (NULL);

  for (guint i = 0; i < self->watched->len; i++)
    if (has_changed (self, g_array_index (self->watched, TbPlace, i)))
      {
        g_autofree char *name = tb_place_describe (g_array_index (self->watched, TbPlace, i));

        g_string_append_printf (names, "%s%s", names->len > 0 ? ", " : "", name);
      }
  if (names->len == 0)
    return;
  remember (self);
  tb_job_fail (job,
               g_error_new (TB_ERROR, TB_ERROR_RADIO_CHANGED,
                            _ ("Changed on the radio since it was read: %s. Nothing was written."),
                            names->str));
}

static void
confirm_changes (TbJob *job, gpointer data)
{
  Write *self = data;

  for (guint i = 0; i < self->watched->len; i++)
    {
      TbPlace place = g_array_index (self->watched, TbPlace, i);

      if (!tb_diff_same_at (self->outcome->plan->current, self->outcome->actual, place))
        tb_job_read_place (job, self->radio, self->outcome->actual, place, TB_READ_DOUBT_EMPTY);
    }
  tb_job_then (job, stop_if_changed, self);
}

static void
look_at_next (TbJob *job, gpointer data)
{
  Write *self = data;

  tb_radio_emit_progress (self->radio, TB_STAGE_BACKING_UP, self->next, self->watched->len);
  if (self->next == self->watched->len)
    return;
  tb_job_read_place (job, self->radio, self->outcome->actual,
                     g_array_index (self->watched, TbPlace, self->next++), TB_READ_PLAIN);
  tb_job_then (job, look_at_next, self);
}

static void
look_again (TbJob *job, Write *self)
{
  const TbPlan *plan = self->outcome->plan;
  const TbBankSpec *vfos = tb_model_get_bank (self->radio->model, TB_BANK_VFO, 0);

  for (TbPlace at = TB_SLOT (vfos, 0); self->radio->model->offset_per_band && at.slot < vfos->slots;
       at.slot++)
    if (tb_diff_same_at (plan->current, plan->target, at))
      g_array_append_val (self->watched, at);

  for (guint i = 0; i < plan->changes->len; i++)
    {
      const TbChange *change = plan->changes->pdata[i];

      if (!self->just_read || change->kind != TB_CHANGE_ADDED)
        g_array_append_val (self->watched, change->place);
    }
  tb_job_then (job, look_at_next, self);
  tb_job_then (job, confirm_changes, self);
}

/* Backing up */

static void
on_backed_up (GObject *source, GAsyncResult *result, gpointer data)
{
  Write *self = data;
  GError *error = NULL;
  g_autofree char *path = tb_backup_save_finish (result, &error);

  if (path == NULL)
    tb_job_fail (self->job, error);
  else if (self->outcome->backup_path == NULL)
    self->outcome->backup_path = g_steal_pointer (&path);
  tb_job_run (self->job);
}

static void
back_up (TbJob *job, gpointer data)
{
  Write *self = data;

  tb_job_suspend (job);
  tb_backup_save_async (self->outcome->actual, self->outcome->plan->target, self->radio->port,
                        on_backed_up, self);
}

/* Writing */

static void check_if_suspect (TbJob *job, gpointer data);

static void
write_next (TbJob *job, gpointer data)
{
  Write *self = data;
  TbResult *result;

  tb_radio_emit_progress (self->radio, TB_STAGE_WRITING, self->next, self->pending->len);
  if (self->next == self->pending->len)
    return;
  result = self->pending->pdata[self->next++];
  if (!tb_outcome_is_done_at (self->outcome, result->place))
    tb_job_write_place (job, self->radio, self->outcome, result);
  tb_job_then (job, write_next, self);
}

/* VFOs come after their limits, and after the channels that their offsets would otherwise alter. */
static int
compare_vfos_last (gconstpointer a, gconstpointer b)
{
  return is_vfo ((*(TbResult *const *) a)->place) - is_vfo ((*(TbResult *const *) b)->place);
}

static void
write_pending (TbJob *job, gpointer data)
{
  Write *self = data;

  g_ptr_array_sort (self->pending, compare_vfos_last);
  self->next = 0;
  self->upsets = tb_link_get_upsets (tb_job_get_link (job));
  tb_job_then (job, write_next, self);
  tb_job_then (job, check_if_suspect, self);
}

/* Checking */

static gboolean
may_repair (const Write *self, TbPlace place)
{
  const char *value = place.setting != NULL
                          ? tb_codeplug_get_value (self->outcome->plan->target, place.setting)
                          : NULL;

  if (place.setting != NULL)
    return value != NULL && !place.setting->read_only
           && !tb_setting_is_dangerous (place.setting, value);
  return tb_codeplug_get_channel (self->outcome->plan->target, place) != NULL
         || (place.bank->kind != TB_BANK_CALL && !is_vfo (place));
}

static void
repair (TbJob *job, gpointer data)
{
  Write *self = data;
  TbOutcome *outcome = self->outcome;
  g_autoptr (GPtrArray) surprises = tb_diff (outcome->actual, self->found);

  tb_codeplug_assign (outcome->actual, self->found);
  outcome->suspect = FALSE;
  self->upsets = tb_link_get_upsets (tb_job_get_link (job));
  g_ptr_array_set_size (self->pending, 0);

  for (guint i = 0; i < surprises->len; i++)
    {
      TbPlace place = ((TbChange *) surprises->pdata[i])->place;

      if (may_repair (self, place) && !tb_outcome_is_done_at (outcome, place))
        {
          TbResult *result = tb_outcome_get_result (outcome, place);

          result->fate = TB_FATE_UNTOUCHED;
          g_ptr_array_add (self->pending, result);
        }
    }
  if (self->pending->len == 0 || self->checks == MAX_CHECKS)
    return;

  /* It may be no damage, but something that the user stored since the radio was read. */
  tb_job_then (job, back_up, self);
  tb_job_then (job, write_pending, self);
}

static void
check_if_suspect (TbJob *job, gpointer data)
{
  Write *self = data;
  const TbSetting *ratio = tb_model_find_setting (self->radio->model, "ratio");

  self->outcome->suspect |= self->upsets != tb_link_get_upsets (tb_job_get_link (job));
  if (!self->outcome->suspect)
    return;

  self->checks++;
  g_clear_object (&self->found);
  self->found = tb_codeplug_new (self->radio->model);
  if (ratio != NULL)
    tb_codeplug_assign_place (self->found, self->outcome->actual, TB_SETTING (ratio));
  tb_job_read_all (job, self->radio, self->found, TB_READ_DOUBT_EMPTY | TB_READ_EVERY_SPLIT,
                   TB_STAGE_CHECKING);
  tb_job_then (job, repair, self);
}

/* Ending */

/* A channel that only follows its band's offset is written when the VFO is. */
static void
credit_followers (TbOutcome *outcome)
{
  for (guint i = 0; i < outcome->results->len; i++)
    {
      TbResult *result = outcome->results->pdata[i];

      if (result->fate == TB_FATE_UNTOUCHED
          && tb_diff_same_at (outcome->actual, outcome->plan->target, result->place))
        result->fate = TB_FATE_WRITTEN;
    }
}

static void
conclude (TbJob *job, gpointer data)
{
  Write *self = data;
  TbOutcome *outcome = self->outcome;
  guint failures;

  credit_followers (outcome);
  self->settled = TRUE;
  remember (self);
  failures = outcome->results->len - tb_outcome_count (outcome, TB_FATE_WRITTEN)
             - tb_outcome_count (outcome, TB_FATE_REPAIRED);
  if (failures > 0)
    tb_job_fail (job, g_error_new (TB_ERROR, TB_ERROR_INCOMPLETE,
                                   ngettext ("The radio did not take %u change.",
                                             "The radio did not take %u changes.", failures),
                                   failures));
}

static void
tidy_up (const GError *error, gpointer data)
{
  Write *self = data;
  TbOutcome *outcome = self->outcome;

  if (outcome->backup_path == NULL)
    return;
  if (self->settled)
    {
      tb_journal_clear (self->radio->model, self->radio->port);
      return;
    }
  credit_followers (outcome);
  outcome->suspect |= tb_outcome_count (outcome, TB_FATE_UNCERTAIN) > 0
                      || self->upsets != tb_link_get_upsets (tb_job_get_link (self->job));
  g_clear_object (&self->radio->contents);
}

void
tb_radio_write_async (TbRadio *radio, TbOutcome *outcome, gboolean just_read,
                      GCancellable *cancellable, GAsyncReadyCallback callback, gpointer user_data)
{
  TbJob *job = tb_radio_begin (radio, cancellable, callback, user_data);
  Write *self;

  if (job == NULL)
    return;
  self = tb_job_keep (job, g_new0 (Write, 1), write_free);
  self->job = job;
  self->radio = radio;
  self->outcome = tb_outcome_ref (outcome);
  self->just_read = just_read;
  self->upsets = tb_link_get_upsets (radio->link);
  self->watched = g_array_new (FALSE, FALSE, sizeof (TbPlace));
  self->pending = g_ptr_array_new ();
  g_ptr_array_extend (self->pending, outcome->results, NULL, NULL);

  look_again (job, self);
  tb_job_then (job, back_up, self);
  tb_job_then (job, write_pending, self);
  tb_job_then (job, conclude, self);
  tb_job_finally (job, tidy_up, self);
  tb_job_run (job);
}
