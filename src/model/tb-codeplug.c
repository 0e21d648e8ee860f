/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/tb-codeplug.h"

#include <stdlib.h>
#include <string.h>

struct _TbCodeplug
{
  GObject parent_instance;
  const TbModel *model;
  GPtrArray *banks;
  GHashTable *values; /* TbSetting → text */
};

G_DEFINE_FINAL_TYPE (TbCodeplug, tb_codeplug, G_TYPE_OBJECT)

static void
tb_codeplug_finalize (GObject *object)
{
  TbCodeplug *self = TB_CODEPLUG (object);

  g_ptr_array_unref (self->banks);
  g_hash_table_unref (self->values);
  G_OBJECT_CLASS (tb_codeplug_parent_class)->finalize (object);
}

static void
tb_codeplug_class_init (TbCodeplugClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_codeplug_finalize;
}

static void
tb_codeplug_init (TbCodeplug *self)
{
  self->banks = g_ptr_array_new_with_free_func (g_object_unref);
  self->values = g_hash_table_new_full (NULL, NULL, NULL, g_free);
}

TbCodeplug *
tb_codeplug_new (const TbModel *model)
{
  TbCodeplug *self = g_object_new (TB_TYPE_CODEPLUG, NULL);

  self->model = model;
  for (guint i = 0; i < model->n_banks; i++)
    g_ptr_array_add (self->banks, tb_bank_new (&model->banks[i]));
  return self;
}

TbCodeplug *
tb_codeplug_copy (TbCodeplug *self)
{
  TbCodeplug *copy = tb_codeplug_new (self->model);

  tb_codeplug_assign (copy, self);
  return copy;
}

void
tb_codeplug_assign (TbCodeplug *self, TbCodeplug *source)
{
  GHashTableIter iter;
  gpointer setting;
  gpointer value;

  g_return_if_fail (self != source && self->model == source->model);

  for (guint i = 0; i < self->banks->len; i++)
    tb_bank_assign (self->banks->pdata[i], source->banks->pdata[i]);
  g_hash_table_remove_all (self->values);
  g_hash_table_iter_init (&iter, source->values);
  while (g_hash_table_iter_next (&iter, &setting, &value))
    tb_codeplug_set_value (self, setting, value);
}

void
tb_codeplug_assign_place (TbCodeplug *self, TbCodeplug *source, TbPlace place)
{
  if (place.setting != NULL)
    tb_codeplug_set_value (self, place.setting, tb_codeplug_get_value (source, place.setting));
  else
    tb_codeplug_set_channel (self, place, tb_codeplug_get_channel (source, place));
}

const TbModel *
tb_codeplug_get_model (TbCodeplug *self)
{
  return self->model;
}

TbBank *
tb_codeplug_get_bank (TbCodeplug *self, const TbBankSpec *spec)
{
  return self->banks->pdata[spec - self->model->banks];
}

TbChannel *
tb_codeplug_get_channel (TbCodeplug *self, TbPlace place)
{
  return tb_bank_get (tb_codeplug_get_bank (self, place.bank), place.slot);
}

void
tb_codeplug_set_channel (TbCodeplug *self, TbPlace place, TbChannel *channel)
{
  tb_bank_set (tb_codeplug_get_bank (self, place.bank), place.slot, channel);
}

const char *
tb_codeplug_get_value (TbCodeplug *self, const TbSetting *setting)
{
  return g_hash_table_lookup (self->values, setting);
}

void
tb_codeplug_set_value (TbCodeplug *self, const TbSetting *setting, const char *value)
{
  /* For what only the file holds, empty and absent are the same. */
  if (value == NULL || (*value == '\0' && setting->command == NULL))
    g_hash_table_remove (self->values, setting);
  else
    g_hash_table_insert (self->values, (gpointer) setting, g_strdup (value));
}

const char *
tb_codeplug_lookup (TbCodeplug *self, const char *key)
{
  return tb_codeplug_get_value (self, tb_model_find_setting (self->model, "%s", key));
}

void
tb_codeplug_store (TbCodeplug *self, const char *key, const char *value)
{
  const TbSetting *setting = tb_model_find_setting (self->model, "%s", key);

  g_return_if_fail (setting != NULL);

  tb_codeplug_set_value (self, setting, value);
}

