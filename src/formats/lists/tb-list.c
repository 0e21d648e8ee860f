/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/lists/tb-list-private.h"

#include "formats/lists/tb-spelling.h"
#include "formats/tb-text.h"
#include "model/tb-error.h"

#include <glib/gi18n.h>

#define EXCERPT_LENGTH 40

TbList *
tb_list_new (const char *text, char separator, GError **error)
{
  TbCells *sheet = tb_cells_new (text, separator, TRUE, error);
  TbList *self;

  if (sheet == NULL)
    return NULL;
  self = g_new0 (TbList, 1);
  self->sheet = sheet;
  for (guint row = 0; row < tb_cells_count_rows (sheet); row++)
    self->n_columns = CLAMP (tb_cells_count_columns (sheet, row), self->n_columns, TB_MAX_COLUMNS);
  tb_list_guess (self);
  return self;
}

void
tb_list_free (TbList *self)
{
  tb_cells_free (self->sheet);
  g_free (self->doubt);
  g_free (self);
}

const char *
tb_list_get_heading (const TbList *self, guint column)
{
  return self->has_headings ? tb_cells_get (self->sheet, self->first_row - 1, column) : "";
}

guint
tb_list_find (const TbList *self, TbRole role)
{
  for (guint column = 0; column < self->n_columns; column++)
    if (self->roles[column] == role)
      return column;
  return TB_MAX_COLUMNS;
}

void
tb_list_set_role (TbList *self, guint column, TbRole role)
{
  guint other = tb_list_find (self, role);

  if (other < TB_MAX_COLUMNS && role != TB_FIELD_COMMENT)
    self->roles[other] = TB_ROLE_IGNORE;
  self->roles[column] = role;
  if (role == TB_FIELD_FREQUENCY || role == TB_ROLE_TRANSMIT)
    g_clear_pointer (&self->doubt, g_free);
}

void
tb_list_settle_doubt (TbList *self, gboolean swap)
{
  guint receive = tb_list_find (self, TB_FIELD_FREQUENCY);
  guint transmit = tb_list_find (self, TB_ROLE_TRANSMIT);

  g_clear_pointer (&self->doubt, g_free);
  if (swap && receive < TB_MAX_COLUMNS && transmit < TB_MAX_COLUMNS)
    {
      self->roles[receive] = TB_ROLE_TRANSMIT;
      self->roles[transmit] = TB_FIELD_FREQUENCY;
    }
}

static gboolean
find_column (const TbList *self, const char *name, guint *column, GError **error)
{
  gint64 number;

  for (*column = 0; *column < self->n_columns; (*column)++)
    if (tb_digits_parse (name, TB_MAX_COLUMNS, &number)
            ? number == *column + 1
            : g_ascii_strcasecmp (name, tb_list_get_heading (self, *column)) == 0)
      return TRUE;
  return tb_fail (error, TB_ERROR_BAD_VALUE, _ ("There is no column “%s”."), name);
}

static gboolean
fail_role (const char *key, GError **error)
{
  g_autoptr (GString) keys = g_string_new (NULL);

  for (TbRole role = 0; role < TB_N_ROLES; role++)
    g_string_append_printf (keys, "%s%s", role > 0 ? ", " : "", tb_role_get_key (role));
  return tb_fail (error, TB_ERROR_BAD_VALUE, _ ("A column cannot hold “%s”. Choose among: %s."),
                  key, keys->str);
}

gboolean
tb_list_set_columns (TbList *self, const char *columns, GError **error)
{
  g_auto (GStrv) items = g_strsplit (columns, ",", -1);

  for (guint column = 0; strchr (columns, '=') == NULL && column < self->n_columns; column++)
    self->roles[column] = TB_ROLE_IGNORE;
  for (guint i = 0; items[i] != NULL; i++)
    {
      g_auto (GStrv) pair = g_strsplit (items[i], "=", 2);
      TbRole role = pair[0] != NULL ? tb_role_from_key (g_strstrip (pair[0])) : TB_ROLE_IGNORE;
      guint column = i;

      if (role == TB_N_ROLES)
        return fail_role (pair[0], error);
      if (g_strv_length (pair) == 2 && !find_column (self, g_strstrip (pair[1]), &column, error))
        return FALSE;
      if (column < self->n_columns)
        tb_list_set_role (self, column, role);
    }
  return TRUE;
}

static char *
dup_excerpt (const TbList *self, guint row)
{
  guint column = 0;

  while (*tb_cells_get (self->sheet, row, column) == '\0')
    column++;
  return tb_text_flatten (tb_cells_get (self->sheet, row, column), "\n\t", EXCERPT_LENGTH);
}

