/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/compare/tb-comparison-view.h"

#include "model/check/tb-report-groups.h"
#include "ui/common/tb-line-list.h"
#include "ui/common/tb-widgets.h"
#include "ui/compare/tb-change-row.h"

#include <glib/gi18n.h>

typedef struct
{
  TbComparisonView *view;
  TbGroup id;
  guint n_changes;
  guint n_erased;
  guint n_allowed;
  guint n_ticked;
  guint line;         /* where the list shows it */
  GtkWidget *summary; /* in the strip */
  GtkWidget *tick;    /* within that */
} Group;

struct _TbComparisonView
{
  GtkBox parent_instance;

  TbCodeplug *before;
  TbCodeplug *after;
  TbSelection *selection;
  GPtrArray *changes;
  char *outline; /* the same for comparisons that would be listed alike */
  Group groups[TB_N_GROUPS];
  GHashTable *row_ticks;     /* the check buttons that exist → TbChange */
  GHashTable *heading_ticks; /* likewise → Group */
  gboolean showing_ticks;

  GtkWidget *strip;
  GtkWidget *titles;
  TbLineList *list;
};

G_DEFINE_FINAL_TYPE (TbComparisonView, tb_comparison_view, GTK_TYPE_BOX)

static guint selection_changed;

static TbComparisonView *
get_view (TbLineList *list)
{
  return TB_COMPARISON_VIEW (gtk_widget_get_parent (GTK_WIDGET (list)));
}

/* The arrow keys give the focus to the row, so that is what a screen reader asks. */
static void
speak_tick (GtkWidget *tick)
{
  GtkWidget *cells = gtk_widget_get_parent (tick);
  GtkWidget *row = cells != NULL ? gtk_widget_get_parent (cells) : NULL;

  if (row != NULL)
    gtk_accessible_update_state (GTK_ACCESSIBLE (row), GTK_ACCESSIBLE_STATE_CHECKED,
                                 gtk_check_button_get_active (GTK_CHECK_BUTTON (tick)), -1);
}

static void
show_row_tick (GtkWidget *tick, const TbChange *change, TbComparisonView *self)
{
  gtk_check_button_set_active (GTK_CHECK_BUTTON (tick),
                               tb_selection_has (self->selection, change->place));
  gtk_widget_set_sensitive (tick, tb_selection_allows (self->selection, change->place));
  speak_tick (tick);
}

static void
show_group_tick (GtkWidget *tick, const Group *group)
{
  gboolean partly = group->n_ticked > 0 && group->n_ticked < group->n_allowed;
  const char *name = tb_group_get_label (group->id);
  g_autofree char *label =
      group->n_ticked == group->n_changes || group->n_ticked == 0
          ? g_strdup_printf ("%s (%u)", name, group->n_changes)
          : g_strdup_printf (_ ("%s (%u of %u)"), name, group->n_ticked, group->n_changes);

  g_object_set (tick, "label", label, NULL);
  if (GTK_IS_CHECK_BUTTON (tick))
    g_object_set (tick, "active", group->n_ticked > 0 && !partly, "inconsistent", partly,
                  "sensitive", group->n_allowed > 0, NULL);
}

static void
count (TbComparisonView *self)
{
  for (Group *group = self->groups; group < self->groups + TB_N_GROUPS; group++)
    group->n_changes = group->n_erased = group->n_allowed = group->n_ticked = 0;
  for (guint i = 0; i < self->changes->len; i++)
    {
      const TbChange *change = self->changes->pdata[i];
      Group *group = &self->groups[tb_place_get_group (change->place)];

      group->n_changes++;
      group->n_erased += change->kind == TB_CHANGE_ERASED;
      group->n_allowed += tb_selection_allows (self->selection, change->place);
      group->n_ticked += tb_selection_has (self->selection, change->place);
    }
}

