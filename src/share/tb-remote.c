/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "share/tb-remote.h"

#define SHIFT_FIELDS (TB_BIT (TB_FIELD_SHIFT) | TB_BIT (TB_FIELD_REVERSE))

/* The program's dealings with one side. Its frequencies are 0 until the program sets one. */
typedef struct
{
  TbChannel *held;   /* until the radio receives again */
  TbSideState found; /* before the program changed it */
  gint64 tuned;      /* by the program */
  gint64 confirmed;  /* to the program, which may transmit nowhere else */
} Side;

struct _TbRemote
{
  TbPanel *panel;
  int side;
  int uplink; /* in duplex; Hamlib's client makes it @side too while it deals with it */
  gboolean duplex;
  gboolean wants_shift; /* it has set one itself, so a retune keeps it */
  gboolean changed_radio;
  Side sides[TB_MAX_SIDES];

  guint ptt_limit_ms;
  guint press; /* kept past the time limit, which asking again must not restart */

  /* This request */
  gboolean checked;
  gboolean sent;
  gboolean moved_ptt;
  gboolean pressed;
  gboolean released;
};

static const TbPanelState *
get_state (TbRemote *self)
{
  return tb_panel_get_state (self->panel);
}

static const TbRadioModel *
get_model (TbRemote *self)
{
  return tb_radio_get_model (tb_panel_get_radio (self->panel));
}

TbRemote *
tb_remote_new (TbPanel *panel, int side)
{
  TbRemote *self;

  g_return_val_if_fail (TB_IS_PANEL (panel), NULL);

  self = g_new0 (TbRemote, 1);
  self->panel = g_object_ref (panel);
  self->side = side;
  return self;
}

void
tb_remote_free (TbRemote *self)
{
  tb_remote_set_ptt_limit (self, 0);
  for (int side = 0; side < TB_MAX_SIDES; side++)
    {
      g_clear_object (&self->sides[side].held);
      g_clear_object (&self->sides[side].found.tuning);
    }
  g_object_unref (self->panel);
  g_free (self);
}

TbPanel *
tb_remote_get_panel (TbRemote *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  return self->panel;
}

void
tb_remote_begin (TbRemote *self)
{
  g_return_if_fail (self != NULL);

  self->checked = self->sent = self->moved_ptt = self->pressed = self->released = FALSE;
}

gboolean
tb_remote_has_changed_radio (TbRemote *self)
{
  g_return_val_if_fail (self != NULL, FALSE);

  return self->changed_radio;
}

/* TRUE for the one time that @step is to be sent. */
static gboolean
take_turn (TbRemote *self, gboolean *step)
{
  if (*step)
    return FALSE;
  *step = self->changed_radio = TRUE;
  return TRUE;
}

/* For a change that was sent, and does not show. */
static TbRemoteResult
wait_or_give_up (TbRemote *self)
{
  return tb_panel_is_idle (self->panel) ? TB_REMOTE_REFUSED : TB_REMOTE_WAITING;
}

/* Sides */

int
tb_remote_get_side (TbRemote *self, TbRemoteRole role)
{
  g_return_val_if_fail (self != NULL, 0);

  return role == TB_REMOTE_TRANSMITTER && self->duplex ? self->uplink : self->side;
}

void
tb_remote_choose_side (TbRemote *self, int side)
{
  g_return_if_fail (self != NULL);

  self->side = side;
}

gboolean
tb_remote_is_duplex (TbRemote *self)
{
  g_return_val_if_fail (self != NULL, FALSE);

  return self->duplex;
}

void
tb_remote_start_duplex (TbRemote *self, int uplink)
{
  g_return_if_fail (self != NULL);

  self->duplex = TRUE;
  self->uplink = uplink;
  self->side = !uplink;
}

void
tb_remote_end_duplex (TbRemote *self)
{
  g_return_if_fail (self != NULL);

  self->duplex = FALSE;
}

/* Changing a side's band takes control for a moment, so in duplex the side that is there already
 * wins. */
static int
choose_receiver (TbRemote *self, gint64 frequency)
{
  gboolean other_is_there = self->duplex
                            && !tb_panel_is_on_band (self->panel, self->side, frequency)
                            && tb_panel_is_on_band (self->panel, !self->side, frequency);

  return other_is_there ? !self->side : tb_panel_find_side (self->panel, frequency, self->side);
}

static TbRemoteResult
move_ptt (TbRemote *self)
{
  const TbPanelState *state = get_state (self);
  int side = tb_remote_get_side (self, TB_REMOTE_TRANSMITTER);

  if (state->ptt == side)
    return TB_REMOTE_DONE;
  if (state->transmitting || tb_panel_is_ptt_pressed (self->panel))
    return TB_REMOTE_REFUSED;
  if (take_turn (self, &self->moved_ptt))
    tb_panel_set_sides (self->panel, get_model (self)->has_separate_ptt ? state->control : side,
                        side);
  return wait_or_give_up (self);
}