/* Tells the rows that were never meant as channels from those that fail to be one. */
static gboolean
skip_row (const TbList *self, guint row, TbCollector *collector)
{
  const TbCells *sheet = self->sheet;
  guint column = tb_list_find (self, TB_FIELD_FREQUENCY);
  guint numbers = tb_list_find (self, TB_ROLE_NUMBER);
  const char *frequency = tb_cells_get (sheet, row, column);
  const char *first = tb_cells_get (sheet, row, 0);
  gboolean is_channel = tb_role_accepts (TB_FIELD_FREQUENCY, frequency);
  gboolean numbered = numbers < TB_MAX_COLUMNS
                      && tb_role_accepts (TB_ROLE_NUMBER, tb_cells_get (sheet, row, numbers));
  g_autofree char *excerpt = NULL;

  if (*first == '#' && (numbers == 0 || !is_channel))
    return TRUE;
  if (tb_spelling_is (first, "|total|totaux|sum|somme|"))
    {
      tb_collector_note (collector, TB_NOTE_LOST, _ ("“%s” is not a channel"), first);
      return TRUE;
    }
  if (is_channel)
    return FALSE;
  if (*frequency != '\0' && g_str_equal (frequency, tb_list_get_heading (self, column)))
    return TRUE;
  if (tb_cells_count_filled (sheet, row) > 1 || (g_ascii_isdigit (*frequency) && !numbered))
    return FALSE;

  excerpt = dup_excerpt (self, row);
  if (!numbered)
    tb_collector_note (collector, TB_NOTE_ADAPTED, _ ("“%s” is not a channel"), excerpt);
  return TRUE;
}

static gboolean
is_in_use (const TbList *self, guint column)
{
  for (guint row = self->first_row; row < tb_cells_count_rows (self->sheet); row++)
    if (*tb_cells_get (self->sheet, row, column) != '\0')
      return TRUE;
  return FALSE;
}

static void
report_unused_columns (const TbList *self, TbReport *report)
{
  g_autoptr (GString) names = g_string_new (NULL);

  for (guint column = 0; column < self->n_columns; column++)
    if (self->roles[column] == TB_ROLE_IGNORE && is_in_use (self, column))
      {
        g_autofree char *heading =
            tb_text_flatten (tb_list_get_heading (self, column), "\n\t", EXCERPT_LENGTH);

        g_string_append_printf (names, "%s%u%s%s", names->len > 0 ? ", " : "", column + 1,
                                *heading != '\0' ? " " : "", heading);
      }
  if (names->len > 0)
    tb_report_add (report, TB_NOTE_ADAPTED, TB_NOWHERE, 0, _ ("Columns that are not used: %s"),
                   names->str);
}

TbCodeplug *
tb_list_read (const TbList *self, TbReport *report, GError **error)
{
  g_autoptr (TbCollector) collector = tb_collector_new (&tb_model_any, report);
  g_autoptr (TbCodeplug) codeplug = NULL;
  guint numbers = tb_list_find (self, TB_ROLE_NUMBER);
  guint n_tried = 0;

  if (tb_list_find (self, TB_FIELD_FREQUENCY) == TB_MAX_COLUMNS)
    {
      tb_fail (error, TB_ERROR_BAD_FILE,
               _ ("No column holds frequencies, so this does not look like a list of channels."));
      return NULL;
    }
  if (self->doubt != NULL)
    {
      tb_fail (error, TB_ERROR_AMBIGUOUS, "%s", self->doubt);
      return NULL;
    }

  for (guint row = self->first_row; row < tb_cells_count_rows (self->sheet); row++)
    {
      const char *number = numbers < TB_MAX_COLUMNS ? tb_cells_get (self->sheet, row, numbers) : "";
      g_autoptr (TbChannel) channel = NULL;
      g_autofree char *label = NULL;
      gint64 slot;

      tb_collector_start_row (collector, tb_cells_get_line (self->sheet, row));
      if (skip_row (self, row, collector))
        continue;
      if (++n_tried > TB_MAX_ROWS)
        {
          tb_fail (error, TB_ERROR_TOO_LARGE,
                   _ ("The file has more rows than the limit of 100,000."));
          return NULL;
        }
      channel = tb_list_read_row (self, row, collector);
      label = tb_spelling_parse_number (number, &slot) ? g_strdup_printf ("%" G_GINT64_FORMAT, slot)
                                                       : g_strdup (number);
      if (channel != NULL)
        tb_collector_add (collector, tb_model_any.banks, label, channel);
    }
  codeplug = tb_collector_finish (collector);
  report_unused_columns (self, report);
  return g_steal_pointer (&codeplug);
}
