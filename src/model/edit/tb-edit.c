/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/edit/tb-edit.h"

#include <glib/gi18n.h>

#include "model/check/tb-check.h"
#include "model/check/tb-convert.h"
#include "model/edit/tb-shorthand.h"
#include "model/tb-error.h"

#define SLOT_AT(slots, i) g_array_index (slots, guint, i)

static const TbTuner *
get_tuner (TbCodeplug *codeplug)
{
  return tb_codeplug_get_model (codeplug)->tuner;
}

/* Reaches @transmit in the plainest way that the radio has. */
static void
aim (TbCodeplug *codeplug, TbPlace place, TbChannel *channel, gint64 transmit)
{
  gint64 offset = tb_channel_get (channel, TB_FIELD_OFFSET);
  TbFields fields = tb_radio_model_get_fields (tb_codeplug_get_model (codeplug), place.bank);

  tb_channel_set_transmit (channel, get_tuner (codeplug), transmit);
  if (tb_check_needs_split (codeplug, place, channel) && fields & TB_BIT (TB_FIELD_SPLIT))
    {
      tb_channel_make_split (channel, get_tuner (codeplug), transmit);
      tb_channel_set (channel, TB_FIELD_OFFSET, offset);
    }
}

TbChannel *
tb_edit_new_channel (TbCodeplug *codeplug, TbPlace place, gint64 frequency, TbRegion region)
{
  TbChannel *channel = tb_channel_new ();
  TbFields fields;
  gboolean is_in_air_band = frequency >= 108 * TB_MHZ && frequency < 137 * TB_MHZ;
  gint64 step;
  gboolean is_on_european_grid;

  g_return_val_if_fail (TB_IS_CODEPLUG (codeplug), NULL);

  fields = tb_radio_model_get_fields (tb_codeplug_get_model (codeplug), place.bank);
  step = tb_tuner_choose_step (get_tuner (codeplug), frequency);
  tb_channel_set (channel, TB_FIELD_FREQUENCY, frequency);
  is_on_european_grid = tb_tuner_step_fits (get_tuner (codeplug), 12500, frequency);
  if (region == TB_REGION_1 && step == 5000 && is_on_european_grid)
    step = 12500;
  if (step != 0)
    tb_channel_set (channel, TB_FIELD_STEP, step);
  tb_channel_set (channel, TB_FIELD_OFFSET, tb_codeplug_get_band_offset (codeplug, frequency));
  if (fields & TB_BIT (TB_FIELD_MODE) && is_in_air_band)
    tb_channel_set (channel, TB_FIELD_MODE, TB_MODE_AM);
  if (place.bank->kind != TB_BANK_EDGES)
    aim (codeplug, place, channel, frequency + tb_band_plan_get_shift (region, frequency));
  return channel;
}

static gboolean
check_offered (const TbRadioModel *model, TbChannel *channel, TbField field, GError **error)
{
  gboolean is_step = tb_field_get_kind (field) == TB_KIND_STEP;
  gboolean is_offered = tb_radio_model_has_choice (model, field, tb_channel_get (channel, field));

  if (field == TB_FIELD_POWER && !is_offered)
    return tb_fail (error, TB_ERROR_BAD_VALUE, _ ("This radio has no such power"));
  if (field == TB_FIELD_MODE && !is_offered)
    return tb_fail (error, TB_ERROR_BAD_VALUE, _ ("This radio has no narrow FM"));
  if (is_step && tb_tuner_doubts_step (model->tuner, tb_channel_get (channel, field)))
    return tb_fail (error, TB_ERROR_BAD_VALUE,
                    _ ("The radio may not have this step, so choose another"));
  return TRUE;
}

static gboolean
lacks_offset (TbChannel *channel)
{
  return tb_channel_uses (channel, TB_FIELD_OFFSET)
         && tb_channel_get (channel, TB_FIELD_OFFSET) <= 0;
}

gboolean
tb_edit_channel (TbCodeplug *codeplug, TbChannel *channel, TbField field, const char *text,
                 GError **error)
{
  gboolean toneless;
  const TbRadioModel *model;
  gboolean has_changed;
  gint64 before;

  g_return_val_if_fail (TB_IS_CODEPLUG (codeplug), FALSE);
  g_return_val_if_fail (TB_IS_CHANNEL (channel), FALSE);
  g_return_val_if_fail (text != NULL, FALSE);

  toneless = tb_channel_is_default (channel, TB_FIELD_TONE_MODE);
  model = tb_codeplug_get_model (codeplug);
  if (tb_field_is_burst (field, text))
    {
      field = TB_FIELD_TONE_MODE;
      text = "off";
    }
  before = tb_channel_get (channel, field);
  if (!tb_channel_parse (channel, field, text, error))
    return FALSE;
  has_changed = tb_channel_get (channel, field) != before;
  if (has_changed && !check_offered (model, channel, field, error))
    return FALSE;
  if (has_changed && !(TB_BIT (field) & (TB_BIT (TB_FIELD_LOCKOUT) | TB_FILE_ONLY_FIELDS)))
    tb_channel_set_as_read (channel, FALSE);

  switch (field)
    {
    case TB_FIELD_FREQUENCY:
    case TB_FIELD_SPLIT:
      tb_channel_fit_steps (channel, model->tuner);
      tb_convert_clear_for_split (channel, model);
      break;
    case TB_FIELD_SHIFT:
      tb_channel_spell_out_shift (channel, model->tuner);
      if (has_changed)
        tb_channel_assign (channel, NULL, TB_BIT (TB_FIELD_SPLIT) | TB_BIT (TB_FIELD_SPLIT_STEP));
      if (lacks_offset (channel))
        tb_channel_set (
            channel, TB_FIELD_OFFSET,
            tb_codeplug_get_band_offset (codeplug, tb_channel_get (channel, TB_FIELD_FREQUENCY)));
      break;
    case TB_FIELD_TONE:
    case TB_FIELD_CTCSS:
    case TB_FIELD_DCS:
      if (toneless)
        tb_channel_set (channel, TB_FIELD_TONE_MODE, TB_TONE_ENCODE << (field - TB_FIELD_TONE));
      break;
    default:
      break;
    }
  return TRUE;
}

