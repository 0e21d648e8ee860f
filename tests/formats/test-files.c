/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Each format, from the project's own files and from those that hams really saved. */

#include "support/tb-test.h"

#include "formats/tb-separated-text.h"
#include "formats/tb-text.h"
#include "model/check/tb-check.h"

typedef struct
{
  const char *name;
  guint n_memories;
  const char *same_as; /* the format that gives back the same bytes */
  const char
      *expected[10][2]; /* a slot and its fields, a setting and its value, or "!" and a note */
} File;

/* clang-format off */
static const File own_files[] = {
  { "version-1.twinband", 2, "twinband", {
    { "Memory 001", "name= A long name;tx=431.350;dcs=754;tone=110.9;reverse=on;modulation=am;lockout=on;power=low;scan=on;comment=Côté nord" },
    { "Memory 999", "tx=145.200;split-step=25;offset=?" },
    { "Edge L9", "frequency=145.200" }, { "VFO 9", "frequency=1297.500" },
    { "comment", "Two lines,\nand a \\ too" }, { "dtmf-1", "" }, { "dtmf-2", NULL },
    { "dtmf-comment-42", "Gate" }, { "position-1", "48515040002176700" } } },
  { "version-2.twinband", 2, "twinband", {
    { "Memory 040", "tx=145.100;tone=?" }, { "Memory 041", "name=A,B" }, { "Memory 060", NULL },
    { "dtmf-5", "12 34" }, { "dtmf-3", NULL }, { "active-pm", "2" } } },
  { "version-3.twinband", 2, "twinband", {
    { "Memory 000", "tx=145.000;tone=69.3;modulation=nfm" }, { "Memory 999", "step=8.33;modulation=am" },
    { "VFO B", "frequency=433.500" }, { "speakers", "1" }, { "serial-number", "B0000001" } } },
  { "club.v7", 4, "mcp-v7", {
    { "VHF 001", "name=R5 Tour;frequency=145.725;step=12.5;tx=145.125;tone-mode=ctcss;ctcss=110.9" },
    { "VHF 002", "tx=145.200;split-step=25;lockout=on;dtss=on;dtss-code=042" },
    { "UHF 001", "tx=431.675;reverse=on;tone=67.0" },
    { "VHF edge L1", "frequency=145.200" }, { "Call UHF", "tx=433.400" },
    { "comment", "Sortie d'été" }, { "power-1", "low" }, { "dtmf-3", "*12#" }, { "dtmf-4", "" },
    { "ratio", "110:70" } } },
  { "club-rcv7.csv", 3, NULL, {
    { "VHF 001", "tx=146.340;tone-mode=tone;tone=100.0;scan=on;lockout=off;power=low" },
    { "VHF 002", "name==ODD;tx=146.400;ctcss=250.3;dtss-code=007;lockout=on" },
    { "UHF 001", "tx=447.100" }, { "Call VHF", "tone=100.0" },
    { "Call UHF", "dtss=on;dtss-code=005;ctcss=103.5" }, { "VFO UHF", "tx=451.100" },
    { "comment", "Hills, valleys" }, { "power-0", "mid" }, { "power-1", "low" }, { "ratio", "130:50" } } },
  { "club.tmv", 3, "tmv", {
    { "VHF 001", "frequency=145.6375;tx=145.0375;ctcss=110.9;scan=on;lockout=off;power=mid;name=Relais du Pré;comment=Col, côté nord" },
    { "VHF 099", "dtss=on;dtss-code=123" }, { "UHF 002", "frequency=446.00625;tone=67.0" },
    { "Favourite 12", "tx=431.350;reverse=on" }, { "dtmf-0", "73*" }, { "dtmf-1", NULL } } },
  { "club-2011.tmv", 2, NULL, {
    { "VHF 001", "tx=146.340;tone=100.0;scan=on;power=low;comment=High, and far" },
    { "UHF 999", "frequency=446.00625;ctcss=250.3;dtss-code=321" },
    { "Favourite 1", "tx=147.660;reverse=on" }, { "comment", "Call" } } },
  { "club-drafts.tmv", 2, NULL, {
    { "VHF 001", "tx=146.340;tone=100.0;scan=on;power=low;comment=High, and far" },
    { "UHF 001", "frequency=443.3125;tx=446.3125;lockout=on;ctcss=110.9;power=mid" },
    { "dtmf-42", "*9#" }, { "dtmf-comment-42", "Gate" } } },
  { "club-chirp.csv", 7, NULL, {
    { "Channel 001", "tx=146.340;tone-mode=tone;tone=100.0;step=5;power=low;comment=High, and far" },
    { "Channel 002", "tx=449.975;tone-mode=ctcss;ctcss=114.8" },
    { "Channel 003", "name=Zéro;tx=146.520;lockout=on" },
    { "Channel 004", "split=144.490;tone-mode=dcs;dcs=116" },
    { "Channel 005", "tx=162.550;tone-mode=tone;tone=103.5" },
    { "Channel 007", "tx=146.400;tone=69.3" }, { "Channel 008", "modulation=am" },
    { "!", "Line 7 (Channel 005): These radios cannot forbid transmitting" },
    { "!", "Line 8: “438.500 Digital” uses a mode that these radios do not have (DV)" },
    { "!", "Line 6 (Channel 004): Moved to a free slot, because an earlier row" } } },
  { "club.hmk", 2, NULL, {
    { "Channel 001", "name=R5;tx=145.125;tone-mode=ctcss;ctcss=110.9;lockout=on;step=12.5" },
    { "Channel 002", "split=145.200;split-step=25;dcs=172;reverse=on" } } },
  { "club-list.csv", 3, NULL, {
    { "Channel 001", "name=F1ZAA;frequency=145.600;tx=145.000;tone-mode=tone;tone=123.0" },
    { "Channel 002", "tx=145.0375;tone-mode=off;comment=Tour, côté sud" },
    { "Channel 003", "tx=431.675;tone-mode=dcs;dcs=172" } } },
};

