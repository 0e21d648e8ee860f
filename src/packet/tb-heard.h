/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The stations, objects and items that have been heard, with the latest that each has said.
 * Times are those of g_get_real_time(). */

#pragma once

#include <gio/gio.h>

#include "packet/tb-aprs.h"

#define TB_MAX_HEARD 5000
#define TB_MAX_TRACK 64

/* Signals: ::changed. */
#define TB_TYPE_HEARD_STATION (tb_heard_station_get_type ())
G_DECLARE_FINAL_TYPE (TbHeardStation, tb_heard_station, TB, HEARD_STATION, GObject)

typedef struct
{
  TbCoordinates position;
  gint64 time;
} TbTrackPoint;

/* Its call sign, or the name of an object or item. */
const char *tb_heard_station_get_name (TbHeardStation *self);
/* The station that announces an object or item; NULL for a station. */
const char *tb_heard_station_get_owner (TbHeardStation *self);
gint64 tb_heard_station_get_time (TbHeardStation *self);
/* Copies that came by way of digipeaters are not counted. */
guint tb_heard_station_get_n_packets (TbHeardStation *self);
/* These are empty if there is none, never NULL. */
const char *tb_heard_station_get_path (TbHeardStation *self);
const char *tb_heard_station_get_symbol (TbHeardStation *self);
const char *tb_heard_station_get_status (TbHeardStation *self);
/* That of its position, or failing that its status. */
const char *tb_heard_station_get_comment (TbHeardStation *self);

/* FALSE if it has given none. @position may be NULL. */
gboolean tb_heard_station_get_position (TbHeardStation *self, TbCoordinates *position);
/* These are NULL if there is none, and last until the station changes. The report is the packet
 * with its latest position, and so its course, speed and altitude. */
const TbAprs *tb_heard_station_get_report (TbHeardStation *self);
const TbWeather *tb_heard_station_get_weather (TbHeardStation *self);
TbChannel *tb_heard_station_get_channel (TbHeardStation *self);
/* Where it has been, ending where it is. */
const TbTrackPoint *tb_heard_station_get_track (TbHeardStation *self, guint *length);

/* A GListModel of TbHeardStation, in the order in which they were first heard. A station that
 * changes is reported as replaced by itself, so that it is sorted and filtered again. When the list
 * is full, the one that has been silent for longest goes. A killed object goes at once. */
#define TB_TYPE_HEARD_LIST (tb_heard_list_get_type ())
G_DECLARE_FINAL_TYPE (TbHeardList, tb_heard_list, TB, HEARD_LIST, GObject)

TbHeardList *tb_heard_list_new (void);
/* @aprs is what was decoded from @frame. */
void tb_heard_list_add (TbHeardList *self, const TbFrame *frame, TbAprs *aprs, gint64 time);
/* Borrowed, or NULL. A station comes before an object of the same name. */
TbHeardStation *tb_heard_list_find (TbHeardList *self, const char *name);
void tb_heard_list_clear (TbHeardList *self);
