/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/tb-radio-model.h"

#include <glib/gi18n.h>

#define UHF_FROM (250 * TB_MHZ)

#define MAX_SPEEDS 8

char *
tb_radio_models_dup_ids (void)
{
  GString *ids = g_string_new (NULL);

  for (const TbRadioModel *const *model = tb_radio_models; *model != NULL; model++)
    g_string_append_printf (ids, "%s%s", ids->len > 0 ? ", " : "", (*model)->id);
  return g_string_free (ids, FALSE);
}

char *
tb_radio_models_dup_featured (void)
{
  char *names = NULL;

  for (const TbRadioModel *const *model = tb_radio_models; *model != NULL; model++)
    if ((*model)->featured)
      {
        g_autofree char *others = names;

        names = others != NULL ? g_strdup_printf (_ ("%s and %s"), (*model)->name, others)
                               : g_strdup ((*model)->name);
      }
  return names;
}

const guint *
tb_radio_models_get_speeds (void)
{
  static guint speeds[MAX_SPEEDS + 1];

  for (const TbRadioModel *const *model = tb_radio_models; *model != NULL; model++)
    for (const guint *speed = (*model)->speeds; *speed != 0; speed++)
      {
        guint i = 0;

        while (i < MAX_SPEEDS - 1 && speeds[i] != 0 && speeds[i] != *speed)
          i++;
        speeds[i] = *speed;
      }
  return speeds;
}

gboolean
tb_radio_model_is_list (const TbRadioModel *self)
{
  g_return_val_if_fail (self != NULL, FALSE);

  return self->n_sides == 0;
}

guint
tb_frequency_get_main_band (gint64 frequency)
{
  return frequency >= UHF_FROM;
}

static gboolean
is_called (const TbRadioModel *self, const char *name)
{
  for (guint i = 0; self->other_names != NULL && self->other_names[i] != NULL; i++)
    if (g_ascii_strcasecmp (name, self->other_names[i]) == 0)
      return TRUE;
  return g_ascii_strcasecmp (name, self->id) == 0 || g_ascii_strcasecmp (name, self->name) == 0;
}

const TbRadioModel *
tb_radio_model_find (const char *name)
{
  for (const TbRadioModel *const *model = tb_radio_models; *model != NULL; model++)
    if (is_called (*model, name))
      return *model;
  return NULL;
}

TbPlace
tb_radio_model_get_vfo (const TbRadioModel *self, guint band)
{
  const TbBankSpec *bank = tb_radio_model_get_bank (self, TB_BANK_VFO, 0);

  g_return_val_if_fail (band < self->n_bands, TB_NOWHERE);

  return TB_SLOT (bank,
                  self->vfo_per_side ? (guint) g_bit_nth_lsf (self->bands[band].sides, -1) : band);
}

const char *
tb_radio_model_get_title (const TbRadioModel *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  return tb_radio_model_is_list (self) ? _ ("Any radio") : self->name;
}

const TbBankSpec *
tb_radio_model_get_bank (const TbRadioModel *self, TbBankKind kind, guint nth)
{
  g_return_val_if_fail (self != NULL, NULL);

  for (guint i = 0; i < self->n_banks; i++)
    if (self->banks[i].kind == kind && nth-- == 0)
      return &self->banks[i];
  return NULL;
}

const TbBankSpec *
tb_radio_model_get_bank_for (const TbRadioModel *self, TbBankKind kind, gint64 frequency)
{
  const TbBankSpec *upper;

  g_return_val_if_fail (self != NULL, NULL);

  upper = tb_radio_model_get_bank (self, kind, 1);
  return upper != NULL && frequency >= UHF_FROM ? upper : tb_radio_model_get_bank (self, kind, 0);
}

TbFields
tb_radio_model_get_fields (const TbRadioModel *self, const TbBankSpec *bank)
{
  g_return_val_if_fail (self != NULL && bank != NULL, 0);

  if (bank->kind == TB_BANK_MEMORY || bank->kind == TB_BANK_FAVOURITES)
    return self->fields;
  return bank->fields;
}

