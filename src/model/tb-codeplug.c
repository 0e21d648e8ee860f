/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/tb-codeplug.h"
#include "model/tb-shared-offset.h"

#include <glib/gi18n.h>
#include <stdlib.h>
#include <string.h>

struct _TbCodeplug
{
  GObject parent_instance;
  const TbRadioModel *model;
  GPtrArray *banks;
  GHashTable *values; /* TbSetting → TbValue */
  GHashTable *marks;  /* TbSetting → TbPlaceState, for raw and unknown ones */
};

G_DEFINE_FINAL_TYPE (TbCodeplug, tb_codeplug, G_TYPE_OBJECT)

static void
tb_codeplug_finalize (GObject *object)
{
  TbCodeplug *self = TB_CODEPLUG (object);

  g_ptr_array_unref (self->banks);
  g_hash_table_unref (self->values);
  g_hash_table_unref (self->marks);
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
  self->values = g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) tb_value_unref);
  self->marks = g_hash_table_new (NULL, NULL);
}

TbCodeplug *
tb_codeplug_new (const TbRadioModel *model)
{
  TbCodeplug *self = g_object_new (TB_TYPE_CODEPLUG, NULL);

  g_return_val_if_fail (model != NULL, NULL);

  self->model = model;
  for (guint i = 0; i < model->n_banks; i++)
    g_ptr_array_add (self->banks, tb_bank_new (&model->banks[i]));
  return self;
}

TbCodeplug *
tb_codeplug_copy (TbCodeplug *self)
{
  TbCodeplug *copy;

  g_return_val_if_fail (TB_IS_CODEPLUG (self), NULL);

  copy = tb_codeplug_new (self->model);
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
    g_hash_table_insert (self->values, setting, tb_value_ref (value));
  g_hash_table_remove_all (self->marks);
  g_hash_table_iter_init (&iter, source->marks);
  while (g_hash_table_iter_next (&iter, &setting, &value))
    g_hash_table_insert (self->marks, setting, value);
}

void
tb_codeplug_assign_place (TbCodeplug *self, TbCodeplug *source, TbPlace place)
{
  TbPlaceState state;

  g_return_if_fail (TB_IS_CODEPLUG (self) && TB_IS_CODEPLUG (source));

  state = tb_codeplug_get_state (source, place);
  if (place.setting == NULL)
    tb_codeplug_set_channel (self, place, tb_codeplug_get_channel (source, place));
  else if (state == TB_STATE_RAW)
    tb_codeplug_set_raw_value (self, place.setting, tb_codeplug_get_value (source, place.setting));
  else
    tb_codeplug_set_value (self, place.setting, tb_codeplug_get_value (source, place.setting));
  if (state == TB_STATE_UNKNOWN)
    tb_codeplug_mark_unknown (self, place);
}

const TbRadioModel *
tb_codeplug_get_model (TbCodeplug *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  return self->model;
}

TbBank *
tb_codeplug_get_bank (TbCodeplug *self, const TbBankSpec *spec)
{
  g_return_val_if_fail (self != NULL, NULL);

  return self->banks->pdata[spec - self->model->banks];
}

TbChannel *
tb_codeplug_get_channel (TbCodeplug *self, TbPlace place)
{
  g_return_val_if_fail (self != NULL, NULL);

  return tb_bank_get (tb_codeplug_get_bank (self, place.bank), place.slot);
}

void
tb_codeplug_set_channel (TbCodeplug *self, TbPlace place, TbChannel *channel)
{
  TbBank *bank;

  g_return_if_fail (TB_IS_CODEPLUG (self));

  bank = tb_codeplug_get_bank (self, place.bank);
  tb_bank_set (bank, place.slot, channel);
  tb_bank_set_unknown (bank, place.slot, FALSE);
}

void
tb_codeplug_adjust_channel (TbCodeplug *self, TbPlace place, TbChannel *channel)
{
  TbBank *bank;
  gboolean unknown;

  g_return_if_fail (TB_IS_CODEPLUG (self));

  bank = tb_codeplug_get_bank (self, place.bank);
  unknown = tb_bank_is_unknown (bank, place.slot);
  tb_bank_set (bank, place.slot, channel);
  tb_bank_set_unknown (bank, place.slot, unknown);
}

static TbPlaceState
get_setting_state (TbCodeplug *self, const TbSetting *setting)
{
  const char *value = tb_codeplug_get_value (self, setting);
  gpointer mark = g_hash_table_lookup (self->marks, setting);

  if (mark != NULL)
    return GPOINTER_TO_UINT (mark);
  return value != NULL && *value != '\0' ? TB_STATE_UNDERSTOOD : TB_STATE_EMPTY;
}

