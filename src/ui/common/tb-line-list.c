/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/common/tb-line-list.h"

#include "model/check/tb-report-groups.h"
#include "ui/common/tb-widgets.h"

#include <glib/gi18n.h>

#define MOST_UNFOLDED 3
#define MOST_SCROLLS 5

typedef struct
{
  TbLine line;
  guint n_within; /* the lines after it that it folds */
  gboolean unfolded;
  gboolean indented;
} Item;

struct _TbLineList
{
  AdwBin parent_instance;

  GArray *items;
  GArray *shown; /* the indices of those that are not folded away */
  GStringChunk *strings;
  GtkStringList *model; /* only says how many lines there are */
  GtkWidget *view;
  guint line_for_top; /* the index last given to tb_line_list_go_to() */
  guint scrolls_left;
};

G_DEFINE_FINAL_TYPE (TbLineList, tb_line_list, ADW_TYPE_BIN)

enum
{
  ACTIVATED,
  CLICKED,
  N_SIGNALS
};
static guint signals[N_SIGNALS];

static void
list_shown (TbLineList *self)
{
  g_array_set_size (self->shown, 0);
  for (guint i = 0; i < self->items->len; i++)
    {
      const Item *item = &g_array_index (self->items, Item, i);

      g_array_append_val (self->shown, i);
      i += item->unfolded ? 0 : item->n_within;
    }
}

static guint
get_index (TbLineList *self, guint position)
{
  return g_array_index (self->shown, guint, position);
}

static void
act_on (TbLineList *self, guint position, guint signal)
{
  Item *item = &g_array_index (self->items, Item, get_index (self, position));
  g_autofree const char **blanks = g_new0 (const char *, item->n_within + 1);

  if (item->n_within == 0)
    {
      g_signal_emit (self, signals[signal], 0, get_index (self, position));
      return;
    }
  item->unfolded = !item->unfolded;
  for (guint i = 0; item->unfolded && i < item->n_within; i++)
    blanks[i] = "";
  list_shown (self);
  gtk_string_list_splice (self->model, position + 1, item->unfolded ? 0 : item->n_within, blanks);
}

static void
show_folding (GtkWidget *button, const Item *item)
{
  g_autofree char *label =
      item->unfolded ? g_strdup (_ ("Hide")) : g_strdup_printf (_ ("Show All %u"), item->n_within);

  gtk_button_set_label (GTK_BUTTON (button), item->n_within > 0 ? label : item->line.button);
  gtk_widget_set_visible (button, item->n_within > 0 || *item->line.button != '\0');
}

static void
on_clicked (GtkListItem *row, GtkWidget *button)
{
  TbLineList *self = TB_LINE_LIST (gtk_widget_get_ancestor (button, TB_TYPE_LINE_LIST));
  guint position = gtk_list_item_get_position (row);
  const Item *item = &g_array_index (self->items, Item, get_index (self, position));
  gboolean folds = item->n_within > 0;

  act_on (self, position, CLICKED);
  if (folds)
    show_folding (button, item);
}

static GtkWidget *
build_line (GtkListItem *item, const Item *shown)
{
  const TbLine *line = &shown->line;
  GtkBox *box = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 12));
  GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "valign", GTK_ALIGN_CENTER, NULL);

  if (line->icon != NULL)
    gtk_box_append (box, g_object_new (GTK_TYPE_IMAGE, "icon-name", line->icon, "accessible-role",
                                       GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL));
  if (*line->title != '\0')
    gtk_box_append (box, g_object_new (GTK_TYPE_LABEL, "label", line->title, "xalign", 0.0, "wrap",
                                       TRUE, "width-chars", 19, "max-width-chars", 19,
                                       "css-classes", (const char *[]){ "heading", NULL }, NULL));
  gtk_box_append (box, g_object_new (GTK_TYPE_LABEL, "label", line->text, "xalign", 0.0, "hexpand",
                                     TRUE, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, NULL));
  gtk_box_append (box, button);
  g_signal_connect_object (button, "clicked", G_CALLBACK (on_clicked), item, G_CONNECT_SWAPPED);
  show_folding (button, shown);
  gtk_widget_set_margin_start (GTK_WIDGET (box), shown->indented ? 28 : 0);
  return GTK_WIDGET (box);
}

