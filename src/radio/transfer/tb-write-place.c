/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Writing one channel or setting, in rounds: choose a state, send its commands, read back.
 *
 * A write may be answered by its bare verb, so one whose slot number was garbled lands elsewhere
 * unnoticed. The rule that catches it: send only what must make a visible difference here, and read
 * that back. A command that was accepted and made none may have been misdirected. */

#include "radio/transfer/tb-write-private.h"

#include "protocol/tb-record-commands.h"
#include "protocol/tb-setting-commands.h"
#include "radio/tb-radio-private.h"
#include "radio/transfer/tb-read-place.h"
#include "radio/transfer/tb-shared-line.h"
#include "radio/transfer/tb-survey.h"
#include "radio/transfer/tb-vfo-mode.h"

#define MAX_MISSES 4
#define MAX_ROUNDS 10

typedef enum
{
  STATE_SETTING,
  STATE_REHEARSING, /* a raw name is sent over itself, before a new body can clear it for good */
  STATE_STORING,    /* the body, then the split and the name */
  STATE_COMPLETING, /* the body is right: only the split and the name */
  STATE_CLEARING,   /* an erase, since a new body did not get rid of the old split */
  STATE_ERASING,
  STATE_DONE,
  STATE_FAILED,
} State;

typedef struct
{
  const TbWriter *writer;
  TbRadio *radio;
  TbOutcome *outcome;
  TbResult *result;
  TbPlace place;
  TbCodeplug *goal;
  TbResultStatus success;

  TbCodeplug *found; /* while making sure that the place is still as we know it */
  guint rounds;
  guint misses;
  gboolean rehearsed;
  gboolean split_survived;

  /* This round */
  State state;
  TbChannel *before;
  TbFields sent;
  TbFields accepted;
  guint upsets;
} Writing;

static const TbRadioModel *
get_model (const Writing *self)
{
  return tb_radio_get_model (self->radio);
}

static void
writing_free (gpointer data)
{
  Writing *self = data;

  g_object_unref (self->goal);
  g_clear_object (&self->found);
  g_clear_object (&self->before);
  g_free (self);
}

/* What is so */

static TbChannel *
get_held (const Writing *self)
{
  return tb_codeplug_get_channel (self->outcome->actual, self->place);
}

static TbChannel *
get_wanted (const Writing *self)
{
  return tb_codeplug_get_channel (self->goal, self->place);
}

static TbFields
compare_with_held (const Writing *self, TbChannel *channel)
{
  return tb_channel_find_differences (get_model (self), self->place.bank, get_held (self), channel,
                                      TB_SAME_IN_RECORD);
}

static TbFields
get_fields (const Writing *self, TbPart part)
{
  return tb_record_get_fields (get_model (self), part);
}

static gboolean
is_wrong_in (const Writing *self, TbPart part)
{
  return (compare_with_held (self, get_wanted (self)) & get_fields (self, part)) != 0;
}

static gboolean
has_split (TbChannel *channel)
{
  return channel != NULL
         && (!tb_channel_is_default (channel, TB_FIELD_SPLIT)
             || tb_channel_get_raw (channel, TB_PART_SPLIT) != NULL);
}

static gboolean
has_name (TbChannel *channel)
{
  return channel != NULL && !tb_channel_is_default (channel, TB_FIELD_NAME);
}

static gboolean
has_lost_a_part (TbChannel *before, TbChannel *after)
{
  return (has_split (before) && !has_split (after)) || (has_name (before) && !has_name (after));
}

static gboolean
has_unwanted_split (const Writing *self)
{
  return has_split (get_held (self)) && !has_split (get_wanted (self));
}

static gboolean
is_unknown (const Writing *self)
{
  return tb_codeplug_get_state (self->outcome->actual, self->place) == TB_STATE_UNKNOWN;
}

static gboolean
is_done (const Writing *self)
{
  return !is_unknown (self)
         && tb_codeplug_same_at (self->outcome->actual, self->goal, self->place, TB_SAME_IN_RECORD);
}

static gboolean
risks_a_raw_name (const Writing *self)
{
  return !self->rehearsed && tb_channel_get_raw (get_wanted (self), TB_PART_NAME) != NULL
         && !is_wrong_in (self, TB_PART_NAME);
}

