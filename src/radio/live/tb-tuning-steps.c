/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/live/tb-tuning-steps.h"

#include <glib/gi18n.h>

#include "model/tb-error.h"
#include "model/tb-shared-offset.h"
#include "protocol/dialects/tb-common-commands.h"
#include "radio/live/tb-display-read.h"
#include "radio/live/tb-offset-loan.h"

static const TbRadioModel *
get_model (const TbAction *action)
{
  return tb_display_get_model (action->display);
}

static TbSideState *
get_side (const TbAction *action)
{
  return tb_display_get_side (action->display, action->side);
}

static TbLoans *
get_loans (const TbAction *action)
{
  return tb_radio_get_loans (tb_display_get_radio (action->display));
}

static gint64
get_wanted_frequency (const TbAction *action)
{
  return tb_channel_get (action->channel, TB_FIELD_FREQUENCY);
}

/* Control */

static void
return_control (const GError *error, gpointer data)
{
  const TbAction *action = data;
  TbPanelState *state = tb_display_get_state (action->display);

  state->control = !action->side;
  if (!get_model (action)->has_separate_ptt)
    state->ptt = state->control;
  tb_display_send (action->display, (TbEvent){ TB_CONTROL_SIDES, state->control, state->ptt }, 0);
}

/* Runs @steps with the action's side in control, which the commands that name no side need. */
static void
with_control (TbJob *job, TbAction *action, TbStepFunc steps)
{
  const TbPanelState *state = tb_display_get_state (action->display);

  if (state->control != action->side)
    {
      tb_job_set_control (job, action->display,
                          (TbEvent){ TB_CONTROL_SIDES, action->side, state->ptt });
      tb_job_finally (job, return_control, action);
    }
  tb_job_then (job, steps, action);
}

/* The shared offset */

static void
fail_if_owed (TbJob *job, gpointer data)
{
  const TbAction *action = data;

  if (tb_loans_get_owed (get_loans (action), action->side) != TB_OFFSET_UNKNOWN)
    tb_job_fail (job, g_error_new_literal (
                          TB_ERROR, TB_ERROR_REFUSED,
                          _ ("Memories are not recalled until they have their own offset back.")));
}

void
tb_action_give_back_offset (TbJob *job, TbAction *action)
{
  g_return_if_fail (job != NULL);
  g_return_if_fail (action != NULL);

  tb_job_return_offset (job, get_loans (action), action->side);
  tb_job_then (job, fail_if_owed, action);
}

static void
keep_offset (TbJob *job, gpointer data)
{
  const TbAction *action = data;
  g_autofree char *offset = tb_channel_describe_field (action->channel, TB_FIELD_OFFSET);
  g_autofree char *text = g_strdup_printf (
      _ ("This radio has one offset for the whole band: all its %s memories now shift by %s."),
      get_model (action)->side_names[action->side], offset);

  tb_loans_forgive (get_loans (action), action->side);
  tb_display_notify (action->display, FALSE, text);
}

static void
send_tuning (TbJob *job, TbAction *action, TbChannel *channel)
{
  tb_job_set_control (job, action->display,
                      (TbEvent){ TB_CONTROL_TUNING, action->side, .tuning = channel });
}

static void
send_tuning_with_shared_offset (TbJob *job, TbAction *action)
{
  TbLoans *loans = get_loans (action);
  TbChannel *vfo = get_side (action)->tuning;
  g_autoptr (TbChannel) channel = tb_channel_copy (action->channel);
  gint64 own = tb_loans_get_owed (loans, action->side);
  gboolean lasting = action->lasting;
  gboolean is_new;

  if (own == TB_OFFSET_UNKNOWN && vfo != NULL)
    own = tb_channel_get (vfo, TB_FIELD_OFFSET);
  if (own != TB_OFFSET_UNKNOWN && !lasting && !tb_channel_uses (channel, TB_FIELD_OFFSET))
    tb_channel_set (channel, TB_FIELD_OFFSET, own);
  is_new = own != tb_channel_get (channel, TB_FIELD_OFFSET);
  lasting |= own == TB_OFFSET_UNKNOWN;

  if (is_new && !lasting)
    tb_job_borrow_offset (job, loans, action->side, own, channel);
  send_tuning (job, action, channel);
  if (!is_new)
    tb_job_return_offset (job, loans, action->side);
  else if (lasting)
    tb_job_then (job, keep_offset, action);
}

static void
write_vfo (TbJob *job, TbAction *action)
{
  if (tb_radio_model_shares_offset (get_model (action)))
    send_tuning_with_shared_offset (job, action);
  else
    send_tuning (job, action, action->channel);
}

/* Bands */

static gboolean
have_same_limits (const TbBand *a, const TbBand *b)
{
  return a->low == b->low && a->high == b->high;
}

/* Another VFO with the very same limits, or @band if there is none. */
static int
find_twin (const TbRadioModel *model, int band)
{
  for (int i = 0; i < (int) model->n_bands; i++)
    if (i != band && have_same_limits (&model->bands[i], &model->bands[band]))
      return i;
  return band;
}

static TbEvent
make_band_choice (const TbAction *action, int band)
{
  return (TbEvent){ TB_CONTROL_BAND, .value = (int) get_model (action)->bands[band].selector };
}

