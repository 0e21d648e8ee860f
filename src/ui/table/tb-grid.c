/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The table's rows: which are shown, in what order, and which are selected. */

#include "ui/table/tb-grid-private.h"

#include "ui/common/tb-prefs.h"
#include "ui/common/tb-widgets.h"

#include <glib/gi18n.h>

/* Rows out of view wait while a new table is drawn, and while the first of a read arrive. */
#define SETTLING_US (500 * G_TIME_SPAN_MILLISECOND)

G_DEFINE_FINAL_TYPE (TbGrid, tb_grid, ADW_TYPE_BIN)

/* Asking through three list models for each row would be most of the cost of an edit. */
static void
note_order (TbGrid *self, guint first)
{
  g_array_set_size (self->order, g_list_model_get_n_items (G_LIST_MODEL (self->selection)));
  for (guint row = first; row < self->order->len; row++)
    {
      g_autoptr (TbRow) item = g_list_model_get_item (G_LIST_MODEL (self->selection), row);

      g_array_index (self->order, guint, row) = tb_row_get_slot (item);
    }
}

guint
tb_grid_count_rows (TbGrid *self)
{
  return self->order->len;
}

guint
tb_grid_get_slot_at (TbGrid *self, guint row)
{
  return g_array_index (self->order, guint, row);
}

guint
tb_grid_find_row (TbGrid *self, guint slot)
{
  guint count = tb_grid_count_rows (self);

  if (slot < count && tb_grid_get_slot_at (self, slot) == slot)
    return slot;
  for (guint row = 0; row < count; row++)
    if (tb_grid_get_slot_at (self, row) == slot)
      return row;
  return GTK_INVALID_LIST_POSITION;
}

static gboolean
is_searching (TbGrid *self)
{
  return *gtk_editable_get_text (self->search) != '\0';
}

gboolean
tb_grid_is_in_order (TbGrid *self)
{
  for (guint row = 1; row < tb_grid_count_rows (self); row++)
    if (tb_grid_get_slot_at (self, row) < tb_grid_get_slot_at (self, row - 1))
      return FALSE;
  return !is_searching (self);
}

GArray *
tb_grid_dup_selection (TbGrid *self)
{
  g_autoptr (GtkBitset) rows = gtk_selection_model_get_selection (self->selection);
  GArray *slots = g_array_new (FALSE, FALSE, sizeof (guint));
  GtkBitsetIter iter;
  guint row;

  for (gboolean more = gtk_bitset_iter_init_first (&iter, rows, &row); more;
       more = gtk_bitset_iter_next (&iter, &row))
    {
      guint slot = tb_grid_get_slot_at (self, row);

      g_array_append_val (slots, slot);
    }
  return slots;
}

void
tb_grid_select (TbGrid *self, GArray *slots)
{
  g_autoptr (GtkBitset) wanted = gtk_bitset_new_empty ();
  g_autoptr (GtkBitset) rows = gtk_bitset_new_empty ();
  g_autoptr (GtkBitset) all = gtk_bitset_new_range (0, tb_grid_count_rows (self));

  for (guint i = 0; i < slots->len; i++)
    gtk_bitset_add (wanted, g_array_index (slots, guint, i));
  for (guint row = 0; row < tb_grid_count_rows (self); row++)
    if (gtk_bitset_contains (wanted, tb_grid_get_slot_at (self, row)))
      gtk_bitset_add (rows, row);
  gtk_selection_model_set_selection (self->selection, rows, all);
}

static gboolean
is_shown (gpointer row, gpointer data)
{
  TbGrid *self = data;
  TbPlace place = TB_SLOT (self->spec, tb_row_get_slot (row));
  TbChannel *channel = tb_bank_get (self->bank, place.slot);
  g_autofree char *wanted = NULL;

  /* A row that an edit took from under the cursor would leave it on another channel. */
  if (self->changing && place.slot == self->slot)
    return TRUE;
  if (channel == NULL || !is_searching (self))
    return channel != NULL
           || !(is_searching (self) || gtk_toggle_button_get_active (self->hide_empty));
  wanted = g_strdelimit (g_utf8_casefold (gtk_editable_get_text (self->search), -1), ",", '.');
  for (TbColumn column = 0; column < TB_N_COLUMNS; column++)
    if (self->columns[column] != NULL && !tb_column_is_flag (column)
        && (column >= TB_N_FIELDS || tb_channel_uses (channel, column)))
      {
        g_autofree char *text =
            tb_column_format (column, tb_document_get_codeplug (self->document), place);
        g_autofree char *folded = g_strdelimit (g_utf8_casefold (text, -1), ",", '.');

        if (strstr (folded, wanted) != NULL)
          return TRUE;
      }
  return FALSE;
}

