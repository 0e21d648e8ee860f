/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/table/tb-column.h"

#include "model/edit/tb-edit.h"
#include "model/edit/tb-shorthand.h"
#include "model/tb-error.h"
#include "ui/common/tb-prefs.h"

#include <glib/gi18n.h>

#define SPLIT_FIELDS (TB_BIT (TB_FIELD_SPLIT) | TB_BIT (TB_FIELD_SPLIT_STEP))

const TbColumn tb_column_order[] = {
  TB_COLUMN_SLOT,     TB_FIELD_FREQUENCY,   TB_COLUMN_LIMITS,   TB_COLUMN_BAND,
  TB_FIELD_NAME,      TB_COLUMN_DUPLEX,     TB_FIELD_SHIFT,     TB_FIELD_OFFSET,
  TB_COLUMN_TRANSMIT, TB_COLUMN_SIGNALLING, TB_FIELD_TONE_MODE, TB_FIELD_TONE,
  TB_FIELD_CTCSS,     TB_FIELD_DCS,         TB_FIELD_DTSS,      TB_FIELD_DTSS_CODE,
  TB_FIELD_STEP,      TB_FIELD_SPLIT_STEP,  TB_FIELD_REVERSE,   TB_FIELD_MODE,
  TB_FIELD_LOCKOUT,   TB_FIELD_POWER,       TB_FIELD_SCAN,      TB_FIELD_COMMENT,
  TB_N_COLUMNS,
};

/* What is not as the column's field has it. */
static const struct
{
  const char *key;
  const char *title;
  const char *sample;
  TbFields fields;
} columns[TB_N_COLUMNS] = {
  [TB_FIELD_FREQUENCY] = { .sample = "000.00000" },
  [TB_FIELD_NAME] = { .sample = "WWW000WW" },
  [TB_FIELD_SHIFT] = { .title = N_ ("Direction"), .sample = "−7.6 MHz" },
  [TB_FIELD_TONE_MODE] = { .sample = N_ ("No tone") },
  [TB_FIELD_TONE] = { .title = N_ ("Tone sent") },
  [TB_FIELD_MODE] = { .sample = N_ ("Narrow FM") },
  [TB_FIELD_POWER] = { .sample = N_ ("Medium") },
  [TB_FIELD_COMMENT] = { .sample = "00000000" },
  /* The slot is always in view, so it speaks for the whole row. */
  [TB_COLUMN_SLOT] = { "slot", N_ ("Slot"), "⚠ 000 ●", ~0U },
  [TB_COLUMN_TRANSMIT] = { "transmit", N_ ("Transmit"), "000.00000 ⇄", SPLIT_FIELDS },
  [TB_COLUMN_DUPLEX] = { "duplex", N_ ("Shift"), "⚠ −0.00",
                         TB_BIT (TB_FIELD_SHIFT) | TB_BIT (TB_FIELD_OFFSET) },
  [TB_COLUMN_SIGNALLING] = { "signalling", N_ ("Tone"), "CTCSS 000.00", TB_TONE_FIELDS },
  [TB_COLUMN_LIMITS] = { "limits", N_ ("Limits"), "000–0000 MHz" },
  [TB_COLUMN_BAND] = { "band", N_ ("Band"), "000–0000 MHz" },
};

static gboolean
is_field (TbColumn column)
{
  return column < TB_N_FIELDS;
}

const char *
tb_column_get_key (TbColumn column)
{
  /* The preferences know the mode by the key of the flag that it once was. */
  if (column == TB_FIELD_MODE)
    return TB_AM_FLAG_KEY;
  return is_field (column) ? tb_field_get_key (column) : columns[column].key;
}

const char *
tb_column_get_title (TbColumn column)
{
  return columns[column].title != NULL ? _ (columns[column].title) : tb_field_get_label (column);
}

const char *
tb_column_get_sample (TbColumn column, const TbBankSpec *bank)
{
  g_return_val_if_fail (bank != NULL, NULL);

  if (column == TB_COLUMN_SLOT && bank->names != NULL)
    return "⚠ B 0000 MHz ●";
  if (columns[column].sample != NULL)
    return _ (columns[column].sample);
  return tb_column_is_flag (column) ? "" : "00.000";
}

gboolean
tb_column_is_flag (TbColumn column)
{
  return is_field (column) && tb_field_get_kind (column) == TB_KIND_FLAG;
}

gboolean
tb_column_needs_channel (TbColumn column)
{
  return column != TB_COLUMN_SLOT && column != TB_COLUMN_LIMITS && column != TB_COLUMN_BAND;
}

gboolean
tb_column_applies (TbColumn column, const TbRadioModel *model, const TbBankSpec *bank)
{
  g_return_val_if_fail (model != NULL && bank != NULL, FALSE);

  if (column == TB_COLUMN_LIMITS)
    return bank->kind == TB_BANK_VFO && tb_radio_model_get_vfo_limits (model, 0) != NULL;
  if (column == TB_COLUMN_BAND)
    return bank->kind == TB_BANK_VFO;
  return !is_field (column) || tb_radio_model_get_shown_fields (model, bank) & TB_BIT (column);
}

TbFields
tb_column_get_fields (TbColumn column)
{
  return is_field (column) ? TB_BIT (column) : columns[column].fields;
}

/* NULL for a VFO that is on no band. */
static const TbSetting *
get_limits (TbCodeplug *codeplug, TbPlace vfo)
{
  int band = tb_codeplug_get_vfo_band (codeplug, vfo);

  return band >= 0 ? tb_radio_model_get_vfo_limits (tb_codeplug_get_model (codeplug), (guint) band)
                   : NULL;
}

