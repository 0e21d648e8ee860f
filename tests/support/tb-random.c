/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/check/tb-convert.h"
#include "model/tb-names.h"
#include "support/tb-test.h"

static gboolean
one_in (GRand *random, int count)
{
  return g_rand_int_range (random, 0, count) == 0;
}

static gint64
pick (GRand *random, const TbValues *table)
{
  return table->values[g_rand_int_range (random, 0, (int) table->length)];
}

static char *
make_text (GRand *random, int length, gboolean odd)
{
  static const char *const plain[] = { "A", "b", "7", "-", "#", "Z z", "_", "+", "." };
  static const char *const awkward[] = { "é", ",", "\"", "=", "'", ";",  "\t", "\n",
                                         "<", "&", "\\", "Ω", " ", "%s", "[" };
  GString *text = g_string_new (NULL);

  for (int i = g_rand_int_range (random, 0, odd ? 3 * length : length); i > 0; i--)
    g_string_append (text, odd && one_in (random, 3)
                               ? awkward[g_rand_int_range (random, 0, G_N_ELEMENTS (awkward))]
                               : plain[g_rand_int_range (random, 0, G_N_ELEMENTS (plain))]);
  if (!odd)
    g_string_truncate (text, (gsize) length);
  return g_strchomp (g_string_free (text, FALSE));
}

static gint64
make_frequency (GRand *random, gint64 base, gint64 step)
{
  return (base / step + 1 + g_rand_int_range (random, 0, (int) (900 * TB_KHZ / step))) * step;
}

static TbChannel *
make_channel (GRand *random, TbCodeplug *codeplug, TbPlace place, gboolean odd)
{
  const TbRadioModel *model = tb_codeplug_get_model (codeplug);
  TbFields fields = odd ? tb_radio_model_get_fields (model, place.bank) : place.bank->fields;
  int side = tb_place_get_side (place) >= 0 ? tb_place_get_side (place) : one_in (random, 2);
  gboolean by_slot = place.bank->one_per_band;
  gint64 base = ((by_slot ? (int) place.slot : side) == 0 ? 145 : 435) * TB_MHZ;
  g_autofree char *name = make_text (random, 7, odd);
  g_autofree char *fitted_name =
      odd || tb_radio_model_is_list (model) ? g_strdup (name) : tb_name_fit (name, model);
  g_autofree char *comment = make_text (random, 15, odd);
  TbChannel *channel = tb_channel_new ();

  if (place.bank->kind == TB_BANK_VFO)
    base = (model->bands[place.slot].high - 1) * TB_MHZ;
  for (TbField field = 0; field < TB_N_FIELDS; field++)
    if (tb_radio_model_get_choices (model, field) != NULL && !one_in (random, 3))
      tb_channel_set (channel, field, pick (random, tb_radio_model_get_choices (model, field)));
  if (base >= 800 * TB_MHZ)
    tb_channel_set (channel, TB_FIELD_STEP, 25 * TB_KHZ);
  tb_channel_set (channel, TB_FIELD_FREQUENCY,
                  make_frequency (random, base, tb_channel_get (channel, TB_FIELD_STEP)));
  tb_channel_set (channel, TB_FIELD_OFFSET,
                  model->offset_per_band && place.bank->kind != TB_BANK_VFO
                          && !(odd && one_in (random, 3))
                      ? tb_codeplug_get_band_offset (codeplug, base)
                      : 50 * TB_KHZ * g_rand_int_range (random, 0, 100));
  tb_channel_set (channel, TB_FIELD_DTSS_CODE, g_rand_int_range (random, 0, 1000));
  tb_channel_set_text (channel, TB_FIELD_NAME, fitted_name);
  tb_channel_set_text (channel, TB_FIELD_COMMENT, comment);
  if (tb_channel_get (channel, TB_FIELD_SHIFT) == TB_SHIFT_MINUS_7_6 && base != 435 * TB_MHZ)
    tb_channel_set (channel, TB_FIELD_SHIFT, TB_SHIFT_MINUS);
  if (!(fields & TB_BIT (TB_FIELD_DCS)) && tb_channel_uses (channel, TB_FIELD_DCS))
    tb_channel_set (channel, TB_FIELD_TONE_MODE, TB_TONE_OFF);
  if (fields & TB_BIT (TB_FIELD_SPLIT) && one_in (random, 4))
    tb_channel_make_split (channel, model->tuner, make_frequency (random, base, 25 * TB_KHZ));
  else
    tb_channel_assign (channel, NULL, TB_BIT (TB_FIELD_SPLIT_STEP));
  tb_convert_clear_for_split (channel, model);
  if (odd && one_in (random, 8))
    tb_channel_set (channel, one_in (random, 2) ? TB_FIELD_TONE : TB_FIELD_CTCSS, 693);
  if (odd && one_in (random, 8))
    tb_channel_set (channel, TB_FIELD_STEP, 2500);
  if (odd && one_in (random, 8))
    tb_channel_set (channel, TB_FIELD_TONE_MODE, TB_TONE_ENCODE | TB_TONE_CTCSS);
  tb_channel_assign (channel, NULL, TB_ALL_FIELDS & ~fields);
  return channel;
}

