/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Any text as each part of a workbook, which no fuzzer would reach through the checksums of a ZIP
 * file, and as a map, a web page, Markdown, JSON and free text. */

#include "formats/lists/containers/tb-container-private.h"
#include "formats/lists/containers/tb-html.h"
#include "formats/lists/containers/tb-unread.h"
#include "formats/lists/tb-choice.h"
#include "formats/lists/tb-clipboard.h"
#include "formats/lists/tb-directory.h"
#include "model/check/tb-report-groups.h"
#include "tb-fuzz.h"

static void
read_sheet (const TbSheet *sheet)
{
  g_autoptr (TbList) list = tb_list_new (sheet->cells);
  g_autoptr (TbDirectory) directory = NULL;
  g_autoptr (TbReport) report = tb_report_new ();
  g_autoptr (TbCodeplug) codeplug = NULL;
  g_autofree char *text = NULL;

  tb_list_answer (list, list->question != NULL);
  directory = tb_directory_new_from_list (list, NULL);
  if (directory == NULL)
    return;
  tb_entries_measure (directory->entries, &(TbCoordinates){ 48, 2 });
  codeplug = tb_directory_make_codeplug (directory, directory->entries, NULL, FALSE, report);
  text = tb_report_format (report);
  g_assert_cmpuint (tb_codeplug_count_memories (codeplug), ==, directory->entries->len);
  g_assert_true (g_utf8_validate (text, -1, NULL));
}

static void
read_as_xlsx (const char *text, GPtrArray *sheets)
{
  const char *const parts[][2] = {
    { "xl/_rels/workbook.xml.rels", "<Relationship Id='1' Target='worksheets/a.xml'/>" },
    { "xl/workbook.xml", "<sheet id='1'/>" },
    { "xl/sharedstrings.xml", text },
    { "xl/worksheets/a.xml", text },
  };
  g_autoptr (GHashTable) members = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);

  for (gsize i = 0; i < G_N_ELEMENTS (parts); i++)
    g_hash_table_insert (members, g_strdup (parts[i][0]), g_strdup (parts[i][1]));
  tb_xlsx_read (members, sheets, NULL);
}

static void
read_as_page (const char *text, gboolean (*read) (const char *, GPtrArray *, GError **),
              GPtrArray *sheets)
{
  GPtrArray *tables = tb_sheets_new ();

  if (!read (text, tables, NULL))
    g_ptr_array_set_size (tables, 0);
  g_ptr_array_extend_and_steal (sheets, tables);
}

int
LLVMFuzzerTestOneInput (const guint8 *data, gsize size)
{
  g_autofree char *text = g_utf8_make_valid (size > 0 ? (const char *) data : "", (gssize) size);
  g_autoptr (GPtrArray) sheets = tb_sheets_new ();
  g_autoptr (GBytes) bytes = g_bytes_new_static (data, size);

  g_log_set_always_fatal (G_LOG_LEVEL_WARNING | G_LOG_LEVEL_CRITICAL);
  read_as_xlsx (text, sheets);
  tb_ods_read (text, sheets, NULL);
  tb_map_read (text, tb_sheets_add (sheets, ""), NULL);
  tb_plain_lines_read (text, tb_sheets_add (sheets, ""), NULL);
  read_as_page (text, tb_html_read, sheets);
  read_as_page (text, tb_markdown_read, sheets);
  tb_unread_check_text (text, NULL);
  g_free (tb_broken_rows_join (text));
  g_free (tb_html_find_charset (bytes));
  g_free (tb_clipboard_choose (text, bytes));
  if (tb_json_recognise (text))
    tb_json_read (text, tb_sheets_add (sheets, ""), NULL);
  for (guint i = 0; i < sheets->len; i++)
    if (tb_cells_count_rows (((TbSheet *) sheets->pdata[i])->cells) < 1000)
      read_sheet (sheets->pdata[i]);
  return 0;
}
