/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "protocol/tb-record.h"

#include "model/tb-shared-offset.h"
#include "protocol/tb-wire-value.h"

#include <string.h>

#define MAX_COLUMNS 24
#define NO_FIELD TB_N_FIELDS

typedef struct
{
  TbField field;
  TbToneMode flag; /* for the columns that make up the tone mode */
} Column;

static const Column column_kinds[] = {
  [TB_RECORD_FREQUENCY] = { TB_FIELD_FREQUENCY },
  [TB_RECORD_STEP] = { TB_FIELD_STEP },
  [TB_RECORD_SHIFT] = { TB_FIELD_SHIFT },
  [TB_RECORD_REVERSE] = { TB_FIELD_REVERSE },
  [TB_RECORD_TONE_ON] = { TB_FIELD_TONE_MODE, TB_TONE_ENCODE },
  [TB_RECORD_CTCSS_ON] = { TB_FIELD_TONE_MODE, TB_TONE_CTCSS },
  [TB_RECORD_DCS_ON] = { TB_FIELD_TONE_MODE, TB_TONE_DCS },
  [TB_RECORD_DTSS_ON] = { TB_FIELD_DTSS },
  [TB_RECORD_TONE] = { TB_FIELD_TONE },
  [TB_RECORD_DCS] = { TB_FIELD_DCS },
  [TB_RECORD_DTSS] = { TB_FIELD_DTSS_CODE },
  [TB_RECORD_CTCSS] = { TB_FIELD_CTCSS },
  [TB_RECORD_OFFSET] = { TB_FIELD_OFFSET },
  [TB_RECORD_MODE] = { TB_FIELD_MODE },
  [TB_RECORD_LOCKOUT] = { TB_FIELD_LOCKOUT },
  [TB_RECORD_SPLIT] = { TB_FIELD_SPLIT },
  [TB_RECORD_SPLIT_STEP] = { TB_FIELD_SPLIT_STEP },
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

  for (const TbRecordColumn *kind = layout.model->record; *kind != TB_RECORD_END; kind++)
    if (*kind == TB_RECORD_BLANK || layout.fields & TB_BIT (column_kinds[*kind].field))
      columns.each[columns.count++] = &column_kinds[*kind];
  return columns;
}

static gboolean
has_split_in_body (const TbRadioModel *model)
{
  const TbRecordColumn *kind = model->record;

  while (*kind != TB_RECORD_END && *kind != TB_RECORD_SPLIT)
    kind++;
  return *kind == TB_RECORD_SPLIT;
}

TbFields
tb_record_get_fields (const TbRadioModel *model, TbPart part)
{
  g_return_val_if_fail (model != NULL && model->record != NULL, 0);

  if (part == TB_PART_NAME || !has_split_in_body (model))
    return tb_part_get_fields (part);
  if (part == TB_PART_SPLIT)
    return 0;
  return tb_part_get_fields (TB_PART_BODY) | tb_part_get_fields (TB_PART_SPLIT);
}

gboolean
tb_record_has_part (const TbRadioModel *model, TbPlace place, TbPart part)
{
  if (place.bank == NULL)
    return place.setting != NULL && part == TB_PART_BODY;
  return (place.bank->fields & tb_record_get_fields (model, part)) != 0;
}

TbLayout
tb_layout_for (const TbRadioModel *model, const TbBankSpec *bank)
{
  gboolean borrows;

  g_return_val_if_fail (bank != NULL, (TbLayout){ 0 });

  borrows = tb_bank_borrows_offset (model, bank);
  return (TbLayout){ model, bank->fields, borrows, bank->offset != TB_OFFSET_HELD };
}

gboolean
tb_layout_fits (TbLayout layout, const char *data)
{
  guint count = 1;

  g_return_val_if_fail (data != NULL, FALSE);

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
get_value (const Column *column, TbChannel *channel)
{
  gint64 value = tb_channel_get (channel, column->field);
  gboolean is_idle_step =
      column->field == TB_FIELD_SPLIT_STEP && tb_channel_get (channel, TB_FIELD_SPLIT) == 0;

  if (column->flag != 0)
    return (value & column->flag) != 0;
  return is_idle_step ? tb_field_get_default (column->field) : value;
}

static char *
format_plainly (TbLayout layout, TbChannel *channel)
{
  Columns columns = list_columns (layout);
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < columns.count; i++)
    {
      const Column *column = columns.each[i];
      gboolean is_blank =
          column->field == NO_FIELD || (column->field == TB_FIELD_OFFSET && layout.blank_offset);

      g_string_append (text, i > 0 ? "," : "");
      if (!is_blank)
        tb_wire_value_append (text, layout.model, column->field, get_value (column, channel));
    }
  return g_string_free (text, FALSE);
}

/* Blank or zeros, for a code that is switched off, say that none was ever chosen. */
static gboolean
take_odd_code (TbField field, const char *text, TbChannel *channel)
{
  if (!tb_channel_uses (channel, field) && text[strspn (text, "0")] == '\0')
    return TRUE;
  tb_channel_set (channel, field, TB_CODE_UNKNOWN);
  return FALSE;
}

static gboolean
parse_column (const TbRadioModel *model, const Column *column, const char *text, TbChannel *channel)
{
  TbField field = column->field;
  gboolean is_code = field == TB_FIELD_TONE || field == TB_FIELD_CTCSS || field == TB_FIELD_DCS;
  gint64 value;

  if (field == NO_FIELD)
    return *text == '\0';
  if (field == TB_FIELD_OFFSET && *text == '\0')
    return TRUE;
  if (!tb_wire_value_parse (model, field, text, &value))
    return is_code && take_odd_code (field, text, channel);
  if (column->flag != 0)
    value = tb_channel_get (channel, field) | (value != 0 ? column->flag : 0);
  tb_channel_set (channel, field, value);
  return field != TB_FIELD_FREQUENCY || value != 0;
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
    understood &= parse_column (layout.model, columns.each[i], texts[i], channel);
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
  gboolean lacks_offset;

  if (raw == NULL)
    return format_plainly (layout, channel);

  layout = match_length (layout, raw);
  as_read = tb_record_parse_body (layout, raw);
  lacks_offset = tb_channel_get (as_read, TB_FIELD_OFFSET) == TB_OFFSET_UNKNOWN;
  if (lacks_offset && tb_channel_is_as_read (channel))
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
tb_record_parse_split (const TbRadioModel *model, TbChannel *channel, const char *data)
{
  g_auto (GStrv) texts = g_strsplit (data, ",", -1);
  gint64 frequency;
  gint64 step;
  gboolean is_split = g_strv_length (texts) == 2
                      && tb_wire_value_parse (model, TB_FIELD_SPLIT, texts[0], &frequency)
                      && tb_wire_value_parse (model, TB_FIELD_SPLIT_STEP, texts[1], &step);

  if (!is_split || frequency == 0)
    return FALSE;
  tb_channel_set (channel, TB_FIELD_SPLIT, frequency);
  tb_channel_set (channel, TB_FIELD_SPLIT_STEP, step);
  return TRUE;
}

char *
tb_record_format_split (const TbRadioModel *model, TbChannel *channel)
{
  GString *text = g_string_new (NULL);

  tb_wire_value_append (text, model, TB_FIELD_SPLIT, tb_channel_get (channel, TB_FIELD_SPLIT));
  g_string_append_c (text, ',');
  tb_wire_value_append (text, model, TB_FIELD_SPLIT_STEP,
                        tb_channel_get (channel, TB_FIELD_SPLIT_STEP));
  return g_string_free (text, FALSE);
}
