/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/import/tb-entry-view.h"

#include <glib/gi18n.h>
#include <math.h>

#include "formats/tb-text.h"
#include "model/geo/tb-band-plan.h"
#include "ui/common/tb-first-rows.h"
#include "ui/common/tb-widgets.h"
#include "ui/import/tb-correction.h"
#include "ui/import/tb-entry-cell.h"

#define HEADING_LENGTH 14

/* As the drop-down lists them. */
enum
{
  STATUS_ANY,
  STATUS_ON,
  STATUS_NOT_OFF,
  STATUS_OFF,
};

struct _TbEntryView
{
  AdwBin parent_instance;
  GListStore *entries;
  GtkSortListModel *sorted;
  GtkFilterListModel *shown;
  GHashTable *remarks;
  GHashTable *bound;     /* GtkListItem → TbEntryColumn */
  GPtrArray *band_names; /* of the drop-down's items after the first; NULL is any other band */
  GArray *name_columns;
  GStrv search_words;
  gboolean filling_names;
  TbFirstRows *first_rows;

  GtkEditable *search;
  GtkToggleButton *only_doubts;
  GtkDropDown *band;
  GtkStringList *bands;
  GtkDropDown *status;
  GtkDropDown *names;
  GtkStringList *name_labels;
  GtkColumnView *table;
  GtkColumnViewColumn *columns[TB_N_ENTRY_COLUMNS];
  GtkListItemFactory *factories[TB_N_ENTRY_COLUMNS];
  GtkWidget *correction; /* NULL until it is needed */
};

G_DEFINE_FINAL_TYPE (TbEntryView, tb_entry_view, ADW_TYPE_BIN)

static guint changed_signal;
static guint corrected_signal;
static guint names_chosen_signal;

static gint64
get (const TbEntry *entry, TbField field)
{
  return tb_channel_get (entry->channel, field);
}

/* Cells */

static void on_correct (GtkListItem *item, GtkWidget *button);

static void
show_cell (TbEntryView *self, GtkListItem *item, TbEntryColumn column)
{
  const char *remark = g_hash_table_lookup (self->remarks, gtk_list_item_get_item (item));

  tb_entry_cell_show (item, column, remark, on_correct);
}

static void
on_toggled (GtkListItem *item, GtkCheckButton *tick)
{
  TbEntryView *self =
      TB_ENTRY_VIEW (gtk_widget_get_ancestor (GTK_WIDGET (tick), TB_TYPE_ENTRY_VIEW));
  TbEntry *entry = gtk_list_item_get_item (item);

  if (self == NULL || entry->chosen == gtk_check_button_get_active (tick))
    return;
  entry->chosen = gtk_check_button_get_active (tick);
  g_signal_emit (self, changed_signal, 0);
}

static TbEntryColumn
get_column (gpointer factory)
{
  return GPOINTER_TO_UINT (g_object_get_data (factory, "column"));
}

static void
set_up_cell (TbEntryView *self, GtkListItem *item, GtkListItemFactory *factory)
{
  TbEntryColumn column = get_column (factory);
  GtkWidget *cell = tb_entry_cell_new (column);

  if (column == TB_ENTRY_COLUMN_TICK)
    g_signal_connect_object (cell, "toggled", G_CALLBACK (on_toggled), item, G_CONNECT_SWAPPED);
  gtk_list_item_set_child (item, cell);
}

static void
bind_cell (TbEntryView *self, GtkListItem *item, GtkListItemFactory *factory)
{
  g_hash_table_insert (self->bound, item, GUINT_TO_POINTER (get_column (factory)));
  show_cell (self, item, get_column (factory));
}

static void
unbind_cell (TbEntryView *self, GtkListItem *item)
{
  g_hash_table_remove (self->bound, item);
}

void
tb_entry_view_refresh (TbEntryView *self)
{
  GHashTableIter iter;
  gpointer item;
  gpointer column;

  g_return_if_fail (TB_IS_ENTRY_VIEW (self));

  g_hash_table_iter_init (&iter, self->bound);
  while (g_hash_table_iter_next (&iter, &item, &column))
    show_cell (self, item, GPOINTER_TO_UINT (column));
}

/* Sorting and filtering */

