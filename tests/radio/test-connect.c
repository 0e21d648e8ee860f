/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "support/tb-test.h"

#include "emulator/tb-demo.h"
#include "model/tb-error.h"
#include "platform/tb-pipe.h"
#include "radio/tb-diagnose.h"
#include "radio/tb-log.h"
#include "radio/tnc/tb-greeting.h"
#include "radio/tnc/tb-tnc.h"
#include "serial/tb-telnet.h"

static gboolean
tnc_has_port (TbEmulator *emulator)
{
  g_autoptr (GString) echo = g_string_new (NULL);

  return tb_emulator_feed_tnc (emulator, 0x03, echo);
}

static void
test_through_the_tnc (void)
{
  for (TbQuirks quirk = TB_QUIRK_TNC_PACKET; quirk <= TB_QUIRK_TNC_KISS; quirk <<= 1)
    {
      g_autoptr (TbRig) rig = tb_rig_new (tb_demo_new (&tb_radio_model_tm_d700, quirk));
      g_autoptr (TbCodeplug) codeplug = tb_rig_read (rig);

      tb_assert_channel (codeplug, "Memory 001", "name=2m CALL");
      g_assert_cmpint (tb_radio_get_tnc_mode (rig->radio), ==, TB_TNC_PACKET);
      tb_rig_disconnect (rig);
      g_assert_true (tnc_has_port (rig->emulator));
      g_assert_cmpstr (tb_emulator_get_aired (rig->emulator), ==, "");
    }
}

static void
set_tnc (TbRig *rig, TbTncMode mode, guint speed)
{
  g_autoptr (GError) error = NULL;

  tb_radio_set_tnc_async (rig->radio, mode, speed, tb_test_on_ready, NULL);
  tb_test_wait_for_radio (rig->radio, &error);
  g_assert_no_error (error);
  g_assert_cmpint (tb_radio_get_tnc_mode (rig->radio), ==, mode);
}

static void
test_tnc_transitions (void)
{
  static const char *const codes[] = { "TNC 0", "TNC 2", "TNC 1", "TNC 2", "TNC 2" };

  for (TbTncMode from = 0; from < TB_TNC_UNKNOWN; from++)
    for (TbTncMode to = 0; to < TB_TNC_UNKNOWN; to++)
      {
        g_autoptr (TbRig) rig = tb_rig_new (tb_demo_new (&tb_radio_model_tm_d700, 0));
        gboolean restarts = to != TB_TNC_OFF && !g_str_equal (codes[from], codes[to]);
        gint64 start;

        g_test_message ("%s to %s", tb_tnc_mode_names[from], tb_tnc_mode_names[to]);
        tb_rig_connect (rig);
        tb_panel_follow (rig->panel);
        set_tnc (rig, from, 0);
        g_string_truncate (rig->sent, 0);
        start = g_get_monotonic_time ();
        set_tnc (rig, to, 0);
        g_assert_cmpint (g_get_monotonic_time () - start, >=,
                         restarts ? 2000 * TB_RIG_TIMEOUT_MS : 0);
        g_assert_cmpint (strstr (rig->sent->str, "TNC ") != NULL, ==,
                         !g_str_equal (codes[from], codes[to]));
        tb_rig_disconnect (rig);

        tb_assert_answers (rig->emulator, "TNC", codes[to]);
        tb_assert_answers (rig->emulator, "AI", "AI 0");
        g_assert_cmpint (tnc_has_port (rig->emulator), ==,
                         to == TB_TNC_PACKET || to == TB_TNC_KISS);
        g_assert_cmpstr (tb_emulator_get_aired (rig->emulator), ==, "");
      }
}

static void
test_tnc_speeds (void)
{
  g_autoptr (TbRig) rig = tb_rig_new (tb_demo_new (&tb_radio_model_tm_d700, 0));

  tb_rig_connect (rig);
  set_tnc (rig, TB_TNC_APRS, 9600);
  tb_assert_answers (rig->emulator, "PKSA", "PKSA 1");
  set_tnc (rig, TB_TNC_PACKET, 9600);
  g_assert_cmpuint (tb_emulator_get_packet_speed (rig->emulator), ==, 9600);
  set_tnc (rig, TB_TNC_PACKET, 1200);
  g_assert_cmpuint (tb_emulator_get_packet_speed (rig->emulator), ==, 1200);
  g_assert_cmpstr (tb_emulator_get_aired (rig->emulator), ==, "");
}

