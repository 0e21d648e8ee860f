/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/import/tb-plot.h"

#include <math.h>

#define MARGIN 6
#define DOT_RADIUS 2.5

typedef struct
{
  GtkWidget *widget;
  cairo_t *cr;
  const TbCoordinates *centre; /* NULL for home, from which the entries are already measured */
  double radius;               /* in pixels */
  double range;                /* the same in kilometres */
} Plot;

/* A round distance that takes in every chosen channel, or all of them while none is. */
static double
choose_range (GPtrArray *entries)
{
  double farthest[2] = { 0 };
  double range = 10;
  double needed;

  for (guint i = 0; i < entries->len; i++)
    {
      const TbEntry *entry = entries->pdata[i];

      if (isfinite (entry->distance))
        farthest[entry->chosen] = MAX (farthest[entry->chosen], entry->distance);
    }
  needed = farthest[TRUE] > 0 ? farthest[TRUE] : farthest[FALSE];
  for (int i = 0; range < needed; i++)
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
draw_text (GtkWidget *widget, cairo_t *cr, const char *text, double x, double y)
{
  g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (widget, text);

  cairo_move_to (cr, x, y);
  pango_cairo_show_layout (cr, layout);
  cairo_new_path (cr);
}

/* The origin moves to the middle. */
static Plot
start_plot (GtkWidget *widget, cairo_t *cr)
{
  int width = gtk_widget_get_width (widget);
  int height = gtk_widget_get_height (widget);

  cairo_translate (cr, width / 2.0, height / 2.0);
  return (Plot){ widget, cr, .radius = MIN (width, height) / 2.0 - MARGIN };
}

static graphene_point_t
project (const Plot *plot, double distance, double bearing)
{
  double reach = plot->radius * distance / plot->range;
  double angle = bearing * G_PI / 180;

  return GRAPHENE_POINT_INIT ((float) (reach * sin (angle)), (float) (-reach * cos (angle)));
}

static void
draw_dots (const Plot *plot, GPtrArray *entries, gboolean chosen)
{
  for (guint i = 0; i < entries->len; i++)
    {
      const TbEntry *entry = entries->pdata[i];
      double distance;
      graphene_point_t at;

      if (entry->chosen != chosen || !entry->located)
        continue;
      distance = plot->centre != NULL ? tb_coordinates_get_distance (*plot->centre, entry->location)
                                      : entry->distance;
      if (distance > plot->range)
        continue;
      at = project (plot, distance,
                    plot->centre != NULL
                        ? tb_coordinates_get_bearing (*plot->centre, entry->location)
                        : entry->bearing);
      /* One path of thousands of overlapping dots is slow to fill. */
      cairo_arc (plot->cr, at.x, at.y, DOT_RADIUS, 0, 2 * G_PI);
      cairo_fill (plot->cr);
    }
}

static void
draw_rings (const Plot *plot)
{
  cairo_t *cr = plot->cr;
  double radius = plot->radius;

  set_colour (plot->widget, cr, "window_fg_color", 0.25F);
  cairo_set_line_width (cr, 1);
  cairo_arc (cr, 0, 0, radius, 0, 2 * G_PI);
  cairo_new_sub_path (cr);
  cairo_arc (cr, 0, 0, radius / 2, 0, 2 * G_PI);
  cairo_move_to (cr, -radius, 0);
  cairo_line_to (cr, radius, 0);
  cairo_move_to (cr, 0, -radius);
  cairo_line_to (cr, 0, radius);
  cairo_stroke (cr);
}

static void
draw_entries (const Plot *plot, GPtrArray *entries)
{
  g_autofree char *scale = g_strdup_printf ("%ld km", lround (plot->range));

  set_colour (plot->widget, plot->cr, "window_fg_color", 0.25F);
  draw_dots (plot, entries, FALSE);
  set_colour (plot->widget, plot->cr, "accent_color", 1);
  draw_dots (plot, entries, TRUE);
  set_colour (plot->widget, plot->cr, "window_fg_color", 1);
  draw_text (plot->widget, plot->cr, "N", 3, -plot->radius);
  draw_text (plot->widget, plot->cr, scale, -gtk_widget_get_width (plot->widget) / 2.0,
             -gtk_widget_get_height (plot->widget) / 2.0);
}

void
tb_plot_round_home (GtkWidget *widget, cairo_t *cr, GPtrArray *entries)
{
  Plot plot;

  g_return_if_fail (GTK_IS_WIDGET (widget) && cr != NULL);

  plot = start_plot (widget, cr);
  draw_rings (&plot);
  if (entries == NULL)
    return;
  plot.range = choose_range (entries);
  draw_entries (&plot, entries);
}

static graphene_point_t
project_point (const Plot *plot, const TbRoutePoint *point)
{
  return project (plot, tb_coordinates_get_distance (*plot->centre, point->location),
                  tb_coordinates_get_bearing (*plot->centre, point->location));
}

/* Points within a pixel of the last are skipped, since a long path is slow to stroke. */
static void
stroke_trace (const Plot *plot, const GArray *trace, double width)
{
  graphene_point_t last = { 0 };

  for (guint i = 0; i < trace->len; i++)
    {
      const TbRoutePoint *point = &g_array_index (trace, TbRoutePoint, i);
      graphene_point_t at = project_point (plot, point);

      if (point->after_gap)
        cairo_move_to (plot->cr, at.x, at.y);
      else if (graphene_point_near (&at, &last, 1))
        continue;
      cairo_line_to (plot->cr, at.x, at.y);
      last = at;
    }
  cairo_set_line_cap (plot->cr, CAIRO_LINE_CAP_ROUND);
  cairo_set_line_join (plot->cr, CAIRO_LINE_JOIN_ROUND);
  cairo_set_line_width (plot->cr, width);
  cairo_stroke (plot->cr);
}

void
tb_plot_along_route (GtkWidget *widget, cairo_t *cr, GPtrArray *entries, const TbRoute *route,
                     double within_km)
{
  g_autoptr (GArray) trace = NULL;
  TbCoordinates centre;
  graphene_point_t start;
  Plot plot;

  g_return_if_fail (GTK_IS_WIDGET (widget) && cr != NULL && entries != NULL && route != NULL);

  trace = tb_route_trace (route);
  centre = tb_route_get_centre (route);
  plot = start_plot (widget, cr);
  plot.centre = &centre;
  for (guint i = 0; i < trace->len; i++)
    plot.range = fmax (plot.range, tb_coordinates_get_distance (
                                       centre, g_array_index (trace, TbRoutePoint, i).location));
  plot.range = 10 * ceil ((plot.range + within_km) / 10);

  draw_rings (&plot);
  set_colour (widget, cr, "accent_color", 0.15F);
  stroke_trace (&plot, trace, 2 * within_km * plot.radius / plot.range);
  draw_entries (&plot, entries);
  set_colour (widget, cr, "window_fg_color", 1);
  stroke_trace (&plot, trace, 2);
  start = project_point (&plot, &g_array_index (trace, TbRoutePoint, 0));
  cairo_rectangle (cr, start.x - 4, start.y - 4, 8, 8);
  cairo_fill (cr);
}
