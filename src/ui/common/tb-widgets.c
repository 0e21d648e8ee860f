/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/common/tb-widgets.h"

void
tb_set_sensitive (GtkWidget *widget, gboolean sensitive)
{
  GtkRoot *root = gtk_widget_get_root (widget);
  GtkWidget *focus = root != NULL ? gtk_root_get_focus (root) : NULL;

  if (!sensitive && focus != NULL && gtk_widget_is_ancestor (focus, widget))
    gtk_root_set_focus (root, NULL);
  gtk_widget_set_sensitive (widget, sensitive);
}

void
tb_set_css_class (GtkWidget *widget, const char *name, gboolean set)
{
  if (set)
    gtk_widget_add_css_class (widget, name);
  else
    gtk_widget_remove_css_class (widget, name);
}

void
tb_set_accessible_label (gpointer widget, const char *label)
{
  gtk_accessible_update_property (widget, GTK_ACCESSIBLE_PROPERTY_LABEL, label, -1);
}

void
tb_enable_action (gpointer action_map, const char *name, gboolean enabled)
{
  g_simple_action_set_enabled (G_SIMPLE_ACTION (g_action_map_lookup_action (action_map, name)),
                               enabled);
}

typedef struct
{
  gpointer source;
  GCallback refresh;
  gulong handler;
} Watch;

static void
start_watching (GtkWidget *widget, Watch *watch)
{
  watch->handler = g_signal_connect_swapped (watch->source, "changed", watch->refresh, widget);
  ((void (*) (GtkWidget *, gpointer)) watch->refresh) (widget, watch->source);
}

static void
stop_watching (GtkWidget *widget, Watch *watch)
{
  g_clear_signal_handler (&watch->handler, watch->source);
}

static void
free_watch (gpointer watch, GClosure *closure)
{
  g_free (watch);
}

void
tb_refresh_while_shown (gpointer widget, gpointer source, GCallback refresh)
{
  Watch *watch = g_memdup2 (&(Watch){ source, refresh }, sizeof (Watch));

  g_signal_connect (widget, "map", G_CALLBACK (start_watching), watch);
  g_signal_connect_data (widget, "unmap", G_CALLBACK (stop_watching), watch, free_watch, 0);
}

void
tb_clear_list (GtkListBox *list)
{
  while (gtk_list_box_get_row_at_index (list, 0) != NULL)
    gtk_list_box_remove (list, GTK_WIDGET (gtk_list_box_get_row_at_index (list, 0)));
}

void
tb_reset_rows (GtkStringList *rows, guint count)
{
  g_autofree const char **blanks = g_new0 (const char *, count + 1);

  for (guint i = 0; i < count; i++)
    blanks[i] = "";
  gtk_string_list_splice (rows, 0, g_list_model_get_n_items (G_LIST_MODEL (rows)), blanks);
}

void
tb_close_on_escape (GtkWidgetClass *window_class)
{
  gtk_widget_class_add_binding_action (window_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

GtkWidget *
tb_label_new (const char *text, const char *css_class)
{
  return g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "wrap", TRUE, "css-classes",
                       (const char *[]){ css_class, NULL }, NULL);
}
