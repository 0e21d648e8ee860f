/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/lists/containers/tb-tables.h"

#include <glib/gi18n.h>

#include "formats/lists/containers/tb-container-private.h"
#include "formats/lists/containers/tb-records.h"
#include "formats/lists/containers/tb-table-rows.h"
#include "formats/lists/containers/tb-unread.h"
#include "formats/lists/words/tb-modes.h"
#include "formats/tb-text.h"

#define NAME_LENGTH 60

static TbSheet *
get_sheet (GPtrArray *sheets, guint index)
{
  return sheets->pdata[index];
}

static gboolean
copy_rows (const TbCells *from, guint start, guint end, TbCells *to, GError **error)
{
  for (guint row = start; row < end; row++)
    {
      for (guint column = 0; column < tb_cells_count_columns (from, row); column++)
        tb_cells_add (to, tb_cells_get (from, row, column));
      if (!tb_cells_end_row (to, tb_cells_get_line (from, row), error))
        return FALSE;
    }
  return TRUE;
}

static gboolean
are_same_rows (const TbCells *a, guint row_a, const TbCells *b, guint row_b)
{
  guint width = MAX (tb_cells_count_columns (a, row_a), tb_cells_count_columns (b, row_b));

  for (guint column = 0; column < width; column++)
    if (g_ascii_strcasecmp (tb_cells_get (a, row_a, column), tb_cells_get (b, row_b, column)) != 0)
      return FALSE;
  return TRUE;
}

static TbCells *
add_like (GPtrArray *tables, const char *name, const TbSheet *source)
{
  TbCells *cells = tb_sheets_add (tables, name);
  TbSheet *table = get_sheet (tables, tables->len - 1);

  table->is_hidden = source->is_hidden;
  table->n_hidden_rows = source->n_hidden_rows;
  table->first_hidden_line = source->first_hidden_line;
  return cells;
}

/* Cutting */

static gboolean
is_title (const TbCells *cells, guint row)
{
  return tb_cells_count_filled (cells, row) == 1 && !tb_table_row_has_frequency (cells, row);
}

/* The row where the table after the one at @start begins, or the number of rows. */
static guint
find_next_table (const TbCells *cells, guint start)
{
  guint headings = G_MAXUINT;
  gboolean has_channels = FALSE;

  for (guint row = start; row < tb_cells_count_rows (cells); row++)
    {
      gboolean has_headings = headings != G_MAXUINT;

      if (tb_table_row_heads_channels (cells, row))
        {
          guint first = row > start && is_title (cells, row - 1) ? row - 1 : row;
          gboolean is_repeat = has_headings && are_same_rows (cells, headings, cells, row);
          /* Such as a table of the club's officers. */
          gboolean follows_other_table =
              has_headings && first > headings + 1 && tb_table_row_follows_gap (cells, first);

          if (!is_repeat && (has_channels || follows_other_table))
            return first;
          headings = row;
        }
      else if (!has_channels && !has_headings && tb_table_row_has_headings (cells, row))
        headings = row;
      has_channels = has_channels || tb_table_row_has_frequency (cells, row);
    }
  return tb_cells_count_rows (cells);
}

static char *
name_part (const TbSheet *whole, guint start, guint number)
{
  g_autofree char *title =
      is_title (whole->cells, start) ? tb_cells_join (whole->cells, start, 0) : NULL;

  if (*whole->name == '\0' || (start > 0 && title != NULL))
    return tb_text_flatten (title != NULL ? title + strspn (title, ", ") : "", "\n\t", NAME_LENGTH);
  return start == 0 ? g_strdup (whole->name) : g_strdup_printf ("%s (%u)", whole->name, number);
}

