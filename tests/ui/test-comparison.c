/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The comparison view, "Compare With…" and the page of backups. */

#include "ui/tb-driver.h"

#include "formats/tb-native.h"
#include "formats/tb-save.h"
#include "radio/transfer/tb-backups.h"
#include "ui/compare/tb-comparison-view.h"

#define ALPHA "frequency=145.5;name=Alpha;"
#define BRAVO "frequency=145.6;shift=-;offset=0.6;name=Bravo;"
#define DELTA "frequency=433.5;name=Delta;"
#define ECHO "frequency=434.5;name=Echo;"

static TbComparisonView *
present (TbDesk *desk, const TbComparison *comparison)
{
  TbComparisonView *view = tb_comparison_view_new ();

  tb_comparison_view_show (view, comparison);
  gtk_window_present (g_object_new (GTK_TYPE_WINDOW, "transient-for", desk->window, "default-width",
                                    980, "default-height", 560, "width-request", 640,
                                    "height-request", 480, "child", view, NULL));
  tb_await (gtk_widget_get_height (GTK_WIDGET (view)) > 0);
  return view;
}

static void
dismiss (TbComparisonView *view)
{
  gtk_window_destroy (GTK_WINDOW (gtk_widget_get_root (GTK_WIDGET (view))));
}

static graphene_point_t
locate (const char *text)
{
  GtkWidget *widget = tb_see (text);
  graphene_rect_t bounds;

  tb_await (gtk_widget_get_height (widget) > 0);
  g_assert_true (
      gtk_widget_compute_bounds (widget, GTK_WIDGET (gtk_widget_get_root (widget)), &bounds));
  return bounds.origin;
}

static GtkCheckButton *
find_tick (const char *text)
{
  return GTK_CHECK_BUTTON (gtk_grid_get_child_at (
      GTK_GRID (gtk_widget_get_ancestor (tb_see (text), GTK_TYPE_GRID)), 0, 0));
}

static void
count_call (guint *count)
{
  (*count)++;
}

TB_DESK_TEST (test_columns_and_order)
{
  g_autoptr (TbCodeplug) before = tb_test_codeplug (
      "tm-d700", "[Memory 001];" ALPHA "[Memory 002];" BRAVO "[Memory 009];" DELTA);
  g_autoptr (TbCodeplug) after =
      tb_test_codeplug ("tm-d700", "[Memory 001];frequency=145.5;name=<b>Hill;step=25;tone=123;"
                                   "[Memory 005];frequency=145.6;shift=+;offset=0.6;name=Bravo");
  g_autoptr (TbReport) blocked = tb_report_new ();
  g_autoptr (TbReport) notes = tb_report_new ();
  const char *order[] = { "=Out of band", "=Name cut",        "=erased 009",
                          "=changed 001", "=moved 002 → 005", "Show All 4" };
  TbComparisonView *view;

  tb_report_add (blocked, TB_NOTE_LEFT_OUT, TB_NOWHERE, 0, "Out of band");
  for (guint line = 1; line <= 4; line++)
    tb_report_add_line (notes, TB_NOTE_ADAPTED, line, "Step fitted");
  tb_report_add (notes, TB_NOTE_LOST, TB_NOWHERE, 0, "Name cut");
  view = present (desk, &(TbComparison){ before, after, "Old", "New", blocked, notes });

  for (gsize i = 1; i < G_N_ELEMENTS (order); i++)
    g_assert_cmpfloat (locate (order[i - 1]).y, <, locate (order[i]).y);
  g_assert_cmpfloat_with_epsilon (locate ("=Alpha").x, locate ("=Name").x, 2);
  g_assert_cmpfloat_with_epsilon (locate ("=Delta").x, locate ("=Name").x, 2);
  g_assert_cmpfloat (locate ("=<b>Hill").x, >, locate ("=New").x);
  g_assert_true (gtk_widget_has_css_class (tb_see ("=Alpha"), "old"));
  g_assert_true (gtk_widget_has_css_class (tb_see ("=<b>Hill"), "new"));
  g_assert_false (gtk_widget_has_css_class (tb_see ("=Bravo"), "old"));
  tb_see ("=Tone sent: 123.0 Hz; Step: 25 kHz");
  tb_see ("=Memories (3)");
  dismiss (view);
}

