/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Radios that are busier, slower or stranger than the plain emulator, one way at a time. */

#include "support/tb-test.h"

#include "emulator/tb-demo.h"
#include "formats/tb-import.h"
#include "formats/tb-native.h"
#include "model/tb-error.h"

static TbRig *
new_rig (const TbRadioModel *model, TbQuirks quirks)
{
  TbRig *rig = tb_rig_new (tb_demo_new (model, quirks));

  tb_rig_connect (rig);
  return rig;
}

static void
edit (TbCodeplug *codeplug, const char *name, TbField field, const char *text)
{
  g_autoptr (TbChannel) channel = tb_channel_copy (tb_test_channel (codeplug, name));

  g_assert_true (tb_channel_parse (channel, field, text, NULL));
  tb_codeplug_set_channel (codeplug, tb_test_place (codeplug, name), channel);
}

static void
move (TbCodeplug *codeplug, const char *from, const char *to)
{
  tb_codeplug_set_channel (codeplug, tb_test_place (codeplug, to),
                           tb_test_channel (codeplug, from));
  tb_codeplug_set_channel (codeplug, tb_test_place (codeplug, from), NULL);
}

static TbOutcome *
write_well (TbRig *rig, TbCodeplug *document)
{
  g_autoptr (GError) error = NULL;
  TbOutcome *outcome = tb_rig_write (rig, document, &error);

  g_assert_no_error (error);
  g_assert_cmpuint (outcome->plan->blocked->len, ==, 0);
  return outcome;
}

static TbCodeplug *
save_and_open (TbCodeplug *codeplug)
{
  g_autoptr (GBytes) file = tb_native_write (codeplug);

  return tb_test_import (g_bytes_get_data (file, NULL), NULL, NULL);
}

static void
test_shift_and_split (void)
{
  g_autoptr (TbRig) rig = new_rig (&tb_radio_model_tm_d700, TB_QUIRK_ODD_RECORDS);
  g_autoptr (TbCodeplug) document = tb_rig_read (rig);
  g_autoptr (TbOutcome) outcome = NULL;
  g_autoptr (TbCodeplug) backup = NULL;

  edit (document, "Memory 045", TB_FIELD_LOCKOUT, "on");
  outcome = write_well (rig, document);
  tb_assert_answers (rig->emulator, "MR 0,0,045",
                     "MR 0,0,045,00145650000,0,2,0,0,0,0,09,0010,09,000600000,0,1");
  tb_assert_answers (rig->emulator, "MR 0,1,045", "MR 0,1,045,00144900000,0");
  backup = tb_import_file (outcome->backups->pdata[0], NULL, NULL);
  tb_assert_channel (backup, "Memory 045", "shift=-;split=144.900;lockout=off");
}

/* Wherever a short spell hides the channel in the way, the backup has it. */
static void
test_short_spells (void)
{
  g_autoptr (TbCodeplug) document = tb_test_codeplug ("tm-v7", "[VHF 002];frequency=146.55");

  for (guint position = 0; position < 24; position++)
    {
      g_autoptr (TbRig) rig = new_rig (&tb_radio_model_tm_v7, 0);
      g_autoptr (TbOutcome) outcome = NULL;
      g_autoptr (TbCodeplug) backup = NULL;

      tb_cable_set_fault (rig->cable, TB_FAULT_REFUSED, position / 2);
      tb_cable_set_fault (rig->cable, TB_FAULT_REFUSED, position / 2 + position % 2);
      outcome = write_well (rig, document);
      backup = tb_import_file (outcome->backups->pdata[0], NULL, NULL);
      tb_assert_channel (backup, "VHF 002", "frequency=146.940;name=Summit");
    }
}

static void
test_owner_stores_meanwhile (void)
{
  g_autoptr (TbRig) rig = new_rig (&tb_radio_model_tm_v7, 0);
  g_autoptr (TbCodeplug) current = tb_rig_read (rig);
  g_autoptr (TbCodeplug) document = tb_test_codeplug (
      "tm-v7", "[VHF 029];frequency=146.49;[VHF 030];frequency=146.55;[VHF 031];frequency=146.58");
  g_autoptr (TbPlan) plan = tb_plan_new (current, document, TRUE);
  g_autoptr (TbOutcome) outcome = tb_outcome_new (plan);
  g_autoptr (TbReport) report = NULL;

  /* This has the whole radio checked. After a silence the write would stop instead. */
  tb_emulator_override (rig->emulator, "MNA 0,030,", "?");
  tb_cable_set_fault (rig->cable, TB_FAULT_OWNER_STORES, 20);
  g_assert_true (tb_rig_carry_out (rig, outcome, FALSE, NULL));
  tb_assert_answers (rig->emulator, "MR 0,0,050",
                     "MR 0,0,050,00147555000,0,0,0,0,0,0,09,000,09,,0");
  tb_assert_answers (rig->emulator, "VR 2", "VR 2,00147555000,0,0,0,0,0,0,09,000,09,000600000");
  report = tb_outcome_make_report (outcome, TRUE);
  tb_assert_reported (report, "VHF 050, VFO VHF: Changed on the radio meanwhile");
}

