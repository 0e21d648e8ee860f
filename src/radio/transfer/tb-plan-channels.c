/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/transfer/tb-plan-private.h"

#include <glib/gi18n.h>

#include "model/check/tb-check.h"
#include "model/check/tb-convert.h"
#include "model/check/tb-moves.h"
#include "model/tb-shared-offset.h"
#include "protocol/tb-record.h"

static const TbRadioModel *
get_model (const TbPlan *self)
{
  return tb_codeplug_get_model (self->current);
}

static gboolean
lacks_offset (TbChannel *channel)
{
  return channel != NULL && tb_channel_get (channel, TB_FIELD_OFFSET) == TB_OFFSET_UNKNOWN;
}

static gint64
get_band_offset (const TbPlan *self, TbChannel *channel)
{
  return tb_codeplug_get_band_offset (self->target, tb_channel_get (channel, TB_FIELD_FREQUENCY));
}

static gboolean
call_needs_split (const TbPlan *self, TbPlace place, TbChannel *channel)
{
  gboolean cannot_hold_offset = place.bank->offset == TB_OFFSET_HELD_BY_SOME
                                && lacks_offset (tb_codeplug_get_channel (self->current, place));

  return cannot_hold_offset && tb_channel_uses (channel, TB_FIELD_OFFSET) && !lacks_offset (channel)
         && tb_channel_get (channel, TB_FIELD_OFFSET) != get_band_offset (self, channel);
}

static TbChannel *
fit (const TbPlan *self, TbPlace place, TbChannel *wanted, TbReport *report)
{
  TbChannel *channel = tb_convert_channel_to_radio (self->target, place, wanted, report);

  if (lacks_offset (channel))
    tb_channel_set (channel, TB_FIELD_OFFSET, get_band_offset (self, channel));
  if (call_needs_split (self, place, channel))
    {
      tb_channel_make_split (channel, get_model (self)->tuner, tb_channel_get_transmit (channel));
      tb_report_add (
          report, TB_NOTE_ADAPTED, place, TB_BIT (TB_FIELD_SPLIT),
          _ ("Made a split, because this radio’s call channels have no offset of their own"));
    }
  return channel;
}

static gboolean
is_unsafe (const char *raw)
{
  return raw != NULL && !tb_raw_text_is_sendable (raw);
}

/* Gives @channel the raw text that will be read back. Returns why it cannot be sent, or NULL. */
static const char *
settle_raw_text (const TbPlan *self, TbPlace place, TbChannel *channel)
{
  const TbRadioModel *model = get_model (self);
  TbLayout layout = tb_layout_for (model, place.bank);
  g_autofree char *body = tb_record_format_body (layout, channel);
  g_autoptr (TbChannel) echo = body != NULL ? tb_record_parse_body (layout, body) : NULL;

  if (echo == NULL)
    return _ ("Its record is not understood, so it can only be written back unchanged");
  if (tb_channel_get_raw (channel, TB_PART_BODY) != NULL)
    tb_channel_assign (channel, echo, TB_RAW_BIT (TB_PART_BODY));
  /* No radio can have held what no record can say. */
  if (tb_channel_find_differences (model, place.bank, channel, echo, TB_SAME_IN_RECORD)
      & tb_record_get_fields (model, TB_PART_BODY))
    tb_channel_set_as_read (channel, FALSE);

  for (TbPart part = 0; part < TB_N_PARTS; part++)
    if (is_unsafe (tb_channel_get_raw (channel, part)))
      return _ ("Its raw text is not safe to send");
  return NULL;
}

/* Why the radio cannot take @channel, or NULL. What a radio once held may break our rules. */
static char *
find_obstacle (const TbPlan *self, TbPlace place, TbChannel *channel)
{
  g_autoptr (GPtrArray) problems = tb_check_channel (self->target, place, channel);

  for (guint i = 0; i < problems->len; i++)
    {
      const TbProblem *problem = problems->pdata[i];
      gboolean is_excused = tb_channel_is_as_read (channel) && problem->field != TB_N_FIELDS;

      if (problem->severity == TB_SEVERITY_PROBLEM && !is_excused)
        return g_strdup (problem->message);
    }
  return NULL;
}

