/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/lists/containers/tb-container.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/lists/containers/tb-container-private.h"
#include "formats/lists/containers/tb-html.h"
#include "formats/lists/containers/tb-table-rows.h"
#include "formats/lists/containers/tb-tables.h"
#include "formats/lists/containers/tb-unread.h"
#include "formats/tb-separated-text.h"
#include "formats/tb-text.h"
#include "model/tb-error.h"

gboolean
tb_container_is_packed (GBytes *bytes)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);

  return size >= 4 && memcmp (data, "PK\x03\x04", 4) == 0;
}

static gboolean
read_xml (const char *text, GPtrArray *sheets, GError **error)
{
  g_autofree char *start = g_ascii_strdown (text, (gssize) strnlen (text, 4096));

  if (strstr (start, "kml") != NULL || strstr (start, "<gpx") != NULL)
    return tb_map_read (text, tb_sheets_add (sheets, ""), error);
  if (strstr (start, "<radio") != NULL)
    return tb_fail (
        error, TB_ERROR_BAD_FILE,
        _ ("This is one of CHIRP’s old .chirp files. Open it in CHIRP, and export it as CSV."));
  return tb_fail (error, TB_ERROR_BAD_FILE,
                  _ ("Of XML files, only KML and GPX maps can be read. Export the list as CSV."));
}

static gboolean
read_members (GHashTable *members, GPtrArray *sheets, GError **error)
{
  if (tb_xlsx_recognise (members))
    return tb_xlsx_read (members, sheets, error);
  if (g_hash_table_contains (members, "content.xml"))
    return tb_ods_read (g_hash_table_lookup (members, "content.xml"), sheets, error);
  return tb_kmz_read (members, sheets, error);
}

GPtrArray *
tb_container_read_packed (GBytes *bytes, GError **error)
{
  g_autoptr (GHashTable) members = tb_zip_read (bytes, error);
  g_autoptr (GPtrArray) sheets = tb_sheets_new ();

  if (members == NULL || !read_members (members, sheets, error))
    return NULL;
  if (sheets->len > 0)
    return tb_tables_arrange (sheets, FALSE, error) ? g_steal_pointer (&sheets) : NULL;
  tb_fail (error, TB_ERROR_BAD_FILE,
           _ ("This archive is neither a workbook nor a map. Unpack it, or save the list as CSV, "
              "and open that."));
  return NULL;
}

/* A table is one, whatever the lines of its comments look like. */
static gboolean
has_headed_channels (const TbCells *cells)
{
  return tb_cells_count_rows (cells) > 0 && tb_table_row_heads_channels (cells, 0);
}

static gboolean
read_lines (const char *whole, char separator, GPtrArray *sheets, GError **error)
{
  g_autofree char *joined = NULL;
  g_autoptr (TbCells) cells = NULL;
  const char *text = whole;

  if (!tb_text_check_lines (whole, error))
    return FALSE;
  if (separator == '\t')
    text = joined = tb_broken_rows_join (whole);
  cells = tb_separated_text_read (text, separator, TRUE, error);
  if (cells == NULL)
    return FALSE;
  if (!has_headed_channels (cells) && !tb_unread_check_text (text, error))
    return FALSE;
  if (tb_plain_lines_recognise (text, cells))
    return tb_plain_lines_read (text, tb_sheets_add (sheets, ""), error);
  tb_sheets_take (sheets, "", g_steal_pointer (&cells));
  return tb_tables_arrange (sheets, FALSE, error);
}

static gboolean
matches (const char *pattern, const char *text)
{
  return g_regex_match_simple (pattern, text, G_REGEX_CASELESS | G_REGEX_RAW, 0);
}

static gboolean
is_xml (const char *text)
{
  return matches (
      "\\A\\s*<(\\?xml|!doctype|!--|kml|gpx|radio|[a-z][\\w:.-]*(>\\s*<|\\s+[\\w:-]+=))", text);
}

static gboolean
is_web_page (const char *text)
{
  return tb_html_recognise (text) || (!is_xml (text) && matches ("(?m)^ *<table[\\s>]", text));
}

static GPtrArray *
read_text (const char *text, char separator, GError **error)
{
  g_autoptr (GPtrArray) sheets = tb_sheets_new ();
  const char *start = text + strspn (text, " \t\n");
  gboolean done;

  /* Markdown may begin with a comment or a tag. */
  if (tb_markdown_recognise (text) && !matches ("<(html|table|\\?xml)\\b", text))
    done = tb_markdown_read (text, sheets, error);
  else if (is_web_page (start))
    done = tb_html_read (start, sheets, error);
  else if (is_xml (start))
    done = read_xml (start, sheets, error);
  else if (tb_json_recognise (start))
    done = tb_json_read (text, tb_sheets_add (sheets, ""), error);
  else
    done = read_lines (text, separator, sheets, error);
  return done ? g_steal_pointer (&sheets) : NULL;
}

GPtrArray *
tb_container_read_text (const char *text, GError **error)
{
  g_return_val_if_fail (text != NULL, NULL);

  return read_text (text, tb_separated_text_guess_separator (text), error);
}

GPtrArray *
tb_container_read_pasted (const char *text, GError **error)
{
  g_return_val_if_fail (text != NULL, NULL);

  return strchr (text, '\t') != NULL ? read_text (text, '\t', error)
                                     : tb_container_read_text (text, error);
}