static void
show_ticks (TbComparisonView *self)
{
  GHashTableIter iter;
  gpointer tick;
  gpointer subject;

  count (self);
  self->showing_ticks = TRUE;
  for (g_hash_table_iter_init (&iter, self->row_ticks);
       g_hash_table_iter_next (&iter, &tick, &subject);)
    show_row_tick (tick, subject, self);
  for (g_hash_table_iter_init (&iter, self->heading_ticks);
       g_hash_table_iter_next (&iter, &tick, &subject);)
    show_group_tick (tick, subject);
  self->showing_ticks = FALSE;
}

/* Half of a move would lose a channel, and so would one link of a chain of moves. */
static void
choose_with_linked (TbComparisonView *self, TbPlace start, gboolean chosen)
{
  const TbRadioModel *model = tb_codeplug_get_model (self->before);
  g_autoptr (GHashTable) onward = g_hash_table_new (tb_place_hash, tb_place_hash_equal);
  g_autoptr (GHashTable) back = g_hash_table_new (tb_place_hash, tb_place_hash_equal);
  GHashTable *directions[] = { onward, back };

  for (guint i = 0; i < self->changes->len; i++)
    {
      TbChange *change = self->changes->pdata[i];

      if (change->kind != TB_CHANGE_MOVED)
        continue;
      g_hash_table_insert (onward, &change->from, &change->place);
      g_hash_table_insert (back, &change->place, &change->from);
    }
  tb_selection_set_place (self->selection, model, start, chosen);
  for (gsize i = 0; i < G_N_ELEMENTS (directions); i++)
    for (const TbPlace *at = g_hash_table_lookup (directions[i], &start);
         at != NULL && !tb_place_equal (*at, start); at = g_hash_table_lookup (directions[i], at))
      tb_selection_set_place (self->selection, model, *at, chosen);
}

static void
toggle_row (TbComparisonView *self, const TbChange *change)
{
  if (self->selection == NULL || !tb_selection_allows (self->selection, change->place))
    return;
  choose_with_linked (self, change->place, !tb_selection_has (self->selection, change->place));
  show_ticks (self);
  g_signal_emit (self, selection_changed, 0);
}

static void
on_toggled (TbComparisonView *self, GtkCheckButton *tick)
{
  const TbChange *change = g_hash_table_lookup (self->row_ticks, tick);
  const Group *group = g_hash_table_lookup (self->heading_ticks, tick);

  if (self->showing_ticks)
    return;
  if (change != NULL)
    toggle_row (self, change);
  else if (group != NULL)
    {
      tb_selection_set_group (self->selection, group->id, gtk_check_button_get_active (tick));
      show_ticks (self);
      g_signal_emit (self, selection_changed, 0);
    }
}

static void
on_activated (TbComparisonView *self, guint index)
{
  gpointer data = tb_line_list_get_data (self->list, index);
  gboolean is_change =
      data != NULL && !tb_place_equal (tb_line_list_get_place (self->list, index), TB_NOWHERE);

  if (is_change)
    toggle_row (self, data);
}

static void
forget_tick (TbComparisonView *self, GtkWidget *tick)
{
  g_hash_table_remove (self->row_ticks, tick);
  g_hash_table_remove (self->heading_ticks, tick);
}

static void
watch_tick (TbComparisonView *self, GHashTable *ticks, GtkWidget *tick, gpointer subject)
{
  g_hash_table_insert (ticks, tick, subject);
  g_signal_connect_object (tick, "destroy", G_CALLBACK (forget_tick), self, G_CONNECT_SWAPPED);
  if (GTK_IS_CHECK_BUTTON (tick))
    g_signal_connect_object (tick, "toggled", G_CALLBACK (on_toggled), self, G_CONNECT_SWAPPED);
}

