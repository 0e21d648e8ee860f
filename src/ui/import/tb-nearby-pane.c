/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/import/tb-nearby-pane.h"

#include <glib/gi18n.h>
#include <math.h>

#include "formats/lists/containers/tb-track.h"
#include "ui/common/tb-prefs.h"
#include "ui/common/tb-widgets.h"
#include "ui/import/tb-entry-plot.h"
#include "ui/window/tb-file-chooser.h"

struct _TbNearbyPane
{
  AdwBin parent_instance;
  GPtrArray *entries;
  gboolean has_home;
  TbCoordinates home;
  TbRoute *route;

  GtkEditable *home_entry;
  GtkEditable *route_entry;
  GtkLabel *route_remark;
  GtkDrawingArea *plot;
  GtkWidget *choices;
  GtkSpinButton *distance;
  GtkSpinButton *count;
};

G_DEFINE_FINAL_TYPE (TbNearbyPane, tb_nearby_pane, ADW_TYPE_BIN)

static guint moved_signal;
static guint limited_signal;

/* The plot */

static void
draw (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  TbNearbyPane *self = data;

  if (self->route != NULL)
    tb_plot_along_route (GTK_WIDGET (area), cr, self->entries, self->route,
                         gtk_spin_button_get_value (self->distance));
  else
    tb_plot_round_home (GTK_WIDGET (area), cr, self->has_home ? self->entries : NULL);
}

void
tb_nearby_pane_redraw (TbNearbyPane *self)
{
  g_return_if_fail (TB_IS_NEARBY_PANE (self));

  gtk_widget_queue_draw (GTK_WIDGET (self->plot));
}

void
tb_nearby_pane_set_entries (TbNearbyPane *self, GPtrArray *entries)
{
  g_return_if_fail (TB_IS_NEARBY_PANE (self));
  g_return_if_fail (entries != NULL);

  g_ptr_array_unref (self->entries);
  self->entries = g_ptr_array_ref (entries);
}

/* The controls */

const TbCoordinates *
tb_nearby_pane_get_home (TbNearbyPane *self)
{
  g_return_val_if_fail (TB_IS_NEARBY_PANE (self), NULL);

  return self->has_home ? &self->home : NULL;
}

static void
on_home_typed (TbNearbyPane *self)
{
  const char *text = gtk_editable_get_text (self->home_entry);
  gboolean had_home = self->has_home;

  self->has_home = tb_coordinates_parse (text, &self->home);
  tb_set_css_class (GTK_WIDGET (self->home_entry), "error", !self->has_home && *text != '\0');
  gtk_widget_set_sensitive (self->choices, self->has_home);
  if (had_home || self->has_home)
    g_signal_emit (self, moved_signal, 0);
}

const TbRoute *
tb_nearby_pane_get_route (TbNearbyPane *self)
{
  g_return_val_if_fail (TB_IS_NEARBY_PANE (self), NULL);

  return self->route;
}

static void
show_remark (TbNearbyPane *self, const char *text, gboolean is_error)
{
  g_object_set (self->route_remark, "label", text, "visible", *text != '\0', NULL);
  tb_set_css_class (GTK_WIDGET (self->route_remark), "error", is_error);
}

/* Takes @route, which may be NULL. */
static void
set_route (TbNearbyPane *self, TbRoute *route)
{
  gboolean is_wrong = route == NULL && *gtk_editable_get_text (self->route_entry) != '\0';
  gboolean had_route = self->route != NULL;
  g_autofree char *length = route != NULL ? g_strdup_printf (_ ("A route of %ld km"),
                                                             lround (tb_route_get_length (route)))
                                          : g_strdup ("");

  g_clear_pointer (&self->route, tb_route_free);
  self->route = route;
  show_remark (self, is_wrong ? _ ("Give two places or more, as in JN18DU > 45.76, 4.84") : length,
               FALSE);
  tb_set_css_class (GTK_WIDGET (self->route_entry), "error", is_wrong);
  tb_set_sensitive (GTK_WIDGET (self->home_entry), route == NULL);
  tb_set_sensitive (self->choices, self->has_home || route != NULL);
  if (had_route || route != NULL)
    g_signal_emit (self, moved_signal, 0);
}

