/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/live/tb-display-read.h"

#include <glib/gi18n.h>

#include "protocol/tb-record-commands.h"
#include "radio/live/tb-shown-tuning.h"

static TbSideState *
get_side (const TbAction *action)
{
  return tb_display_get_side (action->display, action->side);
}

static gboolean
may_tell_vfo (const TbAction *action)
{
  return tb_dialect_get (tb_display_get_model (action->display))->tuning_may_be_vfo;
}

static void
on_name (TbJob *job, const TbReply *reply, gpointer action)
{
  TbChannel *tuning = get_side (action)->tuning;

  if (tuning != NULL)
    tb_channel_set_text (tuning, TB_FIELD_NAME, reply->data);
}

static void
on_split (TbJob *job, const TbReply *reply, gpointer data)
{
  const TbAction *action = data;
  const TbRadioModel *model = tb_display_get_model (action->display);
  TbChannel *tuning = get_side (action)->tuning;

  if (tuning != NULL && !tb_record_parse_split (model, tuning, reply->data))
    tb_channel_assign (tuning, NULL, tb_part_get_fields (TB_PART_SPLIT));
}

/* Whether @side can recall the slots of @bank as memories. */
static gboolean
is_recalled_by (const TbBankSpec *bank, int side)
{
  return (bank->kind == TB_BANK_MEMORY || tb_bank_spec_is_beside_memories (bank))
         && (bank->side == TB_EITHER_SIDE || bank->side == side);
}

/* TB_NOWHERE for a VFO. */
static TbPlace
find_recalled (const TbAction *action)
{
  const TbRadioModel *model = tb_display_get_model (action->display);
  const TbSideState *side = get_side (action);
  TbPlace place = TB_SLOT (tb_radio_model_get_bank (model, TB_BANK_CALL, 0), (guint) action->side);

  if (side->source == TB_SOURCE_CALL && place.bank->one_per_band)
    place.slot = tb_frequency_get_main_band (tb_channel_get (side->tuning, TB_FIELD_FREQUENCY));
  if (side->source == TB_SOURCE_CALL)
    return place;
  if (side->source != TB_SOURCE_MEMORY)
    return TB_NOWHERE;
  for (place.bank = model->banks; place.bank < model->banks + model->n_banks; place.bank++)
    {
      gboolean is_in_reach = is_recalled_by (place.bank, action->side);

      if (is_in_reach && tb_bank_spec_parse_label (place.bank, side->memory, &place.slot))
        return place;
    }
  return TB_NOWHERE;
}

/* The tuning that the radio tells has neither a memory's name nor its split. */
static void
read_recalled (TbJob *job, gpointer data)
{
  const TbAction *action = data;
  const TbRadioModel *model = tb_display_get_model (action->display);
  TbChannel *tuning = get_side (action)->tuning;
  TbPlace place = tuning != NULL ? find_recalled (action) : TB_NOWHERE;

  for (TbPart part = TB_PART_SPLIT; tuning != NULL && part <= TB_PART_NAME; part++)
    if (tb_record_has_part (model, place, part))
      tb_job_ask (job, tb_place_query (model, place, part),
                  part == TB_PART_NAME ? on_name : on_split, data);
    else
      tb_channel_assign (tuning, NULL, tb_part_get_fields (part));
}

void
tb_action_read_name_and_split (TbJob *job, TbAction *action)
{
  tb_job_then (job, read_recalled, action);
}

static void
read_memory_number (TbJob *job, gpointer data)
{
  const TbAction *action = data;

  if (get_side (action)->source == TB_SOURCE_MEMORY)
    tb_job_ask_control (job, action->display, TB_CONTROL_MEMORY, action->side);
}

static void
on_tuning (TbJob *job, const TbReply *reply, gpointer data)
{
  const TbAction *action = data;

  if (reply->kind != TB_REPLY_DATA)
    g_clear_object (&get_side (action)->tuning);
  tb_display_take_reply (action->display, reply, action->side);
}

static void
ask_power (TbJob *job, gpointer data)
{
  const TbAction *action = data;
  int index = tb_panel_state_get_power_index (tb_display_get_state (action->display),
                                              tb_display_get_model (action->display), action->side);

  tb_job_ask_control (job, action->display, TB_CONTROL_POWER, index);
}

void
tb_action_follow_band_power (TbJob *job, TbAction *action)
{
  g_return_if_fail (job != NULL);
  g_return_if_fail (action != NULL);

  if (tb_display_get_model (action->display)->power_per_band)
    tb_job_then (job, ask_power, action);
}

void
tb_action_read_tuning (TbJob *job, TbAction *action)
{
  g_return_if_fail (job != NULL);
  g_return_if_fail (action != NULL);

  if (may_tell_vfo (action))
    tb_job_read_shown_tuning (job, action->display, action->side);
  else
    tb_job_ask_control (job, action->display, TB_CONTROL_TUNING, action->side);
}