static GtkWidget *
build_row (TbLineList *list, gpointer change)
{
  TbComparisonView *self = get_view (list);
  GtkWidget *tick = self->selection != NULL ? gtk_check_button_new () : NULL;

  if (tick != NULL)
    {
      g_autofree char *spoken = tb_change_row_describe (change);

      tb_set_accessible_label (tick, spoken);
      g_signal_connect (tick, "map", G_CALLBACK (speak_tick), NULL);
      show_row_tick (tick, change, self);
      watch_tick (self, self->row_ticks, tick, change);
    }
  return tb_change_row_new (change, self->before, self->after, tick);
}

static GtkWidget *
group_tick_new (TbComparisonView *self, Group *group)
{
  GtkWidget *tick = self->selection != NULL ? gtk_check_button_new () : gtk_label_new (NULL);

  show_group_tick (tick, group);
  watch_tick (self, self->heading_ticks, tick, group);
  return tick;
}

static GtkWidget *
build_group_heading (TbLineList *list, gpointer data)
{
  Group *group = data;
  GtkWidget *box = g_object_new (GTK_TYPE_BOX, "spacing", 12, "css-classes",
                                 (const char *[]){ "section", NULL }, NULL);
  GtkWidget *tick = group_tick_new (get_view (list), group);
  g_autofree char *erased =
      g_strdup_printf (ngettext ("%u of these is an erasure, listed above",
                                 "%u of these are erasures, listed above", group->n_erased),
                       group->n_erased);

  gtk_widget_add_css_class (tick, "heading");
  gtk_box_append (GTK_BOX (box), tick);
  if (group->n_erased > 0)
    gtk_box_append (GTK_BOX (box), tb_label_new (erased, "dim-label"));
  return box;
}

static GtkWidget *
build_heading (TbLineList *list, gpointer title)
{
  GtkWidget *label = tb_label_new (title, "heading");

  gtk_widget_add_css_class (label, "section");
  return label;
}

static void
add_heading (TbComparisonView *self, const char *title)
{
  tb_line_list_add (self->list,
                    (TbLine){ .title = title, .build = build_heading, .data = (gpointer) title });
}

static void
add_row (TbComparisonView *self, TbChange *change)
{
  g_autofree char *spoken = tb_change_row_describe (change);

  tb_line_list_add (
      self->list,
      (TbLine){ .text = spoken, .place = change->place, .build = build_row, .data = change });
}

static void
add_losses (TbComparisonView *self, TbReport *losses)
{
  guint n_erased = 0;

  for (TbGroup id = 0; id < TB_N_GROUPS; id++)
    n_erased += self->groups[id].n_erased;
  if (n_erased == 0 && losses->len == 0)
    return;
  add_heading (self, _ ("Erased or lost"));
  tb_line_list_add_report (self->list, losses, NULL);
  for (guint i = 0; i < self->changes->len; i++)
    {
      TbChange *change = self->changes->pdata[i];

      if (change->kind != TB_CHANGE_ERASED)
        continue;
      self->groups[tb_place_get_group (change->place)].line = tb_line_list_count (self->list);
      add_row (self, change);
    }
}

static void
add_group (TbComparisonView *self, Group *group)
{
  if (group->n_changes == group->n_erased)
    return;
  group->line = tb_line_list_count (self->list);
  tb_line_list_add (self->list, (TbLine){ .title = tb_group_get_label (group->id),
                                          .build = build_group_heading,
                                          .data = group });
  for (guint i = 0; i < self->changes->len; i++)
    {
      TbChange *change = self->changes->pdata[i];

      if (change->kind != TB_CHANGE_ERASED && tb_place_get_group (change->place) == group->id)
        add_row (self, change);
    }
}

