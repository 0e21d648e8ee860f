/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A place on Earth, as lists and people write it. */

#pragma once

#include <glib.h>

#define TB_EARTH_RADIUS_KM 6371.0

typedef struct
{
  double latitude;  /* in degrees north */
  double longitude; /* in degrees east */
} TbLocation;

typedef enum
{
  TB_AXIS_UNSAID,
  TB_AXIS_LATITUDE,
  TB_AXIS_LONGITUDE,
} TbAxis;

/* "-1.25", "53°03'N" or "W 80° 09' 35\"". @axis is what its compass letter says. */
gboolean tb_angle_parse (const char *text, double *degrees, TbAxis *axis);

/* The centre of a Maidenhead square of four, six or eight characters. */
gboolean tb_locator_parse (const char *text, TbLocation *location);

/* A locator, or two angles: the latitude first, unless their letters say otherwise. */
gboolean tb_location_parse (const char *text, TbLocation *location);

gboolean tb_location_is_valid (TbLocation location);

/* Along the great circle: in kilometres, and in degrees from north as it sets out. */
double tb_location_get_distance (TbLocation from, TbLocation to);
double tb_location_get_bearing (TbLocation from, TbLocation to);