TbFields
tb_radio_model_get_shown_fields (const TbRadioModel *self, const TbBankSpec *bank)
{
  g_return_val_if_fail (self != NULL && bank != NULL, 0);

  /* No radio scans the favourites, but files may hold a lockout for them. */
  return tb_radio_model_get_fields (self, bank)
         & ~(bank->kind == TB_BANK_FAVOURITES ? TB_BIT (TB_FIELD_LOCKOUT) : 0);
}

const TbValues *
tb_radio_model_get_choices (const TbRadioModel *self, TbField field)
{
  g_return_val_if_fail (self != NULL, NULL);

  switch (field)
    {
    case TB_FIELD_STEP:
    case TB_FIELD_SPLIT_STEP:
      return self->tuner->sure_steps;
    case TB_FIELD_TONE:
    case TB_FIELD_CTCSS:
      return self->tuner->tones;
    case TB_FIELD_DCS:
      return self->tuner->dcs_codes;
    case TB_FIELD_SHIFT:
      return self->tuner->shifts;
    case TB_FIELD_MODE:
      return self->tuner->modes;
    case TB_FIELD_POWER:
      return self->powers != NULL ? self->powers : tb_field_get_choices (field);
    default:
      return tb_field_get_choices (field);
    }
}

gboolean
tb_radio_model_has_choice (const TbRadioModel *self, TbField field, gint64 value)
{
  const TbValues *choices;

  g_return_val_if_fail (self != NULL, FALSE);

  choices = tb_radio_model_get_choices (self, field);
  return choices != NULL && tb_values_have (choices, value);
}

gboolean
tb_radio_model_has_power (const TbRadioModel *self, TbPower power)
{
  g_return_val_if_fail (self != NULL, FALSE);

  return tb_radio_model_fit_power (self, power) == power;
}

TbPower
tb_radio_model_fit_power (const TbRadioModel *self, TbPower power)
{
  const TbValues *powers;
  guint i = 0;

  g_return_val_if_fail (self != NULL, 0);

  powers = tb_radio_model_get_choices (self, TB_FIELD_POWER);
  while (i + 1 < powers->length && powers->values[i] < power)
    i++;
  return (TbPower) powers->values[i];
}

int
tb_radio_model_get_power_index (const TbRadioModel *self, int side, gint64 frequency)
{
  g_return_val_if_fail (self != NULL, 0);

  return self->power_per_band ? (int) tb_frequency_get_main_band (frequency) : side;
}

static void
add_setting (GPtrArray *settings, const TbSetting *row)
{
  if (row->count == 0)
    g_ptr_array_add (settings, (gpointer) row);

  for (guint n = row->first; n < row->first + row->count; n++)
    {
      TbSetting *setting = g_memdup2 (row, sizeof *row);

      setting->key = g_strdup_printf ("%s-%u", row->key, n);
      setting->index = n - row->first;
      setting->number = row->names != NULL ? row->names[setting->index] : g_strdup_printf ("%u", n);
      setting->address = row->addresses != NULL
                             ? row->addresses[setting->index]
                             : g_strdup_printf ("%0*u", (int) row->address_width, n);
      g_ptr_array_add (settings, setting);
    }
}

typedef struct
{
  GPtrArray *in_order;
  GHashTable *by_key;
  const TbSetting *by_purpose[TB_N_PURPOSES];
} Settings;