static double
get_sort_key (const TbEntry *entry, TbEntryColumn column)
{
  switch (column)
    {
    case TB_ENTRY_COLUMN_TICK:
      return !entry->chosen;
    case TB_ENTRY_COLUMN_RECEIVE:
      return (double) get (entry, TB_FIELD_FREQUENCY);
    case TB_ENTRY_COLUMN_SHIFT:
      return (double) (tb_channel_get_transmit (entry->channel) - get (entry, TB_FIELD_FREQUENCY));
    case TB_ENTRY_COLUMN_TONE:
      for (TbField field = TB_FIELD_TONE; field <= TB_FIELD_DCS; field++)
        if (tb_channel_uses (entry->channel, field))
          return (double) get (entry, field) + (field == TB_FIELD_DCS ? 1e6 : 0);
      return 0;
    case TB_ENTRY_COLUMN_DISTANCE:
      return entry->distance;
    default:
      return isfinite (entry->distance) ? entry->bearing : INFINITY;
    }
}

static int
compare (gconstpointer a, gconstpointer b, gpointer data)
{
  TbEntryColumn column = GPOINTER_TO_UINT (data);
  TbField field = column == TB_ENTRY_COLUMN_NAME ? TB_FIELD_NAME : TB_FIELD_COMMENT;
  const TbEntry *x = a;
  const TbEntry *y = b;
  double keys[] = { get_sort_key (x, column), get_sort_key (y, column) };

  /* Mixed with every far row that the route passes, the chosen would be hard to find. */
  if (column == TB_ENTRY_COLUMN_ALONG)
    return x->chosen != y->chosen ? y->chosen - x->chosen : tb_entry_compare_along_route (&x, &y);
  if (column == TB_ENTRY_COLUMN_NAME || column == TB_ENTRY_COLUMN_REMARK)
    return CLAMP (g_utf8_collate (tb_channel_get_text (x->channel, field),
                                  tb_channel_get_text (y->channel, field)),
                  -1, 1);
  return (keys[0] > keys[1]) - (keys[0] < keys[1]);
}

static gboolean
has_status (const TbEntry *entry, guint wanted)
{
  if (wanted == STATUS_ON || wanted == STATUS_OFF)
    return entry->status == (wanted == STATUS_ON ? TB_AIR_ON : TB_AIR_OFF);
  return wanted != STATUS_NOT_OFF || entry->status != TB_AIR_OFF;
}

static gboolean
is_in_chosen_band (TbEntryView *self, const TbEntry *entry)
{
  guint band = gtk_drop_down_get_selected (self->band);

  if (band == 0 || band > self->band_names->len)
    return TRUE;
  return self->band_names->pdata[band - 1]
         == tb_amateur_band_find (get (entry, TB_FIELD_FREQUENCY));
}

static gboolean
is_shown (gpointer item, gpointer data)
{
  TbEntryView *self = data;
  const TbEntry *entry = item;

  if (!is_in_chosen_band (self, entry))
    return FALSE;
  if (gtk_toggle_button_get_active (self->only_doubts) && !tb_entry_is_doubted (entry))
    return FALSE;
  return has_status (entry, gtk_drop_down_get_selected (self->status))
         && tb_entry_matches (entry, self->search_words);
}

static void
refilter (TbEntryView *self)
{
  if (self->shown == NULL)
    return;
  tb_first_rows_restart (self->first_rows, GTK_WIDGET (self));
  g_strfreev (self->search_words);
  self->search_words = tb_entry_split_search (gtk_editable_get_text (self->search));
  gtk_filter_changed (gtk_filter_list_model_get_filter (self->shown), GTK_FILTER_CHANGE_DIFFERENT);
}

static void
offer_filters (TbEntryView *self, GPtrArray *entries)
{
  gboolean any_status = FALSE;

  g_ptr_array_set_size (self->band_names, 0);
  gtk_string_list_splice (self->bands, 0, g_list_model_get_n_items (G_LIST_MODEL (self->bands)),
                          (const char *[]){ _ ("All bands"), NULL });
  for (guint i = 0; i < entries->len; i++)
    {
      const char *band = tb_amateur_band_find (get (entries->pdata[i], TB_FIELD_FREQUENCY));

      any_status |= TB_ENTRY (entries->pdata[i])->status != TB_AIR_UNKNOWN;
      if (g_ptr_array_find (self->band_names, band, NULL))
        continue;
      g_ptr_array_add (self->band_names, (gpointer) band);
      gtk_string_list_append (self->bands, band != NULL ? band : _ ("Other bands"));
    }
  gtk_widget_set_visible (GTK_WIDGET (self->band), self->band_names->len > 1);
  gtk_widget_set_visible (GTK_WIDGET (self->status), any_status);
  if (!any_status)
    gtk_drop_down_set_selected (self->status, STATUS_ANY);
}

