/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/live/tb-display.h"

#include <glib/gi18n.h>

#include "model/tb-error.h"
#include "radio/tb-radio-private.h"

struct _TbDisplay
{
  GObject parent_instance;

  TbRadio *radio;
  TbPanelState state;
  TbTuningRange *range;
};

G_DEFINE_FINAL_TYPE (TbDisplay, tb_display, G_TYPE_OBJECT)

static guint changed_signal;
static guint notice_signal;

void
tb_display_emit_changed (TbDisplay *self)
{
  g_return_if_fail (TB_IS_DISPLAY (self));

  g_signal_emit (self, changed_signal, 0);
}

void
tb_display_notify (TbDisplay *self, gboolean failed, const char *text)
{
  g_return_if_fail (TB_IS_DISPLAY (self) && text != NULL);

  g_signal_emit (self, notice_signal, 0, text, failed);
}

void
tb_display_take_event (TbDisplay *self, const TbEvent *event)
{
  g_return_if_fail (TB_IS_DISPLAY (self));

  tb_panel_state_apply (tb_display_get_state (self), tb_display_get_model (self), event);
  tb_display_emit_changed (self);
}

void
tb_display_take_reply (TbDisplay *self, const TbReply *reply, int side)
{
  g_auto (TbEvent) event = tb_event_parse (tb_display_get_model (self), reply->line, side);

  tb_display_take_event (self, &event);
}

/* One control being read or set. */
typedef struct
{
  TbDisplay *display;
  TbEvent wanted;
  guint sends;
} Exchange;

static void
exchange_free (gpointer data)
{
  tb_event_clear (&((Exchange *) data)->wanted);
  g_free (data);
}

static Exchange *
exchange_new (TbJob *job, TbDisplay *display, TbEvent wanted)
{
  Exchange *self = tb_job_keep (job, g_new (Exchange, 1), exchange_free);

  *self = (Exchange){ display, wanted };
  if (wanted.tuning != NULL)
    g_object_ref (wanted.tuning);
  return self;
}

static void
ask (TbJob *job, Exchange *self, TbReplyFunc on_reply)
{
  const TbRadioModel *model = tb_display_get_model (self->display);

  tb_job_ask (job, tb_control_query (model, self->wanted.control, self->wanted.side), on_reply,
              self);
}

static void
on_answered (TbJob *job, const TbReply *reply, gpointer data)
{
  const Exchange *self = data;

  tb_display_take_reply (self->display, reply, self->wanted.side);
}

void
tb_job_ask_control (TbJob *job, TbDisplay *self, TbControl control, int side)
{
  if (tb_control_exists (tb_display_get_model (self), control))
    ask (job, exchange_new (job, self, (TbEvent){ control, side }), on_answered);
}

static void
fail_as_refused (TbJob *job)
{
  tb_job_fail (job, g_error_new_literal (TB_ERROR, TB_ERROR_REFUSED,
                                         _ ("The radio refused that. It may be outside the "
                                            "band’s limits, or not possible in this mode.")));
}

static void send_wanted (TbJob *job, Exchange *self);

static void
on_read_back (TbJob *job, const TbReply *reply, gpointer data)
{
  Exchange *self = data;
  g_auto (TbEvent) told =
      tb_event_parse (tb_display_get_model (self->display), reply->line, self->wanted.side);

  tb_display_take_event (self->display, &told);
  if (tb_event_equal (&told, &self->wanted))
    return;
  if (self->sends < TB_LINK_MAX_SENDS)
    send_wanted (job, self);
  else
    fail_as_refused (job);
}

static void
on_set (TbJob *job, const TbReply *reply, gpointer data)
{
  Exchange *self = data;

  if (reply->kind != TB_REPLY_DATA)
    fail_as_refused (job);
  else if (tb_dialect_get (tb_display_get_model (self->display))->may_ignore_writes)
    ask (job, self, on_read_back);
  else
    on_answered (job, reply, self);
}

static void
send_wanted (TbJob *job, Exchange *self)
{
  self->sends++;
  tb_job_ask (job, tb_control_change (tb_display_get_model (self->display), &self->wanted), on_set,
              self);
}

