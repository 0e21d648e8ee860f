/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/tb-moves.h"

#include "model/tb-sameness.h"

/* A channel may be edited as well as moved. Pairing too many only makes a failed write keep more.
 */
enum
{
  SAME_STATION = 1,
  SAME_NAME = 2,
  SAME_FREQUENCY = 2,
  LEAST_LIKENESS = 2,
  MOST_LIKENESS = SAME_STATION + SAME_NAME + SAME_FREQUENCY,
};

typedef struct
{
  TbPlace place;
  TbChannel *channel;
  char *identity;
  gboolean paired;
} End;

static void
end_clear (gpointer data)
{
  g_free (((End *) data)->identity);
}

/* The channels of @codeplug that @other does not have in the same slot. */
static GArray *
list_ends (TbCodeplug *codeplug, TbCodeplug *other)
{
  GArray *ends = g_array_new (FALSE, FALSE, sizeof (End));

  g_array_set_clear_func (ends, end_clear);
  for (TbPlace at = TB_NOWHERE; tb_codeplug_next (codeplug, &at);)
    if (at.bank->kind != TB_BANK_VFO && at.slot < at.bank->radio_slots
        && !tb_codeplug_same_at (codeplug, other, at, TB_SAME_IN_RADIO))
      {
        TbChannel *channel = tb_codeplug_get_channel (codeplug, at);
        End end = { at, channel, tb_channel_dup_identity (channel) };

        g_array_append_val (ends, end);
      }
  return ends;
}

static int
rate_likeness (const End *a, const End *b)
{
  const char *name = tb_channel_get_text (a->channel, TB_FIELD_NAME);
  int likeness = 0;

  if (tb_channel_get (a->channel, TB_FIELD_FREQUENCY)
      == tb_channel_get (b->channel, TB_FIELD_FREQUENCY))
    likeness += SAME_FREQUENCY + (g_str_equal (a->identity, b->identity) ? SAME_STATION : 0);
  if (*name != '\0' && g_str_equal (name, tb_channel_get_text (b->channel, TB_FIELD_NAME)))
    likeness += SAME_NAME;
  return likeness;
}

static void
pair_up (GArray *sources, GArray *destinations, int likeness, gboolean in_place, GArray *moves)
{
  for (guint i = 0; i < sources->len; i++)
    {
      End *from = &g_array_index (sources, End, i);

      for (guint j = 0; !from->paired && j < destinations->len; j++)
        {
          End *to = &g_array_index (destinations, End, j);
          TbMove move = { from->place, to->place };

          if (to->paired || tb_place_equal (from->place, to->place) != in_place
              || rate_likeness (from, to) != likeness)
            continue;
          from->paired = to->paired = TRUE;
          if (!in_place)
            g_array_append_val (moves, move);
        }
    }
}

GArray *
tb_moves_find (TbCodeplug *before, TbCodeplug *after)
{
  g_autoptr (GArray) sources = list_ends (before, after);
  g_autoptr (GArray) destinations = list_ends (after, before);
  GArray *moves = g_array_new (FALSE, FALSE, sizeof (TbMove));

  for (int likeness = MOST_LIKENESS; likeness >= LEAST_LIKENESS; likeness--)
    {
      pair_up (sources, destinations, likeness, TRUE, moves);
      pair_up (sources, destinations, likeness, FALSE, moves);
    }
  return moves;
}

const TbMove *
tb_moves_get_from (GArray *moves, TbPlace from)
{
  for (guint i = 0; i < moves->len; i++)
    if (tb_place_equal (g_array_index (moves, TbMove, i).from, from))
      return &g_array_index (moves, TbMove, i);
  return NULL;
}
