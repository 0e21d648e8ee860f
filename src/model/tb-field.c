/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/tb-field.h"

#include <glib/gi18n.h>
#include <string.h>

#include "model/tb-error.h"

/* No field, but it is read like one. */
#define AM_FLAG TB_N_FIELDS

/* The words for the values 0, 1, 2… */
typedef struct
{
  const char *key;
  const char *label;
  const char *synonyms; /* each between bars */
} Word;

static const Word flag_words[] = {
  { "off", N_ ("Off"), "||0|no|n|false|non|faux|nein|" },
  { "on", N_ ("On"), "|1|yes|y|x|true|oui|vrai|ja|" },
  { 0 },
};

static const Word shift_words[] = {
  { "simplex", N_ ("Simplex"), "||s|none|off|0|" },
  { "+", "+", "|p|plus|+dup|dup+|" },
  { "-", "−", "|m|minus|moins|–|-dup|dup-|" },
  { "-7.6", N_ ("−7.6 MHz"), "|-7,6|" },
  { 0 },
};

static const Word tone_words[] = {
  { "off", N_ ("No tone"), "||n|none|csq|aucun|aucune|" },
  { "tone", N_ ("Tone"), "|t|to|enc|" },
  { "ctcss", "CTCSS", "|c|ct|tsql|t sql|enc/dec|" },
  { "tone+ctcss", N_ ("Tone and CTCSS"), "" },
  { "dcs", "DCS", "|d|dtcs|" },
  { "tone+dcs", N_ ("Tone and DCS"), "" },
  { "ctcss+dcs", N_ ("CTCSS and DCS"), "" },
  { "tone+ctcss+dcs", N_ ("Tone, CTCSS and DCS"), "" },
  { 0 },
};

/* FM and AM also go by the words of the flag that they once were. */
static const Word mode_words[] = {
  [TB_MODE_FM] = { "fm", "FM", "|wide||off|0|no|false|non|faux|nein|" },
  [TB_MODE_AM] = { "am", "AM", "|on|1|yes|y|x|true|oui|vrai|ja|" },
  [TB_MODE_NARROW_FM] = { "nfm", N_ ("Narrow FM"), "|n|narrow|fmn|fm-n|nbfm|" },
  { 0 },
};

static const Word power_words[] = {
  { "high", N_ ("High"), "|h|hi|0|" },
  { "mid", N_ ("Medium"), "|m|med|medium|1|" },
  { "low", N_ ("Low"), "|l|lo|2|" },
  { "economy", N_ ("Economy"), "|e|el|3|" },
  { 0 },
};

static const gint64 counting[] = { 0, 1, 2, 3 };
static const gint64 single_modes[] = { TB_TONE_OFF, TB_TONE_ENCODE, TB_TONE_CTCSS, TB_TONE_DCS };
static const gint64 every_mode[] = { TB_MODE_FM, TB_MODE_NARROW_FM, TB_MODE_AM };
static const TbValues modes = { every_mode, 3 };
static const TbValues flags = { counting, 2 };
static const TbValues powers = { counting, 4 };
static const TbValues shifts = { counting, 4 };
static const TbValues tone_modes = { single_modes, 4 };

