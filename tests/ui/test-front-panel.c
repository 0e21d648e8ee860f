/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The front panel's controls, against the emulator's state. */

#include "ui/tb-driver.h"

#include "app/tb-language.h"
#include "emulator/tb-demo.h"
#include "ui/common/tb-prefs.h"
#include "ui/panel/tb-panel-page.h"

static TbEmulator *
open_panel (TbDesk *desk, const TbRadioModel *model)
{
  TbEmulator *radio = tb_desk_read (desk, model, 0);

  tb_click ("=Front Panel");
  tb_see ("=CTRL");
  return radio;
}

TB_DESK_TEST (test_tuning)
{
  TbEmulator *radio = open_panel (desk, &tb_radio_model_tm_v7);

  tb_see ("=Summit");
  tb_emulator_operate (radio, "MC 0,003");
  tb_see ("=Harbor");
  tb_emulator_set_signal (radio, 147060000, 5);
  tb_see ("=BUSY");
  tb_see ("=5/7");

  tb_click ("=VFO");
  tb_see ("=146.580");
  tb_click_widget (tb_find_type (GTK_TYPE_ENTRY, 0));
  tb_type ("145,5\n");
  tb_see ("=145.500");
  tb_click ("Tune up");
  tb_point_at (tb_see ("=145.505"));
  tb_xdotool ("click 4");
  tb_await_answer (radio, "FQ", "FQ 00145510000,0");

  tb_click ("=Options");
  gtk_drop_down_set_selected (GTK_DROP_DOWN (tb_find_editor ("Power")), TB_POWER_LOW);
  gtk_drop_down_set_selected (GTK_DROP_DOWN (tb_find_editor ("Shift")), TB_SHIFT_MINUS);
  tb_click_widget (tb_find_editor ("Reverse"));
  tb_await_answer (radio, "PC 0", "PC 0,2");
  tb_await_answer (radio, "BUF 0", "BUF 0,00145510000,0,2,1,0,0,0,13,000,09,000600000");
  tb_keys ("Escape");

  tb_click ("More for this side");
  tb_click ("=Store the Tuning in a Channel");
  tb_assert_channel (tb_desk_get_codeplug (desk), "VHF 009", "frequency=145.510;shift=-;power=low");

  tb_click ("=Memory");
  tb_click ("“CLUB”");
  tb_await_answer (radio, "MC 0", "MC 0,004");
  tb_click ("=CALL");
  tb_await_answer (radio, "VMC 0", "VMC 0,3");
}

TB_DESK_TEST (test_levels_and_power)
{
  TbEmulator *radio = open_panel (desk, &tb_radio_model_tm_v7);

  gtk_widget_grab_focus (tb_find_type (GTK_TYPE_SCALE, 0));
  tb_keys ("End");
  tb_await_answer (radio, "AG 0", "AG 0,1F");
  gtk_widget_grab_focus (tb_find_type (GTK_TYPE_SCALE, 3));
  tb_keys ("Home");
  tb_await_answer (radio, "SQ 1", "SQ 1,00");

  tb_click ("Switch the radio on or off");
  tb_click ("=Switch Off");
  tb_see ("The Radio Is Off");
  tb_click ("Switch the radio on or off");
  tb_click ("Mute");
  tb_await_answer (radio, "AG 0", "AG 0,00");
  tb_keys ("ctrl+w");
  tb_click ("=Discard");
  tb_await (desk->window == NULL);
  tb_assert_answers (radio, "AG 0", "AG 0,1F");
}

TB_DESK_TEST (test_favourites_and_file_only_channels)
{
  TbEmulator *radio = tb_desk_plug (desk, &tb_radio_model_tm_v7, 0);

  tb_desk_load (desk, "tm-v7",
                "[VHF 900];frequency=146.430;[Favourite 2];frequency=445.500;name=Fav");
  tb_keys ("ctrl+k");
  tb_click ("=Connect");
  tb_see ("TM-V7 on");
  tb_keys ("ctrl+End ctrl+t");
  tb_await_answer (radio, "FQ", "FQ 00146430000,0");
  tb_click ("=Front Panel");
  tb_click ("=Fav");
  tb_see ("=445.500");
  g_assert_null (strstr (desk->rig->sent->str, "MW"));
}

