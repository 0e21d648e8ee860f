/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Positions, choosing among a directory's rows, names that would be cut alike, and long reports. */

#include <math.h>

#include "formats/tb-import.h"
#include "model/check/tb-convert.h"
#include "model/check/tb-report-groups.h"
#include "support/tb-test.h"

static void
test_positions (void)
{
  static const struct
  {
    const char *text;
    TbCoordinates location;
  } cases[] = {
    { "JN18", { 48.5, 3 } },
    { "fn31pr", { 41 + 17.5 / 24, -74 + 15.5 / 12 } },
    { "48.85,2.35", { 48.85, 2.35 } },
    { "48,85; -2,35", { 48.85, -2.35 } },
    { "53°03'N 8°48'E", { 53.05, 8.8 } },
    { "W 80° 09' 36\"  S 32° 34' 48\"", { -32.58, -80.16 } },
  };
  TbCoordinates location;

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_test_message ("%s", cases[i].text);
      g_assert_true (tb_coordinates_parse (cases[i].text, &location));
      g_assert_cmpfloat_with_epsilon (location.latitude, cases[i].location.latitude, 1e-6);
      g_assert_cmpfloat_with_epsilon (location.longitude, cases[i].location.longitude, 1e-6);
    }
  g_assert_false (tb_coordinates_parse ("ZZ99", &location));
  g_assert_false (tb_coordinates_parse ("91,2", &location));

  /* A degree of a great circle is 6371 π / 180 km. */
  g_assert_cmpfloat_with_epsilon (
      tb_coordinates_get_distance ((TbCoordinates){ 0, 179.5 }, (TbCoordinates){ 0, -179.5 }),
      111.195, 0.001);
  g_assert_cmpfloat_with_epsilon (
      tb_coordinates_get_bearing ((TbCoordinates){ 0, 1 }, (TbCoordinates){ 0, 0 }), 270, 1e-9);
}

#define KM_PER_DEGREE (6371 * G_PI / 180)

static void
test_routes (void)
{
  static const struct
  {
    const char *route;
    TbCoordinates place;
    double distance; /* in degrees of a great circle */
    double along;
  } cases[] = {
    { "0,0 0,90", { 1, 45 }, 1, 45 },
    { "0, 179 > 0, -179", { -1, 180 }, 1, 1 },
    { "0,179 0,-179", { 0, 0.5 }, 178.5, 0 },
    { "60,0 60,180", { 89, 90 }, 1, 30 },
    { "0,0 0,180", { 90, 0 }, 0, 90 },
    { "0,0 0,0 0,2", { 0, 5 }, 3, 2 },
    { "0,0 0,4 0,0", { 1, 1 }, 1, 1 },
    /* The way back is 111 m nearer, and then 111 km. */
    { "0,0 0,4 0.001,4 0.001,0", { 0.1, 1 }, 0.099, 1 },
    { "0,0 2,0 2,90 0,90 0,0", { 0, 1 }, 0, 2 + 89.9302 + 2 + 89 },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (TbRoute) route = tb_route_parse (cases[i].route);
      double along;
      double distance = tb_route_measure (route, cases[i].place, &along);

      g_test_message ("%s", cases[i].route);
      g_assert_cmpfloat_with_epsilon (distance / KM_PER_DEGREE, cases[i].distance, 1e-4);
      g_assert_cmpfloat_with_epsilon (along / KM_PER_DEGREE, cases[i].along, 1e-3);
    }
  g_assert_null (tb_route_parse ("JN18 >"));
  g_assert_null (tb_route_parse ("JN18 > Lyon > JN23"));
}

/* By spherical trigonometry, where the route uses vectors. */
static TbCoordinates
walk (TbCoordinates from, double bearing, double km)
{
  double arc = km / 6371;
  double course = bearing * G_PI / 180;
  double start = from.latitude * G_PI / 180;
  double end = asin (sin (start) * cos (arc) + cos (start) * sin (arc) * cos (course));
  double east = atan2 (sin (course) * sin (arc) * cos (start), cos (arc) - sin (start) * sin (end));

  return (TbCoordinates){ end * 180 / G_PI, remainder (from.longitude + east * 180 / G_PI, 360) };
}

/* Walks every leg in steps of at most @step, and measures from each of them that is between @from
 * and
 * @to km along. */
