/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "protocol/tb-setting-commands.h"

#include "model/tb-value.h"
#include "protocol/dialects/tb-dialect.h"

TbCommand *
tb_setting_query (const TbSetting *setting)
{
  g_return_val_if_fail (setting != NULL, NULL);

  return tb_command_add_flags (tb_command_new (setting->command, setting->address, NULL),
                               TB_COMMAND_MAY_BE_BARE);
}

static char *
encode_setting (const TbDialect *dialect, const TbSetting *setting, const char *text)
{
  g_autoptr (TbValue) value = tb_value_new (setting, text);

  if (value->n_ranges > 0)
    return g_strdup_printf ("%0*u,%0*u", dialect->limit_digits, value->ranges[0].low,
                            dialect->limit_digits, value->ranges[0].high);
  if (setting->on_text != NULL && value->number == 1)
    return g_strdup (setting->on_text);
  if (value->number != TB_NO_NUMBER && (setting->width > 0 || setting->type == TB_SETTING_POWER))
    return g_strdup_printf ("%0*d", setting->width, value->number);
  return g_strdup (text);
}

char *
tb_setting_encode (const TbRadioModel *model, const TbSetting *setting, const char *value,
                   gboolean literal_dtmf)
{
  const TbDialect *dialect = tb_dialect_get (model);
  g_autofree char *text = NULL;

  g_return_val_if_fail (setting != NULL && value != NULL, NULL);

  text = encode_setting (dialect, setting, value);
  if (setting->type != TB_SETTING_DTMF)
    return g_steal_pointer (&text);
  if (!literal_dtmf)
    g_strdelimit (g_strdelimit (text, "*", 'E'), "#", 'F');
  return g_strdup_printf ("%-*s", dialect->dtmf_width, text);
}

TbCommand *
tb_setting_write (const TbSetting *setting, const char *data)
{
  g_return_val_if_fail (setting != NULL && data != NULL, NULL);

  return tb_command_add_flags (tb_command_new (setting->command, setting->address, data),
                               TB_COMMAND_STORE);
}

char *
tb_setting_dup_text (const TbSetting *setting, const char *data)
{
  g_auto (GStrv) columns = NULL;

  g_return_val_if_fail (setting != NULL && data != NULL, NULL);

  if (setting->column == 0)
    return g_strchomp (g_strdup (data));
  columns = g_strsplit (data, ",", -1);
  if (g_strv_length (columns) != setting->n_columns)
    return NULL;
  return g_strdup (columns[setting->column - 1]);
}

char *
tb_setting_replace_column (const TbSetting *setting, const char *data, const char *text)
{
  g_auto (GStrv) columns = NULL;

  g_return_val_if_fail (setting != NULL && setting->column > 0, NULL);

  columns = g_strsplit (data, ",", -1);
  if (g_strv_length (columns) != setting->n_columns || strchr (text, ',') != NULL)
    return NULL;
  g_free (columns[setting->column - 1]);
  columns[setting->column - 1] = g_strdup (text);
  return g_strjoinv (",", columns);
}

char *
tb_setting_parse_reply (const TbSetting *setting, const char *data)
{
  g_autofree char *text = tb_setting_dup_text (setting, data);

  return text != NULL ? tb_setting_decode (setting, text) : NULL;
}

static char *
decode_power (const TbSetting *setting, const char *text)
{
  gint64 number;
  gboolean is_number = tb_digits_parse (text, TB_POWER_ECONOMY, &number);

  if (!is_number || tb_values_find (setting->powers, number) < 0)
    return NULL;
  return tb_field_format (TB_FIELD_POWER, number, TB_STYLE_FILE);
}

char *
tb_setting_decode (const TbSetting *setting, const char *wire_text)
{
  g_autofree char *text = NULL;
  gboolean is_typed;
  g_autofree char *value = NULL;
  gint64 number;

  g_return_val_if_fail (setting != NULL, NULL);

  text = g_strchomp (g_strdup (wire_text));
  is_typed = setting->type == TB_SETTING_TEXT || setting->type == TB_SETTING_DTMF;
  if (setting->type == TB_SETTING_POWER)
    return decode_power (setting, text);
  if (setting->on_text != NULL && g_str_equal (text, setting->on_text))
    return g_strdup ("1");
  if (setting->on_text != NULL)
    return g_str_equal (text, "0") ? g_steal_pointer (&text) : NULL;

  /* The words of a file mean nothing on the wire. */
  if (setting->type <= TB_SETTING_TONE && !tb_digits_parse (text, G_MAXINT, &number))
    return NULL;
  if (setting->type == TB_SETTING_RANGES)
    g_strdelimit (text, ",", ' ');
  if (setting->type == TB_SETTING_DTMF)
    g_strdelimit (g_strdelimit (text, "E", '*'), "F", '#');
  value = tb_setting_parse (setting, text, NULL);
  /* What a user types is tidied up; what a radio holds must not be. */
  if (is_typed && g_strcmp0 (value, text) != 0)
    return NULL;
  return g_steal_pointer (&value);
}
