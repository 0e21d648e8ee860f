/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Lists as people type them, and files that are wrong. */

#include "support/tb-test.h"

#include "formats/tb-separated-text.h"
#include "formats/tb-text.h"
#include "model/check/tb-report-groups.h"
#include "model/tb-error.h"

/* clang-format off */
static const struct { const char *text; const char *first; const char *note; } lists[] = {
  { "145,500\n145,525\n", "frequency=145.500" },
  { "Fréquence,Nom,Lieu\n145.5,Été,\xe9\n", "name=Été" },
  { "Name,Frequency\nTotal,291.025\nA,145.500\n", "name=A", "“Total” is not a channel" },
  { "Name;QRG;Ablage;Subton\nDB0X;145.600,0;-600 kHz;123,0Hz\n", "frequency=145.600;tx=145.000;tone=123.0" },
  { "Freq,Shift,PL\n146.94\u00a0,−0.6000000000000227,PL-131.8\n", "tx=146.340;tone=131.8" },
  { "Frequency,Offset\n147.06,0.6\n", "tx=147.660", "no sign" },
  { "Freq,Call\n446.006,PMR\n", "frequency=446.00625;step=6.25", "cut short" },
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

  /* Whose point of view */
  { "A,145.000,145.600\n", "frequency=145.600;tx=145.000", "listen on column 3" },
  { "Nom;TX;RX\nR0;145,600;145,000\n", "frequency=145.600;tx=145.000", "1 of 1 pairs" },
  { "Call,TX Frequency,TX CTCSS,RX Frequency,RX CTCSS\nA,438.9,67.0,431.3,82.5\n", "frequency=438.900;tone-mode=tone;tone=82.5" },
  { "Call,TX Frequency,TX CTCSS,RX Frequency,RX CTCSS\nA,431.3,67.0,438.9,82.5\n", "frequency=438.900;tone-mode=tone;tone=67.0" },
  { "Indicativo;Emissão;Receção;Tom\nCQ0X;145,725;145,125;74,4\n", "name=CQ0X;frequency=145.725;tx=145.125;tone=74.4" },
  { "call,tx1,rx1,shift\nA,433.0,434.6,+1.6\n", "frequency=433.000;tx=434.600" },
  { "Call,TX,Shift\nA,145.600,-0.6\n", "frequency=145.600;tx=145.000" },
  { "OUTPUT_FREQ,INPUT_FREQ,CTCSS_IN,CTCSS_OUT\n146.7,146.1,103.5,123.0\n", "tone-mode=tone;tone=103.5" },

  /* Known exports */
  { "Name,Frequency,Dup,Offset,Mode,TONE,Repeater Tone\nA,438.9,DUP-,7.6,FM,TSQL,94.8Hz\n", "tx=431.300;ctcss=94.8" },
  { "Name,Frequency,Dup,Offset,Mode,TONE,Repeater Tone\nD,439,DUP-,7.6,DV,OFF,88.5Hz\nA,145.5,OFF,0.6,FM,OFF,88.5Hz\n",
    "name=A;tx=145.500;tone-mode=off", "(DV)" },
  { "No.,Receive Frequency,Transmit Frequency,CTCSS/DCS Decode,CTCSS/DCS Encode,Slot\n1,146.7,146.1,67.0,D023I,2\n",
    "tone-mode=dcs;dcs=047", "no inverted DCS" },
  { "Channel Number,Channel Type,Rx Frequency,Tx Frequency,RX Tone,TX Tone\n1,Analogue,145.0,145.6,67.0,None\n",
    "frequency=145.000;tone-mode=off", "squelch opens" },
  { "1,146.94000,146.34000,0.60000,-RPT,FM,Hill,TONE SQL,100.0 Hz,023,1500 Hz,HIGH,SKIP,5.0KHz,0,,0\n2,,,,,,,,,,,,,,,,0\n",
    "name=Hill;tx=146.340;ctcss=100.0;lockout=on" },
  { "[{\"repeater\": \"D\", \"tx\": 439450000, \"rx\": 430450000, \"modeCodes\": [\"M:1\"]},"
    " {\"repeater\": \"A\", \"tx\": 433000000, \"rx\": 434600000, \"modeCodes\": [\"A\", \"F\"]}]", "name=A;tx=434.600" },
  { "Sequence Number,Output Frequency,Input Frequency,CTCSS Tones\n9,447.2,-,100.0\n", "tx=442.200;tone=100.0" },

  /* Values outrank headings */
  { "call;output;tx_shift;dir\nA;145.7;-0.6;20\nB;145.75;-0.6;180\n", "tx=145.100" },
  { "Name,Frequency,Shift\nA,145.600,145.000\n", "tx=145.000" },
  { "Call,Freq,Id\nA,145.500,2341234\n", "tx=145.500" },
  { "Name,Frequency,Slot\nA,145.5,2\nB,145.55,2\nC,145.575,1\nD,145.45,1\n", "name=A" },
  { "Name,Frequency,Xyz\nA,145.600,-0.6\n", "tx=145.000", "Column 3 (“Xyz”) is taken as" },

  /* Digital rows */
  { "Call,Output,Mode\nD,438.5,\"dmr, c4fm\"\nA,145.5,FM / D-STAR\n", "name=A", "(dmr, c4fm)" },
  { "Call,Output,ANALOG,DMR\nD,438.5,,Y\nA,145.5,Y,Y\n", "name=A", "(DMR)" },
  { "Call,Output,Colour Code\nD,438.5,3\nA,145.5,\n", "name=A", "(DMR)" },
  { "Call,Output\nD-STAR\nD,438.5\nRelais FM\nA,145.5\n", "name=A", "(D-STAR)" },
  { "Call,Output,Access\nD,438.5,CC 1\nA,145.5,97.4 / CC 4\n", "name=A;tone=97.4" },

  { "Call,QRG,Remarks\nD,438.5,DMR CC1\nA,145.5,FM T71.9\n", "name=A;tone=71.9", "(other than FM)" },

  { "Call,Output,Mode\nD,438.5,OpenDMR\nA,145.5,FM\n", "name=A", "(OpenDMR)" },
  { "Call,Output,Tone\nD,438.5,NAC 293\nA,145.5,\n", "name=A", "(other than FM)" },
  { "Call,Output,CC\nD,438.5,0\nA,145.5,\n", "name=A", "(DMR)" },
  { "Call,Output,CC,CTCSS\nA,145.5,0,\nB,145.55,0,88.5\nD,438.5,1,\n", "name=A" },
  { "Call,Output,Mode,CTCSS\nD,438.5,FUSION,\nA,145.5,DM FUSION,77.0\n", "name=A;tone=77.0", "may also have FM" },
  { "Call,Output,Mode,CTCSS\nD,438.5,DMR,88.5\nA,145.5,FM/DMR,77.0\n", "name=A", "(DMR)" },

  /* Values */
  { "Output,Input,Shift\n145.7,0.000000,-0.6\n", "tx=145.100" },
  { "Output,Input,Shift\n145.7,off,-0.6\n145.6,145.0,-0.6\n145.65,145.05,-0.6\n", "tx=145.700", "cannot forbid" },
  { "Frequency,Offset\n433.5,-433.5\n", "tx=433.500", "cannot forbid" },
  { "Output,Shift,Group\n145.7,-0.6,144 MHz\n438.9,-7.6,430M\n", "tx=145.100" },
  { "Output,DCS,DCS Code\n145.5,Yes,265\n145.55,No,\n", "tone-mode=dcs;dcs=265" },
  { "Output,DCS,DCS Code\n145.5,N,023\n145.55,Y,265\n", "tone-mode=off" },
  { "Output,CTCSS,CTCSS Freq\n145.5,Y,94.8\n145.55,N,88.5\n", "tone-mode=tone;tone=94.8" },
  { "Output,CTCSS,CTCSS Freq\n145.55,N,88.5\n145.5,Y,94.8\n", "frequency=145.550;tone-mode=off" },
  { "Output,CTCSS\n145.5,- / -\n145.55,88.5\n", "frequency=145.500;tone-mode=off" },
  { "Output,CTCSS\n145.5,PL 0.0 Hz\n145.55,88.5\n", "frequency=145.500;tone-mode=off" },
  { "Output,CTCSS\n145.5,No tone\n145.55,88.5\n", "frequency=145.500;tone-mode=off" },
  { "Output,CTCSS\n145.5,TSQL 103.5\n", "tone=103.5" },
  { "Output,CTCSS\n145.5,073\n", "tone-mode=dcs;dcs=073" },
  { "Output,CTCSS\n145.5,077\n", "tone-mode=tone;tone=77.0" },
  { "Output,CTCSS\n145.5,411N\n", "tone-mode=dcs;dcs=411" },
  { "Output,CTCSS\n145.5,43\n", "tone-mode=dcs;dcs=043", "taken as a DCS code" },
  { "F1ZAA 145.2875 & 433.45\n", "frequency=145.2875;tx=145.2875" },
  { "Output,Tone Mode,DCS,DCS Polarity\n145.5,DCS,754,Both R\n", "dcs=116", "the same signal" },
  { "Output,Tone Mode,DCS,DCS Polarity\n145.5,DCS,754,NR\n", "dcs=754", "may not open" },
  { "Frequency,Mode\n121.716667,AM\n", "frequency=121.715", "8.33 kHz" },
  { "Tower,119.0083\n", "frequency=119.010", "8.33 kHz" },

  /* Names */
  { "07 F1ZAA (V);145.5;F4KAA\n26 F1ZAB (U);433.5;F4KAB\n", "name=F1ZAA" },
  { "F4KAA;145.5;F1ZAA\nF4KAA;433.5;F1ZAB\n", "name=F1ZAA" },
  { "Keeper callsign,Output,Id\nG4AAA,145.5,GB3AA\n", "name=GB3AA" },
  { "Status,Town,Output\nheard lately,Lyon,145.5\n", "name=Lyon" },
  { "Call,Notes,QTH,Output\n,Solar,Brest,145.5\nF1ZAA,,Caen,145.55\n", "name=Brest" },

  /* Free text */
  { "2. K1ABC 147.030 + PL 88.5 (linked to 449.125)\n", "name=K1ABC;tx=147.630;tone=88.5" },
  { "146.5500 1750\n", "frequency=146.550;tone-mode=off" },
  { "Col du Loup 430.150 MHz +1.6 MHz Tone 77 Hz\n", "name=Col du Loup;tx=431.750;tone=77.0" },
  { "> F1ZAA 145,6125 - 600 kHz 103,5\n> F1ZAB 145,625 - 600 kHz\n", "name=F1ZAA;tx=145.0125;tone=103.5" },
  { "Hello all,\nN0CALL 146.940 (-) PL100.0, on the hill\nN0XYZ 147.06+ D023\n", "name=N0CALL;tx=146.340;tone=100.0" },
  { "CS0X TX: 439.4000 MHz, RX: 431.8000 MHz\n", "frequency=439.400;tx=431.800" },
  { "Input 145.000 Output 145.600 CTCSS 88.5\n", "frequency=145.600;tx=145.000;tone=88.5" },
  { "147.060 - Summit\n", "name=Summit;tx=147.060" },
  { "Output,Access\n145.5,1750 / 103.5\n", "tone=103.5" },
  { "QRG,Remarks\n145.600,FM T88.5 shift -0.6\n", "tx=145.000;tone=88.5" },
  { "Indicatif;Fréquence;Décalage\nF1ZAA;430,0875;+\n", "tx=431.6875", "band plan’s 1.600" },
  { "Frequency\n446.0937\n", "frequency=446.09375" },
  { "Frequency,Offset,Tone\n１４５．６００,－０．６,８８．５\n", "frequency=145.600;tx=145.000;tone=88.5" },
  { "Frequency,Offset\n1.456E+02,-6.0E-01\n", "frequency=145.600;tx=145.000" },

  /* Other containers and code pages */
  { "{\"results\": [{\"Callsign\": \"A\", \"frequency\": 146700000, \"offset\": -600000, \"encode\": 100}, {}]}",
    "name=A;tx=146.100;tone=100.0" },
  { "<gpx><wpt lat='48' lon='2'><name>A</name><desc>&lt;b&gt;145.6&amp;nbsp;MHz&lt;/b&gt; -600 kHz</desc></wpt></gpx>",
    "name=A;tx=145.000" },
  { "<kml><Placemark><name>A</name><ExtendedData><Data name='Output'><value>145.6</value></Data>"
    "<Data name='Input'><value>145.0</value></Data></ExtendedData></Placemark></kml>", "name=A;tx=145.000" },
  { "Frequency;Name\n145,5;\xa3\xf3" "d\x9f\n145,55;Bia\xb3ystok\n", "name=Łódź", "read as WINDOWS-1250" },
  { "Frequency;Name\n145,5;\xcc\xee\xf1\xea\xe2\xe0\n145,55;\xcd\xee\xe2\xe3\xee\xf0\xee\xe4\n", "name=Москва", "WINDOWS-1251" },
  { "Frequency,Name\n145.5,\x93\x8c\x8b\x9e\n145.55,\x82\xa8\x82\xa8\x82\xb3\x82\xa9\n", "name=東京", "CP932" },
  { "Frequency;Name\n145,5;Is\xe8re\n", "name=Isère", "WINDOWS-1252" },
};

