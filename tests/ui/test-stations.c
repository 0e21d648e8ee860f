/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The Stations page, against what the emulator's TNC hears and airs. */

#include "ui/tb-driver.h"

#include "packet/tb-ax25.h"
#include "packet/tb-kiss.h"
#include "ui/common/tb-log-view.h"
#include "ui/common/tb-plot.h"
#include "ui/common/tb-prefs.h"
#include "ui/packet/tb-heard-table.h"

#define TIMEOUT_MS 30

/* The first is a tenth of a degree, or 11.1 km, north of home, and the second twice that south. */
#define HOME "45.0, 6.0"
#define NEAR "Q1NEAR>APRS,WIDE1-1:!4506.00N/00600.00Er145.650MHz T088 -060 <b>A&B</b>"
#define FAR "Q2FAR>APRS:!4448.00N/00600.00E_220/004g009t050h71b10164"

static TbModem *
get_modem (TbDesk *desk)
{
  return tb_station_get_modem (tb_window_get_station (desk->window));
}

/* The waits for a TNC follow the link's timeout, which the connect dialog cannot shorten. */
static TbEmulator *
read_quickly (TbDesk *desk)
{
  TbEmulator *radio = tb_desk_plug (desk, &tb_radio_model_tm_d700, 0);

  tb_emulator_set_second (radio, TIMEOUT_MS);
  tb_station_open_async (tb_window_get_station (desk->window),
                         &(TbConnectOptions){ desk->rig->port, .timeout_ms = TIMEOUT_MS },
                         tb_test_on_ready, NULL);
  g_object_unref (tb_test_wait ());
  tb_desk_activate (desk, "win.read");
  tb_see ("channels from the");
  return radio;
}

static TbEmulator *
open_page (TbDesk *desk)
{
  TbEmulator *radio = read_quickly (desk);

  tb_click ("=Stations");
  return radio;
}

static void
listen_now (void)
{
  tb_click ("=Listen");
  tb_see ("=Listening");
}

static void
hear (TbEmulator *radio, const char *line)
{
  tb_await (tb_emulator_hear (radio, line));
}

static gboolean
log_has (const char *part)
{
  g_autofree char *text = tb_log_view_dup_text (TB_LOG_VIEW (tb_find_type (TB_TYPE_LOG_VIEW, 0)));

  return strstr (text, part) != NULL;
}

static gboolean
is_above (const char *upper, const char *lower)
{
  double y;

  gtk_widget_translate_coordinates (tb_see (lower), tb_see (upper), 0, 0, NULL, &y);
  return y > 0;
}

static void
enter (guint nth_entry, const char *text)
{
  gtk_widget_grab_focus (tb_find_type (GTK_TYPE_ENTRY, nth_entry));
  tb_type (text);
}

/* The text of each frame that was aired, a line each. */
static char *
dup_aired_frames (TbEmulator *radio)
{
  g_auto (GStrv) lines = g_strsplit (tb_emulator_get_aired (radio), "\n", -1);
  GString *text = g_string_new (NULL);

  for (char **line = lines; *line != NULL && **line != '\0'; line++)
    {
      const char *hex = strstr (*line, "03f0");

      g_assert_true (g_str_has_prefix (*line, "KISS frame ") && hex != NULL);
      for (hex += strlen ("03f0"); *hex != '\0'; hex += 2)
        g_string_append_c (
            text, (char) (16 * g_ascii_xdigit_value (hex[0]) + g_ascii_xdigit_value (hex[1])));
      g_string_append_c (text, '\n');
    }
  return g_string_free (text, FALSE);
}

/* @frames is a glob. */
static void
await_aired (TbEmulator *radio, const char *frames)
{
  for (gint64 started = g_get_monotonic_time ();; tb_driver_wait_a_little (started, frames))
    {
      g_autofree char *aired = dup_aired_frames (radio);

      if (g_pattern_match_simple (frames, aired))
        return;
    }
}

static char *
save_by (const char *action, const char *name)
{
  g_autofree char *path = g_build_filename (g_get_home_dir (), name, NULL);
  char *text;

  if (*action == '=')
    tb_click (action);
  else
    gtk_widget_activate_action (tb_find_type (TB_TYPE_HEARD_TABLE, 0), action, NULL);
  tb_choose_path (path);
  tb_await (g_file_get_contents (path, &text, NULL, NULL));
  return text;
}

