/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/lists/containers/tb-html.h"

#include <string.h>

#include "formats/lists/containers/tb-container-private.h"
#include "formats/lists/containers/tb-html-text.h"
#include "formats/lists/containers/tb-table-rows.h"
#include "formats/lists/containers/tb-tables.h"
#include "formats/lists/words/tb-free-text.h"
#include "formats/tb-text.h"

/* Cells further right are kept, but span nothing. */
#define MAX_SPANNED_COLUMNS 100
#define MAX_TITLE 60
#define HEAD_SIZE 8192
#define ROWS_TO_HEADINGS 3
/* An output and an input. */
#define FREQUENCIES_IN_CELL 2

gboolean
tb_html_recognise (const char *text)
{
  g_return_val_if_fail (text != NULL, FALSE);

  return g_regex_match_simple (
      "\\A(?:\\s++|<\\?[^>]*+>|<!--.*?-->)*+<(?:!doctype\\s+html|(?:html|head|body|meta|title|style"
      "|script|link|table|thead|tbody|tr|div|span|p|pre|ul|ol|li|h[1-6]|center|font|a|b|br|section"
      "|article|main|figure)[\\s/>])",
      text, G_REGEX_CASELESS | G_REGEX_DOTALL | G_REGEX_RAW, 0);
}

char *
tb_html_find_charset (GBytes *bytes)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);
  g_autofree char *head = g_strndup (size > 0 ? data : "", MIN (size, HEAD_SIZE));
  g_autoptr (GRegex) regex =
      g_regex_new ("<(?:meta\\s[^>]*charset|\\?xml\\s[^>]*encoding)\\s*=\\s*[\"']?([a-z0-9_-]+)",
                   G_REGEX_CASELESS | G_REGEX_RAW, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;
  g_autofree char *name = NULL;

  if (!g_regex_match (regex, head, 0, &match))
    return NULL;
  name = g_match_info_fetch (match, 1);
  /* A page that could be read this far is not UTF-16, and browsers take Latin-1 for its superset.
   */
  if (g_ascii_strncasecmp (name, "utf", 3) == 0)
    return NULL;
  return g_ascii_strup (g_ascii_strcasecmp (name, "iso-8859-1") == 0 ? "windows-1252" : name, -1);
}

char *
tb_html_to_line (const char *html)
{
  gboolean is_plain = strpbrk (html, "<&\t\n") == NULL && strstr (html, "  ") == NULL;
  g_autoptr (xmlDoc) document = is_plain ? NULL : tb_html_parse (html, NULL);

  return document != NULL ? tb_html_dup_line ((xmlNode *) document) : g_strdup (html);
}

/* One table */

/* The last cell that was put in a column. */
typedef struct
{
  char *text;
  guint rows_left;
  gboolean is_covered; /* by the cell to its left */
  gboolean is_group;   /* it is over several columns, which may have headings of their own */
} Column;

typedef struct
{
  TbCells *cells;
  guint line;
  Column columns[MAX_SPANNED_COLUMNS];
  gboolean has_channels;
} Grid;

static guint
get_span (const xmlNode *cell, const char *name, guint max)
{
  const char *text = tb_html_get_attribute (cell, name);
  guint64 span = g_ascii_strtoull (text, NULL, 10);

  /* No rows at all stands for all that are left. */
  if (g_str_equal (text, "0") && g_str_equal (name, "rowspan"))
    return max;
  return (guint) CLAMP (span, 1, max);
}

/* Forms and fonts are found around rows and cells, though they have no place there. */
static void
gather (const xmlNode *parent, const char *names, GPtrArray *found)
{
  for (xmlNode *node = parent->children; node != NULL; node = node->next)
    {
      gboolean is_wanted = tb_html_is (node, names);
      gboolean may_hold_more;

      if (is_wanted)
        g_ptr_array_add (found, node);
      may_hold_more = node->type == XML_ELEMENT_NODE && !tb_html_is (node, "|table|template|")
                      && (is_wanted || !tb_html_is (node, "|tr|"));
      if (may_hold_more)
        gather (node, names, found);
    }
}

static gboolean
note_table (const xmlNode *element, gpointer has_table)
{
  *(gboolean *) has_table |= tb_html_is (element, "|table|");
  return FALSE;
}

