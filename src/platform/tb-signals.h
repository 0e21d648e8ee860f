/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The ways in which a system ends or stops a program. None may leave the radio transmitting. */

#pragma once

#include <glib.h>

/* From now on Ctrl-C, a closed terminal, logging off and the like only call @func, from the main
 * loop, and the program must then end by itself. A closed pipe or socket no longer ends it. */
void tb_signals_catch_quit (GSourceFunc func, gpointer user_data);

/* A process that is stopped, by Ctrl-Z or for using its terminal from the background, keeps no time
 * limit. Each window has a radio, so the holds are counted. */
void tb_signals_hold_off_stops (gboolean hold);
