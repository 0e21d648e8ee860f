/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The controls that change what a side is tuned to. */

#include "radio/live/tb-panel-private.h"

#include "model/check/tb-convert.h"
#include "model/edit/tb-edit.h"
#include "model/tb-error.h"
#include "model/tb-shared-offset.h"
#include "radio/live/tb-display-read.h"
#include "radio/live/tb-tuning-steps.h"

#include <glib/gi18n.h>

#define MAX_WAITING_STEPS 20

static TbTuningRange *
get_range (TbPanel *self)
{
  return tb_display_get_range (tb_panel_get_display (self));
}

gboolean
tb_panel_covers (TbPanel *self, int side, gint64 frequency)
{
  return tb_tuning_range_find_band (get_range (self), side, frequency) >= 0;
}

int
tb_panel_find_side (TbPanel *self, gint64 frequency, int preferred)
{
  gboolean stays_on_band;
  gboolean only_other_is_there;

  g_return_val_if_fail (TB_IS_PANEL (self), -1);

  stays_on_band = tb_radio_get_model (tb_panel_get_radio (self))->vfo_per_side;
  only_other_is_there = !tb_panel_is_on_band (self, preferred, frequency)
                        && tb_panel_is_on_band (self, !preferred, frequency);
  if (stays_on_band && only_other_is_there)
    return !preferred;
  if (tb_panel_covers (self, preferred, frequency))
    return preferred;
  return tb_panel_covers (self, !preferred, frequency) ? !preferred : -1;
}

static void
tune_and_listen (TbJob *job, TbAction *action)
{
  tb_action_tune (job, action);
  tb_action_follow_band_power (job, action);
  tb_action_read_signal (job, action);
}

gboolean
tb_panel_can_tune (TbPanel *self, int side, TbChannel *channel, GError **error)
{
  g_autoptr (TbChannel) fitted = NULL;

  g_return_val_if_fail (TB_IS_PANEL (self), FALSE);

  fitted = tb_tuning_range_fit (get_range (self), side, channel, error);
  return fitted != NULL;
}

gboolean
tb_panel_tune (TbPanel *self, int side, TbChannel *channel, gboolean lasting, GError **error)
{
  g_autoptr (TbChannel) fitted = NULL;

  g_return_val_if_fail (TB_IS_PANEL (self), FALSE);

  fitted = tb_tuning_range_fit (get_range (self), side, channel, error);
  if (fitted == NULL)
    return FALSE;
  if (tb_channel_get_transmit (fitted) != tb_channel_get_transmit (channel))
    tb_display_notify (
        tb_panel_get_display (self), FALSE,
        _ ("A VFO cannot transmit on this channel’s split, so it is tuned as simplex."));
  if (tb_channel_uses (channel, TB_FIELD_DCS) && !tb_channel_uses (fitted, TB_FIELD_DCS))
    tb_display_notify (tb_panel_get_display (self), FALSE, _ ("This radio has no DCS"));
  tb_panel_queue (
      self,
      (TbAction){ .run = tune_and_listen, .side = side, .channel = fitted, .lasting = lasting });
  return TRUE;
}

/* A radio may take a tuning without repeating what it was given. */
static void
ask_unless_shown (TbJob *job, gpointer data)
{
  const TbAction *action = data;
  TbChannel *tuning = tb_display_get_side (action->display, action->side)->tuning;

  if (tuning == NULL || tb_channel_compare (tuning, action->channel) != 0)
    tb_action_read_tuning (job, data);
}

static void
tune_quickly (TbJob *job, TbAction *action)
{
  tb_action_tune (job, action);
  tb_job_then (job, ask_unless_shown, action);
  tb_action_follow_band_power (job, action);
}

gboolean
tb_panel_retune (TbPanel *self, int side, TbChannel *channel)
{
  g_autoptr (TbChannel) fitted = NULL;

  g_return_val_if_fail (TB_IS_PANEL (self), FALSE);

  fitted = tb_tuning_range_fit (get_range (self), side, channel, NULL);
  if (fitted != NULL)
    tb_panel_queue (self, (TbAction){ .run = tune_quickly, .side = side, .channel = fitted });
  return fitted != NULL;
}

gboolean
tb_panel_is_on_band (TbPanel *self, int side, gint64 frequency)
{
  return tb_display_is_on_band (tb_panel_get_display (self), side, frequency);
}

/* What @side will be tuned to once the actions before this one have run. */
static TbChannel *
get_next_tuning (TbPanel *self, int side)
{
  const TbAction *action =
      tb_action_queue_find (tb_panel_get_actions (self), tune_and_listen, side);

  return action != NULL ? action->channel : tb_panel_get_state (self)->sides[side].tuning;
}

