/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The columns whose values bear out their headings. */

#include "formats/lists/layout/tb-guess.h"
#include "formats/lists/words/tb-spelling.h"

static gboolean
fits (const TbGuess *self, guint column, TbRole role)
{
  gboolean may_be_a_bearing;

  gboolean is_left_to_export;

  static const struct
  {
    TbRole role;
    TbLook look;
    int least;
  } needs[] = {
    { TB_ROLE_NUMBER, TB_LOOK_NUMBER, 50 },
    { TB_FIELD_TONE_MODE, TB_LOOK_TONE_MODE, MOST },
    { TB_FIELD_OFFSET, TB_LOOK_DUPLEX, 50 },
    { TB_FIELD_SHIFT, TB_LOOK_DUPLEX, 50 },
    { TB_FIELD_DCS, TB_LOOK_DCS, 50 },
    { TB_FIELD_POWER, TB_LOOK_POWER, MOST },
    { TB_ROLE_HAS_FM, TB_LOOK_FLAG, NEARLY_ALL },
    { TB_ROLE_HAS_DIGITAL, TB_LOOK_FLAG, NEARLY_ALL },
    { TB_ROLE_LATITUDE, TB_LOOK_ANGLE, 50 },
    { TB_ROLE_LONGITUDE, TB_LOOK_ANGLE, 50 },
    { TB_ROLE_POSITION, TB_LOOK_POSITION, 50 },
    { TB_ROLE_STATUS, TB_LOOK_STATUS, 50 },
    { TB_FIELD_SPLIT, TB_LOOK_FREQUENCY, MOST },
  };
  gboolean is_duplex = role == TB_FIELD_SHIFT || role == TB_FIELD_OFFSET;

  /* Those have their own turn. */
  if (role == TB_FIELD_FREQUENCY || role == TB_FIELD_TONE || role == TB_N_ROLES)
    return FALSE;
  is_left_to_export = self->list->export_name != NULL
                      && (is_duplex || role == TB_FIELD_TONE_MODE || role == TB_FIELD_DCS);
  if (is_left_to_export)
    return FALSE;
  if (tb_guess_share (self, column, TB_LOOK_NUMBER) < 0)
    return role != TB_FIELD_TONE_MODE && role != TB_ROLE_POSITION && role != TB_ROLE_STATUS;
  for (gsize i = 0; i < G_N_ELEMENTS (needs); i++)
    if (needs[i].role == role && tb_guess_share (self, column, needs[i].look) < needs[i].least)
      return FALSE;
  if (role == TB_ROLE_NUMBER)
    return tb_samples_share_distinct (self->samples, column) > MOST;
  if (role == TB_FIELD_TONE_MODE)
    return tb_guess_share (self, column, TB_LOOK_TONE) == 0;
  if (is_duplex && tb_guess_holds_inputs (self, column))
    return FALSE;
  /* An antenna has a direction too. */
  may_be_a_bearing =
      is_duplex
      && tb_spelling_is (tb_list_get_heading (self->list, column), "|dir|direction|sens|");
  if (may_be_a_bearing)
    return tb_guess_share (self, column, TB_LOOK_SHIFT) > NEARLY_ALL
           && tb_guess_share (self, column, TB_LOOK_NUMBER) < SOME
           && tb_guess_share (self, column, TB_LOOK_SHIFTED) > 0;
  return TRUE;
}

static gboolean
is_surer (const TbGuess *self, guint column, guint best)
{
  return tb_guess_is_free (self, column)
         && (best == TB_NO_COLUMN || self->headings[column].rank < self->headings[best].rank);
}

static guint
find_surest_heading (const TbGuess *self, const gboolean *tried)
{
  guint best = TB_NO_COLUMN;

  for (guint column = 0; column < self->list->n_columns; column++)
    if (!tried[column] && is_surer (self, column, best))
      best = column;
  return best;
}

static gboolean
claim_if_it_fits (TbGuess *self, guint column, TbRole role)
{
  return fits (self, column, role) && tb_guess_claim (self, column, role);
}

static gboolean
holds_numbers (TbGuess *self, guint column)
{
  return tb_guess_share (self, column, TB_LOOK_NUMBER) > MOST;
}

void
tb_guess_follow_headings (TbGuess *self)
{
  gboolean tried[TB_MAX_COLUMNS] = { FALSE };
  guint column;

  g_return_if_fail (self != NULL);

  while ((column = find_surest_heading (self, tried)) != TB_NO_COLUMN)
    {
      TbHeading heading = self->headings[column];

      tried[column] = TRUE;
      self->list->has_own_order |=
          heading.role == TB_ROLE_NUMBER && heading.otherwise == TB_FIELD_NAME;
      if (fits (self, column, heading.role) && tb_guess_claim (self, column, heading.role))
        continue;
      if (heading.otherwise == TB_FIELD_TONE)
        self->headings[column].role = TB_FIELD_TONE;
      else if (heading.role == TB_ROLE_NUMBER && holds_numbers (self, column))
        continue;
      else if (!claim_if_it_fits (self, column, heading.otherwise)
               && heading.otherwise == TB_FIELD_NAME)
        tb_guess_claim (self, column, TB_FIELD_COMMENT);
    }
}
