/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The numbers and small fields that several kinds of APRS packet share. Base 91 has the digits "!"
 * to "{", the most significant first, so "<*e7" is 20427156. */

#include "packet/tb-aprs-private.h"

#include <math.h>

#include "packet/tb-symbols.h"

static gboolean
is_like (char c, char pattern)
{
  switch (pattern)
    {
    case '9':
      return g_ascii_isdigit (c);
    case '~':
      return g_ascii_isdigit (c) || c == ' ';
    case '#':
      return c >= '!' && c <= '{';
    case '?':
      return c != '\0';
    default:
      return c == pattern;
    }
}

gboolean
tb_aprs_matches (const char *text, const char *pattern)
{
  for (; *pattern != '\0'; text++, pattern++)
    if (!is_like (*text, *pattern))
      return FALSE;
  return TRUE;
}

int
tb_aprs_read_decimal (const char *text, guint length)
{
  int value = 0;

  for (guint i = 0; i < length; i++)
    value = value * 10 + (text[i] == ' ' ? 0 : text[i] - '0');
  return value;
}

int
tb_aprs_read_base_91 (const char *text, guint length)
{
  int value = 0;

  for (guint i = 0; i < length; i++)
    value = value * 91 + text[i] - '!';
  return value;
}

char *
tb_aprs_dup_trimmed (const char *text, gsize length)
{
  return g_strstrip (tb_air_text_escape (text, length));
}

gboolean
tb_aprs_set_position (TbAprs *self, double latitude, double longitude)
{
  TbCoordinates position = { latitude, longitude };
  /* The second is the zero of the compressed form. */
  gboolean is_zero =
      (fabs (latitude) < 1e-5 && fabs (longitude) < 1e-5) || (latitude == 90 && longitude == -180);

  if (!tb_coordinates_are_valid (position))
    return FALSE;
  self->has_position = !is_zero;
  self->position = position;
  return TRUE;
}

void
tb_aprs_set_symbol (TbAprs *self, char table, char code)
{
  const char symbol[] = { table, code, '\0' };

  if (tb_symbol_is_valid (symbol))
    g_strlcpy (self->symbol, symbol, sizeof self->symbol);
}

void
tb_aprs_set_course (TbAprs *self, int degrees)
{
  if (degrees >= 1 && degrees <= 360)
    self->course = degrees % 360;
}
