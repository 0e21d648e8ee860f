/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The order of a write, in which stopping anywhere leaves every channel somewhere in the radio,
 * except while channels trade places. */

#include "radio/transfer/tb-write-private.h"

#include "model/check/tb-moves.h"

typedef enum
{
  CHANNELS,
  SETTINGS,
  VFOS, /* after their limits, and after the channels that their offsets would otherwise alter */
  ERASURES,
  N_PHASES,
} Phase;

typedef struct
{
  const TbOutcome *outcome;
  GHashTable *visited; /* of TbResult */
  GPtrArray *order;
} Sorting;

static Phase
get_phase (const TbOutcome *outcome, TbPlace place)
{
  if (place.setting != NULL)
    return SETTINGS;
  if (place.bank->kind == TB_BANK_VFO)
    return VFOS;
  return tb_codeplug_get_channel (outcome->plan->target, place) != NULL ? CHANNELS : ERASURES;
}

/* The result for the slot that the channel now at @result is moving to, or NULL. */
static TbResult *
get_destination (const TbOutcome *outcome, const TbResult *result)
{
  const TbMove *move =
      result != NULL ? tb_moves_get_from (outcome->plan->moves, result->place) : NULL;

  return move != NULL ? tb_outcome_find_result (outcome, move->to) : NULL;
}

static void
visit (Sorting *self, TbResult *result)
{
  if (result == NULL || !g_hash_table_add (self->visited, result))
    return;
  visit (self, get_destination (self->outcome, result));
  g_ptr_array_add (self->order, result);
}

GPtrArray *
tb_outcome_list_in_writing_order (const TbOutcome *outcome)
{
  g_autoptr (GHashTable) visited = g_hash_table_new (NULL, NULL);
  Sorting self = { outcome, visited, g_ptr_array_new () };
  const GPtrArray *results = outcome->results;

  /* In a circle of moves one channel is in no slot for a while. That must not be a raw one, which
   * the radio may not take back, so the circle is entered just past a raw one's destination. */
  for (guint i = 0; i < results->len; i++)
    if (tb_codeplug_get_state (outcome->plan->current, ((TbResult *) results->pdata[i])->place)
        == TB_STATE_RAW)
      visit (&self, get_destination (outcome, get_destination (outcome, results->pdata[i])));

  for (Phase phase = 0; phase < N_PHASES; phase++)
    for (guint i = 0; i < results->len; i++)
      if (get_phase (outcome, ((TbResult *) results->pdata[i])->place) == phase)
        visit (&self, results->pdata[i]);
  return self.order;
}
