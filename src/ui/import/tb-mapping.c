/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/import/tb-mapping.h"

#include "ui/common/tb-util.h"

#include <glib/gi18n.h>

#define SAMPLE_ROWS 3
#define SAMPLE_WIDTH 14

struct _TbMapping
{
  AdwBin parent_instance;

  TbList *list;
  GtkDropDown *choices[TB_MAX_COLUMNS];
  gboolean showing;

  GtkBox *columns;
  GtkWidget *doubt_bar;
  GtkLabel *doubt;
};

G_DEFINE_FINAL_TYPE (TbMapping, tb_mapping, ADW_TYPE_BIN)

static guint changed_signal;

static void
show_roles (TbMapping *self)
{
  self->showing = TRUE;
  for (guint column = 0; column < self->list->n_columns; column++)
    gtk_drop_down_set_selected (self->choices[column], self->list->roles[column]);
  self->showing = FALSE;

  gtk_widget_set_visible (self->doubt_bar, self->list->doubt != NULL);
  gtk_label_set_text (self->doubt, self->list->doubt);
  g_signal_emit (self, changed_signal, 0);
}

static void
on_role_chosen (TbMapping *self, GParamSpec *property, GtkDropDown *choice)
{
  guint column = 0;

  if (self->showing)
    return;
  while (self->choices[column] != choice)
    column++;
  tb_list_set_role (self->list, column, gtk_drop_down_get_selected (choice));
  show_roles (self);
}

static void
on_kept (TbMapping *self)
{
  tb_list_settle_doubt (self->list, FALSE);
  show_roles (self);
}

static void
on_swapped (TbMapping *self)
{
  tb_list_settle_doubt (self->list, TRUE);
  show_roles (self);
}

static void
add_sample (GtkBox *box, const char *text, const char *css_class)
{
  GtkWidget *label = tb_label_new (text, css_class);

  g_object_set (label, "wrap", FALSE, "single-line-mode", TRUE, "ellipsize", PANGO_ELLIPSIZE_END,
                "max-width-chars", SAMPLE_WIDTH, NULL);
  gtk_box_append (box, label);
}

static void
add_column (TbMapping *self, guint column, GListModel *roles)
{
  const TbList *table = self->list;
  GtkBox *box = GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, 3));
  g_autofree char *name = g_strdup_printf (_ ("Column %u"), column + 1);

  self->choices[column] = GTK_DROP_DOWN (gtk_drop_down_new (g_object_ref (roles), NULL));
  tb_set_accessible_label (self->choices[column], name);
  g_signal_connect_swapped (self->choices[column], "notify::selected", G_CALLBACK (on_role_chosen),
                            self);
  gtk_box_append (box, GTK_WIDGET (self->choices[column]));

  add_sample (box, table->has_headings ? tb_list_get_heading (table, column) : name, "heading");
  for (guint row = table->first_row;
       row < MIN (table->first_row + SAMPLE_ROWS, tb_cells_count_rows (table->sheet)); row++)
    add_sample (box, tb_cells_get (table->sheet, row, column), "dim-label");
  gtk_box_append (self->columns, GTK_WIDGET (box));
}

static void
tb_mapping_class_init (TbMappingClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  changed_signal = g_signal_new ("changed", TB_TYPE_MAPPING, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 0);
  gtk_widget_class_set_template_from_resource (widget_class, TB_RESOURCE ("import/tb-mapping.ui"));
  gtk_widget_class_bind_template_child (widget_class, TbMapping, columns);
  gtk_widget_class_bind_template_child (widget_class, TbMapping, doubt_bar);
  gtk_widget_class_bind_template_child (widget_class, TbMapping, doubt);
  gtk_widget_class_bind_template_callback (widget_class, on_kept);
  gtk_widget_class_bind_template_callback (widget_class, on_swapped);
}

static void
tb_mapping_init (TbMapping *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
tb_mapping_new (TbList *table)
{
  TbMapping *self = g_object_new (TB_TYPE_MAPPING, NULL);
  g_autoptr (GtkStringList) roles = gtk_string_list_new (NULL);

  self->list = table;
  for (TbRole role = 0; role < TB_N_ROLES; role++)
    gtk_string_list_append (roles, tb_role_get_label (role));
  for (guint column = 0; column < table->n_columns; column++)
    add_column (self, column, G_LIST_MODEL (roles));
  show_roles (self);
  return GTK_WIDGET (self);
}
