/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "emulator/tb-demo.h"
#include "emulator/tnc/tb-town.h"
#include "support/tb-test.h"

#define D700 (&tb_radio_model_tm_d700)
#define KISS_UP "XFLOW OFF\rKISS ON\rRESTART\r"
/* N0CALL-7>APRS,WIDE1-1*, worked out from the AX.25 specification. */
#define HEADER                                                                                     \
  "\x82\xa0\xa4\xa6\x40\x40\xe0\x9c\x60\x86\x82\x98\x98\x6e\xae\x92\x88\x8a\x62\x40\xe3\x03\xf0"
#define HEADER_HEX "82a0a4a64040e09c60868298986eae92888a6240e303f0"

/* Since these are C strings, ~ stands for a zero byte on the line. */
typedef struct
{
  TbEmulator *radio;
  TbEmulatedTnc *tnc;
  GString *said;
} Bench;

static void
note (Bench *self, const char *bytes, gsize length)
{
  for (gsize i = 0; i < length; i++)
    g_string_append_c (self->said, bytes[i] != '\0' ? bytes[i] : '~');
}

static void
on_output (Bench *self, GBytes *bytes)
{
  note (self, g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));
}

static Bench *
bench_new (TbQuirks quirks)
{
  Bench *self = g_new0 (Bench, 1);

  self->radio = tb_emulator_new (D700, TB_QUIRK_TNC_PACKET | quirks);
  self->tnc = tb_emulator_get_tnc (self->radio);
  self->said = g_string_new (NULL);
  tb_emulator_set_second (self->radio, 1);
  g_signal_connect_swapped (self->tnc, "output", G_CALLBACK (on_output), self);
  return self;
}

static void
bench_free (Bench *self)
{
  g_object_unref (self->radio);
  g_string_free (self->said, TRUE);
  g_free (self);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Bench, bench_free)

/* What is said back at once. */
static const char *
type (Bench *self, const char *text)
{
  g_autoptr (GString) output = g_string_new (NULL);
  g_autoptr (GString) command = g_string_new (NULL);

  g_string_truncate (self->said, 0);
  for (; *text != '\0'; text++)
    {
      g_autofree char *reply = NULL;

      if (tb_emulator_feed_tnc (self->radio, *text == '~' ? 0 : (guint8) *text, output))
        continue;
      if (*text != '\r')
        {
          g_string_append_c (command, *text);
          continue;
        }
      reply = tb_emulator_answer (self->radio, command->str);
      g_string_append_printf (output, "%s\r", reply);
      g_string_truncate (command, 0);
    }
  note (self, output->str, output->len);
  return self->said->str;
}

static void
await (Bench *self, const char *text)
{
  tb_test_wait_until (strstr (self->said->str, text) != NULL);
}

static void
assert_state (Bench *self, const char *lines)
{
  g_autofree char *dump = tb_emulator_dump_tnc (self->radio);

  tb_assert_contains (dump, lines);
}

#define assert_aired(self, lines) g_assert_cmpstr (tb_emulator_get_aired ((self)->radio), ==, lines)

static void
test_parameters (void)
{
  g_autoptr (Bench) plain = bench_new (0);
  g_autoptr (Bench) odd = bench_new (TB_QUIRK_TNC_OTHER_WORDING | TB_QUIRK_TNC_ODD_DEFAULTS
                                     | TB_QUIRK_TNC_FEWER_COMMANDS);

  g_assert_cmpstr (type (plain, "ECHO\r"), ==, "ECHO\r\nECHO     is ON\r\ncmd:");
  g_assert_cmpstr (type (plain, "e off\r"), ==, "e off\r\nECHO     was ON\r\ncmd:");
  g_assert_cmpstr (type (plain, "AU OFF\r"), ==, "AUTOLF   was ON\rcmd:");
  g_assert_cmpstr (type (plain, "LOC E 12\rLOC\r"), ==,
                   "LOCATION was EVERY 0\rcmd:LOCATION is EVERY 12\rcmd:");
  g_assert_cmpstr (type (plain, "HB 300\rMY N0CALL-16\rECHOES\r"), ==,
                   "?BAD\rcmd:?BAD\rcmd:?EH\rcmd:");
  type (plain, "MY n0call-1\rRESTART\r");
  assert_state (plain, "\nMYCALL N0CALL-1\n");
  type (plain, "RESET\r");
  assert_state (plain, "\nMYCALL NOCALL\n");

  g_assert_cmpstr (type (odd, "HB\rMON OFF\rNOMODE ON\r"), ==,
                   "hbaud 9600\rcmd:monitor on\rcmd:?EH\rcmd:");
}

