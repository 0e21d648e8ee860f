/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/window/tb-export.h"

#include "formats/print/tb-printout.h"
#include "formats/tb-save.h"
#include "ui/common/tb-alerts.h"
#include "ui/dialogs/tb-list-dialog.h"
#include "ui/window/tb-file-chooser.h"

#include <glib/gi18n.h>

#define PRINTOUT_KEY "tb-printout"

struct _TbExport
{
  GObject parent_instance;

  TbWorkspace *space;
  const TbFormat *format; /* while the user is asked */
};

G_DEFINE_FINAL_TYPE (TbExport, tb_export, G_TYPE_OBJECT)

static void
export_to (GtkWindow *window, const char *path, gconstpointer data)
{
  const TbExport *self = data;
  g_autoptr (TbReport) report = tb_report_new ();
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = tb_format_export (
      self->format, tb_document_get_codeplug (self->space->document), FALSE, report, &error);
  g_autofree char *name = g_filename_display_basename (path);
  g_autofree char *text = g_strdup_printf (_ ("Exported “%s”"), name);

  if (bytes != NULL && tb_save (path, bytes, &error))
    tb_toast (window, text);
  else
    tb_alert (window, _ ("Cannot Export"), error->message);
}

static void
choose_where (TbExport *self)
{
  tb_choose_file_to_save (self->space->window, _ ("Export"),
                          tb_document_get_title (self->space->document), self->format->extension,
                          export_to, self);
}

void
tb_export_to_file (TbExport *self, const TbFormat *format)
{
  g_autoptr (TbReport) report = tb_report_new ();
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = tb_format_export (
      format, tb_document_get_codeplug (self->space->document), FALSE, report, &error);
  g_autofree char *summary = g_strdup_printf (
      _ ("%s cannot hold everything as it is. The codeplug in the window will not change."),
      _ (format->title));
  TbListDialog *dialog;

  self->format = format;
  if (bytes == NULL)
    tb_alert (self->space->window, _ ("Cannot Export"), error->message);
  else if (report->len == 0)
    choose_where (self);
  else
    {
      dialog = tb_list_dialog_new (self->space->window, self->space->document,
                                   _ ("What the Export Changes"), _ ("_Export…"));
      tb_list_dialog_set_summary (dialog, summary);
      g_signal_connect_object (dialog, "accepted", G_CALLBACK (choose_where), self,
                               G_CONNECT_SWAPPED);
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
on_printed (GtkPrintOperation *operation, GtkPrintOperationResult result, TbExport *self)
{
  g_autoptr (GError) error = NULL;

  if (result != GTK_PRINT_OPERATION_RESULT_ERROR)
    return;
  gtk_print_operation_get_error (operation, &error);
  tb_alert (self->space->window, _ ("Cannot Print"), error != NULL ? error->message : NULL);
}

void
tb_export_print (TbExport *self)
{
  g_autoptr (GtkPrintOperation) operation = g_object_new (
      GTK_TYPE_PRINT_OPERATION, "allow-async", TRUE, "unit", GTK_UNIT_POINTS, "embed-page-setup",
      TRUE, "job-name", tb_document_get_title (self->space->document), NULL);
  TbCodeplug *codeplug = tb_document_draft (self->space->document);

  g_object_set_data_full (G_OBJECT (operation), "tb-codeplug", codeplug, g_object_unref);
  g_signal_connect (operation, "begin-print", G_CALLBACK (on_begin_print), codeplug);
  g_signal_connect (operation, "draw-page", G_CALLBACK (on_draw_page), NULL);
  g_signal_connect_object (operation, "done", G_CALLBACK (on_printed), self, 0);
  gtk_print_operation_run (operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG, self->space->window,
                           NULL);
}

static void
tb_export_finalize (GObject *object)
{
  TbExport *self = TB_EXPORT (object);

  tb_workspace_unref (self->space);

  G_OBJECT_CLASS (tb_export_parent_class)->finalize (object);
}

static void
tb_export_class_init (TbExportClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_export_finalize;
}

static void
tb_export_init (TbExport *self)
{
}

TbExport *
tb_export_new (TbWorkspace *space)
{
  TbExport *self = g_object_new (TB_TYPE_EXPORT, NULL);

  self->space = tb_workspace_ref (space);
  return self;
}
