/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The widgets round the table, and the wiring of its parts. */

#include "ui/table/tb-grid.h"

#include "model/edit/tb-presets.h"
#include "ui/common/tb-prefs.h"
#include "ui/common/tb-widgets.h"
#include "ui/table/tb-grid-input.h"

#include <glib/gi18n.h>

/* Rows out of view wait while a new table is drawn, and while the first of a read arrive. */
#define SETTLING_US (500 * G_TIME_SPAN_MILLISECOND)

struct _TbGrid
{
  AdwBin parent_instance;

  TbDocument *document;
  TbBank *bank;
  const TbBankSpec *spec;
  const TbRadioModel *model;

  GtkColumnView *view;
  GtkOverlay *overlay;
  GtkScrolledWindow *scroller;
  GtkEditable *search;
  GtkToggleButton *hide_empty;

  GtkLabel *status_label;
  GtkLabel *fill_label;
  GtkButton *fix_button;
  GMenu *columns_menu;
  GMenu *presets_menu;
  GMenuModel *rows_menu;
  GtkWidget *popover;
  GSimpleActionGroup *group;

  /* Each calls only those above it. */
  TbGridColumns *columns;
  TbGridRows *rows;
  TbGridCursor *cursor;
  TbGridEditor *editor;
  TbGridActions *actions;
  TbGridInput *input;

  gint64 first_frame;
  const TbProblem *problem; /* the one that the status line shows */
};

G_DEFINE_FINAL_TYPE (TbGrid, tb_grid, ADW_TYPE_BIN)

static gboolean
is_filled_by_user (const TbBankSpec *bank)
{
  return bank->kind != TB_BANK_CALL && bank->kind != TB_BANK_VFO;
}

static const char *
get_advice (TbGrid *self)
{
  guint slot = tb_grid_cursor_get_place (self->cursor).slot;
  guint radio_slots =
      tb_codeplug_get_radio_slots (tb_document_get_codeplug (self->document), self->spec);

  if (radio_slots > 0 && slot >= radio_slots)
    return _ ("The radio’s slots end at the line. Those below it are in the file only");
  if (tb_bank_get (self->bank, slot) == NULL && !tb_grid_rows_are_searched (self->rows))
    return _ ("This slot is empty: type its frequency first");
  return NULL;
}

static void
update_status (TbGrid *self)
{
  TbPlace place = tb_grid_cursor_get_place (self->cursor);
  const TbProblem *problem = tb_document_find_problem (
      self->document, place, tb_column_get_fields (tb_grid_cursor_get_column (self->cursor)));
  g_autofree char *fill =
      is_filled_by_user (self->spec)
          ? tb_codeplug_describe_fill (tb_document_get_codeplug (self->document), self->spec)
          : NULL;

  if (problem == NULL)
    problem = tb_document_find_problem (self->document, place, ~0U);
  gtk_label_set_text (self->fill_label, fill);
  gtk_label_set_text (self->status_label, problem != NULL ? problem->message : get_advice (self));
  tb_set_css_class (GTK_WIDGET (self->status_label), "dim-label", problem == NULL);
  gtk_widget_set_visible (GTK_WIDGET (self->fix_button),
                          problem != NULL && problem->fix != TB_FIX_NONE);
  if (problem != NULL && problem->fix != TB_FIX_NONE)
    gtk_button_set_label (self->fix_button, tb_fix_get_label (problem->fix));
  self->problem = problem;
  tb_grid_actions_update (self->actions, problem != NULL && problem->fix != TB_FIX_NONE);
}

static gboolean
is_editing (TbGrid *self)
{
  return tb_grid_editor_get_input (self->editor) != NULL;
}

static void
update_rows (TbGrid *self, guint kept)
{
  gboolean had_focus = gtk_widget_get_focus_child (GTK_WIDGET (self->scroller)) != NULL;

  tb_grid_rows_update (self->rows, kept);
  tb_grid_cursor_follow_rows (self->cursor);
  if (had_focus && tb_grid_cursor_get_cell (self->cursor) != NULL && !is_editing (self))
    gtk_widget_grab_focus (GTK_WIDGET (tb_grid_cursor_get_cell (self->cursor)));
  update_status (self);
}

static void
on_filter_changed (TbGrid *self)
{
  update_rows (self, TB_NO_SLOT);
}