TbPlaceState
tb_codeplug_get_state (TbCodeplug *self, TbPlace place)
{
  TbChannel *channel;

  g_return_val_if_fail (TB_IS_CODEPLUG (self), 0);

  if (place.setting != NULL)
    return get_setting_state (self, place.setting);
  if (tb_bank_is_unknown (tb_codeplug_get_bank (self, place.bank), place.slot))
    return TB_STATE_UNKNOWN;
  channel = tb_codeplug_get_channel (self, place);
  if (channel == NULL)
    return TB_STATE_EMPTY;
  return tb_channel_has_raw (channel) || tb_channel_is_as_read (channel) ? TB_STATE_RAW
                                                                         : TB_STATE_UNDERSTOOD;
}

void
tb_codeplug_mark_unknown (TbCodeplug *self, TbPlace place)
{
  g_return_if_fail (TB_IS_CODEPLUG (self));

  if (place.setting != NULL)
    g_hash_table_insert (self->marks, (gpointer) place.setting,
                         GUINT_TO_POINTER (TB_STATE_UNKNOWN));
  else
    tb_bank_set_unknown (tb_codeplug_get_bank (self, place.bank), place.slot, TRUE);
}

void
tb_codeplug_set_raw_value (TbCodeplug *self, const TbSetting *setting, const char *text)
{
  g_return_if_fail (TB_IS_CODEPLUG (self));

  tb_codeplug_set_value (self, setting, text);
  g_hash_table_insert (self->marks, (gpointer) setting, GUINT_TO_POINTER (TB_STATE_RAW));
}

GArray *
tb_codeplug_list_places (TbCodeplug *self, TbPlaceState state)
{
  g_autoptr (GArray) all = NULL;
  GArray *places = g_array_new (FALSE, FALSE, sizeof (TbPlace));

  g_return_val_if_fail (TB_IS_CODEPLUG (self), NULL);

  all = tb_radio_model_list_places (self->model);
  for (guint i = 0; i < all->len; i++)
    if (tb_codeplug_get_state (self, TB_PLACE_AT (all, i)) == state)
      g_array_append_val (places, TB_PLACE_AT (all, i));
  return places;
}

gboolean
tb_codeplug_is_unread (TbCodeplug *self, TbPlace place)
{
  g_return_val_if_fail (TB_IS_CODEPLUG (self), FALSE);

  return place.bank != NULL && tb_codeplug_get_state (self, place) == TB_STATE_UNKNOWN
         && tb_codeplug_get_channel (self, place) == NULL;
}

GArray *
tb_codeplug_list_unread (TbCodeplug *self)
{
  GArray *places = g_array_new (FALSE, FALSE, sizeof (TbPlace));

  g_return_val_if_fail (TB_IS_CODEPLUG (self), NULL);

  for (guint i = 0; i < self->banks->len; i++)
    for (TbPlace at = TB_SLOT (&self->model->banks[i], 0);
         tb_bank_has_unknown (self->banks->pdata[i]) && at.slot < at.bank->slots; at.slot++)
      if (tb_codeplug_is_unread (self, at))
        g_array_append_val (places, at);
  return places;
}

const TbValue *
tb_codeplug_get_typed (TbCodeplug *self, const TbSetting *setting)
{
  g_return_val_if_fail (TB_IS_CODEPLUG (self), NULL);

  return g_hash_table_lookup (self->values, setting);
}

const TbValue *
tb_codeplug_get_typed_for (TbCodeplug *self, TbPurpose purpose)
{
  g_return_val_if_fail (TB_IS_CODEPLUG (self), NULL);

  return tb_codeplug_get_typed (self, tb_radio_model_get_setting_for (self->model, purpose));
}

const char *
tb_codeplug_get_value (TbCodeplug *self, const TbSetting *setting)
{
  const TbValue *value;

  g_return_val_if_fail (TB_IS_CODEPLUG (self), NULL);

  value = tb_codeplug_get_typed (self, setting);
  return value != NULL ? value->text : NULL;
}

void
tb_codeplug_set_value (TbCodeplug *self, const TbSetting *setting, const char *value)
{
  g_return_if_fail (TB_IS_CODEPLUG (self) && setting != NULL);

  g_hash_table_remove (self->marks, setting);
  /* For what only the file holds, empty and absent are the same. */
  if (value == NULL || (*value == '\0' && setting->command == NULL))
    g_hash_table_remove (self->values, setting);
  else
    g_hash_table_insert (self->values, (gpointer) setting, tb_value_new (setting, value));
}

