/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Office Open XML workbooks. A cell gives its value, not the way that it is shown. */

#include <glib/gi18n.h>
#include <string.h>

#include "formats/lists/containers/tb-container-private.h"
#include "formats/lists/containers/tb-package.h"
#include "formats/lists/containers/tb-sheet-builder.h"
#include "formats/lists/containers/tb-xml.h"
#include "model/tb-error.h"

#define MAX_COLUMN_LETTERS 3
#define MAX_LINE (1 << 24)
#define ESCAPE_LENGTH (sizeof "_x000D_" - 1)

typedef struct
{
  guint line;
  guint column; /* both from 1, and 0 if not given */
} Address;

typedef struct
{
  Address first;
  Address last;
} Range;

typedef struct
{
  GHashTable *members;
  GPtrArray *sheets;
  GHashTable *relationships;
  GPtrArray *strings;
  gboolean awaits_calculation;

  /* The sheet */
  TbSheetBuilder *builder;
  GArray *merged; /* of Range, in the order of their first cells */
  Address at;
  gboolean row_is_hidden;

  /* The cell, or the shared string */
  char type[sizeof "inlineStr"];
  GString *text;
  GString *value;
  GString *receiver; /* one of those two, or NULL */
  gboolean in_phonetics;
  gboolean has_formula;
  gboolean has_value;
} Workbook;

/* Text, in a shared string or in a cell */

static void
follow_text (Workbook *self, const char *element, gboolean opens)
{
  self->receiver = NULL;
  if (g_str_equal (element, "rPh"))
    self->in_phonetics = opens;
  else if (opens && g_str_equal (element, "t") && !self->in_phonetics)
    self->receiver = self->text;
  else if (opens && g_str_equal (element, "v"))
    self->receiver = self->value;
}

/* Excel writes a control character, or an underscore that could be mistaken, as "_x000D_". */
static gboolean
parse_escape (const char *text, gsize length, gunichar *letter)
{
  gboolean is_framed =
      length >= ESCAPE_LENGTH && text[0] == '_' && text[1] == 'x' && text[ESCAPE_LENGTH - 1] == '_';

  if (!is_framed || strspn (text + 2, "0123456789abcdefABCDEF") != 4)
    return FALSE;
  *letter = (gunichar) g_ascii_strtoull (text + 2, NULL, 16);
  return *letter != 0 && g_unichar_validate (*letter);
}

static void
on_text (gpointer data, const char *text, gsize length)
{
  Workbook *self = data;
  gunichar letter;

  for (gsize i = 0; self->receiver != NULL && i < length; i++)
    if (parse_escape (text + i, length - i, &letter))
      {
        if (letter != '\r')
          g_string_append_unichar (self->receiver, letter);
        i += ESCAPE_LENGTH - 1;
      }
    else
      g_string_append_c (self->receiver, text[i]);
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
  g_ptr_array_add (self->strings, g_strdup (self->text->str));
  g_string_truncate (self->text, 0);
}

/* A sheet */

/* "C7". */
static Address
parse_address (const char *text)
{
  Address address = { 0 };
  guint64 line;

  for (int i = 0; i < MAX_COLUMN_LETTERS && g_ascii_isalpha (*text); i++, text++)
    address.column = 26 * address.column + (guint) (g_ascii_toupper (*text) - 'A' + 1);
  line = g_ascii_strtoull (text, NULL, 10);
  address.line = (guint) MIN (line, MAX_LINE);
  return address;
}

static int
compare_addresses (gconstpointer first, gconstpointer second)
{
  const Address *a = first;
  const Address *b = second;

  return a->line != b->line ? (int) a->line - (int) b->line : (int) a->column - (int) b->column;
}

static void
note_merged_range (gpointer data, const char *element, TbAttributes attributes, GError **error)
{
  Workbook *self = data;
  const char *text = tb_attributes_get (attributes, "ref");
  Range range;

  if (!g_str_equal (element, "mergeCell") || strchr (text, ':') == NULL)
    return;
  range = (Range){ parse_address (text), parse_address (strchr (text, ':') + 1) };
  if (range.last.line >= range.first.line && range.last.column >= range.first.column)
    g_array_append_val (self->merged, range);
}

