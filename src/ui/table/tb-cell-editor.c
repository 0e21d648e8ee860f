/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/table/tb-cell-editor.h"

#include "model/tb-names.h"
#include "ui/common/tb-widgets.h"

#include <glib/gi18n.h>

#define LIST_HEIGHT 180

struct _TbCellEditor
{
  GtkBox parent_instance;

  TbColumn column;
  const TbRadioModel *model;
  GStrv choices;
  int n_choices;
  GtkEditable *entry;
  GtkWidget *hint;
  GtkListBox *list;
  GtkAdjustment *scroll;
};

G_DEFINE_FINAL_TYPE (TbCellEditor, tb_cell_editor, GTK_TYPE_BOX)

static guint picked_signal;

static char *
fold (const char *text)
{
  return g_strdelimit (g_strstrip (g_utf8_casefold (text, -1)), ",", '.');
}

/* The choice that the entry names, or else the first that it starts, or -1. */
static int
find_choice (TbCellEditor *self)
{
  g_autofree char *typed = fold (gtk_editable_get_text (self->entry));
  const TbValues *values =
      self->column < TB_N_FIELDS ? tb_radio_model_get_choices (self->model, self->column) : NULL;
  /* "+1" is a whole shift, and not the start of "+1.6". */
  gboolean completes = self->column != TB_COLUMN_DUPLEX;
  gint64 value;
  gboolean is_value = values != NULL && tb_field_parse (self->column, typed, &value, NULL);

  if (is_value && tb_values_have (values, value))
    return tb_values_find (values, value);
  for (int i = 0; *typed != '\0' && i < self->n_choices; i++)
    {
      g_autofree char *folded = fold (self->choices[i]);

      if (completes ? g_str_has_prefix (folded, typed) : g_str_equal (folded, typed))
        return i;
    }
  return -1;
}

static void
show_choice (TbCellEditor *self)
{
  int index = find_choice (self);
  double row_height = gtk_adjustment_get_upper (self->scroll) / self->n_choices;

  gtk_list_box_select_row (self->list,
                           index >= 0 ? gtk_list_box_get_row_at_index (self->list, index) : NULL);
  if (index >= 0)
    gtk_adjustment_clamp_page (self->scroll, (index - 1) * row_height, (index + 2) * row_height);
}

void
tb_cell_editor_set_hint (TbCellEditor *self, const char *text, gboolean is_error)
{
  g_return_if_fail (TB_IS_CELL_EDITOR (self));

  gtk_label_set_text (GTK_LABEL (self->hint), text);
  gtk_widget_set_visible (self->hint, text != NULL);
  tb_set_css_class (GTK_WIDGET (self->entry), "error", is_error);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->entry), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                  text != NULL ? text : "", -1);
}

static void
on_typed (TbCellEditor *self)
{
  g_autofree char *text = g_strchomp (g_strdup (gtk_editable_get_text (self->entry)));
  g_autofree char *kept = tb_name_fit (text, self->model);
  g_autofree char *hint = g_strdup_printf (_ ("The radio will show “%s”"), kept);

  tb_cell_editor_set_hint (
      self, self->column == TB_FIELD_NAME && !g_str_equal (text, kept) ? hint : NULL, FALSE);
  if (self->list != NULL)
    show_choice (self);
}

static void
choose (TbCellEditor *self, int index)
{
  gtk_editable_set_text (self->entry, self->choices[index]);
  gtk_editable_select_region (self->entry, 0, -1);
}

static void
on_row_activated (TbCellEditor *self, GtkListBoxRow *row)
{
  choose (self, gtk_list_box_row_get_index (row));
  g_signal_emit (self, picked_signal, 0);
}

gboolean
tb_cell_editor_move_choice (TbCellEditor *self, int rows)
{
  g_return_val_if_fail (TB_IS_CELL_EDITOR (self), FALSE);

  if (self->choices != NULL)
    choose (self, CLAMP (find_choice (self) + rows, 0, self->n_choices - 1));
  return self->choices != NULL;
}

