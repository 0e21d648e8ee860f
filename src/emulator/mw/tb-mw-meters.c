/* SPDX-License-Identifier: GPL-3.0-or-later */

/* An emulated radio's meters and squelch. */

#include "emulator/tb-emulator-private.h"

#define LIFE_INTERVAL_MS 400

int
tb_emulator_get_strength (TbEmulator *self, int side)
{
  g_autofree char *tuning = tb_emulator_dup_tuning (self, side);
  int strength = tb_stations_get_strength (self->stations, g_ascii_strtoll (tuning, NULL, 10));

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

void
tb_emulator_set_signal (TbEmulator *self, gint64 frequency, guint strength)
{
  tb_stations_set_strength (self->stations, frequency, strength);
  tb_emulator_report_signals (self);
}

static gboolean
live_a_moment (gpointer data)
{
  TbEmulator *self = data;
  g_autoptr (GPtrArray) records = tb_kept_list (self->kept, "MR ");

  for (guint i = 0; i < records->len; i++)
    tb_stations_drift (self->stations, g_ascii_strtoll (records->pdata[i], NULL, 10));
  tb_emulator_report_signals (self);
  return G_SOURCE_CONTINUE;
}

void
tb_emulator_enliven (TbEmulator *self)
{
  g_return_if_fail (self->life_id == 0);

  self->life_id = g_timeout_add (LIFE_INTERVAL_MS, live_a_moment, self);
}