static void
test_tnc_start_up (void)
{
  static const TbQuirks handovers[] = { 0, TB_QUIRK_HANDOVER_SILENT, TB_QUIRK_HANDOVER_PROMPT };

  for (gsize i = 0; i < G_N_ELEMENTS (handovers); i++)
    {
      g_autoptr (TbRig) rig =
          tb_rig_new (tb_demo_new (&tb_radio_model_tm_d700, handovers[i] | TB_QUIRK_SLOW_TNC));

      tb_rig_connect (rig);
      set_tnc (rig, TB_TNC_APRS, 9600);
      tb_assert_answers (rig->emulator, "PKSA", "PKSA 1");
      set_tnc (rig, TB_TNC_PACKET, 9600);
      g_assert_cmpuint (tb_emulator_get_packet_speed (rig->emulator), ==, 9600);
      g_assert_true (tnc_has_port (rig->emulator));
      g_assert_cmpstr (tb_emulator_get_aired (rig->emulator), ==, "");
    }
}

static void
test_slow_to_wake (void)
{
  g_autoptr (TbRig) rig = tb_rig_new (tb_demo_new (&tb_radio_model_tm_v7, TB_QUIRK_SLOW_WAKE));
  g_autoptr (GError) error = NULL;

  tb_assert_answers (rig->emulator, "PS 0", "PS 0");
  g_assert_false (tb_rig_try_connect (rig, FALSE, &error));
  g_assert_error (error, TB_ERROR, TB_ERROR_SILENCE);
  g_assert_true (tb_rig_try_connect (rig, TRUE, NULL));
  tb_assert_answers (rig->emulator, "PS", "PS 1");
}

static void
test_slow_replies (void)
{
  g_autoptr (TbRig) rig = tb_rig_new (tb_demo_new (&tb_radio_model_tm_d700, TB_QUIRK_SLOW_REPLIES));
  TbConnectOptions options = { rig->port, .timeout_ms = 100 };

  tb_emulator_set_second (rig->emulator, options.timeout_ms);
  tb_radio_connect_async (rig->radio, &options, NULL, tb_test_on_ready, NULL);
  g_assert_true (tb_test_wait_for_radio (rig->radio, NULL));
  set_tnc (rig, TB_TNC_OFF, 0);
  tb_radio_disconnect_async (rig->radio, tb_test_on_ready, NULL);
  g_assert_true (tb_test_wait_for_radio (rig->radio, NULL));
}

static void
test_unlock (void)
{
  static const char *const locks[] = { "REP 2", "RC 1", "PS 0" };

  for (gsize i = 0; i < G_N_ELEMENTS (locks); i++)
    {
      g_autoptr (TbRig) rig = tb_rig_new (tb_demo_new (&tb_radio_model_tm_d700, 0));
      g_autoptr (GError) error = NULL;

      tb_assert_answers (rig->emulator, locks[i], locks[i]);
      g_assert_false (tb_rig_try_connect (rig, FALSE, &error));
      g_assert_error (error, TB_ERROR, TB_ERROR_REFUSED);
      g_assert_true (tb_rig_try_connect (rig, TRUE, NULL));
      tb_assert_answers (rig->emulator, "REP", "REP 0");
    }
}

static void
test_escape_needs_quiet (void)
{
  g_autoptr (TbEmulator) emulator =
      tb_emulator_new (&tb_radio_model_tm_d700, TB_QUIRK_TNC_TRANSPARENT);
  g_autoptr (GString) output = g_string_new (NULL);

  for (const char *byte = "\x03\x03\x03\r"; *byte != '\0'; byte++)
    tb_emulator_feed_tnc (emulator, (guint8) *byte, output);
  g_assert_cmpstr (output->str, ==, "");
  g_assert_cmpstr (
      tb_emulator_get_aired (emulator), ==,
      "Transparent byte 03\nTransparent byte 03\nTransparent byte 03\nTransparent byte 0d\n");
}

