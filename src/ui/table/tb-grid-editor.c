/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/table/tb-grid-editor.h"

#include "model/edit/tb-shorthand.h"
#include "ui/common/tb-alerts.h"
#include "ui/table/tb-cell-editor.h"

#include <glib/gi18n.h>

#define MIN_EDITOR_WIDTH 110
#define ROWS_A_PAGE 6

struct _TbGridEditor
{
  GObject parent_instance;

  TbDocument *document;
  TbBank *bank;
  const TbBankSpec *spec;
  const TbRadioModel *model;
  TbGridRows *rows;
  TbGridCursor *cursor;
  GtkOverlay *overlay;

  TbCellEditor *editor;
  gboolean upwards;
  char *text; /* as it was at first */
  TbChannel *channel;
  gboolean edits_all;
  guint left_id;
};

G_DEFINE_FINAL_TYPE (TbGridEditor, tb_grid_editor, G_TYPE_OBJECT)

static TbChannel *
get_channel (TbGridEditor *self)
{
  return tb_bank_get (self->bank, tb_grid_cursor_get_place (self->cursor).slot);
}

static gboolean
set_all (TbGridEditor *self, TbCodeplug *draft, GArray *slots, const char *text, GError **error)
{
  for (guint i = 0; i < slots->len; i++)
    {
      TbPlace place = TB_SLOT (self->spec, g_array_index (slots, guint, i));
      gboolean is_in_use = tb_codeplug_get_channel (draft, place) != NULL;

      if (is_in_use
          && !tb_column_set (tb_grid_cursor_get_column (self->cursor), draft, place, text, error))
        return FALSE;
    }
  return TRUE;
}

static gboolean
is_burst (TbGridEditor *self, const char *text)
{
  TbColumn column = tb_grid_cursor_get_column (self->cursor);

  return column == TB_COLUMN_SIGNALLING ? tb_shorthand_names_burst (text)
                                        : column < TB_N_FIELDS && tb_field_is_burst (column, text);
}

gboolean
tb_grid_editor_set_cell (TbGridEditor *self, const char *text, gboolean all, GError **error)
{
  g_autoptr (TbCodeplug) draft = NULL;
  g_autoptr (GArray) slots = NULL;

  g_return_val_if_fail (TB_IS_GRID_EDITOR (self) && text != NULL, FALSE);

  draft = tb_document_draft (self->document);
  slots = tb_grid_rows_dup_selected (self->rows);
  if (!(all ? set_all (self, draft, slots, text, error)
            : tb_column_set (tb_grid_cursor_get_column (self->cursor), draft,
                             tb_grid_cursor_get_place (self->cursor), text, error)))
    return FALSE;
  tb_document_commit (self->document, draft);
  if (is_burst (self, text))
    tb_toast_with_undo (self->overlay, tb_burst_get_hint ());
  else if (all)
    tb_toast_with_undo (self->overlay, _ ("Set on all the selected rows"));
  return TRUE;
}

void
tb_grid_editor_cancel (TbGridEditor *self)
{
  GtkWidget *editor;

  g_return_if_fail (TB_IS_GRID_EDITOR (self));

  editor = GTK_WIDGET (g_steal_pointer (&self->editor));
  if (editor == NULL)
    return;
  if (gtk_widget_get_focus_child (editor) != NULL && tb_grid_cursor_get_cell (self->cursor) != NULL)
    gtk_widget_grab_focus (GTK_WIDGET (tb_grid_cursor_get_cell (self->cursor)));
  gtk_overlay_remove_overlay (self->overlay, editor);
  g_clear_pointer (&self->text, g_free);
  g_clear_object (&self->channel);
}

static gboolean
commit (TbGridEditor *self, GError **error)
{
  g_autofree char *text = tb_cell_editor_dup_text (self->editor);
  gboolean has_changed = self->edits_all || !g_str_equal (text, self->text);

  if (has_changed && !tb_grid_editor_set_cell (self, text, self->edits_all, error))
    return FALSE;
  tb_grid_editor_cancel (self);
  return TRUE;
}

/* Keeps the editor open on a value that is refused. */
static gboolean
try_commit (TbGridEditor *self)
{
  g_autoptr (GError) error = NULL;

  if (!commit (self, &error))
    tb_cell_editor_set_hint (self->editor, error->message, TRUE);
  return error == NULL;
}