static gboolean
comes_to_need_split (const TbPlan *self, TbPlace place, TbChannel *held)
{
  return tb_bank_borrows_offset (get_model (self), place.bank)
         && tb_check_needs_split (self->target, place, held)
         && !tb_check_needs_split (self->current, place, held);
}

/* Even a channel that stays needs work if its band gets a new offset. */
static void
keep_channel (TbPlan *self, TbPlace place)
{
  TbChannel *held = tb_codeplug_get_channel (self->current, place);
  g_autoptr (TbChannel) fitted = NULL;

  tb_codeplug_assign_place (self->target, self->current, place);
  if (held == NULL || !comes_to_need_split (self, place, held))
    return;
  fitted = fit (self, place, held, self->adapted);
  if (settle_raw_text (self, place, fitted) == NULL)
    tb_codeplug_set_channel (self->target, place, fitted);
}

/* The document's channel, with what the document could not know taken from the radio's. */
static TbChannel *
complete_channel (const TbPlan *self, TbCodeplug *document, TbPlace place)
{
  TbChannel *held = tb_codeplug_get_channel (self->current, place);
  TbChannel *wanted = tb_channel_copy (tb_codeplug_get_channel (document, place));
  TbFields different = held != NULL ? tb_channel_compare (held, wanted) : TB_ALL_FIELDS;
  gboolean is_partly_known;

  if (!(different & TB_BIT (TB_FIELD_NAME)))
    tb_channel_assign (wanted, held, TB_RAW_BIT (TB_PART_NAME));
  is_partly_known = tb_codeplug_get_state (document, place) == TB_STATE_UNKNOWN;
  if (different & TB_BIT (TB_FIELD_FREQUENCY) || !is_partly_known)
    return wanted;
  if (tb_channel_is_default (wanted, TB_FIELD_NAME))
    tb_channel_assign (wanted, held, tb_part_get_fields (TB_PART_NAME));
  if (tb_channel_is_default (wanted, TB_FIELD_SPLIT))
    tb_channel_assign (wanted, held, tb_part_get_fields (TB_PART_SPLIT));
  return wanted;
}

static TbFields
compare_with_held (const TbPlan *self, TbPlace place, TbChannel *channel)
{
  return tb_channel_find_differences (get_model (self), place.bank,
                                      tb_codeplug_get_channel (self->current, place), channel,
                                      TB_SAME_IN_RADIO);
}

/* Names the channel, as far as @obstacle does not. */
static char *
explain_obstacle (const char *obstacle, TbChannel *channel)
{
  g_autofree char *frequency = tb_channel_describe_field (channel, TB_FIELD_FREQUENCY);
  g_autofree char *name = tb_channel_describe_field (channel, TB_FIELD_NAME);
  g_autofree char *description = tb_channel_describe (channel);

  if (strstr (obstacle, frequency) == NULL)
    return g_strdup_printf ("%s (%s)", obstacle, description);
  if (tb_channel_is_default (channel, TB_FIELD_NAME))
    return g_strdup (obstacle);
  return g_strdup_printf ("%s (%s)", obstacle, name);
}

static gboolean
is_vfo_on_other_band (const TbPlan *self, TbCodeplug *document, TbPlace place)
{
  if (place.bank->kind != TB_BANK_VFO || !get_model (self)->vfo_per_side)
    return FALSE;
  return tb_codeplug_get_vfo_band (self->current, place) >= 0
         && tb_codeplug_get_vfo_band (self->current, place)
                != tb_codeplug_get_vfo_band (document, place);
}

