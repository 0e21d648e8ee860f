/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/tb-setting.h"

#include <glib/gi18n.h>
#include <string.h>

#include "model/geo/tb-position-setting.h"
#include "model/tb-error.h"
#include "model/tb-field.h"

#define UTC_ZONE 24
#define WORDS_TO_SUGGEST 8

char *
tb_setting_dup_label (const TbSetting *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  return g_strjoin (" ", _ (self->label), self->number, NULL);
}

char *
tb_setting_dup_menu_number (const TbSetting *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  return self->item != NULL ? g_strjoin ("-", self->menu, self->item, NULL) : NULL;
}

static char *
format_number (gint64 number)
{
  return g_strdup_printf ("%d", (int) number);
}

GStrv
tb_setting_list_values (const TbSetting *self)
{
  g_autoptr (GPtrArray) values = g_ptr_array_new_with_free_func (g_free);

  g_return_val_if_fail (self != NULL, NULL);

  switch (self->type)
    {
    case TB_SETTING_TOGGLE:
      for (int i = 0; i <= 1; i++)
        g_ptr_array_add (values, format_number (i));
      break;
    case TB_SETTING_CHOICE:
      for (int i = 0; self->choices[i] != NULL; i++)
        g_ptr_array_add (values, format_number (self->min + i));
      break;
    case TB_SETTING_TIME_ZONE:
      for (int i = 0; i <= 2 * UTC_ZONE; i++)
        g_ptr_array_add (values, format_number (i));
      break;
    case TB_SETTING_TONE:
      for (guint i = 0; i < tb_38_tones.length; i++)
        g_ptr_array_add (values, format_number (tb_tone_to_code (tb_38_tones.values[i])));
      break;
    case TB_SETTING_POWER:
      for (guint i = 0; i < self->powers->length; i++)
        g_ptr_array_add (values,
                         tb_field_format (TB_FIELD_POWER, self->powers->values[i], TB_STYLE_FILE));
      break;
    case TB_SETTING_RATIO:
      for (const TbRatio *ratio = self->ratios; ratio->name != NULL; ratio++)
        g_ptr_array_add (values, g_strdup (ratio->name));
      break;
    default:
      return NULL;
    }
  g_ptr_array_add (values, NULL);
  return (GStrv) g_ptr_array_steal (values, NULL);
}

static char *
format_zone (gint64 zone, const char *minus)
{
  return g_strdup_printf ("UTC%s%d:%02d", zone < UTC_ZONE ? minus : "+",
                          (int) ABS (zone - UTC_ZONE) / 2, (int) (zone % 2) * 30);
}

static char *
spell_choice (const char *name)
{
  return g_strchomp (g_ascii_strdown (name, (gssize) strcspn (name, ":(")));
}

static char *
spell_listed (const TbSetting *self, const char *value)
{
  gint64 number = g_ascii_strtoll (value, NULL, 10);
  g_autofree char *tone = NULL;

  switch (self->type)
    {
    case TB_SETTING_TOGGLE:
      return tb_field_format (TB_FIELD_LOCKOUT, number, TB_STYLE_FILE);
    case TB_SETTING_CHOICE:
      return spell_choice (self->choices[number - self->min]);
    case TB_SETTING_TIME_ZONE:
      return format_zone (number, "-");
    case TB_SETTING_TONE:
      tone = tb_field_format (TB_FIELD_TONE, tb_tone_from_code (number), TB_STYLE_FILE);
      return g_strconcat (tone, " Hz", NULL);
    default:
      return g_strdup (value);
    }
}

/* Takes the word of a value, or the radio's own number for it. */
static char *
parse_listed (const TbSetting *self, const char *text, char **expected)
{
  g_auto (GStrv) values = tb_setting_list_values (self);
  g_autoptr (GString) words = g_string_new (NULL);
  gint64 number;
  g_autofree char *code = tb_digits_parse (text, 99, &number) ? format_number (number) : NULL;

  for (char **value = values; *value != NULL; value++)
    {
      g_autofree char *word = spell_listed (self, *value);

      if (g_strcmp0 (code, *value) == 0 || g_ascii_strcasecmp (text, word) == 0)
        return g_strdup (*value);
      if (value - values < WORDS_TO_SUGGEST)
        g_string_append_printf (words, "%s%s", value > values ? " / " : "", word);
    }
  *expected = g_strconcat (words->str, g_strv_length (values) > WORDS_TO_SUGGEST ? "…" : "", NULL);
  return NULL;
}

