/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Which columns hold the tones, and which way they go. */

#include <glib/gi18n.h>

#include "formats/lists/layout/tb-guess.h"
#include "formats/lists/words/tb-free-text.h"

static TbRole
get_squelch_role (const TbGuess *self, guint column)
{
  TbRole role = self->headings[column].role;

  return role == TB_FIELD_TONE_MODE ? TB_FIELD_TONE : role;
}

static gboolean
holds_values_for (const TbGuess *self, guint column, TbRole role)
{
  return get_squelch_role (self, column) == role
         && tb_guess_share (self, column, TB_LOOK_YES_OR_NO) < 100
         && tb_guess_share (self, column, role == TB_FIELD_DCS ? TB_LOOK_DCS : TB_LOOK_TONE) > 0;
}

static gboolean
has_values_for (const TbGuess *self, TbRole role)
{
  for (guint column = 0; column < self->list->n_columns; column++)
    if (holds_values_for (self, column, role))
      return TRUE;
  return FALSE;
}

/* A column of Y and N beside the tones or the codes, under much the same heading. */
void
tb_guess_switches (TbGuess *self)
{
  TbList *list;

  g_return_if_fail (self != NULL);

  list = self->list;
  for (guint column = 0; column < list->n_columns; column++)
    {
      TbRole role = get_squelch_role (self, column);
      gboolean is_switch = (role == TB_FIELD_TONE || role == TB_FIELD_DCS)
                           && self->headings[column].way == TB_WAY_UNSAID
                           && tb_guess_share (self, column, TB_LOOK_YES_OR_NO) == 100;
      gboolean switches_another_column = is_switch
                                         && tb_guess_share (self, column, TB_LOOK_ACCESS) != 100
                                         && has_values_for (self, role);

      /* Dashes or zeros alone are only a column that nobody filled in. */
      if (!switches_another_column)
        continue;
      list->settled[column] = TRUE;
      *(role == TB_FIELD_DCS ? &list->code_switch : &list->tone_switch) = column;
    }
}

static gboolean
holds_only_words (const TbGuess *self, guint column)
{
  return tb_guess_share (self, column, TB_LOOK_ACCESS) <= SOME
         && tb_guess_share (self, column, TB_LOOK_TONE) == 0
         && tb_guess_share (self, column, TB_LOOK_WORDS) != 0;
}

static gboolean
holds_tones (const TbGuess *self, guint column)
{
  gboolean may_hold_tones;

  if (self->headings[column].role == TB_FIELD_TONE)
    return tb_guess_is_free (self, column)
           && !(holds_only_words (self, column) && tb_list_has (self->list, TB_FIELD_TONE));
  may_hold_tones = tb_guess_is_open_to (self, column, TB_FIELD_TONE)
                   && tb_guess_share (self, column, TB_LOOK_ACCESS) > NEARLY_ALL;
  if (!may_hold_tones)
    return FALSE;
  return tb_guess_share (self, column, TB_LOOK_PRECISE_TONE) > 0
         || (tb_guess_share (self, column, TB_LOOK_TONE) > 0
             && tb_samples_vary (self->samples, column));
}

static gint64
get_tone (const TbGuess *self, guint row, guint column)
{
  TbFreeText found;
  gboolean is_access =
      tb_free_text_read_access (tb_cells_get (self->list->cells, row, column), &found);

  if (!is_access || !tb_squelch_is_set (found.sent))
    return 0;
  return found.sent.kind == TB_SQUELCH_DCS ? -found.sent.value : found.sent.value;
}

static guint
estimate_tones (const TbGuess *self, guint column)
{
  return tb_samples_count_filled (self->samples, column)
         * (guint) MAX (tb_guess_share (self, column, TB_LOOK_TONE), 0);
}

/* Of the columns of tones that go @way, one under a heading for tones, and else the fullest. */
static guint
find_tones (const TbGuess *self, TbWay way)
{
  guint best = TB_NO_COLUMN;
  guint best_score = 0;

  for (guint column = 0; column < self->list->n_columns; column++)
    if (self->headings[column].way == way && holds_tones (self, column))
      {
        guint count = estimate_tones (self, column);
        guint score =
            1 + count + (self->headings[column].role == TB_FIELD_TONE && count > 0 ? G_MAXINT : 0);

        if (score > best_score)
          {
            best = column;
            best_score = score;
          }
      }
  return best;
}

static gboolean
tones_differ (const TbGuess *self)
{
  const TbList *list = self->list;
  guint sent = tb_list_find (list, TB_FIELD_TONE);
  guint heard = tb_list_find (list, TB_FIELD_CTCSS);

  for (guint row = list->first_row;
       sent != TB_NO_COLUMN && heard != TB_NO_COLUMN && row < tb_cells_count_rows (list->cells);
       row++)
    if (get_tone (self, row, sent) != get_tone (self, row, heard))
      return TRUE;
  return FALSE;
}

