/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Which columns hold the frequencies and the shifts. */

#include "formats/lists/layout/tb-guess.h"
#include "formats/lists/words/tb-spelling.h"

static gboolean
holds_frequencies (const TbGuess *self, guint column)
{
  /* 123.0 is a tone, though it could be a frequency. */
  return tb_guess_share (self, column, TB_LOOK_FREQUENCY) > MOST
         && (tb_guess_share (self, column, TB_LOOK_TONE) <= MOST || self->list->n_columns == 1);
}

static gboolean
is_headed_frequency (const TbGuess *self, guint column, TbWay way)
{
  return tb_guess_is_free (self, column) && self->headings[column].role == TB_FIELD_FREQUENCY
         && self->headings[column].way == way;
}

static gboolean
holds_tones_or_shifts (const TbGuess *self, guint column)
{
  return tb_guess_share (self, column, TB_LOOK_TONE) > MOST
         || tb_guess_share (self, column, TB_LOOK_SHIFTED) > MOST;
}

static guint
find_headed_frequency (const TbGuess *self, TbWay way)
{
  guint best = TB_NO_COLUMN;
  int best_share = 0;

  for (guint column = 0; column < self->list->n_columns; column++)
    if (is_headed_frequency (self, column, way) && !holds_tones_or_shifts (self, column))
      {
        int value = tb_guess_share (self, column, TB_LOOK_FREQUENCY)
                    + tb_guess_share (self, column, TB_LOOK_ANY_FREQUENCY) / 2;

        if (value > best_share + SOME)
          {
            best = column;
            best_share = value;
          }
      }
  return best;
}

static gboolean
get_frequency (const TbGuess *self, guint row, guint column, gint64 *frequency)
{
  return tb_spelling_parse_frequency (tb_cells_get (self->list->cells, row, column), frequency,
                                      &(TbDuplex){ 0 });
}

/* Near each other, or on two amateur bands. */
static gboolean
could_pair (gint64 output, gint64 input)
{
  if (ABS (output - input) < 10 * TB_MHZ)
    return TRUE;
  return input > 100 * TB_MHZ && tb_amateur_band_find (output) != NULL
         && tb_amateur_band_find (input) != NULL;
}

static gboolean
pairs_up (const TbGuess *self, guint column)
{
  const GArray *rows = tb_samples_get_rows (self->samples, column);
  guint count = 0;

  for (guint i = 0; i < rows->len; i++)
    {
      guint row = g_array_index (rows, guint, i);
      gint64 a;
      gint64 b;
      gboolean is_pair =
          get_frequency (self, row, tb_list_find (self->list, TB_FIELD_FREQUENCY), &a)
          && get_frequency (self, row, column, &b) && could_pair (a, b);

      count += is_pair;
    }
  return 100 * count > MOST * rows->len;
}

static gboolean
may_be_the_frequency (TbGuess *self, guint column)
{
  return is_headed_frequency (self, column, TB_WAY_UNSAID)
         && !tb_list_has (self->list, TB_FIELD_FREQUENCY)
         && tb_guess_share (self, column, TB_LOOK_ANY_FREQUENCY) != 0;
}

void
tb_guess_frequencies (TbGuess *self)
{
  gboolean has_both = find_headed_frequency (self, TB_WAY_RX) != TB_NO_COLUMN
                      && find_headed_frequency (self, TB_WAY_TX) != TB_NO_COLUMN;
  const TbWay listened[] = { TB_WAY_DOWN, has_both ? TB_WAY_RX : TB_WAY_UNSAID, TB_WAY_RX };

  for (gsize i = 0; i < G_N_ELEMENTS (listened); i++)
    tb_guess_claim (self, find_headed_frequency (self, listened[i]), TB_FIELD_FREQUENCY);
  tb_guess_claim (self, find_headed_frequency (self, TB_WAY_UP), TB_ROLE_TRANSMIT);
  tb_guess_claim (self, find_headed_frequency (self, TB_WAY_TX), TB_ROLE_TRANSMIT);
  for (guint column = 0;
       column < self->list->n_columns && !tb_list_has (self->list, TB_FIELD_FREQUENCY); column++)
    if (tb_guess_is_open_to (self, column, TB_FIELD_FREQUENCY) && holds_frequencies (self, column))
      tb_guess_claim (self, column, TB_FIELD_FREQUENCY);

  if (!tb_list_has (self->list, TB_FIELD_FREQUENCY) && tb_list_has (self->list, TB_ROLE_TRANSMIT))
    self->list->roles[tb_list_find (self->list, TB_ROLE_TRANSMIT)] = TB_FIELD_FREQUENCY;
  for (guint column = 0; column < self->list->n_columns; column++)
    if (may_be_the_frequency (self, column))
      tb_guess_claim (self, column, TB_FIELD_FREQUENCY);
  if (!tb_list_has (self->list, TB_FIELD_FREQUENCY))
    tb_guess_claim (self,
                    tb_guess_find_best (self, TB_FIELD_FREQUENCY, TB_LOOK_TEXT_WITH_FREQUENCY, 0),
                    TB_FIELD_FREQUENCY);
}

