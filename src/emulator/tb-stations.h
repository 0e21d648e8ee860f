/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <glib.h>

/* The stations on the air, for an emulated radio to hear. A strength runs from 1 to 7, and 0 is
 * silence. */
typedef struct _TbStations TbStations;

TbStations *tb_stations_new (void);
void tb_stations_free (TbStations *self);

int tb_stations_get_strength (TbStations *self, gint64 frequency);
void tb_stations_set_strength (TbStations *self, gint64 frequency, guint strength);

/* Lets a moment pass on @frequency, in which a station may come, fade or go. The dice fall the same
 * way in each run. */
void tb_stations_drift (TbStations *self, gint64 frequency);