static gboolean
holds_list (const xmlNode *cell)
{
  gboolean has_table = FALSE;
  g_autofree char *text = tb_html_dup_lines (cell, note_table, &has_table);
  g_auto (GStrv) lines = g_strsplit (text, "\n", -1);
  guint allowed = has_table ? 0 : FREQUENCIES_IN_CELL;
  guint count = 0;
  TbFreeText found;

  for (guint i = 0; lines[i] != NULL && count <= allowed; i++)
    count += tb_table_text_has_frequency (lines[i]);
  if (count != FREQUENCIES_IN_CELL || has_table)
    return count > allowed;
  tb_free_text_read (text, TB_READ_AS_CHANNEL, &found);
  return found.transmit == 0;
}

/* Adds the cells that reach down from above, from @column to the first free one. */
static guint
add_spanning (Grid *self, guint column)
{
  for (; column < MAX_SPANNED_COLUMNS && self->columns[column].rows_left > 0; column++)
    {
      Column *above = &self->columns[column];

      tb_cells_add (self->cells, above->is_covered ? "" : above->text);
      above->rows_left--;
    }
  return column;
}

static gboolean
is_in_group (Grid *self, guint column, guint end)
{
  return column < end && self->columns[column].is_group;
}

static guint
add_cell (Grid *self, const xmlNode *cell, guint column, gboolean is_alone)
{
  g_autofree char *text = tb_html_dup_line (cell);
  guint width = get_span (cell, "colspan", MAX_SPANNED_COLUMNS);
  guint end = MIN (column + width, MAX_SPANNED_COLUMNS);
  gboolean is_under_group_heading;

  self->has_channels = self->has_channels || tb_table_text_has_frequency (text);
  /* "Tone" over "In" and "Out" makes "Tone In" and "Tone Out". */
  is_under_group_heading = is_in_group (self, column, end) && !self->has_channels && !is_alone
                           && strpbrk (text, G_CSET_DIGITS) == NULL;
  if (is_under_group_heading)
    {
      g_autofree char *own = text;

      text = g_strjoin (" ", self->columns[column].text, own, NULL);
    }
  tb_cells_add (self->cells, text);
  for (guint i = column; i < end; i++)
    {
      g_free (self->columns[i].text);
      self->columns[i] = (Column){ g_strdup (text), get_span (cell, "rowspan", TB_MAX_ROWS) - 1,
                                   i > column, width > 1 && !is_alone };
      if (i > column)
        tb_cells_add (self->cells, "");
    }
  return MAX (end, column + 1);
}

static gboolean
add_row (Grid *self, GPtrArray *cells, GError **error)
{
  guint column = 0;
  guint end = MAX_SPANNED_COLUMNS;

  for (guint i = 0; i < cells->len; i++)
    column = add_cell (self, cells->pdata[i], add_spanning (self, column), cells->len == 1);
  while (end > column && self->columns[end - 1].rows_left == 0)
    end--;
  while ((column = add_spanning (self, column)) < end)
    {
      tb_cells_add (self->cells, "");
      column++;
    }
  g_ptr_array_set_size (cells, 0);
  return tb_cells_end_row (self->cells, ++self->line, error);
}

/* Cells make a row even where its tag is missing. */
static gboolean
add_rows (Grid *self, GPtrArray *parts, GError **error)
{
  g_autoptr (GPtrArray) cells = g_ptr_array_new ();
  gboolean in_row = FALSE;

  for (guint i = 0; i < parts->len; i++)
    {
      xmlNode *part = parts->pdata[i];

      if (tb_html_is (part, "|td|th|"))
        {
          g_ptr_array_add (cells, part);
          in_row = TRUE;
          continue;
        }
      if (in_row && !add_row (self, cells, error))
        return FALSE;
      in_row = tb_html_is (part, "|tr|");
      /* No cell reaches into the next group of rows. */
      for (guint column = 0; !in_row && column < MAX_SPANNED_COLUMNS; column++)
        self->columns[column].rows_left = 0;
    }
  return !in_row || add_row (self, cells, error);
}

static gboolean
has_top_row (const TbCells *cells, gboolean (*is_wanted) (const TbCells *, guint))
{
  for (guint row = 0; cells != NULL && row < MIN (tb_cells_count_rows (cells), ROWS_TO_HEADINGS);
       row++)
    if (is_wanted (cells, row))
      return TRUE;
  return FALSE;
}

