/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/tb-report.h"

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

G_GNUC_PRINTF (3, 0)
static void
add_note (TbReport *self, TbNote note, const char *format, va_list args)
{
  if (self == NULL)
    return;
  note.message = g_strdup_vprintf (format, args);
  g_ptr_array_add (self, g_memdup2 (&note, sizeof note));
}

void
tb_report_add (TbReport *self, TbNoteKind kind, TbPlace place, TbFields fields, const char *format,
               ...)
{
  va_list args;

  va_start (args, format);
  add_note (self, (TbNote){ .kind = kind, .place = place, .fields = fields }, format, args);
  va_end (args);
}

void
tb_report_add_line (TbReport *self, TbNoteKind kind, guint line, const char *format, ...)
{
  va_list args;

  va_start (args, format);
  add_note (self, (TbNote){ .kind = kind, .line = line }, format, args);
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
  g_autofree char *place = tb_place_describe (self->place);

  if (self->line == 0)
    return g_steal_pointer (&place);
  if (*place == '\0')
    return g_strdup_printf (_ ("Line %u"), self->line);
  return g_strdup_printf (_ ("Line %u (%s)"), self->line, place);
}

static gboolean
follows (const TbNote *note, const TbNote *previous)
{
  return note->place.bank != NULL && note->place.bank == previous->place.bank
         && note->place.slot == previous->place.slot + 1;
}

/* Runs of slots are shortened to their ends. */
static void
append_locations (GString *text, GPtrArray *notes)
{
  for (guint i = 0; i < notes->len; i++)
    {
      gboolean continues = i > 0 && follows (notes->pdata[i], notes->pdata[i - 1]);
      g_autofree char *location = NULL;

      if (continues && i + 1 < notes->len && follows (notes->pdata[i + 1], notes->pdata[i]))
        continue;
      location = tb_note_dup_location (notes->pdata[i]);
      if (text->len > 0)
        g_string_append (text, continues ? " – " : ", ");
      g_string_append (text, location);
    }
}

char *
tb_report_format (TbReport *self)
{
  g_autoptr (GHashTable) by_message = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GPtrArray) groups =
      g_ptr_array_new_with_free_func ((GDestroyNotify) g_ptr_array_unref);
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < self->len; i++)
    {
      TbNote *note = self->pdata[i];
      GPtrArray *group = g_hash_table_lookup (by_message, note->message);

      if (group == NULL)
        {
          group = g_ptr_array_new ();
          g_ptr_array_add (groups, group);
          g_hash_table_insert (by_message, note->message, group);
        }
      g_ptr_array_add (group, note);
    }

  for (guint i = 0; i < groups->len; i++)
    {
      GPtrArray *group = groups->pdata[i];
      const TbNote *first = group->pdata[0];
      g_autoptr (GString) locations = g_string_new (NULL);

      append_locations (locations, group);
      if (locations->len > 0)
        g_string_append_printf (text, _ ("%s: %s"), locations->str, first->message);
      else
        g_string_append (text, first->message);
      g_string_append_c (text, '\n');
    }
  return g_string_free (text, FALSE);
}