/* Tuning */

static TbChannel *
get_tuning (TbRemote *self, int side)
{
  return self->sides[side].held != NULL ? self->sides[side].held
                                        : get_state (self)->sides[side].tuning;
}

TbChannel *
tb_remote_get_tuning (TbRemote *self, TbRemoteRole role)
{
  return get_tuning (self, tb_remote_get_side (self, role));
}

static gint64
get_frequency (TbChannel *tuning)
{
  return tuning != NULL ? tb_channel_get (tuning, TB_FIELD_FREQUENCY) : 0;
}

/* A program that only keys the radio leaves the choice of frequency to the operator. */
void
tb_remote_note_frequency_told (TbRemote *self, TbRemoteRole role)
{
  Side *side;

  g_return_if_fail (self != NULL);

  side = &self->sides[tb_remote_get_side (self, role)];
  if (side->confirmed != 0)
    side->confirmed = get_frequency (tb_remote_get_tuning (self, role));
}

void
tb_remote_catch_up (TbRemote *self)
{
  g_return_if_fail (self != NULL);

  for (int side = 0; side < TB_MAX_SIDES; side++)
    {
      gboolean ready = !get_state (self)->transmitting && tb_panel_is_idle (self->panel)
                       && !tb_radio_is_busy (tb_panel_get_radio (self->panel));

      if (self->sides[side].held == NULL || !ready)
        continue;
      if (get_state (self)->known)
        tb_panel_retune (self->panel, side, self->sides[side].held);
      g_clear_object (&self->sides[side].held);
    }
}

static TbRemoteResult
hold (TbRemote *self, int side, TbChannel *wanted)
{
  g_set_object (&self->sides[side].held, wanted);
  return TB_REMOTE_DONE;
}

static TbRemoteResult
tune (TbRemote *self, int side, TbChannel *wanted, TbFields fields)
{
  TbChannel *now = get_state (self)->sides[side].tuning;

  if (self->sides[side].held != NULL)
    return hold (self, side, wanted);
  if (now != NULL && !(tb_channel_compare (now, wanted) & fields))
    return TB_REMOTE_DONE;
  if (take_turn (self, &self->sent) && !tb_panel_retune (self->panel, side, wanted))
    return TB_REMOTE_BAD_VALUE;
  /* It was sent and does not show, so the radio refused it while on the air. */
  if (tb_panel_is_idle (self->panel) && get_state (self)->transmitting)
    return hold (self, side, wanted);
  return wait_or_give_up (self);
}

/* On its own band a side keeps its tones, which a tracking program never sends. */
static TbChannel *
make_tuning (TbRemote *self, int side, gint64 frequency)
{
  gboolean same_band = tb_panel_is_on_band (self->panel, side, frequency);
  TbChannel *channel = same_band ? tb_channel_copy (get_tuning (self, side)) : tb_channel_new ();

  tb_channel_assign (channel, NULL,
                     tb_part_get_fields (TB_PART_SPLIT) | tb_part_get_fields (TB_PART_NAME));
  if (self->duplex || !self->wants_shift)
    tb_channel_assign (channel, NULL, SHIFT_FIELDS);
  if (!same_band)
    tb_channel_set (channel, TB_FIELD_OFFSET, TB_OFFSET_UNKNOWN);
  tb_channel_set (channel, TB_FIELD_FREQUENCY, frequency);
  tb_channel_fit_steps (channel, tb_radio_get_model (tb_panel_get_radio (self->panel))->tuner);
  return channel;
}

/* To be called before changing a side. Once the operator has retuned it, that is what was found. */
static void
note_what_is_found (TbRemote *self, int index)
{
  Side *side = &self->sides[index];
  const TbSideState *now = &get_state (self)->sides[index];
  gboolean is_ours = side->found.tuning != NULL && get_frequency (now->tuning) == side->tuned;

  if (is_ours || self->sent || side->held != NULL)
    return;
  g_clear_object (&side->found.tuning);
  side->found = *now;
  side->found.tuning = now->tuning != NULL ? tb_channel_copy (now->tuning) : NULL;
  side->tuned = get_frequency (now->tuning);
}

/* Pat tunes to a gateway and back, and expects the repeater to work again. A memory is recalled,
 * since a VFO cannot hold its split. */