static const struct
{
  const char *key;
  const char *label;
  TbFieldKind kind;
  gint64 initial;
  const TbValues *choices;
  const Word *words;
} fields[] = {
  [TB_FIELD_FREQUENCY] = { "frequency", N_ ("Frequency"), TB_KIND_FREQUENCY },
  [TB_FIELD_NAME] = { "name", N_ ("Name"), TB_KIND_TEXT },
  [TB_FIELD_SHIFT] = { "shift", N_ ("Shift"), TB_KIND_CHOICE, 0, &shifts, shift_words },
  [TB_FIELD_OFFSET] = { "offset", N_ ("Offset"), TB_KIND_OFFSET },
  [TB_FIELD_SPLIT] = { "split", N_ ("Split"), TB_KIND_FREQUENCY },
  [TB_FIELD_SPLIT_STEP] = { "split-step", N_ ("Split step"), TB_KIND_STEP, 5000 },
  [TB_FIELD_TONE_MODE] = { "tone-mode", N_ ("Tone mode"), TB_KIND_CHOICE, 0, &tone_modes,
                           tone_words },
  [TB_FIELD_TONE] = { "tone", N_ ("Tone"), TB_KIND_TONE, 885 },
  [TB_FIELD_CTCSS] = { "ctcss", "CTCSS", TB_KIND_TONE, 885 },
  [TB_FIELD_DCS] = { "dcs", "DCS", TB_KIND_CODE, 23 },
  [TB_FIELD_DTSS] = { "dtss", "DTSS", TB_KIND_FLAG, 0, &flags, flag_words },
  [TB_FIELD_DTSS_CODE] = { "dtss-code", N_ ("DTSS code"), TB_KIND_CODE },
  [TB_FIELD_STEP] = { "step", N_ ("Step"), TB_KIND_STEP, 5000 },
  [TB_FIELD_REVERSE] = { "reverse", N_ ("Reverse"), TB_KIND_FLAG, 0, &flags, flag_words },
  [TB_FIELD_MODE] = { "modulation", N_ ("Mode"), TB_KIND_CHOICE, 0, &modes, mode_words },
  [TB_FIELD_LOCKOUT] = { "lockout", N_ ("Lockout"), TB_KIND_FLAG, 0, &flags, flag_words },
  [TB_FIELD_POWER] = { "power", N_ ("Power"), TB_KIND_CHOICE, 0, &powers, power_words },
  [TB_FIELD_SCAN] = { "scan", N_ ("Scan"), TB_KIND_FLAG, 0, &flags, flag_words },
  [TB_FIELD_COMMENT] = { "comment", N_ ("Comment"), TB_KIND_TEXT },
  [AM_FLAG] = { TB_AM_FLAG_KEY, "AM", TB_KIND_FLAG, 0, &flags, flag_words },
};

TbFields
tb_part_get_fields (TbPart part)
{
  TbFields split = TB_BIT (TB_FIELD_SPLIT) | TB_BIT (TB_FIELD_SPLIT_STEP);

  if (part == TB_PART_BODY)
    return TB_RAW_BIT (part)
           | (TB_ALL_FIELDS & ~(split | TB_BIT (TB_FIELD_NAME) | TB_FILE_ONLY_FIELDS));
  return TB_RAW_BIT (part) | (part == TB_PART_SPLIT ? split : TB_BIT (TB_FIELD_NAME));
}

const char *
tb_field_get_key (TbField field)
{
  return fields[field].key;
}

const char *
tb_field_get_label (TbField field)
{
  return _ (fields[field].label);
}

TbFieldKind
tb_field_get_kind (TbField field)
{
  return fields[field].kind;
}

gint64
tb_field_get_default (TbField field)
{
  return fields[field].initial;
}

const TbValues *
tb_field_get_choices (TbField field)
{
  return fields[field].choices;
}

const char *
tb_field_get_unit (TbField field)
{
  switch (fields[field].kind)
    {
    case TB_KIND_FREQUENCY:
    case TB_KIND_OFFSET:
      return "MHz";
    case TB_KIND_STEP:
      return "kHz";
    case TB_KIND_TONE:
      return "Hz";
    default:
      return NULL;
    }
}

TbField
tb_field_from_key (const char *key)
{
  TbField field = 0;

  if (g_ascii_strcasecmp (key, TB_AM_FLAG_KEY) == 0)
    return TB_FIELD_MODE;
  while (field < TB_N_FIELDS && g_ascii_strcasecmp (key, fields[field].key) != 0)
    field++;
  return field;
}

char *
tb_field_format (TbField field, gint64 value, TbStyle style)
{
  switch (fields[field].kind)
    {
    case TB_KIND_FREQUENCY:
      return value == 0 ? g_strdup ("") : tb_decimal_format (value, 6, 3, style);
    case TB_KIND_OFFSET:
      return value == TB_OFFSET_UNKNOWN ? g_strdup ("?") : tb_decimal_format (value, 6, 3, style);
    case TB_KIND_STEP:
      return tb_decimal_format (value, 3, 0, style);
    case TB_KIND_TONE:
      return value == TB_CODE_UNKNOWN ? g_strdup ("?") : tb_decimal_format (value, 1, 1, style);
    case TB_KIND_CODE:
      return value == TB_CODE_UNKNOWN ? g_strdup ("?") : g_strdup_printf ("%03d", (int) value);
    case TB_KIND_FLAG:
    case TB_KIND_CHOICE:
      return g_strdup (style == TB_STYLE_FILE ? fields[field].words[value].key
                                              : _ (fields[field].words[value].label));
    default:
      g_return_val_if_reached (NULL);
    }
}

static gboolean
is_spelled (const Word *word, const char *folded, const char *barred)
{
  return g_str_equal (folded, word->key)
         || (strchr (folded, '|') == NULL && strstr (word->synonyms, barred) != NULL);
}

