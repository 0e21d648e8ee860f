/* SPDX-License-Identifier: GPL-3.0-or-later */

/* N means "empty", but also "not now". Two things tell them apart.
 *
 * In the sweep, a ping follows every two refusals. If that is refused too, the radio is busy, and
 * those slots are read again. A radio that was busy only between two pings is caught in the review,
 * which asks the refused questions a second time. */

#include "radio/transfer/tb-survey.h"

#include <glib/gi18n.h>

#include "model/tb-error.h"
#include "protocol/tb-record-commands.h"
#include "radio/tb-ping.h"
#include "radio/tb-radio-private.h"
#include "radio/transfer/tb-read-place.h"

#define REFUSALS_PER_PING 2
#define MAX_SETBACKS 20
#define MAX_REVIEWS 8

typedef struct
{
  TbPlace place;
  gboolean due; /* to be read in this sweep */
  guint refused_parts;
} Entry;

typedef struct
{
  TbRadio *radio;
  TbCodeplug *into;
  TbReadFlags flags;
  TbStage stage;
  Entry *entries;
  guint n_entries;

  guint next;
  guint unproven;       /* the first entry that may rest on a false N */
  guint false_refusals; /* of the link, when last looked at */
  gboolean was_busy;
  guint setbacks; /* since the last step forward */
  guint reviews;
  gboolean contradicted;
} Survey;

static void
survey_free (gpointer data)
{
  Survey *self = data;

  g_object_unref (self->into);
  g_free (self->entries);
  g_free (self);
}

static void
show_progress (const Survey *self)
{
  if (self->n_entries > 1 && self->stage != TB_STAGE_UNSHOWN)
    tb_radio_emit_progress (self->radio, self->reviews == 0 ? self->stage : TB_STAGE_CONFIRMING,
                            self->next, self->n_entries);
}

static void
give_up (TbJob *job)
{
  tb_job_fail (
      job, g_error_new_literal (
               TB_ERROR, TB_ERROR_REFUSED,
               _ ("The radio keeps refusing questions that it answers at other times. Make sure "
                  "that it is not transmitting, scanning or showing a menu, and try again.")));
}

/* Whether an N has proved false since this was last asked. After one, no N is left unreviewed. */
static gboolean
take_bad_news (TbJob *job, Survey *self)
{
  guint false_refusals = tb_link_get_false_refusals (tb_job_get_link (job));
  gboolean bad = self->was_busy || false_refusals != self->false_refusals;

  self->false_refusals = false_refusals;
  self->was_busy = FALSE;
  if (bad)
    self->flags |= TB_READ_DOUBT_EMPTY;
  return bad;
}

/* The sweep */

static void sweep_next (TbJob *job, gpointer data);
static void start_review (TbJob *job, Survey *self);

static void
skip_to_due (Survey *self)
{
  while (self->next < self->n_entries && !self->entries[self->next].due)
    self->next++;
}

static void
take_stock (TbJob *job, gpointer data)
{
  Survey *self = data;
  guint refusals = tb_link_count_recent_refusals (tb_job_get_link (job));

  skip_to_due (self);
  if (refusals >= REFUSALS_PER_PING || (refusals > 0 && self->next == self->n_entries))
    {
      tb_job_ping (job, self->radio, &self->was_busy);
      tb_job_then (job, take_stock, self);
      return;
    }

  if (take_bad_news (job, self))
    {
      self->next = self->unproven;
      if (++self->setbacks > MAX_SETBACKS)
        give_up (job);
      tb_job_ping (job, self->radio, NULL);
    }
  else if (refusals == 0)
    {
      self->unproven = self->next;
      self->setbacks = 0;
    }
  tb_job_then (job, sweep_next, self);
}

static void
sweep_next (TbJob *job, gpointer data)
{
  Survey *self = data;
  Entry *entry;

  skip_to_due (self);
  show_progress (self);
  if (self->next == self->n_entries)
    {
      start_review (job, self);
      return;
    }
  entry = &self->entries[self->next++];
  tb_job_question_place (job, self->radio, self->into, entry->place, self->flags,
                         &entry->refused_parts);
  tb_job_then (job, take_stock, self);
}