gboolean
tb_panel_edit (TbPanel *self, int side, TbField field, const char *text, GError **error)
{
  g_autoptr (TbCodeplug) limits = NULL;
  g_autoptr (TbChannel) channel = NULL;
  gint64 step;
  gboolean is_bad_offset;

  g_return_val_if_fail (TB_IS_PANEL (self), FALSE);

  limits = tb_tuning_range_dup_codeplug (get_range (self));
  channel = get_next_tuning (self, side) != NULL ? tb_channel_copy (get_next_tuning (self, side))
                                                 : tb_channel_new ();
  if (field == TB_FIELD_FREQUENCY)
    tb_channel_assign (channel, NULL, tb_part_get_fields (TB_PART_SPLIT));
  if (!tb_edit_channel (limits, channel, field, text, error))
    return FALSE;
  if (tb_field_is_burst (field, text))
    tb_display_notify (tb_panel_get_display (self), FALSE, tb_burst_get_hint ());
  is_bad_offset = field == TB_FIELD_OFFSET
                  && !tb_tuner_has_offset (tb_codeplug_get_model (limits)->tuner,
                                           tb_channel_get (channel, field));
  if (is_bad_offset)
    return tb_fail (error, TB_ERROR_BAD_VALUE,
                    _ ("An offset goes from 0 to 29.95 MHz, in steps of 50 kHz"));
  /* As on the radio, a new step pulls the frequency onto its grid. */
  step = tb_channel_get (channel, TB_FIELD_STEP);
  if (field == TB_FIELD_STEP)
    tb_channel_set (channel, TB_FIELD_FREQUENCY,
                    tb_channel_get (channel, TB_FIELD_FREQUENCY) / step * step);
  return tb_panel_tune (self, side, channel, field == TB_FIELD_OFFSET, error);
}

static gboolean
can_recall (TbRadio *radio, TbCodeplug *codeplug, TbPlace place)
{
  TbCodeplug *contents = tb_radio_get_contents (radio);
  gboolean is_comparable =
      contents != NULL && tb_codeplug_get_model (codeplug) == tb_radio_get_model (radio);

  return place.bank->kind == TB_BANK_MEMORY && is_comparable
         && tb_radio_holds (contents, codeplug, place);
}

gboolean
tb_panel_tune_to (TbPanel *self, TbCodeplug *codeplug, TbPlace place, GError **error)
{
  TbChannel *channel;
  int side;
  g_autofree char *label = NULL;

  g_return_val_if_fail (TB_IS_PANEL (self), FALSE);
  g_return_val_if_fail (TB_IS_CODEPLUG (codeplug), FALSE);

  channel = tb_codeplug_get_channel (codeplug, place);
  side = tb_panel_find_side (self, tb_channel_get (channel, TB_FIELD_FREQUENCY),
                             tb_panel_get_state (self)->control);
  label = tb_bank_spec_dup_label (place.bank, place.slot);
  if (side < 0)
    side = tb_panel_get_state (self)->control;
  if (can_recall (tb_panel_get_radio (self), codeplug, place))
    tb_panel_recall (self, side, label);
  else if (!tb_panel_tune (self, side, channel, FALSE, error))
    return FALSE;
  tb_panel_set_power (
      self, side,
      tb_radio_model_fit_power (tb_radio_get_model (tb_panel_get_radio (self)),
                                (TbPower) tb_channel_get (channel, TB_FIELD_POWER)));
  return TRUE;
}

void
tb_panel_step (TbPanel *self, int side, int steps)
{
  const TbAction *last;

  g_return_if_fail (TB_IS_PANEL (self));

  last = tb_action_queue_get_last_waiting (tb_panel_get_actions (self));
  if (last != NULL && last->run == tb_action_turn_dial && last->side == side)
    steps += last->steps;
  tb_panel_queue (self,
                  (TbAction){ .run = tb_action_turn_dial,
                              .side = side,
                              .steps = CLAMP (steps, -MAX_WAITING_STEPS, MAX_WAITING_STEPS) });
}

void
tb_panel_set_source (TbPanel *self, int side, TbSource source)
{
  tb_panel_queue (self,
                  (TbAction){ .run = tb_action_change_source, .side = side, .source = source });
}

void
tb_panel_recall (TbPanel *self, int side, const char *memory)
{
  TbAction action = { .run = tb_action_change_source, .side = side, .source = TB_SOURCE_MEMORY };

  g_strlcpy (action.memory, g_str_is_ascii (memory) ? memory : "", sizeof action.memory);
  tb_panel_queue (self, action);
}

void
tb_panel_recall_as (TbPanel *self, int side, const TbSideState *earlier)
{
  g_return_if_fail (TB_IS_PANEL (self));
  g_return_if_fail (earlier != NULL);

  if (earlier->source == TB_SOURCE_MEMORY)
    tb_panel_recall (self, side, earlier->memory);
  else
    tb_panel_set_source (self, side, earlier->source);
}

void
tb_panel_set_band (TbPanel *self, int side, guint band)
{
  tb_panel_queue (self, (TbAction){ .run = tb_action_change_band, .side = side, .band = band });
}
