/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The panel and the server on a TM-V71, which reports nothing and cannot be told to change band.
 * The demo has side A on memory 002, and side B on its VFO at 446.1 MHz. */

#include "support/tb-test.h"

#include "emulator/tb-demo.h"
#include "radio/live/tb-scan.h"
#include "share/tb-server.h"

#define DONE "RPRT 0\n"

static TbRig *
open_panel (TbQuirks quirks)
{
  TbRig *rig = tb_rig_new (tb_demo_new (&tb_radio_model_tm_v71, quirks));

  tb_test_empty_home ();
  tb_rig_connect (rig);
  tb_panel_follow (rig->panel);
  tb_rig_settle (rig);
  return rig;
}

static const TbSideState *
get_side (TbRig *rig, int side)
{
  return &tb_panel_get_state (rig->panel)->sides[side];
}

static gint64
get_shown (TbRig *rig, int side)
{
  TbChannel *tuning = get_side (rig, side)->tuning;

  return tuning != NULL ? tb_channel_get (tuning, TB_FIELD_FREQUENCY) : 0;
}

static void
operate (TbRig *rig, const char *line)
{
  g_assert_true (tb_emulator_operate (rig->emulator, line));
}

static void
tune (TbRig *rig, int side, const char *megahertz)
{
  g_assert_true (tb_panel_edit (rig->panel, side, TB_FIELD_FREQUENCY, megahertz, NULL));
  tb_rig_settle (rig);
}

static void
assert_stays_quiet (TbRig *rig)
{
  gsize length;

  tb_rig_settle (rig);
  length = rig->sent->len;
  tb_test_run_for (8 * TB_RIG_TIMEOUT_MS);
  g_assert_cmpuint (rig->sent->len, ==, length);
}

static void
test_shows_what_is_recalled (void)
{
  static const TbQuirks quirks[] = { 0,
                                     TB_QUIRK_VFO_SHOWS_MEMORY,
                                     TB_QUIRK_ODD_LIVE_REPLIES,
                                     TB_QUIRK_SOME_WRITES_IGNORED,
                                     TB_QUIRK_BARE_REPLIES,
                                     TB_QUIRK_LONG_VFO };

  for (gsize i = 0; i < G_N_ELEMENTS (quirks); i++)
    {
      g_autoptr (TbRig) rig = open_panel (quirks[i]);

      g_assert_cmpint (get_shown (rig, 0), ==, 146940000);
      g_assert_cmpstr (tb_channel_get_text (get_side (rig, 0)->tuning, TB_FIELD_NAME), ==,
                       "SUMMIT");
      g_assert_cmpint (get_shown (rig, 1), ==, 446100000);
      g_assert_cmpint (get_side (rig, 1)->power, ==, TB_POWER_LOW);

      tb_panel_recall (rig->panel, 1, "005");
      tb_panel_set_squelch (rig->panel, 1, 0x1a);
      tb_rig_settle (rig);
      g_assert_cmpint (tb_channel_get_transmit (get_side (rig, 1)->tuning), ==, 144490000);
      g_assert_cmpuint (get_side (rig, 1)->squelch, ==, 0x1a);
      tb_panel_set_source (rig->panel, 1, TB_SOURCE_CALL);
      tb_rig_settle (rig);
      g_assert_cmpint (tb_channel_get_transmit (get_side (rig, 1)->tuning), ==, 446500000);
      /* Choosing a source moves control on the radio, which is put right. */
      tb_assert_answers (rig->emulator, "BC", "BC 0,0");
      g_assert_cmpstr (rig->notices->str, ==, "");
    }
}

static void
test_polls_only_while_shown (void)
{
  g_autoptr (TbRig) rig = open_panel (0);

  assert_stays_quiet (rig);
  tb_panel_set_shown (rig->panel, TRUE);
  tb_rig_settle (rig);
  operate (rig, "MR 0,001");
  tb_test_wait_until (get_shown (rig, 0) == 147060000);
  tb_panel_set_shown (rig->panel, FALSE);
  tb_test_run_for (4 * TB_RIG_TIMEOUT_MS);
  assert_stays_quiet (rig);
  g_assert_null (strstr (rig->sent->str, "AI"));
}

