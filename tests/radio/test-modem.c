/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The TNC at work: listening, sending and connecting, while the radio is still used. */

#include "support/tb-test.h"

#include "emulator/tb-demo.h"
#include "model/tb-error.h"
#include "packet/tb-ax25.h"
#include "radio/tnc/tb-terminal.h"

#define HEARD "Q1AAA-7>APRS,WIDE1-1*:>On the hill"

typedef struct
{
  TbRig *rig;
  TbModem *modem;
  TbTerminal *terminal;
  GString *text; /* frames heard, and the terminal's lines */
  char *as_found;
} Shack;

static void
on_frame (Shack *self, GBytes *bytes)
{
  g_autoptr (TbFrame) frame = tb_frame_parse (bytes);
  g_autofree char *line = frame != NULL ? tb_frame_format (frame) : g_strdup ("?");

  g_string_append_printf (self->text, "%s\n", line);
}

static void
on_line (Shack *self, TbLineKind kind, const char *text)
{
  g_string_append_printf (self->text, "%c %s\n", "<>*"[kind], text);
}

static Shack *
shack_new (const TbRadioModel *model, TbQuirks quirks)
{
  Shack *self = g_new0 (Shack, 1);

  tb_test_empty_home ();
  self->rig = tb_rig_new (tb_demo_new (model, quirks));
  self->as_found = tb_emulator_dump_tnc (self->rig->emulator);
  self->modem = tb_station_get_modem (self->rig->station);
  self->terminal = tb_terminal_new (self->modem);
  self->text = g_string_new (NULL);
  g_signal_connect_swapped (self->modem, "frame", G_CALLBACK (on_frame), self);
  g_signal_connect_swapped (self->terminal, "line", G_CALLBACK (on_line), self);
  tb_rig_connect (self->rig);
  tb_panel_follow (self->rig->panel);
  tb_rig_settle (self->rig);
  return self;
}

/* However a test ends, the TNC must be as it was found. */
static void
shack_free (Shack *self)
{
  g_autofree char *now = NULL;

  tb_rig_disconnect (self->rig);
  tb_test_run_for (1);
  now = tb_emulator_dump_tnc (self->rig->emulator);
  g_assert_cmpstr (now, ==, self->as_found);
  g_object_unref (self->terminal);
  tb_rig_free (self->rig);
  g_string_free (self->text, TRUE);
  g_free (self->as_found);
  g_free (self);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Shack, shack_free)

static const char *
get_aired (Shack *self)
{
  return tb_emulator_get_aired (self->rig->emulator);
}

static gboolean
is_in_kiss_mode (Shack *self)
{
  g_autofree char *dump = tb_emulator_dump_tnc (self->rig->emulator);

  return strstr (dump, "state kiss") != NULL;
}

static void
wait_for_state (Shack *self, TbModemState state)
{
  tb_test_wait_until (tb_modem_get_state (self->modem) == state);
}

static void
assert_hears (Shack *self)
{
  g_string_truncate (self->text, 0);
  wait_for_state (self, TB_MODEM_RUNNING);
  tb_rig_settle (self->rig);
  tb_test_wait_until (tb_emulator_hear (self->rig->emulator, HEARD));
  tb_test_wait_until (strstr (self->text->str, HEARD "\n") != NULL);
}

static void
start_listening (Shack *self)
{
  tb_modem_listen (self->modem, 1200);
  assert_hears (self);
}

static gboolean
send_line (Shack *self, const char *line)
{
  g_autoptr (TbFrame) frame = tb_frame_new_from_line (line, NULL);
  g_autoptr (GBytes) bytes = tb_frame_encode (frame);

  return tb_modem_send_frame (self->modem, bytes, NULL);
}

static void
retune (Shack *self, const char *megahertz)
{
  g_assert_true (tb_panel_edit (self->rig->panel, 1, TB_FIELD_FREQUENCY, megahertz, NULL));
  tb_rig_settle (self->rig);
}