/* As the view's headings say, except that sorting backwards must not bring the empty slots first.
 * GTK 4.8 does not tell which column it sorts by. */
static int
compare_rows (gconstpointer a, gconstpointer b, gpointer data)
{
  TbGrid *self = data;
  int emptiness = (tb_bank_get (self->bank, tb_row_get_slot ((TbRow *) a)) == NULL)
                  - (tb_bank_get (self->bank, tb_row_get_slot ((TbRow *) b)) == NULL);
  int order;

  self->compared = TB_COLUMN_SLOT;
  order = gtk_sorter_compare (gtk_column_view_get_sorter (self->view), (gpointer) a, (gpointer) b);
  return emptiness != 0 && self->compared != TB_COLUMN_SLOT ? emptiness : order;
}

static void
on_heading_clicked (TbGrid *self)
{
  tb_grid_finish_editing (self);
  tb_grid_update_rows (self);
  gtk_widget_activate_action (gtk_widget_get_last_child (GTK_WIDGET (self->view)),
                              "list.scroll-to-item", "u", 0);
}

static gboolean
is_filled_by_user (const TbBankSpec *bank)
{
  return bank->kind != TB_BANK_CALL && bank->kind != TB_BANK_VFO;
}

static const char *
get_advice (TbGrid *self)
{
  guint radio_slots =
      tb_codeplug_get_radio_slots (tb_document_get_codeplug (self->document), self->spec);

  if (radio_slots > 0 && self->slot >= radio_slots)
    return _ ("The radio’s slots end at the line. Those below it are in the file only");
  if (tb_bank_get (self->bank, self->slot) == NULL && !is_searching (self))
    return _ ("This slot is empty: type its frequency first");
  return NULL;
}

void
tb_grid_update_status (TbGrid *self)
{
  const TbProblem *problem = tb_document_find_problem (self->document, TB_GRID_PLACE (self),
                                                       tb_column_get_fields (self->column));
  g_autofree char *fill =
      is_filled_by_user (self->spec)
          ? tb_codeplug_describe_fill (tb_document_get_codeplug (self->document), self->spec)
          : NULL;

  if (problem == NULL)
    problem = tb_document_find_problem (self->document, TB_GRID_PLACE (self), ~0U);
  gtk_label_set_text (self->fill_label, fill);
  gtk_label_set_text (self->status_label, problem != NULL ? problem->message : get_advice (self));
  tb_set_css_class (GTK_WIDGET (self->status_label), "dim-label", problem == NULL);
  gtk_widget_set_visible (GTK_WIDGET (self->fix_button),
                          problem != NULL && problem->fix != TB_FIX_NONE);
  if (problem != NULL && problem->fix != TB_FIX_NONE)
    gtk_button_set_label (self->fix_button, tb_fix_get_label (problem->fix));
  self->problem = problem;
  tb_grid_update_actions (self);
}

void
tb_grid_update_rows (TbGrid *self)
{
  g_autoptr (GArray) slots = tb_grid_dup_selection (self);
  gboolean had_focus = gtk_widget_get_focus_child (GTK_WIDGET (self->scroller)) != NULL;

  gtk_filter_changed (self->filter, GTK_FILTER_CHANGE_DIFFERENT);
  gtk_sorter_changed (self->sorter, GTK_SORTER_CHANGE_DIFFERENT);
  tb_grid_select (self, slots);
  if (tb_grid_count_rows (self) > 0
      && tb_grid_find_row (self, self->slot) == GTK_INVALID_LIST_POSITION)
    {
      self->slot = self->anchor = tb_grid_get_slot_at (self, 0);

      gtk_selection_model_select_item (self->selection, 0, TRUE);
    }
  tb_grid_mark_cursor (self);
  if (had_focus && tb_grid_get_cursor_cell (self) != NULL && self->editor == NULL)
    gtk_widget_grab_focus (GTK_WIDGET (tb_grid_get_cursor_cell (self)));
  tb_grid_update_status (self);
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
  GHashTableIter iter;
  gpointer cell;

  if (!shows_open_codeplug (self))
    return;
  if (self->editor_channel != tb_bank_get (self->bank, self->slot)
      || !tb_document_is_editable (self->document))
    tb_grid_cancel_editing (self);
  g_hash_table_iter_init (&iter, self->cells);
  while (g_hash_table_iter_next (&iter, &cell, NULL))
    tb_cell_refresh (cell);
  self->changing = TRUE;
  tb_grid_update_rows (self);
  self->changing = FALSE;
}

void
tb_grid_reveal (TbGrid *self, guint slot)
{
  if (tb_grid_find_row (self, slot) == GTK_INVALID_LIST_POSITION)
    {
      gtk_editable_set_text (self->search, "");
      if (tb_bank_get (self->bank, slot) == NULL)
        gtk_toggle_button_set_active (self->hide_empty, FALSE);
    }
  tb_grid_move_cursor (self, tb_grid_find_row (self, slot), self->column, TB_SELECT_ONLY);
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
  tb_grid_move_cursor (self, 0, self->column, TB_SELECT_ONLY);
}

