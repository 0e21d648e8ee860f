/* SPDX-License-Identifier: GPL-3.0-or-later */

/* One channel, made to suit a radio. */

#include <glib/gi18n.h>

#include "model/check/tb-check.h"
#include "model/check/tb-convert.h"
#include "model/check/tb-diff.h"
#include "model/tb-names.h"
#include "model/tb-shared-offset.h"

#define STEPS (TB_BIT (TB_FIELD_STEP) | TB_BIT (TB_FIELD_SPLIT_STEP))
#define DUPLEX                                                                                     \
  (TB_BIT (TB_FIELD_SHIFT) | TB_BIT (TB_FIELD_OFFSET) | TB_BIT (TB_FIELD_SPLIT)                    \
   | TB_BIT (TB_FIELD_SPLIT_STEP))

gboolean
tb_convert_widen_fm (TbChannel *channel, const TbRadioModel *model)
{
  gboolean can_stay;

  g_return_val_if_fail (TB_IS_CHANNEL (channel) && model != NULL, FALSE);

  can_stay = tb_channel_get (channel, TB_FIELD_MODE) != TB_MODE_NARROW_FM
             || tb_radio_model_has_choice (model, TB_FIELD_MODE, TB_MODE_NARROW_FM);
  if (can_stay)
    return FALSE;
  tb_channel_set (channel, TB_FIELD_MODE, TB_MODE_FM);
  return TRUE;
}

gboolean
tb_convert_clear_for_split (TbChannel *channel, const TbRadioModel *model)
{
  g_return_val_if_fail (TB_IS_CHANNEL (channel) && model != NULL, FALSE);

  if (!tb_check_split_needs_clearing (model, channel))
    return FALSE;
  tb_channel_assign (channel, NULL, TB_BIT (TB_FIELD_SHIFT) | TB_BIT (TB_FIELD_OFFSET));
  return TRUE;
}

static void
fit_shift (TbChannel *channel, TbPlace place, const TbRadioModel *model, TbReport *report)
{
  if (tb_channel_spell_out_shift (channel, model->tuner))
    tb_report_add (report, TB_NOTE_ADAPTED, place, DUPLEX,
                   _ ("The −7.6 MHz shift becomes minus, with an offset of 7.6 MHz"));
}

static void
replace_doubtful_step (TbChannel *channel, TbField frequency, TbField step, const TbTuner *tuner)
{
  gint64 sure = tb_tuner_choose_step (tuner, tb_channel_get (channel, frequency));

  if (sure != 0 && tb_tuner_doubts_step (tuner, tb_channel_get (channel, step)))
    tb_channel_set (channel, step, sure);
}

static void
replace_doubtful_steps (TbChannel *channel, TbPlace place, const TbTuner *tuner, TbReport *report)
{
  g_autoptr (TbChannel) original = tb_channel_copy (channel);
  g_autofree char *change = NULL;
  TbFields changed;

  replace_doubtful_step (channel, TB_FIELD_FREQUENCY, TB_FIELD_STEP, tuner);
  replace_doubtful_step (channel, TB_FIELD_SPLIT, TB_FIELD_SPLIT_STEP, tuner);
  changed = tb_channel_compare (original, channel);
  if (changed == 0)
    return;
  change = tb_diff_describe_fields (original, channel, changed);
  tb_report_add (report, TB_NOTE_ADAPTED, place, changed,
                 _ ("%s, since the radio may not have that step"), change);
}

static void
fit_mode (TbChannel *channel, TbPlace place, const TbRadioModel *model, TbReport *report)
{
  if (tb_convert_widen_fm (channel, model))
    tb_report_add (report, TB_NOTE_LOST, place, TB_BIT (TB_FIELD_MODE),
                   _ ("These radios have no narrow FM, so it becomes FM"));
}

