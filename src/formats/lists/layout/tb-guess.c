/* SPDX-License-Identifier: GPL-3.0-or-later */

/* What the columns of a list hold. Values outrank headings: a heading is believed only if its
 * column's values fit it, and values that can be nothing else need no heading. */

#include <glib/gi18n.h>
#include <math.h>

#include "formats/lists/layout/tb-layout-private.h"
#include "formats/lists/words/tb-free-text.h"

/* Shares of a column's values, in percent. */
#define SOME 20
#define MOST 60
#define NEARLY_ALL 80

typedef struct
{
  TbList *list;
  TbSamples *samples;
  TbHeading headings[TB_MAX_COLUMNS];
} Guess;

/* Claiming columns */

static int
share (const Guess *self, guint column, TbLook look)
{
  return tb_samples_share (self->samples, column, look);
}

static gboolean
is_free (const Guess *self, guint column)
{
  return self->list->roles[column] == TB_ROLE_IGNORE && !self->list->settled[column];
}

/* Free, and not under a heading that says that it is something else. */
static gboolean
is_open_to (const Guess *self, guint column, TbRole role)
{
  TbRole said = self->headings[column].role;

  return is_free (self, column) && said != TB_ROLE_IGNORE
         && (said == role
             || (said != TB_ROLE_LATITUDE && said != TB_ROLE_LONGITUDE && said != TB_FIELD_POWER));
}

static gboolean
claim (Guess *self, guint column, TbRole role)
{
  if (column == TB_NO_COLUMN || role == TB_ROLE_IGNORE
      || (!tb_role_is_shared (role) && tb_list_has (self->list, role)))
    return FALSE;
  self->list->roles[column] = role;
  return TRUE;
}

static void
claim_by_values (Guess *self, guint column, TbRole role)
{
  g_autofree char *name = tb_list_describe_column (self->list, column);

  if (claim (self, column, role))
    tb_report_add (self->list->guesses, TB_NOTE_ADAPTED, TB_NOWHERE, tb_role_get_bit (role),
                   _ ("Column %s is taken as “%s”, from its values"), name,
                   tb_role_get_label (role));
}

/* The free column with the largest share of @look, if that is above @least. */
static guint
find_best (const Guess *self, TbRole role, TbLook look, int least)
{
  guint best = TB_NO_COLUMN;

  for (guint column = 0; column < self->list->n_columns; column++)
    {
      int value = is_open_to (self, column, role) ? share (self, column, look) : -1;

      if (value > least)
        {
          best = column;
          least = value;
        }
    }
  return best;
}

/* Frequencies */

static gboolean
holds_frequencies (const Guess *self, guint column)
{
  /* 123.0 is a tone, though it could be a frequency. */
  return share (self, column, TB_LOOK_FREQUENCY) > MOST
         && (share (self, column, TB_LOOK_TONE) <= MOST || self->list->n_columns == 1);
}

static guint
find_headed_frequency (const Guess *self, TbWay way)
{
  guint best = TB_NO_COLUMN;
  int best_share = 0;

  for (guint column = 0; column < self->list->n_columns; column++)
    if (is_free (self, column) && self->headings[column].role == TB_FIELD_FREQUENCY
        && self->headings[column].way == way && share (self, column, TB_LOOK_TONE) <= MOST
        && share (self, column, TB_LOOK_SHIFTED) <= MOST)
      {
        int value = share (self, column, TB_LOOK_FREQUENCY)
                    + share (self, column, TB_LOOK_ANY_FREQUENCY) / 2;

        if (value > best_share + SOME)
          {
            best = column;
            best_share = value;
          }
      }
  return best;
}

static gboolean
get_frequency (const Guess *self, guint row, guint column, gint64 *frequency)
{
  return tb_spelling_parse_frequency (tb_cells_get (self->list->cells, row, column), frequency,
                                      &(TbDuplex){ 0 });
}

