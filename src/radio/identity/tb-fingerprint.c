/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/identity/tb-fingerprint.h"

#include "model/tb-sameness.h"

#define FACTORY_CALL_SIGN "NOCALL"

TbCodeplug *
tb_fingerprint_new (const TbRadioModel *model)
{
  TbCodeplug *self = tb_codeplug_new (model);
  g_autoptr (GArray) places = tb_radio_model_list_places (model);

  for (guint i = 0; i < places->len; i++)
    tb_fingerprint_forget (self, TB_PLACE_AT (places, i));
  return self;
}

TbCodeplug *
tb_fingerprint_new_for_write (TbCodeplug *before, TbCodeplug *goal)
{
  TbCodeplug *self;
  g_autoptr (GArray) places = NULL;

  g_return_val_if_fail (TB_IS_CODEPLUG (before), NULL);
  g_return_val_if_fail (TB_IS_CODEPLUG (goal), NULL);

  self = tb_codeplug_copy (before);
  places = tb_radio_model_list_places (tb_codeplug_get_model (before));
  for (guint i = 0; i < places->len; i++)
    if (!tb_codeplug_same_at (before, goal, TB_PLACE_AT (places, i), TB_SAME_IN_RECORD))
      tb_fingerprint_forget (self, TB_PLACE_AT (places, i));
  return self;
}

void
tb_fingerprint_forget (TbCodeplug *self, TbPlace place)
{
  g_return_if_fail (TB_IS_CODEPLUG (self));

  if (place.setting != NULL)
    {
      tb_codeplug_set_value (self, place.setting, NULL);
      return;
    }
  tb_codeplug_set_channel (self, place, NULL);
  tb_codeplug_mark_unknown (self, place);
}

void
tb_fingerprint_update (TbCodeplug *self, TbCodeplug *seen)
{
  g_autoptr (GArray) places = NULL;

  g_return_if_fail (TB_IS_CODEPLUG (self));
  g_return_if_fail (TB_IS_CODEPLUG (seen));

  places = tb_radio_model_list_places (tb_codeplug_get_model (self));
  for (guint i = 0; i < places->len; i++)
    if (tb_fingerprint_knows (seen, TB_PLACE_AT (places, i)))
      tb_codeplug_assign_place (self, seen, TB_PLACE_AT (places, i));
}

gboolean
tb_fingerprint_knows (TbCodeplug *self, TbPlace place)
{
  g_return_val_if_fail (TB_IS_CODEPLUG (self), FALSE);

  if (place.setting != NULL && tb_codeplug_get_value (self, place.setting) == NULL)
    return FALSE;
  return tb_codeplug_get_state (self, place) != TB_STATE_UNKNOWN;
}

static gboolean
is_memory (TbPlace place)
{
  return place.bank != NULL && place.bank->kind == TB_BANK_MEMORY;
}

gboolean
tb_fingerprint_has_memory (TbCodeplug *self, TbPlace place)
{
  return is_memory (place) && tb_codeplug_get_channel (self, place) != NULL
         && tb_fingerprint_knows (self, place);
}

const char *
tb_fingerprint_get_call_sign (TbCodeplug *self)
{
  const TbValue *value;

  g_return_val_if_fail (TB_IS_CODEPLUG (self), NULL);

  value = tb_codeplug_get_typed_for (self, TB_PURPOSE_CALL_SIGN);
  if (value == NULL || *value->text == '\0' || g_str_equal (value->text, FACTORY_CALL_SIGN))
    return NULL;
  return value->text;
}

const char *
tb_fingerprint_get_serial_number (TbCodeplug *self)
{
  const TbValue *value;
  gsize zeros;

  g_return_val_if_fail (TB_IS_CODEPLUG (self), NULL);

  value = tb_codeplug_get_typed_for (self, TB_PURPOSE_SERIAL_NUMBER);
  zeros = value != NULL ? strspn (value->text, "0 ") : 0;
  /* A comma and the model's code may follow it. */
  if (value == NULL || value->text[zeros] == '\0' || value->text[zeros] == ',')
    return NULL;
  return value->text;
}

gboolean
tb_place_tells_radios_apart (TbPlace place)
{
  if (place.setting != NULL)
    return place.setting->section != TB_SECTION_POWER;
  return place.bank->kind != TB_BANK_VFO;
}

gboolean
tb_fingerprint_differs_at (TbCodeplug *a, TbCodeplug *b, TbPlace place)
{
  return tb_place_tells_radios_apart (place) && tb_fingerprint_knows (a, place)
         && tb_fingerprint_knows (b, place)
         && !tb_codeplug_same_at (a, b, place, TB_SAME_IN_RECORD);
}

static gboolean
has_split (TbCodeplug *codeplug, TbPlace place)
{
  TbChannel *channel = tb_codeplug_get_channel (codeplug, place);

  return channel != NULL && !tb_channel_is_default (channel, TB_FIELD_SPLIT);
}

static gboolean
shares_part (TbCodeplug *a, TbCodeplug *b, TbPlace place, TbPart part)
{
  return !(tb_codeplug_find_differences (a, b, place, TB_SAME_IN_RECORD)
           & tb_part_get_fields (part));
}

