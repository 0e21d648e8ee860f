/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/check/tb-moves.h"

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

typedef struct
{
  End *first;
  guint count;
} Ends;

typedef int (*Rate) (const End *a, const End *b);

static void
end_clear (gpointer data)
{
  g_free (((End *) data)->identity);
}

static gboolean
may_have_moved (TbCodeplug *codeplug, TbCodeplug *other, TbPlace at, TbSameness sense)
{
  return at.bank->kind != TB_BANK_VFO
         && (sense == TB_SAME_IN_FILE || at.slot < at.bank->radio_slots)
         && !tb_codeplug_same_at (codeplug, other, at, sense);
}

/* The channels of @codeplug that @other does not have in the same slot. */
static GArray *
list_ends (TbCodeplug *codeplug, TbCodeplug *other, TbSameness sense)
{
  GArray *ends = g_array_new (FALSE, FALSE, sizeof (End));

  g_array_set_clear_func (ends, end_clear);
  for (TbPlace at = TB_NOWHERE; tb_codeplug_next (codeplug, &at);)
    if (may_have_moved (codeplug, other, at, sense))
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

/* For two on one frequency. Repeaters in different towns may differ in nothing but their names. */
static int
rate_strictly (const End *a, const End *b)
{
  int likeness = rate_likeness (a, b);
  gboolean both_named = !tb_channel_is_default (a->channel, TB_FIELD_NAME)
                        && !tb_channel_is_default (b->channel, TB_FIELD_NAME);

  if (both_named && likeness <= SAME_FREQUENCY + SAME_STATION)
    return 0;
  return likeness > SAME_FREQUENCY ? likeness : 0;
}

static void
pair_up (Ends sources, Ends destinations, Rate rate, int likeness, gboolean in_place, GArray *moves)
{
  for (End *from = sources.first; from < sources.first + sources.count; from++)
    {
      for (guint j = 0; !from->paired && j < destinations.count; j++)
        {
          End *to = &destinations.first[j];
          TbMove move = { from->place, to->place };
          gboolean is_candidate =
              !to->paired && tb_place_equal (from->place, to->place) == in_place;

          if (!is_candidate || rate (from, to) != likeness)
            continue;
          from->paired = to->paired = TRUE;
          if (!in_place)
            g_array_append_val (moves, move);
        }
    }
}

static void
pair_likest_first (Ends sources, Ends destinations, Rate rate, GArray *moves)
{
  for (int likeness = MOST_LIKENESS; sources.count > 0 && likeness >= LEAST_LIKENESS; likeness--)
    {
      pair_up (sources, destinations, rate, likeness, TRUE, moves);
      pair_up (sources, destinations, rate, likeness, FALSE, moves);
    }
}

GArray *
tb_moves_find (TbCodeplug *before, TbCodeplug *after)
{
  g_autoptr (GArray) sources = NULL;
  g_autoptr (GArray) destinations = NULL;
  GArray *moves = g_array_new (FALSE, FALSE, sizeof (TbMove));

  g_return_val_if_fail (TB_IS_CODEPLUG (before) && TB_IS_CODEPLUG (after), NULL);

  sources = list_ends (before, after, TB_SAME_IN_RADIO);
  destinations = list_ends (after, before, TB_SAME_IN_RADIO);
  pair_likest_first ((Ends){ (End *) sources->data, sources->len },
                     (Ends){ (End *) destinations->data, destinations->len }, rate_likeness, moves);
  return moves;
}

static int
compare_tunings (gconstpointer a, gconstpointer b)
{
  const End *x = a;
  const End *y = b;
  gint64 difference = tb_channel_get (x->channel, TB_FIELD_FREQUENCY)
                      - tb_channel_get (y->channel, TB_FIELD_FREQUENCY);

  if (x->place.bank != y->place.bank)
    return x->place.bank < y->place.bank ? -1 : 1;
  return (difference > 0) - (difference < 0);
}

/* Those of the sorted @ends with the bank and frequency of @like. Moves @index past them. */
static Ends
take_run (GArray *ends, guint *index, const End *like)
{
  Ends run = { NULL, 0 };

  for (; *index < ends->len && compare_tunings (&g_array_index (ends, End, *index), like) <= 0;
       (*index)++)
    if (compare_tunings (&g_array_index (ends, End, *index), like) == 0 && run.count++ == 0)
      run.first = &g_array_index (ends, End, *index);
  return run;
}

GArray *
tb_moves_find_certain (TbCodeplug *before, TbCodeplug *after)
{
  g_autoptr (GArray) sources = NULL;
  g_autoptr (GArray) destinations = NULL;
  GArray *moves = g_array_new (FALSE, FALSE, sizeof (TbMove));

  g_return_val_if_fail (TB_IS_CODEPLUG (before) && TB_IS_CODEPLUG (after), NULL);

  sources = list_ends (before, after, TB_SAME_IN_FILE);
  destinations = list_ends (after, before, TB_SAME_IN_FILE);
  g_array_sort (sources, compare_tunings);
  g_array_sort (destinations, compare_tunings);
  for (guint i = 0, j = 0; i < sources->len;)
    {
      const End *like = &g_array_index (sources, End, i);

      pair_likest_first (take_run (sources, &i, like), take_run (destinations, &j, like),
                         rate_strictly, moves);
    }
  return moves;
}

const TbMove *
tb_moves_get_from (GArray *moves, TbPlace from)
{
  g_return_val_if_fail (moves != NULL, NULL);

  for (guint i = 0; i < moves->len; i++)
    if (tb_place_equal (g_array_index (moves, TbMove, i).from, from))
      return &g_array_index (moves, TbMove, i);
  return NULL;
}
