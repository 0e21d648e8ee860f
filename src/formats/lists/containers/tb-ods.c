/* SPDX-License-Identifier: GPL-3.0-or-later */

/* OpenDocument spreadsheets. A number gives its value, not the way that it is shown. */

#include <string.h>

#include "formats/lists/containers/tb-container-private.h"
#include "formats/lists/containers/tb-sheet-builder.h"
#include "formats/lists/containers/tb-xml.h"
#include "formats/tb-text.h"

#define MAX_SPACES 100
#define MAX_ROWS (1 << 24)
/* Past that many a row is too long, and adding more would only take time. */
#define MAX_COLUMNS (2U * TB_MAX_LINE_SIZE)

typedef struct
{
  GPtrArray *sheets;
  char *style;               /* the one being defined */
  GHashTable *hiding_styles; /* a sheet is hidden by its style */
  TbSheetBuilder *builder;
  guint line;
  guint skipped_depth;

  /* The row, which may stand for several alike */
  guint n_rows;
  gboolean row_is_hidden;

  /* The cell, likewise */
  gboolean in_cell;
  TbSheetCell cell;
  guint n_cells;
  GString *value;
  GString *text;
  guint paragraph_depth;
  gboolean has_formula;
  gboolean has_result;
} Document;

static gboolean
is_cell (const char *element)
{
  return g_str_equal (element, "table-cell") || g_str_equal (element, "covered-table-cell");
}

static gboolean
is_paragraph (const char *element)
{
  return g_str_equal (element, "p") || g_str_equal (element, "h");
}

/* Comments, drawings and phonetic guides hang on a cell without being its text. */
static gboolean
is_attachment (const Document *self, const char *element)
{
  if (self->paragraph_depth == 0)
    return !is_paragraph (element);
  return g_str_equal (element, "annotation") || g_str_equal (element, "ruby-text");
}

static void
open_in_cell (Document *self, const char *element, TbAttributes attributes)
{
  if (is_attachment (self, element))
    self->skipped_depth = 1;
  else if (is_paragraph (element))
    {
      self->paragraph_depth++;
      self->has_result = TRUE;
      if (self->text->len > 0)
        g_string_append_c (self->text, '\n');
    }
  else if (g_str_equal (element, "s"))
    g_string_append_printf (self->text, "%*s",
                            (int) tb_attributes_get_count (attributes, "c", MAX_SPACES), "");
  else if (g_str_equal (element, "line-break") || g_str_equal (element, "tab"))
    g_string_append_c (self->text, *element == 'l' ? '\n' : '\t');
}

static void
start_cell (Document *self, TbAttributes attributes)
{
  const char *type = tb_attributes_get (attributes, "value-type");
  gboolean is_number = g_str_equal (type, "float");

  self->in_cell = TRUE;
  self->n_cells = tb_attributes_get_count (attributes, "number-columns-repeated", MAX_COLUMNS + 1);
  self->cell.n_columns =
      tb_attributes_get_count (attributes, "number-columns-spanned", MAX_COLUMNS);
  self->cell.n_rows = tb_attributes_get_count (attributes, "number-rows-spanned", MAX_ROWS);
  g_string_assign (self->value,
                   tb_attributes_get (attributes, is_number ? "value" : "string-value"));
  self->cell.is_number = is_number && self->value->len > 0;
  self->has_formula = *tb_attributes_get (attributes, "formula") != '\0';
  self->has_result = self->value->len > 0 || g_str_equal (type, "string");
  g_string_truncate (self->text, 0);
  if (g_str_equal (type, "boolean"))
    g_string_assign (self->value, tb_attributes_get (attributes, "boolean-value"));
}

static void
start_sheet (Document *self, TbAttributes attributes)
{
  gboolean is_hidden =
      g_hash_table_contains (self->hiding_styles, tb_attributes_get (attributes, "style-name"));

  g_clear_pointer (&self->builder, tb_sheet_builder_free);
  self->builder =
      tb_sheet_builder_new (self->sheets, tb_attributes_get (attributes, "name"), is_hidden);
  self->line = 0;
}

