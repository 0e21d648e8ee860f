/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/table/tb-grid-rows.h"

struct _TbGridRows
{
  GObject parent_instance;

  TbDocument *document;
  TbBank *bank;
  const TbBankSpec *spec;
  TbGridColumns *columns;
  GtkEditable *search;
  GtkToggleButton *hide_empty;

  GtkFilter *filter;
  GtkSorter *sorter;
  GtkSelectionModel *selection;
  TbFirstRows *shown;
  GArray *order; /* the slot of each row */
  guint kept;
};

G_DEFINE_FINAL_TYPE (TbGridRows, tb_grid_rows, G_TYPE_OBJECT)

/* Asking through three list models for each row would be most of the cost of an edit. */
static void
note_order (TbGridRows *self, guint first)
{
  g_array_set_size (self->order, g_list_model_get_n_items (G_LIST_MODEL (self->selection)));
  for (guint row = first; row < self->order->len; row++)
    {
      g_autoptr (TbRow) item = g_list_model_get_item (G_LIST_MODEL (self->selection), row);

      g_array_index (self->order, guint, row) = tb_row_get_slot (item);
    }
}

guint
tb_grid_rows_count (TbGridRows *self)
{
  g_return_val_if_fail (TB_IS_GRID_ROWS (self), 0);

  return self->order->len;
}

guint
tb_grid_rows_get_slot (TbGridRows *self, guint row)
{
  g_return_val_if_fail (TB_IS_GRID_ROWS (self), 0);

  return g_array_index (self->order, guint, row);
}

guint
tb_grid_rows_find (TbGridRows *self, guint slot)
{
  guint count;

  g_return_val_if_fail (TB_IS_GRID_ROWS (self), 0);

  count = tb_grid_rows_count (self);
  if (slot < count && tb_grid_rows_get_slot (self, slot) == slot)
    return slot;
  for (guint row = 0; row < count; row++)
    if (tb_grid_rows_get_slot (self, row) == slot)
      return row;
  return GTK_INVALID_LIST_POSITION;
}

gboolean
tb_grid_rows_are_searched (TbGridRows *self)
{
  g_return_val_if_fail (TB_IS_GRID_ROWS (self), FALSE);

  return *gtk_editable_get_text (self->search) != '\0';
}

gboolean
tb_grid_rows_are_in_order (TbGridRows *self)
{
  g_return_val_if_fail (TB_IS_GRID_ROWS (self), FALSE);

  for (guint row = 1; row < tb_grid_rows_count (self); row++)
    if (tb_grid_rows_get_slot (self, row) < tb_grid_rows_get_slot (self, row - 1))
      return FALSE;
  return !tb_grid_rows_are_searched (self);
}

GArray *
tb_grid_rows_dup_selected (TbGridRows *self)
{
  g_autoptr (GtkBitset) rows = NULL;
  GArray *slots = g_array_new (FALSE, FALSE, sizeof (guint));
  GtkBitsetIter iter;
  guint row;

  g_return_val_if_fail (TB_IS_GRID_ROWS (self), NULL);

  rows = gtk_selection_model_get_selection (self->selection);
  for (gboolean more = gtk_bitset_iter_init_first (&iter, rows, &row); more;
       more = gtk_bitset_iter_next (&iter, &row))
    {
      guint slot = tb_grid_rows_get_slot (self, row);

      g_array_append_val (slots, slot);
    }
  return slots;
}

void
tb_grid_rows_select (TbGridRows *self, GArray *slots)
{
  g_autoptr (GtkBitset) wanted = gtk_bitset_new_empty ();
  g_autoptr (GtkBitset) rows = gtk_bitset_new_empty ();
  g_autoptr (GtkBitset) all = NULL;

  g_return_if_fail (TB_IS_GRID_ROWS (self) && slots != NULL);

  all = gtk_bitset_new_range (0, tb_grid_rows_count (self));
  for (guint i = 0; i < slots->len; i++)
    gtk_bitset_add (wanted, g_array_index (slots, guint, i));
  for (guint row = 0; row < tb_grid_rows_count (self); row++)
    if (gtk_bitset_contains (wanted, tb_grid_rows_get_slot (self, row)))
      gtk_bitset_add (rows, row);
  gtk_selection_model_set_selection (self->selection, rows, all);
}

static gboolean
is_searched (TbGridRows *self, TbColumn column, TbChannel *channel)
{
  return tb_grid_columns_is_shown (self->columns, column) && !tb_column_is_flag (column)
         && (column >= TB_N_FIELDS || tb_channel_uses (channel, column));
}

