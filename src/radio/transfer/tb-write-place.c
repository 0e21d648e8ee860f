/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Writing one channel or setting.
 *
 * MW is answered by a bare MW, so one whose slot number was garbled lands elsewhere unnoticed. The
 * rule that catches it: send only what must make a visible difference here, and read that back. A
 * command that made none may have gone astray, and makes the whole write suspect. */

#include "protocol/tb-record.h"
#include "radio/tb-radio-private.h"
#include "radio/transfer/tb-read.h"
#include "radio/transfer/tb-write-private.h"

#define MAX_MISSES 3
#define MAX_ROUNDS 8

typedef struct
{
  TbRadio *radio;
  TbOutcome *outcome;
  TbResult *result;
  TbPlace place;
  guint rounds;
  guint misses;
  gboolean split_survived;

  /* This round */
  TbChannel *sent; /* NULL for an erase */
  TbFields sent_fields;
  gboolean only_to_clear_split;
} Writing;

static void
writing_free (gpointer data)
{
  Writing *self = data;

  g_clear_object (&self->sent);
  g_free (self);
}

static TbLayout
get_layout (const Writing *self)
{
  TbLayout layout = tb_layout_for (self->radio->model, self->place.bank);

  if (self->place.bank->kind == TB_BANK_CALL && !layout.blank_offset
      && self->radio->call_lacks_offset)
    layout.fields &= ~TB_BIT (TB_FIELD_OFFSET);
  return layout;
}

/* The fields in which the radio's records for two channels would differ. */
static TbFields
compare_records (const TbModel *model, TbPlace place, TbChannel *a, TbChannel *b)
{
  TbFields fields;

  if (a == NULL || b == NULL)
    return a == b ? 0 : TB_ALL_FIELDS;
  fields = tb_channel_compare (a, b);
  if (tb_layout_for (model, place.bank).blank_offset
      || tb_channel_get (a, TB_FIELD_OFFSET) == TB_OFFSET_UNKNOWN
      || tb_channel_get (b, TB_FIELD_OFFSET) == TB_OFFSET_UNKNOWN)
    fields &= ~TB_BIT (TB_FIELD_OFFSET);
  return fields;
}

gboolean
tb_outcome_is_done_at (const TbOutcome *self, TbPlace place)
{
  if (place.setting != NULL)
    return tb_diff_same_at (self->actual, self->plan->target, place);
  return compare_records (tb_codeplug_get_model (self->actual), place,
                          tb_codeplug_get_channel (self->actual, place),
                          tb_codeplug_get_channel (self->plan->target, place))
         == 0;
}

static TbChannel *
get_held (const Writing *self)
{
  return tb_codeplug_get_channel (self->outcome->actual, self->place);
}

static TbFields
compare_with_held (const Writing *self, TbChannel *channel)
{
  return compare_records (self->radio->model, self->place, get_held (self), channel);
}

static gboolean
has_split (TbChannel *channel)
{
  return channel != NULL && !tb_channel_is_default (channel, TB_FIELD_SPLIT);
}

static void
send_part (TbJob *job, Writing *self, TbPart part, TbReplyFunc on_reply)
{
  self->sent_fields |= tb_part_get_fields (part);
  tb_job_ask (job, tb_record_write (self->place, part, get_layout (self), self->sent), on_reply,
              self);
}

static void
send_split_and_name (TbJob *job, Writing *self)
{
  TbFields different = compare_with_held (self, self->sent);

  if (has_split (self->sent) && different & tb_part_get_fields (TB_PART_SPLIT))
    send_part (job, self, TB_PART_SPLIT, NULL);
  /* A new body may or may not clear the name. Its echo names the slot, so it cannot go astray. */
  if (self->place.bank->fields & TB_BIT (TB_FIELD_NAME)
      && (self->sent_fields != 0 || different & TB_BIT (TB_FIELD_NAME)))
    send_part (job, self, TB_PART_NAME, NULL);
}

static void
on_body_sent (TbJob *job, const TbReply *reply, gpointer data)
{
  /* After a refusal the old channel is still there, and must not get the new name. */
  if (reply->kind == TB_REPLY_DATA)
    send_split_and_name (job, data);
}