static void
test_hung_tnc (void)
{
  g_autoptr (TbRig) rig = tb_rig_new (tb_demo_new (&tb_radio_model_tm_d700, TB_QUIRK_TNC_HUNG));
  g_autoptr (GString) output = g_string_new (NULL);
  g_autoptr (GError) error = NULL;

  g_assert_false (tb_rig_try_connect (rig, FALSE, &error));
  g_assert_error (error, TB_ERROR, TB_ERROR_SILENCE);
  tb_assert_contains (error->message, "may have hung");
  g_assert_true (tb_rig_try_connect (rig, TRUE, NULL));
  tb_rig_disconnect (rig);
  tb_emulator_feed_tnc (rig->emulator, '\r', output);
  tb_assert_contains (output->str, "cmd:");
  g_assert_cmpstr (tb_emulator_get_aired (rig->emulator), ==, "");
}

static void
test_greeting (void)
{
  /* Lines received, with ! where the opening is sent. */
  static const struct
  {
    const char *lines;
    gboolean was_kiss;
  } cases[] = {
    { "!|Kenwood Radio Modem|AX.25 Level 2 Version 2.0|cmd:", TRUE },
    { "!|bbRAM loaded with defaults|cmd:|\u00c0\u00ff\u00c0", TRUE },
    { "!|\u00c0\u00a8\u00a0}N0CALL>APRS:hi|\u00c0Some other modem|cmd:", TRUE },
    { "!|N0CALL-3>APRS,WIDE2-1 <UI>:first line|And the second|cmd:", FALSE },
    { "N0CALL-3>APRS:first line|!|And the second|cmd:", FALSE },
    { "cmd:|!|the end of a packet|cmd:", FALSE },
    { "!|cmd:|the end of a packet", FALSE },
    { "Welcome to the shack|!|cmd:", FALSE },
    { "!|Welcome to the shack|\u00c0\u00ff\u00c0|cmd:", FALSE },
    { "!|ser2net port tcp,2000 device serialdev [] (Debian GNU/Linux)|cmd:", FALSE },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_auto (GStrv) lines = g_strsplit (cases[i].lines, "|", -1);
      TbGreeting greeting = { 0 };

      g_test_message ("%s", cases[i].lines);
      for (char **line = lines; *line != NULL; line++)
        tb_greeting_watch (&greeting, **line == '!',
                           **line == '!' ? "\u00c0\u00ff\u00c0\x03\x03\x03" : *line);
      g_assert_cmpint (greeting.seen, ==, cases[i].was_kiss);
    }
}

static void
test_kiss_not_restored (void)
{
  for (int refuses = 0; refuses < 2; refuses++)
    {
      g_autoptr (TbRig) rig = tb_rig_new (tb_demo_new (&tb_radio_model_tm_d700, TB_QUIRK_TNC_KISS));

      tb_rig_connect (rig);
      tb_radio_restore_kiss_on_leaving (rig->radio);
      if (refuses)
        tb_emulator_override (rig->emulator, "TC 0", "N");
      tb_rig_disconnect (rig);
      g_assert_cmpint (tb_radio_settle_kiss (rig->radio, NULL), ==, !refuses);
      g_assert_true (tb_radio_settle_kiss (rig->radio, NULL));
    }
}

/* The server says @said, a byte at a time, and then we send C0 FF C0. */
static void
assert_telnet (const char *said, const char *data, const char *heard)
{
  g_autoptr (GString) received = g_string_new (NULL);
  g_autoptr (GIOStream) connection = NULL;
  g_autoptr (GIOStream) server = NULL;
  g_autoptr (GIOStream) stream = NULL;
  char bytes[64] = "";

  tb_pipe_new (sizeof bytes, &connection, &server);
  stream = tb_telnet_wrap (connection);
  for (char byte; *said != '\0'; said++)
    {
      tb_test_write (server, said, 1);
      if (tb_test_read (stream, &byte, 1) == 1)
        g_string_append_c (received, byte);
    }
  g_assert_cmpstr (received->str, ==, data);
  tb_test_write (stream, "\xc0\xff\xc0", 3);
  tb_test_read (server, bytes, sizeof bytes - 1);
  g_assert_cmpstr (bytes, ==, heard);
  g_io_stream_close (stream, NULL, NULL);
  g_assert_cmpint (tb_test_read (server, bytes, 1), ==, 0);
}

