/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The panel's parts, and its life beside the radio's calls. */

#include "radio/live/tb-panel-private.h"

#include "radio/live/tb-display-read.h"
#include "radio/live/tb-offset-loan.h"

struct _TbPanel
{
  GObject parent_instance;

  TbRadio *radio;
  TbDisplay *display;
  TbActionQueue *actions;
  TbPtt *ptt;
  TbWatch *watch;
  gboolean shown;
  gboolean scanning;
  gboolean stale; /* a call may have changed what it shows */
};

G_DEFINE_FINAL_TYPE (TbPanel, tb_panel, G_TYPE_OBJECT)

static guint changed_signal;
static guint notice_signal;

static void
emit_changed (TbPanel *self)
{
  g_signal_emit (self, changed_signal, 0);
}

static void
emit_notice (TbPanel *self, const char *text, gboolean failed)
{
  g_signal_emit (self, notice_signal, 0, text, failed);
}

static void
stop_actions (TbPanel *self)
{
  tb_action_queue_clear (self->actions);
  tb_action_queue_interrupt (self->actions);
}

/* Leaves the radio as it was found: receiving, audible and quiet on the wire. */
static void
on_closing (TbPanel *self)
{
  stop_actions (self);
  for (int index = 0; index < TB_MAX_SIDES; index++)
    {
      TbSideState *side = tb_display_get_side (self->display, index);

      if (side->muted)
        tb_display_send (self->display, (TbEvent){ TB_CONTROL_VOLUME, index, (int) side->volume },
                         0);
      side->muted = FALSE;
    }
  tb_watch_stop_reports (self->watch);
}

static void
on_radio_changed (TbPanel *self)
{
  TbPanelState *state = tb_display_get_state (self->display);
  gboolean busy = tb_radio_is_busy (self->radio);

  if (!tb_display_has_port (self->display))
    {
      stop_actions (self);
      state->known = state->transmitting = FALSE;
    }
  else if (busy && !self->stale)
    {
      /* A call reads memories, or writes VFOs: nothing of ours may be left half done. */
      tb_action_queue_interrupt (self->actions);
      tb_ptt_release (self->ptt);
    }
  else if (!busy && self->stale && tb_watch_is_following (self->watch))
    tb_watch_refresh (self->watch);
  self->stale = tb_radio_is_busy (self->radio);
  tb_action_queue_run (self->actions);
  emit_changed (self);
}

static void
on_keyed (TbPanel *self, gboolean transmitting)
{
  tb_display_get_state (self->display)->transmitting = transmitting;
  emit_changed (self);
}

static void
tb_panel_finalize (GObject *object)
{
  TbPanel *self = TB_PANEL (object);

  tb_action_queue_clear (self->actions);
  g_object_unref (self->watch);
  g_object_unref (self->ptt);
  g_object_unref (self->actions);
  g_object_unref (self->display);
  g_object_unref (self->radio);
  G_OBJECT_CLASS (tb_panel_parent_class)->finalize (object);
}

static void
tb_panel_class_init (TbPanelClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_panel_finalize;
  changed_signal = g_signal_new ("changed", TB_TYPE_PANEL, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 0);
  notice_signal = g_signal_new ("notice", TB_TYPE_PANEL, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 2, G_TYPE_STRING, G_TYPE_BOOLEAN);
}

static void
tb_panel_init (TbPanel *self)
{
}

static void
listen_to (TbPanel *self, gpointer object, const char *signal, GCallback handler)
{
  g_signal_connect_object (object, signal, handler, self, G_CONNECT_SWAPPED);
}

TbPanel *
tb_panel_new (TbRadio *radio)
{
  TbPanel *self;

  g_return_val_if_fail (TB_IS_RADIO (radio), NULL);

  self = g_object_new (TB_TYPE_PANEL, NULL);
  self->radio = g_object_ref (radio);
  self->display = tb_display_new (radio);
  self->actions = tb_action_queue_new (self->display);
  self->ptt = tb_ptt_new (radio);
  self->watch = tb_watch_new (self->display, self->actions, self->ptt);
  listen_to (self, self->display, "changed", G_CALLBACK (emit_changed));
  listen_to (self, self->display, "notice", G_CALLBACK (emit_notice));
  listen_to (self, self->ptt, "changed", G_CALLBACK (emit_changed));
  listen_to (self, self->ptt, "notice", G_CALLBACK (emit_notice));
  listen_to (self, self->ptt, "keyed", G_CALLBACK (on_keyed));
  listen_to (self, radio, "changed", G_CALLBACK (on_radio_changed));
  listen_to (self, radio, "closing", G_CALLBACK (on_closing));
  return self;
}

