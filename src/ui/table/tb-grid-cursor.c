/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The cursor and the keys that move it. GTK 4.8 has no movement from cell to cell. */

#include "ui/table/tb-grid-private.h"

#include "ui/common/tb-widgets.h"

TbCell *
tb_grid_get_cursor_cell (TbGrid *self)
{
  GHashTableIter iter;
  gpointer cell;

  g_hash_table_iter_init (&iter, self->cells);
  while (g_hash_table_iter_next (&iter, &cell, NULL))
    if (tb_cell_get_slot (cell) == self->slot && tb_cell_get_column (cell) == self->column)
      return cell;
  return NULL;
}

void
tb_grid_mark_cursor (TbGrid *self)
{
  TbCell *cursor = tb_grid_get_cursor_cell (self);
  GHashTableIter iter;
  gpointer cell;

  g_hash_table_iter_init (&iter, self->cells);
  while (g_hash_table_iter_next (&iter, &cell, NULL))
    tb_set_css_class (cell, "cursor", cell == cursor);
}

static void
scroll_sideways (TbGrid *self)
{
  int left = 0;

  for (const TbColumn *column = tb_column_order; *column != self->column; column++)
    left += self->columns[*column] != NULL
                ? gtk_column_view_column_get_fixed_width (self->columns[*column])
                : 0;
  gtk_adjustment_clamp_page (
      gtk_scrolled_window_get_hadjustment (self->scroller),
      self->column == TB_FIELD_FREQUENCY ? 0 : left,
      left + gtk_column_view_column_get_fixed_width (self->columns[self->column]));
}

static void
select_row (TbGrid *self, guint row, TbSelect select)
{
  guint anchor = tb_grid_find_row (self, self->anchor);

  if (select == TB_SELECT_RANGE && anchor != GTK_INVALID_LIST_POSITION)
    {
      gtk_selection_model_select_range (self->selection, MIN (row, anchor),
                                        MAX (row, anchor) - MIN (row, anchor) + 1, TRUE);
      return;
    }
  if (select == TB_SELECT_KEEP)
    return;
  self->anchor = self->slot;
  if (select == TB_SELECT_TOGGLE && gtk_selection_model_is_selected (self->selection, row))
    gtk_selection_model_unselect_item (self->selection, row);
  else
    gtk_selection_model_select_item (self->selection, row, select != TB_SELECT_TOGGLE);
}

void
tb_grid_move_cursor (TbGrid *self, guint row, TbColumn column, TbSelect select)
{
  TbCell *cell;

  if (row >= tb_grid_count_rows (self))
    return;
  self->slot = tb_grid_get_slot_at (self, row);
  self->column = column;
  select_row (self, row, select);
  tb_first_rows_reach (self->shown, row);
  gtk_widget_activate_action (gtk_widget_get_last_child (GTK_WIDGET (self->view)),
                              "list.scroll-to-item", "u", row);
  tb_grid_mark_cursor (self);
  cell = tb_grid_get_cursor_cell (self);
  if (cell != NULL)
    gtk_widget_grab_focus (GTK_WIDGET (cell));
  scroll_sideways (self);
  tb_grid_update_status (self);
}

void
tb_grid_move_by (TbGrid *self, int rows, int columns, TbSelect select)
{
  TbColumn shown[TB_N_COLUMNS];
  int last_row = (int) tb_grid_count_rows (self) - 1;
  int row = MAX ((int) tb_grid_find_row (self, self->slot), 0) + rows;
  int count = 0;
  int index = 0;

  for (const TbColumn *column = tb_column_order; *column < TB_N_COLUMNS; column++)
    {
      if (*column == self->column)
        index = count;
      if (self->columns[*column] != NULL)
        shown[count++] = *column;
    }
  if (last_row >= 0 && count > 0)
    tb_grid_move_cursor (self, (guint) CLAMP (row, 0, last_row),
                         shown[CLAMP (index + columns, 0, count - 1)], select);
}

void
tb_grid_tab (TbGrid *self, int direction)
{
  TbColumn before = self->column;

  tb_grid_move_by (self, 0, direction, TB_SELECT_ONLY);
  if (self->column == before || self->column == TB_COLUMN_SLOT)
    tb_grid_move_by (self, direction, direction > 0 ? -TB_N_COLUMNS : TB_N_COLUMNS, TB_SELECT_ONLY);
  if (self->column == TB_COLUMN_SLOT)
    tb_grid_move_by (self, 0, 1, TB_SELECT_ONLY);
}

static int
count_rows_in_view (TbGrid *self)
{
  GtkAdjustment *scroll = gtk_scrolled_window_get_vadjustment (self->scroller);

  return MAX (1, (int) (g_list_model_get_n_items (G_LIST_MODEL (self->shown))
                        * gtk_adjustment_get_page_size (scroll)
                        / MAX (gtk_adjustment_get_upper (scroll), 1))
                     - 1);
}

