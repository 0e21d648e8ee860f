/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/lists/layout/tb-guess.h"

#include <glib/gi18n.h>

int
tb_guess_share (const TbGuess *self, guint column, TbLook look)
{
  g_return_val_if_fail (self != NULL, 0);

  return tb_samples_share (self->samples, column, look);
}

gboolean
tb_guess_is_free (const TbGuess *self, guint column)
{
  return self->list->roles[column] == TB_ROLE_IGNORE && !self->list->settled[column];
}

static gboolean
may_be_misleading (TbRole said)
{
  return said != TB_ROLE_LATITUDE && said != TB_ROLE_LONGITUDE && said != TB_FIELD_POWER;
}

gboolean
tb_guess_is_open_to (const TbGuess *self, guint column, TbRole role)
{
  TbRole said;

  g_return_val_if_fail (self != NULL, FALSE);

  said = self->headings[column].role;
  return tb_guess_is_free (self, column) && said != TB_ROLE_IGNORE
         && (said == role || may_be_misleading (said));
}

static gboolean
is_taken (TbGuess *self, TbRole role)
{
  return !tb_role_is_shared (role) && tb_list_has (self->list, role);
}

gboolean
tb_guess_claim (TbGuess *self, guint column, TbRole role)
{
  g_return_val_if_fail (self != NULL, FALSE);

  if (column == TB_NO_COLUMN || role == TB_ROLE_IGNORE || is_taken (self, role))
    return FALSE;
  self->list->roles[column] = role;
  return TRUE;
}

void
tb_guess_claim_by_values (TbGuess *self, guint column, TbRole role)
{
  g_autofree char *name = NULL;

  g_return_if_fail (self != NULL);

  name = tb_list_describe_column (self->list, column);
  if (tb_guess_claim (self, column, role))
    tb_report_add (self->list->guesses, TB_NOTE_ADAPTED, TB_NOWHERE, tb_role_get_bit (role),
                   _ ("Column %s is taken as “%s”, from its values"), name,
                   tb_role_get_label (role));
}

guint
tb_guess_find_best (const TbGuess *self, TbRole role, TbLook look, int least)
{
  guint best = TB_NO_COLUMN;

  g_return_val_if_fail (self != NULL, 0);

  for (guint column = 0; column < self->list->n_columns; column++)
    {
      int value =
          tb_guess_is_open_to (self, column, role) ? tb_guess_share (self, column, look) : -1;

      if (value > least)
        {
          best = column;
          least = value;
        }
    }
  return best;
}
