/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "support/tb-test.h"

#include "model/edit/tb-edit.h"
#include "model/edit/tb-history.h"

typedef enum
{
  DELETE,
  CLOSE_UP,
  PASTE,

  INSERT,
  MOVE,
  NUDGE,
  SORT,
  REMOVE_GAPS,
  N_OPERATIONS
} Operation;

static gboolean
apply (TbCodeplug *codeplug, const TbBankSpec *spec, Operation operation, GArray *slots,
       guint number)
{
  TbBank *bank = tb_codeplug_get_bank (codeplug, spec);
  g_autoptr (GPtrArray) channels = g_ptr_array_new ();

  switch (operation)
    {
    case DELETE:
      tb_edit_delete (bank, slots);
      return TRUE;
    case CLOSE_UP:
      tb_edit_delete_and_close (bank, slots);
      return TRUE;
    case PASTE:
      g_ptr_array_add (channels, tb_bank_get (bank, number));
      return tb_edit_paste (codeplug, spec, slots, channels, NULL, NULL);

    case INSERT:
      return tb_edit_insert (bank, g_array_index (slots, guint, 0), slots->len, NULL);
    case MOVE:
      tb_edit_move_to (bank, slots, number);
      return TRUE;
    case NUDGE:
      return tb_edit_nudge (bank, slots, number % 2 == 1);
    case SORT:
      tb_edit_sort (bank, slots, TB_FIELD_NAME, number % 2 == 1);
      return TRUE;
    default:
      tb_edit_remove_gaps (bank);
      return TRUE;
    }
}

