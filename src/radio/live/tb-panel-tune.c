/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The controls that change what a side is tuned to. */

#include "radio/live/tb-panel-private.h"

#include "model/check/tb-check.h"
#include "model/check/tb-convert.h"
#include "model/edit/tb-edit.h"
#include "model/tb-error.h"
#include "model/tb-shared-offset.h"
#include "protocol/tb-record.h"
#include "radio/live/tb-offset-loan.h"

#include <glib/gi18n.h>

#define MAX_WAITING_STEPS 20

static TbPlace
get_vfo (TbPanel *self, int band)
{
  return TB_SLOT (tb_radio_model_get_bank (tb_radio_get_model (self->radio), TB_BANK_VFO, 0),
                  (guint) band);
}

static int
find_band (TbPanel *self, int side, gint64 frequency)
{
  return tb_tuning_range_find_band (self->range, side, frequency);
}

int
tb_panel_find_side (TbPanel *self, gint64 frequency, int preferred)
{
  if (find_band (self, preferred, frequency) >= 0)
    return preferred;
  return find_band (self, !preferred, frequency) >= 0 ? !preferred : -1;
}

static void
fail_if_owed (TbJob *job, gpointer data)
{
  const TbAction *action = data;

  if (tb_loans_get_owed (tb_radio_get_loans (action->panel->radio), action->side)
      != TB_OFFSET_UNKNOWN)
    tb_job_fail (job, g_error_new_literal (
                          TB_ERROR, TB_ERROR_REFUSED,
                          _ ("Memories are not recalled until they have their own offset back.")));
}

void
tb_panel_give_back_offset (TbJob *job, TbAction *action)
{
  tb_job_return_offset (job, tb_radio_get_loans (action->panel->radio), action->side);
  tb_job_then (job, fail_if_owed, action);
}

static void
return_control (const GError *error, gpointer data)
{
  const TbAction *action = data;
  TbPanelState *state = &action->panel->state;
  g_autofree char *sides = tb_panel_format_sides (action->panel, !action->side, state->ptt);

  state->control = !action->side;
  if (!tb_radio_get_model (action->panel->radio)->has_separate_ptt)
    state->ptt = state->control;
  tb_panel_send (action->panel, tb_command_new ("BC", NULL, sides));
}

/* Runs @steps with the action's side in control, which the commands that name no side need. */
static void
with_control (TbJob *job, TbAction *action, TbStepFunc steps)
{
  TbPanelState *state = &action->panel->state;

  g_autofree char *sides = tb_panel_format_sides (action->panel, action->side, state->ptt);

  if (state->control != action->side)
    {
      tb_panel_tell (job, action->panel, "BC", TB_EITHER_SIDE, "%s", sides);
      tb_job_finally (job, return_control, action);
    }
  tb_job_then (job, steps, action);
}

static void
warn_of_offset (TbPanel *self, int side, TbChannel *channel)
{
  g_autofree char *offset = tb_channel_describe_field (channel, TB_FIELD_OFFSET);
  g_autofree char *text = g_strdup_printf (
      _ ("This radio has one offset for the whole band: all its %s memories now shift by %s."),
      tb_radio_get_model (self->radio)->side_names[side], offset);

  tb_panel_notify (self, FALSE, text);
}

static void
keep_offset (TbJob *job, gpointer data)
{
  const TbAction *action = data;

  tb_loans_forgive (tb_radio_get_loans (action->panel->radio), action->side);
  warn_of_offset (action->panel, action->side, action->channel);
}

static void
send_tuning (TbJob *job, TbAction *action, TbChannel *channel)
{
  TbPanel *self = action->panel;
  g_autofree char *body = tb_record_format_body (
      tb_layout_for (tb_radio_get_model (self->radio), get_vfo (self, 0).bank), channel);

  tb_panel_tell (job, self, "BUF", action->side, "%s", body);
}

