/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Importing along a route or from a chosen slot, and how the rows on offer are shown. */

#include "tb-driver.h"

#include "ui/common/tb-prefs.h"

#define assert_slot(name, expected) tb_assert_channel (tb_desk_get_codeplug (desk), name, expected)

/* On the equator, a degree is 111.2 km. */
#define LIST                                                                                       \
  "Call,Output,Shift,Tone,Lat,Lon\nLast,145.600,-0.6,123.0,0.1,3\nOff,145.625,-0.6,,2,2\n"         \
  "UHF,430.100,+1.6,,0,2\nFirst,145.650,-0.6,,-0.2,1\n"

static char *
write_file (const char *name, const char *text)
{
  char *path = g_build_filename (g_get_home_dir (), name, NULL);

  g_assert_true (g_file_set_contents (path, text, -1, NULL));
  return path;
}

static void
open_list (TbDesk *desk, const char *radio, const char *text, gboolean merge)
{
  g_autofree char *path = write_file ("list.csv", text);
  g_autoptr (GFile) file = g_file_new_for_path (path);

  g_settings_set_string (tb_get_settings (), "list-radio", radio);
  tb_window_open (desk->window, file, merge);
}

static void
type_in_entry (guint nth, const char *text)
{
  tb_click_widget (tb_find_type (GTK_TYPE_ENTRY, nth));
  tb_keys ("ctrl+a");
  tb_type (text);
}

static void
start_at (const char *number)
{
  tb_click ("Start at slot");
  tb_keys ("Tab");
  tb_type (number);
  tb_keys ("Tab");
}

/* How many pixels of the plot are of the route's dark line. */
static guint
count_dark_pixels (void)
{
  GtkWidget *plot = tb_find_type (GTK_TYPE_DRAWING_AREA, 0);
  int width = gtk_widget_get_width (plot);
  int height = gtk_widget_get_height (plot);
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_A8, width, height);
  cairo_t *cr = cairo_create (surface);
  GtkSnapshot *snapshot = gtk_snapshot_new ();
  g_autoptr (GskRenderNode) node = NULL;
  const guchar *middle;
  guint count = 0;

  GTK_WIDGET_GET_CLASS (plot)->snapshot (plot, snapshot);
  node = gtk_snapshot_free_to_node (snapshot);
  gsk_render_node_draw (node, cr);
  cairo_surface_flush (surface);
  middle = cairo_image_surface_get_data (surface)
           + (gsize) height / 2 * cairo_image_surface_get_stride (surface);
  for (int x = 0; x < width; x++)
    count += middle[x] > 180;
  cairo_destroy (cr);
  cairo_surface_destroy (surface);
  return count;
}

TB_DESK_TEST (test_places)
{
  open_list (desk, "tm-v7", LIST, FALSE);
  tb_see ("4 of 4");
  tb_await (gtk_widget_get_height (tb_find_type (GTK_TYPE_DRAWING_AREA, 0)) > 0);
  g_assert_cmpuint (count_dark_pixels (), ==, 0);
  type_in_entry (1, "0,0");
  tb_see ("Give two places or more");
  tb_type (" > 0,4");
  tb_see ("A route of 445 km");
  tb_see ("=334 km");
  g_assert_cmpuint (count_dark_pixels (), >, 100);
  tb_click ("=Within (km)");
  tb_see ("3 of 4");
  start_at ("21");
  tb_see ("VHF: 68 slots left · UHF: 69 slots left");
  tb_click ("=Import");
  tb_see ("Made a split");
  tb_keys ("Escape");
  tb_see ("2 of 90 (if the ratio is 90:90)");
  assert_slot ("VHF 001", NULL);
  assert_slot ("VHF 021", "name=First");
  assert_slot ("VHF 022", "name=Last");
  assert_slot ("VHF 023", NULL);
  assert_slot ("UHF 021", "name=UHF");
}

TB_DESK_TEST (test_track)
{
  g_autofree char *wrong = write_file ("wrong.gpx", "<gpx/>");
  g_autofree char *track = write_file (
      "back.gpx",
      "<gpx><trk><trkseg><trkpt lat='0' lon='4'/><trkpt lat='0' lon='0'/></trkseg></trk></gpx>");

  open_list (desk, "tm-d700", LIST, FALSE);
  tb_click ("Open a GPX Track");
  tb_choose_path (wrong);
  tb_see ("This is not a GPX file with a track");
  tb_click ("Open a GPX Track");
  tb_choose_path (track);
  tb_see ("A route of 445 km");
  tb_click ("=Within (km)");
  tb_click ("=Import");
  tb_see ("3 of 200");
  assert_slot ("Memory 001", "name=Last");
  assert_slot ("Memory 002", "name=UHF");
  assert_slot ("Memory 003", "name=First");
}

TB_DESK_TEST (test_ticked_later_keeps_its_place)
{
  open_list (desk, "tm-d700", LIST, FALSE);
  type_in_entry (1, "0,0 0,4");
  tb_click ("=Within (km)");
  tb_click ("=All");
  tb_click ("=Import");
  tb_see ("4 of 200");
  assert_slot ("Memory 001", "name=First");
  assert_slot ("Memory 004", "name=Last");
}