static void
fill_list (TbComparisonView *self, TbReport *blocked, TbReport *notes)
{
  g_autoptr (TbReport) losses = tb_report_new ();
  g_autoptr (TbReport) others = tb_report_new ();

  for (guint i = 0; notes != NULL && i < notes->len; i++)
    tb_report_add_copy (((TbNote *) notes->pdata[i])->kind == TB_NOTE_ADAPTED ? others : losses,
                        notes->pdata[i]);

  tb_line_list_begin (self->list);
  if (blocked != NULL && blocked->len > 0)
    {
      add_heading (self, _ ("Cannot be written"));
      tb_line_list_add_report (self->list, blocked, "dialog-error-symbolic");
    }
  add_losses (self, losses);
  for (TbGroup id = 0; id < TB_N_GROUPS; id++)
    add_group (self, &self->groups[id]);
  if (others->len > 0)
    {
      add_heading (self, _ ("Notes"));
      tb_line_list_add_report (self->list, others, NULL);
    }
  if (tb_line_list_count (self->list) == 0)
    add_heading (self, _ ("There are no differences."));
  tb_line_list_end (self->list);
}

static void
on_go_to (Group *group)
{
  tb_line_list_go_to (group->view->list, group->line);
}

/* A group keeps its widgets for as long as it can, since one of them may have the focus. */
static void
fill_summary (TbComparisonView *self, Group *group)
{
  gtk_widget_set_visible (gtk_widget_get_parent (group->summary), group->n_changes > 0);
  if (group->tick != NULL && GTK_IS_CHECK_BUTTON (group->tick) == (self->selection != NULL))
    return;
  if (group->tick != NULL)
    gtk_box_remove (GTK_BOX (group->summary), group->tick);
  group->tick = group_tick_new (self, group);
  gtk_box_prepend (GTK_BOX (group->summary), group->tick);
}

static char *
dup_outline (const TbComparison *comparison, GPtrArray *changes)
{
  TbReport *reports[] = { comparison->blocked, comparison->notes };
  GString *outline = g_string_new (comparison->selection != NULL ? "ticks" : "");

  for (guint i = 0; i < changes->len; i++)
    {
      const TbChange *change = changes->pdata[i];

      g_string_append_printf (outline, " %d:%u:%u", change->kind, change->from.slot,
                              change->place.slot);
    }
  for (gsize i = 0; i < G_N_ELEMENTS (reports); i++)
    {
      g_autofree char *text = reports[i] != NULL ? tb_report_format (reports[i]) : g_strdup ("");

      g_string_append_printf (outline, "\f%s", text);
    }
  return g_string_free (outline, FALSE);
}

static gboolean
is_already_listed (TbComparisonView *self, const TbComparison *comparison, const char *outline)
{
  return g_strcmp0 (outline, self->outline) == 0
         && tb_codeplug_equal (self->before, comparison->before)
         && tb_codeplug_equal (self->after, comparison->after);
}

void
tb_comparison_view_show (TbComparisonView *self, const TbComparison *comparison)
{
  g_autoptr (GPtrArray) changes = NULL;
  g_autofree char *outline = NULL;

  g_return_if_fail (TB_IS_COMPARISON_VIEW (self) && comparison != NULL);
  g_return_if_fail (tb_codeplug_get_model (comparison->before)
                    == tb_codeplug_get_model (comparison->after));

  changes =
      tb_diff_with_moves_within (comparison->before, comparison->after, comparison->selection);
  outline = dup_outline (comparison, changes);
  self->selection = comparison->selection;
  adw_bin_set_child (ADW_BIN (self->titles),
                     tb_change_row_new_titles (comparison->before_title, comparison->after_title));

  /* Rows that stay as they are keep the focus and what was unfolded. */
  if (!is_already_listed (self, comparison, outline))
    {
      g_autoptr (TbCodeplug) before = tb_codeplug_copy (comparison->before);
      g_autoptr (TbCodeplug) after = tb_codeplug_copy (comparison->after);

      g_set_object (&self->before, before);
      g_set_object (&self->after, after);
      g_free (self->outline);
      self->outline = g_steal_pointer (&outline);
      g_ptr_array_unref (self->changes);
      self->changes = g_steal_pointer (&changes);
      g_hash_table_remove_all (self->row_ticks);
      count (self);
      for (TbGroup id = 0; id < TB_N_GROUPS; id++)
        fill_summary (self, &self->groups[id]);
      fill_list (self, comparison->blocked, comparison->notes);
    }
  gtk_widget_set_visible (self->strip, self->changes->len > 0);
  gtk_widget_set_visible (self->titles, self->changes->len > 0);
  show_ticks (self);
}