static void
test_listens_and_puts_back (void)
{
  static const TbQuirks quirks[] = {
    0,
    TB_QUIRK_TNC_PACKET,
    TB_QUIRK_TNC_ODD_DEFAULTS,
    TB_QUIRK_TNC_OTHER_WORDING | TB_QUIRK_TNC_ODD_DEFAULTS,
    TB_QUIRK_TNC_FEWER_COMMANDS,
    TB_QUIRK_HANDOVER_SILENT,
    TB_QUIRK_HANDOVER_PROMPT,
    TB_QUIRK_SLOW_TNC,
    TB_QUIRK_FRAMES_CUT,
    TB_QUIRK_CHATTER | TB_QUIRK_NUL_PREFIX,
  };

  for (gsize i = 0; i < G_N_ELEMENTS (quirks); i++)
    {
      g_autoptr (Shack) self = shack_new (&tb_radio_model_tm_d700, quirks[i]);

      g_test_message ("quirks %#" G_GINT64_MODIFIER "x", quirks[i]);
      start_listening (self);
      g_assert_cmpuint (tb_emulator_get_packet_speed (self->rig->emulator), ==, 1200);
      g_string_truncate (self->rig->sent, 0);
      retune (self, "435.5");
      tb_assert_contains (self->rig->sent->str, "BUF 1,00435500000,");
      assert_hears (self);
      g_assert_null (strstr (self->rig->sent->str, "TNC"));
      g_assert_cmpstr (get_aired (self), ==, "");
    }
}

/* The TNC hears from the moment that it restarts, though nothing shows that it has. */
static void
test_first_frame (void)
{
  g_autoptr (Shack) self = shack_new (&tb_radio_model_tm_d700, 0);

  tb_modem_listen (self->modem, 1200);
  tb_test_wait_until (is_in_kiss_mode (self));
  g_assert_true (tb_emulator_hear (self->rig->emulator, "Q1AAA>APRS:>First\rTX 0\r"));
  wait_for_state (self, TB_MODEM_RUNNING);
  tb_assert_contains (self->text->str, ">First");
  g_assert_false (tb_panel_get_state (self->rig->panel)->transmitting);
  g_assert_true (tb_emulator_hear (self->rig->emulator, HEARD));
}

static void
test_aprs_mode_comes_back (void)
{
  g_autoptr (Shack) self = shack_new (&tb_radio_model_tm_d700, 0);

  g_assert_true (tb_emulator_operate (self->rig->emulator, "TNC 1"));
  g_free (self->as_found);
  self->as_found = tb_emulator_dump_tnc (self->rig->emulator);
  start_listening (self);
  tb_modem_stop (self->modem);
  wait_for_state (self, TB_MODEM_OFF);
  tb_assert_answers (self->rig->emulator, "TNC", "TNC 1");
}

static void
test_other_radios (void)
{
  g_autoptr (Shack) handheld = shack_new (&tb_radio_model_th_d7, TB_QUIRK_TNC_PACKET);
  g_autoptr (Shack) head =
      shack_new (&tb_radio_model_tm_d710, TB_QUIRK_HEAD_RELAYS | TB_QUIRK_TNC_PACKET);
  g_autoptr (Shack) switched_off = shack_new (&tb_radio_model_th_d7, 0);
  g_autoptr (Shack) without = shack_new (&tb_radio_model_tm_v7, 0);

  start_listening (handheld);
  retune (handheld, "435.5");
  assert_hears (handheld);
  start_listening (head);
  retune (head, "435.5");
  assert_hears (head);

  tb_modem_listen (switched_off->modem, 1200);
  wait_for_state (switched_off, TB_MODEM_OFF);
  tb_assert_contains (tb_modem_get_error (switched_off->modem)->message,
                      "put the radio in packet mode");
  tb_modem_listen (without->modem, 1200);
  tb_assert_contains (tb_modem_get_error (without->modem)->message, "has no TNC");
}

static void
test_read_and_write_pause_it (void)
{
  g_autoptr (Shack) self = shack_new (&tb_radio_model_tm_d700, 0);
  g_autoptr (TbCodeplug) read = NULL;
  g_autoptr (TbOutcome) outcome = NULL;
  g_autoptr (GError) error = NULL;

  start_listening (self);
  read = tb_rig_read (self->rig);
  tb_codeplug_set_channel (read, tb_test_place (read, "Memory 002"), NULL);
  outcome = tb_rig_write (self->rig, read, &error);
  g_assert_no_error (error);
  tb_assert_answers (self->rig->emulator, "MR 0,0,002", "N");
  assert_hears (self);
  g_assert_cmpstr (get_aired (self), ==, "");
}

