/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/lists/containers/tb-table-rows.h"

#include <string.h>

#include "formats/lists/words/tb-free-text.h"

/* Section titles and rows with no frequency may come between headings and their first channel. */
#define ROWS_TO_FIRST_CHANNEL 4
#define MAX_SIDEWAYS_ROWS 1000

gboolean
tb_table_text_has_frequency (const char *text)
{
  TbFreeText found;

  g_return_val_if_fail (text != NULL, FALSE);

  if (strpbrk (text, G_CSET_DIGITS) == NULL)
    return FALSE;
  if (tb_spelling_looks_like_frequency (text))
    return TRUE;
  tb_free_text_read (text, TB_READ_AS_CHANNEL, &found);
  return found.receive != 0;
}

gboolean
tb_table_row_has_frequency (const TbCells *cells, guint row)
{
  for (guint column = 0; column < tb_cells_count_columns (cells, row); column++)
    if (tb_table_text_has_frequency (tb_cells_get (cells, row, column)))
      return TRUE;
  return FALSE;
}

guint
tb_table_count_channels (const TbCells *cells)
{
  guint count = 0;

  for (guint row = 0; row < tb_cells_count_rows (cells); row++)
    count += tb_table_row_has_frequency (cells, row);
  return count;
}

static gboolean
has_decimal (const char *text)
{
  for (const char *p = text; (p = strpbrk (p, ".,")) != NULL; p++)
    if (p > text && g_ascii_isdigit (p[-1]) && g_ascii_isdigit (p[1]))
      return TRUE;
  return FALSE;
}

/* Every row of a file is asked, so the cheap questions come first. */
static gboolean
has_only_words (const TbCells *cells, guint row)
{
  for (guint column = 0; column < tb_cells_count_columns (cells, row); column++)
    if (has_decimal (tb_cells_get (cells, row, column)))
      return FALSE;
  return tb_cells_count_filled (cells, row) > 1 && !g_ascii_isdigit (*tb_cells_get (cells, row, 0))
         && !tb_table_row_has_frequency (cells, row);
}

gboolean
tb_table_row_has_headings (const TbCells *cells, guint row)
{
  guint n_known = 0;

  if (!has_only_words (cells, row))
    return FALSE;
  for (guint column = 0; column < tb_cells_count_columns (cells, row) && n_known < 2; column++)
    n_known += tb_heading_read (tb_cells_get (cells, row, column)).role != TB_N_ROLES;
  return n_known == 2;
}

gboolean
tb_table_row_follows_gap (const TbCells *cells, guint row)
{
  return row > 0 && tb_cells_get_line (cells, row) > tb_cells_get_line (cells, row - 1) + 1;
}

static gboolean
heads_frequency (const TbCells *cells, guint row, guint channel, guint column)
{
  return tb_table_text_has_frequency (tb_cells_get (cells, channel, column))
         && tb_heading_read (tb_cells_get (cells, row, column)).role == TB_FIELD_FREQUENCY;
}

static gboolean
names_frequency_of (const TbCells *cells, guint row, guint channel)
{
  for (guint column = 0; column < tb_cells_count_columns (cells, row); column++)
    if (heads_frequency (cells, row, channel, column))
      return TRUE;
  return FALSE;
}

/* Headings in unknown words show by standing apart, in full, right above a channel. */
static gboolean
stands_as_headings (const TbCells *cells, guint row)
{
  gboolean is_under_title = row > 0 && tb_cells_count_filled (cells, row - 1) == 1;
  gboolean stands_apart = tb_table_row_follows_gap (cells, row - is_under_title)
                          && !tb_table_row_follows_gap (cells, row + 1);

  for (guint column = 0; column < tb_cells_count_columns (cells, row); column++)
    if (tb_spelling_is_call_sign (tb_cells_get (cells, row, column)))
      return FALSE;
  return stands_apart
         && tb_cells_count_filled (cells, row) >= MAX (3, tb_cells_count_filled (cells, row + 1))
         && tb_table_row_has_frequency (cells, row + 1);
}

gboolean
tb_table_row_heads_channels (const TbCells *cells, guint row)
{
  guint end = MIN (tb_cells_count_rows (cells), row + 1 + ROWS_TO_FIRST_CHANNEL);

  if (row + 1 >= end || !has_only_words (cells, row))
    return FALSE;
  for (guint below = row + 1; below < end; below++)
    if (names_frequency_of (cells, row, below) && tb_table_row_has_headings (cells, row))
      return TRUE;
  return stands_as_headings (cells, row);
}

gboolean
tb_table_is_sideways (const TbCells *cells)
{
  guint n_known = 0;
  gboolean names_frequency = FALSE;

  if (tb_cells_count_rows (cells) > MAX_SIDEWAYS_ROWS)
    return FALSE;
  for (guint row = 0; row < tb_cells_count_rows (cells); row++)
    {
      TbRole role = tb_heading_read (tb_cells_get (cells, row, 0)).role;
      gboolean has_frequency = tb_table_row_has_frequency (cells, row);

      /* A frequency beside a name, as in any list. */
      if (has_frequency && role == TB_N_ROLES)
        return FALSE;
      n_known += role != TB_N_ROLES;
      names_frequency |= has_frequency && role == TB_FIELD_FREQUENCY;
    }
  return names_frequency && n_known > 1;
}
