/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/window/tb-files.h"

#include "formats/tb-format.h"
#include "radio/transfer/tb-backups.h"
#include "ui/common/tb-alerts.h"
#include "ui/common/tb-paste.h"
#include "ui/dialogs/tb-list-dialog.h"
#include "ui/import/tb-import-dialog.h"
#include "ui/window/tb-file-chooser.h"
#include "ui/window/tb-recent.h"

#include <glib/gi18n.h>

struct _TbFiles
{
  GObject parent_instance;

  TbWorkspace *space;
  TbRequestFunc after_saving;
  gpointer after_saving_data;

  /* A codeplug that waits for the open one to be saved or discarded */
  struct
  {
    TbCodeplug *codeplug;
    char *path;
    char *title;
    TbReport *report;
  } incoming;
};

G_DEFINE_FINAL_TYPE (TbFiles, tb_files, G_TYPE_OBJECT)

static void
run_after_saving (TbFiles *self)
{
  TbRequestFunc request = self->after_saving;

  self->after_saving = NULL;
  if (request != NULL)
    request (self->after_saving_data);
}

static void
save_to (GtkWindow *window, const char *path, gconstpointer data)
{
  TbFiles *self = (TbFiles *) data;
  g_autoptr (GError) error = NULL;

  if (!tb_document_save (self->space->document, path, &error))
    {
      tb_alert (self->space->window, _ ("Cannot Save"), error->message);
      return;
    }
  tb_recent_add (tb_document_get_path (self->space->document));
  run_after_saving (self);
}

static void
save_in_place (TbFiles *self)
{
  save_to (self->space->window, tb_document_get_path (self->space->document), self);
}

static void
save (TbFiles *self, gboolean ask_where)
{
  if (ask_where || tb_document_get_path (self->space->document) == NULL)
    tb_choose_file_to_save (self->space->window, _ ("Save the Codeplug"),
                            tb_document_get_title (self->space->document),
                            tb_format_native.extension, save_to, self);
  else if (tb_document_is_stale (self->space->document))
    tb_on_response (tb_ask (self->space->window, _ ("The File Has Changed"),
                            _ ("Another window or program has saved it since it was opened here. "
                               "Saving would replace those changes."),
                            _ ("_Replace")),
                    "ok", G_CALLBACK (save_in_place), self);
  else
    save_in_place (self);
}

void
tb_files_save (TbFiles *self, gboolean ask_where)
{
  g_return_if_fail (TB_IS_FILES (self));

  self->after_saving = NULL;
  save (self, ask_where);
}

static void
save_first (TbFiles *self)
{
  save (self, FALSE);
}

