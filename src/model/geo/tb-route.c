/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Places are vectors on a sphere of radius 1, where neither a pole nor the 180th meridian is
 * special. Distances are compared as chords, straight through the sphere. A track has thousands of
 * legs, so each run of legs, and each half of a run, has a ball round it: a search skips the far
 * ones. */

#include "model/geo/tb-route.h"

#include <math.h>

/* The way out and the way back differ by this much on one road. */
#define SAME_ROAD (0.2 / TB_EARTH_RADIUS_KM)
#define TRACE_STEP (50 / TB_EARTH_RADIUS_KM)
#define NEGLIGIBLE 1e-10
#define DEGREE (G_PI / 180)

typedef struct
{
  double x, y, z;
} Vector;

/* From a point to the next. The last point, and one before a gap, has a leg of no length. */
typedef struct
{
  Vector start;
  Vector end;
  Vector axis;    /* of its great circle */
  Vector forward; /* the direction at the start */
  Vector back;    /* the direction at the end, turned round */
  double length;  /* in radians */
  double along;   /* of its start */
  gboolean after_gap;
} Leg;

typedef struct
{
  Vector centre;
  double radius;
} Ball;

/* The legs from @first, up to but not including @end. */
typedef struct
{
  guint ball;
  guint first;
  guint end;
} Run;

struct _TbRoute
{
  Leg *legs;
  Ball *balls;
  Run whole;
};

/* Vectors */

static Vector
to_vector (TbCoordinates location)
{
  double north = location.latitude * DEGREE;
  double east = location.longitude * DEGREE;

  return (Vector){ cos (north) * cos (east), cos (north) * sin (east), sin (north) };
}

static TbCoordinates
to_location (Vector v)
{
  return (TbCoordinates){ atan2 (v.z, hypot (v.x, v.y)) / DEGREE, atan2 (v.y, v.x) / DEGREE };
}

static inline double
dot (Vector a, Vector b)
{
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

static Vector
cross (Vector a, Vector b)
{
  return (Vector){ a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x };
}

static inline Vector
mix (Vector a, double of_a, Vector b, double of_b)
{
  return (Vector){ a.x * of_a + b.x * of_b, a.y * of_a + b.y * of_b, a.z * of_a + b.z * of_b };
}

static inline double
norm (Vector v)
{
  return sqrt (dot (v, v));
}

static inline double
get_chord (Vector a, Vector b)
{
  return norm (mix (a, 1, b, -1));
}

/* Legs */

static Leg
make_leg (Vector start, Vector end)
{
  Vector axis = cross (start, end);
  Leg leg = { start, end, .length = atan2 (norm (axis), dot (start, end)) };

  if (leg.length < NEGLIGIBLE)
    return leg;
  /* Between opposite places every way is as short. This one sets out north. */
  if (norm (axis) < NEGLIGIBLE / 2)
    axis = cross (start, (Vector){ 0, 0, 1 });
  leg.axis = mix (axis, 1 / norm (axis), axis, 0);
  leg.forward = cross (leg.axis, start);
  leg.back = cross (end, leg.axis);
  return leg;
}

static Vector
travel (const Leg *leg, double angle)
{
  return mix (leg->start, cos (angle), leg->forward, sin (angle));
}

/* Otherwise the nearest point of the leg is one of its ends. */
static inline gboolean
is_beside (const Leg *leg, Vector place)
{
  return dot (place, leg->forward) > 0 && dot (place, leg->back) > 0;
}

static double
get_chord_to_leg (const Leg *leg, Vector place)
{
  double sine;

  if (!is_beside (leg, place))
    return MIN (get_chord (place, leg->start), get_chord (place, leg->end));
  sine = MIN (fabs (dot (place, leg->axis)), 1);
  return sine * sqrt (2 / (1 + sqrt (1 - sine * sine)));
}

static double
get_along (const Leg *leg, Vector place)
{
  if (is_beside (leg, place))
    return leg->along + atan2 (dot (place, leg->forward), dot (place, leg->start));
  return get_chord (place, leg->start) <= get_chord (place, leg->end) ? leg->along
                                                                      : leg->along + leg->length;
}

/* Runs */

static inline void
split (Run run, Run halves[2])
{
  guint middle = run.first + (run.end - run.first) / 2;

  halves[0] = (Run){ run.ball + 1, run.first, middle };
  halves[1] = (Run){ run.ball + 2 * (middle - run.first), middle, run.end };
}

static Ball
join_balls (Ball a, Ball b)
{
  double apart = get_chord (a.centre, b.centre);
  double radius = (apart + a.radius + b.radius) / 2;
  double share;

  if (radius <= MAX (a.radius, b.radius))
    return a.radius > b.radius ? a : b;
  share = (radius - a.radius) / apart;
  return (Ball){ mix (a.centre, 1 - share, b.centre, share), radius };
}

static Ball
enclose (TbRoute *self, Run run)
{
  const Leg *leg = &self->legs[run.first];
  Run halves[2];

  split (run, halves);
  self->balls[run.ball] = run.end - run.first == 1
                              ? (Ball){ travel (leg, leg->length / 2), leg->length / 2 }
                              : join_balls (enclose (self, halves[0]), enclose (self, halves[1]));
  return self->balls[run.ball];
}

/* No leg of @run is nearer than this. */
static inline double
get_chord_to_run (const TbRoute *self, Run run, Vector place)
{
  return get_chord (place, self->balls[run.ball].centre) - self->balls[run.ball].radius;
}

typedef struct
{
  Vector place;
  double until; /* legs that start farther along do not count */
  double chord; /* to beat */
  const Leg *leg;
} Search;

static void
try_leg (Search *search, const Leg *leg)
{
  double chord = get_chord_to_leg (leg, search->place);

  if (chord >= search->chord)
    return;
  search->chord = chord;
  search->leg = leg;
}

static void
find_nearest (const TbRoute *self, Run run, Search *search)
{
  Run halves[2];
  double chords[2];
  int nearer;

  if (self->legs[run.first].along > search->until)
    return;
  if (run.end - run.first == 1)
    {
      try_leg (search, &self->legs[run.first]);
      return;
    }
  split (run, halves);
  chords[0] = get_chord_to_run (self, halves[0], search->place);
  chords[1] = get_chord_to_run (self, halves[1], search->place);
  nearer = chords[1] < chords[0];
  if (chords[nearer] < search->chord)
    find_nearest (self, halves[nearer], search);
  if (chords[!nearer] < search->chord)
    find_nearest (self, halves[!nearer], search);
}

static void
find_first (const TbRoute *self, Run run, Search *search)
{
  Run halves[2];

  if (search->leg != NULL || get_chord_to_run (self, run, search->place) >= search->chord)
    return;
  if (run.end - run.first == 1)
    {
      try_leg (search, &self->legs[run.first]);
      return;
    }
  split (run, halves);
  find_first (self, halves[0], search);
  find_first (self, halves[1], search);
}

/* The route */

TbRoute *
tb_route_new (const GArray *points)
{
  TbRoute *self;
  double along = 0;

  g_return_val_if_fail (points != NULL && points->len > 0, NULL);

  self = g_new (TbRoute, 1);
  *self = (TbRoute){ g_new (Leg, points->len),
                     g_new (Ball, 2 * (gsize) points->len),
                     { 0, 0, points->len } };
  for (guint i = 0; i < points->len; i++)
    {
      const TbRoutePoint *point = &g_array_index (points, TbRoutePoint, i);
      const TbRoutePoint *next = i + 1 < points->len && !point[1].after_gap ? point + 1 : point;

      self->legs[i] = make_leg (to_vector (point->location), to_vector (next->location));
      self->legs[i].along = along;
      self->legs[i].after_gap = point->after_gap || i == 0;
      along += self->legs[i].length;
    }
  enclose (self, self->whole);
  return self;
}

void
tb_route_free (TbRoute *self)
{
  g_return_if_fail (self != NULL);

  g_free (self->legs);
  g_free (self->balls);
  g_free (self);
}

static gboolean
add_place (GArray *points, const char *text)
{
  TbRoutePoint point = { 0 };

  if (!tb_coordinates_parse (text, &point.location))
    return FALSE;
  g_array_append_val (points, point);
  return TRUE;
}

TbRoute *
tb_route_parse (const char *text)
{
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (TbRoutePoint));
  g_auto (GStrv) places = NULL;

  g_return_val_if_fail (text != NULL, NULL);

  places = g_strsplit (text, strchr (text, '>') != NULL ? ">" : " ", -1);
  for (GStrv place = places; *place != NULL; place++)
    if (*g_strstrip (*place) != '\0' && !add_place (points, *place))
      return NULL;
  return points->len > 1 ? tb_route_new (points) : NULL;
}

