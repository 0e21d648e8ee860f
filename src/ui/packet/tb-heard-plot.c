/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/packet/tb-heard-plot.h"

#include <math.h>

/* One station that is far away, or wrong, must not crowd the others into the middle. */
#define SHARE_IN_RANGE 0.9
#define MOST_TRACKS 50
#define MOST_ROUND_DOTS 500
#define REACH_OF_CLICK 12

typedef struct
{
  TbPlot plot;
  TbCoordinates centre;
  GArray *rows; /* those with a position, measured from the centre */
} Scene;

static guint
count_within (GArray *rows, double km)
{
  guint count = 0;

  for (guint i = 0; i < rows->len; i++)
    count += g_array_index (rows, TbHeardRow, i).distance <= km;
  return count;
}

/* The first by name, so that it does not change with the order of the rows. */
static void
find_centre (GArray *rows, TbCoordinates *centre)
{
  const char *least = NULL;

  for (guint i = 0; i < rows->len; i++)
    {
      TbHeardStation *station = g_array_index (rows, TbHeardRow, i).station;
      gboolean is_earlier =
          least == NULL || strcmp (tb_heard_station_get_name (station), least) < 0;

      if (is_earlier && tb_heard_station_get_position (station, centre))
        least = tb_heard_station_get_name (station);
    }
}

static void
set_scene (Scene *self, GArray *rows, const TbCoordinates *home, TbHeardStation *selected)
{
  double range = tb_plot_round_range (0);

  if (home != NULL)
    self->centre = *home;
  else
    find_centre (rows, &self->centre);
  self->rows = g_array_new (FALSE, FALSE, sizeof (TbHeardRow));
  for (guint i = 0; i < rows->len; i++)
    {
      TbHeardRow row = g_array_index (rows, TbHeardRow, i);

      if (home == NULL)
        row = tb_heard_row_measure (row.station, &self->centre);
      if (isnan (row.distance))
        continue;
      g_array_append_val (self->rows, row);
      if (row.station == selected)
        range = tb_plot_round_range (row.distance);
    }
  while (count_within (self->rows, range) < floor (SHARE_IN_RANGE * self->rows->len + 0.5))
    range = tb_plot_round_range (range + 1);
  self->plot.centre = &self->centre;
  self->plot.range = range;
}

/* FALSE if it has not moved. */
static gboolean
draw_track (const TbPlot *plot, TbHeardStation *station, double width)
{
  guint length;
  const TbTrackPoint *track = tb_heard_station_get_track (station, &length);
  graphene_point_t last = { 0 };

  if (length < 2)
    return FALSE;
  for (guint i = 0; i < length; i++)
    {
      graphene_point_t at = tb_plot_locate (plot, track[i].position);

      if (i > 0 && graphene_point_near (&at, &last, 2))
        continue;
      cairo_line_to (plot->cr, at.x, at.y);
      last = at;
    }
  tb_plot_stroke (plot, width);
  return TRUE;
}

static void
draw_tracks (const Scene *self)
{
  guint count = 0;

  tb_plot_set_colour (&self->plot, "accent_color", 0.4F);
  for (guint i = 0; i < self->rows->len && count < MOST_TRACKS; i++)
    count += draw_track (&self->plot, g_array_index (self->rows, TbHeardRow, i).station, 1);
}

static void
draw_dots (const Scene *self)
{
  tb_plot_set_colour (&self->plot, "accent_color", 1);
  for (guint i = 0; i < self->rows->len; i++)
    {
      const TbHeardRow *row = &g_array_index (self->rows, TbHeardRow, i);
      graphene_point_t at = tb_plot_project (&self->plot, row->distance, row->bearing);

      if (row->distance > self->plot.range)
        continue;
      /* Squares on whole pixels are many times quicker. */
      if (self->rows->len > MOST_ROUND_DOTS)
        cairo_rectangle (self->plot.cr, round (at.x) - 1, round (at.y) - 1, 2, 2);
      else
        tb_plot_draw_dot (&self->plot, at);
    }
  cairo_fill (self->plot.cr);
}

static void
draw_selected (const TbPlot *plot, TbHeardStation *station)
{
  TbCoordinates position;
  graphene_point_t at;

  if (station == NULL || !tb_heard_station_get_position (station, &position))
    return;
  at = tb_plot_locate (plot, position);
  draw_track (plot, station, 2);
  cairo_arc (plot->cr, at.x, at.y, 6, 0, 2 * G_PI);
  tb_plot_stroke (plot, 2);
}

void
tb_heard_plot_draw (GtkWidget *widget, cairo_t *cr, GArray *rows, const TbCoordinates *home,
                    TbHeardStation *selected)
{
  Scene scene = { 0 };

  g_return_if_fail (GTK_IS_WIDGET (widget) && cr != NULL && rows != NULL);

  scene.plot = tb_plot_start (widget, cr);
  set_scene (&scene, rows, home, selected);
  draw_tracks (&scene);
  draw_dots (&scene);
  tb_plot_draw_legend (&scene.plot);
  draw_selected (&scene.plot, selected);
  g_array_unref (scene.rows);
}

TbHeardStation *
tb_heard_plot_find (GtkWidget *widget, graphene_point_t click, GArray *rows,
                    const TbCoordinates *home, TbHeardStation *selected)
{
  Scene scene = { 0 };
  TbHeardStation *nearest = NULL;
  float least = REACH_OF_CLICK;

  g_return_val_if_fail (GTK_IS_WIDGET (widget) && rows != NULL, NULL);

  scene.plot.radius = tb_plot_get_radius (widget);
  set_scene (&scene, rows, home, selected);
  click.x -= (float) gtk_widget_get_width (widget) / 2;
  click.y -= (float) gtk_widget_get_height (widget) / 2;
  for (guint i = 0; i < scene.rows->len; i++)
    {
      const TbHeardRow *row = &g_array_index (scene.rows, TbHeardRow, i);
      graphene_point_t at = tb_plot_project (&scene.plot, row->distance, row->bearing);
      float distance = graphene_point_distance (&at, &click, NULL, NULL);

      if (distance < least && row->distance <= scene.plot.range)
        {
          least = distance;
          nearest = row->station;
        }
    }
  g_array_unref (scene.rows);
  return nearest;
}