static TbChannel *
copy_for_editing (TbCodeplug *codeplug, TbPlace place, GError **error)
{
  TbChannel *channel = tb_codeplug_get_channel (codeplug, place);

  if (channel == NULL)
    tb_fail (error, TB_ERROR_BAD_VALUE, _ ("This slot is empty: type its frequency first"));
  return channel != NULL ? tb_channel_copy (channel) : NULL;
}

gboolean
tb_edit_set_field (TbCodeplug *codeplug, TbPlace place, TbField field, const char *text,
                   TbRegion region, GError **error)
{
  g_autoptr (TbChannel) channel = NULL;
  gint64 frequency;

  g_return_val_if_fail (TB_IS_CODEPLUG (codeplug) && text != NULL, FALSE);

  if (field == TB_FIELD_FREQUENCY && tb_codeplug_get_channel (codeplug, place) == NULL)
    {
      if (!tb_field_parse (field, text, &frequency, error))
        return FALSE;
      channel = tb_edit_new_channel (codeplug, place, frequency, region);
    }
  else
    {
      channel = copy_for_editing (codeplug, place, error);
      if (channel == NULL || !tb_edit_channel (codeplug, channel, field, text, error))
        return FALSE;
    }
  tb_codeplug_set_channel (codeplug, place, channel);
  return TRUE;
}

static gboolean
store_aimed (TbCodeplug *codeplug, TbPlace place, TbChannel *channel, GError **error)
{
  TbFields fields = tb_radio_model_get_fields (tb_codeplug_get_model (codeplug), place.bank);

  if (!tb_channel_is_default (channel, TB_FIELD_SPLIT) && !(fields & TB_BIT (TB_FIELD_SPLIT)))
    return tb_fail (error, TB_ERROR_BAD_VALUE,
                    _ ("An offset goes from 0 to 29.95 MHz, in steps of 50 kHz"));
  tb_convert_clear_for_split (channel, tb_codeplug_get_model (codeplug));
  tb_channel_set_as_read (channel, FALSE);
  tb_codeplug_set_channel (codeplug, place, channel);
  return TRUE;
}

gboolean
tb_edit_set_transmit (TbCodeplug *codeplug, TbPlace place, const char *text, GError **error)
{
  g_autoptr (TbChannel) channel = NULL;
  gint64 transmit;

  g_return_val_if_fail (TB_IS_CODEPLUG (codeplug) && text != NULL, FALSE);

  channel = copy_for_editing (codeplug, place, error);
  if (channel == NULL || !tb_field_parse (TB_FIELD_SPLIT, text, &transmit, error))
    return FALSE;
  if (tb_channel_get (channel, TB_FIELD_REVERSE))
    return tb_fail (error, TB_ERROR_BAD_VALUE,
                    _ ("Reverse swaps this channel’s two frequencies: switch it off first"));
  if (transmit == 0)
    transmit = tb_channel_get (channel, TB_FIELD_FREQUENCY);
  if (transmit == tb_channel_get_transmit (channel))
    return TRUE;

  aim (codeplug, place, channel, transmit);
  return store_aimed (codeplug, place, channel, error);
}

gboolean
tb_edit_set_shift (TbCodeplug *codeplug, TbPlace place, const char *text, GError **error)
{
  g_autoptr (TbChannel) channel = NULL;
  g_autofree char *direction = NULL;
  TbShiftWanted shift;
  gint64 transmit;

  g_return_val_if_fail (TB_IS_CODEPLUG (codeplug) && text != NULL, FALSE);

  channel = copy_for_editing (codeplug, place, error);
  if (channel == NULL || !tb_shorthand_parse_shift (text, &shift, error))
    return FALSE;
  direction = tb_field_format (TB_FIELD_SHIFT, shift.direction, TB_STYLE_FILE);
  transmit = tb_channel_get (channel, TB_FIELD_FREQUENCY)
             + (shift.direction == TB_SHIFT_PLUS ? shift.offset : -shift.offset);
  if (transmit <= 0)
    return tb_fail (error, TB_ERROR_BAD_VALUE,
                    _ ("An offset goes from 0 to 29.95 MHz, in steps of 50 kHz"));

  if (shift.split != 0)
    tb_channel_make_split (channel, get_tuner (codeplug), shift.split);
  else if (shift.offset != 0)
    aim (codeplug, place, channel, transmit);
  else
    {
      tb_channel_assign (channel, NULL, tb_part_get_fields (TB_PART_SPLIT));
      tb_edit_channel (codeplug, channel, TB_FIELD_SHIFT, direction, NULL);
    }
  return store_aimed (codeplug, place, channel, error);
}

