/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/tb-arming.h"

#include <glib/gi18n.h>

#include "model/tb-error.h"
#include "radio/tb-call.h"
#include "radio/transfer/tb-read-place.h"
#include "radio/transfer/tb-write.h"

static gboolean
describes_sender (const TbSetting *setting)
{
  return setting->purpose == TB_PURPOSE_CALL_SIGN || setting->purpose == TB_PURPOSE_GPS
         || setting->type == TB_SETTING_POSITION;
}

/* No command is known to tell which of its positions a radio uses, so all of them count. */
static GPtrArray *
list_settings (TbCodeplug *sender)
{
  const GPtrArray *all = tb_radio_model_get_settings (tb_codeplug_get_model (sender));
  GPtrArray *settings = g_ptr_array_new ();

  for (guint i = 0; i < all->len; i++)
    {
      const TbSetting *setting = all->pdata[i];

      if (describes_sender (setting))
        g_ptr_array_add (settings, all->pdata[i]);
    }
  return settings;
}

/* Reading */

typedef struct
{
  TbRadio *radio;
  TbCodeplug *sender;
  GPtrArray *settings;
  guint refused_parts;
} Reading;

static void
reading_free (gpointer data)
{
  Reading *self = data;

  g_object_unref (self->sender);
  g_ptr_array_unref (self->settings);
  g_free (self);
}

static void
remember (TbJob *job, gpointer data)
{
  Reading *self = data;

  for (guint i = 0; tb_radio_get_contents (self->radio) != NULL && i < self->settings->len; i++)
    if (tb_codeplug_get_value (self->sender, self->settings->pdata[i]) != NULL)
      tb_codeplug_assign_place (tb_radio_get_contents (self->radio), self->sender,
                                TB_SETTING (self->settings->pdata[i]));
}

void
tb_radio_read_sender_async (TbRadio *radio, TbCodeplug *sender, GAsyncReadyCallback callback,
                            gpointer user_data)
{
  TbJob *job;
  Reading *self;

  g_return_if_fail (TB_IS_RADIO (radio) && TB_IS_CODEPLUG (sender));

  job = tb_radio_begin (radio, NULL, callback, user_data);
  if (job == NULL)
    return;
  self = tb_job_keep (job, g_new (Reading, 1), reading_free);
  *self = (Reading){ radio, g_object_ref (sender), list_settings (sender) };
  for (guint i = 0; i < self->settings->len; i++)
    tb_job_question_place (job, radio, sender, TB_SETTING (self->settings->pdata[i]), TB_READ_PLAIN,
                           &self->refused_parts);
  tb_job_then (job, remember, self);
  tb_job_run (job);
}

/* Writing */

static void
on_written (GObject *radio, GAsyncResult *result, gpointer data)
{
  g_autoptr (GTask) task = data;
  GError *error = NULL;

  if (tb_radio_finish (TB_RADIO (radio), result, &error))
    g_task_return_boolean (task, TRUE);
  else
    g_task_return_error (task, error);
}

static void
write_pending (TbRadio *radio, GTask *task)
{
  g_autoptr (TbPlan) plan =
      tb_plan_new (tb_radio_get_contents (radio), g_task_get_task_data (task), FALSE);
  g_autoptr (TbOutcome) outcome = tb_outcome_new (plan);
  const TbNote *obstacle = plan->blocked->len > 0 ? plan->blocked->pdata[0] : NULL;
  g_autofree char *place = obstacle != NULL ? tb_place_describe (obstacle->place) : NULL;

  if (obstacle != NULL)
    g_task_return_new_error (task, TB_ERROR, TB_ERROR_BAD_VALUE, _ ("%s: %s"), place,
                             obstacle->message);
  else
    tb_radio_write_async (radio, outcome, FALSE, g_task_get_cancellable (task), on_written,
                          g_object_ref (task));
}

static void
on_read_for_backup (GObject *radio, GAsyncResult *result, gpointer data)
{
  g_autoptr (GTask) task = data;
  GError *error = NULL;

  if (tb_radio_finish (TB_RADIO (radio), result, &error))
    write_pending (TB_RADIO (radio), task);
  else
    g_task_return_error (task, error);
}