static void
drop_foreign_fields (TbChannel *channel, TbPlace place, TbFields kept, TbReport *report)
{
  g_autoptr (TbChannel) original = tb_channel_copy (channel);

  for (TbField field = 0; field < TB_N_FIELDS; field++)
    {
      gboolean used = tb_channel_uses (original, field);
      gboolean is_am = field == TB_FIELD_MODE;
      g_autofree char *value = NULL;
      gboolean loses_nothing =
          kept & TB_BIT (field)
          || (tb_channel_is_default (original, field) && !(field == TB_FIELD_DCS && used));

      if (loses_nothing)
        continue;
      value = is_am ? g_strdup (_ ("On")) : tb_channel_describe_field (original, field);
      tb_report_add (report, used ? TB_NOTE_LOST : TB_NOTE_ADAPTED, place, TB_BIT (field),
                     _ ("%s (%s) is dropped: the radio has no such setting here"),
                     is_am ? "AM" : tb_field_get_label (field), value);
    }
  tb_channel_assign (channel, NULL, TB_ALL_FIELDS & ~kept);
  if (!(kept & TB_BIT (TB_FIELD_DCS)))
    tb_channel_set (channel, TB_FIELD_TONE_MODE,
                    tb_channel_get (channel, TB_FIELD_TONE_MODE) & ~TB_TONE_DCS);
}

static void
fit_power (TbChannel *channel, TbPlace place, const TbRadioModel *model, TbReport *report)
{
  g_autoptr (TbChannel) original = tb_channel_copy (channel);
  g_autofree char *change = NULL;

  tb_channel_set (
      channel, TB_FIELD_POWER,
      tb_radio_model_fit_power (model, (TbPower) tb_channel_get (channel, TB_FIELD_POWER)));
  if (tb_channel_compare (original, channel) == 0)
    return;
  change = tb_diff_describe_fields (original, channel, TB_BIT (TB_FIELD_POWER));
  tb_report_add (report, TB_NOTE_LOST, place, TB_BIT (TB_FIELD_POWER), "%s", change);
}

static void
fit_steps (TbChannel *channel, TbPlace place, const TbRadioModel *model, TbReport *report)
{
  g_autoptr (TbChannel) original = tb_channel_copy (channel);
  g_autofree char *change = NULL;
  TbFields changed;

  tb_channel_fit_steps (channel, model->tuner);
  changed = tb_channel_compare (original, channel) & STEPS;
  if (changed == 0)
    return;
  change = tb_diff_describe_fields (original, channel, changed);
  tb_report_add (report, TB_NOTE_ADAPTED, place, changed, _ ("%s, to fit the frequency"), change);
}

static void
fit_duplex (TbCodeplug *codeplug, TbPlace place, TbChannel *channel, TbReport *report)
{
  const TbRadioModel *model = tb_codeplug_get_model (codeplug);
  gint64 transmit = tb_channel_get_transmit (channel);
  gint64 band_offset =
      tb_codeplug_get_band_offset (codeplug, tb_channel_get (channel, TB_FIELD_FREQUENCY));
  gboolean is_odd_offset;
  gint64 offset;

  if (place.bank->kind == TB_BANK_VFO)
    return;

  if (tb_convert_clear_for_split (channel, model))
    tb_report_add (report, TB_NOTE_ADAPTED, place, DUPLEX,
                   _ ("The split’s unused shift and offset are cleared, as the radio requires"));
  if (tb_check_needs_split (codeplug, place, channel))
    {
      if (tb_radio_model_get_fields (model, place.bank) & TB_BIT (TB_FIELD_SPLIT) && transmit > 0)
        {
          g_autofree char *text = tb_field_format (TB_FIELD_SPLIT, transmit, TB_STYLE_DISPLAY);

          tb_channel_make_split (channel, model->tuner, transmit);
          tb_convert_clear_for_split (channel, model);
          tb_report_add (report, TB_NOTE_ADAPTED, place, DUPLEX,
                         _ ("Made a split, to keep transmitting on %s MHz"), text);
        }
      else if (place.bank->kind == TB_BANK_EDGES && tb_bank_borrows_offset (model, place.bank))
        {
          tb_channel_set (channel, TB_FIELD_OFFSET, band_offset);
          tb_report_add (report, TB_NOTE_LOST, place, DUPLEX,
                         _ ("A scan edge takes the offset of its band"));
        }
    }

  offset = tb_channel_get (channel, TB_FIELD_OFFSET);
  is_odd_offset = offset != TB_OFFSET_UNKNOWN && !tb_tuner_has_offset (model->tuner, offset);
  if (is_odd_offset && !tb_channel_uses (channel, TB_FIELD_OFFSET))
    tb_channel_set (channel, TB_FIELD_OFFSET, band_offset);
}

