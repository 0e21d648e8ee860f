/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/table/tb-grid-cursor.h"

struct _TbGridCursor
{
  GObject parent_instance;

  TbBank *bank;
  const TbBankSpec *spec;
  TbGridRows *rows;
  TbGridColumns *columns;
  GtkColumnView *view;
  GtkScrolledWindow *scroller;

  guint slot;
  TbColumn column;
  guint anchor;       /* a slot */
  TbColumn run_start; /* where a run of Tabs began, or TB_N_COLUMNS */
};

G_DEFINE_FINAL_TYPE (TbGridCursor, tb_grid_cursor, G_TYPE_OBJECT)

static guint moved_signal;

TbPlace
tb_grid_cursor_get_place (TbGridCursor *self)
{
  g_return_val_if_fail (TB_IS_GRID_CURSOR (self), TB_NOWHERE);

  return TB_SLOT (self->spec, self->slot);
}

TbColumn
tb_grid_cursor_get_column (TbGridCursor *self)
{
  g_return_val_if_fail (TB_IS_GRID_CURSOR (self), 0);

  return self->column;
}

TbCell *
tb_grid_cursor_get_cell (TbGridCursor *self)
{
  g_return_val_if_fail (TB_IS_GRID_CURSOR (self), NULL);

  return tb_grid_columns_find_cell (self->columns, self->slot, self->column);
}

void
tb_grid_cursor_set_column (TbGridCursor *self, TbColumn column)
{
  g_return_if_fail (TB_IS_GRID_CURSOR (self));

  if (column != self->column)
    self->run_start = TB_N_COLUMNS;
  self->column = column;
}

void
tb_grid_cursor_set_anchor (TbGridCursor *self, guint slot)
{
  g_return_if_fail (TB_IS_GRID_CURSOR (self));

  self->anchor = slot;
}

static void
mark (TbGridCursor *self)
{
  tb_grid_columns_mark_cursor (self->columns, tb_grid_cursor_get_cell (self));
}

static void
scroll_sideways (TbGridCursor *self)
{
  int left = 0;

  for (const TbColumn *column = tb_column_order; *column != self->column; column++)
    left += tb_grid_columns_get_width (self->columns, *column);
  gtk_adjustment_clamp_page (gtk_scrolled_window_get_hadjustment (self->scroller),
                             self->column == TB_FIELD_FREQUENCY ? 0 : left,
                             left + tb_grid_columns_get_width (self->columns, self->column));
}

static void
select_row (TbGridCursor *self, guint row, TbSelect select)
{
  GtkSelectionModel *selection = tb_grid_rows_get_selection (self->rows);
  guint anchor = tb_grid_rows_find (self->rows, self->anchor);

  if (select == TB_SELECT_RANGE && anchor != GTK_INVALID_LIST_POSITION)
    {
      gtk_selection_model_select_range (selection, MIN (row, anchor),
                                        MAX (row, anchor) - MIN (row, anchor) + 1, TRUE);
      return;
    }
  if (select == TB_SELECT_KEEP)
    return;
  self->anchor = self->slot;
  if (select == TB_SELECT_TOGGLE && gtk_selection_model_is_selected (selection, row))
    gtk_selection_model_unselect_item (selection, row);
  else
    gtk_selection_model_select_item (selection, row, select != TB_SELECT_TOGGLE);
}

void
tb_grid_cursor_move_to (TbGridCursor *self, guint row, TbColumn column, TbSelect select)
{
  guint before;
  TbCell *cell;

  g_return_if_fail (TB_IS_GRID_CURSOR (self));

  before = self->slot;
  if (row >= tb_grid_rows_count (self->rows))
    return;
  self->slot = tb_grid_rows_get_slot (self->rows, row);
  if (self->slot != before)
    self->run_start = TB_N_COLUMNS;
  tb_grid_cursor_set_column (self, column);
  select_row (self, row, select);
  tb_first_rows_reach (tb_grid_rows_get_shown (self->rows), row);
  /* GTK scrolls to a row that gains the focus, and 4.8 jumps if it scrolls twice in one frame. */
  if (self->slot == before || tb_grid_cursor_get_cell (self) == NULL)
    gtk_widget_activate_action (gtk_widget_get_last_child (GTK_WIDGET (self->view)),
                                "list.scroll-to-item", "u", row);
  mark (self);
  cell = tb_grid_cursor_get_cell (self);
  if (cell != NULL)
    gtk_widget_grab_focus (GTK_WIDGET (cell));
  scroll_sideways (self);
  g_signal_emit (self, moved_signal, 0);
}

