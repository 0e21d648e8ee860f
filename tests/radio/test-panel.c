/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "support/tb-test.h"

#include "emulator/tb-demo.h"
#include "model/tb-error.h"
#include "radio/live/tb-scan.h"

#define LONG_ENOUGH_MS 60000

static TbRig *
open_panel (const TbRadioModel *model, TbQuirks quirks)
{
  TbRig *rig = tb_rig_new (tb_demo_new (model, quirks));

  tb_rig_connect (rig);
  tb_panel_follow (rig->panel);
  tb_rig_settle (rig);
  g_string_truncate (rig->sent, 0);
  return rig;
}

static const TbSideState *
get_side (TbRig *rig, int side)
{
  return &tb_panel_get_state (rig->panel)->sides[side];
}

static void
assert_then (TbRig *rig, const char *command, const char *reply)
{
  tb_rig_settle (rig);
  g_assert_cmpstr (rig->notices->str, ==, "");
  tb_assert_answers (rig->emulator, command, reply);
}

static void
edit (TbRig *rig, int side, TbField field, const char *text)
{
  g_autoptr (GError) error = NULL;

  tb_panel_edit (rig->panel, side, field, text, &error);
  g_assert_no_error (error);
}

static void
test_tone_burst (void)
{
  g_autoptr (TbRig) rig = open_panel (&tb_radio_model_tm_d700, 0);

  edit (rig, 0, TB_FIELD_TONE_MODE, "tone");
  edit (rig, 0, TB_FIELD_TONE, "1750");
  tb_rig_settle (rig);
  tb_assert_contains (rig->notices->str, "tone burst");
  g_assert_cmpint (tb_test_get_tone_sent (tb_panel_get_state (rig->panel)->sides[0].tuning), ==, 0);
}

static void
test_follows_the_knobs (void)
{
  g_autoptr (TbRig) rig = open_panel (&tb_radio_model_tm_v7, 0);

  g_assert_cmpstr (tb_channel_get_text (get_side (rig, 0)->tuning, TB_FIELD_NAME), ==, "Summit");
  g_assert_cmpint (get_side (rig, 1)->power, ==, TB_POWER_MID);
  tb_emulator_set_signal (rig->emulator, 146940000, 5);
  tb_emulator_operate (rig->emulator, "BC 1,0");
  tb_test_wait_until (tb_panel_get_state (rig->panel)->control == 1);
  g_assert_true (get_side (rig, 0)->busy);
  g_assert_cmpuint (get_side (rig, 0)->strength, ==, 5);
  g_assert_cmpstr (rig->sent->str, ==, "");

  tb_emulator_operate (rig->emulator, "MC 0,008");
  tb_rig_settle (rig);
  g_assert_false (get_side (rig, 0)->busy);
  g_assert_cmpstr (get_side (rig, 0)->memory, ==, "008");
  g_assert_cmpstr (tb_channel_get_text (get_side (rig, 0)->tuning, TB_FIELD_NAME), ==, "ODD RPT");
  g_assert_cmpint (tb_channel_get_transmit (get_side (rig, 0)->tuning), ==, 146400000);
  tb_rig_disconnect (rig);
  tb_assert_answers (rig->emulator, "AI", "AI 0");
}

static void
test_tuning_v7 (void)
{
  g_autoptr (TbRig) rig = open_panel (&tb_radio_model_tm_v7, 0);

  edit (rig, 1, TB_FIELD_FREQUENCY, "442,1");
  edit (rig, 1, TB_FIELD_SHIFT, "+");
  edit (rig, 1, TB_FIELD_TONE, "67");
  edit (rig, 1, TB_FIELD_DTSS, "on");
  edit (rig, 1, TB_FIELD_DTSS_CODE, "321");
  edit (rig, 1, TB_FIELD_REVERSE, "on");
  assert_then (rig, "BUF 1", "BUF 1,00442100000,6,1,1,1,0,1,01,321,13,005000000");
  for (int i = 0; i < 3; i++)
    tb_panel_step (rig->panel, 1, 1);
  tb_panel_step (rig->panel, 1, -1);
  assert_then (rig, "BUF 1", "BUF 1,00442150000,6,1,1,1,0,1,01,321,13,005000000");
  assert_then (rig, "BC", "BC 0,0");
  tb_panel_recall (rig->panel, 1, "004");
  assert_then (rig, "MC 1", "MC 1,004");
  tb_panel_set_source (rig->panel, 1, TB_SOURCE_CALL);
  assert_then (rig, "VMC 1", "VMC 1,3");
  g_assert_cmpint (tb_channel_get_transmit (get_side (rig, 1)->tuning), ==, 446500000);
  g_assert_false (tb_panel_edit (rig->panel, 1, TB_FIELD_FREQUENCY, "146.52", NULL));
  g_assert_cmpstr (tb_emulator_get_aired (rig->emulator), ==, "");
}

