/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Reading one channel or setting. */

#include <glib/gi18n.h>
#include <string.h>

#include "model/tb-check.h"
#include "model/tb-error.h"
#include "protocol/tb-record.h"
#include "radio/tb-radio-private.h"
#include "radio/transfer/tb-read-private.h"

#define MAX_ASKS 4

typedef struct
{
  TbRadio *radio;
  TbCodeplug *into;
  TbPlace place;
  TbReadFlags flags;
  gboolean *past_end;
  TbPart part;
  TbChannel *channel;
  char *previous; /* reply to the same question */
  guint asks;
} Reading;

typedef enum
{
  GOOD,
  DOUBTFUL, /* believed only if it is said twice */
  BAD,
} Verdict;

static void
reading_free (gpointer data)
{
  Reading *self = data;

  g_clear_object (&self->channel);
  g_free (self->previous);
  g_free (self);
}

static void on_reply (TbJob *job, const TbReply *reply, gpointer data);

static void
ask (TbJob *job, Reading *self)
{
  self->asks++;
  tb_job_ask (job,
              self->place.setting != NULL ? tb_setting_query (self->place.setting)
                                          : tb_record_query (self->place, self->part),
              on_reply, self);
}

static Verdict
judge_empty (const Reading *self)
{
  return self->flags & TB_READ_DOUBT_EMPTY ? DOUBTFUL : GOOD;
}

static Verdict
take_setting (Reading *self, const TbReply *reply)
{
  const TbSetting *setting = self->place.setting;
  g_autofree char *value =
      reply->kind == TB_REPLY_DATA ? tb_setting_parse_reply (setting, reply->data) : NULL;
  Verdict verdict = GOOD;

  if (reply->kind == TB_REPLY_REFUSED && setting->refused_when_empty)
    {
      value = g_strdup ("");
      verdict = judge_empty (self);
    }
  else if (value == NULL && (setting->read_only || setting->type == TB_SETTING_DTMF))
    return BAD;
  else if (value == NULL && reply->kind == TB_REPLY_DATA)
    {
      value = g_strchomp (g_strdup (reply->data));
      verdict = DOUBTFUL;
    }
  else if (value == NULL)
    verdict = judge_empty (self);

  tb_codeplug_set_value (self->into, setting, value);
  return verdict;
}

static Verdict
judge_channel (const Reading *self)
{
  g_autoptr (GPtrArray) problems = tb_check_channel (self->into, self->place, self->channel);

  return tb_problems_get_first (problems) != NULL ? DOUBTFUL : GOOD;
}

static Verdict
take_body (Reading *self, const char *data)
{
  const TbModel *model = self->radio->model;
  TbLayout layout = tb_layout_for (model, self->place.bank);

  g_clear_object (&self->channel);
  self->channel = tb_record_parse_body (layout, data);
  if (self->place.bank->kind == TB_BANK_CALL && !layout.blank_offset)
    {
      self->radio->call_lacks_offset = self->channel == NULL;
      layout.fields &= ~TB_BIT (TB_FIELD_OFFSET);
      if (self->channel == NULL)
        self->channel = tb_record_parse_body (layout, data);
    }
  if (self->channel == NULL)
    return BAD;

  if (layout.blank_offset)
    tb_channel_set (self->channel, TB_FIELD_OFFSET,
                    tb_codeplug_get_band_offset (
                        self->into, tb_channel_get (self->channel, TB_FIELD_FREQUENCY)));
  return judge_channel (self);
}

static Verdict
take_name (Reading *self, const char *name)
{
  g_autofree char *fitted = tb_name_fit (name, self->radio->model->name_length);

  if (strchr (name, ',') != NULL)
    return BAD;
  tb_channel_set_text (self->channel, TB_FIELD_NAME, name);
  return g_str_equal (fitted, tb_channel_get_text (self->channel, TB_FIELD_NAME)) ? GOOD : DOUBTFUL;
}

static gboolean
may_be_past_end (const Reading *self)
{
  const TbSetting *ratio = tb_model_find_setting (self->radio->model, "ratio");

  if (ratio == NULL || self->place.bank->kind != TB_BANK_MEMORY || self->part != TB_PART_BODY)
    return FALSE;
  for (const char *const *choice = ratio->choices; *choice != NULL; choice++)
    if (self->place.slot >= tb_ratio_get_slots (*choice, self->place.bank->side))
      return TRUE;
  return FALSE;
}