static void
test_telnet (void)
{
  assert_telnet ("ID\xff\xfb\x03", "ID\xff\xfb\x03", "\xc0\xff\xc0");
  /* WILL suppress go-ahead, twice; WILL echo; DO port control; DONT echo; a subnegotiation; no
   * operation. */
  assert_telnet ("\xff\xfb\x03\xff\xfb\x03\xff\xfb\x01\xff\xfd\x2c\xff\xfe\x01"
                 "x\xff\xfa\x2c\xff\xff\x01\xff\xf0y\xff\xff\xff\xf1z",
                 "xy\xffz", "\xff\xfd\x03\xff\xfe\x01\xff\xfc\x2c\xc0\xff\xff\xc0");
}

static GString *
diagnose (TbRig *rig)
{
  GString *transcript = g_string_new (NULL);
  g_autofree char *before = tb_emulator_dump (rig->emulator);
  g_autofree char *after = NULL;

  tb_rig_connect (rig);
  tb_radio_diagnose_async (rig->radio, transcript, NULL, tb_test_on_ready, NULL);
  g_assert_true (tb_test_wait_for_radio (rig->radio, NULL));
  after = tb_emulator_dump (rig->emulator);
  g_assert_cmpstr (before, ==, after);
  return transcript;
}

static void
test_diagnose (void)
{
  static const char *const secrets[] = { "MYC F1ZZZ-9",     "MP 1,48515040002176700",
                                         "DM 05,E8642F",    "STAT 1,Hi F1ZZZ, 8642",
                                         "MNA 0,001,F1ZZZ", "RCC 864" };
  g_autoptr (TbRig) rig = tb_rig_new (
      tb_demo_new (&tb_radio_model_tm_d700,
                   TB_QUIRK_UNNAMED_REFUSED | TB_QUIRK_CALL_WITH_OFFSET | TB_QUIRK_CHATTER));
  g_autoptr (GString) transcript = NULL;
  g_autoptr (TbRig) replay = NULL;
  g_autoptr (TbCodeplug) codeplug = NULL;

  for (gsize i = 0; i < G_N_ELEMENTS (secrets); i++)
    g_assert_true (tb_emulator_operate (rig->emulator, secrets[i]));
  transcript = diagnose (rig);
  g_assert_false (g_regex_match_simple ("ZZZ|864|48515|N0CALL", transcript->str, 0, 0));
  tb_assert_contains (transcript->str, "< DM 05,E0000F\n");
  tb_assert_contains (transcript->str, "# Found: an unnamed channel's MNA is refused\n");
  tb_assert_contains (transcript->str, "# Found: a call record has 14 fields\n");
  g_assert_null (strstr (transcript->str, "13 fields"));

  replay = tb_rig_new (tb_emulator_new_from_transcript (transcript->str, NULL));
  codeplug = tb_rig_read (replay);
  tb_assert_channel (codeplug, "Memory 008", "frequency=145.800;split=145.200;name=XXX");
  tb_assert_channel (codeplug, "Call B", "offset=5.000");
}

static void
test_diagnose_v7 (void)
{
  g_autoptr (TbRig) rig = tb_rig_new (
      tb_demo_new (&tb_radio_model_tm_v7, TB_QUIRK_LITERAL_DTMF | TB_QUIRK_RATIO_ERROR));
  g_autoptr (GString) transcript = diagnose (rig);

  g_assert_null (strstr (transcript->str, ",427,"));
  tb_assert_contains (transcript->str, "are literal");
  tb_assert_contains (transcript->str, "answered by an error");
}

