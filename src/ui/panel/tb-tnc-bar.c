/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/panel/tb-tnc-bar.h"

#include "radio/tnc/tb-tnc.h"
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
  guint speed;    /* the one being set, or 0 */

  GSimpleActionGroup *actions;
  GtkMenuButton *mode;
  GMenu *modes;
  GtkWidget *speeds;
};

G_DEFINE_FINAL_TYPE (TbTncBar, tb_tnc_bar, ADW_TYPE_BIN)

static void
set_state (TbTncBar *self, const char *name, guint value)
{
  GAction *action = g_action_map_lookup_action (G_ACTION_MAP (self->actions), name);

  g_simple_action_set_state (G_SIMPLE_ACTION (action), g_variant_new_uint32 (value));
}

static void
show_mode (TbTncBar *self)
{
  TbTncMode mode = tb_radio_get_tnc_mode (self->radio);
  gboolean idle = tb_radio_is_connected (self->radio) && !tb_radio_is_busy (self->radio);

  gtk_widget_set_sensitive (self->speeds, mode == TB_TNC_APRS || mode == TB_TNC_PACKET);
  if (!idle)
    return;
  gtk_menu_button_set_label (self->mode, tb_tnc_mode_get_label (mode));
  set_state (self, "mode", mode);
  set_state (self, "speed", tb_radio_get_tnc_speed (self->radio));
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
  if (g_str_equal (response, "ok"))
    switch_to (self, TB_TNC_APRS, 0);
}

static void
offer_aprs (TbTncBar *self)
{
  AdwMessageDialog *question = tb_ask (
      self, _ ("Switch the TNC to APRS?"),
      _ ("If its beacon, digipeater or automatic reply is on, the radio will transmit by itself."),
      _ ("_Switch"));

  tb_question_add_sender (question, self->station, tb_document_get_codeplug (self->document));
  g_signal_connect_object (question, "response", G_CALLBACK (on_aprs_answered), self,
                           G_CONNECT_SWAPPED);
}

static void
on_mode_chosen (GSimpleAction *action, GVariant *value, gpointer self)
{
  TbTncMode mode = g_variant_get_uint32 (value);

  if (mode == tb_radio_get_tnc_mode (TB_TNC_BAR (self)->radio))
    return;
  if (mode == TB_TNC_KISS)
    offer_kiss (self);
  else if (mode == TB_TNC_APRS)
    offer_aprs (self);
  else
    switch_to (self, mode, 0);
}

static void
on_speed_chosen (GSimpleAction *action, GVariant *speed, gpointer self)
{
  switch_to (self, tb_radio_get_tnc_mode (TB_TNC_BAR (self)->radio), g_variant_get_uint32 (speed));
}

static void
tb_tnc_bar_finalize (GObject *object)
{
  g_clear_object (&TB_TNC_BAR (object)->actions);
  g_clear_object (&TB_TNC_BAR (object)->document);
  g_clear_object (&TB_TNC_BAR (object)->station);
  G_OBJECT_CLASS (tb_tnc_bar_parent_class)->finalize (object);
}

static void
tb_tnc_bar_class_init (TbTncBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = tb_tnc_bar_finalize;
  gtk_widget_class_set_template_from_resource (widget_class, TB_RESOURCE ("panel/tb-tnc-bar.ui"));
  gtk_widget_class_bind_template_child (widget_class, TbTncBar, mode);
  gtk_widget_class_bind_template_child (widget_class, TbTncBar, modes);
  gtk_widget_class_bind_template_child (widget_class, TbTncBar, speeds);
}

static void
tb_tnc_bar_init (TbTncBar *self)
{
  static const GActionEntry entries[] = {
    { "mode", on_mode_chosen, "u", "uint32 0" },
    { "speed", on_speed_chosen, "u", "uint32 0" },
  };

  gtk_widget_init_template (GTK_WIDGET (self));
  self->actions = g_simple_action_group_new ();
  g_action_map_add_action_entries (G_ACTION_MAP (self->actions), entries, G_N_ELEMENTS (entries),
                                   self);
  set_state (self, "mode", TB_TNC_UNKNOWN);
  gtk_widget_insert_action_group (GTK_WIDGET (self), "tnc", G_ACTION_GROUP (self->actions));
  for (TbTncMode mode = 0; mode < TB_TNC_UNKNOWN; mode++)
    {
      g_autofree char *action = g_strdup_printf ("tnc.mode(uint32 %u)", mode);

      g_menu_append (self->modes, tb_tnc_mode_get_label (mode), action);
    }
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
