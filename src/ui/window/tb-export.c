/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Exporting and printing. */

#include "ui/window/tb-window-private.h"

#include "formats/print/tb-printout.h"
#include "formats/tb-save.h"
#include "ui/common/tb-alerts.h"
#include "ui/dialogs/tb-list-dialog.h"
#include "ui/window/tb-file-chooser.h"

#include <glib/gi18n.h>

#define PRINTOUT_KEY "tb-printout"

static void
export_to (GtkWindow *window, const char *path, gconstpointer format)
{
  g_autoptr (TbReport) report = tb_report_new ();
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = tb_format_export (
      format, tb_document_get_codeplug (TB_WINDOW (window)->document), FALSE, report, &error);
  g_autofree char *name = g_filename_display_basename (path);
  g_autofree char *text = g_strdup_printf (_ ("Exported “%s”"), name);

  if (bytes != NULL && tb_save (path, bytes, &error))
    tb_toast (window, text);
  else
    tb_alert (window, _ ("Cannot Export"), error->message);
}

static void
choose_where (TbWindow *self, const TbFormat *format)
{
  tb_choose_file_to_save (GTK_WINDOW (self), _ ("Export"), tb_document_get_title (self->document),
                          format->extension, export_to, format);
}

static void
on_loss_accepted (GtkWindow *dialog, gpointer format)
{
  choose_where (TB_WINDOW (gtk_window_get_transient_for (dialog)), format);
}

void
tb_window_export (TbWindow *self, const TbFormat *format)
{
  g_autoptr (TbReport) report = tb_report_new ();
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes =
      tb_format_export (format, tb_document_get_codeplug (self->document), FALSE, report, &error);
  g_autofree char *summary = g_strdup_printf (
      _ ("%s cannot hold everything as it is. The codeplug in the window will not change."),
      _ (format->title));
  TbListDialog *dialog;

  if (bytes == NULL)
    tb_alert (self, _ ("Cannot Export"), error->message);
  else if (report->len == 0)
    choose_where (self, format);
  else
    {
      dialog =
          tb_list_dialog_new (self, self->document, _ ("What the Export Changes"), _ ("_Export…"));
      tb_list_dialog_set_summary (dialog, summary);
      g_signal_connect (dialog, "accepted", G_CALLBACK (on_loss_accepted), (gpointer) format);
      tb_list_dialog_present_report (dialog, report);
    }
}

static void
on_begin_print (GtkPrintOperation *operation, GtkPrintContext *context, TbCodeplug *codeplug)
{
  TbPrintout *printout = tb_printout_new (codeplug, gtk_print_context_get_width (context),
                                          gtk_print_context_get_height (context));

  g_object_set_data_full (G_OBJECT (operation), PRINTOUT_KEY, printout,
                          (GDestroyNotify) tb_printout_free);
  gtk_print_operation_set_n_pages (operation, (int) tb_printout_count_pages (printout));
}

static void
on_draw_page (GObject *operation, GtkPrintContext *context, int page)
{
  tb_printout_draw (g_object_get_data (operation, PRINTOUT_KEY),
                    gtk_print_context_get_cairo_context (context), (guint) page);
}

static void
on_printed (GtkPrintOperation *operation, GtkPrintOperationResult result, TbWindow *self)
{
  g_autoptr (GError) error = NULL;

  if (result != GTK_PRINT_OPERATION_RESULT_ERROR)
    return;
  gtk_print_operation_get_error (operation, &error);
  tb_alert (self, _ ("Cannot Print"), error != NULL ? error->message : NULL);
}

void
tb_window_print (TbWindow *self)
{
  g_autoptr (GtkPrintOperation) operation = g_object_new (
      GTK_TYPE_PRINT_OPERATION, "allow-async", TRUE, "unit", GTK_UNIT_POINTS, "embed-page-setup",
      TRUE, "job-name", tb_document_get_title (self->document), NULL);
  TbCodeplug *codeplug = tb_document_draft (self->document);

  g_object_set_data_full (G_OBJECT (operation), "tb-codeplug", codeplug, g_object_unref);
  g_signal_connect (operation, "begin-print", G_CALLBACK (on_begin_print), codeplug);
  g_signal_connect (operation, "draw-page", G_CALLBACK (on_draw_page), NULL);
  g_signal_connect_object (operation, "done", G_CALLBACK (on_printed), self, 0);
  gtk_print_operation_run (operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG, GTK_WINDOW (self),
                           NULL);
}
