/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A whole codeplug, moved to another radio. */

#include "model/check/tb-convert.h"
#include "model/check/tb-oddities.h"
#include "model/tb-names.h"

#include <glib/gi18n.h>

/* Where the second of two banks starts when they become one: UHF 001 is memory 101. */
#define SECOND_BANK_START 100

typedef struct
{
  TbCodeplug *source;
  TbCodeplug *target;
  TbCodeplug *radio; /* tells how many slots there are */
  const TbRadioModel *model;
  TbFit fit;
  TbReport *report;
} Conversion;

static gint64
frequency_at (TbCodeplug *codeplug, TbPlace place)
{
  return tb_channel_get (tb_codeplug_get_channel (codeplug, place), TB_FIELD_FREQUENCY);
}

static void
put (const Conversion *self, TbPlace from, TbPlace to)
{
  g_autoptr (TbChannel) channel = tb_convert_channel (
      self->target, to, tb_codeplug_get_channel (self->source, from), self->fit, self->report);

  tb_codeplug_adjust_channel (self->target, to, channel);
}

static void
leave_out (const Conversion *self, TbPlace from)
{
  g_autofree char *channel = tb_channel_describe (tb_codeplug_get_channel (self->source, from));

  tb_report_add (self->report, TB_NOTE_LEFT_OUT, from, 0,
                 _ ("%s is left out: there is no place for it"), channel);
}

static void
put_elsewhere (const Conversion *self, TbPlace from, TbPlace to)
{
  g_autofree char *origin = tb_place_describe (from);

  tb_report_add (self->report, TB_NOTE_ADAPTED, to, 0, _ ("Moved here from %s"), origin);
  put (self, from, to);
}

static gboolean
has_two_banks (const TbRadioModel *model)
{
  return tb_radio_model_get_bank (model, TB_BANK_MEMORY, 1) != NULL;
}

static gboolean
goes_to_second_bank (const Conversion *self, TbPlace at)
{
  const TbBankSpec *bank =
      tb_radio_model_get_bank_for (self->model, TB_BANK_MEMORY, frequency_at (self->source, at));

  return at.bank->kind == TB_BANK_MEMORY && bank->side == 1;
}

/* What to add to the slot of each UHF channel, so that two banks become one and come back. */
static int
get_uhf_renumbering (const Conversion *self)
{
  const TbRadioModel *from = tb_codeplug_get_model (self->source);
  gboolean any = FALSE;

  if (has_two_banks (from) == has_two_banks (self->model))
    return 0;
  if (has_two_banks (from))
    return SECOND_BANK_START;

  for (TbPlace at = TB_NOWHERE; tb_codeplug_next (self->source, &at);)
    if (goes_to_second_bank (self, at))
      {
        if (tb_place_get_number (at) <= SECOND_BANK_START)
          return 0;
        any = TRUE;
      }
  return any ? -SECOND_BANK_START : 0;
}

/* The same for an unread slot, which may have held the only UHF channel. */
static int
guess_renumbering (const Conversion *self, TbPlace from, const TbBankSpec *bank, int renumbering)
{
  gboolean may_be_only_uhf = bank->side == 1 && tb_place_get_number (from) > SECOND_BANK_START
                             && tb_bank_count (tb_codeplug_get_bank (self->target, bank)) == 0;

  if (may_be_only_uhf)
    return -SECOND_BANK_START;
  return from.bank->side == 1 || bank->side == 1 ? renumbering : 0;
}

/* Without a frequency there is no telling the band, so the number is spared in every bank. */
static void
spare_unread_memory (const Conversion *self, TbPlace from, int renumbering)
{
  const TbBankSpec *bank;

  for (guint nth = 0; (bank = tb_radio_model_get_bank (self->model, TB_BANK_MEMORY, nth)) != NULL;
       nth++)
    {
      TbPlace to = tb_place_with_same_number (from, bank);

      to.slot += (guint) guess_renumbering (self, from, bank, renumbering);
      if (to.slot < bank->radio_slots && tb_codeplug_get_channel (self->target, to) == NULL)
        tb_codeplug_mark_unknown (self->target, to);
    }
}