static void
bind_line (TbLineList *self, GtkListItem *item)
{
  guint index = get_index (self, gtk_list_item_get_position (item));
  const Item *shown = &g_array_index (self->items, Item, index);
  const TbLine *line = &shown->line;
  GtkWidget *child =
      line->build != NULL ? line->build (self, line->data) : build_line (item, shown);
  g_autofree char *spoken = g_strjoin (" ", line->title, line->text, NULL);

  g_object_set_data (G_OBJECT (child), "index", GUINT_TO_POINTER (index));
  gtk_list_item_set_child (item, child);
  if (gtk_widget_get_parent (child) == NULL)
    return;
  tb_set_accessible_label (gtk_widget_get_parent (child), spoken);
  gtk_accessible_reset_state (GTK_ACCESSIBLE (gtk_widget_get_parent (child)),
                              GTK_ACCESSIBLE_STATE_CHECKED);
}

static void
on_activate (TbLineList *self, guint position)
{
  if (g_array_index (self->items, Item, get_index (self, position)).n_within == 0)
    act_on (self, position, ACTIVATED);
}

/* GTK would select the line, which means nothing here. */
static gboolean
on_space (GtkWidget *view, GVariant *unused, gpointer data)
{
  GtkWidget *focus = gtk_root_get_focus (gtk_widget_get_root (view));

  return focus != NULL && gtk_widget_get_parent (focus) == view && gtk_widget_activate (focus);
}

void
tb_line_list_begin (TbLineList *self)
{
  g_return_if_fail (TB_IS_LINE_LIST (self));

  g_array_set_size (self->items, 0);
  g_string_chunk_clear (self->strings);
}

void
tb_line_list_end (TbLineList *self)
{
  GtkAdjustment *scroll;
  double position;

  g_return_if_fail (TB_IS_LINE_LIST (self));

  scroll = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (self->view));
  position = gtk_adjustment_get_value (scroll);

  list_shown (self);
  tb_reset_rows (self->model, self->shown->len);
  gtk_adjustment_set_value (scroll, position);
}

void
tb_line_list_add (TbLineList *self, TbLine line)
{
  const char **texts[] = { &line.title, &line.text, &line.button };

  g_return_if_fail (TB_IS_LINE_LIST (self));

  for (gsize i = 0; i < G_N_ELEMENTS (texts); i++)
    *texts[i] = g_string_chunk_insert (self->strings, *texts[i] != NULL ? *texts[i] : "");
  g_array_append_vals (self->items, &(Item){ line }, 1);
}

static Item *
get_last_item (TbLineList *self)
{
  return &g_array_index (self->items, Item, self->items->len - 1);
}

static void
add_group (TbLineList *self, const TbNoteGroup *group, const char *icon)
{
  gboolean folds = group->notes->len > MOST_UNFOLDED;

  if (folds)
    {
      g_autofree char *title =
          g_strdup_printf ("%s × %u", tb_note_kind_get_label (group->kind), group->notes->len);

      tb_line_list_add (self,
                        (TbLine){ icon, title, ((TbNote *) group->notes->pdata[0])->message });
      get_last_item (self)->n_within = group->notes->len;
    }
  for (guint i = 0; i < group->notes->len; i++)
    {
      const TbNote *note = group->notes->pdata[i];
      g_autofree char *location = tb_note_dup_location (note);

      tb_line_list_add (
          self, (TbLine){ folds ? NULL : icon, location, note->message, .place = note->place });
      get_last_item (self)->indented = folds;
    }
}

void
tb_line_list_add_report (TbLineList *self, TbReport *report, const char *icon)
{
  static const char *const icons[] = { "dialog-information-symbolic", "dialog-warning-symbolic",
                                       "action-unavailable-symbolic", "dialog-question-symbolic" };
  g_autoptr (GPtrArray) groups = NULL;

  g_return_if_fail (TB_IS_LINE_LIST (self));
  g_return_if_fail (report != NULL);

  groups = tb_report_group (report);
  for (guint i = 0; i < groups->len; i++)
    add_group (self, groups->pdata[i],
               icon != NULL ? icon : icons[((TbNoteGroup *) groups->pdata[i])->kind]);
}

TbPlace
tb_line_list_get_place (TbLineList *self, guint index)
{
  g_return_val_if_fail (TB_IS_LINE_LIST (self), TB_NOWHERE);
  g_return_val_if_fail (index < self->items->len, TB_NOWHERE);

  return g_array_index (self->items, Item, index).line.place;
}

gpointer
tb_line_list_get_data (TbLineList *self, guint index)
{
  g_return_val_if_fail (TB_IS_LINE_LIST (self), NULL);
  g_return_val_if_fail (index < self->items->len, NULL);

  return g_array_index (self->items, Item, index).line.data;
}

guint
tb_line_list_count (TbLineList *self)
{
  g_return_val_if_fail (TB_IS_LINE_LIST (self), 0);

  return self->items->len;
}

