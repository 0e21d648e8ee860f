/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Office Open XML workbooks. A cell gives its value, not the way that it is shown. */

#include <string.h>

#include "formats/lists/containers/tb-container-private.h"
#include "formats/lists/containers/tb-xml.h"

#define MAX_COLUMN_LETTERS 3

typedef struct
{
  GHashTable *members;
  GPtrArray *sheets;
  GHashTable *targets; /* the id of a relationship → the name of a member */
  GPtrArray *strings;

  GString *text;
  gboolean in_text;
  gboolean in_phonetics;

  TbCells *cells;
  guint line;
  guint column;
  char type; /* of the cell: s for a shared string, n for a number, b for a truth */
} Workbook;

/* Text, in a shared string or in a cell */

static void
follow_text (Workbook *self, const char *element, gboolean opens)
{
  if (g_str_equal (element, "rPh"))
    self->in_phonetics = opens;
  else if (g_str_equal (element, "t") || g_str_equal (element, "v"))
    self->in_text = opens && !self->in_phonetics;
}

static void
on_text (gpointer data, const char *text, gsize length)
{
  Workbook *self = data;

  if (self->in_text)
    g_string_append_len (self->text, text, (gssize) length);
}

static void
open_in_strings (gpointer data, const char *element, TbAttributes attributes, GError **error)
{
  follow_text (data, element, TRUE);
}

static void
close_in_strings (gpointer data, const char *element, GError **error)
{
  Workbook *self = data;

  follow_text (self, element, FALSE);
  if (!g_str_equal (element, "si"))
    return;
  /* How Excel writes a carriage return. */
  g_string_replace (self->text, "_x000D_", "", 0);
  g_ptr_array_add (self->strings, g_strdup (self->text->str));
  g_string_truncate (self->text, 0);
}

/* A sheet */

/* Empty cells are left out of the file, so the others say where they are: "C7". */
static void
skip_to_column (Workbook *self, const char *reference)
{
  guint column = 0;

  for (int i = 0; i < MAX_COLUMN_LETTERS && g_ascii_isupper (reference[i]); i++)
    column = 26 * column + (guint) (reference[i] - 'A' + 1);
  for (self->column++; self->column < column; self->column++)
    tb_cells_add (self->cells, "");
}

static void
open_in_sheet (gpointer data, const char *element, TbAttributes attributes, GError **error)
{
  Workbook *self = data;
  const char *type;

  follow_text (self, element, TRUE);
  if (g_str_equal (element, "row"))
    {
      self->line = MAX (self->line + 1, tb_attributes_get_count (attributes, "r", G_MAXINT));
      self->column = 0;
    }
  if (!g_str_equal (element, "c"))
    return;
  type = tb_attributes_get (attributes, "t");
  self->type = (char) (*type == '\0' ? 'n' : type[1] == '\0' ? *type : '?');
  g_string_truncate (self->text, 0);
  skip_to_column (self, tb_attributes_get (attributes, "r"));
}

static void
add_cell (Workbook *self)
{
  const char *text = self->text->str;
  guint64 index = g_ascii_strtoull (text, NULL, 10);
  char *end;
  double number = g_ascii_strtod (text, &end);

  if (*text != '\0' && self->type == 's')
    tb_cells_add (self->cells, index < self->strings->len ? self->strings->pdata[index] : "#REF!");
  else if (*text != '\0' && self->type == 'b')
    tb_cells_add (self->cells, index != 0 ? "true" : "false");
  else if (*text != '\0' && self->type == 'n' && *end == '\0')
    tb_cells_add_number (self->cells, number);
  else
    tb_cells_add (self->cells, text);
}

static void
close_in_sheet (gpointer data, const char *element, GError **error)
{
  Workbook *self = data;

  follow_text (self, element, FALSE);
  if (g_str_equal (element, "c"))
    add_cell (self);
  else if (g_str_equal (element, "row"))
    tb_cells_end_row (self->cells, self->line, error);
}

/* The workbook */

static void
open_in_relationships (gpointer data, const char *element, TbAttributes attributes, GError **error)
{
  Workbook *self = data;
  const char *target = tb_attributes_get (attributes, "Target");

  g_hash_table_insert (self->targets, g_strdup (tb_attributes_get (attributes, "Id")),
                       *target == '/' ? g_strdup (target + 1) : g_strconcat ("xl/", target, NULL));
}

/* Each member is read once, however often it is named. */
static gboolean
read_member (Workbook *self, const char *name, const TbXmlReader *reader, GError **error)
{
  g_autofree char *key = NULL;
  g_autofree char *text = NULL;

  return !g_hash_table_steal_extended (self->members, name, (gpointer *) &key, (gpointer *) &text)
         || tb_xml_read (text, reader, self, error);
}

static void
open_in_workbook (gpointer data, const char *element, TbAttributes attributes, GError **error)
{
  static const TbXmlReader sheet = { open_in_sheet, close_in_sheet, on_text };
  Workbook *self = data;
  const char *member = g_hash_table_lookup (self->targets, tb_attributes_get (attributes, "id"));

  if (!g_str_equal (element, "sheet") || member == NULL)
    return;
  self->cells = tb_sheets_add (self->sheets, tb_attributes_get (attributes, "name"));
  self->line = 0;
  if (read_member (self, member, &sheet, error))
    tb_sheets_check_size (self->sheets, error);
}

gboolean
tb_xlsx_read (GHashTable *members, GPtrArray *sheets, GError **error)
{
  g_autoptr (GHashTable) targets = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  g_autoptr (GPtrArray) strings = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GString) text = g_string_new (NULL);
  Workbook self = { members, sheets, targets, strings, text };

  return read_member (&self, "xl/_rels/workbook.xml.rels", &(TbXmlReader){ open_in_relationships },
                      error)
         && read_member (&self, "xl/sharedStrings.xml",
                         &(TbXmlReader){ open_in_strings, close_in_strings, on_text }, error)
         && read_member (&self, "xl/workbook.xml", &(TbXmlReader){ open_in_workbook }, error);
}
