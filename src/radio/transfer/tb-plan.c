/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/transfer/tb-plan-private.h"

#include <glib/gi18n.h>

#include "model/check/tb-convert.h"
#include "model/check/tb-oddities.h"

/* The document's ratio counts only where the radio's is not given, and its channels allow it. */
static void
borrow_ratio (TbPlan *self, TbCodeplug *document)
{
  const TbRatio *ratio = tb_codeplug_get_ratio (document);
  gboolean only_document_has_one = ratio != NULL && tb_codeplug_get_ratio (self->current) == NULL;

  if (only_document_has_one && tb_codeplug_fits_ratio (self->current, ratio))
    tb_codeplug_set_ratio (self->target, ratio);
}

/* What another model has no place for is no loss, if it was not chosen. */
static TbCodeplug *
convert_chosen (TbPlan *self, TbCodeplug *document)
{
  g_autoptr (TbCodeplug) chosen = tb_codeplug_copy (document);
  g_autoptr (TbSelection) groups =
      tb_selection_new (tb_selection_get_groups (self->selection) | TB_BIT (TB_GROUP_MEMORIES));

  if (tb_codeplug_get_model (document) != tb_codeplug_get_model (self->current))
    tb_selection_trim (groups, chosen);
  return tb_convert_for_radio (chosen, self->current, TB_FIT_NONE, self->adapted);
}

/* A group that the document lacks was not read, and so is unknown throughout. */
static void
report_unknown_places (TbPlan *self)
{
  g_autoptr (TbSelection) carried = tb_selection_new (tb_codeplug_list_groups (self->wanted));
  g_autoptr (TbReport) notes = tb_report_new ();

  tb_oddities_report (self->current, TB_STATE_UNKNOWN, notes);
  tb_selection_filter_report (carried, notes);
  tb_report_take (self->adapted, notes);
}

TbPlan *
tb_plan_new (TbCodeplug *current, TbCodeplug *document, gboolean keep_others)
{
  return tb_plan_new_for_selection (current, document, NULL, keep_others);
}

TbPlan *
tb_plan_new_for_selection (TbCodeplug *current, TbCodeplug *document, const TbSelection *selection,
                           gboolean keep_others)
{
  TbPlan *self;

  g_return_val_if_fail (TB_IS_CODEPLUG (current), NULL);
  g_return_val_if_fail (TB_IS_CODEPLUG (document), NULL);

  self = g_rc_box_new0 (TbPlan);
  self->current = tb_codeplug_copy (current);
  self->target = tb_codeplug_copy (current);
  self->held = tb_codeplug_new (tb_codeplug_get_model (current));
  self->selection = tb_selection_copy (selection);
  self->adapted = tb_report_new ();
  self->blocked = tb_report_new ();

  self->wanted = convert_chosen (self, document);
  report_unknown_places (self);
  borrow_ratio (self, self->wanted);
  tb_plan_settings (self, self->wanted, keep_others);
  tb_plan_channels (self, self->wanted, keep_others);
  tb_codeplug_set_ratio (self->target, tb_codeplug_get_ratio (current));
  tb_selection_filter_report (self->selection, self->adapted);

  self->changes = tb_diff (self->current, self->target);
  return self;
}

static void
plan_clear (gpointer data)
{
  TbPlan *self = data;

  g_object_unref (self->current);
  g_object_unref (self->wanted);
  tb_selection_free (self->selection);
  g_object_unref (self->target);
  g_object_unref (self->held);
  g_ptr_array_unref (self->changes);
  g_array_unref (self->moves);
  g_ptr_array_unref (self->adapted);
  g_ptr_array_unref (self->blocked);
}

TbPlan *
tb_plan_ref (TbPlan *self)
{
  return g_rc_box_acquire (self);
}

void
tb_plan_unref (TbPlan *self)
{
  g_rc_box_release_full (self, plan_clear);
}