static void
test_move_that_fails (void)
{
  g_autoptr (TbRig) rig = new_rig (&tb_radio_model_tm_v7, 0);
  g_autoptr (TbCodeplug) document = tb_rig_read (rig);
  g_autofree char *before = tb_emulator_dump (rig->emulator);
  g_autofree char *after = NULL;
  g_autoptr (GError) error = NULL;
  g_autoptr (TbOutcome) outcome = NULL;
  g_autoptr (TbReport) report = NULL;

  move (document, "VHF 002", "VHF 095");
  move (document, "VHF 003", "VHF 002");
  outcome = tb_rig_write (rig, document, &error);
  g_assert_error (error, TB_ERROR, TB_ERROR_INCOMPLETE);
  after = tb_emulator_dump (rig->emulator);
  g_assert_cmpstr (before, ==, after);
  report = tb_outcome_make_report (outcome, TRUE);
  tb_assert_reported (report,
                      "VHF 002: Kept as it is, because its channel could not move to VHF 095");
}

static void
test_wrong_ratio (void)
{
  g_autoptr (TbRig) rig = new_rig (&tb_radio_model_tm_v7, 0);
  g_autoptr (TbCodeplug) read = tb_test_codeplug ("tm-v7", "[Settings];ratio=90:90");
  g_autoptr (TbCodeplug) list =
      tb_test_import ("Location,Name,Frequency\n1,A,146.52\n105,B,146.55\n", NULL, NULL);
  g_autoptr (TbOutcome) outcome = NULL;

  tb_emulator_set_ratio (rig->emulator, 130, 50);
  tb_emulator_plant (rig->emulator, "MR 0,0,120", "00147000000,0,0,0,0,0,0,09,000,09,,0");
  tb_radio_read_async (rig->radio, read, TB_READ_PLAIN, NULL, tb_test_on_ready, NULL);
  g_assert_true (tb_test_wait_for_radio (rig->radio, NULL));
  tb_assert_channel (read, "VHF 120", "frequency=147.000");
  tb_assert_contains (rig->notices->str, "ratio of 90:90 lacks");

  outcome = write_well (rig, list);
  tb_assert_answers (rig->emulator, "MNA 0,105", "MNA 0,105,B");
}

static void
test_raw_text_goes_back (gconstpointer model)
{
  g_autoptr (TbRig) source = new_rig (model, TB_QUIRK_ODD_RECORDS);
  g_autoptr (TbRig) target = tb_rig_new (tb_emulator_new (model, TB_QUIRK_STORES_ANYTHING));
  g_autoptr (TbCodeplug) read = tb_rig_read (source);
  g_autoptr (TbCodeplug) document = save_and_open (read);
  g_autoptr (TbReport) warnings = tb_read_make_warnings (read);
  G_GNUC_UNUSED g_autoptr (TbOutcome) restored = write_well (target, document);
  g_autoptr (TbOutcome) repeated = write_well (source, document);
  g_autofree char *original = tb_emulator_dump (source->emulator);
  g_autofree char *copy = tb_emulator_dump (target->emulator);

  tb_assert_reported (warnings, "041: The radio’s “A,B” is not understood");
  tb_assert_reported (warnings, "DTMF memory 5: The radio’s “12 34”");
  g_assert_cmpuint (repeated->plan->changes->len, ==, 0);
  g_assert_cmpstr (copy, ==, original);
}

static void
test_unknown_is_left_alone (void)
{
  g_autoptr (TbRig) rig = new_rig (&tb_radio_model_tm_v7, TB_QUIRK_WONT_TELL);
  g_autoptr (TbCodeplug) read = tb_rig_read (rig);
  g_autoptr (TbCodeplug) document = save_and_open (read);
  g_autoptr (TbReport) warnings = tb_read_make_warnings (read);
  g_autoptr (TbOutcome) harmless = NULL;
  g_autoptr (TbOutcome) blocked = NULL;

  tb_assert_reported (warnings, "VHF 060, DTMF memory 3: The radio would not tell");
  tb_assert_reported (warnings, "assumed");
  edit (document, "VHF 001", TB_FIELD_NAME, "New");
  harmless = write_well (rig, document);
  g_assert_cmpuint (harmless->plan->changes->len, ==, 1);

  move (document, "VHF 003", "VHF 060");
  g_string_truncate (rig->sent, 0);
  blocked = tb_rig_write (rig, document, NULL);
  tb_assert_reported (blocked->plan->blocked, "VHF 060: What the radio holds here could not be");
  g_assert_null (strstr (rig->sent->str, "MW"));
}

