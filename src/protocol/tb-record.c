/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "protocol/tb-record.h"
#include "model/tb-shared-offset.h"

#include <string.h>

#define MAX_COLUMNS 24
#define NO_FIELD TB_N_FIELDS

typedef struct
{
  TbField field;
  int width;
  TbToneMode mode; /* for the flags that make up the tone mode */
} Column;

static const Column column_kinds[] = {
  [TB_RECORD_FREQUENCY] = { TB_FIELD_FREQUENCY, 11 },
  [TB_RECORD_STEP] = { TB_FIELD_STEP, 1 },
  [TB_RECORD_SHIFT] = { TB_FIELD_SHIFT, 1 },
  [TB_RECORD_REVERSE] = { TB_FIELD_REVERSE, 1 },
  [TB_RECORD_TONE_ON] = { TB_FIELD_TONE, 1, TB_TONE_ENCODE },
  [TB_RECORD_CTCSS_ON] = { TB_FIELD_CTCSS, 1, TB_TONE_CTCSS },
  [TB_RECORD_DCS_ON] = { TB_FIELD_DCS, 1, TB_TONE_DCS },
  [TB_RECORD_DTSS_ON] = { TB_FIELD_DTSS, 1 },
  [TB_RECORD_TONE] = { TB_FIELD_TONE, 2 },
  [TB_RECORD_DCS] = { TB_FIELD_DCS, 4 },
  [TB_RECORD_DTSS] = { TB_FIELD_DTSS_CODE, 3 },
  [TB_RECORD_CTCSS] = { TB_FIELD_CTCSS, 2 },
  [TB_RECORD_OFFSET] = { TB_FIELD_OFFSET, 9 },
  [TB_RECORD_MODE] = { TB_FIELD_MODE, 1 },
  [TB_RECORD_LOCKOUT] = { TB_FIELD_LOCKOUT, 1 },
  [TB_RECORD_BLANK] = { NO_FIELD },
};

typedef struct
{
  const Column *each[MAX_COLUMNS];
  guint count;
} Columns;

static Columns
list_columns (TbLayout layout)
{
  Columns columns = { 0 };

  for (const TbRecordColumn *kind = layout.columns; *kind != TB_RECORD_END; kind++)
    if (*kind == TB_RECORD_BLANK || layout.fields & TB_BIT (column_kinds[*kind].field))
      columns.each[columns.count++] = &column_kinds[*kind];
  return columns;
}

TbLayout
tb_layout_for (const TbRadioModel *model, const TbBankSpec *bank)
{
  gboolean borrows = tb_bank_borrows_offset (model, bank);

  return (TbLayout){ model->record, bank->fields, borrows, bank->offset != TB_OFFSET_HELD };
}

gboolean
tb_layout_fits (TbLayout layout, const char *data)
{
  guint count = 1;

  for (; *data != '\0'; data++)
    count += *data == ',';
  return count == list_columns (layout).count;
}

/* Without its optional offset, if @data has none. */
static TbLayout
match_length (TbLayout layout, const char *data)
{
  TbLayout shorter = layout;

  shorter.fields &= ~TB_BIT (TB_FIELD_OFFSET);
  return layout.optional_offset && tb_layout_fits (shorter, data) ? shorter : layout;
}

TbLayout
tb_layout_match (TbLayout layout, const char *data)
{
  g_auto (GStrv) texts = g_strsplit (data, ",", -1);
  Columns columns;

  layout = match_length (layout, data);
  columns = list_columns (layout);
  for (guint i = 0; i < columns.count && texts[i] != NULL; i++)
    layout.blank_offset |= columns.each[i]->field == TB_FIELD_OFFSET && *texts[i] == '\0';
  return layout;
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

static char *
format_plainly (TbLayout layout, TbChannel *channel)
{
  Columns columns = list_columns (layout);
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < columns.count; i++)
    {
      const Column *column = columns.each[i];

      g_string_append (text, i > 0 ? "," : "");
      if (column->field != NO_FIELD && (column->field != TB_FIELD_OFFSET || !layout.blank_offset))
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

  if (column->field == NO_FIELD)
    return *text == '\0';
  if (column->field == TB_FIELD_OFFSET && *text == '\0')
    return TRUE;
  /* Blank or zeros, for a code that is switched off, say that none was ever chosen. */
  if (column->mode == 0 && column->field >= TB_FIELD_TONE && column->field <= TB_FIELD_DCS
      && !tb_channel_uses (channel, column->field) && text[strspn (text, "0")] == '\0')
    return TRUE;
  value = parse_digits (text, column->width, &value) ? decode (column, value) : -1;
  if (value < 0 && column->mode == 0 && column->field >= TB_FIELD_TONE
      && column->field <= TB_FIELD_DCS)
    tb_channel_set (channel, column->field, TB_CODE_UNKNOWN);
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
  TbChannel *channel = tb_channel_new ();
  g_auto (GStrv) texts = g_strsplit (data, ",", -1);
  Columns columns = list_columns (match_length (layout, data));
  gboolean understood = g_strv_length (texts) == columns.count;

  tb_channel_set (channel, TB_FIELD_OFFSET, TB_OFFSET_UNKNOWN);
  for (guint i = 0; i < columns.count && texts[i] != NULL; i++)
    understood &= parse_column (columns.each[i], texts[i], channel);
  if (!understood)
    tb_channel_set_raw (channel, TB_PART_BODY, data);
  return channel;
}

char *
tb_record_format_body (TbLayout layout, TbChannel *channel)
{
  const char *raw = tb_channel_get_raw (channel, TB_PART_BODY);
  g_autoptr (TbChannel) as_read = NULL;
  g_autofree char *old = NULL;
  g_autofree char *new = NULL;
  g_auto (GStrv) old_texts = NULL;
  g_auto (GStrv) new_texts = NULL;
  g_auto (GStrv) texts = NULL;

  if (raw == NULL)
    return format_plainly (layout, channel);

  layout = match_length (layout, raw);
  as_read = tb_record_parse_body (layout, raw);
  if (tb_channel_get (as_read, TB_FIELD_OFFSET) == TB_OFFSET_UNKNOWN
      && tb_channel_is_as_read (channel))
    tb_channel_assign (as_read, channel, TB_BIT (TB_FIELD_OFFSET));
  old = format_plainly (layout, as_read);
  new = format_plainly (layout, channel);
  if (!tb_layout_fits (layout, raw))
    return g_str_equal (old, new) ? g_strdup (raw) : NULL;

  old_texts = g_strsplit (old, ",", -1);
  new_texts = g_strsplit (new, ",", -1);
  texts = g_strsplit (raw, ",", -1);
  for (guint i = 0; texts[i] != NULL; i++)
    if (!g_str_equal (old_texts[i], new_texts[i]))
      {
        g_free (texts[i]);
        texts[i] = g_strdup (new_texts[i]);
      }
  return g_strjoinv (",", texts);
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

char *
tb_record_format_split (TbChannel *channel)
{
  return g_strdup_printf (
      "%011" G_GINT64_FORMAT ",%d", tb_channel_get (channel, TB_FIELD_SPLIT),
      tb_values_find (&tb_steps, tb_channel_get (channel, TB_FIELD_SPLIT_STEP)));
}
