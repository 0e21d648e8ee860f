/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/table/tb-grid-columns.h"

#include "ui/common/tb-prefs.h"
#include "ui/common/tb-widgets.h"

#define CELL_PADDING 16
#define MAX_FITTED_WIDTH 260
#define COLUMN_KEY "tb-column"

struct _TbGridColumns
{
  GObject parent_instance;

  TbDocument *document;
  TbBank *bank;
  const TbBankSpec *spec;
  const TbRadioModel *model;
  GtkColumnView *view;
  GActionMap *actions;

  TbColumn compared;                          /* the column that last told two rows apart */
  GtkColumnViewColumn *columns[TB_N_COLUMNS]; /* NULL for those not shown */
  GHashTable *cells;                          /* those that are bound */
  GHashTable *text_widths;                    /* text → pixels */
};

G_DEFINE_FINAL_TYPE (TbGridColumns, tb_grid_columns, G_TYPE_OBJECT)

static guint changed_signal;
static guint cell_bound_signal;

static TbColumn
get_column (gpointer object)
{
  return GPOINTER_TO_UINT (g_object_get_data (object, COLUMN_KEY));
}

static void
set_up_cell (GtkListItemFactory *factory, GtkListItem *item)
{
  gtk_list_item_set_child (item, GTK_WIDGET (tb_cell_new (get_column (factory), item)));
}

static void
bind_cell (TbGridColumns *self, GtkListItem *item)
{
  TbCell *cell = TB_CELL (gtk_list_item_get_child (item));

  g_hash_table_add (self->cells, cell);
  tb_cell_bind (cell, self->document, self->bank);
  g_signal_emit (self, cell_bound_signal, 0, cell);
}

static void
unbind_cell (TbGridColumns *self, GtkListItem *item)
{
  GtkWidget *cell = gtk_list_item_get_child (item);

  if (!g_hash_table_remove (self->cells, cell))
    return;
  gtk_widget_remove_css_class (cell, "cursor");
  tb_cell_bind (TB_CELL (cell), NULL, NULL);
}

typedef struct
{
  TbGridColumns *columns;
  TbColumn column;
} Order;

static int
compare_rows (gconstpointer a, gconstpointer b, gpointer data)
{
  const Order *order = data;
  guint x = tb_row_get_slot ((TbRow *) a);
  guint y = tb_row_get_slot ((TbRow *) b);

  order->columns->compared = order->column;
  if (order->column == TB_COLUMN_SLOT)
    return (x > y) - (x < y);
  return tb_column_compare (order->column, tb_bank_get (order->columns->bank, x),
                            tb_bank_get (order->columns->bank, y));
}

static int
measure_text (TbGridColumns *self, const char *text)
{
  int width = GPOINTER_TO_INT (g_hash_table_lookup (self->text_widths, text));
  g_autoptr (PangoLayout) layout = NULL;

  if (width > 0)
    return width;
  layout = gtk_widget_create_pango_layout (GTK_WIDGET (self->view), text);
  pango_layout_get_pixel_size (layout, &width, NULL);
  width += CELL_PADDING;
  g_hash_table_insert (self->text_widths, g_strdup (text), GINT_TO_POINTER (width));
  return width;
}

/* libadwaita gives headings this font, however small the user's is. */
static int
measure_heading (TbGridColumns *self, const char *title)
{
  g_autoptr (PangoLayout) layout = gtk_widget_create_pango_layout (GTK_WIDGET (self->view), title);
  g_autoptr (PangoFontDescription) font = pango_font_description_from_string ("Bold 9");
  int width;

  pango_layout_set_font_description (layout, font);
  pango_layout_get_pixel_size (layout, &width, NULL);
  return width + CELL_PADDING;
}

static int
measure_cells (TbGridColumns *self, TbColumn column)
{
  guint end = tb_bank_get_end (self->bank);
  int width = 0;

  for (guint slot = 0; slot < end; slot++)
    {
      TbPlace place = TB_SLOT (self->spec, slot);
      const TbProblem *problem =
          tb_document_find_problem (self->document, place, tb_column_get_fields (column));
      gboolean is_marked = problem != NULL && problem->severity == TB_SEVERITY_PROBLEM;
      g_autofree char *value =
          tb_column_format (column, tb_document_get_codeplug (self->document), place);
      g_autofree char *text = g_strconcat (is_marked ? TB_PROBLEM_MARK : "", value, NULL);
      int needed = measure_text (self, text);

      width = MAX (width, needed);
    }
  return MIN (width, MAX_FITTED_WIDTH);
}

