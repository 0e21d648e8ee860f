/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Finding out which radio is on a port, and at what speed, without putting anything on the air. */

#include <glib/gi18n.h>

#include "model/tb-error.h"
#include "platform/tb-serial-stream.h"
#include "protocol/dialects/tb-common-commands.h"
#include "protocol/dialects/tb-tnc-commands.h"
#include "protocol/tb-record-commands.h"
#include "radio/identity/tb-meeting.h"
#include "radio/tb-call.h"
#include "radio/tb-radio-private.h"
#include "radio/tnc/tb-greeting.h"
#include "radio/tnc/tb-handover.h"
#include "radio/tnc/tb-tnc.h"
#include "serial/tb-port-history.h"
#include "serial/tb-port.h"

/* Waits, in tenths of the link's timeout. */
#define BRISK_WAIT 3
#define PATIENT_WAIT 8
#define WAKING_WAIT 2

#define MAX_ODD_REPLIES 4
#define MAX_REFUSALS 20

typedef struct
{
  TbRadio *radio;
  TbConnectOptions options;
  GCancellable *cancellable;
  GArray *speeds;
  guint attempt; /* each speed is tried twice: once briskly, and once with patience */
  gboolean expects_tnc;
  gint64 quiet_since; /* when we last sent anything, or opened the port */
  gsize banner_bytes; /* received from a serial server in the first round */

  /* At this speed */
  gboolean heard; /* something answered as a radio does */
  gboolean tried_hung_tnc;
  guint wake_calls;
  guint odd_replies;
  guint refusals;

  gboolean unsettled; /* a question went unanswered, so late replies may be on their way */
  TbGreeting greeting;
  const TbRadioModel *model;
} Connection;

static void
connection_free (gpointer data)
{
  Connection *self = data;

  g_clear_object (&self->cancellable);
  g_clear_pointer (&self->speeds, g_array_unref);
  g_free (self);
}

static void try_speed (TbJob *job, gpointer data);

/* The likeliest speed gets its patience first. */
static gboolean
is_patient (const Connection *self)
{
  gboolean first_round = self->attempt < self->speeds->len;
  gboolean first_speed = self->attempt % self->speeds->len == 0;

  return first_round == first_speed || self->speeds->len == 1;
}

/* Takes @command. Nothing is known yet of what listens, so silence is an answer. */
static void
probe (TbJob *job, Connection *self, TbCommand *command, guint wait, TbReplyFunc on_reply)
{
  command->flags = TB_COMMAND_RAW | TB_COMMAND_PROBE;
  command->timeout_ms = self->heard ? self->options.timeout_ms * TB_LINK_PATIENCE / 2
                                    : self->options.timeout_ms * wait / 10;
  tb_job_ask (job, command, on_reply, self);
}

static void
on_traffic (Connection *self, gboolean sent, const char *text)
{
  tb_greeting_watch (&self->greeting, sent, text);
  if (sent)
    self->quiet_since = g_get_monotonic_time ();
}

static void
note_reply (TbJob *job, Connection *self, const TbReply *reply)
{
  self->heard |= reply->kind != TB_REPLY_SILENCE;
  self->unsettled |= reply->kind == TB_REPLY_SILENCE;
  if (reply->kind == TB_REPLY_PROMPT)
    {
      tb_port_owners_take_from_tnc (tb_radio_get_port_owners (self->radio));
      tb_job_take_port (job);
    }
}

static void
try_next_speed (TbJob *job, Connection *self)
{
  self->attempt++;
  tb_job_then (job, try_speed, self);
}

static void
take_radio (TbJob *job, Connection *self)
{
  TbRadio *radio = self->radio;
  gboolean found_with_tnc = tb_radio_get_port_owners (radio)->on_leaving != TB_PORT_OWNER_RADIO;
  const char *other = tb_port_get_other_program (tb_link_get_stream (tb_radio_get_link (radio)));

  if (other != NULL)
    tb_radio_notify (radio, _ ("%s also has %s open. If anything goes wrong, close that program."),
                     other, tb_radio_get_port (radio));
  tb_radio_set_model (radio, self->model);
  tb_radio_reset_tnc (radio, found_with_tnc && self->greeting.seen && self->model->has_tnc);
  tb_port_history_save (tb_radio_get_port (radio),
                        (TbPortHistory){ self->model, tb_radio_get_speed (radio) });
  tb_job_meet_radio (job, radio, self->options.same_radio);
}