static void
on_heading_clicked (TbGrid *self)
{
  tb_grid_editor_finish (self->editor);
  update_rows (self, TB_NO_SLOT);
  gtk_widget_activate_action (gtk_widget_get_last_child (GTK_WIDGET (self->view)),
                              "list.scroll-to-item", "u", 0);
}

/* It may hear of another codeplug before it is dropped. */
static gboolean
shows_open_codeplug (TbGrid *self)
{
  TbCodeplug *codeplug = tb_document_get_codeplug (self->document);

  return codeplug != NULL && tb_codeplug_get_model (codeplug) == self->model;
}

static void
on_document_changed (TbGrid *self)
{
  if (!shows_open_codeplug (self))
    return;
  tb_grid_editor_cancel_if_stale (self->editor);
  tb_grid_columns_refresh_cells (self->columns);
  /* A row that an edit took from under the cursor would leave it on another channel. */
  update_rows (self, tb_grid_cursor_get_place (self->cursor).slot);
}

void
tb_grid_reveal (TbGrid *self, guint slot)
{
  g_return_if_fail (TB_IS_GRID (self));

  tb_grid_rows_unhide (self->rows, slot);
  tb_grid_cursor_move_to (self->cursor, tb_grid_rows_find (self->rows, slot),
                          tb_grid_cursor_get_column (self->cursor), TB_SELECT_ONLY);
}

void
tb_grid_list_selected (TbGrid *self, GArray *places)
{
  g_autoptr (GArray) slots = NULL;

  g_return_if_fail (TB_IS_GRID (self));

  slots = tb_grid_rows_dup_selected (self->rows);
  for (guint i = 0; i < slots->len; i++)
    {
      TbPlace place = TB_SLOT (self->spec, g_array_index (slots, guint, i));

      if (tb_codeplug_get_channel (tb_document_get_codeplug (self->document), place) != NULL)
        g_array_append_val (places, place);
    }
}

void
tb_grid_finish_editing (TbGrid *self)
{
  g_return_if_fail (TB_IS_GRID (self));

  tb_grid_editor_finish (self->editor);
}

static void
tune (TbGrid *self)
{
  TbPlace place = tb_grid_cursor_get_place (self->cursor);

  g_signal_emit_by_name (self, "tune", &place);
}

static void
fix (TbGrid *self)
{
  tb_document_fix (self->document, self->problem);
  gtk_widget_grab_focus (GTK_WIDGET (self));
}

static void
find (TbGrid *self)
{
  gtk_widget_grab_focus (GTK_WIDGET (self->search));
}

static void
unsort (TbGrid *self)
{
  gtk_column_view_sort_by_column (self->view, NULL, GTK_SORT_ASCENDING);
}

static gboolean
return_focus (gpointer data)
{
  TbGrid *self = data;

  if (self->rows != NULL && !is_editing (self) && gtk_widget_get_mapped (data))
    gtk_widget_grab_focus (data);
  return G_SOURCE_REMOVE;
}

/* The focus goes back to the cursor once the menu has done its work. */
static void
on_menu_closed (TbGrid *self)
{
  g_idle_add_full (G_PRIORITY_DEFAULT_IDLE, return_focus, g_object_ref (self), g_object_unref);
}

static void
show_menu (TbGrid *self)
{
  TbCell *cell = tb_grid_cursor_get_cell (self->cursor);
  graphene_rect_t bounds;

  if (cell == NULL || !gtk_widget_compute_bounds (GTK_WIDGET (cell), GTK_WIDGET (self), &bounds))
    return;
  if (self->popover == NULL)
    {
      self->popover = gtk_popover_menu_new_from_model (self->rows_menu);
      g_object_set (self->popover, "has-arrow", FALSE, "position", GTK_POS_RIGHT, NULL);
      gtk_widget_set_parent (self->popover, GTK_WIDGET (self));
      g_signal_connect_swapped (self->popover, "closed", G_CALLBACK (on_menu_closed), self);
    }
  gtk_popover_set_pointing_to (GTK_POPOVER (self->popover),
                               &(GdkRectangle){ (int) bounds.origin.x, (int) bounds.origin.y,
                                                (int) bounds.size.width,
                                                (int) bounds.size.height });
  gtk_popover_popup (GTK_POPOVER (self->popover));
}