/* Takes @whole. */
static gboolean
cut (TbSheet *whole, GPtrArray *tables, GError **error)
{
  g_autoptr (GPtrArray) owner = tb_sheets_new ();
  guint n_rows = tb_cells_count_rows (whole->cells);
  guint end = find_next_table (whole->cells, 0);

  g_ptr_array_add (end == n_rows ? tables : owner, whole);
  for (guint start = 0, number = 1; owner->len > 0 && start < n_rows; start = end, number++)
    {
      g_autofree char *name = name_part (whole, start, number);
      gboolean is_copied;

      end = find_next_table (whole->cells, start);
      is_copied = copy_rows (whole->cells, start, end, add_like (tables, name, whole), error);
      if (!is_copied || !tb_sheets_check_size (tables, error))
        return FALSE;
    }
  return TRUE;
}

/* Choosing */

static gboolean
is_digital (const TbSheet *table)
{
  return tb_modes_are_foreign (tb_modes_find (table->name));
}

/* A title such as "DMR repeaters" must reach the rows, as a section's does. */
static gboolean
put_name_above_channels (TbSheet *table, GError **error)
{
  g_autoptr (TbCells) old = g_steal_pointer (&table->cells);
  guint n_rows = tb_cells_count_rows (old);
  guint first = 0;

  table->cells = tb_cells_new ();
  while (first < n_rows && !tb_table_row_has_frequency (old, first))
    first++;
  if (!copy_rows (old, 0, first, table->cells, error))
    return FALSE;
  tb_cells_add (table->cells, table->name);
  return tb_cells_end_row (table->cells, n_rows > 0 ? tb_cells_get_line (old, 0) : 1, error)
         && copy_rows (old, first, n_rows, table->cells, error);
}

static gboolean
starts_with_headings (const TbSheet *table)
{
  return tb_cells_count_rows (table->cells) > 0 && tb_table_row_has_headings (table->cells, 0);
}

static TbSheet *
find_fullest (GPtrArray *tables)
{
  TbSheet *best = get_sheet (tables, 0);
  guint most = 0;

  for (guint i = 0; i < tables->len; i++)
    {
      TbSheet *table = get_sheet (tables, i);
      guint count = tb_table_count_channels (table->cells);

      count = is_digital (table) ? MIN (count, 1) : 2 * count;
      if (count > most)
        {
          best = table;
          most = count;
        }
    }
  return best;
}

/* A page often has a table for each band. Those with the headings of @model are offered as one too.
 */
static gboolean
join_alike (GPtrArray *tables, TbSheet *model, GError **error)
{
  g_autoptr (GPtrArray) alike = g_ptr_array_new ();
  TbCells *joined;

  for (guint i = 0; starts_with_headings (model) && i < tables->len; i++)
    {
      TbSheet *table = get_sheet (tables, i);
      gboolean is_alike = starts_with_headings (table) && !is_digital (table)
                          && are_same_rows (table->cells, 0, model->cells, 0);

      if (is_alike)
        g_ptr_array_add (alike, table);
    }
  if (alike->len < 2)
    return TRUE;
  model->is_minor = TRUE;
  joined = add_like (tables, _ ("Matching tables together"), model);
  for (guint i = 0; i < alike->len; i++)
    {
      TbSheet *table = get_sheet (alike, i);

      table->is_repeated = TRUE;
      if (!copy_rows (table->cells, i > 0, tb_cells_count_rows (table->cells), joined, error))
        return FALSE;
    }
  return TRUE;
}

static gboolean
offer (GPtrArray *tables, gboolean is_page, GError **error)
{
  TbSheet *fullest;

  if (tables->len < (is_page ? 1 : 2))
    return TRUE;
  fullest = find_fullest (tables);
  for (guint i = 0; i < tables->len; i++)
    {
      TbSheet *table = get_sheet (tables, i);

      table->is_table = TRUE;
      table->is_minor = table != fullest;
      if (is_digital (table) && !put_name_above_channels (table, error))
        return FALSE;
      if (*table->name == '\0')
        {
          g_free (table->name);
          table->name = g_strdup_printf (_ ("Table %u"), i + 1);
        }
    }
  return join_alike (tables, fullest, error);
}

static void
move_sheets (GPtrArray *from, GPtrArray *to)
{
  while (from->len > 0)
    g_ptr_array_add (to, g_ptr_array_steal_index (from, 0));
}

