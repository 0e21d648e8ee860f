/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/edit/tb-presets.h"

#include <glib/gi18n.h>

/* A run of @count channels, @spacing apart. A name with a @first gets its number added. */
typedef struct
{
  const char *name;
  gint64 frequency;
  guint first;
  guint count;
  gint64 spacing;
  gint64 transmit;
  gint64 tone;
} Run;

/* clang-format off */
static const Run region_1[] = {
  { "2m CALL", 145500000 }, { "APRS", 144800000 }, { "70 CALL", 433500000 }, { 0 },
};

static const Run region_2[] = {
  { "2m CALL", 146520000 }, { "APRS", 144390000 }, { "70 CALL", 446000000 }, { 0 },
};

static const Run region_3[] = {
  { "VK CALL", 146500000 }, { "VK APRS", 145175000 }, { "VK 70cm", 439000000 },
  { "ZL APRS", 144575000 }, { "JA CALL", 145000000 }, { "JA APRS", 144640000 },
  { "JA 70cm", 433000000 }, { 0 },
};

/* The repeater is cross-band, so its uplink and downlink go on the two sides of the radio. */
static const Run iss[] = {
  { "ISS R1", 145800000, .transmit = 145200000 }, { "ISS R23", 145800000, .transmit = 144490000 },
  { "ISS PKT", 145825000 }, { "ISS UP", 145990000, .tone = 670 }, { "ISS DWN", 437800000 }, { 0 },
};

static const Run noaa[] = {
  { "WX1", 162550000 }, { "WX2", 162400000 }, { "WX3", 162475000 }, { "WX4", 162425000 },
  { "WX5", 162450000 }, { "WX6", 162500000 }, { "WX7", 162525000 }, { 0 },
};

/* The international simplex voice channels; 70 carries only data. */
static const Run marine[] = {
  { "SEA ", 156300000, 6, 1 }, { "SEA ", 156400000, 8, 10, 50000 },
  { "SEA ", 156375000, 67, 3, 50000 }, { "SEA ", 156575000, 71, 4, 50000 },
  { "SEA ", 156875000, 77, 1 }, { 0 },
};

static const Run pmr446[] = { { "PMR ", 446006250, 1, 16, 12500 }, { 0 } };
/* clang-format on */

static const struct
{
  const char *title;
  const Run *runs;
  gboolean listen_only;
} presets[] = {
  { N_ ("Calling and APRS: Europe, Africa (region 1)"), region_1 },
  { N_ ("Calling and APRS: the Americas (region 2)"), region_2 },
  { N_ ("Calling and APRS: Asia, Pacific (region 3)"), region_3 },
  { N_ ("International Space Station"), iss },
  { N_ ("NOAA weather"), noaa, TRUE },
  { N_ ("Marine VHF"), marine, TRUE },
  { "PMR446", pmr446, TRUE },
};

guint
tb_presets_count (void)
{
  return G_N_ELEMENTS (presets);
}

const char *
tb_preset_get_title (guint index)
{
  return _ (presets[index].title);
}

gboolean
tb_preset_is_listen_only (guint index)
{
  return presets[index].listen_only;
}

static TbChannel *
make_channel (const Run *run, guint nth)
{
  g_autofree char *name = run->first != 0 ? g_strdup_printf ("%s%u", run->name, run->first + nth)
                                          : g_strdup (run->name);
  TbChannel *channel = tb_channel_new ();
  gint64 frequency = run->frequency + nth * run->spacing;

  tb_channel_set_text (channel, TB_FIELD_NAME, name);
  tb_channel_set (channel, TB_FIELD_FREQUENCY, frequency);
  tb_channel_set (channel, TB_FIELD_STEP, tb_tuner_choose_step (&tb_any_tuner, frequency));
  if (run->transmit != 0)
    tb_channel_set_transmit (channel, &tb_any_tuner, run->transmit);
  if (run->tone != 0)
    {
      tb_channel_set (channel, TB_FIELD_TONE_MODE, TB_TONE_ENCODE);
      tb_channel_set (channel, TB_FIELD_TONE, run->tone);
    }
  return channel;
}

TbCodeplug *
tb_preset_load (guint index)
{
  TbCodeplug *codeplug = tb_codeplug_new (&tb_radio_model_any);
  TbPlace place = TB_SLOT (tb_radio_model_any.banks, 0);

  for (const Run *run = presets[index].runs; run->name != NULL; run++)
    for (guint nth = 0; nth < MAX (run->count, 1); nth++, place.slot++)
      {
        g_autoptr (TbChannel) channel = make_channel (run, nth);

        if (presets[index].listen_only)
          tb_channel_set_text (channel, TB_FIELD_COMMENT, _ ("For listening only"));
        tb_codeplug_set_channel (codeplug, place, channel);
      }
  return codeplug;
}
