/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/panel/tb-tnc-bar.h"

#include "radio/live/tb-tnc.h"
#include "ui/common/tb-alerts.h"
#include "ui/common/tb-arming-question.h"
#include "ui/common/tb-widgets.h"

#include <glib/gi18n.h>

struct _TbTncBar
{
  AdwBin parent_instance;

  TbDocument *document;
  TbStation *station;
  TbRadio *radio; /* the station's */
  gboolean showing;
  gboolean asking;
  guint speed; /* the one being set, or 0 */

  GtkDropDown *mode;
  GtkStringList *modes;
  GtkWidget *speeds;
};

G_DEFINE_FINAL_TYPE (TbTncBar, tb_tnc_bar, ADW_TYPE_BIN)

static void
show_mode (TbTncBar *self)
{
  TbTncMode mode = tb_radio_get_tnc_mode (self->radio);
  gboolean idle = tb_radio_is_connected (self->radio) && !tb_radio_is_busy (self->radio);

  gtk_widget_set_sensitive (self->speeds, mode == TB_TNC_APRS || mode == TB_TNC_PACKET);
  if (!idle || self->asking)
    return;
  self->showing = TRUE;
  gtk_drop_down_set_selected (self->mode, mode);
  self->showing = FALSE;
}

static void
release_port (TbTncBar *self)
{
  g_autofree char *advice = tb_radio_dup_kiss_advice (self->radio);

  tb_station_close (self->station);
  tb_alert (self, _ ("The Port Is Free for KISS"), advice);
}

static void
on_switched (GObject *radio, GAsyncResult *result, gpointer data)
{
  g_autoptr (TbTncBar) self = data;
  g_autofree char *text = g_strdup_printf (_ ("The TNC now uses %u baud on the air"), self->speed);
  g_autoptr (GError) error = NULL;

  if (!tb_radio_finish (self->radio, result, &error))
    tb_toast (self, error->message);
  else if (tb_radio_get_tnc_mode (self->radio) == TB_TNC_KISS)
    release_port (self);
  else if (self->speed != 0)
    tb_toast (self, text);
}

static void
switch_to (TbTncBar *self, TbTncMode mode, guint speed)
{
  self->speed = speed;
  tb_radio_set_tnc_async (self->radio, mode, speed, on_switched, g_object_ref (self));
}

static void
on_kiss_answered (TbTncBar *self, const char *response)
{
  gint64 speed;

  if (tb_digits_parse (response, G_MAXINT, &speed))
    switch_to (self, TB_TNC_KISS, (guint) speed);
  else
    show_mode (self);
}

static void
offer_kiss (TbTncBar *self)
{
  AdwMessageDialog *question = tb_alert (
      self, _ ("Hand the Radio to a Packet Program?"),
      _ ("The TNC goes into KISS mode, and Twinband disconnects. Choose the speed on the air."));

  adw_message_dialog_set_response_label (question, "cancel", _ ("_Cancel"));
  adw_message_dialog_add_responses (question, "1200", _ ("1200 baud"), "9600", _ ("9600 baud"),
                                    NULL);
  g_signal_connect_object (question, "response", G_CALLBACK (on_kiss_answered), self,
                           G_CONNECT_SWAPPED);
}

static void
on_aprs_answered (TbTncBar *self, const char *response)
{
  self->asking = FALSE;
  if (g_str_equal (response, "ok"))
    switch_to (self, TB_TNC_APRS, 0);
  else
    show_mode (self);
}

static void
offer_aprs (TbTncBar *self)
{
  AdwMessageDialog *question = tb_ask (
      self, _ ("Switch the TNC to APRS?"),
      _ ("If its beacon, digipeater or automatic reply is on, the radio will transmit by itself."),
      _ ("_Switch"));

  self->asking = TRUE;
  tb_question_add_sender (question, self->station, tb_document_get_codeplug (self->document));
  g_signal_connect_object (question, "response", G_CALLBACK (on_aprs_answered), self,
                           G_CONNECT_SWAPPED);
}

static void
on_mode_chosen (TbTncBar *self)
{
  if (self->radio == NULL || self->showing)
    return;
  if (gtk_drop_down_get_selected (self->mode) == TB_TNC_KISS)
    offer_kiss (self);
  else if (gtk_drop_down_get_selected (self->mode) == TB_TNC_APRS)
    offer_aprs (self);
  else
    switch_to (self, gtk_drop_down_get_selected (self->mode), 0);
}

static void
set_speed (GtkWidget *widget, const char *action, GVariant *speed)
{
  switch_to (TB_TNC_BAR (widget), tb_radio_get_tnc_mode (TB_TNC_BAR (widget)->radio),
             g_variant_get_uint32 (speed));
}

static void
tb_tnc_bar_finalize (GObject *object)
{
  g_clear_object (&TB_TNC_BAR (object)->document);
  g_clear_object (&TB_TNC_BAR (object)->station);
  G_OBJECT_CLASS (tb_tnc_bar_parent_class)->finalize (object);
}

static void
tb_tnc_bar_class_init (TbTncBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = tb_tnc_bar_finalize;
  gtk_widget_class_install_action (widget_class, "tnc.speed", "u", set_speed);
  gtk_widget_class_set_template_from_resource (widget_class, TB_RESOURCE ("panel/tb-tnc-bar.ui"));
  gtk_widget_class_bind_template_child (widget_class, TbTncBar, mode);
  gtk_widget_class_bind_template_child (widget_class, TbTncBar, modes);
  gtk_widget_class_bind_template_child (widget_class, TbTncBar, speeds);
  gtk_widget_class_bind_template_callback (widget_class, on_mode_chosen);
}

static void
tb_tnc_bar_init (TbTncBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  for (TbTncMode mode = 0; mode <= TB_TNC_UNKNOWN; mode++)
    gtk_string_list_append (self->modes, tb_tnc_mode_get_label (mode));
}

GtkWidget *
tb_tnc_bar_new (TbDocument *document, TbStation *station)
{
  TbTncBar *self = g_object_new (TB_TYPE_TNC_BAR, NULL);

  self->document = g_object_ref (document);
  self->station = g_object_ref (station);
  self->radio = tb_station_get_radio (station);
  tb_refresh_while_shown (self, self->radio, G_CALLBACK (show_mode));
  return GTK_WIDGET (self);
}