static double
measure_by_walking (const GArray *points, TbCoordinates place, double step, double from, double to)
{
  double least = INFINITY;
  double along = 0;

  for (guint i = 0; i < points->len; i++)
    {
      const TbRoutePoint *point = &g_array_index (points, TbRoutePoint, i);
      TbCoordinates start = point->after_gap || i == 0 ? point->location : point[-1].location;
      double length = tb_coordinates_get_distance (start, point->location);
      double bearing = tb_coordinates_get_bearing (start, point->location);
      int steps = 1 + (int) (length / step);

      for (int j = 0; j <= steps; j++)
        if (along + length * j / steps >= from && along + length * j / steps <= to)
          least =
              fmin (least,
                    tb_coordinates_get_distance (walk (start, bearing, length * j / steps), place));
      along += length;
    }
  return least;
}

static void
test_any_route (void)
{
  guint first;
  guint last;

  tb_test_get_seeds (60, &first, &last);
  for (guint seed = first; seed <= last; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (TbRoutePoint));
      g_autoptr (TbRoute) route = NULL;
      double longest = pow (10, g_rand_double_range (random, 0, 4.25));
      double step = longest / 200;
      TbRoutePoint point = { { g_rand_double_range (random, -89, 89), seed % 2 ? 180 : 7 } };

      g_test_message ("seed %u", seed);
      for (int left = g_rand_int_range (random, 1, 40); left > 0; left--)
        {
          g_array_append_val (points, point);
          point.location = walk (point.location, g_rand_double_range (random, 0, 360),
                                 g_rand_double_range (random, 0, longest));
          point.after_gap = g_rand_int_range (random, 0, 8) == 0;
        }
      route = tb_route_new (points);
      for (guint i = 0; i < points->len; i += 2)
        {
          TbCoordinates place =
              walk (g_array_index (points, TbRoutePoint, i).location,
                    g_rand_double_range (random, 0, 360), g_rand_double_range (random, 0, longest));
          double least = measure_by_walking (points, place, step, 0, INFINITY);
          double along;
          double distance = tb_route_measure (route, place, &along);

          g_assert_cmpfloat (distance, <=, least + 1e-4);
          g_assert_cmpfloat (distance, >=, least - step / 2);
          /* An earlier pass may be 200 m farther. */
          g_assert_cmpfloat (measure_by_walking (points, place, step, along - step, along + step),
                             <=, least + step + 0.3);
        }
    }
}

#define DIRECTORY                                                                                  \
  "Call,Output,Shift,Lat,Lon,Status\nFar,145.600,-0.6,3,0,QRV\nSix,51.810,-0.6,0.1,0,QRV\n"        \
  "Lost,145.625,-0.6,,,QRT\nUHF,430.100,+1.6,0.5,0,QRV\nNear,145.650,-0.6,1,0,QRV\n"

static TbImport *
open_directory (void)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (DIRECTORY, strlen (DIRECTORY));
  TbImport *import = tb_import_new (bytes, NULL, NULL);

  g_assert_true (tb_import_read (import, NULL));
  return import;
}

static void
assert_takes (TbImportChoice choice, const char *expected)
{
  g_autoptr (TbImport) import = open_directory ();
  g_autoptr (TbCodeplug) codeplug = tb_import_make_codeplug (import, &choice, NULL, NULL);
  g_autoptr (GString) names = g_string_new (NULL);

  for (TbPlace at = TB_NOWHERE; tb_codeplug_next (codeplug, &at);)
    g_string_append_printf (
        names, "%u%s ", at.slot + 1,
        tb_channel_get_text (tb_codeplug_get_channel (codeplug, at), TB_FIELD_NAME));
  g_assert_cmpstr (names->str, ==, expected);
}

static void
test_nearest (void)
{
  const TbCoordinates home = { 0, 0 };

  assert_takes ((TbImportChoice){ &tb_radio_model_tm_d700 }, "1Far 2Lost 3UHF 4Near 5Six ");
  assert_takes ((TbImportChoice){ &tb_radio_model_tm_d700, &home }, "1UHF 2Near 3Far 4Lost 5Six ");
  assert_takes ((TbImportChoice){ &tb_radio_model_tm_d700, &home, .count = 2 }, "1UHF 2Near ");
  assert_takes ((TbImportChoice){ NULL, &home, .within_km = 111 }, "1UHF ");
  assert_takes ((TbImportChoice){ &tb_radio_model_tm_v7, &home, .count = 9 }, "1Near 2Far 1UHF ");
}

