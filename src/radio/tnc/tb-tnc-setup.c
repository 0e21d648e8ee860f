/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/tnc/tb-tnc-setup.h"

#include <glib/gi18n.h>

#include "model/tb-error.h"
#include "protocol/dialects/tb-tnc-commands.h"
#include "radio/tb-radio-private.h"
#include "radio/tnc/tb-handover.h"

#define MAX_TRIES 4

struct _TbTncSetup
{
  TbRadio *radio;
  GPtrArray *wanted;

  gboolean touched;
  TbTncSetting found_setting;
  TbPortOwner found_owner;
  char *found[TB_N_TNC_PARAMETERS]; /* NULL for one that was not told, or was as wanted */
  gboolean asked[TB_N_TNC_PARAMETERS];
};

TbTncSetup *
tb_tnc_setup_new (TbRadio *radio, guint speed, const char *call_sign)
{
  TbTncSetup *self;

  g_return_val_if_fail (TB_IS_RADIO (radio), NULL);

  self = g_new (TbTncSetup, 1);
  *self = (TbTncSetup){ radio, tb_tnc_choose_parameters (speed, call_sign),
                        .found_setting = TB_TNC_SETTING_UNKNOWN,
                        .found_owner = tb_radio_get_port_owners (radio)->on_leaving };
  return self;
}

void
tb_tnc_setup_free (TbTncSetup *self)
{
  for (TbTncParameter i = 0; i < TB_N_TNC_PARAMETERS; i++)
    g_free (self->found[i]);
  g_ptr_array_unref (self->wanted);
  g_free (self);
}

static gboolean
is_for_kiss (const TbTncSetup *self)
{
  return self->wanted->pdata[TB_TNC_KISS_ON_RESTART] != NULL;
}

/* One parameter: ask, set if it differs, and ask again. */

typedef struct
{
  TbTncSetup *setup;
  TbTncParameter parameter;
  const char *value;
  gboolean needed; /* it is no use going on without it */
  char *told;
  gboolean complained;
  guint sets;
  guint silences;
} Change;

static void
change_free (gpointer data)
{
  Change *self = data;

  g_signal_handlers_disconnect_by_data (self->setup->radio, self);
  g_free (self->told);
  g_free (self);
}

static void
on_line (Change *self, const char *line)
{
  char *value = tb_tnc_parse_parameter (self->parameter, line);

  self->complained |= tb_tnc_is_complaint (line);
  if (value == NULL)
    return;
  g_free (self->told);
  self->told = value;
}

static void on_told (TbJob *job, const TbReply *reply, gpointer data);

static void
ask (TbJob *job, gpointer data)
{
  Change *self = data;

  g_clear_pointer (&self->told, g_free);
  tb_job_ask (job, tb_tnc_access_parameter (self->parameter, NULL), on_told, self);
}

static void
set (TbJob *job, Change *self)
{
  self->sets++;
  self->complained = FALSE;
  tb_job_ask (job, tb_tnc_access_parameter (self->parameter, self->value), NULL, NULL);
  tb_job_then (job, ask, self);
}

static void
fail_to_set (TbJob *job, const Change *self)
{
  tb_job_fail (job,
               g_error_new (TB_ERROR, TB_ERROR_REFUSED, _ ("The radio’s TNC did not take “%s %s”."),
                            tb_tnc_parameter_get_name (self->parameter), self->value));
}

static void
on_told (TbJob *job, const TbReply *reply, gpointer data)
{
  Change *self = data;
  TbTncSetup *setup = self->setup;
  gboolean is_right = g_strcmp0 (self->told, self->value) == 0;
  /* Nobody knows this TNC's words, so one that does not complain is believed. */
  gboolean is_believed = self->told == NULL && self->sets > 0 && !self->complained;

  if (reply->kind != TB_REPLY_PROMPT)
    {
      if (++self->silences < MAX_TRIES)
        ask (job, self);
      else
        fail_to_set (job, self);
      return;
    }
  if (!setup->asked[self->parameter] && !is_right)
    setup->found[self->parameter] = g_strdup (self->told);
  setup->asked[self->parameter] = TRUE;

  if (!is_right && !is_believed && self->sets < (self->needed ? MAX_TRIES : 1))
    set (job, self);
  else if (!is_right && !is_believed && self->needed)
    fail_to_set (job, self);
  else
    g_signal_handlers_disconnect_by_data (setup->radio, self);
}

static void
start_change (TbJob *job, gpointer data)
{
  Change *self = data;

  g_signal_connect_swapped (self->setup->radio, "unasked", G_CALLBACK (on_line), self);
  ask (job, self);
}

static void
change_parameter (TbJob *job, TbTncSetup *self, TbTncParameter parameter, const char *value,
                  gboolean needed)
{
  Change *change = tb_job_keep (job, g_new (Change, 1), change_free);

  *change = (Change){ self, parameter, value, needed };
  tb_job_then (job, start_change, change);
}

/* The port */

static void
mark_given (TbJob *job, gpointer radio)
{
  tb_port_owners_give_to_tnc (tb_radio_get_port_owners (radio));
}

