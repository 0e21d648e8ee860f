/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A station announces a frequency in its comment, and a repeater in the name of its object.
 *
 *   146.940MHz T100 -060 R25m Club net
 *   ;146.94-AB*111111z4903.50N/07201.75WrC088 -060
 *
 * T is a tone to send and C a tone squelch, both without their tenths, and D is a DCS code. A small
 * letter there means narrow FM. The offset is in tens of kilohertz, and R is the range. */

#include "packet/tb-aprs-private.h"

#include <string.h>

#include "model/geo/tb-band-plan.h"

#define DIGITS "0123456789"
#define EXTENSION_LENGTH 7

/* "146.94" to "145.7875" or "1293.150". Returns its length, or 0. */
static gsize
read_frequency (const char *text, gint64 *hertz)
{
  gsize n_whole = strspn (text, DIGITS);
  gsize n_decimals;
  char number[sizeof "1293.15000"];

  if (n_whole < 2 || n_whole > 4 || (text[n_whole] != '.' && text[n_whole] != ','))
    return 0;
  n_decimals = strspn (text + n_whole + 1, DIGITS);
  if (n_decimals < 2 || n_decimals > 5)
    return 0;

  g_strlcpy (number, text, n_whole + 1 + n_decimals + 1);
  if (!tb_decimal_parse (number, 6, hertz) || *hertz < 10 * TB_MHZ)
    return 0;
  if (*hertz % (5 * TB_KHZ) != 0)
    *hertz = tb_frequency_restore (*hertz, 6250);
  return strlen (number);
}

/* Returns what follows the frequency and its "MHz", or NULL. */
static const char *
find_frequency (const char *comment, gint64 *hertz)
{
  for (const char *at = comment; *(at += strcspn (at, DIGITS)) != '\0'; at += strspn (at, DIGITS))
    {
      gsize length = read_frequency (at, hertz);
      const char *unit = at + length + (at[length] == ' ');

      if (length > 0 && g_ascii_strncasecmp (unit, "MHz", 3) == 0)
        return unit + 3;
    }
  return NULL;
}

static gint64
complete_tone (int hertz)
{
  static const gint64 rarer[] = { 1598, 1655, 1713, 1773, 1835, 1899, 1966, 1995 };
  const TbValues tables[] = { tb_42_tones, { rarer, G_N_ELEMENTS (rarer) } };

  for (gsize table = 0; table < G_N_ELEMENTS (tables); table++)
    for (guint i = 0; i < tables[table].length; i++)
      if (tables[table].values[i] / 10 == hertz)
        return tables[table].values[i];
  return 0;
}

static gboolean
is_word (const char *word, const char *pattern)
{
  return tb_aprs_matches (word, pattern) && !g_ascii_isalnum (word[strlen (pattern)]);
}

static gboolean
read_tone (TbChannel *channel, const char *word)
{
  char kind = g_ascii_toupper (*word);
  int number = is_word (word, "?999")  ? tb_aprs_read_decimal (word + 1, 3)
               : is_word (word, "?99") ? tb_aprs_read_decimal (word + 1, 2)
                                       : 0;

  if (kind == 'D' && tb_values_have (&tb_standard_dcs_codes, number))
    {
      tb_channel_set (channel, TB_FIELD_TONE_MODE, TB_TONE_DCS);
      tb_channel_set (channel, TB_FIELD_DCS, number);
    }
  else if ((kind == 'T' || kind == 'C') && complete_tone (number) != 0)
    {
      tb_channel_set (channel, TB_FIELD_TONE_MODE, kind == 'T' ? TB_TONE_ENCODE : TB_TONE_CTCSS);
      tb_channel_set (channel, kind == 'T' ? TB_FIELD_TONE : TB_FIELD_CTCSS,
                      complete_tone (number));
    }
  else if (g_ascii_strncasecmp (word, "Toff", 4) != 0 && !is_word (word, "1750")
           && !is_word (word, "l750"))
    return FALSE;

  if (g_ascii_islower (*word))
    tb_channel_set (channel, TB_FIELD_MODE, TB_MODE_NARROW_FM);
  return TRUE;
}

static gboolean
read_shift (const char *word, gint64 frequency, gint64 *shift)
{
  gint64 input;
  gsize length = read_frequency (word, &input);

  if (length > 0 && g_ascii_strncasecmp (word + length, "rx", 2) == 0)
    *shift = input - frequency;
  else if (is_word (word, "+999") || is_word (word, "-999"))
    {
      gint64 offset = 10 * TB_KHZ * tb_aprs_read_decimal (word + 1, 3);

      /* No VHF band is that wide, and many write 600 kHz so. */
      if (offset == 6 * TB_MHZ && frequency < 300 * TB_MHZ)
        offset = 600 * TB_KHZ;
      *shift = *word == '+' ? offset : -offset;
    }
  else
    return FALSE;
  return TRUE;
}

static void
set_shift (TbChannel *channel, gint64 frequency, gint64 shift)
{
  if (ABS (shift) >= 10 * TB_MHZ)
    tb_channel_set (channel, TB_FIELD_SPLIT, frequency + shift);
  else if (shift != 0)
    {
      tb_channel_set (channel, TB_FIELD_SHIFT, shift > 0 ? TB_SHIFT_PLUS : TB_SHIFT_MINUS);
      tb_channel_set (channel, TB_FIELD_OFFSET, ABS (shift));
    }
}

static void
read_details (TbChannel *channel, const char *text, gboolean is_repeater)
{
  gint64 frequency = tb_channel_get (channel, TB_FIELD_FREQUENCY);
  /* A repeater that names no offset has the usual one. */
  gint64 shift = is_repeater ? tb_band_plan_get_shift (tb_region_get_home (), frequency) : 0;

  for (text += strspn (text, " "); *text != '\0'; text += strspn (text, " "))
    {
      gboolean is_range = tb_aprs_matches (text, "R99");

      if (!is_range && !read_tone (channel, text) && !read_shift (text, frequency, &shift))
        break;
      text += strcspn (text, " ");
    }
  set_shift (channel, frequency, shift);
}

static const char *
skip_extension (const char *comment)
{
  gboolean has_one = tb_aprs_matches (comment, "PHG9?99") || tb_aprs_matches (comment, "RNG9999")
                     || tb_aprs_matches (comment, "DFS9999");

  return has_one ? comment + EXTENSION_LENGTH + (comment[EXTENSION_LENGTH] == '/') : comment;
}

TbChannel *
tb_aprs_find_channel (const TbAprs *self)
{
  const char *comment = skip_extension (self->comment);
  gint64 frequency = 0;
  gint64 named = 0;
  const char *details = find_frequency (comment, &frequency);
  gboolean is_named = self->name != NULL && read_frequency (self->name, &named) > 0
                      && tb_amateur_band_find (named) != NULL;
  TbChannel *channel;

  if (details == NULL && !is_named)
    return NULL;
  /* The comment may give the same frequency with more digits. */
  if (is_named && (details == NULL || ABS (frequency - named) >= 10 * TB_KHZ))
    {
      frequency = named;
      details = comment;
    }

  channel = tb_channel_new ();
  tb_channel_set (channel, TB_FIELD_FREQUENCY, frequency);
  tb_channel_set_text (channel, TB_FIELD_NAME,
                       self->name != NULL && !is_named ? self->name : self->source);
  read_details (channel, details, g_str_equal (self->symbol, "/r"));
  tb_channel_seal (channel);
  return channel;
}
