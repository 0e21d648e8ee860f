/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/lists/containers/tb-container.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/lists/containers/tb-container-private.h"
#include "formats/tb-separated-text.h"
#include "formats/tb-text.h"
#include "model/tb-error.h"

static void
sheet_free (gpointer data)
{
  TbSheet *self = data;

  g_free (self->name);
  tb_cells_free (self->cells);
  g_free (self);
}

GPtrArray *
tb_sheets_new (void)
{
  return g_ptr_array_new_with_free_func (sheet_free);
}

static TbCells *
add_sheet (GPtrArray *sheets, const char *name, TbCells *cells)
{
  TbSheet sheet = { g_strdup (name), cells };

  g_ptr_array_add (sheets, g_memdup2 (&sheet, sizeof sheet));
  return cells;
}

TbCells *
tb_sheets_add (GPtrArray *sheets, const char *name)
{
  return add_sheet (sheets, name, tb_cells_new ());
}

gboolean
tb_sheets_check_size (GPtrArray *sheets, GError **error)
{
  gsize size = 0;

  for (guint i = 0; i < sheets->len; i++)
    size += tb_cells_get_size (((TbSheet *) sheets->pdata[i])->cells);
  if (size > TB_MAX_FILE_SIZE || sheets->len > TB_MAX_SHEETS)
    return tb_fail (error, TB_ERROR_TOO_LARGE,
                    _ ("Unpacked, the file is larger than the limit of 16 MB."));
  return TRUE;
}

static gboolean
has_mark (GBytes *bytes, const char *mark, gboolean anywhere)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);

  return size > 0
         && memmem (data, anywhere ? size : MIN (size, strlen (mark)), mark, strlen (mark)) != NULL;
}

gboolean
tb_container_is_packed (GBytes *bytes)
{
  return has_mark (bytes, "PK\x03\x04", FALSE);
}

gboolean
tb_container_check_kind (GBytes *bytes, GError **error)
{
  static const struct
  {
    const char *mark;
    gboolean anywhere;
    const char *message;
  } kinds[] = {
    { "\xd0\xcf\x11\xe0", FALSE,
      N_ ("This is an old Excel file (.xls). Open it in a spreadsheet program, and save it as "
          ".xlsx, .ods or CSV.") },
    { "\xff"
      "chirp\xee"
      "img",
      TRUE, N_ ("This is a CHIRP radio image (.img). Open it in CHIRP, and export it as CSV.") },
    { "%PDF-", FALSE, N_ ("This is a PDF. Copy the list from it, and paste it into Twinband.") },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (kinds); i++)
    if (has_mark (bytes, kinds[i].mark, kinds[i].anywhere))
      return tb_fail (error, TB_ERROR_BAD_FILE, "%s", _ (kinds[i].message));
  return TRUE;
}

static gboolean
read_markup (const char *text, GPtrArray *sheets, GError **error)
{
  g_autofree char *start = g_ascii_strdown (text, (gssize) strnlen (text, 4096));

  if (strstr (start, "kml") != NULL || strstr (start, "<gpx") != NULL)
    return tb_map_read (text, tb_sheets_add (sheets, ""), error);
  if (strstr (start, "<radio") != NULL)
    return tb_fail (
        error, TB_ERROR_BAD_FILE,
        _ ("This is one of CHIRP’s old .chirp files. Open it in CHIRP, and export it as CSV."));
  if (strstr (start, "<html") != NULL || strstr (start, "<table") != NULL)
    return tb_fail (
        error, TB_ERROR_BAD_FILE,
        _ ("This is a web page. Open it in a browser, copy the list, and paste it into Twinband."));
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
    return g_steal_pointer (&sheets);
  tb_fail (error, TB_ERROR_BAD_FILE,
           _ ("This archive is neither a workbook nor a map. Unpack it, or save the list as CSV, "
              "and open that."));
  return NULL;
}

static gboolean
read_lines (const char *text, char separator, GPtrArray *sheets, GError **error)
{
  g_autoptr (TbCells) cells = tb_text_check_lines (text, error)
                                  ? tb_separated_text_read (text, separator, TRUE, error)
                                  : NULL;

  if (cells == NULL)
    return FALSE;
  if (tb_plain_lines_recognise (text, cells))
    return tb_plain_lines_read (text, tb_sheets_add (sheets, ""), error);
  add_sheet (sheets, "", g_steal_pointer (&cells));
  return TRUE;
}

static gboolean
starts_markup (const char *text)
{
  return g_regex_match_simple ("\\A<(\\?xml|!doctype|!--|html|table|kml|gpx|radio)", text,
                               G_REGEX_CASELESS | G_REGEX_RAW, 0);
}

GPtrArray *
tb_container_read_text (const char *text, GError **error)
{
  g_autoptr (GPtrArray) sheets = tb_sheets_new ();
  const char *start = text + strspn (text, " \t\n");
  gboolean done;

  if (starts_markup (start))
    done = read_markup (start, sheets, error);
  else if (tb_json_recognise (start))
    done = tb_json_read (text, tb_sheets_add (sheets, ""), error);
  else
    done = read_lines (text, tb_separated_text_guess_separator (text), sheets, error);
  return done ? g_steal_pointer (&sheets) : NULL;
}

GPtrArray *
tb_container_read_pasted (const char *text, GError **error)
{
  g_autoptr (GPtrArray) sheets = tb_sheets_new ();

  if (strchr (text, '\t') == NULL)
    return tb_container_read_text (text, error);
  return read_lines (text, '\t', sheets, error) ? g_steal_pointer (&sheets) : NULL;
}