/* Channels keep their numbers where the radio has them; the rest then fill the gaps. */
static void
convert_memories (const Conversion *self)
{
  g_autoptr (GArray) homeless = g_array_new (FALSE, FALSE, sizeof (TbPlace));
  g_autoptr (GArray) unread = tb_codeplug_list_unread (self->source);
  int renumbering = get_uhf_renumbering (self);
  guint next_free[TB_MAX_SIDES] = { 0 };
  guint sure_slots[TB_MAX_SIDES];

  for (guint side = 0; side < TB_MAX_SIDES; side++)
    sure_slots[side] = tb_codeplug_get_sure_slots (
        self->radio, tb_radio_model_get_bank (self->model, TB_BANK_MEMORY,
                                              has_two_banks (self->model) ? side : 0));

  for (TbPlace at = TB_NOWHERE;
       tb_codeplug_next (self->source, &at) && at.bank->kind == TB_BANK_MEMORY;)
    {
      TbPlace to = tb_place_with_same_number (
          at, tb_radio_model_get_bank_for (self->model, TB_BANK_MEMORY,
                                           frequency_at (self->source, at)));
      gboolean has_no_room;

      if (at.bank->side == 1 || to.bank->side == 1)
        to.slot += (guint) renumbering;
      has_no_room = to.slot >= sure_slots[MAX (to.bank->side, 0)]
                    || tb_codeplug_get_channel (self->target, to) != NULL;
      if (has_no_room)
        g_array_append_val (homeless, at);
      else
        {
          if (tb_place_get_number (to) != tb_place_get_number (at))
            tb_report_add (self->report, TB_NOTE_ADAPTED, to, 0,
                           renumbering > 0
                               ? _ ("UHF channels are numbered from 101")
                               : _ ("UHF channels are numbered from 1 in their own bank"));
          put (self, at, to);
        }
    }

  for (guint i = 0; i < unread->len; i++)
    if (TB_PLACE_AT (unread, i).bank->kind == TB_BANK_MEMORY)
      spare_unread_memory (self, TB_PLACE_AT (unread, i), renumbering);

  for (guint i = 0; i < homeless->len; i++)
    {
      TbPlace at = g_array_index (homeless, TbPlace, i);
      const TbBankSpec *bank = tb_radio_model_get_bank_for (self->model, TB_BANK_MEMORY,
                                                            frequency_at (self->source, at));
      guint *slot = &next_free[MAX (bank->side, 0)];

      *slot = tb_bank_find_free (tb_codeplug_get_bank (self->target, bank), *slot);
      if (*slot >= bank->slots)
        leave_out (self, at);
      else
        put_elsewhere (self, at, TB_SLOT (bank, *slot));
    }
}

static void
convert_edge_pair (const Conversion *self, TbPlace first)
{
  const TbBankSpec *spec =
      tb_radio_model_get_bank_for (self->model, TB_BANK_EDGES, frequency_at (self->source, first));
  TbBank *bank = spec != NULL ? tb_codeplug_get_bank (self->target, spec) : NULL;
  gboolean stays = spec != NULL && spec->labels == first.bank->labels;
  guint pair = stays ? first.slot & ~1U : 0;

  while (bank != NULL && (tb_bank_get (bank, pair) != NULL || tb_bank_get (bank, pair + 1) != NULL))
    pair += 2;

  for (TbPlace at = first; at.slot <= (first.slot | 1U); at.slot++)
    {
      if (tb_codeplug_get_channel (self->source, at) == NULL)
        continue;
      if (bank == NULL || pair >= spec->slots)
        leave_out (self, at);
      else
        (stays ? put : put_elsewhere) (self, at, TB_SLOT (spec, pair + at.slot % 2));
    }
}

/* Each radio's main VHF and UHF VFOs are the first to cover 2 m on its first side, and 70 cm on its
 * last. */
static int
find_main_vfo (TbCodeplug *codeplug, guint band, gint64 frequency)
{
  int side = band == 0 ? 0 : (int) tb_codeplug_get_model (codeplug)->n_sides - 1;
  int vfo = tb_codeplug_find_band (codeplug, side, band == 0 ? 145 * TB_MHZ : 435 * TB_MHZ);

  return tb_codeplug_find_band (codeplug, side, frequency) == vfo ? vfo : -1;
}

static gboolean
have_same_bands (const Conversion *self)
{
  return tb_codeplug_get_model (self->source)->bands == self->model->bands;
}

/* A side's one VFO may be on any band. It stays on its side if it can. */
static int
find_band_for_side (const Conversion *self, TbPlace vfo)
{
  gint64 frequency = frequency_at (self->source, vfo);
  int band = tb_codeplug_find_band (self->target, (int) vfo.slot, frequency);

  return band >= 0 ? band : tb_codeplug_find_band (self->target, TB_EITHER_SIDE, frequency);
}

