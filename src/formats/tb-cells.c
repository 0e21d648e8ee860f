/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/tb-cells.h"

#include "formats/tb-text.h"
#include "model/tb-error.h"

#include <csv.h>
#include <glib/gi18n.h>

#define LINES_TO_SAMPLE 200
/* Titles, headings and section rows come on top of the channels. */
#define SPARE_ROWS 100

typedef struct
{
  guint line;
  guint first;
  guint count;
} Row;

typedef struct
{
  const char *raw;
  const char *trimmed;
} Cell;

struct _TbCells
{
  GStringChunk *strings;
  GArray *cells;
  GArray *rows;
  char separator;
  gboolean quoted;
  /* While parsing */
  guint row_start;
  gboolean row_ended;
};

char
tb_cells_guess_separator (const char *text)
{
  guint counts[G_MAXUINT8 + 1] = { 0 };
  guint decimal_commas = 0;
  gboolean in_quotes = FALSE;
  guchar best = ',';

  if (g_ascii_strncasecmp (text, "sep=", 4) == 0 && text[4] != '\0'
      && strchr (",;\t|", text[4]) != NULL)
    return text[4];
  for (const char *p = text; *p != '\0' && counts['\n'] < LINES_TO_SAMPLE; p++)
    {
      in_quotes = *p != '\n' && in_quotes != (*p == '"');
      if (*p == ',' && p > text && g_ascii_isdigit (p[-1]) && g_ascii_isdigit (p[1]))
        decimal_commas += !in_quotes;
      else if (!in_quotes && !(*p == '\n' && p[1] == '\n'))
        counts[(guchar) *p]++;
    }
  for (const char *other = "|;\t"; *other != '\0'; other++)
    if (counts[(guchar) *other] > 0 && counts[(guchar) *other] >= counts[best])
      best = (guchar) *other;

  /* A single column of numbers such as 145,500. */
  if (counts[best] == 0 && counts['.'] == 0 && decimal_commas <= counts['\n'] + 1)
    return ';';
  return (char) best;
}

static gboolean
is_blank (const char *letter)
{
  gunichar c = g_utf8_get_char (letter);

  return !g_ascii_isgraph (*letter) && (g_unichar_isspace (c) || c == 0x200b || c == 0xfeff);
}

static void
on_cell (void *bytes, size_t length, void *data)
{
  TbCells *self = data;
  Cell cell = { length > 0 ? g_string_chunk_insert_len (self->strings, bytes, (gssize) length)
                           : "" };
  const char *start = cell.raw;
  const char *end = start + length;

  while (start < end && is_blank (start))
    start = g_utf8_next_char (start);
  while (start < end && is_blank (g_utf8_prev_char (end)))
    end = g_utf8_prev_char (end);
  cell.trimmed =
      *end == '\0' ? start : g_string_chunk_insert_len (self->strings, start, end - start);
  g_array_append_val (self->cells, cell);
}

static void
on_row_end (int terminator, void *data)
{
  ((TbCells *) data)->row_ended = TRUE;
}

static int
is_never_space (unsigned char byte)
{
  return FALSE;
}

static const char *
find_next_line (const char *text)
{
  text = strchrnul (text, '\n');
  return *text == '\0' ? text : text + 1;
}

/* Where the record that starts at @text ends, or NULL if its quotes make no sense. */
static const char *
parse_record (TbCells *self, const char *text, gboolean quoted)
{
  const char *end = text;
  gboolean valid = TRUE;
  struct csv_parser parser;

  g_array_set_size (self->cells, self->row_start);
  self->row_ended = FALSE;
  csv_init (&parser, CSV_STRICT | CSV_STRICT_FINI | CSV_REPALL_NL);
  csv_set_delim (&parser, (guchar) self->separator);
  if (!quoted)
    {
      csv_set_quote (&parser, '\0');
      csv_set_space_func (&parser, is_never_space);
    }
  while (valid && !self->row_ended && *end != '\0')
    {
      const char *line = end;
      gsize length;

      end = find_next_line (line);
      length = (gsize) (end - line);
      valid = csv_parse (&parser, line, length, on_cell, on_row_end, self) == length
              && (line == text || end - text <= TB_MAX_LINE_SIZE);
    }
  valid = valid && csv_fini (&parser, on_cell, on_row_end, self) == 0;
  csv_free (&parser);
  return valid ? end : NULL;
}