/* NULL unless the line is in view. */
static GtkWidget *
find_row (TbLineList *self, guint index)
{
  for (GtkWidget *row = gtk_widget_get_first_child (self->view); row != NULL;
       row = gtk_widget_get_next_sibling (row))
    {
      GtkWidget *child = gtk_widget_get_first_child (row);

      if (child == NULL || !gtk_widget_get_mapped (child))
        continue;
      if (GPOINTER_TO_UINT (g_object_get_data (G_OBJECT (child), "index")) == index)
        return row;
    }
  return NULL;
}

/* Rows change their height as they come into view, so it may take more than one layout. */
static void
scroll_line_to_top (TbLineList *self, GdkFrameClock *clock)
{
  GtkAdjustment *scroll = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (self->view));
  GtkWidget *row = find_row (self, self->line_for_top);
  double before = gtk_adjustment_get_value (scroll);
  graphene_rect_t bounds;

  if (row != NULL && gtk_widget_compute_bounds (row, self->view, &bounds))
    gtk_adjustment_set_value (scroll, before + bounds.origin.y);
  if (gtk_adjustment_get_value (scroll) == before || --self->scrolls_left == 0)
    g_signal_handlers_disconnect_by_func (clock, scroll_line_to_top, self);
}

void
tb_line_list_go_to (TbLineList *self, guint index)
{
  GdkFrameClock *clock;
  guint position = 0;

  g_return_if_fail (TB_IS_LINE_LIST (self));
  g_return_if_fail (index < self->items->len);

  while (position + 1 < self->shown->len && get_index (self, position + 1) <= index)
    position++;
  gtk_widget_activate_action (self->view, "list.scroll-to-item", "u", position);

  /* GTK scrolls as little as it can, and knows where the line is only once it is laid out. */
  self->line_for_top = get_index (self, position);
  self->scrolls_left = MOST_SCROLLS;
  clock = gtk_widget_get_frame_clock (self->view);
  if (clock == NULL)
    return;
  g_signal_connect_object (clock, "layout", G_CALLBACK (scroll_line_to_top), self,
                           G_CONNECT_SWAPPED | G_CONNECT_AFTER);
  gdk_frame_clock_request_phase (clock, GDK_FRAME_CLOCK_PHASE_LAYOUT);
}

static void
tb_line_list_finalize (GObject *object)
{
  g_array_unref (TB_LINE_LIST (object)->items);
  g_array_unref (TB_LINE_LIST (object)->shown);
  g_string_chunk_free (TB_LINE_LIST (object)->strings);

  G_OBJECT_CLASS (tb_line_list_parent_class)->finalize (object);
}

static void
tb_line_list_class_init (TbLineListClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_line_list_finalize;
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (klass), "linelist");

  signals[ACTIVATED] = g_signal_new ("activated", TB_TYPE_LINE_LIST, G_SIGNAL_RUN_LAST, 0, NULL,
                                     NULL, NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
  signals[CLICKED] = g_signal_new ("clicked", TB_TYPE_LINE_LIST, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                   NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
}

static void
tb_line_list_init (TbLineList *self)
{
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();
  GtkEventController *keys = gtk_shortcut_controller_new ();

  self->items = g_array_new (FALSE, FALSE, sizeof (Item));
  self->shown = g_array_new (FALSE, FALSE, sizeof (guint));
  self->strings = g_string_chunk_new (4096);
  self->model = gtk_string_list_new (NULL);
  g_signal_connect_swapped (factory, "bind", G_CALLBACK (bind_line), self);

  self->view = gtk_list_view_new (
      GTK_SELECTION_MODEL (gtk_no_selection_new (G_LIST_MODEL (self->model))), factory);
  g_object_set (self->view, "single-click-activate", TRUE, "show-separators", TRUE, NULL);
  g_signal_connect_swapped (self->view, "activate", G_CALLBACK (on_activate), self);
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  gtk_shortcut_controller_add_shortcut (
      GTK_SHORTCUT_CONTROLLER (keys),
      gtk_shortcut_new (gtk_keyval_trigger_new (GDK_KEY_space, 0),
                        gtk_callback_action_new (on_space, NULL, NULL)));
  gtk_widget_add_controller (self->view, keys);
  adw_bin_set_child (ADW_BIN (self),
                     g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", self->view, "vexpand", TRUE,
                                   "hscrollbar-policy", GTK_POLICY_NEVER, NULL));
}

TbLineList *
tb_line_list_new (const char *label)
{
  TbLineList *self;

  g_return_val_if_fail (label != NULL, NULL);

  self = g_object_new (TB_TYPE_LINE_LIST, NULL);
  tb_set_accessible_label (self->view, label);
  return self;
}
