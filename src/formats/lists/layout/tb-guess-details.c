/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Which columns hold the numbers, positions, modes, names and remarks. */

#include <math.h>

#include "formats/lists/layout/tb-guess.h"
#include "formats/lists/words/tb-free-text.h"

static gboolean
counts_up (const TbGuess *self, guint column)
{
  const GArray *rows = tb_samples_get_rows (self->samples, column);
  gint64 previous = -1;
  gint64 number;

  for (guint i = 0; i < rows->len; i++)
    if (tb_spelling_parse_number (
            tb_cells_get (self->list->cells, g_array_index (rows, guint, i), column), &number))
      {
        if (number <= previous || number > TB_MAX_SLOTS)
          return FALSE;
        previous = number;
      }
  return tb_guess_share (self, column, TB_LOOK_NUMBER) > NEARLY_ALL
         && tb_guess_share (self, column, TB_LOOK_TONE) < MOST;
}

void
tb_guess_numbers (TbGuess *self)
{
  gboolean starts_with_numbers;

  g_return_if_fail (self != NULL);

  starts_with_numbers = self->list->n_columns > 1 && tb_guess_is_open_to (self, 0, TB_ROLE_NUMBER)
                        && counts_up (self, 0);
  if (starts_with_numbers)
    tb_guess_claim (self, 0, TB_ROLE_NUMBER);
}

static double
get_first_angle (const TbGuess *self, guint column, TbAxis *axis)
{
  const GArray *rows = tb_samples_get_rows (self->samples, column);
  double degrees = 0;

  for (guint i = 0; i < rows->len; i++)
    if (tb_angle_parse (tb_cells_get (self->list->cells, g_array_index (rows, guint, i), column),
                        &degrees, axis)
        && degrees != 0)
      break;
  return degrees;
}

/* Few repeaters are beyond 72° north or 50° south. Between, as in Europe, the latitude is larger.
 */
static gboolean
is_longitude_first (const TbGuess *self, guint column)
{
  TbAxis axis = TB_AXIS_UNSAID;
  double second = get_first_angle (self, column + 1, &axis);
  double first = get_first_angle (self, column, &axis);

  if (axis != TB_AXIS_UNSAID)
    return axis == TB_AXIS_LONGITUDE;
  if (second > 72 || second < -50)
    return FALSE;
  return first > 72 || first < -50 || fabs (first) < fabs (second);
}

static gboolean
starts_coordinates (TbGuess *self, guint column)
{
  return tb_guess_is_free (self, column) && tb_guess_is_free (self, column + 1)
         && tb_guess_share (self, column, TB_LOOK_COORDINATE) > MOST
         && tb_guess_share (self, column + 1, TB_LOOK_COORDINATE) > MOST;
}

static gboolean
lacks_positions (TbGuess *self)
{
  return !tb_list_has (self->list, TB_ROLE_LATITUDE) && !tb_list_has (self->list, TB_ROLE_POSITION);
}

void
tb_guess_positions (TbGuess *self)
{
  g_return_if_fail (self != NULL);

  if (!tb_list_has (self->list, TB_ROLE_POSITION))
    tb_guess_claim (self, tb_guess_find_best (self, TB_ROLE_POSITION, TB_LOOK_POSITION, NEARLY_ALL),
                    TB_ROLE_POSITION);
  for (guint column = 0; column + 1 < self->list->n_columns && lacks_positions (self); column++)
    if (starts_coordinates (self, column))
      {
        gboolean longitude_first = is_longitude_first (self, column);

        tb_guess_claim_by_values (self, column + longitude_first, TB_ROLE_LATITUDE);
        tb_guess_claim_by_values (self, column + !longitude_first, TB_ROLE_LONGITUDE);
      }
}

static gboolean
may_hold_modes (TbGuess *self, guint column)
{
  gboolean wants_modes = !tb_list_has (self->list, TB_ROLE_MODE) || !self->list->has_headings;

  return tb_guess_is_open_to (self, column, TB_ROLE_MODE)
         && self->headings[column].role == TB_N_ROLES
         && tb_guess_share (self, column, TB_LOOK_MODE) > MOST && wants_modes;
}

void
tb_guess_modes (TbGuess *self)
{
  g_return_if_fail (self != NULL);

  for (guint column = 0; column < self->list->n_columns; column++)
    if (may_hold_modes (self, column))
      tb_guess_claim (self, column, TB_ROLE_MODE);
}