TB_DESK_TEST (test_ticks)
{
  g_autoptr (TbCodeplug) before =
      tb_test_codeplug ("tm-d700", "[Memory 001];" ALPHA "[Memory 002];" BRAVO);
  g_autoptr (TbCodeplug) after =
      tb_test_codeplug ("tm-d700", "[Memory 002];" ALPHA "[Memory 003];" BRAVO "[Memory 010];" DELTA
                                   "[Memory 060];" ECHO);
  g_autoptr (TbSelection) selection = tb_selection_new (TB_ALL_GROUPS);
  TbComparison comparison = { before, after, "Old", "New", .selection = selection };
  const TbBankSpec *bank = tb_codeplug_get_model (before)->banks;
  TbComparisonView *view = present (desk, &comparison);
  guint n_signals = 0;

  g_signal_connect_swapped (view, "selection-changed", G_CALLBACK (count_call), &n_signals);
  g_assert_true (tb_selection_set_slots (selection, "1-50", NULL));
  tb_comparison_view_show (view, &comparison);
  g_assert_false (gtk_widget_is_sensitive (GTK_WIDGET (find_tick ("added 060"))));
  g_assert_false (gtk_check_button_get_active (find_tick ("added 060")));

  tb_click_widget (GTK_WIDGET (find_tick ("moved 002 → 003")));
  g_assert_cmpuint (n_signals, ==, 1);
  for (guint slot = 0; slot < 3; slot++)
    g_assert_false (tb_selection_has (selection, TB_SLOT (bank, slot)));
  g_assert_false (gtk_check_button_get_active (find_tick ("moved 001 → 002")));
  g_assert_true (gtk_check_button_get_inconsistent (
      GTK_CHECK_BUTTON (gtk_widget_get_parent (tb_see ("=Memories (1 of 4)")))));

  /* Showing the same again, as a plan does after a tick, leaves the focus where it was. */
  tb_comparison_view_show (view, &comparison);
  tb_keys ("Down space");
  g_assert_false (tb_selection_has (selection, TB_SLOT (bank, 9)));
  tb_click ("=Memories (4)");
  tb_see ("=Memories (3 of 4)");
  g_assert_true (tb_selection_has (selection, TB_SLOT (bank, 0)));
  g_assert_cmpuint (n_signals, ==, 3);
  dismiss (view);
}

static gboolean
is_heading_at_top (const char *title)
{
  GtkWidget *list = tb_find_type (GTK_TYPE_LIST_VIEW, 0);
  GtkWidget *line = gtk_widget_pick (list, 100, 4, GTK_PICK_DEFAULT);
  GtkWidget *tick;

  while (line != NULL && gtk_widget_get_parent (line) != list)
    line = gtk_widget_get_parent (line);
  if (line == NULL)
    return FALSE;
  tick = gtk_widget_get_first_child (gtk_widget_get_first_child (line));
  return GTK_IS_CHECK_BUTTON (tick)
         && g_strcmp0 (gtk_check_button_get_label (GTK_CHECK_BUTTON (tick)), title) == 0;
}

