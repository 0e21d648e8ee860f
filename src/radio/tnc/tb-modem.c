/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The modem compares what is wanted with what is set up, and whenever the radio is free makes one
 * call that brings them closer. */

#include "radio/tnc/tb-modem-private.h"

#include <glib/gi18n.h>

#include "model/tb-error.h"
#include "radio/tb-call.h"
#include "radio/tb-ping.h"
#include "radio/tb-radio-private.h"
#include "radio/tnc/tb-outbox.h"
#include "radio/tnc/tb-tnc-setup.h"

/* In a row, with no frame heard between them. */
#define MAX_RESTARTS 5
#define MAX_RESTORE_TRIES 3

struct _TbModem
{
  GObject parent_instance;

  TbPanel *panel;
  TbRadio *radio;
  gboolean may_transmit;
  GError *error;

  /* What is wanted */
  guint listening_speed; /* 0 for no listening */
  char *call_sign;       /* while the terminal is open, which goes before listening */
  guint terminal_speed;

  /* What is so */
  TbTncSetup *setup; /* from the first change to the TNC, until it is put back */
  TbModemUse use;
  gboolean outdated; /* the set-up is no longer the one that is wanted */
  gboolean broken;   /* the TNC has left its mode */
  TbSharedPort *port;
  TbOutbox *outbox;
  gboolean settled; /* the TNC has had the port to itself since it was set up */
  gboolean calling;
  guint restarts;
  guint restore_tries;

  guint advance_id;
  TbModemState announced;
};

G_DEFINE_FINAL_TYPE (TbModem, tb_modem, G_TYPE_OBJECT)

static guint changed_signal;
static guint frame_signal;
static guint sent_signal;
static guint notice_signal;

static gboolean
is_wanted (TbModem *self)
{
  return self->listening_speed != 0 || self->call_sign != NULL;
}

TbModemState
tb_modem_get_state (TbModem *self)
{
  g_return_val_if_fail (TB_IS_MODEM (self), TB_MODEM_OFF);

  if (!is_wanted (self))
    return self->setup != NULL ? TB_MODEM_STOPPING : TB_MODEM_OFF;
  if (!tb_radio_is_connected (self->radio))
    return TB_MODEM_PAUSED;
  if (self->port == NULL || self->outdated || self->broken || !self->settled)
    return TB_MODEM_STARTING;
  return tb_radio_is_busy (self->radio) ? TB_MODEM_PAUSED : TB_MODEM_RUNNING;
}

static gboolean advance (gpointer data);

static void
announce (TbModem *self)
{
  self->announced = tb_modem_get_state (self);
  /* When idle, so that whoever has just ended a call can make their next one first. */
  if (self->advance_id == 0 && self->announced != TB_MODEM_OFF)
    self->advance_id = g_idle_add (advance, self);
  g_signal_emit (self, changed_signal, 0);
}

static void
drop_outbox (TbModem *self)
{
  if (self->outbox != NULL)
    tb_outbox_clear (self->outbox);
  g_clear_object (&self->outbox);
}

static void
drop_port (TbModem *self)
{
  drop_outbox (self);
  if (self->port != NULL)
    tb_shared_port_end (self->port);
  g_clear_object (&self->port);
}

static void
outdate (TbModem *self)
{
  self->outdated = self->setup != NULL;
  drop_outbox (self);
}

static void
want_nothing (TbModem *self)
{
  self->listening_speed = 0;
  g_clear_pointer (&self->call_sign, g_free);
  outdate (self);
}

static void
give_up (TbModem *self, const GError *error)
{
  g_clear_error (&self->error);
  self->error = g_error_copy (error);
  want_nothing (self);
  g_signal_emit (self, notice_signal, 0, error->message, TRUE);
}

/* While it runs */

static void
on_frame (TbModem *self, GBytes *frame)
{
  self->restarts = 0;
  g_signal_emit (self, frame_signal, 0, frame);
}

