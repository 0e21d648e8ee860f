/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "support/tb-test.h"

#include "model/edit/tb-merge.h"

static void
test_two_banks_to_one (void)
{
  g_autoptr (TbReport) report = tb_report_new ();
  g_autoptr (TbCodeplug) v7 = tb_test_codeplug (
      "tm-v7", "[VHF 002];frequency=146.94;shift=-;offset=0.6;dtss=on;dtss-code=123;"
               "[UHF 002];frequency=430.075;shift=+;offset=1.6;[VFO UHF];frequency=433;offset=1.6");
  g_autoptr (TbCodeplug) d700 = tb_convert (v7, &tb_radio_model_tm_d700, TB_FIT_ALL, report);
  g_autoptr (TbCodeplug) back = tb_convert (d700, &tb_radio_model_tm_v7, TB_FIT_ALL, NULL);

  tb_assert_channel (d700, "Memory 002", "tx=146.340");
  tb_assert_channel (d700, "Memory 102", "offset=1.600;tx=431.675");
  tb_assert_reported (report, "Memory 002: DTSS");
  tb_assert_channel (back, "UHF 002", "shift=+;split=;tx=431.675");
}

static void
test_one_bank_to_two (void)
{
  g_autoptr (TbReport) report = tb_report_new ();
  g_autoptr (TbCodeplug) d700 = tb_test_codeplug (
      "tm-d700", "[Memory 001];frequency=430.075;shift=+;offset=1.6;name=Éléphant;"
                 "[Memory 200];frequency=145.5;tone-mode=dcs");
  g_autoptr (TbCodeplug) v7 = tb_convert (d700, &tb_radio_model_tm_v7, TB_FIT_ALL, report);

  tb_assert_channel (v7, "UHF 001", "split=431.675;name=Elephan");
  tb_assert_channel (v7, "VHF 001", "frequency=145.500;tone-mode=off");
  tb_assert_reported (report, "VHF 001: DCS (023) is dropped");
  tb_assert_reported (report, "VHF 001: Moved here from Memory 200");
}

static void
test_overflow (void)
{
  g_autoptr (TbReport) report = tb_report_new ();
  g_autoptr (TbCodeplug) list = tb_test_codeplug ("any", "[Channel 1];frequency=145.5");
  g_autoptr (TbCodeplug) d700 = NULL;
  guint left_out = 0;

  for (guint slot = 1; slot < 1002; slot++)
    tb_codeplug_set_channel (list, TB_SLOT (tb_radio_model_any.banks, slot),
                             tb_test_channel (list, "Channel 1"));
  d700 = tb_convert (list, &tb_radio_model_tm_d700, TB_FIT_ALL, report);
  for (guint i = 0; i < report->len; i++)
    left_out += ((TbNote *) report->pdata[i])->kind == TB_NOTE_LEFT_OUT;
  g_assert_cmpuint (tb_codeplug_count_memories (d700), ==, 999);
  g_assert_cmpuint (left_out, ==, 3);
}

static void
test_merge (void)
{
  static const char *const names[][4] = {
    [TB_MERGE_APPEND] = { "name=X", "name=Old", "name=Y", NULL },
    [TB_MERGE_KEEP_NUMBERS] = { "name=X", "name=Old", NULL, "name=Y" },
    [TB_MERGE_REPLACE] = { NULL, "name=X", NULL, "name=Y" },
  };

  for (TbMergeMode mode = TB_MERGE_APPEND; mode <= TB_MERGE_REPLACE; mode++)
    {
      g_autoptr (TbReport) report = tb_report_new ();
      g_autoptr (TbCodeplug) target =
          tb_test_codeplug ("tm-d700", "[Memory 2];frequency=145;name=Old");
      g_autoptr (TbCodeplug) source = tb_test_codeplug (
          "any", "[Channel 2];frequency=146;name=X;[Channel 4];frequency=147;name=Y");

      tb_merge (target, source, mode, report);
      for (int i = 0; i < 4; i++)
        {
          g_autofree char *slot = g_strdup_printf ("Memory %d", i + 1);

          tb_assert_channel (target, slot, names[mode][i]);
        }
      g_assert_cmpint (tb_report_has_loss (report), ==, mode == TB_MERGE_REPLACE);
    }
}

static void
test_keep_extras (void)
{
  g_autoptr (TbCodeplug) radio = tb_test_codeplug (
      "tm-d700", "[Memory 1];frequency=145;name=A long n;[Memory 2];frequency=146.5");
  g_autoptr (TbCodeplug) document = tb_test_codeplug (
      "tm-d700", "[Settings];comment=Mine;[Memory 1];frequency=145;name=A long name;comment=Kept;"
                 "[Memory 2];frequency=146;comment=Stale;[Memory 3];frequency=147;"
                 "[Memory 201];frequency=147;[Favourite 1];frequency=144");
  g_autoptr (TbCodeplug) merged = tb_keep_extras (radio, document);

  tb_assert_channel (merged, "Memory 1", "name=A long name;comment=Kept");
  tb_assert_channel (merged, "Memory 2", "frequency=146.500;comment=");
  tb_assert_channel (merged, "Memory 3", NULL);
  tb_assert_channel (merged, "Memory 201", "frequency=147.000");
  tb_assert_channel (merged, "Favourite 1", "frequency=144.000");
  g_assert_cmpstr (tb_codeplug_lookup (merged, "comment"), ==, "Mine");
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  g_test_add_func ("/convert/two-banks-to-one", test_two_banks_to_one);
  g_test_add_func ("/convert/one-bank-to-two", test_one_bank_to_two);
  g_test_add_func ("/convert/overflow", test_overflow);
  g_test_add_func ("/convert/merge", test_merge);
  g_test_add_func ("/convert/keep-extras", test_keep_extras);
  return g_test_run ();
}