static State
choose_state (const Writing *self)
{
  if (is_done (self))
    return STATE_DONE;
  if (self->misses >= MAX_MISSES || self->rounds >= MAX_ROUNDS || is_unknown (self))
    return STATE_FAILED;
  if (self->place.setting != NULL)
    return STATE_SETTING;
  if (get_wanted (self) == NULL)
    return STATE_ERASING;
  if (!is_wrong_in (self, TB_PART_BODY) && !has_unwanted_split (self))
    return STATE_COMPLETING;
  if (risks_a_raw_name (self))
    return STATE_REHEARSING;
  /* A call channel cannot be erased. */
  if (has_unwanted_split (self) && self->split_survived && self->place.bank->kind != TB_BANK_CALL)
    return STATE_CLEARING;
  return STATE_STORING;
}

/* Whether all that the round could show for itself is a split that it did not clear. */
static gboolean
left_no_trace (const Writing *self)
{
  return self->state == STATE_STORING && has_unwanted_split (self)
         && !(compare_with_held (self, self->before) & get_fields (self, TB_PART_BODY));
}

/* The fields that were sent and are not there. */
static TbFields
find_misses (const Writing *self)
{
  switch (self->state)
    {
    case STATE_SETTING:
      return is_done (self) ? 0 : TB_ALL_FIELDS;
    case STATE_REHEARSING:
      return self->sent & ~self->accepted;
    case STATE_CLEARING:
    case STATE_ERASING:
      return get_held (self) == NULL ? 0 : TB_ALL_FIELDS;
    default:
      return (compare_with_held (self, get_wanted (self)) & self->sent)
             | (left_no_trace (self) ? get_fields (self, TB_PART_BODY) : 0);
    }
}

/* Whether the read-back rests on an N: for something gone, or for something that should be there.
 */
static gboolean
needs_second_reading (const Writing *self)
{
  if (!is_done (self))
    return TRUE;
  if (self->place.setting != NULL)
    return tb_codeplug_get_state (self->goal, self->place) == TB_STATE_EMPTY;
  return get_held (self) == NULL || has_lost_a_part (self->before, get_held (self));
}

/* Sending */

static TbLayout
get_layout (const Writing *self)
{
  TbLayout layout = tb_layout_for (get_model (self), self->place.bank);

  if (layout.optional_offset && tb_radio_get_habits (self->radio)->call_lacks_offset)
    layout.fields &= ~TB_BIT (TB_FIELD_OFFSET);
  return layout;
}

typedef struct
{
  Writing *writing;
  TbFields fields;
} Sending;

static void
on_sent (TbJob *job, const TbReply *reply, gpointer data)
{
  Sending *sending = data;

  if (reply->kind != TB_REPLY_REFUSED)
    sending->writing->accepted |= sending->fields;
}

static void
send_fields (TbJob *job, Writing *self, TbCommand *command, TbFields fields)
{
  Sending sending = { self, fields };

  self->sent |= fields;
  tb_job_ask (job, command, on_sent,
              tb_job_keep (job, g_memdup2 (&sending, sizeof sending), g_free));
}

static void
send_part (TbJob *job, Writing *self, TbPart part)
{
  send_fields (job, self, tb_record_write (self->place, part, get_layout (self), get_wanted (self)),
               get_fields (self, part));
}

static void
send_split_and_name (TbJob *job, gpointer data)
{
  Writing *self = data;
  gboolean takes_name;

  /* After a refusal the old channel is still there, and must not get the new name. */
  if (self->sent != self->accepted)
    return;
  if (has_split (get_wanted (self)) && is_wrong_in (self, TB_PART_SPLIT))
    send_part (job, self, TB_PART_SPLIT);
  takes_name = (self->place.bank->fields & TB_BIT (TB_FIELD_NAME)) != 0;
  /* A new body may or may not clear the name. Its echo names the slot, so it cannot be misdirected.
   */
  if (takes_name && (self->sent != 0 || is_wrong_in (self, TB_PART_NAME)))
    send_part (job, self, TB_PART_NAME);
}