static void
on_sent (TbModem *self, GBytes *frame)
{
  g_signal_emit (self, sent_signal, 0, frame);
}

static void
on_dropped (TbModem *self)
{
  g_signal_emit (self, notice_signal, 0,
                 _ ("A packet was not sent, because the radio was busy for too long."), TRUE);
}

static void
on_tnc_lost (TbModem *self)
{
  g_autoptr (GError) error = NULL;

  if (self->broken || self->outdated)
    return;
  self->broken = TRUE;
  drop_outbox (self);
  if (++self->restarts > MAX_RESTARTS)
    {
      tb_fail (&error, TB_ERROR_REFUSED,
               _ ("The radio’s TNC keeps leaving its mode, so Twinband has stopped using it."));
      give_up (self, error);
    }
  announce (self);
}

static gboolean
is_receiving (TbModem *self)
{
  return tb_panel_get_ptt_state (self->panel) == TB_PTT_RECEIVING;
}

/* The key must not have to wait for the port to be let go. */
static gboolean
is_radio_in_use (TbModem *self)
{
  return tb_radio_is_busy (self->radio) || !is_receiving (self) || !tb_panel_is_idle (self->panel);
}

static void
on_regained (TbModem *self)
{
  if (self->settled || is_radio_in_use (self))
    return;
  self->settled = TRUE;
  announce (self);
}

static void
on_panel_changed (TbModem *self)
{
  TbModemState state;

  if (!tb_radio_is_connected (self->radio))
    drop_port (self);
  if (self->port != NULL)
    tb_shared_port_set_held (self->port, is_radio_in_use (self));
  state = tb_modem_get_state (self);
  if (state != self->announced)
    announce (self);
  else if (self->advance_id == 0 && (state == TB_MODEM_STARTING || state == TB_MODEM_STOPPING))
    self->advance_id = g_idle_add (advance, self);
}

/* Starting and stopping */

static void
share_port (TbJob *job, gpointer data)
{
  TbModem *self = data;

  self->port = tb_shared_port_new (self->radio, self->use == TB_MODEM_USE_KISS);
  self->broken = FALSE;
  self->settled = self->use != TB_MODEM_USE_KISS;
  tb_shared_port_set_held (self->port, TRUE);
  g_signal_connect_object (self->port, "frame", G_CALLBACK (on_frame), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->port, "regained", G_CALLBACK (on_regained), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->port, "lost", G_CALLBACK (on_tnc_lost), self, G_CONNECT_SWAPPED);
  if (self->use != TB_MODEM_USE_KISS || self->outdated)
    return;
  self->outbox =
      tb_outbox_new (self->port, self->listening_speed, tb_radio_get_timeout (self->radio));
  g_signal_connect_object (self->outbox, "sent", G_CALLBACK (on_sent), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->outbox, "dropped", G_CALLBACK (on_dropped), self,
                           G_CONNECT_SWAPPED);
}

static void
set_up (TbJob *job, gpointer data)
{
  TbModem *self = data;

  drop_port (self);
  tb_job_set_up_tnc (job, self->setup);
  tb_job_then (job, share_port, self);
}

static void
restore (TbJob *job, gpointer data)
{
  TbModem *self = data;

  drop_port (self);
  tb_job_restore_tnc (job, self->setup);
}

static void
drop_setup (TbModem *self)
{
  drop_port (self);
  g_clear_pointer (&self->setup, tb_tnc_setup_free);
  self->outdated = self->broken = FALSE;
  self->restore_tries = 0;
}

static void
on_set_up (GObject *radio, GAsyncResult *result, gpointer data)
{
  g_autoptr (TbModem) self = data;
  g_autoptr (GError) error = NULL;

  self->calling = FALSE;
  if (!tb_radio_finish (self->radio, result, &error) && tb_radio_is_connected (self->radio))
    give_up (self, error);
  announce (self);
}

