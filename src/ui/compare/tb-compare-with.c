/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/compare/tb-compare-with.h"

#include "formats/tb-import.h"
#include "radio/transfer/tb-backups.h"
#include "radio/transfer/tb-read.h"
#include "ui/common/tb-alerts.h"
#include "ui/compare/tb-compare-dialog.h"
#include "ui/pages/tb-list-pages.h"
#include "ui/window/tb-file-chooser.h"

#include <glib/gi18n.h>

typedef struct
{
  TbWorkspace *space;
  TbCodeplug *contents;
} Reading;

void
tb_compare_with_file (TbWorkspace *space, const char *path)
{
  g_autoptr (TbBackup) backup = NULL;
  g_autofree char *title = NULL;
  g_autofree char *heading = NULL;
  g_autoptr (TbReport) notes = NULL;
  g_autoptr (GError) error = NULL;
  g_autoptr (TbCodeplug) other = NULL;

  g_return_if_fail (space != NULL);
  g_return_if_fail (path != NULL);

  backup = tb_backup_find (path);
  title = backup != NULL ? tb_backup_dup_title (backup) : g_filename_display_basename (path);
  heading = g_strdup_printf (_ ("Cannot Open “%s”"), title);
  notes = tb_report_new ();
  other = tb_import_file (path, notes, &error);

  if (other == NULL)
    tb_alert (space->window, heading, error->message);
  else
    tb_compare_dialog_present (space->window, space->document, other, title, backup != NULL, notes);
}

static void
on_read (GObject *radio, GAsyncResult *result, gpointer data)
{
  g_autofree Reading *reading = data;
  g_autoptr (TbCodeplug) contents = reading->contents;
  TbWorkspace *space = reading->space;
  g_autoptr (GError) error = NULL;
  gboolean was_read = tb_radio_finish (space->radio, result, &error);
  gboolean failed = error != NULL && !g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);

  if (was_read && !space->closing && tb_document_is_editable (space->document))
    {
      g_autoptr (TbReport) notes = tb_read_make_warnings (contents);
      g_autofree char *title =
          g_strdup_printf (_ ("In the %s"), tb_codeplug_get_model (contents)->name);

      tb_workspace_finish_editing (space);
      tb_compare_dialog_present (space->window, space->document, contents, title, TRUE, notes);
    }
  else if (failed && !space->closing)
    tb_alert (space->window, _ ("Cannot Read the Radio"), error->message);
  tb_workspace_unref (space);
}

void
tb_compare_with_radio (TbWorkspace *space)
{
  Reading reading;

  g_return_if_fail (space != NULL);

  reading =
      (Reading){ tb_workspace_ref (space), tb_codeplug_new (tb_radio_get_model (space->radio)) };

  /* A write may be planned from this read, without another. */
  tb_radio_read_async (space->radio, reading.contents, TB_READ_DOUBT_EMPTY,
                       tb_station_get_cancellable (space->station), on_read,
                       g_memdup2 (&reading, sizeof reading));
}

static void
on_file_chosen (GtkWindow *window, const char *path, gconstpointer unused)
{
  gtk_widget_activate_action (GTK_WIDGET (window), "win.compare-path", "^ay", path);
}

static void
on_answered (GtkWindow *window, const char *response)
{
  if (g_str_equal (response, "file"))
    tb_choose_file_to_open (window, _ ("Compare With a File"), on_file_chosen, NULL);
  else if (g_str_equal (response, "backup"))
    tb_backups_choose_to_compare (window);
  else if (g_str_equal (response, "radio"))
    gtk_widget_activate_action (GTK_WIDGET (window), "win.compare-radio", NULL);
}

void
tb_compare_with_chosen (TbWorkspace *space)
{
  AdwMessageDialog *question;

  g_return_if_fail (space != NULL);

  question =
      tb_alert (space->window, _ ("Compare With What?"),
                _ ("You will see what differs from the open codeplug, and can take rows into it."));
  adw_message_dialog_set_response_label (question, "cancel", _ ("_Cancel"));
  adw_message_dialog_add_responses (question, "file", _ ("A _File…"), "backup", _ ("A _Backup…"),
                                    "radio", _ ("The _Radio"), NULL);
  adw_message_dialog_set_response_enabled (
      question, "radio",
      g_action_group_get_action_enabled (G_ACTION_GROUP (space->window), "compare-radio"));
  g_signal_connect_object (question, "response", G_CALLBACK (on_answered), space->window,
                           G_CONNECT_SWAPPED);
}
