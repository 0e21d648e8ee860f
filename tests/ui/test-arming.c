/* SPDX-License-Identifier: GPL-3.0-or-later */

/* What the window shows before the radio may transmit by itself, and what it leaves alone. */

#include "ui/tb-driver.h"

#include "ui/common/tb-prefs.h"

#define TYPED "[Settings];aprs-call=F4ABC;contrast=3;[Memory 001];frequency=145.500"

static void
edit_menu (const char *title, const char *text)
{
  tb_click_widget (tb_find_type (GTK_TYPE_SEARCH_ENTRY, 0));
  tb_keys ("ctrl+a");
  tb_type (title);
  tb_click_widget (tb_find_editor (title));
  if (text == NULL)
    return;
  tb_keys ("ctrl+a");
  tb_type (text);
}

static void
switch_beacon (void)
{
  tb_click_widget (tb_find_type (GTK_TYPE_SEARCH_ENTRY, 0));
  tb_keys ("ctrl+a");
  tb_type ("Beacon");
  tb_await (!tb_is_shown ("=Position 1") && !tb_is_shown ("=APRS call sign"));
  tb_click_widget (tb_find_editor ("Beacon"));
}

TB_DESK_TEST (test_beacon_after_typing)
{
  TbEmulator *radio = tb_desk_read (desk, &tb_radio_model_tm_d700, 0);

  tb_click ("=Menus");
  edit_menu ("Contrast", "3\n");
  edit_menu ("Position 1", "48.5, 2.25\n");
  edit_menu ("APRS call sign", NULL);
  g_assert_false (tb_is_shown ("=Not written yet"));
  edit_menu ("APRS call sign", "F4ABC\n");
  tb_see ("=Not written yet");

  /* Keyed in on the radio since it was read. */
  g_free (tb_emulator_answer (radio, "MYC N0OLD"));
  switch_beacon ();
  tb_see ("now holds:\nAPRS call sign: N0OLD\nPosition 1: 45");
  tb_see ("yet:\nAPRS call sign: F4ABC\nPosition 1: 48");
  tb_click ("=Write These First");
  tb_see ("now holds:\nAPRS call sign: F4ABC\nPosition 1: 48");
  g_assert_false (tb_is_shown ("=Write These First"));
  tb_assert_answers (radio, "BCN", "BCN 0");
  tb_assert_answers (radio, "MYC", "MYC F4ABC");
  tb_assert_answers (radio, "MP 1", "MP 1,48300000002150000");
  g_assert_null (strstr (desk->rig->sent->str, "CNT 03"));

  tb_click ("=Set");
  tb_await_answer (radio, "BCN", "BCN 1");
  tb_see ("Set on the radio");
  edit_menu ("APRS call sign", NULL);
  tb_await (!tb_is_shown ("=Not written yet"));
  edit_menu ("Contrast", NULL);
  tb_see ("=Not written yet");
}

TB_DESK_TEST (test_edits_without_a_radio_are_marked)
{
  tb_desk_load (desk, "tm-d700", TYPED);
  tb_click ("=Menus");
  edit_menu ("Contrast", NULL);
  g_assert_false (tb_is_shown ("=Not written yet"));
  edit_menu ("Contrast", "4\n");
  tb_see ("=Not written yet");
}

TB_DESK_TEST (test_aprs_mode_of_a_radio_that_was_not_read)
{
  TbEmulator *radio = tb_desk_plug (desk, &tb_radio_model_tm_d700, 0);

  tb_desk_load (desk, "tm-d700", TYPED);
  tb_click ("=Front Panel");
  tb_click ("=Connect…");
  tb_click ("=Connect");
  tb_see ("=CTRL");
  tb_click ("=Off");
  tb_click ("=APRS");
  tb_see ("now holds:\nAPRS call sign: NOCALL");
  tb_click ("=Cancel");

  tb_click ("=Off");
  tb_click ("=APRS");
  tb_click ("=Write These First");
  tb_see ("now holds:\nAPRS call sign: F4ABC");
  g_assert_null (strstr (desk->rig->sent->str, "TNC 1"));
  g_assert_null (strstr (desk->rig->sent->str, "MW"));
  tb_click ("=Switch");
  tb_await_answer (radio, "TNC", "TNC 1");
}

TB_DESK_TEST (test_a_call_sign_that_is_refused)
{
  TbEmulator *radio = tb_desk_read (desk, &tb_radio_model_tm_d700, 0);

  tb_emulator_override (radio, "MYC F4ABC", "N");
  tb_click ("=Menus");
  edit_menu ("APRS call sign", "F4ABC\n");
  switch_beacon ();
  tb_click ("=Write These First");
  tb_see ("1 change was not made");
  tb_see ("now holds:\nAPRS call sign: NOCALL");
  tb_click ("=Cancel");
  tb_assert_answers (radio, "BCN", "BCN 0");
}

TB_DESK_TEST (test_after_a_write)
{
  TbEmulator *radio = tb_desk_plug (desk, &tb_radio_model_tm_d700, 0);

  tb_desk_load (desk, "tm-d700",
                "[Settings];beacon=1;aprs-call=F4ABC;[Memory 001];frequency=145.5");
  tb_keys ("ctrl+shift+r");
  tb_click ("=Connect");
  tb_click ("Station: call signs");
  tb_click ("=Write");
  tb_see ("now holds:\nAPRS call sign: F4ABC");
  tb_assert_answers (radio, "BCN", "BCN 0");
  tb_click ("=Set");
  tb_await_answer (radio, "BCN", "BCN 1");
}

TB_DESK_TEST (test_a_row_that_cannot_be_read)
{
  TbEmulator *radio = tb_desk_plug (desk, &tb_radio_model_tm_d700, 0);
  g_autofree char *before = tb_emulator_answer (radio, "MR 0,0,002");
  g_autofree char *path = g_build_filename (g_get_home_dir (), "broken.csv", NULL);
  g_autoptr (GFile) file = g_file_new_for_path (path);

  g_assert_true (
      g_file_set_contents (path, "No,Name,Frequency\n1,ONE,145.500\n2,TWO,#REF!\n", -1, NULL));
  g_settings_set_string (tb_get_settings (), "list-radio", "tm-d700");
  tb_window_open (desk->window, file, FALSE);
  tb_click ("=Import");
  tb_see ("The row is left out");
  tb_keys ("Escape");
  tb_keys ("ctrl+shift+r");
  tb_click ("=Connect");
  tb_see ("A backup is saved first");
  tb_click ("=Write");
  tb_see ("changes written");
  tb_assert_answers (radio, "MR 0,0,003", "N");
  tb_assert_answers (radio, "MR 0,0,002", before);
}

int
main (int argc, char **argv)
{
  tb_driver_init (&argc, &argv);
  tb_desk_add ("/arming/beacon-after-typing", test_beacon_after_typing);
  tb_desk_add ("/arming/edits-without-a-radio-are-marked", test_edits_without_a_radio_are_marked);
  tb_desk_add ("/arming/aprs-mode", test_aprs_mode_of_a_radio_that_was_not_read);
  tb_desk_add ("/arming/a-call-sign-that-is-refused", test_a_call_sign_that_is_refused);
  tb_desk_add ("/arming/after-a-write", test_after_a_write);
  tb_desk_add ("/arming/a-row-that-cannot-be-read", test_a_row_that_cannot_be_read);
  return g_test_run ();
}
