/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/tb-tnc.h"

#include "model/tb-error.h"
#include "radio/tb-radio-private.h"

#include <glib/gi18n.h>

/* The TNC takes two seconds to restart. */
#define RESTART_TIMEOUTS 2

typedef struct
{
  TbRadio *radio;
  TbTncMode mode;
  guint speed;
} Switch;

const char *const tb_tnc_mode_names[] = { "off", "control", "aprs", "packet", NULL };

/* What the TNC command says for each mode. */
static const char *const codes[] = { "0", "2", "1", "2" };

const char *
tb_tnc_mode_get_label (TbTncMode mode)
{
  static const char *const labels[] = { N_ ("Off"), N_ ("Radio control"), "APRS", N_ ("Packet"),
                                        N_ ("Unknown") };

  return _ (labels[mode]);
}

TbTncMode
tb_radio_get_tnc_mode (TbRadio *self)
{
  return self->return_port ? TB_TNC_PACKET : self->tnc_mode;
}

gboolean
tb_radio_is_port_lent (TbRadio *self)
{
  return self->port_lent;
}

static void
on_accepted (TbJob *job, const TbReply *reply, gpointer data)
{
  if (reply->kind != TB_REPLY_DATA && reply->kind != TB_REPLY_PROMPT)
    tb_job_fail (job, g_error_new_literal (TB_ERROR, TB_ERROR_REFUSED,
                                           _ ("The radio’s TNC did not take the command. Only a "
                                              "TM-D700 has one, and not in repeater mode.")));
}

static void
on_mode (TbJob *job, const TbReply *reply, gpointer data)
{
  Switch *self = data;

  self->radio->tnc_mode = TB_TNC_UNKNOWN;
  for (TbTncMode mode = TB_TNC_OFF; mode <= TB_TNC_APRS; mode++)
    if (reply->kind == TB_REPLY_DATA && g_str_equal (reply->data, codes[mode]))
      self->radio->tnc_mode = mode;
  on_accepted (job, reply, NULL);
}

static void
on_aprs_speed (TbJob *job, const TbReply *reply, gpointer data)
{
  Switch *self = data;

  on_accepted (job, reply, NULL);
  if (reply->kind == TB_REPLY_DATA && self->radio->contents != NULL)
    tb_codeplug_store (self->radio->contents, "aprs-speed", self->speed == 9600 ? "1" : "0");
}

static void
mark_lent (TbJob *job, gpointer radio)
{
  TB_RADIO (radio)->port_lent = TB_RADIO (radio)->return_port = TRUE;
}

static void
lend_port (TbJob *job, gpointer data)
{
  Switch *self = data;
  g_autofree char *speed = g_strdup_printf ("HB %u", self->speed);

  tb_radio_emit_closing (self->radio);
  tb_job_give_port (job);
  tb_job_then (job, mark_lent, self->radio);
  if (self->speed == 0)
    return;
  /* It may come back in converse mode, where the command would go on the air. */
  tb_job_ask (job, tb_command_new_raw (TB_SAFE_OPENING, NULL), on_accepted, NULL);
  tb_job_pause (job, self->radio->timeout_ms / 10);
  tb_job_ask (job, tb_command_new_raw (speed, NULL), on_accepted, NULL);
}

static void
change_mode (TbJob *job, gpointer data)
{
  Switch *self = data;
  TbRadio *radio = self->radio;

  radio->return_port = FALSE;
  if (radio->tnc_mode == TB_TNC_UNKNOWN || !g_str_equal (codes[radio->tnc_mode], codes[self->mode]))
    {
      tb_job_ask (job, tb_command_new ("TNC", NULL, codes[self->mode]), on_mode, self);
      if (self->mode != TB_TNC_OFF)
        tb_job_pause (job, RESTART_TIMEOUTS * radio->timeout_ms);
    }
  if (self->mode == TB_TNC_APRS && self->speed != 0)
    tb_job_ask (job, tb_command_new ("PKSA", NULL, self->speed == 9600 ? "1" : "0"), on_aprs_speed,
                self);
  if (self->mode == TB_TNC_PACKET)
    tb_job_then (job, lend_port, self);
}

void
tb_radio_set_tnc_async (TbRadio *radio, TbTncMode mode, guint speed, GAsyncReadyCallback callback,
                        gpointer user_data)
{
  TbJob *job = tb_radio_begin (radio, NULL, callback, user_data);
  Switch change = { radio, mode, speed };
  Switch *self;

  if (job == NULL)
    return;
  self = tb_job_keep (job, g_memdup2 (&change, sizeof change), g_free);
  tb_job_ask (job, tb_command_new ("TNC", NULL, NULL), on_mode, self);
  if (mode != TB_TNC_UNKNOWN)
    tb_job_then (job, change_mode, self);
  tb_job_run (job);
}
