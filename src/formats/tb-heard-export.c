/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/tb-heard-export.h"

#include <math.h>

#include "formats/tb-separated-text.h"
#include "formats/tb-text.h"
#include "packet/tb-symbols.h"

#define CSV_HEADINGS                                                                               \
  "Name,Owner,Last heard,Packets,Latitude,Longitude,Altitude (m),Course,Speed (km/h),"             \
  "Frequency (MHz),Symbol,Path,Comment,Status,Weather\r\n"

static char *
format_time (gint64 time)
{
  g_autoptr (GDateTime) utc = g_date_time_new_from_unix_utc (time / G_USEC_PER_SEC);

  return g_date_time_format_iso8601 (utc);
}

/* With a point in every language. Nothing for NAN. */
static void
append_number (GString *text, const char *format, double value, const char *end)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];

  if (!isnan (value))
    g_string_append (text, g_ascii_formatd (digits, sizeof digits, format, value));
  g_string_append (text, end);
}

static void
append_cell (GString *text, const char *cell, const char *end)
{
  g_autofree char *guarded = tb_text_guard (cell != NULL ? cell : "");

  tb_separated_text_append (text, guarded, ',', end);
}

static void
append_row (GString *text, TbHeardStation *station)
{
  static const TbAprs nowhere = {
    .position = { NAN, NAN }, .altitude = NAN, .course = NAN, .speed = NAN
  };
  const TbAprs *report = tb_heard_station_get_report (station);
  const TbWeather *weather = tb_heard_station_get_weather (station);
  TbChannel *channel = tb_heard_station_get_channel (station);
  g_autofree char *time = format_time (tb_heard_station_get_time (station));
  g_autofree char *conditions = weather != NULL ? tb_weather_describe (weather) : NULL;
  g_autofree char *frequency =
      channel != NULL ? tb_channel_format (channel, TB_FIELD_FREQUENCY, TB_STYLE_FILE) : NULL;

  if (report == NULL)
    report = &nowhere;
  append_cell (text, tb_heard_station_get_name (station), ",");
  append_cell (text, tb_heard_station_get_owner (station), ",");
  g_string_append_printf (text, "%s,%u,", time, tb_heard_station_get_n_packets (station));
  append_number (text, "%.6f", report->position.latitude, ",");
  append_number (text, "%.6f", report->position.longitude, ",");
  append_number (text, "%.0f", report->altitude, ",");
  append_number (text, "%.0f", report->course, ",");
  append_number (text, "%.0f", report->speed, ",");
  append_cell (text, frequency, ",");
  append_cell (text, tb_symbol_get_name (tb_heard_station_get_symbol (station)), ",");
  append_cell (text, tb_heard_station_get_path (station), ",");
  append_cell (text, tb_heard_station_get_comment (station), ",");
  append_cell (text, tb_heard_station_get_status (station), ",");
  append_cell (text, conditions, "\r\n");
}

static void
append_each (GString *text, GListModel *stations, void (*append) (GString *, TbHeardStation *))
{
  for (guint i = 0; i < g_list_model_get_n_items (stations); i++)
    {
      g_autoptr (TbHeardStation) station = g_list_model_get_item (stations, i);

      append (text, station);
    }
}

GBytes *
tb_heard_export_csv (GListModel *stations)
{
  GString *text;

  g_return_val_if_fail (G_IS_LIST_MODEL (stations), NULL);

  text = g_string_new (CSV_HEADINGS);
  append_each (text, stations, append_row);
  return g_string_free_to_bytes (text);
}

static void
append_element (GString *text, const char *name, const char *content)
{
  g_autofree char *escaped = g_markup_escape_text (content != NULL ? content : "", -1);

  if (*escaped != '\0')
    g_string_append_printf (text, "<%s>%s</%s>", name, escaped, name);
}

static void
open_point (GString *text, const char *name, TbTrackPoint point, double altitude)
{
  g_autofree char *time = format_time (point.time);

  g_string_append_printf (text, "<%s lat=\"", name);
  append_number (text, "%.6f", point.position.latitude, "\" lon=\"");
  append_number (text, "%.6f", point.position.longitude, "\">");
  if (!isnan (altitude))
    append_number (g_string_append (text, "<ele>"), "%.0f", altitude, "</ele>");
  append_element (text, "time", time);
}

static void
append_waypoint (GString *text, TbHeardStation *station)
{
  const TbAprs *report = tb_heard_station_get_report (station);

  if (report == NULL)
    return;
  open_point (g_string_append (text, "  "), "wpt",
              (TbTrackPoint){ report->position, tb_heard_station_get_time (station) },
              report->altitude);
  append_element (text, "name", tb_heard_station_get_name (station));
  append_element (text, "desc", tb_heard_station_get_comment (station));
  append_element (text, "type", tb_symbol_get_name (tb_heard_station_get_symbol (station)));
  g_string_append (text, "</wpt>\n");
}

static void
append_track (GString *text, TbHeardStation *station)
{
  guint length;
  const TbTrackPoint *track = tb_heard_station_get_track (station, &length);

  if (length < 2)
    return;
  append_element (g_string_append (text, "  <trk>"), "name", tb_heard_station_get_name (station));
  g_string_append (text, "<trkseg>\n");
  for (guint i = 0; i < length; i++)
    {
      open_point (g_string_append (text, "    "), "trkpt", track[i], NAN);
      g_string_append (text, "</trkpt>\n");
    }
  g_string_append (text, "  </trkseg></trk>\n");
}

GBytes *
tb_heard_export_gpx (GListModel *stations)
{
  GString *text;

  g_return_val_if_fail (G_IS_LIST_MODEL (stations), NULL);

  text = g_string_new ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                       "<gpx version=\"1.1\" creator=\"Twinband\" "
                       "xmlns=\"http://www.topografix.com/GPX/1/1\">\n");
  append_each (text, stations, append_waypoint);
  append_each (text, stations, append_track);
  return g_string_free_to_bytes (g_string_append (text, "</gpx>\n"));
}
