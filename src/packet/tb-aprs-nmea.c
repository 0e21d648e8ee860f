/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Simple trackers send what their GPS receiver says, after "$" and up to a checksum.
 *
 *   N0CALL-9>GPSLV:$GPRMC,063909,A,3349.4302,N,11700.3721,W,43.022,89.3,291099,13.6,E*52
 *
 * The symbol is then in the destination, as "LV" is here, or else in the SSID of the source. */

#include "packet/tb-aprs-private.h"

#include <math.h>
#include <string.h>

/* Where each value is among the fields; 0 if the sentence lacks it. */
static const struct
{
  const char *start;
  guint latitude;
  guint fix;
  const char *no_fix;
  guint speed; /* the course follows */
  guint altitude;
} sentences[] = {
  { "G?RMC,", 3, 2, "V", 7, 0 },
  { "G?GGA,", 2, 6, "0", 0, 9 },
  { "G?GLL,", 1, 6, "V", 0, 0 },
};

static const char *
get_field (GStrv fields, guint index)
{
  return index > 0 && index < g_strv_length (fields) ? fields[index] : "";
}

static double
read_number (const char *field)
{
  gsize length = strlen (field);
  char *end;
  double value = g_ascii_strtod (field, &end);

  return length > 0 && length < 16 && strspn (field, "-.0123456789") == length && *end == '\0'
             ? value
             : NAN;
}

static double
read_angle (GStrv fields, guint index, const char *pattern, const char *signs)
{
  const char *digits = get_field (fields, index);
  const char *sign = get_field (fields, index + 1);
  double value = read_number (digits);
  double minutes = fmod (value, 100);

  if (!tb_aprs_matches (digits, pattern) || minutes >= 60 || strlen (sign) != 1
      || strchr (signs, *sign) == NULL)
    return NAN;
  return (floor (value / 100) + minutes / 60) * (*sign == signs[0] ? 1 : -1);
}

/* The new fields, or NULL if there is a checksum and it is wrong. */
static GStrv
take_fields (GString *text)
{
  gsize length = strcspn (text->str, "*");
  g_autofree char *sentence = g_strndup (text->str, length);
  const char *star = text->str + length;
  guint8 sum = 0;

  for (gsize i = 0; i < length; i++)
    sum ^= (guint8) sentence[i];
  if (*star == '*' && g_ascii_isxdigit (star[1]) && g_ascii_isxdigit (star[2]))
    {
      if (sum != g_ascii_xdigit_value (star[1]) * 16 + g_ascii_xdigit_value (star[2]))
        return NULL;
      length += 3;
    }
  g_string_erase (text, 0, (gssize) length);
  return g_strsplit (sentence, ",", -1);
}

static void
read_destination_symbol (TbAprs *self, const char *letters)
{
  /* The first letter for each table, and the run of second letters that stands for a run of codes.
   */
  static const struct
  {
    char primary, alternate, first, last, code;
  } runs[] = {
    { 'B', 'O', 'B', 'P', '!' }, { 'P', 'A', '0', '9', '0' }, { 'M', 'N', 'R', 'X', ':' },
    { 'P', 'A', 'A', 'Z', 'A' }, { 'H', 'D', 'S', 'X', '[' }, { 'L', 'S', 'A', 'Z', 'a' },
    { 'J', 'Q', '1', '4', '{' },
  };

  if (tb_aprs_matches (letters, "C99") || tb_aprs_matches (letters, "E99"))
    tb_aprs_set_symbol (self, *letters == 'C' ? '/' : '\\',
                        (char) (' ' + tb_aprs_read_decimal (letters + 1, 2)));

  for (gsize i = 0; i < G_N_ELEMENTS (runs); i++)
    {
      char code = (char) (runs[i].code + letters[1] - runs[i].first);

      if (letters[1] < runs[i].first || letters[1] > runs[i].last)
        continue;
      if (*letters == runs[i].primary)
        tb_aprs_set_symbol (self, '/', code);
      else if (*letters == runs[i].alternate)
        tb_aprs_set_symbol (self, (char) (g_ascii_isalnum (letters[2]) ? letters[2] : '\\'), code);
    }
}

static void
read_symbol (TbAprs *self, const char *destination)
{
  static const char by_ssid[] = " aUfbYX's><OjRkv";
  const char *dash = strchr (self->source, '-');
  gint64 ssid;

  if (tb_aprs_matches (destination, "GPS??") || tb_aprs_matches (destination, "SPC??")
      || tb_aprs_matches (destination, "SYM??"))
    read_destination_symbol (self, destination + 3);
  if (self->symbol[0] == '\0' && dash != NULL && tb_digits_parse (dash + 1, 15, &ssid))
    tb_aprs_set_symbol (self, '/', by_ssid[ssid]);
}

gboolean
tb_aprs_take_nmea (TbAprs *self, GString *text, const char *destination)
{
  g_auto (GStrv) fields = NULL;
  gsize kind = 0;

  while (kind < G_N_ELEMENTS (sentences) && !tb_aprs_matches (text->str, sentences[kind].start))
    kind++;
  if (kind == G_N_ELEMENTS (sentences) || (fields = take_fields (text)) == NULL)
    return FALSE;

  read_symbol (self, destination);
  if (g_str_equal (get_field (fields, sentences[kind].fix), sentences[kind].no_fix))
    return TRUE;

  self->altitude = read_number (get_field (fields, sentences[kind].altitude));
  if (sentences[kind].speed != 0)
    {
      self->speed =
          read_number (get_field (fields, sentences[kind].speed)) * TB_KM_PER_NAUTICAL_MILE;
      self->course = fmod (read_number (get_field (fields, sentences[kind].speed + 1)), 360);
    }
  return tb_aprs_set_position (self, read_angle (fields, sentences[kind].latitude, "9999.", "NS"),
                               read_angle (fields, sentences[kind].latitude + 2, "99999.", "EW"));
}
