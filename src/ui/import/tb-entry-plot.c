/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/import/tb-entry-plot.h"

#include "ui/common/tb-plot.h"

#include <math.h>

/* A round distance that takes in every chosen channel, or all of them while none is. */
static double
choose_range (GPtrArray *entries)
{
  double farthest[2] = { 0 };

  for (guint i = 0; i < entries->len; i++)
    {
      const TbEntry *entry = entries->pdata[i];

      if (isfinite (entry->distance))
        farthest[entry->chosen] = MAX (farthest[entry->chosen], entry->distance);
    }
  return tb_plot_round_range (farthest[TRUE] > 0 ? farthest[TRUE] : farthest[FALSE]);
}

/* Without a centre, the entries are already measured from home. */
static void
draw_dots (const TbPlot *plot, GPtrArray *entries, gboolean chosen)
{
  for (guint i = 0; i < entries->len; i++)
    {
      const TbEntry *entry = entries->pdata[i];
      double distance;

      if (entry->chosen != chosen || !entry->located)
        continue;
      distance = plot->centre != NULL ? tb_coordinates_get_distance (*plot->centre, entry->location)
                                      : entry->distance;
      if (distance > plot->range)
        continue;
      tb_plot_draw_dot (plot, plot->centre != NULL
                                  ? tb_plot_locate (plot, entry->location)
                                  : tb_plot_project (plot, distance, entry->bearing));
    }
}

static void
draw_entries (const TbPlot *plot, GPtrArray *entries)
{
  tb_plot_set_colour (plot, "window_fg_color", 0.25F);
  draw_dots (plot, entries, FALSE);
  tb_plot_set_colour (plot, "accent_color", 1);
  draw_dots (plot, entries, TRUE);
  tb_plot_draw_legend (plot);
}

void
tb_plot_round_home (GtkWidget *widget, cairo_t *cr, GPtrArray *entries)
{
  TbPlot plot;

  g_return_if_fail (GTK_IS_WIDGET (widget) && cr != NULL);

  plot = tb_plot_start (widget, cr);
  if (entries == NULL)
    return;
  plot.range = choose_range (entries);
  draw_entries (&plot, entries);
}

/* Points within a pixel of the last are skipped, since a long path is slow to stroke. */
static void
stroke_trace (const TbPlot *plot, const GArray *trace, double width)
{
  graphene_point_t last = { 0 };

  for (guint i = 0; i < trace->len; i++)
    {
      const TbRoutePoint *point = &g_array_index (trace, TbRoutePoint, i);
      graphene_point_t at = tb_plot_locate (plot, point->location);

      if (point->after_gap)
        cairo_move_to (plot->cr, at.x, at.y);
      else if (graphene_point_near (&at, &last, 1))
        continue;
      cairo_line_to (plot->cr, at.x, at.y);
      last = at;
    }
  tb_plot_stroke (plot, width);
}

void
tb_plot_along_route (GtkWidget *widget, cairo_t *cr, GPtrArray *entries, const TbRoute *route,
                     double within_km)
{
  g_autoptr (GArray) trace = NULL;
  TbCoordinates centre;
  graphene_point_t start;
  TbPlot plot;

  g_return_if_fail (GTK_IS_WIDGET (widget) && cr != NULL && entries != NULL && route != NULL);

  trace = tb_route_trace (route);
  centre = tb_route_get_centre (route);
  plot = tb_plot_start (widget, cr);
  plot.centre = &centre;
  for (guint i = 0; i < trace->len; i++)
    plot.range = fmax (plot.range, tb_coordinates_get_distance (
                                       centre, g_array_index (trace, TbRoutePoint, i).location));
  plot.range = 10 * ceil ((plot.range + within_km) / 10);

  tb_plot_set_colour (&plot, "accent_color", 0.15F);
  stroke_trace (&plot, trace, 2 * within_km * plot.radius / plot.range);
  draw_entries (&plot, entries);
  tb_plot_set_colour (&plot, "window_fg_color", 1);
  stroke_trace (&plot, trace, 2);
  start = tb_plot_locate (&plot, g_array_index (trace, TbRoutePoint, 0).location);
  cairo_rectangle (cr, start.x - 4, start.y - 4, 8, 8);
  cairo_fill (cr);
}