gboolean
tb_plan_was_asked_for (const TbPlan *self, TbPlace place)
{
  TbPlaceState state;

  g_return_val_if_fail (self != NULL, FALSE);

  state = tb_codeplug_get_state (self->wanted, place);
  return state == TB_STATE_UNDERSTOOD || state == TB_STATE_RAW;
}

void
tb_plan_add_change (TbPlan *self, TbCodeplug *source, TbPlace place)
{
  g_return_if_fail (self != NULL);
  g_return_if_fail (TB_IS_CODEPLUG (source));

  tb_codeplug_assign_place (self->target, source, place);
  g_ptr_array_unref (self->changes);
  self->changes = tb_diff (self->current, self->target);
}

gboolean
tb_plan_empties_radio (const TbPlan *self)
{
  gboolean keeps_one = FALSE;

  g_return_val_if_fail (self != NULL, FALSE);

  /* A channel that stays only because it could not be read does not count. */
  for (TbPlace at = TB_NOWHERE; tb_codeplug_next (self->target, &at);)
    if (at.bank->kind == TB_BANK_MEMORY)
      keeps_one |= tb_codeplug_get_state (self->target, at) != TB_STATE_UNKNOWN;
  return !keeps_one
         && tb_codeplug_count_memories (self->current) > tb_codeplug_count_memories (self->target);
}

gboolean
tb_plan_compare_call_signs (const TbPlan *self, const char **in_radio, const char **in_document)
{
  const TbValue *held;
  const TbValue *wanted;

  g_return_val_if_fail (self != NULL, FALSE);
  g_return_val_if_fail (in_radio != NULL, FALSE);
  g_return_val_if_fail (in_document != NULL, FALSE);

  held = tb_codeplug_get_typed_for (self->current, TB_PURPOSE_CALL_SIGN);
  wanted = tb_codeplug_get_typed_for (self->wanted, TB_PURPOSE_CALL_SIGN);
  if (held == NULL || wanted == NULL)
    return FALSE;
  *in_radio = held->text;
  *in_document = wanted->text;
  return !g_str_equal (held->text, wanted->text);
}

GPtrArray *
tb_plan_list_held (const TbPlan *self)
{
  const GPtrArray *settings;
  GPtrArray *held;

  g_return_val_if_fail (self != NULL, NULL);

  settings = tb_radio_model_get_settings (tb_codeplug_get_model (self->held));
  held = g_ptr_array_new ();
  for (guint i = 0; i < settings->len; i++)
    if (tb_codeplug_get_value (self->held, settings->pdata[i]) != NULL)
      g_ptr_array_add (held, settings->pdata[i]);
  return held;
}

char *
tb_plan_summarize (const TbPlan *self)
{
  g_autoptr (GPtrArray) held = NULL;
  g_autoptr (GPtrArray) changes = NULL;
  guint counts[TB_CHANGE_MOVED + 1] = { 0 };

  g_return_val_if_fail (self != NULL, NULL);

  held = tb_plan_list_held (self);
  changes = tb_diff_with_moves (self->current, self->target);
  if (self->changes->len == 0 && held->len > 0)
    return g_strdup (_ ("Only settings that must be confirmed one by one differ."));
  if (self->changes->len == 0 && self->blocked->len > 0)
    return g_strdup (_ ("None of what differs can be written."));
  if (self->changes->len == 0)
    return g_strdup (_ ("There is nothing to change in the radio."));

  for (guint i = 0; i < changes->len; i++)
    counts[((TbChange *) changes->pdata[i])->kind]++;
  if (counts[TB_CHANGE_MOVED] > 0)
    return g_strdup_printf (_ ("%u to add, %u to change, %u to erase, %u to move"),
                            counts[TB_CHANGE_ADDED], counts[TB_CHANGE_CHANGED],
                            counts[TB_CHANGE_ERASED], counts[TB_CHANGE_MOVED]);
  return g_strdup_printf (_ ("%u to add, %u to change, %u to erase"), counts[TB_CHANGE_ADDED],
                          counts[TB_CHANGE_CHANGED], counts[TB_CHANGE_ERASED]);
}
