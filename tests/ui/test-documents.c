/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Opening, importing, saving and exporting in the window. */

#include "ui/tb-driver.h"

#include "app/tb-recovery.h"
#include "ui/common/tb-prefs.h"

#include <glib/gstdio.h>

#define ONE                                                                                        \
  "[Memory 001];frequency=145.600;shift=-;offset=0.600;tone-mode=tone;tone=123.0;name=Mine"

#define assert_slot(name, expected) tb_assert_channel (tb_desk_get_codeplug (desk), name, expected)

static char *
dup_path (const char *name)
{
  return g_build_filename (g_get_home_dir (), name, NULL);
}

static void
open_text (TbDesk *desk, const char *name, const char *text)
{
  g_autofree char *path = dup_path (name);
  g_autoptr (GFile) file = g_file_new_for_path (path);

  g_assert_true (g_file_set_contents (path, text, -1, NULL));
  tb_window_open (desk->window, file, FALSE);
}

static void
assert_file (const char *name, const char *slot, const char *expected)
{
  g_autofree char *path = dup_path (name);
  g_autoptr (TbCodeplug) saved = tb_import_file (path, NULL, NULL);

  g_assert_nonnull (saved);
  tb_assert_channel (saved, slot, expected);
}

TB_DESK_TEST (test_save_and_guard)
{
  g_autofree char *path = dup_path ("mine");

  tb_click ("=New TM-V7 Codeplug");
  tb_type ("146.52");
  tb_keys ("ctrl+s");
  tb_choose_path (path);
  tb_see ("=mine.twinband");
  assert_file ("mine.twinband", "VHF 001", "frequency=146.520");

  tb_type ("146.55\n");
  tb_keys ("ctrl+w");
  tb_click ("=Cancel");
  tb_keys ("ctrl+w");
  tb_click ("=Save");
  tb_await (desk->window == NULL);
  assert_file ("mine.twinband", "VHF 001", "frequency=146.550");

  g_set_weak_pointer (&desk->window, tb_driver_add_window ());
  tb_click ("=mine.twinband");
  assert_slot ("VHF 001", "frequency=146.550");
}

TB_DESK_TEST (test_portal_name_is_kept)
{
  g_autofree char *folder = g_build_filename (g_get_user_runtime_dir (), "doc", "1a2b3c", NULL);
  g_autofree char *path = g_build_filename (folder, "granted", NULL);

  g_assert_no_errno (g_mkdir_with_parents (folder, 0700));
  tb_click ("=New TM-V7 Codeplug");
  tb_keys ("ctrl+s");
  tb_choose_path (path);
  tb_see ("granted");
  g_assert_true (g_file_test (path, G_FILE_TEST_IS_REGULAR));
}

TB_DESK_TEST (test_import_is_never_overwritten)
{
  g_autofree char *path = dup_path ("old.v7");
  g_autofree char *before = NULL;
  g_autofree char *after = NULL;

  g_assert_true (g_file_get_contents (TB_SOURCE_DIR "/tests/data/club.v7", &before, NULL, NULL));
  g_assert_true (g_file_set_contents (path, before, -1, NULL));
  tb_keys ("ctrl+o");
  tb_choose_path (path);
  tb_see ("=old.v7");
  tb_type ("147\n");
  tb_keys ("ctrl+s");
  tb_choose_path (path);
  tb_click ("=Replace");
  tb_see ("=old.v7.twinband");
  assert_file ("old.v7.twinband", "VHF 001", "frequency=147.000");
  g_assert_true (g_file_get_contents (path, &after, NULL, NULL));
  g_assert_cmpstr (after, ==, before);
}

#define MINE "[Twinband]\nversion=1\nradio=tm-v7\n[VHF 001]\nfrequency=145.500\n"

TB_DESK_TEST (test_file_is_not_overwritten_unasked)
{
  g_autofree char *path = dup_path ("kept.twinband");

  open_text (desk, "kept.twinband", MINE);
  tb_type ("145.6\n");
  g_assert_true (g_file_set_contents (path, MINE "name=Other\n", -1, NULL));
  tb_keys ("ctrl+s");
  tb_see ("The File Has Changed");
  tb_keys ("Escape");
  tb_keys ("ctrl+z");

  tb_desk_read (desk, &tb_radio_model_tm_v7, 0);
  tb_keys ("ctrl+s");
  tb_find_type (GTK_TYPE_FILE_CHOOSER, 0);
  tb_click ("=Cancel");
  assert_file ("kept.twinband", "VHF 001", "name=Other");
}

TB_DESK_TEST (test_closing_during_a_read)
{
  open_text (desk, "read.twinband", MINE);
  tb_type ("145.6\n");
  tb_desk_plug (desk, &tb_radio_model_tm_v7, 0);
  tb_keys ("ctrl+r");
  tb_click ("=Connect");
  tb_see ("Replace Your Changes?");
  tb_cable_set_speed (desk->rig->cable, 9600);
  tb_click ("=Read");
  tb_keys ("ctrl+w");
  tb_await (!tb_radio_is_busy (tb_station_get_radio (tb_window_get_station (desk->window))));
  tb_click ("=Save");
  tb_await (desk->window == NULL);
  assert_file ("read.twinband", "VHF 001", "frequency=145.600");
}