/* Whether @column's frequencies go with the list's: near them, or on another amateur band. */
static gboolean
pairs_up (const Guess *self, guint column)
{
  const GArray *rows = tb_samples_get_rows (self->samples, column);
  guint count = 0;

  for (guint i = 0; i < rows->len; i++)
    {
      guint row = g_array_index (rows, guint, i);
      gint64 a;
      gint64 b;

      count += get_frequency (self, row, tb_list_find (self->list, TB_FIELD_FREQUENCY), &a)
               && get_frequency (self, row, column, &b)
               && (ABS (a - b) < 10 * TB_MHZ
                   || (tb_amateur_band_find (a) != NULL && tb_amateur_band_find (b) != NULL
                       && b > 100 * TB_MHZ));
    }
  return 100 * count > MOST * rows->len;
}

static void
find_frequencies (Guess *self)
{
  gboolean has_both = find_headed_frequency (self, TB_WAY_RX) != TB_NO_COLUMN
                      && find_headed_frequency (self, TB_WAY_TX) != TB_NO_COLUMN;
  const TbWay listened[] = { TB_WAY_DOWN, has_both ? TB_WAY_RX : TB_WAY_UNSAID, TB_WAY_RX };

  for (gsize i = 0; i < G_N_ELEMENTS (listened); i++)
    claim (self, find_headed_frequency (self, listened[i]), TB_FIELD_FREQUENCY);
  claim (self, find_headed_frequency (self, TB_WAY_UP), TB_ROLE_TRANSMIT);
  claim (self, find_headed_frequency (self, TB_WAY_TX), TB_ROLE_TRANSMIT);
  for (guint column = 0;
       column < self->list->n_columns && !tb_list_has (self->list, TB_FIELD_FREQUENCY); column++)
    if (is_open_to (self, column, TB_FIELD_FREQUENCY) && holds_frequencies (self, column))
      claim (self, column, TB_FIELD_FREQUENCY);

  if (!tb_list_has (self->list, TB_FIELD_FREQUENCY) && tb_list_has (self->list, TB_ROLE_TRANSMIT))
    self->list->roles[tb_list_find (self->list, TB_ROLE_TRANSMIT)] = TB_FIELD_FREQUENCY;
  for (guint column = 0; column < self->list->n_columns; column++)
    if (self->headings[column].role == TB_FIELD_FREQUENCY
        && self->headings[column].way == TB_WAY_UNSAID && is_free (self, column)
        && !tb_list_has (self->list, TB_FIELD_FREQUENCY)
        && share (self, column, TB_LOOK_ANY_FREQUENCY) != 0)
      claim (self, column, TB_FIELD_FREQUENCY);
  if (!tb_list_has (self->list, TB_FIELD_FREQUENCY))
    claim (self, find_best (self, TB_FIELD_FREQUENCY, TB_LOOK_TEXT_WITH_FREQUENCY, 0),
           TB_FIELD_FREQUENCY);
}

/* Headings */

static gboolean
fits (const Guess *self, guint column, TbRole role)
{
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
  if (self->list->export_name != NULL
      && (is_duplex || role == TB_FIELD_TONE_MODE || role == TB_FIELD_DCS))
    return FALSE;
  if (share (self, column, TB_LOOK_NUMBER) < 0)
    return role != TB_FIELD_TONE_MODE && role != TB_ROLE_POSITION && role != TB_ROLE_STATUS;
  for (gsize i = 0; i < G_N_ELEMENTS (needs); i++)
    if (needs[i].role == role && share (self, column, needs[i].look) < needs[i].least)
      return FALSE;
  if (role == TB_ROLE_NUMBER)
    return tb_samples_share_distinct (self->samples, column) > MOST;
  if (role == TB_FIELD_TONE_MODE)
    return share (self, column, TB_LOOK_TONE) == 0;
  if (is_duplex && holds_frequencies (self, column) && pairs_up (self, column))
    return FALSE;
  /* An antenna has a direction too. */
  if (is_duplex
      && tb_spelling_is (tb_list_get_heading (self->list, column), "|dir|direction|sens|"))
    return share (self, column, TB_LOOK_SHIFT) > NEARLY_ALL
           && share (self, column, TB_LOOK_NUMBER) < SOME
           && share (self, column, TB_LOOK_SHIFTED) > 0;
  return TRUE;
}

