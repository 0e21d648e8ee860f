/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/import/tb-mapping.h"

#include <glib/gi18n.h>

#include "formats/tb-code-page.h"
#include "formats/tb-text.h"
#include "ui/common/tb-alerts.h"
#include "ui/common/tb-widgets.h"

#define SAMPLE_ROWS 2
#define SAMPLE_WIDTH 14
#define SHEET_NAME_LENGTH 30

struct _TbMapping
{
  AdwBin parent_instance;
  TbImport *import;
  GPtrArray *choices;        /* a GtkDropDown for each column, once they have been shown */
  GPtrArray *encoding_names; /* in the order of the drop-down */
  gboolean showing;

  GtkWidget *source_bar;
  GtkDropDown *sheet;
  GtkStringList *sheets;
  GtkDropDown *encoding;
  GtkStringList *encodings;
  GtkWidget *columns_view;
  GtkBox *columns;
  GtkWidget *question_bar;
  GtkLabel *question;
};

G_DEFINE_FINAL_TYPE (TbMapping, tb_mapping, ADW_TYPE_BIN)

static guint changed_signal;

static void
show_and_tell (TbMapping *self)
{
  tb_mapping_show (self);
  g_signal_emit (self, changed_signal, 0);
}

static void
on_role_chosen (TbMapping *self, GParamSpec *property, GtkDropDown *choice)
{
  guint column;

  if (self->showing || !g_ptr_array_find (self->choices, choice, &column))
    return;
  tb_list_set_role (self->import->list, column, gtk_drop_down_get_selected (choice));
  show_and_tell (self);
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
  const TbList *list = self->import->list;
  GtkBox *box = GTK_BOX (gtk_box_new (GTK_ORIENTATION_VERTICAL, 3));
  GtkWidget *choice = gtk_drop_down_new (g_object_ref (roles), NULL);
  g_autofree char *name = g_strdup_printf (_ ("Column %u"), column + 1);

  g_ptr_array_add (self->choices, choice);
  tb_set_accessible_label (choice, name);
  g_signal_connect_swapped (choice, "notify::selected", G_CALLBACK (on_role_chosen), self);
  gtk_box_append (box, choice);
  add_sample (box, list->has_headings ? tb_list_get_heading (list, column) : name, "heading");
  for (guint row = list->first_row;
       row < MIN (list->first_row + SAMPLE_ROWS, tb_cells_count_rows (list->cells)); row++)
    add_sample (box, tb_cells_get (list->cells, row, column), "dim-label");
  gtk_box_append (self->columns, GTK_WIDGET (box));
}

/* Drop-downs are slow to make, so these wait until they are to be seen. */
static void
make_columns (TbMapping *self)
{
  g_autoptr (GtkStringList) roles = gtk_string_list_new (NULL);

  for (TbRole role = 0; role < TB_N_ROLES; role++)
    gtk_string_list_append (roles, tb_role_get_label (role));
  for (guint column = 0; column < self->import->list->n_columns; column++)
    add_column (self, column, G_LIST_MODEL (roles));
}

void
tb_mapping_show (TbMapping *self)
{
  const TbList *list;

  g_return_if_fail (TB_IS_MAPPING (self));

  list = self->import->list;
  if (self->choices->len == 0 && gtk_widget_get_visible (self->columns_view))
    make_columns (self);
  self->showing = TRUE;
  for (guint column = 0; column < self->choices->len; column++)
    gtk_drop_down_set_selected (self->choices->pdata[column], list->roles[column]);
  self->showing = FALSE;
  gtk_widget_set_visible (self->question_bar, list->question != NULL);
  gtk_label_set_text (self->question, list->question != NULL ? list->question : "");
}

void
tb_mapping_toggle_columns (TbMapping *self)
{
  g_return_if_fail (TB_IS_MAPPING (self));

  gtk_widget_set_visible (self->columns_view, !gtk_widget_get_visible (self->columns_view));
  tb_mapping_show (self);
}

static void
show_another_list (TbMapping *self)
{
  g_ptr_array_set_size (self->choices, 0);
  while (gtk_widget_get_first_child (GTK_WIDGET (self->columns)) != NULL)
    gtk_box_remove (self->columns, gtk_widget_get_first_child (GTK_WIDGET (self->columns)));
  show_and_tell (self);
}

static void
on_sheet_chosen (TbMapping *self)
{
  tb_import_set_sheet (self->import, gtk_drop_down_get_selected (self->sheet));
  show_another_list (self);
}