static void
test_tuning_d700 (void)
{
  g_autoptr (TbRig) rig = open_panel (&tb_radio_model_tm_d700, 0);

  edit (rig, 1, TB_FIELD_FREQUENCY, "1297.5");
  edit (rig, 1, TB_FIELD_SHIFT, "-");
  edit (rig, 1, TB_FIELD_OFFSET, "6");
  edit (rig, 1, TB_FIELD_DCS, "754");
  assert_then (rig, "BUF 1", "BUF 1,01297500000,6,2,0,0,0,1,09,1040,09,006000000,0");
  tb_panel_set_band (rig->panel, 0, 0);
  assert_then (rig, "RBN", "RBN 1");
  g_assert_cmpint (tb_channel_get (get_side (rig, 0)->tuning, TB_FIELD_FREQUENCY), ==, 118000000);
  tb_panel_recall (rig->panel, 0, "199");
  tb_rig_settle (rig);
  tb_assert_contains (rig->notices->str, "refused");
}

static void
test_hidden_side (void)
{
  g_autoptr (TbRig) rig = open_panel (&tb_radio_model_tm_d700, TB_QUIRK_SINGLE_BAND);

  g_assert_null (get_side (rig, 1)->tuning);
  tb_panel_set_sides (rig->panel, 1, 1);
  assert_then (rig, "BC", "BC 1,1");
  g_assert_nonnull (get_side (rig, 1)->tuning);
  g_assert_null (get_side (rig, 0)->tuning);
}

static void
test_tuning_a_hidden_side (void)
{
  g_autoptr (TbRig) rig = open_panel (&tb_radio_model_tm_d700, TB_QUIRK_SINGLE_BAND);

  edit (rig, 1, TB_FIELD_FREQUENCY, "433.5");
  tb_rig_settle (rig);
  tb_assert_contains (rig->notices->str, "now shows both");
  g_assert_cmpint (tb_channel_get (get_side (rig, 1)->tuning, TB_FIELD_FREQUENCY), ==, 433500000);

  tb_emulator_operate (rig->emulator, "DL 0");
  tb_test_wait_until (get_side (rig, 1)->tuning == NULL);
}

static void
test_own_limits (void)
{
  for (int wide = FALSE; wide <= TRUE; wide++)
    {
      g_autoptr (TbRig) rig = open_panel (&tb_radio_model_tm_v7, wide ? TB_QUIRK_WIDE_UHF : 0);

      g_assert_cmpint (tb_panel_edit (rig->panel, 1, TB_FIELD_FREQUENCY, "350", NULL), ==, wide);
    }
}

static void
test_twin_vfos (void)
{
  for (int swapped = FALSE; swapped <= TRUE; swapped++)
    {
      g_autoptr (TbRig) rig =
          open_panel (&tb_radio_model_tm_d700, swapped ? TB_QUIRK_VFOS_SWAPPED : 0);

      edit (rig, 0, TB_FIELD_FREQUENCY, "350");
      assert_then (rig, "RBN", swapped ? "RBN 5" : "RBN 6");
    }
}

static void
test_slow_to_wake (void)
{
  g_autoptr (TbRig) rig = open_panel (&tb_radio_model_tm_v7, TB_QUIRK_SLOW_WAKE);

  tb_panel_set_on (rig->panel, FALSE);
  tb_rig_settle (rig);
  tb_panel_set_on (rig->panel, TRUE);
  assert_then (rig, "PS", "PS 1");
  g_assert_true (tb_panel_get_state (rig->panel)->on);
}