static void
test_kiss (void)
{
  g_autoptr (Bench) self = bench_new (0);

  g_assert_false (tb_emulator_hear (self->radio, "N0CALL-7>APRS:unheard"));
  type (self, KISS_UP);
  g_assert_cmpstr (type (self, "\xc0\x01\x32\xc0\xc0\x06\xc0\xc0~" HEADER "\xdb\xdc\xdb\xdd\xc0"),
                   ==, "");
  assert_aired (self, "KISS frame 00" HEADER_HEX "c0db\n");
  g_assert_true (tb_emulator_hear (self->radio, "N0CALL-7>APRS,WIDE1-1*:a\xc0:\xdb"));
  g_assert_cmpstr (self->said->str, ==, "\xc0~" HEADER "a\xdb\xdc:\xdb\xdd\xc0");
  tb_assert_contains (type (self, "\xc0\xff\xc0"), "cmd:");
  assert_state (self, "\nKISS OFF\n");

  type (self, "XFLOW ON\rKISS ON\rRESTART\r\xc0~\x11\x12\x13\xc0");
  g_assert_true (g_str_has_suffix (tb_emulator_get_aired (self->radio), "\nKISS frame 0012\n"));
}

static void
test_lending (void)
{
  g_autoptr (Bench) self = bench_new (0);

  type (self, KISS_UP);
  g_assert_cmpstr (type (self, "TC 1\rTNC 2\r"), ==, "TS 1\rTNC 2\r");
  g_assert_false (tb_emulator_hear (self->radio, "N0CALL>APRS:unheard"));
  g_assert_cmpstr (type (self, "TC 0\r\xc0"), ==, "TS 0\r");
  assert_state (self, "mode packet\nport tnc\nstate kiss\n");
  assert_aired (self, "");

  type (self, "TC 1\rTNC 0\rTNC 2\rTC 0\r");
  assert_state (self, "port tnc\nstate command\n");
  type (self, KISS_UP "TC 1\r");
  tb_emulator_cycle_power (self->radio);
  assert_state (self, "port tnc\nstate command\n");
  await (self, "cmd:");
}

static void
test_handover_in_frame (void)
{
  const char *const frames[] = { "\xc0~hiTC 1\rTX\r\xc0", "\xc0~hi\rTC 0\rTX\r\xc0" };

  for (gsize i = 0; i < G_N_ELEMENTS (frames); i++)
    {
      g_autoptr (Bench) self = bench_new (TB_QUIRK_TNC_KISS);

      type (self, frames[i]);
      g_assert_true (tb_emulator_is_transmitting (self->radio));
    }
}

static void
test_kiss_quirks (void)
{
  g_autoptr (Bench) self =
      bench_new (TB_QUIRK_TNC_KISS | TB_QUIRK_KISS_HANGS | TB_QUIRK_FRAMES_CUT);

  for (int i = 0; i < 5; i++)
    g_assert_true (tb_emulator_hear (self->radio, "N0CALL-7>APRS,WIDE1-1*:0123456789"));
  g_assert_false (tb_emulator_hear (self->radio, "N0CALL>APRS:unheard"));
  g_assert_cmpstr (type (self, "\xc0~lost\xc0\xc0\xff\xc0"), ==, "");
  g_assert_cmpstr (type (self, "TC 1\rTC 0\r"), ==, "\xc0~" HEADER "01TS 1\rTS 0\r");
  g_assert_true (tb_emulator_hear (self->radio, "N0CALL>APRS:heard"));
  assert_aired (self, "");
}

