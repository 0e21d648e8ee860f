/* SPDX-License-Identifier: GPL-3.0-or-later */

#include <glib/gi18n.h>

#include "model/tb-error.h"
#include "protocol/dialects/tb-tnc-commands.h"
#include "radio/live/tb-offset-loan.h"
#include "radio/tb-radio-private.h"
#include "serial/tb-port.h"

G_DEFINE_FINAL_TYPE (TbRadio, tb_radio, G_TYPE_OBJECT)

enum
{
  CHANGED,
  PROGRESS,
  UNASKED,
  TRAFFIC,
  NOTICE,
  LOST,
  RECOGNISED,
  CLOSING,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

void
tb_radio_emit_changed (TbRadio *self)
{
  g_signal_emit (self, signals[CHANGED], 0);
}

void
tb_radio_emit_recognised (TbRadio *self)
{
  g_signal_emit (self, signals[RECOGNISED], 0);
}

void
tb_radio_emit_closing (TbRadio *self)
{
  g_signal_emit (self, signals[CLOSING], 0);
}

void
tb_radio_emit_progress (TbRadio *self, TbStage stage, guint done, guint total)
{
  g_signal_emit (self, signals[PROGRESS], 0, stage, done, total);
}

void
tb_radio_notify (TbRadio *self, const char *format, ...)
{
  g_autofree char *text = NULL;
  va_list args;

  va_start (args, format);
  text = g_strdup_vprintf (format, args);
  va_end (args);
  g_signal_emit (self, signals[NOTICE], 0, text);
}

void
tb_radio_set_contents (TbRadio *self, TbCodeplug *contents)
{
  g_clear_object (&self->contents);
  self->contents = contents != NULL ? tb_codeplug_copy (contents) : NULL;
}

void
tb_radio_detach (TbRadio *self)
{
  g_autoptr (TbLink) link = g_steal_pointer (&self->link);

  self->connected = FALSE;
  g_clear_object (&self->contents);
  if (link == NULL)
    return;
  g_signal_handlers_disconnect_by_data (link, self);
  tb_link_close (link);
}

static void
on_unasked (TbRadio *self, const char *line)
{
  g_signal_emit (self, signals[UNASKED], 0, line);
}

static void
on_traffic (TbRadio *self, gboolean sent, const char *text)
{
  g_signal_emit (self, signals[TRAFFIC], 0, sent, text);
}

static void
on_lost (TbRadio *self, const GError *error)
{
  gboolean was_connected = self->connected;
  g_autoptr (GError) explained = tb_port_explain (self->port, error);

  tb_radio_detach (self);
  if (was_connected)
    g_signal_emit (self, signals[LOST], 0, explained);
  tb_radio_emit_changed (self);
}

void
tb_radio_attach (TbRadio *self, GIOStream *stream, guint timeout_ms)
{
  self->link = tb_link_new (stream, timeout_ms);
  self->timeout_ms = timeout_ms;
  g_signal_connect_swapped (self->link, "unasked", G_CALLBACK (on_unasked), self);
  g_signal_connect_swapped (self->link, "traffic", G_CALLBACK (on_traffic), self);
  g_signal_connect_swapped (self->link, "lost", G_CALLBACK (on_lost), self);
}

static void
tb_radio_finalize (GObject *object)
{
  TbRadio *self = TB_RADIO (object);

  tb_radio_detach (self);
  g_free (self->port);
  g_clear_pointer (&self->identity, tb_identity_free);
  g_clear_pointer (&self->loans, tb_loans_free);
  G_OBJECT_CLASS (tb_radio_parent_class)->finalize (object);
}

static void
tb_radio_class_init (TbRadioClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_radio_finalize;
  signals[CHANGED] = g_signal_new ("changed", TB_TYPE_RADIO, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                   G_TYPE_NONE, 0);
  signals[PROGRESS] = g_signal_new ("progress", TB_TYPE_RADIO, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                    NULL, G_TYPE_NONE, 3, G_TYPE_UINT, G_TYPE_UINT, G_TYPE_UINT);
  signals[UNASKED] = g_signal_new ("unasked", TB_TYPE_RADIO, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                   G_TYPE_NONE, 1, G_TYPE_STRING);
  signals[TRAFFIC] = g_signal_new ("traffic", TB_TYPE_RADIO, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                   G_TYPE_NONE, 2, G_TYPE_BOOLEAN, G_TYPE_STRING);
  signals[NOTICE] = g_signal_new ("notice", TB_TYPE_RADIO, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 1, G_TYPE_STRING);
  signals[LOST] = g_signal_new ("lost", TB_TYPE_RADIO, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 1, G_TYPE_ERROR);
  signals[RECOGNISED] = g_signal_new ("recognised", TB_TYPE_RADIO, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                      NULL, G_TYPE_NONE, 0);
  signals[CLOSING] = g_signal_new ("closing", TB_TYPE_RADIO, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                   G_TYPE_NONE, 0);
}

static void
tb_radio_init (TbRadio *self)
{
}

TbRadio *
tb_radio_new (void)
{
  return g_object_new (TB_TYPE_RADIO, NULL);
}

void
tb_radio_end (const GError *error, gpointer task)
{
  TbRadio *self = g_task_get_source_object (task);

  self->busy = FALSE;
  tb_radio_emit_changed (self);
  if (error != NULL)
    g_task_return_error (task, tb_port_explain (self->port, error));
  else
    g_task_return_boolean (task, TRUE);
  g_object_unref (task);
}

TbJob *
tb_radio_new_job (TbRadio *self, GCancellable *cancellable, TbJobDoneFunc done, gpointer data)
{
  TbJob *job = tb_job_new (self->link, cancellable, done, data);

  tb_job_set_guard (job, tb_guard_by_sample, self);
  return job;
}

static TbJob *
begin (TbRadio *self, GCancellable *cancellable, GAsyncReadyCallback callback, gpointer user_data)
{
  if (self->busy || !self->connected)
    {
      g_task_report_new_error (self, callback, user_data, NULL, TB_ERROR,
                               self->busy ? TB_ERROR_BUSY : TB_ERROR_LINK_LOST, "%s",
                               self->busy ? _ ("The radio is busy. Wait until it has finished.")
                                          : _ ("The radio is not connected."));
      return NULL;
    }
  self->busy = TRUE;
  tb_radio_emit_changed (self);
  /* The task has no cancellable: a job that ran to its end has succeeded. */
  return tb_radio_new_job (self, cancellable, tb_radio_end,
                           g_task_new (self, NULL, callback, user_data));
}

static void
mark_returned (TbJob *job, gpointer self)
{
  tb_port_owners_take_from_tnc (&TB_RADIO (self)->owners);
}

TbJob *
tb_radio_begin (TbRadio *self, GCancellable *cancellable, GAsyncReadyCallback callback,
                gpointer user_data)
{
  TbJob *job = begin (self, cancellable, callback, user_data);

  if (job != NULL && tb_radio_is_port_lent (self))
    {
      /* A station that connects can put the TNC in that mode. */
      tb_job_leave_transparent_mode (job, self, 0);
      tb_job_ask (job, tb_tnc_safe_opening (), NULL, NULL);
      tb_job_take_port (job);
      tb_job_then (job, mark_returned, self);
    }
  if (job != NULL)
    tb_job_return_offset (job, self->loans, TB_EITHER_SIDE);
  return job;
}

gboolean
tb_radio_finish (TbRadio *self, GAsyncResult *result, GError **error)
{
  return g_task_propagate_boolean (G_TASK (result), error);
}

static void
release_port (const GError *error, gpointer self)
{
  tb_radio_detach (self);
}

void
tb_radio_disconnect_async (TbRadio *self, GAsyncReadyCallback callback, gpointer user_data)
{
  TbJob *job = begin (self, NULL, callback, user_data);

  if (job == NULL)
    return;
  tb_radio_emit_closing (self);
  tb_job_ask (job, tb_command_new_raw (NULL, NULL), NULL, NULL);
  tb_job_return_offset (job, self->loans, TB_EITHER_SIDE);
  if (!tb_radio_is_port_lent (self) && self->owners.on_leaving == TB_PORT_OWNER_KISS)
    tb_job_return_to_kiss (job, self);
  else if (!tb_radio_is_port_lent (self) && self->owners.on_leaving == TB_PORT_OWNER_TNC)
    tb_job_give_port (job);
  tb_job_finally (job, release_port, self);
  tb_job_run (job);
}

gboolean
tb_radio_is_connected (TbRadio *self)
{
  return self->connected;
}

gboolean
tb_radio_is_busy (TbRadio *self)
{
  return self->busy;
}

const TbRadioModel *
tb_radio_get_model (TbRadio *self)
{
  return self->model;
}

const char *
tb_radio_get_port (TbRadio *self)
{
  return self->port;
}

TbIdentity *
tb_radio_get_identity (TbRadio *self)
{
  return self->identity;
}

const char *
tb_radio_get_id (TbRadio *self)
{
  return self->identity != NULL ? tb_identity_get_radio (self->identity)->id : NULL;
}

void
tb_radio_remember (TbRadio *self)
{
  g_return_if_fail (self->identity != NULL);

  tb_identity_save (self->identity, NULL);
}

guint
tb_radio_get_speed (TbRadio *self)
{
  return self->speed;
}

TbCodeplug *
tb_radio_get_contents (TbRadio *self)
{
  return self->contents;
}

GError *
tb_radio_error_locked (void)
{
  return g_error_new_literal (
      TB_ERROR, TB_ERROR_REFUSED,
      _ ("The radio refuses every command. It may be switched off, in repeater mode, under remote "
         "control or showing channel numbers only. Turn these off and try again."));
}

const char *
tb_stage_get_label (TbStage stage)
{
  switch (stage)
    {
    case TB_STAGE_READING:
      return _ ("Reading");
    case TB_STAGE_CONFIRMING:
      return _ ("Confirming empty slots");
    case TB_STAGE_BACKING_UP:
      return _ ("Backing up");
    case TB_STAGE_WRITING:
      return _ ("Writing");
    default:
      return _ ("Checking the whole radio");
    }
}