static void
test_tunes_within_the_band (void)
{
  g_autoptr (TbRig) rig = open_panel (0);

  /* Nobody is looking, so the panel does not know of this. */
  operate (rig, "VM 1,1");
  operate (rig, "BC 0,0");
  tune (rig, 1, "433.5");
  tb_assert_answers (rig->emulator, "VM 1", "VM 1,0");
  tb_assert_answer_starts (rig->emulator, "FO 1", "FO 1,0433500000,");
  g_assert_cmpstr (rig->notices->str, ==, "");

  tune (rig, 0, "223.5");
  tb_assert_contains (rig->notices->str, "Side A is on another band");
  tb_assert_answers (rig->emulator, "VM 0", "VM 0,1");
  g_assert_cmpint (get_shown (rig, 0), ==, 146940000);
  g_assert_cmpint (tb_panel_find_side (rig->panel, 435000000, 0), ==, 1);
}

static void
test_ignored_tuning (void)
{
  g_autoptr (TbRig) rig = open_panel (0);

  tb_emulator_override (rig->emulator, "FO 1,*",
                        "FO 1,0433500000,7,0,0,0,0,0,08,08,000,05000000,0");
  tune (rig, 1, "433.5");
  g_assert_cmpint (get_shown (rig, 1), ==, 446100000);
  tb_assert_contains (rig->notices->str, "refused");
}

static void
test_single_band (void)
{
  g_autoptr (TbRig) rig = open_panel (TB_QUIRK_SINGLE_BAND);

  g_assert_cmpint (get_shown (rig, 1), ==, 0);
  tune (rig, 1, "433.5");
  tb_assert_answers (rig->emulator, "DL", "DL 0");
  g_assert_cmpint (get_shown (rig, 1), ==, 433500000);
}

static void
test_keys_only_where_shown (void)
{
  g_autoptr (TbRig) rig = open_panel (0);

  operate (rig, "MR 0,001");
  g_assert_true (tb_panel_press_ptt (rig->panel, 60000));
  tb_rig_settle (rig);
  g_assert_cmpstr (tb_emulator_get_aired (rig->emulator), ==, "");
  tb_assert_contains (rig->notices->str, "Nothing was transmitted");

  /* A poll under way does not hold up the key. */
  tb_panel_set_shown (rig->panel, TRUE);
  tb_rig_settle (rig);
  g_string_truncate (rig->sent, 0);
  tb_test_wait_until (strstr (rig->sent->str, "BC\n") != NULL);
  g_assert_true (tb_panel_press_ptt (rig->panel, 60000));
  tb_test_wait_until (tb_emulator_is_transmitting (rig->emulator));
  tb_panel_release_ptt (rig->panel);
  tb_test_wait_until (!tb_emulator_is_transmitting (rig->emulator));
}

static void
assert_does_not_key (TbRig *rig)
{
  g_assert_true (tb_panel_press_ptt (rig->panel, 60000));
  tb_rig_settle (rig);
  g_assert_cmpstr (tb_emulator_get_aired (rig->emulator), ==, "");
  tb_assert_contains (rig->notices->str, "Nothing was transmitted");
}

/* Memory 002 is 146.940 with a minus shift, and its record does not change. */
static void
test_reversed_on_the_radio (void)
{
  static const TbQuirks quirks[] = { 0, TB_QUIRK_VFO_SHOWS_MEMORY };

  for (gsize i = 0; i < G_N_ELEMENTS (quirks); i++)
    {
      g_autoptr (TbRig) rig = open_panel (quirks[i]);

      operate (rig, "AS 0,1");
      assert_does_not_key (rig);
      g_assert_true (tb_channel_get (get_side (rig, 0)->tuning, TB_FIELD_REVERSE));
      g_assert_true (tb_panel_press_ptt (rig->panel, 60000));
      tb_test_wait_until (tb_emulator_is_transmitting (rig->emulator));
      tb_panel_release_ptt (rig->panel);
      tb_test_wait_until (!tb_emulator_is_transmitting (rig->emulator));
    }
}