static void
send_setting (TbJob *job, Writing *self)
{
  const TbSetting *setting = self->place.setting;
  const char *value = tb_codeplug_get_value (self->goal, setting);
  gboolean is_raw = tb_codeplug_get_state (self->goal, self->place) == TB_STATE_RAW;
  TbHabits *habits = tb_radio_get_habits (self->radio);
  g_autofree char *text = NULL;

  /* After a miss, the other spelling of * and # is tried. */
  if (setting->type == TB_SETTING_DTMF && self->misses > 0)
    habits->literal_dtmf = !habits->literal_dtmf;
  text = is_raw ? g_strdup (value)
                : tb_setting_encode (get_model (self), setting, value, habits->literal_dtmf);
  if (setting->column > 0)
    tb_job_write_column (job, setting, text);
  else
    send_fields (job, self, tb_setting_write (setting, text), TB_ALL_FIELDS);
}

static void
send_erase (TbJob *job, Writing *self)
{
  TbHabits *habits = tb_radio_get_habits (self->radio);

  /* Likewise the other way to erase. */
  if (self->misses > 0)
    habits->erases_other_way = !habits->erases_other_way;
  send_fields (job, self, tb_record_erase (get_model (self), self->place, habits->erases_other_way),
               TB_ALL_FIELDS);
}

static void
read_back_again_if_needed (TbJob *job, gpointer data)
{
  Writing *self = data;

  if (needs_second_reading (self))
    tb_job_read_place (job, self->radio, self->outcome->actual, self->place, TB_READ_DOUBT_EMPTY);
}

static void
send_and_read_back (TbJob *job, gpointer data)
{
  Writing *self = data;

  switch (self->state)
    {
    case STATE_SETTING:
      send_setting (job, self);
      break;
    case STATE_REHEARSING:
      send_part (job, self, TB_PART_NAME);
      break;
    case STATE_STORING:
      send_part (job, self, TB_PART_BODY);
      /* If the old channel may have stayed, the name waits for the next round. */
      if (!tb_dialect_get (get_model (self))->may_ignore_writes)
        tb_job_then (job, send_split_and_name, self);
      break;
    case STATE_COMPLETING:
      send_split_and_name (job, self);
      break;
    default:
      send_erase (job, self);
    }
  tb_job_read_place (job, self->radio, self->outcome->actual, self->place, TB_READ_PLAIN);
  tb_job_then (job, read_back_again_if_needed, self);
}

/* A VFO that takes VFO mode */

static gboolean
takes_vfo_mode (const Writing *self)
{
  gboolean is_vfo = self->place.bank != NULL && self->place.bank->kind == TB_BANK_VFO;

  return is_vfo && tb_dialect_get (get_model (self))->writes_vfo_in_vfo_mode;
}

static void
back_up_if_hidden (TbJob *job, gpointer data)
{
  Writing *self = data;

  if (compare_with_held (self, self->before) != 0)
    tb_job_back_up (job, self->writer);
}

/* In another mode the radio may have told what it showed, and not what is about to be replaced. */
static void
back_up_vfo_and_send (TbJob *job, gpointer data)
{
  Writing *self = data;

  tb_job_read_place (job, self->radio, self->outcome->actual, self->place, TB_READ_PLAIN);
  tb_job_then (job, back_up_if_hidden, self);
  tb_job_then (job, send_and_read_back, self);
}

/* The rounds */

static void
note_misdirected (const Writing *self)
{
  gboolean erased = self->state == STATE_ERASING || self->state == STATE_CLEARING;

  self->outcome->suspect = TRUE;
  if (self->state == STATE_SETTING)
    tb_misdirected_add_setting (self->writer->misdirected, self->place.setting,
                                tb_codeplug_get_value (self->goal, self->place.setting));
  else
    tb_misdirected_add_channel (self->writer->misdirected, self->place,
                                erased ? NULL : get_wanted (self), self->sent);
}

static void start_round (TbJob *job, gpointer data);

static void
end_round (TbJob *job, gpointer data)
{
  Writing *self = data;
  TbFields missed = find_misses (self);
  gboolean stored_body =
      self->state == STATE_STORING && self->accepted != 0 && !is_wrong_in (self, TB_PART_BODY);

  if (missed & self->accepted || self->upsets != tb_link_get_upsets (tb_job_get_link (job)))
    note_misdirected (self);
  self->misses += missed != 0;
  self->rehearsed |= self->state == STATE_REHEARSING && missed == 0;
  self->split_survived |= stored_body && has_unwanted_split (self);
  start_round (job, self);
}

