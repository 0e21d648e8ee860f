/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A journey: points joined by great circles, and where other places lie beside it. */

#pragma once

#include "model/geo/tb-coordinates.h"

typedef struct
{
  TbCoordinates location;
  gboolean after_gap; /* the way from the point before is not part of the route */
} TbRoutePoint;

typedef struct _TbRoute TbRoute;

/* @points is of TbRoutePoint, and has at least one. */
TbRoute *tb_route_new (const GArray *points);
void tb_route_free (TbRoute *self);

/* Places with ">" between them; spaces will do between those that have none inside. Returns a new
 * route, or NULL unless there are at least two and all are understood. */
TbRoute *tb_route_parse (const char *text);

/* In kilometres, without the gaps. */
double tb_route_get_length (const TbRoute *self);

/* Returns the least distance from @location to the route, and puts in @along how far from the start
 * the route passes it, both in kilometres. If it passes twice, about as near, that is the first. */
double tb_route_measure (const TbRoute *self, TbCoordinates location, double *along);

/* For drawing: the middle of the route, and a new array of TbRoutePoint that follows its curves. */
TbCoordinates tb_route_get_centre (const TbRoute *self);
GArray *tb_route_trace (const TbRoute *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TbRoute, tb_route_free)