static void
count_doubts (TbEntryView *self)
{
  g_autofree char *label = NULL;
  guint count = 0;

  for (guint i = 0; i < g_list_model_get_n_items (G_LIST_MODEL (self->entries)); i++)
    {
      g_autoptr (TbEntry) entry = g_list_model_get_item (G_LIST_MODEL (self->entries), i);

      count += tb_entry_is_doubted (entry);
    }
  label = g_strdup_printf (ngettext ("%u in Doubt", "%u in Doubt", count), count);
  g_object_set (self->only_doubts, "label", label, "visible", count > 0, NULL);
  if (count == 0)
    gtk_toggle_button_set_active (self->only_doubts, FALSE);
}

void
tb_entry_view_set_entries (TbEntryView *self, GPtrArray *entries, GHashTable *remarks)
{
  g_return_if_fail (TB_IS_ENTRY_VIEW (self));
  g_return_if_fail (entries != NULL);
  g_return_if_fail (remarks != NULL);

  g_list_store_remove_all (self->entries);
  g_clear_pointer (&self->remarks, g_hash_table_unref);
  self->remarks = g_hash_table_ref (remarks);
  offer_filters (self, entries);
  g_list_store_splice (self->entries, 0, 0, entries->pdata, entries->len);
  count_doubts (self);
}

/* GTK fills the cells of a hidden column too, if it has a factory. */
static void
show_column (TbEntryView *self, TbEntryColumn column, gboolean shown)
{
  g_object_set (self->columns[column], "factory", shown ? self->factories[column] : NULL, "visible",
                shown, NULL);
}

void
tb_entry_view_show_distances (TbEntryView *self, TbDistances distances)
{
  gboolean shown;
  TbEntryColumn order;

  g_return_if_fail (TB_IS_ENTRY_VIEW (self));

  shown = distances != TB_DISTANCES_NONE;
  order = distances == TB_DISTANCES_FROM_ROUTE ? TB_ENTRY_COLUMN_ALONG : TB_ENTRY_COLUMN_DISTANCE;

  if (!shown && !gtk_column_view_column_get_visible (self->columns[TB_ENTRY_COLUMN_DISTANCE]))
    return;
  tb_first_rows_restart (self->first_rows, GTK_WIDGET (self));
  show_column (self, TB_ENTRY_COLUMN_ALONG, distances == TB_DISTANCES_FROM_ROUTE);
  show_column (self, TB_ENTRY_COLUMN_DISTANCE, shown);
  show_column (self, TB_ENTRY_COLUMN_BEARING, distances == TB_DISTANCES_FROM_HOME);
  gtk_column_view_sort_by_column (self->table, shown ? self->columns[order] : NULL,
                                  GTK_SORT_ASCENDING);
}

void
tb_entry_view_gather_chosen (TbEntryView *self)
{
  g_return_if_fail (TB_IS_ENTRY_VIEW (self));

  if (gtk_column_view_column_get_visible (self->columns[TB_ENTRY_COLUMN_ALONG]))
    gtk_sorter_changed (gtk_column_view_get_sorter (self->table), GTK_SORTER_CHANGE_DIFFERENT);
}

