/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Reading and writing a radio from the window. */

#include "ui/tb-driver.h"

#include "emulator/tb-demo.h"
#include "radio/transfer/tb-backups.h"
#include "ui/common/tb-prefs.h"
#include "ui/dialogs/tb-connect-dialog.h"

static void
write_and_see (const char *outcome)
{
  tb_keys ("ctrl+shift+r");
  tb_see ("A backup is saved first");
  tb_keys ("alt+w");
  tb_see (outcome);
}

static void
see_change (const char *before, const char *after)
{
  tb_see ("A backup is saved first");
  tb_see (before);
  tb_see (after);
}

TB_DESK_TEST (test_demo)
{
  TbEmulator *radio = tb_demo_get (&tb_radio_model_tm_v7);

  tb_click ("=Try the Demo TM-V7");
  tb_see ("Read 19 channels from the TM-V7");
  tb_type ("146.58\tPicnic\n");
  tb_click ("=Write…");
  see_change ("CALLING", "Picnic");
  tb_click ("=Write");
  tb_see ("1 change written and verified");
  tb_assert_answers (radio, "MR 0,0,001", "MR 0,0,001,00146580000,0,0,0,0,0,0,09,000,09,,0");
  tb_assert_answers (radio, "MNA 0,001", "MNA 0,001,Picnic");
}

TB_DESK_TEST (test_plan_tells_where_a_split_transmits)
{
  TbEmulator *radio = tb_desk_plug (desk, &tb_radio_model_tm_v71, 0);

  tb_desk_load (desk, "tm-v71",
                "[Memory 000];frequency=146.520;split=147.510;"
                "[Memory 999];frequency=145.500;split=144.600;modulation=nfm");
  tb_keys ("ctrl+k");
  tb_click ("=Connect");
  tb_see ("TM-V71 on");
  tb_keys ("ctrl+shift+r");
  tb_see ("A backup is saved first");
  tb_keys ("alt+k");
  tb_see ("1 to add, 1 to change, 0 to erase");
  tb_see ("147.510 MHz");
  tb_see ("144.600 MHz");
  tb_keys ("alt+w");
  tb_see ("2 changes written and verified");
  tb_assert_answers (radio, "ME 999",
                     "ME 999,0145500000,0,0,0,0,0,0,08,08,000,00000000,1,0144600000,0,0");
}

TB_DESK_TEST (test_keyboard_alone)
{
  TbEmulator *radio = tb_desk_plug (desk, &tb_radio_model_tm_d700, 0);

  tb_keys ("Tab Tab Return");
  tb_see ("=Memories");
  tb_type ("147.06\tHill\n");
  tb_keys ("ctrl+shift+r");
  tb_see ("=Port");
  tb_keys ("Return");
  tb_see ("0 to add, 1 to change, 16 to erase");
  tb_keys ("alt+k");
  tb_see ("0 to add, 1 to change, 0 to erase");
  tb_keys ("alt+w");
  tb_see ("1 change written");
  tb_assert_answers (radio, "MNA 0,001", "MNA 0,001,Hill");
  tb_assert_answers (radio, "MNA 0,002", "MNA 0,002,R0 Col");
}

TB_DESK_TEST (test_mouse_alone)
{
  TbEmulator *radio = tb_demo_get (&tb_radio_model_tm_d700);

  tb_click ("=New TM-D700 Codeplug");
  tb_click ("=Add a List");
  tb_click ("NOAA");
  tb_click ("=Write…");
  tb_click ("=Demo TM-D700");
  tb_click ("=Connect");
  tb_click ("=Write");
  tb_see ("written and verified");
  tb_assert_answers (radio, "MNA 0,007", "MNA 0,007,WX7");
  tb_assert_answers (radio, "MR 0,0,008", "N");
}

static void
slow_down (TbDesk *desk)
{
  tb_cable_set_speed (desk->rig->cable, 4800);
}

