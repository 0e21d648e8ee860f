/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "support/tb-test.h"

#include "emulator/tb-demo.h"
#include "formats/tb-native.h"
#include "model/check/tb-diff.h"
#include "model/check/tb-report-groups.h"
#include "model/tb-error.h"
#include "radio/transfer/tb-backups.h"

#include <glib/gstdio.h>

static void
assert_identical (TbEmulator *a, TbEmulator *b)
{
  g_autofree char *x = tb_emulator_dump (a);
  g_autofree char *y = tb_emulator_dump (b);

  g_assert_cmpstr (x, ==, y);
}

static void
write_whole (TbRig *rig, TbCodeplug *document)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (TbOutcome) outcome = tb_rig_write (rig, document, &error);
  g_autofree char *blocked = tb_report_format (outcome->plan->blocked);
  g_autoptr (TbReport) report = tb_outcome_make_report (outcome, TRUE);
  g_autofree char *statuses = tb_report_format (report);

  if (error != NULL)
    g_error ("%s", statuses);
  g_assert_cmpstr (blocked, ==, "");
}

static void
clone_radio (const TbRadioModel *model, TbQuirks quirks, GRand *random)
{
  g_autoptr (TbRig) source = tb_rig_new (tb_demo_new (model, quirks));
  g_autoptr (TbRig) target = tb_rig_new (tb_emulator_new (model, quirks));
  g_autoptr (TbEmulator) untouched = tb_demo_new (model, quirks);
  g_autoptr (TbCodeplug) other = tb_test_random_codeplug (random, model, FALSE);
  g_autoptr (TbCodeplug) read = tb_rig_read (source);
  g_autoptr (GBytes) file = tb_native_write (read);
  g_autoptr (TbCodeplug) document = tb_test_import (g_bytes_get_data (file, NULL), NULL, NULL);
  const GPtrArray *settings = tb_radio_model_get_settings (model);

  assert_identical (source->emulator, untouched);
  g_assert_false (g_regex_match_simple ("^(BC|VMC|SUB|AI|[MCV]W) ", source->sent->str,
                                        G_REGEX_MULTILINE | G_REGEX_RAW, 0));
  for (int side = 0; side < TB_MAX_SIDES; side++)
    tb_codeplug_set_channel (
        other, TB_SLOT (tb_radio_model_get_bank (model, TB_BANK_CALL, 0), side), NULL);
  /* A menu that such a radio refuses would rightly fail the write. */
  for (guint i = 0; i < settings->len; i++)
    if (tb_codeplug_get_value (read, settings->pdata[i]) == NULL)
      tb_codeplug_set_value (other, settings->pdata[i], NULL);
  write_whole (target, other);
  write_whole (target, document);
  assert_identical (source->emulator, target->emulator);
  g_assert_cmpstr (tb_emulator_get_aired (target->emulator), ==, "");
}

static void
test_clone (gconstpointer model)
{
  static const TbQuirks quirks[] = { 0,
                                     TB_QUIRK_WRITE_KEEPS_NAME | TB_QUIRK_WRITE_KEEPS_SPLIT,
                                     TB_QUIRK_UNNAMED_REFUSED,
                                     TB_QUIRK_CALL_WITH_OFFSET,
                                     TB_QUIRK_LITERAL_DTMF,
                                     TB_QUIRK_RATIO_ERROR,
                                     TB_QUIRK_MENU_REFUSALS,
                                     TB_QUIRK_SPLIT_WITHOUT_OFFSET,
                                     TB_QUIRK_NUL_PREFIX,
                                     TB_QUIRK_WIDE_UHF,
                                     TB_QUIRK_TNC_CONVERSE };
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (gsize i = 0; i < G_N_ELEMENTS (quirks); i++)
    {
      g_test_message ("quirks %#" G_GINT64_MODIFIER "x", quirks[i]);
      clone_radio (model, quirks[i] | TB_QUIRK_CHATTER, random);
    }
}

static void
test_random_codeplugs (gconstpointer model)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (2);
  g_autoptr (TbRig) rig = tb_rig_new (tb_emulator_new (model, TB_QUIRK_CALL_WITH_OFFSET));

  for (int round = 0; round < 10; round++)
    {
      g_autoptr (TbCodeplug) wanted = tb_test_random_codeplug (random, model, FALSE);
      g_autoptr (TbCodeplug) held = NULL;
      g_autoptr (GPtrArray) changes = NULL;

      write_whole (rig, wanted);
      held = tb_rig_read (rig);
      changes = tb_diff (wanted, held);
      for (guint i = 0; i < changes->len; i++)
        {
          const TbChange *change = changes->pdata[i];

          g_assert_true (change->kind == TB_CHANGE_ADDED && change->place.setting != NULL);
        }
    }
}

