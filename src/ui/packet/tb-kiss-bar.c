/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/packet/tb-kiss-bar.h"

#include "share/tb-kiss-server.h"
#include "ui/common/tb-alerts.h"
#include "ui/common/tb-prefs.h"
#include "ui/common/tb-share-switch.h"
#include "ui/common/tb-widgets.h"

#include <glib/gi18n.h>

struct _TbKissBar
{
  AdwBin parent_instance;

  TbStation *station;
  TbKissServer *server;
  TbShareSwitch *sharing;
  GtkWidget *status;
};

G_DEFINE_FINAL_TYPE (TbKissBar, tb_kiss_bar, ADW_TYPE_BIN)

static const TbShareKind kind = {
  .label = N_ ("Share the TNC"),
  .tooltip = N_ ("Share the TNC with Xastir and other programs, as KISS over TCP"),
  .address_key = "kiss-address",
  .address_label = N_ ("Where to listen for KISS programs"),
  .question = N_ ("Share the TNC on the Network?"),
  .failure = N_ ("Cannot Share the TNC"),
  .get_warning = tb_kiss_server_get_warning,
};

static void
show_clients (TbKissBar *self)
{
  g_autofree char *clients = tb_kiss_server_dup_clients (self->server);
  g_autofree char *text = tb_share_describe (tb_kiss_server_get_address (self->server), clients);

  g_object_set (self->status, "label", text, "tooltip-text", text, "visible", TRUE, NULL);
}

static void
start (TbKissBar *self, GInetSocketAddress *address)
{
  TbModem *modem = tb_station_get_modem (self->station);
  g_autoptr (GError) error = NULL;

  if (tb_station_get_state (self->station) == TB_STATION_ONLINE)
    self->server = tb_kiss_server_new (modem, address, &error);
  if (self->server == NULL)
    {
      tb_share_switch_turn_off (self->sharing, error);
      return;
    }
  g_signal_connect_object (self->server, "changed", G_CALLBACK (show_clients), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->server, "refused", G_CALLBACK (tb_toast), self, G_CONNECT_SWAPPED);
  show_clients (self);
  if (tb_modem_get_state (modem) == TB_MODEM_OFF)
    tb_modem_listen (modem, g_settings_get_uint (tb_get_settings (), "packet-speed"));
}

static void
stop (TbKissBar *self)
{
  g_clear_object (&self->server);
  gtk_widget_hide (self->status);
}

static void
follow_station (TbKissBar *self)
{
  TbStationState state = tb_station_get_state (self->station);
  gboolean is_connected = state == TB_STATION_ONLINE || state == TB_STATION_UNPLUGGED;

  gtk_widget_set_sensitive (GTK_WIDGET (self), is_connected);
  if (!is_connected)
    tb_share_switch_turn_off (self->sharing, NULL);
}

static void
tb_kiss_bar_dispose (GObject *object)
{
  g_clear_object (&TB_KISS_BAR (object)->server);
  g_clear_object (&TB_KISS_BAR (object)->station);
  G_OBJECT_CLASS (tb_kiss_bar_parent_class)->dispose (object);
}

static void
tb_kiss_bar_class_init (TbKissBarClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = tb_kiss_bar_dispose;
}

static void
tb_kiss_bar_init (TbKissBar *self)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 12);

  self->status =
      g_object_new (GTK_TYPE_LABEL, "visible", FALSE, "ellipsize", PANGO_ELLIPSIZE_END, "justify",
                    GTK_JUSTIFY_RIGHT, "css-classes", (const char *[]){ "caption", NULL }, NULL);
  self->sharing = tb_share_switch_new (&kind, NULL);
  gtk_box_append (GTK_BOX (box), self->status);
  gtk_box_append (GTK_BOX (box), GTK_WIDGET (self->sharing));
  adw_bin_set_child (ADW_BIN (self), box);
  g_signal_connect_swapped (self->sharing, "start", G_CALLBACK (start), self);
  g_signal_connect_swapped (self->sharing, "stop", G_CALLBACK (stop), self);
}

GtkWidget *
tb_kiss_bar_new (TbStation *station)
{
  TbKissBar *self;

  g_return_val_if_fail (TB_IS_STATION (station), NULL);

  self = g_object_new (TB_TYPE_KISS_BAR, NULL);
  self->station = g_object_ref (station);
  g_signal_connect_object (station, "changed", G_CALLBACK (follow_station), self,
                           G_CONNECT_SWAPPED);
  follow_station (self);
  return GTK_WIDGET (self);
}
