/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/window/tb-menu-focus.h"

#include "ui/table/tb-cell.h"
#include "ui/table/tb-grid.h"

typedef struct
{
  GtkWindow *window;
  GtkStack *stack; /* these three are weak */
  GtkWidget *before;
  GtkWidget *menu;
  guint idle_id;
} Watch;

static GtkWidget *
get_menu (GtkWidget *widget)
{
  return gtk_widget_get_ancestor (widget, GTK_TYPE_POPOVER_MENU);
}

static gboolean
give_back (gpointer data)
{
  Watch *self = data;
  GtkWidget *focus = gtk_window_get_focus (self->window);
  gboolean is_lost = focus == NULL || gtk_widget_get_ancestor (focus, GTK_TYPE_MENU_BUTTON) != NULL
                     || get_menu (focus) != NULL;
  gboolean is_open = self->menu != NULL && gtk_widget_get_visible (self->menu);

  self->idle_id = 0;
  if (!is_lost || is_open || self->stack == NULL)
    return G_SOURCE_REMOVE;
  if (self->before == NULL || !gtk_widget_get_mapped (self->before))
    gtk_widget_grab_focus (gtk_stack_get_visible_child (self->stack));
  else if (GTK_IS_TEXT (self->before))
    gtk_text_grab_focus_without_selecting (GTK_TEXT (self->before));
  else
    gtk_widget_grab_focus (self->before);
  return G_SOURCE_REMOVE;
}

/* Once the menu has done its work, which may put the focus somewhere itself. */
static void
give_back_soon (Watch *self)
{
  if (self->idle_id == 0)
    self->idle_id = g_idle_add (give_back, self);
}

static void
follow_menu (Watch *self, GtkWidget *menu)
{
  if (self->menu != NULL)
    g_signal_handlers_disconnect_by_data (self->menu, self);
  g_set_weak_pointer (&self->menu, menu);
  if (menu != NULL)
    g_signal_connect_swapped (menu, "closed", G_CALLBACK (give_back_soon), self);
}

/* A menu's button takes the focus as it is clicked, and again as its menu closes. */
static gboolean
is_clicked_menu_button (Watch *self, GtkWidget *focus)
{
  gboolean is_button = gtk_widget_get_ancestor (focus, GTK_TYPE_MENU_BUTTON) != NULL;
  gboolean is_under_pointer = (gtk_widget_get_state_flags (focus) & GTK_STATE_FLAG_PRELIGHT) != 0;
  gboolean menu_is_closing =
      self->idle_id != 0 || (self->menu != NULL && gtk_widget_get_mapped (self->menu));

  return is_button && (is_under_pointer || menu_is_closing);
}

static void
on_focus_moved (Watch *self)
{
  GtkWidget *focus = gtk_window_get_focus (self->window);

  if (focus == NULL)
    return;
  if (get_menu (focus) != NULL)
    {
      follow_menu (self, get_menu (focus));
      give_back_soon (self);
      return;
    }

  /* A cell may show another row by then, and its table knows where the cursor is. */
  if (!is_clicked_menu_button (self, focus))
    g_set_weak_pointer (&self->before,
                        TB_IS_CELL (focus) ? gtk_widget_get_ancestor (focus, TB_TYPE_GRID) : focus);
}

static void
free_watch (gpointer data, GClosure *closure)
{
  Watch *self = data;

  follow_menu (self, NULL);
  g_clear_handle_id (&self->idle_id, g_source_remove);
  g_clear_weak_pointer (&self->before);
  g_clear_weak_pointer (&self->stack);
  g_free (self);
}

void
tb_menu_focus_watch (GtkWindow *window, GtkStack *stack)
{
  Watch *self;

  g_return_if_fail (GTK_IS_WINDOW (window) && GTK_IS_STACK (stack));

  self = g_new0 (Watch, 1);
  self->window = window;
  g_set_weak_pointer (&self->stack, stack);
  g_signal_connect_data (window, "notify::focus-widget", G_CALLBACK (on_focus_moved), self,
                         free_watch, G_CONNECT_SWAPPED);
}