/* The page */

typedef struct
{
  GPtrArray *sheets;
  char *title;         /* the last heading that no table has taken */
  GPtrArray *headings; /* the parts of a table that has nothing else */
  guint line;          /* rows are numbered through the page */
  GError *error;
} Page;

static void
set_title (Page *self, const xmlNode *node)
{
  g_autofree char *text = tb_html_dup_line (node);

  g_free (self->title);
  self->title = tb_text_flatten (text, "", MAX_TITLE);
}

static gboolean
any_cell_holds_list (GPtrArray *parts)
{
  for (guint i = 0; i < parts->len; i++)
    if (tb_html_is (parts->pdata[i], "|td|th|") && holds_list (parts->pdata[i]))
      return TRUE;
  return FALSE;
}

static TbCells *
read_parts (Page *self, GPtrArray *parts, guint *last_line, GError **error)
{
  Grid grid = { tb_cells_new (), self->line };

  if (!add_rows (&grid, parts, error))
    g_clear_pointer (&grid.cells, tb_cells_free);
  for (guint column = 0; column < MAX_SPANNED_COLUMNS; column++)
    g_free (grid.columns[column].text);
  *last_line = grid.line;
  return grid.cells;
}

/* FALSE for a table that only lays out the page, whose contents are then read as the rest is. */
static gboolean
take_table (Page *self, const xmlNode *table)
{
  g_autoptr (GPtrArray) parts = g_ptr_array_new ();
  g_autoptr (GPtrArray) headings = g_steal_pointer (&self->headings);
  g_autoptr (GError) error = NULL;
  g_autoptr (TbCells) cells = NULL;
  gboolean is_headed;
  guint line;

  gather (table, "|thead|tbody|tfoot|tr|td|th|", parts);
  cells = read_parts (self, parts, &line, &error);
  is_headed = has_top_row (cells, tb_table_row_has_headings);
  if (!has_top_row (cells, tb_table_row_heads_channels) && any_cell_holds_list (parts))
    return FALSE;
  for (const xmlNode *node = table->children; node != NULL; node = node->next)
    if (tb_html_is (node, "|caption|"))
      set_title (self, node);
  /* Headings that stay in view as the rows scroll are a table of their own. */
  if (is_headed && tb_cells_count_rows (cells) == 1)
    {
      self->headings = g_steal_pointer (&parts);
      return TRUE;
    }
  if (cells != NULL && !is_headed && headings != NULL)
    {
      g_ptr_array_extend (headings, parts, NULL, NULL);
      tb_cells_free (cells);
      cells = read_parts (self, headings, &line, &error);
    }
  if (cells == NULL)
    {
      self->error = g_steal_pointer (&error);
      return TRUE;
    }
  if (!is_headed && tb_table_count_channels (cells) == 0)
    return FALSE;
  tb_sheets_take (self->sheets, self->title != NULL ? self->title : "", g_steal_pointer (&cells));
  g_clear_pointer (&self->title, g_free);
  self->line = line;
  tb_sheets_check_size (self->sheets, &self->error);
  return TRUE;
}

static gboolean
take_element (const xmlNode *element, gpointer data)
{
  Page *self = data;

  if (self->error != NULL)
    return TRUE;
  if (tb_html_is (element, "|h1|h2|h3|h4|h5|h6|summary|"))
    set_title (self, element);
  return tb_html_is (element, "|table|") && take_table (self, element);
}

gboolean
tb_html_read (const char *text, GPtrArray *sheets, GError **error)
{
  g_autoptr (xmlDoc) document = NULL;
  g_autofree char *lines = NULL;
  Page self = { sheets };

  g_return_val_if_fail (text != NULL, FALSE);

  document = tb_html_parse (text, error);
  if (document == NULL)
    return FALSE;
  lines = tb_html_dup_lines ((xmlNode *) document, take_element, &self);
  g_free (self.title);
  g_clear_pointer (&self.headings, g_ptr_array_unref);
  if (self.error == NULL)
    return tb_tables_arrange_page (sheets, lines, error);
  g_propagate_error (error, self.error);
  return FALSE;
}
