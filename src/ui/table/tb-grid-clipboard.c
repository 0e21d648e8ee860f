/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/table/tb-grid-clipboard.h"

#include "formats/lists/tb-clipboard.h"
#include "model/edit/tb-edit.h"
#include "model/tb-error.h"
#include "ui/common/tb-alerts.h"
#include "ui/dialogs/tb-list-dialog.h"

#include <glib/gi18n.h>

#define COPY_KEY "tb-copied-rows"

/* The text of rows has no room for raw text, so the rows themselves are kept beside it. */
typedef struct
{
  char *text;
  TbCodeplug *codeplug;
  const TbBankSpec *bank;
  GArray *slots;
} Copy;

static void
free_copy (gpointer data)
{
  Copy *copy = data;

  g_free (copy->text);
  g_object_unref (copy->codeplug);
  g_array_unref (copy->slots);
  g_free (copy);
}

void
tb_grid_copy_rows (GtkWidget *widget, TbDocument *document, const TbBankSpec *spec,
                   TbGridRows *rows)
{
  GdkClipboard *clipboard = gtk_widget_get_clipboard (widget);
  Copy *copy = g_new0 (Copy, 1);

  g_return_if_fail (TB_IS_DOCUMENT (document) && TB_IS_GRID_ROWS (rows));

  copy->codeplug = tb_codeplug_copy (tb_document_get_codeplug (document));
  copy->bank = spec;
  copy->slots = tb_grid_rows_dup_selected (rows);
  copy->text = tb_clipboard_format (tb_codeplug_get_bank (copy->codeplug, spec), copy->slots);
  gdk_clipboard_set_text (clipboard, copy->text);
  g_object_set_data_full (G_OBJECT (clipboard), COPY_KEY, copy, free_copy);
}

static TbChannel *
get_copied (const Copy *copy, guint index)
{
  return tb_codeplug_get_channel (copy->codeplug,
                                  TB_SLOT (copy->bank, g_array_index (copy->slots, guint, index)));
}

/* The rows that @text was made from, if it lacks something of them. */
static const Copy *
find_richer_copy (GtkWidget *widget, const char *text)
{
  const Copy *copy = g_object_get_data (G_OBJECT (gtk_widget_get_clipboard (widget)), COPY_KEY);

  if (copy == NULL || !g_str_equal (copy->text, text))
    return NULL;
  for (guint i = 0; i < copy->slots->len; i++)
    {
      TbChannel *channel = get_copied (copy, i);

      if (channel != NULL && (tb_channel_has_raw (channel) || tb_channel_is_as_read (channel)))
        return copy;
    }
  return NULL;
}

/* Raw text is a record of one model's, and each kind of bank has a record of its own. */
static TbChannel *
carry (const Copy *copy, TbChannel *channel, TbCodeplug *target, const TbBankSpec *spec,
       TbReport *report)
{
  gboolean has_same_records =
      tb_codeplug_get_model (copy->codeplug) == tb_codeplug_get_model (target)
      && copy->bank->kind == spec->kind;
  TbChannel *carried =
      has_same_records ? tb_channel_copy (channel) : tb_channel_copy_understood (channel);
  g_autofree char *name = tb_channel_describe (channel);

  /* That a radio held it on one band says nothing of another. */
  if (copy->bank != spec || spec->kind == TB_BANK_VFO || spec->kind == TB_BANK_CALL)
    tb_channel_set_as_read (carried, FALSE);
  if (!has_same_records && tb_channel_has_raw (channel))
    tb_report_add (
        report, TB_NOTE_LOST, TB_NOWHERE, 0,
        _ ("%s loses its raw text, which only suits the same kind of slot in the same model"),
        name);
  return carried;
}

static gboolean
holds_nothing (TbChannel *channel)
{
  return tb_channel_is_default (channel, TB_FIELD_FREQUENCY) && !tb_channel_has_raw (channel);
}

static GPtrArray *
carry_all (const Copy *copy, TbCodeplug *target, const TbBankSpec *spec, TbReport *report,
           GError **error)
{
  g_autoptr (GPtrArray) channels = tb_clipboard_new_rows ();

  for (guint i = 0; i < copy->slots->len; i++)
    {
      TbChannel *copied = get_copied (copy, i);
      TbChannel *channel = copied != NULL ? carry (copy, copied, target, spec, report) : NULL;

      g_ptr_array_add (channels, channel);
      if (channel != NULL && holds_nothing (channel))
        {
          tb_fail (error, TB_ERROR_BAD_VALUE,
                   _ ("A row holds only raw text, which only suits the same kind of slot in the "
                      "same model."));
          return NULL;
        }
    }
  return g_steal_pointer (&channels);
}

/* Rows run on from a single one only where the user can see what comes after it. */
static GArray *
dup_targets (const TbBankSpec *spec, TbGridRows *rows, guint count)
{
  GArray *slots = tb_grid_rows_dup_selected (rows);
  gboolean shows_every_slot =
      tb_grid_rows_are_in_order (rows) && tb_grid_rows_count (rows) == spec->slots;

  if (slots->len == 1 && shows_every_slot)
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
  g_autoptr (TbCodeplug) draft = tb_document_draft (document);
  const Copy *copy = find_richer_copy (widget, text);
  g_autoptr (GPtrArray) channels = copy != NULL ? carry_all (copy, draft, spec, report, error)
                                                : tb_clipboard_parse (text, report, error);
  g_autoptr (GArray) slots = channels != NULL ? dup_targets (spec, rows, channels->len) : NULL;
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
