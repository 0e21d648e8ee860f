/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/table/tb-grid-input.h"

#define DRAG_THRESHOLD 10
#define SCROLL_MARGIN 40
#define SCROLL_STEP 12

/* What the release of a mouse button will do. */
typedef enum
{
  PRESS_NONE,
  PRESS_PLAIN,
  PRESS_AGAIN, /* on the cursor's cell */
  PRESS_TICK,
  PRESS_DRAG,
  PRESS_MENU,
} Press;

struct _TbGridInput
{
  GObject parent_instance;

  TbGridRows *rows;
  TbGridCursor *cursor;
  TbGridEditor *editor;
  TbGridActions *actions;
  GtkWidget *view;

  Press press;
  GtkWidget *drop_row;
  guint drop_slot;
};

G_DEFINE_FINAL_TYPE (TbGridInput, tb_grid_input, G_TYPE_OBJECT)

static gboolean
starts_text (guint key)
{
  return g_unichar_isgraph (gdk_keyval_to_unicode (key)) || key == GDK_KEY_BackSpace
         || (key >= GDK_KEY_dead_grave && key <= GDK_KEY_dead_greek);
}

static gboolean
opens_editor (guint key, gboolean is_enter)
{
  return is_enter || key == GDK_KEY_F2 || key == GDK_KEY_space;
}

static gboolean
on_key (TbGridInput *self, guint key, guint code, GdkModifierType state,
        GtkEventControllerKey *controller)
{
  gboolean control = (state & GDK_CONTROL_MASK) != 0;
  gboolean is_enter = key == GDK_KEY_Return || key == GDK_KEY_KP_Enter;

  if (state & (GDK_ALT_MASK | GDK_SUPER_MASK) || tb_grid_rows_count (self->rows) == 0)
    return GDK_EVENT_PROPAGATE;
  if (key >= GDK_KEY_KP_Home && key <= GDK_KEY_KP_End)
    key = key - GDK_KEY_KP_Home + GDK_KEY_Home;
  if (control && (key == GDK_KEY_Page_Up || key == GDK_KEY_Page_Down))
    return GDK_EVENT_PROPAGATE;
  if (tb_grid_cursor_navigate (self->cursor, key, control, (state & GDK_SHIFT_MASK) != 0))
    return GDK_EVENT_STOP;

  if (control && key == GDK_KEY_space)
    tb_grid_cursor_move_by (self->cursor, 0, 0, TB_SELECT_TOGGLE);
  else if (key == GDK_KEY_Escape)
    tb_grid_cursor_move_by (self->cursor, 0, 0, TB_SELECT_ONLY);
  else if (!control && is_enter && tb_grid_cursor_is_tabbing (self->cursor))
    tb_grid_cursor_enter (self->cursor, state & GDK_SHIFT_MASK ? -1 : 1);
  else if (!control && opens_editor (key, is_enter))
    tb_grid_editor_start (self->editor, TB_EDIT_CELL);
  else if (!control && starts_text (key))
    {
      tb_grid_editor_start (self->editor, TB_EDIT_TYPED);
      if (tb_grid_editor_get_input (self->editor) != NULL)
        gtk_event_controller_key_forward (controller, tb_grid_editor_get_input (self->editor));
    }
  else
    return GDK_EVENT_PROPAGATE;
  return GDK_EVENT_STOP;
}

static TbCell *
pick_cell (TbGridInput *self, double x, double y)
{
  GtkWidget *widget = gtk_widget_pick (self->view, x, y, GTK_PICK_DEFAULT);

  return TB_IS_CELL (widget) ? TB_CELL (widget) : NULL;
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
is_on_tick (TbGridInput *self, TbCell *cell, double x)
{
  double y;

  return gtk_widget_translate_coordinates (self->view, GTK_WIDGET (cell), x, 0, &x, &y)
         && tb_cell_has_tick_at (cell, x);
}

static void
on_pressed (TbGridInput *self, double x, double y, GtkGesture *gesture)
{
  GdkModifierType state =
      gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (gesture));
  TbCell *cell;
  TbSelect select;

  tb_grid_editor_finish (self->editor);
  cell = pick_cell (self, x, y);
  gtk_gesture_set_state (gesture,
                         cell != NULL ? GTK_EVENT_SEQUENCE_CLAIMED : GTK_EVENT_SEQUENCE_DENIED);
  self->press = PRESS_NONE;
  if (cell == NULL)
    return;

  select = choose_selection (
      state, gtk_selection_model_is_selected (tb_grid_rows_get_selection (self->rows),
                                              tb_cell_get_position (cell)));
  if (gtk_gesture_single_get_current_button (GTK_GESTURE_SINGLE (gesture)) != GDK_BUTTON_PRIMARY)
    self->press = PRESS_MENU;
  else if ((select == TB_SELECT_KEEP || select == TB_SELECT_ONLY) && is_on_tick (self, cell, x))
    self->press = PRESS_TICK;
  else if (select == TB_SELECT_KEEP && cell == tb_grid_cursor_get_cell (self->cursor))
    self->press = PRESS_AGAIN;
  else if (select == TB_SELECT_KEEP || select == TB_SELECT_ONLY)
    self->press = PRESS_PLAIN;
  tb_grid_cursor_move_to (self->cursor, tb_cell_get_position (cell), tb_cell_get_column (cell),
                          select);
}