static char *
parse_number (const TbSetting *self, const char *text, char **expected)
{
  int step = MAX (self->step, 1);
  gint64 number;

  if (tb_digits_parse (text, self->max, &number) && number >= self->min && number % step == 0)
    return format_number (number);
  if (step == 1)
    *expected = g_strdup_printf (_ ("a number from %d to %d"), self->min, self->max);
  else
    *expected =
        g_strdup_printf (_ ("a number from %d to %d, in steps of %d"), self->min, self->max, step);
  return NULL;
}

static gboolean
is_printable (const char *text)
{
  while (g_ascii_isprint (*text))
    text++;
  return *text == '\0';
}

static gboolean
has_only_its_characters (const TbSetting *self, const char *value)
{
  /* Where a command has an address, a comma in a name could pass for another field. */
  gboolean has_stray_comma = self->refused_when_empty && strchr (value, ',') != NULL;

  return is_printable (value)
         && (self->charset == NULL || value[strspn (value, self->charset)] == '\0')
         && !has_stray_comma;
}

static char *
parse_text (const TbSetting *self, const char *text, char **expected)
{
  g_autofree char *value =
      g_strchomp (self->charset != NULL ? g_ascii_strup (text, -1) : g_strdup (text));
  int length = (int) strlen (value);

  if (length >= self->min && length <= self->max && has_only_its_characters (self, value))
    return g_steal_pointer (&value);

  if (self->charset != NULL)
    *expected =
        g_strdup_printf (_ ("%d to %d characters among “%s”"), self->min, self->max, self->charset);
  else if (self->refused_when_empty)
    *expected = g_strdup_printf (_ ("up to %d characters, without accents or commas"), self->max);
  else
    *expected = g_strdup_printf (_ ("up to %d characters, without accents"), self->max);
  return NULL;
}

static char *
parse_dtmf (const TbSetting *self, const char *text, char **expected)
{
  g_autofree char *value = g_ascii_strup (text, -1);

  g_strdelimit (value, "E", '*');
  g_strdelimit (value, "F", '#');
  return parse_text (self, value, expected);
}

static char *
parse_ranges (const TbSetting *self, const char *text, char **expected)
{
  g_autofree char *bare = g_strndup (text, strcspn (text, "Mm"));
  g_auto (GStrv) numbers = g_regex_split_simple ("\\s*[-–]\\s*|,?\\s+", g_strchomp (bare), 0, 0);
  g_autoptr (GString) value = g_string_new (NULL);
  const char *unit = text + strcspn (text, "Mm");
  int count = (int) g_strv_length (numbers);
  int fewest = self->min != 0 ? self->min : self->max;
  gboolean is_in_megahertz = *unit == '\0' || g_ascii_strcasecmp (unit, "MHz") == 0;
  gboolean valid =
      count % 2 == 0 && count >= 2 * fewest && count <= 2 * self->max && is_in_megahertz;

  for (guint i = 0; valid && numbers[i] != NULL; i += 2)
    {
      gint64 low = 0;
      gint64 high = 0;

      valid = tb_digits_parse (numbers[i], 99999, &low)
              && tb_digits_parse (numbers[i + 1], 99999, &high) && low <= high;
      g_string_append_printf (value, "%s%d-%d", i > 0 ? " " : "", (int) low, (int) high);
    }
  if (valid)
    return g_strdup (value->str);
  *expected = g_strdup (_ ("limits in whole MHz, such as 144-146"));
  return NULL;
}

static char *
parse_icon (const char *text, char **expected)
{
  if (g_regex_match_simple ("\\A(0,[0-9A-F]|[01],[!-~]{2})\\z", text, 0, 0))
    return g_strdup (text);
  *expected =
      g_strdup (_ ("0,0 to 0,F for a built-in icon, or 1, and an APRS symbol, such as 1,/>"));
  return NULL;
}

