/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The way that a GPX file describes. */

#pragma once

#include "model/check/tb-report.h"
#include "model/geo/tb-route.h"

/* Adds to @points, of TbRoutePoint, the file's tracks; without any, its routes; without those, its
 * waypoints. There is a gap between one segment and the next, but none before the first.
 * @report may be NULL. */
gboolean tb_track_load (const char *path, GArray *points, TbReport *report, GError **error);