TB_DESK_TEST (test_listening)
{
  TbEmulator *radio = open_page (desk);
  g_autofree char *before = tb_emulator_answer (radio, "TNC");
  g_autofree char *saved = NULL;
  GtkWidget *plot;

  g_settings_set_string (tb_get_settings (), "home", HOME);
  g_settings_set_string (tb_get_settings (), "call-sign", "Q9ME");
  tb_click ("=9600");
  listen_now ();
  g_assert_cmpuint (tb_emulator_get_packet_speed (radio), ==, 9600);
  hear (radio, NEAR);
  hear (radio, FAR);
  tb_see ("=11.1 km");
  tb_see ("=22.2 km");
  tb_see ("=180°");
  tb_await (log_has ("< " NEAR "\n"));
  tb_await (is_above ("=Q2FAR", "=Q1NEAR"));

  /* The selection stays with its station, wherever that goes. */
  tb_click ("=Q2FAR");
  tb_see ("10.0 °C");
  tb_click ("=Distance");
  tb_await (is_above ("=Q1NEAR", "=Q2FAR"));
  g_assert_cmpstr (
      gtk_link_button_get_uri (GTK_LINK_BUTTON (tb_find_type (GTK_TYPE_LINK_BUTTON, 0))), ==,
      "https://www.openstreetmap.org/?mlat=44.80000&mlon=6.00000");
  tb_click ("=Distance");
  tb_await (is_above ("=Q2FAR", "=Q1NEAR"));

  /* The plot reaches 50 km. */
  plot = tb_find_type (GTK_TYPE_DRAWING_AREA, 0);
  tb_point_at (plot);
  tb_xdotool ("mousemove_relative -- 0 %d click 1", (int) (-tb_plot_get_radius (plot) * 11.1 / 50));
  tb_see ("<b>A&B</b>\n11.1 km from home, bearing 0°");

  gtk_editable_set_text (GTK_EDITABLE (tb_find_type (GTK_TYPE_SEARCH_ENTRY, 0)), "wide1 a&b");
  tb_see ("=1 station");
  g_assert_false (tb_is_shown ("=Q2FAR"));
  saved = save_by ("heard.save-gpx", "heard.gpx");
  tb_assert_contains (saved, "<name>Q1NEAR</name>");
  g_assert_null (strstr (saved, "Q2FAR"));

  tb_see ("145.650 MHz  −0.6  Tone 88.5 Hz");
  tb_click ("=Add to Memories");
  tb_see ("Stored in");
  tb_assert_channel (tb_desk_get_codeplug (desk), "Memory 009",
                     "name=Q1NEAR;frequency=145.650;tx=145.050");
  tb_click ("=Undo");
  tb_assert_channel (tb_desk_get_codeplug (desk), "Memory 009", NULL);

  tb_click ("=Tune");
  tb_click ("=Front Panel");
  tb_see ("=145.650");
  tb_see ("While the TNC is in use");
  g_assert_false (gtk_widget_is_sensitive (tb_see ("=TNC")));

  /* Not even a message to us is answered. */
  hear (radio, "Q1NEAR>APRS::Q9ME     :<i>Hello{1");
  tb_see ("=Message from Q1NEAR: <i>Hello");
  tb_click ("=Stations");
  tb_click ("=Stop");
  tb_see ("=Not listening");
  tb_assert_answers (radio, "TNC", before);
  g_assert_cmpstr (tb_emulator_get_aired (radio), ==, "");
}

