/* SPDX-License-Identifier: GPL-3.0-or-later */

/* OpenDocument spreadsheets. A number gives its value, not the way that it is shown. */

#include "formats/lists/containers/tb-container-private.h"
#include "formats/lists/containers/tb-xml.h"
#include "formats/tb-text.h"

#define MAX_SPACES 100

typedef struct
{
  GPtrArray *sheets;
  TbCells *cells;
  guint line;

  /* The row, which may stand for several alike. Its last cells are often thousands of empty ones.
   */
  GPtrArray *row; /* of Run */
  guint n_rows;
  guint n_empty; /* cells since the last that holds something */

  /* The cell */
  GString *text;
  char *number;
  guint n_cells;
  guint paragraph_depth;
  gboolean in_annotation;
} Document;

typedef struct
{
  guint n_empty_before;
  char *text;
  gboolean is_number;
  guint count;
} Run;

static void
run_free (gpointer data)
{
  g_free (((Run *) data)->text);
  g_free (data);
}

static gboolean
is_cell (const char *element)
{
  return g_str_equal (element, "table-cell") || g_str_equal (element, "covered-table-cell");
}

static void
open_in_cell (Document *self, const char *element, TbAttributes attributes)
{
  if (g_str_equal (element, "p"))
    {
      self->paragraph_depth++;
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
on_open (gpointer data, const char *element, TbAttributes attributes, GError **error)
{
  Document *self = data;

  self->in_annotation |= g_str_equal (element, "annotation");
  if (self->in_annotation)
    return;
  if (g_str_equal (element, "table") && tb_sheets_check_size (self->sheets, error))
    {
      self->cells = tb_sheets_add (self->sheets, tb_attributes_get (attributes, "name"));
      self->line = 0;
    }
  else if (g_str_equal (element, "table-row"))
    self->n_rows = tb_attributes_get_count (attributes, "number-rows-repeated", 1 << 24);
  else if (is_cell (element))
    {
      self->n_cells = tb_attributes_get_count (attributes, "number-columns-repeated", 1 << 18);
      g_free (self->number);
      self->number = g_strdup (g_str_equal (tb_attributes_get (attributes, "value-type"), "float")
                                   ? tb_attributes_get (attributes, "value")
                                   : "");
      g_string_truncate (self->text, 0);
    }
  else
    open_in_cell (self, element, attributes);
}

static void
on_text (gpointer data, const char *text, gsize length)
{
  Document *self = data;

  if (self->paragraph_depth > 0 && !self->in_annotation)
    g_string_append_len (self->text, text, (gssize) length);
}

static void
end_cell (Document *self)
{
  gboolean is_number = self->number != NULL && *self->number != '\0';
  Run run = { self->n_empty, NULL, is_number, self->n_cells };

  if (!is_number && self->text->len == 0)
    {
      self->n_empty = MIN (self->n_empty + self->n_cells, 1U << 18);
      return;
    }
  run.text = g_strdup (is_number ? self->number : self->text->str);
  g_ptr_array_add (self->row, g_memdup2 (&run, sizeof run));
  self->n_empty = 0;
}

static void
add_row (Document *self)
{
  guint n_added = 0;

  /* Past that many the row fails, and adding more would only take time. */
  for (guint i = 0; i < self->row->len && n_added <= 2 * TB_MAX_LINE_SIZE; i++)
    {
      const Run *run = self->row->pdata[i];

      for (guint j = 0; j < run->n_empty_before + run->count; j++, n_added++)
        if (j >= run->n_empty_before && run->is_number)
          tb_cells_add_number (self->cells, g_ascii_strtod (run->text, NULL));
        else
          tb_cells_add (self->cells, j < run->n_empty_before ? "" : run->text);
    }
}

static void
end_row (Document *self, GError **error)
{
  for (guint i = 1; self->row->len > 0 && self->cells != NULL && i <= self->n_rows; i++)
    {
      add_row (self);
      if (!tb_cells_end_row (self->cells, self->line + i, error))
        break;
    }
  self->line += self->n_rows;
  self->n_empty = 0;
  g_ptr_array_set_size (self->row, 0);
}

static void
on_close (gpointer data, const char *element, GError **error)
{
  Document *self = data;

  if (self->in_annotation)
    self->in_annotation = !g_str_equal (element, "annotation");
  else if (g_str_equal (element, "p") && self->paragraph_depth > 0)
    self->paragraph_depth--;
  else if (is_cell (element))
    end_cell (self);
  else if (g_str_equal (element, "table-row"))
    end_row (self, error);
}

gboolean
tb_ods_read (const char *content, GPtrArray *sheets, GError **error)
{
  g_autoptr (GPtrArray) row = g_ptr_array_new_with_free_func (run_free);
  g_autoptr (GString) text = g_string_new (NULL);
  Document self = { sheets, .row = row, .text = text };
  gboolean done = tb_xml_read (content, &(TbXmlReader){ on_open, on_close, on_text }, &self, error);

  g_free (self.number);
  return done && tb_sheets_check_size (sheets, error);
}
