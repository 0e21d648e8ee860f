/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A cable that is out at the radio's end looks like a radio with nothing to say, and a radio that
 * restarts stops reporting. Asking shows both, but closes any menu that is open on the radio, so it
 * is done only for other programs and on the air.
 *
 * A radio that makes no reports is polled instead, and only while someone looks. */

#include "radio/live/tb-watch.h"

#include "protocol/dialects/tb-common-commands.h"
#include "radio/live/tb-display-read.h"
#include "radio/live/tb-tuning-steps.h"
#include "radio/tb-radio-private.h"

struct _TbWatch
{
  GObject parent_instance;

  TbRadio *radio;
  TbDisplay *display;
  TbActionQueue *actions;
  TbPtt *ptt;

  gboolean following;
  gboolean reporting;
  gboolean was_reporting; /* before we came */

  gboolean watched; /* by other programs */
  gboolean shown;
  guint check_id;
  gboolean checking;
  guint silences; /* the link's count, when it was last looked at */
};

G_DEFINE_FINAL_TYPE (TbWatch, tb_watch, G_TYPE_OBJECT)

static TbPanelState *
get_state (TbWatch *self)
{
  return tb_display_get_state (self->display);
}

static const TbRadioModel *
get_model (TbWatch *self)
{
  return tb_radio_get_model (self->radio);
}

static void
queue (TbWatch *self, TbActionFunc run, int side)
{
  tb_action_queue_push (self->actions, (TbAction){ run, side, .owner = self });
}

/* Reports */

static TbCommand *
query_reports (TbWatch *self)
{
  return tb_control_query (get_model (self), TB_CONTROL_REPORTS, TB_EITHER_SIDE);
}

static gboolean
says_of_reports (TbWatch *self, const TbReply *reply, gboolean on)
{
  g_auto (TbEvent) event = tb_event_parse (get_model (self), reply->line, TB_EITHER_SIDE);

  return tb_event_is (&event, TB_CONTROL_REPORTS, on);
}

static void
on_reporting (TbJob *job, const TbReply *reply, gpointer self)
{
  TB_WATCH (self)->was_reporting = says_of_reports (self, reply, TRUE);
}

static void
start_reports (TbJob *job, TbAction *action)
{
  TbWatch *self = action->owner;
  TbEvent on = { TB_CONTROL_REPORTS, .value = TRUE };

  if (!self->reporting)
    tb_job_ask (job, query_reports (self), on_reporting, self);
  self->reporting = TRUE;
  tb_job_ask (job, tb_control_change (get_model (self), &on), NULL, NULL);
}

void
tb_watch_stop_reports (TbWatch *self)
{
  g_return_if_fail (TB_IS_WATCH (self));

  if (self->reporting && !self->was_reporting)
    tb_display_send (self->display, (TbEvent){ TB_CONTROL_REPORTS, .value = FALSE },
                     get_state (self)->on ? 0 : TB_COMMAND_PROBE);
  self->reporting = FALSE;
}

void
tb_watch_forget (TbWatch *self)
{
  g_return_if_fail (TB_IS_WATCH (self));

  self->reporting = FALSE;
}

void
tb_watch_refresh (TbWatch *self)
{
  g_return_if_fail (TB_IS_WATCH (self));

  if (self->following && tb_display_gets_reports (self->display))
    queue (self, start_reports, TB_EITHER_SIDE);
  queue (self, tb_action_read_all, TB_EITHER_SIDE);
  tb_watch_start_checking (self);
}

void
tb_watch_follow (TbWatch *self)
{
  g_return_if_fail (TB_IS_WATCH (self));

  if (tb_watch_is_following (self))
    return;
  self->following = TRUE;
  tb_watch_refresh (self);
}

gboolean
tb_watch_is_following (TbWatch *self)
{
  g_return_val_if_fail (TB_IS_WATCH (self), TRUE);

  return self->following;
}

/* Any command closes a menu that is open on the radio, so it is asked only what it left out. */
static void
ask_what_was_left_out (TbWatch *self, const TbEvent *event)
{
  const TbPanelState *state = get_state (self);
  gboolean shows_other_side =
      event->control == TB_CONTROL_DUAL_BAND
      || (event->control == TB_CONTROL_SIDES && state->sides[state->control].tuning == NULL);
  gboolean is_recalled;

  if (shows_other_side || tb_event_is (event, TB_CONTROL_SWITCHED_ON, TRUE))
    tb_watch_refresh (self);
  if (event->side < 0 || event->side >= (int) get_model (self)->n_sides)
    return;

  is_recalled = state->sides[event->side].source != TB_SOURCE_VFO;
  if (event->control == TB_CONTROL_SOURCE && is_recalled)
    queue (self, tb_action_give_back_offset, event->side);
  if (event->control == TB_CONTROL_SOURCE)
    queue (self, tb_action_read_side, event->side);
  if (event->control == TB_CONTROL_MEMORY || (event->control == TB_CONTROL_TUNING && is_recalled))
    queue (self, tb_action_read_name_and_split, event->side);
}

static void
on_unasked (TbWatch *self, const char *line)
{
  g_auto (TbEvent) event = { 0 };

  /* What the TNC says may have come from the air. */
  if (tb_radio_is_port_lent (self->radio))
    return;
  /* From a radio that makes no reports, it is a late reply. */
  if (!self->following || get_model (self) == NULL || !tb_display_gets_reports (self->display))
    return;
  event = tb_event_parse (get_model (self), line, TB_EITHER_SIDE);
  tb_display_take_event (self->display, &event);
  ask_what_was_left_out (self, &event);
}