TB_DESK_TEST (test_sending)
{
  TbEmulator *radio = open_page (desk);
  g_autofree char *aired = NULL;
  g_autofree char *ack = NULL;

  listen_now ();
  tb_click ("=Send My Position");
  tb_see ("=Your Call Sign Is Needed");
  tb_keys ("Escape");
  g_settings_set_string (tb_get_settings (), "call-sign", "q9me-7");
  tb_click ("=Send My Position");
  tb_see ("Tick “Allow transmitting” first");
  tb_click ("=Allow transmitting");
  tb_click ("=Send My Position");
  tb_see ("=Your Position Is Needed");
  tb_keys ("Escape");
  g_settings_set_string (tb_get_settings (), "home", HOME);
  tb_click ("=Send My Position");
  await_aired (radio, "=4500.00N/00600.00E-\n");

  tb_click ("=Messages");
  enter (0, "q1near\tHi <b>\n");
  tb_see ("=Hi <b>");
  tb_see ("try 1 of 5");
  await_aired (radio, "=4500.00N/00600.00E-\n:Q1NEAR   :Hi <b>{*\n");
  aired = dup_aired_frames (radio);
  ack = g_strconcat ("Q1NEAR>APRS::Q9ME-7   :ack", g_strchomp (strchr (aired, '{') + 1), NULL);

  /* Another station's message must not change whom we are writing to. */
  hear (radio, "Q2FAR>APRS::Q9ME-7   :Me too");
  hear (radio, ack);
  tb_see ("Acknowledged");
  tb_see ("=Q2FAR (1)");
  g_assert_false (tb_is_shown ("=Me too"));
  /* As a click on its notification does. */
  g_action_group_activate_action (
      G_ACTION_GROUP (g_application_get_default ()), "write-to",
      g_variant_new ("(us)", gtk_application_window_get_id (GTK_APPLICATION_WINDOW (desk->window)),
                     "Q2FAR"));
  tb_see ("=Me too");
  tb_see ("=Q2FAR");
  tb_type ("Bye\n");
  tb_click ("=Stop Sending");
  tb_see ("Stopped before it was acknowledged");

  tb_desk_activate (desk, "win.disconnect");
  tb_await (tb_station_get_state (tb_window_get_station (desk->window)) == TB_STATION_OFFLINE);
  g_assert_false (
      gtk_check_button_get_active (GTK_CHECK_BUTTON (tb_find_type (GTK_TYPE_CHECK_BUTTON, 0))));
  g_assert_false (tb_modem_may_transmit (get_modem (desk)));
}

TB_DESK_TEST (test_terminal)
{
  TbEmulator *radio = open_page (desk);
  g_autofree char *saved = NULL;

  g_settings_set_string (tb_get_settings (), "call-sign", "Q9ME");
  tb_emulated_tnc_set_peer (tb_emulator_get_tnc (radio), "Q0BBS");
  tb_click ("=Terminal");
  tb_see ("Typing does not go on the air.");
  tb_click ("=Allow transmitting");
  enter (0, "Q0BBS\tQ0DIG\n");
  tb_see ("=Connected to Q0BBS. Each line that you enter goes on the air.");
  tb_emulated_tnc_peer_says (tb_emulator_get_tnc (radio), "<b>Welcome\r");
  tb_await (log_has ("<b>Welcome\n"));
  tb_type ("L\n");
  tb_await (strstr (tb_emulator_get_aired (radio), "Line to") != NULL);
  tb_click ("=Hang Up");
  tb_see ("=No connection. Typing does not go on the air.");
  g_assert_cmpstr (tb_emulator_get_aired (radio), ==,
                   "Connect Q9ME>Q0BBS,Q0DIG\nLine to Q0BBS: L\nDisconnect Q0BBS\n");
  saved = save_by ("=Save the Text…", "terminal.txt");
  tb_assert_contains (saved, "<b>Welcome\n> L\n");
}

TB_DESK_TEST (test_sharing)
{
  TbEmulator *radio = read_quickly (desk);
  g_autoptr (TbFrame) frame = tb_frame_new_from_line ("Q9ME>APRS:>From Xastir", NULL);
  g_autoptr (GBytes) bytes = tb_frame_encode (frame);
  g_autoptr (GBytes) kiss = tb_kiss_encode (bytes);
  g_autoptr (GSocketConnection) client = NULL;
  g_auto (GStrv) words = NULL;
  GOutputStream *output;

  tb_click ("=Front Panel");
  tb_click ("=Off");
  tb_click ("=Packet");
  tb_click ("=Go to Stations");

  g_settings_set_string (tb_get_settings (), "kiss-address", "0.0.0.0:0");
  tb_click_widget (tb_find_type (GTK_TYPE_SWITCH, 0));
  tb_see ("has no password");
  tb_click ("=Cancel");
  tb_await (!gtk_switch_get_active (GTK_SWITCH (tb_find_type (GTK_TYPE_SWITCH, 0))));
  g_assert_cmpint (tb_modem_get_state (get_modem (desk)), ==, TB_MODEM_OFF);

  g_settings_set_string (tb_get_settings (), "kiss-address", "0");
  tb_click_widget (tb_find_type (GTK_TYPE_SWITCH, 0));
  tb_see ("=Listening");
  words =
      g_strsplit_set (gtk_label_get_text (GTK_LABEL (tb_see ("Shared at 127.0.0.1:"))), " \n", -1);
  client = tb_test_call (words[2]);
  output = g_io_stream_get_output_stream (G_IO_STREAM (client));
  tb_see ("Connected: 127.0.0.1:");
  g_output_stream_write_bytes (output, kiss, NULL, NULL);
  tb_see ("transmitting is not allowed");
  tb_click ("=Allow transmitting");
  g_output_stream_write_bytes (output, kiss, NULL, NULL);
  await_aired (radio, ">From Xastir\n");
}