static Verdict
take_part (Reading *self, const TbReply *reply)
{
  if (reply->kind == TB_REPLY_DATA)
    {
      if (self->part == TB_PART_BODY)
        return take_body (self, reply->data);
      if (self->part == TB_PART_NAME)
        return take_name (self, reply->data);
      return tb_record_parse_split (self->channel, reply->data) ? judge_channel (self) : BAD;
    }

  if (self->part == TB_PART_BODY)
    g_clear_object (&self->channel);
  else
    tb_channel_assign (self->channel, NULL, tb_part_get_fields (self->part));

  /* Without its VFO, the transmit frequencies of a whole band would be a guess. */
  if (self->place.bank->kind == TB_BANK_VFO && self->radio->model->offset_per_band)
    return BAD;
  if (reply->kind == TB_REPLY_REFUSED)
    return judge_empty (self);
  if (!may_be_past_end (self))
    return BAD;
  if (self->past_end != NULL)
    *self->past_end = TRUE;
  return GOOD;
}

static gboolean
wants_part (const Reading *self)
{
  TbChannel *channel = self->channel;

  if (!(self->place.bank->fields & tb_part_get_fields (self->part)))
    return FALSE;
  return self->part != TB_PART_SPLIT || self->flags & TB_READ_EVERY_SPLIT
         || tb_layout_for (self->radio->model, self->place.bank).blank_offset
         || tb_channel_is_default (channel, TB_FIELD_SHIFT)
         || tb_channel_get (channel, TB_FIELD_OFFSET) == TB_OFFSET_UNKNOWN;
}

/* Where channels borrow their VFO's offset, a new one changes them all. */
static void
spread_offset (const Reading *self)
{
  for (TbPlace at = TB_NOWHERE; tb_codeplug_next (self->into, &at);)
    if (tb_place_get_side (at) == (int) self->place.slot)
      {
        g_autoptr (TbChannel) channel = tb_channel_copy (tb_codeplug_get_channel (self->into, at));

        tb_channel_assign (channel, self->channel, TB_BIT (TB_FIELD_OFFSET));
        tb_codeplug_set_channel (self->into, at, channel);
      }
}

static void
go_on (TbJob *job, Reading *self)
{
  g_clear_pointer (&self->previous, g_free);
  self->asks = 0;
  while (self->channel != NULL && self->part < TB_PART_NAME)
    {
      self->part++;
      if (wants_part (self))
        {
          ask (job, self);
          return;
        }
    }
  tb_codeplug_set_channel (self->into, self->place, self->channel);
  if (self->place.bank->kind == TB_BANK_VFO && self->radio->model->offset_per_band)
    spread_offset (self);
}

static void
give_up (TbJob *job, const Reading *self, const TbReply *reply)
{
  g_autofree char *place = tb_place_describe (self->place);

  if (reply->kind == TB_REPLY_REFUSED && g_strcmp0 (self->previous, reply->line) == 0)
    tb_job_fail (job, tb_radio_error_locked ());
  else
    tb_job_fail (job,
                 g_error_new (TB_ERROR, TB_ERROR_GARBAGE,
                              _ ("Cannot make sense of the radio’s reply for %s: “%s”. Check the "
                                 "cable. If it happens again, run the diagnosis and report it."),
                              place, reply->line));
}

static void
on_reply (TbJob *job, const TbReply *reply, gpointer data)
{
  Reading *self = data;
  Verdict verdict =
      self->place.setting != NULL ? take_setting (self, reply) : take_part (self, reply);

  if (verdict == GOOD || (verdict == DOUBTFUL && g_strcmp0 (self->previous, reply->line) == 0))
    {
      if (self->place.setting == NULL)
        go_on (job, self);
    }
  else if (self->asks < MAX_ASKS)
    {
      g_free (self->previous);
      self->previous = g_strdup (reply->line);
      ask (job, self);
    }
  else
    give_up (job, self, reply);
}

void
tb_job_read_until_end (TbJob *job, TbRadio *radio, TbCodeplug *into, TbPlace place,
                       TbReadFlags flags, gboolean *past_end)
{
  Reading *self = tb_job_keep (job, g_new0 (Reading, 1), reading_free);

  self->radio = radio;
  self->into = into;
  self->place = place;
  self->flags = flags;
  self->past_end = past_end;
  ask (job, self);
}

void
tb_job_read_place (TbJob *job, TbRadio *radio, TbCodeplug *into, TbPlace place, TbReadFlags flags)
{
  tb_job_read_until_end (job, radio, into, place, flags, NULL);
}