static void
mark_taken (TbJob *job, gpointer radio)
{
  tb_port_owners_take_from_tnc (tb_radio_get_port_owners (radio));
}

static void
reach_prompt (TbJob *job, TbRadio *radio, gboolean may_be_transparent)
{
  tb_job_give_port (job);
  tb_job_then (job, mark_given, radio);
  if (may_be_transparent)
    tb_job_leave_transparent_mode (job, radio, 0);
  tb_job_await_prompt (job, radio);
  tb_job_wait_for_quiet (job, radio);
}

static void
on_setting_changed (TbJob *job, const TbReply *reply, gpointer data)
{
  if (reply->kind != TB_REPLY_DATA)
    tb_job_fail (
        job, g_error_new_literal (
                 TB_ERROR, TB_ERROR_REFUSED,
                 _ ("The radio’s TNC did not take the command. It takes none in repeater mode.")));
}

/* Setting up */

static void
on_setting (TbJob *job, const TbReply *reply, gpointer data)
{
  TbTncSetup *self = data;
  TbTncSetting setting = tb_tnc_parse_setting (reply);
  gboolean gave_us_the_port =
      tb_radio_get_port_owners (self->radio)->on_leaving != TB_PORT_OWNER_RADIO;

  if (setting == TB_TNC_SETTING_UNKNOWN)
    {
      on_setting_changed (job, &(TbReply){ TB_REPLY_REFUSED }, NULL);
      return;
    }
  if (!self->touched)
    self->found_setting = setting;
  self->touched = TRUE;
  if (setting != TB_TNC_SETTING_PACKET)
    {
      tb_job_ask (job, tb_tnc_change_setting (TB_TNC_SETTING_PACKET), on_setting_changed, NULL);
      tb_job_pause (job, TB_TNC_RESTART_TIMEOUTS * tb_radio_get_timeout (self->radio));
    }
  /* Unless it restarts, or was at its prompt, it is as another program left it. */
  reach_prompt (job, self->radio, setting == TB_TNC_SETTING_PACKET && !gave_us_the_port);
}

/* No command is known to switch this one on. */
static void
use_tnc_as_it_is (TbJob *job, TbTncSetup *self)
{
  if (self->found_owner == TB_PORT_OWNER_RADIO)
    {
      tb_job_fail (job,
                   g_error_new (TB_ERROR, TB_ERROR_REFUSED,
                                _ ("Twinband cannot switch on the TNC of a %s. Disconnect, put "
                                   "the radio in packet mode, and connect again."),
                                tb_radio_get_model (self->radio)->name));
      return;
    }
  self->touched = TRUE;
  reach_prompt (job, self->radio, FALSE);
}

void
tb_job_set_up_tnc (TbJob *job, TbTncSetup *self)
{
  g_return_if_fail (job != NULL && self != NULL);

  if (tb_radio_get_model (self->radio)->has_tnc)
    tb_job_ask (job, tb_tnc_query_setting (), on_setting, self);
  else
    use_tnc_as_it_is (job, self);
  for (TbTncParameter i = 0; i < TB_N_TNC_PARAMETERS; i++)
    if (self->wanted->pdata[i] != NULL)
      change_parameter (job, self, i, self->wanted->pdata[i],
                        i == TB_TNC_AIR_SPEED || i == TB_TNC_CALL_SIGN);
}

/* Putting back */

static void
restore_parameters (TbJob *job, TbTncSetup *self)
{
  reach_prompt (job, self->radio, FALSE);
  if (!is_for_kiss (self))
    {
      tb_job_ask (job, tb_tnc_disconnect (), NULL, NULL);
      tb_job_wait_for_quiet (job, self->radio);
    }
  for (TbTncParameter i = TB_N_TNC_PARAMETERS; i-- > 0;)
    if (self->found[i] != NULL)
      change_parameter (job, self, i, self->found[i], FALSE);
  tb_job_take_port (job);
  tb_job_then (job, mark_taken, self->radio);
}

/* If the owner has given it another mode meanwhile, that stays. */
static void
on_setting_now (TbJob *job, const TbReply *reply, gpointer data)
{
  TbTncSetup *self = data;
  TbTncSetting now = tb_tnc_parse_setting (reply);

  if (now == TB_TNC_SETTING_OFF || now == TB_TNC_SETTING_APRS)
    {
      self->found_owner = TB_PORT_OWNER_RADIO;
      return;
    }
  restore_parameters (job, self);
  if (self->found_setting != TB_TNC_SETTING_PACKET)
    tb_job_ask (job, tb_tnc_change_setting (self->found_setting), on_setting_changed, NULL);
}

static void
leave_as_before (TbJob *job, gpointer data)
{
  const TbTncSetup *self = data;

  tb_port_owners_leave_as_before (tb_radio_get_port_owners (self->radio), self->found_owner);
}

void
tb_job_restore_tnc (TbJob *job, TbTncSetup *self)
{
  g_return_if_fail (job != NULL && self != NULL);

  if (!self->touched)
    return;
  if (tb_radio_get_model (self->radio)->has_tnc)
    tb_job_ask (job, tb_tnc_query_setting (), on_setting_now, self);
  else
    restore_parameters (job, self);
  tb_job_then (job, leave_as_before, self);
}
