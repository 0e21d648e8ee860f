/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "support/tb-test.h"

#include "model/check/tb-diff.h"
#include "model/edit/tb-merge.h"
#include "model/edit/tb-take.h"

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

#define ALPHA "frequency=145.5;name=Alpha;"
#define BRAVO "frequency=145.6;shift=-;offset=0.6;name=Bravo;"
#define DELTA "frequency=433.5;name=Delta;"

static void
assert_lines (GPtrArray *changes, const char *expected)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint i = 0; i < changes->len; i++)
    {
      g_autofree char *line = tb_change_format (changes->pdata[i]);

      g_string_append_printf (text, "%s\n", line);
    }
  g_assert_cmpstr (text->str, ==, expected);
  g_ptr_array_unref (changes);
}

static void
test_moves (void)
{
  static const struct
  {
    const char *before;
    const char *after;
    const char *lines;
  } cases[] = {
    /* To an empty slot, and edited on the way */
    { "[Memory 002];" BRAVO, "[Memory 005];frequency=145.6;shift=+;offset=0.6;name=Bravo",
      "> Memory, moved 002 → 005: 145.600 MHz “Bravo”; Shift from minus to plus\n" },
    /* A swap */
    { "[Memory 001];" ALPHA "[Memory 002];" BRAVO, "[Memory 001];" BRAVO "[Memory 002];" ALPHA,
      "> Memory, moved 002 → 001: 145.600 MHz “Bravo”\n"
      "> Memory, moved 001 → 002: 145.500 MHz “Alpha”\n" },
    /* A new channel pushes the others down */
    { "[Memory 001];" ALPHA "[Memory 002];" BRAVO,
      "[Memory 001];" DELTA "[Memory 002];" ALPHA "[Memory 003];" BRAVO,
      "+ Memory 001: 433.500 MHz “Delta”\n"
      "> Memory, moved 001 → 002: 145.500 MHz “Alpha”\n"
      "> Memory, moved 002 → 003: 145.600 MHz “Bravo”\n" },
    /* Onto a channel that is lost */
    { "[Memory 001];" ALPHA "[Memory 002];" BRAVO, "[Memory 002];" ALPHA,
      "- Memory 002: 145.600 MHz “Bravo”\n"
      "> Memory, moved 001 → 002: 145.500 MHz “Alpha”\n" },
    /* Another station on the same frequency, and the same name on another */
    { "[Memory 001];" ALPHA,
      "[Memory 002];frequency=145.5;name=Other;[Memory 003];frequency=146;name=Alpha",
      "- Memory 001: 145.500 MHz “Alpha”\n"
      "+ Memory 002: 145.500 MHz “Other”\n"
      "+ Memory 003: 146.000 MHz “Alpha”\n" },
    /* A copy */
    { "[Memory 001];" ALPHA, "[Memory 001];" ALPHA "[Memory 002];" ALPHA,
      "+ Memory 002: 145.500 MHz “Alpha”\n" },
    /* With no name, and beyond the radio's slots */
    { "[Memory 001];frequency=145.5", "[Memory 300];frequency=145.5",
      "> Memory, moved 001 → 300: 145.500 MHz\n" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (TbCodeplug) before = tb_test_codeplug ("tm-d700", cases[i].before);
      g_autoptr (TbCodeplug) after = tb_test_codeplug ("tm-d700", cases[i].after);

      assert_lines (tb_diff_with_moves (before, after), cases[i].lines);
    }
}

static void
test_move_out_of_range (void)
{
  g_autoptr (TbCodeplug) before = tb_test_codeplug ("tm-d700", "[Memory 001];" ALPHA);
  g_autoptr (TbCodeplug) after = tb_test_codeplug ("tm-d700", "[Memory 060];" ALPHA);
  g_autoptr (TbSelection) selection = tb_selection_new (TB_ALL_GROUPS);
  const char *halves = "- Memory 001: 145.500 MHz “Alpha”\n+ Memory 060: 145.500 MHz “Alpha”\n";

  g_assert_true (tb_selection_set_slots (selection, "1-50", NULL));
  assert_lines (tb_diff_with_moves_within (before, after, selection), halves);
  assert_lines (tb_diff (before, after), halves);
}

/* However the slots were shuffled, doing what the changes say gives the other codeplug. */
static void
test_moves_tell_all (void)
{
  guint n_moves = 0;

  for (guint seed = 1; seed <= 30; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autoptr (TbCodeplug) before =
          tb_test_random_codeplug (random, tb_test_get_model (seed), FALSE);
      g_autoptr (TbCodeplug) after = tb_codeplug_copy (before);
      g_autoptr (TbCodeplug) replayed = tb_codeplug_copy (before);
      const TbBankSpec *bank = tb_codeplug_get_model (before)->banks;
      g_autoptr (GPtrArray) changes = NULL;

      for (int i = 0; i < 60; i++)
        tb_codeplug_set_channel (
            after, TB_SLOT (bank, g_rand_int_range (random, 0, 40)),
            tb_codeplug_get_channel (before, TB_SLOT (bank, g_rand_int_range (random, 0, 40))));
      changes = tb_diff_with_moves (before, after);
      for (guint i = 0; i < changes->len; i++)
        {
          const TbChange *change = changes->pdata[i];

          if (change->kind == TB_CHANGE_MOVED || change->kind == TB_CHANGE_ERASED)
            tb_codeplug_set_channel (
                replayed, change->kind == TB_CHANGE_MOVED ? change->from : change->place, NULL);
          n_moves += change->kind == TB_CHANGE_MOVED;
        }
      for (guint i = 0; i < changes->len; i++)
        {
          const TbChange *change = changes->pdata[i];

          if (change->kind == TB_CHANGE_ERASED)
            continue;
          /* Nothing is overwritten without a line that says so. */
          g_assert_true ((tb_codeplug_get_channel (replayed, change->place) != NULL)
                         == (change->kind == TB_CHANGE_CHANGED));
          tb_codeplug_assign_place (replayed, after, change->place);
        }
      assert_lines (tb_diff (replayed, after), "");
    }
  g_assert_cmpuint (n_moves, >, 30);
}

static void
test_take_from_a_part (void)
{
  g_autoptr (TbCodeplug) mine =
      tb_test_codeplug ("tm-d700", "[Memory 001];" ALPHA "[Memory 002];" BRAVO "[Memory 003];" DELTA
                                   "[Favourite 1];" ALPHA);
  g_autoptr (TbCodeplug) other =
      tb_test_codeplug ("tm-d700", "[Memory 001];frequency=145.5;name=Echo");
  const TbBankSpec *edges = tb_radio_model_get_bank (&tb_radio_model_tm_d700, TB_BANK_EDGES, 0);
  g_autoptr (TbCodeplug) all = NULL;

  tb_codeplug_store (mine, "aprs-call", "F4ABC");
  tb_codeplug_set_channel (mine, TB_SLOT (edges, 0), tb_test_channel (mine, "Memory 001"));
  tb_codeplug_mark_unknown (other, tb_test_place (other, "Memory 002"));
  all = tb_take_all (mine, other, FALSE, NULL);
  assert_lines (tb_diff (mine, all),
                "~ Memory 001: Name “Alpha” → “Echo”\n- Memory 003: 433.500 MHz “Delta”\n");
}

static void
test_take_from_a_radio (void)
{
  g_autoptr (TbCodeplug) mine =
      tb_test_codeplug ("tm-d700", "[Memory 001];" ALPHA "comment=Mine;[Memory 300];" BRAVO);
  g_autoptr (TbCodeplug) radio =
      tb_test_codeplug ("tm-d700", "[Memory 001];" ALPHA "[Memory 002];" DELTA);
  g_autoptr (TbCodeplug) all = tb_take_all (mine, radio, TRUE, NULL);

  assert_lines (tb_diff (mine, all), "+ Memory 002: 433.500 MHz “Delta”\n");
}

static void
test_take_from_another_model (void)
{
  g_autoptr (TbCodeplug) mine = tb_test_codeplug ("tm-v7", "[VFO UHF];frequency=433;offset=1.6");
  g_autoptr (TbCodeplug) other =
      tb_test_codeplug ("tm-d700", "[Memory 001];frequency=430.075;shift=+;offset=1.6;[Memory "
                                   "002];frequency=439;shift=-;offset=5");
  g_autoptr (TbCodeplug) all = tb_take_all (mine, other, FALSE, NULL);

  tb_assert_channel (all, "VFO UHF", "offset=1.600");
  tb_assert_channel (all, "UHF 001", "split=;tx=431.675");
  tb_assert_channel (all, "UHF 002", "split=434.000");
}

static void
test_take_from_part_of_another_model (void)
{
  g_autoptr (TbCodeplug) mine =
      tb_test_codeplug ("tm-d700", "[Memory 001];" ALPHA "[Memory 200];" DELTA);
  g_autoptr (TbCodeplug) other = tb_test_codeplug ("tm-v7", "[VHF 001];" ALPHA);
  g_autoptr (TbCodeplug) all = NULL;

  tb_codeplug_mark_unknown (other, tb_test_place (other, "VHF 006"));
  all = tb_take_all (mine, other, FALSE, NULL);
  tb_assert_channel (all, "Memory 200", "name=Delta");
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
  g_test_add_func ("/compare/moves", test_moves);
  g_test_add_func ("/compare/move-out-of-range", test_move_out_of_range);
  g_test_add_func ("/compare/moves-tell-all", test_moves_tell_all);
  g_test_add_func ("/compare/take-from-a-part", test_take_from_a_part);
  g_test_add_func ("/compare/take-from-a-radio", test_take_from_a_radio);
  g_test_add_func ("/compare/take-from-another-model", test_take_from_another_model);
  g_test_add_func ("/compare/take-from-part-of-another-model",
                   test_take_from_part_of_another_model);
  return g_test_run ();
}
