/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/dialogs/tb-list-dialog.h"

#include "ui/common/tb-widgets.h"

#define FEW_NOTES 3
#define SHORT_HEIGHT 240

struct _TbListDialog
{
  AdwWindow parent_instance;

  TbDocument *document;
  TbCodeplug *codeplug; /* that a report is about */
  TbLineList *lines;

  AdwHeaderBar *header;
  GtkWidget *cancel_button;
  GtkWidget *accept_button;
  GtkLabel *summary;
  AdwBin *list_bin;
  GtkActionBar *options;
};

G_DEFINE_FINAL_TYPE (TbListDialog, tb_list_dialog, ADW_TYPE_WINDOW)

static guint accepted_signal;

static void
on_accepted (TbListDialog *self)
{
  g_autoptr (TbListDialog) kept = g_object_ref (self);

  gtk_widget_hide (GTK_WIDGET (kept));
  g_signal_emit (kept, accepted_signal, 0);
  gtk_window_destroy (GTK_WINDOW (kept));
}

static void
on_line_activated (TbListDialog *self, guint index)
{
  if (self->document != NULL)
    tb_document_reveal (self->document, tb_line_list_get_place (self->lines, index));
}

/* Its lines would lead to the places of other channels. */
static void
close_if_outdated (TbListDialog *self)
{
  gboolean is_replaced = tb_document_get_codeplug (self->document) != self->codeplug;

  if (is_replaced || !tb_document_is_editable (self->document))
    gtk_window_destroy (GTK_WINDOW (self));
}

static void
tb_list_dialog_finalize (GObject *object)
{
  g_clear_object (&TB_LIST_DIALOG (object)->document);
  g_clear_object (&TB_LIST_DIALOG (object)->codeplug);
  G_OBJECT_CLASS (tb_list_dialog_parent_class)->finalize (object);
}

static void
tb_list_dialog_class_init (TbListDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = tb_list_dialog_finalize;
  accepted_signal = g_signal_new ("accepted", TB_TYPE_LIST_DIALOG, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);

  tb_close_on_escape (widget_class);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               TB_RESOURCE ("dialogs/tb-list-dialog.ui"));
  gtk_widget_class_bind_template_child (widget_class, TbListDialog, header);
  gtk_widget_class_bind_template_child (widget_class, TbListDialog, cancel_button);
  gtk_widget_class_bind_template_child (widget_class, TbListDialog, accept_button);
  gtk_widget_class_bind_template_child (widget_class, TbListDialog, summary);
  gtk_widget_class_bind_template_child (widget_class, TbListDialog, list_bin);
  gtk_widget_class_bind_template_child (widget_class, TbListDialog, options);
  gtk_widget_class_bind_template_callback (widget_class, on_accepted);
}

static void
tb_list_dialog_init (TbListDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

TbListDialog *
tb_list_dialog_new (gpointer widget, TbDocument *document, const char *title, const char *verb)
{
  TbListDialog *self;

  g_return_val_if_fail (GTK_IS_WIDGET (widget), NULL);
  g_return_val_if_fail (document == NULL || TB_IS_DOCUMENT (document), NULL);
  g_return_val_if_fail (title != NULL, NULL);

  self = g_object_new (TB_TYPE_LIST_DIALOG, "title", title, "modal", verb != NULL, "transient-for",
                       gtk_widget_get_root (widget), NULL);
  g_set_object (&self->document, document);
  self->lines = tb_line_list_new (title);
  adw_bin_set_child (self->list_bin, GTK_WIDGET (self->lines));
  g_signal_connect_swapped (self->lines, "activated", G_CALLBACK (on_line_activated), self);

  g_object_set (self->header, "show-start-title-buttons", verb == NULL, "show-end-title-buttons",
                verb == NULL, NULL);
  g_object_set (self->accept_button, "visible", verb != NULL, "label", verb != NULL ? verb : "",
                NULL);
  gtk_widget_set_visible (self->cancel_button, verb != NULL);
  if (verb != NULL)
    gtk_window_set_focus (GTK_WINDOW (self), self->cancel_button);
  return self;
}

TbLineList *
tb_list_dialog_get_lines (TbListDialog *self)
{
  g_return_val_if_fail (TB_IS_LIST_DIALOG (self), NULL);

  return self->lines;
}

void
tb_list_dialog_set_summary (TbListDialog *self, const char *text)
{
  g_return_if_fail (TB_IS_LIST_DIALOG (self));
  g_return_if_fail (text != NULL);

  g_object_set (self->summary, "label", text, "visible", TRUE, NULL);
}

void
tb_list_dialog_set_acceptable (TbListDialog *self, gboolean acceptable)
{
  g_return_if_fail (TB_IS_LIST_DIALOG (self));

  gtk_widget_set_sensitive (self->accept_button, acceptable);
}

void
tb_list_dialog_add_option (TbListDialog *self, GtkWidget *option)
{
  g_return_if_fail (TB_IS_LIST_DIALOG (self));
  g_return_if_fail (GTK_IS_WIDGET (option));

  gtk_action_bar_pack_start (self->options, option);
  gtk_widget_show (GTK_WIDGET (self->options));
}

void
tb_list_dialog_present_report (TbListDialog *self, TbReport *report)
{
  g_return_if_fail (TB_IS_LIST_DIALOG (self));
  g_return_if_fail (report != NULL);

  tb_line_list_begin (self->lines);
  tb_line_list_add_report (self->lines, report, NULL);
  tb_line_list_end (self->lines);
  gtk_window_present (GTK_WINDOW (self));
}

void
tb_report_present (gpointer widget, TbDocument *document, const char *title, TbReport *report)
{
  TbListDialog *self;

  g_return_if_fail (GTK_IS_WIDGET (widget));
  g_return_if_fail (document == NULL || TB_IS_DOCUMENT (document));
  g_return_if_fail (title != NULL);
  g_return_if_fail (report != NULL);

  if (report->len == 0)
    return;
  self = tb_list_dialog_new (widget, document, title, NULL);
  if (report->len <= FEW_NOTES)
    g_object_set (self, "default-height", SHORT_HEIGHT, NULL);
  if (document != NULL && g_set_object (&self->codeplug, tb_document_get_codeplug (document)))
    g_signal_connect_object (document, "changed", G_CALLBACK (close_if_outdated), self,
                             G_CONNECT_SWAPPED);
  tb_list_dialog_present_report (self, report);
}
