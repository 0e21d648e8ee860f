/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/tb-import.h"

#include "formats/legacy/tb-legacy.h"
#include "formats/tb-native.h"
#include "formats/tb-text.h"

#include <glib/gi18n.h>

TbImport *
tb_import_new (GBytes *bytes, GError **error)
{
  g_autoptr (TbImport) self = g_new0 (TbImport, 1);

  self->text = tb_text_decode (bytes, error);
  if (self->text == NULL)
    return NULL;
  self->is_native = tb_native_recognise (self->text);
  if (!self->is_native && !tb_legacy_recognise (self->text))
    {
      self->list = tb_list_new (self->text, tb_cells_guess_separator (self->text), error);
      if (self->list == NULL)
        return NULL;
    }
  return g_steal_pointer (&self);
}

TbImport *
tb_import_open (const char *path, GError **error)
{
  g_autoptr (GBytes) bytes = tb_text_load (path, error);

  return bytes != NULL ? tb_import_new (bytes, error) : NULL;
}

gboolean
tb_import_read (TbImport *self, GError **error)
{
  g_clear_object (&self->codeplug);
  g_clear_pointer (&self->report, g_ptr_array_unref);
  self->report = tb_report_new ();
  if (self->is_native)
    self->codeplug = tb_native_read (self->text, error);
  else if (self->list != NULL)
    self->codeplug = tb_list_read (self->list, self->report, error);
  else
    self->codeplug = tb_legacy_read (self->text, self->report, error);
  return self->codeplug != NULL;
}

void
tb_import_free (TbImport *self)
{
  g_free (self->text);
  g_clear_pointer (&self->list, tb_list_free);
  g_clear_object (&self->codeplug);
  g_clear_pointer (&self->report, g_ptr_array_unref);
  g_free (self);
}

TbCodeplug *
tb_import_file (const char *path, const char *columns, TbReport *report, GError **error)
{
  g_autoptr (TbImport) self = tb_import_open (path, error);
  g_autofree char *name = g_filename_display_name (path);

  if (self == NULL
      || (columns != NULL && self->list != NULL
          && !tb_list_set_columns (self->list, columns, error))
      || !tb_import_read (self, error))
    {
      g_prefix_error (error, _ ("%s: "), name);
      return NULL;
    }
  if (report != NULL)
    g_ptr_array_extend_and_steal (report, g_steal_pointer (&self->report));
  return g_steal_pointer (&self->codeplug);
}