/* The target's band for the VFO at @vfo, or -1. */
static int
find_band_for_vfo (const Conversion *self, TbPlace vfo)
{
  gint64 frequency = frequency_at (self->source, vfo);
  guint main_band = tb_frequency_get_main_band (frequency);

  if (tb_codeplug_get_model (self->source)->vfo_per_side)
    return find_band_for_side (self, vfo);
  if (find_main_vfo (self->source, main_band, frequency) != (int) vfo.slot)
    return -1;
  return find_main_vfo (self->target, main_band, frequency);
}

static void
convert_vfo (const Conversion *self, TbPlace at)
{
  const TbBankSpec *bank = tb_radio_model_get_bank (self->model, TB_BANK_VFO, 0);
  int band = bank != NULL ? find_band_for_vfo (self, at) : -1;
  TbPlace to = band >= 0 ? tb_radio_model_get_vfo (self->model, (guint) band) : TB_NOWHERE;

  if (have_same_bands (self))
    to = TB_SLOT (bank, at.slot);
  if (to.bank != NULL && tb_codeplug_get_channel (self->target, to) == NULL)
    put (self, at, to);
  else
    leave_out (self, at);
}

static void
convert_others (const Conversion *self, TbBankKind kind)
{
  const TbBankSpec *bank = tb_radio_model_get_bank (self->model, kind, 0);

  for (TbPlace at = TB_NOWHERE; tb_codeplug_next (self->source, &at);)
    {
      if (at.bank->kind != kind)
        continue;
      if (kind == TB_BANK_VFO)
        convert_vfo (self, at);
      else if (kind == TB_BANK_EDGES)
        {
          convert_edge_pair (self, at);
          at.slot |= 1U;
        }
      else if (bank != NULL)
        put (self, at, TB_SLOT (bank, at.slot));
      else
        leave_out (self, at);
    }
}

static gboolean
is_like_edges_at (const TbBankSpec *bank, TbPlace unread)
{
  return tb_bank_spec_is_beside_memories (bank) && bank->kind == unread.bank->kind;
}

/* Scan edges change places between radios, so any of them may be the one that was not read. */
static void
spare_unread_edges (const Conversion *self)
{
  g_autoptr (GArray) unread = tb_codeplug_list_unread (self->source);

  for (guint i = 0; i < unread->len; i++)
    for (const TbBankSpec *bank = self->model->banks;
         bank < self->model->banks + self->model->n_banks; bank++)
      if (is_like_edges_at (bank, TB_PLACE_AT (unread, i)))
        tb_bank_set_carried (tb_codeplug_get_bank (self->target, bank), FALSE);
}

static void
convert_power (const Conversion *self, const TbSetting *setting, const TbSetting *twin)
{
  const TbValue *given = tb_codeplug_get_typed (self->source, setting);
  TbPower power = tb_radio_model_fit_power (self->model, (TbPower) MAX (given->number, 0));
  g_autofree char *text = tb_field_format (TB_FIELD_POWER, power, TB_STYLE_FILE);
  g_autofree char *shown = tb_field_format (TB_FIELD_POWER, power, TB_STYLE_DISPLAY);

  tb_codeplug_set_value (self->target, twin, given->number != TB_NO_NUMBER ? text : given->text);
  if (given->number != TB_NO_NUMBER && given->number != (int) power)
    tb_report_add (self->report, TB_NOTE_LOST, TB_SETTING (twin), 0,
                   _ ("The radio has no such power, so it becomes “%s”"), shown);
}

/* The target's setting that means the same as @setting, or NULL. */
static const TbSetting *
find_twin (const Conversion *self, const TbSetting *setting)
{
  if (setting->purpose == TB_PURPOSE_VFO_LIMITS && !have_same_bands (self))
    return NULL;
  return tb_radio_model_find_setting (self->model, "%s", setting->key);
}

static void
convert_text (const Conversion *self, const char *text, const TbSetting *twin)
{
  g_autofree char *cut = g_utf8_substring (text, 0, MIN (g_utf8_strlen (text, -1), twin->max));

  tb_codeplug_set_value (self->target, twin, g_strchomp (cut));
  if (!g_str_equal (text, cut))
    tb_report_add (self->report, TB_NOTE_LOST, TB_SETTING (twin), 0, _ ("“%s” becomes “%s”"), text,
                   cut);
}

