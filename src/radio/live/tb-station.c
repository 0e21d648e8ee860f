/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/live/tb-station.h"

#include "model/tb-error.h"
#include "protocol/tb-link.h"
#include "radio/live/tb-panel-private.h"
#include "radio/tnc/tb-modem-private.h"

struct _TbStation
{
  GObject parent_instance;

  TbRadio *radio;
  TbPanel *panel;
  TbModem *modem;
  TbStationState state;
  TbConnectOptions options;
  char *port;
  GCancellable *cancellable;
  guint retry_id;
  GError *error;
};

G_DEFINE_FINAL_TYPE (TbStation, tb_station, G_TYPE_OBJECT)

static guint changed_signal;

static void
set_state (TbStation *self, TbStationState state)
{
  self->state = state;
  g_signal_emit (self, changed_signal, 0);
}

static void
connect_radio (TbStation *self, GAsyncReadyCallback callback, gpointer user_data)
{
  self->options.release_ptt = tb_panel_owes_release (self->panel) || tb_ptt_any_owes_release ();
  tb_radio_connect_async (self->radio, &self->options, self->cancellable, callback, user_data);
}

static void
go_online (TbStation *self)
{
  tb_ptt_resume (tb_panel_get_ptt (self->panel));
  self->options.same_radio = TRUE;
  /* Whoever switches the radio off or locks it later must not find that undone. */
  self->options.unlock = FALSE;
  self->options.likely_speed = tb_radio_get_speed (self->radio);
  set_state (self, TB_STATION_ONLINE);
}

static void
give_up (TbStation *self, const GError *error)
{
  self->error = g_error_copy (error);
  tb_station_close (self);
}

static void retry_later (TbStation *self);

static void
on_retried (GObject *radio, GAsyncResult *result, gpointer data)
{
  g_autoptr (TbStation) self = data;
  g_autoptr (GError) error = NULL;
  gboolean connected = tb_radio_finish (self->radio, result, &error);

  if (self->state != TB_STATION_UNPLUGGED)
    return;
  if (connected)
    go_online (self);
  else if (g_error_matches (error, TB_ERROR, TB_ERROR_OTHER_RADIO))
    give_up (self, error);
  else
    retry_later (self);
}

static gboolean
retry (gpointer data)
{
  TbStation *self = data;

  self->retry_id = 0;
  if (tb_radio_is_busy (self->radio))
    retry_later (self);
  else
    connect_radio (self, on_retried, g_object_ref (self));
  return G_SOURCE_REMOVE;
}

static void
retry_later (TbStation *self)
{
  self->retry_id = g_timeout_add (
      self->options.timeout_ms != 0 ? self->options.timeout_ms : TB_LINK_TIMEOUT_MS, retry, self);
}

static void
on_lost (TbStation *self, const GError *error)
{
  if (self->state != TB_STATION_ONLINE)
    return;
  if (g_error_matches (error, TB_ERROR, TB_ERROR_OTHER_RADIO))
    {
      give_up (self, error);
      return;
    }
  retry_later (self);
  set_state (self, TB_STATION_UNPLUGGED);
}

static void
go_on_closing (TbStation *self)
{
  TbPttState ptt = tb_panel_get_ptt_state (self->panel);
  gboolean is_busy = tb_radio_is_busy (self->radio) || tb_modem_is_calling (self->modem);
  /* A radio that will not stop transmitting is left alone. */
  gboolean awaits_modem =
      tb_modem_get_state (self->modem) != TB_MODEM_OFF && ptt == TB_PTT_RECEIVING;

  if (self->state != TB_STATION_CLOSING || is_busy || ptt == TB_PTT_RELEASING)
    return;
  if (!tb_radio_is_connected (self->radio))
    {
      self->state = TB_STATION_OFFLINE;
      tb_modem_forget (self->modem);
      set_state (self, TB_STATION_OFFLINE);
    }
  else if (!awaits_modem)
    tb_radio_disconnect_async (self->radio, NULL, NULL);
}

void
tb_station_close (TbStation *self)
{
  g_return_if_fail (TB_IS_STATION (self));

  if (self->state == TB_STATION_OFFLINE || self->state == TB_STATION_CLOSING)
    return;
  tb_panel_release_ptt (self->panel);
  tb_modem_stop (self->modem);
  g_clear_handle_id (&self->retry_id, g_source_remove);
  set_state (self, TB_STATION_CLOSING);
  tb_station_cancel (self);
  go_on_closing (self);
}

