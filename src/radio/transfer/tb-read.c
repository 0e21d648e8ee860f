/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Reading a whole radio. */

#include <glib/gi18n.h>

#include "model/tb-diff.h"
#include "model/tb-error.h"
#include "radio/tb-radio-private.h"
#include "radio/transfer/tb-backups.h"
#include "radio/transfer/tb-read-private.h"

typedef struct
{
  TbRadio *radio;
  TbCodeplug *into;
  TbReadFlags flags;
  TbStage stage;
  GArray *places;
  guint next;
  gboolean past_end;

  /* For reading twice */
  TbCodeplug *second;
  TbCodeplug *third;
  GPtrArray *disputed;
} Pass;

static void
pass_free (gpointer data)
{
  Pass *self = data;

  g_array_unref (self->places);
  g_object_unref (self->into);
  g_clear_object (&self->second);
  g_clear_object (&self->third);
  g_clear_pointer (&self->disputed, g_ptr_array_unref);
  g_free (self);
}

static void
add_place (Pass *self, TbPlace place)
{
  g_array_append_val (self->places, place);
}

static void
add_banks (Pass *self, gboolean early)
{
  const TbModel *model = self->radio->model;

  for (const TbBankSpec *bank = model->banks; bank < model->banks + model->n_banks; bank++)
    {
      if (early != (bank->kind == TB_BANK_VFO && model->offset_per_band))
        continue;
      for (guint slot = 0; slot < tb_codeplug_get_radio_slots (self->into, bank); slot++)
        add_place (self, TB_SLOT (bank, slot));
      if (bank->kind == TB_BANK_EDGES)
        tb_bank_set_carried (tb_codeplug_get_bank (self->into, bank), TRUE);
    }
}

static void
list_places (Pass *self)
{
  const GPtrArray *settings = tb_model_get_settings (self->radio->model);
  TbPlace limits = TB_SETTING (tb_model_find_setting (self->radio->model, "band-limits"));

  add_place (self, limits);
  add_banks (self, TRUE);
  add_banks (self, FALSE);
  for (guint i = 0; i < settings->len; i++)
    {
      const TbSetting *setting = settings->pdata[i];

      if (setting->command != NULL && !setting->read_only)
        add_place (self, TB_SETTING (setting));
    }
  /* A radio that began to refuse everything halfway would seem empty, but for this. */
  add_place (self, limits);
}

static void
read_next (TbJob *job, gpointer data)
{
  Pass *self = data;
  const TbPlace *places = (const TbPlace *) (gpointer) self->places->data;

  while (self->past_end && places[self->next].bank == places[self->next - 1].bank)
    self->next++;
  self->past_end = FALSE;

  tb_radio_emit_progress (self->radio, self->stage, self->next, self->places->len);
  if (self->next == self->places->len)
    return;
  tb_job_read_until_end (job, self->radio, self->into, places[self->next++], self->flags,
                         &self->past_end);
  tb_job_then (job, read_next, self);
}

static void
settle_disputes (TbJob *job, gpointer data)
{
  Pass *self = data;

  for (guint i = 0; i < self->disputed->len; i++)
    {
      TbPlace place = ((TbChange *) self->disputed->pdata[i])->place;
      g_autofree char *name = tb_place_describe (place);

      if (!tb_diff_same_at (self->into, self->third, place)
          && !tb_diff_same_at (self->second, self->third, place))
        tb_job_fail (job, g_error_new (TB_ERROR, TB_ERROR_GARBAGE,
                                       _ ("%s reads differently each time. Leave the radio’s knobs "
                                          "alone, check the cable, and try again."),
                                       name));
    }
  tb_codeplug_assign (self->into, self->third);
}

static void
compare_passes (TbJob *job, gpointer data)
{
  Pass *self = data;

  self->disputed = tb_diff (self->into, self->second);
  self->third = tb_codeplug_copy (self->into);
  for (guint i = 0; i < self->disputed->len; i++)
    tb_job_read_place (job, self->radio, self->third,
                       ((TbChange *) self->disputed->pdata[i])->place, self->flags);
  tb_job_then (job, settle_disputes, self);
}

void
tb_job_read_all (TbJob *job, TbRadio *radio, TbCodeplug *into, TbReadFlags flags, TbStage stage)
{
  Pass *self = tb_job_keep (job, g_new0 (Pass, 1), pass_free);

  self->radio = radio;
  self->into = g_object_ref (into);
  self->flags = flags;
  self->stage = stage;
  self->places = g_array_new (FALSE, FALSE, sizeof (TbPlace));
  list_places (self);
  tb_job_then (job, read_next, self);

  if (flags & TB_READ_TWICE)
    {
      self->second = tb_codeplug_copy (into);
      tb_job_read_all (job, radio, self->second, flags & ~TB_READ_TWICE, TB_STAGE_CHECKING);
      tb_job_then (job, compare_passes, self);
    }
}

typedef struct
{
  TbRadio *radio;
  TbCodeplug *codeplug;
} Result;

static void
remember (TbJob *job, gpointer data)
{
  Result *result = data;

  g_clear_object (&result->radio->contents);
  result->radio->contents = tb_codeplug_copy (result->codeplug);
}

TbReadFlags
tb_radio_get_flags_for_planning (TbRadio *self)
{
  g_autoptr (TbJournal) journal = tb_journal_find (self->model, self->port);

  /* An interrupted write may have left a split where a plain read would not look. */
  return TB_READ_DOUBT_EMPTY | (journal != NULL ? TB_READ_EVERY_SPLIT : 0);
}

void
tb_radio_read_async (TbRadio *self, TbCodeplug *into, TbReadFlags flags, GCancellable *cancellable,
                     GAsyncReadyCallback callback, gpointer user_data)
{
  TbJob *job = tb_radio_begin (self, cancellable, callback, user_data);
  Result result = { self, into };

  if (job == NULL)
    return;
  tb_job_read_all (job, self, into, flags, TB_STAGE_READING);
  tb_job_then (job, remember, tb_job_keep (job, g_memdup2 (&result, sizeof result), g_free));
  tb_job_run (job);
}
