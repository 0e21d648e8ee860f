/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The transmit frequency of a row. */

#include <glib/gi18n.h>
#include <string.h>

#include "formats/lists/rows/tb-row-private.h"

static gint64
get_frequency (const TbListRow *self)
{
  return tb_channel_get (self->channel, TB_FIELD_FREQUENCY);
}

static int
get_sign (TbDirection direction)
{
  return (direction == TB_DIRECTION_PLUS) - (direction == TB_DIRECTION_MINUS);
}

static gboolean
read_cell (TbListRow *self, TbRole role)
{
  const char *text = tb_list_row_get (self, role);
  TbDuplex *duplex = &self->words.duplex;
  TbDuplex before = *duplex;
  gboolean contradicts_earlier_cell;

  if (!tb_spelling_parse_duplex (text, duplex) && !tb_spelling_is (text, "|?|"))
    return tb_list_row_reject (self, role, _ ("+, − or an offset such as 0.600"));
  contradicts_earlier_cell =
      get_sign (before.direction) * get_sign (duplex->direction) < 0
      || (before.has_size && before.size != 0 && duplex->size != before.size);
  if (contradicts_earlier_cell)
    tb_collector_note (self->collector, TB_NOTE_DOUBT,
                       _ ("The row gives two different shifts, and “%s” is taken"), text);
  return TRUE;
}

static gboolean
is_plain_decimal (const char *text)
{
  return strpbrk (text, ".,") != NULL && tb_decimal_parse (text, 6, &(gint64){ 0 });
}

static gboolean
is_rather_a_frequency (const TbDuplex *duplex)
{
  return duplex->has_size && !tb_tuner_has_offset (&tb_any_tuner, duplex->size)
         && duplex->as_frequency > 50 * TB_MHZ
         && tb_amateur_band_find (duplex->as_frequency) != NULL;
}

static gboolean
read_shift_cells (TbListRow *self)
{
  TbDuplex *duplex = &self->words.duplex;
  TbHabits habits = self->list->habits;
  gboolean is_unmarked_split;
  gboolean is_marked_as_split;
  gboolean is_offset_in_megahertz;

  if (!read_cell (self, TB_FIELD_OFFSET) || !read_cell (self, TB_FIELD_SHIFT))
    return FALSE;
  is_offset_in_megahertz = habits & TB_HABIT_OFFSET_IN_MHZ && duplex->as_frequency < 500 * TB_MHZ
                           && is_plain_decimal (tb_list_row_get (self, TB_FIELD_OFFSET));
  if (is_offset_in_megahertz)
    duplex->size = duplex->as_frequency;
  is_marked_as_split = habits & TB_HABIT_TRANSMIT_IF_SPLIT
                       && tb_spelling_is (tb_list_row_get (self, TB_FIELD_SHIFT), "|s|");
  if (is_marked_as_split)
    duplex->direction = TB_DIRECTION_SPLIT;
  if (duplex->direction == TB_DIRECTION_OFF && !self->facts->off_forbids)
    duplex->direction = TB_DIRECTION_SIMPLEX;
  /* Radios that cannot forbid transmitting are told to transmit on 0 Hz. */
  if (duplex->direction == TB_DIRECTION_MINUS && duplex->as_frequency == self->words.receive)
    *duplex = (TbDuplex){ TB_DIRECTION_OFF };
  /* An odd split is often typed where the offset would be. */
  is_unmarked_split = duplex->direction == TB_DIRECTION_UNSAID && !(habits & TB_HABIT_OFFSET_IN_MHZ)
                      && is_rather_a_frequency (duplex);
  if (is_unmarked_split)
    duplex->direction = TB_DIRECTION_SPLIT;
  return TRUE;
}

static gboolean
gives_no_frequency (const char *text)
{
  gint64 number;

  return tb_spelling_is (text, "|none|-|n/a|")
         || (tb_spelling_parse_number (text, &number) && number == 0);
}