static void
send_tuning_with_shared_offset (TbJob *job, TbAction *action)
{
  TbLoans *loans = tb_radio_get_loans (action->panel->radio);
  TbChannel *vfo = action->panel->state.sides[action->side].tuning;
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
  if (tb_radio_model_shares_offset (tb_radio_get_model (action->panel->radio)))
    send_tuning_with_shared_offset (job, action);
  else
    send_tuning (job, action, action->channel);
}

/* Another VFO with the very same limits, or @band if there is none. */
static int
find_twin (const TbRadioModel *model, int band)
{
  for (int i = 0; i < (int) model->n_bands; i++)
    if (i != band && model->bands[i].low == model->bands[band].low
        && model->bands[i].high == model->bands[band].high)
      return i;
  return band;
}

typedef struct
{
  TbPanel *panel;
  int band;
} BandChoice;

/* Nobody is sure which of two twin VFOs is on which side. */
static void
on_band_chosen (TbJob *job, const TbReply *reply, gpointer data)
{
  const BandChoice *choice = data;
  const TbRadioModel *model = tb_radio_get_model (choice->panel->radio);

  if (reply->kind != TB_REPLY_DATA)
    tb_panel_tell (job, choice->panel, "RBN", TB_EITHER_SIDE, "%u",
                   model->bands[find_twin (model, choice->band)].selector);
}

static void
select_band (TbJob *job, TbPanel *self, int band)
{
  BandChoice choice = { self, band };
  g_autofree char *number =
      g_strdup_printf ("%u", tb_radio_get_model (self->radio)->bands[band].selector);

  tb_job_ask (job, tb_command_new ("RBN", NULL, number), on_band_chosen,
              tb_job_keep (job, g_memdup2 (&choice, sizeof choice), g_free));
}

static void
choose_band_and_write (TbJob *job, gpointer data)
{
  TbAction *action = data;

  select_band (job, action->panel,
               find_band (action->panel, action->side,
                          tb_channel_get (action->channel, TB_FIELD_FREQUENCY)));
  write_vfo (job, action);
}

static void
tune_vfo (TbJob *job, gpointer data)
{
  TbAction *action = data;
  TbPanel *self = action->panel;
  gint64 frequency = tb_channel_get (action->channel, TB_FIELD_FREQUENCY);

  if (tb_radio_get_model (self->radio)->bands[0].selector != 0
      && !tb_panel_is_on_band (self, action->side, frequency))
    with_control (job, action, choose_band_and_write);
  else
    write_vfo (job, action);
}

static void
enter_vfo_mode (TbJob *job, gpointer data)
{
  TbAction *action = data;

  if (action->panel->state.sides[action->side].mode == TB_SOURCE_VFO)
    return;
  tb_panel_tell (job, action->panel, "VMC", action->side, "%d", TB_SOURCE_VFO);
  tb_panel_ask (job, action->panel, "BUF", action->side);
}

void
tb_panel_add_tuning (TbJob *job, TbAction *action)
{
  tb_panel_with_side_shown (job, action, enter_vfo_mode);
  tb_job_then (job, tune_vfo, action);
}

static void
tune_and_listen (TbJob *job, TbAction *action)
{
  tb_panel_add_tuning (job, action);
  tb_panel_follow_band_power (job, action);
  tb_panel_ask (job, action->panel, "BY", action->side);
  tb_panel_ask (job, action->panel, "SM", action->side);
}

gboolean
tb_panel_can_tune (TbPanel *self, int side, TbChannel *channel, GError **error)
{
  g_autoptr (TbChannel) fitted = tb_tuning_range_fit (self->range, side, channel, error);

  return fitted != NULL;
}