void
tb_grid_editor_finish (TbGridEditor *self)
{
  g_autoptr (GError) error = NULL;

  g_return_if_fail (TB_IS_GRID_EDITOR (self));

  /* Many rows change only when the user says so. */
  if (self->edits_all)
    tb_grid_editor_cancel (self);
  if (self->editor == NULL || commit (self, &error))
    return;
  tb_grid_editor_cancel (self);
  tb_toast (self->overlay, error->message);
}

static gboolean
finish_if_left (gpointer data)
{
  TbGridEditor *self = data;

  self->left_id = 0;
  if (self->editor != NULL && gtk_widget_get_focus_child (GTK_WIDGET (self->editor)) == NULL)
    tb_grid_editor_finish (self);
  return G_SOURCE_REMOVE;
}

/* The editor cannot be removed while GTK is moving the focus out of it. */
static void
on_focus_left (TbGridEditor *self)
{
  if (self->left_id == 0)
    self->left_id = g_idle_add_full (G_PRIORITY_HIGH, finish_if_left, self, NULL);
}

static gboolean
on_editor_key (TbGridEditor *self, guint key, guint code, GdkModifierType state)
{
  int direction = key == GDK_KEY_Up || key == GDK_KEY_Page_Up || state & GDK_SHIFT_MASK ? -1 : 1;
  gboolean stays = self->edits_all;

  switch (key)
    {
    case GDK_KEY_Escape:
      tb_grid_editor_cancel (self);
      return GDK_EVENT_STOP;
    case GDK_KEY_Tab:
    case GDK_KEY_ISO_Left_Tab:
      if (try_commit (self) && !stays)
        tb_grid_cursor_tab (self->cursor, direction);
      return GDK_EVENT_STOP;
    case GDK_KEY_Page_Up:
    case GDK_KEY_Page_Down:
      return tb_cell_editor_move_choice (self->editor, direction * ROWS_A_PAGE);
    case GDK_KEY_Up:
    case GDK_KEY_Down:
      if (tb_cell_editor_move_choice (self->editor, direction))
        return GDK_EVENT_STOP;
      if (try_commit (self) && !stays)
        tb_grid_cursor_move_by (self->cursor, direction, 0, TB_SELECT_ONLY);
      return GDK_EVENT_STOP;
    case GDK_KEY_Return:
    case GDK_KEY_KP_Enter:
      if (try_commit (self) && !stays)
        tb_grid_cursor_enter (self->cursor, direction);
      return GDK_EVENT_STOP;
    default:
      return GDK_EVENT_PROPAGATE;
    }
}

/* The editor follows its cell, which may not have been laid out yet when editing starts. */
static gboolean
place_editor (TbGridEditor *self, GtkWidget *editor, GdkRectangle *allocation)
{
  GtkWidget *overlay = GTK_WIDGET (self->overlay);
  TbCell *cell = tb_grid_cursor_get_cell (self->cursor);
  graphene_rect_t bounds = GRAPHENE_RECT_INIT (0, 0, 0, 0);
  int top;

  if (cell != NULL && !gtk_widget_compute_bounds (GTK_WIDGET (cell), overlay, &bounds))
    return FALSE;
  gtk_widget_measure (editor, GTK_ORIENTATION_HORIZONTAL, -1, NULL, &allocation->width, NULL, NULL);
  allocation->width = MAX (allocation->width, MAX ((int) bounds.size.width, MIN_EDITOR_WIDTH));
  gtk_widget_measure (editor, GTK_ORIENTATION_VERTICAL, allocation->width, NULL,
                      &allocation->height, NULL, NULL);
  top = (int) bounds.origin.y + (self->upwards ? (int) bounds.size.height - allocation->height : 0);
  allocation->x =
      MAX (MIN ((int) bounds.origin.x, gtk_widget_get_width (overlay) - allocation->width), 0);
  allocation->y = MAX (MIN (top, gtk_widget_get_height (overlay) - allocation->height), 0);
  return TRUE;
}

static gboolean
is_in_lower_half (TbGridEditor *self)
{
  TbCell *cell = tb_grid_cursor_get_cell (self->cursor);
  graphene_rect_t bounds;

  return cell != NULL
         && gtk_widget_compute_bounds (GTK_WIDGET (cell), GTK_WIDGET (self->overlay), &bounds)
         && (int) bounds.origin.y > gtk_widget_get_height (GTK_WIDGET (self->overlay)) / 2;
}

