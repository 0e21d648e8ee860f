/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/window/tb-export.h"

#include "formats/print/tb-pdf.h"
#include "ui/common/tb-alerts.h"
#include "ui/dialogs/tb-list-dialog.h"
#include "ui/dialogs/tb-print-dialog.h"
#include "ui/window/tb-file-chooser.h"

#include <glib/gi18n.h>

struct _TbExport
{
  GObject parent_instance;

  TbWorkspace *space;
  GBytes *bytes; /* of the file, while the user is asked where it goes */
  const char *extension;

  /* As last chosen for paper. */
  TbPrintLayout layout;
};

G_DEFINE_FINAL_TYPE (TbExport, tb_export, G_TYPE_OBJECT)

static void
choose_where (TbExport *self)
{
  tb_choose_file_for_bytes (GTK_WIDGET (self->space->window), _ ("Export"),
                            tb_document_get_title (self->space->document), self->extension,
                            self->bytes);
}

static void
hold_file (TbExport *self, GBytes *bytes, const TbFormat *format)
{
  g_clear_pointer (&self->bytes, g_bytes_unref);
  self->bytes = g_bytes_ref (bytes);
  self->extension = format->extension;
}

void
tb_export_to_file (TbExport *self, const TbFormat *format)
{
  g_autoptr (TbReport) report = NULL;
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = NULL;
  g_autofree char *summary = NULL;
  TbListDialog *dialog;

  g_return_if_fail (TB_IS_EXPORT (self));
  g_return_if_fail (format != NULL);

  report = tb_report_new ();
  bytes = tb_format_export (format, tb_document_get_codeplug (self->space->document), FALSE, report,
                            &error);
  summary = g_strdup_printf (
      _ ("%s cannot hold everything as it is. The codeplug in the window will not change."),
      _ (format->title));

  if (bytes == NULL)
    {
      tb_alert (self->space->window, _ ("Cannot Export"), error->message);
      return;
    }
  hold_file (self, bytes, format);
  if (report->len == 0)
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

/* A print operation's own copy of what it prints, which outlives the dialog. */
typedef struct
{
  TbCodeplug *codeplug;
  char *title;
  TbPrintOptions options;
  TbPrintout *printout;
} PrintJob;

static void
print_job_free (gpointer data)
{
  PrintJob *job = data;

  g_object_unref (job->codeplug);
  g_free (job->title);
  g_clear_pointer (&job->options.places, g_array_unref);
  g_clear_pointer (&job->printout, tb_printout_free);
  g_free (job);
}

static void
on_begin_print (GtkPrintOperation *operation, GtkPrintContext *context, PrintJob *job)
{
  g_clear_pointer (&job->printout, tb_printout_free);
  job->printout =
      tb_printout_new (job->codeplug, &job->options, gtk_print_context_get_width (context),
                       gtk_print_context_get_height (context));
  gtk_print_operation_set_n_pages (operation, (int) tb_printout_count_pages (job->printout));
}

static void
on_draw_page (GtkPrintOperation *operation, GtkPrintContext *context, int page, PrintJob *job)
{
  tb_printout_draw (job->printout, gtk_print_context_get_cairo_context (context), (guint) page);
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

static void
print (TbExport *self, const TbPrintOptions *options)
{
  g_autoptr (GtkPrintOperation) operation = g_object_new (
      GTK_TYPE_PRINT_OPERATION, "allow-async", TRUE, "unit", GTK_UNIT_POINTS, "embed-page-setup",
      TRUE, "job-name", tb_document_get_title (self->space->document), NULL);
  PrintJob *job = g_new0 (PrintJob, 1);

  job->codeplug = tb_document_draft (self->space->document);
  job->title = g_strdup (options->title);
  job->options = (TbPrintOptions){ options->layout, job->title,
                                   options->places != NULL ? g_array_ref (options->places) : NULL };
  g_object_set_data_full (G_OBJECT (operation), "tb-print-job", job, print_job_free);
  g_signal_connect (operation, "begin-print", G_CALLBACK (on_begin_print), job);
  g_signal_connect (operation, "draw-page", G_CALLBACK (on_draw_page), job);
  g_signal_connect_object (operation, "done", G_CALLBACK (on_printed), self, 0);
  gtk_print_operation_run (operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG, self->space->window,
                           NULL);
}

static void
save_pdf (TbExport *self, const TbPrintOptions *options)
{
  g_autoptr (GBytes) bytes = tb_pdf_write (tb_document_get_codeplug (self->space->document),
                                           options, TB_PAPER_A4_OR_LETTER);

  hold_file (self, bytes, &tb_format_pdf);
  choose_where (self);
}

static void
on_print_answered (TbPrintDialog *dialog, const char *response, TbExport *self)
{
  TbPrintOptions options;

  if (g_str_equal (response, "cancel"))
    return;
  options = tb_print_dialog_get_options (dialog);
  self->layout = options.layout;
  if (g_str_equal (response, "pdf"))
    save_pdf (self, &options);
  else
    print (self, &options);
}

void
tb_export_print (TbExport *self, GArray *selected)
{
  g_autofree char *title = NULL;
  TbPrintDialog *dialog;

  g_return_if_fail (TB_IS_EXPORT (self));
  g_return_if_fail (selected != NULL);

  title = tb_printout_dup_default_title (tb_document_get_codeplug (self->space->document));
  dialog =
      tb_print_dialog_new (self->space->window, &(TbPrintOptions){ self->layout, title, selected });
  g_signal_connect_object (dialog, "response", G_CALLBACK (on_print_answered), self, 0);
  gtk_window_present (GTK_WINDOW (dialog));
}

static void
tb_export_finalize (GObject *object)
{
  TbExport *self = TB_EXPORT (object);

  tb_workspace_unref (self->space);
  g_clear_pointer (&self->bytes, g_bytes_unref);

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
  TbExport *self;

  g_return_val_if_fail (space != NULL, NULL);

  self = g_object_new (TB_TYPE_EXPORT, NULL);
  self->space = tb_workspace_ref (space);
  return self;
}
