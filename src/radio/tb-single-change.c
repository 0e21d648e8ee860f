/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Changes that are made one at a time, outside any plan. */

#include <glib/gi18n.h>

#include "model/tb-error.h"
#include "platform/tb-serial-stream.h"
#include "protocol/dialects/tb-common-commands.h"
#include "protocol/tb-setting-commands.h"
#include "radio/identity/tb-identity.h"
#include "radio/tb-call.h"
#include "radio/tb-radio-private.h"
#include "radio/transfer/tb-shared-line.h"
#include "radio/transfer/tb-write.h"

typedef struct
{
  TbRadio *radio;
  const TbSetting *setting;
  const char *value;
} Change;

static void
remember (const Change *self)
{
  tb_codeplug_set_value (tb_identity_get_seen (tb_radio_get_identity (self->radio)), self->setting,
                         self->value);
  tb_radio_remember (self->radio);
  if (tb_radio_get_contents (self->radio) != NULL)
    tb_codeplug_set_value (tb_radio_get_contents (self->radio), self->setting, self->value);
}

static void
on_read_back (TbJob *job, const TbReply *reply, gpointer data)
{
  Change *self = data;
  g_autofree char *value =
      reply->kind == TB_REPLY_DATA ? tb_setting_parse_reply (self->setting, reply->data) : NULL;
  g_autofree char *label = tb_setting_dup_label (self->setting);

  if (g_strcmp0 (value, self->value) != 0)
    tb_job_fail (job, g_error_new (TB_ERROR, TB_ERROR_REFUSED,
                                   _ ("The radio did not take the setting “%s”."), label));
  else
    remember (self);
}

static void
read_back (TbJob *job, Change *self, TbReplyFunc on_reply)
{
  tb_job_ask (job, tb_command_add_flags (tb_setting_query (self->setting), TB_COMMAND_PROBE),
              on_reply, self);
}

static gboolean
set_port_speed (GIOStream *stream, guint speed)
{
  return TB_IS_SERIAL_STREAM (stream)
         && tb_serial_stream_set_speed (TB_SERIAL_STREAM (stream), speed);
}

/* Nobody knows whether a radio takes up its new port speed at once, or when it next starts. */
static void
on_read_at_old_speed (TbJob *job, const TbReply *reply, gpointer data)
{
  Change *self = data;
  GIOStream *stream = tb_link_get_stream (tb_job_get_link (job));
  g_autoptr (TbValue) choice = tb_value_new (self->setting, self->value);
  guint speed = tb_radio_get_model (self->radio)->speeds[choice->number];

  if (reply->kind == TB_REPLY_DATA || !set_port_speed (stream, speed))
    {
      on_read_back (job, reply, self);
      return;
    }
  tb_radio_set_speed (self->radio, speed);
  read_back (job, self, NULL);
  read_back (job, self, on_read_back);
}

void
tb_radio_set_async (TbRadio *radio, const TbSetting *setting, const char *value,
                    GAsyncReadyCallback callback, gpointer user_data)
{
  TbJob *job;
  g_autofree char *text = NULL;
  Change *self;

  g_return_if_fail (TB_IS_RADIO (radio));
  g_return_if_fail (setting != NULL);

  job = tb_radio_begin (radio, NULL, callback, user_data);
  if (job == NULL)
    return;
  self = tb_job_keep (job, g_new (Change, 1), g_free);
  *self = (Change){ radio, setting, tb_job_keep (job, g_strdup (value), g_free) };

  /* Switching such a setting off is safe in any radio, and that one may refuse all questions. */
  if (tb_setting_is_dangerous (setting, value))
    tb_job_run_guard (job);
  text = tb_setting_encode (tb_radio_get_model (radio), setting, value, FALSE);
  /* The reply proves nothing: CH 1 can be refused and still act. */
  if (setting->column > 0)
    tb_job_write_column (job, setting, text);
  else
    tb_job_ask (job, tb_command_add_flags (tb_setting_write (setting, text), TB_COMMAND_PROBE),
                NULL, NULL);
  read_back (job, self,
             setting->purpose == TB_PURPOSE_PORT_SPEED ? on_read_at_old_speed : on_read_back);
  tb_job_run (job);
}

static void
on_clock_set (TbJob *job, const TbReply *reply, gpointer data)
{
  if (reply->kind != TB_REPLY_DATA)
    tb_job_fail (job, g_error_new_literal (TB_ERROR, TB_ERROR_REFUSED,
                                           _ ("The radio did not take the date and time.")));
}

void
tb_radio_set_clock_async (TbRadio *self, GDateTime *now, GAsyncReadyCallback callback,
                          gpointer user_data)
{
  TbJob *job;

  g_return_if_fail (TB_IS_RADIO (self));

  job = tb_radio_begin (self, NULL, callback, user_data);
  if (job == NULL)
    return;
  tb_job_ask (job, tb_command_new_set_time (now), on_clock_set, NULL);
  tb_job_ask (job, tb_command_new_set_date (now), on_clock_set, NULL);
  tb_job_run (job);
}