GPtrArray *
tb_comparison_view_get_changes (TbComparisonView *self)
{
  g_return_val_if_fail (TB_IS_COMPARISON_VIEW (self), NULL);

  return self->changes;
}

guint
tb_comparison_view_count_ticked (TbComparisonView *self)
{
  guint n_ticked = 0;

  g_return_val_if_fail (TB_IS_COMPARISON_VIEW (self), 0);

  for (TbGroup id = 0; id < TB_N_GROUPS; id++)
    n_ticked += self->groups[id].n_ticked;
  return n_ticked;
}

static void
tb_comparison_view_finalize (GObject *object)
{
  TbComparisonView *self = TB_COMPARISON_VIEW (object);

  g_clear_object (&self->before);
  g_clear_object (&self->after);
  g_ptr_array_unref (self->changes);
  g_free (self->outline);
  g_hash_table_unref (self->row_ticks);
  g_hash_table_unref (self->heading_ticks);

  G_OBJECT_CLASS (tb_comparison_view_parent_class)->finalize (object);
}

static void
tb_comparison_view_class_init (TbComparisonViewClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_comparison_view_finalize;
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (klass), "comparison");

  selection_changed = g_signal_new ("selection-changed", TB_TYPE_COMPARISON_VIEW, G_SIGNAL_RUN_LAST,
                                    0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
add_summary (TbComparisonView *self, Group *group)
{
  g_autofree char *tip = g_strdup_printf (_ ("Go to “%s”"), tb_group_get_label (group->id));
  GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "icon-name", "go-down-symbolic", "has-frame",
                                    FALSE, "tooltip-text", tip, NULL);

  tb_set_accessible_label (button, tip);
  g_signal_connect_swapped (button, "clicked", G_CALLBACK (on_go_to), group);
  group->summary = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0);
  gtk_box_append (GTK_BOX (group->summary), button);
  gtk_flow_box_insert (
      GTK_FLOW_BOX (self->strip),
      g_object_new (GTK_TYPE_FLOW_BOX_CHILD, "child", group->summary, "focusable", FALSE, NULL),
      -1);
  tb_set_accessible_label (gtk_widget_get_parent (group->summary), tb_group_get_label (group->id));
}

static void
tb_comparison_view_init (TbComparisonView *self)
{
  self->changes = g_ptr_array_new ();
  self->row_ticks = g_hash_table_new (NULL, NULL);
  self->heading_ticks = g_hash_table_new (NULL, NULL);
  self->strip = g_object_new (GTK_TYPE_FLOW_BOX, "selection-mode", GTK_SELECTION_NONE,
                              "max-children-per-line", TB_N_GROUPS, "visible", FALSE, NULL);
  self->titles = adw_bin_new ();
  self->list = tb_line_list_new (_ ("Changes"));
  for (TbGroup id = 0; id < TB_N_GROUPS; id++)
    {
      self->groups[id] = (Group){ self, id };
      add_summary (self, &self->groups[id]);
    }
  g_signal_connect_swapped (self->list, "activated", G_CALLBACK (on_activated), self);

  gtk_orientable_set_orientation (GTK_ORIENTABLE (self), GTK_ORIENTATION_VERTICAL);
  gtk_box_append (GTK_BOX (self), self->strip);
  gtk_box_append (GTK_BOX (self), self->titles);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->list));
}

TbComparisonView *
tb_comparison_view_new (void)
{
  return g_object_new (TB_TYPE_COMPARISON_VIEW, NULL);
}