static void
start_sweep (TbJob *job, gpointer data)
{
  Survey *self = data;

  self->next = self->unproven = 0;
  self->false_refusals = tb_link_get_false_refusals (tb_job_get_link (job));
  /* The tail of a spell that began earlier would be too short to show. */
  if (tb_link_count_recent_refusals (tb_job_get_link (job)) > 0)
    tb_job_ping (job, self->radio, NULL);
  tb_job_then (job, sweep_next, self);
}

/* The review */

/* Past both the factory ratio and the last channel, a slot most likely does not exist. */
static gboolean
may_hide_a_channel (const Survey *self, TbPlace place)
{
  return place.bank == NULL || !tb_place_may_be_past_end (tb_radio_get_model (self->radio), place)
         || place.slot < tb_codeplug_get_sure_slots (self->into, place.bank);
}

static gboolean
is_reviewed (const Survey *self, const Entry *entry, TbPart part)
{
  if (!(entry->refused_parts & 1U << part))
    return FALSE;
  return self->flags & TB_READ_DOUBT_EMPTY
         || (self->flags & TB_READ_WHOLE && part == TB_PART_BODY
             && may_hide_a_channel (self, entry->place));
}

static void
on_reviewed (TbJob *job, const TbReply *reply, gpointer data)
{
  Survey *self = data;

  if (reply->kind == TB_REPLY_REFUSED)
    return;
  self->entries[self->next - 1].due = self->contradicted = TRUE;
  self->flags |= TB_READ_DOUBT_EMPTY;
}

static void
end_review (TbJob *job, gpointer data)
{
  Survey *self = data;

  if (!take_bad_news (job, self) && !self->contradicted)
    return;
  if (self->reviews == MAX_REVIEWS)
    give_up (job);
  tb_job_then (job, start_sweep, self);
}

static void
ping_last (TbJob *job, gpointer data)
{
  Survey *self = data;

  if (tb_link_count_recent_refusals (tb_job_get_link (job)) > 0)
    tb_job_ping (job, self->radio, &self->was_busy);
}

static void
review_next (TbJob *job, gpointer data)
{
  Survey *self = data;
  Entry *entry;

  if (self->next == self->n_entries)
    {
      show_progress (self);
      tb_job_then (job, ping_last, self);
      tb_job_then (job, end_review, self);
      return;
    }
  entry = &self->entries[self->next++];
  entry->due = FALSE;
  for (TbPart part = 0; part < TB_N_PARTS; part++)
    if (is_reviewed (self, entry, part))
      {
        show_progress (self);
        tb_job_ask (job, tb_place_query (tb_radio_get_model (self->radio), entry->place, part),
                    on_reviewed, self);
      }
  tb_job_then (job, review_next, self);
}

static void
start_review (TbJob *job, Survey *self)
{
  self->reviews++;
  self->next = 0;
  self->contradicted = FALSE;
  tb_job_then (job, review_next, self);
}

void
tb_job_read_places (TbJob *job, TbRadio *radio, TbCodeplug *into, GArray *places, TbReadFlags flags,
                    TbStage stage)
{
  Survey *self;

  g_return_if_fail (job != NULL);
  g_return_if_fail (TB_IS_RADIO (radio));
  g_return_if_fail (TB_IS_CODEPLUG (into));
  g_return_if_fail (places != NULL);

  self = tb_job_keep (job, g_new (Survey, 1), survey_free);
  *self =
      (Survey){ radio, g_object_ref (into), flags, stage, g_new (Entry, places->len), places->len };
  for (guint i = 0; i < places->len; i++)
    self->entries[i] = (Entry){ TB_PLACE_AT (places, i), TRUE };
  tb_job_then (job, start_sweep, self);
}

void
tb_job_read_place (TbJob *job, TbRadio *radio, TbCodeplug *into, TbPlace place, TbReadFlags flags)
{
  g_autoptr (GArray) places = NULL;

  g_return_if_fail (job != NULL);
  g_return_if_fail (TB_IS_RADIO (radio));
  g_return_if_fail (TB_IS_CODEPLUG (into));

  places = g_array_new (FALSE, FALSE, sizeof (TbPlace));
  g_array_append_val (places, place);
  tb_job_read_places (job, radio, into, places, flags, TB_STAGE_READING);
}