static void
test_levels (gconstpointer model)
{
  g_autoptr (TbRig) rig = open_panel (model, 0);

  for (guint volume = 1; volume <= 26; volume++)
    tb_panel_set_volume (rig->panel, 0, volume);
  assert_then (rig, "AG 0", "AG 0,1A");
  g_assert_cmpstr (rig->sent->str, ==, "AG 0,01\nAG 0,1A\n");
  tb_panel_set_squelch (rig->panel, 1, 31);
  assert_then (rig, "SQ 1", "SQ 1,1F");
  tb_panel_set_power (rig->panel, 1, TB_POWER_LOW);
  assert_then (rig, "PC 1", "PC 1,2");
  for (int on = FALSE; on <= TRUE; on++)
    {
      tb_panel_set_on (rig->panel, on);
      assert_then (rig, "PS", on ? "PS 1" : "PS 0");
      g_assert_cmpint (tb_panel_get_state (rig->panel)->on, ==, on);
    }
  tb_panel_set_muted (rig->panel, 0, TRUE);
  assert_then (rig, "AG 0", "AG 0,00");
  tb_rig_disconnect (rig);
  tb_assert_answers (rig->emulator, "AG 0", "AG 0,1A");
}

/* On a TM-V7, the VFO's offset is that of every memory in the band. */
static void
test_borrowed_offset (void)
{
  g_autoptr (TbRig) rig = open_panel (&tb_radio_model_tm_v7, 0);
  g_autoptr (TbCodeplug) file = tb_test_codeplug (
      "tm-v7", "[Favourite 1];frequency=147;shift=+;offset=1;[VHF 500];frequency=146.55");
  g_autoptr (TbCodeplug) read = NULL;

  g_assert_true (tb_panel_tune_to (rig->panel, file, tb_test_place (file, "Favourite 1"), NULL));
  assert_then (rig, "VR 2", "VR 2,00147000000,0,1,0,0,0,0,09,000,09,001000000");
  read = tb_rig_read (rig);
  tb_assert_channel (read, "VHF 002", "tx=146.340");
  g_assert_true (tb_panel_tune_to (rig->panel, file, tb_test_place (file, "VHF 500"), NULL));
  assert_then (rig, "VR 2", "VR 2,00146550000,0,0,0,0,0,0,09,000,09,000600000");
  g_assert_true (tb_panel_tune_to (rig->panel, read, tb_test_place (read, "VHF 008"), NULL));
  assert_then (rig, "MC 0", "MC 0,008");

  edit (rig, 0, TB_FIELD_OFFSET, "2");
  tb_rig_settle (rig);
  tb_assert_contains (rig->notices->str, "all its VHF memories now shift by 2.000 MHz");
}

#define OWN_VFO "VR 2,00147000000,0,0,0,0,0,0,09,000,09,000600000"
#define BORROWING_VFO "VR 2,00147000000,0,1,0,0,0,0,09,000,09,001000000"

static TbRig *
borrow_offset (void)
{
  TbRig *rig = open_panel (&tb_radio_model_tm_v7, 0);
  g_autoptr (TbCodeplug) file =
      tb_test_codeplug ("tm-v7", "[Favourite 1];frequency=147;shift=+;offset=1");

  g_assert_true (tb_panel_tune_to (rig->panel, file, tb_test_place (file, "Favourite 1"), NULL));
  assert_then (rig, "VR 2", BORROWING_VFO);
  return rig;
}

static void
test_offset_returned_through_refusals (void)
{
  g_autoptr (TbRig) rig = borrow_offset ();

  for (guint position = 1; position < 6; position++)
    tb_cable_set_fault (rig->cable, TB_FAULT_REFUSED, position);
  tb_panel_recall (rig->panel, 0, "002");
  assert_then (rig, "VR 2", OWN_VFO);
  tb_assert_answers (rig->emulator, "MC 0", "MC 0,002");
}

