/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A repeater's TX is a radio's RX, and lists are written from both sides. The band plans know which
 * of two frequencies is a repeater's output, so every row that fits one has a vote. */

#include <glib/gi18n.h>

#include "formats/lists/layout/tb-layout-private.h"
#include "formats/lists/words/tb-free-text.h"

#define ROWS_TO_POLL 2000
#define LANDSLIDE 4
#define ENOUGH_TO_BELIE_A_HEADING 3
#define ROLES (TB_BIT (TB_FIELD_FREQUENCY) | TB_BIT (TB_ROLE_TRANSMIT))

typedef struct
{
  guint n_rows;
  guint n_pairs; /* whose order is not known from the row's own words */
  guint n_outputs;
  guint n_in_region[TB_REGION_3 + 1];
  guint for_it;
  guint against;
  TbWay text_way;
} Vote;

static const char *
get (const TbList *self, guint row, TbRole role)
{
  return tb_list_has (self, role) ? tb_cells_get (self->cells, row, tb_list_find (self, role)) : "";
}

static void
read_row (const TbList *self, guint row, TbFreeText *found)
{
  *found = (TbFreeText){ 0 };
  if (!tb_spelling_parse_frequency (get (self, row, TB_FIELD_FREQUENCY), &found->receive,
                                    &found->duplex))
    tb_free_text_read (get (self, row, TB_FIELD_FREQUENCY), TB_READ_AS_CHANNEL, found);
  if (found->transmit == 0
      && !tb_spelling_parse_frequency (get (self, row, TB_ROLE_TRANSMIT), &found->transmit,
                                       &(TbDuplex){ 0 }))
    found->transmit = 0;
  tb_spelling_parse_duplex (get (self, row, TB_FIELD_OFFSET), &found->duplex);
  tb_spelling_parse_duplex (get (self, row, TB_FIELD_SHIFT), &found->duplex);
}

/* Some plans mirror each other, as 442 +5 and 447 −5 do. The row's own shift then decides. */
static int
cast_vote (const TbFreeText *row)
{
  int by_plan = tb_band_plan_has_pair (row->receive, row->transmit)
                - tb_band_plan_has_pair (row->transmit, row->receive);
  TbDirection direction = row->duplex.direction;

  if (by_plan != 0 || (direction != TB_DIRECTION_PLUS && direction != TB_DIRECTION_MINUS))
    return by_plan;
  return (direction == TB_DIRECTION_PLUS) == (row->transmit > row->receive) ? 1 : -1;
}

static Vote
poll_rows (const TbList *self)
{
  guint end = tb_cells_count_rows (self->cells);
  Vote vote = { 0 };

  for (guint row = self->first_row; row < end; row += 1 + end / ROWS_TO_POLL)
    {
      TbFreeText found;
      TbRegions regions;
      gboolean is_pair;

      read_row (self, row, &found);
      regions = tb_band_plan_find_outputs (found.receive);
      vote.n_rows += found.receive != 0;
      vote.n_outputs += regions != 0;
      for (TbRegion region = TB_REGION_1; region <= TB_REGION_3; region++)
        vote.n_in_region[region] += (regions & 1U << region) != 0;
      is_pair = found.receive != 0 && found.transmit != 0 && found.receive != found.transmit;
      if (!is_pair || found.way == TB_WAY_DOWN)
        continue;
      vote.n_pairs++;
      vote.for_it += cast_vote (&found) > 0;
      vote.against += cast_vote (&found) < 0;
      vote.text_way = found.way;
    }
  return vote;
}

static TbRegions
elect_regions (const Vote *vote)
{
  guint most = MAX (vote->n_in_region[TB_REGION_1],
                    MAX (vote->n_in_region[TB_REGION_2], vote->n_in_region[TB_REGION_3]));
  TbRegions regions = 0;

  for (TbRegion region = TB_REGION_1; region <= TB_REGION_3; region++)
    regions |= (vote->n_in_region[region] == most) << region;
  return regions;
}

static gboolean
wins (guint votes, guint other_votes)
{
  return votes > 0 && votes >= LANDSLIDE * other_votes;
}

static void
say_result (TbList *self, TbNoteKind kind, guint votes, guint n_pairs)
{
  g_autofree char *column = tb_list_describe_column (self, tb_list_find (self, TB_FIELD_FREQUENCY));

  if (tb_list_has (self, TB_ROLE_TRANSMIT))
    tb_report_add (self->guesses, kind, TB_NOWHERE, ROLES,
                   _ ("The radio will listen on column %s: by the band plans, %u of %u pairs have "
                      "the repeater’s output there"),
                   column, votes, n_pairs);
  else
    tb_report_add (
        self->guesses, kind, TB_NOWHERE, ROLES,
        _ ("The band plans tell which frequency is the repeater’s output, for %u of %u pairs"),
        votes, n_pairs);
}