static const File real_files[] = {
  { "samples/tm-v7/mcp-two-bands.v7", 60, "mcp-v7", {
    { "VHF 001", "name=CHEMAIN;tx=146.000;lockout=on" }, { "VHF 002", "tx=144.750;tone=127.3" },
    { "UHF 017", "frequency=447.575;shift=+;tx=442.575;reverse=on" },
    { "VFO UHF", "tx=448.800" }, { "dtmf-9", "1234*1" }, { "ratio", "90:90" } } },
  { "samples/tm-v7/tmv-1.0-empty.tmv", 0, "tmv" },
  { "samples/tm-v7/tmv-1.0-favourites.tmv", 2, "tmv", {
    { "VHF 001", "tx=144.690;ctcss=167.9" }, { "Favourite 5", "tx=147.840;power=mid" } } },
  { "samples/tm-v7/tmv-1.0-odd-values.tmv", 26, NULL, {
    { "VHF 002", "step=123.5;offset=123.600" }, { "VHF 004", "frequency=443.575;dtss-code=123" },
    { "dtmf-0", "1234567890ABCD*" } } },
  { "samples/tm-v7/tmv-17-fields.tmv", 29, NULL, {
    { "VHF 006", "comment=PEMO EOCs VE7CSP, SDP, NSP;power=low" },
    { "UHF 002", "tx=449.925;ctcss=100.0" } } },
  { "samples/tm-v7/tmv-19-fields.tmv", 0, NULL, {
    { "Favourite 2", "tx=451.150;tone-mode=tone+ctcss;dtss-code=123;scan=on;lockout=off" } } },
  { "samples/lists/chirp-2011.csv", 6, NULL, { { "Channel 004", "tx=147.960;tone=203.5;lockout=on" } } },
  { "samples/lists/chirp-17-columns.csv", 119, NULL, { { "Channel 002", "tx=448.800;ctcss=136.5" } } },
  { "samples/lists/chirp-21-columns.csv", 68, NULL, { { "Channel 068", "tx=445.100;tone=110.9" } } },
  { "samples/lists/repeaterbook-chirp.csv", 47, NULL, { { "Channel 001", "tx=223.040;tone=123.0" }, { "!", "(DIG)" } } },
  { "samples/lists/mcp-2a.hmk", 60, NULL, { { "Channel 959", "frequency=162.025;tx=157.425;lockout=on" } } },
  { "samples/lists/rt-systems.csv", 68, NULL, { { "Channel 077", "frequency=462.725;tx=467.725;tone-mode=off" } } },
  { "samples/lists/rt-systems-after-excel.csv", 12, NULL, {
    { "Channel 006", "tx=144.830;tone-mode=ctcss;ctcss=114.8" }, { "Channel 070", "tx=449.300;tone=100.0" } } },
  { "samples/lists/club-sheet-no-header.csv", 49, NULL, {
    { "Channel 001", "name=W4APE;tx=144.630;tone=123.0;comment=Greeleyville" },
    { "Channel 002", "tone-mode=off" }, { "Channel 049", "tx=449.925" } } },
  /* 315 rows have a frequency, and 23 of them are digital. */
  { "samples/lists/ics-217a.csv", 315 - 23, NULL, {
    { "Channel 001", "name=V01PSR;frequency=146.960;tx=146.360;tone-mode=tone;tone=103.5" } } },
};