TB_DESK_TEST (test_scan)
{
  TbEmulator *radio = open_panel (desk, &tb_radio_model_tm_v7);

  tb_emulator_set_signal (radio, 144050000, 6);
  gtk_drop_down_set_selected (GTK_DROP_DOWN (tb_find_type (GTK_TYPE_DROP_DOWN, 0)), 1);
  tb_click ("=Start");
  tb_see ("144.050 MHz   6/7");
  tb_assert_answers (radio, "FQ", "FQ 00144050000,6");
  tb_click ("=Stop");
  tb_see ("=Start");
}

static gboolean
is_pressed (const char *text)
{
  return (gtk_widget_get_state_flags (gtk_widget_get_parent (tb_see (text)))
          & GTK_STATE_FLAG_CHECKED)
         != 0;
}

TB_DESK_TEST (test_source_buttons)
{
  TbEmulator *radio = open_panel (desk, &tb_radio_model_tm_v71);

  tb_await (is_pressed ("=MR"));
  tb_click ("=CALL");
  tb_await_answer (radio, "VM 0", "VM 0,2");
  tb_await (is_pressed ("=CALL") && !is_pressed ("=MR"));
  tb_click ("=MR");
  tb_await_answer (radio, "VM 0", "VM 0,1");
}

TB_DESK_TEST (test_polls_only_while_shown)
{
  TbPanel *panel = tb_station_get_panel (tb_window_get_station (desk->window));

  open_panel (desk, &tb_radio_model_tm_v71);
  g_string_truncate (desk->rig->sent, 0);
  tb_await (desk->rig->sent->len > 0);
  tb_click ("=Memories");
  tb_see ("=Hide Empty");
  tb_await (tb_panel_is_idle (panel));
  g_string_truncate (desk->rig->sent, 0);
  /* Longer than the second between two polls. */
  tb_test_run_for (1300);
  g_assert_cmpstr (desk->rig->sent->str, ==, "");
}

TB_DESK_TEST (test_scan_without_a_meter)
{
  TbEmulator *radio = open_panel (desk, &tb_radio_model_tm_v71);

  tb_emulator_set_signal (radio, 144050000, 6);
  gtk_drop_down_set_selected (GTK_DROP_DOWN (tb_find_type (GTK_TYPE_DROP_DOWN, 0)), 1);
  tb_click ("=Start");
  g_assert_true (
      g_str_has_suffix (gtk_label_get_text (GTK_LABEL (tb_see ("   144.050 MHz"))), "MHz"));
  tb_click ("=Stop");
  tb_see ("=Start");
}

TB_DESK_TEST (test_tm_v71_from_read_to_panel)
{
  TbEmulator *radio = tb_demo_get (&tb_radio_model_tm_v71);

  tb_click ("=Other Radios");
  tb_click ("=Try the Demo TM-V71");
  tb_see ("Read 16 channels from the TM-V71");
  tb_type ("146.58\tPICNIC\t\t147.51\t69.3\n");
  tb_click ("=Write…");
  tb_click ("=Write");
  tb_see ("1 change written and verified");
  tb_assert_answers (radio, "MN 000", "MN 000,PICNIC");
  tb_assert_answers (radio, "ME 000",
                     "ME 000,0146580000,0,0,0,1,0,0,01,08,000,00000000,0,0147510000,0,0");

  tb_click ("=Front Panel");
  tb_see ("=SUMMIT");
  g_assert_false (tb_is_shown ("Mute"));
  g_assert_false (tb_is_shown ("Switch the radio on or off"));
  /* The radio reports nothing, so this shows only if the panel asks. */
  tb_emulator_operate (radio, "MR 0,000");
  tb_see ("Memory 000");
  tb_click_widget (tb_find_type (GTK_TYPE_ENTRY, 0));
  tb_type ("435\n");
  tb_see ("another band");
}

