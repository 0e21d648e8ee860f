/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/tb-separated-text.h"

#include "formats/tb-text.h"

#include <csv.h>
#include <string.h>

#define LINES_TO_SAMPLE 200

typedef struct
{
  TbCells *cells;
  char separator;
  gboolean row_ended;
} Parsing;

char
tb_separated_text_guess_separator (const char *text)
{
  guint counts[G_MAXUINT8 + 1] = { 0 };
  guint decimal_commas = 0;
  gboolean in_quotes = FALSE;
  guchar best = ',';
  gboolean is_one_column;
  gboolean names_its_separator;

  g_return_val_if_fail (text != NULL, 0);

  names_its_separator = g_ascii_strncasecmp (text, "sep=", 4) == 0 && text[4] != '\0'
                        && strchr (",;\t|", text[4]) != NULL;
  if (names_its_separator)
    return text[4];
  for (const char *p = text; *p != '\0' && counts['\n'] < LINES_TO_SAMPLE; p++)
    {
      gboolean is_decimal_comma;

      in_quotes = *p != '\n' && in_quotes != (*p == '"');
      is_decimal_comma = *p == ',' && p > text && g_ascii_isdigit (p[-1]) && g_ascii_isdigit (p[1]);
      if (is_decimal_comma)
        decimal_commas += !in_quotes;
      else if (!in_quotes && !(*p == '\n' && p[1] == '\n'))
        counts[(guchar) *p]++;
    }
  for (const char *other = "|;\t"; *other != '\0'; other++)
    if (counts[(guchar) *other] > 0 && counts[(guchar) *other] >= counts[best])
      best = (guchar) *other;

  /* A single column of numbers such as 145,500, or of lines that have some. */
  is_one_column = counts[best] == 0 && counts['.'] == 0
                  && (decimal_commas <= counts['\n'] + 1 || counts[' '] > 0);
  if (is_one_column)
    return ';';
  return (char) best;
}

static void
on_cell (void *bytes, size_t length, void *data)
{
  tb_cells_add_len (((Parsing *) data)->cells, bytes, length);
}

static void
on_row_end (int terminator, void *data)
{
  ((Parsing *) data)->row_ended = TRUE;
}

static int
is_never_space (unsigned char byte)
{
  return FALSE;
}

static const char *
find_next_line (const char *text)
{
  text += strcspn (text, "\n");
  return *text == '\0' ? text : text + 1;
}

/* Where the record that starts at @text ends, or NULL if its quotes make no sense. */
static const char *
parse_record (Parsing *self, const char *text, gboolean quoted)
{
  const char *end = text;
  gboolean valid = TRUE;
  struct csv_parser parser;

  tb_cells_drop_row (self->cells);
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
parse_line_leniently (Parsing *self, const char *text)
{
  gsize length = strcspn (text, "\n");
  struct csv_parser parser;
  gboolean valid = TRUE;

  for (gsize i = 0; i < length; i++)
    valid = valid != (text[i] == '"');
  tb_cells_drop_row (self->cells);
  csv_init (&parser, 0);
  csv_set_delim (&parser, (guchar) self->separator);
  valid = valid && csv_parse (&parser, text, length, on_cell, NULL, self) == length
          && csv_fini (&parser, on_cell, NULL, self) == 0;
  csv_free (&parser);
  return valid ? find_next_line (text) : parse_record (self, text, FALSE);
}

TbCells *
tb_separated_text_read (const char *text, char separator, gboolean quoted, GError **error)
{
  g_autoptr (TbCells) cells = quoted ? tb_cells_new () : tb_cells_new_verbatim (separator);
  Parsing self = { cells, separator };
  guint line = 1;

  g_return_val_if_fail (text != NULL, NULL);

  while (*text != '\0')
    {
      const char *end = *text == '\n' ? text + 1 : parse_record (&self, text, quoted);

      if (end == NULL)
        end = parse_line_leniently (&self, text);
      if (end == NULL)
        end = find_next_line (text);
      if (!tb_cells_end_row (cells, line, error))
        return NULL;
      for (; text < end; text++)
        line += *text == '\n';
    }
  return g_steal_pointer (&cells);
}

void
tb_separated_text_append (GString *text, const char *cell, char separator, const char *end)
{
  gsize start;
  gsize size;

  g_return_if_fail (text != NULL);

  start = text->len;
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
