/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Narrow FM, the extra tones and a thousand slots, in lists and in our own file. */

#include "support/tb-test.h"

#include "formats/lists/tb-clipboard.h"
#include "formats/print/tb-listing.h"
#include "formats/tb-native.h"
#include "model/check/tb-convert.h"
#include "model/check/tb-diff.h"

static TbCodeplug *
import_for (const char *text, const TbRadioModel *radio, TbReport *report)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));
  g_autoptr (TbImport) import = tb_import_new (bytes, NULL, NULL);
  g_autoptr (TbCodeplug) list = NULL;

  g_assert_true (tb_import_read (import, NULL));
  list = tb_import_make_codeplug (import, &(TbImportChoice){ radio }, report, NULL);
  return tb_convert (list, radio, TB_FIT_ALL, report);
}

static void
test_spellings (void)
{
  static const char *const cases[][3] = {
    { "Mode", "NFM", "nfm" },
    { "Mode", "FMN", "nfm" },
    { "Mode", "FM-N", "nfm" },
    { "Mode", "N-FM", "nfm" },
    { "Mode", "Narrow", "nfm" },
    { "Mode", "FM Narrow", "nfm" },
    { "Mode", "Narrow FM", "nfm" },
    { "Mode", "FM", "fm" },
    { "Mode", "AM", "am" },
    { "Mode", "NAM", "am" },
    { "Bandwidth", "12.5 kHz", "nfm" },
    { "Bandwidth", "12,5K", "nfm" },
    { "Bandwidth", "Narrow", "nfm" },
    { "Bandwidth", "25 kHz", "fm" },
    { "N/W", "N", "nfm" },
    { "N/W", "W", "fm" },
    { "Narrow", "Yes", "nfm" },
    { "Narrow", "No", "fm" },
    { "AM", "y", "am" },
    { "AM", "n", "fm" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text =
          g_strdup_printf ("Name;Frequency;%s\nA;145.500;%s\n", cases[i][0], cases[i][1]);
      g_autofree char *expected = g_strconcat ("modulation=", cases[i][2], NULL);
      g_autoptr (TbCodeplug) list = tb_test_import (text, NULL, NULL);

      g_test_message ("%s", text);
      tb_assert_channel (list, "Channel 1", expected);
    }
}

static void
test_for_each_radio (void)
{
  const char *text =
      "// Memory Channels\n"
      "!!Ch,Rx Freq.,Rx Step,Offset,T/CT/DCS,TO Freq.,CT Freq.,DCS Code,Shift/Split,Mode,M.Name\n"
      "0,145.600,12.5,0.6,T,69.3,254.1,023,-,NFM,FIRST\n"
      "999,145.500,12.5,0.6,Off,88.5,88.5,023, ,FM,LAST\n";
  g_autoptr (TbReport) kept = tb_report_new ();
  g_autoptr (TbReport) lost = tb_report_new ();
  g_autoptr (TbCodeplug) v71 = import_for (text, &tb_radio_model_tm_v71, kept);
  g_autoptr (TbCodeplug) d7 = import_for (text, &tb_radio_model_th_d7, lost);

  tb_assert_channel (v71, "Memory 000", "modulation=nfm;tone-mode=tone;tone=69.3;ctcss=254.1");
  tb_assert_channel (v71, "Memory 999", "modulation=fm;name=LAST");
  g_assert_false (tb_report_has_loss (kept));
  tb_assert_channel (d7, "Memory 000", "modulation=fm;tone=69.3");
  tb_assert_reported (lost, "Line 3 (Channel 000): These radios have no narrow FM");
}

static void
test_thousand_through_chirp (void)
{
  g_autoptr (TbCodeplug) v71 =
      tb_test_codeplug ("tm-v71", "[Memory 0];frequency=145.5;modulation=nfm;ctcss=206.5");
  g_autoptr (TbReport) report = tb_report_new ();
  g_autoptr (TbCodeplug) back = NULL;
  g_autoptr (GBytes) bytes = NULL;

  for (TbPlace at = tb_test_place (v71, "Memory 1"); at.slot < 1000; at.slot++)
    tb_codeplug_set_channel (v71, at, tb_test_channel (v71, "Memory 0"));
  bytes = tb_format_export (&tb_format_chirp, v71, FALSE, report, NULL);
  tb_assert_contains ((const char *) g_bytes_get_data (bytes, NULL),
                      "\n0,,145.500000,,0.000000,,88.5,206.5,023,NN,NFM,");
  tb_assert_contains ((const char *) g_bytes_get_data (bytes, NULL), "\n999,,");
  back = import_for (g_bytes_get_data (bytes, NULL), &tb_radio_model_tm_v71, report);
  tb_assert_same (back, v71);
  g_assert_false (tb_report_has_loss (report));
}

static void
test_versions (void)
{
  static const char *const cases[][4] = {
    { "tm-d700", "[Memory 1];frequency=120;modulation=am", "version=2\n", "\nam=on\n" },
    { "any", "[Channel 1];frequency=145;tone=69.3", "version=2\n", "tone=69.3" },
    { "any", "[Channel 1];frequency=120;am=on;[Channel 2];frequency=145;modulation=nfm",
      "version=3\n", "modulation=am" },
    { "tm-v71", "[Memory 0];frequency=145", "version=3\n", "[Memory 000]" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (TbCodeplug) codeplug = tb_test_codeplug (cases[i][0], cases[i][1]);
      g_autoptr (GBytes) bytes = tb_native_write (codeplug);

      tb_assert_contains ((const char *) g_bytes_get_data (bytes, NULL), cases[i][2]);
      tb_assert_contains ((const char *) g_bytes_get_data (bytes, NULL), cases[i][3]);
    }
}

static void
test_clipboard (void)
{
  g_autoptr (TbCodeplug) v71 =
      tb_test_codeplug ("tm-v71", "[Memory 0];frequency=145.5;modulation=nfm;name=A");
  g_autoptr (GArray) slots = g_array_new (FALSE, TRUE, sizeof (guint));
  g_autofree char *text = tb_clipboard_format (
      tb_codeplug_get_bank (v71, tb_radio_model_tm_v71.banks), g_array_set_size (slots, 1));
  g_autoptr (GPtrArray) ours = tb_clipboard_parse (text, NULL, NULL);
  g_autoptr (GPtrArray) older = tb_clipboard_parse (
      "slot\tfrequency\tname\tshift\toffset\tsplit\tsplit-step\ttone-mode\ttone\tctcss\tdcs\tdtss\t"
      "dtss-code\tstep\treverse\tam\tlockout\tpower\tscan\tcomment\n"
      "1\t120.000\tTower\tsimplex\t0.600\t\t5\toff\t88.5\t88."
      "5\t023\toff\t000\t25\toff\ton\toff\thigh\toff\t\n",
      NULL, NULL);

  g_assert_cmpuint (tb_channel_compare (ours->pdata[0], tb_test_channel (v71, "Memory 0")), ==, 0);
  g_assert_cmpint (tb_channel_get (older->pdata[0], TB_FIELD_MODE), ==, TB_MODE_AM);
  g_assert_cmpint (tb_channel_get (older->pdata[0], TB_FIELD_OFFSET), ==, 600 * TB_KHZ);
}

static void
test_shown (void)
{
  g_autoptr (TbCodeplug) v71 = tb_test_codeplug (
      "tm-v71",
      "[Memory 0];frequency=145.5;modulation=nfm;lockout=on;[Memory 1];frequency=120;am=on");
  TbChannel *narrow = tb_test_channel (v71, "Memory 0");
  TbChannel *am = tb_test_channel (v71, "Memory 1");
  g_autofree char *first = tb_listing_dup_cell (TB_NOWHERE, narrow, TB_LISTING_NOTES);
  g_autofree char *second = tb_listing_dup_cell (TB_NOWHERE, am, TB_LISTING_NOTES);
  g_autofree char *change = tb_diff_describe_fields (narrow, am, TB_BIT (TB_FIELD_MODE));

  g_assert_cmpstr (first, ==, "Narrow FM, Lockout");
  g_assert_cmpstr (second, ==, "AM");
  g_assert_cmpstr (change, ==, "Mode Narrow FM → AM");
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  g_test_add_func ("/narrow-fm/spellings", test_spellings);
  g_test_add_func ("/narrow-fm/for-each-radio", test_for_each_radio);
  g_test_add_func ("/narrow-fm/thousand-through-chirp", test_thousand_through_chirp);
  g_test_add_func ("/narrow-fm/versions", test_versions);
  g_test_add_func ("/narrow-fm/clipboard", test_clipboard);
  g_test_add_func ("/narrow-fm/shown", test_shown);
  return g_test_run ();
}