/* A stray quote must not swallow the rows after it, nor cut up the quoted cells beside it. */
static const char *
parse_line_leniently (TbCells *self, const char *text)
{
  gsize length = strcspn (text, "\n");
  struct csv_parser parser;
  gboolean valid = TRUE;

  for (gsize i = 0; i < length; i++)
    valid = valid != (text[i] == '"');
  g_array_set_size (self->cells, self->row_start);
  csv_init (&parser, 0);
  csv_set_delim (&parser, (guchar) self->separator);
  valid = valid && csv_parse (&parser, text, length, on_cell, NULL, self) == length
          && csv_fini (&parser, on_cell, NULL, self) == 0;
  csv_free (&parser);
  return valid ? find_next_line (text) : parse_record (self, text, FALSE);
}

static void
end_row (TbCells *self, guint line)
{
  guint end = self->cells->len;
  Row row = { line, self->row_start };

  while (end > row.first && *g_array_index (self->cells, Cell, end - 1).trimmed == '\0')
    end--;
  if (self->quoted || end == row.first)
    g_array_set_size (self->cells, end);
  row.count = self->cells->len - row.first;
  if (row.count > 0)
    g_array_append_val (self->rows, row);
  self->row_start = self->cells->len;
}

TbCells *
tb_cells_new (const char *text, char separator, gboolean quoted, GError **error)
{
  g_autoptr (TbCells) self = g_new0 (TbCells, 1);
  guint line = 1;

  self->strings = g_string_chunk_new (4096);
  self->cells = g_array_new (FALSE, FALSE, sizeof (Cell));
  self->rows = g_array_new (FALSE, FALSE, sizeof (Row));
  self->separator = separator;
  self->quoted = quoted;

  while (*text != '\0')
    {
      const char *end = *text == '\n' ? text + 1 : parse_record (self, text, quoted);

      if (end == NULL)
        end = parse_line_leniently (self, text);
      end_row (self, line);
      if (end == NULL || self->rows->len > TB_MAX_ROWS + SPARE_ROWS)
        {
          tb_fail (error, TB_ERROR_TOO_LARGE,
                   _ ("The file has more rows than the limit of 100,000."));
          return NULL;
        }
      for (; text < end; text++)
        line += *text == '\n';
    }
  return g_steal_pointer (&self);
}

void
tb_cells_free (TbCells *self)
{
  g_string_chunk_free (self->strings);
  g_array_unref (self->cells);
  g_array_unref (self->rows);
  g_free (self);
}

guint
tb_cells_count_rows (const TbCells *self)
{
  return self->rows->len;
}

guint
tb_cells_count_columns (const TbCells *self, guint row)
{
  return g_array_index (self->rows, Row, row).count;
}

guint
tb_cells_count_filled (const TbCells *self, guint row)
{
  guint count = 0;

  for (guint column = 0; column < tb_cells_count_columns (self, row); column++)
    count += *tb_cells_get (self, row, column) != '\0';
  return count;
}

guint
tb_cells_get_line (const TbCells *self, guint row)
{
  return g_array_index (self->rows, Row, row).line;
}

static const Cell *
get_cell (const TbCells *self, guint row, guint column)
{
  return &g_array_index (self->cells, Cell, g_array_index (self->rows, Row, row).first + column);
}

const char *
tb_cells_get (const TbCells *self, guint row, guint column)
{
  return column < tb_cells_count_columns (self, row) ? get_cell (self, row, column)->trimmed : "";
}

char *
tb_cells_join (const TbCells *self, guint row, guint column)
{
  GString *text = g_string_new (NULL);

  if (column + 1 >= tb_cells_count_columns (self, row))
    return g_string_free (g_string_append (text, tb_cells_get (self, row, column)), FALSE);
  for (guint i = column; i < tb_cells_count_columns (self, row); i++)
    {
      /* A spreadsheet cut the text at its commas, and ate the spaces after them. */
      if (i > column && self->quoted)
        g_string_append (text, ", ");
      else if (i > column)
        g_string_append_c (text, self->separator);
      g_string_append (text, self->quoted ? get_cell (self, row, i)->trimmed
                                          : get_cell (self, row, i)->raw);
    }
  return g_strstrip (g_string_free (text, FALSE));
}

void
tb_cells_append_cell (GString *text, const char *cell, char separator, const char *end)
{
  gsize start = text->len;
  gsize size;

  if (strchr (cell, separator) == NULL && strpbrk (cell, "\"\r\n") == NULL)
    g_string_append (text, cell);
  else
    {
      size = csv_write (NULL, 0, cell, strlen (cell));
      g_string_set_size (text, start + size);
      csv_write (text->str + start, size, cell, strlen (cell));
    }
  g_string_append (text, end);
}
