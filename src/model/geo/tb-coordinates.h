/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A place on Earth, as lists and people write it. */

#pragma once

#include <glib.h>

#define TB_EARTH_RADIUS_KM 6371.0

typedef struct
{
  double latitude;  /* in degrees north */
  double longitude; /* in degrees east */
} TbCoordinates;

typedef enum
{
  TB_AXIS_UNSAID,
  TB_AXIS_LATITUDE,
  TB_AXIS_LONGITUDE,
} TbAxis;

/* "-1.25", "53°03'N" or "W 80° 09' 35\"". @axis is what its compass letter says. */
gboolean tb_angle_parse (const char *text, double *degrees, TbAxis *axis);

/* The centre of a Maidenhead square of four, six or eight characters. */
gboolean tb_locator_parse (const char *text, TbCoordinates *location);

/* A locator, or two angles: the latitude first, unless their letters say otherwise. */
gboolean tb_coordinates_parse (const char *text, TbCoordinates *location);

gboolean tb_coordinates_are_valid (TbCoordinates location);

/* Along the great circle: in kilometres, and in degrees from north as it sets out. */
double tb_coordinates_get_distance (TbCoordinates from, TbCoordinates to);
double tb_coordinates_get_bearing (TbCoordinates from, TbCoordinates to);