/* Gaps */

/* A job ends with a refresh anyway, and a radio that is off may well be silent. */
static gboolean
expects_answers (TbWatch *self)
{
  gboolean is_free = tb_display_has_port (self->display) && !tb_radio_is_busy (self->radio);

  return self->following && is_free && get_state (self)->on;
}

/* Other programs are told nothing until the radio has been read again. */
static void
recover_from_gap (TbWatch *self)
{
  if (!expects_answers (self))
    return;
  if (self->watched)
    get_state (self)->known = FALSE;
  if (tb_action_queue_find (self->actions, tb_action_read_all, TB_EITHER_SIDE) == NULL)
    tb_watch_refresh (self);
  tb_display_emit_changed (self->display);
}

static void
look_for_gap (TbWatch *self)
{
  TbLink *link = tb_radio_get_link (self->radio);
  guint before = self->silences;

  if (link == NULL)
    return;
  self->silences = tb_link_count_silences (link);
  if (self->silences > before)
    recover_from_gap (self);
}

static void
on_checked (GObject *link, GAsyncResult *result, gpointer data)
{
  g_autoptr (TbWatch) self = data;
  g_autoptr (TbReply) reply = tb_link_send_finish (TB_LINK (link), result, NULL);

  self->checking = FALSE;
  if (reply == NULL || reply->kind != TB_REPLY_DATA)
    return;
  if (says_of_reports (self, reply, FALSE) || !get_state (self)->known)
    recover_from_gap (self);
}

static gboolean
is_pressed (TbWatch *self)
{
  return tb_ptt_get_press (self->ptt) != 0;
}

static gboolean
is_polling (TbWatch *self)
{
  gboolean is_looked_at = self->watched || self->shown;

  return is_looked_at && !tb_display_gets_reports (self->display)
         && !tb_radio_is_port_shared (self->radio);
}

static gboolean
is_watching (TbWatch *self)
{
  return self->watched || is_pressed (self) || is_polling (self);
}

/* Neither makes the panel too busy to transmit. A radio that is transmitting may refuse a poll. */
static void
poll_or_check (TbWatch *self)
{
  gboolean gets_reports = tb_display_gets_reports (self->display);

  /* Each question would cost the TNC a packet. */
  if (tb_radio_is_port_shared (self->radio) && !is_pressed (self))
    return;
  if (is_polling (self) && tb_ptt_get_state (self->ptt) == TB_PTT_RECEIVING)
    {
      tb_action_queue_push (self->actions,
                            (TbAction){ tb_action_read_all, TB_EITHER_SIDE, .gives_way = TRUE });
      return;
    }
  self->checking = TRUE;
  tb_link_send_async (tb_radio_get_link (self->radio),
                      gets_reports ? query_reports (self) : tb_command_new_identify (), on_checked,
                      g_object_ref (self));
}

static gboolean
on_check_due (gpointer data)
{
  TbWatch *self = data;

  if (!is_watching (self))
    {
      self->check_id = 0;
      return G_SOURCE_REMOVE;
    }
  if (expects_answers (self) && tb_action_queue_is_empty (self->actions) && !self->checking)
    poll_or_check (self);
  return G_SOURCE_CONTINUE;
}

void
tb_watch_start_checking (TbWatch *self)
{
  g_return_if_fail (TB_IS_WATCH (self));

  if (self->check_id == 0 && is_watching (self))
    self->check_id = g_timeout_add (tb_radio_get_timeout (self->radio), on_check_due, self);
}

void
tb_watch_set_watched (TbWatch *self, gboolean watched)
{
  gboolean was_polling;
  gboolean is_left_unknown;

  g_return_if_fail (TB_IS_WATCH (self));

  was_polling = is_polling (self);
  self->watched = watched;
  is_left_unknown = !get_state (self)->known && !watched;
  if (is_left_unknown || (is_polling (self) && !was_polling))
    recover_from_gap (self);
  tb_watch_start_checking (self);
}

void
tb_watch_set_shown (TbWatch *self, gboolean shown)
{
  gboolean was_polling;

  g_return_if_fail (TB_IS_WATCH (self));

  was_polling = is_polling (self);
  self->shown = shown;
  if (is_polling (self) && !was_polling)
    recover_from_gap (self);
  tb_watch_start_checking (self);
}

static void
tb_watch_finalize (GObject *object)
{
  TbWatch *self = TB_WATCH (object);

  g_clear_handle_id (&self->check_id, g_source_remove);
  g_object_unref (self->ptt);
  g_object_unref (self->actions);
  g_object_unref (self->display);
  G_OBJECT_CLASS (tb_watch_parent_class)->finalize (object);
}

static void
tb_watch_class_init (TbWatchClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_watch_finalize;
}

static void
tb_watch_init (TbWatch *self)
{
}

TbWatch *
tb_watch_new (TbDisplay *display, TbActionQueue *actions, TbPtt *ptt)
{
  TbWatch *self;

  g_return_val_if_fail (TB_IS_DISPLAY (display), NULL);
  g_return_val_if_fail (TB_IS_ACTION_QUEUE (actions) && TB_IS_PTT (ptt), NULL);

  self = g_object_new (TB_TYPE_WATCH, NULL);
  self->radio = tb_display_get_radio (display);
  self->display = g_object_ref (display);
  self->actions = g_object_ref (actions);
  self->ptt = g_object_ref (ptt);
  g_signal_connect_object (self->radio, "traffic", G_CALLBACK (look_for_gap), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->radio, "unasked", G_CALLBACK (on_unasked), self,
                           G_CONNECT_SWAPPED);
  return self;
}