TB_DESK_TEST (test_rows_arrive_and_cancel)
{
  tb_desk_read (desk, &tb_radio_model_tm_v7, 0);
  tb_keys ("ctrl+a Delete");
  slow_down (desk);
  tb_keys ("ctrl+r");
  tb_click ("=Read");
  tb_await (tb_test_channel (tb_desk_get_codeplug (desk), "VHF 002") != NULL);
  tb_see ("=Reading");
  tb_click ("=Cancel");
  tb_see ("Nothing has changed");
  tb_assert_channel (tb_desk_get_codeplug (desk), "VHF 002", NULL);
}

TB_DESK_TEST (test_emptying_and_restoring)
{
  TbEmulator *radio = tb_desk_read (desk, &tb_radio_model_tm_d700, 0);
  g_autofree char *before = tb_emulator_dump (radio);
  g_autofree char *after = NULL;

  tb_keys ("ctrl+a Delete");
  write_and_see ("Erase Every Channel?");
  tb_assert_answers (radio, "MNA 0,002", "MNA 0,002,R0 Col");
  tb_click ("=Erase All");
  tb_see ("17 changes written");
  tb_assert_answers (radio, "MR 0,0,002", "N");

  tb_click ("=Backups");
  tb_click ("Compare and Restore");
  tb_see ("17 to add");
  tb_click ("=Write");
  tb_await_answer (radio, "MNA 0,002", "MNA 0,002,R0 Col");
  tb_await (!tb_radio_is_busy (tb_station_get_radio (tb_window_get_station (desk->window))));
  after = tb_emulator_dump (radio);
  g_assert_cmpstr (after, ==, before);
}

TB_DESK_TEST (test_changed_meanwhile)
{
  TbEmulator *radio = tb_desk_read (desk, &tb_radio_model_tm_v7, 0);

  tb_type ("146.58\n");
  tb_emulator_operate (radio, "MNA 0,001,By hand");
  write_and_see ("Changed on the radio since it was read: VHF 001");
  see_change ("By hand", "CALLING");
  tb_assert_answers (radio, "MNA 0,001", "MNA 0,001,By hand");
}

TB_DESK_TEST (test_old_read)
{
  TbEmulator *radio = tb_desk_read (desk, &tb_radio_model_tm_v7, 0);

  tb_emulator_operate (radio, "MNA 0,002,Knob");
  tb_keys ("ctrl+shift+r");
  see_change ("Knob", "Summit");
  tb_keys ("Escape");

  tb_emulator_operate (radio, "MNA 0,003,Later");
  tb_keys ("ctrl+shift+r");
  tb_click ("=Read the Radio Again");
  see_change ("Later", "Harbor");
}

static void
assert_no_journal (void)
{
  g_autofree char *path = tb_journals_dup_folder ();
  g_autoptr (GDir) folder = g_dir_open (path, 0, NULL);

  g_assert_cmpstr (g_dir_read_name (folder), ==, NULL);
}

static void
pull_at_second_write (TbDesk *desk, const char *line)
{
  if (!g_str_has_prefix (line, "MW 0,0,002"))
    return;
  desk->rig->unplugged = TRUE;
  tb_cable_set_fault (desk->rig->cable, TB_FAULT_PULLED, 0);
}

TB_DESK_TEST (test_interrupted)
{
  TbEmulator *radio = tb_desk_read (desk, &tb_radio_model_tm_v7, 0);

  tb_type ("146.58\n146.97\n147.09\n");
  g_signal_connect_swapped (desk->rig->cable, "command", G_CALLBACK (pull_at_second_write), desk);
  write_and_see ("Uncertain");
  g_assert_true (tb_is_shown ("=Written and verified") && tb_is_shown ("=Untouched"));
  tb_keys ("Escape");
  tb_see ("Cable unplugged");

  desk->rig->unplugged = FALSE;
  tb_click ("=Finish It…");
  tb_click ("=Write");
  tb_see ("written and verified");
  tb_assert_answers (radio, "MR 0,0,003", "MR 0,0,003,00147090000,0,1,0,1,0,0,16,000,09,,0");
  assert_no_journal ();
}

