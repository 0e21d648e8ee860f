/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/panel/tb-panel-page.h"

#include "model/check/tb-convert.h"
#include "radio/tnc/tb-tnc.h"
#include "ui/common/tb-alerts.h"
#include "ui/common/tb-prefs.h"
#include "ui/common/tb-widgets.h"
#include "ui/panel/tb-ptt-button.h"
#include "ui/panel/tb-scan-view.h"
#include "ui/panel/tb-share-bar.h"
#include "ui/panel/tb-side-view.h"
#include "ui/panel/tb-tnc-bar.h"

#include <glib/gi18n.h>

#define FAVOURITES_IN_A_ROW 6

struct _TbPanelPage
{
  AdwBin parent_instance;

  TbDocument *document;
  TbStation *station;
  TbRadio *radio;
  TbPanel *panel;
  const TbRadioModel *model; /* that the sides were made for */
  gboolean asked_tnc;

  GtkWidget *tools;
  GtkWidget *call_sign;
  AdwBin *tnc_bin;
  AdwBin *ptt_bin;
  GtkWidget *power_button;
  GtkStack *stack;
  AdwStatusPage *status;
  GtkWidget *connect_button;
  GtkWidget *stations_button;
  GtkWidget *modem_note;
  GtkWidget *live;
  GtkBox *sides;
  GtkGrid *favourites;
  AdwBin *scan_bin;
  AdwBin *share_bin;
  AdwBin *share_report_bin;
};

G_DEFINE_FINAL_TYPE (TbPanelPage, tb_panel_page, ADW_TYPE_BIN)

static const TbBankSpec *
get_favourites (TbPanelPage *self)
{
  return tb_radio_model_get_bank (tb_codeplug_get_model (tb_document_get_codeplug (self->document)),
                                  TB_BANK_FAVOURITES, 0);
}

static void
store_favourite (TbPanelPage *self, TbPlace place)
{
  g_autoptr (TbChannel) tuning =
      tb_panel_dup_tuning (self->panel, tb_panel_get_state (self->panel)->control);
  g_autoptr (TbCodeplug) draft = NULL;
  g_autoptr (TbChannel) fitted = NULL;
  g_autofree char *name = tb_place_describe (place);
  g_autofree char *text = g_strdup_printf (_ ("Stored in %s"), name);

  if (tuning == NULL || !tb_document_is_editable (self->document))
    return;
  draft = tb_document_draft (self->document);
  fitted = tb_convert_channel (draft, place, tuning, TB_FIT_TUNING, NULL);
  tb_codeplug_set_channel (draft, place, fitted);
  tb_document_commit (self->document, draft);
  tb_toast_with_undo (self, text);
}

static void
on_favourite (GtkWidget *widget, const char *action, GVariant *slot)
{
  TbPanelPage *self = TB_PANEL_PAGE (widget);
  TbCodeplug *codeplug = tb_document_get_codeplug (self->document);
  TbPlace place = TB_SLOT (get_favourites (self), g_variant_get_uint32 (slot));
  g_autoptr (GError) error = NULL;

  if (tb_codeplug_get_channel (codeplug, place) == NULL)
    store_favourite (self, place);
  else if (!tb_panel_tune_to (self->panel, codeplug, place, &error))
    tb_toast (self, error->message);
}

static GtkWidget *
ensure_favourite (TbPanelPage *self, guint slot)
{
  int column = (int) slot % FAVOURITES_IN_A_ROW;
  int row = (int) slot / FAVOURITES_IN_A_ROW;
  GtkWidget *button = gtk_grid_get_child_at (self->favourites, column, row);

  if (button != NULL)
    return button;
  button = g_object_new (GTK_TYPE_BUTTON, "label", "", "action-target", g_variant_new_uint32 (slot),
                         "action-name", "panel.favourite", NULL);
  gtk_label_set_ellipsize (GTK_LABEL (gtk_button_get_child (GTK_BUTTON (button))),
                           PANGO_ELLIPSIZE_MIDDLE);
  gtk_grid_attach (self->favourites, button, column, row, 1, 1);
  return button;
}