static gboolean
is_shifted (const TbDuplex *duplex)
{
  return duplex->direction == TB_DIRECTION_UNSAID ? duplex->size > 0
                                                  : get_sign (duplex->direction) != 0;
}

static gboolean
read_transmit_cell (TbListRow *self)
{
  const char *text = tb_list_row_get (self, TB_ROLE_TRANSMIT);
  TbDuplex duplex = { 0 };
  gboolean is_shift;
  gboolean is_read = *text == '\0'
                     || (g_ascii_isdigit (*text)
                         && tb_spelling_parse_frequency (text, &self->words.transmit, &duplex));

  if (is_read)
    return TRUE;
  self->words.transmit = 0;
  is_shift = tb_spelling_parse_duplex (text, &duplex) && get_sign (duplex.direction) != 0;
  if (is_shift && (duplex.has_size || self->facts->input_holds_signs))
    return read_cell (self, TB_ROLE_TRANSMIT);
  /* Beside a shift, it is only an input that nobody filled in. */
  if (gives_no_frequency (text) && is_shifted (&self->words.duplex))
    return TRUE;
  if (gives_no_frequency (text) || tb_spelling_is (text, "|off|rxonly|"))
    self->words.duplex.direction = TB_DIRECTION_OFF;
  else if (!tb_spelling_is (text, "|simplex|s|")
           && !tb_spelling_parse_frequency (text, &self->words.transmit, &duplex))
    return tb_list_row_reject (self, TB_ROLE_TRANSMIT, _ ("a frequency such as 145.500"));
  return TRUE;
}

static void
set_shift (const TbListRow *self, int sign)
{
  tb_channel_set (self->channel, TB_FIELD_SHIFT, sign > 0 ? TB_SHIFT_PLUS : TB_SHIFT_MINUS);
}

static void
assume_offset (const TbListRow *self, int sign)
{
  gboolean sure;
  g_autofree char *offset = NULL;
  gboolean is_settled;

  tb_channel_set (
      self->channel, TB_FIELD_OFFSET,
      tb_band_plan_guess_offset (self->list->regions, get_frequency (self), sign, &sure));
  offset = tb_channel_describe_field (self->channel, TB_FIELD_OFFSET);
  is_settled = sure
               || tb_band_plan_is_settled_by_country (get_frequency (self), sign,
                                                      tb_list_row_get (self, TB_FIELD_NAME));
  if (is_settled)
    tb_collector_note (self->collector, TB_NOTE_ADAPTED,
                       _ ("The list gives no offset, so the band plan’s %s is taken"), offset);
  else
    tb_collector_note (
        self->collector, TB_NOTE_DOUBT,
        _ ("The list gives no offset, and the band plans do not settle it. %s is taken"), offset);
}

static void
assume_sign (const TbListRow *self, gint64 size)
{
  gint64 frequency = get_frequency (self);
  gboolean plan_says_minus = tb_band_plan_has_pair (frequency, frequency - size)
                             && !tb_band_plan_has_pair (frequency, frequency + size);
  int sign = plan_says_minus && !self->facts->omits_plus ? -1 : 1;

  set_shift (self, sign);
  if (plan_says_minus || !self->facts->omits_plus)
    tb_collector_note (self->collector, TB_NOTE_DOUBT,
                       _ ("The offset has no sign, and is taken as %s"), sign > 0 ? "+" : "−");
}

static void
set_transmit (const TbListRow *self, gint64 transmit)
{
  const TbDuplex *duplex = &self->words.duplex;
  gboolean has_shift = duplex->size != 0 && get_sign (duplex->direction) != 0;
  gboolean sizes_differ =
      ABS (ABS (transmit - get_frequency (self)) - ABS (duplex->size)) >= TB_KHZ;

  tb_channel_set_transmit (self->channel, &tb_any_tuner, tb_list_row_restore (self, transmit));
  if (self->list->export_name == NULL && has_shift && sizes_differ)
    tb_collector_note (
        self->collector, TB_NOTE_DOUBT,
        _ ("The shift does not lead to the transmit frequency, which is the one taken"));
}

