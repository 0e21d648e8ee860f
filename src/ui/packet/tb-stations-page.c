/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/packet/tb-stations-page.h"

#include "platform/tb-notification.h"
#include "ui/common/tb-alerts.h"
#include "ui/common/tb-prefs.h"
#include "ui/common/tb-widgets.h"
#include "ui/packet/tb-heard-view.h"
#include "ui/packet/tb-kiss-bar.h"
#include "ui/packet/tb-messages-view.h"
#include "ui/packet/tb-sending.h"
#include "ui/packet/tb-terminal-view.h"

#include <glib/gi18n.h>

struct _TbStationsPage
{
  AdwBin parent_instance;

  TbStation *station;
  TbModem *modem; /* the station's */
  TbAprsStation *aprs;

  GtkWidget *listen_button;
  GtkWidget *speeds;
  GtkWidget *state;
  GtkCheckButton *allow;
  GtkWidget *error;
  AdwBin *kiss_bin;
  GtkStack *views;
  AdwBin *heard_bin;
  AdwBin *messages_bin;
  AdwBin *terminal_bin;
};

G_DEFINE_FINAL_TYPE (TbStationsPage, tb_stations_page, ADW_TYPE_BIN)

static gboolean
is_connected (TbStationsPage *self)
{
  TbStationState state = tb_station_get_state (self->station);

  return state == TB_STATION_ONLINE || state == TB_STATION_UNPLUGGED;
}

static const char *
describe_state (TbStationsPage *self)
{
  if (!is_connected (self))
    return _ ("Not Connected");
  if (tb_station_get_state (self->station) == TB_STATION_UNPLUGGED)
    return _ ("Cable Unplugged");
  switch (tb_modem_get_state (self->modem))
    {
    case TB_MODEM_STARTING:
      return _ ("Starting the TNC…");
    case TB_MODEM_RUNNING:
      return tb_modem_get_use (self->modem) == TB_MODEM_USE_KISS ? _ ("Listening")
                                                                 : _ ("The terminal has the TNC");
    case TB_MODEM_PAUSED:
      return _ ("Paused while the radio is busy");
    case TB_MODEM_STOPPING:
      return _ ("Putting the TNC back…");
    default:
      return _ ("Not listening");
    }
}

static const char *
get_button_label (TbStationsPage *self)
{
  if (!is_connected (self))
    return _ ("Connect…");
  return tb_modem_get_state (self->modem) == TB_MODEM_OFF ? _ ("Listen") : _ ("Stop");
}

static void
show_state (TbStationsPage *self)
{
  TbModemState state = tb_modem_get_state (self->modem);
  const GError *error = state == TB_MODEM_OFF ? tb_modem_get_error (self->modem) : NULL;

  gtk_button_set_label (GTK_BUTTON (self->listen_button), get_button_label (self));
  tb_set_css_class (self->listen_button, "suggested-action", state == TB_MODEM_OFF);
  gtk_widget_set_sensitive (self->listen_button, state != TB_MODEM_STOPPING);
  gtk_widget_set_sensitive (self->speeds, state == TB_MODEM_OFF);
  g_object_set (self->state, "label", describe_state (self), "tooltip-text", describe_state (self),
                NULL);
  g_object_set (self->error, "label", error != NULL ? error->message : "", "visible", error != NULL,
                NULL);
  gtk_widget_set_sensitive (GTK_WIDGET (self->allow), is_connected (self));
  gtk_check_button_set_active (self->allow,
                               is_connected (self) && tb_modem_may_transmit (self->modem));
}

static void
on_listen (TbStationsPage *self)
{
  if (!is_connected (self))
    gtk_widget_activate_action (GTK_WIDGET (self), "win.connect", NULL);
  else if (tb_modem_get_state (self->modem) == TB_MODEM_OFF)
    tb_modem_listen (self->modem, g_settings_get_uint (tb_get_settings (), "packet-speed"));
  else
    tb_modem_stop (self->modem);
}

static void
on_allowed (TbStationsPage *self)
{
  tb_modem_set_may_transmit (self->modem, gtk_check_button_get_active (self->allow));
}

static void
send_position (TbStationsPage *self)
{
  g_autofree char *symbol = g_settings_get_string (tb_get_settings (), "aprs-symbol");
  g_autofree char *comment = g_settings_get_string (tb_get_settings (), "aprs-comment");
  g_autoptr (GError) error = NULL;
  TbCoordinates home;

  if (!tb_sending_check (self, self->modem) || !tb_sending_check_home (self, &home))
    return;
  tb_aprs_station_send_position (self->aprs, home, symbol, comment, &error);
  tb_toast (self, error != NULL ? error->message : _ ("Sending your position"));
}

static void
apply_preferences (TbStationsPage *self)
{
  g_autofree char *call_sign = tb_sending_dup_call_sign ();
  g_autofree char *path = g_settings_get_string (tb_get_settings (), "aprs-path");

  tb_aprs_station_set_call_sign (self->aprs, call_sign);
  tb_aprs_station_set_path (self->aprs, path);
}

static void
set_messages_waiting (TbStationsPage *self, gboolean waiting)
{
  gtk_stack_page_set_needs_attention (
      gtk_stack_get_page (self->views, GTK_WIDGET (self->messages_bin)), waiting);
}

static void
notify (GtkApplicationWindow *window, TbMessage *message)
{
  GtkApplication *application = gtk_window_get_application (GTK_WINDOW (window));
  const char *peer = tb_message_get_peer (message);
  g_autofree char *title = g_strdup_printf (_ ("Message from %s"), peer);
  g_autoptr (GVariant) target =
      g_variant_ref_sink (g_variant_new ("(us)", gtk_application_window_get_id (window), peer));

  if (application != NULL)
    tb_notification_send (G_APPLICATION (application), title, tb_message_get_text (message),
                          "write-to", target);
}