static void
on_opened (GObject *radio, GAsyncResult *result, gpointer data)
{
  g_autoptr (GTask) task = data;
  TbStation *self = g_task_get_source_object (task);
  GError *error = NULL;

  if (tb_radio_finish (self->radio, result, &error) && self->state != TB_STATION_CONNECTING)
    error = g_error_new_literal (G_IO_ERROR, G_IO_ERROR_CANCELLED, "");
  if (error == NULL)
    {
      go_online (self);
      g_task_return_boolean (task, TRUE);
      return;
    }
  if (self->state == TB_STATION_CONNECTING)
    set_state (self, TB_STATION_OFFLINE);
  g_task_return_error (task, error);
}

void
tb_station_open_async (TbStation *self, const TbConnectOptions *options,
                       GAsyncReadyCallback callback, gpointer user_data)
{
  g_return_if_fail (self->state == TB_STATION_OFFLINE);

  g_clear_error (&self->error);
  /* What was owed to one radio must not be sent to another. */
  if (g_strcmp0 (options->port, self->port) != 0)
    tb_panel_forget (self->panel);

  g_free (self->port);
  self->port = g_strdup (options->port);
  self->options = *options;
  self->options.port = self->port;
  set_state (self, TB_STATION_CONNECTING);
  connect_radio (self, on_opened, g_task_new (self, NULL, callback, user_data));
}

gboolean
tb_station_open_finish (TbStation *self, GAsyncResult *result, GError **error)
{
  return g_task_propagate_boolean (G_TASK (result), error);
}

void
tb_station_cancel (TbStation *self)
{
  g_autoptr (GCancellable) old = NULL;

  g_return_if_fail (TB_IS_STATION (self));

  old = self->cancellable;
  self->cancellable = g_cancellable_new ();
  g_cancellable_cancel (old);
}

static void
tb_station_finalize (GObject *object)
{
  TbStation *self = TB_STATION (object);

  g_clear_handle_id (&self->retry_id, g_source_remove);
  g_clear_object (&self->modem);
  g_clear_object (&self->panel);
  g_clear_object (&self->radio);
  g_clear_object (&self->cancellable);
  g_clear_error (&self->error);
  g_free (self->port);

  G_OBJECT_CLASS (tb_station_parent_class)->finalize (object);
}

static void
tb_station_class_init (TbStationClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_station_finalize;

  changed_signal = g_signal_new ("changed", TB_TYPE_STATION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 0);
}

static void
tb_station_init (TbStation *self)
{
  self->radio = tb_radio_new ();
  self->panel = tb_panel_new (self->radio);
  self->modem = tb_modem_new (self->panel);
  self->cancellable = g_cancellable_new ();
  g_signal_connect_object (self->modem, "changed", G_CALLBACK (go_on_closing), self,
                           G_CONNECT_SWAPPED | G_CONNECT_AFTER);
  g_signal_connect_object (self->radio, "lost", G_CALLBACK (on_lost), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->panel, "changed", G_CALLBACK (go_on_closing), self,
                           G_CONNECT_SWAPPED | G_CONNECT_AFTER);
}

TbStation *
tb_station_new (void)
{
  return g_object_new (TB_TYPE_STATION, NULL);
}

TbRadio *
tb_station_get_radio (TbStation *self)
{
  g_return_val_if_fail (TB_IS_STATION (self), NULL);

  return self->radio;
}

TbPanel *
tb_station_get_panel (TbStation *self)
{
  g_return_val_if_fail (TB_IS_STATION (self), NULL);

  return self->panel;
}

TbModem *
tb_station_get_modem (TbStation *self)
{
  g_return_val_if_fail (TB_IS_STATION (self), NULL);

  return self->modem;
}

TbStationState
tb_station_get_state (TbStation *self)
{
  g_return_val_if_fail (TB_IS_STATION (self), TB_STATION_OFFLINE);

  return self->state;
}

const GError *
tb_station_get_error (TbStation *self)
{
  g_return_val_if_fail (TB_IS_STATION (self), NULL);

  return self->error;
}

GCancellable *
tb_station_get_cancellable (TbStation *self)
{
  g_return_val_if_fail (TB_IS_STATION (self), NULL);

  return self->cancellable;
}
