/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/tb-collector.h"

#include <glib/gi18n.h>

typedef struct
{
  const TbBankSpec *bank;
  TbChannel *channel;
  char *label;
  guint line;
  guint first_note;
  guint end_note;
} Waiting;

struct _TbCollector
{
  TbCodeplug *codeplug;
  TbReport *report;
  GArray *waiting;
  guint line;
  guint first_note; /* of the row */
};

static void
waiting_clear (gpointer data)
{
  g_object_unref (((Waiting *) data)->channel);
  g_free (((Waiting *) data)->label);
}

TbCollector *
tb_collector_new (const TbRadioModel *model, TbReport *report)
{
  TbCollector *self = g_new0 (TbCollector, 1);

  g_return_val_if_fail (model != NULL, NULL);

  self->codeplug = tb_codeplug_new (model);
  self->report = report != NULL ? g_ptr_array_ref (report) : tb_report_new ();
  self->waiting = g_array_new (FALSE, FALSE, sizeof (Waiting));
  g_array_set_clear_func (self->waiting, waiting_clear);
  return self;
}

void
tb_collector_free (TbCollector *self)
{
  g_object_unref (self->codeplug);
  g_ptr_array_unref (self->report);
  g_array_unref (self->waiting);
  g_free (self);
}

TbCodeplug *
tb_collector_get_codeplug (TbCollector *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  return self->codeplug;
}

void
tb_collector_start_row (TbCollector *self, guint line)
{
  g_return_if_fail (self != NULL);

  self->line = line;
  self->first_note = self->report->len;
}

void
tb_collector_note (TbCollector *self, TbNoteKind kind, const char *format, ...)
{
  va_list args;

  g_return_if_fail (self != NULL);

  va_start (args, format);
  tb_report_add_valist (self->report, (TbNote){ .kind = kind, .line = self->line }, format, args);
  va_end (args);
}

void
tb_collector_mark (TbCollector *self, TbField field, const char *format, ...)
{
  va_list args;

  g_return_if_fail (self != NULL);

  va_start (args, format);
  tb_report_add_valist (
      self->report,
      (TbNote){ .kind = TB_NOTE_ADAPTED, .line = self->line, .fields = TB_BIT (field) }, format,
      args);
  va_end (args);
}

void
tb_collector_leave_out (TbCollector *self, const char *reason)
{
  g_autofree char *message = g_strdup_printf (_ ("%s. The row is left out"), reason);

  g_return_if_fail (self != NULL);

  g_ptr_array_set_size (self->report, (int) self->first_note);
  tb_collector_note (self, TB_NOTE_LEFT_OUT, "%s", message);
}

gboolean
tb_collector_reject (TbCollector *self, TbChannel *channel, TbField field, const GError *error)
{
  const TbFields on_air =
      TB_BIT (TB_FIELD_FREQUENCY) | TB_BIT (TB_FIELD_SHIFT) | TB_BIT (TB_FIELD_OFFSET)
      | TB_BIT (TB_FIELD_SPLIT) | TB_BIT (TB_FIELD_REVERSE) | TB_BIT (TB_FIELD_TONE_MODE)
      | TB_BIT (TB_FIELD_TONE) | TB_BIT (TB_FIELD_CTCSS) | TB_BIT (TB_FIELD_DCS);

  g_return_val_if_fail (self != NULL && TB_IS_CHANNEL (channel), FALSE);

  if (on_air & TB_BIT (field) && tb_channel_uses (channel, field))
    {
      tb_collector_leave_out (self, error->message);
      return FALSE;
    }
  tb_collector_note (self, TB_NOTE_LOST, _ ("%s. The value is ignored"), error->message);
  return TRUE;
}

static void
settle (TbCollector *self, TbPlace place, TbChannel *channel, guint first_note, guint end_note)
{
  tb_codeplug_set_channel (self->codeplug, place, channel);
  for (guint i = first_note; i < end_note; i++)
    ((TbNote *) self->report->pdata[i])->place = place;
}

void
tb_collector_add (TbCollector *self, const TbBankSpec *bank, const char *label, TbChannel *channel)
{
  TbPlace place = TB_SLOT (bank, 0);
  Waiting waiting;
  gboolean is_free;

  g_return_if_fail (self != NULL && TB_IS_CHANNEL (channel));

  waiting = (Waiting){ bank, channel, NULL, self->line, self->first_note, self->report->len };
  is_free = tb_bank_spec_parse_label (bank, label, &place.slot)
            && tb_codeplug_get_channel (self->codeplug, place) == NULL;
  if (is_free)
    {
      settle (self, place, channel, self->first_note, self->report->len);
      return;
    }
  waiting.label = g_strdup (label);
  g_object_ref (channel);
  g_array_append_val (self->waiting, waiting);
}

void
tb_collector_spare (TbCollector *self, const TbBankSpec *bank, const char *label)
{
  TbPlace place = TB_SLOT (bank, 0);
  gboolean is_free;

  g_return_if_fail (self != NULL);

  is_free = tb_bank_spec_parse_label (bank, label, &place.slot)
            && tb_codeplug_get_channel (self->codeplug, place) == NULL;
  if (is_free)
    tb_codeplug_mark_unknown (self->codeplug, place);
}

static void
explain_move (TbCollector *self, const Waiting *waiting, TbPlace place)
{
  guint slot;

  if (*waiting->label == '\0')
    return;
  tb_collector_note (
      self, TB_NOTE_ADAPTED,
      tb_bank_spec_parse_label (waiting->bank, waiting->label, &slot)
          ? _ ("Moved to a free slot, because an earlier row has the same number")
          : _ ("Moved to a free slot, because its number is not one of the radio’s"));
  ((TbNote *) self->report->pdata[self->report->len - 1])->place = place;
}

TbCodeplug *
tb_collector_finish (TbCollector *self)
{
  const TbRadioModel *model;
  g_autofree guint *next_free = NULL;

  g_return_val_if_fail (self != NULL, NULL);

  model = tb_codeplug_get_model (self->codeplug);
  next_free = g_new0 (guint, model->n_banks);
  for (guint i = 0; i < self->waiting->len; i++)
    {
      const Waiting *waiting = &g_array_index (self->waiting, Waiting, i);
      const TbBankSpec *bank = waiting->bank;
      g_autofree char *description = NULL;
      guint *slot;

      /* A spare call channel, edge or favourite is still a channel. */
      if (bank->kind != TB_BANK_MEMORY)
        bank = tb_radio_model_get_bank_for (model, TB_BANK_MEMORY,
                                            tb_channel_get (waiting->channel, TB_FIELD_FREQUENCY));
      slot = &next_free[bank - model->banks];
      *slot = tb_bank_find_free (tb_codeplug_get_bank (self->codeplug, bank), *slot);
      self->line = waiting->line;
      if (*slot < bank->slots)
        {
          settle (self, TB_SLOT (bank, *slot), waiting->channel, waiting->first_note,
                  waiting->end_note);
          explain_move (self, waiting, TB_SLOT (bank, *slot));
          continue;
        }
      description = tb_channel_describe (waiting->channel);
      tb_collector_note (self, TB_NOTE_LEFT_OUT, _ ("%s is left out: there is no place for it"),
                         description);
    }
  g_array_set_size (self->waiting, 0);
  return g_object_ref (self->codeplug);
}
