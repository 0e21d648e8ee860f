/* SPDX-License-Identifier: GPL-3.0-or-later */

/* GtkColumnView keeps some 200 rows of cells, and is slow to give them other items. So its items
 * here are blanks that stay where they are, and only the cells in view are given new text. */

#include "ui/packet/tb-heard-table.h"

#include "ui/common/tb-widgets.h"

#include <glib/gi18n.h>

#define ROWS_MADE_IN_A_FRAME 8
#define ROWS_GONE_IN_A_FRAME 40
#define MADE_BY_GTK 210

typedef struct
{
  TbHeardTable *table;
  TbHeardColumn column;
} Column;

struct _TbHeardTable
{
  AdwBin parent_instance;

  GArray *rows;
  TbHeardStation *selected;
  TbHeardColumn sorted_by;
  gboolean descending;
  gboolean muted; /* a change of the selection is not the user's */
  guint adjusting;

  Column columns[TB_N_HEARD_COLUMNS];
  GtkStringList *blanks;
  GtkSingleSelection *selection;
  GtkColumnView *view;
};

G_DEFINE_FINAL_TYPE (TbHeardTable, tb_heard_table, ADW_TYPE_BIN)

static guint selected_signal;
static guint rows_changed_signal;

static void
show_cell (GtkListItem *item)
{
  GtkWidget *cell = gtk_list_item_get_child (item);
  const Column *column = g_object_get_data (G_OBJECT (item), "column");
  const GArray *rows = column->table->rows;
  guint position = gtk_list_item_get_position (item);
  g_autofree char *text = NULL;

  if (cell == NULL || !gtk_widget_get_mapped (cell))
    return;
  if (position < rows->len)
    text = tb_heard_row_format (&g_array_index (rows, TbHeardRow, position), column->column);
  gtk_inscription_set_text (GTK_INSCRIPTION (cell), text);
}

static gboolean
is_number (TbHeardColumn column)
{
  return column == TB_HEARD_DISTANCE || column == TB_HEARD_BEARING || column == TB_HEARD_AGE;
}

static void
set_up_cell (Column *column, GtkListItem *item)
{
  GtkWidget *cell =
      g_object_new (GTK_TYPE_INSCRIPTION, "text-overflow", GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_END,
                    "xalign", is_number (column->column) ? 1.0 : 0.0, NULL);

  g_object_set_data (G_OBJECT (item), "column", column);
  gtk_list_item_set_child (item, cell);
  g_signal_connect_object (cell, "map", G_CALLBACK (show_cell), item,
                           G_CONNECT_SWAPPED | G_CONNECT_AFTER);
  g_signal_connect_object (column->table, "rows-changed", G_CALLBACK (show_cell), item,
                           G_CONNECT_SWAPPED);
}

static void
bind_cell (GtkListItemFactory *factory, GtkListItem *item)
{
  show_cell (item);
}

static guint
find_selected (TbHeardTable *self)
{
  for (guint i = 0; i < self->rows->len; i++)
    if (g_array_index (self->rows, TbHeardRow, i).station == self->selected)
      return i;
  return GTK_INVALID_LIST_POSITION;
}

static void
show_selection (TbHeardTable *self)
{
  self->muted = TRUE;
  gtk_single_selection_set_selected (self->selection, find_selected (self));
  self->muted = FALSE;
}

static guint
count_blanks (TbHeardTable *self)
{
  return g_list_model_get_n_items (G_LIST_MODEL (self->blanks));
}

static void
set_blanks (TbHeardTable *self, guint count)
{
  guint kept = MIN (count, count_blanks (self));
  g_autofree const char **added = g_new0 (const char *, count - kept + 1);

  for (guint i = kept; i < count; i++)
    added[i - kept] = "";
  self->muted = TRUE;
  gtk_string_list_splice (self->blanks, kept, count_blanks (self) - kept, added);
  show_selection (self);
}

/* The first rows are slow to make and to destroy, so that is spread over some frames. */
static gboolean
adjust_blanks (GtkWidget *widget, GdkFrameClock *clock, gpointer unused)
{
  TbHeardTable *self = TB_HEARD_TABLE (widget);
  guint made = MIN (count_blanks (self), MADE_BY_GTK);
  guint fewest = made > ROWS_GONE_IN_A_FRAME ? made - ROWS_GONE_IN_A_FRAME : 0;
  guint most = made < MADE_BY_GTK ? made + ROWS_MADE_IN_A_FRAME : G_MAXUINT;

  set_blanks (self, CLAMP (self->rows->len, fewest, most));
  if (count_blanks (self) != self->rows->len)
    return G_SOURCE_CONTINUE;
  self->adjusting = 0;
  return G_SOURCE_REMOVE;
}

static void
show_rows (TbHeardTable *self)
{
  tb_heard_rows_sort (self->rows, self->sorted_by, self->descending);
  show_selection (self);
  if (self->adjusting == 0 && count_blanks (self) != self->rows->len)
    self->adjusting = gtk_widget_add_tick_callback (GTK_WIDGET (self), adjust_blanks, NULL, NULL);
  g_signal_emit (self, rows_changed_signal, 0);
}

void
tb_heard_table_set_rows (TbHeardTable *self, GArray *rows)
{
  g_return_if_fail (TB_IS_HEARD_TABLE (self));
  g_return_if_fail (rows != NULL);

  g_array_unref (self->rows);
  self->rows = g_array_ref (rows);
  if (find_selected (self) == GTK_INVALID_LIST_POSITION)
    g_clear_object (&self->selected);
  show_rows (self);
}