/* clang-format on */

static char *
find (const File *file)
{
  if (g_str_has_prefix (file->name, "samples/"))
    return tb_test_find_real (file->name);
  return g_build_filename (TB_SOURCE_DIR, "tests", "data", file->name, NULL);
}

/* What version 1 spelled otherwise. */
static const char *const respelled[][2] = {
  { "version=1\n", "version=2\n" },
  { "135 136-199 136-174 200-299 300-399 300-399 400-523 400-469 800-1299",
    "135, 136-199, 136-174, 200-299, 300-399, 300-399, 400-523, 400-469, 800-1299 MHz" },
  { "=144-145\n", "=144-145 MHz\n" },
  { "=48515040002176700", "=48.8584° N 2.2945° E" },
};

static void
assert_comes_back (const char *path, TbCodeplug *codeplug, const TbFormat *format)
{
  g_autoptr (GBytes) original = tb_text_load (path, NULL);
  g_autoptr (GBytes) native = tb_format_export (&tb_format_native, codeplug, FALSE, NULL, NULL);
  g_autoptr (TbCodeplug) saved = tb_test_import (g_bytes_get_data (native, NULL), NULL, NULL);
  g_autoptr (TbReport) report = tb_report_new ();
  g_autoptr (GBytes) again = tb_format_export (format, saved, FALSE, report, NULL);
  g_autoptr (GString) expected =
      g_string_new_len (g_bytes_get_data (original, NULL), (gssize) g_bytes_get_size (original));

  for (gsize i = 0; format == &tb_format_native && i < G_N_ELEMENTS (respelled); i++)
    g_string_replace (expected, respelled[i][0], respelled[i][1], 1);
  g_assert_cmpmem (g_bytes_get_data (again, NULL), g_bytes_get_size (again), expected->str,
                   expected->len);
  g_assert_cmpuint (report->len, ==, 0);
}

static void
test_values (gconstpointer data)
{
  const File *file = data;
  g_autofree char *path = find (file);
  g_autoptr (TbReport) report = tb_report_new ();
  g_autoptr (TbCodeplug) codeplug = NULL;
  g_autoptr (GError) error = NULL;

  if (path == NULL)
    return;
  codeplug = tb_import_file (path, report, &error);
  g_assert_no_error (error);
  g_assert_cmpuint (tb_codeplug_count_memories (codeplug), ==, file->n_memories);
  for (gsize i = 0; i < G_N_ELEMENTS (file->expected) && file->expected[i][0] != NULL; i++)
    {
      const char *const *pair = file->expected[i];

      if (*pair[0] == '!')
        tb_assert_reported (report, pair[1]);
      else if (g_ascii_islower (*pair[0]))
        g_assert_cmpstr (tb_codeplug_lookup (codeplug, pair[0]), ==, pair[1]);
      else
        tb_assert_channel (codeplug, pair[0], pair[1]);
    }
  if (file->same_as != NULL)
    assert_comes_back (path, codeplug, tb_format_find (file->same_as));
}

