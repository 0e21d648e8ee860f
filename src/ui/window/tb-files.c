/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Opening and saving, and the guard on unsaved work. */

#include "ui/window/tb-window-private.h"

#include "ui/common/tb-alerts.h"
#include "ui/common/tb-prefs.h"
#include "ui/dialogs/tb-list-dialog.h"
#include "ui/import/tb-import-dialog.h"
#include "ui/window/tb-file-chooser.h"
#include "ui/window/tb-recent.h"

#include <glib/gi18n.h>

static void
run_after_saving (TbWindow *self)
{
  TbErrand errand = self->after_saving;

  self->after_saving = NULL;
  if (errand != NULL)
    errand (self);
}

static void
save_to (GtkWindow *window, const char *path, gconstpointer unused)
{
  TbWindow *self = TB_WINDOW (window);
  g_autoptr (GError) error = NULL;

  if (!tb_document_save (self->document, path, &error))
    {
      tb_alert (self, _ ("Cannot Save"), error->message);
      return;
    }
  tb_recent_add (tb_document_get_path (self->document));
  run_after_saving (self);
}

static void
save_in_place (TbWindow *self)
{
  save_to (GTK_WINDOW (self), tb_document_get_path (self->document), NULL);
}

void
tb_window_save (TbWindow *self, gboolean ask_where)
{
  if (ask_where || tb_document_get_path (self->document) == NULL)
    tb_choose_file_to_save (GTK_WINDOW (self), _ ("Save the Codeplug"),
                            tb_document_get_title (self->document), tb_format_native.extension,
                            save_to, NULL);
  else if (tb_document_is_stale (self->document))
    tb_on_response (tb_ask (self, _ ("The File Has Changed"),
                            _ ("Another window or program has saved it since it was opened here. "
                               "Saving would replace those changes."),
                            _ ("_Replace")),
                    "ok", G_CALLBACK (save_in_place), self);
  else
    save_in_place (self);
}

static void
save_first (TbWindow *self)
{
  tb_window_save (self, FALSE);
}

void
tb_window_guard (TbWindow *self, TbErrand errand)
{
  g_autofree char *body = g_strdup_printf (_ ("“%s” has changes that are not saved in a file."),
                                           tb_document_get_title (self->document));
  AdwMessageDialog *question;

  tb_window_finish_editing (self);
  if (!tb_document_is_modified (self->document))
    {
      errand (self);
      return;
    }
  self->after_saving = errand;
  question = tb_ask (self, _ ("Save the Changes?"), body, _ ("_Discard"));
  adw_message_dialog_add_response (question, "save", _ ("_Save"));
  adw_message_dialog_set_response_appearance (question, "save", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (question, "save");
  tb_on_response (question, "ok", G_CALLBACK (run_after_saving), self);
  tb_on_response (question, "save", G_CALLBACK (save_first), self);
}

void
tb_window_clear_incoming (TbWindow *self)
{
  g_clear_object (&self->incoming.codeplug);
  g_clear_pointer (&self->incoming.path, g_free);
  g_clear_pointer (&self->incoming.title, g_free);
  g_clear_pointer (&self->incoming.report, g_ptr_array_unref);
}

static void
load_incoming (TbWindow *self)
{
  tb_document_load (self->document, self->incoming.codeplug, self->incoming.path,
                    self->incoming.title);
  if (self->incoming.report != NULL)
    tb_report_present (self, self->document, _ ("Changed While Importing"), self->incoming.report);
  tb_window_clear_incoming (self);
}

static void
replace (TbWindow *self, TbCodeplug *codeplug, const char *path, const char *title,
         TbReport *report)
{
  tb_window_clear_incoming (self);
  self->incoming.codeplug = g_object_ref (codeplug);
  self->incoming.path = g_strdup (path);
  self->incoming.title = g_strdup (title);
  self->incoming.report = report != NULL ? g_ptr_array_ref (report) : NULL;
  tb_window_guard (self, load_incoming);
}

void
tb_window_new_codeplug (TbWindow *self, const TbModel *model)
{
  g_autoptr (TbCodeplug) codeplug = tb_codeplug_new (model);

  replace (self, codeplug, NULL, NULL, NULL);
}

static void
on_list_opened (TbWindow *self, TbCodeplug *codeplug, TbReport *report, GtkWindow *dialog)
{
  replace (self, codeplug, NULL, gtk_window_get_title (dialog), report);
}

static void
offer_import (TbWindow *self, TbImport *import, const char *name, gboolean merge)
{
  g_signal_connect_swapped (
      tb_import_dialog_present (GTK_WINDOW (self), self->document, import, name, merge), "opened",
      G_CALLBACK (on_list_opened), self);
}

void
tb_window_open (TbWindow *self, GFile *file, gboolean merge)
{
  const char *path = g_file_peek_path (file);
  g_autofree char *name = path != NULL ? g_filename_display_basename (path) : g_file_get_uri (file);
  g_autofree char *heading = g_strdup_printf (_ ("Cannot Open “%s”"), name);
  g_autoptr (GError) error = NULL;
  g_autoptr (TbImport) import = path != NULL ? tb_import_open (path, NULL, &error) : NULL;

  /* A list is read in the dialog, where its columns can be corrected. */
  if (import == NULL || (import->list == NULL && !tb_import_read (import, &error)))
    {
      tb_alert (self, heading,
                error != NULL ? error->message : _ ("Copy the file to this computer first."));
      return;
    }
  tb_recent_add (path);
  if (import->list != NULL || tb_codeplug_get_model (import->directory->source) == &tb_model_any
      || (merge && tb_document_get_codeplug (self->document) != NULL))
    offer_import (self, g_steal_pointer (&import), name, merge);
  else
    replace (self, import->directory->source, import->is_native ? path : NULL, name,
             import->directory->notes);
}

static void
on_list_pasted (GObject *clipboard, GAsyncResult *result, gpointer data)
{
  g_autoptr (TbWindow) self = data;
  g_autofree char *text = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);
  g_autoptr (GBytes) bytes =
      text != NULL && *text != '\0' ? g_bytes_new (text, strlen (text)) : NULL;
  g_autoptr (GError) error = NULL;
  TbImport *import =
      bytes != NULL && gtk_widget_get_realized (data) ? tb_import_new (bytes, NULL, &error) : NULL;

  if (import != NULL)
    offer_import (self, import, _ ("Pasted List"), TRUE);
  else if (gtk_widget_get_realized (data))
    tb_alert (self, _ ("Cannot Paste"),
              error != NULL ? error->message : _ ("There are no channels in the clipboard."));
}

