/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/lists/layout/tb-list.h"

#include "formats/lists/layout/tb-layout-private.h"
#include "formats/lists/words/tb-spelling.h"
#include "formats/tb-text.h"
#include "model/tb-error.h"

#include <glib/gi18n.h>

#define EXCERPT_LENGTH 40

#define FREQUENCY_ROLES (TB_BIT (TB_FIELD_FREQUENCY) | TB_BIT (TB_ROLE_TRANSMIT))

void
tb_list_free (TbList *self)
{
  g_ptr_array_unref (self->guesses);
  g_free (self->question);
  g_free (self);
}

const char *
tb_list_get_heading (const TbList *self, guint column)
{
  g_return_val_if_fail (self != NULL, NULL);

  return self->has_headings && column != TB_NO_COLUMN
             ? tb_cells_get (self->cells, self->first_row - 1, column)
             : "";
}

char *
tb_list_describe_column (const TbList *self, guint column)
{
  g_autofree char *heading = NULL;

  g_return_val_if_fail (self != NULL, NULL);

  heading = tb_text_flatten (tb_list_get_heading (self, column), "\n\t", EXCERPT_LENGTH);
  return *heading != '\0' ? g_strdup_printf (_ ("%u (“%s”)"), column + 1, heading)
                          : g_strdup_printf ("%u", column + 1);
}

guint
tb_list_find (const TbList *self, TbRole role)
{
  g_return_val_if_fail (self != NULL, 0);

  for (guint column = 0; column < self->n_columns; column++)
    if (self->roles[column] == role)
      return column;
  return TB_NO_COLUMN;
}

gboolean
tb_list_has (const TbList *self, TbRole role)
{
  g_return_val_if_fail (self != NULL, FALSE);

  return tb_list_find (self, role) != TB_NO_COLUMN;
}

static void
forget_guesses (TbList *self, TbFields roles)
{
  for (guint i = self->guesses->len; i-- > 0;)
    if (((TbNote *) self->guesses->pdata[i])->fields & roles)
      g_ptr_array_remove_index (self->guesses, i);
  if (roles & FREQUENCY_ROLES)
    g_clear_pointer (&self->question, g_free);
}

void
tb_list_set_role (TbList *self, guint column, TbRole role)
{
  guint other;

  g_return_if_fail (self != NULL);

  other = tb_list_find (self, role);
  forget_guesses (self, tb_role_get_bit (role) | tb_role_get_bit (self->roles[column]));
  if (other != TB_NO_COLUMN && !tb_role_is_shared (role))
    {
      self->roles[other] = TB_ROLE_IGNORE;
      self->settled[other] = TRUE;
    }
  self->names_are_call_signs &= role != TB_FIELD_NAME;
  self->roles[column] = role;
  self->settled[column] = TRUE;
}

void
tb_list_set_name_column (TbList *self, guint column)
{
  guint old;

  g_return_if_fail (self != NULL);

  old = tb_list_find (self, TB_FIELD_NAME);
  tb_list_set_role (self, column, TB_FIELD_NAME);
  if (old != TB_NO_COLUMN && old != column)
    self->roles[old] = TB_FIELD_COMMENT;
}

static void
swap_roles (TbList *self, TbRole a, TbRole b)
{
  for (guint column = 0; column < self->n_columns; column++)
    if (self->roles[column] == a || self->roles[column] == b)
      self->roles[column] = a + b - self->roles[column];
}

void
tb_list_turn_tones (TbList *self)
{
  g_return_if_fail (self != NULL);

  if (self->tones_are_rx_tx)
    swap_roles (self, TB_FIELD_TONE, TB_FIELD_CTCSS);
}

void
tb_list_turn (TbList *self)
{
  g_return_if_fail (self != NULL);

  if (tb_list_has (self, TB_ROLE_TRANSMIT))
    swap_roles (self, TB_FIELD_FREQUENCY, TB_ROLE_TRANSMIT);
  self->text_is_turned = !self->text_is_turned;
  tb_list_turn_tones (self);
}

void
tb_list_answer (TbList *self, gboolean swap)
{
  g_return_if_fail (self != NULL);

  forget_guesses (self, FREQUENCY_ROLES);
  if (swap)
    tb_list_turn (self);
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
  guint transmit;
  gboolean names_tones = FALSE;

  g_return_val_if_fail (self != NULL, FALSE);

  transmit = tb_list_find (self, TB_ROLE_TRANSMIT);
  for (guint column = 0; strchr (columns, '=') == NULL && column < self->n_columns; column++)
    tb_list_set_role (self, column, TB_ROLE_IGNORE);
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
      names_tones |= role == TB_FIELD_TONE || role == TB_FIELD_CTCSS;
    }
  if (!names_tones && transmit != TB_NO_COLUMN && self->roles[transmit] == TB_FIELD_FREQUENCY)
    tb_list_turn_tones (self);
  return TRUE;
}
