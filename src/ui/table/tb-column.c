/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/table/tb-column.h"

#include "model/tb-edit.h"

#include <glib/gi18n.h>

const TbColumn tb_column_order[] = {
  TB_COLUMN_SLOT,     TB_FIELD_FREQUENCY, TB_FIELD_NAME,  TB_FIELD_SHIFT,      TB_FIELD_OFFSET,
  TB_COLUMN_TRANSMIT, TB_FIELD_TONE_MODE, TB_FIELD_TONE,  TB_FIELD_CTCSS,      TB_FIELD_DCS,
  TB_FIELD_DTSS,      TB_FIELD_DTSS_CODE, TB_FIELD_STEP,  TB_FIELD_SPLIT_STEP, TB_FIELD_REVERSE,
  TB_FIELD_AM,        TB_FIELD_LOCKOUT,   TB_FIELD_POWER, TB_FIELD_SCAN,       TB_FIELD_COMMENT,
  TB_N_COLUMNS,
};

const char *
tb_column_get_key (TbColumn column)
{
  if (column < TB_N_FIELDS)
    return tb_field_get_key (column);
  return column == TB_COLUMN_SLOT ? "slot" : "transmit";
}

const char *
tb_column_get_title (TbColumn column)
{
  if (column < TB_N_FIELDS)
    return tb_field_get_label (column);
  return column == TB_COLUMN_SLOT ? _ ("Slot") : _ ("Transmit");
}

const char *
tb_column_get_sample (TbColumn column)
{
  switch (column)
    {
    case TB_COLUMN_SLOT:
      return "⚠ 000 ●";
    case TB_FIELD_FREQUENCY:
      return "000.00000";
    case TB_COLUMN_TRANSMIT:
      return "000.00000 ⇄";
    case TB_FIELD_NAME:
      return "WWW000WW";
    case TB_FIELD_SHIFT:
      return _ ("−7.6 MHz");
    case TB_FIELD_TONE_MODE:
      return _ ("No tone");
    case TB_FIELD_POWER:
      return _ ("Medium");
    case TB_FIELD_COMMENT:
      return "000000000000000000000000000000";
    default:
      return tb_column_is_flag (column) ? "" : "00.000";
    }
}

gboolean
tb_column_is_flag (TbColumn column)
{
  return column < TB_N_FIELDS && tb_field_get_kind (column) == TB_KIND_FLAG;
}

gboolean
tb_column_applies (TbColumn column, const TbModel *model, const TbBankSpec *bank)
{
  return column >= TB_N_FIELDS || tb_model_get_fields (model, bank) & TB_BIT (column);
}

TbFields
tb_column_get_fields (TbColumn column)
{
  if (column == TB_COLUMN_TRANSMIT)
    return TB_BIT (TB_FIELD_SPLIT) | TB_BIT (TB_FIELD_SPLIT_STEP);
  /* The slot is always in view, so it speaks for the whole row. */
  return column == TB_COLUMN_SLOT ? ~0U : TB_BIT (column);
}

static gint64
get_on_air (TbChannel *channel)
{
  return tb_channel_get (channel, TB_FIELD_REVERSE) ? tb_channel_get (channel, TB_FIELD_FREQUENCY)
                                                    : tb_channel_get_transmit (channel);
}

char *
tb_column_format (TbColumn column, TbPlace place, TbChannel *channel)
{
  if (column == TB_COLUMN_SLOT)
    return tb_bank_spec_dup_label (place.bank, place.slot);
  if (channel == NULL)
    return g_strdup ("");
  if (column == TB_COLUMN_TRANSMIT)
    return tb_field_format (TB_FIELD_FREQUENCY, get_on_air (channel), TB_STYLE_DISPLAY);
  if (column == TB_FIELD_SHIFT && !tb_channel_uses (channel, column))
    return g_strdup (_ ("Split"));
  return tb_channel_format (channel, column, TB_STYLE_DISPLAY);
}

int
tb_column_compare (TbColumn column, TbChannel *a, TbChannel *b)
{
  if (column == TB_COLUMN_TRANSMIT && a != NULL && b != NULL)
    return (get_on_air (a) > get_on_air (b)) - (get_on_air (a) < get_on_air (b));
  return tb_edit_compare (a, b, column < TB_N_FIELDS ? column : TB_FIELD_FREQUENCY);
}
