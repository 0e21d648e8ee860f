/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/identity/tb-offset-note.h"

#include "radio/transfer/tb-journal.h"

#define GROUP "Offset"

static const char *const frequency_keys[] = { "frequency", "earlier-frequency" };

TbOffsetNote *
tb_offset_note_new (const TbRadioModel *model, const char *id, int side, gint64 own)
{
  TbOffsetNote *self = g_new (TbOffsetNote, 1);
  g_autofree char *ending = g_strdup_printf ("offset-%d", side);

  *self = (TbOffsetNote){ tb_journal_dup_path (model, id, ending), own,
                          g_array_new (FALSE, FALSE, sizeof (int)) };
  return self;
}

TbOffsetNote *
tb_offset_note_load (const TbRadioModel *model, const char *id, int side)
{
  g_autoptr (TbOffsetNote) self = NULL;
  g_autoptr (GKeyFile) file = NULL;
  g_autofree int *borrowed = NULL;
  gsize count = 0;
  gboolean is_complete;

  g_return_val_if_fail (model != NULL, NULL);

  self = tb_offset_note_new (model, id, side, 0);
  file = g_key_file_new ();
  if (!g_key_file_load_from_file (file, self->path, G_KEY_FILE_NONE, NULL))
    return NULL;
  borrowed = g_key_file_get_integer_list (file, GROUP, "borrowed", &count, NULL);
  self->own = g_key_file_get_int64 (file, GROUP, "own", NULL);
  is_complete = borrowed != NULL && g_key_file_has_key (file, GROUP, "own", NULL);
  if (!is_complete || !tb_tuner_has_offset (model->tuner, self->own))
    return NULL;
  g_array_append_vals (self->borrowed, borrowed, (guint) count);
  for (gsize i = 0; i < G_N_ELEMENTS (frequency_keys); i++)
    self->frequencies[i] = g_key_file_get_int64 (file, GROUP, frequency_keys[i], NULL);
  return g_steal_pointer (&self);
}

void
tb_offset_note_free (TbOffsetNote *self)
{
  g_free (self->path);
  g_array_unref (self->borrowed);
  g_free (self);
}

void
tb_offset_note_add (TbOffsetNote *self, TbChannel *tuning)
{
  int offset;

  g_return_if_fail (self != NULL);

  offset = (int) tb_channel_get (tuning, TB_FIELD_OFFSET);
  if (!tb_offset_note_has_borrowed (self, offset))
    g_array_append_val (self->borrowed, offset);
  self->frequencies[1] = self->frequencies[0];
  self->frequencies[0] = tb_channel_get (tuning, TB_FIELD_FREQUENCY);
}

GBytes *
tb_offset_note_format (const TbOffsetNote *self)
{
  g_autoptr (GKeyFile) file = NULL;
  gsize length;
  char *text;

  g_return_val_if_fail (self != NULL, NULL);

  file = g_key_file_new ();
  g_key_file_set_int64 (file, GROUP, "own", self->own);
  g_key_file_set_integer_list (file, GROUP, "borrowed", &g_array_index (self->borrowed, int, 0),
                               self->borrowed->len);
  for (gsize i = 0; i < G_N_ELEMENTS (frequency_keys); i++)
    g_key_file_set_int64 (file, GROUP, frequency_keys[i], self->frequencies[i]);
  text = g_key_file_to_data (file, &length, NULL);
  return g_bytes_new_take (text, length);
}

gboolean
tb_offset_note_has_tuning (const TbOffsetNote *self)
{
  g_return_val_if_fail (self != NULL, FALSE);

  return self->frequencies[0] != 0;
}

gboolean
tb_offset_note_has_borrowed (const TbOffsetNote *self, gint64 offset)
{
  g_return_val_if_fail (self != NULL, FALSE);

  for (guint i = 0; i < self->borrowed->len; i++)
    if (g_array_index (self->borrowed, int, i) == offset)
      return TRUE;
  return FALSE;
}

gboolean
tb_offset_note_describes (const TbOffsetNote *self, TbChannel *vfo)
{
  gint64 frequency;

  g_return_val_if_fail (self != NULL, FALSE);

  frequency = tb_channel_get (vfo, TB_FIELD_FREQUENCY);
  return tb_channel_get (vfo, TB_FIELD_OFFSET) != self->own
         && (frequency == self->frequencies[0] || frequency == self->frequencies[1]);
}
