/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/edit/tb-satellites.h"

#include "model/check/tb-check.h"
#include "model/check/tb-convert.h"
#include "model/tb-error.h"
#include "model/tb-names.h"

#include <glib/gi18n.h>

/* A low orbit shifts a signal by up to 23 parts in a million: 10 kHz on 70 cm, and on 2 m less than
 * the radio's step. */
#define DOPPLER_PPM 23
#define GRID (5 * TB_KHZ)

const TbSatellite tb_satellites[] = {
  { "ISS", 145990000, 437800000, 670 },
  { "SO-50", 145850000, 436795000, 670 },
  { "AO-91", 435250000, 145960000, 670 },
  { "AO-123", 145850000, 435400000, 670 },
  { "IO-86", 145880000, 435880000, 885 },
  { "PO-101", 437500000, 145900000, 1413 },
  { 0 },
};

typedef enum
{
  BOTH_WAYS,
  DOWNLINK,
  UPLINK,
} Way;

const TbSatellite *
tb_satellite_find (const char *name)
{
  for (const TbSatellite *satellite = tb_satellites; satellite->name != NULL; satellite++)
    if (g_ascii_strcasecmp (name, satellite->name) == 0)
      return satellite;
  return NULL;
}

gboolean
tb_satellite_parse (TbSatellite *self, const char *name, const char *uplink, const char *downlink,
                    const char *tone, GError **error)
{
  g_return_val_if_fail (self != NULL && tone != NULL, FALSE);

  *self = (TbSatellite){ name };
  return tb_field_parse (TB_FIELD_FREQUENCY, uplink, &self->uplink, error)
         && tb_field_parse (TB_FIELD_FREQUENCY, downlink, &self->downlink, error)
         && (*tone == '\0' || tb_field_parse (TB_FIELD_TONE, tone, &self->tone, error));
}

/* As it comes nearer, it is heard higher, and must be called lower. */
static gint64
shift (const TbTuner *tuner, gint64 frequency, int steps)
{
  gint64 half_the_most = frequency * DOPPLER_PPM / 2000000;

  return tb_tuner_round (tuner, frequency + steps * tb_step_round (GRID, half_the_most));
}

static char *
make_name (const char *satellite, const TbRadioModel *model, Way way, int step)
{
  g_autofree char *ending =
      g_strdup_printf ("%s%d", (const char *[]){ "", "D", "U" }[way], step + 1);
  g_autofree char *fitted = tb_name_fit (satellite, model);
  g_autoptr (GString) start = g_string_new (fitted);
  gsize room = model->name_length - strlen (ending);

  if (start->len >= room)
    g_string_replace (start, "-", "", 0);
  g_string_truncate (start, room);
  return g_strconcat (start->str, start->len > 0 && start->len < room ? " " : "", ending, NULL);
}

static TbChannel *
make_channel (const TbSatellite *self, TbCodeplug *draft, Way way, int step)
{
  static const char *const moments[] = { N_ ("rising"), N_ ("coming nearer"), N_ ("at its nearest"),
                                         N_ ("moving away"), N_ ("setting") };
  const TbTuner *tuner = tb_codeplug_get_model (draft)->tuner;
  int from_middle = step - TB_SATELLITE_STEPS / 2;
  gint64 frequency = way == UPLINK ? shift (tuner, self->uplink, from_middle)
                                   : shift (tuner, self->downlink, -from_middle);
  g_autofree char *name = make_name (self->name, tb_codeplug_get_model (draft), way, step);
  g_autofree char *comment = g_strdup_printf (
      way == DOWNLINK ? _ ("%s, %s. For listening only") : "%s, %s", self->name, _ (moments[step]));
  TbChannel *channel = tb_channel_new ();

  tb_channel_set (channel, TB_FIELD_FREQUENCY, frequency);
  tb_channel_set (channel, TB_FIELD_OFFSET, tb_codeplug_get_band_offset (draft, frequency));
  tb_channel_fit_steps (channel, tuner);
  if (way == BOTH_WAYS)
    tb_channel_make_split (channel, tuner, shift (tuner, self->uplink, from_middle));
  tb_convert_clear_for_split (channel, tb_codeplug_get_model (draft));
  if (way != DOWNLINK && self->tone != 0)
    {
      tb_channel_set (channel, TB_FIELD_TONE_MODE, TB_TONE_ENCODE);
      tb_channel_set (channel, TB_FIELD_TONE, self->tone);
    }
  tb_channel_set_text (channel, TB_FIELD_NAME, name);
  tb_channel_set_text (channel, TB_FIELD_COMMENT, comment);
  return channel;
}

/* The dial goes from one to the next, so nothing may come between. */
static gboolean
find_free_run (TbCodeplug *draft, TbPlace *first)
{
  guint end = tb_codeplug_get_sure_slots (draft, first->bank);
  guint length = 0;

  for (TbPlace at = *first; at.slot < end; at.slot++)
    {
      length = tb_codeplug_get_state (draft, at) == TB_STATE_EMPTY ? length + 1 : 0;
      first->slot = at.slot + 1 - length;
      if (length == TB_SATELLITE_STEPS)
        return TRUE;
    }
  return FALSE;
}

static const TbBankSpec *
get_bank (TbCodeplug *draft, gint64 frequency)
{
  return tb_radio_model_get_bank_for (tb_codeplug_get_model (draft), TB_BANK_MEMORY, frequency);
}

static gboolean
add_set (const TbSatellite *self, TbCodeplug *draft, Way way, GError **error)
{
  TbPlace place = TB_SLOT (get_bank (draft, way == UPLINK ? self->uplink : self->downlink), 0);

  if (!find_free_run (draft, &place))
    return tb_fail (error, TB_ERROR_NO_ROOM, _ ("The radio has no five free slots in a row."));
  for (int step = 0; step < TB_SATELLITE_STEPS; step++, place.slot++)
    {
      g_autoptr (TbChannel) channel = make_channel (self, draft, way, step);
      g_autoptr (GPtrArray) problems = tb_check_channel (draft, place, channel);

      if (tb_problems_get_first (problems) != NULL)
        return tb_fail (error, TB_ERROR_BAD_VALUE, "%s", tb_problems_get_first (problems)->message);
      tb_codeplug_set_channel (draft, place, channel);
    }
  return TRUE;
}

gboolean
tb_satellite_add (const TbSatellite *self, TbCodeplug *draft, gboolean apart, GError **error)
{
  g_return_val_if_fail (self != NULL && TB_IS_CODEPLUG (draft), FALSE);

  if (apart || get_bank (draft, self->uplink) != get_bank (draft, self->downlink))
    return add_set (self, draft, DOWNLINK, error) && add_set (self, draft, UPLINK, error);
  return add_set (self, draft, BOTH_WAYS, error);
}
