/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/packet/tb-heard-row.h"

#include "formats/print/tb-listing.h"
#include "packet/tb-symbols.h"

#include <glib/gi18n.h>
#include <math.h>

TbHeardRow
tb_heard_row_measure (TbHeardStation *station, const TbCoordinates *home)
{
  TbCoordinates position;

  if (home == NULL || !tb_heard_station_get_position (station, &position))
    return (TbHeardRow){ station, NAN, NAN };
  return (TbHeardRow){ station, tb_coordinates_get_distance (*home, position),
                       tb_coordinates_get_bearing (*home, position) };
}

/* NULL for a column of numbers. */
static const char *
get_text (TbHeardStation *station, TbHeardColumn column)
{
  const char *name;

  switch (column)
    {
    case TB_HEARD_NAME:
      return tb_heard_station_get_name (station);
    case TB_HEARD_SYMBOL:
      name = tb_symbol_get_name (tb_heard_station_get_symbol (station));
      return name != NULL ? name : tb_heard_station_get_symbol (station);
    case TB_HEARD_PATH:
      return tb_heard_station_get_path (station);
    case TB_HEARD_COMMENT:
      return tb_heard_station_get_comment (station);
    default:
      return NULL;
    }
}

static char *
format_age (gint64 time)
{
  int minutes = (int) ((g_get_real_time () - time) / G_TIME_SPAN_MINUTE);

  if (minutes < 1)
    return g_strdup ("< 1 min");
  return minutes < 120 ? g_strdup_printf ("%d min", minutes)
                       : g_strdup_printf ("%d h", minutes / 60);
}

char *
tb_heard_row_format (const TbHeardRow *self, TbHeardColumn column)
{
  g_return_val_if_fail (self != NULL, NULL);

  if (get_text (self->station, column) != NULL)
    return g_strdup (get_text (self->station, column));
  if (column == TB_HEARD_AGE)
    return format_age (tb_heard_station_get_time (self->station));
  if (isnan (self->distance))
    return g_strdup ("");
  if (column == TB_HEARD_BEARING)
    return g_strdup_printf ("%ld°", lround (self->bearing) % 360);
  return g_strdup_printf ("%.*f km", self->distance < 100, self->distance);
}

static void
add_text (GPtrArray *lines, const char *text)
{
  if (text != NULL && *text != '\0')
    g_ptr_array_add (lines, g_strdup (text));
}

static void
add_channel (GPtrArray *lines, TbChannel *channel)
{
  g_autofree char *frequency = tb_channel_describe_field (channel, TB_FIELD_FREQUENCY);
  g_autofree char *shift = tb_listing_dup_cell (TB_NOWHERE, channel, TB_LISTING_SHIFT);
  g_autofree char *tone = tb_listing_dup_cell (TB_NOWHERE, channel, TB_LISTING_TONE);

  g_ptr_array_add (lines, g_strchomp (g_strjoin ("  ", frequency, shift, tone, NULL)));
}

static void
add_report (GPtrArray *lines, const TbAprs *report)
{
  g_ptr_array_add (lines,
                   g_strdup_printf ("%.4f° %s  %.4f° %s", fabs (report->position.latitude),
                                    report->position.latitude < 0 ? "S" : "N",
                                    fabs (report->position.longitude),
                                    report->position.longitude < 0 ? C_ ("west", "W") : "E"));
  if (report->ambiguity > 0)
    add_text (lines, _ ("The station gives only a rough position"));
  if (!isnan (report->speed))
    g_ptr_array_add (lines, g_strdup_printf (_ ("Speed: %.0f km/h"), report->speed));
  if (!isnan (report->course))
    g_ptr_array_add (lines, g_strdup_printf (_ ("Course: %.0f°"), report->course));
  if (!isnan (report->altitude))
    g_ptr_array_add (lines, g_strdup_printf (_ ("Altitude: %.0f m"), report->altitude));
  if (report->mic_e_status != NULL)
    add_text (lines, _ (report->mic_e_status));
  if (report->gateway != NULL)
    g_ptr_array_add (lines, g_strdup_printf (_ ("Relayed by %s"), report->gateway));
}

static void
add_reception (GPtrArray *lines, TbHeardStation *station)
{
  g_autoptr (GDateTime) time =
      g_date_time_new_from_unix_local (tb_heard_station_get_time (station) / G_USEC_PER_SEC);
  g_autofree char *clock = g_date_time_format (time, "%T");
  guint count = tb_heard_station_get_n_packets (station);

  if (tb_heard_station_get_owner (station) != NULL)
    g_ptr_array_add (lines,
                     g_strdup_printf (_ ("Announced by %s"), tb_heard_station_get_owner (station)));
  if (*tb_heard_station_get_path (station) != '\0')
    g_ptr_array_add (lines, g_strdup_printf (_ ("Path: %s"), tb_heard_station_get_path (station)));
  g_ptr_array_add (
      lines, g_strdup_printf (ngettext ("%u packet, at %s", "%u packets, the last at %s", count),
                              count, clock));
}

