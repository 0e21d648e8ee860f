/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/packet/tb-heard-view.h"

#include "formats/tb-heard-export.h"
#include "ui/common/tb-log-view.h"
#include "ui/common/tb-prefs.h"
#include "ui/common/tb-widgets.h"
#include "ui/packet/tb-heard-details.h"
#include "ui/packet/tb-heard-plot.h"
#include "ui/packet/tb-heard-table.h"
#include "ui/window/tb-file-chooser.h"

#include <glib/gi18n.h>

#define SOON_MS 200
#define AGEING_MS 15000

struct _TbHeardView
{
  AdwBin parent_instance;

  TbAprsStation *aprs;
  GArray *rows;
  TbCoordinates home;
  gboolean has_home;
  guint timer; /* only while it is in view */
  gboolean is_stale;
  guint new_lines; /* at the end of the monitor, and not shown yet */
  TbHeardTable *table;
  TbHeardDetails *details;

  GtkEditable *search;
  GtkLabel *count;
  AdwBin *table_bin;
  TbLogView *monitor;
  GtkWidget *plot;
  GtkWidget *no_home;
  AdwBin *details_bin;
};

G_DEFINE_FINAL_TYPE (TbHeardView, tb_heard_view, ADW_TYPE_BIN)

static const TbCoordinates *
get_home (TbHeardView *self)
{
  return self->has_home ? &self->home : NULL;
}

static void
show_selected (TbHeardView *self)
{
  tb_heard_details_show (self->details, tb_heard_table_get_selected (self->table), get_home (self));
  gtk_widget_queue_draw (self->plot);
}

static void
show_stations (TbHeardView *self)
{
  GListModel *heard = G_LIST_MODEL (tb_aprs_station_get_heard (self->aprs));
  g_autofree char *count = NULL;

  self->has_home = tb_get_home (&self->home);
  gtk_widget_set_visible (self->no_home, !self->has_home);
  g_clear_pointer (&self->rows, g_array_unref);
  self->rows = tb_heard_rows_list (heard, get_home (self), gtk_editable_get_text (self->search));
  tb_heard_table_set_rows (self->table, self->rows);
  count =
      g_strdup_printf (ngettext ("%u station", "%u stations", self->rows->len), self->rows->len);
  gtk_label_set_text (self->count, count);
  show_selected (self);
}

static void
show_new_lines (TbHeardView *self)
{
  GListModel *lines = tb_aprs_station_get_monitor (self->aprs);
  guint count = g_list_model_get_n_items (lines);

  if (self->new_lines >= count)
    tb_log_view_clear (self->monitor);
  for (guint i = count - MIN (self->new_lines, count); i < count; i++)
    {
      g_autoptr (TbMonitorLine) line = g_list_model_get_item (lines, i);
      g_autoptr (GDateTime) time =
          g_date_time_new_from_unix_local (tb_monitor_line_get_time (line) / G_USEC_PER_SEC);
      g_autofree char *clock = g_date_time_format (time, "%T");
      gboolean sent = tb_monitor_line_is_sent (line);
      g_autofree char *text =
          g_strdup_printf ("%s %c %s", clock, sent ? '>' : '<', tb_monitor_line_get_text (line));

      tb_log_view_append (self->monitor, text, sent ? TB_LOG_BOLD : TB_LOG_PLAIN);
    }
  self->new_lines = 0;
}

static gboolean
refresh (gpointer data)
{
  TbHeardView *self = data;

  g_clear_handle_id (&self->timer, g_source_remove);
  self->timer = g_timeout_add (AGEING_MS, refresh, self);
  self->is_stale = FALSE;
  show_stations (self);
  show_new_lines (self);
  return G_SOURCE_REMOVE;
}

/* Frames that come close together are shown together. */
static void
refresh_soon (TbHeardView *self)
{
  if (self->timer == 0 || self->is_stale)
    return;
  self->is_stale = TRUE;
  g_source_remove (self->timer);
  self->timer = g_timeout_add (SOON_MS, refresh, self);
}

static void
on_lines_changed (TbHeardView *self, guint position, guint removed, guint added)
{
  self->new_lines = MIN (self->new_lines + added, TB_MAX_MONITOR_LINES);
  refresh_soon (self);
}

static void
draw_plot (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  TbHeardView *self = data;

  tb_heard_plot_draw (self->plot, cr, self->rows, get_home (self),
                      tb_heard_table_get_selected (self->table));
}

