/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Keeping what the panel shows in step with what the radio says. */

#include "radio/live/tb-panel-private.h"

#include "protocol/tb-record-commands.h"

#include <glib/gi18n.h>

#define MEMORY_FIELDS                                                                              \
  (TB_BIT (TB_FIELD_NAME) | TB_BIT (TB_FIELD_SPLIT) | TB_BIT (TB_FIELD_SPLIT_STEP))

char *
tb_side_state_dup_source (const TbSideState *self)
{
  if (self->mode == TB_SOURCE_MEMORY)
    return g_strjoin (" ", _ ("Memory"), self->memory, NULL);
  return g_strdup (self->mode == TB_SOURCE_CALL ? _ ("Call channel") : "VFO");
}

static void
take_tuning (TbPanel *self, TbSideState *side, const char *data)
{
  const TbRadioModel *model = tb_radio_get_model (self->radio);
  TbLayout layout = tb_layout_for (model, tb_radio_model_get_bank (model, TB_BANK_VFO, 0));
  g_autoptr (TbChannel) parsed = NULL;
  TbChannel *tuning;

  if (!tb_layout_fits (layout, data))
    return;
  parsed = tb_record_parse_body (layout, data);
  tuning = tb_channel_copy_understood (parsed);
  if (side->tuning != NULL && side->mode != TB_SOURCE_VFO
      && !(tb_channel_compare (tuning, side->tuning) & TB_BIT (TB_FIELD_FREQUENCY)))
    tb_channel_assign (tuning, side->tuning, MEMORY_FIELDS);
  g_clear_object (&side->tuning);
  side->tuning = tuning;
  /* The radio does not say that a signal has gone when it is tuned away from it. */
  side->busy = FALSE;
  side->strength = 0;
}

static void
take_volume (TbSideState *side, guint volume)
{
  side->muted = side->muted && volume == 0;
  if (!side->muted)
    side->volume = volume;
}

static void
take_power (TbPanel *self, int index, TbPower power)
{
  for (int side = 0; side < (int) tb_radio_get_model (self->radio)->n_sides; side++)
    if (tb_panel_get_power_index (self, side) == index)
      self->state.sides[side].power = power;
}

static void
take_side_line (TbPanel *self, int index, const char *verb, const char *data)
{
  TbSideState *side = &self->state.sides[index];
  guint64 number = 0;
  gboolean numeric = g_ascii_string_to_unsigned (data, 16, 0, 0x3f, &number, NULL);

  if (g_str_equal (verb, "BUF"))
    take_tuning (self, side, data);
  else if (g_str_equal (verb, "MC"))
    g_strlcpy (side->memory, g_str_is_ascii (data) ? data : "", sizeof side->memory);
  else if (!numeric)
    return;
  else if (g_str_equal (verb, "VMC") && number <= TB_SOURCE_CALL && number != 1)
    side->mode = (TbSource) number;
  else if (g_str_equal (verb, "BY"))
    side->busy = number != 0;
  else if (g_str_equal (verb, "SM"))
    side->strength = (guint) MIN (number, tb_radio_get_model (self->radio)->max_strength);
  else if (g_str_equal (verb, "PC") && number <= TB_POWER_ECONOMY)
    take_power (self, index, (TbPower) number);
  else if (g_str_equal (verb, "AG"))
    take_volume (side, (guint) number);
  else if (g_str_equal (verb, "SQ"))
    side->squelch = (guint) number;
  else if (g_str_equal (verb, "BC") && number < TB_MAX_SIDES)
    {
      self->state.control = index;
      self->state.ptt = (int) number;
    }
}

/* The side that "VERB side,data" is about, or -1. */
static int
get_side (const char *line)
{
  const char *rest = strchr (line, ' ');

  return rest != NULL && (rest[1] == '0' || rest[1] == '1') && rest[2] == ',' ? rest[1] - '0' : -1;
}