static void
convert_setting (const Conversion *self, const TbSetting *setting, const TbSetting *twin)
{
  const char *value = tb_codeplug_get_value (self->source, setting);

  if (setting->type == TB_SETTING_POWER)
    convert_power (self, setting, twin);
  else if (setting->type == TB_SETTING_TEXT && twin->max < setting->max)
    convert_text (self, value, twin);
  else
    tb_codeplug_set_value (self->target, twin, value);
}

static void
convert_settings (const Conversion *self)
{
  const GPtrArray *settings = tb_radio_model_get_settings (tb_codeplug_get_model (self->source));
  gboolean keeps_menus = FALSE;
  gboolean loses_menus = FALSE;

  for (guint i = 0; i < settings->len; i++)
    {
      const TbSetting *setting = settings->pdata[i];
      const char *value = tb_codeplug_get_value (self->source, setting);
      const TbSetting *twin;

      /* Limits, ratio and serial number describe the radio that they came from, not the user's
       * choices. */
      if (value == NULL || setting->read_only || setting->type == TB_SETTING_RATIO)
        continue;
      twin = find_twin (self, setting);
      keeps_menus |= twin != NULL && setting->section == TB_SECTION_MENU;
      if (twin != NULL)
        convert_setting (self, setting, twin);
      else if (setting->section == TB_SECTION_MENU || setting->type == TB_SETTING_RANGES)
        loses_menus = TRUE;
      else if (*value != '\0')
        tb_report_add (self->report, TB_NOTE_LEFT_OUT, TB_SETTING (setting), 0,
                       _ ("Left out: there is no place for it"));
    }
  if (loses_menus)
    tb_report_add (self->report, TB_NOTE_LEFT_OUT, TB_NOWHERE, 0,
                   keeps_menus ? _ ("Only the menu settings that both radios have are carried over")
                               : _ ("The menu settings are left out: there is no place for them"));
}

TbCodeplug *
tb_convert_for_radio (TbCodeplug *source, TbCodeplug *radio, TbFit fit, TbReport *report)
{
  const TbRadioModel *model = tb_codeplug_get_model (radio);
  gboolean same_model = model == tb_codeplug_get_model (source);
  g_autoptr (TbCodeplug) portable =
      same_model ? g_object_ref (source) : tb_oddities_strip (source, report);
  Conversion self = { portable, same_model ? tb_codeplug_copy (source) : tb_codeplug_new (model),
                      radio,    model,
                      fit,      report };

  if (same_model)
    {
      for (TbPlace at = TB_NOWHERE; fit != TB_FIT_NONE && tb_codeplug_next (source, &at);)
        put (&self, at, at);
      return self.target;
    }

  if (model->tuner != tb_codeplug_get_model (source)->tuner)
    self.fit |= TB_FIT_SURE_STEPS;
  /* The VFOs go first, because they give the offsets that the channels must fit. */
  convert_others (&self, TB_BANK_VFO);
  /* Names are cut only once it is known which would be cut alike. */
  self.fit &= ~TB_FIT_NAME;
  convert_memories (&self);
  self.fit |= fit;
  tb_names_tell_apart (self.target, model, report);
  for (TbPlace at = TB_NOWHERE; fit & TB_FIT_NAME && tb_codeplug_next (self.target, &at);)
    {
      g_autoptr (TbChannel) channel = tb_convert_channel (
          self.target, at, tb_codeplug_get_channel (self.target, at), TB_FIT_NAME, report);

      tb_codeplug_adjust_channel (self.target, at, channel);
    }
  convert_others (&self, TB_BANK_EDGES);
  convert_others (&self, TB_BANK_CALL);
  convert_others (&self, TB_BANK_PRIORITY);
  convert_others (&self, TB_BANK_FAVOURITES);
  spare_unread_edges (&self);
  convert_settings (&self);
  return self.target;
}

TbCodeplug *
tb_convert (TbCodeplug *source, const TbRadioModel *model, TbFit fit, TbReport *report)
{
  g_autoptr (TbCodeplug) factory = NULL;

  g_return_val_if_fail (TB_IS_CODEPLUG (source) && model != NULL, NULL);

  factory = tb_codeplug_new (model);
  return tb_convert_for_radio (source, factory, fit, report);
}
