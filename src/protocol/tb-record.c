/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "protocol/tb-record.h"

#include <string.h>

/* A record holds those of these columns whose field its bank has. */
typedef struct
{
  TbField field;
  int width;
  TbToneMode mode; /* for the flags that make up the tone mode */
} Column;

static const Column columns[] = {
  { TB_FIELD_FREQUENCY, 11 },
  { TB_FIELD_STEP, 1 },
  { TB_FIELD_SHIFT, 1 },
  { TB_FIELD_REVERSE, 1 },
  { TB_FIELD_TONE, 1, TB_TONE_ENCODE },
  { TB_FIELD_CTCSS, 1, TB_TONE_CTCSS },
  { TB_FIELD_DCS, 1, TB_TONE_DCS },
  { TB_FIELD_DTSS, 1 },
  { TB_FIELD_TONE, 2 },
  { TB_FIELD_DCS, 4 },
  { TB_FIELD_DTSS_CODE, 3 },
  { TB_FIELD_CTCSS, 2 },
  { TB_FIELD_OFFSET, 9 },
  { TB_FIELD_AM, 1 },
  { TB_FIELD_LOCKOUT, 1 },
};

TbFields
tb_part_get_fields (TbPart part)
{
  TbFields split = TB_BIT (TB_FIELD_SPLIT) | TB_BIT (TB_FIELD_SPLIT_STEP);

  if (part == TB_PART_BODY)
    return TB_ALL_FIELDS & ~(split | TB_BIT (TB_FIELD_NAME) | TB_FILE_ONLY_FIELDS);
  return part == TB_PART_SPLIT ? split : TB_BIT (TB_FIELD_NAME);
}

TbLayout
tb_layout_for (const TbModel *model, const TbBankSpec *bank)
{
  return (TbLayout){ bank->fields, model->offset_per_band && bank->kind != TB_BANK_VFO };
}

static gint64
encode (const Column *column, TbChannel *channel)
{
  gint64 value = tb_channel_get (channel, column->field);

  if (column->mode != 0)
    return (tb_channel_get (channel, TB_FIELD_TONE_MODE) & column->mode) != 0;
  switch (column->field)
    {
    case TB_FIELD_STEP:
      return tb_values_find (&tb_steps, value);
    case TB_FIELD_TONE:
    case TB_FIELD_CTCSS:
      return tb_tone_to_code (value);
    case TB_FIELD_DCS:
      return (gint64) (tb_values_find (&tb_dcs_codes, value) + 1) * 10;
    default:
      return MAX (value, 0);
    }
}

char *
tb_record_format_body (TbLayout layout, TbChannel *channel)
{
  GString *text = g_string_new (NULL);

  for (const Column *column = columns; column < columns + G_N_ELEMENTS (columns); column++)
    {
      if (!(layout.fields & TB_BIT (column->field)))
        continue;
      if (column != columns)
        g_string_append_c (text, ',');
      if (column->field != TB_FIELD_OFFSET || !layout.blank_offset)
        g_string_append_printf (text, "%0*" G_GINT64_FORMAT, column->width,
                                encode (column, channel));
    }
  return g_string_free (text, FALSE);
}

static gboolean
parse_digits (const char *text, int width, gint64 *number)
{
  return strlen (text) == (gsize) width && tb_digits_parse (text, G_MAXINT64, number);
}

/* The value for @number, or -1. */
static gint64
decode (const Column *column, gint64 number)
{
  if (column->mode != 0)
    return number <= 1 ? number : -1;
  switch (column->field)
    {
    case TB_FIELD_FREQUENCY:
      return number > 0 ? number : -1;
    case TB_FIELD_STEP:
      return tb_steps.values[number];
    case TB_FIELD_SHIFT:
      return number <= TB_SHIFT_MINUS_7_6 ? number : -1;
    case TB_FIELD_TONE:
    case TB_FIELD_CTCSS:
      return tb_tone_from_code (number) != 0 ? tb_tone_from_code (number) : -1;
    case TB_FIELD_DCS:
      return number % 10 == 0 && number >= 10 && number / 10 <= tb_dcs_codes.length
                 ? tb_dcs_codes.values[number / 10 - 1]
                 : -1;
    default:
      return column->width > 1 || number <= 1 ? number : -1;
    }
}

static gboolean
parse_column (const Column *column, const char *text, TbChannel *channel)
{
  gint64 value;

  if (column->field == TB_FIELD_OFFSET && *text == '\0')
    return TRUE;
  /* Blank or zeros, for a code that is switched off, say that none was ever chosen. */
  if (column->mode == 0 && column->field >= TB_FIELD_TONE && column->field <= TB_FIELD_DCS
      && !tb_channel_uses (channel, column->field) && text[strspn (text, "0")] == '\0')
    return TRUE;
  if (!parse_digits (text, column->width, &value))
    return FALSE;

  value = decode (column, value);
  if (value < 0)
    return FALSE;
  if (column->mode == 0)
    tb_channel_set (channel, column->field, value);
  else if (value != 0)
    tb_channel_set (channel, TB_FIELD_TONE_MODE,
                    tb_channel_get (channel, TB_FIELD_TONE_MODE) | column->mode);
  return TRUE;
}