static const struct
{
  const char *text;
  const char *doubt; /* NULL if there must be none */
} doubts[] = {
  { "Output,Offset\n145.600,0.6\n", "no sign, and is taken as −" },
  { "Output,Offset\n145.600,-0.6\n430.1,1.6\n" },
  { "Call,Output\nA,145.600\nB,145.625\n", "Every channel came out simplex, though 2" },
  { "Call,Output\nA,145.500\nB,145.525\n" },
  { "Output,Xyz\n145.500,+3\n145.525,-3\n", "Column 2 (“Xyz”) is not used, but looks like a shift" },
  { "Output,Xyz\n145.500,100\n", "looks like a tone" },
  { "Output,Height\n145.500,100\n" },
  { "Output,Shift\n147.900,+0.6\n", "148.500 MHz, outside the amateur band" },
  { "Output,Shift\n434.650,-\n", "band plans do not settle it" },
  { "RX,TX\n442.100,447.100\n", "do not confirm" },
  { "Output,Input,Rx Tone\n145.6,145.0,88.5\n", "may be those that the repeaters send" },
  { "Output,DCS,DCS Code\n145.5,Y,\n145.55,Y,023\n", "does not give its tone" },
  { "F1ZAA 145.2875 / 433.450\nF1ZAB 145.600 / 145.000\n", "two simplex ports" },
  { "Output,Shift,Power W\n145.6,-0.6,5\n145.7,-0.6,5\n" },
  { "Output,Tone\n145.5,?\n", "does not give its tone" },
  { "Output,Note\n145.5,DMR hotspot\n", "names only another mode" },
  { "Output,Input,Shift\n145.6,145.0,-1.6\n", "does not lead to" },
};