static void
test_offset_refused (void)
{
  g_autoptr (TbRig) rig = borrow_offset ();

  tb_emulator_override (rig->emulator, "VW *", "N");
  tb_panel_recall (rig->panel, 0, "002");
  tb_rig_settle (rig);
  tb_assert_contains (rig->notices->str, "did not take back the VHF memories’ offset of 0.600 MHz");
  tb_assert_answers (rig->emulator, "VMC 0", "VMC 0,0");
  tb_rig_disconnect (rig);
  tb_test_empty_home ();
}

static void
test_offset_after_a_crash (gconstpointer owner_chose_another)
{
  g_autoptr (TbRig) crashed = borrow_offset ();
  g_autoptr (TbRig) next = tb_rig_new (g_object_ref (crashed->emulator));

  crashed->unplugged = TRUE;
  tb_cable_set_fault (crashed->cable, TB_FAULT_PULLED, 0);
  tb_rig_disconnect (crashed);
  tb_assert_answers (next->emulator, "VR 2", BORROWING_VFO);
  if (owner_chose_another)
    tb_emulator_operate (next->emulator, "VW 2,00147000000,0,1,0,0,0,0,09,000,09,002000000");

  tb_rig_connect (next);
  tb_assert_answers (next->emulator, "VR 2",
                     owner_chose_another ? "VR 2,00147000000,0,1,0,0,0,0,09,000,09,002000000"
                                         : OWN_VFO);
  g_assert_cmpint (strstr (next->notices->str, "0.600 MHz, is back") == NULL, ==,
                   owner_chose_another != NULL);

  /* The journal is closed, so the same offset chosen by hand now stays. */
  tb_emulator_operate (next->emulator, "VW 2,00147000000,0,1,0,0,0,0,09,000,09,001000000");
  tb_rig_connect (next);
  tb_assert_answers (next->emulator, "VR 2", BORROWING_VFO);
}

static void
test_controls_wait_for_a_job (void)
{
  g_autoptr (TbRig) rig = open_panel (&tb_radio_model_tm_v7, 0);
  g_autoptr (TbCodeplug) read = tb_codeplug_new (&tb_radio_model_tm_v7);

  tb_radio_read_async (rig->radio, read, TB_READ_PLAIN, NULL, tb_test_on_ready, NULL);
  edit (rig, 0, TB_FIELD_FREQUENCY, "145");
  g_assert_false (tb_panel_press_ptt (rig->panel, LONG_ENOUGH_MS));
  tb_emulator_operate (rig->emulator, "AG 1,05");
  g_assert_true (tb_test_wait_for_radio (rig->radio, NULL));
  tb_assert_channel (read, "VFO VHF", "frequency=146.580");
  g_assert_cmpuint (get_side (rig, 1)->volume, ==, 5);
  assert_then (rig, "FQ", "FQ 00145000000,0");
}

static void
test_tune_to_sets_the_power (void)
{
  g_autoptr (TbRig) rig = open_panel (&tb_radio_model_tm_v7, 0);
  g_autoptr (TbCodeplug) file = tb_test_codeplug (
      "tm-v7", "[VHF 500];frequency=146.55;power=low;[VHF 501];frequency=146.58;power=high");

  g_assert_true (tb_panel_tune_to (rig->panel, file, tb_test_place (file, "VHF 500"), NULL));
  assert_then (rig, "PC 0", "PC 0,2");
  g_assert_true (tb_panel_tune_to (rig->panel, file, tb_test_place (file, "VHF 501"), NULL));
  assert_then (rig, "PC 0", "PC 0,0");
}

static void
test_queued_offset_stays (void)
{
  g_autoptr (TbRig) rig = open_panel (&tb_radio_model_tm_v7, 0);

  edit (rig, 0, TB_FIELD_FREQUENCY, "147");
  edit (rig, 0, TB_FIELD_OFFSET, "1");
  edit (rig, 0, TB_FIELD_SHIFT, "+");
  tb_rig_settle (rig);
  tb_assert_contains (rig->notices->str, "all its VHF memories now shift by 1.000 MHz");
  tb_rig_disconnect (rig);
  g_assert_true (g_str_has_suffix (rig->sent->str, ",001000000\nBY 0\nSM 0\nAI 0\n"));
}

