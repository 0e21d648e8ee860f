/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/common/tb-plot.h"

#include <math.h>

#define MARGIN 6
#define DOT_RADIUS 2.5

static void
draw_rings (const TbPlot *plot)
{
  cairo_t *cr = plot->cr;
  double radius = plot->radius;

  tb_plot_set_colour (plot, "window_fg_color", 0.25F);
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

double
tb_plot_get_radius (GtkWidget *widget)
{
  return MIN (gtk_widget_get_width (widget), gtk_widget_get_height (widget)) / 2.0 - MARGIN;
}

TbPlot
tb_plot_start (GtkWidget *widget, cairo_t *cr)
{
  TbPlot plot = { widget, cr };

  g_return_val_if_fail (GTK_IS_WIDGET (widget) && cr != NULL, plot);

  plot.radius = tb_plot_get_radius (widget);
  cairo_translate (cr, gtk_widget_get_width (widget) / 2.0, gtk_widget_get_height (widget) / 2.0);
  draw_rings (&plot);
  return plot;
}

double
tb_plot_round_range (double km)
{
  double range = 10;

  for (int i = 0; range < km; i++)
    range *= i % 3 == 1 ? 2.5 : 2;
  return range;
}

graphene_point_t
tb_plot_project (const TbPlot *self, double distance, double bearing)
{
  double reach = self->radius * distance / self->range;
  double angle = bearing * G_PI / 180;

  return GRAPHENE_POINT_INIT ((float) (reach * sin (angle)), (float) (-reach * cos (angle)));
}

graphene_point_t
tb_plot_locate (const TbPlot *self, TbCoordinates location)
{
  return tb_plot_project (self, tb_coordinates_get_distance (*self->centre, location),
                          tb_coordinates_get_bearing (*self->centre, location));
}

void
tb_plot_set_colour (const TbPlot *self, const char *name, float alpha)
{
  GdkRGBA colour;

  gtk_style_context_lookup_color (gtk_widget_get_style_context (self->widget), name, &colour);
  colour.alpha *= alpha;
  gdk_cairo_set_source_rgba (self->cr, &colour);
}

/* One path of thousands of overlapping dots is slow to fill. */
void
tb_plot_draw_dot (const TbPlot *self, graphene_point_t at)
{
  cairo_arc (self->cr, at.x, at.y, DOT_RADIUS, 0, 2 * G_PI);
  cairo_fill (self->cr);
}

void
tb_plot_draw_text (const TbPlot *self, const char *text, double x, double y)
{
  g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (self->widget, text);

  cairo_move_to (self->cr, x, y);
  pango_cairo_show_layout (self->cr, layout);
  cairo_new_path (self->cr);
}

void
tb_plot_draw_legend (const TbPlot *self)
{
  g_autofree char *scale = g_strdup_printf ("%ld km", lround (self->range));

  tb_plot_set_colour (self, "window_fg_color", 1);
  tb_plot_draw_text (self, "N", 3, -self->radius);
  tb_plot_draw_text (self, scale, -gtk_widget_get_width (self->widget) / 2.0,
                     -gtk_widget_get_height (self->widget) / 2.0);
}

void
tb_plot_stroke (const TbPlot *self, double width)
{
  cairo_set_line_cap (self->cr, CAIRO_LINE_CAP_ROUND);
  cairo_set_line_join (self->cr, CAIRO_LINE_JOIN_ROUND);
  cairo_set_line_width (self->cr, width);
  cairo_stroke (self->cr);
}