static void
on_route_typed (TbNearbyPane *self)
{
  set_route (self, tb_route_parse (gtk_editable_get_text (self->route_entry)));
}

void
tb_nearby_pane_load_track (TbNearbyPane *self, const char *path)
{
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (TbRoutePoint));
  g_autoptr (TbReport) report = tb_report_new ();
  g_autoptr (GError) error = NULL;
  g_autofree char *name = NULL;

  g_return_if_fail (TB_IS_NEARBY_PANE (self) && path != NULL);

  if (!tb_track_load (path, points, report, &error))
    {
      show_remark (self, error->message, TRUE);
      return;
    }
  name = g_filename_display_basename (path);
  g_signal_handlers_block_by_func (self->route_entry, on_route_typed, self);
  gtk_editable_set_text (self->route_entry, name);
  g_signal_handlers_unblock_by_func (self->route_entry, on_route_typed, self);
  set_route (self, tb_route_new (points));
  if (report->len > 0)
    show_remark (self, ((TbNote *) report->pdata[0])->message, FALSE);
}

static void
on_track_chosen (GtkWindow *window, const char *path, gconstpointer self)
{
  /* The pane goes with its window, which may have closed since. */
  if (gtk_widget_get_visible (GTK_WIDGET (window)))
    tb_nearby_pane_load_track ((TbNearbyPane *) self, path);
}

static void
choose_track (TbNearbyPane *self)
{
  tb_choose_file_to_open (GTK_WINDOW (gtk_widget_get_root (GTK_WIDGET (self))),
                          _ ("Open a GPX Track"), on_track_chosen, self);
}

static void
choose_within (TbNearbyPane *self)
{
  gtk_spin_button_update (self->distance);
  g_signal_emit (self, limited_signal, 0,
                 &(TbLimits){ .within_km = gtk_spin_button_get_value (self->distance) });
}

static void
choose_nearest (TbNearbyPane *self)
{
  gtk_spin_button_update (self->count);
  g_signal_emit (self, limited_signal, 0,
                 &(TbLimits){ .count = (guint) gtk_spin_button_get_value_as_int (self->count) });
}

static void
tb_nearby_pane_finalize (GObject *object)
{
  g_ptr_array_unref (TB_NEARBY_PANE (object)->entries);
  g_clear_pointer (&TB_NEARBY_PANE (object)->route, tb_route_free);
  G_OBJECT_CLASS (tb_nearby_pane_parent_class)->finalize (object);
}

static void
tb_nearby_pane_class_init (TbNearbyPaneClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = tb_nearby_pane_finalize;
  moved_signal = g_signal_new ("moved", TB_TYPE_NEARBY_PANE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 0);
  limited_signal = g_signal_new ("limited", TB_TYPE_NEARBY_PANE, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               TB_RESOURCE ("import/tb-nearby-pane.ui"));
  gtk_widget_class_bind_template_child (widget_class, TbNearbyPane, home_entry);
  gtk_widget_class_bind_template_child (widget_class, TbNearbyPane, route_entry);
  gtk_widget_class_bind_template_child (widget_class, TbNearbyPane, route_remark);
  gtk_widget_class_bind_template_child (widget_class, TbNearbyPane, plot);
  gtk_widget_class_bind_template_child (widget_class, TbNearbyPane, choices);
  gtk_widget_class_bind_template_child (widget_class, TbNearbyPane, distance);
  gtk_widget_class_bind_template_child (widget_class, TbNearbyPane, count);
  gtk_widget_class_bind_template_callback (widget_class, choose_nearest);
  gtk_widget_class_bind_template_callback (widget_class, choose_within);
  gtk_widget_class_bind_template_callback (widget_class, on_home_typed);
  gtk_widget_class_bind_template_callback (widget_class, on_route_typed);
  gtk_widget_class_bind_template_callback (widget_class, choose_track);
  gtk_widget_class_bind_template_callback (widget_class, tb_nearby_pane_redraw);
}

static void
tb_nearby_pane_init (TbNearbyPane *self)
{
  g_autofree char *home = g_settings_get_string (tb_get_settings (), "home");

  self->entries = g_ptr_array_new ();
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_drawing_area_set_draw_func (self->plot, draw, self, NULL);
  gtk_editable_set_text (self->home_entry, home);
}