static guint
find_surest_heading (const Guess *self, const gboolean *tried)
{
  guint best = TB_NO_COLUMN;

  for (guint column = 0; column < self->list->n_columns; column++)
    if (!tried[column] && is_free (self, column)
        && (best == TB_NO_COLUMN || self->headings[column].rank < self->headings[best].rank))
      best = column;
  return best;
}

static void
follow_headings (Guess *self)
{
  gboolean tried[TB_MAX_COLUMNS] = { FALSE };
  guint column;

  while ((column = find_surest_heading (self, tried)) != TB_NO_COLUMN)
    {
      TbHeading heading = self->headings[column];

      tried[column] = TRUE;
      self->list->has_own_order |=
          heading.role == TB_ROLE_NUMBER && heading.otherwise == TB_FIELD_NAME;
      if (fits (self, column, heading.role) && claim (self, column, heading.role))
        continue;
      if (heading.otherwise == TB_FIELD_TONE)
        self->headings[column].role = TB_FIELD_TONE;
      else if (heading.role == TB_ROLE_NUMBER && share (self, column, TB_LOOK_NUMBER) > MOST)
        continue;
      else if (!(fits (self, column, heading.otherwise) && claim (self, column, heading.otherwise))
               && heading.otherwise == TB_FIELD_NAME)
        claim (self, column, TB_FIELD_COMMENT);
    }
}

/* Shifts that no heading names */

/* A time zone is a signed number too, but no band plan bears it out. */
static gboolean
agrees_with_plans (const Guess *self, guint column)
{
  const GArray *rows = tb_samples_get_rows (self->samples, column);
  guint n_shifted = 0;
  guint n_agreeing = 0;

  for (guint i = 0; i < rows->len; i++)
    {
      guint row = g_array_index (rows, guint, i);
      TbDuplex duplex = { 0 };
      gint64 frequency;

      if (!get_frequency (self, row, tb_list_find (self->list, TB_FIELD_FREQUENCY), &frequency)
          || !tb_spelling_parse_duplex (tb_cells_get (self->list->cells, row, column), &duplex)
          || (duplex.has_size ? duplex.size == 0
                              : duplex.direction != TB_DIRECTION_PLUS
                                    && duplex.direction != TB_DIRECTION_MINUS))
        continue;
      n_shifted++;
      if (duplex.has_size)
        n_agreeing += (duplex.direction != TB_DIRECTION_MINUS
                       && tb_band_plan_has_pair (frequency, frequency + duplex.size))
                      || (duplex.direction != TB_DIRECTION_PLUS
                          && tb_band_plan_has_pair (frequency, frequency - duplex.size));
      else
        n_agreeing += tb_band_plan_find_outputs (frequency) != 0;
    }
  return n_shifted > 0 && 2 * n_agreeing >= n_shifted;
}

static void
find_duplex (Guess *self)
{
  TbList *list = self->list;
  gboolean named = tb_list_has (list, TB_FIELD_SHIFT) && tb_list_has (list, TB_FIELD_OFFSET);

  for (guint column = 0; column < list->n_columns && !tb_list_has (list, TB_ROLE_TRANSMIT);
       column++)
    if (is_open_to (self, column, TB_FIELD_FREQUENCY) && holds_frequencies (self, column)
        && pairs_up (self, column))
      claim (self, column, TB_ROLE_TRANSMIT);
  for (guint column = 0; column < list->n_columns && !named; column++)
    if (is_open_to (self, column, TB_FIELD_SHIFT)
        && share (self, column, TB_LOOK_SHIFT) > NEARLY_ALL && agrees_with_plans (self, column))
      {
        /* A dash also stands for no tone, no name and no remark. */
        gboolean only_dashes = share (self, column, TB_LOOK_ACCESS) == 100
                               && share (self, column, TB_LOOK_NUMBER) == 0;
        gboolean is_size = share (self, column, TB_LOOK_SIZE) > MOST;
        gboolean is_needed =
            !tb_list_has (list, TB_FIELD_SHIFT) && !tb_list_has (list, TB_ROLE_TRANSMIT);

        if (!only_dashes || (is_needed && self->headings[column].role != TB_FIELD_TONE))
          claim_by_values (self, column, is_size ? TB_FIELD_OFFSET : TB_FIELD_SHIFT);
      }
}

