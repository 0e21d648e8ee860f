/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A merged cell counts in each of its rows, but only in its first column: a title stays a title,
 * and a frequency does not become a shift. What it covers is not shown, and so is not read. */

#include "formats/lists/containers/tb-sheet-builder.h"

#include <string.h>

/* More than a list can use. */
#define MERGED_COLUMNS 128

typedef struct
{
  guint last_line;
  const char *text; /* empty but in its first column */
} Cover;

struct _TbSheetBuilder
{
  TbSheet *sheet;
  GStringChunk *texts;
  GArray *row; /* of TbSheetCell, none of them empty */
  Cover covers[MERGED_COLUMNS];
};

TbSheetBuilder *
tb_sheet_builder_new (GPtrArray *sheets, const char *name, gboolean is_hidden)
{
  TbSheetBuilder *self;

  g_return_val_if_fail (sheets != NULL && name != NULL, NULL);

  tb_sheets_add (sheets, name);
  self = g_new0 (TbSheetBuilder, 1);
  self->sheet = sheets->pdata[sheets->len - 1];
  self->sheet->is_hidden = is_hidden;
  self->texts = g_string_chunk_new (4096);
  self->row = g_array_new (FALSE, FALSE, sizeof (TbSheetCell));
  return self;
}

void
tb_sheet_builder_free (TbSheetBuilder *self)
{
  g_string_chunk_free (self->texts);
  g_array_unref (self->row);
  g_free (self);
}

void
tb_sheet_builder_add (TbSheetBuilder *self, const TbSheetCell *cell)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  TbSheetCell copy;
  char *end;

  g_return_if_fail (self != NULL && cell != NULL);

  copy = *cell;
  if (cell->text[strspn (cell->text, " \t\n")] == '\0')
    return;
  if (cell->is_number)
    {
      double number = g_ascii_strtod (cell->text, &end);

      if (*end == '\0')
        copy.text = tb_cells_format_number (digits, number);
    }
  copy.text = g_string_chunk_insert_const (self->texts, copy.text);
  g_array_append_val (self->row, copy);
}

static int
compare_columns (gconstpointer a, gconstpointer b)
{
  return (int) ((const TbSheetCell *) a)->column - (int) ((const TbSheetCell *) b)->column;
}

static gboolean
is_covered (const TbSheetBuilder *self, guint column, guint line)
{
  return column < MERGED_COLUMNS && self->covers[column].last_line >= line;
}

static void
cover (TbSheetBuilder *self, const TbSheetCell *cell, guint line)
{
  for (guint i = 0; i < cell->n_columns && cell->column + i < MERGED_COLUMNS; i++)
    self->covers[cell->column + i] = (Cover){ line + cell->n_rows - 1, i == 0 ? cell->text : "" };
}

static void
fill_up_to (TbSheetBuilder *self, guint *column, guint end, guint line)
{
  for (; *column < end; (*column)++)
    tb_cells_add (self->sheet->cells,
                  is_covered (self, *column, line) ? self->covers[*column].text : "");
}

/* Returns whether the row has anything of its own. If not, it would only repeat the one above. */
static gboolean
add_row (TbSheetBuilder *self, guint line)
{
  guint column = 0;
  guint end = MERGED_COLUMNS;

  for (guint i = 0; i < self->row->len; i++)
    {
      const TbSheetCell *cell = &g_array_index (self->row, TbSheetCell, i);

      if (is_covered (self, cell->column, line))
        continue;
      cover (self, cell, line);
      fill_up_to (self, &column, cell->column, line);
      tb_cells_add (self->sheet->cells, cell->text);
      column++;
    }
  if (column == 0)
    return FALSE;
  while (end > column && (!is_covered (self, end - 1, line) || *self->covers[end - 1].text == '\0'))
    end--;
  fill_up_to (self, &column, end, line);
  return TRUE;
}

gboolean
tb_sheet_builder_end_row (TbSheetBuilder *self, guint line, guint count, gboolean is_hidden,
                          GError **error)
{
  gboolean done = TRUE;

  g_return_val_if_fail (self != NULL, FALSE);

  g_array_sort (self->row, compare_columns);
  for (guint i = 0; done && i < count && add_row (self, line + i); i++)
    {
      done = tb_cells_end_row (self->sheet->cells, line + i, error);
      if (is_hidden && self->sheet->n_hidden_rows++ == 0)
        self->sheet->first_hidden_line = line;
    }
  g_array_set_size (self->row, 0);
  return done;
}