static void try_socket (TbJob *job, Connection *self);

static void
refuse_socket (TbJob *job, gpointer data)
{
  const Connection *self = data;

  tb_job_fail (job,
               g_error_new_literal (TB_ERROR, TB_ERROR_REFUSED, _ (self->model->socket_advice)));
}

static void
on_first_memory (TbJob *job, const TbReply *reply, gpointer data)
{
  Connection *self = data;

  if (reply->kind != TB_REPLY_ERROR)
    take_radio (job, self);
  else if (++self->odd_replies < MAX_ODD_REPLIES)
    try_socket (job, self);
  else
    {
      if (tb_radio_get_port_owners (self->radio)->on_leaving != TB_PORT_OWNER_RADIO)
        tb_job_give_port (job);
      tb_job_then (job, refuse_socket, self);
    }
}

/* A radio with two sockets may give its name on both, and its memories on only one. */
static void
try_socket (TbJob *job, Connection *self)
{
  const TbRadioModel *model = self->model;

  if (model->socket_advice == NULL)
    take_radio (job, self);
  else
    probe (job, self, tb_place_query (model, TB_SLOT (model->banks, 0), TB_PART_BODY), PATIENT_WAIT,
           on_first_memory);
}

static void
on_drained (TbJob *job, const TbReply *reply, gpointer data)
{
  Connection *self = data;

  if (reply->kind == TB_REPLY_SILENCE)
    try_next_speed (job, self);
  else if (reply->kind != TB_REPLY_DATA && ++self->odd_replies < MAX_ODD_REPLIES)
    probe (job, self, tb_dialect_new_check (self->model), PATIENT_WAIT, on_drained);
  else
    try_socket (job, self);
}

/* The name may answer a question asked at another speed, and other late replies may follow it. A
 * question that was never asked before settles both. */
static void
confirm_radio (TbJob *job, Connection *self)
{
  self->odd_replies = 0;
  if (self->unsettled)
    probe (job, self, tb_dialect_new_check (self->model), PATIENT_WAIT, on_drained);
  else
    try_socket (job, self);
}

static GError *
explain_stranger (const char *name)
{
  g_autoptr (GString) known = g_string_new (NULL);

  for (const TbRadioModel *const *model = tb_radio_models; *model != NULL; model++)
    g_string_append_printf (known, "%s%s", known->len > 0 ? ", " : "", (*model)->name);
  return g_error_new (
      TB_ERROR, TB_ERROR_OTHER_MODEL,
      _ ("This radio is a %s. Check that it is the right port. Twinband works with these: %s."),
      name, known->str);
}

static void identify (TbJob *job, gpointer data);
static void make_harmless (TbJob *job, gpointer data);

static void
on_hung_tnc_asked (TbJob *job, const TbReply *reply, gpointer data)
{
  Connection *self = data;

  note_reply (job, self, reply);
  if (reply->kind == TB_REPLY_SILENCE)
    {
      try_next_speed (job, self);
      return;
    }
  /* Getting the port back is what revives it. */
  if (reply->kind == TB_REPLY_DATA)
    tb_port_owners_take_from_tnc (tb_radio_get_port_owners (self->radio));
  tb_job_then (job, make_harmless, self);
  tb_job_then (job, identify, self);
}

/* The opening has ended every mode in which a TNC that still works would transmit this. */
static void
ask_hung_tnc (TbJob *job, Connection *self)
{
  self->tried_hung_tnc = TRUE;
  probe (job, self, tb_tnc_take_port (), is_patient (self) ? PATIENT_WAIT : BRISK_WAIT,
         on_hung_tnc_asked);
}

static void
on_id (TbJob *job, const TbReply *reply, gpointer data)
{
  Connection *self = data;

  note_reply (job, self, reply);
  self->model = reply->kind == TB_REPLY_DATA ? tb_radio_model_find (reply->data) : NULL;
  if (self->model != NULL)
    confirm_radio (job, self);
  else if (reply->kind == TB_REPLY_REFUSED && ++self->refusals == MAX_REFUSALS)
    tb_job_fail (job, tb_radio_error_locked ());
  else if (reply->kind == TB_REPLY_REFUSED)
    {
      tb_job_pause (job, self->options.timeout_ms / MAX_REFUSALS);
      tb_job_then (job, identify, self);
    }
  /* Old junk in the radio's input spoils a command, and noise can spoil a reply. */
  else if (reply->kind != TB_REPLY_SILENCE && ++self->odd_replies < MAX_ODD_REPLIES)
    tb_job_then (job, identify, self);
  else if (reply->kind == TB_REPLY_DATA && *reply->data != '\0')
    tb_job_fail (job, explain_stranger (reply->data));
  else if (self->options.unlock && !self->heard && !self->tried_hung_tnc)
    ask_hung_tnc (job, self);
  else
    try_next_speed (job, self);
}