TB_DESK_TEST (test_failed_open)
{
  tb_desk_load (desk, "tm-d700", ONE);
  open_text (desk, "new.twinband", "[Twinband]\nversion=99\nradio=tm-v7\n");
  tb_see ("newer");
  tb_keys ("Escape");
  assert_slot ("Memory 001", "name=Mine");
}

static gboolean
drop (TbDesk *desk, const char *path)
{
  g_autoptr (GListModel) controllers = gtk_widget_observe_controllers (GTK_WIDGET (desk->window));
  g_auto (GValue) value = G_VALUE_INIT;
  gboolean taken = FALSE;

  g_value_take_object (g_value_init (&value, G_TYPE_FILE), g_file_new_for_path (path));
  for (guint i = 0; i < g_list_model_get_n_items (controllers); i++)
    {
      g_autoptr (GObject) controller = g_list_model_get_item (controllers, i);

      if (GTK_IS_DROP_TARGET (controller))
        g_signal_emit_by_name (controller, "drop", &value, 0.0, 0.0, &taken);
    }
  return taken;
}

TB_DESK_TEST (test_drop_and_merge)
{
  tb_desk_load (desk, "tm-d700", ONE);
  g_assert_true (drop (desk, TB_SOURCE_DIR "/tests/data/club.v7"));
  g_assert_false (drop (desk, TB_SOURCE_DIR "/tests/data/club.v7"));
  tb_click ("=Import");
  tb_see ("Only memories are added");
  tb_keys ("Escape");
  tb_keys ("ctrl+z");

  g_assert_true (drop (desk, TB_SOURCE_DIR "/tests/data/club-list.csv"));
  tb_see ("Already in Memory 001");
  tb_click ("=No Duplicates");
  tb_click_widget (tb_find_type (GTK_TYPE_CHECK_BUTTON, 1));
  tb_see ("1 of 3 channels chosen");
  tb_click ("=Import");
  assert_slot ("Memory 001", "name=Mine");
  assert_slot ("Memory 002", "name=F1ZAC;tx=431.675;dcs=172");
  assert_slot ("Memory 003", NULL);
}

static void
choose_in_list (const char *shown, const char *wanted)
{
  GtkDropDown *list = GTK_DROP_DOWN (gtk_widget_get_ancestor (tb_see (shown), GTK_TYPE_DROP_DOWN));
  guint index = 0;

  while (!g_str_equal (
      gtk_string_list_get_string (GTK_STRING_LIST (gtk_drop_down_get_model (list)), index), wanted))
    index++;
  gtk_drop_down_set_selected (list, index);
  tb_see (wanted);
}

TB_DESK_TEST (test_mapping)
{
  open_text (desk, "list.csv", "447.000,442.000,Col\n447.025,442.025,Tour\n447.05,442.05,Lac\n");
  tb_see ("the band plans do not tell");
  tb_click ("=Swap Them");
  gtk_drop_down_set_selected (GTK_DROP_DOWN (tb_find_type (GTK_TYPE_DROP_DOWN, 2)),
                              TB_FIELD_COMMENT);
  g_assert_false (gtk_widget_is_sensitive (tb_see ("=Import")));
  choose_in_list ("Which radio is this list for?", "Open as a new codeplug for the TM-D700");
  tb_click ("=Import");
  assert_slot ("Memory 002", "frequency=442.025;tx=447.025;name=;comment=Tour");

  open_text (desk, "next.csv", "Name,Frequency\nA,145.5\n");
  tb_see ("=199 slots left");
  tb_see ("=Open as a new codeplug for the TM-D700");
  tb_keys ("Escape");
}

TB_DESK_TEST (test_directory)
{
  g_autoptr (GString) text =
      g_string_new ("Call,City,Output,Shift,Lat,Lon,Mode\nSix,Here,51.81,-0.6,0.01,0,FM\n");

  for (int i = 9; i > 0; i--)
    g_string_append_printf (text, "R%d,Town %d,%s,0.%d,0,FM\nD%d,X,438.5,-7.6,1,1,DMR\n", i, i,
                            i % 2 ? "145.6,-0.6" : "430.1,+1.6", i, i);
  g_settings_set_string (tb_get_settings (), "list-radio", "tm-v7");
  open_text (desk, "all.csv", text->str);
  tb_see ("9 of 10 channels chosen. 9 rows are left out.");
  tb_see ("VHF: 85 slots left · UHF: 86 slots left");
  tb_click_widget (tb_find_type (GTK_TYPE_SEARCH_ENTRY, 0));
  tb_type ("town 7");
  tb_click ("=None");
  tb_see ("8 of 10");
  tb_click_widget (tb_find_type (GTK_TYPE_SEARCH_ENTRY, 0));
  tb_keys ("ctrl+a BackSpace");

  tb_click_widget (tb_find_type (GTK_TYPE_ENTRY, 0));
  tb_type ("0,0");
  choose_in_list ("All bands", "2 m");
  tb_click ("=Within (km)");
  tb_see ("4 of 10");
  choose_in_list ("Names: Call", "Names: City");
  tb_click ("=Import");
  tb_click ("=Show All 9");
  tb_see ("=Line 12");
  tb_keys ("Escape");
  assert_slot ("VHF 001", "name=Town 1;comment=R1");
  assert_slot ("VHF 004", "name=Town 7");
  assert_slot ("UHF 001", NULL);
}

