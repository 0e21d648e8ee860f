/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/dialogs/tb-print-dialog.h"

#include "ui/common/tb-widgets.h"

#include <glib/gi18n.h>

struct _TbPrintDialog
{
  AdwMessageDialog parent_instance;

  GArray *selected;

  GtkEditable *title_entry;
  GtkCheckButton *card;
  GtkCheckButton *only_selected;
};

G_DEFINE_FINAL_TYPE (TbPrintDialog, tb_print_dialog, ADW_TYPE_MESSAGE_DIALOG)

static void
tb_print_dialog_finalize (GObject *object)
{
  g_clear_pointer (&TB_PRINT_DIALOG (object)->selected, g_array_unref);
  G_OBJECT_CLASS (tb_print_dialog_parent_class)->finalize (object);
}

static void
tb_print_dialog_class_init (TbPrintDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = tb_print_dialog_finalize;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               TB_RESOURCE ("dialogs/tb-print-dialog.ui"));
  gtk_widget_class_bind_template_child (widget_class, TbPrintDialog, title_entry);
  gtk_widget_class_bind_template_child (widget_class, TbPrintDialog, card);
  gtk_widget_class_bind_template_child (widget_class, TbPrintDialog, only_selected);
}

static void
tb_print_dialog_init (TbPrintDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

TbPrintDialog *
tb_print_dialog_new (GtkWindow *parent, const TbPrintOptions *offered)
{
  g_autofree char *label = NULL;
  TbPrintDialog *self;
  guint count;

  g_return_val_if_fail (offered != NULL && offered->places != NULL, NULL);
  g_return_val_if_fail (parent == NULL || GTK_IS_WINDOW (parent), NULL);

  self = g_object_new (TB_TYPE_PRINT_DIALOG, "transient-for", parent, NULL);
  self->selected = g_array_ref (offered->places);
  count = self->selected->len;
  label = g_strdup_printf (
      ngettext ("Only the %u _selected channel", "Only the %u _selected channels", count), count);
  gtk_editable_set_text (self->title_entry, offered->title);
  gtk_check_button_set_active (self->card, offered->layout == TB_PRINT_CARD);
  gtk_check_button_set_label (self->only_selected, label);
  gtk_widget_set_visible (GTK_WIDGET (self->only_selected), count > 0);
  /* The cursor always selects one row. */
  gtk_check_button_set_active (self->only_selected, count > 1);
  return self;
}

TbPrintOptions
tb_print_dialog_get_options (TbPrintDialog *self)
{
  g_return_val_if_fail (TB_IS_PRINT_DIALOG (self), (TbPrintOptions){ 0 });

  return (TbPrintOptions){
    gtk_check_button_get_active (self->card) ? TB_PRINT_CARD : TB_PRINT_FULL_PAGE,
    gtk_editable_get_text (self->title_entry),
    gtk_check_button_get_active (self->only_selected) ? self->selected : NULL,
  };
}
