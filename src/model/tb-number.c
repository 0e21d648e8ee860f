/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/tb-number.h"

#include <glib/gi18n.h>
#include <string.h>

#define MAX_WHOLE_DIGITS 12
#define DIGITS "0123456789"

gboolean
tb_digits_parse (const char *text, gint64 max, gint64 *value)
{
  g_return_val_if_fail (text != NULL, FALSE);

  return g_ascii_isdigit (*text) && g_ascii_string_to_signed (text, 10, 0, max, value, NULL);
}

/* The power of ten in the "e+02" at @text, or 0 for an empty text. */
static gboolean
parse_exponent (const char *text, int *exponent)
{
  gint64 value = 0;
  gboolean valid = *text == '\0'
                   || (g_ascii_tolower (*text) == 'e'
                       && g_ascii_string_to_signed (text + 1, 10, -MAX_WHOLE_DIGITS,
                                                    MAX_WHOLE_DIGITS, &value, NULL));

  *exponent = (int) value;
  return valid;
}

gboolean
tb_decimal_parse (const char *text, guint scale, gint64 *value)
{
  int n_whole = (int) strspn (text, DIGITS);
  const char *fraction = text + n_whole + (text[n_whole] == '.' || text[n_whole] == ',');
  int n_digits = n_whole + (int) strspn (fraction, DIGITS);
  gint64 result = 0;
  int exponent;
  int n_kept;
  gboolean is_number = n_digits > 0 && parse_exponent (fraction + n_digits - n_whole, &exponent);

  if (!is_number || n_whole + exponent > MAX_WHOLE_DIGITS)
    return FALSE;
  n_kept = n_whole + exponent + (int) scale;
  for (int i = 0; i <= n_kept; i++)
    {
      int digit = 0;

      if (i < n_whole)
        digit = text[i] - '0';
      else if (i < n_digits)
        digit = fraction[i - n_whole] - '0';
      result = i < n_kept ? result * 10 + digit : result + (digit >= 5);
    }
  *value = result;
  return TRUE;
}

char *
tb_decimal_format (gint64 value, guint scale, guint min_decimals, TbStyle style)
{
  g_autofree char *digits = g_strdup_printf ("%0*" G_GINT64_FORMAT, (int) scale + 1, ABS (value));
  int whole = (int) (strlen (digits) - scale);
  int decimals = (int) scale;
  const char *mark = style == TB_STYLE_DISPLAY ? C_ ("decimal mark", ".") : ".";

  while (decimals > (int) min_decimals && digits[whole + decimals - 1] == '0')
    decimals--;
  return g_strdup_printf ("%s%.*s%s%.*s", value < 0 ? "-" : "", whole, digits,
                          decimals > 0 ? mark : "", decimals, digits + whole);
}

/* Lower case, without spaces or thousands marks: "145.600,0 kHz" gives "145600,0khz". */
static GString *
compact (const char *text)
{
  GString *result = g_string_new (NULL);
  const char *first = strpbrk (text, ".,");
  const char *last = first;
  gboolean has_decimals;

  for (const char *p = first; p != NULL; p = strpbrk (p + 1, ".,"))
    last = p;
  has_decimals = first == last || *first != *last;

  for (const char *p = text; *p != '\0'; p = g_utf8_next_char (p))
    {
      gboolean is_mark = *p == '.' || *p == ',';
      gboolean groups =
          is_mark && !(p == last && has_decimals) && strspn (p + 1, "0123456789") == 3;

      if (!groups && !g_unichar_isspace (g_utf8_get_char (p)))
        g_string_append_c (result, g_ascii_tolower (*p));
    }
  return result;
}

/* A bare number below @khz_from is in MHz; one from @hz_from up is in Hz. */
static gboolean
parse_hertz (const char *text, gint64 khz_from, gint64 hz_from, gint64 *hertz)
{
  static const struct
  {
    const char *suffix;
    guint scale;
  } units[] = { { "mhz", 6 }, { "khz", 3 }, { "hz", 0 }, { "m", 6 }, { "k", 3 } };
  g_autoptr (GString) number = compact (text);
  guint scale = 0;
  gint64 size;

  for (gsize i = 0; i < G_N_ELEMENTS (units); i++)
    if (g_str_has_suffix (number->str, units[i].suffix))
      {
        g_string_truncate (number, number->len - strlen (units[i].suffix));
        return tb_decimal_parse (number->str, units[i].scale, hertz) && *hertz <= TB_MAX_HERTZ;
      }

  if (!tb_decimal_parse (number->str, 0, &size))
    return FALSE;
  if (size < khz_from)
    scale = 6;
  else if (size < hz_from)
    scale = 3;
  return tb_decimal_parse (number->str, scale, hertz) && *hertz <= TB_MAX_HERTZ;
}

gboolean
tb_frequency_parse (const char *text, gint64 *hertz)
{
  g_return_val_if_fail (text != NULL, FALSE);

  return parse_hertz (text, 10000, 10000000, hertz);
}

gboolean
tb_offset_parse (const char *text, gint64 *hertz)
{
  g_return_val_if_fail (text != NULL, FALSE);

  return parse_hertz (text, 100, 50000, hertz);
}

gboolean
tb_step_parse (const char *text, gint64 *hertz)
{
  g_return_val_if_fail (text != NULL && hertz != NULL, FALSE);

  return parse_hertz (text, 0, 1000, hertz) && *hertz > 0;
}
