/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/geo/tb-position-setting.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#include "model/geo/tb-coordinates.h"
#include "model/tb-number.h"

/* Angles are in thousandths of a minute. */
#define DEGREE G_GINT64_CONSTANT (60000)

static char *
to_digits (gint64 latitude, gint64 longitude)
{
  if (ABS (latitude) > 90 * DEGREE || ABS (longitude) > 180 * DEGREE)
    return NULL;
  return g_strdup_printf ("%02d%05d%d%03d%05d%d", (int) (ABS (latitude) / DEGREE),
                          (int) (ABS (latitude) % DEGREE), latitude < 0,
                          (int) (ABS (longitude) / DEGREE), (int) (ABS (longitude) % DEGREE),
                          longitude < 0);
}

char *
tb_position_setting_parse (const char *text)
{
  g_autofree char *spelled = NULL;
  TbCoordinates location;
  gboolean is_position;

  g_return_val_if_fail (text != NULL, NULL);

  spelled = g_strdup (text);
  if (g_regex_match_simple ("\\A[0-9]{2}[0-5][0-9]{4}[01][01][0-9]{2}[0-5][0-9]{4}[01]\\z", text, 0,
                            0))
    return g_strdup (text);
  /* In French, tb_position_setting_format() writes O for west. */
  is_position = tb_locator_parse (text, &location)
                || tb_coordinates_parse (g_strdelimit (spelled, "Oo", 'W'), &location);
  if (!is_position)
    return NULL;
  return to_digits (llround (location.latitude * DEGREE), llround (location.longitude * DEGREE));
}

static char *
format_angle (const char *digits, gsize degree_digits, TbStyle style)
{
  g_autofree char *both = g_strndup (digits, degree_digits + 5);
  gint64 number = g_ascii_strtoll (both, NULL, 10);
  gint64 angle = number / 100000 * DEGREE + number % 100000;

  return tb_decimal_format ((angle * 100000 + DEGREE / 2) / DEGREE, 5, 1, style);
}

char *
tb_position_setting_format (const char *digits, TbStyle style)
{
  g_autofree char *latitude = NULL;
  g_autofree char *longitude = NULL;
  const char *west = style == TB_STYLE_DISPLAY ? C_ ("west", "W") : "W";

  g_return_val_if_fail (digits != NULL, NULL);

  latitude = format_angle (digits, 2, style);
  longitude = format_angle (digits + 8, 3, style);
  return g_strdup_printf ("%s° %s %s° %s", latitude, digits[7] == '1' ? "S" : "N", longitude,
                          digits[16] == '1' ? west : "E");
}
