/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/window/tb-file-chooser.h"

#include "formats/tb-save.h"
#include "ui/common/tb-alerts.h"
#include "ui/window/tb-recent.h"

#include <glib/gi18n.h>

typedef struct
{
  GtkWindow *window;
  GtkFileChooser *chooser;
  const char *extension;
  TbFileChosenFunc chosen;
  gconstpointer data;
  char *path;
} Choice;

static void
finish_choice (Choice *self, const char *response)
{
  if (g_str_equal (response, "ok") && gtk_widget_get_realized (GTK_WIDGET (self->window)))
    self->chosen (self->window, self->path, self->data);
  g_object_unref (self->chooser);
  g_object_unref (self->window);
  g_free (self->path);
  g_free (self);
}

static gboolean
has_extension (const char *path, const char *extension)
{
  return strrchr (path, '.') != NULL && g_ascii_strcasecmp (strrchr (path, '.'), extension) == 0;
}

/* A sandbox is granted only the very name that was chosen: any other becomes a hidden file. */
static gboolean
is_from_portal (GFile *file)
{
  g_autoptr (GFile) documents = g_file_new_build_filename (g_get_user_runtime_dir (), "doc", NULL);
  g_autoptr (GFile) in_flatpak = g_file_new_for_path ("/run/flatpak/doc");

  return g_file_has_prefix (file, documents) || g_file_has_prefix (file, in_flatpak);
}

static void
on_response (Choice *self, int response)
{
  g_autoptr (GFile) file =
      response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_file (self->chooser) : NULL;
  const char *path = file != NULL ? g_file_peek_path (file) : NULL;
  gboolean extended = path != NULL && self->extension != NULL
                      && !has_extension (path, self->extension) && !is_from_portal (file);
  g_autofree char *name = NULL;
  g_autofree char *heading = NULL;

  self->path = g_strconcat (path, extended ? self->extension : NULL, NULL);
  if (!extended || !g_file_test (self->path, G_FILE_TEST_EXISTS))
    {
      finish_choice (self, path != NULL ? "ok" : "cancel");
      return;
    }
  /* The chooser asked about another name than this one. */
  name = g_filename_display_basename (self->path);
  heading = g_strdup_printf (_ ("Replace “%s”?"), name);
  g_signal_connect_swapped (tb_ask (self->window, heading, NULL, _ ("_Replace")), "response",
                            G_CALLBACK (finish_choice), self);
}

static GtkFileChooser *
prepare (GtkWindow *window, const char *title, const char *extension, TbFileChosenFunc chosen,
         gconstpointer data)
{
  GtkFileChooserNative *chooser = gtk_file_chooser_native_new (
      title, window,
      extension != NULL ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL);
  Choice choice = { g_object_ref (window), GTK_FILE_CHOOSER (chooser), extension, chosen, data };
  g_auto (GStrv) recent = tb_recent_list ();
  g_autoptr (GFile) last = *recent != NULL ? g_file_new_for_path (*recent) : NULL;
  g_autoptr (GFile) folder = last != NULL ? g_file_get_parent (last) : NULL;

  if (folder != NULL)
    gtk_file_chooser_set_current_folder (choice.chooser, folder, NULL);
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (chooser), TRUE);
  g_signal_connect_swapped (chooser, "response", G_CALLBACK (on_response),
                            g_memdup2 (&choice, sizeof choice));
  return choice.chooser;
}

void
tb_choose_file_to_open (GtkWindow *window, const char *title, TbFileChosenFunc chosen,
                        gconstpointer data)
{
  g_return_if_fail (GTK_IS_WINDOW (window));
  g_return_if_fail (title != NULL);
  g_return_if_fail (chosen != NULL);

  /* There is no filter, since what a file is comes from what it holds. */
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (prepare (window, title, NULL, chosen, data)));
}

void
tb_choose_file_to_save (GtkWindow *window, const char *title, const char *name,
                        const char *extension, TbFileChosenFunc chosen, gconstpointer data)
{
  GtkFileChooser *chooser;
  const char *dot;
  g_autofree char *suggestion = NULL;

  g_return_if_fail (GTK_IS_WINDOW (window));
  g_return_if_fail (title != NULL);
  g_return_if_fail (name != NULL);
  g_return_if_fail (extension != NULL);
  g_return_if_fail (chosen != NULL);

  chooser = prepare (window, title, extension, chosen, data);
  dot = strrchr (name, '.');
  suggestion = g_strdup_printf (
      "%.*s%s", (int) (dot != NULL ? (gsize) (dot - name) : strlen (name)), name, extension);

  gtk_file_chooser_set_current_name (chooser, suggestion);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (chooser));
}

static void
save_bytes (GtkWindow *window, const char *path, gconstpointer unused)
{
  GBytes *bytes = g_object_get_data (G_OBJECT (window), "bytes-to-save");
  g_autofree char *name = g_filename_display_basename (path);
  g_autofree char *text = g_strdup_printf (_ ("Exported “%s”"), name);
  g_autoptr (GError) error = NULL;

  if (tb_save (path, bytes, &error))
    tb_toast (window, text);
  else
    tb_alert (window, _ ("Cannot Export"), error->message);
}

void
tb_choose_file_for_bytes (GtkWidget *widget, const char *title, const char *name,
                          const char *extension, GBytes *bytes)
{
  GtkWindow *window;

  g_return_if_fail (GTK_IS_WIDGET (widget));
  g_return_if_fail (bytes != NULL);

  /* The chooser is modal, so a window has only one at a time. */
  window = GTK_WINDOW (gtk_widget_get_root (widget));
  g_object_set_data_full (G_OBJECT (window), "bytes-to-save", g_bytes_ref (bytes),
                          (GDestroyNotify) g_bytes_unref);
  tb_choose_file_to_save (window, title, name, extension, save_bytes, NULL);
}
