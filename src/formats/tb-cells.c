/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/tb-cells.h"

#include "formats/tb-text.h"
#include "model/tb-error.h"

#include <glib/gi18n.h>
#include <string.h>

/* Titles, headings and section rows come on top of the channels. */
#define SPARE_ROWS 100

/* Text that was within the limits grows as it becomes UTF-8, and a quoted cell may add a line. */
#define MAX_SIZE (2 * (gsize) TB_MAX_FILE_SIZE)
#define MAX_ROW_SIZE (2 * (gsize) TB_MAX_LINE_SIZE)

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
  char separator; /* of verbatim text; else 0 */
  gsize size;

  /* The row being built */
  guint row_start;
  gsize row_size;
};

static gboolean
is_blank (const char *letter)
{
  gunichar c = g_utf8_get_char (letter);

  return !g_ascii_isgraph (*letter) && (g_unichar_isspace (c) || c == 0x200b || c == 0xfeff);
}

static void
store_cell (TbCells *self, const char *text, gsize length)
{
  Cell cell = { length > 0 ? g_string_chunk_insert_len (self->strings, text, (gssize) length)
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

void
tb_cells_add_len (TbCells *self, const char *text, gsize length)
{
  g_return_if_fail (self != NULL);

  self->row_size += length + 1;
  /* The row is doomed, and must not grow meanwhile. */
  if (self->row_size <= MAX_ROW_SIZE)
    store_cell (self, text, length);
}

void
tb_cells_add (TbCells *self, const char *text)
{
  g_return_if_fail (self != NULL && text != NULL);

  tb_cells_add_len (self, text, strlen (text));
}

/* With few enough digits to hide the noise of binary fractions. */
const char *
tb_cells_format_number (char text[G_ASCII_DTOSTR_BUF_SIZE], double number)
{
  return g_ascii_formatd (text, G_ASCII_DTOSTR_BUF_SIZE, "%.13g", number);
}

void
tb_cells_add_number (TbCells *self, double number)
{
  char text[G_ASCII_DTOSTR_BUF_SIZE];

  g_return_if_fail (self != NULL);

  tb_cells_add (self, tb_cells_format_number (text, number));
}

void
tb_cells_drop_row (TbCells *self)
{
  g_return_if_fail (self != NULL);

  g_array_set_size (self->cells, self->row_start);
  self->row_size = 0;
}

gboolean
tb_cells_end_row (TbCells *self, guint line, GError **error)
{
  guint end;
  Row row;

  g_return_val_if_fail (self != NULL, FALSE);

  end = self->cells->len;
  row = (Row){ line, self->row_start };
  while (end > row.first && *g_array_index (self->cells, Cell, end - 1).trimmed == '\0')
    end--;
  if (self->separator == '\0' || end == row.first)
    g_array_set_size (self->cells, end);
  row.count = self->cells->len - row.first;
  if (row.count > 0)
    g_array_append_val (self->rows, row);
  self->row_start = self->cells->len;
  self->size += self->row_size;

  if (self->row_size > MAX_ROW_SIZE)
    return tb_fail (error, TB_ERROR_TOO_LARGE, _ ("Line %u is longer than the limit of 64 KB."),
                    line);
  self->row_size = 0;
  if (self->rows->len > TB_MAX_ROWS + SPARE_ROWS)
    return tb_fail (error, TB_ERROR_TOO_LARGE,
                    _ ("The file has more rows than the limit of 100,000."));
  if (self->size > MAX_SIZE)
    return tb_fail (error, TB_ERROR_TOO_LARGE, _ ("The file is larger than the limit of 16 MB."));
  return TRUE;
}

gsize
tb_cells_get_size (const TbCells *self)
{
  g_return_val_if_fail (self != NULL, 0);

  return self->size;
}

TbCells *
tb_cells_new_verbatim (char separator)
{
  TbCells *self = g_new0 (TbCells, 1);

  self->strings = g_string_chunk_new (4096);
  self->cells = g_array_new (FALSE, FALSE, sizeof (Cell));
  self->rows = g_array_new (FALSE, FALSE, sizeof (Row));
  self->separator = separator;
  return self;
}

TbCells *
tb_cells_new (void)
{
  return tb_cells_new_verbatim ('\0');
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
  g_return_val_if_fail (self != NULL, 0);

  return self->rows->len;
}

guint
tb_cells_count_columns (const TbCells *self, guint row)
{
  g_return_val_if_fail (self != NULL, 0);

  return g_array_index (self->rows, Row, row).count;
}

guint
tb_cells_count_filled (const TbCells *self, guint row)
{
  guint count = 0;

  g_return_val_if_fail (self != NULL, 0);

  for (guint column = 0; column < tb_cells_count_columns (self, row); column++)
    count += *tb_cells_get (self, row, column) != '\0';
  return count;
}

guint
tb_cells_get_line (const TbCells *self, guint row)
{
  g_return_val_if_fail (self != NULL, 0);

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
  g_return_val_if_fail (self != NULL, NULL);

  return column < tb_cells_count_columns (self, row) ? get_cell (self, row, column)->trimmed : "";
}

char *
tb_cells_join (const TbCells *self, guint row, guint column)
{
  GString *text = g_string_new (NULL);

  g_return_val_if_fail (self != NULL, NULL);

  if (column + 1 >= tb_cells_count_columns (self, row))
    return g_string_free (g_string_append (text, tb_cells_get (self, row, column)), FALSE);
  for (guint i = column; i < tb_cells_count_columns (self, row); i++)
    {
      /* A spreadsheet cut the text at its commas, and ate the spaces after them. */
      if (i > column && self->separator == '\0')
        g_string_append (text, ", ");
      else if (i > column)
        g_string_append_c (text, self->separator);
      g_string_append (text, self->separator == '\0' ? get_cell (self, row, i)->trimmed
                                                     : get_cell (self, row, i)->raw);
    }
  return g_strstrip (g_string_free (text, FALSE));
}