static void
show_favourites (TbPanelPage *self)
{
  for (TbPlace at = TB_SLOT (get_favourites (self), 0); at.slot < at.bank->slots; at.slot++)
    {
      TbChannel *channel = tb_codeplug_get_channel (tb_document_get_codeplug (self->document), at);
      gboolean named = channel != NULL && !tb_channel_is_default (channel, TB_FIELD_NAME);
      TbField shown = named ? TB_FIELD_NAME : TB_FIELD_FREQUENCY;
      g_autofree char *label = channel != NULL
                                   ? tb_channel_format (channel, shown, TB_STYLE_DISPLAY)
                                   : g_strdup (_ ("Store"));
      g_autofree char *tip = channel != NULL
                                 ? tb_channel_describe (channel)
                                 : g_strdup (_ ("Store the current tuning as a favourite"));
      GtkWidget *button = ensure_favourite (self, at.slot);

      g_object_set (button, "label", label, "tooltip-text", tip, NULL);
      tb_set_css_class (button, "dim-label", channel == NULL);
    }
}

static void
make_sides (TbPanelPage *self)
{
  self->model = tb_radio_get_model (self->radio);
  while (gtk_widget_get_first_child (GTK_WIDGET (self->sides)) != NULL)
    gtk_box_remove (self->sides, gtk_widget_get_first_child (GTK_WIDGET (self->sides)));
  for (int side = 0; side < (int) self->model->n_sides; side++)
    gtk_box_append (self->sides, tb_side_view_new (self->panel, side, self->document));
}

static void
show_status (TbPanelPage *self, const char *icon, const char *title, const char *description)
{
  g_object_set (self->status, "icon-name", icon, "title", title, "description", description, NULL);
  gtk_stack_set_visible_child (self->stack, GTK_WIDGET (self->status));
}

static gboolean
is_modem_at_work (TbPanelPage *self)
{
  return tb_modem_get_state (tb_station_get_modem (self->station)) != TB_MODEM_OFF;
}

static void
show_state (TbPanelPage *self)
{
  const TbPanelState *panel = tb_panel_get_state (self->panel);
  TbStationState state = tb_station_get_state (self->station);
  gboolean online = state == TB_STATION_ONLINE;
  gboolean tnc_has_port = online && tb_radio_is_port_lent (self->radio) && !is_modem_at_work (self);

  if (online && self->model != tb_radio_get_model (self->radio))
    make_sides (self);
  /* Sharing goes on while the cable is out, so its switch stays within reach. */
  gtk_widget_set_visible (self->tools, online || state == TB_STATION_UNPLUGGED);
  gtk_widget_set_visible (GTK_WIDGET (self->tnc_bin), online && self->model->has_tnc);
  gtk_widget_set_visible (self->connect_button, state == TB_STATION_OFFLINE);
  gtk_widget_set_visible (self->stations_button, tnc_has_port);
  gtk_widget_set_visible (self->modem_note, online && is_modem_at_work (self));
  gtk_widget_set_sensitive (GTK_WIDGET (self->tnc_bin), !is_modem_at_work (self));
  gtk_widget_set_sensitive (GTK_WIDGET (self->ptt_bin), panel->known && panel->on);
  gtk_widget_set_sensitive (self->power_button, panel->known);
  gtk_widget_set_visible (self->power_button,
                          !online || tb_control_exists (self->model, TB_CONTROL_SWITCHED_ON));

  if (state == TB_STATION_UNPLUGGED)
    show_status (self, "network-wired-disconnected-symbolic", _ ("Cable Unplugged"),
                 _ ("The panel comes back as soon as the radio answers again."));
  else if (!online)
    show_status (self, "network-wired-symbolic", _ ("Not Connected"),
                 _ ("Connect to run the radio from here."));
  else if (tnc_has_port)
    show_status (self, "network-transmit-receive-symbolic", _ ("The TNC Has the Port"),
                 _ ("To use packet and the panel together, listen on the Stations page. Or choose "
                    "another TNC mode."));
  else if (!panel->known)
    show_status (self, "content-loading-symbolic", _ ("Waiting for the Radio"), NULL);
  else if (!panel->on)
    show_status (self, "system-shutdown-symbolic", _ ("The Radio Is Off"), NULL);
  else
    gtk_stack_set_visible_child (self->stack, self->live);
}

static void
follow (TbPanelPage *self)
{
  gboolean online = tb_station_get_state (self->station) == TB_STATION_ONLINE;

  tb_panel_follow (self->panel);
  self->asked_tnc &= online;
  if (online && !self->asked_tnc && !is_modem_at_work (self)
      && tb_radio_get_model (self->radio)->has_tnc && tb_panel_get_state (self->panel)->known
      && tb_panel_is_idle (self->panel) && !tb_radio_is_busy (self->radio))
    {
      self->asked_tnc = TRUE;
      tb_radio_set_tnc_async (self->radio, TB_TNC_UNKNOWN, 0, NULL, NULL);
    }
  show_state (self);
}

