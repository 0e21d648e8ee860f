/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/pages/tb-traffic-page.h"

#include "radio/tb-log.h"
#include "ui/common/tb-widgets.h"

#define MAX_LINES 3000

struct _TbTrafficPage
{
  AdwBin parent_instance;

  GtkTextView *view;
  GtkTextMark *end;
  GtkAdjustment *bar;
  gboolean bar_is_behind;
  gboolean follows_end; /* from when the page opens, until the user scrolls back */
  double last_value;
};

G_DEFINE_FINAL_TYPE (TbTrafficPage, tb_traffic_page, ADW_TYPE_BIN)

static void
scroll_to_end (TbTrafficPage *self)
{
  gtk_text_view_scroll_mark_onscreen (self->view, self->end);
}

static GtkAdjustment *
get_position (TbTrafficPage *self)
{
  return gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (self->view));
}

static gboolean
update_bar (gpointer data)
{
  TbTrafficPage *self = data;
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
on_view_moved (TbTrafficPage *self)
{
  if (!self->bar_is_behind)
    g_idle_add_full (G_PRIORITY_HIGH, update_bar, g_object_ref (self), g_object_unref);
  self->bar_is_behind = TRUE;
}

/* The view learns the height of its lines bit by bit, so its end keeps moving for a while. */
static void
open_at_end (TbTrafficPage *self)
{
  self->follows_end = TRUE;
  on_view_moved (self);
}

static void
on_scrolled (TbTrafficPage *self, GtkAdjustment *position)
{
  double end = gtk_adjustment_get_upper (position) - gtk_adjustment_get_page_size (position);
  double value = gtk_adjustment_get_value (position);

  if (value < self->last_value && value < end - 1)
    self->follows_end = FALSE;
  self->last_value = value;
}

static void
on_bar_moved (TbTrafficPage *self)
{
  if (!self->bar_is_behind)
    gtk_adjustment_set_value (get_position (self), gtk_adjustment_get_value (self->bar));
}

static void
on_traffic (TbTrafficPage *self, gboolean sent, const char *text)
{
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (self->view);
  g_autoptr (GDateTime) now = g_date_time_new_now_local ();
  g_autofree char *time = g_date_time_format (now, "%T");
  g_autofree char *escaped = tb_traffic_escape (text);
  g_autofree char *line = g_strdup_printf ("%s %c %s\n", time, sent ? '>' : '<', escaped);
  GtkTextIter from;
  GtkTextIter to;

  gtk_text_buffer_get_end_iter (buffer, &to);
  gtk_text_buffer_insert (buffer, &to, line, -1);
  if (gtk_text_buffer_get_line_count (buffer) > MAX_LINES)
    {
      gtk_text_buffer_get_start_iter (buffer, &from);
      gtk_text_buffer_get_iter_at_line (buffer, &to, MAX_LINES / 10);
      gtk_text_buffer_delete (buffer, &from, &to);
    }
  if (gtk_widget_get_mapped (GTK_WIDGET (self)) && !gtk_text_buffer_get_has_selection (buffer))
    scroll_to_end (self);
}

static void
clear (TbTrafficPage *self)
{
  gtk_text_buffer_set_text (gtk_text_view_get_buffer (self->view), "", 0);
}

static void
tb_traffic_page_class_init (TbTrafficPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               TB_RESOURCE ("pages/tb-traffic-page.ui"));
  gtk_widget_class_bind_template_child (widget_class, TbTrafficPage, view);
  gtk_widget_class_bind_template_child (widget_class, TbTrafficPage, bar);
  gtk_widget_class_bind_template_callback (widget_class, clear);
}

static void
tb_traffic_page_init (TbTrafficPage *self)
{
  GtkTextBuffer *buffer;
  GtkTextIter end;

  gtk_widget_init_template (GTK_WIDGET (self));
  buffer = gtk_text_view_get_buffer (self->view);
  gtk_text_buffer_set_enable_undo (buffer, FALSE);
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

GtkWidget *
tb_traffic_page_new (TbRadio *radio)
{
  GtkWidget *self = g_object_new (TB_TYPE_TRAFFIC_PAGE, NULL);

  g_signal_connect_object (radio, "traffic", G_CALLBACK (on_traffic), self, G_CONNECT_SWAPPED);
  return self;
}