static void
test_sends_only_what_is_allowed (void)
{
  static const char *const refused[] = {
    "NOCALL>APRS:>Hi",       "Q1AAA>APRS:>TC 1",       "Q1AAA>APRS:>a\rtc 0\rb",
    "Q1AAA>APRS:>T\nC 1\r",  "Q1AAA>APRS:>a\rTX\r",    "Q1AAA>APRS:>a\rMW 0,0,001\r",
    "Q1AAA>APRS:>a\rk\rb\r", "Q1AAA>APRS:>a\rAIP 1\r", "Q1AAA>APRS:>\003C Q1BAD\r",
  };
  g_autoptr (Shack) self = shack_new (&tb_radio_model_tm_d700, 0);

  start_listening (self);
  g_assert_false (send_line (self, "Q1AAA>APRS:>Hi"));
  tb_modem_set_may_transmit (self->modem, TRUE);
  for (gsize i = 0; i < G_N_ELEMENTS (refused); i++)
    g_assert_false (send_line (self, refused[i]));

  g_assert_true (send_line (self, "Q1AAA>APRS:>Hi"));
  /* This one has to wait for the first, and is forbidden meanwhile. */
  g_assert_true (send_line (self, "Q1AAA>APRS:>Late"));
  tb_modem_set_may_transmit (self->modem, FALSE);
  tb_test_run_for (4 * TB_RIG_TIMEOUT_MS);
  g_assert_cmpstr (get_aired (self), ==, "KISS frame 0082a0a4a64040e0a262828282406103f03e4869\n");
}

static void
test_air_cannot_answer_for_the_radio (void)
{
  g_autoptr (Shack) self = shack_new (&tb_radio_model_tm_d700, 0);
  const TbPanelState *state = tb_panel_get_state (self->rig->panel);

  start_listening (self);
  g_string_truncate (self->rig->sent, 0);
  g_assert_true (tb_emulator_hear (self->rig->emulator, "Q1AAA>APRS:>\rTS 1\rN\r?\rcmd:\rTX 0\r"));
  retune (self, "435.5");
  g_assert_false (state->transmitting);
  g_assert_cmpint (tb_channel_get (state->sides[1].tuning, TB_FIELD_FREQUENCY), ==, 435500000);
  g_assert_cmpstr (self->rig->notices->str, ==, "");
  g_assert_null (strstr (self->rig->sent->str, "TNC"));
}

static void
test_key_keeps_the_port (void)
{
  g_autoptr (Shack) self = shack_new (&tb_radio_model_tm_d700, 0);

  start_listening (self);
  g_assert_true (tb_panel_press_ptt (self->rig->panel, 60000));
  tb_test_wait_until (tb_emulator_is_transmitting (self->rig->emulator));
  tb_test_run_for (4 * TB_RIG_TIMEOUT_MS);
  g_assert_false (tb_emulator_hear (self->rig->emulator, HEARD));
  tb_panel_release_ptt (self->rig->panel);
  tb_test_wait_until (!tb_emulator_is_transmitting (self->rig->emulator));
  assert_hears (self);
}

static void
test_recovers (void)
{
  g_autoptr (Shack) self =
      shack_new (&tb_radio_model_tm_d700, TB_QUIRK_TNC_ODD_DEFAULTS | TB_QUIRK_KISS_HANGS);

  start_listening (self);
  /* It hangs on the way, and taking the port now and then revives it. */
  for (int i = 0; i < 7; i++)
    assert_hears (self);

  tb_cable_set_fault (self->rig->cable, TB_FAULT_PULLED, 0);
  tb_panel_refresh (self->rig->panel);
  tb_test_wait_until (tb_station_get_state (self->rig->station) == TB_STATION_UNPLUGGED);
  assert_hears (self);

  tb_emulator_cycle_power (self->rig->emulator);
  wait_for_state (self, TB_MODEM_STARTING);
  assert_hears (self);
  g_assert_cmpstr (get_aired (self), ==, "");
}

static void
test_warns_if_not_put_back (void)
{
  g_autoptr (Shack) self = shack_new (&tb_radio_model_tm_d700, 0);

  start_listening (self);
  self->rig->unplugged = TRUE;
  tb_cable_move (self->rig->cable, NULL);
  tb_rig_disconnect (self->rig);
  g_assert_error (tb_modem_get_error (self->modem), TB_ERROR, TB_ERROR_INCOMPLETE);
  g_assert_cmpint (tb_modem_get_state (self->modem), ==, TB_MODEM_OFF);
  g_free (self->as_found);
  self->as_found = tb_emulator_dump_tnc (self->rig->emulator);
}

static void
connect_to (Shack *self, const char *peer)
{
  TbTerminalOptions options = { "q1aaa", peer, "q2bbb-1", 1200 };

  tb_modem_set_may_transmit (self->modem, TRUE);
  g_assert_true (tb_terminal_connect (self->terminal, &options, NULL));
}

static void
wait_for_terminal (Shack *self, TbTerminalState state)
{
  tb_test_wait_until (tb_terminal_get_state (self->terminal) == state);
}

