/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/tnc/tb-tnc.h"

#include "model/tb-error.h"
#include "protocol/dialects/tb-tnc-commands.h"
#include "radio/tb-call.h"
#include "radio/tb-radio-private.h"
#include "radio/tnc/tb-handover.h"

#include <glib/gi18n.h>

#define MAX_SPEED_TRIES 4

/* What is known of a radio's TNC. */
typedef struct
{
  TbTncMode mode;
  guint speed; /* on the air; 0 if it has not told it */
  gboolean ended_kiss;
  gboolean owes_kiss; /* it was asked for, on this connection or one that was lost */
} Tnc;

static G_DEFINE_QUARK (TbTnc, tnc);

static Tnc *
get_tnc (TbRadio *radio)
{
  Tnc *self = g_object_get_qdata (G_OBJECT (radio), tnc_quark ());

  if (self == NULL)
    {
      self = g_new0 (Tnc, 1);
      g_object_set_qdata_full (G_OBJECT (radio), tnc_quark (), self, g_free);
    }
  return self;
}

void
tb_radio_reset_tnc (TbRadio *self, gboolean ended_kiss)
{
  g_return_if_fail (TB_IS_RADIO (self));

  get_tnc (self)->mode = TB_TNC_UNKNOWN;
  get_tnc (self)->ended_kiss = ended_kiss;
}

/* A change of mode under way. */
typedef struct
{
  TbRadio *radio;
  TbTncMode mode;
  guint speed;
  gboolean may_be_transparent;
  guint tries;
  guint kiss_command;
} Switch;

const char *const tb_tnc_mode_names[] = { "off", "control", "aprs", "packet", "kiss", NULL };

static const TbTncSetting settings[] = {
  [TB_TNC_OFF] = TB_TNC_SETTING_OFF,     [TB_TNC_CONTROL] = TB_TNC_SETTING_PACKET,
  [TB_TNC_APRS] = TB_TNC_SETTING_APRS,   [TB_TNC_PACKET] = TB_TNC_SETTING_PACKET,
  [TB_TNC_KISS] = TB_TNC_SETTING_PACKET, [TB_TNC_UNKNOWN] = TB_TNC_SETTING_UNKNOWN,
};

const char *
tb_tnc_mode_get_label (TbTncMode mode)
{
  static const char *const labels[] = { N_ ("Off"), N_ ("Radio control"), "APRS", N_ ("Packet"),
                                        "KISS",     N_ ("Unknown") };

  return _ (labels[mode]);
}

TbTncMode
tb_radio_get_tnc_mode (TbRadio *self)
{
  g_return_val_if_fail (TB_IS_RADIO (self), TB_TNC_UNKNOWN);

  if (tb_radio_get_port_owners (self)->now == TB_PORT_OWNER_KISS)
    return TB_TNC_KISS;
  return tb_radio_get_port_owners (self)->on_leaving != TB_PORT_OWNER_RADIO ? TB_TNC_PACKET
                                                                            : get_tnc (self)->mode;
}

guint
tb_radio_get_tnc_speed (TbRadio *self)
{
  g_return_val_if_fail (TB_IS_RADIO (self), 0);

  return get_tnc (self)->mode != TB_TNC_UNKNOWN ? get_tnc (self)->speed : 0;
}

static void
on_accepted (TbJob *job, const TbReply *reply, gpointer data)
{
  if (reply->kind != TB_REPLY_DATA && reply->kind != TB_REPLY_PROMPT)
    tb_job_fail (
        job, g_error_new_literal (
                 TB_ERROR, TB_ERROR_REFUSED,
                 _ ("The radio’s TNC did not take the command. It takes none in repeater mode.")));
}

static void
on_mode (TbJob *job, const TbReply *reply, gpointer data)
{
  Switch *self = data;

  get_tnc (self->radio)->mode = TB_TNC_UNKNOWN;
  get_tnc (self->radio)->speed = 0;
  for (TbTncMode mode = TB_TNC_OFF; mode <= TB_TNC_APRS; mode++)
    if (tb_tnc_parse_setting (reply) == settings[mode])
      get_tnc (self->radio)->mode = mode;
  on_accepted (job, reply, NULL);
}

static void set_aprs_speed (TbJob *job, Switch *self);