TbRadio *
tb_panel_get_radio (TbPanel *self)
{
  g_return_val_if_fail (TB_IS_PANEL (self), NULL);

  return self->radio;
}

TbDisplay *
tb_panel_get_display (TbPanel *self)
{
  g_return_val_if_fail (TB_IS_PANEL (self), NULL);

  return self->display;
}

TbActionQueue *
tb_panel_get_actions (TbPanel *self)
{
  g_return_val_if_fail (TB_IS_PANEL (self), NULL);

  return self->actions;
}

TbPtt *
tb_panel_get_ptt (TbPanel *self)
{
  g_return_val_if_fail (TB_IS_PANEL (self), NULL);

  return self->ptt;
}

TbWatch *
tb_panel_get_watch (TbPanel *self)
{
  g_return_val_if_fail (TB_IS_PANEL (self), NULL);

  return self->watch;
}

void
tb_panel_set_scanning (TbPanel *self, gboolean scanning)
{
  g_return_if_fail (TB_IS_PANEL (self));

  self->scanning = scanning;
  tb_watch_set_shown (self->watch, self->shown || self->scanning);
}

void
tb_panel_set_shown (TbPanel *self, gboolean shown)
{
  g_return_if_fail (TB_IS_PANEL (self));

  self->shown = shown;
  tb_watch_set_shown (self->watch, self->shown || self->scanning);
}

gboolean
tb_panel_is_scanning (TbPanel *self)
{
  g_return_val_if_fail (TB_IS_PANEL (self), FALSE);

  return self->scanning;
}

void
tb_panel_forget (TbPanel *self)
{
  g_return_if_fail (TB_IS_PANEL (self));

  tb_display_forget (self->display);
  tb_watch_forget (self->watch);
}

const TbPanelState *
tb_panel_get_state (TbPanel *self)
{
  return tb_display_get_state (tb_panel_get_display (self));
}

TbChannel *
tb_panel_dup_tuning (TbPanel *self, int side)
{
  const TbSideState *state;
  TbChannel *tuning;

  g_return_val_if_fail (TB_IS_PANEL (self), NULL);

  state = tb_display_get_side (tb_panel_get_display (self), side);
  tuning = state->tuning != NULL ? tb_channel_copy (state->tuning) : NULL;
  if (tuning != NULL)
    tb_channel_set (tuning, TB_FIELD_POWER, state->power);
  return tuning;
}

void
tb_panel_queue (TbPanel *self, TbAction action)
{
  g_return_if_fail (TB_IS_PANEL (self));

  action.owner = self;
  tb_action_queue_push (tb_panel_get_actions (self), action);
}

gboolean
tb_panel_is_idle (TbPanel *self)
{
  return tb_action_queue_is_idle (tb_panel_get_actions (self));
}

void
tb_panel_refresh (TbPanel *self)
{
  tb_watch_refresh (tb_panel_get_watch (self));
}

void
tb_panel_follow (TbPanel *self)
{
  tb_watch_follow (tb_panel_get_watch (self));
}

void
tb_panel_set_watched (TbPanel *self, gboolean watched)
{
  tb_watch_set_watched (tb_panel_get_watch (self), watched);
}

void
tb_panel_check_tuning (TbPanel *self, int side)
{
  tb_panel_queue (self, (TbAction){ .run = tb_action_read_tuning, .side = side });
}

char *
tb_panel_describe_debts (TbPanel *self)
{
  TbLoans *loans;
  GString *text;

  g_return_val_if_fail (TB_IS_PANEL (self), NULL);

  loans = tb_radio_get_loans (tb_panel_get_radio (self));
  text = g_string_new (tb_ptt_owes_release (self->ptt) ? tb_ptt_get_warning () : NULL);
  if (loans != NULL)
    tb_loans_describe (loans, text);
  return g_string_free (text, text->len == 0);
}