static void
test_diagnose_odd_radio (void)
{
  g_autoptr (TbRig) rig =
      tb_rig_new (tb_demo_new (&tb_radio_model_tm_d700, TB_QUIRK_ODD_RECORDS | TB_QUIRK_WONT_TELL));
  g_autoptr (GString) transcript = NULL;

  tb_emulator_override (rig->emulator, "TYD", "TYD 2,1");
  tb_emulator_override (rig->emulator, "LIST 01", "LIST 01,F1ZZZ-9,4851");
  tb_emulator_override (rig->emulator, "LIST 02", NULL);
  tb_emulator_override (rig->emulator, "LIST 03", "F1ZZZ");
  transcript = diagnose (rig);
  g_assert_null (strstr (transcript->str, "ZZZ"));
  tb_assert_contains (transcript->str, "< TYD 2,1\n");
  tb_assert_contains (transcript->str, "< DL 1\n");
  tb_assert_contains (transcript->str, "< PM 0\n");
  tb_assert_contains (transcript->str, "< LIST 01,X0XXX-0,0000\n");
  tb_assert_contains (transcript->str, "> VR 9\n");
  g_assert_true (g_regex_match_simple ("^# Time: MR [0-9]+ to [0-9]+ ms$", transcript->str,
                                       G_REGEX_MULTILINE, 0));
}

static char *
read_log (const char *name)
{
  g_autofree char *path = g_build_filename (g_get_user_state_dir (), "twinband", name, NULL);
  char *text;

  g_assert_true (g_file_get_contents (path, &text, NULL, NULL));
  tb_assert_private (path);
  return text;
}

static void
test_log (void)
{
  g_autoptr (TbRig) rig = tb_rig_new (tb_demo_new (&tb_radio_model_tm_v7, 0));
  g_autoptr (GDateTime) late = g_date_time_new_utc (2011, 3, 31, 23, 59, 59);
  g_autoptr (GDateTime) early = g_date_time_add_seconds (late, 1);
  g_autofree char *march = NULL;
  g_autofree char *april = NULL;

  tb_rig_connect (rig);
  for (int run = 0; run < 2; run++)
    {
      g_autoptr (TbLog) log = tb_log_new (rig->radio);

      tb_log_add (log, late, TRUE, "MNA 0,001");
      tb_log_add (log, early, FALSE, "\"\x03");
    }
  march = read_log ("TMV7A31032011.DBG");
  april = read_log ("TMV7A01042011.DBG");
  g_assert_cmpstr (march, ==,
                   "23:59:59,Com001,link,Sent,\"MNA 0,001\"\r\n"
                   "23:59:59,Com001,link,Sent,\"MNA 0,001\"\r\n");
  g_assert_true (g_str_has_prefix (april, "00:00:00,Com002,link,Received,\"\"\"<03>\"\r\n"));
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  g_test_add_func ("/connect/through-the-tnc", test_through_the_tnc);
  g_test_add_func ("/connect/unlock", test_unlock);
  g_test_add_func ("/connect/escape-needs-quiet", test_escape_needs_quiet);
  g_test_add_func ("/connect/hung-tnc", test_hung_tnc);
  g_test_add_func ("/connect/greeting", test_greeting);
  g_test_add_func ("/connect/kiss-not-restored", test_kiss_not_restored);
  g_test_add_func ("/connect/telnet", test_telnet);
  g_test_add_func ("/tnc/transitions", test_tnc_transitions);
  g_test_add_func ("/tnc/speeds", test_tnc_speeds);
  g_test_add_func ("/tnc/start-up", test_tnc_start_up);
  g_test_add_func ("/connect/slow-to-wake", test_slow_to_wake);
  g_test_add_func ("/connect/slow-replies", test_slow_replies);
  g_test_add_func ("/diagnose/tm-d700", test_diagnose);
  g_test_add_func ("/diagnose/tm-v7", test_diagnose_v7);
  g_test_add_func ("/diagnose/odd-radio", test_diagnose_odd_radio);
  g_test_add_func ("/log/days", test_log);
  return g_test_run ();
}