static gboolean
is_shown (gpointer row, gpointer data)
{
  TbGridRows *self = data;
  TbPlace place = TB_SLOT (self->spec, tb_row_get_slot (row));
  TbChannel *channel = tb_bank_get (self->bank, place.slot);
  g_autofree char *wanted = NULL;

  if (place.slot == self->kept)
    return TRUE;
  if (channel == NULL || !tb_grid_rows_are_searched (self))
    return channel != NULL
           || !(tb_grid_rows_are_searched (self)
                || gtk_toggle_button_get_active (self->hide_empty));
  wanted = g_strdelimit (g_utf8_casefold (gtk_editable_get_text (self->search), -1), ",", '.');
  for (TbColumn column = 0; column < TB_N_COLUMNS; column++)
    if (is_searched (self, column, channel))
      {
        g_autofree char *text =
            tb_column_format (column, tb_document_get_codeplug (self->document), place);
        g_autofree char *folded = g_strdelimit (g_utf8_casefold (text, -1), ",", '.');

        if (strstr (folded, wanted) != NULL)
          return TRUE;
      }
  return FALSE;
}

static int
compare_rows (gconstpointer a, gconstpointer b, gpointer columns)
{
  return tb_grid_columns_compare (columns, (TbRow *) a, (TbRow *) b);
}

void
tb_grid_rows_update (TbGridRows *self, guint kept)
{
  g_autoptr (GArray) slots = NULL;

  g_return_if_fail (TB_IS_GRID_ROWS (self));

  slots = tb_grid_rows_dup_selected (self);
  self->kept = kept;
  gtk_filter_changed (self->filter, GTK_FILTER_CHANGE_DIFFERENT);
  gtk_sorter_changed (self->sorter, GTK_SORTER_CHANGE_DIFFERENT);
  self->kept = TB_NO_SLOT;
  tb_grid_rows_select (self, slots);
}

void
tb_grid_rows_show_empty (TbGridRows *self)
{
  g_return_if_fail (TB_IS_GRID_ROWS (self));

  gtk_toggle_button_set_active (self->hide_empty, FALSE);
}

void
tb_grid_rows_unhide (TbGridRows *self, guint slot)
{
  g_return_if_fail (TB_IS_GRID_ROWS (self));

  if (tb_grid_rows_find (self, slot) != GTK_INVALID_LIST_POSITION)
    return;
  gtk_editable_set_text (self->search, "");
  if (tb_bank_get (self->bank, slot) == NULL)
    tb_grid_rows_show_empty (self);
}

GtkSelectionModel *
tb_grid_rows_get_selection (TbGridRows *self)
{
  g_return_val_if_fail (TB_IS_GRID_ROWS (self), NULL);

  return self->selection;
}

TbFirstRows *
tb_grid_rows_get_shown (TbGridRows *self)
{
  g_return_val_if_fail (TB_IS_GRID_ROWS (self), NULL);

  return self->shown;
}

static void
tb_grid_rows_finalize (GObject *object)
{
  TbGridRows *self = TB_GRID_ROWS (object);

  g_object_unref (self->shown);
  g_object_unref (self->selection);
  g_array_unref (self->order);

  G_OBJECT_CLASS (tb_grid_rows_parent_class)->finalize (object);
}

static void
tb_grid_rows_class_init (TbGridRowsClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_grid_rows_finalize;
}

static void
tb_grid_rows_init (TbGridRows *self)
{
}

TbGridRows *
tb_grid_rows_new (TbDocument *document, const TbBankSpec *spec, TbGridColumns *columns,
                  GtkEditable *search, GtkToggleButton *hide_empty)
{
  TbGridRows *self = g_object_new (TB_TYPE_GRID_ROWS, NULL);
  GListModel *rows;

  g_return_val_if_fail (TB_IS_DOCUMENT (document) && TB_IS_GRID_COLUMNS (columns), NULL);

  self->document = document;
  self->bank = tb_codeplug_get_bank (tb_document_get_codeplug (document), spec);
  self->spec = spec;
  self->columns = columns;
  self->search = search;
  self->hide_empty = hide_empty;
  self->kept = TB_NO_SLOT;
  self->order = g_array_new (FALSE, FALSE, sizeof (guint));

  self->filter = GTK_FILTER (gtk_custom_filter_new (is_shown, self, NULL));
  rows = G_LIST_MODEL (
      gtk_filter_list_model_new (G_LIST_MODEL (g_object_ref (self->bank)), self->filter));
  self->sorter = GTK_SORTER (gtk_custom_sorter_new (compare_rows, columns, NULL));
  rows = G_LIST_MODEL (gtk_sort_list_model_new (rows, self->sorter));
  self->selection = GTK_SELECTION_MODEL (gtk_multi_selection_new (rows));
  g_signal_connect_object (self->selection, "items-changed", G_CALLBACK (note_order), self,
                           G_CONNECT_SWAPPED);
  note_order (self, 0);
  gtk_selection_model_select_item (self->selection, 0, TRUE);
  self->shown = tb_first_rows_new (self->selection);
  return self;
}