const char *
tb_codeplug_lookup (TbCodeplug *self, const char *key)
{
  g_return_val_if_fail (TB_IS_CODEPLUG (self), NULL);

  return tb_codeplug_get_value (self, tb_radio_model_find_setting (self->model, "%s", key));
}

void
tb_codeplug_store (TbCodeplug *self, const char *key, const char *value)
{
  const TbSetting *setting = tb_radio_model_find_setting (self->model, "%s", key);

  g_return_if_fail (setting != NULL);

  tb_codeplug_set_value (self, setting, value);
}

gboolean
tb_codeplug_next (TbCodeplug *self, TbPlace *place)
{
  g_return_val_if_fail (TB_IS_CODEPLUG (self) && place != NULL, FALSE);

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

  g_return_val_if_fail (TB_IS_CODEPLUG (self), 0);

  for (guint i = 0; i < self->banks->len; i++)
    if (self->model->banks[i].kind == TB_BANK_MEMORY)
      count += tb_bank_count (self->banks->pdata[i]);
  return count;
}

/* For a radio with more or fewer bands than its model: the range most like @band, if any is. */
static const TbRange *
find_likest_limits (TbBand band, const TbValue *limits)
{
  const TbRange *best = NULL;
  gint64 best_distance = G_MAXINT64;

  for (const TbRange *range = limits->ranges; range < limits->ranges + limits->n_ranges; range++)
    {
      gint64 distance =
          ABS ((gint64) range->low - band.low) + ABS ((gint64) range->high - band.high);

      if (range->low <= band.high && range->high >= band.low && distance < best_distance)
        {
          best = range;
          best_distance = distance;
        }
    }
  return best;
}

TbBand
tb_codeplug_get_band (TbCodeplug *self, guint index)
{
  const TbValue *limits;
  TbBand band;
  const TbRange *range;

  g_return_val_if_fail (TB_IS_CODEPLUG (self), (TbBand){ 0 });

  limits = tb_codeplug_get_typed_for (self, TB_PURPOSE_BAND_LIMITS);
  band = self->model->bands[index];
  if (limits == NULL || limits->n_ranges == 0)
    return band;
  range = limits->n_ranges == self->model->n_bands ? &limits->ranges[index]
                                                   : find_likest_limits (band, limits);
  if (range != NULL)
    {
      band.low = range->low;
      band.high = range->high;
    }
  else if (band.optional)
    band.sides = 0;
  return band;
}

int
tb_codeplug_find_band (TbCodeplug *self, int side, gint64 frequency)
{
  g_return_val_if_fail (TB_IS_CODEPLUG (self), 0);

  for (guint i = 0; i < self->model->n_bands; i++)
    {
      TbBand band = tb_codeplug_get_band (self, i);
      gboolean is_on_side = (band.sides & (side == TB_EITHER_SIDE ? ~0U : 1U << side)) != 0;

      if (is_on_side && tb_range_holds ((TbRange){ band.low, band.high }, frequency))
        return (int) i;
    }
  return -1;
}

int
tb_codeplug_get_vfo_band (TbCodeplug *self, TbPlace vfo)
{
  TbChannel *channel;

  g_return_val_if_fail (TB_IS_CODEPLUG (self) && vfo.bank != NULL, -1);

  if (!self->model->vfo_per_side)
    return (int) vfo.slot;
  channel = tb_codeplug_get_channel (self, vfo);
  if (channel == NULL)
    return -1;
  return tb_codeplug_find_band (self, (int) vfo.slot, tb_channel_get (channel, TB_FIELD_FREQUENCY));
}

/* A side's VFO tells only of the band that it is on, and its offset is often left at zero. */
static gint64
get_offset_from_sides (TbCodeplug *self, int band)
{
  const TbBankSpec *vfos = tb_radio_model_get_bank (self->model, TB_BANK_VFO, 0);

  for (TbPlace at = TB_SLOT (vfos, 0); at.slot < vfos->slots; at.slot++)
    {
      TbChannel *vfo = tb_codeplug_get_channel (self, at);

      if (vfo == NULL || tb_channel_get (vfo, TB_FIELD_OFFSET) <= 0)
        continue;
      if (tb_codeplug_find_band (self, TB_EITHER_SIDE, tb_channel_get (vfo, TB_FIELD_FREQUENCY))
          == band)
        return tb_channel_get (vfo, TB_FIELD_OFFSET);
    }
  return self->model->bands[band].offset;
}