static gboolean
is_unused_and_lacking (TbChannel *channel, const TbRadioModel *model, TbField field)
{
  return !tb_channel_uses (channel, field)
         && !tb_radio_model_has_choice (model, field, tb_channel_get (channel, field));
}

static void
fit_unused_tones (TbChannel *channel, TbPlace place, const TbRadioModel *model, TbReport *report)
{
  for (TbField field = TB_FIELD_TONE; field <= TB_FIELD_DCS; field++)
    if (is_unused_and_lacking (channel, model, field))
      {
        tb_channel_assign (channel, NULL, TB_BIT (field));
        tb_report_add (report, TB_NOTE_ADAPTED, place, TB_BIT (field),
                       _ ("%s is switched off, and reset to a value that the radio has"),
                       tb_field_get_label (field));
      }
}

static void
fit_name (TbChannel *channel, TbPlace place, const TbRadioModel *model, TbReport *report)
{
  const char *name = tb_channel_get_text (channel, TB_FIELD_NAME);
  g_autofree char *fitted = tb_name_fit (name, model);

  if (g_str_equal (name, fitted) || tb_channel_get_raw (channel, TB_PART_NAME) != NULL)
    return;
  tb_report_add (report, TB_NOTE_LOST, place, TB_BIT (TB_FIELD_NAME),
                 _ ("The name “%s” becomes “%s”"), name, fitted);
  tb_channel_set_text (channel, TB_FIELD_NAME, fitted);
}

static gboolean
uses_band_offset (const TbRadioModel *model, TbPlace place, TbChannel *channel)
{
  return tb_bank_borrows_offset (model, place.bank) && tb_channel_uses (channel, TB_FIELD_OFFSET);
}

TbChannel *
tb_convert_channel (TbCodeplug *codeplug, TbPlace place, TbChannel *channel, TbFit fit,
                    TbReport *report)
{
  const TbRadioModel *model;
  TbChannel *fitted;

  g_return_val_if_fail (TB_IS_CODEPLUG (codeplug) && TB_IS_CHANNEL (channel), NULL);

  model = tb_codeplug_get_model (codeplug);
  fitted = tb_channel_copy (channel);
  fit_mode (fitted, place, model, report);
  drop_foreign_fields (fitted, place, tb_radio_model_get_fields (model, place.bank), report);
  if (tb_radio_model_is_list (model))
    return fitted;
  fit_power (fitted, place, model, report);
  fit_shift (fitted, place, model, report);
  if (fit & TB_FIT_SURE_STEPS)
    replace_doubtful_steps (fitted, place, model->tuner, report);

  if (fit & TB_FIT_TUNING && !tb_channel_is_as_read (channel))
    {
      fit_steps (fitted, place, model, report);
      fit_duplex (codeplug, place, fitted, report);
      fit_unused_tones (fitted, place, model, report);
    }
  /* Even what goes back as it came must not move with its band's offset. */
  else if (fit & TB_FIT_TUNING && uses_band_offset (model, place, channel))
    fit_duplex (codeplug, place, fitted, report);
  if (fit & TB_FIT_NAME && place.slot < place.bank->radio_slots)
    fit_name (fitted, place, model, report);
  return fitted;
}

