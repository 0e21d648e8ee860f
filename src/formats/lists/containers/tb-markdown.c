/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Markdown's tables, each named by the heading above it. */

#include <string.h>

#include "formats/lists/containers/tb-container-private.h"
#include "formats/lists/containers/tb-html.h"
#include "formats/lists/containers/tb-table-rows.h"
#include "formats/lists/containers/tb-tables.h"
#include "formats/tb-text.h"

/* Such as "|---|:-:|", under the headings. */
static gboolean
is_rule (const char *line)
{
  gsize length = strcspn (line, "\n");

  return strspn (line, "|-: \t") == length && memchr (line, '|', length) != NULL
         && g_strstr_len (line, (gssize) length, "--") != NULL;
}

gboolean
tb_markdown_recognise (const char *text)
{
  g_return_val_if_fail (text != NULL, FALSE);

  for (const char *end; (end = strchr (text, '\n')) != NULL; text = end + 1)
    if (is_rule (end + 1) && memchr (text, '|', (gsize) (end - text)) != NULL)
      return TRUE;
  return FALSE;
}

/* Without emphasis, footnotes and the targets of links. */
static char *
dup_plain (const GRegex *marks, const char *text)
{
  g_autofree char *plain = g_regex_replace_literal (marks, text, -1, 0, "", 0, NULL);

  if (plain == NULL)
    return g_strdup (text);
  return strpbrk (plain, "<&") != NULL ? tb_html_to_line (plain)
                                       : g_strstrip (g_steal_pointer (&plain));
}

/* A terminal's codes before the first bar would pass for a cell, and shift the row. */
static char *
strip_colours (const char *text)
{
  g_autoptr (GRegex) code = g_regex_new ("\\e\\[[0-9;]*+m", G_REGEX_RAW, 0, NULL);

  return g_regex_replace_literal (code, text, -1, 0, "", 0, NULL);
}

static void
add_cells (TbCells *cells, const GRegex *marks, const char *line)
{
  const char *start = line + (*line == '|');

  for (const char *p = start;; p++)
    {
      gboolean ends_cell = *p == '\0' || (*p == '|' && p[-1] != '\\');
      g_autofree char *cell = ends_cell ? g_strndup (start, (gsize) (p - start)) : NULL;
      g_autofree char *plain = ends_cell ? dup_plain (marks, g_strstrip (cell)) : NULL;

      if (!ends_cell)
        continue;
      tb_cells_add (cells, plain);
      if (*p == '\0')
        return;
      start = p + 1;
    }
}

gboolean
tb_markdown_read (const char *text, GPtrArray *sheets, GError **error)
{
  g_autoptr (GRegex) marks =
      g_regex_new ("\\*\\*|__|`|^[*_](?=.+[*_]$)|(?<=\\S)[*_]$|\\[\\^\\w+\\]|\\[(?=[^][]*+\\]\\()"
                   "|\\]\\([^()]*+\\)|~~[^~]*+~~(?=\\s*\\S)|\\\\(?=[[:punct:]])",
                   0, 0, NULL);
  g_autofree char *uncoloured = NULL;
  g_auto (GStrv) lines = NULL;
  g_autoptr (GString) prose = g_string_new (NULL);
  g_autofree char *title = g_strdup ("");
  TbCells *table = NULL;

  g_return_val_if_fail (text != NULL, FALSE);

  uncoloured = strip_colours (text);
  lines = g_strsplit (uncoloured, "\n", -1);
  if (!tb_text_check_lines (text, error))
    return FALSE;
  for (guint i = 0; lines[i] != NULL; i++)
    {
      const char *line = g_strstrip (lines[i]);
      gboolean is_row = strchr (line, '|') != NULL;

      if (is_row && lines[i + 1] != NULL && is_rule (lines[i + 1]))
        {
          /* Some tables are ruled under every row. */
          gboolean goes_on = table != NULL && tb_table_text_has_frequency (line);

          table = goes_on ? table : tb_sheets_add (sheets, title);
          *title = '\0';
          if (!tb_sheets_check_size (sheets, error))
            return FALSE;
        }
      if (*line == '#' && !is_row)
        {
          g_free (title);
          title = dup_plain (marks, line + strspn (line, "# "));
        }
      if (!is_row || table == NULL)
        g_string_append (prose, line);
      else if (!is_rule (line))
        {
          add_cells (table, marks, line);
          if (!tb_cells_end_row (table, i + 1, error))
            return FALSE;
        }
      g_string_append_c (prose, '\n');
    }
  return tb_tables_arrange_page (sheets, prose->str, error);
}
