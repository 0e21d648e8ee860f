/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The panel's queue, and its life beside the radio's jobs. */

#include "radio/live/tb-panel-private.h"

#include "model/tb-error.h"
#include "radio/live/tb-offset-loan.h"
#include "radio/tb-call.h"
#include "radio/tb-radio-private.h"

#include <glib/gi18n.h>

G_DEFINE_FINAL_TYPE (TbPanel, tb_panel, G_TYPE_OBJECT)

enum
{
  CHANGED,
  NOTICE,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

void
tb_panel_emit_changed (TbPanel *self)
{
  g_signal_emit (self, signals[CHANGED], 0);
}

void
tb_panel_notify (TbPanel *self, gboolean failed, const char *text)
{
  g_signal_emit (self, signals[NOTICE], 0, text, failed);
}

static void
action_free (gpointer data)
{
  g_clear_object (&((TbAction *) data)->channel);
  g_free (data);
}

static void run_next (TbPanel *self);

static void
on_action_done (const GError *error, gpointer data)
{
  g_autoptr (TbPanel) self = data;

  self->running = NULL;
  if (g_error_matches (error, TB_ERROR, TB_ERROR_REFUSED)
      || g_error_matches (error, TB_ERROR, TB_ERROR_NO_BACKUP))
    tb_panel_notify (self, TRUE, error->message);
  run_next (self);
  tb_panel_emit_changed (self);
}

gboolean
tb_panel_has_port (TbPanel *self)
{
  return tb_radio_is_connected (self->radio) && !tb_radio_is_port_lent (self->radio);
}

static void
run_next (TbPanel *self)
{
  TbJob *job;

  if (self->running != NULL || tb_radio_is_busy (self->radio) || !tb_panel_has_port (self)
      || g_queue_is_empty (&self->actions))
    return;
  job = tb_radio_new_job (self->radio, self->interruption, on_action_done, g_object_ref (self));
  self->running = tb_job_keep (job, g_queue_pop_head (&self->actions), action_free);
  self->running->run (job, self->running);
  tb_job_run (job);
}

/* An offset that is to stay has to reach the radio as such. */
static gboolean
replaces (const TbAction *action, const TbAction *earlier)
{
  return action->run == earlier->run && action->side == earlier->side
         && (action->lasting || !earlier->lasting);
}

void
tb_panel_queue (TbPanel *self, TbAction action)
{
  const TbAction *last = g_queue_peek_tail (&self->actions);

  action.panel = self;
  if (action.channel != NULL)
    g_object_ref (action.channel);
  if (last != NULL && replaces (&action, last))
    action_free (g_queue_pop_tail (&self->actions));
  g_queue_push_tail (&self->actions, g_memdup2 (&action, sizeof action));
  if (!tb_panel_has_port (self))
    g_queue_clear_full (&self->actions, action_free);
  run_next (self);
}

static void
on_told (TbJob *job, const TbReply *reply, gpointer self)
{
  if (reply->kind == TB_REPLY_DATA)
    tb_panel_take_line (self, reply->line);
  else
    tb_job_fail (job, g_error_new_literal (TB_ERROR, TB_ERROR_REFUSED,
                                           _ ("The radio refused that. It may be outside the "
                                              "band’s limits, or not possible in this mode.")));
}

static void
on_answered (TbJob *job, const TbReply *reply, gpointer self)
{
  tb_panel_take_line (self, reply->line);
}

static const char *
get_address (int side)
{
  if (side == TB_EITHER_SIDE)
    return NULL;
  return side == 0 ? "0" : "1";
}

void
tb_panel_ask (TbJob *job, TbPanel *self, const char *verb, int side)
{
  tb_job_ask (job, tb_command_new (verb, get_address (side), NULL), on_answered, self);
}

void
tb_panel_tell (TbJob *job, TbPanel *self, const char *verb, int side, const char *format, ...)
{
  g_autofree char *value = NULL;
  va_list args;

  va_start (args, format);
  value = g_strdup_vprintf (format, args);
  va_end (args);
  tb_job_ask (job, tb_command_new (verb, get_address (side), value), on_told, self);
}

char *
tb_panel_format_sides (TbPanel *self, int control, int ptt)
{
  return tb_radio_get_model (self->radio)->has_separate_ptt
             ? g_strdup_printf ("%d,%d", control, ptt)
             : g_strdup_printf ("%d", control);
}

int
tb_panel_get_power_index (TbPanel *self, int side)
{
  TbChannel *tuning = self->state.sides[side].tuning;

  return tb_radio_model_get_power_index (
      tb_radio_get_model (self->radio), side,
      tuning != NULL ? tb_channel_get (tuning, TB_FIELD_FREQUENCY) : 0);
}

void
tb_panel_send (TbPanel *self, TbCommand *command)
{
  if (tb_panel_has_port (self))
    tb_link_send_async (tb_radio_get_link (self->radio), command, NULL, NULL);
  else
    tb_command_free (command);
}

/* An action under way stops before its next command. */
static void
interrupt (TbPanel *self)
{
  g_cancellable_cancel (self->interruption);
  g_object_unref (self->interruption);
  self->interruption = g_cancellable_new ();
}

/* Leaves the radio as it was found: receiving, audible and quiet on the wire. */
static void
on_closing (TbPanel *self)
{
  g_queue_clear_full (&self->actions, action_free);
  interrupt (self);
  for (int side = 0; side < TB_MAX_SIDES; side++)
    {
      g_autofree char *volume = g_strdup_printf ("%02X", self->state.sides[side].volume);

      if (self->state.sides[side].muted)
        tb_panel_send (self, tb_command_new ("AG", get_address (side), volume));
      self->state.sides[side].muted = FALSE;
    }
  if (self->reporting && !self->was_reporting)
    tb_panel_send (self, tb_command_add_flags (tb_command_new ("AI", NULL, "0"),
                                               self->state.on ? 0 : TB_COMMAND_PROBE));
  self->reporting = FALSE;
}

static void
on_radio_changed (TbPanel *self)
{
  if (!tb_panel_has_port (self))
    {
      g_queue_clear_full (&self->actions, action_free);
      interrupt (self);
      self->state.known = self->state.transmitting = FALSE;
    }
  else if (tb_radio_is_busy (self->radio) && !self->stale)
    {
      /* A job reads memories, or writes VFOs: nothing of ours may be left half done. */
      interrupt (self);
      tb_panel_release_ptt (self);
    }
  else if (!tb_radio_is_busy (self->radio) && self->stale && self->following)
    tb_panel_refresh (self);
  self->stale = tb_radio_is_busy (self->radio);
  run_next (self);
  tb_panel_emit_changed (self);
}

static void
on_unasked (TbPanel *self, const char *line)
{
  if (!self->following || tb_radio_get_model (self->radio) == NULL)
    return;
  tb_panel_take_line (self, line);
  tb_panel_react (self, line);
}

static void
on_keyed (TbPanel *self, gboolean transmitting)
{
  self->state.transmitting = transmitting;
  tb_panel_emit_changed (self);
}

static void
pass_on_notice (TbPanel *self, const char *text, gboolean failed)
{
  tb_panel_notify (self, failed, text);
}

char *
tb_panel_describe_debts (TbPanel *self)
{
  GString *text = g_string_new (tb_panel_owes_release (self) ? tb_ptt_get_warning () : NULL);

  if (tb_radio_get_loans (self->radio) != NULL)
    tb_loans_describe (tb_radio_get_loans (self->radio), text);
  return g_string_free (text, text->len == 0);
}

void
tb_panel_forget (TbPanel *self)
{
  for (int side = 0; side < TB_MAX_SIDES; side++)
    g_clear_object (&self->state.sides[side].tuning);
  tb_tuning_range_set_limits (self->range, NULL);
  self->state = (TbPanelState){ 0 };
  self->reporting = FALSE;
}

static void
tb_panel_finalize (GObject *object)
{
  TbPanel *self = TB_PANEL (object);

  g_queue_clear_full (&self->actions, action_free);
  g_clear_handle_id (&self->check_id, g_source_remove);
  tb_panel_forget (self);
  tb_tuning_range_free (self->range);
  g_clear_object (&self->ptt);
  g_clear_object (&self->interruption);
  g_clear_object (&self->radio);

  G_OBJECT_CLASS (tb_panel_parent_class)->finalize (object);
}

static void
tb_panel_class_init (TbPanelClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_panel_finalize;

  signals[CHANGED] = g_signal_new ("changed", TB_TYPE_PANEL, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                   G_TYPE_NONE, 0);
  signals[NOTICE] = g_signal_new ("notice", TB_TYPE_PANEL, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                  G_TYPE_NONE, 2, G_TYPE_STRING, G_TYPE_BOOLEAN);
}

static void
tb_panel_init (TbPanel *self)
{
  self->interruption = g_cancellable_new ();
}

TbPanel *
tb_panel_new (TbRadio *radio)
{
  TbPanel *self = g_object_new (TB_TYPE_PANEL, NULL);

  self->radio = g_object_ref (radio);
  self->range = tb_tuning_range_new (radio);
  self->ptt = tb_ptt_new (radio);
  g_signal_connect_object (self->ptt, "changed", G_CALLBACK (tb_panel_emit_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->ptt, "keyed", G_CALLBACK (on_keyed), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->ptt, "notice", G_CALLBACK (pass_on_notice), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (radio, "changed", G_CALLBACK (on_radio_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (radio, "closing", G_CALLBACK (on_closing), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (radio, "traffic", G_CALLBACK (tb_panel_look_for_gap), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (radio, "unasked", G_CALLBACK (on_unasked), self, G_CONNECT_SWAPPED);
  return self;
}

TbRadio *
tb_panel_get_radio (TbPanel *self)
{
  return self->radio;
}

const TbPanelState *
tb_panel_get_state (TbPanel *self)
{
  return &self->state;
}

TbChannel *
tb_panel_dup_tuning (TbPanel *self, int side)
{
  const TbSideState *state = &self->state.sides[side];
  TbChannel *tuning = state->tuning != NULL ? tb_channel_copy (state->tuning) : NULL;

  if (tuning != NULL)
    tb_channel_set (tuning, TB_FIELD_POWER, state->power);
  return tuning;
}

gboolean
tb_panel_is_idle (TbPanel *self)
{
  return self->running == NULL && g_queue_is_empty (&self->actions);
}
