/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Lines as they are in a mail or on a web page. Each is one cell, to be read as free text. */

#include <string.h>

#include "formats/lists/containers/tb-container-private.h"
#include "formats/lists/words/tb-free-text.h"
#include "formats/lists/words/tb-spelling.h"

#define ROWS_TO_SAMPLE 100

static gint64
find_frequency (const char *text)
{
  TbFreeText found;

  tb_free_text_read (text, TB_READ_AS_CHANNEL, &found);
  return found.receive;
}

typedef struct
{
  guint n_lines;  /* that have a frequency */
  guint n_plain;  /* in which it is a cell by itself */
  guint n_intact; /* in which it is in a cell, among as many as in the row before */
  guint n_parted; /* whose two frequencies are in different cells */
  guint width;
} Evidence;

static gboolean
has_usual_width (Evidence *self, guint width)
{
  return width > 1 && (self->n_lines == 0 || width == self->width);
}

static void
weigh_row (Evidence *self, const TbCells *cells, guint row, const char *line)
{
  guint width = tb_cells_count_columns (cells, row);
  gboolean plain = FALSE;
  guint n_frequencies = 0;
  gboolean tells_nothing;

  for (guint column = 0; column < width && !plain; column++)
    {
      plain = tb_spelling_looks_like_frequency (tb_cells_get (cells, row, column));
      n_frequencies += !plain && find_frequency (tb_cells_get (cells, row, column)) != 0;
    }
  self->n_plain += plain;
  tells_nothing =
      plain || strchr (line, ' ') == NULL || (n_frequencies == 0 && find_frequency (line) == 0);
  if (tells_nothing)
    return;
  self->n_intact += n_frequencies > 0 && has_usual_width (self, width);
  self->n_parted += n_frequencies > 1;
  self->n_lines++;
  self->width = width;
}

gboolean
tb_plain_lines_recognise (const char *text, const TbCells *separated)
{
  Evidence evidence = { 0 };
  guint line = 1;

  g_return_val_if_fail (text != NULL, FALSE);

  for (guint row = 0; row < MIN (tb_cells_count_rows (separated), ROWS_TO_SAMPLE); row++)
    {
      g_autofree char *whole = NULL;

      for (; line < tb_cells_get_line (separated, row); line++)
        text = strchr (text, '\n') + 1;
      whole = g_strndup (text, strcspn (text, "\n"));
      weigh_row (&evidence, separated, row, whole);
    }
  return evidence.n_plain < evidence.n_lines
         && (10 * evidence.n_intact < 9 * evidence.n_lines
             || 2 * evidence.n_parted > evidence.n_lines);
}

gboolean
tb_plain_lines_read (const char *text, TbCells *cells, GError **error)
{
  g_return_val_if_fail (text != NULL, FALSE);

  for (guint line = 1; *text != '\0'; line++)
    {
      const char *end = text + strcspn (text, "\n");

      /* A mail's quoting, or a list's bullet. */
      text += strspn (text, ">*| \t");
      tb_cells_add_len (cells, text, (gsize) (end - text));
      if (!tb_cells_end_row (cells, line, error))
        return FALSE;
      text = end + (*end == '\n');
    }
  return TRUE;
}
