/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/geo/tb-band-plan.h"
#include "model/geo/tb-coordinates.h"

#include <gio/gio.h>

/* The user's preferences, as opposed to a radio's settings. */

/* Borrowed, for as long as the program runs. */
GSettings *tb_get_settings (void);
/* The one that was chosen, or else the locale's. */
TbRegion tb_get_region (void);
/* FALSE if none is set, or it is not understood. */
gboolean tb_get_home (TbCoordinates *home);
