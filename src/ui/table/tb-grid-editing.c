/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Editing a cell in place. */

#include "ui/table/tb-grid-private.h"

#include "model/edit/tb-edit.h"
#include "ui/common/tb-alerts.h"

#include <glib/gi18n.h>

#define MIN_EDITOR_WIDTH 110
#define ROWS_A_PAGE 6

static gboolean
set_all (TbGrid *self, TbCodeplug *draft, GArray *slots, const char *text, GError **error)
{
  for (guint i = 0; i < slots->len; i++)
    {
      TbPlace place = TB_SLOT (self->spec, g_array_index (slots, guint, i));

      if (tb_codeplug_get_channel (draft, place) != NULL
          && !tb_column_set (self->column, draft, place, text, error))
        return FALSE;
    }
  return TRUE;
}

gboolean
tb_grid_set_cell (TbGrid *self, const char *text, gboolean all, GError **error)
{
  g_autoptr (TbCodeplug) draft = tb_document_draft (self->document);
  g_autoptr (GArray) slots = tb_grid_dup_selection (self);

  if (!(all ? set_all (self, draft, slots, text, error)
            : tb_column_set (self->column, draft, TB_GRID_PLACE (self), text, error)))
    return FALSE;
  tb_document_commit (self->document, draft);
  if (all)
    tb_toast_with_undo (self, _ ("Set on all the selected rows"));
  return TRUE;
}

void
tb_grid_cancel_editing (TbGrid *self)
{
  GtkWidget *editor = GTK_WIDGET (g_steal_pointer (&self->editor));

  if (editor == NULL)
    return;
  if (gtk_widget_get_focus_child (editor) != NULL && tb_grid_get_cursor_cell (self) != NULL)
    gtk_widget_grab_focus (GTK_WIDGET (tb_grid_get_cursor_cell (self)));
  gtk_overlay_remove_overlay (self->overlay, editor);
  g_clear_pointer (&self->editor_text, g_free);
  g_clear_object (&self->editor_channel);
}

static gboolean
commit (TbGrid *self, GError **error)
{
  g_autofree char *text = tb_cell_editor_dup_text (self->editor);

  if ((self->edits_all || !g_str_equal (text, self->editor_text))
      && !tb_grid_set_cell (self, text, self->edits_all, error))
    return FALSE;
  tb_grid_cancel_editing (self);
  return TRUE;
}

/* Keeps the editor open on a value that is refused. */
static gboolean
try_commit (TbGrid *self)
{
  g_autoptr (GError) error = NULL;

  if (!commit (self, &error))
    tb_cell_editor_set_hint (self->editor, error->message, TRUE);
  return error == NULL;
}

void
tb_grid_finish_editing (TbGrid *self)
{
  g_autoptr (GError) error = NULL;

  /* Many rows change only when the user says so. */
  if (self->edits_all)
    tb_grid_cancel_editing (self);
  if (self->editor == NULL || commit (self, &error))
    return;
  tb_grid_cancel_editing (self);
  tb_toast (self, error->message);
}

static gboolean
finish_if_left (gpointer data)
{
  TbGrid *self = data;

  if (self->editor != NULL && gtk_widget_get_focus_child (GTK_WIDGET (self->editor)) == NULL)
    tb_grid_finish_editing (self);
  return G_SOURCE_REMOVE;
}

/* The editor cannot be removed while GTK is moving the focus out of it. */
static void
on_focus_left (TbGrid *self)
{
  g_idle_add_full (G_PRIORITY_HIGH, finish_if_left, g_object_ref (self), g_object_unref);
}

static gboolean
on_editor_key (TbGrid *self, guint key, guint code, GdkModifierType state)
{
  int direction = key == GDK_KEY_Up || key == GDK_KEY_Page_Up || state & GDK_SHIFT_MASK ? -1 : 1;
  gboolean stays = self->edits_all;

  switch (key)
    {
    case GDK_KEY_Escape:
      tb_grid_cancel_editing (self);
      return GDK_EVENT_STOP;
    case GDK_KEY_Tab:
    case GDK_KEY_ISO_Left_Tab:
      if (try_commit (self) && !stays)
        tb_grid_tab (self, direction);
      return GDK_EVENT_STOP;
    case GDK_KEY_Page_Up:
    case GDK_KEY_Page_Down:
      return tb_cell_editor_move_choice (self->editor, direction * ROWS_A_PAGE);
    case GDK_KEY_Up:
    case GDK_KEY_Down:
      if (tb_cell_editor_move_choice (self->editor, direction))
        return GDK_EVENT_STOP;
      G_GNUC_FALLTHROUGH;
    case GDK_KEY_Return:
    case GDK_KEY_KP_Enter:
      if (try_commit (self) && !stays)
        tb_grid_move_by (self, direction, 0, TB_SELECT_ONLY);
      return GDK_EVENT_STOP;
    default:
      return GDK_EVENT_PROPAGATE;
    }
}