void
tb_panel_take_line (TbPanel *self, const char *line)
{
  g_autofree char *verb = g_strndup (line, strcspn (line, " "));

  if (g_str_equal (verb, "TX") || g_str_equal (verb, "RX"))
    self->state.transmitting = *verb == 'T';
  else if (g_str_equal (verb, "PS"))
    self->state.on = g_str_equal (line, "PS 1");
  else if (g_str_equal (line, "BC 0") || g_str_equal (line, "BC 1"))
    self->state.control = self->state.ptt = line[strlen ("BC ")] - '0';
  else if (get_side (line) >= 0)
    take_side_line (self, get_side (line), verb, line + strlen (verb) + strlen (" 0,"));
  tb_panel_emit_changed (self);
}

static void
on_name (TbJob *job, const TbReply *reply, gpointer data)
{
  const TbAction *action = data;
  const TbSideState *side = &action->panel->state.sides[action->side];

  if (side->tuning != NULL)
    tb_channel_set_text (side->tuning, TB_FIELD_NAME, reply->data);
}

static void
on_split (TbJob *job, const TbReply *reply, gpointer data)
{
  const TbAction *action = data;
  const TbSideState *side = &action->panel->state.sides[action->side];

  if (side->tuning != NULL
      && !tb_record_parse_split (tb_radio_get_model (action->panel->radio), side->tuning,
                                 reply->data))
    tb_channel_assign (side->tuning, NULL, tb_part_get_fields (TB_PART_SPLIT));
}

/* Whether @side can recall the slots of @bank as memories. */
static gboolean
is_recalled_by (const TbBankSpec *bank, int side)
{
  return (bank->kind == TB_BANK_MEMORY || tb_bank_spec_is_beside_memories (bank))
         && (bank->side == TB_EITHER_SIDE || bank->side == side);
}

static gboolean
find_recalled (const TbRadioModel *model, const TbSideState *side, int index, TbPlace *place)
{
  if (side->mode == TB_SOURCE_CALL)
    {
      *place = TB_SLOT (tb_radio_model_get_bank (model, TB_BANK_CALL, 0), (guint) index);
      if (place->bank->one_per_band)
        place->slot =
            tb_frequency_get_main_band (tb_channel_get (side->tuning, TB_FIELD_FREQUENCY));
      return TRUE;
    }
  for (const TbBankSpec *bank = model->banks; bank < model->banks + model->n_banks; bank++)
    {
      *place = TB_SLOT (bank, 0);
      if (side->mode == TB_SOURCE_MEMORY && is_recalled_by (bank, index)
          && tb_bank_spec_parse_label (bank, side->memory, &place->slot))
        return TRUE;
    }
  return FALSE;
}

/* BUF gives neither a memory's name nor its split. */
static void
read_recalled (TbJob *job, gpointer data)
{
  const TbAction *action = data;
  TbSideState *side = &action->panel->state.sides[action->side];
  TbPlace place;

  if (side->tuning == NULL)
    return;
  if (!find_recalled (tb_radio_get_model (action->panel->radio), side, action->side, &place))
    place = TB_NOWHERE;
  for (TbPart part = TB_PART_SPLIT; part <= TB_PART_NAME; part++)
    if (place.bank != NULL && place.bank->fields & tb_part_get_fields (part))
      tb_job_ask (job, tb_place_query (tb_radio_get_model (action->panel->radio), place, part),
                  part == TB_PART_NAME ? on_name : on_split, data);
    else
      tb_channel_assign (side->tuning, NULL, tb_part_get_fields (part));
}

static void
read_memory_number (TbJob *job, gpointer data)
{
  const TbAction *action = data;

  if (action->panel->state.sides[action->side].mode == TB_SOURCE_MEMORY)
    tb_panel_ask (job, action->panel, "MC", action->side);
}

static void
on_tuning (TbJob *job, const TbReply *reply, gpointer data)
{
  const TbAction *action = data;

  if (reply->kind != TB_REPLY_DATA)
    g_clear_object (&action->panel->state.sides[action->side].tuning);
  tb_panel_take_line (action->panel, reply->line);
}

static void
ask_power (TbJob *job, gpointer data)
{
  const TbAction *action = data;

  tb_panel_ask (job, action->panel, "PC", tb_panel_get_power_index (action->panel, action->side));
}

