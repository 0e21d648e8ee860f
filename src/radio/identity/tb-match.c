/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/identity/tb-match.h"

#include "model/tb-shared-offset.h"
#include "radio/identity/tb-fingerprint.h"
#include "radio/identity/tb-offset-note.h"
#include "radio/transfer/tb-journal.h"

/* A radio is alike while it has kept this many channels for each that has changed. */
#define KEPT_PER_CHANGED 2
#define DIFFERENCE_WEIGHT 4
/* No likeness outweighs finding the very tuning that we left. */
#define LOAN_WEIGHT 100000
#define SAMPLE_SIZE 3
#define LARGE_SAMPLE_SIZE 8
#define MARKS_OF_A_KIND 3

/* What was seen, beside one known radio. */
typedef struct
{
  TbKnownRadio *radio;
  guint kept;        /* memories that are the same */
  guint changed;     /* channels that are not */
  guint differences; /* those, and the settings */
  gboolean other_call_sign;
  gboolean same_serial;
  gboolean other_serial;

  gboolean has_journal;
  guint written;       /* channels that the write was to store, and has */
  guint unwritten;     /* places that it was to change, and has not */
  guint contradicting; /* written where we know that it was not, or the reverse */

  gboolean has_loan;
  gboolean has_borrowed_offset;
  gboolean has_borrowed_tuning;
} Likeness;

static gboolean
is_same_at (TbCodeplug *a, TbCodeplug *b, TbPlace place)
{
  return tb_codeplug_same_at (a, b, place, TB_SAME_IN_RECORD);
}

/* A write that was killed has not said how far it came. */
static gboolean
may_be_written (const TbKnownRadio *radio, const TbJournal *journal, TbPlace place)
{
  return !tb_fingerprint_knows (radio->fingerprint, place)
         || !is_same_at (radio->fingerprint, journal->undo, place);
}

/* An erase is left out: it would explain any channel that a near copy lacks. */
static TbMisdirected *
list_misdirected (const TbKnownRadio *radio, const TbJournal *journal, GArray *places)
{
  TbMisdirected *misdirected = tb_misdirected_new ();

  for (guint i = 0; journal != NULL && i < places->len; i++)
    {
      TbPlace place = TB_PLACE_AT (places, i);
      gboolean may_have_been_sent =
          tb_journal_changes (journal, place) && may_be_written (radio, journal, place);

      if (may_have_been_sent && tb_codeplug_get_state (journal->finish, place) != TB_STATE_EMPTY)
        tb_journal_add_misdirected (journal, place, misdirected);
    }
  return misdirected;
}

static void
count_marks (Likeness *self, const TbJournal *journal, TbCodeplug *seen, TbPlace place)
{
  gboolean written = is_same_at (seen, journal->finish, place);
  gboolean unwritten = is_same_at (seen, journal->undo, place);

  if (tb_fingerprint_differs_at (self->radio->fingerprint, seen, place))
    self->contradicting += written || unwritten;
  else
    {
      /* Any radio may lack a channel, or have a setting. */
      self->written +=
          written && place.bank != NULL && tb_codeplug_get_channel (seen, place) != NULL;
      self->unwritten += unwritten != FALSE;
    }
}

static void
weigh_places (Likeness *self, const TbJournal *journal, TbCodeplug *seen)
{
  TbCodeplug *fingerprint = self->radio->fingerprint;
  g_autoptr (GArray) places = tb_radio_model_list_places (self->radio->model);
  g_autoptr (TbMisdirected) misdirected = list_misdirected (self->radio, journal, places);

  for (guint i = 0; i < places->len; i++)
    {
      TbPlace place = TB_PLACE_AT (places, i);
      gboolean in_write = journal != NULL && tb_journal_changes (journal, place);
      gboolean known = tb_fingerprint_knows (fingerprint, place);
      gboolean is_evidence =
          tb_place_tells_radios_apart (place) && tb_fingerprint_knows (seen, place);

      if (!is_evidence || (!known && !in_write))
        continue;
      if (in_write)
        count_marks (self, journal, seen, place);
      if (known ? is_same_at (fingerprint, seen, place)
                : tb_fingerprint_is_between (seen, journal->undo, journal->finish, place))
        self->kept += tb_fingerprint_has_memory (seen, place) != FALSE;
      else if (in_write || !tb_misdirected_explains (misdirected, fingerprint, seen, place))
        {
          self->differences++;
          self->changed += place.bank != NULL;
        }
    }
}

static TbPlace
get_vfo (const TbRadioModel *model, int side)
{
  return TB_SLOT (tb_radio_model_get_bank (model, TB_BANK_VFO, 0), (guint) side);
}

