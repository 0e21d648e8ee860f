/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/check/tb-report.h"

#include <glib/gi18n.h>

static void
note_free (gpointer data)
{
  TbNote *note = data;

  g_free (note->message);
  g_free (note);
}

TbReport *
tb_report_new (void)
{
  return g_ptr_array_new_with_free_func (note_free);
}

void
tb_report_add_valist (TbReport *self, TbNote note, const char *format, va_list args)
{
  if (self == NULL)
    return;
  note.message = g_strdup_vprintf (format, args);
  note.format = format;
  g_ptr_array_add (self, g_memdup2 (&note, sizeof note));
}

void
tb_report_add_copy (TbReport *self, const TbNote *note)
{
  TbNote copy;

  g_return_if_fail (note != NULL);

  copy = *note;
  if (self == NULL)
    return;
  copy.message = g_strdup (note->message);
  g_ptr_array_add (self, g_memdup2 (&copy, sizeof copy));
}

void
tb_report_take (TbReport *self, TbReport *source)
{
  if (self != NULL)
    g_ptr_array_extend_and_steal (self, g_ptr_array_ref (source));
}

void
tb_report_add (TbReport *self, TbNoteKind kind, TbPlace place, TbFields fields, const char *format,
               ...)
{
  va_list args;

  va_start (args, format);
  tb_report_add_valist (self, (TbNote){ .kind = kind, .place = place, .fields = fields }, format,
                        args);
  va_end (args);
}

void
tb_report_add_line (TbReport *self, TbNoteKind kind, guint line, const char *format, ...)
{
  va_list args;

  va_start (args, format);
  tb_report_add_valist (self, (TbNote){ .kind = kind, .line = line }, format, args);
  va_end (args);
}

gboolean
tb_report_has_loss (TbReport *self)
{
  for (guint i = 0; i < self->len; i++)
    if (((TbNote *) self->pdata[i])->kind != TB_NOTE_ADAPTED)
      return TRUE;
  return FALSE;
}

char *
tb_note_dup_location (const TbNote *self)
{
  g_autofree char *place = NULL;

  g_return_val_if_fail (self != NULL, NULL);

  place = tb_place_describe (self->place);
  if (self->line == 0)
    return g_steal_pointer (&place);
  if (*place == '\0')
    return g_strdup_printf (_ ("Line %u"), self->line);
  return g_strdup_printf (_ ("Line %u (%s)"), self->line, place);
}
