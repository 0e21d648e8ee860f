/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "support/tb-test.h"

#include "formats/lists/tb-clipboard.h"
#include "model/check/tb-diff.h"

#define ROUNDS 40

/* All fields for a channel that is reported whole. */
static TbFields
get_reported (TbReport *report, TbPlace place)
{
  TbFields fields = 0;

  for (guint i = 0; i < report->len; i++)
    {
      const TbNote *note = report->pdata[i];

      if (tb_place_equal (note->place, place))
        fields |= note->fields != 0 ? note->fields : TB_ALL_FIELDS;
    }
  return fields;
}

static void
assert_survives (const TbFormat *format, TbCodeplug *codeplug)
{
  g_autoptr (TbReport) report = tb_report_new ();
  g_autoptr (GBytes) bytes = tb_format_export (format, codeplug, FALSE, report, NULL);
  g_autoptr (TbReport) notes = tb_report_new ();
  g_autoptr (TbCodeplug) read_back = tb_import_bytes (bytes, notes, NULL);
  g_autoptr (GPtrArray) changes = NULL;

  g_assert_nonnull (read_back);
  /* Random shifts do leave the band. */
  for (guint i = 0; i < notes->len; i++)
    {
      const TbNote *note = notes->pdata[i];

      if (note->kind != TB_NOTE_ADAPTED
          && strstr (note->message, "outside the amateur band") == NULL)
        g_error ("Our own file was doubted: %s", note->message);
    }
  if (format == &tb_format_native)
    g_assert_true (tb_codeplug_equal (codeplug, read_back));
  changes = tb_diff (codeplug, read_back);
  for (guint i = 0; i < changes->len; i++)
    {
      const TbChange *change = changes->pdata[i];

      if ((change->fields != 0 ? change->fields : TB_ALL_FIELDS)
          & ~get_reported (report, change->place))
        g_error ("Not reported: %s", tb_change_format (change));
    }
  for (guint i = 0; i < report->len; i++)
    {
      const TbNote *note = report->pdata[i];

      if ((note->place.bank != NULL || note->place.setting != NULL)
          && note->kind != TB_NOTE_ADAPTED)
        g_assert_false (tb_codeplug_same_at (codeplug, read_back, note->place, TB_SAME_IN_FILE));
    }
  for (TbPlace at = TB_NOWHERE; tb_codeplug_next (read_back, &at);)
    {
      TbChannel *given = tb_codeplug_get_channel (codeplug, at);
      TbChannel *kept = tb_codeplug_get_channel (read_back, at);

      g_assert_cmpint (tb_channel_get (kept, TB_FIELD_FREQUENCY), ==,
                       tb_channel_get (given, TB_FIELD_FREQUENCY));
      if (at.bank->kind == TB_BANK_MEMORY || at.bank->kind == TB_BANK_FAVOURITES)
        g_assert_cmpint (tb_channel_get_transmit (kept), ==, tb_channel_get_transmit (given));
    }
}

static void
test_survives (gconstpointer data)
{
  const TbFormat *format = data;
  g_autoptr (GRand) random = g_rand_new_with_seed (3);

  for (int round = 0; round < ROUNDS; round++)
    {
      g_autoptr (TbCodeplug) codeplug = tb_test_random_codeplug (
          random, format->model != NULL ? format->model : tb_test_get_model (round),
          round % 4 != 0);

      g_test_message ("round %d", round);
      assert_survives (format, codeplug);
    }
}

static void
test_formulas (void)
{
  g_autoptr (TbCodeplug) codeplug =
      tb_test_codeplug ("any", "[Channel 1];frequency=145.5;name==1+1;comment='@home, \"x\"");
  g_autoptr (GBytes) guarded = tb_format_export (&tb_format_chirp, codeplug, FALSE, NULL, NULL);
  g_autoptr (GBytes) raw = tb_format_export (&tb_format_chirp, codeplug, TRUE, NULL, NULL);

  tb_assert_contains (
      (const char *) g_bytes_get_data (guarded, NULL),
      "\r\n1,'=1+1,145.500000,,0.000000,,88.5,88.5,023,NN,FM,5.00,,\"''@home, \"\"x\"\"\",,,,\r\n");
  tb_assert_contains ((const char *) g_bytes_get_data (raw, NULL), "\r\n1,=1+1,");
}

