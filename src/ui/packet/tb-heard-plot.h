/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Draws where the stations are, and where they have been. @rows is of TbHeardRow. */

#pragma once

#include "ui/common/tb-plot.h"
#include "ui/packet/tb-heard-row.h"

/* The middle is @home, or with NULL one of the stations. @selected may be NULL. */
void tb_heard_plot_draw (GtkWidget *widget, cairo_t *cr, GArray *rows, const TbCoordinates *home,
                         TbHeardStation *selected);
/* The station that is drawn at @click, or NULL. */
TbHeardStation *tb_heard_plot_find (GtkWidget *widget, graphene_point_t click, GArray *rows,
                                    const TbCoordinates *home, TbHeardStation *selected);