void
tb_action_read_signal (TbJob *job, TbAction *action)
{
  g_return_if_fail (job != NULL);
  g_return_if_fail (action != NULL);

  tb_job_ask_control (job, action->display, TB_CONTROL_BUSY, action->side);
  tb_job_ask_control (job, action->display, TB_CONTROL_STRENGTH, action->side);
}

void
tb_action_read_side (TbJob *job, TbAction *action)
{
  const TbRadioModel *model;

  g_return_if_fail (job != NULL);
  g_return_if_fail (action != NULL);

  model = tb_display_get_model (action->display);
  if (may_tell_vfo (action))
    tb_action_read_tuning (job, action);
  else
    {
      tb_job_ask (job, tb_control_query (model, TB_CONTROL_TUNING, action->side), on_tuning,
                  action);
      tb_job_then (job, read_memory_number, action);
      tb_action_read_name_and_split (job, action);
    }
  tb_action_follow_band_power (job, action);
  tb_action_read_signal (job, action);
}

static void
read_levels_and_side (TbJob *job, TbDisplay *display, int side)
{
  const TbRadioModel *model = tb_display_get_model (display);
  TbAction part = { .side = side, .display = display };

  tb_job_ask_control (job, display, TB_CONTROL_SOURCE, side);
  if (!model->power_per_band)
    tb_job_ask_control (job, display, TB_CONTROL_POWER, side);
  if (model->max_volume > 0)
    tb_job_ask_control (job, display, TB_CONTROL_VOLUME, side);
  tb_job_ask_control (job, display, TB_CONTROL_SQUELCH, side);
  tb_action_read_side (job, tb_job_keep (job, g_memdup2 (&part, sizeof part), g_free));
}

static void
mark_known (TbJob *job, gpointer display)
{
  tb_display_get_state (display)->known = TRUE;
}

static void
on_limits (TbJob *job, const TbReply *reply, gpointer range)
{
  tb_tuning_range_set_limits (range, reply->kind == TB_REPLY_DATA ? reply->data : NULL);
}

void
tb_action_read_all (TbJob *job, TbAction *action)
{
  TbDisplay *display;
  TbPanelState *state;
  const TbRadioModel *model;
  const TbSetting *limits;

  g_return_if_fail (job != NULL);
  g_return_if_fail (action != NULL);

  display = action->display;
  state = tb_display_get_state (display);
  model = tb_display_get_model (display);
  limits = tb_radio_model_get_setting_for (model, TB_PURPOSE_BAND_LIMITS);
  state->on = state->on || !state->known;
  tb_job_ask_control (job, display, TB_CONTROL_SWITCHED_ON, TB_EITHER_SIDE);
  if (!state->known && limits != NULL)
    tb_job_ask (job, tb_place_query (model, TB_SETTING (limits), TB_PART_BODY), on_limits,
                tb_display_get_range (display));
  if (model->n_sides > 1)
    tb_job_ask_control (job, display, TB_CONTROL_SIDES, TB_EITHER_SIDE);
  for (int side = 0; side < (int) model->n_sides; side++)
    read_levels_and_side (job, display, side);
  tb_job_then (job, mark_known, display);
}

static void
on_dual_band (TbJob *job, const TbReply *reply, gpointer data)
{
  TbAction *action = data;
  g_auto (TbEvent) event =
      tb_event_parse (tb_display_get_model (action->display), reply->line, TB_EITHER_SIDE);

  if (!tb_event_is (&event, TB_CONTROL_DUAL_BAND, FALSE))
    return;
  tb_job_set_control (job, action->display, (TbEvent){ TB_CONTROL_DUAL_BAND, .value = TRUE });
  tb_action_read_all (job, action);
  tb_display_notify (action->display, FALSE,
                     _ ("The radio was showing one band. It now shows both."));
}

static void
show_if_hidden (TbJob *job, gpointer data)
{
  TbAction *action = data;
  const TbRadioModel *model = tb_display_get_model (action->display);

  if (get_side (action)->tuning == NULL)
    tb_job_ask (job, tb_control_query (model, TB_CONTROL_DUAL_BAND, TB_EITHER_SIDE), on_dual_band,
                action);
}

void
tb_action_catch_up (TbJob *job, TbAction *action)
{
  gboolean gets_reports;

  g_return_if_fail (job != NULL && action != NULL);

  gets_reports = tb_display_gets_reports (action->display);
  if (gets_reports && !tb_radio_is_port_shared (tb_display_get_radio (action->display)))
    return;
  tb_job_ask_control (job, action->display, TB_CONTROL_SIDES, TB_EITHER_SIDE);
  tb_job_ask_control (job, action->display, TB_CONTROL_SOURCE, action->side);
  if (!gets_reports)
    tb_action_read_tuning (job, action);
}

void
tb_action_show_side (TbJob *job, TbAction *action)
{
  g_return_if_fail (job != NULL);
  g_return_if_fail (action != NULL);

  tb_action_catch_up (job, action);
  tb_job_then (job, show_if_hidden, action);
}
