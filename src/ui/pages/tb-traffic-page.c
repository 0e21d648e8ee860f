/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/pages/tb-traffic-page.h"

#include "radio/tb-log.h"
#include "ui/common/tb-log-view.h"
#include "ui/common/tb-widgets.h"

#include <glib/gi18n.h>

struct _TbTrafficPage
{
  AdwBin parent_instance;

  TbLogView *log;
};

G_DEFINE_FINAL_TYPE (TbTrafficPage, tb_traffic_page, ADW_TYPE_BIN)

static void
on_traffic (TbTrafficPage *self, gboolean sent, const char *text)
{
  g_autoptr (GDateTime) now = g_date_time_new_now_local ();
  g_autofree char *time = g_date_time_format (now, "%T");
  g_autofree char *escaped = tb_traffic_escape (text);
  g_autofree char *line = g_strdup_printf ("%s %c %s", time, sent ? '>' : '<', escaped);

  tb_log_view_append (self->log, line, TB_LOG_PLAIN);
}

static void
tb_traffic_page_class_init (TbTrafficPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  g_type_ensure (TB_TYPE_LOG_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               TB_RESOURCE ("pages/tb-traffic-page.ui"));
  gtk_widget_class_bind_template_child (widget_class, TbTrafficPage, log);
  gtk_widget_class_bind_template_callback (widget_class, tb_log_view_clear);
}

static void
tb_traffic_page_init (TbTrafficPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  tb_log_view_set_label (self->log, _ ("Traffic"));
}

GtkWidget *
tb_traffic_page_new (TbRadio *radio)
{
  GtkWidget *self = g_object_new (TB_TYPE_TRAFFIC_PAGE, NULL);

  g_signal_connect_object (radio, "traffic", G_CALLBACK (on_traffic), self, G_CONNECT_SWAPPED);
  return self;
}