static void
transmit (TbRig *rig, guint limit_ms)
{
  g_assert_true (tb_panel_press_ptt (rig->panel, limit_ms));
  tb_test_wait_until (tb_panel_get_state (rig->panel)->transmitting);
}

static void
refuse (TbRig *rig, guint count)
{
  for (guint position = 0; position < count; position++)
    tb_cable_set_fault (rig->cable, TB_FAULT_REFUSED, position);
}

static void
test_release_outlasts_refusals (void)
{
  g_autoptr (TbRig) rig = open_panel (&tb_radio_model_tm_d700, 0);

  transmit (rig, 20);
  refuse (rig, 50);
  tb_test_wait_until (!tb_panel_owes_release (rig->panel));
  g_assert_false (tb_emulator_is_transmitting (rig->emulator));
  g_assert_cmpstr (rig->notices->str, ==,
                   "The time limit for transmitting was reached.\n"
                   "The radio may still be transmitting. Switch it off.\n"
                   "The radio is receiving again.\n");
  g_assert_false (tb_ptt_any_owes_release ());
}

static void
test_closing_outlasts_refusals (void)
{
  g_autoptr (TbRig) rig = open_panel (&tb_radio_model_tm_d700, 0);

  transmit (rig, LONG_ENOUGH_MS);
  refuse (rig, 10);
  tb_rig_disconnect (rig);
  g_assert_false (tb_emulator_is_transmitting (rig->emulator));
  g_assert_false (tb_panel_owes_release (rig->panel));
}

static void
test_release_after_a_crash (void)
{
  g_autoptr (TbRig) crashed = open_panel (&tb_radio_model_tm_v7, 0);
  g_autoptr (TbRig) other = tb_rig_new (tb_demo_new (&tb_radio_model_tm_d700, 0));
  g_autoptr (TbRig) next = tb_rig_new (g_object_ref (crashed->emulator));

  transmit (crashed, LONG_ENOUGH_MS);
  tb_cable_move (crashed->cable, NULL);
  tb_rig_disconnect (crashed);
  g_assert_true (tb_panel_owes_release (crashed->panel));
  tb_rig_connect (other);
  tb_test_wait_until (!tb_panel_owes_release (other->panel));
  g_assert_true (tb_ptt_any_owes_release ());
  g_assert_true (tb_emulator_is_transmitting (next->emulator));

  tb_rig_connect (next);
  g_assert_false (tb_emulator_is_transmitting (next->emulator));
  tb_test_wait_until (!tb_ptt_any_owes_release ());
}

static void
test_another_radio_settles_nothing (void)
{
  g_autoptr (TbRig) rig = open_panel (&tb_radio_model_tm_v7, 0);
  g_autoptr (TbEmulator) other = tb_emulator_new (&tb_radio_model_tm_v7, 0);

  transmit (rig, LONG_ENOUGH_MS);
  tb_cable_move (rig->cable, other);
  tb_cable_set_fault (rig->cable, TB_FAULT_COMMAND_LOST, 0);
  tb_panel_release_ptt (rig->panel);
  tb_test_wait_until (tb_station_get_state (rig->station) == TB_STATION_OFFLINE);
  g_assert_error (tb_station_get_error (rig->station), TB_ERROR, TB_ERROR_OTHER_RADIO);
  g_assert_true (tb_panel_owes_release (rig->panel));

  tb_rig_connect (rig);
  tb_test_wait_until (!tb_panel_owes_release (rig->panel));
  g_assert_false (tb_emulator_is_transmitting (rig->emulator));
}

static void
assert_press_comes_to_nothing (TbRig *rig, const char *notice)
{
  g_assert_true (tb_panel_press_ptt (rig->panel, LONG_ENOUGH_MS));
  tb_rig_settle (rig);
  tb_assert_contains (rig->notices->str, notice);
  g_assert_cmpint (tb_panel_get_ptt_state (rig->panel), ==, TB_PTT_RECEIVING);
  g_assert_cmpstr (tb_emulator_get_aired (rig->emulator), ==, "");
  g_assert_false (tb_ptt_any_owes_release ());
}