static void
plan_channel (TbPlan *self, TbCodeplug *document, TbPlace place)
{
  g_autoptr (TbChannel) wanted = complete_channel (self, document, place);
  g_autoptr (TbReport) notes = tb_report_new ();
  g_autoptr (TbChannel) fitted = NULL;
  g_autofree char *obstacle = NULL;

  g_autofree char *reason = NULL;

  /* What the radio already holds is left alone, however odd it looks. */
  if (compare_with_held (self, place, wanted) == 0 && !call_needs_split (self, place, wanted))
    {
      keep_channel (self, place);
      return;
    }

  if (is_vfo_on_other_band (self, document, place))
    {
      g_autofree char *description = tb_channel_describe (wanted);

      tb_report_add (self->adapted, TB_NOTE_LOST, place, 0,
                     _ ("Left as it is: only the radio’s own keys can bring this side to the band "
                        "of %s"),
                     description);
      return;
    }

  fitted = fit (self, place, wanted, notes);
  if (tb_codeplug_get_state (self->current, place) == TB_STATE_UNKNOWN)
    {
      if (compare_with_held (self, place, fitted) != 0)
        tb_plan_block_unknown (self, place);
      return;
    }

  obstacle = g_strdup (settle_raw_text (self, place, fitted));
  if (obstacle == NULL)
    obstacle = find_obstacle (self, place, fitted);
  if (obstacle == NULL)
    {
      tb_codeplug_set_channel (self->target, place, fitted);
      g_ptr_array_extend_and_steal (self->adapted, g_steal_pointer (&notes));
      return;
    }

  reason = explain_obstacle (obstacle, wanted);
  if (compare_with_held (self, place, wanted) & ~TB_RAW_TEXTS)
    tb_plan_block (self, place, reason);
  keep_channel (self, place);
}

static gboolean
is_to_be_erased (const TbPlan *self, TbCodeplug *document, TbPlace place)
{
  return tb_bank_is_carried (tb_codeplug_get_bank (document, place.bank))
         && tb_codeplug_get_state (document, place) == TB_STATE_EMPTY
         && tb_codeplug_get_state (self->current, place) != TB_STATE_UNKNOWN;
}

static void
keep_unlisted_channel (TbPlan *self, TbCodeplug *document, TbPlace place)
{
  TbChannel *held = tb_codeplug_get_channel (self->current, place);
  g_autofree char *description = held != NULL ? tb_channel_describe (held) : NULL;

  if (held != NULL && tb_codeplug_is_unread (document, place))
    tb_report_add (self->adapted, TB_NOTE_ADAPTED, place, 0,
                   _ ("What belongs here was not read, so the slot is left alone and keeps %s"),
                   description);
  keep_channel (self, place);
}

static void
plan_bank (TbPlan *self, TbCodeplug *document, const TbBankSpec *spec, gboolean keep_others)
{
  TbBank *bank = tb_codeplug_get_bank (document, spec);

  for (TbPlace at = TB_SLOT (spec, 0); at.slot < spec->radio_slots; at.slot++)
    if (!tb_selection_has (self->selection, at))
      continue;
    else if (tb_bank_get (bank, at.slot) != NULL)
      plan_channel (self, document, at);
    else if (!keep_others && is_to_be_erased (self, document, at))
      tb_codeplug_set_channel (self->target, at, NULL);
    else
      keep_unlisted_channel (self, document, at);

  for (guint slot = spec->radio_slots;
       spec->kind == TB_BANK_MEMORY && slot < tb_bank_get_end (bank); slot++)
    if (tb_bank_get (bank, slot) != NULL)
      tb_report_add (self->adapted, TB_NOTE_LOST, TB_SLOT (spec, slot), 0,
                     _ ("The radio has no such slot, so the channel stays in the file only"));
}

/* An offset that the document only assumed gives way to the radio's. */
static void
replace_assumed_offset (const TbPlan *self, TbCodeplug *document, TbPlace lender)
{
  gint64 assumed = tb_shared_offset_get (document, lender);

  for (TbPlace at = TB_NOWHERE; tb_codeplug_next (document, &at);)
    {
      gboolean has_assumed_offset =
          tb_place_borrows_from (get_model (self), at, lender)
          && tb_channel_get (tb_codeplug_get_channel (document, at), TB_FIELD_OFFSET) == assumed;

      if (has_assumed_offset)
        {
          g_autoptr (TbChannel) channel = tb_channel_copy (tb_codeplug_get_channel (document, at));

          tb_channel_set (channel, TB_FIELD_OFFSET, tb_shared_offset_get (self->target, lender));
          tb_codeplug_adjust_channel (document, at, channel);
        }
    }
}

static gboolean
changes_offset (const TbPlan *self, TbPlace lender)
{
  return tb_shared_offset_get (self->target, lender)
         != tb_shared_offset_get (self->current, lender);
}

static gboolean
gets_new_offset (TbPlan *self, TbPlace place, TbPlace lender)
{
  return tb_place_borrows_from (get_model (self), place, lender) && changes_offset (self, lender);
}