static gboolean
is_at_either_end (TbCodeplug *found, TbCodeplug *before, TbCodeplug *goal, TbPlace place)
{
  return tb_codeplug_same_at (found, before, place, TB_SAME_IN_RECORD)
         || tb_codeplug_same_at (found, goal, place, TB_SAME_IN_RECORD);
}

gboolean
tb_fingerprint_is_between (TbCodeplug *found, TbCodeplug *before, TbCodeplug *goal, TbPlace place)
{
  TbChannel *channel;
  gboolean loses_split;
  gboolean gets_new_body;

  g_return_val_if_fail (TB_IS_CODEPLUG (found), FALSE);
  g_return_val_if_fail (TB_IS_CODEPLUG (before), FALSE);
  g_return_val_if_fail (TB_IS_CODEPLUG (goal), FALSE);

  if (is_at_either_end (found, before, goal, place))
    return TRUE;
  if (place.setting != NULL)
    return FALSE;

  /* Some radios only give up a split when the slot is erased. */
  channel = tb_codeplug_get_channel (found, place);
  loses_split = has_split (before, place) && !has_split (goal, place);
  if (channel == NULL)
    return loses_split;
  if (!shares_part (found, goal, place, TB_PART_BODY))
    return FALSE;

  gets_new_body = loses_split || !shares_part (before, goal, place, TB_PART_BODY);
  for (TbPart part = TB_PART_SPLIT; part <= TB_PART_NAME; part++)
    {
      TbField field = part == TB_PART_SPLIT ? TB_FIELD_SPLIT : TB_FIELD_NAME;
      gboolean was_cleared = gets_new_body && tb_channel_is_default (channel, field);
      gboolean is_old_or_new =
          shares_part (found, before, place, part) || shares_part (found, goal, place, part);

      if (!was_cleared && !is_old_or_new)
        return FALSE;
    }
  return TRUE;
}

void
tb_places_add (GArray *places, TbPlace place)
{
  g_return_if_fail (places != NULL);

  for (guint i = 0; i < places->len; i++)
    if (tb_place_equal (TB_PLACE_AT (places, i), place))
      return;
  g_array_append_val (places, place);
}

static TbPlace
find_difference (TbCodeplug *self, TbCodeplug *other, GArray *places)
{
  for (guint i = 0; i < places->len; i++)
    if (tb_fingerprint_differs_at (self, other, TB_PLACE_AT (places, i)))
      return TB_PLACE_AT (places, i);
  return TB_NOWHERE;
}

gboolean
tb_fingerprint_differs (TbCodeplug *a, TbCodeplug *b)
{
  g_autoptr (GArray) all = NULL;

  g_return_val_if_fail (TB_IS_CODEPLUG (a), FALSE);
  g_return_val_if_fail (TB_IS_CODEPLUG (b), FALSE);

  all = tb_radio_model_list_places (tb_codeplug_get_model (a));
  return !tb_place_equal (find_difference (a, b, all), TB_NOWHERE);
}

void
tb_fingerprint_pick_difference (TbCodeplug *self, TbCodeplug *other, GArray *places)
{
  g_autoptr (GArray) all = NULL;
  TbPlace difference;
  gboolean has_one;

  g_return_if_fail (TB_IS_CODEPLUG (self));
  g_return_if_fail (TB_IS_CODEPLUG (other));

  all = tb_radio_model_list_places (tb_codeplug_get_model (self));
  difference = find_difference (self, other, all);
  has_one = !tb_place_equal (find_difference (self, other, places), TB_NOWHERE);
  if (!has_one && !tb_place_equal (difference, TB_NOWHERE))
    g_array_append_val (places, difference);
}

static guint
count_memories (TbCodeplug *self, GArray *places)
{
  guint count = 0;

  for (guint i = 0; i < places->len; i++)
    count += tb_fingerprint_has_memory (self, TB_PLACE_AT (places, i)) != FALSE;
  return count;
}

void
tb_fingerprint_pick_sample (TbCodeplug *self, guint count, GArray *places)
{
  const TbRadioModel *model = tb_codeplug_get_model (self);
  TbPlace call_sign = TB_SETTING (tb_radio_model_get_setting_for (model, TB_PURPOSE_CALL_SIGN));
  TbPlace serial = TB_SETTING (tb_radio_model_get_setting_for (model, TB_PURPOSE_SERIAL_NUMBER));
  g_autoptr (GArray) memories = g_array_new (FALSE, FALSE, sizeof (TbPlace));

  g_return_if_fail (count > 1);

  if (tb_fingerprint_get_serial_number (self) != NULL)
    tb_places_add (places, serial);
  if (call_sign.setting != NULL && tb_fingerprint_knows (self, call_sign))
    tb_places_add (places, call_sign);
  for (TbPlace at = TB_NOWHERE; tb_codeplug_next (self, &at);)
    if (tb_fingerprint_has_memory (self, at))
      g_array_append_val (memories, at);
  for (guint i = 0; memories->len > 0 && i < count && count_memories (self, places) < count; i++)
    tb_places_add (places, TB_PLACE_AT (memories, i * (memories->len - 1) / (count - 1)));

  /* In a radio with few channels, the first slots are where another would have more. */
  for (TbPlace at = TB_SLOT (model->banks, 0); memories->len < count && at.slot < count; at.slot++)
    if (tb_fingerprint_knows (self, at))
      tb_places_add (places, at);
}