static TbRemoteResult
give_back (TbRemote *self, int index)
{
  Side *side = &self->sides[index];
  TbSideState *found = &side->found;
  gboolean is_there = get_frequency (get_tuning (self, index)) == get_frequency (found->tuning);

  if (is_there && !self->sent)
    return TB_REMOTE_DONE;
  if (found->source == TB_SOURCE_VFO || get_state (self)->transmitting || side->held != NULL)
    return tune (self, index, found->tuning, TB_BIT (TB_FIELD_FREQUENCY));
  if (take_turn (self, &self->sent))
    tb_panel_recall_as (self->panel, index, found);
  if (!tb_panel_is_idle (self->panel))
    return TB_REMOTE_WAITING;
  return is_there ? TB_REMOTE_DONE : TB_REMOTE_REFUSED;
}

static TbRemoteResult
move_to (TbRemote *self, int index, gint64 frequency)
{
  Side *side = &self->sides[index];
  g_autoptr (TbChannel) wanted = make_tuning (self, index, frequency);
  gboolean seems_there = get_frequency (get_tuning (self, index)) == frequency;
  gboolean is_return;
  TbRemoteResult result;
  gboolean is_unasked = !self->checked && !self->sent;

  /* Only the radio can confirm a frequency, even one that needs no change. */
  if (seems_there && is_unasked && side->held == NULL)
    {
      self->checked = TRUE;
      tb_panel_check_tuning (self->panel, index);
    }
  if (self->checked && !self->sent && !tb_panel_is_idle (self->panel))
    return TB_REMOTE_WAITING;

  note_what_is_found (self, index);
  is_return = !self->duplex && frequency == get_frequency (side->found.tuning);
  result = is_return ? give_back (self, index)
                     : tune (self, index, wanted,
                             TB_BIT (TB_FIELD_FREQUENCY) | TB_BIT (TB_FIELD_SPLIT) | SHIFT_FIELDS);
  if (result == TB_REMOTE_DONE)
    side->tuned = side->confirmed = frequency;
  if (result == TB_REMOTE_DONE && is_return && self->sent)
    g_clear_object (&side->found.tuning);
  return result;
}

TbRemoteResult
tb_remote_set_frequency (TbRemote *self, TbRemoteRole role, gint64 frequency)
{
  gint64 rounded;
  int receiver;
  gboolean is_uplink;
  int side;
  TbRemoteResult result;
  gboolean needs_ptt;

  g_return_val_if_fail (self != NULL, TB_REMOTE_REFUSED);

  rounded =
      tb_tuner_round (tb_radio_get_model (tb_panel_get_radio (self->panel))->tuner, frequency);
  receiver = self->duplex ? !self->uplink : self->side;
  is_uplink = role == TB_REMOTE_TRANSMITTER || self->side != receiver;
  side = is_uplink ? tb_panel_find_side (self->panel, rounded, !receiver)
                   : choose_receiver (self, rounded);
  if (side < 0)
    return TB_REMOTE_BAD_VALUE;
  if (is_uplink && (side == receiver || get_model (self)->n_sides == 1))
    return TB_REMOTE_REFUSED;
  /* Its transmission would go on from what is now meant to be its receiver. */
  if (!is_uplink && side != self->side && self->press != 0)
    return TB_REMOTE_REFUSED;
  if (!is_uplink)
    {
      self->side = side;
      self->uplink = !side;
    }

  result = move_to (self, side, rounded);
  needs_ptt = is_uplink && self->duplex && get_model (self)->has_separate_ptt;
  /* The microphone's key must not send on the downlink. A radio that will not have that still
   * tracks. */
  if (result == TB_REMOTE_DONE && needs_ptt && move_ptt (self) == TB_REMOTE_WAITING)
    return TB_REMOTE_WAITING;
  return result;
}

TbRemoteResult
tb_remote_set_fields (TbRemote *self, TbRemoteRole role, TbChannel *source, TbFields fields)
{
  int side;
  g_autoptr (TbChannel) wanted = NULL;
  gboolean has_split;

  g_return_val_if_fail (self != NULL, TB_REMOTE_REFUSED);

  side = tb_remote_get_side (self, role);
  wanted = get_tuning (self, side) != NULL ? tb_channel_copy (get_tuning (self, side)) : NULL;
  if (wanted == NULL)
    return TB_REMOTE_REFUSED;
  has_split = !tb_channel_is_default (wanted, TB_FIELD_SPLIT);
  /* A VFO has no split, and would send somewhere else than the memory that is shown. */
  if (has_split && tb_channel_compare (wanted, source) & fields)
    return TB_REMOTE_REFUSED;
  note_what_is_found (self, side);
  self->wants_shift |= (fields & SHIFT_FIELDS) != 0;
  tb_channel_assign (wanted, source, fields);
  return tune (self, side, wanted, fields);
}