static void
weigh_loans (Likeness *self, TbCodeplug *seen)
{
  const TbRadioModel *model = self->radio->model;

  for (int side = 0; tb_radio_model_shares_offset (model) && side < TB_MAX_SIDES; side++)
    {
      g_autoptr (TbOffsetNote) note = tb_offset_note_load (model, self->radio->id, side);
      TbChannel *vfo = tb_codeplug_get_channel (seen, get_vfo (model, side));

      if (note == NULL || !tb_offset_note_has_tuning (note))
        continue;
      self->has_loan = TRUE;
      if (vfo == NULL)
        continue;
      self->has_borrowed_offset |=
          tb_offset_note_has_borrowed (note, tb_channel_get (vfo, TB_FIELD_OFFSET));
      self->has_borrowed_tuning |= tb_offset_note_describes (note, vfo);
    }
}

static Likeness
weigh (TbKnownRadio *radio, TbCodeplug *seen)
{
  g_autoptr (TbJournal) journal = tb_journal_load (radio->model, radio->id);
  const char *own = tb_fingerprint_get_call_sign (radio->fingerprint);
  const char *found = tb_fingerprint_get_call_sign (seen);
  const char *own_serial = tb_fingerprint_get_serial_number (radio->fingerprint);
  const char *found_serial = tb_fingerprint_get_serial_number (seen);
  Likeness self = { radio, .has_journal = journal != NULL };

  self.other_call_sign = own != NULL && found != NULL && !g_str_equal (own, found);
  if (own_serial != NULL && found_serial != NULL)
    {
      self.same_serial = g_str_equal (own_serial, found_serial);
      self.other_serial = !self.same_serial;
    }
  weigh_places (&self, journal, seen);
  weigh_loans (&self, seen);
  return self;
}

static gboolean
is_alike (const Likeness *self)
{
  if (self->same_serial || self->other_serial)
    return self->same_serial;
  return !self->other_call_sign && self->kept >= KEPT_PER_CHANGED * self->changed;
}

gboolean
tb_match_is_alike (const TbKnownRadio *radio, TbCodeplug *seen)
{
  Likeness likeness;

  g_return_val_if_fail (TB_IS_CODEPLUG (seen), FALSE);

  likeness = weigh ((TbKnownRadio *) radio, seen);
  return is_alike (&likeness);
}

static gboolean
is_half_written (const Likeness *self)
{
  return self->written > 0 && self->unwritten > 0 && self->contradicting == 0;
}

static gboolean
is_sure (const Likeness *self, gboolean whole)
{
  /* A whole read comes too late: it has already taken the borrowed offset for the radio's own. */
  if (self->has_loan)
    return self->has_borrowed_tuning && !whole;
  if (self->has_journal)
    return is_half_written (self) || (whole && self->differences == 0);
  return TRUE;
}

static gboolean
is_worth_asking_about (const Likeness *self)
{
  /* Where nothing was written that we know of, this is a radio that the write never reached. */
  gboolean lacks_the_write =
      self->contradicting > 0 && (self->written == 0 || self->unwritten == 0);

  if (self->has_journal)
    return !lacks_the_write;
  return self->has_borrowed_offset || self->radio->name != NULL;
}

/* Twice over, so that a half can settle a draw. */
static int
get_score (const Likeness *self, gboolean whole)
{
  int score = (int) self->kept - DIFFERENCE_WEIGHT * (int) self->differences;

  if (self->has_loan && is_sure (self, whole))
    return score + LOAN_WEIGHT;
  return 2 * score + (self->has_journal && is_half_written (self));
}

static gboolean
is_anonymous (const Likeness *self)
{
  return self->radio->name == NULL && !self->has_journal && !self->has_loan;
}

TbMatch
tb_match_find (GPtrArray *known, TbCodeplug *seen, gboolean whole)
{
  g_autoptr (GArray) alike = NULL;
  const Likeness *best = NULL;
  gboolean is_draw = FALSE;
  TbMatch match = { 0 };

  g_return_val_if_fail (known != NULL, (TbMatch){ 0 });
  g_return_val_if_fail (TB_IS_CODEPLUG (seen), (TbMatch){ 0 });

  alike = g_array_new (FALSE, FALSE, sizeof (Likeness));
  for (guint i = 0; i < known->len; i++)
    {
      Likeness likeness = weigh (known->pdata[i], seen);

      if (likeness.same_serial)
        return (TbMatch){ likeness.radio, .exact = TRUE };
      if (is_alike (&likeness))
        g_array_append_val (alike, likeness);
    }

  for (guint i = 0; i < alike->len; i++)
    {
      const Likeness *each = &g_array_index (alike, Likeness, i);
      int lead = best != NULL ? get_score (each, whole) - get_score (best, whole) : 1;

      if (!is_sure (each, whole) || lead < 0)
        continue;
      is_draw = lead == 0;
      if (lead > 0 || is_anonymous (each))
        best = each;
    }
  /* In a draw, only a radio of which nothing is remembered can safely be taken for this one. */
  if (best != NULL && (!is_draw || is_anonymous (best)))
    match = (TbMatch){ best->radio, .exact = best->differences == 0 };

  for (guint i = 0; i < alike->len; i++)
    {
      const Likeness *each = &g_array_index (alike, Likeness, i);
      gboolean is_outdone = best != NULL && get_score (best, whole) > get_score (each, whole);
      gboolean still_matters = each->has_borrowed_offset || !is_outdone;

      if (each->radio != match.radio && is_worth_asking_about (each) && still_matters)
        {
          match.lookalike = each->radio;
          match.needs_whole_read |= !whole && each->has_journal && each->differences == 0;
        }
    }
  return match;
}