static void
identify (TbJob *job, gpointer data)
{
  probe (job, data, tb_command_new_identify (), is_patient (data) ? PATIENT_WAIT : BRISK_WAIT,
         on_id);
}

static void
on_wake_call (TbJob *job, const TbReply *reply, gpointer data)
{
  Connection *self = data;

  note_reply (job, self, reply);
  if (reply->kind != TB_REPLY_DATA && ++self->wake_calls < TB_MAX_WAKE_CALLS)
    probe (job, self, tb_command_new_switch (TRUE), WAKING_WAIT, on_wake_call);
}

static void
make_harmless (TbJob *job, gpointer data)
{
  Connection *self = data;
  TbCommand *unlock;

  if (self->options.release_ptt)
    probe (job, self, tb_command_new_receive (), BRISK_WAIT, NULL);
  if (!self->options.unlock || !self->heard)
    return;
  for (guint i = 0; (unlock = tb_command_new_unlock (i)) != NULL; i++)
    probe (job, self, unlock, BRISK_WAIT, NULL);
}

static void
on_flushed (TbJob *job, const TbReply *reply, gpointer data)
{
  Connection *self = data;

  note_reply (job, self, reply);
  if (self->options.unlock)
    probe (job, self, tb_command_new_switch (TRUE), WAKING_WAIT, on_wake_call);
  tb_job_then (job, make_harmless, self);
  tb_job_then (job, identify, self);
}

static GError *
explain_failure (Connection *self, TbLink *link)
{
  gboolean heard = tb_link_get_bytes_received (link) > self->banner_bytes;
  g_autoptr (GString) text = g_string_new (NULL);

  g_string_printf (
      text,
      heard
          ? _ ("Something answers on %s, but not as a radio does. Check that it is the right port.")
          : _ ("Nothing answers on %s. Check that the radio is on and the cable plugged in."),
      tb_radio_get_port (self->radio));
  for (const TbRadioModel *const *model = tb_radio_models; *model != NULL; model++)
    if (strstr (text->str, _ ((*model)->cable_advice)) == NULL)
      g_string_append_printf (text, "\n%s", _ ((*model)->cable_advice));
  if (!heard)
    g_string_append_printf (text, "\n%s",
                            _ ("If the radio has a TNC, that may have hung. Switch the radio off "
                               "and on, or unlock it."));
  return g_error_new_literal (TB_ERROR, heard ? TB_ERROR_GARBAGE : TB_ERROR_SILENCE, text->str);
}

/* Each speed gets the slow way out of transparent mode once. Where no TNC is expected, that is in
 * the second round, in case the cable was moved to one. */
static void
send_opening (TbJob *job, Connection *self)
{
  gboolean first_round = self->attempt < self->speeds->len;

  if (first_round == self->expects_tnc)
    tb_job_leave_transparent_mode (job, self->radio,
                                   (guint) ((g_get_monotonic_time () - self->quiet_since) / 1000));
  probe (job, self, tb_tnc_safe_opening (), BRISK_WAIT, on_flushed);
}

static gboolean
set_port_speed (TbLink *link, guint speed, GError **error)
{
  return tb_serial_stream_set_speed (TB_SERIAL_STREAM (tb_link_get_stream (link)), speed)
         || tb_fail (error, TB_ERROR_NO_PORT,
                     _ ("The port cannot run at %u baud. Choose another speed."), speed);
}

static void
try_speed (TbJob *job, gpointer data)
{
  Connection *self = data;
  TbLink *link = tb_job_get_link (job);
  GError *error = NULL;
  guint speed;

  if (self->attempt == 2 * self->speeds->len)
    {
      tb_job_fail (job, explain_failure (self, link));
      return;
    }
  /* A banner comes once, while whatever answers does so again in the second round. */
  if (self->attempt == self->speeds->len && tb_port_is_remote (tb_radio_get_port (self->radio)))
    self->banner_bytes = tb_link_get_bytes_received (link);
  self->heard = self->tried_hung_tnc = FALSE;
  self->wake_calls = self->odd_replies = self->refusals = 0;
  speed = g_array_index (self->speeds, guint, self->attempt % self->speeds->len);
  tb_radio_set_speed (self->radio, speed);
  if (speed != 0 && !set_port_speed (link, speed, &error))
    tb_job_fail (job, error);
  else
    send_opening (job, self);
}