/* Levels */

static int
get_level_side (TbRemote *self, TbLevel level)
{
  return tb_remote_get_side (self,
                             level == TB_LEVEL_POWER ? TB_REMOTE_TRANSMITTER : TB_REMOTE_RECEIVER);
}

guint
tb_remote_get_level (TbRemote *self, TbLevel level)
{
  const TbSideState *side;

  g_return_val_if_fail (self != NULL, 0);

  side = &get_state (self)->sides[get_level_side (self, level)];
  if (level == TB_LEVEL_POWER)
    return side->power;
  return level == TB_LEVEL_VOLUME ? side->volume : side->squelch;
}

TbRemoteResult
tb_remote_set_level (TbRemote *self, TbLevel level, guint value)
{
  int side;

  g_return_val_if_fail (self != NULL, TB_REMOTE_REFUSED);

  side = get_level_side (self, level);
  if (tb_remote_get_level (self, level) == value)
    return TB_REMOTE_DONE;
  if (!take_turn (self, &self->sent))
    return wait_or_give_up (self);
  if (level == TB_LEVEL_POWER)
    tb_panel_set_power (self->panel, side, (TbPower) value);
  else
    (level == TB_LEVEL_VOLUME ? tb_panel_set_volume : tb_panel_set_squelch) (self->panel, side,
                                                                             value);
  return wait_or_give_up (self);
}

/* Transmitting */

static gboolean
holds_key (TbRemote *self)
{
  return self->press != 0 && self->press == tb_panel_get_ptt_press (self->panel);
}

static gboolean
is_held_by_another (TbRemote *self)
{
  return tb_panel_is_ptt_pressed (self->panel) && !holds_key (self);
}

static void
let_go (TbRemote *self)
{
  if (self->press != 0 && !is_held_by_another (self))
    tb_panel_release_ptt (self->panel);
  self->press = 0;
}

void
tb_remote_set_ptt_limit (TbRemote *self, guint limit_ms)
{
  g_return_if_fail (self != NULL);

  self->ptt_limit_ms = limit_ms;
  if (limit_ms == 0)
    let_go (self);
}

static gboolean
is_where_confirmed (TbRemote *self)
{
  int side = tb_remote_get_side (self, TB_REMOTE_TRANSMITTER);
  gint64 confirmed = self->sides[side].confirmed;

  return confirmed == 0 || confirmed == get_frequency (get_state (self)->sides[side].tuning);
}

static TbRemoteResult
press (TbRemote *self)
{
  TbPttState state = tb_panel_get_ptt_state (self->panel);
  TbRemoteResult moved;

  if (holds_key (self))
    return state == TB_PTT_KEYED && get_state (self)->transmitting ? TB_REMOTE_DONE
                                                                   : TB_REMOTE_WAITING;
  /* It came to nothing, so the program may ask again. */
  if (self->pressed)
    self->press = 0;
  if (self->pressed || self->press != 0 || self->ptt_limit_ms == 0)
    return TB_REMOTE_REFUSED;
  if (state != TB_PTT_RECEIVING)
    return state == TB_PTT_RELEASING ? TB_REMOTE_WAITING : TB_REMOTE_REFUSED;
  moved = move_ptt (self);
  if (moved != TB_REMOTE_DONE)
    return moved;
  if (!tb_panel_is_idle (self->panel))
    return TB_REMOTE_WAITING;
  if (!is_where_confirmed (self))
    {
      tb_panel_notify_retuned (self->panel);
      return TB_REMOTE_REFUSED;
    }
  if (!tb_panel_press_ptt (self->panel, self->ptt_limit_ms))
    return TB_REMOTE_REFUSED;
  self->pressed = TRUE;
  self->press = tb_panel_get_ptt_press (self->panel);
  return TB_REMOTE_WAITING;
}

static TbRemoteResult
release (TbRemote *self)
{
  if (!self->released && !is_held_by_another (self))
    tb_panel_ensure_receiving (self->panel);
  self->released = TRUE;
  self->press = 0;
  if (tb_panel_get_ptt_state (self->panel) == TB_PTT_RELEASING)
    return TB_REMOTE_WAITING;
  if (tb_panel_get_ptt_state (self->panel) != TB_PTT_OVERDUE)
    return TB_REMOTE_DONE;
  return tb_radio_is_connected (tb_panel_get_radio (self->panel)) ? TB_REMOTE_REFUSED
                                                                  : TB_REMOTE_NO_RADIO;
}

TbRemoteResult
tb_remote_set_ptt (TbRemote *self, gboolean on)
{
  return on ? press (self) : release (self);
}
