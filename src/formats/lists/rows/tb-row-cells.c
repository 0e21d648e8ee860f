/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The cells of a row, as the readers of its parts see them. */

#include <glib/gi18n.h>

#include "formats/lists/rows/tb-row-private.h"

gboolean
tb_list_row_has (const TbListRow *self, TbRole role)
{
  g_return_val_if_fail (self != NULL, FALSE);

  return self->facts->columns[role] != TB_NO_COLUMN;
}

const char *
tb_list_row_get_cell (const TbListRow *self, guint column)
{
  g_return_val_if_fail (self != NULL, NULL);

  return column != TB_NO_COLUMN ? tb_cells_get (self->list->cells, self->row, column) : "";
}

const char *
tb_list_row_get (const TbListRow *self, TbRole role)
{
  g_return_val_if_fail (self != NULL, NULL);

  return tb_list_row_get_cell (self, self->facts->columns[role]);
}

gboolean
tb_list_row_reject (const TbListRow *self, TbRole role, const char *expected)
{
  g_autofree char *reason = NULL;

  g_return_val_if_fail (self != NULL, FALSE);

  reason = g_strdup_printf (_ ("%s: found “%s”, expected %s"), tb_role_get_label (role),
                            tb_list_row_get (self, role), expected);
  tb_collector_leave_out (self->collector, reason);
  return FALSE;
}

gboolean
tb_list_row_read_field (const TbListRow *self, TbField field)
{
  const char *text;
  g_autoptr (GError) error = NULL;

  g_return_val_if_fail (self != NULL, FALSE);

  text = tb_list_row_get (self, field);
  return *text == '\0' || tb_channel_parse (self->channel, field, text, &error)
         || tb_collector_reject (self->collector, self->channel, field, error);
}

gint64
tb_list_row_restore (const TbListRow *self, gint64 frequency)
{
  gboolean is_airband = tb_spelling_is_on_airband_grid (frequency);
  gint64 restored = is_airband ? tb_tuner_round (&tb_any_tuner, frequency)
                               : tb_spelling_restore_frequency (frequency);
  g_autofree char *text = NULL;

  g_return_val_if_fail (self != NULL, 0);

  if (restored == frequency)
    return frequency;
  text = tb_field_format (TB_FIELD_FREQUENCY, restored, TB_STYLE_DISPLAY);
  if (is_airband)
    tb_collector_note (
        self->collector, TB_NOTE_LOST,
        _ ("These radios have no 8.33 kHz step, so the nearest frequency, %s MHz, is taken"), text);
  else
    tb_collector_note (self->collector, TB_NOTE_ADAPTED,
                       _ ("A frequency that was cut short is taken as %s MHz"), text);
  return restored;
}