static void
add_presets (TbGrid *self)
{
  for (guint i = 0; i < tb_presets_count (); i++)
    {
      g_autofree char *action = g_strdup_printf ("win.add-preset(uint32 %u)", i);
      g_autofree char *title = g_strdup_printf (
          tb_preset_is_listen_only (i) ? _ ("%s (listening only)") : "%s", tb_preset_get_title (i));

      g_menu_append (self->presets_menu, title, action);
    }
  g_menu_append (self->presets_menu, _ ("FM Satellite…"), "win.satellite");
}

static void
on_search_stopped (TbGrid *self)
{
  gtk_editable_set_text (self->search, "");
  gtk_widget_grab_focus (GTK_WIDGET (self));
}

static void
on_search_entered (TbGrid *self)
{
  tb_grid_cursor_move_to (self->cursor, 0, tb_grid_cursor_get_column (self->cursor),
                          TB_SELECT_ONLY);
}

static gboolean
tb_grid_grab_focus (GtkWidget *widget)
{
  TbGrid *self = TB_GRID (widget);

  tb_grid_cursor_move_by (self->cursor, 0, 0, TB_SELECT_KEEP);
  return tb_grid_rows_count (self->rows) > 0;
}

/* The table is one stop for the focus, which arrives at the cursor. */
static gboolean
tb_grid_focus (GtkWidget *widget, GtkDirectionType direction)
{
  TbGrid *self = TB_GRID (widget);
  gboolean forwards =
      direction != GTK_DIR_TAB_BACKWARD && direction != GTK_DIR_UP && direction != GTK_DIR_LEFT;
  GtkWidget *box = adw_bin_get_child (ADW_BIN (self));
  GtkWidget *current =
      gtk_widget_get_focus_child (widget) != NULL ? gtk_widget_get_focus_child (box) : NULL;
  GtkWidget *child = current;

  if (child == NULL)
    child = forwards ? gtk_widget_get_first_child (box) : gtk_widget_get_last_child (box);
  for (; child != NULL;
       child = forwards ? gtk_widget_get_next_sibling (child) : gtk_widget_get_prev_sibling (child))
    if (child == GTK_WIDGET (self->overlay) ? child != current && tb_grid_grab_focus (widget)
                                            : gtk_widget_child_focus (child, direction))
      return TRUE;
  return FALSE;
}

static gboolean
add_rows (GtkWidget *widget, GdkFrameClock *clock, gpointer unused)
{
  TbGrid *self = TB_GRID (widget);
  gint64 now = gdk_frame_clock_get_frame_time (clock);

  if (self->first_frame == 0)
    self->first_frame = now;
  return now - self->first_frame < SETTLING_US
         || tb_first_rows_grow (tb_grid_rows_get_shown (self->rows));
}

static void
tb_grid_dispose (GObject *object)
{
  TbGrid *self = TB_GRID (object);

  if (self->rows != NULL)
    {
      g_signal_handlers_disconnect_by_data (self->document, self);
      g_signal_handlers_disconnect_by_data (gtk_column_view_get_sorter (self->view), self);
      tb_grid_editor_cancel (self->editor);
      gtk_column_view_set_model (self->view, NULL);
    }
  g_clear_pointer (&self->popover, gtk_widget_unparent);
  g_clear_object (&self->input);
  g_clear_object (&self->actions);
  g_clear_object (&self->editor);
  g_clear_object (&self->cursor);
  g_clear_object (&self->rows);
  g_clear_object (&self->columns);

  G_OBJECT_CLASS (tb_grid_parent_class)->dispose (object);
}

static void
tb_grid_finalize (GObject *object)
{
  TbGrid *self = TB_GRID (object);

  g_clear_object (&self->document);
  g_clear_object (&self->bank);
  g_clear_object (&self->group);

  G_OBJECT_CLASS (tb_grid_parent_class)->finalize (object);
}

