/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Web pages, Markdown, files with several tables, and structured text that is not read. */

#include "formats/lists/tb-clipboard.h"
#include "model/tb-error.h"
#include "support/tb-test.h"

/* clang-format off */
#define HEAD "<table><tr><th>Call<th>Output<th>Shift<th>Tone"
#define ROW_A "<tr><td>F1ZAA<td>145.600<td>-0.6<td>88.5"
#define ROW_B "<tr><td>F1ZBB<td>430.100<td>+1.6<td>123.0"
#define A "name=F1ZAA;frequency=145.600;tx=145.000;tone=88.5"
#define B "name=F1ZBB;frequency=430.100;tx=431.700;tone=123.0"

/* Each has two channels. */
static const struct { const char *name, *text, *first, *second, *note; } lists[] = {
  { "entities", HEAD "<tr><td>F1Z&shy;AA<td>145.600&nbsp;MHz<td>&minus;0.6<td>88&#46;5" ROW_B, A, B },
  { "windows-dash", HEAD "<tr><td>F1ZAA<td>145.600<td>&#150;0.6<td>88.5" ROW_B, A, B },
  { "unseen", "<!-- see map.kml --><style>td{}</style><script>w('<table><tr><td>146.520</td></tr></table>')</script>" HEAD
    "<tr><td>F1ZAA<td><span style='display:none'>9</span>145.600<sup>2</sup><td>-0.6<td><s>67.0</s> 88.5" ROW_B, A, B },
  { "breaks", "<table><tr><th>Call<th>Frequency<th>Tone<tr><td>F1ZAA<td>Input 145.000<br>Output 145.600<td>88.5"
    "<tr><td>F1ZBB<td><p>Input 431.700<p>Output 430.100<td>123.0", A, B },
  { "rowspan", "<table><tr><th>Site<th>Call<th>Output<th>Shift<th>Note<th>Tone<tbody><tr><td rowspan=2>Hill<td>F1ZAA"
    "<td>145.600<td>-0.6<td>x<td rowspan=0>88.5<tr><td>F1ZBB<td>430.100<td>+1.6", A, "tx=431.700;tone=88.5;comment=Hill" },
  { "span-ends-with-group", HEAD "<tbody><tr><td rowspan=99999999999>F1ZAA<td>145.600<td>-0.6<td>88.5</tbody><tbody>" ROW_B, A, B },
  { "two-rows-of-headings", "<table><tr><th rowspan=2>Call<th colspan=2>Frequency<th colspan=2>CTCSS<tr><th>In<th>Out<th>Out<th>In"
    "<tr><td>F1ZAA<td>145.000<td>145.600<td><td>88.5<tr><td colspan=99999>UHF<tr><td>F1ZBB<td>431.700<td>430.100<td><td>123.0", A, B },
  { "layout", "<table><tr><td>Net on 145.450<td><form>" HEAD ROW_A ROW_B "</table></form></table>", A, B, "“Text of the page” has channels too" },
  { "layout-with-menu", "<table><tr><td>Info<td>Repeater<tr><td colspan=2>" HEAD ROW_A ROW_B "</table></table>", A, B },
  { "table-in-cell", HEAD "<tr><td>F1ZAA<td><table><tr><td>145.600<td>MHz</table><td>-0.6<td>88.5" ROW_B, A, B },
  { "headings-apart", "<div><table><tr><th>Call<th>Input<th>Output<th>Tone</table><table><tr><td>F1ZAA<td>145.000<td>145.600<td>88.5"
    "<tr><td>F1ZBB<td>431.700<td>430.100<td>123.0</table>", A, B },
  { "table-per-band", "<h2>VHF</h2>" HEAD ROW_A "</table><h2>DMR</h2>" HEAD "<tr><td>F1ZCC<td>430.300<td>+9.4</table><h2>UHF</h2>" HEAD ROW_B,
    A, B, "“DMR” has channels too" },
  { "sideways", "<table><tr><th>Call:<td>F1ZAA<td>F1ZBB<tr><th>Output:<td>145.600<td>430.100<tr><th>Input:<td>145.000<td>431.700"
    "<tr><th>Tone:<td>88.5<td>123.0</table>", A, B },
  { "table-per-repeater", "<table><tr><td>Call<td>F1ZAA<tr><td>Output<td>145.600<tr><td>Shift<td>-0.6<tr><td>Tone<td>88.5</table>"
    "<table><tr><td>Call<td>F1ZBB<tr><td>Output<td>430.100<tr><td>Shift<td>&plus;1.6<tr><td>Tone<td>123&period;0</table>", A, B },
  { "no-table", "<html><ul><li>F1ZAA 145.600 -0.6 Tone 88.5<li>F1ZBB <b>430.100</b>\n+1.6 Tone 123.0</ul>", A, B },
  { "preformatted", "<table><tr><td><pre>F1ZAA 145.600 -0.6 Tone 88.5\nF1ZBB 430.100 +1.6 Tone 123.0</pre></table>", A, B },
  { "charset", "<meta charset=iso-8859-2><table><tr><th>Name<th>Output<tr><td>\xa3uk<td>145.500<tr><td>B<td>145.550", "name=Łuk", "name=B" },
  { "stale-charset", "<meta charset=iso-8859-2><table><tr><th>Name<th>Output<tr><td>Łuk<td>145.500<tr><td>B<td>145.550", "name=Łuk", "name=B" },
  { "doctype-with-entity", "<!DOCTYPE html [<!ENTITY x SYSTEM 'missing.txt'>]>" HEAD ROW_A ROW_B "</table>&x;", A, B },
  { "map", "<kml><Placemark><name>F1ZAA</name><description><![CDATA[145.600&#160;MHz &#8722;0.6<br>Tone&nbsp;88.5]]></description></Placemark>"
    "<Placemark><name>F1ZBB</name><description>430.100 &amp;#43;1.6 Tone 123.0</description></Placemark></kml>", A, B },
  { "markdown", "# Club\nOne, two, three, four, five, six.\n\nName | Call\n--|--\nPat | N0AAA\n\n## Repeaters\n| Call | Output | Shift | Tone |\n|:--|--:|---|---|\n"
    "| [F1ZAA](a.html) | **145.600** | &minus;0.6 | ~~67.0~~ 88.5 |\n| `F1ZBB` | 430.100[^1] | \\+1.6 | *123.0* |\n\n## Packet\n| Port | QRG |\n|--|--|\n| a\\|b | 144.800 |\n",
    A, B, "“Packet” has channels too" },
  { "markdown-in-colour", "\033[1m|Call|Output|Shift|Tone|\033[0m\n|--|--|--|--|\n|F1ZAA|145.600|-0.6|88.5|\n|F1ZBB|430.100|+1.6|123.0|", A, B },
  { "csv", "Name,Call,Town,Notes\nPat,N0AAA,Here,Lead\n\nCall,Output,Shift,Tone\nF1ZAA,145.600,-0.6,88.5\nF1ZBB,430.100,+1.6,123.0\n"
    "Links\nTone,Input,Output\n67.0,145.100,145.700\n", A, B, "“Links” has channels too" },
  { "unknown-headings", "Call,Output,Shift,Tone\nF1ZAA,145.600,-0.6,88.5\nF1ZBB,430.100,+1.6,123.0\n\nDistrict,First,Second\nNorth,145.250,145.350\n",
    A, B, "“Table 2” has channels too" },
  { "repeated-headings", "Call,Output,Shift,Tone\nF1ZAA,145.600,-0.6,88.5\n\nCall,Output,Shift,Tone\nF1ZBB,430.100,+1.6,123.0\n", A, B },
  { "broken-rows", "Call\tSite\tFrequency\tTone\nF1ZAA\tOld\nHill\tOutput 145.600\nInput 145.000\t88.5\nF1ZBB\tLake\t430.100\n431.700\t123.0\n", A, B },
  { "short-rows", "Call\tOutput\tTone\nF1ZAA\t145.500\nF1ZBB\t145.550\n", "name=F1ZAA;frequency=145.500", "name=F1ZBB;frequency=145.550" },
  { "short-headings", "Call\tOutput\nF1ZAA\t145.500\nF1ZBB\t145.550\tnet\n", "name=F1ZAA;frequency=145.500", "name=F1ZBB" },
  { "lines-with-colons", "Calling: 145.500\nClub: 145.550\n", "frequency=145.500", "frequency=145.550" },
};

