/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/live/tb-tuning-range.h"

#include "model/check/tb-check.h"
#include "model/check/tb-convert.h"
#include "model/tb-error.h"
#include "protocol/tb-setting-commands.h"

#include <glib/gi18n.h>

struct _TbTuningRange
{
  TbRadio *radio;
  char *limits;
  TbCodeplug *codeplug; /* made from those when it is first wanted */
};

TbTuningRange *
tb_tuning_range_new (TbRadio *radio)
{
  TbTuningRange *self;

  g_return_val_if_fail (TB_IS_RADIO (radio), NULL);

  self = g_new0 (TbTuningRange, 1);
  self->radio = radio;
  return self;
}

void
tb_tuning_range_set_limits (TbTuningRange *self, const char *data)
{
  g_return_if_fail (self != NULL);

  g_free (self->limits);
  self->limits = g_strdup (data);
  g_clear_object (&self->codeplug);
}

void
tb_tuning_range_free (TbTuningRange *self)
{
  tb_tuning_range_set_limits (self, NULL);
  g_free (self);
}

TbCodeplug *
tb_tuning_range_dup_codeplug (TbTuningRange *self)
{
  const TbRadioModel *model;
  const TbSetting *setting;
  g_autofree char *value = NULL;

  g_return_val_if_fail (self != NULL, NULL);

  model = tb_radio_get_model (self->radio);
  setting = tb_radio_model_get_setting_for (model, TB_PURPOSE_BAND_LIMITS);
  if (tb_radio_get_contents (self->radio) != NULL)
    return g_object_ref (tb_radio_get_contents (self->radio));
  if (self->codeplug == NULL || tb_codeplug_get_model (self->codeplug) != model)
    {
      g_clear_object (&self->codeplug);
      self->codeplug = tb_codeplug_new (model);
      if (setting != NULL && self->limits != NULL)
        value = tb_setting_parse_reply (setting, self->limits);
      if (value != NULL)
        tb_codeplug_set_value (self->codeplug, setting, value);
    }
  return g_object_ref (self->codeplug);
}

int
tb_tuning_range_find_band (TbTuningRange *self, int side, gint64 frequency)
{
  g_autoptr (TbCodeplug) limits = tb_tuning_range_dup_codeplug (self);

  return tb_codeplug_find_band (limits, side, frequency);
}

TbChannel *
tb_tuning_range_fit (TbTuningRange *self, int side, TbChannel *channel, GError **error)
{
  const TbRadioModel *model = tb_radio_get_model (self->radio);
  g_autoptr (TbCodeplug) limits = tb_tuning_range_dup_codeplug (self);
  g_autoptr (TbChannel) plain = tb_channel_copy_understood (channel);
  g_autoptr (TbChannel) fitted = NULL;
  g_autoptr (GPtrArray) problems = NULL;
  g_autofree char *frequency = tb_channel_describe_field (channel, TB_FIELD_FREQUENCY);
  int band = tb_codeplug_find_band (limits, side, tb_channel_get (channel, TB_FIELD_FREQUENCY));
  TbPlace vfo;

  if (band < 0)
    {
      tb_fail (error, TB_ERROR_BAD_VALUE, _ ("Side %s cannot tune %s."), model->side_names[side],
               frequency);
      return NULL;
    }
  vfo = tb_radio_model_get_vfo (model, (guint) band);
  if (!tb_channel_uses (plain, TB_FIELD_SHIFT) || tb_channel_uses (plain, TB_FIELD_OFFSET))
    tb_channel_set_transmit (plain, model->tuner, tb_channel_get_transmit (plain));
  if (tb_channel_uses (channel, TB_FIELD_OFFSET) && tb_channel_uses (plain, TB_FIELD_SHIFT))
    tb_channel_assign (plain, channel, TB_BIT (TB_FIELD_SHIFT));
  if (!tb_tuner_has_offset (model->tuner, tb_channel_get (plain, TB_FIELD_OFFSET)))
    tb_channel_set (plain, TB_FIELD_OFFSET, model->bands[band].offset);

  fitted = tb_convert_channel (limits, vfo, plain, TB_FIT_TUNING, NULL);
  problems = tb_check_channel (limits, vfo, fitted);
  if (tb_problems_get_first (problems) == NULL)
    return g_steal_pointer (&fitted);
  tb_fail (error, TB_ERROR_BAD_VALUE, "%s", tb_problems_get_first (problems)->message);
  return NULL;
}
