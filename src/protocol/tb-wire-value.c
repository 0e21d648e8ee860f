/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "protocol/tb-wire-value.h"

#include "protocol/dialects/tb-dialect.h"

#include <string.h>

static int
count_digits (const TbDialect *dialect, TbField field)
{
  switch (field)
    {
    case TB_FIELD_FREQUENCY:
    case TB_FIELD_SPLIT:
      return dialect->frequency_digits;
    case TB_FIELD_OFFSET:
      return dialect->offset_digits;
    case TB_FIELD_DCS:
      return dialect->dcs_digits;
    case TB_FIELD_DTSS_CODE:
      return 3;
    case TB_FIELD_TONE:
    case TB_FIELD_CTCSS:
      return 2;
    default:
      return 1;
    }
}

/* NULL for a field that is sent as it is, and not by its position in a table. */
static const TbValues *
get_table (const TbTuner *tuner, TbField field)
{
  switch (field)
    {
    case TB_FIELD_STEP:
    case TB_FIELD_SPLIT_STEP:
      return tuner->steps;
    case TB_FIELD_TONE:
    case TB_FIELD_CTCSS:
      return tuner->tones;
    case TB_FIELD_DCS:
      return tuner->dcs_codes;
    case TB_FIELD_SHIFT:
      return tuner->shifts;
    case TB_FIELD_MODE:
      return tuner->modes;
    default:
      return NULL;
    }
}

static gboolean
is_tone (TbField field)
{
  return tb_field_get_kind (field) == TB_KIND_TONE;
}

void
tb_wire_value_append (GString *text, const TbRadioModel *model, TbField field, gint64 value)
{
  const TbDialect *dialect = tb_dialect_get (model);
  const TbValues *table = get_table (model->tuner, field);
  int digits = count_digits (dialect, field);
  gint64 number = table != NULL ? tb_values_find (table, value) : MAX (value, 0);

  g_return_if_fail (text != NULL);

  if (is_tone (field))
    number = dialect->encode_tone (number);
  else if (field == TB_FIELD_DCS)
    number = dialect->encode_dcs (number);
  /* A single digit counts on past 9 with A. */
  if (digits == 1 && number > 9)
    g_string_append_printf (text, "%X", (guint) number);
  else
    g_string_append_printf (text, "%0*" G_GINT64_FORMAT, digits, number);
}

static gboolean
parse_digits (const char *text, int digits, gint64 *number)
{
  if (strlen (text) != (gsize) digits)
    return FALSE;
  if (digits > 1)
    return tb_digits_parse (text, G_MAXINT64, number);
  *number = g_ascii_xdigit_value (*text);
  return *number >= 0 && !g_ascii_islower (*text);
}

gboolean
tb_wire_value_parse (const TbRadioModel *model, TbField field, const char *text, gint64 *value)
{
  const TbDialect *dialect = tb_dialect_get (model);
  const TbValues *table = get_table (model->tuner, field);
  int digits = count_digits (dialect, field);
  gint64 number;

  g_return_val_if_fail (text != NULL && value != NULL, FALSE);

  if (!parse_digits (text, digits, &number))
    return FALSE;
  if (table == NULL)
    {
      *value = number;
      return digits > 1 || number <= 1;
    }
  if (is_tone (field))
    number = dialect->decode_tone (number);
  else if (field == TB_FIELD_DCS)
    number = dialect->decode_dcs (number);
  if (number < 0 || number >= table->length)
    return FALSE;
  *value = table->values[number];
  return TRUE;
}