void
tb_guess_place (TbGuess *self)
{
  g_return_if_fail (self != NULL);

  for (guint column = self->list->n_columns; column-- > 0;)
    if (self->headings[column].is_place && self->list->roles[column] == TB_FIELD_COMMENT)
      self->list->place = column;
}

static gboolean
holds_call_signs (const TbGuess *self, guint column)
{
  gboolean is_identity = tb_guess_is_free (self, column)
                         && tb_spelling_is (tb_list_get_heading (self->list, column), "|id|");

  return (is_identity || tb_guess_is_open_to (self, column, TB_FIELD_NAME))
         && tb_guess_share (self, column, TB_LOOK_CALL_SIGN) > MOST;
}

static gboolean
holds_names (const TbGuess *self, guint column)
{
  return tb_guess_is_open_to (self, column, TB_FIELD_NAME)
         && self->headings[column].role != TB_ROLE_STATUS
         && tb_guess_share (self, column, TB_LOOK_WORDS) > MOST
         && tb_guess_share (self, column, TB_LOOK_ACCESS) < MOST;
}

/* The first column that @suits, unless a later one differs much more from row to row. */
static guint
find_most_varied (const TbGuess *self, gboolean (*suits) (const TbGuess *, guint), int least)
{
  guint best = TB_NO_COLUMN;

  for (guint column = 0; column < self->list->n_columns; column++)
    if (suits (self, column) && tb_samples_share_distinct (self->samples, column) > least)
      {
        best = column;
        least = tb_samples_share_distinct (self->samples, column) + SOME;
      }
  return best;
}

/* A keeper's call sign comes after the repeater's, and often comes back. Words that repeat make
 * worse names than a place does. */
void
tb_guess_names (TbGuess *self)
{
  int least;

  g_return_if_fail (self != NULL);

  least = self->list->place != TB_NO_COLUMN ? MOST : SOME;
  self->list->names_are_call_signs =
      tb_guess_claim (self, find_most_varied (self, holds_call_signs, 0), TB_FIELD_NAME);
  if (!self->list->names_are_call_signs)
    tb_guess_claim (self, find_most_varied (self, holds_names, least), TB_FIELD_NAME);
}

static gboolean
is_not_repeated (const TbGuess *self, guint column)
{
  return tb_samples_vary (self->samples, column)
         || tb_samples_count_filled (self->samples, column) == 1;
}

static gboolean
is_prose (const TbGuess *self, guint column)
{
  return !self->list->has_headings && tb_guess_share (self, column, TB_LOOK_WORDS) > MOST
         && tb_guess_share (self, column, TB_LOOK_ACCESS) < MOST && is_not_repeated (self, column);
}

/* Remarks are searched for what no column gives. */
static gboolean
fills_a_gap (const TbGuess *self, guint column)
{
  const TbList *list = self->list;
  gboolean has_tones = tb_list_has (list, TB_FIELD_TONE) || tb_list_has (list, TB_FIELD_CTCSS);
  gboolean has_duplex = tb_list_has (list, TB_ROLE_TRANSMIT) || tb_list_has (list, TB_FIELD_SHIFT)
                        || tb_list_has (list, TB_FIELD_OFFSET);
  gboolean has_modes = tb_list_has (list, TB_ROLE_MODE) || tb_list_has (list, TB_ROLE_HAS_FM)
                       || tb_list_has (list, TB_ROLE_HAS_DIGITAL);

  return (!has_tones && tb_guess_share (self, column, TB_LOOK_TEXT_WITH_TONE) > 0)
         || (!has_duplex && tb_guess_share (self, column, TB_LOOK_TEXT_WITH_SHIFT) > 0)
         || (!has_modes && tb_guess_share (self, column, TB_LOOK_TEXT_WITH_MODE) > 0);
}

void
tb_guess_comments (TbGuess *self)
{
  TbList *list;

  g_return_if_fail (self != NULL);

  list = self->list;
  for (guint column = 0; column < list->n_columns; column++)
    if (tb_guess_is_free (self, column) && (is_prose (self, column) || fills_a_gap (self, column)))
      tb_guess_claim (self, column, TB_FIELD_COMMENT);
}