static void
on_map_changed (TbPanelPage *self)
{
  gboolean shown = gtk_widget_get_mapped (GTK_WIDGET (self));

  tb_panel_set_shown (self->panel, shown);
  if (shown && is_modem_at_work (self))
    tb_panel_refresh (self->panel);
}

static void
switch_off (TbPanelPage *self)
{
  tb_panel_set_on (self->panel, FALSE);
}

static void
on_power (TbPanelPage *self)
{
  if (!tb_panel_get_state (self->panel)->on)
    tb_panel_set_on (self->panel, TRUE);
  else
    tb_on_response (tb_ask (self, _ ("Switch the Radio Off?"),
                            _ ("If it does not come back on from here, use its own power button."),
                            _ ("Switch _Off")),
                    "ok", G_CALLBACK (switch_off), self);
}

static void
tb_panel_page_finalize (GObject *object)
{
  g_clear_object (&TB_PANEL_PAGE (object)->document);
  g_clear_object (&TB_PANEL_PAGE (object)->station);
  G_OBJECT_CLASS (tb_panel_page_parent_class)->finalize (object);
}

static void
tb_panel_page_class_init (TbPanelPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = tb_panel_page_finalize;
  gtk_widget_class_install_action (widget_class, "panel.favourite", "u", on_favourite);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               TB_RESOURCE ("panel/tb-panel-page.ui"));
  gtk_widget_class_bind_template_child (widget_class, TbPanelPage, tools);
  gtk_widget_class_bind_template_child (widget_class, TbPanelPage, call_sign);
  gtk_widget_class_bind_template_child (widget_class, TbPanelPage, tnc_bin);
  gtk_widget_class_bind_template_child (widget_class, TbPanelPage, ptt_bin);
  gtk_widget_class_bind_template_child (widget_class, TbPanelPage, power_button);
  gtk_widget_class_bind_template_child (widget_class, TbPanelPage, stack);
  gtk_widget_class_bind_template_child (widget_class, TbPanelPage, status);
  gtk_widget_class_bind_template_child (widget_class, TbPanelPage, connect_button);
  gtk_widget_class_bind_template_child (widget_class, TbPanelPage, stations_button);
  gtk_widget_class_bind_template_child (widget_class, TbPanelPage, modem_note);
  gtk_widget_class_bind_template_child (widget_class, TbPanelPage, live);
  gtk_widget_class_bind_template_child (widget_class, TbPanelPage, sides);
  gtk_widget_class_bind_template_child (widget_class, TbPanelPage, favourites);
  gtk_widget_class_bind_template_child (widget_class, TbPanelPage, scan_bin);
  gtk_widget_class_bind_template_child (widget_class, TbPanelPage, share_bin);
  gtk_widget_class_bind_template_child (widget_class, TbPanelPage, share_report_bin);
  gtk_widget_class_bind_template_callback (widget_class, on_power);
}

static void
tb_panel_page_init (TbPanelPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  g_settings_bind (tb_get_settings (), "call-sign", self->call_sign, "label", G_SETTINGS_BIND_GET);
}

GtkWidget *
tb_panel_page_new (TbDocument *document, TbStation *station)
{
  TbPanelPage *self = g_object_new (TB_TYPE_PANEL_PAGE, NULL);

  self->document = g_object_ref (document);
  self->station = g_object_ref (station);
  self->radio = tb_station_get_radio (station);
  self->panel = tb_station_get_panel (station);
  adw_bin_set_child (self->tnc_bin, tb_tnc_bar_new (document, station));
  adw_bin_set_child (self->share_bin, tb_share_bar_new (station, self->share_report_bin));
  adw_bin_set_child (self->ptt_bin, tb_ptt_button_new (self->panel));
  adw_bin_set_child (self->scan_bin, tb_scan_view_new (self->panel, document));

  g_signal_connect_after (self, "map", G_CALLBACK (on_map_changed), NULL);
  g_signal_connect_after (self, "unmap", G_CALLBACK (on_map_changed), NULL);
  tb_refresh_while_shown (self, document, G_CALLBACK (show_favourites));
  tb_refresh_while_shown (self, station, G_CALLBACK (follow));
  tb_refresh_while_shown (self, self->panel, G_CALLBACK (follow));
  tb_refresh_while_shown (self, tb_station_get_modem (station), G_CALLBACK (follow));
  return GTK_WIDGET (self);
}