static void
start_cell (Workbook *self, TbAttributes attributes)
{
  /* Empty cells are left out of the file, so the others may say where they are. */
  Address given = parse_address (tb_attributes_get (attributes, "r"));
  const char *type = tb_attributes_get (attributes, "t");

  self->at.column = given.column != 0 ? given.column : self->at.column + 1;
  self->at.line = MAX (self->at.line, given.line);
  g_strlcpy (self->type, *type != '\0' ? type : "n", sizeof self->type);
  g_string_truncate (self->text, 0);
  g_string_truncate (self->value, 0);
  self->has_formula = self->has_value = FALSE;
}

static void
open_in_sheet (gpointer data, const char *element, TbAttributes attributes, GError **error)
{
  Workbook *self = data;

  follow_text (self, element, TRUE);
  if (g_str_equal (element, "c"))
    start_cell (self, attributes);
  else if (g_str_equal (element, "v"))
    self->has_value = TRUE;
  else if (g_str_equal (element, "f"))
    self->has_formula = TRUE;
  else if (g_str_equal (element, "row"))
    {
      self->at.line = MAX (self->at.line + 1, tb_attributes_get_count (attributes, "r", MAX_LINE));
      self->at.column = 0;
      self->row_is_hidden = tb_attributes_is_true (attributes, "hidden");
    }
}

/* A program that cannot calculate leaves the result out, or writes 0 and asks Excel to redo it. */
static gboolean
lacks_result (const Workbook *self)
{
  gboolean is_empty_text = self->has_value && g_str_equal (self->type, "str");

  if (!self->has_formula || self->text->len > 0)
    return FALSE;
  return self->value->len == 0 ? !is_empty_text
                               : self->awaits_calculation && g_str_equal (self->value->str, "0");
}

static const char *
get_cell_text (const Workbook *self)
{
  const char *value = self->value->str;
  guint64 index;

  if (lacks_result (self))
    return TB_NO_STORED_VALUE;
  if (*value == '\0' || (self->text->len > 0 && g_str_equal (self->type, "inlineStr")))
    return self->text->str;
  if (g_str_equal (self->type, "b"))
    return g_str_equal (value, "0") || g_str_equal (value, "false") ? "false" : "true";
  if (!g_str_equal (self->type, "s"))
    return value;
  index = g_ascii_strtoull (value, NULL, 10);
  return index < self->strings->len ? self->strings->pdata[index] : "#REF!";
}

static void
end_cell (Workbook *self)
{
  TbSheetCell cell = { self->at.column - 1, 1, 1, get_cell_text (self),
                       g_str_equal (self->type, "n") };
  guint index;

  if (g_array_binary_search (self->merged, &self->at, compare_addresses, &index))
    {
      Address last = g_array_index (self->merged, Range, index).last;

      cell.n_columns += last.column - self->at.column;
      cell.n_rows += last.line - self->at.line;
    }
  tb_sheet_builder_add (self->builder, &cell);
}

static void
close_in_sheet (gpointer data, const char *element, GError **error)
{
  Workbook *self = data;

  follow_text (self, element, FALSE);
  if (g_str_equal (element, "c") && self->at.column > 0)
    end_cell (self);
  else if (g_str_equal (element, "row"))
    tb_sheet_builder_end_row (self->builder, self->at.line, 1, self->row_is_hidden, error);
}

static gboolean
read_sheet (Workbook *self, const char *text, GError **error)
{
  gboolean has_merged_cells;

  self->at = (Address){ 0 };
  g_array_set_size (self->merged, 0);
  /* They are listed after the cells. */
  has_merged_cells = strstr (text, "mergeCell") != NULL;
  if (has_merged_cells && !tb_xml_read (text, &(TbXmlReader){ note_merged_range }, self, error))
    return FALSE;
  g_array_sort (self->merged, compare_addresses);
  return tb_xml_read (text, &(TbXmlReader){ open_in_sheet, close_in_sheet, on_text }, self, error);
}

/* The workbook */

/* Each member is read once, however often it is named. */
static char *
take_member (Workbook *self, const char *name)
{
  g_autofree char *key = NULL;
  char *text = NULL;

  g_hash_table_steal_extended (self->members, name, (gpointer *) &key, (gpointer *) &text);
  return text;
}