static void
on_aprs_speed (TbJob *job, const TbReply *reply, gpointer data)
{
  Switch *self = data;

  if (reply->kind != TB_REPLY_DATA && ++self->tries < TB_TNC_START_TRIES)
    {
      tb_job_pause (job, tb_radio_get_timeout (self->radio));
      set_aprs_speed (job, self);
      return;
    }
  on_accepted (job, reply, NULL);
  if (reply->kind == TB_REPLY_DATA)
    get_tnc (self->radio)->speed = self->speed;
  if (reply->kind == TB_REPLY_DATA && tb_radio_get_contents (self->radio) != NULL)
    tb_codeplug_set_value (
        tb_radio_get_contents (self->radio),
        tb_radio_model_get_setting_for (tb_radio_get_model (self->radio), TB_PURPOSE_APRS_SPEED),
        self->speed == 9600 ? "1" : "0");
}

static void
set_aprs_speed (TbJob *job, Switch *self)
{
  tb_job_ask (job, tb_tnc_change_aprs_speed (self->speed), on_aprs_speed, self);
}

static void
on_aprs_speed_told (TbJob *job, const TbReply *reply, gpointer radio)
{
  get_tnc (radio)->speed = tb_tnc_parse_aprs_speed (reply);
}

static void
ask_aprs_speed (TbJob *job, gpointer radio)
{
  if (get_tnc (radio)->mode == TB_TNC_APRS && get_tnc (radio)->speed == 0)
    tb_job_ask (job, tb_tnc_query_aprs_speed (), on_aprs_speed_told, radio);
}

static void
on_packet_speed_told (TbJob *job, const TbReply *reply, gpointer radio)
{
  if (tb_tnc_parse_speed (reply) != 0)
    get_tnc (radio)->speed = tb_tnc_parse_speed (reply);
}

static void set_packet_speed (TbJob *job, Switch *self);

static void
on_packet_speed (TbJob *job, const TbReply *reply, gpointer data)
{
  Switch *self = data;

  on_packet_speed_told (job, reply, self->radio);
  if (get_tnc (self->radio)->speed == self->speed)
    return;
  if (++self->tries < MAX_SPEED_TRIES)
    set_packet_speed (job, self);
  else if (reply->kind == TB_REPLY_PROMPT)
    tb_radio_notify (self->radio,
                     _ ("The TNC does not tell its speed. Check it on the radio’s display."));
  else
    tb_job_fail (job, g_error_new (TB_ERROR, TB_ERROR_REFUSED,
                                   _ ("The TNC does not keep a speed of %u baud."), self->speed));
}

/* A TNC that is still starting may go back to its own speed. */
static void
set_packet_speed (TbJob *job, Switch *self)
{
  tb_job_wait_for_quiet (job, self->radio);
  tb_job_ask (job, tb_tnc_change_speed (self->speed), NULL, NULL);
  tb_job_wait_for_quiet (job, self->radio);
  tb_job_ask (job, tb_tnc_query_speed (), on_packet_speed, self);
}

static void prepare_kiss (TbJob *job, gpointer data);

static void
fail_kiss (TbJob *job)
{
  tb_job_fail (
      job,
      g_error_new_literal (
          TB_ERROR, TB_ERROR_REFUSED,
          _ ("The TNC did not go into KISS mode. Switch the radio off and on, and try again.")));
}

/* A TNC in KISS mode says nothing. */
static void
on_restarted (TbJob *job, const TbReply *reply, gpointer data)
{
  Switch *self = data;

  if (reply->kind != TB_REPLY_SILENCE)
    {
      fail_kiss (job);
      return;
    }
  tb_port_owners_enter_kiss (tb_radio_get_port_owners (self->radio));
  get_tnc (self->radio)->owes_kiss = FALSE;
}

/* A stray byte spoils a command, which is then answered by ?EH before the prompt. */
static void
on_kiss_command (TbJob *job, const TbReply *reply, gpointer data)
{
  Switch *self = data;

  if (reply->kind == TB_REPLY_PROMPT)
    self->kiss_command++;
  else if (++self->tries < 2 * MAX_SPEED_TRIES)
    tb_job_wait_for_quiet (job, self->radio);
  else
    fail_kiss (job);
  tb_job_then (job, prepare_kiss, self);
}

static void
prepare_kiss (TbJob *job, gpointer data)
{
  Switch *self = data;
  TbCommand *command = tb_tnc_prepare_kiss (self->kiss_command);
  TbCommand *restart;

  if (command != NULL)
    {
      tb_job_ask (job, command, on_kiss_command, self);
      return;
    }
  restart = tb_tnc_restart ();
  restart->timeout_ms = TB_TNC_RESTART_TIMEOUTS * tb_radio_get_timeout (self->radio);
  tb_job_ask (job, restart, on_restarted, self);
}

static void
mark_lent (TbJob *job, gpointer radio)
{
  tb_port_owners_give_to_tnc (tb_radio_get_port_owners (radio));
}