/* A bank is a word: a letter for each channel's name, and a dot for an empty slot. */
static void
test_operations (void)
{
  static const struct
  {
    Operation operation;
    const char *selected;
    guint number;
    const char *after;
  } cases[] = {
    { DELETE, "04", 0, ".A.B.E" }, { CLOSE_UP, "04", 0, "A.BE" },    { PASTE, "2", 0, "CACBDE" },
    { INSERT, "0", 0, ".CABDE" },  { INSERT, "01", 0, "..CABDE" },   { MOVE, "45", 0, "DECA.B" },
    { MOVE, "0", 3, "A.BCDE" },    { NUDGE, "14", 1, "C.ABED" },     { SORT, "0134", 0, "AB.CDE" },
    { SORT, "013", 1, "CB.ADE" },  { REMOVE_GAPS, "0", 0, "CABDE" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (TbCodeplug) codeplug = tb_test_codeplug (
          "tm-d700", "[Memory 1];frequency=145;name=C;[Memory 2];frequency=145;name=A;[Memory "
                     "4];frequency=145;name=B;"
                     "[Memory 5];frequency=145;name=D;[Memory 6];frequency=145;name=E");
      TbBank *bank = tb_codeplug_get_bank (codeplug, tb_radio_model_tm_d700.banks);
      g_autoptr (GArray) slots = g_array_new (FALSE, FALSE, sizeof (guint));
      g_autoptr (GString) word = g_string_new (NULL);

      for (const char *digit = cases[i].selected; *digit != '\0'; digit++)
        g_array_append_vals (slots, &(guint){ (guint) (*digit - '0') }, 1);
      g_assert_true (apply (codeplug, tb_radio_model_tm_d700.banks, cases[i].operation, slots,
                            cases[i].number));
      for (guint slot = 0; slot < tb_bank_get_end (bank); slot++)
        g_string_append (word, tb_bank_get (bank, slot) != NULL
                                   ? tb_channel_get_text (tb_bank_get (bank, slot), TB_FIELD_NAME)
                                   : ".");
      g_assert_cmpstr (word->str, ==, cases[i].after);
    }
}

static void
test_help_while_typing (void)
{
  g_autoptr (TbCodeplug) codeplug = tb_codeplug_new (&tb_radio_model_tm_d700);
  TbPlace first = tb_test_place (codeplug, "Memory 1");

  g_assert_false (tb_edit_set_field (codeplug, first, TB_FIELD_NAME, "A", TB_REGION_1, NULL));
  g_assert_true (
      tb_edit_set_field (codeplug, first, TB_FIELD_FREQUENCY, "145,6375", TB_REGION_1, NULL));
  tb_assert_channel (codeplug, "Memory 1", "step=12.5;tx=145.0375");
  g_assert_true (tb_edit_set_field (codeplug, tb_test_place (codeplug, "Memory 2"),
                                    TB_FIELD_FREQUENCY, "147060", TB_REGION_2, NULL));
  tb_assert_channel (codeplug, "Memory 2", "tx=147.660");

  g_assert_true (tb_edit_set_field (codeplug, first, TB_FIELD_SHIFT, "+", TB_REGION_1, NULL));
  g_assert_true (
      tb_edit_set_field (codeplug, first, TB_FIELD_FREQUENCY, "145.725", TB_REGION_1, NULL));
  tb_assert_channel (codeplug, "Memory 1", "shift=+;step=12.5");
  g_assert_true (tb_edit_set_transmit (codeplug, first, "435.1", NULL));
  tb_assert_channel (codeplug, "Memory 1", "split=435.100");
}

static void
test_insert_never_pushes_out (void)
{
  g_autoptr (TbCodeplug) codeplug = tb_test_codeplug ("tm-d700", "[Memory 200];frequency=145");

  g_assert_false (
      tb_edit_insert (tb_codeplug_get_bank (codeplug, tb_radio_model_tm_d700.banks), 199, 1, NULL));
}

static void
edit_at_random (GRand *random, TbHistory *history)
{
  g_autoptr (TbCodeplug) draft = tb_history_draft (history);
  g_autoptr (GArray) slots = g_array_new (FALSE, FALSE, sizeof (guint));
  Operation operation = (Operation) g_rand_int_range (random, 0, N_OPERATIONS);
  guint count = tb_codeplug_count_memories (draft);

  for (guint slot = (guint) g_rand_int_range (random, 0, 200); slots->len < 6;
       slot += (guint) g_rand_int_range (random, 1, 5))
    g_array_append_val (slots, slot);
  if (!apply (draft, tb_codeplug_get_model (draft)->banks, operation, slots,
              (guint) g_rand_int_range (random, 0, 220)))
    return;
  if (operation > PASTE)
    g_assert_cmpuint (tb_codeplug_count_memories (draft), ==, count);
  tb_history_commit (history, draft);
}

static void
test_undo_everything (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (5);

  for (int round = 0; round < 20; round++)
    {
      g_autoptr (TbCodeplug) original =
          tb_test_random_codeplug (random, tb_test_get_model (round), TRUE);
      g_autoptr (TbHistory) history = tb_history_new (original);
      g_autoptr (TbCodeplug) edited = NULL;

      for (int i = 0; i < 60; i++)
        edit_at_random (random, history);
      g_assert_true (tb_history_is_modified (history));
      edited = tb_history_draft (history);
      while (tb_history_can_undo (history))
        tb_history_undo (history);
      tb_assert_same (tb_history_get_codeplug (history), original);
      g_assert_false (tb_history_is_modified (history));
      while (tb_history_can_redo (history))
        tb_history_redo (history);
      tb_assert_same (tb_history_get_codeplug (history), edited);
    }
}

static void
test_shorthand (void)
{
  static const struct
  {
    const char *radio;
    gboolean (*set) (TbCodeplug *, TbPlace, const char *, GError **);
    const char *typed;
    const char *expected; /* NULL if it is refused */
  } cases[] = {
    { "tm-d700", tb_edit_set_tone, "88,5", "tone-mode=tone;tone=88.5;ctcss=100.0" },
    { "tm-d700", tb_edit_set_tone, "ctcss 110.9 Hz", "tone-mode=ctcss;ctcss=110.9" },
    { "tm-d700", tb_edit_set_tone, "D754N", "tone-mode=dcs;dcs=754" },
    { "tm-d700", tb_edit_set_tone, "", "tone-mode=off;ctcss=100.0" },
    { "tm-d700", tb_edit_set_tone, "1750", "tone-mode=off;tone=88.5" },
    { "tm-d700", tb_edit_set_tone, "CTCSS 1750 Hz", "tone-mode=off;ctcss=100.0" },
    { "tm-d700", tb_edit_set_tone, "1750 + 123", "tone-mode=tone;tone=123.0" },
    { "tm-d700", tb_edit_set_tone, "D023I", NULL },
    { "tm-d700", tb_edit_set_tone, "67 + 88.5", NULL },
    { "tm-d700", tb_edit_set_tone, "DTSS 123", NULL },
    { "tm-v7", tb_edit_set_tone, "CTCSS 123 + DTSS 427", "ctcss=123.0;dtss=on;dtss-code=427" },
    { "tm-v7", tb_edit_set_tone, "D023", NULL },
    { "tm-d700", tb_edit_set_shift, "−0,6", "tx=146.400;split=" },
    { "tm-d700", tb_edit_set_shift, "+600", "tx=147.600" },
    { "tm-d700", tb_edit_set_shift, "+", "tx=147.600;split=" },
    { "tm-d700", tb_edit_set_shift, "", "tx=147.000;split=" },
    { "tm-d700", tb_edit_set_shift, "split 146", "split=146.000" },
    { "tm-d700", tb_edit_set_shift, "0.6", NULL },
    { "tm-d700", tb_edit_set_shift, "600", NULL },
    { "tm-d700", tb_edit_set_shift, "-200M", NULL },
    { "tm-v7", tb_edit_set_shift, "+1", "split=148.000" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (TbCodeplug) codeplug = tb_test_codeplug (
          cases[i].radio, "[Favourite 1];frequency=147;split=146.1;tone-mode=ctcss;ctcss=100");
      TbPlace place = TB_SLOT (tb_codeplug_get_model (codeplug)->banks, 0);
      g_autofree char *name = tb_place_describe (place);

      g_test_message ("%s", cases[i].typed);
      tb_codeplug_set_channel (codeplug, place, tb_test_channel (codeplug, "Favourite 1"));
      g_assert_cmpint (cases[i].set (codeplug, place, cases[i].typed, NULL), ==,
                       cases[i].expected != NULL);
      tb_assert_channel (codeplug, name,
                         cases[i].expected != NULL ? cases[i].expected
                                                   : "split=146.100;tone-mode=ctcss");
    }
}

static void
test_tone_burst (void)
{
  g_autoptr (TbCodeplug) codeplug =
      tb_test_codeplug ("tm-d700", "[Memory 001];frequency=145.6;tone-mode=tone;tone=123;"
                                   "[Memory 002];frequency=145.7;tone-mode=ctcss;ctcss=1750");
  TbPlace first = tb_test_place (codeplug, "Memory 001");
  g_autoptr (GArray) slots = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GPtrArray) channels = g_ptr_array_new ();
  g_autoptr (TbReport) report = tb_report_new ();

  g_assert_true (tb_edit_set_field (codeplug, first, TB_FIELD_TONE, "1750 Hz", TB_REGION_1, NULL));
  tb_assert_channel (codeplug, "Memory 001", "tone-mode=off;tone=123.0");

  g_array_append_val (slots, first.slot);
  g_ptr_array_add (channels, tb_test_channel (codeplug, "Memory 002"));
  g_assert_true (tb_edit_paste (codeplug, first.bank, slots, channels, report, NULL));
  tb_assert_channel (codeplug, "Memory 001", "frequency=145.700;tone-mode=off;ctcss=88.5");
  tb_assert_reported (report, "tone burst");
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  g_test_add_func ("/edit/operations", test_operations);
  g_test_add_func ("/edit/help-while-typing", test_help_while_typing);
  g_test_add_func ("/edit/insert-never-pushes-out", test_insert_never_pushes_out);
  g_test_add_func ("/edit/undo-everything", test_undo_everything);
  g_test_add_func ("/edit/shorthand", test_shorthand);
  g_test_add_func ("/edit/tone-burst", test_tone_burst);
  return g_test_run ();
}