char *
tb_heard_row_describe (const TbHeardRow *self)
{
  g_autoptr (GPtrArray) lines = g_ptr_array_new_null_terminated (0, g_free, TRUE);
  TbHeardStation *station;

  g_return_val_if_fail (self != NULL, NULL);

  station = self->station;
  if (tb_heard_station_get_channel (station) != NULL)
    add_channel (lines, tb_heard_station_get_channel (station));
  add_text (lines, get_text (station, TB_HEARD_SYMBOL));
  add_text (lines, tb_heard_station_get_comment (station));
  if (!g_str_equal (tb_heard_station_get_status (station), tb_heard_station_get_comment (station)))
    add_text (lines, tb_heard_station_get_status (station));
  if (tb_heard_station_get_weather (station) != NULL)
    g_ptr_array_add (lines, tb_weather_describe (tb_heard_station_get_weather (station)));
  if (!isnan (self->distance))
    g_ptr_array_add (lines, g_strdup_printf (_ ("%.1f km from home, bearing %ld°"), self->distance,
                                             lround (self->bearing) % 360));
  if (tb_heard_station_get_report (station) != NULL)
    add_report (lines, tb_heard_station_get_report (station));
  add_reception (lines, station);
  return g_strjoinv ("\n", (GStrv) lines->pdata);
}

/* g_str_match_string() is too slow for thousands of stations. */
static char *
lower (const char *text)
{
  return g_str_is_ascii (text) ? g_ascii_strdown (text, -1) : g_utf8_strdown (text, -1);
}

static gboolean
has_word (TbHeardStation *station, const char *word)
{
  for (TbHeardColumn column = 0; column < TB_N_HEARD_COLUMNS; column++)
    {
      const char *text = get_text (station, column);
      g_autofree char *lowered = text != NULL ? lower (text) : NULL;

      if (lowered != NULL && strstr (lowered, word) != NULL)
        return TRUE;
    }
  return FALSE;
}

static gboolean
has_words (TbHeardStation *station, GStrv words)
{
  for (char **word = words; *word != NULL; word++)
    if (!has_word (station, *word))
      return FALSE;
  return TRUE;
}

static void
clear_row (gpointer row)
{
  g_object_unref (((TbHeardRow *) row)->station);
}

GArray *
tb_heard_rows_list (GListModel *stations, const TbCoordinates *home, const char *search)
{
  g_autofree char *lowered = NULL;
  g_auto (GStrv) words = NULL;
  GArray *rows;

  g_return_val_if_fail (G_IS_LIST_MODEL (stations) && search != NULL, NULL);

  lowered = lower (search);
  words = g_strsplit (lowered, " ", -1);
  rows = g_array_new (FALSE, FALSE, sizeof (TbHeardRow));
  g_array_set_clear_func (rows, clear_row);
  for (guint i = 0; i < g_list_model_get_n_items (stations); i++)
    {
      g_autoptr (TbHeardStation) station = g_list_model_get_item (stations, i);
      TbHeardRow row;

      if (!has_words (station, words))
        continue;
      row = tb_heard_row_measure (g_object_ref (station), home);
      g_array_append_val (rows, row);
    }
  return rows;
}

/* What a row is sorted by is looked up once, and not for each comparison. */
typedef struct
{
  TbHeardRow row;
  const char *text;
  double number;
  gboolean is_empty;
} Key;

static Key
make_key (TbHeardRow row, TbHeardColumn column)
{
  Key key = { row, get_text (row.station, column),
              column == TB_HEARD_BEARING ? row.bearing : row.distance };

  if (column == TB_HEARD_AGE)
    key.number = (double) -tb_heard_station_get_time (row.station);
  key.is_empty = key.text != NULL ? *key.text == '\0' : isnan (key.number);
  return key;
}

static int
compare_keys (gconstpointer first, gconstpointer second, gpointer descending)
{
  const Key *a = first;
  const Key *b = second;
  int order;

  if (a->is_empty || b->is_empty)
    return a->is_empty - b->is_empty;
  order = a->text != NULL ? g_ascii_strcasecmp (a->text, b->text)
                          : (a->number > b->number) - (a->number < b->number);
  return *(gboolean *) descending ? -order : order;
}

void
tb_heard_rows_sort (GArray *rows, TbHeardColumn column, gboolean descending)
{
  g_autofree Key *keys = NULL;

  g_return_if_fail (rows != NULL);

  keys = g_new (Key, rows->len + 1);
  for (guint i = 0; i < rows->len; i++)
    keys[i] = make_key (g_array_index (rows, TbHeardRow, i), column);
  g_qsort_with_data (keys, (int) rows->len, sizeof (Key), compare_keys, &descending);
  for (guint i = 0; i < rows->len; i++)
    g_array_index (rows, TbHeardRow, i) = keys[i].row;
}