TbChannel *
tb_record_parse_body (TbLayout layout, const char *data)
{
  g_autoptr (TbChannel) channel = tb_channel_new ();
  g_auto (GStrv) texts = g_strsplit (data, ",", -1);
  char **text = texts;

  tb_channel_set (channel, TB_FIELD_OFFSET, TB_OFFSET_UNKNOWN);
  for (const Column *column = columns; column < columns + G_N_ELEMENTS (columns); column++)
    if (layout.fields & TB_BIT (column->field)
        && (*text == NULL || !parse_column (column, *text++, channel)))
      return NULL;
  return *text == NULL ? g_steal_pointer (&channel) : NULL;
}

gboolean
tb_record_parse_split (TbChannel *channel, const char *data)
{
  g_auto (GStrv) texts = g_strsplit (data, ",", -1);
  gint64 frequency;
  gint64 step;

  if (g_strv_length (texts) != 2 || !parse_digits (texts[0], 11, &frequency) || frequency == 0
      || !parse_digits (texts[1], 1, &step))
    return FALSE;
  tb_channel_set (channel, TB_FIELD_SPLIT, frequency);
  tb_channel_set (channel, TB_FIELD_SPLIT_STEP, tb_steps.values[step]);
  return TRUE;
}

static TbCommand *
make_command (TbPlace place, TbPart part, gboolean write, const char *value)
{
  const TbBankSpec *bank = place.bank;
  g_autofree char *label = bank->addresses != NULL ? g_strdup (bank->addresses[place.slot])
                                                   : tb_bank_spec_dup_label (bank, place.slot);
  g_autofree char *address = NULL;

  if (bank->kind == TB_BANK_VFO)
    return tb_command_new (write ? "VW" : "VR", label, value);
  if (bank->kind == TB_BANK_CALL)
    {
      address = g_strdup_printf ("%u,%d", place.slot, part == TB_PART_SPLIT);
      return tb_command_new (write ? "CW" : "CR", address, value);
    }
  if (part == TB_PART_NAME)
    {
      address = g_strdup_printf ("%d,%s", MAX (bank->side, 0), label);
      return tb_command_new ("MNA", address, value);
    }
  address = g_strdup_printf ("%d,%d,%s", MAX (bank->side, 0), part == TB_PART_SPLIT, label);
  return tb_command_new (write ? "MW" : "MR", address, value);
}

TbCommand *
tb_record_query (TbPlace place, TbPart part)
{
  return make_command (place, part, FALSE, NULL);
}

TbCommand *
tb_record_write (TbPlace place, TbPart part, TbLayout layout, TbChannel *channel)
{
  g_autofree char *value = NULL;

  if (part == TB_PART_BODY)
    value = tb_record_format_body (layout, channel);
  else if (part == TB_PART_SPLIT)
    value =
        g_strdup_printf ("%011" G_GINT64_FORMAT ",%d", tb_channel_get (channel, TB_FIELD_SPLIT),
                         tb_values_find (&tb_steps, tb_channel_get (channel, TB_FIELD_SPLIT_STEP)));
  else
    value = g_strdelimit (g_strdup (tb_channel_get_text (channel, TB_FIELD_NAME)), ",", ' ');
  return make_command (place, part, TRUE, value);
}

TbCommand *
tb_record_erase (TbPlace place)
{
  return tb_command_add_flags (make_command (place, TB_PART_BODY, TRUE, NULL), TB_COMMAND_WRITE);
}

TbCommand *
tb_setting_query (const TbSetting *setting)
{
  return tb_command_new (setting->command, setting->address, NULL);
}

static char *
encode_setting (const TbSetting *setting, const char *value)
{
  char *end;
  gint64 number = g_ascii_strtoll (value, &end, 10);

  if (setting->type == TB_SETTING_RANGES && *end == '-')
    return g_strdup_printf ("%05d,%05d", (int) number, (int) g_ascii_strtoll (end + 1, NULL, 10));
  if (setting->type == TB_SETTING_POWER && tb_field_parse (TB_FIELD_POWER, value, &number, NULL))
    return g_strdup_printf ("%d", (int) number);
  if (setting->on_text != NULL && number == 1)
    return g_strdup (setting->on_text);
  return setting->width > 0 ? g_strdup_printf ("%0*d", setting->width, (int) number)
                            : g_strdup (value);
}

TbCommand *
tb_setting_write (const TbSetting *setting, const char *value, gboolean literal_dtmf)
{
  g_autofree char *text = encode_setting (setting, value);

  if (setting->type == TB_SETTING_DTMF && !literal_dtmf)
    g_strdelimit (g_strdelimit (text, "*", 'E'), "#", 'F');
  return tb_command_new (setting->command, setting->address, text);
}

char *
tb_setting_parse_reply (const TbSetting *setting, const char *data)
{
  g_autofree char *text = g_strdup (data);
  gint64 power;

  if (setting->type == TB_SETTING_POWER)
    return tb_digits_parse (data, TB_POWER_LOW, &power)
               ? tb_field_format (TB_FIELD_POWER, power, TB_STYLE_FILE)
               : NULL;
  if (setting->type == TB_SETTING_RANGES)
    g_strdelimit (text, ",", ' ');
  if (setting->on_text != NULL)
    g_strdelimit (text, ",", '\0');
  return tb_setting_parse (setting, text, NULL);
}