/* The VFO is simplex, and the memory that hides it has a shift. */
static void
test_vfo_on_frequency_of_memory (void)
{
  g_autoptr (TbRig) rig = open_panel (0);

  operate (rig, "VM 0,0");
  operate (rig, "FO 0,0146940000,0,0,0,0,0,0,08,08,000,00600000,0");
  operate (rig, "VM 0,1");
  tb_panel_refresh (rig->panel);
  tb_rig_settle (rig);
  assert_does_not_key (rig);
}

static void
test_garbled_side (void)
{
  g_autoptr (TbRig) rig = open_panel (0);

  operate (rig, "BC 0,1");
  tb_emulator_override (rig->emulator, "BC", "BC 0,9");
  assert_does_not_key (rig);
}

static void
test_scan (void)
{
  g_autoptr (TbRig) rig = open_panel (0);
  g_autoptr (TbCodeplug) read = tb_rig_read (rig);
  g_autoptr (TbScan) scan = tb_scan_new (rig->panel);

  tb_rig_settle (rig);
  tb_scan_set_hold (scan, 20);
  tb_emulator_set_signal (rig->emulator, 442100000, 7);
  g_assert_true (tb_scan_start_channels (scan, 1, read, NULL));
  g_assert_cmpuint (tb_scan_get_points (scan)->len, ==, 3);
  tb_test_wait_until (tb_scan_is_listening (scan));
  g_assert_cmpint (get_shown (rig, 1), ==, 442100000);
  tb_emulator_set_signal (rig->emulator, 442100000, 0);
  tb_test_wait_until (!tb_scan_is_listening (scan));
  g_assert_true (tb_scan_is_running (scan));
  tb_scan_stop (scan);
}

static void
test_server (void)
{
  g_autoptr (TbRig) rig = open_panel (0);
  g_autoptr (GInetSocketAddress) address = tb_server_parse_address ("0", NULL);
  g_autoptr (TbServer) server = tb_server_new (rig->panel, address, NULL);
  g_autoptr (GSocketConnection) client = NULL;

  assert_stays_quiet (rig);
  operate (rig, "MR 0,001");
  client = tb_test_call (tb_server_get_address (server));
  tb_assert_served (client, "f", "147060000\n");
  tb_assert_served (client, "F 435310000", DONE);
  tb_assert_served (client, "M FM 10000", DONE);
  tb_assert_answers (rig->emulator, "FO 1", "FO 1,0435310000,0,0,0,0,0,0,08,08,000,05000000,1");
  tb_assert_served (client, "M FM -1", DONE);
  tb_assert_served (client, "m", "FM\n10000\n");
  tb_assert_served (client, "M FM 0", DONE);
  tb_assert_served (client, "m", "FM\n12000\n");
  tb_assert_served (client, "l STRENGTH", "RPRT -11\n");
  tb_assert_served (client, "F 223500000", "RPRT -9\n");
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  g_test_add_func ("/me-panel/shows-what-is-recalled", test_shows_what_is_recalled);
  g_test_add_func ("/me-panel/polls-only-while-shown", test_polls_only_while_shown);
  g_test_add_func ("/me-panel/tunes-within-the-band", test_tunes_within_the_band);
  g_test_add_func ("/me-panel/ignored-tuning", test_ignored_tuning);
  g_test_add_func ("/me-panel/single-band", test_single_band);
  g_test_add_func ("/me-panel/keys-only-where-shown", test_keys_only_where_shown);
  g_test_add_func ("/me-panel/reversed-on-the-radio", test_reversed_on_the_radio);
  g_test_add_func ("/me-panel/vfo-on-frequency-of-memory", test_vfo_on_frequency_of_memory);
  g_test_add_func ("/me-panel/garbled-side", test_garbled_side);
  g_test_add_func ("/me-panel/scan", test_scan);
  g_test_add_func ("/me-panel/server", test_server);
  return g_test_run ();
}