TB_DESK_TEST (test_report_leads_to_the_row)
{
  tb_desk_load (desk, "tm-d700", ONE ";[Memory 150];frequency=433.500;name=Too long");
  tb_desk_activate (desk, "win.convert::tm-v7");
  tb_click ("=UHF 050");
  tb_keys ("Escape");
  tb_keys ("Delete");
  assert_slot ("UHF 050", NULL);
  assert_slot ("VHF 001", "name=Mine");
  tb_keys ("ctrl+z ctrl+z");
  assert_slot ("Memory 150", "name=Too long");
}

TB_DESK_TEST (test_keys_after_the_export_menu)
{
  tb_desk_load (desk, "tm-d700", ONE ";[Memory 002];frequency=145.500");
  tb_click ("Main Menu");
  tb_click ("=Export");
  tb_click ("CHIRP");
  tb_await (!tb_is_shown ("Main Menu"));
  tb_keys ("Escape");
  tb_see ("Main Menu");
  tb_keys ("Down Delete");
  assert_slot ("Memory 001", "name=Mine");
  assert_slot ("Memory 002", NULL);
}

TB_DESK_TEST (test_export)
{
  g_autofree char *csv = dup_path ("out.csv");
  g_autofree char *pdf = dup_path ("out.pdf");
  g_autofree char *text = NULL;

  tb_desk_load (desk, "tm-d700", ONE ";[Call A];frequency=145.500");
  tb_desk_activate (desk, "win.export::chirp");
  tb_see ("Call channel A");
  tb_click ("=Export…");
  tb_choose_path (csv);
  assert_file ("out.csv", "Channel 001", "name=Mine;tx=145.000");

  tb_desk_activate (desk, "win.export::pdf");
  tb_choose_path (pdf);
  g_assert_true (g_file_get_contents (pdf, &text, NULL, NULL) && g_str_has_prefix (text, "%PDF"));
}

TB_DESK_TEST (test_recovery)
{
  g_autoptr (GPtrArray) left = NULL;

  tb_desk_load (desk, "tm-d700", ONE);
  tb_type ("145.7");
  tb_window_close_now (desk->window);
  tb_await (desk->window == NULL);
  tb_test_run_for (50);

  g_set_weak_pointer (&desk->window, tb_driver_add_window ());
  tb_click ("=Recover");
  tb_see ("• Test");
  assert_slot ("Memory 001", "frequency=145.700;name=Mine");
  tb_keys ("ctrl+w");
  tb_click ("=Discard");
  tb_await (desk->window == NULL);
  left = tb_recovery_claim_orphans ();
  g_assert_cmpuint (left->len, ==, 0);
}

TB_DESK_TEST (test_help_and_preferences)
{
  tb_keys ("F1");
  tb_see ("its port is chosen for you");
  tb_await (gtk_widget_get_height (tb_find_type (GTK_TYPE_PICTURE, 0)) > 200);
  tb_click ("=Cables and troubleshooting");
  tb_see ("dialout");
  tb_keys ("Escape");

  tb_keys ("ctrl+question");
  tb_see ("=Leave the table");
  tb_keys ("Escape");

  tb_keys ("ctrl+comma");
  tb_click_widget (tb_find_editor ("Call sign"));
  tb_type ("N0CALL");
  tb_keys ("Escape");
  tb_desk_read (desk, &tb_radio_model_tm_v7, 0);
  tb_click ("=Front Panel");
  tb_see ("=N0CALL");
}

int
main (int argc, char **argv)
{
  tb_driver_init (&argc, &argv);
  tb_desk_add ("/documents/save-and-guard", test_save_and_guard);
  tb_desk_add ("/documents/portal-name-is-kept", test_portal_name_is_kept);
  tb_desk_add ("/documents/import-is-never-overwritten", test_import_is_never_overwritten);
  tb_desk_add ("/documents/file-is-not-overwritten-unasked", test_file_is_not_overwritten_unasked);
  tb_desk_add ("/documents/closing-during-a-read", test_closing_during_a_read);
  tb_desk_add ("/documents/failed-open", test_failed_open);
  tb_desk_add ("/documents/drop-and-merge", test_drop_and_merge);
  tb_desk_add ("/documents/mapping", test_mapping);
  tb_desk_add ("/documents/directory", test_directory);
  tb_desk_add ("/documents/report-leads-to-the-row", test_report_leads_to_the_row);
  tb_desk_add ("/documents/keys-after-the-export-menu", test_keys_after_the_export_menu);
  tb_desk_add ("/documents/export", test_export);
  tb_desk_add ("/documents/recovery", test_recovery);
  tb_desk_add ("/documents/help-and-preferences", test_help_and_preferences);
  return g_test_run ();
}