static void
test_terminal (void)
{
  static const TbQuirks quirks[] = { 0, TB_QUIRK_TNC_FEWER_COMMANDS,
                                     TB_QUIRK_TNC_OTHER_WORDING | TB_QUIRK_TNC_ODD_DEFAULTS,
                                     TB_QUIRK_HANDOVER_PROMPT, TB_QUIRK_HANDOVER_SILENT };

  for (gsize i = 0; i < G_N_ELEMENTS (quirks); i++)
    {
      g_autoptr (Shack) self = shack_new (&tb_radio_model_tm_d700, quirks[i]);
      TbEmulatedTnc *tnc = tb_emulator_get_tnc (self->rig->emulator);

      g_test_message ("quirks %#" G_GINT64_MODIFIER "x", quirks[i]);
      tb_emulated_tnc_set_peer (tnc, "Q0BBS");
      start_listening (self);
      connect_to (self, "Q0BBS");
      g_assert_false (tb_terminal_send (self->terminal, "Too soon", NULL));
      wait_for_terminal (self, TB_TERMINAL_CONNECTED);

      g_assert_true (tb_terminal_send (self->terminal, "Be there at 5", NULL));
      g_assert_false (tb_terminal_send (self->terminal, "TC 1", NULL));
      g_assert_false (tb_terminal_send (self->terminal,
                                        "a\x03"
                                        "B E 1",
                                        NULL));
      retune (self, "435.5");
      g_assert_true (tb_terminal_send (self->terminal, "Still here", NULL));
      tb_test_wait_until (strstr (get_aired (self), "Still here") != NULL);
      tb_emulated_tnc_peer_says (tnc, "Hello \033[2J");
      tb_test_wait_until (strstr (self->text->str, "< Hello  [2J\n") != NULL);

      tb_terminal_disconnect (self->terminal);
      wait_for_terminal (self, TB_TERMINAL_IDLE);
      assert_hears (self);
      g_assert_cmpstr (get_aired (self), ==,
                       "Connect Q1AAA>Q0BBS,Q2BBB-1\nLine to Q0BBS: Be there at 5\n"
                       "Line to Q0BBS: Still here\nDisconnect Q0BBS\n");
    }
}

static void
test_terminal_ends (void)
{
  g_autoptr (Shack) self = shack_new (&tb_radio_model_tm_d700, 0);
  TbEmulatedTnc *tnc = tb_emulator_get_tnc (self->rig->emulator);
  TbTerminalOptions options = { "Q1AAA", "Q0BBS", NULL, 1200 };

  g_assert_false (tb_terminal_connect (self->terminal, &options, NULL));
  connect_to (self, "Q9ZZZ");
  wait_for_terminal (self, TB_TERMINAL_IDLE);
  tb_assert_contains (self->text->str, "* *** retry count exceeded");
  wait_for_state (self, TB_MODEM_OFF);

  tb_emulated_tnc_set_peer (tnc, "Q0BBS");
  connect_to (self, "Q0BBS");
  wait_for_terminal (self, TB_TERMINAL_CONNECTED);
  tb_emulated_tnc_peer_leaves (tnc);
  wait_for_terminal (self, TB_TERMINAL_IDLE);
  g_assert_false (tb_terminal_send (self->terminal, "Anyone?", NULL));

  connect_to (self, "Q0BBS");
  wait_for_terminal (self, TB_TERMINAL_CONNECTED);
  tb_modem_set_may_transmit (self->modem, FALSE);
  wait_for_terminal (self, TB_TERMINAL_IDLE);
  g_assert_null (strstr (get_aired (self), "Packet:"));

  /* The end of the test disconnects the radio in the middle of this one. */
  connect_to (self, "Q0BBS");
  wait_for_terminal (self, TB_TERMINAL_CONNECTED);
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  g_test_add_func ("/modem/listens-and-puts-back", test_listens_and_puts_back);
  g_test_add_func ("/modem/first-frame", test_first_frame);
  g_test_add_func ("/modem/aprs-mode-comes-back", test_aprs_mode_comes_back);
  g_test_add_func ("/modem/other-radios", test_other_radios);
  g_test_add_func ("/modem/read-and-write-pause-it", test_read_and_write_pause_it);
  g_test_add_func ("/modem/sends-only-what-is-allowed", test_sends_only_what_is_allowed);
  g_test_add_func ("/modem/air-cannot-answer-for-the-radio", test_air_cannot_answer_for_the_radio);
  g_test_add_func ("/modem/key-keeps-the-port", test_key_keeps_the_port);
  g_test_add_func ("/modem/recovers", test_recovers);
  g_test_add_func ("/modem/warns-if-not-put-back", test_warns_if_not_put_back);
  g_test_add_func ("/modem/terminal", test_terminal);
  g_test_add_func ("/modem/terminal-ends", test_terminal_ends);
  return g_test_run ();
}