static TbSheet *
take_main_table (GPtrArray *tables)
{
  guint index = 0;

  while (index + 1 < tables->len && get_sheet (tables, index)->is_minor)
    index++;
  return g_ptr_array_steal_index (tables, index);
}

gboolean
tb_tables_arrange (GPtrArray *sheets, gboolean is_page, GError **error)
{
  g_autoptr (GPtrArray) waiting = tb_sheets_new ();
  g_autoptr (GPtrArray) tables = tb_sheets_new ();
  g_autoptr (GPtrArray) extras = tb_sheets_new ();
  /* Scripts choose a workbook's sheets by number, so further tables come after them all. */
  gboolean keeps_numbers = !is_page && sheets->len > 1;

  move_sheets (sheets, waiting);
  while (waiting->len > 0)
    {
      if (!cut (g_ptr_array_steal_index (waiting, 0), tables, error))
        return FALSE;
      if (is_page && waiting->len > 0)
        continue;
      if (!offer (tables, is_page, error))
        return FALSE;
      if (keeps_numbers)
        g_ptr_array_add (sheets, take_main_table (tables));
      move_sheets (tables, extras);
    }
  move_sheets (extras, sheets);
  return TRUE;
}

/* Each column is a record, and so is each round of the headings. */
static gboolean
turn_upright (TbSheet *table, GError **error)
{
  g_autoptr (TbCells) old = g_steal_pointer (&table->cells);
  g_autoptr (TbRecords) records = tb_records_new ();
  guint width = 0;

  table->cells = tb_cells_new ();
  for (guint row = 0; row < tb_cells_count_rows (old); row++)
    width = MAX (width, tb_cells_count_columns (old, row));
  for (guint column = 1; column < width; column++)
    {
      g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);

      tb_records_start (records);
      for (guint row = 0; row < tb_cells_count_rows (old); row++)
        {
          const char *heading = tb_cells_get (old, row, 0);

          if (*heading != '\0' && g_hash_table_contains (seen, heading))
            {
              g_hash_table_remove_all (seen);
              tb_records_start (records);
            }
          g_hash_table_add (seen, (gpointer) heading);
          tb_records_set (records, heading, tb_cells_get (old, row, column));
        }
    }
  return tb_records_to_cells (records, table->cells, error);
}

static gboolean
make_upright (TbSheet *sheet, GError **error)
{
  return !tb_table_is_sideways (sheet->cells) || turn_upright (sheet, error);
}

gboolean
tb_tables_arrange_page (GPtrArray *sheets, const char *lines, GError **error)
{
  guint most_in_table = 0;
  gboolean has_list = FALSE;
  TbSheet *text;
  guint count;

  g_return_val_if_fail (sheets != NULL, FALSE);

  for (guint i = 0; i < sheets->len; i++)
    if (!make_upright (get_sheet (sheets, i), error))
      return FALSE;
  if (!tb_tables_arrange (sheets, TRUE, error))
    return FALSE;
  for (guint i = 0; i < sheets->len; i++)
    {
      count = tb_table_count_channels (get_sheet (sheets, i)->cells);
      most_in_table = MAX (most_in_table, count);
      has_list |= count > 0 && starts_with_headings (get_sheet (sheets, i));
    }
  if (!tb_plain_lines_read (lines, tb_sheets_add (sheets, _ ("Text of the page")), error))
    return FALSE;
  text = get_sheet (sheets, sheets->len - 1);
  count = tb_table_count_channels (text->cells);
  text->is_table = TRUE;
  text->is_minor = has_list || (count <= most_in_table && sheets->len > 1);
  for (guint i = 0; !text->is_minor && i + 1 < sheets->len; i++)
    {
      get_sheet (sheets, i)->is_minor = TRUE;
      get_sheet (sheets, i)->is_repeated = FALSE;
    }
  if (count == 0 && sheets->len > 1)
    g_ptr_array_remove (sheets, text);
  else if (!has_list && !text->is_minor)
    return tb_unread_check_text (lines, error);
  return TRUE;
}