char *
tb_setting_parse (const TbSetting *self, const char *text, GError **error)
{
  g_autofree char *stripped = NULL;
  g_autofree char *expected = NULL;
  g_autofree char *label = NULL;
  char *value;

  g_return_val_if_fail (self != NULL && text != NULL, NULL);

  stripped = g_strstrip (g_strdup (text));
  switch (self->type)
    {
    case TB_SETTING_NOTE:
      return g_strchomp (g_strdup (text));
    case TB_SETTING_NUMBER:
      value = parse_number (self, stripped, &expected);
      break;
    case TB_SETTING_TEXT:
      value = parse_text (self, text, &expected);
      break;
    case TB_SETTING_DTMF:
      value = parse_dtmf (self, stripped, &expected);
      break;
    case TB_SETTING_RANGES:
      value = parse_ranges (self, stripped, &expected);
      break;
    case TB_SETTING_ICON:
      value = parse_icon (stripped, &expected);
      break;
    case TB_SETTING_POSITION:
      value = tb_position_setting_parse (stripped);
      expected = g_strdup (_ ("degrees such as 48.8584 N 2.2945 E, or a locator such as JN18du"));
      break;
    default:
      value = parse_listed (self, stripped, &expected);
    }

  if (value == NULL)
    {
      label = tb_setting_dup_label (self);
      tb_fail (error, TB_ERROR_BAD_VALUE, _ ("%s: found “%s”, expected %s"), label, text, expected);
    }
  return value;
}

static char *
format_ranges (const char *value, const char *dash)
{
  GString *text = g_string_new (value);

  g_string_replace (text, " ", ", ", 0);
  g_string_replace (text, "-", dash, 0);
  return g_string_free (g_string_append (text, " MHz"), FALSE);
}

static char *
spell (const TbSetting *self, const char *value)
{
  switch (self->type)
    {
    case TB_SETTING_RANGES:
      return format_ranges (value, "-");
    case TB_SETTING_POSITION:
      return tb_position_setting_format (value, TB_STYLE_FILE);
    default:
      return spell_listed (self, value);
    }
}

char *
tb_setting_spell (const TbSetting *self, const char *value)
{
  g_autofree char *canonical = tb_setting_parse (self, value, NULL);
  g_autofree char *words = canonical != NULL ? spell (self, canonical) : NULL;
  g_autofree char *read_back = words != NULL ? tb_setting_parse (self, words, NULL) : NULL;

  /* Some values have no words, such as a position at 0° south. */
  return g_strdup (g_strcmp0 (read_back, value) == 0 ? words : value);
}

char *
tb_setting_format (const TbSetting *self, const char *value)
{
  g_autofree char *canonical = NULL;
  gint64 number;

  g_return_val_if_fail (self != NULL, NULL);

  canonical = tb_setting_parse (self, value, NULL);
  number = canonical != NULL ? g_ascii_strtoll (canonical, NULL, 10) : 0;
  /* A radio may hold a value that is not in our tables. It is kept, and shown as it is. */
  if (canonical == NULL)
    return g_strdup (value);

  switch (self->type)
    {
    case TB_SETTING_TOGGLE:
      return tb_field_format (TB_FIELD_LOCKOUT, number, TB_STYLE_DISPLAY);
    case TB_SETTING_CHOICE:
      return g_strdup (_ (self->choices[number - self->min]));
    case TB_SETTING_TIME_ZONE:
      return format_zone (number, "−");
    case TB_SETTING_RANGES:
      return format_ranges (canonical, "–");
    case TB_SETTING_TONE:
      return tb_field_format (TB_FIELD_TONE, tb_tone_from_code (number), TB_STYLE_DISPLAY);
    case TB_SETTING_POWER:
      tb_field_parse (TB_FIELD_POWER, canonical, &number, NULL);
      return tb_field_format (TB_FIELD_POWER, number, TB_STYLE_DISPLAY);
    case TB_SETTING_POSITION:
      return tb_position_setting_format (canonical, TB_STYLE_DISPLAY);
    default:
      return g_steal_pointer (&canonical);
    }
}

gboolean
tb_setting_is_dangerous (const TbSetting *self, const char *value)
{
  gint64 number;

  g_return_val_if_fail (self != NULL, FALSE);

  if (self->danger == TB_DANGER_NONE)
    return FALSE;
  return !tb_digits_parse (value, 31, &number) || (self->dangerous_values & (1U << number)) != 0;
}

const char *
tb_setting_get_warning (const TbSetting *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  if (self->danger == TB_DANGER_TRANSMITS)
    return _ ("With this setting the radio transmits by itself, or raises an alarm when it does.");
  return _ ("This setting can cut the link with the computer, or lock the radio.");
}
