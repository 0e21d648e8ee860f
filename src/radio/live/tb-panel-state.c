/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/live/tb-panel-state.h"

#include <glib/gi18n.h>

#define MEMORY_FIELDS                                                                              \
  (TB_BIT (TB_FIELD_NAME) | TB_BIT (TB_FIELD_SPLIT) | TB_BIT (TB_FIELD_SPLIT_STEP))

char *
tb_side_state_dup_source (const TbSideState *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  if (self->source == TB_SOURCE_MEMORY)
    return g_strjoin (" ", _ ("Memory"), self->memory, NULL);
  if (self->source == TB_SOURCE_WEATHER)
    return g_strdup (_ ("Weather channel"));
  return g_strdup (self->source == TB_SOURCE_CALL ? _ ("Call channel") : "VFO");
}

int
tb_panel_state_get_power_index (const TbPanelState *self, const TbRadioModel *model, int side)
{
  TbChannel *tuning;

  g_return_val_if_fail (self != NULL, -1);

  tuning = self->sides[side].tuning;
  return tb_radio_model_get_power_index (
      model, side, tuning != NULL ? tb_channel_get (tuning, TB_FIELD_FREQUENCY) : 0);
}

static void
take_tuning (TbSideState *side, const TbRadioModel *model, TbChannel *told)
{
  TbChannel *tuning = tb_channel_copy (told);
  gboolean stays = side->tuning != NULL
                   && !(tb_channel_compare (tuning, side->tuning) & TB_BIT (TB_FIELD_FREQUENCY));
  /* A radio that must be asked tells its tuning over and over, and the whole of it. */
  gboolean is_report = tb_control_exists (model, TB_CONTROL_REPORTS);

  if (is_report && stays && side->source != TB_SOURCE_VFO)
    tb_channel_assign (tuning, side->tuning, MEMORY_FIELDS);
  g_clear_object (&side->tuning);
  side->tuning = tuning;
  /* The radio does not say that a signal has gone when it is tuned away from it. */
  if (is_report || !stays)
    {
      side->busy = FALSE;
      side->strength = 0;
    }
}

static void
take_volume (TbSideState *side, guint volume)
{
  side->muted = side->muted && volume == 0;
  if (!side->muted)
    side->volume = volume;
}

static void
take_power (TbPanelState *self, const TbRadioModel *model, int index, TbPower power)
{
  for (int side = 0; side < (int) model->n_sides; side++)
    if (tb_panel_state_get_power_index (self, model, side) == index)
      self->sides[side].power = power;
}

void
tb_panel_state_apply (TbPanelState *self, const TbRadioModel *model, const TbEvent *event)
{
  TbSideState *side;

  g_return_if_fail (self != NULL && model != NULL && event != NULL);

  side = &self->sides[MAX (event->side, 0)];
  switch (event->garbled ? TB_CONTROL_NONE : event->control)
    {
    case TB_CONTROL_TUNING:
      take_tuning (side, model, event->tuning);
      break;
    case TB_CONTROL_MEMORY:
      g_strlcpy (side->memory, event->memory, sizeof side->memory);
      break;
    case TB_CONTROL_SOURCE:
      side->source = (TbSource) event->value;
      break;
    case TB_CONTROL_POWER:
      take_power (self, model, event->side, (TbPower) event->value);
      break;
    case TB_CONTROL_VOLUME:
      take_volume (side, (guint) event->value);
      break;
    case TB_CONTROL_SQUELCH:
      side->squelch = (guint) event->value;
      break;
    case TB_CONTROL_BUSY:
      side->busy = event->value != 0;
      break;
    case TB_CONTROL_STRENGTH:
      side->strength = MIN ((guint) event->value, model->max_strength);
      break;
    case TB_CONTROL_SIDES:
      self->control = event->side;
      self->ptt = event->value;
      break;
    case TB_CONTROL_SWITCHED_ON:
      self->on = event->value;
      break;
    case TB_CONTROL_TRANSMITTING:
      self->transmitting = event->value;
      break;
    default:
      break;
    }
}

void
tb_panel_state_clear (TbPanelState *self)
{
  g_return_if_fail (self != NULL);

  for (int side = 0; side < TB_MAX_SIDES; side++)
    g_clear_object (&self->sides[side].tuning);
  *self = (TbPanelState){ 0 };
}