void
tb_grid_cursor_move_by (TbGridCursor *self, int rows, int columns, TbSelect select)
{
  TbColumn shown[TB_N_COLUMNS];
  int last_row;
  int row;
  int count = 0;
  int index = 0;

  g_return_if_fail (TB_IS_GRID_CURSOR (self));

  last_row = (int) tb_grid_rows_count (self->rows) - 1;
  row = MAX ((int) tb_grid_rows_find (self->rows, self->slot), 0) + rows;
  for (const TbColumn *column = tb_column_order; *column < TB_N_COLUMNS; column++)
    {
      if (*column == self->column)
        index = count;
      if (tb_grid_columns_is_shown (self->columns, *column))
        shown[count++] = *column;
    }
  if (last_row >= 0 && count > 0)
    tb_grid_cursor_move_to (self, (guint) CLAMP (row, 0, last_row),
                            shown[CLAMP (index + columns, 0, count - 1)], select);
}

void
tb_grid_cursor_tab (TbGridCursor *self, int direction)
{
  TbColumn before = self->column;
  TbColumn start = tb_grid_cursor_is_tabbing (self) ? self->run_start : before;
  guint slot = self->slot;

  tb_grid_cursor_move_by (self, 0, direction, TB_SELECT_ONLY);
  if (self->column == before || self->column == TB_COLUMN_SLOT)
    tb_grid_cursor_move_by (self, direction, direction > 0 ? -TB_N_COLUMNS : TB_N_COLUMNS,
                            TB_SELECT_ONLY);
  if (self->column == TB_COLUMN_SLOT)
    tb_grid_cursor_move_by (self, 0, 1, TB_SELECT_ONLY);
  if (self->slot == slot)
    self->run_start = start == TB_COLUMN_SLOT ? TB_FIELD_FREQUENCY : start;
}

gboolean
tb_grid_cursor_is_tabbing (TbGridCursor *self)
{
  g_return_val_if_fail (TB_IS_GRID_CURSOR (self), FALSE);

  return self->run_start != TB_N_COLUMNS;
}

void
tb_grid_cursor_enter (TbGridCursor *self, int direction)
{
  g_return_if_fail (TB_IS_GRID_CURSOR (self));

  if (tb_grid_cursor_is_tabbing (self))
    self->column = self->run_start;
  self->run_start = TB_N_COLUMNS;
  tb_grid_cursor_move_by (self, direction, 0, TB_SELECT_ONLY);
}

static int
count_rows_in_view (TbGridCursor *self)
{
  GtkAdjustment *scroll = gtk_scrolled_window_get_vadjustment (self->scroller);

  return MAX (1,
              (int) (g_list_model_get_n_items (G_LIST_MODEL (tb_grid_rows_get_shown (self->rows)))
                     * gtk_adjustment_get_page_size (scroll)
                     / MAX (gtk_adjustment_get_upper (scroll), 1))
                  - 1);
}

/* The bank's last slot is far away and rarely wanted; its last channel is. */
static int
count_rows_to_end (TbGridCursor *self)
{
  int last = (int) tb_grid_rows_find (self->rows, tb_bank_get_end (self->bank) - 1);
  int row = (int) tb_grid_rows_find (self->rows, self->slot);

  return last > row && tb_grid_rows_are_in_order (self->rows) ? last - row : TB_MAX_SLOTS;
}