static void
start_row (Document *self, TbAttributes attributes)
{
  const char *visibility = tb_attributes_get (attributes, "visibility");

  self->n_rows = tb_attributes_get_count (attributes, "number-rows-repeated", MAX_ROWS);
  self->row_is_hidden = g_str_equal (visibility, "collapse") || g_str_equal (visibility, "filter");
  self->cell.column = 0;
}

static gboolean
hides_table (const char *element, TbAttributes attributes)
{
  return g_str_equal (element, "table-properties")
         && g_str_equal (tb_attributes_get (attributes, "display"), "false");
}

static void
follow_styles (Document *self, const char *element, TbAttributes attributes)
{
  if (g_str_equal (element, "style"))
    {
      g_free (self->style);
      self->style = g_strdup (tb_attributes_get (attributes, "name"));
    }
  else if (self->style != NULL && hides_table (element, attributes))
    g_hash_table_add (self->hiding_styles, g_steal_pointer (&self->style));
}

static void
on_open (gpointer data, const char *element, TbAttributes attributes, GError **error)
{
  Document *self = data;

  if (self->skipped_depth > 0)
    self->skipped_depth++;
  else if (self->in_cell)
    open_in_cell (self, element, attributes);
  else if (is_cell (element) && self->builder != NULL)
    start_cell (self, attributes);
  else if (g_str_equal (element, "table-row"))
    start_row (self, attributes);
  else if (g_str_equal (element, "table") && tb_sheets_check_size (self->sheets, error))
    start_sheet (self, attributes);
  else
    follow_styles (self, element, attributes);
}

static void
on_text (gpointer data, const char *text, gsize length)
{
  Document *self = data;

  if (self->paragraph_depth > 0 && self->skipped_depth == 0)
    g_string_append_len (self->text, text, (gssize) length);
}

static const char *
get_cell_text (const Document *self)
{
  const char *shown = self->text->str;
  gboolean has_value = self->value->len > 0;
  gboolean lacks_result;

  /* A formula that failed may still be given the value 0. */
  if (self->has_formula && *shown == '#' && shown[1] != '#')
    return shown;
  lacks_result =
      self->has_formula && (g_str_has_prefix (shown, "Err:") || !(self->has_result || has_value));
  if (lacks_result)
    return TB_NO_STORED_VALUE;
  return has_value ? self->value->str : shown;
}

static void
end_cell (Document *self)
{
  guint end = MIN (self->cell.column + self->n_cells, MAX_COLUMNS + 1);
  g_autofree char *text = g_strdup (get_cell_text (self));
  /* A row often ends in thousands of empty cells. */
  gboolean is_empty = text[strspn (text, " \t\n")] == '\0';

  self->cell.text = text;
  for (; !is_empty && self->cell.column < end; self->cell.column++)
    tb_sheet_builder_add (self->builder, &self->cell);
  self->cell.column = is_empty ? MIN (end, MAX_COLUMNS) : end;
  self->in_cell = FALSE;
}

static void
on_close (gpointer data, const char *element, GError **error)
{
  Document *self = data;

  if (self->skipped_depth > 0)
    self->skipped_depth--;
  else if (self->paragraph_depth > 0)
    self->paragraph_depth -= is_paragraph (element);
  else if (self->in_cell)
    end_cell (self);
  else if (g_str_equal (element, "table-row") && self->builder != NULL)
    {
      tb_sheet_builder_end_row (self->builder, self->line + 1, self->n_rows, self->row_is_hidden,
                                error);
      self->line = MIN (self->line + self->n_rows, G_MAXINT);
    }
}

gboolean
tb_ods_read (const char *content, GPtrArray *sheets, GError **error)
{
  g_autoptr (GHashTable) styles = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GString) value = g_string_new (NULL);
  g_autoptr (GString) text = g_string_new (NULL);
  Document self = { sheets, .hiding_styles = styles, .value = value, .text = text };
  gboolean done = tb_xml_read (content, &(TbXmlReader){ on_open, on_close, on_text }, &self, error);

  g_free (self.style);
  g_clear_pointer (&self.builder, tb_sheet_builder_free);
  return done && tb_sheets_check_size (sheets, error);
}