static void
tb_grid_class_init (TbGridClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = tb_grid_dispose;
  G_OBJECT_CLASS (klass)->finalize = tb_grid_finalize;
  widget_class->grab_focus = tb_grid_grab_focus;
  widget_class->focus = tb_grid_focus;

  g_signal_new ("tune", TB_TYPE_GRID, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                G_TYPE_POINTER);

  gtk_widget_class_set_css_name (widget_class, "channelgrid");
  gtk_widget_class_set_template_from_resource (widget_class, TB_RESOURCE ("table/tb-grid.ui"));
  gtk_widget_class_bind_template_child (widget_class, TbGrid, view);
  gtk_widget_class_bind_template_child (widget_class, TbGrid, overlay);
  gtk_widget_class_bind_template_child (widget_class, TbGrid, scroller);
  gtk_widget_class_bind_template_child (widget_class, TbGrid, search);
  gtk_widget_class_bind_template_child (widget_class, TbGrid, hide_empty);
  gtk_widget_class_bind_template_child (widget_class, TbGrid, status_label);
  gtk_widget_class_bind_template_child (widget_class, TbGrid, fill_label);
  gtk_widget_class_bind_template_child (widget_class, TbGrid, fix_button);
  gtk_widget_class_bind_template_child (widget_class, TbGrid, columns_menu);
  gtk_widget_class_bind_template_child (widget_class, TbGrid, presets_menu);
  gtk_widget_class_bind_template_child (widget_class, TbGrid, rows_menu);
  gtk_widget_class_bind_template_callback (widget_class, on_filter_changed);
  gtk_widget_class_bind_template_callback (widget_class, on_search_stopped);
  gtk_widget_class_bind_template_callback (widget_class, on_search_entered);
}

static void
tb_grid_init (TbGrid *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

static void
make_parts (TbGrid *self)
{
  GActionMap *map = G_ACTION_MAP (self->group);

  self->columns =
      tb_grid_columns_new (self->document, self->spec, self->view, map, self->columns_menu);
  self->rows =
      tb_grid_rows_new (self->document, self->spec, self->columns, self->search, self->hide_empty);
  self->cursor =
      tb_grid_cursor_new (self->document, self->spec, self->rows, self->columns, self->view);
  self->editor =
      tb_grid_editor_new (self->document, self->spec, self->rows, self->cursor, self->overlay);
  self->actions = tb_grid_actions_new (self->document, self->spec, self->rows, self->cursor,
                                       self->editor, GTK_WIDGET (self->scroller), map);
  self->input = tb_grid_input_new (self->rows, self->cursor, self->editor, self->actions,
                                   GTK_WIDGET (self->view));

  g_signal_connect_swapped (self->cursor, "moved", G_CALLBACK (update_status), self);
  g_signal_connect_swapped (self->actions, "requested::tune", G_CALLBACK (tune), self);
  g_signal_connect_swapped (self->actions, "requested::fix", G_CALLBACK (fix), self);
  g_signal_connect_swapped (self->actions, "requested::find", G_CALLBACK (find), self);
  g_signal_connect_swapped (self->actions, "requested::unsort", G_CALLBACK (unsort), self);
  g_signal_connect_swapped (self->actions, "requested::menu", G_CALLBACK (show_menu), self);
}

GtkWidget *
tb_grid_new (TbDocument *document, const TbBankSpec *bank)
{
  TbGrid *self = g_object_new (TB_TYPE_GRID, NULL);
  TbCodeplug *codeplug;

  g_return_val_if_fail (TB_IS_DOCUMENT (document) && bank != NULL, NULL);

  codeplug = tb_document_get_codeplug (document);
  self->document = g_object_ref (document);
  self->bank = g_object_ref (tb_codeplug_get_bank (codeplug, bank));
  self->spec = bank;
  self->model = tb_codeplug_get_model (codeplug);

  self->group = g_simple_action_group_new ();
  make_parts (self);
  gtk_widget_insert_action_group (GTK_WIDGET (self), "grid", G_ACTION_GROUP (self->group));
  add_presets (self);
  gtk_column_view_set_model (self->view, GTK_SELECTION_MODEL (tb_grid_rows_get_shown (self->rows)));
  gtk_widget_add_tick_callback (GTK_WIDGET (self), add_rows, NULL, NULL);
  /* An empty bank would have nowhere to type. */
  if (bank->kind == TB_BANK_MEMORY && tb_bank_count (self->bank) > 0)
    g_settings_bind (tb_get_settings (), "hide-empty", self->hide_empty, "active",
                     G_SETTINGS_BIND_DEFAULT | G_SETTINGS_BIND_GET_NO_CHANGES);

  g_signal_connect_swapped (gtk_column_view_get_sorter (self->view), "changed",
                            G_CALLBACK (on_heading_clicked), self);
  g_signal_connect_swapped (document, "changed", G_CALLBACK (on_document_changed), self);
  update_status (self);
  return GTK_WIDGET (self);
}
