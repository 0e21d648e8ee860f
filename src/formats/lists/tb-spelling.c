/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/lists/tb-spelling.h"

#define MAX_CELL 40
#define LOWEST_FREQUENCY TB_MHZ
#define HIGHEST_FREQUENCY (30000 * TB_MHZ)
#define TONE_BURST 17500
/* What Excel makes of a cell that starts with a sign. */
#define EXCEL_ERRORS "|#name?|#nom?|#value!|#valeur!|"

/* Lower-case ASCII without spaces or footnote marks, and with one kind of dash. */
static void
squeeze_into (char result[MAX_CELL + 2], const char *text)
{
  gsize length = 0;

  for (const char *p = text + (*text == '\''); *p != '\0' && length <= MAX_CELL;
       p = g_utf8_next_char (p))
    {
      gunichar c = g_utf8_get_char (p);

      if (g_ascii_isgraph (*p) && *p != '*' && *p != '|')
        result[length++] = g_ascii_tolower (*p);
      else if (c == 0x2212 || g_unichar_type (c) == G_UNICODE_DASH_PUNCTUATION)
        result[length++] = '-';
      else if (!g_unichar_isspace (c) && g_utf8_strchr ("*†‡", -1, c) == NULL)
        result[length++] = '?';
    }
  result[length] = '\0';
}

static GString *
squeeze (const char *text)
{
  char result[MAX_CELL + 2];

  squeeze_into (result, text);
  return g_string_new (result);
}

gboolean
tb_spelling_is (const char *text, const char *words)
{
  char word[MAX_CELL + 4] = "|";

  squeeze_into (word + 1, text);
  g_strlcat (word, "|", sizeof word);
  return strstr (words, word) != NULL;
}

static TbDirection
take_sign (GString *text, gboolean leading)
{
  gsize at = leading ? 0 : text->len - 1;
  TbDirection direction = TB_DIRECTION_UNSAID;

  if (text->len > 0 && (text->str[at] == '+' || text->str[at] == '-'))
    {
      direction = text->str[at] == '+' ? TB_DIRECTION_PLUS : TB_DIRECTION_MINUS;
      g_string_erase (text, (gssize) at, 1);
    }
  return direction;
}

gboolean
tb_spelling_parse_frequency (const char *text, gint64 *hertz, TbDuplex *duplex)
{
  g_autoptr (GString) number = squeeze (text);
  TbDirection direction;

  g_string_replace (number, "(+)", "+", 1);
  g_string_replace (number, "(-)", "-", 1);
  direction = take_sign (number, FALSE);
  if (number->len > MAX_CELL || !tb_frequency_parse (number->str, hertz)
      || *hertz < LOWEST_FREQUENCY || *hertz > HIGHEST_FREQUENCY)
    return FALSE;
  if (direction != TB_DIRECTION_UNSAID)
    duplex->direction = direction;
  return TRUE;
}

gboolean
tb_spelling_parse_duplex (const char *text, TbDuplex *duplex)
{
  static const char *const words[] = {
    [TB_DIRECTION_UNSAID] = ("|" EXCEL_ERRORS),
    [TB_DIRECTION_SIMPLEX] = "|simplex|s|none|aucun|sx|",
    [TB_DIRECTION_PLUS] = "|+|plus|p|+dup|dup+|up|pos|",
    [TB_DIRECTION_MINUS] = "|-|minus|moins|m|-dup|dup-|down|neg|",
    [TB_DIRECTION_SPLIT] = "|split|x|",
    [TB_DIRECTION_OFF] = "|off|",
  };
  g_autoptr (GString) number = squeeze (text);
  TbDirection direction;

  for (direction = 0; direction < G_N_ELEMENTS (words); direction++)
    if (tb_spelling_is (text, words[direction]))
      {
        if (direction != TB_DIRECTION_UNSAID)
          duplex->direction = direction;
        return TRUE;
      }
  direction = take_sign (number, TRUE);
  if (direction == TB_DIRECTION_UNSAID)
    direction = take_sign (number, FALSE);
  if (number->len > MAX_CELL || !tb_offset_parse (number->str, &duplex->size)
      || !tb_frequency_parse (number->str, &duplex->as_frequency))
    return FALSE;
  duplex->has_size = TRUE;
  if (direction != TB_DIRECTION_UNSAID)
    duplex->direction = direction;
  return TRUE;
}

static gboolean
take_prefix (GString *text, const char *const *prefixes)
{
  for (; *prefixes != NULL; prefixes++)
    if (g_str_has_prefix (text->str, *prefixes))
      {
        g_string_erase (
            text, 0,
            (gssize) (strlen (*prefixes) + strspn (text->str + strlen (*prefixes), "-:=")));
        return TRUE;
      }
  return FALSE;
}

gboolean
tb_spelling_parse_squelch (const char *text, TbSquelch *squelch)
{
  static const char *const dcs_marks[] = { "dtcs", "dcs", "dpl", "d", NULL };
  static const char *const tone_marks[] = { "ctcss", "tone", "pl", "t", NULL };
  g_autoptr (GString) number = squeeze (text);

  *squelch = (TbSquelch){ TB_SQUELCH_NONE };
  if (tb_spelling_is (text,
                      "||-|--|0|0.0|0,0|none|no|non|off|csq|cs|open|n/a|aucun|aucune|sans|kein|"))
    return TRUE;
  if (tb_spelling_is (text, "|tsq|tsql|"))
    {
      squelch->kind = TB_SQUELCH_SAME;
      return TRUE;
    }
  if (take_prefix (number, dcs_marks))
    {
      squelch->kind = TB_SQUELCH_DCS;
      if (g_str_has_suffix (number->str, "n"))
        g_string_truncate (number, number->len - 1);
      return tb_digits_parse (number->str, 999, &squelch->value);
    }
  take_prefix (number, tone_marks);
  if (g_str_has_suffix (number->str, "pl"))
    g_string_truncate (number, number->len - 2);
  if (!tb_field_parse (TB_FIELD_TONE, number->str, &squelch->value, NULL))
    return FALSE;
  squelch->kind = squelch->value == TONE_BURST ? TB_SQUELCH_BURST : TB_SQUELCH_TONE;
  return TRUE;
}

gboolean
tb_spelling_parse_tone_mode (const char *text, gint64 *mode)
{
  if (tb_spelling_is (text, "|cross|"))
    *mode = TB_TONE_CROSS;
  else if (tb_spelling_is (text, "|tsql-r|dtcs-r|revctcss|revtone|userctcss|"))
    *mode = TB_TONE_FOREIGN;
  else
    return tb_field_parse (TB_FIELD_TONE_MODE, text, mode, NULL);
  return TRUE;
}

gboolean
tb_spelling_parse_number (const char *text, gint64 *number)
{
  gboolean whole = tb_decimal_parse (text, 3, number) && *number % 1000 == 0;

  *number = whole ? *number / 1000 : 0;
  return whole;
}