static void
lend_port (TbJob *job, gpointer data)
{
  Switch *self = data;

  tb_radio_emit_closing (self->radio);
  tb_job_give_port (job);
  tb_job_then (job, mark_lent, self->radio);
  if (self->may_be_transparent)
    tb_job_leave_transparent_mode (job, self->radio, 0);
  /* It may come back in converse mode, where a command would go on the air. */
  tb_job_await_prompt (job, self->radio);
  if (self->speed != 0)
    set_packet_speed (job, self);
  else if (self->mode == TB_TNC_PACKET)
    {
      tb_job_wait_for_quiet (job, self->radio);
      tb_job_ask (job, tb_tnc_query_speed (), on_packet_speed_told, self->radio);
    }
  if (self->mode == TB_TNC_KISS)
    {
      tb_job_wait_for_quiet (job, self->radio);
      tb_job_then (job, prepare_kiss, self);
    }
}

void
tb_job_return_to_kiss (TbJob *job, TbRadio *radio)
{
  Switch change = { radio, TB_TNC_KISS };

  tb_job_then (job, lend_port, tb_job_keep (job, g_memdup2 (&change, sizeof change), g_free));
}

static void
change_mode (TbJob *job, gpointer data)
{
  Switch *self = data;
  TbRadio *radio = self->radio;
  gboolean had_port_all_along = tb_radio_get_port_owners (radio)->on_leaving == TB_PORT_OWNER_RADIO;

  /* Unless it restarts, or gave us the port from its prompt, it is as another program left it. */
  self->may_be_transparent = get_tnc (radio)->mode == TB_TNC_CONTROL && had_port_all_along;
  tb_port_owners_leave_to_radio (tb_radio_get_port_owners (radio));
  get_tnc (radio)->owes_kiss = FALSE;
  if (settings[get_tnc (radio)->mode] != settings[self->mode])
    {
      tb_job_ask (job, tb_tnc_change_setting (settings[self->mode]), on_mode, self);
      if (self->mode != TB_TNC_OFF)
        tb_job_pause (job, TB_TNC_RESTART_TIMEOUTS * tb_radio_get_timeout (radio));
    }
  if (self->mode == TB_TNC_APRS && self->speed != 0)
    set_aprs_speed (job, self);
  if (self->mode == TB_TNC_PACKET || self->mode == TB_TNC_KISS)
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
  if (!tb_radio_get_model (radio)->has_tnc)
    tb_job_fail (job, g_error_new (TB_ERROR, TB_ERROR_REFUSED,
                                   _ ("The %s has no TNC that Twinband can switch."),
                                   tb_radio_get_model (radio)->name));
  if (mode != TB_TNC_UNKNOWN && tb_radio_is_port_shared (radio))
    tb_job_fail (job, g_error_new_literal (TB_ERROR, TB_ERROR_BUSY,
                                           _ ("Twinband is using the TNC. Stop that first.")));
  tb_job_ask (job, tb_tnc_query_setting (), on_mode, self);
  if (mode != TB_TNC_UNKNOWN)
    tb_job_then (job, change_mode, self);
  tb_job_then (job, ask_aprs_speed, radio);
  tb_job_run (job);
}

char *
tb_radio_dup_kiss_advice (TbRadio *self)
{
  g_return_val_if_fail (TB_IS_RADIO (self), NULL);

  if (tb_radio_get_speed (self) == 0)
    return g_strdup_printf (_ ("In your packet program, choose a KISS TNC at %s."),
                            tb_radio_get_port (self));
  return g_strdup_printf (_ ("In your packet program, choose a serial KISS TNC on %s, at %u baud. "
                             "For a trial:\nkissutil -p %s -s %u"),
                          tb_radio_get_port (self), tb_radio_get_speed (self),
                          tb_radio_get_port (self), tb_radio_get_speed (self));
}

gboolean
tb_radio_has_ended_kiss (TbRadio *self)
{
  return get_tnc (self)->ended_kiss;
}

void
tb_radio_restore_kiss_on_leaving (TbRadio *self)
{
  g_return_if_fail (TB_IS_RADIO (self));

  get_tnc (self)->owes_kiss = get_tnc (self)->ended_kiss;
  if (get_tnc (self)->ended_kiss)
    tb_port_owners_leave_to_kiss (tb_radio_get_port_owners (self));
}

gboolean
tb_radio_settle_kiss (TbRadio *self, GError **error)
{
  g_return_val_if_fail (TB_IS_RADIO (self), FALSE);

  if (!get_tnc (self)->owes_kiss)
    return TRUE;
  get_tnc (self)->owes_kiss = FALSE;
  return tb_fail (error, TB_ERROR_REFUSED,
                  _ ("The TNC could not be put back in KISS mode. Switch the radio off and on, "
                     "then start KISS mode again."));
}