static gboolean
may_have_lost_its_sign (const TbListRow *self, const char *shift)
{
  return *shift != '\0' || !tb_list_row_has (self, TB_FIELD_SHIFT);
}

static gboolean
apply (const TbListRow *self)
{
  const TbDuplex *duplex = &self->words.duplex;
  TbDirection direction = duplex->direction;
  gint64 transmit = self->words.transmit;
  const char *shift = tb_list_row_get (self, TB_FIELD_SHIFT);

  /* Some exports repeat the frequency there, unless the channel is split. */
  if (direction != TB_DIRECTION_SPLIT && (self->list->habits & TB_HABIT_TRANSMIT_IF_SPLIT))
    transmit = 0;
  if (direction == TB_DIRECTION_SPLIT && transmit == 0)
    transmit = duplex->as_frequency;
  else if (duplex->has_size)
    tb_channel_set (self->channel, TB_FIELD_OFFSET, duplex->size);

  if (direction == TB_DIRECTION_OFF)
    tb_collector_note (self->collector, TB_NOTE_LOST,
                       _ ("These radios cannot forbid transmitting: the channel can transmit"));
  else if (direction == TB_DIRECTION_SPLIT && transmit < TB_MHZ)
    return tb_list_row_reject (self, TB_FIELD_OFFSET, _ ("the transmit frequency of the split"));
  else if (direction == TB_DIRECTION_SPLIT)
    tb_channel_make_split (self->channel, &tb_any_tuner, tb_list_row_restore (self, transmit));
  else if (transmit != 0)
    set_transmit (self, transmit);
  else if (get_sign (direction) != 0)
    {
      set_shift (self, get_sign (direction));
      if (!duplex->has_size)
        assume_offset (self, get_sign (direction));
    }
  /* Beside a column of directions, an empty one means simplex. */
  else if (direction == TB_DIRECTION_UNSAID && duplex->size > 0
           && may_have_lost_its_sign (self, shift))
    {
      /* A spreadsheet drops the sign of +0.6, but an error in its place could have been either. */
      if (*shift == '#')
        return tb_list_row_reject (self, TB_FIELD_SHIFT, _ ("+, − or an offset such as 0.600"));
      assume_sign (self, duplex->size);
    }
  return TRUE;
}

static void
check_band (const TbListRow *self)
{
  gint64 transmit = tb_channel_get_transmit (self->channel);
  const char *band = tb_amateur_band_find (get_frequency (self));
  gboolean is_unlabelled_pair = self->words.transmit != 0 && self->words.way == TB_WAY_UNSAID
                                && *tb_list_row_get (self, TB_ROLE_TRANSMIT) == '\0';
  g_autofree char *text = NULL;

  if (band == NULL || band == tb_amateur_band_find (transmit))
    return;
  text = tb_field_format (TB_FIELD_FREQUENCY, transmit, TB_STYLE_DISPLAY);
  if (tb_amateur_band_find (transmit) == NULL)
    tb_collector_note (self->collector, TB_NOTE_DOUBT,
                       _ ("It would transmit on %s MHz, outside the amateur band"), text);
  else if (is_unlabelled_pair)
    tb_collector_note (self->collector, TB_NOTE_DOUBT,
                       _ ("It is taken to transmit on %s MHz, but these may be two simplex ports"),
                       text);
  else
    tb_collector_mark (self->collector, TB_FIELD_SPLIT,
                       _ ("It transmits on another band, on %s MHz"), text);
}

gboolean
tb_list_row_read_duplex (TbListRow *self)
{
  gboolean is_read;

  g_return_val_if_fail (self != NULL, FALSE);

  is_read = read_shift_cells (self) && read_transmit_cell (self) && apply (self);
  if (!is_read || !tb_list_row_read_field (self, TB_FIELD_SPLIT))
    return FALSE;
  check_band (self);
  return !tb_channel_uses (self->channel, TB_FIELD_SPLIT_STEP)
         || tb_list_row_read_field (self, TB_FIELD_SPLIT_STEP);
}
