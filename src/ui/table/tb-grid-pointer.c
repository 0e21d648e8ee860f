/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Clicking on cells, and dragging rows. */

#include "ui/table/tb-grid-private.h"

#define DRAG_THRESHOLD 10
#define SCROLL_MARGIN 40
#define SCROLL_STEP 12

static TbCell *
pick_cell (TbGrid *self, double x, double y)
{
  GtkWidget *widget = gtk_widget_pick (GTK_WIDGET (self->view), x, y, GTK_PICK_DEFAULT);

  return TB_IS_CELL (widget) ? TB_CELL (widget) : NULL;
}

void
tb_grid_show_menu (TbGrid *self)
{
  TbCell *cell = tb_grid_get_cursor_cell (self);
  graphene_rect_t bounds;

  if (cell == NULL || !gtk_widget_compute_bounds (GTK_WIDGET (cell), GTK_WIDGET (self), &bounds))
    return;
  if (self->popover == NULL)
    {
      self->popover = gtk_popover_menu_new_from_model (self->rows_menu);
      g_object_set (self->popover, "has-arrow", FALSE, "position", GTK_POS_RIGHT, NULL);
      gtk_widget_set_parent (self->popover, GTK_WIDGET (self));
      g_signal_connect_swapped (self->popover, "closed", G_CALLBACK (tb_grid_return_focus), self);
    }
  gtk_popover_set_pointing_to (GTK_POPOVER (self->popover),
                               &(GdkRectangle){ (int) bounds.origin.x, (int) bounds.origin.y,
                                                (int) bounds.size.width,
                                                (int) bounds.size.height });
  gtk_popover_popup (GTK_POPOVER (self->popover));
}

static TbSelect
choose_selection (GdkModifierType state, gboolean is_selected)
{
  if (state & GDK_SHIFT_MASK)
    return TB_SELECT_RANGE;
  if (state & GDK_CONTROL_MASK)
    return TB_SELECT_TOGGLE;
  /* It may be the start of a drag, or of a menu, for all that is selected. */
  return is_selected ? TB_SELECT_KEEP : TB_SELECT_ONLY;
}

static gboolean
is_on_tick (TbGrid *self, TbCell *cell, double x)
{
  double y;

  return gtk_widget_translate_coordinates (GTK_WIDGET (self->view), GTK_WIDGET (cell), x, 0, &x, &y)
         && tb_cell_has_tick_at (cell, x);
}

static void
on_pressed (TbGrid *self, double x, double y, GtkGesture *gesture)
{
  GdkModifierType state =
      gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (gesture));
  TbCell *cell;
  TbSelect select;

  tb_grid_finish_editing (self);
  cell = pick_cell (self, x, y);
  gtk_gesture_set_state (gesture,
                         cell != NULL ? GTK_EVENT_SEQUENCE_CLAIMED : GTK_EVENT_SEQUENCE_DENIED);
  self->press = TB_PRESS_NONE;
  if (cell == NULL)
    return;

  select = choose_selection (
      state, gtk_selection_model_is_selected (self->selection, tb_cell_get_position (cell)));
  if (gtk_gesture_single_get_current_button (GTK_GESTURE_SINGLE (gesture)) != GDK_BUTTON_PRIMARY)
    self->press = TB_PRESS_MENU;
  else if ((select == TB_SELECT_KEEP || select == TB_SELECT_ONLY) && is_on_tick (self, cell, x))
    self->press = TB_PRESS_TICK;
  else if (select == TB_SELECT_KEEP && cell == tb_grid_get_cursor_cell (self))
    self->press = TB_PRESS_AGAIN;
  else if (select == TB_SELECT_KEEP || select == TB_SELECT_ONLY)
    self->press = TB_PRESS_PLAIN;
  tb_grid_move_cursor (self, tb_cell_get_position (cell), tb_cell_get_column (cell), select);
}

static void
mark_drop (TbGrid *self, TbCell *cell)
{
  GtkWidget *row =
      cell != NULL ? gtk_widget_get_parent (gtk_widget_get_parent (GTK_WIDGET (cell))) : NULL;

  if (self->drop_row != NULL)
    gtk_widget_remove_css_class (self->drop_row, "drop");
  g_set_weak_pointer (&self->drop_row, row);
  if (row == NULL)
    return;
  gtk_widget_add_css_class (row, "drop");
  self->drop_slot = tb_cell_get_slot (cell);
}

static void
on_dragged (TbGrid *self, double dx, double dy, GtkGestureDrag *gesture)
{
  GtkAdjustment *scroll = gtk_scrolled_window_get_vadjustment (self->scroller);
  double x;
  double y;

  if ((self->press == TB_PRESS_PLAIN || self->press == TB_PRESS_AGAIN) && ABS (dy) > DRAG_THRESHOLD)
    self->press = g_action_group_get_action_enabled (G_ACTION_GROUP (self->actions), "move-up")
                      ? TB_PRESS_DRAG
                      : TB_PRESS_NONE;
  if (self->press != TB_PRESS_DRAG)
    return;
  gtk_gesture_drag_get_start_point (gesture, &x, &y);
  y += dy;
  if (y < SCROLL_MARGIN || y > gtk_widget_get_height (GTK_WIDGET (self->view)) - SCROLL_MARGIN)
    gtk_adjustment_set_value (scroll, gtk_adjustment_get_value (scroll)
                                          + (y < SCROLL_MARGIN ? -SCROLL_STEP : SCROLL_STEP));
  mark_drop (self, pick_cell (self, x + dx, y));
}

static void
on_released (TbGrid *self)
{
  g_autoptr (GArray) selected = tb_grid_dup_selection (self);
  gboolean dropped = self->drop_row != NULL;
  TbPress press = self->press;

  self->press = TB_PRESS_NONE;
  mark_drop (self, NULL);
  if (press == TB_PRESS_MENU)
    tb_grid_show_menu (self);
  else if (press == TB_PRESS_DRAG && dropped)
    tb_grid_move_selection_to (self, self->drop_slot);
  else if (press == TB_PRESS_TICK || (press == TB_PRESS_AGAIN && selected->len == 1))
    tb_grid_start_editing (self, TB_EDIT_CELL);
  else if (press == TB_PRESS_PLAIN || press == TB_PRESS_AGAIN)
    tb_grid_move_by (self, 0, 0, TB_SELECT_ONLY);
}

static gboolean
on_wheel (TbGrid *self)
{
  tb_grid_finish_editing (self);
  return GDK_EVENT_PROPAGATE;
}

void
tb_grid_init_pointer (TbGrid *self)
{
  GtkEventController *drag = g_object_new (GTK_TYPE_GESTURE_DRAG, "button", 0, "propagation-phase",
                                           GTK_PHASE_CAPTURE, NULL);
  GtkEventController *wheel =
      gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);

  g_signal_connect_swapped (drag, "drag-begin", G_CALLBACK (on_pressed), self);
  g_signal_connect_swapped (drag, "drag-update", G_CALLBACK (on_dragged), self);
  g_signal_connect_swapped (drag, "drag-end", G_CALLBACK (on_released), self);
  gtk_widget_add_controller (GTK_WIDGET (self->view), drag);
  g_signal_connect_swapped (wheel, "scroll", G_CALLBACK (on_wheel), self);
  gtk_widget_add_controller (GTK_WIDGET (self->view), wheel);
}