static void
test_no_keying_after_an_unheard_change (void)
{
  static const char *const changes[] = { "UP", "BC 0,1", "VMC 0,0" };

  for (gsize i = 0; i < G_N_ELEMENTS (changes); i++)
    {
      g_autoptr (TbRig) rig = open_panel (&tb_radio_model_tm_d700, 0);

      g_free (tb_emulator_answer (rig->emulator, changes[i]));
      assert_press_comes_to_nothing (rig, "tuning has changed");
      transmit (rig, LONG_ENOUGH_MS);
    }
}

static void
test_no_keying_unless_read_back (gconstpointer reply)
{
  g_autoptr (TbRig) rig = open_panel (&tb_radio_model_tm_d700, 0);

  tb_emulator_override (rig->emulator, "BUF 0", reply);
  assert_press_comes_to_nothing (rig, "did not say where it is tuned");
}

static void
test_no_keying_without_a_note (void)
{
  g_autoptr (TbRig) rig = open_panel (&tb_radio_model_tm_d700, 0);
  g_autofree char *folder = g_build_filename (g_get_user_state_dir (), "twinband", NULL);
  g_autofree char *obstacle = g_build_filename (folder, "transmitting", NULL);

  tb_test_empty_home ();
  g_mkdir_with_parents (folder, 0700);
  g_assert_true (g_file_set_contents (obstacle, "", 0, NULL));
  g_assert_false (tb_panel_press_ptt (rig->panel, LONG_ENOUGH_MS));
  tb_assert_contains (rig->notices->str, "Cannot save");
  tb_test_empty_home ();
}

static void
test_reports_resume_after_a_gap (void)
{
  g_autoptr (TbRig) rig = open_panel (&tb_radio_model_tm_v7, 0);

  tb_cable_set_fault (rig->cable, TB_FAULT_POWER_CYCLE, 0);
  tb_panel_set_squelch (rig->panel, 0, 5);
  tb_rig_settle (rig);
  tb_assert_answers (rig->emulator, "AI", "AI 1");
}

typedef enum
{
  RELEASE,
  TIME_LIMIT,
  DISCONNECT,
  JOB,
  SWITCH_OFF,
  CABLE_PULLED,
  RELEASE_LOST,
  N_ENDINGS
} Ending;

static void
test_transmission_ends (gconstpointer data)
{
  Ending ending = GPOINTER_TO_UINT (data);
  g_autoptr (TbRig) rig = open_panel (&tb_radio_model_tm_d700, 0);

  transmit (rig, ending == TIME_LIMIT ? 20 : LONG_ENOUGH_MS);
  g_string_truncate (rig->sent, 0);
  if (ending == CABLE_PULLED || ending == RELEASE_LOST)
    tb_cable_set_fault (rig->cable,
                        ending == CABLE_PULLED ? TB_FAULT_PULLED : TB_FAULT_COMMAND_LOST, 0);
  if (ending == DISCONNECT)
    tb_rig_disconnect (rig);
  else if (ending == JOB)
    g_object_unref (tb_rig_read (rig));
  else if (ending == SWITCH_OFF)
    tb_panel_set_on (rig->panel, FALSE);
  else if (ending != TIME_LIMIT)
    tb_panel_release_ptt (rig->panel);

  tb_test_wait_until (!tb_panel_owes_release (rig->panel));
  g_assert_false (tb_emulator_is_transmitting (rig->emulator));
  g_assert_cmpstr (tb_emulator_get_aired (rig->emulator), ==, "TX 0\n");
  /* On a slow machine, the command that is cut off may be the check of the link. */
  if (ending == CABLE_PULLED)
    g_assert_true (
        g_str_has_prefix (strchr (rig->sent->str, '\n'), "\n\xc0\xff\xc0\x03\x03\x03\nRX\nID\n"));
}

