/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/transfer/tb-read-place.h"

#include "model/check/tb-check.h"
#include "model/tb-names.h"
#include "model/tb-shared-offset.h"
#include "protocol/tb-record-commands.h"
#include "protocol/tb-setting-commands.h"
#include "radio/tb-radio-private.h"

#define MAX_ASKS 4

typedef struct
{
  TbRadio *radio;
  TbCodeplug *into;
  TbPlace place;
  TbReadFlags flags;
  guint *refused_parts;

  TbPart part;
  TbChannel *channel;
  gboolean untold;
  char *previous; /* reply to the same question */
  guint asks;
} Reading;

static const TbRadioModel *
get_model (const Reading *self)
{
  return tb_radio_get_model (self->radio);
}

typedef enum
{
  UNDERSTOOD,
  ODD, /* noise, unless it is said twice */
  UNTOLD,
} Verdict;

static void
reading_free (gpointer data)
{
  Reading *self = data;

  g_clear_object (&self->channel);
  g_free (self->previous);
  g_free (self);
}

gboolean
tb_place_may_be_past_end (const TbRadioModel *model, TbPlace place)
{
  const TbRatio *ratio = tb_radio_model_get_ratios (model);

  if (ratio == NULL || place.bank == NULL || place.bank->kind != TB_BANK_MEMORY)
    return FALSE;
  for (; ratio->name != NULL; ratio++)
    if (place.slot >= ratio->slots[place.bank->side])
      return TRUE;
  return FALSE;
}

static Verdict
take_setting (Reading *self, const TbReply *reply)
{
  const TbSetting *setting = self->place.setting;
  g_autofree char *value = NULL;
  g_autofree char *text = tb_setting_dup_text (setting, reply->data);

  if (reply->kind != TB_REPLY_DATA)
    {
      gboolean refused = reply->kind == TB_REPLY_REFUSED;

      tb_codeplug_set_value (self->into, setting,
                             refused && setting->refused_when_empty ? "" : NULL);
      return refused || setting->optional ? UNDERSTOOD : UNTOLD;
    }

  /* A line that has lost a comma is noise, unless it comes twice. */
  if (text == NULL)
    return g_strcmp0 (self->previous, reply->line) == 0 ? UNTOLD : ODD;
  value = tb_setting_decode (setting, text);
  tb_codeplug_set_value (self->into, setting, value);
  if (value != NULL)
    return UNDERSTOOD;
  if (*text == '\0')
    return UNTOLD;
  tb_codeplug_set_raw_value (self->into, setting, text);
  return ODD;
}

static gboolean
breaks_our_rules (const Reading *self)
{
  g_autoptr (GPtrArray) problems = tb_check_channel (self->into, self->place, self->channel);

  for (guint i = 0; i < problems->len; i++)
    {
      const TbProblem *problem = problems->pdata[i];
      gboolean is_in_part =
          problem->field != TB_N_FIELDS
          && TB_BIT (problem->field) & tb_record_get_fields (get_model (self), self->part);

      if (problem->severity == TB_SEVERITY_PROBLEM && is_in_part)
        return TRUE;
    }
  return FALSE;
}

static Verdict
judge_tuning (const Reading *self)
{
  return tb_channel_get_raw (self->channel, self->part) != NULL || breaks_our_rules (self)
             ? ODD
             : UNDERSTOOD;
}

static Verdict
take_body (Reading *self, const char *data)
{
  TbLayout layout = tb_layout_for (get_model (self), self->place.bank);
  gboolean may_lack_offset;

  self->channel = tb_record_parse_body (layout, data);
  may_lack_offset = self->place.bank->offset == TB_OFFSET_HELD_BY_SOME;
  if (may_lack_offset && tb_layout_fits (tb_layout_match (layout, data), data))
    tb_radio_get_habits (self->radio)->call_lacks_offset = !tb_layout_fits (layout, data);
  if (layout.blank_offset)
    tb_channel_set (
        self->channel, TB_FIELD_OFFSET,
        tb_shared_offset_get (self->into, tb_place_get_lender (get_model (self), self->place)));
  return judge_tuning (self);
}

static Verdict
take_split (Reading *self, const char *data)
{
  if (!tb_record_parse_split (get_model (self), self->channel, data))
    tb_channel_set_raw (self->channel, TB_PART_SPLIT, data);
  return judge_tuning (self);
}

static Verdict
take_name (Reading *self, const char *data)
{
  g_autofree char *fitted = tb_name_fit (data, get_model (self));
  const char *name;

  tb_channel_set_text (self->channel, TB_FIELD_NAME, data);
  name = tb_channel_get_text (self->channel, TB_FIELD_NAME);
  if (g_str_equal (fitted, name))
    return UNDERSTOOD;
  tb_channel_set_raw (self->channel, TB_PART_NAME, name);
  return ODD;
}

