/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Stations for an emulated radio to hear. */

#include "emulator/tb-emulator-private.h"

#define LIFE_INTERVAL_MS 400
#define MAX_STRENGTH 7

/* Tens of hertz, which fit a pointer on any machine. */
#define STATION_KEY(frequency) GUINT_TO_POINTER ((guint) ((frequency) / 10))

static int
get_station (TbEmulator *self, gint64 frequency)
{
  return GPOINTER_TO_INT (g_hash_table_lookup (self->stations, STATION_KEY (frequency)));
}

int
tb_emulator_get_strength (TbEmulator *self, int side)
{
  g_autofree char *tuning = tb_emulator_dup_tuning (self, side);
  int strength = get_station (self, g_ascii_strtoll (tuning, NULL, 10));

  if (self->transmitting && side == self->ptt)
    return self->spec->max_strength;
  return MIN (strength, self->spec->max_strength);
}

int
tb_emulator_get_squelch_per_bar (TbEmulator *self)
{
  return (self->spec->max_squelch + 1) / (self->spec->max_strength + 1);
}

gboolean
tb_emulator_is_busy (TbEmulator *self, int side)
{
  return !self->transmitting
         && tb_emulator_get_strength (self, side) * tb_emulator_get_squelch_per_bar (self)
                >= self->sides[side].squelch;
}

void
tb_emulator_report_signals (TbEmulator *self)
{
  for (int i = 0; self->power && i < self->spec->n_sides; i++)
    {
      TbEmulatorSide *side = &self->sides[i];
      gboolean busy = tb_emulator_is_busy (self, i);
      int strength = tb_emulator_get_strength (self, i);

      if (busy != side->reported_busy)
        tb_emulator_say (self, "BY %d,%d", i, busy);
      if (strength != side->reported_strength)
        tb_emulator_say (self, "SM %d,%02d", i, strength);
      side->reported_busy = busy;
      side->reported_strength = strength;
    }
}

static void
set_station (TbEmulator *self, gint64 frequency, int strength)
{
  g_hash_table_insert (self->stations, STATION_KEY (frequency), GINT_TO_POINTER (strength));
}

void
tb_emulator_set_signal (TbEmulator *self, gint64 frequency, guint strength)
{
  set_station (self, frequency, (int) MIN (strength, MAX_STRENGTH));
  tb_emulator_report_signals (self);
}

static gboolean
live_a_moment (gpointer data)
{
  TbEmulator *self = data;
  g_autoptr (GPtrArray) records = tb_kept_list (self->kept, "MR ");

  for (guint i = 0; i < records->len; i++)
    {
      gint64 frequency = g_ascii_strtoll (records->pdata[i], NULL, 10);
      int strength = get_station (self, frequency);
      int dice = g_rand_int_range (self->random, 0, 100);

      /* An over lasts a few seconds, fades a little, and comes about twice a minute. */
      if (strength == 0)
        strength = dice < 2 ? g_rand_int_range (self->random, 3, MAX_STRENGTH + 1) : 0;
      else
        strength = dice < 10 ? 0 : CLAMP (strength + dice % 3 - 1, 2, MAX_STRENGTH);
      set_station (self, frequency, strength);
    }
  tb_emulator_report_signals (self);
  return G_SOURCE_CONTINUE;
}

void
tb_emulator_enliven (TbEmulator *self)
{
  g_return_if_fail (self->random == NULL);

  self->random = g_rand_new_with_seed (73);
  self->life_id = g_timeout_add (LIFE_INTERVAL_MS, live_a_moment, self);
}