static void
test_other_band_lists (gconstpointer model)
{
  for (TbQuirks quirk = TB_QUIRK_MORE_BANDS; quirk <= TB_QUIRK_FEWER_BANDS; quirk <<= 1)
    {
      g_autoptr (TbRig) rig = new_rig (model, quirk);
      g_autoptr (TbCodeplug) list =
          tb_test_import ("Location,Name,Frequency\n1,A,146.52\n", NULL, NULL);
      G_GNUC_UNUSED g_autoptr (TbOutcome) outcome = write_well (rig, list);

      tb_assert_answers (rig->emulator, "MNA 0,001", "MNA 0,001,A");
    }
}

static void
test_slow_writes (void)
{
  g_autoptr (TbRig) rig = new_rig (&tb_radio_model_tm_v7, TB_QUIRK_SLOW_WRITES);
  g_autoptr (TbCodeplug) document = tb_rig_read (rig);
  g_autoptr (TbOutcome) outcome = NULL;

  edit (document, "VHF 002", TB_FIELD_LOCKOUT, "on");
  outcome = write_well (rig, document);
  tb_assert_answers (rig->emulator, "MNA 0,002", "MNA 0,002,Summit");
  tb_assert_channel (outcome->actual, "VHF 002", "lockout=on");
}

static void
test_limits_in_memory_mode (void)
{
  g_autoptr (TbRig) rig = new_rig (&tb_radio_model_tm_d700, TB_QUIRK_LIMITS_NEED_VFO);
  g_autoptr (TbCodeplug) document = NULL;
  g_autoptr (TbCodeplug) backup = NULL;
  g_autoptr (TbOutcome) outcome = NULL;

  tb_assert_answers (rig->emulator, "VMC 0,2", "VMC 0,2");
  tb_assert_answers (rig->emulator, "PM 3", "PM 3");
  document = tb_rig_read (rig);
  tb_codeplug_store (document, "vfo-limits-1", "118-130");
  outcome = write_well (rig, document);
  tb_assert_answers (rig->emulator, "VMC 0", "VMC 0,2");
  tb_assert_answers (rig->emulator, "VMC 0,0", "VMC 0,0");
  tb_assert_answers (rig->emulator, "PV 1", "PV 1,00118,00130");

  tb_assert_reported (outcome->plan->adapted, "using PM 3");
  backup = tb_import_file (outcome->backups->pdata[0], NULL, NULL);
  g_assert_cmpstr (tb_codeplug_lookup (backup, "vfo-limits-1"), ==, "118-135");
  g_assert_cmpstr (tb_codeplug_lookup (backup, "active-pm"), ==, "3");
}

static void
test_refused_setting_fails (void)
{
  g_autoptr (TbRig) rig = new_rig (&tb_radio_model_tm_d700, TB_QUIRK_MENU_REFUSALS);
  g_autoptr (TbCodeplug) document = tb_rig_read (rig);
  g_autoptr (GError) error = NULL;
  g_autoptr (TbOutcome) outcome = NULL;

  tb_codeplug_store (document, "position-4", "48515040002176700");
  outcome = tb_rig_write (rig, document, &error);
  g_assert_error (error, TB_ERROR, TB_ERROR_INCOMPLETE);
  tb_assert_contains (rig->sent->str, "MP 4,48515040002176700\n");
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  g_test_add_func ("/odd/shift-and-split", test_shift_and_split);
  g_test_add_func ("/odd/short-spells", test_short_spells);
  g_test_add_func ("/odd/owner-stores-meanwhile", test_owner_stores_meanwhile);
  g_test_add_func ("/odd/move-that-fails", test_move_that_fails);
  g_test_add_func ("/odd/wrong-ratio", test_wrong_ratio);
  g_test_add_data_func ("/odd/raw-text/tm-v7", &tb_radio_model_tm_v7, test_raw_text_goes_back);
  g_test_add_data_func ("/odd/raw-text/tm-d700", &tb_radio_model_tm_d700, test_raw_text_goes_back);
  g_test_add_func ("/odd/unknown", test_unknown_is_left_alone);
  g_test_add_data_func ("/odd/band-lists/tm-v7", &tb_radio_model_tm_v7, test_other_band_lists);
  g_test_add_data_func ("/odd/band-lists/tm-d700", &tb_radio_model_tm_d700, test_other_band_lists);
  g_test_add_func ("/odd/slow-writes", test_slow_writes);
  g_test_add_func ("/odd/limits-in-memory-mode", test_limits_in_memory_mode);
  g_test_add_func ("/odd/refused-setting", test_refused_setting_fails);
  return g_test_run ();
}
