/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/lists/words/tb-spelling.h"

#define MAX_CELL 40
#define LOWEST_FREQUENCY TB_MHZ
#define HIGHEST_FREQUENCY (30000 * TB_MHZ)
#define TONE_BURST 17500
#define NO_TONE                                                                                    \
  "|none|no|non|off|csq|cs|cos|cor|open|n/a|na|nil|null|carrier|notone|nopl|noctcss|aucun|aucune"  \
  "|sans|porteuse|kein|keine|keiner|nein|ohne|brak|sem|nenhum|sin|ninguno|nessuno|ingen|geen|"
/* What Excel makes of a cell that starts with a sign. */
#define EXCEL_ERRORS "|#name?|#nom?|#value!|#valeur!|"

gunichar
tb_spelling_narrow (gunichar c)
{
  if (c < 0x80)
    return c;
  if (c >= 0xff01 && c <= 0xff5e)
    return c - 0xff01 + '!';
  return c == 0x2212 || g_unichar_type (c) == G_UNICODE_DASH_PUNCTUATION ? '-' : c;
}

/* Lower-case ASCII without spaces or footnote marks, and with one kind of dash. */
static void
squeeze_into (char result[MAX_CELL + 2], const char *text)
{
  gsize length = 0;

  for (const char *p = text + (*text == '\''); *p != '\0' && length <= MAX_CELL;
       p = g_utf8_next_char (p))
    {
      gunichar c = tb_spelling_narrow (g_utf8_get_char (p));
      gboolean counts = c < 0x80 && g_ascii_isgraph (c) && c != '*' && c != '|';

      if (counts)
        result[length++] = g_ascii_tolower ((char) c);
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

  g_return_val_if_fail (text != NULL, FALSE);

  squeeze_into (word + 1, text);
  g_strlcat (word, "|", sizeof word);
  return strstr (words, word) != NULL;
}

gboolean
tb_spelling_is_yes (const char *text)
{
  g_return_val_if_fail (text != NULL, FALSE);

  return tb_spelling_is (text, "|y|yes|1|x|t|true|on|oui|vrai|ja|j|si|sim|tak|")
         || g_str_equal (text, "✓") || g_str_equal (text, "✔");
}

gboolean
tb_spelling_is_no (const char *text)
{
  g_return_val_if_fail (text != NULL, FALSE);

  return tb_spelling_is (text, "|n|no|0|-|f|false|off|non|faux|nein|nej|nie|");
}

/* One or two characters, a digit, then letters: F1ZAA, 2E0X, DB0ABC-L. */
gboolean
tb_spelling_is_call_sign (const char *text)
{
  gsize length;
  gsize digit;
  gboolean has_prefix;
  gboolean has_suffix;
  gboolean ends_there;

  g_return_val_if_fail (text != NULL, FALSE);

  length = strspn (text, G_CSET_A_2_Z G_CSET_DIGITS);
  digit = length;
  while (digit > 0 && g_ascii_isupper (text[digit - 1]))
    digit--;
  has_prefix = digit >= 2 && digit <= 3 && strcspn (text, G_CSET_A_2_Z) < digit;
  has_suffix = length > digit && length - digit <= 4;
  ends_there = strchr ("-/ ", text[length]) != NULL && strlen (text + length) <= 5;
  return has_prefix && has_suffix && ends_there;
}

char *
tb_spelling_find_call_sign (const char *text)
{
  g_auto (GStrv) words = NULL;

  g_return_val_if_fail (text != NULL, NULL);

  words = g_strsplit_set (text, " ()[],:", -1);
  for (char **word = words; *word != NULL; word++)
    if (tb_spelling_is_call_sign (*word))
      return g_strdup (*word);
  return NULL;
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
  g_autoptr (GString) number = NULL;
  TbDirection direction;
  gboolean is_two_numbers;
  gboolean is_number;

  g_return_val_if_fail (text != NULL && hertz != NULL && duplex != NULL, FALSE);

  number = squeeze (text);
  g_string_replace (number, "(+)", "+", 1);
  g_string_replace (number, "(-)", "-", 1);
  direction = take_sign (number, FALSE);
  is_number = number->len <= MAX_CELL && tb_frequency_parse (number->str, hertz);
  if (!is_number || *hertz < LOWEST_FREQUENCY || *hertz > HIGHEST_FREQUENCY)
    return FALSE;
  /* 145.612 500 is one number, and 145.500 1750 is two. */
  is_two_numbers = strchr (text, ' ') != NULL && tb_tuner_choose_step (&tb_any_tuner, *hertz) == 0
                   && g_regex_match_simple ("[.,][0-9]+ +[0-9]", text, G_REGEX_RAW, 0);
  if (is_two_numbers)
    return FALSE;
  if (direction != TB_DIRECTION_UNSAID)
    duplex->direction = direction;
  return TRUE;
}

gint64
tb_spelling_restore_frequency (gint64 frequency)
{
  const gint64 step = 6250;
  gint64 nearest = tb_step_round (step, frequency);

  if (tb_tuner_choose_step (&tb_any_tuner, frequency) != 0)
    return frequency;
  return frequency % 100 == 0 && ABS (nearest - frequency) < 100
             ? nearest
             : tb_frequency_restore (frequency, step);
}

gboolean
tb_spelling_is_on_airband_grid (gint64 frequency)
{
  /* Three channels share 25 kHz, and lists cut them to as few as three decimals. */
  gint64 nearest = tb_step_round (25 * TB_KHZ, 3 * frequency) / 3;

  return frequency >= 118 * TB_MHZ && frequency < 137 * TB_MHZ
         && tb_tuner_choose_step (&tb_any_tuner, frequency) == 0
         && ABS (nearest - frequency) < TB_KHZ;
}

gboolean
tb_spelling_looks_like_frequency (const char *text)
{
  gsize n_digits = strspn (text, G_CSET_DIGITS);
  gboolean is_bare = text[n_digits] == '\0';
  gboolean is_height = is_bare && n_digits <= 4;
  gboolean is_dmr_identity = is_bare && n_digits == 7 && *text != '1';
  gboolean is_band =
      n_digits <= 4 && g_ascii_tolower (text[n_digits + (text[n_digits] == ' ')]) == 'm';
  gint64 value;
  gboolean is_something_else = is_height || is_dmr_identity || is_band;

  if (is_something_else || !tb_spelling_parse_frequency (text, &value, &(TbDuplex){ 0 }))
    return FALSE;
  if (value < 28 * TB_MHZ || value >= 1300 * TB_MHZ)
    return FALSE;
  return tb_tuner_choose_step (&tb_any_tuner, tb_spelling_restore_frequency (value)) != 0
         || tb_spelling_is_on_airband_grid (value) || (value % TB_KHZ == 0 && !is_bare);
}

gboolean
tb_spelling_parse_duplex (const char *text, TbDuplex *duplex)
{
  gboolean is_number;

  static const char *const words[] = {
    [TB_DIRECTION_UNSAID] = ("|" EXCEL_ERRORS),
    [TB_DIRECTION_SIMPLEX] = "|simplex|simp|s|none|aucun|sx|n/a|--|",
    [TB_DIRECTION_PLUS] = "|+|plus|p|+dup|dup+|up|pos|positive|+rpt|rpt+|(+)|",
    [TB_DIRECTION_MINUS] = "|-|minus|moins|m|-dup|dup-|down|neg|negative|-rpt|rpt-|(-)|",
    [TB_DIRECTION_SPLIT] = "|split|x|-/+|+/-|",
    [TB_DIRECTION_OFF] = "|off|",
  };
  g_autoptr (GString) number = squeeze (text);
  TbDirection direction;
  gint64 size;

  for (direction = 0; direction < G_N_ELEMENTS (words); direction++)
    if (tb_spelling_is (text, words[direction]))
      {
        if (direction != TB_DIRECTION_UNSAID)
          duplex->direction = direction;
        return TRUE;
      }
  if (g_str_has_prefix (number->str, "duplex"))
    g_string_erase (number, 0, strlen ("duplex"));
  direction = take_sign (number, TRUE);
  if (direction == TB_DIRECTION_UNSAID)
    direction = take_sign (number, FALSE);
  is_number = number->len <= MAX_CELL && tb_offset_parse (number->str, &size);
  if (!is_number || !tb_frequency_parse (number->str, &duplex->as_frequency))
    return FALSE;
  duplex->has_size = TRUE;
  duplex->size = size;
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

/* No tone is written 025 or 411N. */
static gboolean
is_bare_code (const char *text)
{
  gboolean has_polarity;

  if (strspn (text, G_CSET_DIGITS) != 3)
    return FALSE;
  has_polarity = g_str_equal (text + 3, "n") || g_str_equal (text + 3, "i");
  return (has_polarity || (*text == '0' && text[3] == '\0'))
         && tb_values_find (tb_any_tuner.dcs_codes, g_ascii_strtoll (text, NULL, 10)) >= 0;
}

/* Zeros or dashes, however many: "000.0 Hz", "--/--". */
static gboolean
is_nothing (const char *text)
{
  const char *rest = text + strspn (text, "0.,-/_");

  return *rest == '\0' || (rest > text && g_str_equal (rest, "hz"));
}

gboolean
tb_spelling_parse_squelch (const char *text, TbSquelch *squelch)
{
  static const char *const dcs_marks[] = { "dtcs", "dcs", "dpl", "d", NULL };
  static const char *const tone_marks[] = { "ctcss", "tone", "tsql", "tsq", "pl", "t", NULL };
  g_autoptr (GString) number = squeeze (text);

  *squelch = (TbSquelch){ TB_SQUELCH_NONE };
  if (is_nothing (number->str) || tb_spelling_is (text, NO_TONE))
    return TRUE;
  if (tb_spelling_is (text, "|tsq|tsql|"))
    {
      squelch->kind = TB_SQUELCH_SAME;
      return TRUE;
    }
  if (take_prefix (number, dcs_marks) || is_bare_code (number->str))
    {
      if (number->len > 0 && is_nothing (number->str))
        return TRUE;
      squelch->kind = TB_SQUELCH_DCS;
      squelch->inverted =
          g_str_has_suffix (number->str, "i") || g_str_has_suffix (number->str, "r");
      if (squelch->inverted || g_str_has_suffix (number->str, "n"))
        g_string_truncate (number, number->len - 1);
      return tb_digits_parse (number->str, 999, &squelch->value);
    }
  take_prefix (number, tone_marks);
  if (number->len > 0 && is_nothing (number->str))
    return TRUE;
  if (g_str_has_suffix (number->str, "pl"))
    g_string_truncate (number, number->len - 2);
  if (!tb_field_parse (TB_FIELD_TONE, number->str, &squelch->value, NULL))
    return FALSE;
  squelch->kind = squelch->value == TONE_BURST ? TB_SQUELCH_BURST : TB_SQUELCH_TONE;
  return TRUE;
}

gboolean
tb_squelch_is_set (TbSquelch self)
{
  return self.kind == TB_SQUELCH_TONE || self.kind == TB_SQUELCH_DCS;
}

gboolean
tb_squelch_is_standard (TbSquelch self)
{
  /* The eight that none of these radios has. */
  static const gint64 others[] = { 1598, 1655, 1713, 1773, 1835, 1899, 1966, 1995 };

  if (self.kind == TB_SQUELCH_DCS)
    return tb_values_find (tb_any_tuner.dcs_codes, self.value) >= 0;
  return self.kind == TB_SQUELCH_TONE
         && (tb_values_find (tb_any_tuner.tones, self.value) >= 0
             || tb_values_find (&(TbValues){ others, G_N_ELEMENTS (others) }, self.value) >= 0);
}

gboolean
tb_spelling_parse_tone_mode (const char *text, gint64 *mode)
{
  g_return_val_if_fail (text != NULL && mode != NULL, FALSE);

  if (tb_spelling_is (text, "|cross|"))
    *mode = TB_TONE_CROSS;
  else if (tb_spelling_is (text, "|tsql-r|dtcs-r|revctcss|revtone|userctcss|prfreq|pager|"))
    *mode = TB_TONE_FOREIGN;
  /* What is sent counts, where what opens the squelch differs. */
  else if (tb_spelling_is (text, "|toneenc|tdcs|tone-dcs|tone(t)/dtcs(r)|tone(t)/tsql(r)|"))
    *mode = TB_TONE_ENCODE;
  else if (tb_spelling_is (text, "|tonesql|"))
    *mode = TB_TONE_CTCSS;
  else if (tb_spelling_is (text, "|dcode|dtone|dcs-enc|dcs-tsql|dtcs(t)|dtcs(t)/tsql(r)|"))
    *mode = TB_TONE_DCS;
  else
    return tb_field_parse (TB_FIELD_TONE_MODE, text, mode, NULL);
  return TRUE;
}

gboolean
tb_spelling_parse_number (const char *text, gint64 *number)
{
  char digits[MAX_CELL + 2];
  gboolean whole;

  g_return_val_if_fail (text != NULL && number != NULL, FALSE);

  squeeze_into (digits, text);
  whole = tb_decimal_parse (digits, 3, number) && *number % 1000 == 0;
  *number = whole ? *number / 1000 : 0;
  return whole;
}

char *
tb_spelling_dup_label (const char *text)
{
  gint64 number;

  g_return_val_if_fail (text != NULL, NULL);

  return tb_spelling_parse_number (text, &number) ? g_strdup_printf ("%" G_GINT64_FORMAT, number)
                                                  : g_strdup (text);
}

gboolean
tb_spelling_is_formula_error (const char *text)
{
  g_return_val_if_fail (text != NULL, FALSE);

  return *text == '#' && g_regex_match_simple ("^#(N/?[ADV]|[\\p{Lu}¡¿/0]+[!?]|##+)$", text, 0, 0);
}