/* Tones */

static TbRole
get_squelch_role (const Guess *self, guint column)
{
  TbRole role = self->headings[column].role;

  return role == TB_FIELD_TONE_MODE ? TB_FIELD_TONE : role;
}

static gboolean
has_values_for (const Guess *self, TbRole role)
{
  for (guint column = 0; column < self->list->n_columns; column++)
    if (get_squelch_role (self, column) == role && share (self, column, TB_LOOK_YES_OR_NO) < 100
        && share (self, column, role == TB_FIELD_DCS ? TB_LOOK_DCS : TB_LOOK_TONE) > 0)
      return TRUE;
  return FALSE;
}

/* A column of Y and N beside the tones or the codes, under much the same heading. */
static void
find_switches (Guess *self)
{
  TbList *list = self->list;

  for (guint column = 0; column < list->n_columns; column++)
    {
      TbRole role = get_squelch_role (self, column);
      gboolean is_switch = (role == TB_FIELD_TONE || role == TB_FIELD_DCS)
                           && self->headings[column].way == TB_WAY_UNSAID
                           && share (self, column, TB_LOOK_YES_OR_NO) == 100;

      /* Dashes or zeros alone are only a column that nobody filled in. */
      if (!is_switch || share (self, column, TB_LOOK_ACCESS) == 100 || !has_values_for (self, role))
        continue;
      list->settled[column] = TRUE;
      *(role == TB_FIELD_DCS ? &list->code_switch : &list->tone_switch) = column;
    }
}

static gboolean
holds_tones (const Guess *self, guint column)
{
  if (self->headings[column].role == TB_FIELD_TONE)
    return is_free (self, column)
           && (share (self, column, TB_LOOK_ACCESS) > SOME
               || share (self, column, TB_LOOK_TONE) != 0
               || share (self, column, TB_LOOK_WORDS) == 0
               || !tb_list_has (self->list, TB_FIELD_TONE));
  return is_open_to (self, column, TB_FIELD_TONE)
         && share (self, column, TB_LOOK_ACCESS) > NEARLY_ALL
         && (share (self, column, TB_LOOK_PRECISE_TONE) > 0
             || (share (self, column, TB_LOOK_TONE) > 0
                 && tb_samples_vary (self->samples, column)));
}

static gint64
get_tone (const Guess *self, guint row, guint column)
{
  TbFreeText found;

  if (!tb_free_text_read_access (tb_cells_get (self->list->cells, row, column), &found)
      || !tb_squelch_is_set (found.sent))
    return 0;
  return found.sent.kind == TB_SQUELCH_DCS ? -found.sent.value : found.sent.value;
}

static guint
estimate_tones (const Guess *self, guint column)
{
  return tb_samples_count_filled (self->samples, column)
         * (guint) MAX (share (self, column, TB_LOOK_TONE), 0);
}

/* Of the columns of tones that go @way, one under a heading for tones, and else the fullest. */
static guint
find_tones (const Guess *self, TbWay way)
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
tones_differ (const Guess *self)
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
claim_tones (Guess *self, TbWay way, TbRole role)
{
  guint column = tb_list_has (self->list, role) ? TB_NO_COLUMN : find_tones (self, way);

  if (column == TB_NO_COLUMN)
    return;
  if (self->headings[column].role == TB_FIELD_TONE)
    claim (self, column, role);
  else
    claim_by_values (self, column, role);
  self->list->tones_are_rx_tx |= way == TB_WAY_RX || way == TB_WAY_TX;
}