/* The editor follows its cell, which may not have been laid out yet when editing starts. */
gboolean
tb_grid_place_editor (TbGrid *self, GtkWidget *editor, GdkRectangle *allocation)
{
  GtkWidget *overlay = GTK_WIDGET (self->overlay);
  TbCell *cell = tb_grid_get_cursor_cell (self);
  graphene_rect_t bounds = GRAPHENE_RECT_INIT (0, 0, 0, 0);
  int top;

  if (cell != NULL && !gtk_widget_compute_bounds (GTK_WIDGET (cell), overlay, &bounds))
    return FALSE;
  gtk_widget_measure (editor, GTK_ORIENTATION_HORIZONTAL, -1, NULL, &allocation->width, NULL, NULL);
  allocation->width = MAX (allocation->width, MAX ((int) bounds.size.width, MIN_EDITOR_WIDTH));
  gtk_widget_measure (editor, GTK_ORIENTATION_VERTICAL, allocation->width, NULL,
                      &allocation->height, NULL, NULL);
  top = (int) bounds.origin.y
        + (self->editor_upwards ? (int) bounds.size.height - allocation->height : 0);
  allocation->x =
      MAX (MIN ((int) bounds.origin.x, gtk_widget_get_width (overlay) - allocation->width), 0);
  allocation->y = MAX (MIN (top, gtk_widget_get_height (overlay) - allocation->height), 0);
  return TRUE;
}

static gboolean
is_in_lower_half (TbGrid *self)
{
  TbCell *cell = tb_grid_get_cursor_cell (self);
  graphene_rect_t bounds;

  return cell != NULL
         && gtk_widget_compute_bounds (GTK_WIDGET (cell), GTK_WIDGET (self->overlay), &bounds)
         && (int) bounds.origin.y > gtk_widget_get_height (GTK_WIDGET (self->overlay)) / 2;
}

static void
open_editor (TbGrid *self, TbChannel *channel)
{
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkEventController *focus = gtk_event_controller_focus_new ();

  self->editor_text = tb_column_format (self->column, tb_document_get_codeplug (self->document),
                                        TB_GRID_PLACE (self));
  g_set_object (&self->editor_channel, channel);
  self->editor_upwards = is_in_lower_half (self);
  self->editor =
      tb_cell_editor_new (self->column, self->editor_text, self->model, self->editor_upwards);
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_editor_key), self);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (on_focus_left), self);
  g_signal_connect_swapped (self->editor, "picked", G_CALLBACK (try_commit), self);
  gtk_widget_add_controller (GTK_WIDGET (self->editor), keys);
  gtk_widget_add_controller (GTK_WIDGET (self->editor), focus);
  gtk_overlay_add_overlay (self->overlay, GTK_WIDGET (self->editor));
  gtk_widget_grab_focus (gtk_widget_get_parent (tb_cell_editor_get_input (self->editor)));
  gtk_editable_select_region (GTK_EDITABLE (tb_cell_editor_get_input (self->editor)), 0, -1);
  if (self->edits_all)
    tb_cell_editor_set_hint (self->editor, _ ("For all the selected rows"), FALSE);
}

void
tb_grid_start_editing (TbGrid *self, TbEdit how)
{
  TbChannel *channel = tb_bank_get (self->bank, self->slot);

  if (!tb_document_is_editable (self->document) || self->editor != NULL)
    return;
  if (self->column == TB_COLUMN_SLOT && how == TB_EDIT_CELL)
    {
      g_action_group_activate_action (G_ACTION_GROUP (self->actions), "details", NULL);
      return;
    }
  if (self->column == TB_COLUMN_SLOT
      || (channel == NULL && how != TB_EDIT_ALL && tb_column_needs_channel (self->column)))
    self->column = TB_FIELD_FREQUENCY;
  tb_grid_move_by (self, 0, 0, TB_SELECT_KEEP);

  self->edits_all = how == TB_EDIT_ALL;
  if (tb_column_is_flag (self->column) && how == TB_EDIT_CELL)
    tb_grid_set_cell (self, tb_channel_get (channel, self->column) ? "off" : "on", FALSE, NULL);
  else
    open_editor (self, channel);
}
