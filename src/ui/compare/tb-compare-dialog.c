/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/compare/tb-compare-dialog.h"

#include "model/check/tb-diff.h"
#include "model/edit/tb-take.h"
#include "ui/common/tb-alerts.h"
#include "ui/common/tb-widgets.h"
#include "ui/compare/tb-comparison-view.h"

#include <glib/gi18n.h>

struct _TbCompareDialog
{
  AdwWindow parent_instance;

  TbDocument *document;
  TbCodeplug *mine;
  TbCodeplug *theirs;
  TbSelection *selection;

  GtkWidget *close_button;
  GtkWidget *take_button;
  TbComparisonView *view;
};

G_DEFINE_FINAL_TYPE (TbCompareDialog, tb_compare_dialog, ADW_TYPE_WINDOW)

static void
on_selection_changed (TbCompareDialog *self)
{
  gtk_widget_set_sensitive (self->take_button, tb_comparison_view_count_ticked (self->view) > 0);
}

static void
on_take (TbCompareDialog *self)
{
  GtkWindow *parent = gtk_window_get_transient_for (GTK_WINDOW (self));
  guint count = tb_comparison_view_count_ticked (self->view);
  g_autofree char *text =
      g_strdup_printf (ngettext ("Took %u change.", "Took %u changes.", count), count);
  g_autoptr (TbDocument) document = g_object_ref (self->document);
  g_autoptr (TbCodeplug) draft = tb_document_draft (document);

  tb_take_chosen (draft, self->theirs, self->selection);
  g_signal_handlers_disconnect_by_data (document, self);
  gtk_window_destroy (GTK_WINDOW (self));
  tb_document_commit_and_reveal (document, draft);
  tb_toast_with_undo (parent, text);
}

/* Its rows would no longer say what taking them does. */
static void
on_document_changed (TbCompareDialog *self)
{
  gboolean is_current =
      tb_document_is_editable (self->document)
      && tb_codeplug_equal (self->mine, tb_document_get_codeplug (self->document));

  if (!is_current)
    gtk_window_destroy (GTK_WINDOW (self));
}

static void
tb_compare_dialog_finalize (GObject *object)
{
  TbCompareDialog *self = TB_COMPARE_DIALOG (object);

  g_clear_object (&self->document);
  g_clear_object (&self->mine);
  g_clear_object (&self->theirs);
  tb_selection_free (self->selection);

  G_OBJECT_CLASS (tb_compare_dialog_parent_class)->finalize (object);
}

static void
tb_compare_dialog_class_init (TbCompareDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = tb_compare_dialog_finalize;

  g_type_ensure (TB_TYPE_COMPARISON_VIEW);
  tb_close_on_escape (widget_class);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               TB_RESOURCE ("compare/tb-compare-dialog.ui"));
  gtk_widget_class_bind_template_child (widget_class, TbCompareDialog, close_button);
  gtk_widget_class_bind_template_child (widget_class, TbCompareDialog, take_button);
  gtk_widget_class_bind_template_child (widget_class, TbCompareDialog, view);
  gtk_widget_class_bind_template_callback (widget_class, on_take);
  gtk_widget_class_bind_template_callback (widget_class, on_selection_changed);
}

static void
tb_compare_dialog_init (TbCompareDialog *self)
{
  self->selection = tb_selection_new (0);
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
tb_compare_dialog_present (GtkWindow *parent, TbDocument *document, TbCodeplug *other,
                           const char *other_title, gboolean is_radio, TbReport *notes)
{
  g_autofree char *title = NULL;
  TbCompareDialog *self;

  g_return_if_fail (tb_document_is_editable (document) && TB_IS_CODEPLUG (other));
  g_return_if_fail (parent == NULL || GTK_IS_WINDOW (parent));
  g_return_if_fail (other_title != NULL);
  g_return_if_fail (notes != NULL);

  title = g_strdup_printf (_ ("Open here: %s"), tb_document_get_title (document));
  self = g_object_new (TB_TYPE_COMPARE_DIALOG, "transient-for", parent, NULL);
  self->document = g_object_ref (document);
  self->mine = tb_document_draft (document);
  self->theirs = tb_take_all (self->mine, other, is_radio, notes);
  tb_comparison_view_show (self->view,
                           &(TbComparison){ self->mine, self->theirs, title, other_title,
                                            .notes = notes, .selection = self->selection });
  g_signal_connect_object (document, "changed", G_CALLBACK (on_document_changed), self,
                           G_CONNECT_SWAPPED);
  gtk_window_set_focus (GTK_WINDOW (self), self->close_button);
  gtk_window_present (GTK_WINDOW (self));
}