/* The VFO of a band that this radio, unlike others of its model, does not have. */
static gboolean
is_missing_band (const Reading *self)
{
  gboolean is_vfo_of_band =
      self->place.bank->kind == TB_BANK_VFO && !get_model (self)->vfo_per_side;

  return is_vfo_of_band && tb_codeplug_get_band (self->into, self->place.slot).sides == 0;
}

static gboolean
is_known_to_be_past_end (const Reading *self)
{
  return !(self->flags & TB_READ_WHOLE) && tb_place_may_be_past_end (get_model (self), self->place)
         && tb_codeplug_get_state (self->into, self->place) == TB_STATE_EMPTY;
}

static Verdict
judge_absence (const Reading *self, const TbReply *reply)
{
  TbBankKind kind = self->place.bank->kind;

  if (self->part != TB_PART_BODY)
    return reply->kind == TB_REPLY_REFUSED ? UNDERSTOOD : UNTOLD;
  if (is_missing_band (self))
    return UNDERSTOOD;
  /* These are never empty. */
  if (kind == TB_BANK_VFO || kind == TB_BANK_CALL)
    return UNTOLD;
  if (reply->kind == TB_REPLY_REFUSED)
    return UNDERSTOOD;
  /* A whole read has found that the bank ends before this slot. */
  if (is_known_to_be_past_end (self))
    return UNDERSTOOD;
  return UNTOLD;
}

static void
clear_part (Reading *self)
{
  if (self->part == TB_PART_BODY)
    g_clear_object (&self->channel);
  else
    tb_channel_assign (self->channel, NULL, tb_part_get_fields (self->part));
}

static Verdict
take_part (Reading *self, const TbReply *reply)
{
  clear_part (self);
  if (reply->kind != TB_REPLY_DATA)
    return judge_absence (self, reply);
  if (self->part == TB_PART_NAME)
    return take_name (self, reply->data);
  if (*reply->data == '\0')
    return UNTOLD;
  return self->part == TB_PART_BODY ? take_body (self, reply->data)
                                    : take_split (self, reply->data);
}

static void on_reply (TbJob *job, const TbReply *reply, gpointer data);

static void
ask (TbJob *job, Reading *self)
{
  self->asks++;
  tb_job_ask (job, tb_place_query (get_model (self), self->place, self->part), on_reply, self);
}

static void
store (const Reading *self)
{
  if (self->place.bank != NULL)
    tb_codeplug_set_channel (self->into, self->place, self->channel);
  if (self->untold)
    tb_codeplug_mark_unknown (self->into, self->place);
  if (tb_bank_lends_offset (get_model (self), self->place.bank))
    tb_shared_offset_spread (self->into, self->place);
}

static void
go_on (TbJob *job, Reading *self)
{
  g_clear_pointer (&self->previous, g_free);
  self->asks = 0;
  while (self->channel != NULL && ++self->part < TB_N_PARTS)
    if (tb_record_has_part (get_model (self), self->place, self->part))
      {
        ask (job, self);
        return;
      }
  store (self);
}

static void
give_up_part (Reading *self)
{
  self->untold = TRUE;
  if (self->place.setting != NULL)
    tb_codeplug_set_value (self->into, self->place.setting, NULL);
  else
    clear_part (self);
}

static void
on_reply (TbJob *job, const TbReply *reply, gpointer data)
{
  Reading *self = data;
  Verdict verdict =
      self->place.setting != NULL ? take_setting (self, reply) : take_part (self, reply);
  gboolean repeated = g_strcmp0 (self->previous, reply->line) == 0;

  if (reply->kind == TB_REPLY_REFUSED)
    *self->refused_parts |= 1U << self->part;

  if (verdict == ODD && !repeated && self->asks < MAX_ASKS)
    {
      g_free (self->previous);
      self->previous = g_strdup (reply->line);
      ask (job, self);
      return;
    }

  if (verdict == UNTOLD || (verdict == ODD && !repeated))
    give_up_part (self);
  else if (verdict == ODD && self->channel != NULL && self->part != TB_PART_NAME)
    tb_channel_set_as_read (self->channel, TRUE);
  go_on (job, self);
}

void
tb_job_question_place (TbJob *job, TbRadio *radio, TbCodeplug *into, TbPlace place,
                       TbReadFlags flags, guint *refused_parts)
{
  Reading *self;

  g_return_if_fail (job != NULL);
  g_return_if_fail (TB_IS_RADIO (radio));
  g_return_if_fail (TB_IS_CODEPLUG (into));
  g_return_if_fail (refused_parts != NULL);

  self = tb_job_keep (job, g_new (Reading, 1), reading_free);
  *self = (Reading){ radio, into, place, flags, refused_parts };
  *refused_parts = 0;
  ask (job, self);
}