static void
mark_drop (TbGridInput *self, TbCell *cell)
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
on_dragged (TbGridInput *self, double dx, double dy, GtkGestureDrag *gesture)
{
  GtkAdjustment *scroll = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (self->view));
  double x;
  double y;

  if ((self->press == PRESS_PLAIN || self->press == PRESS_AGAIN) && ABS (dy) > DRAG_THRESHOLD)
    self->press = tb_grid_actions_can_move_rows (self->actions) ? PRESS_DRAG : PRESS_NONE;
  if (self->press != PRESS_DRAG)
    return;
  gtk_gesture_drag_get_start_point (gesture, &x, &y);
  y += dy;
  if (y < SCROLL_MARGIN || y > gtk_widget_get_height (self->view) - SCROLL_MARGIN)
    gtk_adjustment_set_value (scroll, gtk_adjustment_get_value (scroll)
                                          + (y < SCROLL_MARGIN ? -SCROLL_STEP : SCROLL_STEP));
  mark_drop (self, pick_cell (self, x + dx, y));
}

static void
on_released (TbGridInput *self)
{
  g_autoptr (GArray) selected = tb_grid_rows_dup_selected (self->rows);
  gboolean dropped = self->drop_row != NULL;
  Press press = self->press;

  self->press = PRESS_NONE;
  mark_drop (self, NULL);
  if (press == PRESS_MENU)
    gtk_widget_activate_action (self->view, "grid.menu", NULL);
  else if (press == PRESS_DRAG && dropped)
    tb_grid_actions_move_rows_to (self->actions, self->drop_slot);
  else if (press == PRESS_TICK || (press == PRESS_AGAIN && selected->len == 1))
    tb_grid_editor_start (self->editor, TB_EDIT_CELL);
  else if (press == PRESS_PLAIN || press == PRESS_AGAIN)
    tb_grid_cursor_move_by (self->cursor, 0, 0, TB_SELECT_ONLY);
}

static gboolean
on_wheel (TbGridInput *self)
{
  tb_grid_editor_finish (self->editor);
  return GDK_EVENT_PROPAGATE;
}

static void
tb_grid_input_finalize (GObject *object)
{
  TbGridInput *self = TB_GRID_INPUT (object);

  g_clear_weak_pointer (&self->drop_row);

  G_OBJECT_CLASS (tb_grid_input_parent_class)->finalize (object);
}

static void
tb_grid_input_class_init (TbGridInputClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_grid_input_finalize;
}

static void
tb_grid_input_init (TbGridInput *self)
{
}

TbGridInput *
tb_grid_input_new (TbGridRows *rows, TbGridCursor *cursor, TbGridEditor *editor,
                   TbGridActions *actions, GtkWidget *view)
{
  TbGridInput *self = g_object_new (TB_TYPE_GRID_INPUT, NULL);
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkEventController *drag = g_object_new (GTK_TYPE_GESTURE_DRAG, "button", 0, "propagation-phase",
                                           GTK_PHASE_CAPTURE, NULL);
  GtkEventController *wheel =
      gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES);

  g_return_val_if_fail (TB_IS_GRID_ROWS (rows), NULL);
  g_return_val_if_fail (TB_IS_GRID_CURSOR (cursor), NULL);
  g_return_val_if_fail (TB_IS_GRID_EDITOR (editor), NULL);

  self->rows = rows;
  self->cursor = cursor;
  self->editor = editor;
  self->actions = actions;
  self->view = view;

  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  g_signal_connect_object (keys, "key-pressed", G_CALLBACK (on_key), self, G_CONNECT_SWAPPED);
  gtk_widget_add_controller (view, keys);
  g_signal_connect_object (drag, "drag-begin", G_CALLBACK (on_pressed), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (drag, "drag-update", G_CALLBACK (on_dragged), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (drag, "drag-end", G_CALLBACK (on_released), self, G_CONNECT_SWAPPED);
  gtk_widget_add_controller (view, drag);
  g_signal_connect_object (wheel, "scroll", G_CALLBACK (on_wheel), self, G_CONNECT_SWAPPED);
  gtk_widget_add_controller (view, wheel);
  return self;
}