static char *
dup_on_air (TbChannel *channel)
{
  g_autoptr (TbChannel) plain = tb_channel_copy (channel);

  tb_channel_assign (plain, NULL, TB_BIT (TB_FIELD_DTSS));
  return tb_channel_dup_identity (plain);
}

/* Whatever the radio then holds is on the frequencies and tone of a channel of the file, and each
 * channel that it lacks is in a report. */
static void
assert_reaches_radio (TbCodeplug *document, const TbRadioModel *model)
{
  g_autoptr (GArray) raw = tb_codeplug_list_places (document, TB_STATE_RAW);
  g_autoptr (TbRig) rig =
      tb_rig_new (tb_emulator_new (model, raw->len > 0 ? TB_QUIRK_STORES_ANYTHING : 0));
  g_autoptr (GHashTable) meant = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GError) error = NULL;
  g_autoptr (TbOutcome) outcome = NULL;
  g_autoptr (TbCodeplug) held = NULL;
  guint n_reported = 0;
  guint n_changed = 0;

  if (model == &tb_radio_model_tm_v7)
    tb_emulator_set_ratio (rig->emulator, 140, 140);
  outcome = tb_rig_write (rig, document, &error);
  g_assert_no_error (error);
  held = tb_rig_read (rig);
  for (TbPlace at = TB_NOWHERE; tb_codeplug_next (document, &at);)
    g_hash_table_add (meant, dup_on_air (tb_codeplug_get_channel (document, at)));
  for (TbPlace at = TB_NOWHERE; tb_codeplug_next (held, &at) && at.bank->kind == TB_BANK_MEMORY;)
    {
      g_autofree char *on_air = dup_on_air (tb_codeplug_get_channel (held, at));

      n_changed += !g_hash_table_contains (meant, on_air);
    }
  for (guint i = 0; i < outcome->plan->adapted->len; i++)
    {
      const TbNote *note = outcome->plan->adapted->pdata[i];

      n_reported += strstr (note->message, "file only") != NULL;
      n_changed -=
          n_changed > 0 && note->kind == TB_NOTE_LOST && note->fields == TB_BIT (TB_FIELD_DCS);
    }
  g_assert_cmpuint (n_changed, ==, 0);
  g_assert_cmpuint (tb_codeplug_count_memories (held) + outcome->plan->blocked->len + n_reported,
                    >=, tb_codeplug_count_memories (document));
}

static void
test_on_the_air (gconstpointer file)
{
  g_autofree char *path = find (file);
  g_autoptr (TbCodeplug) document = path != NULL ? tb_import_file (path, NULL, NULL) : NULL;

  for (const TbRadioModel *const *model = tb_radio_models; document != NULL && *model != NULL;
       model++)
    assert_reaches_radio (document, *model);
}

typedef struct
{
  const char *encoding;
  const char *line_end;
  char separator;
  gboolean decimal_comma;
  gboolean quotes_all;
  const char *start;
} Saving;

static char *
respell (const char *cell, const Saving *saving)
{
  char *text = g_strdup (cell);

  if (!g_regex_match_simple ("^[0-9]+([.][0-9]+)?$", cell, 0, 0))
    return text;
  while (text[0] == '0' && g_ascii_isdigit (text[1]))
    memmove (text, text + 1, strlen (text));
  while (strchr (text, '.') != NULL && strchr (".0", text[strlen (text) - 1]) != NULL)
    text[strlen (text) - 1] = '\0';
  return saving->decimal_comma ? g_strdelimit (text, ".", ',') : text;
}

