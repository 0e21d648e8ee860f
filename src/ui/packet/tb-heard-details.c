/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/packet/tb-heard-details.h"

#include "ui/common/tb-alerts.h"
#include "ui/common/tb-store-channel.h"
#include "ui/common/tb-widgets.h"

#include <glib/gi18n.h>

struct _TbHeardDetails
{
  AdwBin parent_instance;

  TbDocument *document;
  TbStation *station;
  TbHeardStation *heard;

  GtkLabel *name;
  GtkLinkButton *map_link;
  GtkWidget *channel_tools;
  GtkLabel *facts;
};

G_DEFINE_FINAL_TYPE (TbHeardDetails, tb_heard_details, ADW_TYPE_BIN)

static void
write_message (TbHeardDetails *self)
{
  const char *owner = tb_heard_station_get_owner (self->heard);

  gtk_widget_activate_action (GTK_WIDGET (self), "win.write-to", "s",
                              owner != NULL ? owner : tb_heard_station_get_name (self->heard));
}

static void
tune (TbHeardDetails *self)
{
  TbPanel *panel = tb_station_get_panel (self->station);
  TbChannel *channel = tb_heard_station_get_channel (self->heard);
  g_autofree char *description = NULL;
  g_autofree char *text = NULL;
  g_autoptr (GError) error = NULL;
  int control = tb_panel_get_state (panel)->control;
  int side;

  if (channel == NULL)
    return;
  if (tb_station_get_state (self->station) != TB_STATION_ONLINE)
    {
      tb_toast (self, _ ("The radio is not connected."));
      return;
    }
  description = tb_channel_describe (channel);
  text = g_strdup_printf (_ ("Tuning to %s"), description);
  tb_panel_follow (panel);
  side = tb_panel_find_side (panel, tb_channel_get (channel, TB_FIELD_FREQUENCY), control);
  tb_panel_tune (panel, side >= 0 ? side : control, channel, FALSE, &error);
  tb_toast (self, error != NULL ? error->message : text);
}

static void
add_to_memories (TbHeardDetails *self)
{
  TbChannel *channel = tb_heard_station_get_channel (self->heard);

  if (channel != NULL)
    tb_store_channel (self, self->document, channel);
}

/* Only numbers go into it, and no text from the air. */
static char *
dup_map_uri (TbCoordinates position)
{
  char latitude[G_ASCII_DTOSTR_BUF_SIZE];
  char longitude[G_ASCII_DTOSTR_BUF_SIZE];

  g_ascii_formatd (latitude, sizeof latitude, "%.5f", position.latitude);
  g_ascii_formatd (longitude, sizeof longitude, "%.5f", position.longitude);
  return g_strdup_printf ("https://www.openstreetmap.org/?mlat=%s&mlon=%s", latitude, longitude);
}

void
tb_heard_details_show (TbHeardDetails *self, TbHeardStation *heard, const TbCoordinates *home)
{
  g_autofree char *facts = NULL;
  g_autofree char *uri = NULL;
  TbCoordinates position;
  TbHeardRow row;

  g_return_if_fail (TB_IS_HEARD_DETAILS (self));

  g_set_object (&self->heard, heard);
  gtk_widget_set_visible (GTK_WIDGET (self), heard != NULL);
  if (heard == NULL)
    return;
  row = tb_heard_row_measure (heard, home);
  facts = tb_heard_row_describe (&row);
  gtk_label_set_text (self->name, tb_heard_station_get_name (heard));
  gtk_label_set_text (self->facts, facts);
  gtk_widget_set_visible (self->channel_tools, tb_heard_station_get_channel (heard) != NULL);
  if (tb_heard_station_get_position (heard, &position))
    {
      uri = dup_map_uri (position);
      gtk_link_button_set_uri (self->map_link, uri);
    }
  gtk_widget_set_visible (GTK_WIDGET (self->map_link), uri != NULL);
}

static void
tb_heard_details_finalize (GObject *object)
{
  TbHeardDetails *self = TB_HEARD_DETAILS (object);

  g_clear_object (&self->heard);
  g_clear_object (&self->document);
  g_clear_object (&self->station);
  G_OBJECT_CLASS (tb_heard_details_parent_class)->finalize (object);
}

static void
tb_heard_details_class_init (TbHeardDetailsClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = tb_heard_details_finalize;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               TB_RESOURCE ("packet/tb-heard-details.ui"));
  gtk_widget_class_bind_template_child (widget_class, TbHeardDetails, name);
  gtk_widget_class_bind_template_child (widget_class, TbHeardDetails, map_link);
  gtk_widget_class_bind_template_child (widget_class, TbHeardDetails, channel_tools);
  gtk_widget_class_bind_template_child (widget_class, TbHeardDetails, facts);
  gtk_widget_class_bind_template_callback (widget_class, add_to_memories);
  gtk_widget_class_bind_template_callback (widget_class, tune);
  gtk_widget_class_bind_template_callback (widget_class, write_message);
}

static void
tb_heard_details_init (TbHeardDetails *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

TbHeardDetails *
tb_heard_details_new (TbDocument *document, TbStation *station)
{
  TbHeardDetails *self;

  g_return_val_if_fail (TB_IS_DOCUMENT (document) && TB_IS_STATION (station), NULL);

  self = g_object_new (TB_TYPE_HEARD_DETAILS, "visible", FALSE, NULL);
  self->document = g_object_ref (document);
  self->station = g_object_ref (station);
  return self;
}