/* The others hold texts of a known width, but for the comment, which takes the room that is left.
 */
static gboolean
follows_its_text (TbColumn column)
{
  return column == TB_FIELD_NAME || column == TB_COLUMN_DUPLEX || column == TB_COLUMN_SIGNALLING
         || column == TB_FIELD_TONE_MODE;
}

static int
measure (TbGridColumns *self, TbColumn column)
{
  g_autoptr (GVariant) widths = g_settings_get_value (tb_get_settings (), "column-widths");
  g_autofree char *text = g_strjoin ("\n", tb_column_get_title (column),
                                     tb_column_get_sample (column, self->spec), NULL);
  int width;
  gboolean has_own_width = !(column == TB_COLUMN_SLOT && self->spec->names != NULL)
                           && g_variant_lookup (widths, tb_column_get_key (column), "i", &width);

  /* A width that was chosen for numbers would cut names. */
  if (has_own_width && width > CELL_PADDING)
    return width;
  width = follows_its_text (column) ? measure_cells (self, column) : 0;
  width = MAX (width, measure_heading (self, tb_column_get_title (column)));
  return MAX (width, measure_text (self, text));
}

static void
remember_width (GtkColumnViewColumn *view_column)
{
  g_autoptr (GVariant) old = g_settings_get_value (tb_get_settings (), "column-widths");
  const char *own = tb_column_get_key (get_column (view_column));
  GVariantBuilder widths;
  GVariantIter iter;
  const char *key;
  int width;

  g_variant_builder_init (&widths, G_VARIANT_TYPE ("a{si}"));
  g_variant_builder_add (&widths, "{si}", own,
                         gtk_column_view_column_get_fixed_width (view_column));
  g_variant_iter_init (&iter, old);
  while (g_variant_iter_next (&iter, "{&si}", &key, &width))
    if (!g_str_equal (key, own))
      g_variant_builder_add (&widths, "{si}", key, width);
  g_settings_set_value (tb_get_settings (), "column-widths", g_variant_builder_end (&widths));
}

/* None shrinks, which would move the cells under the pointer. */
static void
widen_columns (TbGridColumns *self)
{
  for (TbColumn column = 0; column < TB_N_COLUMNS; column++)
    {
      GtkColumnViewColumn *view_column = self->columns[column];
      int width = view_column != NULL && follows_its_text (column) ? measure (self, column) : 0;

      if (width <= tb_grid_columns_get_width (self, column))
        continue;
      g_signal_handlers_block_by_func (view_column, remember_width, NULL);
      gtk_column_view_column_set_fixed_width (view_column, width);
      g_signal_handlers_unblock_by_func (view_column, remember_width, NULL);
    }
}