TB_DESK_TEST (test_naming)
{
  tb_desk_read (desk, &tb_radio_model_tm_v7, 0);
  tb_desk_activate (desk, "win.name-radio");
  tb_see ("=Name the Radio");
  tb_type ("Car <b>\n");
  tb_see ("TM-V7 “Car <b>” on rig:");
  tb_type ("146.58\n");
  tb_keys ("ctrl+shift+r");
  tb_see ("=Write to the TM-V7 “Car <b>”");
  tb_keys ("alt+w");
  tb_see ("written and verified");
  tb_click ("=Backups");
  tb_see ("=TM-V7 “Car <b>”");
}

TB_DESK_TEST (test_which_radio)
{
  TbEmulator *radio = tb_desk_read (desk, &tb_radio_model_tm_v7, 0);

  tb_keys ("Down");
  tb_type ("146.97\n");
  g_signal_connect_swapped (desk->rig->cable, "command", G_CALLBACK (pull_at_second_write), desk);
  write_and_see ("Uncertain");
  tb_keys ("Escape");
  tb_click ("=Disconnect");
  tb_assert_answers (radio, "MNA 0,001,Edited", "MNA 0,001,Edited");

  desk->rig->unplugged = FALSE;
  tb_click ("=Connect…");
  tb_click ("=Connect");
  tb_see ("may be another one. That radio has an unfinished write.");
  tb_click ("=The Same Radio");
  tb_click ("=Finish It…");
  tb_click ("=Write");
  tb_see ("written and verified");
  assert_no_journal ();
}

TB_DESK_TEST (test_survivors)
{
  TbEmulator *radio = tb_desk_read (desk, &tb_radio_model_tm_v7, TB_QUIRK_ERASE_IGNORED);

  tb_keys ("Delete");
  write_and_see ("would not erase");
  tb_click ("=Lock Them Out…");
  tb_click ("=Write");
  tb_await_answer (radio, "MR 0,0,001", "MR 0,0,001,00146520000,0,0,0,0,0,0,09,000,09,,1");
}

TB_DESK_TEST (test_no_port)
{
  tb_click ("=Read from Radio…");
  tb_type ("/nonexistent/tty\n");
  tb_see ("There is no port /nonexistent/tty");
  tb_keys ("Escape");
  g_assert_null (tb_desk_get_codeplug (desk));
}

static void
search_menus (const char *text)
{
  tb_click_widget (tb_find_type (GTK_TYPE_SEARCH_ENTRY, 0));
  tb_keys ("ctrl+a");
  tb_type (text);
}

TB_DESK_TEST (test_menus)
{
  TbEmulator *radio = tb_desk_read (desk, &tb_radio_model_tm_d700, TB_QUIRK_MENU_REFUSALS);

  tb_click ("=Menus");
  tb_see ("The radio did not tell this setting");
  search_menus ("contr");
  tb_click_widget (tb_find_editor ("Contrast"));
  tb_keys ("ctrl+a");
  tb_type ("17\n");
  tb_see ("16");
  tb_keys ("ctrl+a");
  tb_type ("3");
  write_and_see ("1 change written");
  tb_assert_answers (radio, "CNT", "CNT 03");

  tb_click ("Set the Radio’s Clock");
  tb_see ("clock is set");
  tb_assert_contains (desk->rig->sent->str, "\nDATE ");

  search_menus ("1-A");
  tb_click_widget (tb_find_editor ("Remote control"));
  tb_click ("=Cancel");
  g_assert_false (gtk_switch_get_active (GTK_SWITCH (tb_find_editor ("Remote control"))));
  g_assert_null (strstr (desk->rig->sent->str, "RC 1"));
  tb_click_widget (tb_find_editor ("Remote control"));
  tb_click ("=Set");
  tb_await_answer (radio, "RC", "RC 1");
  tb_see ("Set on the radio");
  tb_click_widget (tb_find_editor ("Remote control"));
  tb_await_answer (radio, "RC", "RC 0");
}

