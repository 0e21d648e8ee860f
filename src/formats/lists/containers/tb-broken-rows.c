/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A browser copies a table as text with tabs, and does not quote a cell that has several lines. */

#include <string.h>

#include "formats/lists/containers/tb-container-private.h"
#include "formats/lists/containers/tb-table-rows.h"
#include "formats/lists/words/tb-free-text.h"
#include "formats/tb-separated-text.h"
#include "model/geo/tb-band-plan.h"

#define MAX_LINES_IN_ROW 12

static guint
count_tabs (const char *line)
{
  guint count = 0;

  for (; *line != '\0'; line++)
    count += *line == '\t';
  return count;
}

/* Whether one cell's output and input are on either side of the break. */
static gboolean
parts_pair (const char *row, const char *line)
{
  const char *tab = strrchr (row, '\t');
  g_autofree char *start = g_strndup (line, strcspn (line, "\t"));
  TbFreeText a;
  TbFreeText b;
  gboolean have_one_frequency_each;

  tb_free_text_read (tab != NULL ? tab + 1 : row, TB_READ_AS_CHANNEL, &a);
  tb_free_text_read (start, TB_READ_AS_CHANNEL, &b);
  have_one_frequency_each = a.receive != 0 && b.receive != 0 && a.transmit == 0 && b.transmit == 0;
  if (!have_one_frequency_each)
    return FALSE;
  if (a.way != TB_WAY_UNSAID && b.way != TB_WAY_UNSAID)
    return a.way != b.way;
  return tb_band_plan_has_pair (a.receive, b.receive);
}

static gboolean
has_frequency (const char *text)
{
  TbFreeText found;

  tb_free_text_read (text, TB_READ_AS_CHANNEL, &found);
  return found.receive != 0;
}

/* A line with no tab may be a title, and two rows that are merely short have a frequency each. */
static gboolean
could_continue (const char *row, const char *line, guint full)
{
  guint tabs = count_tabs (row);
  gboolean is_unfinished = tabs < full && (tabs > 0 || has_frequency (row));
  gboolean has_one_channel = is_unfinished && !(has_frequency (row) && has_frequency (line));

  return has_one_channel && *line != '\0';
}

static gboolean
has_headings (const char *line)
{
  g_autoptr (TbCells) cells = tb_separated_text_read (line, '\t', TRUE, NULL);

  return cells != NULL && tb_cells_count_rows (cells) > 0 && tb_table_row_has_headings (cells, 0);
}

/* How many of @lines make one row of @full tabs. */
static guint
measure_row (char **lines, guint full)
{
  g_autoptr (GString) row = g_string_new (lines[0]);
  guint tabs = count_tabs (lines[0]);
  guint length = 1;

  for (guint i = 1; lines[i] != NULL && i < MAX_LINES_IN_ROW; i++)
    {
      guint more = count_tabs (lines[i]);
      gboolean is_quoted = strchr (row->str, '"') != NULL || strchr (lines[i], '"') != NULL;
      gboolean is_pair;
      gboolean is_whole;

      if (tabs + more > full || is_quoted)
        break;
      is_pair = parts_pair (row->str, lines[i]);
      if (!is_pair && !could_continue (row->str, lines[i], full))
        break;
      tabs += more;
      g_string_append (g_string_append_c (row, ' '), lines[i]);
      is_whole = (tabs == full && has_frequency (row->str)) || (is_pair && length == i);
      if (is_whole)
        length = i + 1;
    }
  /* Short headings would else take in the short row below them. */
  return length > 1 && has_headings (lines[0]) ? 1 : length;
}

char *
tb_broken_rows_join (const char *text)
{
  g_auto (GStrv) lines = NULL;
  GString *joined = g_string_new (NULL);
  guint full = 0;

  g_return_val_if_fail (text != NULL, NULL);

  lines = g_strsplit (text, "\n", -1);
  for (guint i = 0; lines[i] != NULL; i++)
    full = MAX (full, count_tabs (lines[i]));
  for (char **line = lines; *line != NULL;)
    {
      guint length = **line != '\0' ? measure_row (line, full) : 1;

      for (guint i = 0; i < length; i++)
        g_string_append (g_string_append (joined, i > 0 ? " " : ""), *line++);
      /* The rows below keep their line numbers. */
      for (guint i = 0; i < length; i++)
        g_string_append_c (joined, '\n');
    }
  return g_string_free (joined, FALSE);
}
