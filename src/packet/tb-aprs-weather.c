/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Weather is a run of letters, each with a number of fixed width in American units, or with dots if
 * there is no such sensor. After a position, the wind is in the place of the course and speed.
 *
 *   _10090556c220s004g005t077r000p000P000h50b09900
 *   !4903.50N/07201.75W_220/004g005t-07h50b09900
 *
 * Peet Bros' Ultimeter stations send numbers of four hexadecimal digits, or "----", instead.
 *
 *   $ULTW0031003702CE0069----000086A00001----011901CC00000005
 */

#include "packet/tb-aprs-private.h"

#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

#define MM_PER_HUNDREDTH 0.254
#define WORD_LENGTH 4
#define MAX_WORDS 13
#define MIN_WORDS 10

static const TbWeather nothing = { NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN, NAN };

static double
to_celsius (double fahrenheit)
{
  return (fahrenheit - 32) / 1.8;
}

static guint
get_width (const char *field)
{
  if (*field == 'h')
    return tb_aprs_matches (field, "h100") ? 3 : 2; /* it should be "h00" */
  if (*field == 'b')
    return 5;
  return *field != '\0' && strchr ("csgtrpPLl#", *field) != NULL ? 3 : 0;
}

static gboolean
read_value (const char *field, guint width, double *value)
{
  const char *digits = field + 1;

  if (strspn (digits, "0123456789") >= width)
    *value = tb_aprs_read_decimal (digits, width);
  else if (tb_aprs_matches (field, "t-99"))
    *value = -tb_aprs_read_decimal (digits + 1, 2);
  else if (strspn (digits, ". ") >= width)
    *value = NAN;
  else
    return FALSE;
  return TRUE;
}

static void
store (TbWeather *weather, char letter, double value)
{
  switch (letter)
    {
    case 'c':
      weather->wind_direction = value <= 360 ? fmod (value, 360) : NAN;
      break;
    case 's':
      weather->wind_speed = value * TB_KM_PER_MILE;
      break;
    case 'g':
      weather->wind_gust = value * TB_KM_PER_MILE;
      break;
    case 't':
      weather->temperature = to_celsius (value);
      break;
    case 'r':
      weather->rain_hour = value * MM_PER_HUNDREDTH;
      break;
    case 'p':
      weather->rain_day = value * MM_PER_HUNDREDTH;
      break;
    case 'P':
      weather->rain_today = value * MM_PER_HUNDREDTH;
      break;
    case 'h':
      weather->humidity = value == 0 ? 100 : value;
      break;
    case 'b':
      weather->pressure = value > 0 ? value / 10 : NAN;
      break;
    case 'L':
    case 'l':
      weather->luminosity = letter == 'l' ? value + 1000 : value;
      break;
    default: /* the raw count of a rain gauge */
      break;
    }
}

gboolean
tb_aprs_take_weather (TbAprs *self, GString *text)
{
  TbWeather weather = nothing;
  const char *at = text->str;
  char previous = '\0';
  double value;
  guint width;

  weather.wind_direction = self->course;
  weather.wind_speed = self->speed;
  for (; (width = get_width (at)) > 0 && read_value (at, width, &value); at += 1 + width)
    {
      gboolean is_snow = *at == 's' && previous != 'c';

      if (!is_snow)
        store (&weather, *at, value);
      previous = *at;
    }
  if (at == text->str && isnan (self->speed))
    return FALSE;

  self->weather = g_memdup2 (&weather, sizeof weather);
  self->course = self->speed = NAN;
  g_string_erase (text, 0, at - text->str);
  return TRUE;
}

/* Fills all MAX_WORDS of @words, with NAN for those that are missing. */
static gboolean
take_words (GString *text, double *words)
{
  gsize count = 0;

  for (guint i = 0; i < MAX_WORDS; i++)
    words[i] = NAN;
  for (; count < MAX_WORDS; count++)
    {
      char word[WORD_LENGTH + 1];

      g_strlcpy (word, text->str + count * WORD_LENGTH, sizeof word);
      if (strspn (word, "0123456789ABCDEFabcdef") == WORD_LENGTH)
        words[count] = (gint16) g_ascii_strtoull (word, NULL, 16);
      else if (!g_str_equal (word, "----"))
        break;
    }
  g_string_erase (text, 0, (gssize) (count * WORD_LENGTH));
  return count >= MIN_WORDS;
}

/* Both of the Ultimeter's forms start alike. Their wind is in tenths of km/h. */
static TbWeather *
add_ultimeter_weather (TbAprs *self, const double *words)
{
  self->weather = g_memdup2 (&nothing, sizeof nothing);
  if (!isnan (words[1]))
    self->weather->wind_direction = ((int) words[1] & 0xff) * 360.0 / 256;
  self->weather->temperature = to_celsius (words[2] / 10);
  store (self->weather, 'b', words[4]);
  return self->weather;
}

gboolean
tb_aprs_take_ultimeter_packet (TbAprs *self, GString *text)
{
  double words[MAX_WORDS];
  TbWeather *weather;

  if (!take_words (text, words))
    return FALSE;
  weather = add_ultimeter_weather (self, words);
  weather->wind_gust = words[0] / 10;
  weather->humidity = words[8] / 10;
  weather->rain_today = words[11] * MM_PER_HUNDREDTH;
  weather->wind_speed = words[12] / 10;
  return TRUE;
}

gboolean
tb_aprs_take_ultimeter_log (TbAprs *self, GString *text)
{
  double words[MAX_WORDS];
  TbWeather *weather;

  if (!take_words (text, words))
    return FALSE;
  weather = add_ultimeter_weather (self, words);
  weather->wind_speed = words[0] / 10;
  weather->humidity = words[6] / 10;
  weather->rain_today = words[10] * MM_PER_HUNDREDTH;
  return TRUE;
}

static void G_GNUC_PRINTF (3, 4) add_part (GString *text, double value, const char *format, ...)
{
  va_list arguments;

  if (isnan (value))
    return;
  if (text->len > 0)
    g_string_append (text, ", ");
  va_start (arguments, format);
  g_string_append_vprintf (text, format, arguments);
  va_end (arguments);
}

char *
tb_weather_describe (const TbWeather *weather)
{
  GString *text;

  g_return_val_if_fail (weather != NULL, NULL);

  text = g_string_new (NULL);
  add_part (text, weather->temperature, _ ("%.1f °C"), weather->temperature);
  if (isnan (weather->wind_direction))
    add_part (text, weather->wind_speed, _ ("wind %.0f km/h"), weather->wind_speed);
  else
    add_part (text, weather->wind_speed, _ ("wind %.0f km/h from %.0f°"), weather->wind_speed,
              weather->wind_direction);
  add_part (text, weather->wind_gust, _ ("gusts %.0f km/h"), weather->wind_gust);
  add_part (text, weather->humidity, _ ("humidity %.0f%%"), weather->humidity);
  add_part (text, weather->pressure, _ ("%.1f hPa"), weather->pressure);
  add_part (text, weather->rain_hour, _ ("rain %.1f mm in an hour"), weather->rain_hour);
  add_part (text, weather->rain_day, _ ("rain %.1f mm in 24 hours"), weather->rain_day);
  add_part (text, weather->rain_today, _ ("rain %.1f mm since midnight"), weather->rain_today);
  add_part (text, weather->luminosity, _ ("sunlight %.0f W/m²"), weather->luminosity);
  return g_string_free (text, FALSE);
}