/* The bank's last slot is far away and rarely wanted; its last channel is. */
static int
count_rows_to_end (TbGrid *self)
{
  int last = (int) tb_grid_find_row (self, tb_bank_get_end (self->bank) - 1);
  int row = (int) tb_grid_find_row (self, self->slot);

  return last > row && tb_grid_is_in_order (self) ? last - row : TB_MAX_SLOTS;
}

static gboolean
navigate (TbGrid *self, guint key, gboolean control, gboolean shift)
{
  TbSelect select = shift ? TB_SELECT_RANGE : TB_SELECT_ONLY;
  TbSelect by_arrow = control ? TB_SELECT_KEEP : select;

  switch (key)
    {
    case GDK_KEY_Up:
      tb_grid_move_by (self, -1, 0, by_arrow);
      break;
    case GDK_KEY_Down:
      tb_grid_move_by (self, 1, 0, by_arrow);
      break;
    case GDK_KEY_Left:
      tb_grid_move_by (self, 0, -1, TB_SELECT_KEEP);
      break;
    case GDK_KEY_Right:
      tb_grid_move_by (self, 0, 1, TB_SELECT_KEEP);
      break;
    case GDK_KEY_Page_Up:
      tb_grid_move_by (self, -count_rows_in_view (self), 0, select);
      break;
    case GDK_KEY_Page_Down:
      tb_grid_move_by (self, count_rows_in_view (self), 0, select);
      break;
    case GDK_KEY_Home:
      tb_grid_move_cursor (self, control ? 0 : tb_grid_find_row (self, self->slot),
                           TB_FIELD_FREQUENCY, control ? select : TB_SELECT_KEEP);
      break;
    case GDK_KEY_End:
      tb_grid_move_by (self, control ? count_rows_to_end (self) : 0, control ? 0 : TB_N_COLUMNS,
                       control ? select : TB_SELECT_KEEP);
      break;
    case GDK_KEY_Tab:
    case GDK_KEY_ISO_Left_Tab:
      if (control)
        gtk_widget_child_focus (GTK_WIDGET (gtk_widget_get_root (GTK_WIDGET (self))),
                                shift ? GTK_DIR_TAB_BACKWARD : GTK_DIR_TAB_FORWARD);
      else
        tb_grid_tab (self, shift ? -1 : 1);
      break;
    default:
      return FALSE;
    }
  return TRUE;
}

static gboolean
starts_text (guint key)
{
  return g_unichar_isgraph (gdk_keyval_to_unicode (key)) || key == GDK_KEY_BackSpace
         || (key >= GDK_KEY_dead_grave && key <= GDK_KEY_dead_greek);
}

static gboolean
on_key (TbGrid *self, guint key, guint code, GdkModifierType state,
        GtkEventControllerKey *controller)
{
  gboolean control = (state & GDK_CONTROL_MASK) != 0;

  if (state & (GDK_ALT_MASK | GDK_SUPER_MASK) || tb_grid_count_rows (self) == 0)
    return GDK_EVENT_PROPAGATE;
  if (key >= GDK_KEY_KP_Home && key <= GDK_KEY_KP_End)
    key = key - GDK_KEY_KP_Home + GDK_KEY_Home;
  if (control && (key == GDK_KEY_Page_Up || key == GDK_KEY_Page_Down))
    return GDK_EVENT_PROPAGATE;
  if (navigate (self, key, control, (state & GDK_SHIFT_MASK) != 0))
    return GDK_EVENT_STOP;

  if (control && key == GDK_KEY_space)
    tb_grid_move_by (self, 0, 0, TB_SELECT_TOGGLE);
  else if (key == GDK_KEY_Escape)
    tb_grid_move_by (self, 0, 0, TB_SELECT_ONLY);
  else if (!control
           && (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter || key == GDK_KEY_F2
               || key == GDK_KEY_space))
    tb_grid_start_editing (self, TB_EDIT_CELL);
  else if (!control && starts_text (key))
    {
      tb_grid_start_editing (self, TB_EDIT_TYPED);
      if (self->editor != NULL)
        gtk_event_controller_key_forward (controller, tb_cell_editor_get_input (self->editor));
    }
  else
    return GDK_EVENT_PROPAGATE;
  return GDK_EVENT_STOP;
}

void
tb_grid_init_input (TbGrid *self)
{
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkAdjustment *scrolls[] = { gtk_scrolled_window_get_vadjustment (self->scroller),
                               gtk_scrolled_window_get_hadjustment (self->scroller) };

  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key), self);
  gtk_widget_add_controller (GTK_WIDGET (self->view), keys);
  for (gsize i = 0; i < G_N_ELEMENTS (scrolls); i++)
    g_signal_connect_object (scrolls[i], "value-changed", G_CALLBACK (gtk_widget_queue_allocate),
                             self->overlay, G_CONNECT_SWAPPED);
}