static char *
word_question (const TbList *self)
{
  g_autofree char *receive =
      tb_list_describe_column (self, tb_list_find (self, TB_FIELD_FREQUENCY));
  g_autofree char *transmit = tb_list_describe_column (self, tb_list_find (self, TB_ROLE_TRANSMIT));

  if (!tb_list_has (self, TB_ROLE_TRANSMIT))
    return g_strdup (_ ("The lines give two frequencies, and the band plans do not tell which one "
                        "the radio listens on."));
  return g_strdup_printf (
      _ ("Columns %s and %s both hold frequencies, and the band plans do not tell which one the "
         "radio listens on. That is the one that a repeater transmits on."),
      receive, transmit);
}

static void
doubt (TbList *self)
{
  g_autofree char *column = tb_list_describe_column (self, tb_list_find (self, TB_FIELD_FREQUENCY));

  tb_report_add (self->guesses, TB_NOTE_DOUBT, TB_NOWHERE, ROLES,
                 _ ("The radio will listen on column %s, but the band plans do not confirm that it "
                    "holds the repeaters’ outputs"),
                 column);
}

static TbHeading
read_heading (const TbList *self, TbRole role)
{
  return tb_heading_read (tb_list_get_heading (self, tb_list_find (self, role)));
}

/* One column of frequencies, which somebody transmits on. */
static void
judge_lone_column (TbList *self, const Vote *vote, TbWay way)
{
  g_autofree char *column = tb_list_describe_column (self, tb_list_find (self, TB_FIELD_FREQUENCY));

  if (way == TB_WAY_TX && 2 * vote->n_outputs > vote->n_rows)
    {
      tb_list_turn_tones (self);
      tb_report_add (self->guesses, TB_NOTE_ADAPTED, TB_NOWHERE, ROLES,
                     _ ("The radio will listen on column %s, which holds repeaters’ outputs"),
                     column);
    }
  else
    self->question = g_strdup_printf (_ ("The only frequencies that can be read are in column %s, "
                                         "which the radio would transmit on."),
                                      column);
}

/* Only a radio's own list has these. */
static gboolean
is_a_radios_list (const TbList *self)
{
  return tb_list_has (self, TB_FIELD_TONE_MODE) || tb_list_has (self, TB_FIELD_STEP)
         || tb_list_has (self, TB_FIELD_LOCKOUT)
         || g_str_has_prefix (tb_list_get_heading (self, tb_list_find (self, TB_FIELD_FREQUENCY)),
                              "Receive F");
}

static gboolean
suggests_radios_side (TbList *self, gboolean receive_first)
{
  return receive_first || is_a_radios_list (self);
}

static void
judge_pairs (TbList *self, const Vote *vote, TbWay receive, TbWay transmit)
{
  gboolean named = receive == TB_WAY_DOWN || transmit == TB_WAY_UP;
  gboolean hinted = receive == TB_WAY_RX || transmit == TB_WAY_TX;
  gboolean receive_first =
      tb_list_find (self, TB_FIELD_FREQUENCY) < tb_list_find (self, TB_ROLE_TRANSMIT)
      && tb_list_has (self, TB_ROLE_TRANSMIT);

  if (wins (vote->against, vote->for_it) && (!named || vote->against >= ENOUGH_TO_BELIE_A_HEADING))
    {
      tb_list_turn (self);
      say_result (self, named ? TB_NOTE_DOUBT : TB_NOTE_ADAPTED, vote->against, vote->n_pairs);
    }
  else if (named)
    {
      if (vote->against > vote->for_it)
        doubt (self);
    }
  else if (wins (vote->for_it, vote->against))
    say_result (self, TB_NOTE_ADAPTED, vote->for_it, vote->n_pairs);
  else if (!hinted || vote->against > vote->for_it || !suggests_radios_side (self, receive_first))
    self->question = word_question (self);
  else if (!is_a_radios_list (self))
    doubt (self);
}

static gboolean
is_headed_as_input (TbWay way)
{
  return way == TB_WAY_UP || way == TB_WAY_TX;
}

void
tb_list_decide_viewpoint (TbList *self)
{
  TbHeading receive = read_heading (self, TB_FIELD_FREQUENCY);
  TbHeading transmit = read_heading (self, TB_ROLE_TRANSMIT);
  gboolean has_transmit = tb_list_has (self, TB_ROLE_TRANSMIT);
  Vote vote = poll_rows (self);

  if (self->export_name == NULL)
    {
      if (receive.is_repeaters || transmit.is_repeaters)
        tb_list_turn_tones (self);
      if (vote.n_pairs > 0)
        judge_pairs (self, &vote, has_transmit ? receive.way : vote.text_way, transmit.way);
      else if (!has_transmit && self->n_columns > 1 && is_headed_as_input (receive.way))
        judge_lone_column (self, &vote, receive.way);
    }
  if (self->text_is_turned)
    vote = poll_rows (self);
  self->regions = elect_regions (&vote);
}