static TbOutcome *
plan_edit (TbRig *rig, const char *body)
{
  g_autoptr (TbCodeplug) current = tb_rig_read (rig);
  g_autoptr (TbCodeplug) document = tb_test_codeplug (tb_radio_get_model (rig->radio)->id, body);
  g_autoptr (TbPlan) plan = tb_plan_new (current, document, TRUE);

  g_string_truncate (rig->sent, 0);
  return tb_outcome_new (plan);
}

static void
test_only_differences (void)
{
  g_autoptr (TbRig) rig = tb_rig_new (tb_demo_new (&tb_radio_model_tm_v7, 0));
  g_autoptr (TbOutcome) outcome = plan_edit (rig, "[VHF 001];frequency=146.52;name=Café, TX");

  g_assert_true (tb_rig_carry_out (rig, outcome, FALSE, NULL));
  g_assert_cmpstr (rig->sent->str, ==,
                   "VR 2\nVR 6\nMR 0,0,001\nMR 0,1,001\nMNA 0,001\n"
                   /* The middle and last of the memories show that it is the same radio. */
                   "MR 0,0,011\nMR 0,1,011\nMNA 0,011\nMR 1,0,006\nMR 1,1,006\nMNA 1,006\n"
                   "MR 0,0,001\nMNA 0,001,Cafe  T\n"
                   "MR 0,0,001\nMR 0,1,001\nMNA 0,001\n");
}

static void
test_changed_meanwhile (void)
{
  g_autoptr (TbRig) rig = tb_rig_new (tb_demo_new (&tb_radio_model_tm_v7, 0));
  g_autoptr (TbOutcome) outcome = plan_edit (rig, "[VHF 030];frequency=146.55");
  g_autoptr (GError) error = NULL;

  tb_assert_answers (rig->emulator, "MW 0,0,030,00147000000,0,0,0,0,0,0,09,000,09,,0", "MW");
  g_assert_false (tb_rig_carry_out (rig, outcome, FALSE, &error));
  g_assert_error (error, TB_ERROR, TB_ERROR_RADIO_CHANGED);
  tb_assert_contains (error->message, "VHF 030");
  g_assert_null (strstr (rig->sent->str, "MW"));
}

static void
test_new_band_offset (void)
{
  g_autoptr (TbRig) rig = tb_rig_new (tb_demo_new (&tb_radio_model_tm_v7, 0));
  g_autoptr (TbOutcome) outcome = plan_edit (rig, "[VFO VHF];frequency=146.52;offset=1");

  g_assert_true (tb_rig_carry_out (rig, outcome, FALSE, NULL));
  tb_assert_answers (rig->emulator, "MR 0,1,002", "MR 0,1,002,00146340000,0");
}

static void
test_plan_holds_back (void)
{
  g_autoptr (TbRig) rig = tb_rig_new (tb_demo_new (&tb_radio_model_tm_d700, 0));
  g_autoptr (TbOutcome) outcome = plan_edit (
      rig, "[Settings];repeater=2;beacon=1;digipeater=1;auto-reply=1;position-comment=14;"
           "beacon-method=2;remote-control=1;port-speed=3;channel-display=1;contrast=3;"
           "[Memory 001];frequency=145.5;tone-mode=tone;tone=69.3;[Memory 002];frequency=600");

  g_assert_cmpuint (outcome->plan->changes->len, ==, 1);
  tb_assert_reported (outcome->plan->blocked, "Memory 001: The radio has no tone of 69.3 Hz");
  tb_assert_reported (outcome->plan->blocked, "Memory 002: 600.000 MHz is outside");
  g_assert_true (tb_rig_carry_out (rig, outcome, FALSE, NULL));
  g_assert_cmpstr (
      rig->sent->str, ==,
      "CNT\nMYC\nMR 0,0,001\nMR 0,1,001\nMNA 0,001\nMR 0,0,010\nMR 0,1,010\nMNA 0,010\n"
      "MR 0,0,200\nMR 0,1,200\nMNA 0,200\nCNT\nCNT 03\nCNT\n");
  g_assert_cmpstr (tb_emulator_get_aired (rig->emulator), ==, "");
}

static void
test_dangerous_on_and_off (void)
{
  static const char *const switches[][3] = { { "repeater", "1", "REP" },
                                             { "repeater", "2", "REP" },
                                             { "remote-control", "1", "RC" },
                                             { "channel-display", "1", "CH" } };

  for (gsize i = 0; i < G_N_ELEMENTS (switches); i++)
    {
      g_autoptr (TbRig) rig =
          tb_rig_new (tb_demo_new (&tb_radio_model_tm_d700, TB_QUIRK_MENU_REFUSALS));
      const TbSetting *setting =
          tb_radio_model_find_setting (&tb_radio_model_tm_d700, "%s", switches[i][0]);

      tb_rig_connect (rig);
      for (int on = TRUE; on >= FALSE; on--)
        {
          g_autofree char *reply = g_strjoin (" ", switches[i][2], on ? switches[i][1] : "0", NULL);

          tb_radio_set_async (rig->radio, setting, on ? switches[i][1] : "0", tb_test_on_ready,
                              NULL);
          g_assert_true (tb_test_wait_for_radio (rig->radio, NULL));
          tb_assert_answers (rig->emulator, switches[i][2], reply);
        }
    }
}