static void
warn_not_restored (TbModem *self)
{
  g_autoptr (GError) error = NULL;

  tb_fail (&error, TB_ERROR_INCOMPLETE,
           _ ("The TNC could not be put back as it was. Switch the radio off and on, and check its "
              "TNC mode."));
  give_up (self, error);
  drop_setup (self);
}

static void
on_restored (GObject *radio, GAsyncResult *result, gpointer data)
{
  g_autoptr (TbModem) self = data;

  self->calling = FALSE;
  if (tb_radio_finish (self->radio, result, NULL))
    drop_setup (self);
  else if (tb_radio_is_connected (self->radio) && ++self->restore_tries == MAX_RESTORE_TRIES)
    warn_not_restored (self);
  announce (self);
}

/* The ping brings a shared port to the radio. */
static void
call (TbModem *self, TbStepFunc step, GAsyncReadyCallback callback)
{
  TbJob *job;

  self->calling = TRUE;
  job = tb_radio_begin (self->radio, NULL, callback, g_object_ref (self));
  if (job == NULL)
    return;
  tb_job_ping (job, self->radio, NULL);
  tb_job_then (job, step, self);
  tb_job_run (job);
}

static gboolean
advance (gpointer data)
{
  TbModem *self = data;
  gboolean is_free =
      tb_radio_is_connected (self->radio) && !tb_radio_is_busy (self->radio) && is_receiving (self);

  self->advance_id = 0;
  if (self->calling || !is_free)
    return G_SOURCE_REMOVE;
  if (self->setup == NULL && is_wanted (self))
    {
      self->use = tb_modem_get_use (self);
      self->setup = tb_tnc_setup_new (
          self->radio, self->call_sign != NULL ? self->terminal_speed : self->listening_speed,
          self->call_sign);
    }
  if (self->outdated)
    call (self, restore, on_restored);
  else if (self->setup != NULL && (self->port == NULL || self->broken))
    call (self, set_up, on_set_up);
  return G_SOURCE_REMOVE;
}

static gboolean
check_radio (TbModem *self)
{
  g_autoptr (GError) error = NULL;
  const TbRadioModel *model = tb_radio_get_model (self->radio);

  g_clear_error (&self->error);
  self->restarts = 0;
  if (!tb_radio_is_connected (self->radio))
    tb_fail (&error, TB_ERROR_LINK_LOST, _ ("The radio is not connected."));
  else if (!tb_modem_is_offered (model))
    tb_fail (&error, TB_ERROR_REFUSED, _ ("The %s has no TNC."), model->name);
  if (error != NULL)
    give_up (self, error);
  return error == NULL;
}

void
tb_modem_listen (TbModem *self, guint speed)
{
  g_return_if_fail (TB_IS_MODEM (self) && (speed == 1200 || speed == 9600));

  if (self->listening_speed == speed && self->call_sign == NULL)
    return;
  want_nothing (self);
  if (check_radio (self))
    self->listening_speed = speed;
  announce (self);
}

void
tb_modem_stop (TbModem *self)
{
  g_return_if_fail (TB_IS_MODEM (self));

  if (!is_wanted (self))
    return;
  want_nothing (self);
  announce (self);
}

void
tb_modem_open_terminal (TbModem *self, const char *call_sign, guint speed)
{
  g_return_if_fail (TB_IS_MODEM (self) && call_sign != NULL && self->call_sign == NULL);

  outdate (self);
  if (check_radio (self))
    self->call_sign = g_strdup (call_sign);
  self->terminal_speed = speed;
  announce (self);
}

void
tb_modem_close_terminal (TbModem *self)
{
  g_return_if_fail (TB_IS_MODEM (self));

  if (self->call_sign == NULL)
    return;
  g_clear_pointer (&self->call_sign, g_free);
  outdate (self);
  announce (self);
}

TbSharedPort *
tb_modem_get_terminal_port (TbModem *self)
{
  gboolean is_ready;

  g_return_val_if_fail (TB_IS_MODEM (self), NULL);

  is_ready = !self->outdated && !self->broken && !self->calling;
  return is_ready && self->call_sign != NULL ? self->port : NULL;
}

