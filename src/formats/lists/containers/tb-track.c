/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A track is what was recorded or computed, a route only its turns, and waypoints stand alone:
 *
 *   <gpx><wpt lat="48.85" lon="2.35"/>
 *     <rte><rtept lat="48.85" lon="2.35"/>…</rte>
 *     <trk><trkseg><trkpt lat="48.85" lon="2.35"/>…</trkseg>…</trk></gpx>
 *
 * Planners often put all three in one file for one journey, so only the most exact is taken. */

#include "formats/lists/containers/tb-track.h"

#include <glib/gi18n.h>

#include "formats/lists/containers/tb-xml.h"
#include "formats/tb-text.h"
#include "model/tb-error.h"

typedef enum
{
  KIND_TRACK,
  KIND_ROUTE,
  KIND_WAYPOINT,
  N_KINDS,
} Kind;

typedef struct
{
  GArray *points[N_KINDS];
  gboolean after_gap;
} Reading;

static gboolean
parse_degrees (const char *text, double *degrees)
{
  g_autofree char *copy = g_strdelimit (g_strstrip (g_strdup (text)), ",", '.');
  char *end;

  *degrees = g_ascii_strtod (copy, &end);
  return end != copy && *end == '\0';
}

static void
add_point (Reading *self, Kind kind, TbAttributes attributes, GError **error)
{
  GArray *points = self->points[kind];
  TbRoutePoint point = { .after_gap = self->after_gap && points->len > 0 };
  gboolean has_position;

  self->after_gap = FALSE;
  has_position = parse_degrees (tb_attributes_get (attributes, "lat"), &point.location.latitude)
                 && parse_degrees (tb_attributes_get (attributes, "lon"), &point.location.longitude)
                 && tb_coordinates_are_valid (point.location);
  if (has_position)
    g_array_append_val (points, point);
  else
    tb_fail (error, TB_ERROR_BAD_FILE, _ ("Point %u has no valid latitude and longitude."),
             points->len + 1);
}

static void
on_open (gpointer data, const char *element, TbAttributes attributes, GError **error)
{
  Reading *self = data;

  if (g_str_equal (element, "trkpt"))
    add_point (self, KIND_TRACK, attributes, error);
  /* Garmin's planners give the road between two turns as “rpt”. */
  else if (g_str_equal (element, "rtept") || g_str_equal (element, "rpt"))
    add_point (self, KIND_ROUTE, attributes, error);
  else if (g_str_equal (element, "wpt"))
    add_point (self, KIND_WAYPOINT, attributes, error);
  else if (g_strv_contains ((const char *const[]){ "trk", "trkseg", "rte", NULL }, element))
    self->after_gap = TRUE;
}

gboolean
tb_track_load (const char *path, GArray *points, TbReport *report, GError **error)
{
  g_autoptr (GArray) tracks = g_array_new (FALSE, FALSE, sizeof (TbRoutePoint));
  g_autoptr (GArray) routes = g_array_new (FALSE, FALSE, sizeof (TbRoutePoint));
  g_autoptr (GArray) waypoints = g_array_new (FALSE, FALSE, sizeof (TbRoutePoint));
  Reading reading = { { tracks, routes, waypoints } };
  g_autoptr (GBytes) bytes = NULL;
  g_autofree char *text = NULL;

  g_return_val_if_fail (path != NULL && points != NULL, FALSE);

  bytes = tb_text_load (path, error);
  text = bytes != NULL ? tb_text_decode (bytes, NULL, NULL, error) : NULL;
  if (text == NULL)
    return FALSE;
  if (*g_strchug (text) == '<' && !tb_xml_read (text, &(TbXmlReader){ on_open }, &reading, error))
    return FALSE;
  if (tracks->len > 0 && routes->len > 0)
    tb_report_add (report, TB_NOTE_ADAPTED, TB_NOWHERE, 0,
                   _ ("The GPX file has both a track and a route. Only the track is followed"));
  for (Kind kind = 0; kind < N_KINDS; kind++)
    if (reading.points[kind]->len > 0)
      {
        g_array_append_vals (points, reading.points[kind]->data, reading.points[kind]->len);
        return TRUE;
      }
  return tb_fail (error, TB_ERROR_BAD_FILE,
                  _ ("This is not a GPX file with a track, a route or waypoints."));
}