static const struct { const char *text; TbError code; const char *message; } refusals[] = {
  { "", TB_ERROR_BAD_FILE, "empty" },
  { "Dear diary,\nno radio today.\n", TB_ERROR_BAD_FILE, "No column holds frequencies" },
  { "Sortie,Entrée\nR0,145.000\n", TB_ERROR_AMBIGUOUS, "which the radio would transmit on" },
  { "PK\x03\x04", TB_ERROR_BAD_FILE, "as CSV" },
  { "A,442.100,447.100\n", TB_ERROR_AMBIGUOUS, "Columns 2 and 3" },
  { "Nom;TX;RX\nRU0;433,000;434,600\n", TB_ERROR_AMBIGUOUS, "the band plans do not tell" },
  { "Summit TX 442.100 RX 447.100\n", TB_ERROR_AMBIGUOUS, "The lines give two frequencies" },
  { "\xd0\xcf\x11\xe0", TB_ERROR_BAD_FILE, "(.xls)" },
  { "abc\xff" "chirp\xee" "img", TB_ERROR_BAD_FILE, "(.img)" },
  { "<?xml version='1.0'?><radio version='0.1.1'/>", TB_ERROR_BAD_FILE, ".chirp" },
  { "<kml><Placemark></kml>", TB_ERROR_BAD_FILE, "damaged" },
  { "{\"count\": 0}", TB_ERROR_BAD_FILE, "no list of objects" },
  { "// a list\n[{\"name\": \"A\nB\"},\n{'name': 1}]", TB_ERROR_BAD_FILE, "line 4 is not plain JSON" },
  { "[Twinband]\nversion=4\nradio=tm-d7\n", TB_ERROR_NEWER_FILE, "Update Twinband" },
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
test_doubts (void)
{
  for (gsize i = 0; i < G_N_ELEMENTS (doubts); i++)
    {
      g_autoptr (TbReport) report = tb_report_new ();
      g_autoptr (TbCodeplug) codeplug = tb_test_import (doubts[i].text, report, NULL);
      g_autofree char *text = tb_report_format (report);

      g_test_message ("doubt %zu: %s", i, text);
      g_assert_nonnull (codeplug);
      g_assert_cmpint (g_str_has_prefix (text, "Doubt: "), ==, doubts[i].doubt != NULL);
      g_assert_cmpint (tb_report_has_loss (report), ==, doubts[i].doubt != NULL);
      if (doubts[i].doubt != NULL)
        tb_assert_contains (text, doubts[i].doubt);
    }
}

static void
test_columns (void)
{
  static const char *const ways[] = { "name,transmit,frequency,tone,ctcss",
                                      "frequency=3,transmit=2,name=1", "rx=RX,tx=tx" };

  for (gsize i = 0; i < G_N_ELEMENTS (ways); i++)
    {
      g_autoptr (TbCells) cells = tb_separated_text_read (
          "Name,TX,RX,TX Tone,RX Tone\nA,442.100,447.100,67.0,77.0\n", ',', TRUE, NULL);
      g_autoptr (TbList) list = tb_list_new (cells);
      g_autoptr (TbDirectory) directory = NULL;
      g_autoptr (TbCodeplug) codeplug = NULL;

      g_assert_nonnull (list->question);
      g_assert_false (tb_list_set_columns (list, "colour=1", NULL));
      g_assert_false (tb_list_set_columns (list, "name=9", NULL));
      g_assert_true (tb_list_set_columns (list, ways[i], NULL));
      directory = tb_directory_new_from_list (list, NULL);
      codeplug = tb_directory_make_codeplug (directory, directory->entries, NULL, FALSE, NULL);
      tb_assert_channel (codeplug, "Channel 001", "name=A;frequency=447.100;tx=442.100;tone=67.0");
    }
}

static void
test_inverted_codes (void)
{
  static const gint64 published[][2] = { { 23, 47 }, { 25, 244 }, { 115, 152 }, { 754, 116 } };

  for (gsize i = 0; i < G_N_ELEMENTS (published); i++)
    g_assert_cmpint (tb_dcs_invert (published[i][0]), ==, published[i][1]);
  for (guint i = 0; i < tb_standard_dcs_codes.length; i++)
    g_assert_cmpint (tb_dcs_invert (tb_dcs_invert (tb_standard_dcs_codes.values[i])), ==,
                     tb_standard_dcs_codes.values[i]);
  g_assert_cmpint (tb_dcs_invert (999), ==, 0);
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
  g_test_add_func ("/lists/doubts", test_doubts);
  g_test_add_func ("/lists/bad-legacy-rows", test_bad_legacy_rows);
  g_test_add_func ("/lists/formatted-numbers", test_formatted_numbers);
  g_test_add_func ("/lists/inverted-codes", test_inverted_codes);
  g_test_add_func ("/lists/limits", test_limits);
  return g_test_run ();
}