TB_DESK_TEST (test_tnc)
{
  TbEmulator *radio = open_panel (desk, &tb_radio_model_tm_d700);

  tb_click ("=Off");
  tb_see ("=KISS");
  g_assert_false (tb_is_shown ("=Unknown"));
  tb_click ("=APRS");
  tb_click ("=Switch");
  tb_await_answer (radio, "TNC", "TNC 1");
  tb_await (!tb_radio_is_busy (tb_station_get_radio (tb_window_get_station (desk->window))));
  tb_await (is_pressed ("=1200") && !is_pressed ("=9600"));
  tb_click ("=9600");
  tb_await_answer (radio, "PKSA", "PKSA 1");
  tb_await (is_pressed ("=9600") && !is_pressed ("=1200"));

  /* Packet mode has a speed of its own. */
  tb_click ("=APRS");
  tb_click ("=Packet");
  tb_see ("=The TNC Has the Port");
  g_assert_cmpuint (tb_emulator_get_packet_speed (radio), ==, 1200);
  tb_await (is_pressed ("=1200") && !is_pressed ("=9600"));
  tb_click ("=9600");
  tb_await (is_pressed ("=9600") && !is_pressed ("=1200"));
  g_assert_cmpuint (tb_emulator_get_packet_speed (radio), ==, 9600);
  g_assert_cmpstr (tb_emulator_get_aired (radio), ==, "");
}

TB_DESK_TEST (test_kiss)
{
  TbEmulator *radio = open_panel (desk, &tb_radio_model_tm_d700);
  TbStation *station = tb_window_get_station (desk->window);
  g_autoptr (GString) output = g_string_new (NULL);

  tb_click ("=Off");
  tb_click ("=KISS");
  tb_click ("=9600 baud");
  tb_see ("choose a KISS TNC at rig:");
  tb_await (tb_station_get_state (station) == TB_STATION_OFFLINE);
  g_assert_cmpuint (tb_emulator_get_packet_speed (radio), ==, 9600);
  tb_keys ("Escape");

  tb_click ("=Connect…");
  tb_click ("=Connect");
  tb_click ("=Restore It on Disconnecting");
  tb_click ("=Disconnect");
  tb_await (tb_station_get_state (station) == TB_STATION_OFFLINE);
  for (const char *byte = "\xc0hi\xc0"; *byte != '\0'; byte++)
    tb_emulator_feed_tnc (radio, (guint8) *byte, output);
  g_assert_cmpstr (tb_emulator_get_aired (radio), ==, "KISS frame 6869\n");
}

static void
connect_to_stubborn_tnc (TbDesk *desk)
{
  TbEmulator *radio = tb_desk_plug (desk, &tb_radio_model_tm_d700, TB_QUIRK_TNC_KISS);

  tb_emulator_override (radio, "TC 0", "N");
  tb_keys ("ctrl+r");
  tb_see ("=Port");
  tb_keys ("Return");
  tb_click ("=Restore It on Disconnecting");
  tb_see ("channels from the");
}

TB_DESK_TEST (test_kiss_not_restored)
{
  connect_to_stubborn_tnc (desk);
  tb_click ("=Disconnect");
  tb_see ("could not be put back in KISS mode");
  tb_keys ("Escape");
}

TB_DESK_TEST (test_kiss_not_restored_on_closing)
{
  connect_to_stubborn_tnc (desk);
  tb_window_close_now (desk->window);
  tb_document_abandon (tb_window_get_document (desk->window));
  tb_see ("could not be put back in KISS mode");
  g_assert_true (gtk_widget_get_visible (GTK_WIDGET (desk->window)));
  tb_keys ("Escape");
  tb_await (desk->window == NULL);
}

