/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Mic-E is the short form of a position that Kenwood's radios send.
 *
 *   N0CALL>S32UVT:`(_fn"Oj/]"4T}Hello=
 *
 * The destination is the six digits of the latitude, 33° 25.64′. Each also carries a flag, by being
 * a letter: three for a status, then north, 100° more of longitude, and west. The text has three
 * bytes of longitude and three of speed and course, each a number plus 28, so that they may be
 * control characters. The symbol follows, its code first. The rest is optional: "]" and "=" around
 * the comment name the radio, and three digits of base 91 before "}" are an altitude. */

#include "packet/tb-aprs-private.h"

#include <glib/gi18n.h>
#include <string.h>

#define N_DIGITS 6
#define FIXED_LENGTH 8
#define BIAS 28
#define SEA_LEVEL 10000

enum
{
  NORTH = 3,
  PLUS_100,
  WEST
};

/* The digit, a space if it is withheld, or NUL. */
static char
get_digit (char c, gboolean is_of_status)
{
  if (g_ascii_isdigit (c))
    return c;
  if (c >= 'P' && c <= 'Y')
    return (char) (c - 'P' + '0');
  if (c >= 'A' && c <= 'J' && is_of_status)
    return (char) (c - 'A' + '0');
  return c == 'L' || c == 'Z' || (c == 'K' && is_of_status) ? ' ' : '\0';
}

static gboolean
has_flag (const char *destination, guint index)
{
  return destination[index] >= 'P';
}

static gboolean
read_latitude (TbAprs *self, const char *destination, double *latitude)
{
  char digits[N_DIGITS + 1] = "";

  for (guint i = 0; i < N_DIGITS; i++)
    {
      digits[i] = get_digit (destination[i], i < NORTH);
      if (digits[i] == '\0' || (self->ambiguity > 0 && digits[i] != ' '))
        return FALSE;
      self->ambiguity += digits[i] == ' ';
    }

  *latitude = tb_aprs_read_decimal (digits, 2) + tb_aprs_read_decimal (digits + 2, 4) / 6000.0;
  if (!has_flag (destination, NORTH))
    *latitude = -*latitude;
  return self->ambiguity <= 4 && tb_aprs_read_decimal (digits + 2, 2) < 60;
}

static gboolean
read_longitude (const guint8 *bytes, const char *destination, double *longitude)
{
  int degrees = bytes[0] - BIAS;
  int minutes = bytes[1] - BIAS;
  int hundredths = bytes[2] - BIAS;

  if (degrees < 10 || degrees > 99 || minutes < 10 || minutes > 69 || hundredths < 0
      || hundredths > 99)
    return FALSE;

  /* 0° to 9° are sent as 190 to 199, and 100° to 109° as 180 to 189. */
  if (has_flag (destination, PLUS_100))
    degrees += degrees >= 90 ? -90 : degrees >= 80 ? 20 : 100;
  *longitude = degrees + (minutes % 60 + hundredths / 100.0) / 60;
  if (has_flag (destination, WEST))
    *longitude = -*longitude;
  return TRUE;
}

static void
read_motion (TbAprs *self, const guint8 *bytes)
{
  int number = 0;
  int knots;

  for (guint i = 0; i < 3; i++)
    {
      if (bytes[i] < BIAS || bytes[i] > BIAS + 99)
        return;
      number = number * 100 + bytes[i] - BIAS;
    }

  /* Three digits of each. A sender may add 800 and 400 to avoid control characters. */
  knots = number / 1000 % 800;
  self->speed = knots * TB_KM_PER_NAUTICAL_MILE;
  tb_aprs_set_course (self, number % 1000 >= 400 ? number % 1000 - 400 : number % 1000);
}

static const char *
get_status (const char *destination)
{
  static const char *const statuses[] = {
    N_ ("Emergency"), N_ ("Priority"),   N_ ("Special"),  N_ ("Committed"),
    N_ ("Returning"), N_ ("In Service"), N_ ("En Route"), N_ ("Off Duty"),
  };
  guint index = 0;

  for (guint i = 0; i < NORTH; i++)
    {
      /* These have whatever meaning a group agrees on. */
      if (destination[i] >= 'A' && destination[i] <= 'K')
        return NULL;
      index = index << 1 | has_flag (destination, i);
    }
  return statuses[index];
}

static void
take_radio_marks (GString *text)
{
  static const struct
  {
    char prefix;
    const char *suffix;
  } marks[] = {
    { ']', "=" },   { ']', "" },    { '>', "=" },  { '>', "^" }, { '>', "&" },
    { '>', "" },    { '`', "(5" },  { '`', "_?" }, { '`', "" },  { '\'', "|9" },
    { '\'', "(8" }, { '\'', ":9" }, { '\'', "" },  { ' ', "" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (marks); i++)
    {
      gsize length = strlen (marks[i].suffix);

      if (text->len > length && text->str[0] == marks[i].prefix
          && tb_aprs_matches (text->str + text->len - length, marks[i].suffix))
        {
          g_string_erase (g_string_truncate (text, text->len - length), 0, 1);
          return;
        }
    }
}

gboolean
tb_aprs_take_mic_e (TbAprs *self, GString *text, const char *destination)
{
  const guint8 *bytes = (const guint8 *) text->str;
  double latitude;
  double longitude;

  if (text->len < FIXED_LENGTH || !read_latitude (self, destination, &latitude)
      || !read_longitude (bytes, destination, &longitude))
    return FALSE;

  /* Gateways drop control characters. The symbol then slips, and so may the longitude have. */
  tb_aprs_set_symbol (self, text->str[7], text->str[6]);
  if (self->symbol[0] == '\0' || !tb_aprs_set_position (self, latitude, longitude))
    return FALSE;

  read_motion (self, bytes + 3);
  self->mic_e_status = get_status (destination);
  g_string_erase (text, 0, FIXED_LENGTH);
  take_radio_marks (text);
  if (tb_aprs_matches (text->str, "###}"))
    {
      self->altitude = tb_aprs_read_base_91 (text->str, 3) - SEA_LEVEL;
      g_string_erase (text, 0, 4);
    }
  tb_aprs_take_refinements (self, text);
  return TRUE;
}