TB_DESK_TEST (test_dangerous_setting_in_a_file)
{
  TbEmulator *radio = tb_desk_plug (desk, &tb_radio_model_tm_d700, 0);

  tb_desk_load (desk, "tm-d700", "[Settings];beacon=1;digipeater=1;[Memory 001];frequency=145.500");
  tb_keys ("ctrl+shift+r");
  tb_click ("=Connect");
  tb_click ("=Write");
  tb_see ("Beacon");
  tb_click ("=Cancel");
  tb_see ("Digipeater");
  tb_click ("=Set");
  tb_await_answer (radio, "DIG", "DIG 1");
  tb_assert_answers (radio, "BCN", "BCN 0");
}

TB_DESK_TEST (test_traffic_log_and_diagnosis)
{
  g_autoptr (GDateTime) now = g_date_time_new_now_local ();
  g_autofree char *name = g_date_time_format (now, "TMV7A%d%m%Y.DBG");
  g_autofree char *path = g_build_filename (g_get_user_state_dir (), "twinband", name, NULL);
  g_autofree char *log = NULL;
  g_autofree char *shown = NULL;

  g_settings_set_boolean (tb_get_settings (), "debug", TRUE);
  tb_desk_read (desk, &tb_radio_model_tm_v7, 0);
  tb_click ("=Traffic");
  g_object_get (gtk_text_view_get_buffer (GTK_TEXT_VIEW (tb_find_type (GTK_TYPE_TEXT_VIEW, 0))),
                "text", &shown, NULL);
  tb_assert_contains (shown, "< MNA 0,002,Summit");
  g_assert_true (g_file_get_contents (path, &log, NULL, NULL));
  tb_assert_contains (log, "MNA 0,002,Summit");
  tb_click ("=Diagnose");
  tb_see ("=Diagnosis Saved");
}

TB_DESK_TEST (test_cable_plugged_in)
{
  g_autofree char *folder = g_build_filename (g_get_home_dir (), "tty", NULL);
  g_autofree char *device = g_build_filename (folder, "ttyUSB77", "device", NULL);

  tb_connect_dialog_watch_ports (
      tb_connect_dialog_present (GTK_WINDOW (desk->window), tb_window_get_station (desk->window)),
      folder);
  tb_see ("No serial port was found");
  g_assert_cmpint (g_mkdir_with_parents (device, 0700), ==, 0);
  tb_see ("/dev/ttyUSB77 has been plugged in");
  g_assert_cmpstr (gtk_editable_get_text (GTK_EDITABLE (tb_find_type (GTK_TYPE_ENTRY, 0))), ==,
                   "/dev/ttyUSB77");
  g_assert_cmpint (tb_station_get_state (tb_window_get_station (desk->window)), ==,
                   TB_STATION_OFFLINE);
  tb_keys ("Escape");
}

int
main (int argc, char **argv)
{
  tb_driver_init (&argc, &argv);
  tb_desk_add ("/programming/demo", test_demo);
  tb_desk_add ("/programming/plan-tells-where-a-split-transmits",
               test_plan_tells_where_a_split_transmits);
  tb_desk_add ("/programming/keyboard-alone", test_keyboard_alone);
  tb_desk_add ("/programming/mouse-alone", test_mouse_alone);
  tb_desk_add ("/programming/rows-arrive-and-cancel", test_rows_arrive_and_cancel);
  tb_desk_add ("/programming/emptying-and-restoring", test_emptying_and_restoring);
  tb_desk_add ("/programming/changed-meanwhile", test_changed_meanwhile);
  tb_desk_add ("/programming/old-read", test_old_read);
  tb_desk_add ("/programming/interrupted", test_interrupted);
  tb_desk_add ("/programming/naming", test_naming);
  tb_desk_add ("/programming/which-radio", test_which_radio);
  tb_desk_add ("/programming/survivors", test_survivors);
  tb_desk_add ("/programming/no-port", test_no_port);
  tb_desk_add ("/programming/menus", test_menus);
  tb_desk_add ("/programming/dangerous-setting-in-a-file", test_dangerous_setting_in_a_file);
  tb_desk_add ("/programming/traffic-log-and-diagnosis", test_traffic_log_and_diagnosis);
  tb_desk_add ("/programming/cable-plugged-in", test_cable_plugged_in);
  return g_test_run ();
}