static void
test_connection (void)
{
  g_autoptr (Bench) self = bench_new (0);

  tb_emulated_tnc_set_peer (self->tnc, "Q1PEER");
  type (self, "MY N0CALL\rC Q1NONE\r");
  await (self, "*** retry count exceeded\r\n*** DISCONNECTED\r\n");
  type (self, "c q1peer via q1a,q1b-2\r");
  await (self, "*** CONNECTED to Q1PEER\r\n");
  type (self, "hello\r\x03TC 1\r");
  tb_emulated_tnc_peer_says (self->tnc, "held\r");
  type (self, "TC 0\rK\rTC 1\rTC 0\r");
  await (self, "TS 0\rheld\r\n");
  type (self, "\003D\r");
  await (self, "*** DISCONNECTED\r\ncmd:");
  type (self, "C Q1PEER\r");
  await (self, "*** CONNECTED");
  tb_emulated_tnc_peer_leaves (self->tnc);
  type (self, "too late\r");
  assert_aired (self, "Connect N0CALL>Q1NONE\nConnect N0CALL>Q1PEER,Q1A,Q1B-2\n"
                      "Line to Q1PEER: hello\nLine to Q1PEER: TC 1\nDisconnect Q1PEER\n"
                      "Connect N0CALL>Q1PEER\nPacket: too late\n");
}

static void
test_own_accord (void)
{
  /* A connect request from Q1A to Q1B. */
  static const char request[] = "\xa2\x62\x84\x40\x40\x40\xe0\xa2\x62\x82\x40\x40\x40\x61\x3f";
  g_autoptr (GBytes) frame = g_bytes_new_static (request, sizeof request - 1);
  g_autoptr (Bench) self = bench_new (TB_QUIRK_TNC_ODD_DEFAULTS);

  type (self, "MY Q1B\r");
  g_assert_true (tb_emulator_hear (self->radio, "Q1A>APRS,Q1C,Q1D*,Q1B:text"));
  tb_emulator_hear_bytes (self->radio, frame);
  assert_aired (self, "Digipeat Q1A\nAccept Q1A\n");
  await (self, "Q1A>APRS,Q1C,Q1D*,Q1B <UI>:text\r\n*** CONNECTED to Q1A\r\n");
  assert_state (self, "state transparent\nlink up\n");
  tb_test_wait_until (strstr (tb_emulator_get_aired (self->radio), "Beacon Q1B\n") != NULL);
}

static void
test_packet_by_hand (void)
{
  g_autoptr (TbEmulator) radio = tb_emulator_new (tb_radio_model_find ("th-d7"), 0);
  g_autofree char *reply = tb_emulator_answer (radio, "TNC 2");

  g_assert_cmpstr (reply, ==, "N");
}

static void
test_town (void)
{
  g_autoptr (Bench) self = bench_new (TB_QUIRK_TNC_KISS);
  TbTown *town = tb_town_new (self->tnc);

  type (self, "\xc0~" HEADER ":Q0BOT    :Hi{12\xc0\xc0~" HEADER ":Q0BOT    :Hi{12\xc0");
  for (int i = 0; i < 500; i++)
    tb_town_live_a_moment (town);
  g_assert_true (g_regex_match_simple (":N0CALL-7 :ack12.*:N0CALL-7 :Hello N0CALL-7.*:ack12",
                                       self->said->str, G_REGEX_RAW | G_REGEX_DOTALL, 0));
  g_assert_null (strstr (self->said->str, "73{2"));
  tb_assert_contains (self->said->str, "145.650MHz T088 -060");

  type (self, "\xc0\xff\xc0MY N0CALL\rC Q0BBS\r");
  await (self, "Welcome");
  type (self, "l\rR 2\rR 3\rB\r");
  await (self, "*** DISCONNECTED");
  tb_assert_contains (self->said->str, "1  Q2HAM  Hill race\r\n");
  tb_assert_contains (self->said->str, "From Q0DIG: New antenna\r\n");
  tb_assert_contains (self->said->str, "no such message");
  tb_town_free (town);
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  g_test_add_func ("/emulated-tnc/parameters", test_parameters);
  g_test_add_func ("/emulated-tnc/kiss", test_kiss);
  g_test_add_func ("/emulated-tnc/lending", test_lending);
  g_test_add_func ("/emulated-tnc/handover-in-frame", test_handover_in_frame);
  g_test_add_func ("/emulated-tnc/kiss-quirks", test_kiss_quirks);
  g_test_add_func ("/emulated-tnc/connection", test_connection);
  g_test_add_func ("/emulated-tnc/own-accord", test_own_accord);
  g_test_add_func ("/emulated-tnc/packet-by-hand", test_packet_by_hand);
  g_test_add_func ("/emulated-tnc/town", test_town);
  return g_test_run ();
}