static void
claim_tones (TbGuess *self, TbWay way, TbRole role)
{
  guint column = tb_list_has (self->list, role) ? TB_NO_COLUMN : find_tones (self, way);

  if (column == TB_NO_COLUMN)
    return;
  if (self->headings[column].role == TB_FIELD_TONE)
    tb_guess_claim (self, column, role);
  else
    tb_guess_claim_by_values (self, column, role);
  self->list->tones_are_rx_tx |= way == TB_WAY_RX || way == TB_WAY_TX;
}

static gboolean
holds_tone_modes (const TbGuess *self, guint column)
{
  return tb_guess_share (self, column, TB_LOOK_TONE_MODE) > NEARLY_ALL
         && tb_guess_share (self, column, TB_LOOK_WORDS) > NEARLY_ALL
         && tb_guess_share (self, column, TB_LOOK_ACCESS) < 100;
}

static gboolean
has_tones_for_modes (TbGuess *self)
{
  return tb_list_has (self->list, TB_FIELD_TONE_MODE)
         && tb_guess_share (self, tb_list_find (self->list, TB_FIELD_TONE_MODE), TB_LOOK_ACCESS)
                == 100
         && !tb_list_has (self->list, TB_FIELD_TONE);
}

static gboolean
may_hold_tone_modes (TbGuess *self, guint column)
{
  return tb_guess_is_open_to (self, column, TB_FIELD_TONE_MODE) && !self->list->has_headings
         && holds_tone_modes (self, column);
}

void
tb_guess_tones (TbGuess *self)
{
  g_return_if_fail (self != NULL);

  claim_tones (self, TB_WAY_UP, TB_FIELD_TONE);
  claim_tones (self, TB_WAY_DOWN, TB_FIELD_CTCSS);
  claim_tones (self, TB_WAY_TX, TB_FIELD_TONE);
  claim_tones (self, TB_WAY_RX, TB_FIELD_CTCSS);
  claim_tones (self, TB_WAY_UNSAID, TB_FIELD_TONE);
  claim_tones (self, TB_WAY_UNSAID, TB_FIELD_CTCSS);

  for (guint column = 0; column < self->list->n_columns && tb_list_has (self->list, TB_FIELD_TONE);
       column++)
    if (may_hold_tone_modes (self, column))
      tb_guess_claim_by_values (self, column, TB_FIELD_TONE_MODE);
  /* A column of nothing but Off is no tone mode if no column gives the tones. */
  if (has_tones_for_modes (self))
    self->list->roles[tb_list_find (self->list, TB_FIELD_TONE_MODE)] = TB_FIELD_TONE;
}

static TbWay
get_way (const TbGuess *self, TbRole role)
{
  return tb_list_has (self->list, role) ? self->headings[tb_list_find (self->list, role)].way
                                        : TB_WAY_UNSAID;
}

/* Once the point of view is known. */
void
tb_guess_doubt_tones (TbGuess *self)
{
  TbList *list = self->list;
  guint sent = tb_list_find (list, TB_FIELD_TONE);
  guint heard = tb_list_find (list, TB_FIELD_CTCSS);
  gboolean has_viewpoint = get_way (self, TB_FIELD_FREQUENCY) >= TB_WAY_RX
                           || get_way (self, TB_ROLE_TRANSMIT) >= TB_WAY_RX
                           || self->headings[tb_list_find (list, TB_FIELD_FREQUENCY)].is_repeaters;
  gboolean says_encode =
      sent != TB_NO_COLUMN
      && g_regex_match_simple ("enc", tb_list_get_heading (list, sent), G_REGEX_CASELESS, 0)
      && !list->text_is_turned;
  gboolean has_ways = get_way (self, TB_FIELD_TONE) != TB_WAY_UNSAID
                      || get_way (self, TB_FIELD_CTCSS) != TB_WAY_UNSAID;
  gboolean order_is_known = list->tones_are_rx_tx ? has_viewpoint || says_encode : has_ways;
  g_autofree char *name = tb_list_describe_column (list, sent != TB_NO_COLUMN ? sent : heard);

  if (heard == TB_NO_COLUMN || tb_list_has (list, TB_FIELD_TONE_MODE))
    return;
  if (sent == TB_NO_COLUMN ? tb_guess_share (self, heard, TB_LOOK_TONE) > 0
                           : !order_is_known && tones_differ (self))
    tb_report_add (
        list->guesses, TB_NOTE_DOUBT, TB_NOWHERE, TB_BIT (TB_FIELD_TONE) | TB_BIT (TB_FIELD_CTCSS),
        _ ("The tones of column %s will be sent, but they may be those that the repeaters send"),
        name);
}