static void
add_column (TbGridColumns *self, TbColumn column, guint position)
{
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();
  Order order = { self, column };
  g_autoptr (GtkCustomSorter) sorter =
      gtk_custom_sorter_new (compare_rows, g_memdup2 (&order, sizeof order), g_free);
  g_autoptr (GtkColumnViewColumn) view_column =
      gtk_column_view_column_new (tb_column_get_title (column), factory);

  g_object_set_data (G_OBJECT (factory), COLUMN_KEY, GUINT_TO_POINTER (column));
  g_object_set_data (G_OBJECT (view_column), COLUMN_KEY, GUINT_TO_POINTER (column));
  g_signal_connect (factory, "setup", G_CALLBACK (set_up_cell), NULL);
  g_signal_connect_object (factory, "bind", G_CALLBACK (bind_cell), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (factory, "unbind", G_CALLBACK (unbind_cell), self, G_CONNECT_SWAPPED);
  g_object_set (view_column, "sorter", sorter, "resizable", TRUE, "fixed-width",
                measure (self, column), "expand", column == TB_FIELD_COMMENT, NULL);
  g_signal_connect (view_column, "notify::fixed-width", G_CALLBACK (remember_width), NULL);
  gtk_column_view_insert_column (self->view, position, view_column);
  self->columns[column] = view_column;
}

static gboolean
can_hide (TbColumn column)
{
  return column != TB_COLUMN_SLOT && column != TB_FIELD_FREQUENCY;
}

/* A choice that was made without the two summary columns on offer does not gain them. */
static GStrv
dup_hidden (void)
{
  g_autoptr (GVariant) chosen = g_settings_get_user_value (tb_get_settings (), "hidden-columns");
  g_auto (GStrv) keys = g_settings_get_strv (tb_get_settings (), "hidden-columns");
  g_autoptr (GStrvBuilder) hidden = g_strv_builder_new ();

  g_strv_builder_addv (hidden, (const char **) keys);
  if (chosen != NULL && !g_settings_get_boolean (tb_get_settings (), "summary-columns-offered"))
    g_strv_builder_add_many (hidden, tb_column_get_key (TB_COLUMN_DUPLEX),
                             tb_column_get_key (TB_COLUMN_SIGNALLING), NULL);
  return g_strv_builder_end (hidden);
}

/* AM is rare, and narrow FM is not, so the mode starts out shown on a radio that has it. */
static const char *
get_hiding_key (TbGridColumns *self, TbColumn column)
{
  gboolean has_narrow_fm =
      !tb_radio_model_is_list (self->model)
      && tb_radio_model_has_choice (self->model, TB_FIELD_MODE, TB_MODE_NARROW_FM);

  return column == TB_FIELD_MODE && has_narrow_fm ? tb_field_get_key (column)
                                                  : tb_column_get_key (column);
}

/* A hidden column is removed, since GTK would still make its cells. */
static void
update_columns (TbGridColumns *self)
{
  g_auto (GStrv) hidden = dup_hidden ();
  g_autoptr (GtkSelectionModel) rows = NULL;
  guint position = 0;

  /* GTK 4.8 puts the cells of a new column at the end of the rows that it already has. */
  g_set_object (&rows, gtk_column_view_get_model (self->view));
  gtk_column_view_set_model (self->view, NULL);
  for (const TbColumn *column = tb_column_order; *column < TB_N_COLUMNS; column++)
    {
      GAction *action = g_action_map_lookup_action (self->actions, get_hiding_key (self, *column));
      gboolean shown =
          tb_column_applies (*column, self->model, self->spec)
          && !(can_hide (*column)
               && g_strv_contains ((const char *const *) hidden, get_hiding_key (self, *column)));

      if (shown && self->columns[*column] == NULL)
        add_column (self, *column, position);
      else if (!shown && self->columns[*column] != NULL)
        {
          gtk_column_view_sort_by_column (self->view, NULL, GTK_SORT_ASCENDING);
          gtk_column_view_remove_column (self->view, g_steal_pointer (&self->columns[*column]));
        }
      position += shown;
      if (action != NULL)
        g_simple_action_set_state (G_SIMPLE_ACTION (action), g_variant_new_boolean (shown));
    }
  g_signal_emit (self, changed_signal, 0);
  gtk_column_view_set_model (self->view, rows);
}

static void
toggle_column (GAction *action, GVariant *shown)
{
  g_auto (GStrv) old = dup_hidden ();
  g_autoptr (GPtrArray) hidden = g_ptr_array_new ();

  for (char **key = old; *key != NULL; key++)
    if (!g_str_equal (*key, g_action_get_name (action)))
      g_ptr_array_add (hidden, *key);
  if (!g_variant_get_boolean (shown))
    g_ptr_array_add (hidden, (gpointer) g_action_get_name (action));
  g_ptr_array_add (hidden, NULL);
  g_settings_set_boolean (tb_get_settings (), "summary-columns-offered", TRUE);
  g_settings_set_strv (tb_get_settings (), "hidden-columns", (const char *const *) hidden->pdata);
}

gboolean
tb_grid_columns_is_shown (TbGridColumns *self, TbColumn column)
{
  g_return_val_if_fail (TB_IS_GRID_COLUMNS (self), FALSE);

  return self->columns[column] != NULL;
}

int
tb_grid_columns_get_width (TbGridColumns *self, TbColumn column)
{
  g_return_val_if_fail (TB_IS_GRID_COLUMNS (self), 0);

  return self->columns[column] != NULL
             ? gtk_column_view_column_get_fixed_width (self->columns[column])
             : 0;
}

/* As the view's headings say, except that sorting backwards must not bring the empty slots first.
 * GTK 4.8 does not tell which column it sorts by. */
int
tb_grid_columns_compare (TbGridColumns *self, TbRow *a, TbRow *b)
{
  int emptiness;
  int order;

  g_return_val_if_fail (TB_IS_GRID_COLUMNS (self), 0);

  emptiness = (tb_bank_get (self->bank, tb_row_get_slot (a)) == NULL)
              - (tb_bank_get (self->bank, tb_row_get_slot (b)) == NULL);
  self->compared = TB_COLUMN_SLOT;
  order = gtk_sorter_compare (gtk_column_view_get_sorter (self->view), a, b);
  return emptiness != 0 && self->compared != TB_COLUMN_SLOT ? emptiness : order;
}

TbCell *
tb_grid_columns_find_cell (TbGridColumns *self, guint slot, TbColumn column)
{
  GHashTableIter iter;
  gpointer cell;

  g_return_val_if_fail (TB_IS_GRID_COLUMNS (self), NULL);

  g_hash_table_iter_init (&iter, self->cells);
  while (g_hash_table_iter_next (&iter, &cell, NULL))
    if (tb_cell_get_slot (cell) == slot && tb_cell_get_column (cell) == column)
      return cell;
  return NULL;
}

void
tb_grid_columns_mark_cursor (TbGridColumns *self, TbCell *cursor)
{
  GHashTableIter iter;
  gpointer cell;

  g_return_if_fail (TB_IS_GRID_COLUMNS (self));

  g_hash_table_iter_init (&iter, self->cells);
  while (g_hash_table_iter_next (&iter, &cell, NULL))
    tb_set_css_class (cell, "cursor", cell == cursor);
}

void
tb_grid_columns_refresh_cells (TbGridColumns *self)
{
  GHashTableIter iter;
  gpointer cell;

  g_return_if_fail (TB_IS_GRID_COLUMNS (self));

  g_hash_table_iter_init (&iter, self->cells);
  while (g_hash_table_iter_next (&iter, &cell, NULL))
    tb_cell_refresh (cell);
  widen_columns (self);
}

static void
tb_grid_columns_finalize (GObject *object)
{
  TbGridColumns *self = TB_GRID_COLUMNS (object);

  g_hash_table_unref (self->cells);
  g_hash_table_unref (self->text_widths);

  G_OBJECT_CLASS (tb_grid_columns_parent_class)->finalize (object);
}

static void
tb_grid_columns_class_init (TbGridColumnsClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_grid_columns_finalize;
  changed_signal = g_signal_new ("changed", TB_TYPE_GRID_COLUMNS, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
  cell_bound_signal = g_signal_new ("cell-bound", TB_TYPE_GRID_COLUMNS, G_SIGNAL_RUN_LAST, 0, NULL,
                                    NULL, NULL, G_TYPE_NONE, 1, TB_TYPE_CELL);
}

static void
tb_grid_columns_init (TbGridColumns *self)
{
}

TbGridColumns *
tb_grid_columns_new (TbDocument *document, const TbBankSpec *spec, GtkColumnView *view,
                     GActionMap *actions, GMenu *menu)
{
  TbGridColumns *self = g_object_new (TB_TYPE_GRID_COLUMNS, NULL);

  g_return_val_if_fail (TB_IS_DOCUMENT (document), NULL);

  self->document = document;
  self->bank = tb_codeplug_get_bank (tb_document_get_codeplug (document), spec);
  self->spec = spec;
  self->model = tb_codeplug_get_model (tb_document_get_codeplug (document));
  self->view = view;
  self->actions = actions;
  self->cells = g_hash_table_new (NULL, NULL);
  self->text_widths = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  for (const TbColumn *column = tb_column_order; *column < TB_N_COLUMNS; column++)
    if (can_hide (*column) && tb_column_applies (*column, self->model, self->spec))
      {
        g_autoptr (GSimpleAction) action = g_simple_action_new_stateful (
            get_hiding_key (self, *column), NULL, g_variant_new_boolean (TRUE));
        g_autofree char *name = g_strconcat ("grid.", get_hiding_key (self, *column), NULL);

        g_signal_connect (action, "change-state", G_CALLBACK (toggle_column), NULL);
        g_action_map_add_action (actions, G_ACTION (action));
        g_menu_append (menu, tb_column_get_title (*column), name);
      }
  g_signal_connect_object (tb_get_settings (), "changed::hidden-columns",
                           G_CALLBACK (update_columns), self, G_CONNECT_SWAPPED);
  update_columns (self);
  return self;
}