TB_DESK_TEST (test_unplugging_and_closing)
{
  TbEmulator *radio = read_quickly (desk);
  g_autofree char *before = tb_emulator_dump_tnc (radio);
  g_autofree char *after = NULL;

  tb_desk_activate (desk, "win.stations");
  listen_now ();
  desk->rig->unplugged = TRUE;
  tb_cable_set_fault (desk->rig->cable, TB_FAULT_PULLED, 0);
  tb_panel_refresh (tb_modem_get_panel (get_modem (desk)));
  tb_see ("=Cable Unplugged");
  desk->rig->unplugged = FALSE;
  tb_see ("=Listening");

  /* Another codeplug leaves the page as it is. */
  hear (radio, NEAR);
  tb_desk_load (desk, "tm-v7", "");
  tb_click ("=Stations");
  tb_see ("=Q1NEAR");

  tb_window_close_now (desk->window);
  tb_await (desk->window == NULL);
  after = tb_emulator_dump_tnc (radio);
  g_assert_cmpstr (after, ==, before);
}

TB_DESK_TEST (test_refusal)
{
  TbEmulator *radio = open_page (desk);

  tb_emulator_override (radio, "TNC 2", "N");
  tb_click ("=Listen");
  tb_await (tb_modem_get_error (get_modem (desk)) != NULL);
  tb_see ("=Not listening");
  g_assert_true (
      gtk_widget_has_css_class (tb_see (tb_modem_get_error (get_modem (desk))->message), "banner"));
}

static void
assert_icon (TbDesk *desk, const char *value)
{
  g_assert_cmpstr (tb_codeplug_lookup (tb_desk_get_codeplug (desk), "icon"), ==, value);
}

static void
choose (GtkWidget *list, const char *label)
{
  GtkStringList *labels = GTK_STRING_LIST (gtk_drop_down_get_model (GTK_DROP_DOWN (list)));
  guint index = 0;

  while (!g_str_equal (gtk_string_list_get_string (labels, index), label))
    index++;
  gtk_drop_down_set_selected (GTK_DROP_DOWN (list), index);
}

TB_DESK_TEST (test_symbol)
{
  GtkWidget *list;

  tb_desk_load (desk, "tm-v7", "");
  g_assert_false (tb_is_shown ("=Stations"));
  tb_desk_load (desk, "tm-d700", "[Settings];icon=0,AB");
  tb_see ("=Stations");
  tb_click ("=Menus");
  gtk_editable_set_text (GTK_EDITABLE (tb_find_type (GTK_TYPE_SEARCH_ENTRY, 0)), "Station icon");
  tb_see ("=0,AB");
  assert_icon (desk, "0,AB");

  list = tb_find_editor ("Station icon");
  choose (list, "Car (/>)");
  assert_icon (desk, "1,/>");
  g_assert_false (tb_is_shown ("=No overlay"));
  choose (list, "Built-in icon C");
  assert_icon (desk, "0,C");
  choose (list, "Digipeater with overlay (\\#)");
  choose (gtk_widget_get_ancestor (tb_see ("=No overlay"), GTK_TYPE_DROP_DOWN), "S");
  assert_icon (desk, "1,S#");
  tb_see ("=Digipeater with overlay (S#)");
  tb_desk_activate (desk, "win.undo");
  assert_icon (desk, "1,\\#");
}

int
main (int argc, char **argv)
{
  tb_driver_init (&argc, &argv);
  tb_desk_add ("/stations/listening", test_listening);
  tb_desk_add ("/stations/sending", test_sending);
  tb_desk_add ("/stations/terminal", test_terminal);
  tb_desk_add ("/stations/sharing", test_sharing);
  tb_desk_add ("/stations/unplugging-and-closing", test_unplugging_and_closing);
  tb_desk_add ("/stations/refusal", test_refusal);
  tb_desk_add ("/stations/symbol", test_symbol);
  return g_test_run ();
}