static void
note_calculation (gpointer data, const char *element, TbAttributes attributes, GError **error)
{
  if (g_str_equal (element, "calcPr"))
    ((Workbook *) data)->awaits_calculation = tb_attributes_is_true (attributes, "fullCalcOnLoad");
}

static void
open_in_workbook (gpointer data, const char *element, TbAttributes attributes, GError **error)
{
  Workbook *self = data;
  const TbRelationship *part =
      g_hash_table_lookup (self->relationships, tb_attributes_get (attributes, "id"));
  const char *name = tb_attributes_get (attributes, "name");
  g_autoptr (TbSheetBuilder) builder = NULL;
  g_autofree char *text = NULL;

  if (!g_str_equal (element, "sheet") || part == NULL)
    return;
  /* The other state is "veryHidden". */
  builder = tb_sheet_builder_new (
      self->sheets, name, g_str_has_suffix (tb_attributes_get (attributes, "state"), "idden"));
  self->builder = builder;
  text = take_member (self, part->member);
  if (text == NULL && g_str_equal (part->type, "worksheet"))
    tb_fail (error, TB_ERROR_BAD_FILE, _ ("The workbook is damaged: its sheet “%s” is missing."),
             name);
  else if (text == NULL || read_sheet (self, text, error))
    tb_sheets_check_size (self->sheets, error);
}

static GHashTable *
read_relationships (GHashTable *members, const char *member, GError **error)
{
  g_autofree char *name = tb_package_name_relationships (member);

  return tb_package_read_relationships (name, g_hash_table_lookup (members, name), error);
}

static char *
name_workbook (GHashTable *members)
{
  g_autoptr (GHashTable) root = read_relationships (members, "", NULL);
  const char *usual = "xl/workbook.xml";

  return g_strdup (root != NULL ? tb_package_find (root, "officeDocument", usual) : usual);
}

static const char *
name_strings (GHashTable *relationships)
{
  return tb_package_find (relationships, "sharedStrings", "xl/sharedstrings.xml");
}

GHashTable *
tb_xlsx_list_parts (GHashTable *members)
{
  GHashTable *names = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autofree char *workbook = name_workbook (members);
  g_autoptr (GHashTable) relationships = read_relationships (members, workbook, NULL);
  GHashTableIter iter;
  TbRelationship *part;

  /* A binary workbook (.xlsb) is packed in the same way. */
  if (g_str_has_suffix (workbook, ".bin"))
    return names;
  g_hash_table_add (names, g_steal_pointer (&workbook));
  if (relationships == NULL)
    return names;
  g_hash_table_add (names, g_strdup (name_strings (relationships)));
  g_hash_table_iter_init (&iter, relationships);
  while (g_hash_table_iter_next (&iter, NULL, (gpointer *) &part))
    if (g_str_equal (part->type, "worksheet"))
      g_hash_table_add (names, g_strdup (part->member));
  return names;
}

gboolean
tb_xlsx_recognise (GHashTable *members)
{
  g_autofree char *workbook = name_workbook (members);

  return g_hash_table_contains (members, workbook);
}

gboolean
tb_xlsx_read (GHashTable *members, GPtrArray *sheets, GError **error)
{
  static const TbXmlReader strings_reader = { open_in_strings, close_in_strings, on_text };
  g_autofree char *name = name_workbook (members);
  g_autoptr (GHashTable) relationships = read_relationships (members, name, error);
  g_autoptr (GPtrArray) strings = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GArray) merged = g_array_new (FALSE, FALSE, sizeof (Range));
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (GString) value = g_string_new (NULL);
  Workbook self = { members,          sheets,       relationships, strings,
                    .merged = merged, .text = text, .value = value };
  g_autofree char *workbook = take_member (&self, name);
  g_autofree char *shared = NULL;

  if (relationships == NULL)
    return FALSE;
  shared = take_member (&self, name_strings (relationships));
  if (shared != NULL && !tb_xml_read (shared, &strings_reader, &self, error))
    return FALSE;
  return workbook == NULL
         || (tb_xml_read (workbook, &(TbXmlReader){ note_calculation }, &self, error)
             && tb_xml_read (workbook, &(TbXmlReader){ open_in_workbook }, &self, error));
}
