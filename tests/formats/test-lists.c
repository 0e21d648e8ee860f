/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Lists as people type them, and files that are wrong. */

#include "support/tb-test.h"

#include "formats/tb-text.h"
#include "model/tb-error.h"

/* clang-format off */
static const struct { const char *text; const char *first; const char *note; } lists[] = {
  { "145,500\n145,525\n", "frequency=145.500" },
  { "Fréquence,Nom,Lieu\n145.5,Été,\xe9\n", "name=Été" },
  { "Name,Frequency\nTotal,291.025\nA,145.500\n", "name=A", "“Total” is not a channel" },
  { "Name;QRG;Ablage;Subton\nDB0X;145.600,0;-600 kHz;123,0Hz\n", "frequency=145.600;tx=145.000;tone=123.0" },
  { "Freq,Shift,PL\n146.94\u00a0,−0.6000000000000227,PL-131.8\n", "tx=146.340;tone=131.8" },
  { "Frequency,Offset\n147.06,0.6\n", "tx=147.660", "no sign" },
  { "Freq,Call\n446.006,PMR\n", "frequency=446.00625;step=6.25", "cut to three decimals" },
  { "Frequency,Tone\n145.6,1750\n", "tone-mode=off", "1750 Hz" },
  { "Output Freq,Input Freq,Offset,Uplink Tone,Downlink Tone,Location,County,Call,Mode\n"
    "146.94,146.34,-,100.0,CSQ,Summit,Hill,N0CALL,FM DMR\n",
    "name=N0CALL;tx=146.340;tone-mode=tone;tone=100.0;comment=Summit" },
  { "Output Freq,Input Freq,Uplink Tone,Downlink Tone\n146.94,146.34,100.0,100.0\n", "tone-mode=ctcss;ctcss=100.0" },
  { "Repeater TX,Repeater RX\n145.600,145.000\n", "frequency=145.600;tx=145.000" },
  { "RX,TX\n145.600,145.000\n", "frequency=145.600;tx=145.000" },
  { "Frequency,Name,Tone\nW1AW,146.940-,100.0\n", "name=W1AW;frequency=146.940;tx=146.340;tone=100.0" },
  { "Frequency,Kode\n146.940,100.0\n146.52,None\n", "tone-mode=tone;tone=100.0" },
  { "Frequency,Name\n146.52,\"Open\n146.55,Next\n", "name=\"Open" },
  { "Frequency,Comment\n146.52,\"Two\nlines\"\n", "comment=Two\nlines" },
  { "Frequency,Name,Tone\n146.5x,Bad,\n146.55,Good,\n", "name=Good",
    "Line 2: Frequency: found “146.5x”, expected a frequency such as 145.500. The row is left out" },
  { "Frequency,Name,CTCSS\n146.5,Bad,loud\n146.55,Good,\n", "name=Good", "Line 2: Tone: found “loud”" },
  { "Frequency,Step\n146.5,wide\n", "frequency=146.500", "Step: found “wide”" },
  { "Receive Frequency,Offset Frequency,Offset Direction\n146.94,600 kHz,#NAME?\n146.52,,Simplex\n",
    "frequency=146.520", "Line 2: Shift: found “#NAME?”" },
};

static const struct { const char *text; TbError code; const char *message; } refusals[] = {
  { "", TB_ERROR_BAD_FILE, "empty" },
  { "Dear diary,\nno radio today.\n", TB_ERROR_BAD_FILE, "No column holds frequencies" },
  { "Sortie,Entrée\n1.456E+02,145.000\n", TB_ERROR_AMBIGUOUS, "which the radio would transmit on" },
  { "PK\x03\x04", TB_ERROR_BAD_FILE, "as CSV" },
  { "A,145.000,145.600\n", TB_ERROR_AMBIGUOUS, "Columns 2 and 3" },
  { "Nom;TX;RX\nR0;145,600;145,000\n", TB_ERROR_AMBIGUOUS, "may be the repeater’s" },
  { "[Twinband]\nversion=3\nradio=tm-d7\n", TB_ERROR_NEWER_FILE, "Update Twinband" },
  { "[Twinband]\nversion=1\nradio=tm-v7\n[VHF 001]\nfrequency=x\n", TB_ERROR_BAD_VALUE, "Line 5: Frequency: found “x”" },
  { "[Twinband]\nversion=1\nradio=tm-v7\n[VHF 001]\nfrequency=145\ndcs=023\n", TB_ERROR_BAD_FILE, "Line 6: “dcs”" },
  { "[Twinband]\nversion=1\nradio=tm-v7\n[VHF 001]\nfrequency=145\n[VHF 001]\n", TB_ERROR_BAD_FILE, "Line 6: “[VHF 001]” is given twice" },
  { "[Twinband]\nversion=1\nradio=tm-v7\n[VHF 001]\nfrequency=145\n[VHF 1]\n", TB_ERROR_BAD_FILE, "given twice" },
  { "[Twinband]\nversion=1\nradio=tm-v7\n[VHF 001]\nname=A\n", TB_ERROR_BAD_FILE, "no frequency" },
};

/* clang-format on */