static void
on_plot_clicked (TbHeardView *self, int n_presses, double x, double y)
{
  tb_heard_table_select (self->table,
                         tb_heard_plot_find (self->plot, GRAPHENE_POINT_INIT ((float) x, (float) y),
                                             self->rows, get_home (self),
                                             tb_heard_table_get_selected (self->table)));
}

static void
save (GtkWidget *widget, const char *action, GVariant *unused)
{
  TbHeardView *self = TB_HEARD_VIEW (widget);
  g_autoptr (GListStore) stations = g_list_store_new (TB_TYPE_HEARD_STATION);
  gboolean is_gpx = g_str_has_suffix (action, "gpx");
  g_autoptr (GBytes) bytes = NULL;

  for (guint i = 0; i < self->rows->len; i++)
    g_list_store_append (stations, g_array_index (self->rows, TbHeardRow, i).station);
  bytes = (is_gpx ? tb_heard_export_gpx : tb_heard_export_csv) (G_LIST_MODEL (stations));
  tb_choose_file_for_bytes (widget, _ ("Save the Stations"), _ ("Stations"),
                            is_gpx ? ".gpx" : ".csv", bytes);
}

static void
clear (GtkWidget *widget, const char *action, GVariant *unused)
{
  tb_aprs_station_clear (TB_HEARD_VIEW (widget)->aprs);
  refresh (widget);
}

static void
tb_heard_view_map (GtkWidget *widget)
{
  refresh (widget);
  GTK_WIDGET_CLASS (tb_heard_view_parent_class)->map (widget);
}

static void
tb_heard_view_unmap (GtkWidget *widget)
{
  g_clear_handle_id (&TB_HEARD_VIEW (widget)->timer, g_source_remove);
  GTK_WIDGET_CLASS (tb_heard_view_parent_class)->unmap (widget);
}

static void
tb_heard_view_finalize (GObject *object)
{
  g_clear_pointer (&TB_HEARD_VIEW (object)->rows, g_array_unref);
  g_clear_object (&TB_HEARD_VIEW (object)->aprs);
  G_OBJECT_CLASS (tb_heard_view_parent_class)->finalize (object);
}

static void
tb_heard_view_class_init (TbHeardViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = tb_heard_view_finalize;
  widget_class->map = tb_heard_view_map;
  widget_class->unmap = tb_heard_view_unmap;
  gtk_widget_class_install_action (widget_class, "heard.save-csv", NULL, save);
  gtk_widget_class_install_action (widget_class, "heard.save-gpx", NULL, save);
  gtk_widget_class_install_action (widget_class, "heard.clear", NULL, clear);

  g_type_ensure (TB_TYPE_LOG_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               TB_RESOURCE ("packet/tb-heard-view.ui"));
  gtk_widget_class_bind_template_child (widget_class, TbHeardView, search);
  gtk_widget_class_bind_template_child (widget_class, TbHeardView, count);
  gtk_widget_class_bind_template_child (widget_class, TbHeardView, table_bin);
  gtk_widget_class_bind_template_child (widget_class, TbHeardView, monitor);
  gtk_widget_class_bind_template_child (widget_class, TbHeardView, plot);
  gtk_widget_class_bind_template_child (widget_class, TbHeardView, no_home);
  gtk_widget_class_bind_template_child (widget_class, TbHeardView, details_bin);
  gtk_widget_class_bind_template_callback (widget_class, on_plot_clicked);
  gtk_widget_class_bind_template_callback (widget_class, show_stations);
}

static void
tb_heard_view_init (TbHeardView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  tb_log_view_set_label (self->monitor, _ ("Packet monitor"));
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self->plot), draw_plot, self, NULL);
  self->table = tb_heard_table_new ();
  adw_bin_set_child (self->table_bin, GTK_WIDGET (self->table));
  g_signal_connect_swapped (self->table, "selected", G_CALLBACK (show_selected), self);
  g_signal_connect_object (tb_get_settings (), "changed::home", G_CALLBACK (refresh_soon), self,
                           G_CONNECT_SWAPPED);
}

GtkWidget *
tb_heard_view_new (TbDocument *document, TbStation *station, TbAprsStation *aprs)
{
  TbHeardView *self;

  g_return_val_if_fail (TB_IS_APRS_STATION (aprs), NULL);

  self = g_object_new (TB_TYPE_HEARD_VIEW, NULL);
  self->aprs = g_object_ref (aprs);
  self->details = tb_heard_details_new (document, station);
  adw_bin_set_child (self->details_bin, GTK_WIDGET (self->details));
  g_signal_connect_object (tb_aprs_station_get_monitor (aprs), "items-changed",
                           G_CALLBACK (on_lines_changed), self, G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}
