/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/window/tb-status-bar.h"

#include "radio/identity/tb-identity.h"
#include "ui/common/tb-widgets.h"

#include <glib/gi18n.h>

struct _TbStatusBar
{
  AdwBin parent_instance;

  TbStation *station;

  GtkImage *icon;
  GtkLabel *label;
  GtkWidget *job;
  GtkLabel *stage;
  GtkProgressBar *progress;
  GtkWidget *connect_button;
  GtkWidget *disconnect_button;
};

G_DEFINE_FINAL_TYPE (TbStatusBar, tb_status_bar, ADW_TYPE_BIN)

static char *
describe (TbStationState state, TbRadio *radio)
{
  g_autofree char *title =
      state == TB_STATION_ONLINE ? tb_identity_dup_title (tb_radio_get_identity (radio)) : NULL;

  if (state == TB_STATION_ONLINE && tb_radio_get_speed (radio) != 0)
    return g_strdup_printf (_ ("%s on %s, at %u baud"), title, tb_radio_get_port (radio),
                            tb_radio_get_speed (radio));
  if (state == TB_STATION_ONLINE)
    return g_strdup_printf (_ ("%s on %s"), title, tb_radio_get_port (radio));
  if (state == TB_STATION_UNPLUGGED)
    return g_strdup_printf (_ ("Cable unplugged: waiting for %s"), tb_radio_get_port (radio));
  if (state == TB_STATION_OFFLINE)
    return g_strdup (_ ("No radio is connected"));
  return g_strdup (state == TB_STATION_CONNECTING ? _ ("Looking for the radio…")
                                                  : _ ("Disconnecting…"));
}

static void
show_state (TbStatusBar *self)
{
  TbStationState state = tb_station_get_state (self->station);
  TbRadio *radio = tb_station_get_radio (self->station);
  g_autofree char *text = describe (state, radio);

  gtk_label_set_text (self->label, text);
  tb_set_css_class (GTK_WIDGET (self->label), "error", state == TB_STATION_UNPLUGGED);
  gtk_image_set_from_icon_name (self->icon, state == TB_STATION_ONLINE
                                                ? "network-wired-symbolic"
                                                : "network-wired-disconnected-symbolic");
  gtk_widget_set_visible (self->connect_button, state == TB_STATION_OFFLINE);
  gtk_widget_set_visible (self->disconnect_button, state != TB_STATION_OFFLINE);
  if (!tb_radio_is_busy (radio))
    gtk_widget_hide (self->job);
}

static void
on_progress (TbStatusBar *self, TbStage stage, guint done, guint total)
{
  gtk_label_set_text (self->stage, tb_stage_get_label (stage));
  gtk_progress_bar_set_fraction (self->progress, (double) done / MAX (total, 1));
  gtk_widget_show (self->job);
}

static void
cancel (TbStatusBar *self)
{
  tb_station_cancel (self->station);
}

static void
tb_status_bar_finalize (GObject *object)
{
  g_clear_object (&TB_STATUS_BAR (object)->station);
  G_OBJECT_CLASS (tb_status_bar_parent_class)->finalize (object);
}

static void
tb_status_bar_class_init (TbStatusBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = tb_status_bar_finalize;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               TB_RESOURCE ("window/tb-status-bar.ui"));
  gtk_widget_class_bind_template_child (widget_class, TbStatusBar, icon);
  gtk_widget_class_bind_template_child (widget_class, TbStatusBar, label);
  gtk_widget_class_bind_template_child (widget_class, TbStatusBar, job);
  gtk_widget_class_bind_template_child (widget_class, TbStatusBar, stage);
  gtk_widget_class_bind_template_child (widget_class, TbStatusBar, progress);
  gtk_widget_class_bind_template_child (widget_class, TbStatusBar, connect_button);
  gtk_widget_class_bind_template_child (widget_class, TbStatusBar, disconnect_button);
  gtk_widget_class_bind_template_callback (widget_class, cancel);
}

static void
tb_status_bar_init (TbStatusBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
tb_status_bar_new (TbStation *station)
{
  TbStatusBar *self;

  g_return_val_if_fail (TB_IS_STATION (station), NULL);

  self = g_object_new (TB_TYPE_STATUS_BAR, NULL);
  self->station = g_object_ref (station);
  tb_refresh_while_shown (self, station, G_CALLBACK (show_state));
  tb_refresh_while_shown (self, tb_station_get_radio (station), G_CALLBACK (show_state));
  g_signal_connect_object (tb_station_get_radio (station), "progress", G_CALLBACK (on_progress),
                           self, G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}