static const struct { const char *name, *text, *message; } refusals[] = {
  { "yaml", "list:\n  - id: a\n    qrg: 145.600\n    ablage: -0.6\n", "YAML file" },
  { "yaml-flow", "- {name: A, rx: 145.600, tx: 145.000}\n", "YAML file" },
  { "yaml-map", "a:\n  f: 145.600\n  p: 88.5\nb:\n  f: 145.700\n  p: 67.0\n", "several lines" },
  { "toml", "[[channel]]\nname = \"A\"\nfreq = 145.6\noffset = -0.6\n", "several lines" },
  { "ini", "[One]\nRxFreq=145.600\nTxFreq=145.000\n", "several lines" },
  { "page-of-records", "<p>Output: 145.600 MHz<br>Tone: 88.5 Hz", "several lines" },
  { "xml", "<channels>\n<channel rx=\"145.600\" shift=\"2\"/>\n</channels>", "Of XML files" },
  { "xml-table", "<?xml version='1.0'?>\n<Workbook>\n<Table><Row><Cell>145.600</Cell></Row></Table></Workbook>", "Of XML files" },
  { "records", "007,00145600000,0,2,0,1,0,0,08,08,000,000600000,0\n", "memory file" },
  { "d74", "MCP-D74\xffV1.03\xff\xff\xffTH-D74", ".d74" },
  { "icf", "31670001\r\n#Comment=\r\n0000100123456789ABCDEF0123456789ABCDEF\r\n", ".icf" },
};
/* clang-format on */

