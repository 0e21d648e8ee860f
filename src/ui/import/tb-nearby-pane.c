/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/import/tb-nearby-pane.h"

#include <math.h>

#include "ui/common/tb-prefs.h"
#include "ui/common/tb-widgets.h"

#define MARGIN 6
#define DOT_RADIUS 2.5

struct _TbNearbyPane
{
  AdwBin parent_instance;
  GPtrArray *entries;
  gboolean has_home;
  TbLocation home;

  GtkEditable *home_entry;
  GtkDrawingArea *plot;
  GtkWidget *choices;
  GtkSpinButton *distance;
  GtkSpinButton *count;
};

G_DEFINE_FINAL_TYPE (TbNearbyPane, tb_nearby_pane, ADW_TYPE_BIN)

static guint moved_signal;
static guint limited_signal;

/* The plot */

/* A round distance that takes in every chosen channel, or all of them while none is. */
static double
choose_range (GPtrArray *entries)
{
  double farthest[2] = { 0 };
  double range = 10;

  for (guint i = 0; i < entries->len; i++)
    {
      const TbEntry *entry = entries->pdata[i];

      if (isfinite (entry->distance))
        farthest[entry->chosen] = MAX (farthest[entry->chosen], entry->distance);
    }
  for (int i = 0; range < (farthest[TRUE] > 0 ? farthest[TRUE] : farthest[FALSE]); i++)
    range *= i % 3 == 1 ? 2.5 : 2;
  return range;
}

static void
set_colour (GtkWidget *widget, cairo_t *cr, const char *name, float alpha)
{
  GdkRGBA colour;

  gtk_style_context_lookup_color (gtk_widget_get_style_context (widget), name, &colour);
  colour.alpha *= alpha;
  gdk_cairo_set_source_rgba (cr, &colour);
}

static void
draw_dots (cairo_t *cr, GPtrArray *entries, gboolean chosen, double range, double radius)
{
  for (guint i = 0; i < entries->len; i++)
    {
      const TbEntry *entry = entries->pdata[i];
      double reach = radius * entry->distance / range;
      double angle = entry->bearing * G_PI / 180;

      if (entry->chosen != chosen || reach > radius)
        continue;
      /* One path of thousands of overlapping dots is slow to fill. */
      cairo_arc (cr, reach * sin (angle), -reach * cos (angle), DOT_RADIUS, 0, 2 * G_PI);
      cairo_fill (cr);
    }
}

static void
draw_text (GtkWidget *widget, cairo_t *cr, const char *text, double x, double y)
{
  g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (widget, text);

  cairo_move_to (cr, x, y);
  pango_cairo_show_layout (cr, layout);
  cairo_new_path (cr);
}

static void
draw (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  TbNearbyPane *self = data;
  GtkWidget *widget = GTK_WIDGET (area);
  double radius = MIN (width, height) / 2.0 - MARGIN;
  double range = choose_range (self->entries);
  g_autofree char *scale = g_strdup_printf ("%ld km", lround (range));

  cairo_translate (cr, width / 2.0, height / 2.0);
  set_colour (widget, cr, "window_fg_color", 0.25F);
  cairo_set_line_width (cr, 1);
  cairo_arc (cr, 0, 0, radius, 0, 2 * G_PI);
  cairo_new_sub_path (cr);
  cairo_arc (cr, 0, 0, radius / 2, 0, 2 * G_PI);
  cairo_move_to (cr, -radius, 0);
  cairo_line_to (cr, radius, 0);
  cairo_move_to (cr, 0, -radius);
  cairo_line_to (cr, 0, radius);
  cairo_stroke (cr);
  if (!self->has_home)
    return;

  draw_dots (cr, self->entries, FALSE, range, radius);
  set_colour (widget, cr, "accent_color", 1);
  draw_dots (cr, self->entries, TRUE, range, radius);
  set_colour (widget, cr, "window_fg_color", 1);
  draw_text (widget, cr, "N", 3, -radius);
  draw_text (widget, cr, scale, -width / 2.0, -height / 2.0);
}

void
tb_nearby_pane_redraw (TbNearbyPane *self)
{
  gtk_widget_queue_draw (GTK_WIDGET (self->plot));
}

void
tb_nearby_pane_set_entries (TbNearbyPane *self, GPtrArray *entries)
{
  g_ptr_array_unref (self->entries);
  self->entries = g_ptr_array_ref (entries);
}

/* The controls */

const TbLocation *
tb_nearby_pane_get_home (TbNearbyPane *self)
{
  return self->has_home ? &self->home : NULL;
}

static void
on_home_typed (TbNearbyPane *self)
{
  const char *text = gtk_editable_get_text (self->home_entry);
  gboolean had_home = self->has_home;

  self->has_home = tb_location_parse (text, &self->home);
  tb_set_css_class (GTK_WIDGET (self->home_entry), "error", !self->has_home && *text != '\0');
  gtk_widget_set_sensitive (self->choices, self->has_home);
  if (had_home || self->has_home)
    g_signal_emit (self, moved_signal, 0);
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
  gtk_widget_class_bind_template_child (widget_class, TbNearbyPane, plot);
  gtk_widget_class_bind_template_child (widget_class, TbNearbyPane, choices);
  gtk_widget_class_bind_template_child (widget_class, TbNearbyPane, distance);
  gtk_widget_class_bind_template_child (widget_class, TbNearbyPane, count);
  gtk_widget_class_bind_template_callback (widget_class, choose_nearest);
  gtk_widget_class_bind_template_callback (widget_class, choose_within);
  gtk_widget_class_bind_template_callback (widget_class, on_home_typed);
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
