/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/common/tb-line-list.h"

#include "model/tb-diff.h"
#include "ui/common/tb-util.h"

#include <glib/gi18n.h>

struct _TbLineList
{
  AdwBin parent_instance;

  GArray *lines;
  GStringChunk *strings;
  GtkStringList *model; /* only says how many lines there are */
  GtkWidget *view;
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
on_clicked (GtkListItem *item, GtkWidget *button)
{
  g_signal_emit (gtk_widget_get_ancestor (button, TB_TYPE_LINE_LIST), signals[CLICKED], 0,
                 gtk_list_item_get_position (item));
}

static void
set_up_line (TbLineList *self, GtkListItem *item)
{
  GtkBox *box = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 12));
  GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "valign", GTK_ALIGN_CENTER, NULL);

  gtk_box_append (box, g_object_new (GTK_TYPE_IMAGE, "accessible-role",
                                     GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL));
  gtk_box_append (box, g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "wrap", TRUE, "width-chars", 19,
                                     "max-width-chars", 19, "css-classes",
                                     (const char *[]){ "heading", NULL }, NULL));
  gtk_box_append (box, g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "hexpand", TRUE, "wrap", TRUE,
                                     "wrap-mode", PANGO_WRAP_WORD_CHAR, NULL));
  gtk_box_append (box, button);
  g_signal_connect_object (button, "clicked", G_CALLBACK (on_clicked), item, G_CONNECT_SWAPPED);
  gtk_list_item_set_child (item, GTK_WIDGET (box));
}

static void
bind_line (TbLineList *self, GtkListItem *item)
{
  const TbLine *line = &g_array_index (self->lines, TbLine, gtk_list_item_get_position (item));
  GtkWidget *box = gtk_list_item_get_child (item);
  GtkWidget *icon = gtk_widget_get_first_child (box);
  GtkWidget *title = gtk_widget_get_next_sibling (icon);
  GtkWidget *button = gtk_widget_get_last_child (box);
  g_autofree char *spoken = g_strjoin (" ", line->title, line->text, NULL);

  gtk_image_set_from_icon_name (GTK_IMAGE (icon), line->icon);
  gtk_widget_set_visible (icon, line->icon != NULL);
  gtk_label_set_text (GTK_LABEL (title), line->title);
  gtk_widget_set_visible (title, *line->title != '\0');
  gtk_label_set_text (GTK_LABEL (gtk_widget_get_next_sibling (title)), line->text);
  gtk_button_set_label (GTK_BUTTON (button), line->button);
  gtk_widget_set_visible (button, *line->button != '\0');
  if (gtk_widget_get_parent (box) != NULL)
    tb_set_accessible_label (gtk_widget_get_parent (box), spoken);
}

static void
on_activate (TbLineList *self, guint position)
{
  g_signal_emit (self, signals[ACTIVATED], 0, position);
}

void
tb_line_list_begin (TbLineList *self)
{
  g_array_set_size (self->lines, 0);
  g_string_chunk_clear (self->strings);
}

void
tb_line_list_end (TbLineList *self)
{
  GtkAdjustment *scroll = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (self->view));
  double position = gtk_adjustment_get_value (scroll);

  tb_reset_rows (self->model, self->lines->len);
  gtk_adjustment_set_value (scroll, position);
}

void
tb_line_list_add (TbLineList *self, TbLine line)
{
  const char **texts[] = { &line.title, &line.text, &line.button };

  for (gsize i = 0; i < G_N_ELEMENTS (texts); i++)
    *texts[i] = g_string_chunk_insert (self->strings, *texts[i] != NULL ? *texts[i] : "");
  g_array_append_val (self->lines, line);
}

void
tb_line_list_add_report (TbLineList *self, TbReport *report, const char *icon)
{
  static const char *const icons[] = { "dialog-information-symbolic", "dialog-warning-symbolic",
                                       "action-unavailable-symbolic" };

  /* The worst come first. */
  for (int kind = TB_NOTE_LEFT_OUT; kind >= TB_NOTE_ADAPTED; kind--)
    for (guint i = 0; i < report->len; i++)
      {
        const TbNote *note = report->pdata[i];
        g_autofree char *location = (int) note->kind == kind ? tb_note_dup_location (note) : NULL;

        if (location != NULL)
          tb_line_list_add (self, (TbLine){ icon != NULL ? icon : icons[kind], location,
                                            note->message, .place = note->place });
      }
}

void
tb_line_list_add_changes (TbLineList *self, GPtrArray *changes)
{
  static const char *const icons[] = { "list-add-symbolic", "document-edit-symbolic",
                                       "user-trash-symbolic" };
  static const char *const verbs[] = { N_ ("Add"), N_ ("Change"), N_ ("Erase") };

  for (guint i = 0; i < changes->len; i++)
    {
      const TbChange *change = changes->pdata[i];
      g_autofree char *place = tb_place_describe (change->place);
      g_autofree char *text =
          g_strdup_printf (_ ("%s: %s"), _ (verbs[change->kind]), change->description);

      tb_line_list_add (self, (TbLine){ icons[change->kind], place, text, .place = change->place });
    }
}

TbPlace
tb_line_list_get_place (TbLineList *self, guint index)
{
  return g_array_index (self->lines, TbLine, index).place;
}

static void
tb_line_list_finalize (GObject *object)
{
  g_array_unref (TB_LINE_LIST (object)->lines);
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

  self->lines = g_array_new (FALSE, FALSE, sizeof (TbLine));
  self->strings = g_string_chunk_new (4096);
  self->model = gtk_string_list_new (NULL);
  g_signal_connect_swapped (factory, "setup", G_CALLBACK (set_up_line), self);
  g_signal_connect_swapped (factory, "bind", G_CALLBACK (bind_line), self);

  self->view = gtk_list_view_new (
      GTK_SELECTION_MODEL (gtk_no_selection_new (G_LIST_MODEL (self->model))), factory);
  g_object_set (self->view, "single-click-activate", TRUE, "show-separators", TRUE, NULL);
  g_signal_connect_swapped (self->view, "activate", G_CALLBACK (on_activate), self);
  adw_bin_set_child (ADW_BIN (self),
                     g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", self->view, "vexpand", TRUE,
                                   "hscrollbar-policy", GTK_POLICY_NEVER, NULL));
}

TbLineList *
tb_line_list_new (const char *label)
{
  TbLineList *self = g_object_new (TB_TYPE_LINE_LIST, NULL);

  tb_set_accessible_label (self->view, label);
  return self;
}