static int
note_column (gconstpointer a, gconstpointer b, gpointer data)
{
  const Column *column = data;

  column->table->sorted_by = column->column;
  return GTK_ORDERING_SMALLER;
}

/* GTK 4.8 tells the column and the direction in no other way than by comparing two objects. */
static void
on_heading_clicked (TbHeardTable *self, GtkSorterChange change, GtkSorter *sorter)
{
  self->descending = gtk_sorter_compare (sorter, self, sorter) == GTK_ORDERING_LARGER;
  show_rows (self);
}

static void
on_selection_changed (TbHeardTable *self)
{
  guint position = gtk_single_selection_get_selected (self->selection);

  if (self->muted)
    return;
  g_clear_object (&self->selected);
  if (position < self->rows->len)
    self->selected = g_object_ref (g_array_index (self->rows, TbHeardRow, position).station);
  g_signal_emit (self, selected_signal, 0);
}

TbHeardStation *
tb_heard_table_get_selected (TbHeardTable *self)
{
  g_return_val_if_fail (TB_IS_HEARD_TABLE (self), NULL);

  return self->selected;
}

void
tb_heard_table_select (TbHeardTable *self, TbHeardStation *station)
{
  GtkWidget *list;

  g_return_if_fail (TB_IS_HEARD_TABLE (self));

  list = gtk_widget_get_last_child (GTK_WIDGET (self->view));
  g_set_object (&self->selected, station);
  set_blanks (self, self->rows->len);
  if (find_selected (self) != GTK_INVALID_LIST_POSITION)
    gtk_widget_activate_action (list, "list.scroll-to-item", "u", find_selected (self));
  g_signal_emit (self, selected_signal, 0);
}

static void
add_column (TbHeardTable *self, TbHeardColumn index)
{
  static const struct
  {
    const char *title;
    int width;
  } specs[] = {
    [TB_HEARD_NAME] = { N_ ("Call sign"), 100 },   [TB_HEARD_SYMBOL] = { N_ ("Symbol"), 80 },
    [TB_HEARD_DISTANCE] = { N_ ("Distance"), 80 }, [TB_HEARD_BEARING] = { N_ ("Bearing"), 66 },
    [TB_HEARD_AGE] = { N_ ("Age"), 70 },           [TB_HEARD_PATH] = { N_ ("Path"), 66 },
    [TB_HEARD_COMMENT] = { N_ ("Comment"), 60 },
  };
  Column *column = &self->columns[index];
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();
  g_autoptr (GtkColumnViewColumn) shown =
      gtk_column_view_column_new (_ (specs[index].title), factory);
  g_autoptr (GtkCustomSorter) sorter = gtk_custom_sorter_new (note_column, column, NULL);

  *column = (Column){ self, index };
  g_signal_connect_swapped (factory, "setup", G_CALLBACK (set_up_cell), column);
  g_signal_connect (factory, "bind", G_CALLBACK (bind_cell), NULL);
  g_object_set (shown, "sorter", sorter, "fixed-width", specs[index].width, "resizable", TRUE,
                "expand", !is_number (index) && index != TB_HEARD_NAME, NULL);
  gtk_column_view_append_column (self->view, shown);
  if (index == TB_HEARD_AGE)
    gtk_column_view_sort_by_column (self->view, shown, GTK_SORT_ASCENDING);
}

static void
tb_heard_table_finalize (GObject *object)
{
  g_array_unref (TB_HEARD_TABLE (object)->rows);
  g_clear_object (&TB_HEARD_TABLE (object)->selected);
  G_OBJECT_CLASS (tb_heard_table_parent_class)->finalize (object);
}

static void
tb_heard_table_class_init (TbHeardTableClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_heard_table_finalize;
  selected_signal = g_signal_new ("selected", TB_TYPE_HEARD_TABLE, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
  rows_changed_signal = g_signal_new ("rows-changed", TB_TYPE_HEARD_TABLE, G_SIGNAL_RUN_LAST, 0,
                                      NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
tb_heard_table_init (TbHeardTable *self)
{
  self->rows = g_array_new (FALSE, FALSE, sizeof (TbHeardRow));
  self->sorted_by = TB_HEARD_AGE;
  self->blanks = gtk_string_list_new (NULL);
  self->selection = gtk_single_selection_new (G_LIST_MODEL (self->blanks));
  g_object_set (self->selection, "autoselect", FALSE, "can-unselect", TRUE, NULL);
  self->view = GTK_COLUMN_VIEW (gtk_column_view_new (GTK_SELECTION_MODEL (self->selection)));
  gtk_widget_add_css_class (GTK_WIDGET (self->view), "data-table");
  gtk_widget_add_css_class (GTK_WIDGET (self->view), "numeric");
  tb_set_accessible_label (self->view, _ ("Stations"));
  for (TbHeardColumn column = 0; column < TB_N_HEARD_COLUMNS; column++)
    add_column (self, column);

  g_signal_connect_object (gtk_column_view_get_sorter (self->view), "changed",
                           G_CALLBACK (on_heading_clicked), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->selection, "selection-changed", G_CALLBACK (on_selection_changed),
                           self, G_CONNECT_SWAPPED);
  adw_bin_set_child (ADW_BIN (self),
                     g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", self->view, NULL));
}

TbHeardTable *
tb_heard_table_new (void)
{
  return g_object_new (TB_TYPE_HEARD_TABLE, NULL);
}