TB_DESK_TEST (test_first_slot_among_others)
{
  tb_desk_load (desk, "tm-d700", "[Memory 199];frequency=145.500;name=Mine");
  open_list (desk, "tm-d700", LIST, TRUE);
  start_at ("198");
  tb_see ("2 too many");
  tb_click ("=As Many as Fit");
  tb_see ("2 of 4");
  tb_click ("=Import");
  tb_see ("3 of 200");
  assert_slot ("Memory 198", "name=Last");
  assert_slot ("Memory 199", "name=Mine");
  assert_slot ("Memory 200", "name=Off");
}

TB_DESK_TEST (test_footer_agrees)
{
  tb_desk_load (desk, "tm-v7", "[VHF 001];frequency=145.500");
  tb_see ("1 of 90 (if the ratio is 90:90)");
  open_list (desk, "tm-v7", LIST, TRUE);
  tb_see ("VHF: 86 slots left · UHF: 89 slots left (if the ratio is 90:90)");
  tb_keys ("Escape");
}

static gboolean
is_at_top (GtkWidget *table, const char *name)
{
  GtkAdjustment *scroll = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (table));

  return tb_is_shown (name) && gtk_adjustment_get_value (scroll) == 0;
}

TB_DESK_TEST (test_sorting_shows_the_first_row)
{
  g_autoptr (GString) text = g_string_new ("Call,Output,Shift,Lat,Lon\n");
  GtkWidget *table;

  for (int i = 400; i > 0; i--)
    g_string_append_printf (text, "R%03d,145.600,-0.6,0,%d.%02d\n", i, i / 100, i % 100);
  open_list (desk, "tm-d700", text->str, FALSE);
  tb_see ("=R400");
  table = tb_find_type (GTK_TYPE_COLUMN_VIEW, 0);
  tb_await (
      g_list_model_get_n_items (G_LIST_MODEL (gtk_column_view_get_model (GTK_COLUMN_VIEW (table))))
      == 400);
  type_in_entry (0, "0,0");
  tb_await (is_at_top (table, "=R001"));
  tb_click ("=Distance");
  tb_await (is_at_top (table, "=R400"));
  tb_keys ("Escape");
}

static void
check_french_tone (TbDesk *desk)
{
  g_autoptr (PangoLayout) layout = NULL;
  GtkWidget *cell;
  int width;

  open_list (desk, "tm-d700", LIST, FALSE);
  cell = tb_see ("Tonalité 123");
  layout = gtk_widget_create_pango_layout (cell, gtk_inscription_get_text (GTK_INSCRIPTION (cell)));
  pango_layout_get_pixel_size (layout, &width, NULL);
  tb_await (gtk_widget_get_width (cell) >= width);
  tb_keys ("Escape");
}

static guint
count_rows_on_offer (void)
{
  GtkColumnView *table = GTK_COLUMN_VIEW (tb_find_type (GTK_TYPE_COLUMN_VIEW, 0));

  return g_list_model_get_n_items (G_LIST_MODEL (gtk_column_view_get_model (table)));
}

/* A search shows a screenful first. */
TB_DESK_TEST (test_search_shows_every_match)
{
  g_autoptr (GString) list = g_string_new ("Name,Frequency\n");

  for (int i = 0; i < 600; i++)
    g_string_append_printf (list, "%s %d,145.500\n", i % 2 ? "Odd" : "Even", i);
  open_list (desk, "tm-d700", list->str, FALSE);
  tb_click_widget (tb_find_type (GTK_TYPE_SEARCH_ENTRY, 0));
  tb_await (count_rows_on_offer () == 600);
  tb_type ("odd");
  tb_await (count_rows_on_offer () == 300);
}

TB_DESK_TEST (test_french_tone_is_whole)
{
  if (g_test_subprocess ())
    {
      check_french_tone (desk);
      return;
    }
  g_setenv ("LANGUAGE", "fr", TRUE);
  g_test_trap_subprocess (NULL, 0, G_TEST_SUBPROCESS_INHERIT_STDERR);
  g_setenv ("LANGUAGE", "", TRUE);
  g_test_trap_assert_passed ();
}

int
main (int argc, char **argv)
{
  tb_driver_init (&argc, &argv);
  tb_desk_add ("/route/places", test_places);
  tb_desk_add ("/route/track", test_track);
  tb_desk_add ("/route/ticked-later-keeps-its-place", test_ticked_later_keeps_its_place);
  tb_desk_add ("/route/first-slot-among-others", test_first_slot_among_others);
  tb_desk_add ("/route/footer-agrees", test_footer_agrees);
  tb_desk_add ("/route/sorting-shows-the-first-row", test_sorting_shows_the_first_row);
  tb_desk_add ("/route/search-shows-every-match", test_search_shows_every_match);
  tb_desk_add ("/route/french-tone-is-whole", test_french_tone_is_whole);
  return g_test_run ();
}