TB_DESK_TEST (test_sharing)
{
  TbEmulator *radio = open_panel (desk, &tb_radio_model_tm_v7);
  g_autoptr (GSocketConnection) client = NULL;
  g_auto (GStrv) words = NULL;

  g_settings_set_string (tb_get_settings (), "share-address", "192.0.2.1:0");
  tb_click_widget (tb_find_type (GTK_TYPE_SWITCH, 0));
  tb_see ("has no password");
  tb_click ("=Cancel");
  tb_await (!gtk_switch_get_active (GTK_SWITCH (tb_find_type (GTK_TYPE_SWITCH, 0))));

  g_settings_set_string (tb_get_settings (), "share-address", "0");
  tb_click_widget (tb_find_type (GTK_TYPE_SWITCH, 0));
  words =
      g_strsplit_set (gtk_label_get_text (GTK_LABEL (tb_see ("Shared at 127.0.0.1:"))), " \n", -1);
  client = tb_test_call (words[2]);
  tb_see ("Connected: 127.0.0.1:");
  tb_assert_served (client, "F 145800000", "RPRT 0\n");
  tb_see ("=145.800");
  tb_assert_served (client, "T 1", "RPRT -9\n");

  tb_click ("Sharing options");
  tb_click ("=Let those programs transmit");
  tb_keys ("Escape");
  tb_assert_served (client, "T 1", "RPRT 0\n");
  tb_see ("=ON AIR");
  g_clear_object (&client);
  tb_await (!tb_emulator_is_transmitting (radio));
  tb_click ("=Restore Tuning");
  tb_see ("=Summit");
}

static void
hold (TbEmulator *radio)
{
  tb_point_at (tb_see ("=Hold to Talk"));
  tb_xdotool ("mousedown 1");
  tb_see ("=ON AIR");
  g_assert_true (tb_emulator_is_transmitting (radio));
}

static void
await_silence (TbEmulator *radio)
{
  tb_await (!tb_emulator_is_transmitting (radio));
  tb_xdotool ("mouseup 1 keyup space");
}

/* A press shows at once, and the radio has taken all that came before it answers a refresh. */
static void
assert_never_keyed (TbDesk *desk)
{
  TbPanel *panel = tb_station_get_panel (tb_window_get_station (desk->window));

  g_assert_false (tb_panel_is_ptt_pressed (panel));
  tb_panel_refresh (panel);
  tb_await (tb_panel_is_idle (panel));
  g_assert_null (strstr (desk->rig->sent->str, "TX"));
}

static gboolean
count (guint *counter)
{
  ++*counter;
  return GDK_EVENT_PROPAGATE;
}

static void
count_keys (TbDesk *desk, guint *counter)
{
  GtkEventController *keys =
      g_object_new (GTK_TYPE_EVENT_CONTROLLER_KEY, "propagation-phase", GTK_PHASE_CAPTURE, NULL);

  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (count), counter);
  gtk_widget_add_controller (GTK_WIDGET (desk->window), keys);
}

TB_DESK_TEST (test_ptt)
{
  TbEmulator *radio = open_panel (desk, &tb_radio_model_tm_v7);
  GtkWidget *other;
  GtkWidget *button;
  static guint clicks;
  static guint events;

  g_assert_false (tb_is_shown ("=Hold to Talk"));
  g_settings_set_boolean (tb_get_settings (), "allow-ptt", TRUE);
  button = gtk_widget_get_parent (tb_see ("=Hold to Talk"));
  g_signal_connect_swapped (button, "clicked", G_CALLBACK (count), &clicks);
  gtk_widget_activate (button);
  tb_await (clicks > 0);
  assert_never_keyed (desk);

  hold (radio);
  tb_xdotool ("mouseup 1");
  await_silence (radio);

  hold (radio);
  other = gtk_window_new ();
  gtk_window_present (GTK_WINDOW (other));
  tb_keys ("shift");
  await_silence (radio);
  gtk_window_destroy (GTK_WINDOW (other));

  hold (radio);
  tb_keys ("ctrl+Page_Down");
  await_silence (radio);
  g_string_truncate (desk->rig->sent, 0);
  tb_keys ("ctrl+Page_Up space");
  gtk_widget_grab_focus (gtk_widget_get_parent (tb_see ("=Hold to Talk")));
  tb_keys ("super+space");
  assert_never_keyed (desk);

  hold (radio);
  desk->rig->unplugged = TRUE;
  tb_cable_set_fault (desk->rig->cable, TB_FAULT_PULLED, 0);
  tb_xdotool ("mouseup 1");
  tb_see ("may still be transmitting");
  tb_keys ("Escape");
  desk->rig->unplugged = FALSE;
  await_silence (radio);
  tb_see ("=CTRL");

  /* The key stays down, and repeats, past the limit. */
  g_settings_set_uint (tb_get_settings (), "ptt-limit", 1);
  gtk_widget_grab_focus (gtk_widget_get_parent (tb_see ("=Hold to Talk")));
  tb_xdotool ("keydown space");
  tb_see ("time limit");
  g_string_truncate (desk->rig->sent, 0);
  count_keys (desk, &events);
  tb_await (events >= 3);
  assert_never_keyed (desk);
  await_silence (radio);

  g_settings_reset (tb_get_settings (), "ptt-limit");
  hold (radio);
  tb_desk_activate (desk, "window.close");
  await_silence (radio);
}

