/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/pages/tb-traffic-page.h"

#include "radio/tb-log.h"
#include "ui/common/tb-util.h"

#define MAX_LINES 3000

struct _TbTrafficPage
{
  AdwBin parent_instance;

  GtkTextView *view;
};

G_DEFINE_FINAL_TYPE (TbTrafficPage, tb_traffic_page, ADW_TYPE_BIN)

static gboolean
jump_to_end (gpointer data)
{
  TbTrafficPage *self = data;

  if (gtk_widget_get_mapped (data)
      && !gtk_text_buffer_get_has_selection (gtk_text_view_get_buffer (self->view)))
    gtk_adjustment_set_value (gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (self->view)),
                              G_MAXINT);
  return G_SOURCE_REMOVE;
}

/* The view's own scrolling is animated, and lays lines out while it is drawn, which GTK warns of.
 */
static void
scroll_to_end (TbTrafficPage *self)
{
  g_idle_add_full (G_PRIORITY_DEFAULT_IDLE, jump_to_end, g_object_ref (self), g_object_unref);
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
  gtk_widget_class_bind_template_callback (widget_class, clear);
}

static void
tb_traffic_page_init (TbTrafficPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_text_buffer_set_enable_undo (gtk_text_view_get_buffer (self->view), FALSE);
  g_signal_connect_object (gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (self->view)),
                           "notify::upper", G_CALLBACK (scroll_to_end), self, G_CONNECT_SWAPPED);
  g_signal_connect (self, "map", G_CALLBACK (scroll_to_end), NULL);
}

GtkWidget *
tb_traffic_page_new (TbRadio *radio)
{
  GtkWidget *self = g_object_new (TB_TYPE_TRAFFIC_PAGE, NULL);

  g_signal_connect_object (radio, "traffic", G_CALLBACK (on_traffic), self, G_CONNECT_SWAPPED);
  return self;
}