TB_DESK_TEST (test_long_list)
{
  g_autoptr (TbCodeplug) before = tb_codeplug_new (&tb_radio_model_tm_d700);
  g_autoptr (TbCodeplug) after = tb_codeplug_new (&tb_radio_model_tm_d700);
  g_autoptr (TbSelection) selection = tb_selection_new (TB_ALL_GROUPS);
  TbComparison comparison = { before, after, "Old", "New", .selection = selection };
  g_autoptr (TbReport) notes = tb_report_new ();
  TbComparisonView *view;
  GtkAdjustment *scroll;
  double position;

  for (guint slot = 0; slot < 999; slot++)
    {
      g_autoptr (TbChannel) channel = tb_channel_new ();

      tb_channel_set (channel, TB_FIELD_FREQUENCY, 430 * TB_MHZ + 5 * TB_KHZ * slot);
      tb_codeplug_set_channel (after, TB_SLOT (tb_radio_model_tm_d700.banks, slot), channel);
    }
  tb_codeplug_store (after, "aprs-call", "F4ABC");
  view = present (desk, &comparison);
  g_assert_cmpfloat (locate ("and texts (1)").y, <, locate ("=added 001").y);
  tb_click ("Go to “Station: call signs, positions and texts”");
  tb_see ("=F4ABC");
  tb_click ("Go to “Memories”");
  tb_see ("=added 001");
  tb_await (is_heading_at_top ("Memories (999)"));

  scroll = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (tb_find_type (GTK_TYPE_LIST_VIEW, 0)));
  gtk_adjustment_set_value (scroll, gtk_adjustment_get_upper (scroll) / 2);
  position = locate ("=added 505").y;
  tb_codeplug_store (after, "aprs-call", "F4XYZ");
  tb_comparison_view_show (view, &comparison);
  tb_keys ("shift");
  g_assert_cmpfloat_with_epsilon (locate ("=added 505").y, position, 40);

  /* A group that is below, and has more than a screenful after it, also comes to the top. */
  comparison.notes = notes;
  for (gsize i = 0; i < 40; i++)
    {
      g_autofree char *unlike_the_others = g_strnfill (i + 1, 'x');

      tb_report_add (notes, TB_NOTE_ADAPTED, TB_NOWHERE, 0, "%s", unlike_the_others);
    }
  tb_comparison_view_show (view, &comparison);
  tb_click ("Go to “Station: call signs, positions and texts”");
  tb_await (is_heading_at_top ("Station: call signs, positions and texts (1)"));
  dismiss (view);
}

static void
compare_with (TbDesk *desk, const char *what)
{
  tb_click ("Main Menu");
  tb_click ("=Compare With…");
  tb_click (what);
}

TB_DESK_TEST (test_file)
{
  g_autofree char *path = g_build_filename (g_get_home_dir (), "club.csv", NULL);

  g_assert_true (g_file_set_contents (
      path, "Location,Name,Frequency\n1,Hill,145.5\n2,Vale,145.525\n", -1, NULL));
  tb_desk_load (desk, "tm-d700", "[Memory 001];" ALPHA "[Favourite 1];" DELTA);
  compare_with (desk, "=A File…");
  tb_choose_path (path);
  tb_see ("=club.csv");
  g_assert_false (tb_is_shown ("Erased or lost"));
  g_assert_false (gtk_widget_is_sensitive (tb_see ("=Take")));
  tb_click ("=added 002");
  tb_click ("=Take");
  tb_see ("Took 1 change.");
  tb_assert_channel (tb_desk_get_codeplug (desk), "Memory 001", "name=Alpha");
  tb_assert_channel (tb_desk_get_codeplug (desk), "Memory 002", "name=Vale");
  tb_keys ("ctrl+z");
  tb_assert_channel (tb_desk_get_codeplug (desk), "Memory 002", NULL);

  g_assert_true (g_file_set_contents (path, "", -1, NULL));
  gtk_widget_activate_action (GTK_WIDGET (desk->window), "win.compare-path", "^ay", path);
  tb_see ("Cannot Open “club.csv”");
  tb_keys ("Escape");
}