double
tb_route_get_length (const TbRoute *self)
{
  g_return_val_if_fail (self != NULL, 0);

  return self->legs[self->whole.end - 1].along * TB_EARTH_RADIUS_KM;
}

double
tb_route_measure (const TbRoute *self, TbCoordinates location, double *along)
{
  Search nearest = { to_vector (location), INFINITY, INFINITY };
  Search first = nearest;
  double reach;

  g_return_val_if_fail (self != NULL && along != NULL, INFINITY);
  g_return_val_if_fail (tb_coordinates_are_valid (location), INFINITY);

  find_nearest (self, self->whole, &nearest);
  reach = nearest.chord + SAME_ROAD;
  first.chord = reach;
  find_first (self, self->whole, &first);
  /* The first pass lasts as long as a straight road would stay within reach. */
  first.until =
      get_along (first.leg, first.place) + 2 * sqrt (reach * reach - nearest.chord * nearest.chord);
  if (get_along (nearest.leg, first.place) > first.until)
    find_nearest (self, self->whole, &first);
  else
    first.leg = nearest.leg;
  *along = get_along (first.leg, first.place) * TB_EARTH_RADIUS_KM;
  return 2 * asin (MIN (nearest.chord / 2, 1)) * TB_EARTH_RADIUS_KM;
}

TbCoordinates
tb_route_get_centre (const TbRoute *self)
{
  g_return_val_if_fail (self != NULL, (TbCoordinates){ 0 });

  return to_location (self->balls[self->whole.ball].centre);
}

GArray *
tb_route_trace (const TbRoute *self)
{
  GArray *points;

  g_return_val_if_fail (self != NULL, NULL);

  points = g_array_new (FALSE, FALSE, sizeof (TbRoutePoint));
  for (const Leg *leg = self->legs; leg < self->legs + self->whole.end; leg++)
    for (int step = 0; step * TRACE_STEP <= leg->length; step++)
      {
        TbRoutePoint point = { to_location (travel (leg, step * TRACE_STEP)),
                               leg->after_gap && step == 0 };

        g_array_append_val (points, point);
      }
  return points;
}