void
tb_radio_write_sender_async (TbRadio *radio, TbCodeplug *pending, GCancellable *cancellable,
                             GAsyncReadyCallback callback, gpointer user_data)
{
  g_autoptr (GTask) task = NULL;
  g_autoptr (TbCodeplug) whole = NULL;

  g_return_if_fail (TB_IS_RADIO (radio) && TB_IS_CODEPLUG (pending));

  task = g_task_new (radio, cancellable, callback, user_data);
  g_task_set_task_data (task, g_object_ref (pending), g_object_unref);
  if (tb_radio_get_contents (radio) != NULL)
    {
      write_pending (radio, task);
      return;
    }
  whole = tb_codeplug_new (tb_radio_get_model (radio));
  tb_radio_read_async (radio, whole, TB_READ_DOUBT_EMPTY, cancellable, on_read_for_backup,
                       g_steal_pointer (&task));
}

/* Comparing and describing */

TbCodeplug *
tb_sender_find_pending (TbCodeplug *held, TbCodeplug *document)
{
  const TbRadioModel *model;
  g_autoptr (GPtrArray) settings = NULL;
  g_autoptr (TbCodeplug) pending = NULL;
  gboolean any = FALSE;

  g_return_val_if_fail (TB_IS_CODEPLUG (held), NULL);
  g_return_val_if_fail (TB_IS_CODEPLUG (document), NULL);

  model = tb_codeplug_get_model (held);
  settings = list_settings (held);
  pending = tb_codeplug_new (model);
  for (guint i = 0; i < model->n_banks; i++)
    tb_bank_set_carried (tb_codeplug_get_bank (pending, &model->banks[i]), FALSE);
  for (guint i = 0; i < settings->len; i++)
    {
      const TbSetting *setting = settings->pdata[i];
      const char *wanted = tb_codeplug_lookup (document, setting->key);

      if (wanted == NULL || g_strcmp0 (wanted, tb_codeplug_get_value (held, setting)) == 0)
        continue;
      tb_codeplug_set_value (pending, setting, wanted);
      any = TRUE;
    }
  return any ? g_steal_pointer (&pending) : NULL;
}

static void
add_line (GStrvBuilder *lines, TbCodeplug *sender, const TbSetting *setting)
{
  const char *value = tb_codeplug_get_value (sender, setting);
  g_autofree char *label = tb_setting_dup_label (setting);
  g_autofree char *shown = value != NULL ? tb_setting_format (setting, value)
                                         : g_strdup (_ ("The radio did not tell this setting"));
  g_autofree char *line = g_strdup_printf (_ ("%s: %s"), label, *shown != '\0' ? shown : "—");

  g_strv_builder_add (lines, line);
}

/* The call sign and the first position are shown whatever they are. */
static gboolean
is_worth_showing (TbCodeplug *held, const TbSetting *setting)
{
  const char *value = tb_codeplug_get_value (held, setting);
  gboolean is_used = value != NULL && value[strspn (value, "0")] != '\0';

  return is_used || (setting->index == 0 && setting->purpose != TB_PURPOSE_GPS);
}

GStrv
tb_sender_describe_held (TbCodeplug *held)
{
  g_autoptr (GPtrArray) settings = NULL;
  g_autoptr (GStrvBuilder) lines = NULL;

  g_return_val_if_fail (TB_IS_CODEPLUG (held), NULL);

  settings = list_settings (held);
  lines = g_strv_builder_new ();
  for (guint i = 0; i < settings->len; i++)
    if (is_worth_showing (held, settings->pdata[i]))
      add_line (lines, held, settings->pdata[i]);
  return g_strv_builder_end (lines);
}

GStrv
tb_sender_describe_pending (TbCodeplug *pending)
{
  g_autoptr (GPtrArray) settings = NULL;
  g_autoptr (GStrvBuilder) lines = NULL;

  g_return_val_if_fail (TB_IS_CODEPLUG (pending), NULL);

  settings = list_settings (pending);
  lines = g_strv_builder_new ();
  for (guint i = 0; i < settings->len; i++)
    if (tb_codeplug_get_value (pending, settings->pdata[i]) != NULL)
      add_line (lines, pending, settings->pdata[i]);
  return g_strv_builder_end (lines);
}
