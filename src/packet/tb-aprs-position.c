/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A position is plain or compressed, and may follow a time such as "092345z".
 *
 *   4903.50N/07201.75W>088/036   degrees and minutes around the symbol's table, then its code,
 *                                and optionally the course and the speed in knots
 *   4903.  N/07201.  W>          spaces withhold digits
 *   /5L!!<*e7>7P[                the table, four digits of base 91 for each axis, the code, and
 *                                course and speed or altitude, as the last byte says
 *
 * Its comment may hold "/A=001234", an altitude in feet, and "!W52!", one more digit of each axis.
 */

#include "packet/tb-aprs-private.h"

#include <math.h>
#include <string.h>

#define TIME_LENGTH 7
#define PLAIN_LENGTH 19
#define COMPRESSED_LENGTH 13
#define EXTENSION_LENGTH 7
#define ALTITUDE_LENGTH 9
#define DAO_LENGTH 5

/* "4903.50N" or "07201.75W", where @signs are the letters for plus and minus. NAN if malformed. */
static double
read_angle (const char *text, guint n_degrees, const char *signs)
{
  const char *rest = text + n_degrees;
  double minutes;
  char sign;

  if (!tb_aprs_matches (text, n_degrees == 2 ? "99~~.~~?" : "999~~.~~?"))
    return NAN;

  minutes = tb_aprs_read_decimal (rest, 2) + tb_aprs_read_decimal (rest + 3, 2) / 100.0;
  sign = g_ascii_toupper (rest[5]);
  if (minutes >= 60 || strchr (signs, sign) == NULL)
    return NAN;
  return (tb_aprs_read_decimal (text, n_degrees) + minutes / 60) * (sign == signs[0] ? 1 : -1);
}

static guint
count_withheld (const char *latitude)
{
  static const guint places[] = { 6, 5, 3, 2 };
  guint count = 0;

  while (count < G_N_ELEMENTS (places) && latitude[places[count]] == ' ')
    count++;
  return count;
}

static gboolean
is_left_blank (const char *text)
{
  return tb_aprs_matches (text, "...") || tb_aprs_matches (text, "   ");
}

static void
take_course_and_speed (TbAprs *self, GString *text)
{
  const char *course = text->str;
  const char *speed;

  if (!tb_aprs_matches (course, "??\?/???"))
    return;
  speed = course + 4;
  if (!(tb_aprs_matches (course, "999") || is_left_blank (course))
      || !(tb_aprs_matches (speed, "999") || is_left_blank (speed)))
    return;

  if (!is_left_blank (course))
    tb_aprs_set_course (self, tb_aprs_read_decimal (course, 3));
  if (!is_left_blank (speed))
    self->speed = tb_aprs_read_decimal (speed, 3) * TB_KM_PER_NAUTICAL_MILE;
  g_string_erase (text, 0, EXTENSION_LENGTH);
}

static void
take_altitude (TbAprs *self, GString *text)
{
  for (const char *at = text->str; (at = strstr (at, "/A=")) != NULL; at++)
    {
      if (tb_aprs_matches (at, "/A=999999"))
        self->altitude = tb_aprs_read_decimal (at + 3, 6) * TB_METRES_PER_FOOT;
      else if (tb_aprs_matches (at, "/A=-99999"))
        self->altitude = -tb_aprs_read_decimal (at + 4, 5) * TB_METRES_PER_FOOT;
      else
        continue;
      g_string_erase (text, at - text->str, ALTITUDE_LENGTH);
      return;
    }
}

static double
add_minutes (double degrees, double minutes)
{
  return degrees + copysign (minutes / 60, degrees);
}

/* From the end, since the telemetry that may come before it can look the same. */
static void
take_extra_digits (TbAprs *self, GString *text)
{
  for (gssize i = (gssize) text->len - DAO_LENGTH; i >= 0; i--)
    {
      const char *at = text->str + i;
      double minutes[2];

      if (*at != '!' || (!tb_aprs_matches (at, "!W~~!") && !tb_aprs_matches (at, "!w##!")))
        continue;
      for (guint axis = 0; axis < 2; axis++)
        minutes[axis] = at[1] == 'W' ? tb_aprs_read_decimal (at + 2 + axis, 1) / 1000.0
                                     : tb_aprs_read_base_91 (at + 2 + axis, 1) / 9100.0;
      if (self->has_position)
        tb_aprs_set_position (self, add_minutes (self->position.latitude, minutes[0]),
                              add_minutes (self->position.longitude, minutes[1]));
      g_string_erase (text, i, DAO_LENGTH);
      return;
    }
}

void
tb_aprs_take_refinements (TbAprs *self, GString *text)
{
  take_altitude (self, text);
  take_extra_digits (self, text);
}

static void
take_rest (TbAprs *self, GString *text)
{
  if (self->symbol[1] == '_' && tb_aprs_take_weather (self, text) && self->type == TB_APRS_POSITION)
    self->type = TB_APRS_WEATHER;
  tb_aprs_take_refinements (self, text);
}

gboolean
tb_aprs_take_plain_position (TbAprs *self, GString *text)
{
  const char *at = text->str;

  /* Some beacons end without the symbol's code. */
  if (text->len < PLAIN_LENGTH - 1
      || !tb_aprs_set_position (self, read_angle (at, 2, "NS"), read_angle (at + 9, 3, "EW")))
    return FALSE;

  self->ambiguity = count_withheld (at);
  tb_aprs_set_symbol (self, at[8], at[18]);
  g_string_erase (text, 0, (gssize) MIN (text->len, PLAIN_LENGTH));
  take_course_and_speed (self, text);
  take_rest (self, text);
  return TRUE;
}

static void
read_compressed_motion (TbAprs *self, const char *bytes)
{
  gboolean is_from_gga;

  if (!tb_aprs_matches (bytes, "###"))
    return;

  is_from_gga = (tb_aprs_read_base_91 (bytes + 2, 1) & 0x18) == 0x10;
  if (is_from_gga)
    self->altitude = pow (1.002, tb_aprs_read_base_91 (bytes, 2)) * TB_METRES_PER_FOOT;
  else if (bytes[0] != '{') /* which would give the radio's range */
    {
      self->course = 4 * tb_aprs_read_base_91 (bytes, 1);
      self->speed = (pow (1.08, tb_aprs_read_base_91 (bytes + 1, 1)) - 1) * TB_KM_PER_NAUTICAL_MILE;
    }
}

/* Nearly anything is base 91, even a plain position that has slipped by a few characters. */
static gboolean
is_compressed (const GString *text)
{
  if (text->len < COMPRESSED_LENGTH || g_ascii_isdigit (text->str[0])
      || !tb_aprs_matches (text->str, "?########"))
    return FALSE;
  for (guint i = 1; i <= 4; i++)
    if (tb_aprs_matches (text->str + i, "9999.9"))
      return FALSE;
  return TRUE;
}

gboolean
tb_aprs_take_position (TbAprs *self, GString *text)
{
  const char *at = text->str;

  if (!is_compressed (text))
    return tb_aprs_take_plain_position (self, text);

  /* An overlay's digit is sent as a letter, or this would look like a plain position. */
  tb_aprs_set_symbol (self, (char) (*at >= 'a' && *at <= 'j' ? *at - 'a' + '0' : *at), at[9]);
  if (self->symbol[0] == '\0'
      || !tb_aprs_set_position (self, 90 - tb_aprs_read_base_91 (at + 1, 4) / 380926.0,
                                tb_aprs_read_base_91 (at + 5, 4) / 190463.0 - 180))
    return FALSE;

  read_compressed_motion (self, at + 10);
  g_string_erase (text, 0, COMPRESSED_LENGTH);
  take_rest (self, text);
  return TRUE;
}

gboolean
tb_aprs_take_timed_position (TbAprs *self, GString *text)
{
  gboolean is_well_timed = tb_aprs_matches (text->str, "999999?");

  if (text->len < TIME_LENGTH)
    return FALSE;

  /* After a garbled time, only the plain form shows that the position starts where it should. */
  g_string_erase (text, 0, TIME_LENGTH);
  return is_well_timed ? tb_aprs_take_position (self, text)
                       : tb_aprs_take_plain_position (self, text);
}
