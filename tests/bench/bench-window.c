/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Times the window: prints a name and a figure a line.
 *
 * Usage: bench-window empty | open|bulk|list|route FILE | read PORT | knob MODEL | stations COUNT
 *
 * The route is track.gpx, in the current folder. */

#include "support/tb-test.h"

#include "emulator/tb-demo.h"
#include "ui/common/tb-prefs.h"
#include "ui/import/tb-import-dialog.h"
#include "ui/import/tb-nearby-pane.h"
#include "ui/packet/tb-stations-page.h"
#include "ui/window/tb-application.h"
#include "ui/window/tb-window.h"

static gint64 started;
static clock_t cpu_started;

static void
print_time (const char *name)
{
  g_print ("%s %f\n", name, (double) (g_get_monotonic_time () - started) / G_USEC_PER_SEC);
}

static void
raise_flag (gboolean *flag)
{
  *flag = TRUE;
}

static void
wait_for_frame (gpointer window)
{
  GdkFrameClock *clock = gtk_widget_get_frame_clock (window);
  gboolean painted = FALSE;
  gulong handler;

  tb_test_wait_until (gdk_surface_get_mapped (gtk_native_get_surface (window)));
  handler = g_signal_connect_swapped (clock, "after-paint", G_CALLBACK (raise_flag), &painted);
  gdk_frame_clock_request_phase (clock, GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
  tb_test_wait_until (painted);
  g_signal_handler_disconnect (clock, handler);
}

static void
report_first_frame (gpointer window)
{
  wait_for_frame (window);
  print_time ("frame");
  tb_test_run_for (1500);
  g_print ("megabytes %f\n", tb_test_measure_peak_megabytes ());
}

static void
time_operations (GtkWindow *window)
{
  static const char *const actions[] = {
    "grid.sort-descending", "grid.sort",   "grid.copy",      "grid.cut",        "grid.delete",
    "grid.close-up",        "grid.insert", "grid.move-down", "grid.remove-gaps"
  };

  for (gsize i = 0; i < G_N_ELEMENTS (actions); i++)
    {
      gtk_widget_activate_action (gtk_window_get_focus (window), "grid.select-all", NULL);
      tb_test_run_for (700);
      started = g_get_monotonic_time ();
      g_assert_true (gtk_widget_activate_action (gtk_window_get_focus (window), actions[i], NULL));
      print_time (actions[i]);
      tb_test_run_for (700);

      started = g_get_monotonic_time ();
      gtk_widget_activate_action (GTK_WIDGET (window), "win.undo", NULL);
      print_time ("undo");
    }
}

/* The first widget under @parent that its template calls @id. */
static gpointer
find_widget (GtkWidget *parent, const char *id)
{
  if (g_strcmp0 (gtk_buildable_get_buildable_id (GTK_BUILDABLE (parent)), id) == 0)
    return parent;
  for (GtkWidget *child = gtk_widget_get_first_child (parent); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    {
      GtkWidget *found = find_widget (child, id);

      if (found != NULL)
        return found;
    }
  return NULL;
}

static void
start_step (void)
{
  tb_test_run_for (700);
  started = g_get_monotonic_time ();
  cpu_started = clock ();
}

static void
end_step (GtkWidget *dialog, const char *name)
{
  wait_for_frame (dialog);
  print_time (name);
}

static void
end_route_step (GtkWidget *dialog, const char *name)
{
  end_step (dialog, name);
  g_print ("%s-cpu %f\n", name, (double) (clock () - cpu_started) / CLOCKS_PER_SEC);
}

static void
time_route (GtkWidget *dialog)
{
  start_step ();
  tb_nearby_pane_load_track (find_widget (dialog, "nearby"), "track.gpx");
  end_route_step (dialog, "track");

  start_step ();
  g_signal_emit_by_name (find_widget (dialog, "nearby"), "limited", &(TbLimits){ .within_km = 15 });
  end_route_step (dialog, "within");

  start_step ();
  gtk_spin_button_set_value (find_widget (dialog, "distance"), 200);
  end_route_step (dialog, "width");
}

static void
time_directory (TbWindow *window, GFile *file, gboolean along_route)
{
  g_autoptr (GBytes) bytes = g_file_load_bytes (file, NULL, NULL, NULL);
  TbImport *import;
  GtkWidget *dialog;
  gpointer search;

  g_settings_set_string (tb_get_settings (), "list-radio", "tm-d700");
  start_step ();
  import = tb_import_new (bytes, NULL, NULL);
  print_time ("load");
  start_step ();
  dialog = GTK_WIDGET (tb_import_dialog_present (
      GTK_WINDOW (window), tb_window_get_document (window), import, "List", FALSE));
  end_step (dialog, "show");
  if (along_route)
    {
      time_route (dialog);
      return;
    }

  start_step ();
  gtk_editable_set_text (find_widget (dialog, "home_entry"), "JN18DU");
  end_step (dialog, "sort");

  start_step ();
  gtk_drop_down_set_selected (find_widget (dialog, "band"), 1);
  end_step (dialog, "filter");

  search = find_widget (dialog, "search");
  start_step ();
  gtk_editable_set_text (search, "town 7");
  g_signal_emit_by_name (search, "search-changed");
  end_step (dialog, "search");
}

static void
time_first_rows (TbWindow *window, const char *port)
{
  TbDocument *document = tb_window_get_document (window);

  wait_for_frame (window);
  tb_station_open_async (tb_window_get_station (window), &(TbConnectOptions){ port },
                         tb_test_on_ready, NULL);
  g_object_unref (tb_test_wait ());
  started = g_get_monotonic_time ();
  gtk_widget_activate_action (GTK_WIDGET (window), "win.read", NULL);
  tb_test_wait_until (tb_codeplug_count_memories (tb_document_get_codeplug (document)) > 0);
  wait_for_frame (window);
  print_time ("rows");
}

static void
time_knob (TbWindow *window, const char *model)
{
  TbRig *rig = tb_rig_new (tb_demo_new (tb_radio_model_find (model), 0));
  TbPanel *panel = tb_station_get_panel (tb_window_get_station (window));
  const TbSideState *side = &tb_panel_get_state (panel)->sides[0];

  gtk_widget_activate_action (GTK_WIDGET (window), "win.new", "s", model);
  gtk_widget_activate_action (GTK_WIDGET (window), "win.turn-page", "i", -1);
  tb_emulator_operate (rig->emulator, "VMC 0,0");
  tb_station_open_async (tb_window_get_station (window), &(TbConnectOptions){ rig->port }, NULL,
                         NULL);
  tb_test_run_for (1500);
  tb_cable_set_speed (rig->cable, 9600);
  for (int turn = 0; turn < 9; turn++)
    {
      gint64 before = tb_channel_get (side->tuning, TB_FIELD_FREQUENCY);

      started = g_get_monotonic_time ();
      tb_emulator_operate (rig->emulator, "UP");
      tb_test_wait_until (tb_channel_get (side->tuning, TB_FIELD_FREQUENCY) != before);
      wait_for_frame (window);
      print_time ("knob");
      tb_test_run_for (200);
    }
}

static gpointer
find_type (GtkWidget *parent, GType type)
{
  GtkWidget *found = G_TYPE_CHECK_INSTANCE_TYPE (parent, type) ? parent : NULL;

  for (GtkWidget *child = gtk_widget_get_first_child (parent); child != NULL && found == NULL;
       child = gtk_widget_get_next_sibling (child))
    found = find_type (child, type);
  return found;
}

static double
get_cpu_time (void)
{
  return (double) clock () / CLOCKS_PER_SEC;
}

/* Prints the longest that the window did not answer, in processor time, over the next second.
 * What the caller has done since @since counts as a step too. */
static void
report_stall (const char *name, double since)
{
  gint64 end = g_get_monotonic_time () + G_USEC_PER_SEC;
  double longest = get_cpu_time () - since;

  while (g_get_monotonic_time () < end)
    {
      since = get_cpu_time ();
      if (!g_main_context_iteration (NULL, FALSE))
        g_usleep (1000);
      longest = MAX (longest, get_cpu_time () - since);
    }
  g_print ("%s %f\n", name, longest);
}

/* Each station drives north from a place of its own, a step with each @round. */
static void
hear_station (TbAprsStation *aprs, guint number, guint round)
{
  guint north = number * 7919 % 5000 + round % 100 * 10;
  guint east = number * 104729 % 5999;
  g_autofree char *line = g_strdup_printf (
      "Q%05u>APRS,WIDE%u-1:!45%02u.%02uN/006%02u.%02uE%cStation %u of the town, round %u", number,
      1 + number % 2, north / 100, north % 100, east / 100, east % 100, ">-#_kb"[number % 6],
      number, round);
  g_autoptr (TbFrame) frame = tb_frame_new_from_line (line, NULL);
  g_autoptr (GBytes) bytes = tb_frame_encode (frame);

  tb_aprs_station_hear (aprs, bytes, g_get_real_time () + round * G_TIME_SPAN_MINUTE * 10);
}

static void
report_memory (const char *name)
{
  g_autofree char *status = NULL;

  g_assert_true (g_file_get_contents ("/proc/self/status", &status, NULL, NULL));
  g_print ("%s %f\n", name,
           g_ascii_strtod (strstr (status, "VmRSS:") + strlen ("VmRSS:"), NULL) / 1024);
}

/* Every station is heard every ten minutes, and each time ten go and ten new ones come. */
static void
live_a_day (TbAprsStation *aprs, guint count)
{
  for (guint round = 1; round <= 24 * 6; round++)
    {
      for (guint i = 0; i < count; i++)
        hear_station (aprs, 10 * round + i, round);
      tb_test_run_for (300);
      if (round % (6 * 6) == 0)
        {
          g_autofree char *name = g_strdup_printf ("megabytes-%u", round / 6);

          report_memory (name);
        }
    }
}

static void
time_heard_steps (GtkWidget *page, TbAprsStation *aprs)
{
  GtkColumnView *view = find_type (page, GTK_TYPE_COLUMN_VIEW);
  GListModel *columns = gtk_column_view_get_columns (view);
  static const char *const searches[] = { "s", "station 77", "nothing", "" };
  double since = get_cpu_time ();

  hear_station (aprs, 2000, 500);
  report_stall ("frame", since);
  for (gsize i = 0; i < G_N_ELEMENTS (searches); i++)
    {
      since = get_cpu_time ();
      gtk_editable_set_text (find_widget (page, "search"), searches[i]);
      report_stall ("search", since);
    }
  for (guint i = 0; i < g_list_model_get_n_items (columns); i++)
    {
      g_autoptr (GtkColumnViewColumn) column = g_list_model_get_item (columns, i);

      since = get_cpu_time ();
      gtk_column_view_sort_by_column (view, column, GTK_SORT_DESCENDING);
      report_stall ("sort", since);
    }
  since = get_cpu_time ();
  gtk_selection_model_select_item (gtk_column_view_get_model (view), 3, TRUE);
  report_stall ("plot", since);
}

static void
time_stations (GtkWidget *window, guint count)
{
  GtkWidget *page;
  TbAprsStation *aprs;
  double since;

  g_settings_set_string (tb_get_settings (), "home", "45.5, 6.5");
  gtk_widget_activate_action (window, "win.new", "s", "tm-d700");
  start_step ();
  since = get_cpu_time ();
  gtk_widget_activate_action (window, "win.stations", NULL);
  report_stall ("first", since);
  page = find_type (window, TB_TYPE_STATIONS_PAGE);
  aprs = tb_stations_page_get_aprs (TB_STATIONS_PAGE (page));

  gtk_widget_activate_action (window, "win.turn-page", "i", -1);
  for (guint i = 0; i < count; i++)
    hear_station (aprs, i, 0);
  start_step ();
  since = get_cpu_time ();
  gtk_widget_activate_action (window, "win.stations", NULL);
  report_stall ("open", since);
  time_heard_steps (page, aprs);
  live_a_day (aprs, count);
  time_heard_steps (page, aprs);
}

static void
time_twinband (const char *mode, const char *operand)
{
  g_autoptr (GFile) file = g_file_new_for_path (operand);
  GApplication *application = G_APPLICATION (tb_application_new ());
  GtkWindow *window;

  gboolean has_file = g_str_equal (mode, "open") || g_str_equal (mode, "bulk");

  g_assert_true (g_application_register (application, NULL, NULL));
  if (has_file)
    g_application_open (application, &file, 1, "");
  else
    g_application_activate (application);
  window = gtk_application_get_active_window (GTK_APPLICATION (application));

  if (has_file)
    report_first_frame (window);
  else if (g_str_equal (mode, "list") || g_str_equal (mode, "route"))
    time_directory (TB_WINDOW (window), file, g_str_equal (mode, "route"));
  else if (g_str_equal (mode, "read"))
    time_first_rows (TB_WINDOW (window), operand);
  else if (g_str_equal (mode, "stations"))
    time_stations (GTK_WIDGET (window), (guint) g_ascii_strtoull (operand, NULL, 10));
  else
    time_knob (TB_WINDOW (window), operand);
  if (g_str_equal (mode, "bulk"))
    time_operations (window);
  tb_document_abandon (tb_window_get_document (TB_WINDOW (window)));
}

int
main (int argc, char **argv)
{
  GtkWindow *window;

  /* The caller's clock, so that loading the program counts too. */
  started = g_ascii_strtoll (g_getenv ("TB_STARTED"), NULL, 10);
  if (argc > 2)
    {
      time_twinband (argv[1], argv[2]);
      return 0;
    }
  gtk_init ();
  window = g_object_new (GTK_TYPE_WINDOW, "default-width", 1200, "default-height", 720, NULL);
  gtk_window_present (window);
  report_first_frame (window);
  return 0;
}