/* Nobody is sure which of two twin VFOs is on which side. */
static void
on_band_chosen (TbJob *job, const TbReply *reply, gpointer data)
{
  const TbAction *action = data;
  int twin = find_twin (get_model (action), (int) action->band);

  if (reply->kind != TB_REPLY_DATA)
    tb_job_set_control (job, action->display, make_band_choice (action, twin));
}

static void
select_band (TbJob *job, TbAction *action)
{
  TbEvent choice = make_band_choice (action, (int) action->band);

  tb_job_ask (job, tb_control_change (get_model (action), &choice), on_band_chosen, action);
}

static void
choose_band_and_write (TbJob *job, gpointer data)
{
  TbAction *action = data;

  action->band = (guint) tb_tuning_range_find_band (tb_display_get_range (action->display),
                                                    action->side, get_wanted_frequency (action));
  select_band (job, action);
  write_vfo (job, action);
}

/* The actions */

static void
set_source (TbJob *job, const TbAction *action, TbSource source)
{
  const TbPanelState *state = tb_display_get_state (action->display);

  tb_job_set_control (job, action->display,
                      (TbEvent){ TB_CONTROL_SOURCE, action->side, (int) source });
  if (tb_dialect_get (get_model (action))->source_takes_control)
    tb_job_set_control (job, action->display,
                        (TbEvent){ TB_CONTROL_SIDES, state->control, state->ptt });
}

static void
enter_vfo_mode (TbJob *job, gpointer data)
{
  TbAction *action = data;

  action->found_on = get_side (action)->source;
  if (action->found_on == TB_SOURCE_VFO)
    return;
  set_source (job, action, TB_SOURCE_VFO);
  tb_action_read_tuning (job, action);
}

static void
fail_for_band (TbJob *job, gpointer data)
{
  const TbAction *action = data;
  g_autofree char *frequency = tb_channel_describe_field (action->channel, TB_FIELD_FREQUENCY);

  tb_job_fail (job, g_error_new (TB_ERROR, TB_ERROR_REFUSED,
                                 _ ("Side %s is on another band than %s, and no command can change "
                                    "that. Choose the band on the radio, or recall a memory."),
                                 get_model (action)->side_names[action->side], frequency));
}

/* Only VFO mode shows which band the VFO is on. */
static void
go_back_and_fail (TbJob *job, TbAction *action)
{
  if (action->found_on != TB_SOURCE_VFO)
    {
      set_source (job, action, action->found_on);
      tb_action_read_tuning (job, action);
    }
  tb_job_then (job, fail_for_band, action);
}

static void
tune_vfo (TbJob *job, gpointer data)
{
  TbAction *action = data;
  const TbRadioModel *model = get_model (action);
  gboolean is_on_band =
      tb_display_is_on_band (action->display, action->side, get_wanted_frequency (action));

  if (!is_on_band && model->bands[0].selector != 0)
    with_control (job, action, choose_band_and_write);
  else if (!is_on_band && model->vfo_per_side && get_side (action)->tuning != NULL)
    go_back_and_fail (job, action);
  else
    write_vfo (job, action);
}

void
tb_action_tune (TbJob *job, TbAction *action)
{
  g_return_if_fail (job != NULL);
  g_return_if_fail (action != NULL);

  tb_action_show_side (job, action);
  tb_job_then (job, enter_vfo_mode, action);
  tb_job_then (job, tune_vfo, action);
}

static void
on_stepped (TbJob *job, const TbReply *reply, gpointer data)
{
  if (reply->kind != TB_REPLY_DATA)
    tb_job_fail (job, g_error_new_literal (TB_ERROR, TB_ERROR_REFUSED,
                                           _ ("The radio goes no further that way.")));
}

static void
add_steps (TbJob *job, gpointer data)
{
  TbAction *action = data;

  for (int i = 0; i < ABS (action->steps); i++)
    tb_job_ask (job, tb_command_new_turn_dial (action->steps > 0), on_stepped, NULL);
  tb_action_read_side (job, action);
}

static void
turn_with_control (TbJob *job, gpointer action)
{
  with_control (job, action, add_steps);
}

void
tb_action_turn_dial (TbJob *job, TbAction *action)
{
  g_return_if_fail (job != NULL);
  g_return_if_fail (action != NULL);

  tb_action_catch_up (job, action);
  tb_job_then (job, turn_with_control, action);
}

static void
send_source (TbJob *job, gpointer data)
{
  TbAction *action = data;
  TbEvent recall = { TB_CONTROL_MEMORY, action->side };

  if (action->source != TB_SOURCE_VFO)
    tb_action_give_back_offset (job, action);
  set_source (job, action, action->source);
  if (g_strlcpy (recall.memory, action->memory, sizeof recall.memory) > 0)
    tb_job_set_control (job, action->display, recall);
  tb_action_read_side (job, action);
}

void
tb_action_change_source (TbJob *job, TbAction *action)
{
  g_return_if_fail (job != NULL);
  g_return_if_fail (action != NULL);

  tb_action_show_side (job, action);
  tb_job_then (job, send_source, action);
}

static void
choose_band (TbJob *job, gpointer action)
{
  select_band (job, action);
  tb_action_read_side (job, action);
}

void
tb_action_change_band (TbJob *job, TbAction *action)
{
  g_return_if_fail (job != NULL);
  g_return_if_fail (action != NULL);

  tb_action_show_side (job, action);
  tb_job_then (job, enter_vfo_mode, action);
  with_control (job, action, choose_band);
}