static void
on_encoding_chosen (TbMapping *self)
{
  g_autoptr (GError) error = NULL;

  if (tb_import_set_encoding (
          self->import, self->encoding_names->pdata[gtk_drop_down_get_selected (self->encoding)],
          &error))
    show_another_list (self);
  else
    tb_alert (self, _ ("Cannot Read the List"), error->message);
}

static void
on_kept (TbMapping *self)
{
  tb_list_answer (self->import->list, FALSE);
  show_and_tell (self);
}

static void
on_swapped (TbMapping *self)
{
  tb_list_answer (self->import->list, TRUE);
  show_and_tell (self);
}

static void
offer_sheets (TbMapping *self)
{
  GPtrArray *sheets = self->import->sheets;

  for (guint i = 0; i < sheets->len; i++)
    gtk_string_list_take (self->sheets, tb_text_flatten (((TbSheet *) sheets->pdata[i])->name,
                                                         "\n\t", SHEET_NAME_LENGTH));
  gtk_drop_down_set_selected (self->sheet, self->import->sheet);
  gtk_widget_set_visible (GTK_WIDGET (self->sheet), sheets->len > 1);
  g_signal_connect_swapped (self->sheet, "notify::selected", G_CALLBACK (on_sheet_chosen), self);
}

static void
offer_encodings (TbMapping *self)
{
  const char *assumed = self->import->encoding;
  guint selected;

  gtk_widget_set_visible (GTK_WIDGET (self->encoding), assumed != NULL);
  if (assumed == NULL)
    return;
  for (const TbCodePage *page = tb_code_pages; page->name != NULL; page++)
    {
      g_ptr_array_add (self->encoding_names, g_strdup (page->name));
      gtk_string_list_take (self->encodings,
                            g_strdup_printf ("%s (%s)", _ (page->label), page->name));
    }
  if (!g_ptr_array_find_with_equal_func (self->encoding_names, assumed, g_str_equal, &selected))
    {
      selected = self->encoding_names->len;
      g_ptr_array_add (self->encoding_names, g_strdup (assumed));
      gtk_string_list_append (self->encodings, assumed);
    }
  gtk_drop_down_set_selected (self->encoding, selected);
  g_signal_connect_swapped (self->encoding, "notify::selected", G_CALLBACK (on_encoding_chosen),
                            self);
}

static void
tb_mapping_finalize (GObject *object)
{
  g_ptr_array_unref (TB_MAPPING (object)->choices);
  g_ptr_array_unref (TB_MAPPING (object)->encoding_names);
  G_OBJECT_CLASS (tb_mapping_parent_class)->finalize (object);
}

static void
tb_mapping_class_init (TbMappingClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = tb_mapping_finalize;
  changed_signal = g_signal_new ("changed", TB_TYPE_MAPPING, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 0);
  gtk_widget_class_set_template_from_resource (widget_class, TB_RESOURCE ("import/tb-mapping.ui"));
  gtk_widget_class_bind_template_child (widget_class, TbMapping, source_bar);
  gtk_widget_class_bind_template_child (widget_class, TbMapping, sheet);
  gtk_widget_class_bind_template_child (widget_class, TbMapping, sheets);
  gtk_widget_class_bind_template_child (widget_class, TbMapping, encoding);
  gtk_widget_class_bind_template_child (widget_class, TbMapping, encodings);
  gtk_widget_class_bind_template_child (widget_class, TbMapping, columns_view);
  gtk_widget_class_bind_template_child (widget_class, TbMapping, columns);
  gtk_widget_class_bind_template_child (widget_class, TbMapping, question_bar);
  gtk_widget_class_bind_template_child (widget_class, TbMapping, question);
  gtk_widget_class_bind_template_callback (widget_class, on_kept);
  gtk_widget_class_bind_template_callback (widget_class, on_swapped);
}

static void
tb_mapping_init (TbMapping *self)
{
  self->choices = g_ptr_array_new ();
  self->encoding_names = g_ptr_array_new_with_free_func (g_free);
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
tb_mapping_new (TbImport *import)
{
  TbMapping *self;

  g_return_val_if_fail (import != NULL, NULL);

  self = g_object_new (TB_TYPE_MAPPING, NULL);
  self->import = import;
  offer_sheets (self);
  offer_encodings (self);
  gtk_widget_set_visible (self->source_bar, import->sheets->len > 1 || import->encoding != NULL);
  tb_mapping_show (self);
  return GTK_WIDGET (self);
}