/* TMV has no quotes, so each comma in a comment starts a cell too. */
static void
test_tmv_formulas (gconstpointer format)
{
  g_autoptr (TbCodeplug) codeplug =
      tb_test_codeplug ("tm-v7", "[VHF 001];frequency=145.5;name==1+2;comment='@a, b,=3+4");
  g_autoptr (GBytes) guarded = tb_format_export (format, codeplug, FALSE, NULL, NULL);
  g_autoptr (GBytes) raw = tb_format_export (format, codeplug, TRUE, NULL, NULL);
  g_autoptr (TbCodeplug) read_back = tb_import_bytes (guarded, NULL, NULL);

  tb_assert_contains ((const char *) g_bytes_get_data (guarded, NULL), ",'=1+2,''@a, b,'=3+4\r\n");
  tb_assert_contains ((const char *) g_bytes_get_data (raw, NULL), ",=1+2,'@a, b,=3+4\r\n");
  tb_assert_channel (read_back, "VHF 001", "name==1+2;comment='@a, b,=3+4");
}

static void
test_tmv_comment_formula (void)
{
  g_autoptr (TbCodeplug) codeplug =
      tb_test_codeplug ("tm-v7", "[Settings];comment==1,=2;[VHF 001];frequency=145.5");
  g_autoptr (GBytes) bytes = tb_format_export (&tb_format_tmv_2011, codeplug, FALSE, NULL, NULL);
  g_autoptr (TbCodeplug) read_back = tb_import_bytes (bytes, NULL, NULL);

  tb_assert_contains ((const char *) g_bytes_get_data (bytes, NULL), "\r\n'=1,'=2\r\n");
  g_assert_cmpstr (tb_codeplug_lookup (read_back, "comment"), ==, "=1,=2");
}

static void
test_clipboard (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (4);
  g_autoptr (TbCodeplug) codeplug = tb_test_random_codeplug (random, &tb_radio_model_any, TRUE);
  TbBank *bank = tb_codeplug_get_bank (codeplug, tb_radio_model_any.banks);
  g_autoptr (GArray) slots = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GPtrArray) channels = NULL;
  g_autoptr (GPtrArray) typed = tb_clipboard_parse ("W1AW\t146,940-\t100,0\n", NULL, NULL);
  g_autofree char *text = NULL;

  for (guint slot = 0; slot < tb_bank_get_end (bank); slot++)
    g_array_append_val (slots, slot);
  text = tb_clipboard_format (bank, slots);
  channels = tb_clipboard_parse (text, NULL, NULL);
  g_assert_cmpuint (channels->len, ==, slots->len);
  for (guint slot = 0; slot < channels->len; slot++)
    {
      g_assert_cmpint (channels->pdata[slot] == NULL, ==, tb_bank_get (bank, slot) == NULL);
      g_assert_cmpuint (tb_channel_compare (channels->pdata[slot], tb_bank_get (bank, slot)), ==,
                        0);
    }
  g_assert_cmpint (tb_channel_get_transmit (typed->pdata[0]), ==, 146340000);
  g_assert_null (tb_clipboard_parse ("Hello", NULL, NULL));
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  for (const TbFormat *const *format = tb_formats; *format != &tb_format_pdf; format++)
    {
      g_autofree char *path = g_strconcat ("/export/survives/", (*format)->id, NULL);

      g_test_add_data_func (path, *format, test_survives);
    }
  g_test_add_func ("/export/formulas", test_formulas);
  g_test_add_data_func ("/export/formulas-tmv", &tb_format_tmv, test_tmv_formulas);
  g_test_add_data_func ("/export/formulas-tmv-2011", &tb_format_tmv_2011, test_tmv_formulas);
  g_test_add_func ("/export/formulas-tmv-comment", test_tmv_comment_formula);
  g_test_add_func ("/export/clipboard", test_clipboard);
  return g_test_run ();
}
