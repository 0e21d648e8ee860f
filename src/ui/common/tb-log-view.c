/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/common/tb-log-view.h"

#include "ui/common/tb-widgets.h"

static const char *const tags[] = { [TB_LOG_BOLD] = "bold", [TB_LOG_ITALIC] = "italic" };

struct _TbLogView
{
  AdwBin parent_instance;

  GtkTextView *view;
  GtkTextMark *end;
  GtkAdjustment *bar;
  gboolean bar_is_behind;
  gboolean follows_end; /* from when the page opens, until the user scrolls back */
  double last_value;
};

G_DEFINE_FINAL_TYPE (TbLogView, tb_log_view, ADW_TYPE_BIN)

static void
scroll_to_end (TbLogView *self)
{
  gtk_text_view_scroll_mark_onscreen (self->view, self->end);
}

static GtkAdjustment *
get_position (TbLogView *self)
{
  return gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (self->view));
}

static gboolean
update_bar (gpointer data)
{
  TbLogView *self = data;
  GtkAdjustment *from = gtk_widget_get_root (data) != NULL ? get_position (self) : NULL;
  gboolean follows_end =
      from != NULL && self->follows_end
      && !gtk_text_buffer_get_has_selection (gtk_text_view_get_buffer (self->view));

  if (follows_end)
    gtk_adjustment_set_value (from, gtk_adjustment_get_upper (from));
  if (from != NULL)
    gtk_adjustment_configure (
        self->bar, gtk_adjustment_get_value (from), 0, gtk_adjustment_get_upper (from),
        gtk_adjustment_get_step_increment (from), gtk_adjustment_get_page_increment (from),
        gtk_adjustment_get_page_size (from));
  self->bar_is_behind = FALSE;
  return G_SOURCE_REMOVE;
}

/* A text view may change its range while it is drawn, and GTK warns of a bar that follows at once.
 */
static void
on_view_moved (TbLogView *self)
{
  if (!self->bar_is_behind)
    g_idle_add_full (G_PRIORITY_HIGH, update_bar, g_object_ref (self), g_object_unref);
  self->bar_is_behind = TRUE;
}

/* The view learns the height of its lines bit by bit, so its end keeps moving for a while. */
static void
open_at_end (TbLogView *self)
{
  self->follows_end = TRUE;
  on_view_moved (self);
}

static void
on_scrolled (TbLogView *self, GtkAdjustment *position)
{
  double end = gtk_adjustment_get_upper (position) - gtk_adjustment_get_page_size (position);
  double value = gtk_adjustment_get_value (position);

  if (value < self->last_value && value < end - 1)
    self->follows_end = FALSE;
  self->last_value = value;
}

static void
on_bar_moved (TbLogView *self)
{
  if (!self->bar_is_behind)
    gtk_adjustment_set_value (get_position (self), gtk_adjustment_get_value (self->bar));
}

void
tb_log_view_append (TbLogView *self, const char *line, TbLogStyle style)
{
  g_autofree char *text = NULL;
  GtkTextBuffer *buffer;
  GtkTextIter from;
  GtkTextIter to;

  g_return_if_fail (TB_IS_LOG_VIEW (self));
  g_return_if_fail (line != NULL);

  buffer = gtk_text_view_get_buffer (self->view);
  text = g_strconcat (line, "\n", NULL);
  gtk_text_buffer_get_end_iter (buffer, &to);
  gtk_text_buffer_insert_with_tags_by_name (buffer, &to, text, -1, tags[style], NULL);
  if (gtk_text_buffer_get_line_count (buffer) > TB_LOG_VIEW_MAX_LINES)
    {
      gtk_text_buffer_get_start_iter (buffer, &from);
      gtk_text_buffer_get_iter_at_line (buffer, &to, TB_LOG_VIEW_MAX_LINES / 10);
      gtk_text_buffer_delete (buffer, &from, &to);
    }
  if (gtk_widget_get_mapped (GTK_WIDGET (self)) && !gtk_text_buffer_get_has_selection (buffer))
    scroll_to_end (self);
}

void
tb_log_view_clear (TbLogView *self)
{
  g_return_if_fail (TB_IS_LOG_VIEW (self));

  gtk_text_buffer_set_text (gtk_text_view_get_buffer (self->view), "", 0);
}

char *
tb_log_view_dup_text (TbLogView *self)
{
  char *text;

  g_return_val_if_fail (TB_IS_LOG_VIEW (self), NULL);

  g_object_get (gtk_text_view_get_buffer (self->view), "text", &text, NULL);
  return text;
}

void
tb_log_view_set_label (TbLogView *self, const char *label)
{
  g_return_if_fail (TB_IS_LOG_VIEW (self));

  tb_set_accessible_label (self->view, label);
}

static void
tb_log_view_class_init (TbLogViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, TB_RESOURCE ("common/tb-log-view.ui"));
  gtk_widget_class_bind_template_child (widget_class, TbLogView, view);
  gtk_widget_class_bind_template_child (widget_class, TbLogView, bar);
}

static void
tb_log_view_init (TbLogView *self)
{
  GtkTextBuffer *buffer;
  GtkTextIter end;

  gtk_widget_init_template (GTK_WIDGET (self));
  buffer = gtk_text_view_get_buffer (self->view);
  gtk_text_buffer_set_enable_undo (buffer, FALSE);
  gtk_text_buffer_create_tag (buffer, tags[TB_LOG_BOLD], "weight", PANGO_WEIGHT_BOLD, NULL);
  gtk_text_buffer_create_tag (buffer, tags[TB_LOG_ITALIC], "style", PANGO_STYLE_ITALIC, NULL);
  gtk_text_buffer_get_end_iter (buffer, &end);
  self->end = gtk_text_buffer_create_mark (buffer, NULL, &end, FALSE);
  g_signal_connect_object (get_position (self), "notify", G_CALLBACK (on_view_moved), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->bar, "value-changed", G_CALLBACK (on_bar_moved), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (get_position (self), "value-changed", G_CALLBACK (on_scrolled), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect (self, "map", G_CALLBACK (open_at_end), NULL);
}
