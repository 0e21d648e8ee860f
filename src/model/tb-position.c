/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/tb-position.h"

#include <glib/gi18n.h>
#include <string.h>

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

static char *
from_locator (const char *text)
{
  g_autofree char *locator = g_ascii_strup (text, -1);
  static const struct
  {
    char first;
    gint64 height;
  } pairs[] = {
    { 'A', 10 * DEGREE }, { '0', DEGREE }, { 'A', DEGREE / 24 }, { '0', DEGREE / 240 }
  };
  gsize n_pairs = strlen (locator) / 2;
  gint64 latitude = -90 * DEGREE + pairs[n_pairs - 1].height / 2;
  gint64 longitude = -180 * DEGREE + pairs[n_pairs - 1].height;

  for (gsize i = 0; i < n_pairs; i++)
    {
      longitude += pairs[i].height * 2 * (locator[2 * i] - pairs[i].first);
      latitude += pairs[i].height * (locator[2 * i + 1] - pairs[i].first);
    }
  return to_digits (latitude, longitude);
}

/* The groups from @group on are the sign, the number and the compass letter. */
static gint64
fetch_angle (GMatchInfo *match, int group)
{
  g_autofree char *sign = g_match_info_fetch (match, group);
  g_autofree char *number = g_match_info_fetch (match, group + 1);
  g_autofree char *letter = g_match_info_fetch (match, group + 2);
  gint64 millionths = 0;
  gint64 angle;

  tb_decimal_parse (number, 6, &millionths);
  angle = (millionths * DEGREE + 500000) / 1000000;
  return *sign == '-' || strpbrk (letter, "SWOswo") != NULL ? -angle : angle;
}

static char *
from_degrees (const char *text)
{
  g_autoptr (GRegex) regex =
      g_regex_new ("\\A([-+]?)([0-9]{1,2}(?:[.,][0-9]+)?)\\s*°?\\s*([NS]?)[,;]?\\s+"
                   "([-+]?)([0-9]{1,3}(?:[.,][0-9]+)?)\\s*°?\\s*([EWO]?)\\z",
                   G_REGEX_CASELESS, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;

  if (!g_regex_match (regex, text, 0, &match))
    return NULL;
  return to_digits (fetch_angle (match, 1), fetch_angle (match, 4));
}

char *
tb_position_parse (const char *text)
{
  if (g_regex_match_simple ("\\A[0-9]{2}[0-5][0-9]{4}[01][01][0-9]{2}[0-5][0-9]{4}[01]\\z", text, 0,
                            0))
    return g_strdup (text);
  if (g_regex_match_simple ("\\A[A-Ra-r]{2}[0-9]{2}([A-Xa-x]{2}([0-9]{2})?)?\\z", text, 0, 0))
    return from_locator (text);
  return from_degrees (text);
}

static char *
format_angle (const char *digits, gsize degree_digits)
{
  g_autofree char *both = g_strndup (digits, degree_digits + 5);
  gint64 number = g_ascii_strtoll (both, NULL, 10);
  gint64 angle = number / 100000 * DEGREE + number % 100000;

  return tb_decimal_format ((angle * 100000 + DEGREE / 2) / DEGREE, 5, 1, TB_STYLE_DISPLAY);
}

char *
tb_position_format (const char *digits)
{
  g_autofree char *latitude = format_angle (digits, 2);
  g_autofree char *longitude = format_angle (digits + 8, 3);

  return g_strdup_printf ("%s° %s %s° %s", latitude, digits[7] == '1' ? "S" : "N", longitude,
                          digits[16] == '1' ? C_ ("west", "W") : "E");
}
