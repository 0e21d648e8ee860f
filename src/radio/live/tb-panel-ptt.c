/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The panel's key. A knob may have been turned while nobody was listening, so it reads the side
 * back, and transmits only where the panel showed that it would. */

#include "radio/live/tb-panel-private.h"

#include "model/tb-error.h"
#include "radio/live/tb-display-read.h"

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
  TbDisplay *display = self->action->display;
  g_auto (TbEvent) event =
      tb_event_parse (tb_display_get_model (display), reply->line, self->action->side);

  self->unanswered |=
      reply->kind != TB_REPLY_DATA || event.control == TB_CONTROL_NONE || event.garbled;
  tb_display_take_event (display, &event);
}

static gboolean
is_as_shown (const TbAction *shown)
{
  const TbPanelState *state = tb_display_get_state (shown->display);
  const TbSideState *side = &state->sides[shown->side];
  TbFields fields = TB_BIT (TB_FIELD_FREQUENCY) | TB_BIT (TB_FIELD_REVERSE);

  return state->ptt == shown->side && side->source == shown->source
         && !(tb_channel_compare (side->tuning, shown->channel) & fields)
         && tb_channel_get_transmit (side->tuning) == tb_channel_get_transmit (shown->channel);
}

void
tb_panel_notify_retuned (TbPanel *self)
{
  tb_display_notify (tb_panel_get_display (self), TRUE,
                     _ ("Nothing was transmitted: the radio’s tuning has changed. Check the "
                        "frequency, then try again."));
}

static gboolean
is_still_pressed (const TbAction *action)
{
  return tb_ptt_get_state (tb_panel_get_ptt (action->owner)) == TB_PTT_PRESSED;
}

static void
key_if_as_shown (TbJob *job, gpointer data)
{
  const ReadBack *self = data;
  TbAction *action = self->action;
  const TbSideState *side = tb_display_get_side (action->display, action->side);
  /* Each tuning that is understood is a new object. */
  gboolean was_told = !self->unanswered && side->tuning != NULL && side->tuning != action->channel;
  gboolean was_read = was_told && tb_link_count_silences (tb_job_get_link (job)) == self->silences;

  if (!is_still_pressed (action))
    return;
  if (!was_read || side->shift_in_doubt)
    tb_job_fail (job, g_error_new_literal (
                          TB_ERROR, TB_ERROR_REFUSED,
                          _ ("Nothing was transmitted: the radio did not say where it is tuned.")));
  else if (is_as_shown (action))
    tb_ptt_key (tb_panel_get_ptt (action->owner), action->limit_ms);
  else
    {
      tb_panel_notify_retuned (action->owner);
      tb_panel_refresh (action->owner);
    }
}

static void
ask (TbJob *job, ReadBack *self, TbControl control)
{
  const TbRadioModel *model = tb_display_get_model (self->action->display);

  tb_job_ask (job, tb_control_query (model, control, self->action->side), on_read_back, self);
}

static void
read_back (TbJob *job, gpointer data)
{
  ReadBack *self = data;

  self->silences = tb_link_count_silences (tb_job_get_link (job));
  if (tb_display_get_model (self->action->display)->n_sides > 1)
    ask (job, self, TB_CONTROL_SIDES);
  ask (job, self, TB_CONTROL_SOURCE);
  tb_action_read_tuning (job, self->action);
  tb_job_then (job, key_if_as_shown, self);
}

static void
let_go_unless_keyed (const GError *error, gpointer data)
{
  const TbAction *action = data;

  if (is_still_pressed (action))
    tb_ptt_release (tb_panel_get_ptt (action->owner));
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
  const TbPanelState *state;
  const TbSideState *side;
  gboolean is_free;
  gboolean is_shown;

  g_return_val_if_fail (TB_IS_PANEL (self), FALSE);

  state = tb_panel_get_state (self);
  side = &state->sides[state->ptt];
  is_free = !tb_radio_is_busy (tb_panel_get_radio (self)) && !tb_panel_is_scanning (self)
            && tb_panel_is_idle (self);
  is_shown = state->known && side->tuning != NULL;
  if (!is_shown || !is_free || !tb_ptt_press (tb_panel_get_ptt (self)))
    return FALSE;
  tb_panel_queue (self, (TbAction){ .run = key,
                                    .side = state->ptt,
                                    .source = side->source,
                                    .channel = side->tuning,
                                    .limit_ms = limit_ms });
  tb_watch_start_checking (tb_panel_get_watch (self));
  return TRUE;
}

void
tb_panel_release_ptt (TbPanel *self)
{
  tb_ptt_release (tb_panel_get_ptt (self));
}

void
tb_panel_ensure_receiving (TbPanel *self)
{
  tb_ptt_ensure_receiving (tb_panel_get_ptt (self));
}

TbPttState
tb_panel_get_ptt_state (TbPanel *self)
{
  return tb_ptt_get_state (tb_panel_get_ptt (self));
}

gboolean
tb_panel_is_ptt_pressed (TbPanel *self)
{
  return tb_panel_get_ptt_press (self) != 0;
}

guint
tb_panel_get_ptt_press (TbPanel *self)
{
  return tb_ptt_get_press (tb_panel_get_ptt (self));
}

gboolean
tb_panel_owes_release (TbPanel *self)
{
  return tb_ptt_owes_release (tb_panel_get_ptt (self));
}