gboolean
tb_grid_cursor_navigate (TbGridCursor *self, guint key, gboolean control, gboolean shift)
{
  TbSelect select = shift ? TB_SELECT_RANGE : TB_SELECT_ONLY;
  TbSelect by_arrow = control ? TB_SELECT_KEEP : select;

  g_return_val_if_fail (TB_IS_GRID_CURSOR (self), FALSE);

  switch (key)
    {
    case GDK_KEY_Up:
      tb_grid_cursor_move_by (self, -1, 0, by_arrow);
      break;
    case GDK_KEY_Down:
      tb_grid_cursor_move_by (self, 1, 0, by_arrow);
      break;
    case GDK_KEY_Left:
      tb_grid_cursor_move_by (self, 0, -1, TB_SELECT_KEEP);
      break;
    case GDK_KEY_Right:
      tb_grid_cursor_move_by (self, 0, 1, TB_SELECT_KEEP);
      break;
    case GDK_KEY_Page_Up:
      tb_grid_cursor_move_by (self, -count_rows_in_view (self), 0, select);
      break;
    case GDK_KEY_Page_Down:
      tb_grid_cursor_move_by (self, count_rows_in_view (self), 0, select);
      break;
    case GDK_KEY_Home:
      tb_grid_cursor_move_to (self, control ? 0 : tb_grid_rows_find (self->rows, self->slot),
                              TB_FIELD_FREQUENCY, control ? select : TB_SELECT_KEEP);
      break;
    case GDK_KEY_End:
      tb_grid_cursor_move_by (self, control ? count_rows_to_end (self) : 0,
                              control ? 0 : TB_N_COLUMNS, control ? select : TB_SELECT_KEEP);
      break;
    case GDK_KEY_Tab:
    case GDK_KEY_ISO_Left_Tab:
      if (control)
        gtk_widget_child_focus (GTK_WIDGET (gtk_widget_get_root (GTK_WIDGET (self->view))),
                                shift ? GTK_DIR_TAB_BACKWARD : GTK_DIR_TAB_FORWARD);
      else
        tb_grid_cursor_tab (self, shift ? -1 : 1);
      break;
    default:
      return FALSE;
    }
  return TRUE;
}

void
tb_grid_cursor_follow_rows (TbGridCursor *self)
{
  gboolean has_lost_its_row;

  g_return_if_fail (TB_IS_GRID_CURSOR (self));

  has_lost_its_row = tb_grid_rows_count (self->rows) > 0
                     && tb_grid_rows_find (self->rows, self->slot) == GTK_INVALID_LIST_POSITION;
  if (has_lost_its_row)
    {
      self->slot = self->anchor = tb_grid_rows_get_slot (self->rows, 0);
      gtk_selection_model_select_item (tb_grid_rows_get_selection (self->rows), 0, TRUE);
    }
  mark (self);
}

static void
on_cell_bound (TbGridCursor *self, TbCell *cell)
{
  if (tb_cell_get_slot (cell) == self->slot && tb_cell_get_column (cell) == self->column)
    gtk_widget_add_css_class (GTK_WIDGET (cell), "cursor");
}

static void
on_columns_changed (TbGridCursor *self)
{
  self->run_start = TB_N_COLUMNS;
  if (!tb_grid_columns_is_shown (self->columns, self->column))
    self->column = TB_FIELD_FREQUENCY;
}

static void
tb_grid_cursor_class_init (TbGridCursorClass *klass)
{
  moved_signal = g_signal_new ("moved", TB_TYPE_GRID_CURSOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 0);
}

static void
tb_grid_cursor_init (TbGridCursor *self)
{
}

TbGridCursor *
tb_grid_cursor_new (TbDocument *document, const TbBankSpec *spec, TbGridRows *rows,
                    TbGridColumns *columns, GtkColumnView *view)
{
  TbGridCursor *self = g_object_new (TB_TYPE_GRID_CURSOR, NULL);

  g_return_val_if_fail (TB_IS_DOCUMENT (document), NULL);
  g_return_val_if_fail (TB_IS_GRID_ROWS (rows), NULL);
  g_return_val_if_fail (TB_IS_GRID_COLUMNS (columns), NULL);

  self->bank = tb_codeplug_get_bank (tb_document_get_codeplug (document), spec);
  self->spec = spec;
  self->rows = rows;
  self->columns = columns;
  self->view = view;
  self->scroller = GTK_SCROLLED_WINDOW (gtk_widget_get_parent (GTK_WIDGET (view)));
  self->column = TB_FIELD_FREQUENCY;
  self->run_start = TB_N_COLUMNS;
  g_signal_connect_object (columns, "cell-bound", G_CALLBACK (on_cell_bound), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (columns, "changed", G_CALLBACK (on_columns_changed), self,
                           G_CONNECT_SWAPPED);
  return self;
}