gboolean
tb_modem_is_calling (TbModem *self)
{
  g_return_val_if_fail (TB_IS_MODEM (self), FALSE);

  return self->calling;
}

void
tb_modem_forget (TbModem *self)
{
  g_return_if_fail (TB_IS_MODEM (self) && !self->calling);

  if (self->setup != NULL)
    warn_not_restored (self);
  want_nothing (self);
  self->may_transmit = FALSE;
  announce (self);
}

/* Sending */

void
tb_modem_set_may_transmit (TbModem *self, gboolean allowed)
{
  g_return_if_fail (TB_IS_MODEM (self));

  if (!self->may_transmit == !allowed)
    return;
  self->may_transmit = allowed;
  if (!allowed && self->outbox != NULL)
    tb_outbox_clear (self->outbox);
  announce (self);
}

gboolean
tb_modem_may_transmit (TbModem *self)
{
  g_return_val_if_fail (TB_IS_MODEM (self), FALSE);

  return self->may_transmit;
}

gboolean
tb_modem_send_frame (TbModem *self, GBytes *frame, GError **error)
{
  g_return_val_if_fail (TB_IS_MODEM (self) && frame != NULL, FALSE);

  if (!self->may_transmit)
    return tb_fail (error, TB_ERROR_REFUSED,
                    _ ("Nothing was sent, because transmitting is not allowed."));
  if (self->outbox == NULL)
    return tb_fail (error, TB_ERROR_BUSY,
                    _ ("Nothing was sent, because the TNC is not listening."));
  return tb_outbox_add (self->outbox, frame, error);
}

/* The object */

gboolean
tb_modem_is_offered (const TbRadioModel *model)
{
  return model != NULL && model->shares_port;
}

TbPanel *
tb_modem_get_panel (TbModem *self)
{
  g_return_val_if_fail (TB_IS_MODEM (self), NULL);

  return self->panel;
}

TbModemUse
tb_modem_get_use (TbModem *self)
{
  g_return_val_if_fail (TB_IS_MODEM (self), TB_MODEM_USE_KISS);

  if (!is_wanted (self))
    return self->use;
  return self->call_sign != NULL ? TB_MODEM_USE_TERMINAL : TB_MODEM_USE_KISS;
}

const GError *
tb_modem_get_error (TbModem *self)
{
  g_return_val_if_fail (TB_IS_MODEM (self), NULL);

  return self->error;
}

static void
tb_modem_finalize (GObject *object)
{
  TbModem *self = TB_MODEM (object);

  g_clear_handle_id (&self->advance_id, g_source_remove);
  drop_setup (self);
  g_clear_error (&self->error);
  g_free (self->call_sign);
  g_object_unref (self->panel);
  G_OBJECT_CLASS (tb_modem_parent_class)->finalize (object);
}

static void
tb_modem_class_init (TbModemClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_modem_finalize;
  changed_signal = g_signal_new ("changed", TB_TYPE_MODEM, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 0);
  frame_signal = g_signal_new ("frame", TB_TYPE_MODEM, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 1, G_TYPE_BYTES);
  sent_signal = g_signal_new ("sent", TB_TYPE_MODEM, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                              G_TYPE_NONE, 1, G_TYPE_BYTES);
  notice_signal = g_signal_new ("notice", TB_TYPE_MODEM, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 2, G_TYPE_STRING, G_TYPE_BOOLEAN);
}

static void
tb_modem_init (TbModem *self)
{
}

TbModem *
tb_modem_new (TbPanel *panel)
{
  TbModem *self;

  g_return_val_if_fail (TB_IS_PANEL (panel), NULL);

  self = g_object_new (TB_TYPE_MODEM, NULL);
  self->panel = g_object_ref (panel);
  self->radio = tb_panel_get_radio (panel);
  g_signal_connect_object (panel, "changed", G_CALLBACK (on_panel_changed), self,
                           G_CONNECT_SWAPPED);
  return self;
}