static void
open_editor (TbGridEditor *self, TbChannel *channel)
{
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkEventController *focus = gtk_event_controller_focus_new ();

  self->text = tb_column_format (tb_grid_cursor_get_column (self->cursor),
                                 tb_document_get_codeplug (self->document),
                                 tb_grid_cursor_get_place (self->cursor));
  g_set_object (&self->channel, channel);
  self->upwards = is_in_lower_half (self);
  self->editor = tb_cell_editor_new (tb_grid_cursor_get_column (self->cursor), self->text,
                                     self->model, self->upwards);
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
tb_grid_editor_start (TbGridEditor *self, TbEdit how)
{
  TbChannel *channel;
  TbColumn column;
  gboolean needs_frequency_first;

  g_return_if_fail (TB_IS_GRID_EDITOR (self));

  channel = get_channel (self);
  column = tb_grid_cursor_get_column (self->cursor);
  if (!tb_document_is_editable (self->document) || self->editor != NULL)
    return;
  if (column == TB_COLUMN_SLOT && how == TB_EDIT_CELL)
    {
      gtk_widget_activate_action (GTK_WIDGET (self->overlay), "grid.details", NULL);
      return;
    }
  needs_frequency_first = channel == NULL && how != TB_EDIT_ALL && tb_column_needs_channel (column);
  if (column == TB_COLUMN_SLOT || needs_frequency_first)
    column = TB_FIELD_FREQUENCY;
  tb_grid_cursor_set_column (self->cursor, column);
  tb_grid_cursor_move_by (self->cursor, 0, 0, TB_SELECT_KEEP);

  self->edits_all = how == TB_EDIT_ALL;
  if (tb_column_is_flag (column) && how == TB_EDIT_CELL)
    tb_grid_editor_set_cell (self, tb_channel_get (channel, column) ? "off" : "on", FALSE, NULL);
  else
    open_editor (self, channel);
}

void
tb_grid_editor_cancel_if_stale (TbGridEditor *self)
{
  g_return_if_fail (TB_IS_GRID_EDITOR (self));

  if (self->channel != get_channel (self) || !tb_document_is_editable (self->document))
    tb_grid_editor_cancel (self);
}

GtkWidget *
tb_grid_editor_get_input (TbGridEditor *self)
{
  g_return_val_if_fail (TB_IS_GRID_EDITOR (self), NULL);

  return self->editor != NULL ? tb_cell_editor_get_input (self->editor) : NULL;
}

static void
tb_grid_editor_finalize (GObject *object)
{
  TbGridEditor *self = TB_GRID_EDITOR (object);

  g_clear_handle_id (&self->left_id, g_source_remove);

  G_OBJECT_CLASS (tb_grid_editor_parent_class)->finalize (object);
}

static void
tb_grid_editor_class_init (TbGridEditorClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_grid_editor_finalize;
}

static void
tb_grid_editor_init (TbGridEditor *self)
{
}

TbGridEditor *
tb_grid_editor_new (TbDocument *document, const TbBankSpec *spec, TbGridRows *rows,
                    TbGridCursor *cursor, GtkOverlay *overlay)
{
  TbGridEditor *self = g_object_new (TB_TYPE_GRID_EDITOR, NULL);
  GtkScrolledWindow *scroller = GTK_SCROLLED_WINDOW (gtk_overlay_get_child (overlay));
  GtkAdjustment *scrolls[] = { gtk_scrolled_window_get_vadjustment (scroller),
                               gtk_scrolled_window_get_hadjustment (scroller) };

  g_return_val_if_fail (TB_IS_DOCUMENT (document), NULL);
  g_return_val_if_fail (TB_IS_GRID_ROWS (rows), NULL);
  g_return_val_if_fail (TB_IS_GRID_CURSOR (cursor), NULL);

  self->document = document;
  self->bank = tb_codeplug_get_bank (tb_document_get_codeplug (document), spec);
  self->spec = spec;
  self->model = tb_codeplug_get_model (tb_document_get_codeplug (document));
  self->rows = rows;
  self->cursor = cursor;
  self->overlay = overlay;
  g_signal_connect_object (overlay, "get-child-position", G_CALLBACK (place_editor), self,
                           G_CONNECT_SWAPPED);
  for (gsize i = 0; i < G_N_ELEMENTS (scrolls); i++)
    g_signal_connect_object (scrolls[i], "value-changed", G_CALLBACK (gtk_widget_queue_allocate),
                             self->overlay, G_CONNECT_SWAPPED);
  return self;
}
