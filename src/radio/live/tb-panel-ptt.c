/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The panel's key. A knob may have been turned while nobody was listening, so it reads the side
 * back, and transmits only where the panel showed that it would. */

#include "radio/live/tb-panel-private.h"

#include "model/tb-error.h"
#include "radio/tb-radio-private.h"

#include <glib/gi18n.h>

typedef struct
{
  TbAction *action; /* has the side, mode and tuning that were shown */
  guint silences;
  gboolean unanswered;
} ReadBack;

static void
on_read_back (TbJob *job, const TbReply *reply, gpointer data)
{
  ReadBack *self = data;

  self->unanswered |= reply->kind != TB_REPLY_DATA;
  tb_panel_take_line (self->action->panel, reply->line);
}

static gboolean
is_as_shown (const TbAction *shown)
{
  const TbPanelState *state = &shown->panel->state;
  const TbSideState *side = &state->sides[shown->side];
  TbFields fields = TB_BIT (TB_FIELD_FREQUENCY) | TB_BIT (TB_FIELD_REVERSE);

  return state->ptt == shown->side && side->mode == shown->mode
         && !(tb_channel_compare (side->tuning, shown->channel) & fields)
         && tb_channel_get_transmit (side->tuning) == tb_channel_get_transmit (shown->channel);
}

void
tb_panel_notify_retuned (TbPanel *self)
{
  tb_panel_notify (self, TRUE,
                   _ ("Nothing was transmitted: the radio’s tuning has changed. Check the "
                      "frequency, then try again."));
}

static gboolean
is_still_pressed (const TbAction *action)
{
  return tb_ptt_get_state (action->panel->ptt) == TB_PTT_PRESSED;
}

static void
key_if_as_shown (TbJob *job, gpointer data)
{
  const ReadBack *self = data;
  TbAction *action = self->action;
  /* Each BUF that is understood makes a new tuning. */
  gboolean was_read = !self->unanswered
                      && action->panel->state.sides[action->side].tuning != action->channel
                      && tb_link_count_silences (tb_job_get_link (job)) == self->silences;

  if (!is_still_pressed (action))
    return;
  if (!was_read)
    tb_job_fail (job, g_error_new_literal (
                          TB_ERROR, TB_ERROR_REFUSED,
                          _ ("Nothing was transmitted: the radio did not say where it is tuned.")));
  else if (is_as_shown (action))
    tb_ptt_key (action->panel->ptt, action->limit_ms);
  else
    {
      tb_panel_notify_retuned (action->panel);
      tb_panel_refresh (action->panel);
    }
}

static void
read_back (TbJob *job, gpointer data)
{
  ReadBack *self = data;
  const char *side = self->action->side == 0 ? "0" : "1";

  self->silences = tb_link_count_silences (tb_job_get_link (job));
  if (tb_radio_get_model (self->action->panel->radio)->n_sides > 1)
    tb_job_ask (job, tb_command_new ("BC", NULL, NULL), on_read_back, self);
  tb_job_ask (job, tb_command_new ("VMC", side, NULL), on_read_back, self);
  tb_job_ask (job, tb_command_new ("BUF", side, NULL), on_read_back, self);
  tb_job_then (job, key_if_as_shown, self);
}

static void
let_go_unless_keyed (const GError *error, gpointer data)
{
  const TbAction *action = data;

  if (is_still_pressed (action))
    tb_ptt_release (action->panel->ptt);
}

static void
key (TbJob *job, TbAction *action)
{
  ReadBack *self = tb_job_keep (job, g_new0 (ReadBack, 1), g_free);

  self->action = action;
  tb_job_finally (job, let_go_unless_keyed, action);
  tb_job_then (job, read_back, self);
}

gboolean
tb_panel_press_ptt (TbPanel *self, guint limit_ms)
{
  const TbSideState *side = &self->state.sides[self->state.ptt];
  gboolean is_free = !tb_radio_is_busy (self->radio) && !self->scanning && tb_panel_is_idle (self);

  if (!self->state.known || side->tuning == NULL || !is_free || !tb_ptt_press (self->ptt))
    return FALSE;
  tb_panel_queue (self, (TbAction){ .run = key,
                                    .side = self->state.ptt,
                                    .mode = side->mode,
                                    .channel = side->tuning,
                                    .limit_ms = limit_ms });
  tb_panel_start_checking (self);
  return TRUE;
}

void
tb_panel_release_ptt (TbPanel *self)
{
  tb_ptt_release (self->ptt);
}

static void
on_receiving (GObject *link, GAsyncResult *result, gpointer data)
{
  g_autoptr (TbPanel) self = data;
  g_autoptr (TbReply) reply = tb_link_send_finish (TB_LINK (link), result, NULL);

  self->awaits_rx = FALSE;
  tb_panel_take_line (self, reply != NULL ? reply->line : "");
}

/* Where nothing is owed, once is enough: the operator may be holding the microphone's key. */
void
tb_panel_ensure_receiving (TbPanel *self)
{
  if (tb_ptt_get_state (self->ptt) != TB_PTT_RECEIVING)
    tb_ptt_release (self->ptt);
  else if (tb_panel_has_port (self) && !tb_radio_is_busy (self->radio) && !self->awaits_rx)
    {
      self->awaits_rx = TRUE;
      tb_link_send_async (
          tb_radio_get_link (self->radio),
          tb_command_add_flags (tb_command_new ("RX", NULL, NULL), TB_COMMAND_URGENT), on_receiving,
          g_object_ref (self));
    }
}

TbPttState
tb_panel_get_ptt_state (TbPanel *self)
{
  TbPttState state = tb_ptt_get_state (self->ptt);

  return state == TB_PTT_RECEIVING && self->awaits_rx ? TB_PTT_RELEASING : state;
}

gboolean
tb_panel_is_ptt_pressed (TbPanel *self)
{
  return tb_panel_get_ptt_press (self) != 0;
}

guint
tb_panel_get_ptt_press (TbPanel *self)
{
  return tb_ptt_get_press (self->ptt);
}

gboolean
tb_panel_owes_release (TbPanel *self)
{
  return tb_ptt_owes_release (self->ptt);
}