TB_DESK_TEST (test_closing_while_it_may_transmit)
{
  g_autofree char *notes =
      g_build_filename (g_get_user_state_dir (), "twinband", "transmitting", NULL);
  TbEmulator *radio = open_panel (desk, &tb_radio_model_tm_v7);

  g_settings_set_boolean (tb_get_settings (), "allow-ptt", TRUE);
  hold (radio);
  tb_emulator_override (radio, "RX", "N");
  tb_xdotool ("mouseup 1");
  tb_see ("may still be transmitting");
  tb_click ("=Close");

  tb_desk_activate (desk, "window.close");
  tb_click ("=Discard");
  tb_see ("may still be transmitting");
  g_assert_nonnull (desk->window);
  g_test_expect_message (G_LOG_DOMAIN, G_LOG_LEVEL_MESSAGE, "*may still be transmitting*");
  tb_click ("=Close");
  tb_await (desk->window == NULL);
  g_test_assert_expected_messages ();
  tb_test_empty_folder (notes);
}

TB_DESK_TEST (test_unplugged_and_restored)
{
  TbEmulator *radio = open_panel (desk, &tb_radio_model_tm_v7);

  desk->rig->unplugged = TRUE;
  tb_cable_set_fault (desk->rig->cable, TB_FAULT_PULLED, 0);
  tb_click ("Tune up");
  tb_see ("=Cable Unplugged");
  tb_emulator_operate (radio, "MC 0,004");
  desk->rig->unplugged = FALSE;
  tb_see ("=CLUB");

  tb_click ("=Disconnect");
  tb_see ("=Not Connected");
  tb_emulator_operate (radio, "MC 0,001");
  g_settings_set_boolean (tb_get_settings (), "restore-tuning", TRUE);
  tb_click ("=Connect…");
  tb_click ("=Connect");
  tb_await_answer (radio, "MC 0", "MC 0,004");
}

TB_DESK_TEST (test_demo_is_ready_to_play)
{
  tb_desk_activate (desk, "win.demo::tm-d700");
  tb_see ("Read 17 channels");
  tb_click ("=Front Panel");
  tb_see ("=R0 Col");
  tb_click ("=Store");
  tb_assert_channel (tb_desk_get_codeplug (desk), "Favourite 9",
                     "frequency=145.725;tx=145.125;ctcss=110.9");
  tb_click ("=Start");
  tb_see ("=Stop");
}

static gboolean
shows_last_line (GtkTextView *view)
{
  GdkRectangle visible;
  GdkRectangle last;
  GtkTextIter end;

  gtk_text_buffer_get_end_iter (gtk_text_view_get_buffer (view), &end);
  gtk_text_view_get_iter_location (view, &end, &last);
  gtk_text_view_get_visible_rect (view, &visible);
  return visible.y > 0 && ABS (visible.y + visible.height - last.y) <= 2 * last.height;
}

TB_DESK_TEST (test_traffic_opens_at_its_end)
{
  GtkWidget *view;
  GtkAdjustment *position;

  tb_desk_read (desk, &tb_radio_model_tm_d700, 0);
  /* As on a desktop, where a scroll takes time and can fall short. */
  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", TRUE, NULL);
  tb_click ("=Traffic");
  view = tb_find_type (GTK_TYPE_TEXT_VIEW, 0);
  position = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (view));
  tb_await (
      gtk_adjustment_get_upper (position)
      > 10 * gtk_text_buffer_get_line_count (gtk_text_view_get_buffer (GTK_TEXT_VIEW (view))));
  tb_await (shows_last_line (GTK_TEXT_VIEW (view)));

  gtk_adjustment_set_value (position, 0);
  tb_click ("=Memories");
  tb_click ("=Traffic");
  tb_await (shows_last_line (GTK_TEXT_VIEW (view)));
  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", FALSE, NULL);
}