static void
test_reconnects (void)
{
  g_autoptr (TbRig) rig = open_panel (&tb_radio_model_tm_v7, 0);

  tb_panel_set_muted (rig->panel, 1, TRUE);
  tb_rig_settle (rig);
  rig->unplugged = TRUE;
  tb_cable_set_fault (rig->cable, TB_FAULT_PULLED, 0);
  tb_panel_step (rig->panel, 0, 1);
  tb_test_wait_until (tb_station_get_state (rig->station) == TB_STATION_UNPLUGGED);
  g_assert_false (tb_panel_get_state (rig->panel)->known);

  tb_emulator_operate (rig->emulator, "MC 0,004");
  rig->unplugged = FALSE;
  tb_test_wait_until (tb_panel_get_state (rig->panel)->known);
  g_assert_cmpstr (get_side (rig, 0)->memory, ==, "004");
  tb_rig_disconnect (rig);
  tb_assert_answers (rig->emulator, "AG 1", "AG 1,0A");
  tb_assert_answers (rig->emulator, "AI", "AI 0");
}

static gint64
get_heard (TbScan *scan, guint index)
{
  return tb_channel_get (g_array_index (tb_scan_get_heard (scan), TbHeard, index).channel,
                         TB_FIELD_FREQUENCY);
}

static void
test_scan_range (void)
{
  g_autoptr (TbRig) rig = open_panel (&tb_radio_model_tm_v7, 0);
  g_autoptr (TbScan) scan = tb_scan_new (rig->panel);

  tb_scan_set_hold (scan, 20);
  tb_emulator_set_signal (rig->emulator, 145250000, 6);
  tb_emulator_set_signal (rig->emulator, 145300000, 3);
  g_assert_false (tb_scan_start_range (scan, 0, 173000000, 175000000, 25000, NULL));
  g_assert_true (tb_scan_start_range (scan, 0, 145200000, 145300000, 25000, NULL));
  tb_test_wait_until (tb_scan_is_listening (scan));
  tb_test_run_for (60);
  assert_then (rig, "FQ", "FQ 00145250000,6");
  g_assert_cmpuint (tb_scan_get_points (scan)->len, ==, 5);
  g_assert_cmpuint (g_array_index (tb_scan_get_points (scan), TbScanPoint, 2).strength, ==, 6);

  tb_emulator_set_signal (rig->emulator, 145250000, 0);
  tb_test_wait_until (tb_scan_get_heard (scan)->len == 2);
  g_assert_cmpint (get_heard (scan, 0), ==, 145250000);
  g_assert_cmpint (get_heard (scan, 1), ==, 145300000);
  tb_emulator_operate (rig->emulator, "UP");
  tb_test_wait_until (!tb_scan_is_running (scan));
  g_assert_cmpstr (tb_emulator_get_aired (rig->emulator), ==, "");
}

static void
test_scan_channels (void)
{
  g_autoptr (TbRig) rig = open_panel (&tb_radio_model_tm_d700, 0);
  g_autoptr (TbScan) scan = tb_scan_new (rig->panel);
  g_autoptr (TbCodeplug) file =
      tb_test_codeplug ("tm-d700", "[Memory 1];frequency=145.5;scan=on;[Memory "
                                   "2];frequency=145.55;[Memory 900];frequency=433.5;scan=on");

  tb_scan_set_hold (scan, 20);
  tb_emulator_set_signal (rig->emulator, 145550000, 7);
  tb_emulator_set_signal (rig->emulator, 433500000, 7);
  g_assert_true (tb_scan_start_channels (scan, 0, file, NULL));
  tb_test_wait_until (tb_scan_is_listening (scan));
  g_assert_cmpint (get_heard (scan, 0), ==, 433500000);
}