static void
find_all_tones (Guess *self)
{
  claim_tones (self, TB_WAY_UP, TB_FIELD_TONE);
  claim_tones (self, TB_WAY_DOWN, TB_FIELD_CTCSS);
  claim_tones (self, TB_WAY_TX, TB_FIELD_TONE);
  claim_tones (self, TB_WAY_RX, TB_FIELD_CTCSS);
  claim_tones (self, TB_WAY_UNSAID, TB_FIELD_TONE);
  claim_tones (self, TB_WAY_UNSAID, TB_FIELD_CTCSS);

  for (guint column = 0; column < self->list->n_columns && tb_list_has (self->list, TB_FIELD_TONE);
       column++)
    if (is_open_to (self, column, TB_FIELD_TONE_MODE) && !self->list->has_headings
        && share (self, column, TB_LOOK_TONE_MODE) > NEARLY_ALL
        && share (self, column, TB_LOOK_WORDS) > NEARLY_ALL
        && share (self, column, TB_LOOK_ACCESS) < 100)
      claim_by_values (self, column, TB_FIELD_TONE_MODE);
  /* A column of nothing but Off is no tone mode if no column gives the tones. */
  if (tb_list_has (self->list, TB_FIELD_TONE_MODE)
      && share (self, tb_list_find (self->list, TB_FIELD_TONE_MODE), TB_LOOK_ACCESS) == 100
      && !tb_list_has (self->list, TB_FIELD_TONE))
    self->list->roles[tb_list_find (self->list, TB_FIELD_TONE_MODE)] = TB_FIELD_TONE;
}

static TbWay
get_way (const Guess *self, TbRole role)
{
  return tb_list_has (self->list, role) ? self->headings[tb_list_find (self->list, role)].way
                                        : TB_WAY_UNSAID;
}

/* Once the point of view is known. */
static void
doubt_tones (Guess *self)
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
  gboolean order_is_known = list->tones_are_rx_tx
                                ? has_viewpoint || says_encode
                                : get_way (self, TB_FIELD_TONE) != TB_WAY_UNSAID
                                      || get_way (self, TB_FIELD_CTCSS) != TB_WAY_UNSAID;
  g_autofree char *name = tb_list_describe_column (list, sent != TB_NO_COLUMN ? sent : heard);

  if (heard == TB_NO_COLUMN || tb_list_has (list, TB_FIELD_TONE_MODE))
    return;
  if (sent == TB_NO_COLUMN ? share (self, heard, TB_LOOK_TONE) > 0
                           : !order_is_known && tones_differ (self))
    tb_report_add (
        list->guesses, TB_NOTE_DOUBT, TB_NOWHERE, TB_BIT (TB_FIELD_TONE) | TB_BIT (TB_FIELD_CTCSS),
        _ ("The tones of column %s will be sent, but they may be those that the repeaters send"),
        name);
}

/* What does not bear on the air */

static gboolean
counts_up (const Guess *self, guint column)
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
  return share (self, column, TB_LOOK_NUMBER) > NEARLY_ALL
         && share (self, column, TB_LOOK_TONE) < MOST;
}

static double
get_first_angle (const Guess *self, guint column, TbAxis *axis)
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
is_longitude_first (const Guess *self, guint column)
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

static void
find_positions (Guess *self)
{
  if (!tb_list_has (self->list, TB_ROLE_POSITION))
    claim (self, find_best (self, TB_ROLE_POSITION, TB_LOOK_POSITION, NEARLY_ALL),
           TB_ROLE_POSITION);
  for (guint column = 0;
       column + 1 < self->list->n_columns && !tb_list_has (self->list, TB_ROLE_LATITUDE)
       && !tb_list_has (self->list, TB_ROLE_POSITION);
       column++)
    if (is_free (self, column) && is_free (self, column + 1)
        && share (self, column, TB_LOOK_COORDINATE) > MOST
        && share (self, column + 1, TB_LOOK_COORDINATE) > MOST)
      {
        gboolean longitude_first = is_longitude_first (self, column);

        claim_by_values (self, column + longitude_first, TB_ROLE_LATITUDE);
        claim_by_values (self, column + !longitude_first, TB_ROLE_LONGITUDE);
      }
}

static void
find_modes (Guess *self)
{
  for (guint column = 0; column < self->list->n_columns; column++)
    if (is_open_to (self, column, TB_ROLE_MODE) && self->headings[column].role == TB_N_ROLES
        && share (self, column, TB_LOOK_MODE) > MOST
        && (!tb_list_has (self->list, TB_ROLE_MODE) || !self->list->has_headings))
      claim (self, column, TB_ROLE_MODE);
}

static void
find_place (Guess *self)
{
  for (guint column = self->list->n_columns; column-- > 0;)
    if (self->headings[column].is_place && self->list->roles[column] == TB_FIELD_COMMENT)
      self->list->place = column;
}