/* As a spreadsheet does: numbers lose their zeros, and rows are padded to one width. */
static GBytes *
save_again (const char *text, const Saving *saving)
{
  g_autoptr (TbCells) sheet =
      tb_separated_text_read (text, tb_separated_text_guess_separator (text), TRUE, NULL);
  g_autoptr (GString) saved = g_string_new (saving->start);
  const char separator[] = { saving->separator, '\0' };
  gsize length;
  char *bytes;

  for (guint row = 0; row < tb_cells_count_rows (sheet); row++)
    {
      for (guint column = 0; column < 30; column++)
        {
          g_autofree char *cell = respell (tb_cells_get (sheet, row, column), saving);

          if (saving->quotes_all && strchr (cell, '"') == NULL && g_ascii_isalpha (*cell))
            g_string_append_printf (saved, "\"%s\"%s", cell, separator);
          else
            tb_separated_text_append (saved, cell, saving->separator, separator);
        }
      g_string_append_printf (saved, "%s%s%s", saving->line_end, separator, saving->line_end);
    }
  bytes =
      g_convert_with_fallback (saved->str, -1, saving->encoding, "UTF-8", "", NULL, &length, NULL);
  return g_bytes_new_take (bytes, length);
}

static void
test_spreadsheets (gconstpointer file)
{
  static const Saving savings[] = {
    { "UTF-8", "\r\n", ',', .start = "\ufeff" },
    { "UTF-8", "\n", ',', TRUE, TRUE, "My channels\n\n" },
    { "UTF-8", "\r\n", ';', TRUE, FALSE, "sep=;\r\n" },
    { "WINDOWS-1252", "\r\n", ';', TRUE, FALSE, "Mes fréquences;;;\r\n" },
    { "UTF-16", "\r\n", '\t', TRUE, .start = "" },
    { "UTF-16BE", "\r", ',', .start = "" },
  };
  g_autofree char *path = find (file);
  g_autoptr (TbImport) original = path != NULL ? tb_import_open (path, NULL, NULL) : NULL;
  g_autoptr (TbCodeplug) expected = path != NULL ? tb_import_file (path, NULL, NULL) : NULL;

  if (original == NULL)
    return;
  for (gsize i = 0; i < G_N_ELEMENTS (savings); i++)
    {
      g_autoptr (GBytes) bytes = save_again (original->text, &savings[i]);
      g_autoptr (TbCodeplug) codeplug = tb_import_bytes (bytes, NULL, NULL);

      g_test_message ("saving %zu", i);
      tb_assert_same (codeplug, expected);
    }
}

static void
test_spaces_after_values (void)
{
  g_autoptr (TbCodeplug) codeplug =
      tb_test_import ("[Twinband] \nversion=2 \nradio=tm-d700 \nunknown=VFO 6; \n[Memory 040] "
                      "\nfrequency=145.7 \ntone=? \n"
                      "as-read=on \nname=\\sCafé\nraw-name=\\sCafé \n",
                      NULL, NULL);
  TbPlace place = TB_NOWHERE;

  g_assert_nonnull (codeplug);
  tb_assert_channel (codeplug, "Memory 040", "frequency=145.700;tone=?");
  g_assert_true (tb_codeplug_next (codeplug, &place));
  g_assert_true (tb_channel_is_as_read (tb_codeplug_get_channel (codeplug, place)));
  g_assert_cmpstr (tb_channel_get_raw (tb_codeplug_get_channel (codeplug, place), TB_PART_NAME), ==,
                   " Café");
}

static void
test_power_of_another_radio (void)
{
  g_autoptr (TbReport) report = tb_report_new ();
  g_autoptr (TbCodeplug) codeplug = tb_test_import (
      "Memory,RX,Step\nMEMORY VHF\n1,146940000,0,-,No,Yes,No,No,13,0,0,,Yes,No,,,,3,Summit\n",
      report, NULL);

  tb_assert_channel (codeplug, "VHF 001", "name=Summit;power=high");
  tb_assert_reported (report, "Power: found “3”, expected a code among 0, 1, 2");
}