void
tb_job_set_control (TbJob *job, TbDisplay *self, TbEvent wanted)
{
  const TbRadioModel *model;

  g_return_if_fail (job != NULL);
  g_return_if_fail (TB_IS_DISPLAY (self));

  model = tb_display_get_model (self);
  if (tb_control_exists (model, wanted.control))
    send_wanted (job, exchange_new (job, self, wanted));
  else
    tb_job_fail (job, g_error_new (TB_ERROR, TB_ERROR_REFUSED,
                                   _ ("The %s has no command for that."), model->name));
}

void
tb_display_send (TbDisplay *self, TbEvent wanted, TbCommandFlags flags)
{
  g_return_if_fail (TB_IS_DISPLAY (self));

  if (!tb_display_has_port (self))
    return;
  tb_link_send_async (
      tb_radio_get_link (self->radio),
      tb_command_add_flags (tb_control_change (tb_display_get_model (self), &wanted), flags), NULL,
      NULL);
}

void
tb_display_forget (TbDisplay *self)
{
  g_return_if_fail (TB_IS_DISPLAY (self));

  tb_panel_state_clear (&self->state);
  tb_tuning_range_set_limits (self->range, NULL);
}

static void
tb_display_finalize (GObject *object)
{
  TbDisplay *self = TB_DISPLAY (object);

  tb_panel_state_clear (&self->state);
  tb_tuning_range_free (self->range);
  g_object_unref (self->radio);
  G_OBJECT_CLASS (tb_display_parent_class)->finalize (object);
}

static void
tb_display_class_init (TbDisplayClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_display_finalize;
  changed_signal = g_signal_new ("changed", TB_TYPE_DISPLAY, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 0);
  notice_signal = g_signal_new ("notice", TB_TYPE_DISPLAY, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 2, G_TYPE_STRING, G_TYPE_BOOLEAN);
}

static void
tb_display_init (TbDisplay *self)
{
}

TbDisplay *
tb_display_new (TbRadio *radio)
{
  TbDisplay *self;

  g_return_val_if_fail (TB_IS_RADIO (radio), NULL);

  self = g_object_new (TB_TYPE_DISPLAY, NULL);
  self->radio = g_object_ref (radio);
  self->range = tb_tuning_range_new (radio);
  return self;
}

TbRadio *
tb_display_get_radio (TbDisplay *self)
{
  g_return_val_if_fail (TB_IS_DISPLAY (self), NULL);

  return self->radio;
}

const TbRadioModel *
tb_display_get_model (TbDisplay *self)
{
  g_return_val_if_fail (TB_IS_DISPLAY (self), NULL);

  return tb_radio_get_model (self->radio);
}

TbTuningRange *
tb_display_get_range (TbDisplay *self)
{
  g_return_val_if_fail (TB_IS_DISPLAY (self), NULL);

  return self->range;
}

TbPanelState *
tb_display_get_state (TbDisplay *self)
{
  g_return_val_if_fail (TB_IS_DISPLAY (self), NULL);

  return &self->state;
}

TbSideState *
tb_display_get_side (TbDisplay *self, int side)
{
  g_return_val_if_fail (TB_IS_DISPLAY (self) && side >= 0 && side < TB_MAX_SIDES, NULL);

  return &self->state.sides[side];
}

gboolean
tb_display_has_port (TbDisplay *self)
{
  g_return_val_if_fail (TB_IS_DISPLAY (self), FALSE);

  return tb_radio_is_connected (self->radio) && !tb_radio_is_port_lent (self->radio);
}

gboolean
tb_display_is_on_band (TbDisplay *self, int side, gint64 frequency)
{
  TbChannel *tuning;
  int band;

  g_return_val_if_fail (TB_IS_DISPLAY (self), FALSE);

  tuning = tb_display_get_side (self, side)->tuning;
  band = tb_tuning_range_find_band (self->range, side, frequency);
  if (band < 0 || tuning == NULL)
    return FALSE;
  return band
         == tb_tuning_range_find_band (self->range, side,
                                       tb_channel_get (tuning, TB_FIELD_FREQUENCY));
}

gboolean
tb_display_gets_reports (TbDisplay *self)
{
  const TbRadioModel *model;

  g_return_val_if_fail (TB_IS_DISPLAY (self), FALSE);

  model = tb_display_get_model (self);
  return model == NULL || tb_control_exists (model, TB_CONTROL_REPORTS);
}