/* Built once for each model, and kept for the life of the process. */
static const Settings *
get_settings (const TbRadioModel *self)
{
  static GHashTable *by_model;
  Settings *settings;

  if (by_model == NULL)
    by_model = g_hash_table_new (NULL, NULL);
  settings = g_hash_table_lookup (by_model, self);
  if (settings != NULL)
    return settings;

  settings = g_new (Settings, 1);
  *settings = (Settings){ g_ptr_array_new (), g_hash_table_new (g_str_hash, g_str_equal) };
  for (const TbSetting *const *table = self->setting_tables; *table != NULL; table++)
    for (const TbSetting *row = *table; row->key != NULL; row++)
      add_setting (settings->in_order, row);
  for (guint i = 0; i < settings->in_order->len; i++)
    {
      TbSetting *setting = settings->in_order->pdata[i];

      g_hash_table_insert (settings->by_key, (gpointer) setting->key, setting);
      if (settings->by_purpose[setting->purpose] == NULL)
        settings->by_purpose[setting->purpose] = setting;
    }
  g_hash_table_insert (by_model, (gpointer) self, settings);
  return settings;
}

const GPtrArray *
tb_radio_model_get_settings (const TbRadioModel *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  return get_settings (self)->in_order;
}

const TbSetting *
tb_radio_model_find_setting (const TbRadioModel *self, const char *key_format, ...)
{
  char key[64];
  va_list args;

  g_return_val_if_fail (self != NULL, NULL);

  va_start (args, key_format);
  g_vsnprintf (key, sizeof key, key_format, args);
  va_end (args);
  return g_hash_table_lookup (get_settings (self)->by_key, key);
}

const TbSetting *
tb_radio_model_get_setting_for (const TbRadioModel *self, TbPurpose purpose)
{
  g_return_val_if_fail (self != NULL, NULL);

  return get_settings (self)->by_purpose[purpose];
}

const TbRatio *
tb_radio_model_get_ratios (const TbRadioModel *self)
{
  const TbSetting *setting;

  g_return_val_if_fail (self != NULL, NULL);

  setting = tb_radio_model_get_setting_for (self, TB_PURPOSE_RATIO);
  return setting != NULL ? setting->ratios : NULL;
}

gboolean
tb_radio_model_has_place (const TbRadioModel *self, TbPlace place)
{
  gboolean found;

  g_return_val_if_fail (self != NULL, FALSE);

  found = place.setting != NULL
          && tb_radio_model_find_setting (self, "%s", place.setting->key) == place.setting;
  for (guint i = 0; i < self->n_banks; i++)
    found |= place.bank == &self->banks[i];
  return found;
}

GArray *
tb_radio_model_list_places (const TbRadioModel *self)
{
  GArray *places = g_array_new (FALSE, FALSE, sizeof (TbPlace));
  const GPtrArray *settings;

  g_return_val_if_fail (self != NULL, NULL);

  settings = tb_radio_model_get_settings (self);
  if (tb_radio_model_is_list (self))
    return places;
  for (const TbBankSpec *bank = self->banks; bank < self->banks + self->n_banks; bank++)
    for (TbPlace at = TB_SLOT (bank, 0); at.slot < bank->radio_slots; at.slot++)
      g_array_append_val (places, at);
  for (guint i = 0; i < settings->len; i++)
    {
      TbPlace at = TB_SETTING (settings->pdata[i]);

      if (at.setting->command != NULL)
        g_array_append_val (places, at);
    }
  return places;
}

gboolean
tb_bank_spec_is_beside_memories (const TbBankSpec *self)
{
  g_return_val_if_fail (self != NULL, FALSE);

  return self->kind == TB_BANK_EDGES || self->kind == TB_BANK_PRIORITY;
}

static guint
get_first_number (const TbBankSpec *self)
{
  return self->from_zero ? 0 : 1;
}

guint
tb_place_get_number (TbPlace place)
{
  return place.slot + get_first_number (place.bank);
}

TbPlace
tb_place_with_same_number (TbPlace place, const TbBankSpec *bank)
{
  guint number = tb_place_get_number (place);

  return TB_SLOT (bank,
                  number >= get_first_number (bank) ? number - get_first_number (bank) : G_MAXINT);
}

char *
tb_bank_spec_dup_label (const TbBankSpec *self, guint slot)
{
  g_return_val_if_fail (self != NULL, NULL);

  if (self->labels != NULL)
    return g_strdup (self->labels[slot]);
  return g_strdup_printf ("%0*u", self->kind == TB_BANK_MEMORY ? 3 : 1,
                          slot + get_first_number (self));
}