static void
fill_settings (GRand *random, TbCodeplug *codeplug, gboolean odd)
{
  const GPtrArray *settings = tb_radio_model_get_settings (tb_codeplug_get_model (codeplug));

  for (guint i = 0; i < settings->len; i++)
    {
      const TbSetting *setting = settings->pdata[i];
      g_auto (GStrv) values = tb_setting_list_values (setting);
      g_autofree char *text = make_text (random, 8, odd);

      if (setting->command == NULL ? !odd || !one_in (random, 8)
                                   : setting->danger != TB_DANGER_NONE)
        continue;
      if (values != NULL)
        tb_codeplug_set_value (codeplug, setting,
                               values[g_rand_int_range (random, 0, (int) g_strv_length (values))]);
      else if (setting->type == TB_SETTING_DTMF)
        tb_codeplug_set_value (codeplug, setting, &"*0123#ABCD"[g_rand_int_range (random, 0, 11)]);
      else if (setting->type == TB_SETTING_NOTE)
        tb_codeplug_set_value (codeplug, setting, text);
    }
}

static void
fill_bank (GRand *random, TbCodeplug *codeplug, const TbBankSpec *bank, gboolean odd)
{
  guint slots = odd ? MIN (bank->slots, 220) : MIN (bank->radio_slots, 50);

  for (TbPlace at = TB_SLOT (bank, 0); at.slot < slots; at.slot++)
    if (bank->kind == TB_BANK_VFO && tb_codeplug_get_model (codeplug)->bands[at.slot].optional)
      continue;
    else if (bank->kind == TB_BANK_CALL || bank->kind == TB_BANK_VFO
             || one_in (random, slots > 50 ? 12 : 3))
      {
        g_autoptr (TbChannel) channel = make_channel (random, codeplug, at, odd);

        tb_codeplug_set_channel (codeplug, at, channel);
      }
  if (tb_bank_spec_is_beside_memories (bank))
    tb_bank_set_carried (tb_codeplug_get_bank (codeplug, bank), TRUE);
}

TbCodeplug *
tb_test_random_codeplug (GRand *random, const TbRadioModel *model, gboolean odd)
{
  TbCodeplug *codeplug = tb_codeplug_new (model);

  for (int vfos = TRUE; vfos >= FALSE; vfos--)
    for (const TbBankSpec *bank = model->banks; bank < model->banks + model->n_banks; bank++)
      if ((bank->kind == TB_BANK_VFO) == vfos)
        fill_bank (random, codeplug, bank, odd);
  fill_settings (random, codeplug, odd);
  return codeplug;
}
