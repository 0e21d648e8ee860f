/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "packet/tb-monitor.h"

struct _TbMonitorLine
{
  GObject parent_instance;
  char *text;
  gint64 time;
  gboolean is_sent;
};

G_DEFINE_FINAL_TYPE (TbMonitorLine, tb_monitor_line, G_TYPE_OBJECT)

static void
tb_monitor_line_finalize (GObject *object)
{
  g_free (TB_MONITOR_LINE (object)->text);
  G_OBJECT_CLASS (tb_monitor_line_parent_class)->finalize (object);
}

static void
tb_monitor_line_class_init (TbMonitorLineClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_monitor_line_finalize;
}

static void
tb_monitor_line_init (TbMonitorLine *self)
{
}

const char *
tb_monitor_line_get_text (TbMonitorLine *self)
{
  g_return_val_if_fail (TB_IS_MONITOR_LINE (self), NULL);

  return self->text;
}

gint64
tb_monitor_line_get_time (TbMonitorLine *self)
{
  g_return_val_if_fail (TB_IS_MONITOR_LINE (self), 0);

  return self->time;
}

gboolean
tb_monitor_line_is_sent (TbMonitorLine *self)
{
  g_return_val_if_fail (TB_IS_MONITOR_LINE (self), FALSE);

  return self->is_sent;
}

void
tb_monitor_append (GListStore *lines, const char *text, gboolean is_sent, gint64 time)
{
  g_autoptr (TbMonitorLine) line = NULL;

  g_return_if_fail (G_IS_LIST_STORE (lines) && text != NULL);

  line = g_object_new (TB_TYPE_MONITOR_LINE, NULL);
  line->text = g_strdup (text);
  line->is_sent = is_sent;
  line->time = time;
  if (g_list_model_get_n_items (G_LIST_MODEL (lines)) >= TB_MAX_MONITOR_LINES)
    g_list_store_remove (lines, 0);
  g_list_store_append (lines, line);
}