/* GTK follows the row that was at the top to its new place, and only later moves the scroll bar. */
static void
show_first_row (TbEntryView *self)
{
  /* A later GTK also changes the order while it destroys the table. */
  if (self->table == NULL)
    return;
  for (GtkWidget *child = gtk_widget_get_first_child (GTK_WIDGET (self->table)); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    if (GTK_IS_LIST_VIEW (child) && g_list_model_get_n_items (G_LIST_MODEL (self->shown)) > 0)
      gtk_widget_activate_action (child, "list.scroll-to-item", "u", 0);
}

gboolean
tb_entry_view_is_sorted (TbEntryView *self)
{
  g_return_val_if_fail (TB_IS_ENTRY_VIEW (self), FALSE);

  return gtk_sorter_get_order (gtk_column_view_get_sorter (self->table)) != GTK_SORTER_ORDER_NONE;
}

static GPtrArray *
list_entries (gpointer model, gboolean only_chosen)
{
  GPtrArray *entries = g_ptr_array_new ();

  for (guint i = 0; i < g_list_model_get_n_items (model); i++)
    {
      g_autoptr (TbEntry) entry = g_list_model_get_item (model, i);

      if (entry->chosen || !only_chosen)
        g_ptr_array_add (entries, entry);
    }
  return entries;
}

GPtrArray *
tb_entry_view_list_shown (TbEntryView *self)
{
  g_return_val_if_fail (TB_IS_ENTRY_VIEW (self), NULL);

  return list_entries (self->shown, FALSE);
}

GPtrArray *
tb_entry_view_list_chosen (TbEntryView *self)
{
  g_return_val_if_fail (TB_IS_ENTRY_VIEW (self), NULL);

  tb_entry_view_gather_chosen (self);
  return list_entries (self->sorted, TRUE);
}

/* Corrections */

static void
on_corrected (TbEntryView *self, TbEntry *entry)
{
  guint position;

  g_signal_emit (self, corrected_signal, 0, entry);
  /* It may now belong elsewhere, or be filtered out. */
  if (g_list_store_find (self->entries, entry, &position))
    g_list_model_items_changed (G_LIST_MODEL (self->entries), position, 1, 1);
  count_doubts (self);
}

static void
on_correct (GtkListItem *item, GtkWidget *button)
{
  TbEntryView *self = TB_ENTRY_VIEW (gtk_widget_get_ancestor (button, TB_TYPE_ENTRY_VIEW));

  if (self->correction == NULL)
    {
      self->correction = g_object_new (TB_TYPE_CORRECTION, NULL);
      gtk_widget_set_parent (self->correction, GTK_WIDGET (self));
      g_signal_connect_swapped (self->correction, "corrected", G_CALLBACK (on_corrected), self);
    }
  tb_correction_open (TB_CORRECTION (self->correction), gtk_list_item_get_item (item), button);
}

/* The column for names */

void
tb_entry_view_offer_names (TbEntryView *self, const TbList *list)
{
  g_autoptr (GStrvBuilder) builder = NULL;
  g_auto (GStrv) labels = NULL;
  guint selected = 0;

  g_return_if_fail (TB_IS_ENTRY_VIEW (self));

  builder = g_strv_builder_new ();
  if (self->filling_names)
    return;
  g_array_set_size (self->name_columns, 0);
  for (guint column = 0; list != NULL && column < list->n_columns; column++)
    {
      TbRole role = list->roles[column];
      g_autofree char *heading =
          list->has_headings
              ? tb_text_flatten (tb_list_get_heading (list, column), "\n\t", HEADING_LENGTH)
              : g_strdup_printf (_ ("Column %u"), column + 1);
      g_autofree char *label = g_strdup_printf (_ ("Names: %s"), heading);

      if (role != TB_FIELD_NAME && role != TB_FIELD_COMMENT && role != TB_ROLE_IGNORE)
        continue;
      selected = role == TB_FIELD_NAME ? self->name_columns->len : selected;
      g_array_append_val (self->name_columns, column);
      g_strv_builder_add (builder, label);
    }
  labels = g_strv_builder_end (builder);
  self->filling_names = TRUE;
  gtk_string_list_splice (self->name_labels, 0,
                          g_list_model_get_n_items (G_LIST_MODEL (self->name_labels)),
                          (const char *const *) labels);
  gtk_drop_down_set_selected (self->names, selected);
  self->filling_names = FALSE;
  gtk_widget_set_visible (GTK_WIDGET (self->names),
                          self->name_columns->len > 1 && tb_list_has (list, TB_FIELD_NAME));
}

static void
emit_names_chosen (gpointer data)
{
  g_autoptr (TbEntryView) self = data;
  guint index = gtk_widget_get_mapped (data) ? gtk_drop_down_get_selected (self->names) : G_MAXUINT;

  if (index < self->name_columns->len)
    g_signal_emit (self, names_chosen_signal, 0, g_array_index (self->name_columns, guint, index));
}

/* The answer refills the drop-down, which must first be done with the click. */
static void
on_names_chosen (TbEntryView *self)
{
  if (!self->filling_names)
    g_idle_add_once (emit_names_chosen, g_object_ref (self));
}

static void
tb_entry_view_dispose (GObject *object)
{
  g_clear_pointer (&TB_ENTRY_VIEW (object)->correction, gtk_widget_unparent);
  G_OBJECT_CLASS (tb_entry_view_parent_class)->dispose (object);
}

static void
tb_entry_view_finalize (GObject *object)
{
  TbEntryView *self = TB_ENTRY_VIEW (object);

  g_clear_pointer (&self->remarks, g_hash_table_unref);
  for (TbEntryColumn column = 0; column < TB_N_ENTRY_COLUMNS; column++)
    g_object_unref (self->factories[column]);
  g_hash_table_unref (self->bound);
  g_ptr_array_unref (self->band_names);
  g_array_unref (self->name_columns);
  g_strfreev (self->search_words);
  G_OBJECT_CLASS (tb_entry_view_parent_class)->finalize (object);
}

static void
tb_entry_view_class_init (TbEntryViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = tb_entry_view_dispose;
  G_OBJECT_CLASS (klass)->finalize = tb_entry_view_finalize;
  changed_signal = g_signal_new ("changed", TB_TYPE_ENTRY_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
  corrected_signal = g_signal_new ("corrected", TB_TYPE_ENTRY_VIEW, G_SIGNAL_RUN_LAST, 0, NULL,
                                   NULL, NULL, G_TYPE_NONE, 1, TB_TYPE_ENTRY);
  names_chosen_signal = g_signal_new ("names-chosen", TB_TYPE_ENTRY_VIEW, G_SIGNAL_RUN_LAST, 0,
                                      NULL, NULL, NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               TB_RESOURCE ("import/tb-entry-view.ui"));
  gtk_widget_class_bind_template_child (widget_class, TbEntryView, search);
  gtk_widget_class_bind_template_child (widget_class, TbEntryView, only_doubts);
  gtk_widget_class_bind_template_child (widget_class, TbEntryView, band);
  gtk_widget_class_bind_template_child (widget_class, TbEntryView, bands);
  gtk_widget_class_bind_template_child (widget_class, TbEntryView, status);
  gtk_widget_class_bind_template_child (widget_class, TbEntryView, names);
  gtk_widget_class_bind_template_child (widget_class, TbEntryView, name_labels);
  gtk_widget_class_bind_template_child (widget_class, TbEntryView, table);
  gtk_widget_class_bind_template_callback (widget_class, on_names_chosen);
  gtk_widget_class_bind_template_callback (widget_class, refilter);
}

static void
add_column (TbEntryView *self, TbEntryColumn column)
{
  static const char *const titles[] = {
    "✓",          N_ ("Name"),     N_ ("Frequency"), N_ ("Shift"),  N_ ("Tone"),
    N_ ("Along"), N_ ("Distance"), N_ ("Bearing"),   N_ ("Comment")
  };
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();
  g_autoptr (GtkSorter) sorter =
      GTK_SORTER (gtk_custom_sorter_new (compare, GUINT_TO_POINTER (column), NULL));
  g_autoptr (GtkColumnViewColumn) widget = gtk_column_view_column_new (_ (titles[column]), NULL);

  g_object_set_data (G_OBJECT (factory), "column", GUINT_TO_POINTER (column));
  g_signal_connect_swapped (factory, "setup", G_CALLBACK (set_up_cell), self);
  g_signal_connect_swapped (factory, "bind", G_CALLBACK (bind_cell), self);
  g_signal_connect_object (factory, "unbind", G_CALLBACK (unbind_cell), self, G_CONNECT_SWAPPED);
  g_object_set (widget, "sorter", sorter, "resizable", column != TB_ENTRY_COLUMN_TICK, "expand",
                column == TB_ENTRY_COLUMN_REMARK, NULL);
  gtk_column_view_append_column (self->table, widget);
  self->columns[column] = widget;
  self->factories[column] = factory;
  show_column (self, column, !tb_entry_column_is_measured (column));
}

static void
tb_entry_view_init (TbEntryView *self)
{
  g_autoptr (GtkNoSelection) selection = NULL;
  g_autoptr (TbFirstRows) first = NULL;

  self->bound = g_hash_table_new (NULL, NULL);
  self->band_names = g_ptr_array_new ();
  self->name_columns = g_array_new (FALSE, FALSE, sizeof (guint));
  self->search_words = tb_entry_split_search ("");
  gtk_widget_init_template (GTK_WIDGET (self));
  for (TbEntryColumn column = 0; column < TB_N_ENTRY_COLUMNS; column++)
    add_column (self, column);

  self->entries = g_list_store_new (TB_TYPE_ENTRY);
  self->sorted = gtk_sort_list_model_new (G_LIST_MODEL (self->entries),
                                          g_object_ref (gtk_column_view_get_sorter (self->table)));
  self->shown = gtk_filter_list_model_new (
      G_LIST_MODEL (self->sorted), GTK_FILTER (gtk_custom_filter_new (is_shown, self, NULL)));
  selection = gtk_no_selection_new (G_LIST_MODEL (self->shown));
  first = tb_first_rows_new (GTK_SELECTION_MODEL (selection));
  self->first_rows = first;
  gtk_column_view_set_model (self->table, GTK_SELECTION_MODEL (first));
  g_signal_connect_object (gtk_column_view_get_sorter (self->table), "changed",
                           G_CALLBACK (show_first_row), self, G_CONNECT_SWAPPED | G_CONNECT_AFTER);
  tb_first_rows_restart (self->first_rows, GTK_WIDGET (self));
}