static void
test_list (gconstpointer index)
{
  gsize i = GPOINTER_TO_SIZE (index);
  g_autoptr (TbReport) report = tb_report_new ();
  g_autoptr (GError) error = NULL;
  g_autoptr (TbCodeplug) codeplug = tb_test_import (lists[i].text, report, &error);

  g_assert_no_error (error);
  g_assert_cmpuint (tb_codeplug_count_memories (codeplug), ==, 2);
  tb_assert_channel (codeplug, "Channel 001", lists[i].first);
  tb_assert_channel (codeplug, "Channel 002", lists[i].second);
  if (lists[i].note != NULL)
    tb_assert_reported (report, lists[i].note);
}

static void
assert_refused (const char *text, const char *message)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (tb_test_import (text, NULL, &error));
  tb_assert_contains (error->message, message);
}

static void
test_refusal (gconstpointer index)
{
  assert_refused (refusals[GPOINTER_TO_SIZE (index)].text,
                  refusals[GPOINTER_TO_SIZE (index)].message);
}

static void
test_image_by_name (void)
{
  g_autofree char *path = g_build_filename (g_get_home_dir (), "mobile.MC2", NULL);
  g_autoptr (GError) error = NULL;

  g_assert_true (g_file_set_contents (path, "\x01\0\0\xff\x02", 5, NULL));
  g_assert_null (tb_import_file (path, NULL, &error));
  tb_assert_contains (error->message, "Kenwood’s MCP program");
}

/* The parser stops at some depth, which must not cut the list short in silence. */
static void
test_deep_page (void)
{
  g_autoptr (GString) page = g_string_new (HEAD ROW_A "</table>");

  for (guint i = 0; i < 5000; i++)
    g_string_append (page, "<div>");
  assert_refused (g_string_append (page, HEAD ROW_B)->str, "too tangled");
}

