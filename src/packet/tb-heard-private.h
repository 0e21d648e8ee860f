/* SPDX-License-Identifier: GPL-3.0-or-later */

/* What the list of stations heard does to its stations. */

#pragma once

#include "packet/tb-heard.h"

TbHeardStation *tb_heard_station_new (const char *name);
/* Counts a packet that came by @path. FALSE if one with the same @digest has only just come. */
gboolean tb_heard_station_count (TbHeardStation *self, guint digest, const char *path, gint64 time);
/* Takes in what @aprs, which may be NULL, says of this station, and emits ::changed. */
void tb_heard_station_update (TbHeardStation *self, TbAprs *aprs);