void
tb_files_offer_to_save (TbFiles *self, TbRequestFunc request, gpointer data)
{
  g_autofree char *body = NULL;
  AdwMessageDialog *question;

  g_return_if_fail (TB_IS_FILES (self));
  g_return_if_fail (request != NULL);

  body = g_strdup_printf (_ ("“%s” has changes that are not saved in a file."),
                          tb_document_get_title (self->space->document));
  tb_workspace_finish_editing (self->space);
  if (!tb_document_is_modified (self->space->document))
    {
      request (data);
      return;
    }
  self->after_saving = request;
  self->after_saving_data = data;
  question = tb_ask (self->space->window, _ ("Save the Changes?"), body, _ ("_Discard"));
  adw_message_dialog_add_response (question, "save", _ ("_Save"));
  adw_message_dialog_set_response_appearance (question, "save", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (question, "save");
  tb_on_response (question, "ok", G_CALLBACK (run_after_saving), self);
  tb_on_response (question, "save", G_CALLBACK (save_first), self);
}

static void
clear_incoming (TbFiles *self)
{
  g_clear_object (&self->incoming.codeplug);
  g_clear_pointer (&self->incoming.path, g_free);
  g_clear_pointer (&self->incoming.title, g_free);
  g_clear_pointer (&self->incoming.report, g_ptr_array_unref);
}

static void
load_incoming (gpointer data)
{
  TbFiles *self = data;

  tb_document_load (self->space->document, self->incoming.codeplug, self->incoming.path,
                    self->incoming.title);
  if (self->incoming.report != NULL)
    tb_report_present (self->space->window, self->space->document, _ ("Changed While Importing"),
                       self->incoming.report);
  clear_incoming (self);
}

static void
replace (TbFiles *self, TbCodeplug *codeplug, const char *path, const char *title, TbReport *report)
{
  clear_incoming (self);
  self->incoming.codeplug = g_object_ref (codeplug);
  self->incoming.path = g_strdup (path);
  self->incoming.title = g_strdup (title);
  self->incoming.report = report != NULL ? g_ptr_array_ref (report) : NULL;
  tb_files_offer_to_save (self, load_incoming, self);
}

void
tb_files_new_codeplug (TbFiles *self, const TbRadioModel *model)
{
  g_autoptr (TbCodeplug) codeplug = NULL;

  g_return_if_fail (TB_IS_FILES (self));
  g_return_if_fail (model != NULL);

  codeplug = tb_codeplug_new (model);
  replace (self, codeplug, NULL, NULL, NULL);
}

static void
on_list_opened (TbFiles *self, TbCodeplug *codeplug, TbReport *report, GtkWindow *dialog)
{
  replace (self, codeplug, NULL, gtk_window_get_title (dialog), report);
}

static void
offer_import (TbFiles *self, TbImport *import, const char *name, gboolean merge)
{
  g_signal_connect_object (
      tb_import_dialog_present (self->space->window, self->space->document, import, name, merge),
      "opened", G_CALLBACK (on_list_opened), self, G_CONNECT_SWAPPED);
}

static char *
dup_name (GFile *file)
{
  const char *path = g_file_peek_path (file);

  return path != NULL ? g_filename_display_basename (path) : g_file_get_uri (file);
}

static gboolean
is_for_no_radio (const TbImport *import)
{
  return import->list != NULL
         || tb_codeplug_get_model (import->directory->source) == &tb_radio_model_any;
}

/* A backup opens as a copy, so that Save cannot replace it. */
void
tb_files_open (TbFiles *self, GFile *file, gboolean merge)
{
  const char *path;
  g_autoptr (TbBackup) backup = NULL;
  g_autofree char *name = NULL;
  g_autofree char *heading = NULL;
  g_autoptr (GError) error = NULL;
  g_autoptr (TbImport) import = NULL;
  gboolean may_merge;

  g_return_if_fail (TB_IS_FILES (self));
  g_return_if_fail (G_IS_FILE (file));

  path = g_file_peek_path (file);
  backup = path != NULL ? tb_backup_find (path) : NULL;
  name = backup != NULL ? tb_backup_dup_title (backup) : dup_name (file);
  heading = g_strdup_printf (_ ("Cannot Open “%s”"), name);
  import = path != NULL ? tb_import_open (path, NULL, &error) : NULL;
  may_merge = merge && tb_document_get_codeplug (self->space->document) != NULL;

  /* A list is read in the dialog, where its columns can be corrected. */
  if (import == NULL || (import->list == NULL && !tb_import_read (import, &error)))
    {
      tb_alert (self->space->window, heading,
                error != NULL ? error->message : _ ("Copy the file to this computer first."));
      return;
    }
  tb_recent_add (path);
  if (is_for_no_radio (import) || may_merge)
    offer_import (self, g_steal_pointer (&import), name, merge);
  else
    replace (self, import->directory->source, import->is_native && backup == NULL ? path : NULL,
             name, import->directory->notes);
}

static void
on_list_pasted (GObject *clipboard, GAsyncResult *result, gpointer data)
{
  g_autoptr (TbFiles) self = data;
  g_autofree char *text = tb_paste_read_finish (GDK_CLIPBOARD (clipboard), result, NULL);
  g_autoptr (GBytes) bytes =
      text != NULL && *text != '\0' ? g_bytes_new (text, strlen (text)) : NULL;
  g_autoptr (GError) error = NULL;
  TbImport *import =
      bytes != NULL && !self->space->closing ? tb_import_new (bytes, NULL, &error) : NULL;

  if (import != NULL)
    offer_import (self, import, _ ("Pasted List"), TRUE);
  else if (!self->space->closing)
    tb_alert (self->space->window, _ ("Cannot Paste"),
              error != NULL ? error->message : _ ("There are no channels in the clipboard."));
}

void
tb_files_paste_list (TbFiles *self)
{
  g_return_if_fail (TB_IS_FILES (self));

  tb_paste_read_async (gtk_widget_get_clipboard (GTK_WIDGET (self->space->window)), NULL,
                       on_list_pasted, g_object_ref (self));
}

static void
open_chosen (GtkWindow *window, const char *path, gconstpointer self)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);

  tb_files_open ((TbFiles *) self, file, FALSE);
}

static void
merge_chosen (GtkWindow *window, const char *path, gconstpointer self)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);

  tb_files_open ((TbFiles *) self, file, TRUE);
}

void
tb_files_choose_to_open (TbFiles *self, gboolean merge)
{
  g_return_if_fail (TB_IS_FILES (self));

  tb_choose_file_to_open (self->space->window, merge ? _ ("Import Channels") : _ ("Open a File"),
                          merge ? merge_chosen : open_chosen, self);
}

static void
tb_files_finalize (GObject *object)
{
  TbFiles *self = TB_FILES (object);

  clear_incoming (self);
  tb_workspace_unref (self->space);

  G_OBJECT_CLASS (tb_files_parent_class)->finalize (object);
}

static void
tb_files_class_init (TbFilesClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_files_finalize;
}

static void
tb_files_init (TbFiles *self)
{
}

TbFiles *
tb_files_new (TbWorkspace *space)
{
  TbFiles *self;

  g_return_val_if_fail (space != NULL, NULL);

  self = g_object_new (TB_TYPE_FILES, NULL);
  self->space = tb_workspace_ref (space);
  return self;
}
