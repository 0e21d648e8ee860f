/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The home position or a route, a plot of the channels round it, and the choices by distance.
 *
 * Signals: ::moved, and ::limited (TbLimits) for a choice to be made. */

#pragma once

#include <adwaita.h>

#include "formats/lists/tb-choice.h"

#define TB_TYPE_NEARBY_PANE (tb_nearby_pane_get_type ())
G_DECLARE_FINAL_TYPE (TbNearbyPane, tb_nearby_pane, TB, NEARBY_PANE, AdwBin)

/* NULL until a position is given. It lasts until the next ::moved. */
const TbCoordinates *tb_nearby_pane_get_home (TbNearbyPane *self);
/* The same for the route, which counts instead of home. */
const TbRoute *tb_nearby_pane_get_route (TbNearbyPane *self);
/* Takes the route from a GPX file, or shows why it cannot. */
void tb_nearby_pane_load_track (TbNearbyPane *self, const char *path);

/* It keeps a reference to the array. */
void tb_nearby_pane_set_entries (TbNearbyPane *self, GPtrArray *entries);
void tb_nearby_pane_redraw (TbNearbyPane *self);