static void
test_lists (void)
{
  for (gsize i = 0; i < G_N_ELEMENTS (lists); i++)
    {
      g_autoptr (TbReport) report = tb_report_new ();
      g_autoptr (GError) error = NULL;
      g_autoptr (TbCodeplug) codeplug = tb_test_import (lists[i].text, report, &error);

      g_test_message ("list %zu", i);
      g_assert_no_error (error);
      tb_assert_channel (codeplug, "Channel 001", lists[i].first);
      if (lists[i].note != NULL)
        tb_assert_reported (report, lists[i].note);
    }
}

static void
test_refusals (void)
{
  for (gsize i = 0; i < G_N_ELEMENTS (refusals); i++)
    {
      g_autoptr (GError) error = NULL;

      g_test_message ("refusal %zu", i);
      g_assert_null (tb_test_import (refusals[i].text, NULL, &error));
      g_assert_error (error, TB_ERROR, (int) refusals[i].code);
      tb_assert_contains (error->message, refusals[i].message);
    }
}

static void
test_columns (void)
{
  static const char *const ways[] = { "name,transmit,frequency", "frequency=3,transmit=2,name=1",
                                      "rx=RX,tx=tx" };

  for (gsize i = 0; i < G_N_ELEMENTS (ways); i++)
    {
      g_autoptr (TbList) table = tb_list_new ("Name,TX,RX\nA,145.600,145.000\n", ',', NULL);
      g_autoptr (TbCodeplug) codeplug = NULL;

      g_assert_nonnull (table->doubt);
      g_assert_false (tb_list_set_columns (table, "colour=1", NULL));
      g_assert_false (tb_list_set_columns (table, "name=9", NULL));
      g_assert_true (tb_list_set_columns (table, ways[i], NULL));
      codeplug = tb_list_read (table, NULL, NULL);
      tb_assert_channel (codeplug, "Channel 001", "name=A;frequency=145.000;tx=145.600");
    }
}

static void
test_formatted_numbers (void)
{
  static const char *const offsets[] = { "600000", "600,000", "600.000", "600000.0", "0.600" };

  for (gsize i = 0; i < G_N_ELEMENTS (offsets); i++)
    {
      g_autofree char *text = g_strdup_printf (
          "MEMORY VHF\nVFO\n2\t146,580,000\t4.0\t0\t0\t1.0\t0\t0\t13.0\t000\t09\t%s\t\t\t\t\t0\t\n",
          offsets[i]);
      g_autoptr (TbCodeplug) codeplug = tb_test_import (text, NULL, NULL);

      tb_assert_channel (codeplug, "VFO VHF", "frequency=146.580;step=15;tone=100.0;offset=0.600");
    }
}

static void
test_bad_legacy_rows (void)
{
  g_autoptr (TbReport) report = tb_report_new ();
  g_autoptr (TbCodeplug) codeplug =
      tb_test_import ("MEMORY VHF\n"
                      "001\t00146520000\t0\t0\t0\t0\t0\t0\t09\t000\t09\t\t0\t\t\t\tSHORT\n"
                      "001\t00146550000\t0\t0\t0\t0\t0\t0\t02\t000\t09\t\t0\t\t\t\t\tTWIN\n"
                      "003\t00146580000\t0\t0\t0\t1\t0\t0\t02\t000\t09\t\t0\t\t\t\t\tBAD\n"
                      "004\t00146940000\t0",
                      report, NULL);

  g_assert_cmpuint (tb_codeplug_count_memories (codeplug), ==, 2);
  tb_assert_channel (codeplug, "VHF 001", "name=SHORT");
  tb_assert_channel (codeplug, "VHF 002", "name=TWIN");
  tb_assert_reported (report, "Line 4: Tone: found “02”, expected a code among 01, 03–39");
  tb_assert_reported (report, "Line 5: It has too few fields");
  tb_assert_reported (report, "may have been cut short");
}

static void
assert_too_large (const char *text, const char *limit)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (tb_test_import (text, NULL, &error));
  g_assert_error (error, TB_ERROR, TB_ERROR_TOO_LARGE);
  tb_assert_contains (error->message, limit);
}

static void
test_limits (void)
{
  g_autofree char *huge = g_strnfill (TB_MAX_FILE_SIZE + 1, '\n');
  g_autofree char *wide = g_strnfill (TB_MAX_LINE_SIZE + 1, 'x');
  g_autoptr (GString) many = g_string_new ("Frequency\n");

  for (guint i = 0; i < 2 * TB_MAX_ROWS; i++)
    g_string_append (many, "146.52\n");
  assert_too_large (huge, "16 MB");
  assert_too_large (wide, "64 KB");
  assert_too_large (many->str, "100,000");
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  g_test_add_func ("/lists/spellings", test_lists);
  g_test_add_func ("/lists/refusals", test_refusals);
  g_test_add_func ("/lists/columns", test_columns);
  g_test_add_func ("/lists/bad-legacy-rows", test_bad_legacy_rows);
  g_test_add_func ("/lists/formatted-numbers", test_formatted_numbers);
  g_test_add_func ("/lists/limits", test_limits);
  return g_test_run ();
}