char *
tb_bank_spec_dup_name (const TbBankSpec *self, guint slot)
{
  g_return_val_if_fail (self != NULL, NULL);

  return self->names != NULL ? g_strdup (self->names[slot]) : tb_bank_spec_dup_label (self, slot);
}

gboolean
tb_bank_spec_parse_label (const TbBankSpec *self, const char *label, guint *slot)
{
  gint64 number;

  g_return_val_if_fail (self != NULL && slot != NULL, FALSE);

  if (self->labels == NULL)
    {
      gboolean is_number =
          tb_digits_parse (label, self->slots - 1 + get_first_number (self), &number);

      if (!is_number || number < get_first_number (self))
        return FALSE;
      *slot = (guint) number - get_first_number (self);
      return TRUE;
    }
  for (*slot = 0; *slot < self->slots; (*slot)++)
    if (g_ascii_strcasecmp (label, self->labels[*slot]) == 0)
      return TRUE;
  return FALSE;
}

const TbSetting *
tb_radio_model_get_vfo_limits (const TbRadioModel *self, guint band)
{
  g_return_val_if_fail (self != NULL, NULL);

  return tb_radio_model_find_setting (self, "vfo-limits-%u", band + 1);
}

TbPlace
tb_radio_model_get_limited_vfo (const TbRadioModel *self, const TbSetting *limits)
{
  g_return_val_if_fail (self != NULL && limits != NULL, TB_NOWHERE);

  return tb_radio_model_get_vfo (self, limits->index);
}

static void
add_vfo_settings (const TbRadioModel *self, TbPlace vfo, GPtrArray *settings)
{
  int power = 0;

  for (guint i = 0; i < self->n_bands; i++)
    if (tb_place_equal (tb_radio_model_get_vfo (self, i), vfo))
      {
        g_ptr_array_add (settings, (gpointer) tb_radio_model_get_vfo_limits (self, i));
        power = tb_radio_model_get_power_index (self, g_bit_nth_lsf (self->bands[i].sides, -1),
                                                self->bands[i].low * TB_MHZ);
      }
  g_ptr_array_add (settings, (gpointer) tb_radio_model_find_setting (self, "power-%d", power));
}

GPtrArray *
tb_radio_model_list_settings_at (const TbRadioModel *self, TbPlace place)
{
  static const char *const dtmf_keys[] = { "dtmf", "dtmf-name", "dtmf-comment" };
  GPtrArray *settings = g_ptr_array_new ();

  if (place.bank != NULL && place.bank->kind == TB_BANK_VFO)
    add_vfo_settings (self, place, settings);
  else if (place.setting != NULL && place.setting->section == TB_SECTION_DTMF)
    for (gsize i = 0; i < G_N_ELEMENTS (dtmf_keys); i++)
      g_ptr_array_add (settings,
                       (gpointer) tb_radio_model_find_setting (self, "%s%s", dtmf_keys[i],
                                                               strrchr (place.setting->key, '-')));

  while (g_ptr_array_remove (settings, NULL))
    continue;
  return settings;
}

char *
tb_place_describe (TbPlace place)
{
  g_autofree char *label = NULL;

  if (place.setting != NULL)
    return tb_setting_dup_label (place.setting);
  if (place.bank == NULL)
    return g_strdup ("");
  label = tb_bank_spec_dup_name (place.bank, place.slot);
  return g_strdup_printf ("%s %s", _ (place.bank->title), label);
}

gboolean
tb_place_equal (TbPlace a, TbPlace b)
{
  return a.bank == b.bank && a.slot == b.slot && a.setting == b.setting;
}

int
tb_place_get_side (TbPlace place)
{
  const TbBankSpec *bank = place.bank;
  gboolean has_one_per_side =
      bank->kind == TB_BANK_CALL && !bank->one_per_band && !bank->takes_any_band;

  return has_one_per_side ? (int) place.slot : bank->side;
}
