/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/table/tb-grid-private.h"

#include "formats/lists/tb-clipboard.h"
#include "model/edit/tb-edit.h"
#include "ui/common/tb-alerts.h"
#include "ui/dialogs/tb-list-dialog.h"

#include <glib/gi18n.h>

void
tb_grid_copy (TbGrid *self)
{
  g_autoptr (GArray) slots = tb_grid_dup_selection (self);
  g_autofree char *text = tb_clipboard_format (self->bank, slots);

  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (self)), text);
}

/* Rows run on from a single one only where the user can see what comes after it. */
static GArray *
dup_targets (TbGrid *self, guint count)
{
  GArray *slots = tb_grid_dup_selection (self);

  if (slots->len == 1 && tb_grid_is_in_order (self)
      && tb_grid_count_rows (self) == self->spec->slots)
    for (guint slot = g_array_index (slots, guint, 0) + 1;
         slot < self->spec->slots && slots->len < count; slot++)
      g_array_append_val (slots, slot);
  return g_array_set_size (slots, MIN (slots->len, count));
}

static gboolean
paste_rows (TbGrid *self, const char *text, GError **error)
{
  g_autoptr (TbReport) report = tb_report_new ();
  g_autoptr (GPtrArray) channels = tb_clipboard_parse (text, report, error);
  g_autoptr (GArray) slots = channels != NULL ? dup_targets (self, channels->len) : NULL;
  g_autoptr (TbCodeplug) draft = tb_document_draft (self->document);
  g_autofree char *message = NULL;
  guint replaced = 0;

  if (channels == NULL || !tb_edit_paste (draft, self->spec, slots, channels, report, error))
    return FALSE;
  for (guint i = 0; i < slots->len; i++)
    replaced += tb_bank_get (self->bank, g_array_index (slots, guint, i)) != NULL;
  tb_document_commit (self->document, draft);
  tb_grid_select (self, slots);

  message = g_strdup_printf (
      ngettext ("Pasted over %u channel", "Pasted over %u channels", replaced), replaced);
  if (replaced > 0)
    tb_toast_with_undo (self, message);
  tb_report_present (self, self->document, _ ("Changed While Pasting"), report);
  return TRUE;
}

static void
on_text (GObject *clipboard, GAsyncResult *result, gpointer data)
{
  g_autoptr (TbGrid) self = data;
  g_autofree char *text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);
  g_autofree char *value = g_strchomp (g_strdup (text != NULL ? text : ""));
  g_autoptr (GError) error = NULL;

  if (gtk_widget_get_root (GTK_WIDGET (self)) == NULL || !tb_document_is_editable (self->document))
    return;
  if (*value == '\0')
    tb_toast (self, _ ("There are no channels in the clipboard."));
  else if (strpbrk (value, "\t\r\n") == NULL && self->column != TB_COLUMN_SLOT)
    tb_grid_set_cell (self, value, FALSE, &error);
  else
    paste_rows (self, text, &error);
  if (error != NULL)
    tb_alert (self, _ ("Cannot Paste"), error->message);
}

void
tb_grid_paste (TbGrid *self)
{
  gdk_clipboard_read_text_async (gtk_widget_get_clipboard (GTK_WIDGET (self)), NULL, on_text,
                                 g_object_ref (self));
}