static void
add_speed (GArray *speeds, guint speed)
{
  for (guint i = 0; i < speeds->len; i++)
    if (g_array_index (speeds, guint, i) == speed)
      return;
  g_array_append_val (speeds, speed);
}

static GArray *
list_speeds (GIOStream *stream, const TbConnectOptions *options, guint last_speed)
{
  GArray *speeds = g_array_new (FALSE, FALSE, sizeof (guint));

  if (!TB_IS_SERIAL_STREAM (stream))
    add_speed (speeds, 0);
  else if (options->speed != 0)
    add_speed (speeds, options->speed);
  else
    {
      if (last_speed != 0)
        add_speed (speeds, last_speed);
      if (options->likely_speed != 0)
        add_speed (speeds, options->likely_speed);
      for (const guint *speed = tb_radio_models_get_speeds (); *speed != 0; speed++)
        add_speed (speeds, *speed);
    }
  return speeds;
}

static gboolean
has_server_hung_up (const Connection *self, const GError *error)
{
  return g_error_matches (error, TB_ERROR, TB_ERROR_LINK_LOST)
         && tb_port_is_remote (tb_radio_get_port (self->radio));
}

static void
end_connecting (const GError *error, gpointer task)
{
  Connection *self = g_task_get_task_data (task);
  g_autoptr (GError) turned_away = NULL;

  g_signal_handlers_disconnect_by_data (self->radio, self);
  /* A serial server that is busy says so in its own words, and hangs up. */
  if (has_server_hung_up (self, error))
    turned_away = g_error_new (
        TB_ERROR, TB_ERROR_LINK_LOST,
        _ ("The serial server at %s hung up. Another program is probably using it, or its port."),
        tb_radio_get_port (self->radio));
  if (error != NULL)
    tb_radio_detach (self->radio);
  tb_radio_end (turned_away != NULL ? turned_away : error, task);
}

static void
on_port_open (GObject *source, GAsyncResult *result, gpointer task)
{
  Connection *self = g_task_get_task_data (task);
  g_autoptr (GError) error = NULL;
  g_autoptr (GIOStream) stream = tb_port_open_finish (result, &error);
  TbPortHistory last = tb_port_history_load (tb_radio_get_port (self->radio));
  TbJob *job;

  if (stream == NULL)
    {
      tb_radio_end (error, task);
      return;
    }
  tb_radio_attach (self->radio, stream, self->options.timeout_ms);
  g_signal_connect_swapped (self->radio, "traffic", G_CALLBACK (on_traffic), self);
  self->quiet_since = g_get_monotonic_time ();
  self->expects_tnc = last.model == NULL || last.model->shares_port || self->options.unlock;
  self->speeds = list_speeds (stream, &self->options, last.speed);
  job = tb_job_new (tb_radio_get_link (self->radio), self->cancellable, end_connecting, task);
  tb_job_then (job, try_speed, self);
  tb_job_run (job);
}

void
tb_radio_connect_async (TbRadio *self, const TbConnectOptions *options, GCancellable *cancellable,
                        GAsyncReadyCallback callback, gpointer user_data)
{
  Connection *connection;
  GTask *task;
  const char *port;

  g_return_if_fail (TB_IS_RADIO (self) && options != NULL);
  g_return_if_fail (tb_radio_get_link (self) == NULL && !tb_radio_is_busy (self));

  tb_radio_choose_port (self, options->port);
  tb_radio_reset_tnc (self, FALSE);
  port = tb_radio_get_port (self);

  connection = g_new0 (Connection, 1);
  connection->radio = self;
  connection->options = *options;
  connection->options.port = port;
  if (options->timeout_ms == 0)
    connection->options.timeout_ms = TB_LINK_TIMEOUT_MS;
  g_set_object (&connection->cancellable, cancellable);

  task = g_task_new (self, NULL, callback, user_data);
  g_task_set_task_data (task, connection, connection_free);
  tb_radio_set_busy (self, TRUE);
  tb_port_open_async (port, options->obey_cts, cancellable, on_port_open, task);
}
