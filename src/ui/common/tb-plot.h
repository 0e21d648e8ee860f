/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Draws places by their distance and bearing from a centre, with north at the top and no map. */

#pragma once

#include <gtk/gtk.h>

#include "model/geo/tb-coordinates.h"

typedef struct
{
  GtkWidget *widget; /* which gives the size, the colours and the font */
  cairo_t *cr;
  const TbCoordinates *centre; /* only tb_plot_locate() needs it */
  double radius;               /* in pixels */
  double range;                /* the same in kilometres */
} TbPlot;

/* Moves the origin to the middle, and draws the rings. */
TbPlot tb_plot_start (GtkWidget *widget, cairo_t *cr);
double tb_plot_get_radius (GtkWidget *widget);
/* The least of 10, 20, 50, 100 km and so on that takes in @km. */
double tb_plot_round_range (double km);

graphene_point_t tb_plot_project (const TbPlot *self, double distance, double bearing);
graphene_point_t tb_plot_locate (const TbPlot *self, TbCoordinates location);

/* @name is that of a colour of the theme. */
void tb_plot_set_colour (const TbPlot *self, const char *name, float alpha);
void tb_plot_draw_dot (const TbPlot *self, graphene_point_t at);
void tb_plot_draw_text (const TbPlot *self, const char *text, double x, double y);
/* North, and the range. */
void tb_plot_draw_legend (const TbPlot *self);
/* Strokes the path that has been made. */
void tb_plot_stroke (const TbPlot *self, double width);