gboolean
tb_edit_set_tone (TbCodeplug *codeplug, TbPlace place, const char *text, GError **error)
{
  g_autoptr (TbChannel) channel = NULL;
  TbFields fields;

  g_return_val_if_fail (TB_IS_CODEPLUG (codeplug) && text != NULL, FALSE);

  channel = copy_for_editing (codeplug, place, error);
  fields = tb_radio_model_get_fields (tb_codeplug_get_model (codeplug), place.bank);
  if (channel == NULL || !tb_shorthand_parse_tone (channel, text, error))
    return FALSE;
  if (tb_channel_uses (channel, TB_FIELD_DCS) && !(fields & TB_BIT (TB_FIELD_DCS)))
    return tb_fail (error, TB_ERROR_BAD_VALUE, _ ("This radio has no DCS"));
  if (tb_channel_uses (channel, TB_FIELD_DTSS_CODE) && !(fields & TB_BIT (TB_FIELD_DTSS)))
    return tb_fail (error, TB_ERROR_BAD_VALUE, _ ("This radio has no DTSS"));
  tb_channel_set_as_read (channel, FALSE);
  tb_codeplug_set_channel (codeplug, place, channel);
  return TRUE;
}

gboolean
tb_edit_add (TbCodeplug *codeplug, TbChannel *channel, TbPlace *place, GError **error)
{
  const TbBankSpec *bank;
  g_autoptr (TbChannel) fitted = NULL;

  g_return_val_if_fail (TB_IS_CODEPLUG (codeplug), FALSE);
  g_return_val_if_fail (TB_IS_CHANNEL (channel), FALSE);
  g_return_val_if_fail (place != NULL, FALSE);

  bank = tb_radio_model_get_bank_for (tb_codeplug_get_model (codeplug), TB_BANK_MEMORY,
                                      tb_channel_get (channel, TB_FIELD_FREQUENCY));
  *place = TB_SLOT (bank, tb_bank_find_free (tb_codeplug_get_bank (codeplug, bank), 0));
  if (place->slot >= bank->slots)
    return tb_fail (error, TB_ERROR_NO_ROOM, _ ("Every slot is in use."));
  fitted = tb_convert_channel (codeplug, *place, channel, TB_FIT_TUNING, NULL);
  tb_codeplug_set_channel (codeplug, *place, fitted);
  return TRUE;
}

gboolean
tb_edit_set_setting (TbCodeplug *codeplug, const TbSetting *setting, const char *text,
                     GError **error)
{
  g_autofree char *value = NULL;

  g_return_val_if_fail (TB_IS_CODEPLUG (codeplug) && text != NULL, FALSE);

  value = tb_setting_parse (setting, text, NULL);
  if (*text != '\0' && !tb_check_setting (codeplug, setting, text, error))
    return FALSE;
  tb_codeplug_set_value (codeplug, setting, value);
  return TRUE;
}

static TbChannel *
fit_pasted (TbCodeplug *codeplug, TbPlace place, TbChannel *pasted, TbReport *report)
{
  g_autoptr (TbChannel) channel = tb_channel_copy (pasted);

  if (tb_channel_drop_burst (channel))
    tb_report_add (report, TB_NOTE_ADAPTED, place, TB_BIT (TB_FIELD_TONE_MODE), "%s",
                   tb_burst_get_hint ());
  return tb_convert_channel (codeplug, place, channel, TB_FIT_TUNING | TB_FIT_SURE_STEPS, report);
}

gboolean
tb_edit_paste (TbCodeplug *codeplug, const TbBankSpec *bank, GArray *slots, GPtrArray *channels,
               TbReport *report, GError **error)
{
  g_return_val_if_fail (TB_IS_CODEPLUG (codeplug), FALSE);
  g_return_val_if_fail (slots != NULL, FALSE);
  g_return_val_if_fail (channels != NULL, FALSE);

  if (channels->len > slots->len)
    return tb_fail (error, TB_ERROR_NO_ROOM,
                    _ ("There are %u rows to paste, and room for %u. Select as many rows, or show "
                       "all slots in order and select the first."),
                    channels->len, slots->len);

  for (guint i = 0; i < channels->len; i++)
    {
      TbPlace place = TB_SLOT (bank, SLOT_AT (slots, i));
      g_autoptr (TbChannel) channel = channels->pdata[i] != NULL
                                          ? fit_pasted (codeplug, place, channels->pdata[i], report)
                                          : NULL;

      tb_codeplug_set_channel (codeplug, place, channel);
    }
  return TRUE;
}