static void
test_clock (void)
{
  g_autoptr (TbRig) rig = tb_rig_new (tb_demo_new (&tb_radio_model_tm_d700, 0));
  g_autoptr (GDateTime) now = g_date_time_new_utc (2026, 3, 9, 7, 5, 0);

  tb_rig_connect (rig);
  tb_radio_set_clock_async (rig->radio, now, tb_test_on_ready, NULL);
  g_assert_true (tb_test_wait_for_radio (rig->radio, NULL));
  tb_assert_answers (rig->emulator, "TIME", "TIME 0705");
  tb_assert_answers (rig->emulator, "DATE", "DATE 260309");
}

static void
test_past_the_ratio (void)
{
  g_autoptr (TbRig) rig = tb_rig_new (tb_demo_new (&tb_radio_model_tm_v7, 0));
  g_autoptr (TbOutcome) outcome =
      plan_edit (rig, "[VHF 091];frequency=146.55;[UHF 050];frequency=446");
  g_autoptr (GError) error = NULL;
  g_autoptr (TbReport) report = NULL;

  g_assert_false (tb_rig_carry_out (rig, outcome, FALSE, &error));
  g_assert_error (error, TB_ERROR, TB_ERROR_INCOMPLETE);
  report = tb_outcome_make_report (outcome, TRUE);
  tb_assert_reported (report, "VHF 091: The radio refused it. Its channel ratio");
  tb_assert_reported (report, "UHF 050: Written and verified");
}

static void
test_backup (void)
{
  g_autoptr (TbRig) rig = tb_rig_new (tb_demo_new (&tb_radio_model_tm_v7, 0));
  g_autoptr (TbOutcome) outcome = plan_edit (rig, "[VHF 001];frequency=146.55");
  g_autofree char *folder = tb_backups_dup_folder ();
  g_autoptr (GPtrArray) backups = NULL;
  g_autoptr (TbCodeplug) saved = NULL;

  tb_test_empty_home ();
  g_assert_true (tb_rig_carry_out (rig, outcome, FALSE, NULL));
  backups = tb_backups_list ();
  g_assert_cmpuint (backups->len, ==, 1);
  saved = tb_import_file (((TbBackup *) backups->pdata[0])->path, NULL, NULL);
  tb_assert_channel (saved, "VHF 001", "frequency=146.520;name=CALLING");
  tb_assert_private (outcome->backups->pdata[0]);
  tb_assert_private (folder);
  g_assert_false (tb_rig_has_journal (rig));
}

static void
test_disk_full (void)
{
  g_autoptr (TbRig) rig = tb_rig_new (tb_demo_new (&tb_radio_model_tm_v7, 0));
  g_autoptr (TbOutcome) outcome = plan_edit (rig, "[VHF 001];frequency=146.55");
  g_autoptr (GPtrArray) backups = NULL;
  g_autoptr (GError) error = NULL;

  tb_test_empty_home ();
  if (!tb_test_limit_file_size (200))
    return;
  tb_rig_carry_out (rig, outcome, FALSE, &error);
  tb_test_limit_file_size (0);

  g_assert_error (error, TB_ERROR, TB_ERROR_NO_BACKUP);
  g_assert_null (strstr (rig->sent->str, "MW"));
  backups = tb_backups_list ();
  g_assert_cmpuint (backups->len, ==, 0);
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  g_test_add_data_func ("/write/clone/tm-v7", &tb_radio_model_tm_v7, test_clone);
  g_test_add_data_func ("/write/clone/tm-d700", &tb_radio_model_tm_d700, test_clone);
  g_test_add_data_func ("/write/random/tm-v7", &tb_radio_model_tm_v7, test_random_codeplugs);
  g_test_add_data_func ("/write/random/tm-d700", &tb_radio_model_tm_d700, test_random_codeplugs);
  g_test_add_func ("/write/only-differences", test_only_differences);
  g_test_add_func ("/write/changed-meanwhile", test_changed_meanwhile);
  g_test_add_func ("/write/new-band-offset", test_new_band_offset);
  g_test_add_func ("/write/plan-holds-back", test_plan_holds_back);
  g_test_add_func ("/write/dangerous-on-and-off", test_dangerous_on_and_off);
  g_test_add_func ("/write/clock", test_clock);
  g_test_add_func ("/write/past-the-ratio", test_past_the_ratio);
  g_test_add_func ("/write/backup", test_backup);
  g_test_add_func ("/write/disk-full", test_disk_full);
  return g_test_run ();
}