static void
test_sheets (void)
{
  static const char page[] =
      "<h1>Club</h1><h2>Hills</h2>" HEAD ROW_A "</table><h2>Other</h2>"
      "<table><caption>Lakes</caption><tr><th>Tone<th>Output<th>Input<th>Call"
      "<tr><td>123.0<td>430.100<td>431.700<td>F1ZBB</table>";
  g_autoptr (GBytes) bytes = g_bytes_new_static (page, strlen (page));
  g_autoptr (TbImport) import = tb_import_new (bytes, NULL, NULL);
  g_autoptr (TbCodeplug) lakes = NULL;

  g_assert_cmpuint (import->sheets->len, ==, 2);
  g_assert_cmpstr (((TbSheet *) import->sheets->pdata[import->sheet])->name, ==, "Hills");
  g_assert_true (tb_import_find_sheet (import, "Lakes", NULL) && tb_import_read (import, NULL));
  lakes = tb_import_make_codeplug (import, &(TbImportChoice){ 0 }, NULL, NULL);
  tb_assert_channel (lakes, "Channel 001", B);
}

static char *
choose (const char *text, const char *html, const char *encoding)
{
  gsize size;
  char *encoded =
      g_convert (html, (gssize) strlen (html) + 1, encoding, "UTF-8", NULL, &size, NULL);
  g_autoptr (GBytes) bytes = g_bytes_new_take (encoded, size);

  return tb_clipboard_choose (text, bytes);
}

static void
test_clipboard (gconstpointer encoding)
{
  g_autofree char *rows = choose ("a\tb\n", ROW_A "\n\t" ROW_B, encoding);
  g_autofree char *cell = choose ("145.600\n", HEAD ROW_A, encoding);
  g_autofree char *prose = choose ("145.600\n145.700", "<p>145.600<p>145.700", encoding);
  g_autofree char *two = choose (
      "", HEAD ROW_A ROW_B "</table><table><tr><th>Name<th>QRG<tr><td>S<td>145.500", encoding);
  g_autoptr (TbReport) report = tb_report_new ();
  g_autoptr (GPtrArray) channels = tb_clipboard_parse (rows, NULL, NULL);
  g_autoptr (GPtrArray) fullest = tb_clipboard_parse (two, report, NULL);
  g_autofree char *last = tb_channel_format (channels->pdata[1], TB_FIELD_NAME, TB_STYLE_FILE);

  g_assert_cmpuint (channels->len, ==, 2);
  g_assert_cmpstr (last, ==, "F1ZBB");
  g_assert_cmpstr (cell, ==, "145.600\n");
  g_assert_cmpstr (prose, ==, "145.600\n145.700");
  g_assert_cmpuint (fullest->len, ==, 2);
  tb_assert_reported (report, "“Table 2” has channels too");
}

static void
add_case (const char *group, const char *name, gsize index, GTestDataFunc test)
{
  g_autofree char *path = g_strdup_printf ("/pages/%s/%s", group, name);

  g_test_add_data_func (path, GSIZE_TO_POINTER (index), test);
}

int
main (int argc, char **argv)
{
  tb_test_init (&argc, &argv);
  for (gsize i = 0; i < G_N_ELEMENTS (lists); i++)
    add_case ("read", lists[i].name, i, test_list);
  for (gsize i = 0; i < G_N_ELEMENTS (refusals); i++)
    add_case ("refused", refusals[i].name, i, test_refusal);
  g_test_add_func ("/pages/image-by-name", test_image_by_name);
  g_test_add_func ("/pages/deep", test_deep_page);
  g_test_add_func ("/pages/sheets", test_sheets);
  g_test_add_data_func ("/pages/clipboard/utf-8", "UTF-8", test_clipboard);
  g_test_add_data_func ("/pages/clipboard/utf-16", "UTF-16", test_clipboard);
  g_test_add_data_func ("/pages/clipboard/utf-16-unmarked", "UTF-16LE", test_clipboard);
  return g_test_run ();
}