static void
test_wrapped_json (void)
{
  static const char *const wrappings[][2] = { { "// exported today\n", "" },
                                              { "```json\n", "```\n" } };

  for (gsize i = 0; i < G_N_ELEMENTS (wrappings); i++)
    {
      g_autofree char *text = g_strconcat (
          wrappings[i][0], "[{\"call\": \"F1ZAA\", \"output\": 145.6, \"input\": 145.0}]\n",
          wrappings[i][1], NULL);
      g_autoptr (TbCodeplug) codeplug = tb_test_import (text, NULL, NULL);

      tb_assert_channel (codeplug, "Channel 001", "name=F1ZAA;frequency=145.600;tx=145.000");
    }
}

static void
test_hand_typed_json (void)
{
  static const char *const cases[][2] = {
    { "\"name\": \"A\tB\"", "name=A\tB" },
    { "\"name\": \"A\\qB\"", "name=AqB" },
    { "\"name\": \"A\\ud800B\\u0000\"", "name=A\ufffdB" },
    { "\"name\": \"\\u00e9\\ud83d\\udcfb\\\"1.\"", "name=é📻\"1." },
    { "\"dcs\": 023", "dcs=023" },
    { "\"offset\": -.6", "tx=145.000" },
    { "\"id\": 123456789012345678901234, \"height\": 1e999", "frequency=145.600" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = g_strdup_printf ("[{\"frequency\": 145.6, %s}]", cases[i][0]);
      g_autoptr (TbCodeplug) codeplug = tb_test_import (text, NULL, NULL);

      tb_assert_channel (codeplug, "Channel 001", cases[i][1]);
    }
}

static void
test_deep_json (void)
{
  g_autofree char *text = g_strnfill (50000, '[');
  g_autoptr (GError) error = NULL;

  g_assert_null (tb_test_import (text, NULL, &error));
  tb_assert_contains (error->message, "nested too deeply");
}

static void
test_odd_values_are_problems (void)
{
  g_autofree char *path = tb_test_find_real ("samples/tm-v7/tmv-1.0-odd-values.tmv");
  g_autoptr (TbCodeplug) codeplug = path != NULL ? tb_import_file (path, NULL, NULL) : NULL;
  g_autoptr (GPtrArray) step = NULL;
  g_autoptr (GPtrArray) bank = NULL;

  if (path == NULL)
    return;
  step = tb_check_channel (codeplug, tb_test_place (codeplug, "VHF 002"),
                           tb_test_channel (codeplug, "VHF 002"));
  bank = tb_check_channel (codeplug, tb_test_place (codeplug, "VHF 004"),
                           tb_test_channel (codeplug, "VHF 004"));
  g_assert_cmpuint (tb_problems_count (step), ==, 2);
  g_assert_cmpint (tb_problems_get_first (bank)->fix, ==, TB_FIX_MOVE);
}

static void
add_tests (const File *files, gsize count)
{
  static const struct
  {
    const char *name;
    GTestDataFunc run;
  } tests[] = { { "values", test_values },
                { "on-the-air", test_on_the_air },
                { "spreadsheets", test_spreadsheets } };

  for (const File *file = files; file < files + count; file++)
    for (gsize i = 0; i < G_N_ELEMENTS (tests) - g_str_has_suffix (file->name, ".twinband"); i++)
      {
        g_autofree char *path = g_strdup_printf ("/files/%s/%s", file->name, tests[i].name);

        g_test_add_data_func (path, file, tests[i].run);
      }
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  add_tests (own_files, G_N_ELEMENTS (own_files));
  add_tests (real_files, G_N_ELEMENTS (real_files));
  g_test_add_func ("/files/spaces-after-values", test_spaces_after_values);
  g_test_add_func ("/files/power-of-another-radio", test_power_of_another_radio);
  g_test_add_func ("/files/wrapped-json", test_wrapped_json);
  g_test_add_func ("/files/hand-typed-json", test_hand_typed_json);
  g_test_add_func ("/files/deep-json", test_deep_json);
  g_test_add_func ("/files/odd-values-are-problems", test_odd_values_are_problems);
  return g_test_run ();
}