/* A channel that cannot be read cannot be made a split, and would move with a new offset. */
static void
protect_unknown_borrowers (TbPlan *self, TbPlace lender)
{
  g_autoptr (GArray) unknown = tb_codeplug_list_places (self->current, TB_STATE_UNKNOWN);

  for (guint i = 0; i < unknown->len; i++)
    if (gets_new_offset (self, TB_PLACE_AT (unknown, i), lender))
      {
        tb_plan_block (self, lender,
                       _ ("A new offset would also move a channel that the radio will not tell"));
        keep_channel (self, lender);
      }
}

static gboolean
would_move_unchosen (TbPlan *self, TbPlace place, TbPlace lender)
{
  return !tb_selection_has (self->selection, place) && gets_new_offset (self, place, lender)
         && tb_channel_uses (tb_codeplug_get_channel (self->current, place), TB_FIELD_OFFSET);
}

/* Nor may a channel that was not chosen be made a split. */
static void
protect_unchosen_borrowers (TbPlan *self, TbPlace lender)
{
  for (TbPlace at = TB_NOWHERE; tb_codeplug_next (self->current, &at);)
    if (would_move_unchosen (self, at, lender))
      {
        tb_plan_block (self, lender,
                       _ ("A new offset would also move channels that are not chosen"));
        keep_channel (self, lender);
      }
}

static void
plan_vfos (TbPlan *self, TbCodeplug *document, gboolean keep_others)
{
  const TbBankSpec *vfos = tb_radio_model_get_bank (get_model (self), TB_BANK_VFO, 0);

  plan_bank (self, document, vfos, keep_others);
  for (TbPlace at = TB_SLOT (vfos, 0); at.slot < vfos->slots; at.slot++)
    {
      protect_unchosen_borrowers (self, at);
      protect_unknown_borrowers (self, at);
      if (tb_shared_offset_is_assumed (document, at))
        replace_assumed_offset (self, document, at);
    }
}

/* Each block may strand another channel, so the list is walked as it grows. */
static void
keep_stranded_channels (TbPlan *self)
{
  for (guint i = 0; i < self->blocked->len; i++)
    for (guint j = 0; j < self->moves->len; j++)
      {
        TbMove move = g_array_index (self->moves, TbMove, j);
        g_autofree char *destination = NULL;
        g_autofree char *reason = NULL;

        if (!tb_place_equal (move.to, ((TbNote *) self->blocked->pdata[i])->place))
          continue;
        g_array_remove_index (self->moves, j);
        if (tb_codeplug_same_at (self->current, self->target, move.from, TB_SAME_IN_RECORD))
          break;
        destination = tb_place_describe (move.to);
        reason = g_strdup_printf (_ ("Kept as it is, because its channel could not move to %s"),
                                  destination);
        tb_plan_block (self, move.from, reason);
        keep_channel (self, move.from);
        break;
      }
}

/* The user has asked for one half of such a move, and may not have meant to lose the channel. */
static void
warn_of_half_moves (TbPlan *self)
{
  for (guint i = self->moves->len; i-- > 0;)
    {
      TbMove move = g_array_index (self->moves, TbMove, i);
      g_autofree char *destination = tb_place_describe (move.to);

      if (tb_selection_has (self->selection, move.to))
        continue;
      g_array_remove_index (self->moves, i);
      if (!tb_codeplug_same_at (self->current, self->target, move.from, TB_SAME_IN_RECORD))
        tb_report_add (
            self->adapted, TB_NOTE_LOST, move.from, 0,
            _ ("Its channel leaves the radio, because it moves to %s, which is not chosen"),
            destination);
    }
}

void
tb_plan_channels (TbPlan *self, TbCodeplug *document, gboolean keep_others)
{
  const TbRadioModel *model;

  g_return_if_fail (self != NULL);
  g_return_if_fail (TB_IS_CODEPLUG (document));

  model = get_model (self);
  /* The VFOs go first, because they give the offsets that the channels must fit. */
  plan_vfos (self, document, keep_others);
  for (guint i = 0; i < model->n_banks; i++)
    if (model->banks[i].kind != TB_BANK_VFO)
      plan_bank (self, document, &model->banks[i], keep_others);

  self->moves = tb_moves_find (self->current, document);
  keep_stranded_channels (self);
  warn_of_half_moves (self);
}
