/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/tb-frame-json.h"

#include <math.h>

/* Text from the air has lost its control characters already. */
static void
append_string (GString *json, const char *text)
{
  g_string_append_c (json, '"');
  for (; *text != '\0'; text++)
    {
      if (*text == '"' || *text == '\\')
        g_string_append_c (json, '\\');
      g_string_append_c (json, *text);
    }
  g_string_append_c (json, '"');
}

static GString *
add_key (GString *json, const char *key)
{
  g_string_append_printf (json, "%s\"%s\":", json->str[json->len - 1] == '{' ? "" : ",", key);
  return json;
}

static void
add_text (GString *json, const char *key, const char *text)
{
  if (text != NULL && *text != '\0')
    append_string (add_key (json, key), text);
}

static void
add_number (GString *json, const char *key, const char *format, double value)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];

  if (isfinite (value))
    g_string_append (add_key (json, key), g_ascii_formatd (digits, sizeof digits, format, value));
}

static void
add_addresses (GString *json, const TbFrame *frame, const char *path)
{
  g_auto (GStrv) digipeaters = g_strsplit (path, ",", -1);

  append_string (add_key (json, "source"), frame->source.call);
  append_string (add_key (json, "destination"), frame->destination.call);
  g_string_append_c (add_key (json, "path"), '[');
  for (guint i = 0; digipeaters[i] != NULL; i++)
    append_string (g_string_append (json, i > 0 ? "," : ""), digipeaters[i]);
  g_string_append_c (json, ']');
}

static void
add_position (GString *json, const TbAprs *aprs)
{
  if (aprs->has_position)
    {
      add_number (json, "latitude", "%.6f", aprs->position.latitude);
      add_number (json, "longitude", "%.6f", aprs->position.longitude);
    }
  if (aprs->ambiguity > 0)
    add_number (json, "ambiguity", "%.0f", aprs->ambiguity);
  add_text (json, "symbol", aprs->symbol);
  add_number (json, "course", "%.0f", aprs->course);
  add_number (json, "speed", "%.1f", aprs->speed);
  add_number (json, "altitude", "%.1f", aprs->altitude);
  add_text (json, "mic_e_status", aprs->mic_e_status);
}

static void
add_weather (GString *json, const TbWeather *weather)
{
  g_string_append_c (add_key (json, "weather"), '{');
  add_number (json, "wind_direction", "%.0f", weather->wind_direction);
  add_number (json, "wind_speed", "%.1f", weather->wind_speed);
  add_number (json, "wind_gust", "%.1f", weather->wind_gust);
  add_number (json, "temperature", "%.1f", weather->temperature);
  add_number (json, "rain_hour", "%.1f", weather->rain_hour);
  add_number (json, "rain_day", "%.1f", weather->rain_day);
  add_number (json, "rain_today", "%.1f", weather->rain_today);
  add_number (json, "humidity", "%.0f", weather->humidity);
  add_number (json, "pressure", "%.1f", weather->pressure);
  add_number (json, "luminosity", "%.0f", weather->luminosity);
  g_string_append_c (json, '}');
}

static void
add_channel (GString *json, TbChannel *channel)
{
  gint64 frequency = tb_channel_get (channel, TB_FIELD_FREQUENCY);
  gint64 offset = tb_channel_get_transmit (channel) - frequency;

  add_number (json, "frequency", "%.0f", (double) frequency);
  if (offset != 0)
    add_number (json, "offset", "%.0f", (double) offset);
  if (tb_channel_uses (channel, TB_FIELD_TONE))
    add_number (json, "tone", "%.1f", (double) tb_channel_get (channel, TB_FIELD_TONE) / 10);
  if (tb_channel_uses (channel, TB_FIELD_CTCSS))
    add_number (json, "ctcss", "%.1f", (double) tb_channel_get (channel, TB_FIELD_CTCSS) / 10);
  if (tb_channel_uses (channel, TB_FIELD_DCS))
    add_number (json, "dcs", "%.0f", (double) tb_channel_get (channel, TB_FIELD_DCS));
}

char *
tb_frame_format_json (const TbFrame *frame, gint64 time)
{
  g_autoptr (GDateTime) utc = g_date_time_new_from_unix_utc (time / G_USEC_PER_SEC);
  g_autofree char *when = g_date_time_format_iso8601 (utc);
  g_autoptr (TbAprs) aprs = NULL;
  g_autofree char *raw = NULL;
  GString *json;

  g_return_val_if_fail (frame != NULL, NULL);

  aprs = tb_aprs_decode (frame);
  raw = tb_frame_format (frame);
  json = g_string_new ("{");
  add_text (json, "time", when);
  add_addresses (json, frame, aprs->path);
  add_text (json, "type", tb_aprs_type_get_key (aprs->type));
  add_text (json, "origin", aprs->gateway != NULL ? aprs->source : NULL);
  add_text (json, "name", aprs->name);
  if (aprs->is_killed)
    g_string_append (add_key (json, "killed"), "true");
  add_position (json, aprs);
  if (aprs->weather != NULL)
    add_weather (json, aprs->weather);
  if (aprs->channel != NULL)
    add_channel (json, aprs->channel);
  add_text (json, "addressee", aprs->addressee);
  add_text (json, "id", aprs->message_id);
  add_text (json, "reply_ack", aprs->reply_ack);
  add_text (json, "text", aprs->comment);
  add_text (json, "raw", raw);
  return g_string_free (g_string_append_c (json, '}'), FALSE);
}