static void
assert_whole (GtkWidget *widget, GtkWidget *window)
{
  GtkWidget *viewport = gtk_widget_get_ancestor (widget, GTK_TYPE_VIEWPORT);
  GtkWidget *frame = viewport != NULL ? viewport : window;
  graphene_rect_t bounds;

  if (!gtk_widget_get_mapped (widget))
    return;
  if (GTK_IS_LABEL (widget)
      && pango_layout_is_ellipsized (gtk_label_get_layout (GTK_LABEL (widget))))
    g_error ("“%s” is cut", gtk_label_get_text (GTK_LABEL (widget)));
  if (GTK_IS_DRAWING_AREA (widget) && gtk_widget_compute_bounds (widget, frame, &bounds))
    g_assert_cmpfloat (bounds.origin.y + bounds.size.height, <=, gtk_widget_get_height (frame));
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    assert_whole (child, window);
}

TB_DESK_TEST (test_french_on_a_small_screen)
{
  GtkWidget *window = GTK_WIDGET (desk->window);

  tb_desk_activate (desk, "win.demo::tm-d700");
  tb_see ("Read 17 channels");
  g_settings_set_boolean (tb_get_settings (), "allow-ptt", TRUE);
  tb_language_init ("fr");
  gtk_window_set_default_size (GTK_WINDOW (window), 1024, 600);
  tb_click ("=Front Panel");
  tb_see ("=Partager");
  tb_see ("=R5 Tower");
  tb_await (gtk_widget_get_width (window) <= 1024 && gtk_widget_get_height (window) <= 600);
  assert_whole (gtk_widget_get_ancestor (tb_see ("=CTRL"), TB_TYPE_PANEL_PAGE), window);

  /* Reverse makes the details longer than a line. */
  tb_click ("=R1x in");
  assert_whole (tb_see ("Inversion"), window);
}

int
main (int argc, char **argv)
{
  tb_driver_init (&argc, &argv);
  tb_desk_add ("/front-panel/tuning", test_tuning);
  tb_desk_add ("/front-panel/levels-and-power", test_levels_and_power);
  tb_desk_add ("/front-panel/favourites-and-file-only-channels",
               test_favourites_and_file_only_channels);
  tb_desk_add ("/front-panel/scan", test_scan);
  tb_desk_add ("/front-panel/source-buttons", test_source_buttons);
  tb_desk_add ("/front-panel/polls-only-while-shown", test_polls_only_while_shown);
  tb_desk_add ("/front-panel/scan-without-a-meter", test_scan_without_a_meter);
  tb_desk_add ("/front-panel/tm-v71-from-read-to-panel", test_tm_v71_from_read_to_panel);
  tb_desk_add ("/front-panel/tnc", test_tnc);
  tb_desk_add ("/front-panel/kiss", test_kiss);
  tb_desk_add ("/front-panel/kiss-not-restored", test_kiss_not_restored);
  tb_desk_add ("/front-panel/kiss-not-restored-on-closing", test_kiss_not_restored_on_closing);
  tb_desk_add ("/front-panel/sharing", test_sharing);
  tb_desk_add ("/front-panel/ptt", test_ptt);
  tb_desk_add ("/front-panel/closing-while-it-may-transmit", test_closing_while_it_may_transmit);
  tb_desk_add ("/front-panel/unplugged-and-restored", test_unplugged_and_restored);
  tb_desk_add ("/front-panel/demo-is-ready-to-play", test_demo_is_ready_to_play);
  tb_desk_add ("/front-panel/traffic-opens-at-its-end", test_traffic_opens_at_its_end);
  /* Last, since the language stays. */
  tb_desk_add ("/front-panel/french-on-a-small-screen", test_french_on_a_small_screen);
  return g_test_run ();
}