gint64
tb_codeplug_get_band_offset (TbCodeplug *self, gint64 frequency)
{
  const TbRadioModel *model;
  int band;

  g_return_val_if_fail (TB_IS_CODEPLUG (self), 0);

  model = self->model;
  band = tb_radio_model_shares_offset (model)
             ? tb_radio_model_get_bank_for (model, TB_BANK_MEMORY, frequency)->side
             : tb_codeplug_find_band (self, TB_EITHER_SIDE, frequency);
  if (band < 0)
    return frequency < 300 * TB_MHZ ? 600 * TB_KHZ : 5 * TB_MHZ;
  if (model->vfo_per_side)
    return get_offset_from_sides (self, band);
  return tb_shared_offset_get (self, tb_radio_model_get_vfo (model, (guint) band));
}

const TbRatio *
tb_codeplug_get_ratio (TbCodeplug *self)
{
  const TbValue *value;

  g_return_val_if_fail (TB_IS_CODEPLUG (self), NULL);

  value = tb_codeplug_get_typed_for (self, TB_PURPOSE_RATIO);
  return value != NULL ? value->ratio : NULL;
}

void
tb_codeplug_set_ratio (TbCodeplug *self, const TbRatio *ratio)
{
  g_return_if_fail (TB_IS_CODEPLUG (self));

  if (tb_radio_model_get_ratios (self->model) != NULL)
    tb_codeplug_set_value (self, tb_radio_model_get_setting_for (self->model, TB_PURPOSE_RATIO),
                           ratio != NULL ? ratio->name : NULL);
}

static guint
count_slots (const TbBankSpec *bank, const TbRatio *ratio)
{
  return bank->kind == TB_BANK_MEMORY && ratio != NULL ? ratio->slots[bank->side]
                                                       : bank->radio_slots;
}

guint
tb_codeplug_get_radio_slots (TbCodeplug *self, const TbBankSpec *bank)
{
  g_return_val_if_fail (TB_IS_CODEPLUG (self), 0);

  return count_slots (bank, tb_codeplug_get_ratio (self));
}

gboolean
tb_codeplug_fits_ratio (TbCodeplug *self, const TbRatio *ratio)
{
  g_return_val_if_fail (TB_IS_CODEPLUG (self), FALSE);

  for (TbPlace at = TB_NOWHERE; tb_codeplug_next (self, &at);)
    if (at.slot < at.bank->radio_slots && at.slot >= count_slots (at.bank, ratio))
      return FALSE;
  return TRUE;
}

const TbRatio *
tb_codeplug_guess_ratio (TbCodeplug *self)
{
  const TbRatio *ratio;

  g_return_val_if_fail (TB_IS_CODEPLUG (self), NULL);

  ratio = tb_radio_model_get_ratios (self->model);
  if (ratio == NULL || tb_codeplug_get_ratio (self) != NULL)
    return tb_codeplug_get_ratio (self);
  while (ratio[1].name != NULL && !tb_codeplug_fits_ratio (self, ratio))
    ratio++;
  return ratio;
}

guint
tb_codeplug_get_sure_slots (TbCodeplug *self, const TbBankSpec *bank)
{
  g_return_val_if_fail (TB_IS_CODEPLUG (self), 0);

  return count_slots (bank, tb_codeplug_guess_ratio (self));
}

void
tb_codeplug_append_guess (TbCodeplug *self, GString *text)
{
  const TbRatio *guess;

  g_return_if_fail (TB_IS_CODEPLUG (self) && text != NULL);

  guess = tb_codeplug_guess_ratio (self);
  if (guess != tb_codeplug_get_ratio (self))
    /* Translators: follows a number of slots, as in “17 of 90 (if the ratio is 90:90)”. */
    g_string_append_printf (text, _ (" (if the ratio is %s)"), guess->name);
}

char *
tb_codeplug_describe_fill (TbCodeplug *self, const TbBankSpec *bank)
{
  TbBank *channels;
  guint slots;
  GString *text = g_string_new (NULL);
  guint used = 0;
  guint others;

  g_return_val_if_fail (TB_IS_CODEPLUG (self) && bank != NULL, NULL);

  channels = tb_codeplug_get_bank (self, bank);
  slots = bank->radio_slots > 0 ? tb_codeplug_get_sure_slots (self, bank) : bank->slots;
  for (guint slot = 0; slot < slots; slot++)
    used += tb_bank_get (channels, slot) != NULL;
  others = tb_bank_count (channels) - used;
  g_string_printf (text, _ ("%u of %u"), used, slots);
  if (bank->kind == TB_BANK_MEMORY)
    tb_codeplug_append_guess (self, text);
  if (others > 0)
    g_string_append_printf (
        text, ngettext (", and %u in the file only", ", and %u in the file only", others), others);
  return g_string_free (text, FALSE);
}