TbPlace
tb_match_pick_next (GPtrArray *known, TbCodeplug *seen)
{
  g_autoptr (GArray) all = NULL;
  g_autoptr (GArray) picks = NULL;
  const TbKnownRadio *first = NULL;

  g_return_val_if_fail (known != NULL, (TbPlace){ 0 });
  g_return_val_if_fail (TB_IS_CODEPLUG (seen), (TbPlace){ 0 });

  all = tb_radio_model_list_places (tb_codeplug_get_model (seen));
  picks = g_array_new (FALSE, FALSE, sizeof (TbPlace));
  for (guint i = 0; i < known->len; i++)
    {
      const TbKnownRadio *radio = known->pdata[i];

      if (tb_fingerprint_differs (radio->fingerprint, seen))
        continue;
      if (first != NULL)
        tb_fingerprint_pick_difference (first->fingerprint, radio->fingerprint, picks);
      else
        first = radio;
    }
  /* One that has been edited where we looked may still turn out to be alike. */
  if (first == NULL && known->len == 1)
    first = known->pdata[0];
  if (first != NULL)
    tb_fingerprint_pick_sample (first->fingerprint, SAMPLE_SIZE, picks);
  g_array_append_vals (picks, all->data, all->len);

  for (guint i = 0; i < picks->len; i++)
    if (!tb_fingerprint_knows (seen, TB_PLACE_AT (picks, i)))
      return TB_PLACE_AT (picks, i);
  return TB_NOWHERE;
}

/* A few places from each end of what was written, of what was not, and of what may have been. */
static void
pick_marks_of_write (const TbKnownRadio *radio, const TbJournal *journal, GArray *places)
{
  g_autoptr (GArray) all = tb_radio_model_list_places (radio->model);
  guint n_picked[2][2][2] = { 0 };

  for (guint from_end = 0; from_end < 2; from_end++)
    for (guint i = 0; i < all->len; i++)
      {
        TbPlace place = TB_PLACE_AT (all, from_end ? all->len - 1 - i : i);
        gboolean known = tb_fingerprint_knows (radio->fingerprint, place);

        if (!tb_journal_changes (journal, place))
          continue;
        if (n_picked[from_end][known][may_be_written (radio, journal, place)]++ < MARKS_OF_A_KIND)
          tb_places_add (places, place);
      }
}

void
tb_match_pick_marks (GPtrArray *known, TbCodeplug *seen, GArray *places)
{
  g_return_if_fail (known != NULL);
  g_return_if_fail (TB_IS_CODEPLUG (seen));

  for (guint i = 0; i < known->len; i++)
    {
      TbKnownRadio *radio = known->pdata[i];
      Likeness likeness = weigh (radio, seen);
      g_autoptr (TbJournal) journal = tb_journal_load (radio->model, radio->id);
      g_autoptr (GArray) sample = g_array_new (FALSE, FALSE, sizeof (TbPlace));
      gboolean is_settled =
          likeness.other_call_sign || likeness.same_serial || likeness.other_serial;

      if (is_settled || (journal == NULL && !likeness.has_loan))
        continue;
      tb_fingerprint_pick_sample (radio->fingerprint, LARGE_SAMPLE_SIZE, sample);
      for (guint j = 0; j < known->len; j++)
        tb_fingerprint_pick_difference (radio->fingerprint,
                                        ((TbKnownRadio *) known->pdata[j])->fingerprint, sample);
      for (guint j = 0; j < sample->len; j++)
        tb_places_add (places, TB_PLACE_AT (sample, j));
      if (journal != NULL)
        pick_marks_of_write (radio, journal, places);
      for (int side = 0; likeness.has_loan && side < TB_MAX_SIDES; side++)
        tb_places_add (places, get_vfo (radio->model, side));
    }
}
