/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/transfer/tb-plan.h"

#include <glib/gi18n.h>

#include "model/tb-check.h"
#include "model/tb-convert.h"

static void
plan_setting (TbPlan *self, const TbSetting *setting, const char *wanted)
{
  const char *held = tb_codeplug_get_value (self->current, setting);
  g_autoptr (GError) error = NULL;
  g_autofree char *value = NULL;

  if (wanted == NULL || g_strcmp0 (wanted, held) == 0)
    return;
  if (held == NULL)
    {
      tb_report_add (self->adapted, TB_NOTE_LOST, TB_SETTING (setting), 0,
                     _ ("Not available on this radio"));
      return;
    }
  if (!tb_check_setting (self->target, setting, wanted, &error))
    {
      tb_report_add (self->blocked, TB_NOTE_LEFT_OUT, TB_SETTING (setting), 0, "%s",
                     error->message);
      return;
    }

  value = tb_setting_parse (setting, wanted, NULL);
  if (tb_setting_is_dangerous (setting, value))
    {
      tb_codeplug_set_value (self->held, setting, value);
      tb_report_add (self->adapted, TB_NOTE_LOST, TB_SETTING (setting), 0,
                     _ ("Not written with the rest: it must be confirmed on its own"));
    }
  else
    tb_codeplug_set_value (self->target, setting, value);
}

static gboolean
lacks_offset (TbChannel *channel)
{
  return channel != NULL && tb_channel_get (channel, TB_FIELD_OFFSET) == TB_OFFSET_UNKNOWN;
}

static TbChannel *
fit (TbPlan *self, TbPlace place, TbChannel *wanted, TbReport *report)
{
  TbChannel *channel = tb_fit_channel_to_radio (self->target, place, wanted, report);
  gint64 band_offset =
      tb_codeplug_get_band_offset (self->target, tb_channel_get (channel, TB_FIELD_FREQUENCY));

  if (lacks_offset (channel))
    tb_channel_set (channel, TB_FIELD_OFFSET, band_offset);

  if (place.bank->kind == TB_BANK_CALL
      && lacks_offset (tb_codeplug_get_channel (self->current, place))
      && tb_channel_uses (channel, TB_FIELD_OFFSET)
      && tb_channel_get (channel, TB_FIELD_OFFSET) != band_offset)
    {
      tb_channel_make_split (channel, tb_channel_get_transmit (channel));
      tb_report_add (
          report, TB_NOTE_ADAPTED, place, TB_BIT (TB_FIELD_SPLIT),
          _ ("Made a split, because this radio’s call channels have no offset of their own"));
    }
  return channel;
}

/* Even a channel that stays needs work if its band gets a new offset. */
static void
keep_channel (TbPlan *self, TbPlace place)
{
  TbChannel *held = tb_codeplug_get_channel (self->current, place);
  g_autoptr (TbChannel) fitted = NULL;

  if (held == NULL || !tb_codeplug_get_model (self->target)->offset_per_band
      || place.bank->kind == TB_BANK_VFO || !tb_check_needs_split (self->target, place, held)
      || tb_check_needs_split (self->current, place, held))
    return;
  fitted = fit (self, place, held, self->adapted);
  tb_codeplug_set_channel (self->target, place, fitted);
}

static void
plan_channel (TbPlan *self, TbPlace place, TbChannel *wanted)
{
  TbChannel *held = tb_codeplug_get_channel (self->current, place);
  g_autoptr (TbReport) notes = tb_report_new ();
  g_autoptr (TbChannel) fitted = NULL;
  g_autoptr (GPtrArray) problems = NULL;
  g_autofree char *description = NULL;
  const TbProblem *problem;

  /* What the radio already holds is left alone, however odd it looks. */
  if (held != NULL && (tb_channel_compare (held, wanted) & place.bank->fields) == 0)
    {
      keep_channel (self, place);
      return;
    }

  fitted = fit (self, place, wanted, notes);
  problems = tb_check_channel (self->target, place, fitted);
  problem = tb_problems_get_first (problems);
  if (problem == NULL)
    {
      tb_codeplug_set_channel (self->target, place, fitted);
      g_ptr_array_extend_and_steal (self->adapted, g_steal_pointer (&notes));
      return;
    }
  description = tb_channel_describe (wanted);
  tb_report_add (self->blocked, TB_NOTE_LEFT_OUT, place, TB_BIT (problem->field), "%s (%s)",
                 problem->message, description);
  keep_channel (self, place);
}

