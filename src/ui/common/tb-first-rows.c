/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/common/tb-first-rows.h"

#define SCREENFUL 24
#define MADE_BY_GTK 210
#define NO_LIMIT G_MAXINT

struct _TbFirstRows
{
  GObject parent_instance;

  GtkSelectionModel *all;
  GtkSliceListModel *slice;
  gboolean is_growing;
  gboolean top_is_drawn;
};

static GType
get_item_type (GListModel *model)
{
  return G_TYPE_OBJECT;
}

static guint
get_n_items (GListModel *model)
{
  return g_list_model_get_n_items (G_LIST_MODEL (TB_FIRST_ROWS (model)->slice));
}

static gpointer
get_item (GListModel *model, guint position)
{
  return g_list_model_get_item (G_LIST_MODEL (TB_FIRST_ROWS (model)->slice), position);
}

static void
list_model_init (GListModelInterface *iface)
{
  iface->get_item_type = get_item_type;
  iface->get_n_items = get_n_items;
  iface->get_item = get_item;
}

static gboolean
is_selected (GtkSelectionModel *model, guint position)
{
  return gtk_selection_model_is_selected (TB_FIRST_ROWS (model)->all, position);
}

static gboolean
set_selection (GtkSelectionModel *model, GtkBitset *selected, GtkBitset *mask)
{
  return gtk_selection_model_set_selection (TB_FIRST_ROWS (model)->all, selected, mask);
}

static void
selection_model_init (GtkSelectionModelInterface *iface)
{
  iface->is_selected = is_selected;
  iface->set_selection = set_selection;
}

G_DEFINE_FINAL_TYPE_WITH_CODE (TbFirstRows, tb_first_rows, G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (G_TYPE_LIST_MODEL, list_model_init)
                                   G_IMPLEMENT_INTERFACE (GTK_TYPE_SELECTION_MODEL,
                                                          selection_model_init))

static void
on_selection_changed (TbFirstRows *self, guint position, guint count)
{
  guint shown = get_n_items (G_LIST_MODEL (self));

  if (position < shown)
    gtk_selection_model_selection_changed (GTK_SELECTION_MODEL (self), position,
                                           MIN (count, shown - position));
}

static gboolean
on_tick (GtkWidget *widget, GdkFrameClock *clock, gpointer data)
{
  TbFirstRows *self = data;

  /* A tick comes before its frame is drawn. */
  if (self->top_is_drawn)
    self->is_growing = tb_first_rows_grow (self);
  self->top_is_drawn = TRUE;
  return self->is_growing;
}

void
tb_first_rows_restart (TbFirstRows *self, GtkWidget *widget)
{
  g_return_if_fail (TB_IS_FIRST_ROWS (self));
  g_return_if_fail (GTK_IS_WIDGET (widget));

  gtk_slice_list_model_set_size (self->slice, SCREENFUL);
  if (!self->is_growing)
    gtk_widget_add_tick_callback (widget, on_tick, g_object_ref (self), g_object_unref);
  self->is_growing = TRUE;
  self->top_is_drawn = FALSE;
}

gboolean
tb_first_rows_grow (TbFirstRows *self)
{
  guint size;

  g_return_val_if_fail (TB_IS_FIRST_ROWS (self), FALSE);

  size = gtk_slice_list_model_get_size (self->slice);
  gtk_slice_list_model_set_size (self->slice, size < MADE_BY_GTK ? size + SCREENFUL : NO_LIMIT);
  return size < MADE_BY_GTK;
}

void
tb_first_rows_reach (TbFirstRows *self, guint row)
{
  g_return_if_fail (TB_IS_FIRST_ROWS (self));

  if (row >= gtk_slice_list_model_get_size (self->slice))
    gtk_slice_list_model_set_size (self->slice, NO_LIMIT);
}

static void
tb_first_rows_finalize (GObject *object)
{
  g_object_unref (TB_FIRST_ROWS (object)->slice);
  G_OBJECT_CLASS (tb_first_rows_parent_class)->finalize (object);
}

static void
tb_first_rows_class_init (TbFirstRowsClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_first_rows_finalize;
}

static void
tb_first_rows_init (TbFirstRows *self)
{
}

TbFirstRows *
tb_first_rows_new (GtkSelectionModel *all)
{
  TbFirstRows *self;

  g_return_val_if_fail (GTK_IS_SELECTION_MODEL (all), NULL);

  self = g_object_new (TB_TYPE_FIRST_ROWS, NULL);
  self->all = all;
  self->slice = gtk_slice_list_model_new (G_LIST_MODEL (g_object_ref (all)), 0, SCREENFUL);
  g_signal_connect_object (self->slice, "items-changed", G_CALLBACK (g_list_model_items_changed),
                           self, G_CONNECT_SWAPPED);
  g_signal_connect_object (all, "selection-changed", G_CALLBACK (on_selection_changed), self,
                           G_CONNECT_SWAPPED);
  return self;
}