static gboolean
tb_grid_grab_focus (GtkWidget *widget)
{
  TbGrid *self = TB_GRID (widget);

  tb_grid_move_by (self, 0, 0, TB_SELECT_KEEP);
  return tb_grid_count_rows (self) > 0;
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
  return now - self->first_frame < SETTLING_US || tb_first_rows_grow (self->shown);
}

static void
tb_grid_dispose (GObject *object)
{
  TbGrid *self = TB_GRID (object);

  if (self->selection != NULL)
    {
      g_signal_handlers_disconnect_by_data (self->document, self);
      g_signal_handlers_disconnect_by_data (self->selection, self);
      g_signal_handlers_disconnect_by_data (gtk_column_view_get_sorter (self->view), self);
      tb_grid_cancel_editing (self);
      gtk_column_view_set_model (self->view, NULL);
    }
  g_clear_pointer (&self->popover, gtk_widget_unparent);
  g_clear_weak_pointer (&self->drop_row);
  g_clear_object (&self->shown);
  g_clear_object (&self->selection);

  G_OBJECT_CLASS (tb_grid_parent_class)->dispose (object);
}

static void
tb_grid_finalize (GObject *object)
{
  TbGrid *self = TB_GRID (object);

  g_clear_object (&self->document);
  g_clear_object (&self->bank);
  g_clear_object (&self->actions);
  g_hash_table_unref (self->cells);
  g_array_unref (self->order);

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
  gtk_widget_class_bind_template_callback (widget_class, tb_grid_update_rows);
  gtk_widget_class_bind_template_callback (widget_class, tb_grid_place_editor);
  gtk_widget_class_bind_template_callback (widget_class, on_search_stopped);
  gtk_widget_class_bind_template_callback (widget_class, on_search_entered);
}

static void
tb_grid_init (TbGrid *self)
{
  self->cells = g_hash_table_new (NULL, NULL);
  self->order = g_array_new (FALSE, FALSE, sizeof (guint));
  self->column = TB_FIELD_FREQUENCY;
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
tb_grid_new (TbDocument *document, const TbBankSpec *bank)
{
  TbGrid *self = g_object_new (TB_TYPE_GRID, NULL);
  TbCodeplug *codeplug = tb_document_get_codeplug (document);
  GListModel *rows;

  self->document = g_object_ref (document);
  self->bank = g_object_ref (tb_codeplug_get_bank (codeplug, bank));
  self->spec = bank;
  self->model = tb_codeplug_get_model (codeplug);

  self->filter = GTK_FILTER (gtk_custom_filter_new (is_shown, self, NULL));
  rows = G_LIST_MODEL (
      gtk_filter_list_model_new (G_LIST_MODEL (g_object_ref (self->bank)), self->filter));
  self->sorter = GTK_SORTER (gtk_custom_sorter_new (compare_rows, self, NULL));
  rows = G_LIST_MODEL (gtk_sort_list_model_new (rows, self->sorter));
  self->selection = GTK_SELECTION_MODEL (gtk_multi_selection_new (rows));
  g_signal_connect_swapped (self->selection, "items-changed", G_CALLBACK (note_order), self);
  note_order (self, 0);
  gtk_selection_model_select_item (self->selection, 0, TRUE);
  self->shown = tb_first_rows_new (self->selection);
  gtk_widget_add_tick_callback (GTK_WIDGET (self), add_rows, NULL, NULL);

  tb_grid_init_actions (self);
  tb_grid_init_columns (self);
  tb_grid_init_input (self);
  tb_grid_init_pointer (self);
  /* An empty bank would have nowhere to type. */
  if (bank->kind == TB_BANK_MEMORY && tb_bank_count (self->bank) > 0)
    g_settings_bind (tb_get_settings (), "hide-empty", self->hide_empty, "active",
                     G_SETTINGS_BIND_DEFAULT | G_SETTINGS_BIND_GET_NO_CHANGES);

  g_signal_connect_swapped (gtk_column_view_get_sorter (self->view), "changed",
                            G_CALLBACK (on_heading_clicked), self);
  g_signal_connect_swapped (document, "changed", G_CALLBACK (on_document_changed), self);
  g_signal_connect_swapped (self->selection, "selection-changed",
                            G_CALLBACK (tb_grid_update_actions), self);
  g_signal_connect_swapped (self->selection, "items-changed", G_CALLBACK (tb_grid_update_actions),
                            self);
  tb_grid_update_status (self);
  return GTK_WIDGET (self);
}