TB_DESK_TEST (test_radio)
{
  TbEmulator *radio = tb_desk_plug (desk, &tb_radio_model_tm_d700, 0);
  g_autofree char *before = tb_emulator_dump (radio);
  g_autofree char *after = NULL;

  tb_desk_load (desk, "tm-d700", "[Memory 150];" ECHO);
  compare_with (desk, "=The Radio");
  tb_see ("=Port");
  tb_keys ("Return");
  tb_see ("=In the TM-D700");
  tb_see ("=erased 150");
  tb_click ("=R0 Col");
  tb_keys ("alt+t");
  tb_see ("Took 1 change.");
  g_assert_cmpuint (tb_codeplug_count_memories (tb_desk_get_codeplug (desk)), ==, 2);
  tb_assert_channel (tb_desk_get_codeplug (desk), "Memory 002", "name=R0 Col");
  after = tb_emulator_dump (radio);
  g_assert_cmpstr (after, ==, before);
}

static char *
save_backup (TbCodeplug *codeplug)
{
  g_autofree char *folder = tb_backups_dup_folder ();
  g_autoptr (GBytes) bytes = tb_native_write (codeplug);
  char *path = g_strdup_printf ("%s/%s_20240506T070809.000000+0000_serial.twinband", folder,
                                tb_codeplug_get_model (codeplug)->id);

  tb_test_empty_folder (folder);
  g_assert_true (tb_save_private (path, bytes, NULL));
  return path;
}

TB_DESK_TEST (test_backups)
{
  g_autoptr (TbCodeplug) kept =
      tb_test_codeplug ("tm-d700", "[Memory 001];" ALPHA "[Memory 002];" BRAVO);
  TbDocument *document = tb_window_get_document (desk->window);
  g_autofree char *path = NULL;

  tb_codeplug_store (kept, "aprs-call", "F4ABC-9");
  path = save_backup (kept);
  tb_desk_load (desk, "tm-d700", "[Memory 001];" ALPHA);
  compare_with (desk, "=A Backup…");
  tb_click ("=F4ABC-9, 2 channels, only part of the radio");
  tb_see ("=added 002");
  tb_keys ("Escape");

  tb_click ("=Backups");
  tb_click ("=Compare");
  tb_see ("=Backup of TM-D700, 2024-05-06 07:08");
  tb_keys ("Escape");
  tb_click ("=Open a Copy");
  tb_assert_channel (tb_desk_get_codeplug (desk), "Memory 002", "name=Bravo");
  g_assert_null (tb_document_get_path (document));

  tb_click ("=Backups");
  tb_click ("Delete the Backup…");
  tb_click ("=Cancel");
  g_assert_true (g_file_test (path, G_FILE_TEST_EXISTS));
  tb_click ("Delete the Backup…");
  tb_click ("=Delete");
  tb_see ("There are no backups yet");
  g_assert_false (g_file_test (path, G_FILE_TEST_EXISTS));
}

TB_DESK_TEST (test_whole_and_broken_backups)
{
  g_autofree char *path = NULL;
  g_autofree char *broken = NULL;

  tb_desk_read (desk, &tb_radio_model_tm_v7, 0);
  path = save_backup (tb_desk_get_codeplug (desk));
  tb_click ("=Backups");
  tb_see ("=19 channels");
  g_assert_true (g_file_set_contents (path, "", -1, NULL));
  broken = tb_backup_describe_contents (path);
  g_assert_cmpstr (broken, ==, "This backup cannot be read.");
}

int
main (int argc, char **argv)
{
  tb_driver_init (&argc, &argv);
  tb_desk_add ("/comparison/columns-and-order", test_columns_and_order);
  tb_desk_add ("/comparison/ticks", test_ticks);
  tb_desk_add ("/comparison/long-list", test_long_list);
  tb_desk_add ("/comparison/file", test_file);
  tb_desk_add ("/comparison/radio", test_radio);
  tb_desk_add ("/comparison/backups", test_backups);
  tb_desk_add ("/comparison/whole-and-broken-backups", test_whole_and_broken_backups);
  return g_test_run ();
}
