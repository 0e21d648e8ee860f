/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/table/tb-grid-clipboard.h"

#include "formats/lists/tb-clipboard.h"
#include "model/edit/tb-edit.h"
#include "ui/common/tb-alerts.h"
#include "ui/dialogs/tb-list-dialog.h"

#include <glib/gi18n.h>

void
tb_grid_copy_rows (GtkWidget *widget, TbBank *bank, TbGridRows *rows)
{
  g_autoptr (GArray) slots = tb_grid_rows_dup_selected (rows);
  g_autofree char *text = tb_clipboard_format (bank, slots);

  gdk_clipboard_set_text (gtk_widget_get_clipboard (widget), text);
}

/* Rows run on from a single one only where the user can see what comes after it. */
static GArray *
dup_targets (const TbBankSpec *spec, TbGridRows *rows, guint count)
{
  GArray *slots = tb_grid_rows_dup_selected (rows);

  if (slots->len == 1 && tb_grid_rows_are_in_order (rows)
      && tb_grid_rows_count (rows) == spec->slots)
    for (guint slot = g_array_index (slots, guint, 0) + 1; slot < spec->slots && slots->len < count;
         slot++)
      g_array_append_val (slots, slot);
  return g_array_set_size (slots, MIN (slots->len, count));
}

gboolean
tb_grid_paste_rows (GtkWidget *widget, TbDocument *document, const TbBankSpec *spec,
                    TbGridRows *rows, const char *text, GError **error)
{
  g_autoptr (TbReport) report = tb_report_new ();
  g_autoptr (GPtrArray) channels = tb_clipboard_parse (text, report, error);
  g_autoptr (GArray) slots = channels != NULL ? dup_targets (spec, rows, channels->len) : NULL;
  g_autoptr (TbCodeplug) draft = tb_document_draft (document);
  g_autofree char *message = NULL;
  guint replaced = 0;

  if (channels == NULL || !tb_edit_paste (draft, spec, slots, channels, report, error))
    return FALSE;
  for (guint i = 0; i < slots->len; i++)
    replaced += tb_codeplug_get_channel (tb_document_get_codeplug (document),
                                         TB_SLOT (spec, g_array_index (slots, guint, i)))
                != NULL;
  tb_document_commit (document, draft);
  tb_grid_rows_select (rows, slots);

  message = g_strdup_printf (
      ngettext ("Pasted over %u channel", "Pasted over %u channels", replaced), replaced);
  if (replaced > 0)
    tb_toast_with_undo (widget, message);
  tb_report_present (widget, document, _ ("Changed While Pasting"), report);
  return TRUE;
}