static void
plan_bank (TbPlan *self, TbCodeplug *document, const TbBankSpec *spec, gboolean keep_others)
{
  TbBank *bank = tb_codeplug_get_bank (document, spec);

  for (guint slot = 0; slot < spec->radio_slots; slot++)
    if (tb_bank_get (bank, slot) != NULL)
      plan_channel (self, TB_SLOT (spec, slot), tb_bank_get (bank, slot));
    else if (tb_bank_is_carried (bank) && !keep_others)
      tb_codeplug_set_channel (self->target, TB_SLOT (spec, slot), NULL);
    else
      keep_channel (self, TB_SLOT (spec, slot));

  for (guint slot = spec->radio_slots;
       spec->kind == TB_BANK_MEMORY && slot < tb_bank_get_end (bank); slot++)
    if (tb_bank_get (bank, slot) != NULL)
      tb_report_add (self->adapted, TB_NOTE_LOST, TB_SLOT (spec, slot), 0,
                     _ ("The radio has no such slot, so the channel stays in the file only"));
}

static void
plan_all (TbPlan *self, TbCodeplug *document, gboolean keep_others)
{
  const TbModel *model = tb_codeplug_get_model (document);
  const GPtrArray *settings = tb_model_get_settings (model);
  const TbSetting *ratio = tb_model_find_setting (model, "ratio");

  for (guint i = 0; i < settings->len; i++)
    {
      const TbSetting *setting = settings->pdata[i];
      const char *wanted = tb_codeplug_get_value (document, setting);

      if (setting->command != NULL && !setting->read_only
          && !(keep_others && g_strcmp0 (wanted, "") == 0))
        plan_setting (self, setting, wanted);
    }

  if (ratio != NULL && tb_codeplug_get_value (self->current, ratio) == NULL)
    tb_codeplug_assign_place (self->target, document, TB_SETTING (ratio));
  /* The VFOs go first, because they give the offsets that the channels must fit. */
  plan_bank (self, document, tb_model_get_bank (model, TB_BANK_VFO, 0), keep_others);
  for (guint i = 0; i < model->n_banks; i++)
    if (model->banks[i].kind != TB_BANK_VFO)
      plan_bank (self, document, &model->banks[i], keep_others);
  if (ratio != NULL)
    tb_codeplug_assign_place (self->target, self->current, TB_SETTING (ratio));
}

TbPlan *
tb_plan_new (TbCodeplug *current, TbCodeplug *document, gboolean keep_others)
{
  TbPlan *self = g_rc_box_new0 (TbPlan);
  g_autoptr (TbCodeplug) converted = NULL;

  self->current = tb_codeplug_copy (current);
  self->target = tb_codeplug_copy (current);
  self->held = tb_codeplug_new (tb_codeplug_get_model (current));
  self->adapted = tb_report_new ();
  self->blocked = tb_report_new ();

  converted = tb_convert (document, tb_codeplug_get_model (current), TB_FIT_NONE, self->adapted);
  plan_all (self, converted, keep_others);
  self->changes = tb_diff (self->current, self->target);
  return self;
}

static void
plan_clear (gpointer data)
{
  TbPlan *self = data;

  g_object_unref (self->current);
  g_object_unref (self->target);
  g_object_unref (self->held);
  g_ptr_array_unref (self->changes);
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
tb_plan_empties_radio (const TbPlan *self)
{
  return tb_codeplug_count_memories (self->target) == 0
         && tb_codeplug_count_memories (self->current) > 0;
}

char *
tb_plan_summarize (const TbPlan *self)
{
  guint counts[3] = { 0 };

  for (guint i = 0; i < self->changes->len; i++)
    counts[((TbChange *) self->changes->pdata[i])->kind]++;
  return g_strdup_printf (_ ("%u to add, %u to change, %u to erase"), counts[TB_CHANGE_ADDED],
                          counts[TB_CHANGE_CHANGED], counts[TB_CHANGE_ERASED]);
}