static TbResultStatus
get_status_of_failure (const Writing *self)
{
  if (is_unknown (self))
    return TB_RESULT_UNCERTAIN;
  return self->place.bank != NULL && get_wanted (self) == NULL ? TB_RESULT_NOT_ERASED
                                                               : TB_RESULT_REFUSED;
}

static void
start_round (TbJob *job, gpointer data)
{
  Writing *self = data;

  self->state = choose_state (self);
  if (self->state == STATE_DONE || self->state == STATE_FAILED)
    {
      self->result->status =
          self->state == STATE_DONE ? self->success : get_status_of_failure (self);
      tb_job_set_unbreakable (job, FALSE);
      return;
    }

  self->rounds++;
  self->sent = self->accepted = 0;
  self->upsets = tb_link_get_upsets (tb_job_get_link (job));
  g_set_object (&self->before, (self->place.bank != NULL ? get_held (self) : NULL));
  self->result->status = TB_RESULT_UNCERTAIN;
  tb_job_set_unbreakable (job, TRUE);
  if (takes_vfo_mode (self))
    tb_job_in_vfo_mode (job, get_model (self), back_up_vfo_and_send, self);
  else if (self->state == STATE_SETTING && self->place.setting->needs_vfo_mode && self->misses > 0)
    tb_job_in_vfo_mode (job, get_model (self), send_and_read_back, self);
  else
    send_and_read_back (job, self);
  tb_job_then (job, end_round, self);
}

/* The glance. A long write gives the owner time to store a channel where ours is to go. */

static gboolean
is_as_known (const Writing *self, const TbReply *reply)
{
  g_autoptr (TbChannel) seen = NULL;
  g_autofree char *value = NULL;

  if (self->place.setting != NULL && reply->kind != TB_REPLY_DATA)
    return TRUE;
  if (self->place.setting != NULL)
    {
      value = tb_setting_parse_reply (self->place.setting, reply->data);
      return g_strcmp0 (value, tb_codeplug_get_value (self->outcome->actual, self->place.setting))
             == 0;
    }
  if (reply->kind == TB_REPLY_DATA)
    seen = tb_record_parse_body (tb_layout_for (get_model (self), self->place.bank), reply->data);
  return !(compare_with_held (self, seen) & get_fields (self, TB_PART_BODY));
}

static void
weigh_what_was_found (TbJob *job, gpointer data)
{
  Writing *self = data;
  TbCodeplug *actual = self->outcome->actual;
  gboolean ours =
      tb_codeplug_get_state (self->found, self->place) != TB_STATE_UNKNOWN
      && (tb_codeplug_same_at (actual, self->found, self->place, TB_SAME_IN_RECORD)
          || tb_misdirected_explains (self->writer->misdirected, actual, self->found, self->place));

  tb_codeplug_assign (actual, self->found);
  if (ours || is_done (self))
    start_round (job, self);
  else
    self->result->status = TB_RESULT_LEFT;
}

static void
on_glance (TbJob *job, const TbReply *reply, gpointer data)
{
  Writing *self = data;

  if (is_as_known (self, reply))
    {
      tb_job_then (job, start_round, self);
      return;
    }
  self->found = tb_codeplug_copy (self->outcome->actual);
  tb_job_read_place (job, self->radio, self->found, self->place, TB_READ_DOUBT_EMPTY);
  tb_job_then (job, weigh_what_was_found, self);
}

void
tb_job_write_place (TbJob *job, const TbWriter *writer, TbResult *result, TbCodeplug *goal,
                    TbResultStatus success)
{
  Writing *self;

  g_return_if_fail (job != NULL);
  g_return_if_fail (writer != NULL);
  g_return_if_fail (result != NULL);
  g_return_if_fail (TB_IS_CODEPLUG (goal));

  self = tb_job_keep (job, g_new (Writing, 1), writing_free);
  *self = (Writing){ writer,        writer->radio,       writer->outcome, result,
                     result->place, g_object_ref (goal), success };
  tb_job_ask (job, tb_place_query (get_model (self), self->place, TB_PART_BODY), on_glance, self);
}