void
tb_panel_follow_band_power (TbJob *job, TbAction *action)
{
  if (tb_radio_get_model (action->panel->radio)->power_per_band)
    tb_job_then (job, ask_power, action);
}

void
tb_panel_read_side (TbJob *job, TbAction *action)
{
  tb_job_ask (job, tb_command_new ("BUF", action->side == 0 ? "0" : "1", NULL), on_tuning, action);
  tb_job_then (job, read_memory_number, action);
  tb_job_then (job, read_recalled, action);
  tb_panel_follow_band_power (job, action);
  tb_panel_ask (job, action->panel, "BY", action->side);
  tb_panel_ask (job, action->panel, "SM", action->side);
}

static void
read_name_and_split (TbJob *job, TbAction *action)
{
  tb_job_then (job, read_recalled, action);
}

static void
mark_known (TbJob *job, gpointer data)
{
  TB_PANEL (data)->state.known = TRUE;
}

static void
on_limits (TbJob *job, const TbReply *reply, gpointer range)
{
  tb_tuning_range_set_limits (range, reply->kind == TB_REPLY_DATA ? reply->data : NULL);
}

void
tb_panel_read_all (TbJob *job, TbAction *action)
{
  TbPanel *self = action->panel;
  const TbRadioModel *model = tb_radio_get_model (self->radio);

  self->state.on = self->state.on || !self->state.known;
  tb_panel_ask (job, self, "PS", TB_EITHER_SIDE);
  if (!self->state.known)
    tb_job_ask (job, tb_command_new ("FL", NULL, NULL), on_limits, self->range);
  if (model->n_sides > 1)
    tb_panel_ask (job, self, "BC", TB_EITHER_SIDE);
  for (int side = 0; side < (int) model->n_sides; side++)
    {
      TbAction part = { self, .side = side };

      tb_panel_ask (job, self, "VMC", side);
      if (!model->power_per_band)
        tb_panel_ask (job, self, "PC", side);
      if (model->max_volume > 0)
        tb_panel_ask (job, self, "AG", side);
      tb_panel_ask (job, self, "SQ", side);
      tb_panel_read_side (job, tb_job_keep (job, g_memdup2 (&part, sizeof part), g_free));
    }
  tb_job_then (job, mark_known, self);
}

static void
on_dual_band (TbJob *job, const TbReply *reply, gpointer data)
{
  TbAction *action = data;

  if (reply->kind != TB_REPLY_DATA || !g_str_equal (reply->data, "0"))
    return;
  tb_panel_tell (job, action->panel, "DL", TB_EITHER_SIDE, "1");
  tb_panel_read_all (job, action);
  tb_panel_notify (action->panel, FALSE, _ ("The radio was showing one band. It now shows both."));
}

void
tb_panel_with_side_shown (TbJob *job, TbAction *action, TbStepFunc step)
{
  if (action->panel->state.sides[action->side].tuning == NULL)
    tb_job_ask (job, tb_command_new ("DL", NULL, NULL), on_dual_band, action);
  tb_job_then (job, step, action);
}

/* Any command closes a menu that is open on the radio, so it is asked only what it left out. */
void
tb_panel_react (TbPanel *self, const char *line)
{
  int side = get_side (line);

  if (g_str_equal (line, "PS 1") || g_str_has_prefix (line, "DL ")
      || (g_str_has_prefix (line, "BC ") && self->state.sides[self->state.control].tuning == NULL))
    tb_panel_refresh (self);
  if (side < 0 || side >= (int) tb_radio_get_model (self->radio)->n_sides)
    return;
  if (g_str_has_prefix (line, "VMC ") && self->state.sides[side].mode != TB_SOURCE_VFO)
    tb_panel_queue (self, (TbAction){ .run = tb_panel_give_back_offset, .side = side });
  if (g_str_has_prefix (line, "VMC "))
    tb_panel_queue (self, (TbAction){ .run = tb_panel_read_side, .side = side });
  else if (g_str_has_prefix (line, "MC ")
           || (g_str_has_prefix (line, "BUF ") && self->state.sides[side].mode != TB_SOURCE_VFO))
    tb_panel_queue (self, (TbAction){ .run = read_name_and_split, .side = side });
}