gboolean
tb_panel_tune (TbPanel *self, int side, TbChannel *channel, gboolean lasting, GError **error)
{
  g_autoptr (TbChannel) fitted = tb_tuning_range_fit (self->range, side, channel, error);

  if (fitted == NULL)
    return FALSE;
  if (tb_channel_get_transmit (fitted) != tb_channel_get_transmit (channel))
    tb_panel_notify (
        self, FALSE,
        _ ("A VFO cannot transmit on this channel’s split, so it is tuned as simplex."));
  if (tb_channel_uses (channel, TB_FIELD_DCS) && !tb_channel_uses (fitted, TB_FIELD_DCS))
    tb_panel_notify (self, FALSE, _ ("This radio has no DCS"));
  tb_panel_queue (
      self,
      (TbAction){ .run = tune_and_listen, .side = side, .channel = fitted, .lasting = lasting });
  return TRUE;
}

/* A radio may answer BUF without repeating what it was given. */
static void
ask_unless_shown (TbJob *job, gpointer data)
{
  const TbAction *action = data;
  TbChannel *tuning = action->panel->state.sides[action->side].tuning;

  if (tuning == NULL || tb_channel_compare (tuning, action->channel) != 0)
    tb_panel_ask (job, action->panel, "BUF", action->side);
}

static void
tune_quickly (TbJob *job, TbAction *action)
{
  tb_panel_add_tuning (job, action);
  tb_job_then (job, ask_unless_shown, action);
  tb_panel_follow_band_power (job, action);
}

gboolean
tb_panel_retune (TbPanel *self, int side, TbChannel *channel)
{
  g_autoptr (TbChannel) fitted = tb_tuning_range_fit (self->range, side, channel, NULL);

  if (fitted != NULL)
    tb_panel_queue (self, (TbAction){ .run = tune_quickly, .side = side, .channel = fitted });
  return fitted != NULL;
}

gboolean
tb_panel_is_on_band (TbPanel *self, int side, gint64 frequency)
{
  TbChannel *tuning = self->state.sides[side].tuning;
  int band = find_band (self, side, frequency);

  return band >= 0 && tuning != NULL
         && band == find_band (self, side, tb_channel_get (tuning, TB_FIELD_FREQUENCY));
}

/* What @side will be tuned to once the actions before this one have run. */
static TbChannel *
get_next_tuning (TbPanel *self, int side)
{
  for (GList *link = self->actions.tail; link != NULL; link = link->prev)
    if (((TbAction *) link->data)->run == tune_and_listen
        && ((TbAction *) link->data)->side == side)
      return ((TbAction *) link->data)->channel;
  if (self->running != NULL && self->running->run == tune_and_listen && self->running->side == side)
    return self->running->channel;
  return self->state.sides[side].tuning;
}

gboolean
tb_panel_edit (TbPanel *self, int side, TbField field, const char *text, GError **error)
{
  g_autoptr (TbCodeplug) limits = tb_tuning_range_dup_codeplug (self->range);
  g_autoptr (TbChannel) channel = get_next_tuning (self, side) != NULL
                                      ? tb_channel_copy (get_next_tuning (self, side))
                                      : tb_channel_new ();
  gint64 step;

  if (field == TB_FIELD_FREQUENCY)
    tb_channel_assign (channel, NULL, tb_part_get_fields (TB_PART_SPLIT));
  if (!tb_edit_channel (limits, channel, field, text, error))
    return FALSE;
  if (tb_field_is_burst (field, text))
    tb_panel_notify (self, FALSE, tb_burst_get_hint ());
  if (field == TB_FIELD_OFFSET && !tb_offset_is_valid (tb_channel_get (channel, field)))
    return tb_fail (error, TB_ERROR_BAD_VALUE,
                    _ ("An offset goes from 0 to 29.95 MHz, in steps of 50 kHz"));
  /* As on the radio, a new step pulls the frequency onto its grid. */
  step = tb_channel_get (channel, TB_FIELD_STEP);
  if (field == TB_FIELD_STEP)
    tb_channel_set (channel, TB_FIELD_FREQUENCY,
                    tb_channel_get (channel, TB_FIELD_FREQUENCY) / step * step);
  return tb_panel_tune (self, side, channel, field == TB_FIELD_OFFSET, error);
}