static gboolean
holds_call_signs (const Guess *self, guint column)
{
  gboolean is_identity =
      is_free (self, column) && tb_spelling_is (tb_list_get_heading (self->list, column), "|id|");

  return (is_identity || is_open_to (self, column, TB_FIELD_NAME))
         && share (self, column, TB_LOOK_CALL_SIGN) > MOST;
}

static gboolean
holds_names (const Guess *self, guint column)
{
  return is_open_to (self, column, TB_FIELD_NAME) && self->headings[column].role != TB_ROLE_STATUS
         && share (self, column, TB_LOOK_WORDS) > MOST
         && share (self, column, TB_LOOK_ACCESS) < MOST;
}

/* The first column that @suits, unless a later one differs much more from row to row. */
static guint
find_most_varied (const Guess *self, gboolean (*suits) (const Guess *, guint), int least)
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
static void
find_names (Guess *self)
{
  int least = self->list->place != TB_NO_COLUMN ? MOST : SOME;

  self->list->names_are_call_signs =
      claim (self, find_most_varied (self, holds_call_signs, 0), TB_FIELD_NAME);
  if (!self->list->names_are_call_signs)
    claim (self, find_most_varied (self, holds_names, least), TB_FIELD_NAME);
}

static gboolean
is_prose (const Guess *self, guint column)
{
  return !self->list->has_headings && share (self, column, TB_LOOK_WORDS) > MOST
         && share (self, column, TB_LOOK_ACCESS) < MOST
         && (tb_samples_vary (self->samples, column)
             || tb_samples_count_filled (self->samples, column) == 1);
}

static void
find_comments (Guess *self)
{
  TbList *list = self->list;
  gboolean has_tones = tb_list_has (list, TB_FIELD_TONE) || tb_list_has (list, TB_FIELD_CTCSS);
  gboolean has_duplex = tb_list_has (list, TB_ROLE_TRANSMIT) || tb_list_has (list, TB_FIELD_SHIFT)
                        || tb_list_has (list, TB_FIELD_OFFSET);
  gboolean has_modes = tb_list_has (list, TB_ROLE_MODE) || tb_list_has (list, TB_ROLE_HAS_FM)
                       || tb_list_has (list, TB_ROLE_HAS_DIGITAL);

  /* Remarks are searched for what no column gives. */
  for (guint column = 0; column < list->n_columns; column++)
    if (is_free (self, column)
        && (is_prose (self, column)
            || (!has_tones && share (self, column, TB_LOOK_TEXT_WITH_TONE) > 0)
            || (!has_duplex && share (self, column, TB_LOOK_TEXT_WITH_SHIFT) > 0)
            || (!has_modes && share (self, column, TB_LOOK_TEXT_WITH_MODE) > 0)))
      claim (self, column, TB_FIELD_COMMENT);
}

static void
guess_the_rest (Guess *self)
{
  find_duplex (self);
  find_all_tones (self);
  find_positions (self);
  find_modes (self);
  if (!tb_list_has (self->list, TB_FIELD_NAME))
    find_names (self);
  find_comments (self);
}

void
tb_list_work_out_layout (TbList *list)
{
  g_autoptr (TbSamples) samples = NULL;
  Guess self = { list };
  gboolean is_known;

  tb_list_find_headings (list);
  self.samples = samples = tb_samples_new (list);
  for (guint column = 0; column < list->n_columns; column++)
    self.headings[column] = tb_heading_read (tb_list_get_heading (list, column));

  is_known = tb_list_recognise_export (list, samples);
  if (!is_known)
    {
      find_frequencies (&self);
      find_switches (&self);
    }
  follow_headings (&self);
  if (!tb_list_has (list, TB_FIELD_FREQUENCY))
    return;
  if (list->n_columns > 1 && is_open_to (&self, 0, TB_ROLE_NUMBER) && counts_up (&self, 0))
    claim (&self, 0, TB_ROLE_NUMBER);
  find_place (&self);
  if (!is_known)
    guess_the_rest (&self);
  tb_list_decide_viewpoint (list);
  if (!is_known)
    doubt_tones (&self);
}
