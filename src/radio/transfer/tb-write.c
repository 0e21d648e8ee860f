/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A write: look again at what will change, back up, write and read back, and check everything if
 * anything was amiss. */

#include "radio/transfer/tb-write-private.h"

#include <glib/gi18n.h>

#include "model/tb-error.h"
#include "model/tb-shared-offset.h"
#include "radio/tb-radio-private.h"
#include "radio/transfer/tb-backups.h"
#include "radio/transfer/tb-moves.h"

typedef struct
{
  TbWriter writer;
  GPtrArray *order; /* of TbResult */
  guint next;
  gboolean settled; /* the radio's whole state is known again */
} Write;

static void
write_free (gpointer data)
{
  Write *self = data;

  tb_outcome_unref (self->writer.outcome);
  tb_strays_free (self->writer.strays);
  g_ptr_array_unref (self->order);
  g_free (self);
}

/* Backing up */

typedef struct
{
  TbJob *job;
  const TbWriter *writer;
} Backing;

static void
on_backed_up (GObject *source, GAsyncResult *result, gpointer data)
{
  Backing *self = data;
  GError *error = NULL;
  char *path = tb_backup_save_finish (result, &error);

  if (path == NULL)
    tb_job_fail (self->job, error);
  else
    g_ptr_array_add (self->writer->outcome->backups, path);
  tb_job_run (self->job);
}

static void
back_up (TbJob *job, gpointer data)
{
  Backing *self = data;
  const TbOutcome *outcome = self->writer->outcome;

  tb_job_suspend (job);
  tb_backup_save_async (outcome->actual, outcome->plan->target, self->writer->radio->port,
                        on_backed_up, self);
}

void
tb_job_back_up (TbJob *job, const TbWriter *writer)
{
  Backing backing = { job, writer };

  tb_job_then (job, back_up, tb_job_keep (job, g_memdup2 (&backing, sizeof backing), g_free));
}

/* Writing */

static gboolean
has_failed (const TbOutcome *outcome, TbPlace place)
{
  const TbResult *result = tb_outcome_find_result (outcome, place);

  return result != NULL && result->fate != TB_FATE_UNTOUCHED && result->fate != TB_FATE_WRITTEN;
}

static gboolean
holds_a_stranded_channel (const TbOutcome *outcome, TbPlace place)
{
  const TbMove *move = tb_moves_get_from (outcome->plan->moves, place);

  return move != NULL && has_failed (outcome, move->to);
}

static gboolean
would_move_an_unwritten_channel (const TbOutcome *outcome, TbPlace lender)
{
  const TbRadioModel *model = tb_codeplug_get_model (outcome->actual);

  if (!tb_bank_lends_offset (model, lender.bank)
      || tb_shared_offset_get (outcome->actual, lender)
             == tb_shared_offset_get (outcome->plan->target, lender))
    return FALSE;
  for (TbPlace at = TB_NOWHERE; tb_codeplug_next (outcome->actual, &at);)
    if (tb_place_borrows_from (model, at, lender)
        && tb_channel_uses (tb_codeplug_get_channel (outcome->actual, at), TB_FIELD_OFFSET)
        && (has_failed (outcome, at) || holds_a_stranded_channel (outcome, at)))
      return TRUE;
  return FALSE;
}

/* In a circle of moves, one slot is overwritten before its channel is known to be safe. */
static TbResult *
find_written_too_soon (const TbOutcome *outcome)
{
  for (guint i = 0; i < outcome->plan->moves->len; i++)
    {
      const TbMove *move = &g_array_index (outcome->plan->moves, TbMove, i);
      TbResult *source =
          has_failed (outcome, move->to) ? tb_outcome_find_result (outcome, move->from) : NULL;

      if (source != NULL && source->fate == TB_FATE_WRITTEN)
        return source;
    }
  return NULL;
}