gboolean
tb_codeplug_next (TbCodeplug *self, TbPlace *place)
{
  if (place->bank == NULL)
    *place = TB_SLOT (self->model->banks, 0);
  else
    place->slot++;

  for (; place->bank < self->model->banks + self->model->n_banks; place->bank++, place->slot = 0)
    {
      TbBank *bank = tb_codeplug_get_bank (self, place->bank);

      for (; place->slot < tb_bank_get_end (bank); place->slot++)
        if (tb_bank_get (bank, place->slot) != NULL)
          return TRUE;
    }
  return FALSE;
}

guint
tb_codeplug_count_memories (TbCodeplug *self)
{
  guint count = 0;

  for (guint i = 0; i < self->banks->len; i++)
    if (self->model->banks[i].kind == TB_BANK_MEMORY)
      count += tb_bank_count (self->banks->pdata[i]);
  return count;
}

TbBand
tb_codeplug_get_band (TbCodeplug *self, guint index)
{
  TbBand band = self->model->bands[index];
  const char *limits = tb_codeplug_lookup (self, "band-limits");
  char *end;

  for (guint i = 0; limits != NULL && i < index; i++)
    limits = strchr (limits + 1, ' ');
  if (limits != NULL)
    {
      band.low = (guint) strtoul (limits, &end, 10);
      band.high = *end == '-' ? (guint) strtoul (end + 1, NULL, 10) : 0;
    }
  return band;
}

int
tb_codeplug_find_band (TbCodeplug *self, int side, gint64 frequency)
{
  for (guint i = 0; i < self->model->n_bands; i++)
    {
      TbBand band = tb_codeplug_get_band (self, i);

      if ((side == TB_EITHER_SIDE || band.sides & (1U << side)) && frequency >= band.low * TB_MHZ
          && frequency < (band.high + 1) * TB_MHZ)
        return (int) i;
    }
  return -1;
}

gint64
tb_codeplug_get_band_offset (TbCodeplug *self, gint64 frequency)
{
  const TbModel *model = self->model;
  int band = model->offset_per_band ? tb_model_get_bank_for (model, TB_BANK_MEMORY, frequency)->side
                                    : tb_codeplug_find_band (self, TB_EITHER_SIDE, frequency);
  TbChannel *vfo;

  if (band < 0)
    return frequency < 300 * TB_MHZ ? 600 * TB_KHZ : 5 * TB_MHZ;
  vfo = tb_codeplug_get_channel (self, TB_SLOT (tb_model_get_bank (model, TB_BANK_VFO, 0), band));
  return vfo != NULL ? tb_channel_get (vfo, TB_FIELD_OFFSET) : model->bands[band].offset;
}

guint
tb_ratio_get_slots (const char *ratio, int side)
{
  return (guint) strtoul (side == 0 ? ratio : strchr (ratio, ':') + 1, NULL, 10);
}

guint
tb_codeplug_get_radio_slots (TbCodeplug *self, const TbBankSpec *bank)
{
  const char *ratio = bank->kind == TB_BANK_MEMORY && bank->side != TB_EITHER_SIDE
                          ? tb_codeplug_lookup (self, "ratio")
                          : NULL;

  return ratio != NULL ? tb_ratio_get_slots (ratio, bank->side) : bank->radio_slots;
}

static gboolean
ratio_has_room (TbCodeplug *self, const char *ratio)
{
  for (TbPlace at = TB_NOWHERE; tb_codeplug_next (self, &at);)
    if (at.bank->kind == TB_BANK_MEMORY && at.slot < at.bank->radio_slots
        && at.slot >= tb_ratio_get_slots (ratio, at.bank->side))
      return FALSE;
  return TRUE;
}

const char *
tb_codeplug_guess_ratio (TbCodeplug *self)
{
  const TbSetting *setting = tb_model_find_setting (self->model, "ratio");
  const char *const *ratio;

  if (setting == NULL)
    return NULL;
  if (tb_codeplug_get_value (self, setting) != NULL)
    return tb_codeplug_get_value (self, setting);
  for (ratio = setting->choices; ratio[1] != NULL && !ratio_has_room (self, *ratio);)
    ratio++;
  return *ratio;
}
