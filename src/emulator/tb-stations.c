/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "emulator/tb-stations.h"

#define MAX_STRENGTH 7

/* Tens of hertz, which fit a pointer on any machine. */
#define KEY(frequency) GUINT_TO_POINTER ((guint) ((frequency) / 10))

struct _TbStations
{
  GHashTable *strengths;
  GRand *random;
};

TbStations *
tb_stations_new (void)
{
  TbStations *self = g_new0 (TbStations, 1);

  self->strengths = g_hash_table_new (NULL, NULL);
  self->random = g_rand_new_with_seed (73);
  return self;
}

void
tb_stations_free (TbStations *self)
{
  g_hash_table_unref (self->strengths);
  g_rand_free (self->random);
  g_free (self);
}

int
tb_stations_get_strength (TbStations *self, gint64 frequency)
{
  g_return_val_if_fail (self != NULL, -1);

  return GPOINTER_TO_INT (g_hash_table_lookup (self->strengths, KEY (frequency)));
}

void
tb_stations_set_strength (TbStations *self, gint64 frequency, guint strength)
{
  g_return_if_fail (self != NULL);

  g_hash_table_insert (self->strengths, KEY (frequency),
                       GUINT_TO_POINTER (MIN (strength, MAX_STRENGTH)));
}

void
tb_stations_drift (TbStations *self, gint64 frequency)
{
  int strength;
  int dice;

  g_return_if_fail (self != NULL);

  strength = tb_stations_get_strength (self, frequency);
  dice = g_rand_int_range (self->random, 0, 100);
  /* An over lasts a few seconds, fades a little, and comes about twice a minute. */
  if (strength == 0)
    strength = dice < 2 ? g_rand_int_range (self->random, 3, MAX_STRENGTH + 1) : 0;
  else
    strength = dice < 10 ? 0 : CLAMP (strength + dice % 3 - 1, 2, MAX_STRENGTH);
  tb_stations_set_strength (self, frequency, (guint) strength);
}