static void
send_channel (TbJob *job, Writing *self)
{
  TbChannel *wanted = tb_codeplug_get_channel (self->outcome->plan->target, self->place);
  gboolean drop_split = has_split (get_held (self)) && !has_split (wanted);
  gboolean new_body;

  g_clear_object (&self->sent);
  self->sent_fields = 0;
  self->only_to_clear_split = FALSE;
  if (wanted == NULL
      || (drop_split && self->split_survived && self->place.bank->kind != TB_BANK_CALL))
    {
      self->sent_fields = TB_ALL_FIELDS;
      tb_job_ask (job, tb_record_erase (self->place), NULL, NULL);
      return;
    }

  /* Behind a shift, a surviving split would be hidden from any read after an interruption. */
  self->sent = tb_channel_copy (wanted);
  if (drop_split && !get_layout (self).blank_offset && self->place.bank->kind != TB_BANK_CALL)
    tb_channel_assign (self->sent, NULL, TB_BIT (TB_FIELD_SHIFT));

  new_body = (compare_with_held (self, self->sent) & tb_part_get_fields (TB_PART_BODY)) != 0;
  self->only_to_clear_split = drop_split && !new_body;
  if (new_body || drop_split)
    send_part (job, self, TB_PART_BODY, on_body_sent);
  else
    send_split_and_name (job, self);
}

static void
on_setting_sent (TbJob *job, const TbReply *reply, gpointer data)
{
  Writing *self = data;
  const TbSetting *setting = self->place.setting;

  if (reply->kind == TB_REPLY_REFUSED && setting->type == TB_SETTING_DTMF)
    {
      self->radio->literal_dtmf = !self->radio->literal_dtmf;
      tb_job_ask (job,
                  tb_setting_write (setting,
                                    tb_codeplug_get_value (self->outcome->plan->target, setting),
                                    self->radio->literal_dtmf),
                  NULL, NULL);
    }
}

static gboolean
has_missed (Writing *self)
{
  TbFields different;

  if (self->place.setting != NULL)
    return !tb_outcome_is_done_at (self->outcome, self->place);

  different = compare_with_held (self, self->sent);
  self->split_survived =
      self->sent != NULL && different == TB_BIT (TB_FIELD_SPLIT) && !has_split (self->sent);
  return (different & self->sent_fields) != 0
         || (self->only_to_clear_split && has_split (get_held (self)));
}

static void start_round (TbJob *job, gpointer data);

static void
judge_round (TbJob *job, gpointer data)
{
  Writing *self = data;
  TbResult *result = self->result;
  gboolean was_erasing = self->place.bank != NULL && self->sent == NULL;

  if (has_missed (self))
    {
      self->misses++;
      self->outcome->suspect = TRUE;
      self->split_survived |= was_erasing;
    }

  if (tb_outcome_is_done_at (self->outcome, self->place))
    result->fate = result->planned ? TB_FATE_WRITTEN : TB_FATE_REPAIRED;
  else if (self->misses < MAX_MISSES && self->rounds < MAX_ROUNDS)
    {
      start_round (job, self);
      return;
    }
  else
    result->fate =
        self->place.bank != NULL
                && tb_codeplug_get_channel (self->outcome->plan->target, self->place) == NULL
            ? TB_FATE_NOT_ERASED
            : TB_FATE_REFUSED;
  tb_job_set_unbreakable (job, FALSE);
}

static void
start_round (TbJob *job, gpointer data)
{
  Writing *self = data;
  const TbSetting *setting = self->place.setting;
  TbReadFlags flags = TB_READ_PLAIN;

  self->rounds++;
  self->result->fate = TB_FATE_UNCERTAIN;
  tb_job_set_unbreakable (job, TRUE);

  if (setting != NULL)
    tb_job_ask (job,
                tb_setting_write (setting,
                                  tb_codeplug_get_value (self->outcome->plan->target, setting),
                                  self->radio->literal_dtmf),
                on_setting_sent, self);
  else
    {
      if (has_split (get_held (self)))
        flags |= TB_READ_EVERY_SPLIT;
      send_channel (job, self);
      /* Where an N would be taken as proof that something is gone, it is asked for twice. */
      if (self->sent == NULL || (has_split (get_held (self)) && !has_split (self->sent)))
        flags |= TB_READ_DOUBT_EMPTY;
    }
  tb_job_read_place (job, self->radio, self->outcome->actual, self->place, flags);
  tb_job_then (job, judge_round, self);
}

void
tb_job_write_place (TbJob *job, TbRadio *radio, TbOutcome *outcome, TbResult *result)
{
  Writing *self = tb_job_keep (job, g_new0 (Writing, 1), writing_free);

  self->radio = radio;
  self->outcome = outcome;
  self->result = result;
  self->place = result->place;
  tb_job_then (job, start_round, self);
}