TbChannel *
tb_convert_channel_to_radio (TbCodeplug *codeplug, TbPlace place, TbChannel *channel,
                             TbReport *report)
{
  TbChannel *fitted;
  gboolean shows_band_offset;

  g_return_val_if_fail (TB_IS_CODEPLUG (codeplug) && TB_IS_CHANNEL (channel), NULL);

  fitted = tb_convert_channel (codeplug, place, channel, TB_FIT_ALL, report);
  tb_channel_assign (fitted, NULL, TB_ALL_FIELDS & ~place.bank->fields);
  if (!tb_channel_uses (fitted, TB_FIELD_SPLIT_STEP))
    tb_channel_assign (fitted, NULL, TB_BIT (TB_FIELD_SPLIT_STEP));
  shows_band_offset = tb_bank_borrows_offset (tb_codeplug_get_model (codeplug), place.bank)
                      && !tb_channel_uses (fitted, TB_FIELD_OFFSET);
  if (shows_band_offset)
    tb_channel_set (
        fitted, TB_FIELD_OFFSET,
        tb_codeplug_get_band_offset (codeplug, tb_channel_get (fitted, TB_FIELD_FREQUENCY)));
  return fitted;
}

gboolean
tb_radio_holds (TbCodeplug *radio, TbCodeplug *document, TbPlace place)
{
  TbChannel *wanted;
  g_autoptr (TbChannel) fitted = NULL;

  g_return_val_if_fail (TB_IS_CODEPLUG (radio) && TB_IS_CODEPLUG (document), FALSE);

  wanted = tb_codeplug_get_channel (document, place);
  if (tb_codeplug_same_at (radio, document, place, TB_SAME_IN_RADIO))
    return TRUE;
  fitted = wanted != NULL ? tb_convert_channel_to_radio (radio, place, wanted, NULL) : NULL;
  return tb_channel_find_differences (tb_codeplug_get_model (radio), place.bank,
                                      tb_codeplug_get_channel (radio, place), fitted,
                                      TB_SAME_IN_RADIO)
         == 0;
}

/* The radio's channel, with the document's long name and comment. */
static void
keep_channel_extras (TbCodeplug *result, TbCodeplug *document, TbPlace place)
{
  TbChannel *held = tb_codeplug_get_channel (result, place);
  g_autoptr (TbChannel) channel = tb_channel_copy (tb_codeplug_get_channel (document, place));

  tb_channel_set_as_read (channel, held != NULL && tb_channel_is_as_read (held));
  tb_codeplug_adjust_channel (result, place, channel);
}

static gboolean
keeps_its_extras (TbCodeplug *result, TbCodeplug *radio, TbCodeplug *document, TbPlace at)
{
  return at.slot >= tb_codeplug_get_radio_slots (result, at.bank)
         || tb_radio_holds (radio, document, at);
}

TbCodeplug *
tb_keep_extras (TbCodeplug *radio, TbCodeplug *document)
{
  const TbRadioModel *model = tb_codeplug_get_model (radio);
  const GPtrArray *settings = tb_radio_model_get_settings (model);
  TbCodeplug *result = tb_codeplug_copy (radio);

  if (model != tb_codeplug_get_model (document))
    return result;

  for (guint i = 0; i < settings->len; i++)
    {
      const TbSetting *setting = settings->pdata[i];

      if (setting->command == NULL && tb_codeplug_get_value (result, setting) == NULL)
        tb_codeplug_assign_place (result, document, TB_SETTING (setting));
    }

  /* A ratio that the radio's own channels contradict is wrong. */
  for (TbPlace at = TB_NOWHERE; tb_codeplug_next (radio, &at);)
    if (at.slot >= tb_codeplug_get_radio_slots (result, at.bank))
      tb_codeplug_set_ratio (result, NULL);

  for (TbPlace at = TB_NOWHERE; tb_codeplug_next (document, &at);)
    if (keeps_its_extras (result, radio, document, at))
      keep_channel_extras (result, document, at);
  return result;
}
