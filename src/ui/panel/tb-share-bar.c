/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/panel/tb-share-bar.h"

#include "share/tb-server.h"
#include "ui/common/tb-prefs.h"
#include "ui/common/tb-share-switch.h"
#include "ui/common/tb-widgets.h"

#include <glib/gi18n.h>

struct _TbShareBar
{
  AdwBin parent_instance;

  TbStation *station;
  TbServer *server;

  TbShareSwitch *sharing;
  GtkWidget *report;
  GtkLabel *status;
  GtkWidget *restore_button;
  GtkCheckButton *allow_ptt;
};

G_DEFINE_FINAL_TYPE (TbShareBar, tb_share_bar, ADW_TYPE_BIN)

static const TbShareKind kind = {
  .label = N_ ("Share the radio"),
  .tooltip = N_ ("Share the radio with Gpredict and other programs"),
  .address_key = "share-address",
  .address_label = N_ ("Where to listen; the next number serves the second side"),
  .question = N_ ("Share the Radio on the Network?"),
  .failure = N_ ("Cannot Share the Radio"),
  .get_warning = tb_server_get_warning,
};

static void
show_state (TbShareBar *self)
{
  g_autofree char *clients = NULL;
  g_autofree char *text = NULL;

  gtk_widget_set_visible (self->report, self->server != NULL);
  if (self->server == NULL)
    return;
  clients = tb_server_dup_clients (self->server);
  text = tb_share_describe (tb_server_get_address (self->server), clients);
  gtk_label_set_text (self->status, text);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->status), text);
  gtk_widget_set_visible (self->restore_button, tb_server_can_restore (self->server));
}

static void
apply_ptt_limit (TbShareBar *self)
{
  guint limit_ms = 1000 * g_settings_get_uint (tb_get_settings (), "ptt-limit");

  if (self->server != NULL)
    tb_server_set_ptt_limit (self->server,
                             gtk_check_button_get_active (self->allow_ptt) ? limit_ms : 0);
}

static void
start (TbShareBar *self, GInetSocketAddress *address)
{
  g_autoptr (GError) error = NULL;

  if (tb_station_get_state (self->station) == TB_STATION_ONLINE)
    self->server = tb_server_new (tb_station_get_panel (self->station), address, &error);
  if (self->server == NULL)
    {
      tb_share_switch_turn_off (self->sharing, error);
      return;
    }
  g_signal_connect_object (self->server, "changed", G_CALLBACK (show_state), self,
                           G_CONNECT_SWAPPED);
  apply_ptt_limit (self);
  show_state (self);
}

static void
stop (TbShareBar *self)
{
  g_clear_object (&self->server);
  show_state (self);
}

static void
on_restore (TbShareBar *self)
{
  tb_server_restore (self->server);
}

static void
on_station_changed (TbShareBar *self)
{
  TbStationState state = tb_station_get_state (self->station);

  if (state == TB_STATION_ONLINE || state == TB_STATION_UNPLUGGED)
    return;
  tb_share_switch_turn_off (self->sharing, NULL);
  gtk_check_button_set_active (self->allow_ptt, FALSE);
}

static void
tb_share_bar_dispose (GObject *object)
{
  TbShareBar *self = TB_SHARE_BAR (object);

  g_clear_object (&self->server);
  g_clear_object (&self->station);
  G_OBJECT_CLASS (tb_share_bar_parent_class)->dispose (object);
}

static void
tb_share_bar_class_init (TbShareBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = tb_share_bar_dispose;
  gtk_widget_class_set_template_from_resource (widget_class, TB_RESOURCE ("panel/tb-share-bar.ui"));
  gtk_widget_class_bind_template_child (widget_class, TbShareBar, report);
  gtk_widget_class_bind_template_child (widget_class, TbShareBar, status);
  gtk_widget_class_bind_template_child (widget_class, TbShareBar, restore_button);
  gtk_widget_class_bind_template_child (widget_class, TbShareBar, allow_ptt);
  gtk_widget_class_bind_template_callback (widget_class, apply_ptt_limit);
  gtk_widget_class_bind_template_callback (widget_class, on_restore);
}

static void
tb_share_bar_init (TbShareBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->sharing = tb_share_switch_new (&kind, GTK_WIDGET (self->allow_ptt));
  adw_bin_set_child (ADW_BIN (self), GTK_WIDGET (self->sharing));
  g_signal_connect_swapped (self->sharing, "start", G_CALLBACK (start), self);
  g_signal_connect_swapped (self->sharing, "stop", G_CALLBACK (stop), self);
  g_signal_connect_object (tb_get_settings (), "changed::ptt-limit", G_CALLBACK (apply_ptt_limit),
                           self, G_CONNECT_SWAPPED);
  show_state (self);
}

GtkWidget *
tb_share_bar_new (TbStation *station, AdwBin *report_bin)
{
  TbShareBar *self = g_object_new (TB_TYPE_SHARE_BAR, NULL);

  self->station = g_object_ref (station);
  adw_bin_set_child (report_bin, self->report);
  g_signal_connect_object (station, "changed", G_CALLBACK (on_station_changed), self,
                           G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}
