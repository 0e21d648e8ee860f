/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Workbooks, and the limits on what they unpack to. The fixtures were saved by LibreOffice 7.4, set
 * to English and to French. */

#include <archive.h>
#include <archive_entry.h>

#include "formats/tb-import.h"
#include "formats/tb-text.h"
#include "model/tb-error.h"
#include "support/tb-test.h"

static void
test_workbook (gconstpointer name)
{
  g_autofree char *path = g_build_filename (TB_SOURCE_DIR, "tests", "data", name, NULL);
  g_autoptr (TbImport) import = tb_import_open (path, NULL, NULL);
  g_autoptr (TbReport) report = tb_report_new ();
  g_autoptr (TbCodeplug) repeaters = tb_import_file (path, report, NULL);
  g_autoptr (TbCodeplug) simplex = NULL;

  tb_assert_channel (
      repeaters, "Channel 001",
      "name=F1ZAA;frequency=145.6375;tx=145.0375;tone=123.0;comment=Côté  sud & nord");
  tb_assert_channel (repeaters, "Channel 002", "tx=431.675;tone-mode=off;comment=Lac");
  tb_assert_channel (repeaters, "Channel 003", "frequency=433.500;tx=433.500;tone-mode=tone");
  tb_assert_reported (report, "The sheet “Simplex” has channels too");
  g_assert_cmpuint (tb_cells_get_line (import->list->cells, import->list->first_row), ==, 4);

  g_assert_false (tb_import_find_sheet (import, "4", NULL));
  g_assert_true (tb_import_find_sheet (import, "Simplex", NULL) && tb_import_read (import, NULL));
  g_assert_cmpuint (import->directory->notes->len, ==, 0);
  simplex = tb_import_make_codeplug (import, &(TbImportChoice){ 0 }, NULL, NULL);
  tb_assert_channel (simplex, "Channel 001", "name=S20;frequency=145.500");
}

static GBytes *
zip (const char *name, const char *text)
{
  const gsize room = 1 << 20;
  char *bytes = g_malloc (room);
  struct archive *archive = archive_write_new ();
  struct archive_entry *entry = archive_entry_new ();
  size_t size = 0;

  archive_write_set_format_zip (archive);
  archive_write_set_bytes_in_last_block (archive, 1);
  archive_write_open_memory (archive, bytes, room, &size);
  archive_entry_set_pathname (entry, name);
  archive_entry_set_filetype (entry, AE_IFREG);
  archive_write_header (archive, entry);
  archive_write_data (archive, text, strlen (text));
  archive_entry_free (entry);
  archive_write_free (archive);
  return g_bytes_new_take (bytes, size);
}

static void
assert_refused (const char *name, const char *text, TbError code, const char *message)
{
  g_autoptr (GBytes) bytes = zip (name, text);
  g_autoptr (GError) error = NULL;

  g_assert_null (tb_import_bytes (bytes, NULL, &error));
  g_assert_error (error, TB_ERROR, (int) code);
  tb_assert_contains (error->message, message);
}

static void
test_limits (void)
{
  g_autofree char *huge = g_strnfill (TB_MAX_FILE_SIZE + 1, ' ');

  assert_refused ("content.xml", huge, TB_ERROR_TOO_LARGE, "16 MB");
  assert_refused (
      "content.xml",
      "<table><table-row "
      "number-rows-repeated='9999999'><table-cell><p>145.5</p></table-cell></table-row></table>",
      TB_ERROR_TOO_LARGE, "100,000");
  assert_refused ("content.xml",
                  "<table><table-row><table-cell "
                  "number-columns-repeated='9999999'><p>145.5</p></table-cell></table-row></table>",
                  TB_ERROR_TOO_LARGE, "64 KB");
  assert_refused ("photo.jpg", "x", TB_ERROR_BAD_FILE, "neither a workbook nor a map");
}

static void
test_zipped_map (void)
{
  g_autoptr (GBytes) bytes = zip (
      "doc.kml",
      "<kml><Placemark><name>A</name><description>145.6 "
      "MHz</description><Point><coordinates>2.35,48.85,0</coordinates></Point></Placemark></kml>");
  g_autoptr (TbImport) import = tb_import_new (bytes, NULL, NULL);
  const TbEntry *entry;

  g_assert_true (tb_import_read (import, NULL));
  entry = import->directory->entries->pdata[0];
  g_assert_cmpint (tb_channel_get (entry->channel, TB_FIELD_FREQUENCY), ==, 145600000);
  g_assert_cmpfloat_with_epsilon (entry->location.latitude, 48.85, 1e-9);
  g_assert_cmpfloat_with_epsilon (entry->location.longitude, 2.35, 1e-9);
}

int
main (int argc, char **argv)
{
  static const char *const workbooks[] = { "club-en.xlsx", "club-fr.xlsx", "club-en.ods",
                                           "club-fr.ods" };

  tb_test_init (&argc, &argv);
  for (gsize i = 0; i < G_N_ELEMENTS (workbooks); i++)
    {
      g_autofree char *path = g_strconcat ("/containers/", workbooks[i], NULL);

      g_test_add_data_func (path, workbooks[i], test_workbook);
    }
  g_test_add_func ("/containers/limits", test_limits);
  g_test_add_func ("/containers/zipped-map", test_zipped_map);
  return g_test_run ();
}