static void
test_as_many_as_fit (void)
{
  g_autoptr (TbImport) import = open_directory ();
  g_autoptr (TbCodeplug) room = tb_codeplug_new (&tb_radio_model_tm_v7);
  GPtrArray *entries = import->directory->entries;
  g_autoptr (GPtrArray) chosen = NULL;

  for (guint slot = 1; slot < 90; slot++)
    tb_codeplug_set_channel (room, TB_SLOT (tb_radio_model_tm_v7.banks, slot),
                             TB_ENTRY (entries->pdata[0])->channel);
  tb_entries_measure (entries, &(TbCoordinates){ 0, 0 });
  tb_entries_try (entries, room);
  tb_entries_choose (entries, (TbLimits){ .room = room });
  chosen = tb_entries_list_chosen (entries);
  g_assert_cmpuint (chosen->len, ==, 2);
  g_assert_true (TB_ENTRY (entries->pdata[4])->chosen);
  g_assert_cmpint (TB_ENTRY (entries->pdata[2])->status, ==, TB_AIR_OFF);
  g_assert_cmpint (tb_entries_count_slots_left (entries, room, &tb_radio_model_tm_v7.banks[0], 0),
                   ==, 0);
  g_assert_cmpint (tb_entries_count_slots_left (entries, room, &tb_radio_model_tm_v7.banks[1], 0),
                   ==, 89);
}

static void
test_names_differ (void)
{
  g_autoptr (TbCodeplug) list = tb_test_import (
      "Name,Frequency\nOverbrook 146.7,145.5\nOverbrook 443.1,145.5\nTwin peaks,145.5\nTwin "
      "peaks,145.5\nHilltop,145.5\nHilltop2,145.5\nCôté sud,145.5\nCote sud,145.5\n",
      NULL, NULL);
  g_autoptr (TbCodeplug) radio = tb_convert (list, &tb_radio_model_tm_v7, TB_FIT_ALL, NULL);

  tb_assert_channel (radio, "VHF 001", "name=Ov146.7;comment=Overbrook 146.7");
  tb_assert_channel (radio, "VHF 002", "name=Ov443.1");
  tb_assert_channel (radio, "VHF 003", "name=Twin pe");
  tb_assert_channel (radio, "VHF 004", "name=Twin pe");
  tb_assert_channel (radio, "VHF 005", "name=Hilltop");
  tb_assert_channel (radio, "VHF 006", "name=Hillto2");
  tb_assert_channel (radio, "VHF 007", "name=Cote s1");
  tb_assert_channel (radio, "VHF 008", "name=Cote s2");
}

static void
test_long_report (void)
{
  g_autoptr (GString) text = g_string_new ("Call,Output,Offset,Mode\n");
  g_autoptr (TbReport) report = tb_report_new ();
  g_autoptr (TbCodeplug) codeplug = NULL;
  g_autofree char *summary = NULL;
  g_auto (GStrv) lines = NULL;
  gboolean shortened;

  for (int i = 0; i < 300; i++)
    g_string_append_printf (text, "D%d,438.%03d,7.6,DMR\nA%d,145.600,0.6,FM\n", i, i, i);
  codeplug = tb_test_import (text->str, report, NULL);
  summary = tb_report_summarize (report, 25, &shortened);
  lines = g_strsplit (g_strchomp (summary), "\n", -1);
  g_assert_true (shortened);
  g_assert_cmpuint (g_strv_length (lines), ==, 2);
  g_assert_true (g_str_has_prefix (lines[0], "Doubt: "));
  g_assert_true (g_str_has_suffix (lines[1], "The row is left out (300 like this)"));
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  g_test_add_func ("/choice/positions", test_positions);
  g_test_add_func ("/choice/routes", test_routes);
  g_test_add_func ("/choice/any-route", test_any_route);
  g_test_add_func ("/choice/nearest", test_nearest);
  g_test_add_func ("/choice/as-many-as-fit", test_as_many_as_fit);
  g_test_add_func ("/choice/names-differ", test_names_differ);
  g_test_add_func ("/choice/long-report", test_long_report);
  return g_test_run ();
}