gboolean
tb_guess_holds_inputs (const TbGuess *self, guint column)
{
  g_return_val_if_fail (self != NULL, FALSE);

  return holds_frequencies (self, column) && pairs_up (self, column);
}

/* Shifts that no heading names */

static gboolean
is_shifted (const TbDuplex *duplex)
{
  if (duplex->has_size)
    return duplex->size != 0;
  return duplex->direction == TB_DIRECTION_PLUS || duplex->direction == TB_DIRECTION_MINUS;
}

static gboolean
is_in_a_plan (gint64 output, const TbDuplex *duplex)
{
  gboolean is_plus_in_a_plan;

  if (!duplex->has_size)
    return tb_band_plan_find_outputs (output) != 0;
  is_plus_in_a_plan = duplex->direction != TB_DIRECTION_MINUS
                      && tb_band_plan_has_pair (output, output + duplex->size);
  if (is_plus_in_a_plan)
    return TRUE;
  return duplex->direction != TB_DIRECTION_PLUS
         && tb_band_plan_has_pair (output, output - duplex->size);
}

/* A time zone is a signed number too, but no band plan bears it out. */
static gboolean
agrees_with_plans (const TbGuess *self, guint column)
{
  const GArray *rows = tb_samples_get_rows (self->samples, column);
  guint n_shifted = 0;
  guint n_agreeing = 0;

  for (guint i = 0; i < rows->len; i++)
    {
      guint row = g_array_index (rows, guint, i);
      TbDuplex duplex = { 0 };
      gint64 frequency;
      gboolean has_shift =
          get_frequency (self, row, tb_list_find (self->list, TB_FIELD_FREQUENCY), &frequency)
          && tb_spelling_parse_duplex (tb_cells_get (self->list->cells, row, column), &duplex)
          && is_shifted (&duplex);

      if (!has_shift)
        continue;
      n_shifted++;
      n_agreeing += is_in_a_plan (frequency, &duplex);
    }
  return n_shifted > 0 && 2 * n_agreeing >= n_shifted;
}

static gboolean
may_hold_shifts (TbGuess *self, guint column)
{
  return tb_guess_is_open_to (self, column, TB_FIELD_SHIFT)
         && tb_guess_share (self, column, TB_LOOK_SHIFT) > NEARLY_ALL
         && agrees_with_plans (self, column);
}

static gboolean
may_hold_inputs (TbGuess *self, guint column)
{
  return tb_guess_is_open_to (self, column, TB_FIELD_FREQUENCY)
         && tb_guess_holds_inputs (self, column);
}

void
tb_guess_duplex (TbGuess *self)
{
  TbList *list;
  gboolean named;

  g_return_if_fail (self != NULL);

  list = self->list;
  named = tb_list_has (list, TB_FIELD_SHIFT) && tb_list_has (list, TB_FIELD_OFFSET);
  for (guint column = 0; column < list->n_columns && !tb_list_has (list, TB_ROLE_TRANSMIT);
       column++)
    if (may_hold_inputs (self, column))
      tb_guess_claim (self, column, TB_ROLE_TRANSMIT);
  for (guint column = 0; column < list->n_columns && !named; column++)
    if (may_hold_shifts (self, column))
      {
        /* A dash also stands for no tone, no name and no remark. */
        gboolean only_dashes = tb_guess_share (self, column, TB_LOOK_ACCESS) == 100
                               && tb_guess_share (self, column, TB_LOOK_NUMBER) == 0;
        gboolean is_size = tb_guess_share (self, column, TB_LOOK_SIZE) > MOST;
        gboolean is_needed =
            !tb_list_has (list, TB_FIELD_SHIFT) && !tb_list_has (list, TB_ROLE_TRANSMIT);

        if (!only_dashes || (is_needed && self->headings[column].role != TB_FIELD_TONE))
          tb_guess_claim_by_values (self, column, is_size ? TB_FIELD_OFFSET : TB_FIELD_SHIFT);
      }
}