static char *
format_limits (TbCodeplug *codeplug, TbPlace vfo)
{
  const TbSetting *limits = get_limits (codeplug, vfo);
  const char *value = tb_codeplug_get_value (codeplug, limits);

  return value != NULL ? tb_setting_format (limits, value) : g_strdup ("");
}

static gboolean
set_limits (TbCodeplug *draft, TbPlace vfo, const char *text, GError **error)
{
  const TbSetting *limits = get_limits (draft, vfo);

  if (limits == NULL)
    return tb_fail (error, TB_ERROR_BAD_VALUE,
                    _ ("Limits belong to a band: type a frequency that this side has first"));
  return tb_edit_set_setting (draft, limits, text, error);
}

static char *
format_band (TbCodeplug *codeplug, TbPlace vfo)
{
  int index = tb_codeplug_get_vfo_band (codeplug, vfo);
  TbBand band;

  if (index < 0)
    return g_strdup ("");
  band = tb_codeplug_get_band (codeplug, (guint) index);
  return g_strdup_printf ("%u–%u MHz", band.low, band.high);
}

char *
tb_column_format (TbColumn column, TbCodeplug *codeplug, TbPlace place)
{
  TbChannel *channel;

  g_return_val_if_fail (TB_IS_CODEPLUG (codeplug), NULL);

  channel = tb_codeplug_get_channel (codeplug, place);
  if (channel == NULL && tb_column_needs_channel (column))
    return g_strdup ("");
  switch (column)
    {
    case TB_COLUMN_SLOT:
      return tb_bank_spec_dup_name (place.bank, place.slot);
    case TB_COLUMN_LIMITS:
      return format_limits (codeplug, place);
    case TB_COLUMN_BAND:
      return format_band (codeplug, place);
    case TB_COLUMN_TRANSMIT:
      return tb_field_format (TB_FIELD_FREQUENCY, tb_channel_get_on_air (channel),
                              TB_STYLE_DISPLAY);
    case TB_COLUMN_DUPLEX:
      return tb_shorthand_format_shift (channel);
    case TB_COLUMN_SIGNALLING:
      return tb_shorthand_format_tone (channel);
    default:
      return column == TB_FIELD_SHIFT && !tb_channel_uses (channel, column)
                 ? g_strdup (_ ("Split"))
                 : tb_channel_format (channel, column, TB_STYLE_DISPLAY);
    }
}

gboolean
tb_column_set (TbColumn column, TbCodeplug *draft, TbPlace place, const char *text, GError **error)
{
  g_return_val_if_fail (TB_IS_CODEPLUG (draft) && text != NULL, FALSE);

  switch (column)
    {
    case TB_COLUMN_LIMITS:
      return set_limits (draft, place, text, error);
    case TB_COLUMN_BAND:
      return tb_fail (error, TB_ERROR_BAD_VALUE, _ ("The radio decides what a band covers."));
    case TB_COLUMN_TRANSMIT:
      return tb_edit_set_transmit (draft, place, text, error);
    case TB_COLUMN_DUPLEX:
      return tb_edit_set_shift (draft, place, text, error);
    case TB_COLUMN_SIGNALLING:
      return tb_edit_set_tone (draft, place, text, error);
    default:
      return tb_edit_set_field (draft, place, column, text, tb_get_region (), error);
    }
}

GStrv
tb_column_list_choices (TbColumn column, const TbRadioModel *model)
{
  const TbValues *values;
  GStrv choices;

  g_return_val_if_fail (model != NULL, NULL);

  values = is_field (column) ? tb_radio_model_get_choices (model, column) : NULL;
  if (column == TB_COLUMN_DUPLEX)
    return tb_shorthand_list_shifts ();
  if (column == TB_COLUMN_SIGNALLING)
    return tb_shorthand_list_tones (model);
  if (values == NULL)
    return NULL;
  choices = g_new0 (char *, values->length + 1);
  for (guint i = 0; i < values->length; i++)
    choices[i] = tb_field_format (column, values->values[i], TB_STYLE_DISPLAY);
  return choices;
}

TbField
tb_column_get_sort_field (TbColumn column)
{
  if (column == TB_COLUMN_DUPLEX)
    return TB_FIELD_SHIFT;
  if (column == TB_COLUMN_SIGNALLING)
    return TB_FIELD_TONE_MODE;
  return is_field (column) ? column : TB_FIELD_FREQUENCY;
}

/* Channels with the same tone mode, or the same direction, go by this. */
static gint64
get_amount (TbColumn column, TbChannel *channel)
{
  if (column == TB_COLUMN_DUPLEX)
    return tb_channel_get_transmit (channel) - tb_channel_get (channel, TB_FIELD_FREQUENCY);
  for (TbField field = TB_FIELD_TONE; column == TB_COLUMN_SIGNALLING && field <= TB_FIELD_DCS;
       field++)
    if (tb_channel_uses (channel, field))
      return tb_channel_get (channel, field);
  return column == TB_COLUMN_TRANSMIT ? tb_channel_get_on_air (channel) : 0;
}

int
tb_column_compare (TbColumn column, TbChannel *a, TbChannel *b)
{
  int order = tb_edit_compare (a, b, tb_column_get_sort_field (column));
  gboolean is_settled = order != 0 && column != TB_COLUMN_TRANSMIT;

  if (a == NULL || b == NULL || is_settled)
    return order;
  return (get_amount (column, a) > get_amount (column, b))
         - (get_amount (column, a) < get_amount (column, b));
}