char *
tb_cell_editor_dup_text (TbCellEditor *self)
{
  int index;

  g_return_val_if_fail (TB_IS_CELL_EDITOR (self), NULL);

  index = find_choice (self);
  return g_strdup (index >= 0 ? self->choices[index] : gtk_editable_get_text (self->entry));
}

GtkWidget *
tb_cell_editor_get_input (TbCellEditor *self)
{
  g_return_val_if_fail (TB_IS_CELL_EDITOR (self), NULL);

  return GTK_WIDGET (gtk_editable_get_delegate (self->entry));
}

/* Scrolling in the middle of a layout would be lost. */
static gboolean
show_first_choice (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  TbCellEditor *self = TB_CELL_EDITOR (widget);

  show_choice (self);
  return gtk_adjustment_get_upper (self->scroll) <= 0;
}

static GtkWidget *
make_list (TbCellEditor *self)
{
  GtkWidget *scroller;

  self->list = g_object_new (GTK_TYPE_LIST_BOX, "can-focus", FALSE, NULL);
  for (char **choice = self->choices; *choice != NULL; choice++)
    gtk_list_box_append (self->list,
                         g_object_new (GTK_TYPE_LABEL, "label", *choice, "xalign", 0.0, NULL));
  g_signal_connect_swapped (self->list, "row-activated", G_CALLBACK (on_row_activated), self);
  scroller = g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", self->list, "can-focus", FALSE,
                           "hscrollbar-policy", GTK_POLICY_NEVER, "propagate-natural-height", TRUE,
                           "max-content-height", LIST_HEIGHT, NULL);
  self->scroll = gtk_scrolled_window_get_vadjustment (GTK_SCROLLED_WINDOW (scroller));
  gtk_widget_add_tick_callback (GTK_WIDGET (self), show_first_choice, NULL, NULL);
  return scroller;
}

static void
tb_cell_editor_finalize (GObject *object)
{
  g_strfreev (TB_CELL_EDITOR (object)->choices);
  G_OBJECT_CLASS (tb_cell_editor_parent_class)->finalize (object);
}

static void
tb_cell_editor_class_init (TbCellEditorClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_cell_editor_finalize;
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (klass), "celleditor");

  picked_signal = g_signal_new ("picked", TB_TYPE_CELL_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 0);
}

static void
tb_cell_editor_init (TbCellEditor *self)
{
  gtk_orientable_set_orientation (GTK_ORIENTABLE (self), GTK_ORIENTATION_VERTICAL);
}

TbCellEditor *
tb_cell_editor_new (TbColumn column, const char *text, const TbRadioModel *model, gboolean upwards)
{
  TbCellEditor *self = g_object_new (TB_TYPE_CELL_EDITOR, NULL);
  void (*add) (GtkBox *, GtkWidget *) = upwards ? gtk_box_prepend : gtk_box_append;

  self->column = column;
  self->model = model;
  self->choices = tb_column_list_choices (column, model);
  self->n_choices = self->choices != NULL ? (int) g_strv_length (self->choices) : 0;
  self->entry =
      g_object_new (GTK_TYPE_ENTRY, "text", text, "width-chars", 4, "max-width-chars", 4, NULL);
  self->hint =
      g_object_new (GTK_TYPE_LABEL, "wrap", TRUE, "xalign", 0.0, "max-width-chars", 32, NULL);
  tb_set_accessible_label (self->entry, tb_column_get_title (column));
  add (GTK_BOX (self), GTK_WIDGET (self->entry));
  add (GTK_BOX (self), self->hint);
  if (self->choices != NULL)
    add (GTK_BOX (self), make_list (self));
  g_signal_connect_swapped (self->entry, "changed", G_CALLBACK (on_typed), self);
  on_typed (self);
  return self;
}