gboolean
tb_panel_tune_to (TbPanel *self, TbCodeplug *codeplug, TbPlace place, GError **error)
{
  TbChannel *channel = tb_codeplug_get_channel (codeplug, place);
  TbCodeplug *contents = tb_radio_get_contents (self->radio);
  int side =
      tb_panel_find_side (self, tb_channel_get (channel, TB_FIELD_FREQUENCY), self->state.control);
  g_autofree char *label = tb_bank_spec_dup_label (place.bank, place.slot);

  if (side < 0)
    side = self->state.control;
  if (place.bank->kind == TB_BANK_MEMORY && contents != NULL
      && tb_codeplug_get_model (codeplug) == tb_radio_get_model (self->radio)
      && tb_radio_holds (contents, codeplug, place))
    tb_panel_recall (self, side, label);
  else if (!tb_panel_tune (self, side, channel, FALSE, error))
    return FALSE;
  tb_panel_set_power (
      self, side,
      tb_radio_model_fit_power (tb_radio_get_model (self->radio),
                                (TbPower) tb_channel_get (channel, TB_FIELD_POWER)));
  return TRUE;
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
    tb_job_ask (job,
                tb_command_add_flags (tb_command_new (action->steps > 0 ? "UP" : "DW", NULL, NULL),
                                      TB_COMMAND_ONCE),
                on_stepped, NULL);
  tb_panel_read_side (job, action);
}

static void
turn_dial (TbJob *job, TbAction *action)
{
  with_control (job, action, add_steps);
}

void
tb_panel_step (TbPanel *self, int side, int steps)
{
  const TbAction *last = g_queue_peek_tail (&self->actions);

  if (last != NULL && last->run == turn_dial && last->side == side)
    steps += last->steps;
  tb_panel_queue (self,
                  (TbAction){ .run = turn_dial,
                              .side = side,
                              .steps = CLAMP (steps, -MAX_WAITING_STEPS, MAX_WAITING_STEPS) });
}

static void
send_mode (TbJob *job, gpointer data)
{
  TbAction *action = data;

  if (action->mode != TB_SOURCE_VFO)
    tb_panel_give_back_offset (job, action);
  tb_panel_tell (job, action->panel, "VMC", action->side, "%d", action->mode);
  if (*action->memory != '\0')
    tb_panel_tell (job, action->panel, "MC", action->side, "%s", action->memory);
  tb_panel_read_side (job, action);
}

static void
change_mode (TbJob *job, TbAction *action)
{
  tb_panel_with_side_shown (job, action, send_mode);
}

void
tb_panel_set_source (TbPanel *self, int side, TbSource mode)
{
  tb_panel_queue (self, (TbAction){ .run = change_mode, .side = side, .mode = mode });
}

void
tb_panel_recall (TbPanel *self, int side, const char *memory)
{
  TbAction action = { .run = change_mode, .side = side, .mode = TB_SOURCE_MEMORY };

  g_strlcpy (action.memory, g_str_is_ascii (memory) ? memory : "", sizeof action.memory);
  tb_panel_queue (self, action);
}

void
tb_panel_recall_as (TbPanel *self, int side, const TbSideState *earlier)
{
  if (earlier->mode == TB_SOURCE_MEMORY)
    tb_panel_recall (self, side, earlier->memory);
  else
    tb_panel_set_source (self, side, earlier->mode);
}

static void
choose_band (TbJob *job, gpointer data)
{
  TbAction *action = data;

  select_band (job, action->panel, (int) action->band);
  tb_panel_read_side (job, action);
}

static void
change_band (TbJob *job, TbAction *action)
{
  tb_panel_with_side_shown (job, action, enter_vfo_mode);
  with_control (job, action, choose_band);
}

void
tb_panel_set_band (TbPanel *self, int side, guint band)
{
  tb_panel_queue (self, (TbAction){ .run = change_band, .side = side, .band = band });
}
