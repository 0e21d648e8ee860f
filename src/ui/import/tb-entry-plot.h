/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Draws where the channels are, with north at the top and no map. @entries is of TbEntry, and
 * @widget gives the colours and the font. */

#pragma once

#include <gtk/gtk.h>

#include "formats/lists/tb-entry.h"
#include "model/geo/tb-route.h"

/* By their distance and bearing. With NULL @entries, there are only the rings. */
void tb_plot_round_home (GtkWidget *widget, cairo_t *cr, GPtrArray *entries);
/* With a band that reaches @within_km to each side. */
void tb_plot_along_route (GtkWidget *widget, cairo_t *cr, GPtrArray *entries, const TbRoute *route,
                          double within_km);
