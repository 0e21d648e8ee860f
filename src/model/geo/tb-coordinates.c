/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/geo/tb-coordinates.h"

#include <math.h>
#include <string.h>

#define RADIANS(degrees) ((degrees) *G_PI / 180)
#define MAX_TEXT 60

/* Angles */

static const char *
skip_marks (const char *text)
{
  while (*text != '\0' && g_utf8_strchr (" \u00a0°º'′’\"″”:", -1, g_utf8_get_char (text)) != NULL)
    text = g_utf8_next_char (text);
  return text;
}

/* O is west in French, and east in German, so it is not read. */
static const char *
take_letter (const char *text, double *sign, TbAxis *axis)
{
  char letter = g_ascii_toupper (*text);

  if (letter == '\0' || strchr ("NSEW", letter) == NULL || *axis != TB_AXIS_UNSAID)
    return text;
  *axis = letter == 'N' || letter == 'S' ? TB_AXIS_LATITUDE : TB_AXIS_LONGITUDE;
  *sign = letter == 'S' || letter == 'W' ? -1 : *sign;
  return skip_marks (text + 1);
}

static const char *
take_number (const char *text, double *number, gboolean *has_fraction)
{
  double unit = 1;

  for (*number = 0; g_ascii_isdigit (*text); text++)
    *number = *number * 10 + (*text - '0');
  *has_fraction = (*text == '.' || *text == ',') && g_ascii_isdigit (text[1]);
  for (text += *has_fraction; g_ascii_isdigit (*text); text++)
    {
      unit /= 10;
      *number += unit * (*text - '0');
    }
  return skip_marks (text);
}

gboolean
tb_angle_parse (const char *text, double *degrees, TbAxis *axis)
{
  gboolean has_fraction = FALSE;
  double sign = 1;
  double unit = 1;
  int n_parts = 0;

  g_return_val_if_fail (text != NULL && degrees != NULL && axis != NULL, FALSE);

  *degrees = 0;
  *axis = TB_AXIS_UNSAID;
  text = take_letter (skip_marks (text), &sign, axis);
  if (*text == '-' || *text == '+' || g_str_has_prefix (text, "−"))
    {
      sign = *text == '+' ? sign : -1;
      text = g_utf8_next_char (text);
    }
  for (; n_parts < 3 && !has_fraction && g_ascii_isdigit (*text); n_parts++)
    {
      double number;

      text = take_number (text, &number, &has_fraction);
      if (n_parts > 0 && number > 60)
        return FALSE;
      *degrees += number * unit;
      unit /= 60;
    }
  text = take_letter (text, &sign, axis);
  *degrees *= sign;
  return n_parts > 0 && *text == '\0' && fabs (*degrees) <= (*axis == TB_AXIS_LATITUDE ? 90 : 180);
}

/* Places */

gboolean
tb_coordinates_are_valid (TbCoordinates location)
{
  return fabs (location.latitude) <= 90 && fabs (location.longitude) <= 180;
}

gboolean
tb_locator_parse (const char *text, TbCoordinates *location)
{
  static const struct
  {
    char first;
    int count;
  } pairs[] = { { 'A', 18 }, { '0', 10 }, { 'A', 24 }, { '0', 10 }, { 'A', 24 } };
  gsize length = strlen (text);
  double height = 180;

  if (length < 4 || length % 2 != 0 || length > 2 * G_N_ELEMENTS (pairs))
    return FALSE;
  *location = (TbCoordinates){ -90, -180 };
  for (gsize i = 0; i < length / 2; i++)
    {
      int east = g_ascii_toupper (text[2 * i]) - pairs[i].first;
      int north = g_ascii_toupper (text[2 * i + 1]) - pairs[i].first;

      if (MIN (east, north) < 0 || MAX (east, north) >= pairs[i].count)
        return FALSE;
      height /= pairs[i].count;
      location->longitude += 2 * height * east;
      location->latitude += height * north;
    }
  location->longitude += height;
  location->latitude += height / 2;
  return TRUE;
}

/* Neither half names its axis, or each names another. */
static gboolean
axes_agree (TbAxis first, TbAxis second)
{
  if (first == TB_AXIS_UNSAID || second == TB_AXIS_UNSAID)
    return first == second;
  return first != second;
}

static gboolean
parse_halves (const char *first, const char *second, TbCoordinates *location)
{
  TbAxis axes[2];
  double angles[2];
  int latitude;
  gboolean are_angles =
      tb_angle_parse (first, &angles[0], &axes[0]) && tb_angle_parse (second, &angles[1], &axes[1]);

  if (!are_angles || !axes_agree (axes[0], axes[1]))
    return FALSE;
  latitude = axes[0] == TB_AXIS_LONGITUDE;
  *location = (TbCoordinates){ angles[latitude], angles[!latitude] };
  return tb_coordinates_are_valid (*location);
}

gboolean
tb_coordinates_parse (const char *text, TbCoordinates *location)
{
  g_autofree char *copy = NULL;

  g_return_val_if_fail (text != NULL, FALSE);

  copy = g_strstrip (g_strndup (text, MAX_TEXT + 1));
  if (strlen (copy) > MAX_TEXT)
    return FALSE;
  if (tb_locator_parse (copy, location))
    return TRUE;
  /* A comma may also be a decimal mark, and a space may be inside an angle. */
  for (const char *separator = ";/ ,"; *separator != '\0'; separator++)
    for (char *cut = strchr (copy, *separator); cut != NULL; cut = strchr (cut + 1, *separator))
      {
        g_autofree char *first = g_strndup (copy, (gsize) (cut - copy));

        if (parse_halves (first, cut + 1, location))
          return TRUE;
      }
  return FALSE;
}

double
tb_coordinates_get_distance (TbCoordinates from, TbCoordinates to)
{
  double north = sin (RADIANS (to.latitude - from.latitude) / 2);
  double east = sin (RADIANS (to.longitude - from.longitude) / 2);
  double haversine =
      north * north + cos (RADIANS (from.latitude)) * cos (RADIANS (to.latitude)) * east * east;

  return 2 * TB_EARTH_RADIUS_KM * asin (sqrt (CLAMP (haversine, 0, 1)));
}

double
tb_coordinates_get_bearing (TbCoordinates from, TbCoordinates to)
{
  double east = RADIANS (to.longitude - from.longitude);
  double start = RADIANS (from.latitude);
  double end = RADIANS (to.latitude);
  double angle = atan2 (sin (east) * cos (end),
                        cos (start) * sin (end) - sin (start) * cos (end) * cos (east));

  return fmod (angle * 180 / G_PI + 360, 360);
}