static void
write_next (TbJob *job, gpointer data)
{
  Write *self = data;
  TbOutcome *outcome = self->writer.outcome;
  TbResult *result = find_written_too_soon (outcome);

  tb_radio_emit_progress (self->writer.radio, TB_STAGE_WRITING, self->next, self->order->len);
  if (result != NULL)
    {
      tb_job_write_place (job, &self->writer, result, outcome->plan->current, TB_FATE_HELD_BACK);
      tb_job_then (job, write_next, self);
      return;
    }
  if (self->next == self->order->len)
    return;

  result = self->order->pdata[self->next++];
  if (holds_a_stranded_channel (outcome, result->place)
      || would_move_an_unwritten_channel (outcome, result->place))
    result->fate = TB_FATE_HELD_BACK;
  else if (!tb_codeplug_same_at (outcome->actual, outcome->plan->target, result->place,
                                 TB_SAME_IN_RECORD))
    tb_job_write_place (job, &self->writer, result, outcome->plan->target, TB_FATE_WRITTEN);
  tb_job_then (job, write_next, self);
}

/* Ending */

static gboolean
is_as_planned (const TbOutcome *outcome, TbPlace place)
{
  return tb_codeplug_same_at (outcome->actual, outcome->plan->target, place, TB_SAME_IN_RADIO);
}

/* A channel that only follows its band's offset is written when the VFO is. */
static void
credit_followers (TbOutcome *outcome)
{
  for (guint i = 0; i < outcome->results->len; i++)
    {
      TbResult *result = outcome->results->pdata[i];

      if (result->planned && result->fate == TB_FATE_UNTOUCHED
          && is_as_planned (outcome, result->place))
        result->fate = TB_FATE_WRITTEN;
    }
}

/* One whose VFO was not written transmits on the wrong frequency, right as its own record is. */
static void
discredit_followers (TbOutcome *outcome)
{
  for (guint i = 0; i < outcome->results->len; i++)
    {
      TbResult *result = outcome->results->pdata[i];

      if (result->fate == TB_FATE_WRITTEN && !is_as_planned (outcome, result->place))
        result->fate = TB_FATE_REFUSED;
    }
}

static void
conclude (TbJob *job, gpointer data)
{
  Write *self = data;
  TbOutcome *outcome = self->writer.outcome;
  guint failures;

  credit_followers (outcome);
  discredit_followers (outcome);
  self->settled = TRUE;
  tb_radio_set_contents (self->writer.radio, outcome->actual);
  failures = tb_outcome_count_failures (outcome);
  if (failures > 0)
    tb_job_fail (job, g_error_new (TB_ERROR, TB_ERROR_INCOMPLETE,
                                   ngettext ("%u change was not made.", "%u changes were not made.",
                                             failures),
                                   failures));
}

static void
tidy_up (const GError *error, gpointer data)
{
  Write *self = data;
  TbRadio *radio = self->writer.radio;
  TbOutcome *outcome = self->writer.outcome;

  if (outcome->backups->len == 0)
    return;
  if (self->settled)
    {
      tb_journal_clear (radio->model, radio->port);
      return;
    }
  credit_followers (outcome);
  outcome->suspect |= tb_outcome_count (outcome, TB_FATE_UNCERTAIN) > 0;
  tb_radio_set_contents (radio, NULL);
}

void
tb_radio_write_async (TbRadio *radio, TbOutcome *outcome, gboolean just_read,
                      GCancellable *cancellable, GAsyncReadyCallback callback, gpointer user_data)
{
  TbJob *job = tb_radio_begin (radio, cancellable, callback, user_data);
  Write *self;

  if (job == NULL)
    return;
  self = tb_job_keep (job, g_new0 (Write, 1), write_free);
  self->writer = (TbWriter){ radio, tb_outcome_ref (outcome), tb_strays_new () };
  self->order = tb_outcome_list_in_writing_order (outcome);

  tb_job_look_again (job, &self->writer, just_read);
  tb_job_back_up (job, &self->writer);
  tb_job_then (job, write_next, self);
  tb_job_repair_if_suspect (job, &self->writer);
  tb_job_then (job, conclude, self);
  tb_job_finally (job, tidy_up, self);
  tb_job_run (job);
}
