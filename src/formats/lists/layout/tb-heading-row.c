/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Where a list's titles end, and which row holds its headings. */

#include "formats/lists/layout/tb-layout-private.h"
#include "formats/lists/words/tb-free-text.h"

#define ROWS_TO_SEARCH 50

static gboolean
holds_frequency (const char *text, gboolean in_words)
{
  TbFreeText found = { 0 };

  if (in_words)
    tb_free_text_read (text, TB_READ_AS_CHANNEL, &found);
  return found.receive != 0 || tb_spelling_looks_like_frequency (text);
}

/* A title may name a frequency too. */
static guint
find_first_channel (const TbList *self, guint end)
{
  for (guint row = 0; row < end; row++)
    for (guint column = 0;
         column < MIN (tb_cells_count_columns (self->cells, row), self->n_columns); column++)
      if (holds_frequency (tb_cells_get (self->cells, row, column),
                           self->n_columns == 1 || tb_cells_count_filled (self->cells, row) > 1))
        return row;
  return end;
}

/* A row with numbers in it is a channel, even if not one for these radios. */
static guint
count_known_headings (const TbList *self, guint row)
{
  guint count = 0;

  /* A title. */
  if (self->n_columns > 2 && tb_cells_count_filled (self->cells, row) == 1)
    return 0;
  for (guint column = 0; column < MIN (tb_cells_count_columns (self->cells, row), self->n_columns);
       column++)
    {
      const char *text = tb_cells_get (self->cells, row, column);
      gboolean is_frequency =
          strpbrk (text, ".,") != NULL
          && tb_spelling_parse_frequency (text, &(gint64){ 0 }, &(TbDuplex){ 0 });

      if (is_frequency)
        return 0;
      count += *text != '\0' && tb_heading_read (text).role != TB_N_ROLES;
    }
  return count;
}

static gboolean
could_be_headings (const TbList *self, guint row)
{
  return tb_cells_count_filled (self->cells, row) > 1
         && !g_ascii_isdigit (*tb_cells_get (self->cells, row, 0));
}

/* They are the best row before the first channel; failing that, a full row just above it. */
void
tb_list_find_headings (TbList *self)
{
  guint end;
  guint first_channel;
  guint best = 0;
  gboolean follows_unknown_headings;

  g_return_if_fail (self != NULL);

  end = MIN (tb_cells_count_rows (self->cells), ROWS_TO_SEARCH);
  first_channel = find_first_channel (self, end);
  for (guint row = 0; row < first_channel; row++)
    if (count_known_headings (self, row) > best)
      {
        best = count_known_headings (self, row);
        self->first_row = row + 1;
      }
  follows_unknown_headings = best < 2 && first_channel > 0 && first_channel < end
                             && could_be_headings (self, first_channel - 1);
  if (follows_unknown_headings)
    self->first_row = first_channel;
  self->has_headings = self->first_row > 0;
}