static void
on_message (TbStationsPage *self, TbMessage *message)
{
  GtkRoot *window = gtk_widget_get_root (GTK_WIDGET (self));
  gboolean in_view = gtk_widget_get_mapped (GTK_WIDGET (self->messages_bin));
  g_autofree char *text = g_strdup_printf (_ ("Message from %s: %s"), tb_message_get_peer (message),
                                           tb_message_get_text (message));

  if (window == NULL)
    return;
  set_messages_waiting (self, gtk_stack_get_visible_child (self->views)
                                  != GTK_WIDGET (self->messages_bin));
  if (!in_view)
    tb_toast (self, text);
  if (!in_view || !gtk_window_is_active (GTK_WINDOW (window)))
    notify (GTK_APPLICATION_WINDOW (window), message);
}

/* These two are made when they are first wanted. */
static void
fill_view (TbStationsPage *self)
{
  AdwBin *bin = ADW_BIN (gtk_stack_get_visible_child (self->views));

  if (self->aprs == NULL || bin == NULL)
    return;
  if (bin == self->messages_bin)
    set_messages_waiting (self, FALSE);
  if (adw_bin_get_child (bin) == NULL)
    adw_bin_set_child (bin, bin == self->messages_bin ? tb_messages_view_new (self->aprs)
                                                      : tb_terminal_view_new (self->modem));
}

void
tb_stations_page_write_to (TbStationsPage *self, const char *call_sign)
{
  g_return_if_fail (TB_IS_STATIONS_PAGE (self));
  g_return_if_fail (call_sign != NULL);

  gtk_stack_set_visible_child (self->views, GTK_WIDGET (self->messages_bin));
  tb_messages_view_write_to (TB_MESSAGES_VIEW (adw_bin_get_child (self->messages_bin)), call_sign);
}

TbAprsStation *
tb_stations_page_get_aprs (TbStationsPage *self)
{
  g_return_val_if_fail (TB_IS_STATIONS_PAGE (self), NULL);

  return self->aprs;
}

static void
tb_stations_page_dispose (GObject *object)
{
  g_clear_object (&TB_STATIONS_PAGE (object)->aprs);
  G_OBJECT_CLASS (tb_stations_page_parent_class)->dispose (object);
}

static void
tb_stations_page_finalize (GObject *object)
{
  g_clear_object (&TB_STATIONS_PAGE (object)->station);
  G_OBJECT_CLASS (tb_stations_page_parent_class)->finalize (object);
}

static void
tb_stations_page_class_init (TbStationsPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = tb_stations_page_dispose;
  G_OBJECT_CLASS (klass)->finalize = tb_stations_page_finalize;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               TB_RESOURCE ("packet/tb-stations-page.ui"));
  gtk_widget_class_bind_template_child (widget_class, TbStationsPage, listen_button);
  gtk_widget_class_bind_template_child (widget_class, TbStationsPage, speeds);
  gtk_widget_class_bind_template_child (widget_class, TbStationsPage, state);
  gtk_widget_class_bind_template_child (widget_class, TbStationsPage, allow);
  gtk_widget_class_bind_template_child (widget_class, TbStationsPage, error);
  gtk_widget_class_bind_template_child (widget_class, TbStationsPage, kiss_bin);
  gtk_widget_class_bind_template_child (widget_class, TbStationsPage, views);
  gtk_widget_class_bind_template_child (widget_class, TbStationsPage, heard_bin);
  gtk_widget_class_bind_template_child (widget_class, TbStationsPage, messages_bin);
  gtk_widget_class_bind_template_child (widget_class, TbStationsPage, terminal_bin);
  gtk_widget_class_bind_template_callback (widget_class, fill_view);
  gtk_widget_class_bind_template_callback (widget_class, on_allowed);
  gtk_widget_class_bind_template_callback (widget_class, on_listen);
  gtk_widget_class_bind_template_callback (widget_class, send_position);
}

static void
tb_stations_page_init (TbStationsPage *self)
{
  g_autoptr (GSimpleActionGroup) actions = g_simple_action_group_new ();
  g_autoptr (GAction) speed = g_settings_create_action (tb_get_settings (), "packet-speed");

  g_action_map_add_action (G_ACTION_MAP (actions), speed);
  gtk_widget_insert_action_group (GTK_WIDGET (self), "stations", G_ACTION_GROUP (actions));
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
tb_stations_page_new (TbDocument *document, TbStation *station)
{
  TbStationsPage *self;

  g_return_val_if_fail (TB_IS_DOCUMENT (document) && TB_IS_STATION (station), NULL);

  self = g_object_new (TB_TYPE_STATIONS_PAGE, NULL);
  self->station = g_object_ref (station);
  self->modem = tb_station_get_modem (station);
  self->aprs = tb_aprs_station_new (self->modem);
  adw_bin_set_child (self->heard_bin, tb_heard_view_new (document, station, self->aprs));
  adw_bin_set_child (self->kiss_bin, tb_kiss_bar_new (station));

  g_signal_connect_object (station, "changed", G_CALLBACK (show_state), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->modem, "changed", G_CALLBACK (show_state), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->modem, "notice", G_CALLBACK (tb_toast), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->aprs, "message", G_CALLBACK (on_message), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (tb_get_settings (), "changed::call-sign", G_CALLBACK (apply_preferences),
                           self, G_CONNECT_SWAPPED);
  g_signal_connect_object (tb_get_settings (), "changed::aprs-path", G_CALLBACK (apply_preferences),
                           self, G_CONNECT_SWAPPED);
  apply_preferences (self);
  show_state (self);
  return GTK_WIDGET (self);
}