void
tb_window_paste_list (TbWindow *self)
{
  gdk_clipboard_read_text_async (gtk_widget_get_clipboard (GTK_WIDGET (self)), NULL, on_list_pasted,
                                 g_object_ref (self));
}

static void
open_chosen (GtkWindow *window, const char *path, gconstpointer merge)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);

  tb_window_open (TB_WINDOW (window), file, GPOINTER_TO_INT (merge));
}

void
tb_window_choose_to_open (TbWindow *self, gboolean merge)
{
  tb_choose_file_to_open (GTK_WINDOW (self), merge ? _ ("Import Channels") : _ ("Open a File"),
                          open_chosen, GINT_TO_POINTER (merge));
}

/* A modal dialog does not stop a drop. */
static gboolean
is_asking (TbWindow *self)
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();

  for (GList *link = windows; link != NULL; link = link->next)
    if (gtk_window_get_transient_for (link->data) == GTK_WINDOW (self)
        && gtk_window_get_modal (link->data) && gtk_widget_get_visible (link->data))
      return TRUE;
  return FALSE;
}

static gboolean
on_drop (TbWindow *self, const GValue *value)
{
  if (self->reading != NULL || is_asking (self))
    return FALSE;
  tb_window_finish_editing (self);
  tb_window_open (self, g_value_get_object (value), TRUE);
  return TRUE;
}

static void
list_recent (TbWindow *self)
{
  g_auto (GStrv) paths = tb_recent_list ();

  g_menu_remove_all (self->recent_menu);
  for (char **path = paths; *path != NULL; path++)
    {
      g_autofree char *name = g_filename_display_basename (*path);
      g_autoptr (GString) label = g_string_new (name);
      g_autoptr (GMenuItem) item = NULL;

      g_string_replace (label, "_", "__", 0);
      item = g_menu_item_new (label->str, NULL);
      g_menu_item_set_action_and_target (item, "win.open-path", "^ay", *path);
      g_menu_append_item (self->recent_menu, item);
    }
  if (*paths == NULL)
    g_menu_append (self->recent_menu, _ ("No recent files"), "win.none");
}

void
tb_window_init_files (TbWindow *self)
{
  GtkDropTarget *drop = gtk_drop_target_new (G_TYPE_FILE, GDK_ACTION_COPY);

  g_signal_connect_swapped (drop, "drop", G_CALLBACK (on_drop), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (drop));
  g_signal_connect_object (tb_get_settings (), "changed::recent-files", G_CALLBACK (list_recent),
                           self, G_CONNECT_SWAPPED);
  list_recent (self);
}