static gboolean
parse_word (const Word *words, const char *text, gint64 *value)
{
  g_autofree char *folded = g_utf8_casefold (text, -1);
  g_autofree char *barred = g_strconcat ("|", folded, "|", NULL);

  for (*value = 0; words[*value].key != NULL; (*value)++)
    if (is_spelled (&words[*value], folded, barred))
      return TRUE;

  for (*value = 0; words[*value].key != NULL; (*value)++)
    {
      g_autofree char *label = g_utf8_casefold (_ (words[*value].label), -1);

      if (g_str_equal (folded, label) || g_ascii_strcasecmp (text, words[*value].label) == 0)
        return TRUE;
    }
  return FALSE;
}

static gboolean
parse_tone (char *text, gint64 *value)
{
  gsize length = strlen (text);

  if (length > 2 && g_ascii_strcasecmp (text + length - 2, "hz") == 0)
    text[length - 2] = '\0';
  return tb_decimal_parse (g_strchomp (text), 1, value) && *value > 0 && *value < 100000;
}

static gboolean
parse_value (TbField field, char *text, gint64 *value)
{
  *value = 0;
  switch (fields[field].kind)
    {
    case TB_KIND_FREQUENCY:
      if (field == TB_FIELD_SPLIT)
        return *text == '\0' || tb_frequency_parse (text, value);
      return tb_frequency_parse (text, value) && *value > 0;
    case TB_KIND_OFFSET:
      if (g_str_equal (text, "?"))
        *value = TB_OFFSET_UNKNOWN;
      return *value != 0 || *text == '\0' || tb_offset_parse (text, value);
    case TB_KIND_STEP:
      return tb_step_parse (text, value);
    case TB_KIND_TONE:
      return parse_tone (text, value);
    case TB_KIND_CODE:
      return tb_digits_parse (text, 999, value);
    case TB_KIND_FLAG:
    case TB_KIND_CHOICE:
      return parse_word (fields[field].words, text, value);
    default:
      g_return_val_if_reached (FALSE);
    }
}

static char *
describe_expected (TbField field)
{
  const TbValues *choices = fields[field].choices;
  GString *list;

  switch (fields[field].kind)
    {
    case TB_KIND_FREQUENCY:
      return g_strdup (_ ("a frequency such as 145.500"));
    case TB_KIND_OFFSET:
      return g_strdup (_ ("an offset such as 0.600"));
    case TB_KIND_STEP:
      return g_strdup (_ ("a step such as 12.5"));
    case TB_KIND_TONE:
      return g_strdup (_ ("a tone such as 88.5"));
    case TB_KIND_CODE:
      return g_strdup (_ ("a code of three digits"));
    default:
      list = g_string_new (NULL);
      for (guint i = 0; i < choices->length; i++)
        g_string_append_printf (list, "%s%s", i > 0 ? " / " : "",
                                _ (fields[field].words[choices->values[i]].label));
      return g_string_free (list, FALSE);
    }
}

gboolean
tb_field_parse (TbField field, const char *text, gint64 *value, GError **error)
{
  g_autofree char *stripped = NULL;
  g_autofree char *expected = NULL;

  g_return_val_if_fail (text != NULL, FALSE);

  stripped = g_strstrip (g_strdup (text));
  if (parse_value (field, stripped, value))
    return TRUE;

  expected = describe_expected (field);
  return tb_fail (error, TB_ERROR_BAD_VALUE, _ ("%s: found “%s”, expected %s"),
                  tb_field_get_label (field), text, expected);
}

gboolean
tb_mode_parse_am_flag (const char *text, gint64 *mode, GError **error)
{
  gint64 is_am;

  g_return_val_if_fail (text != NULL && mode != NULL, FALSE);

  if (!tb_field_parse (AM_FLAG, text, &is_am, error))
    return FALSE;
  *mode = is_am ? TB_MODE_AM : TB_MODE_FM;
  return TRUE;
}

gboolean
tb_field_is_burst (TbField field, const char *text)
{
  gint64 value;

  g_return_val_if_fail (field < TB_N_FIELDS && text != NULL, FALSE);

  return fields[field].kind == TB_KIND_TONE && tb_field_parse (field, text, &value, NULL)
         && value == TB_TONE_BURST_VALUE;
}

const char *
tb_burst_get_hint (void)
{
  return _ ("1750 Hz is a tone burst, which you send by hand, so no subtone is set");
}