static void
test_scan_without_marks (void)
{
  g_autoptr (TbRig) rig = tb_rig_new (tb_demo_new (&tb_radio_model_tm_d700, 0));
  g_autoptr (TbScan) scan = tb_scan_new (rig->panel);
  g_autoptr (TbCodeplug) file = tb_test_codeplug (
      "tm-d700", "[Memory 001];frequency=145.5;[Memory 002];frequency=145.6;lockout=on;"
                 "[Memory 003];frequency=145.7;[Call A];frequency=145.4");

  tb_rig_connect (rig);
  tb_panel_follow (rig->panel);
  tb_rig_settle (rig);
  g_assert_true (tb_scan_start_channels (scan, 0, file, NULL));
  g_assert_cmpuint (tb_scan_get_points (scan)->len, ==, 2);
  g_assert_cmpint (
      tb_channel_get (g_array_index (tb_scan_get_points (scan), TbScanPoint, 1).channel,
                      TB_FIELD_FREQUENCY),
      ==, 145700000);
  tb_scan_stop (scan);
}

int
main (int argc, char **argv)
{
  static const char *const endings[N_ENDINGS] = { "release",     "time-limit", "disconnect",
                                                  "job",         "switch-off", "cable-pulled",
                                                  "release-lost" };

  tb_test_init (&argc, &argv);
  g_test_add_func ("/panel/follows-the-knobs", test_follows_the_knobs);
  g_test_add_func ("/panel/tuning/tm-v7", test_tuning_v7);
  g_test_add_func ("/panel/tuning/tm-d700", test_tuning_d700);
  g_test_add_func ("/panel/hidden-side", test_hidden_side);
  g_test_add_func ("/panel/tuning/hidden-side", test_tuning_a_hidden_side);
  g_test_add_func ("/panel/tuning/own-limits", test_own_limits);
  g_test_add_func ("/panel/tuning/twin-vfos", test_twin_vfos);
  g_test_add_func ("/panel/slow-to-wake", test_slow_to_wake);
  g_test_add_data_func ("/panel/levels/tm-v7", &tb_radio_model_tm_v7, test_levels);
  g_test_add_data_func ("/panel/levels/tm-d700", &tb_radio_model_tm_d700, test_levels);
  g_test_add_func ("/panel/borrowed-offset", test_borrowed_offset);
  g_test_add_func ("/panel/offset/through-refusals", test_offset_returned_through_refusals);
  g_test_add_func ("/panel/offset/refused", test_offset_refused);
  g_test_add_data_func ("/panel/offset/after-a-crash", NULL, test_offset_after_a_crash);
  g_test_add_data_func ("/panel/offset/changed-by-hand", "yes", test_offset_after_a_crash);
  g_test_add_func ("/panel/controls-wait-for-a-job", test_controls_wait_for_a_job);
  g_test_add_func ("/panel/offset/queued", test_queued_offset_stays);
  g_test_add_func ("/panel/tune-to-sets-the-power", test_tune_to_sets_the_power);
  g_test_add_func ("/panel/release/outlasts-refusals", test_release_outlasts_refusals);
  g_test_add_func ("/panel/release/on-closing", test_closing_outlasts_refusals);
  g_test_add_func ("/panel/release/after-a-crash", test_release_after_a_crash);
  g_test_add_func ("/panel/release/another-radio", test_another_radio_settles_nothing);
  g_test_add_func ("/panel/no-keying/unheard-change", test_no_keying_after_an_unheard_change);
  g_test_add_data_func ("/panel/no-keying/refused", "N", test_no_keying_unless_read_back);
  g_test_add_data_func ("/panel/no-keying/garbled", "BUF 0,1", test_no_keying_unless_read_back);
  g_test_add_func ("/panel/no-keying/without-a-note", test_no_keying_without_a_note);
  g_test_add_func ("/panel/reports-resume-after-a-gap", test_reports_resume_after_a_gap);
  g_test_add_func ("/panel/reconnects", test_reconnects);
  g_test_add_func ("/panel/scan/range", test_scan_range);
  g_test_add_func ("/panel/scan/channels", test_scan_channels);
  for (Ending ending = 0; ending < N_ENDINGS; ending++)
    {
      g_autofree char *path = g_strconcat ("/panel/transmission-ends/", endings[ending], NULL);

      g_test_add_data_func (path, GUINT_TO_POINTER (ending), test_transmission_ends);
    }
  g_test_add_func ("/panel/scan-without-marks", test_scan_without_marks);
  g_test_add_func ("/panel/tone-burst", test_tone_burst);
  return g_test_run ();
}
