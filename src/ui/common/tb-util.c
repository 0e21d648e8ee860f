/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "config.h"

#include "ui/common/tb-util.h"

#include "app/tb-language.h"

#include <glib/gi18n.h>

GSettings *
tb_get_settings (void)
{
  static GSettings *settings;
  g_autoptr (GSettingsSchemaSource) source = NULL;
  g_autoptr (GSettingsSchema) schema = NULL;
  g_autofree char *built = NULL;

  if (settings != NULL)
    return settings;
  built = tb_build_folder_find ("data");
  if (built != NULL)
    source = g_settings_schema_source_new_from_directory (built, NULL, FALSE, NULL);
  if (source != NULL)
    schema = g_settings_schema_source_lookup (source, TB_APP_ID, FALSE);
  settings = schema != NULL ? g_settings_new_full (schema, NULL, NULL) : g_settings_new (TB_APP_ID);
  return settings;
}

TbRegion
tb_get_region (void)
{
  static const char *const variables[] = { "LC_ALL", "LC_ADDRESS", "LANG" };
  TbRegion region = g_settings_get_enum (tb_get_settings (), "region");

  for (gsize i = 0; region == 0 && i < G_N_ELEMENTS (variables); i++)
    if (g_getenv (variables[i]) != NULL && *g_getenv (variables[i]) != '\0')
      region = tb_region_for_locale (g_getenv (variables[i]));
  return MAX (region, TB_REGION_1);
}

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

void
tb_toast (gpointer widget, const char *text)
{
  gtk_widget_activate_action (widget, "win.toast", "(sb)", text, FALSE);
}

void
tb_toast_with_undo (gpointer widget, const char *text)
{
  gtk_widget_activate_action (widget, "win.toast", "(sb)", text, TRUE);
}

static gboolean
show_dialog (gpointer dialog)
{
  if (gtk_window_get_transient_for (dialog) != NULL)
    gtk_window_present (dialog);
  return G_SOURCE_REMOVE;
}

/* libadwaita 1.7 measures its one-line heading at widths that cannot hold it, and GTK warns. That
 * heading is shown only where it fits, so the ellipsis never appears. */
static void
let_heading_shrink (AdwMessageDialog *dialog)
{
  GObject *label =
      gtk_widget_get_template_child (GTK_WIDGET (dialog), ADW_TYPE_MESSAGE_DIALOG, "heading_label");

  if (!GTK_IS_LABEL (label) || gtk_label_get_wrap (GTK_LABEL (label)))
    return;
  gtk_label_set_ellipsize (GTK_LABEL (label), PANGO_ELLIPSIZE_END);
  gtk_widget_set_size_request (gtk_widget_get_parent (GTK_WIDGET (label)), 100, -1);
}

static AdwMessageDialog *
present (gpointer widget, const char *heading, const char *body, const char *way_out)
{
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (
      adw_message_dialog_new (GTK_WINDOW (gtk_widget_get_root (widget)), heading, body));

  let_heading_shrink (dialog);
  adw_message_dialog_add_response (dialog, "cancel", way_out);
  adw_message_dialog_set_default_response (dialog, "cancel");
  adw_message_dialog_set_close_response (dialog, "cancel");
  /* Once the caller has added its buttons, so that it opens at its final size. */
  g_idle_add_full (G_PRIORITY_HIGH, show_dialog, g_object_ref (dialog), g_object_unref);
  return dialog;
}

AdwMessageDialog *
tb_alert (gpointer widget, const char *heading, const char *body)
{
  return present (widget, heading, body, _ ("_Close"));
}

AdwMessageDialog *
tb_ask (gpointer widget, const char *heading, const char *body, const char *verb)
{
  AdwMessageDialog *dialog = present (widget, heading, body, _ ("_Cancel"));

  adw_message_dialog_add_response (dialog, "ok", verb);
  adw_message_dialog_set_response_appearance (dialog, "ok", ADW_RESPONSE_DESTRUCTIVE);
  return dialog;
}

AdwMessageDialog *
tb_ask_about_setting (gpointer widget, const TbSetting *setting, const char *value)
{
  g_autofree char *label = tb_setting_dup_label (setting);
  g_autofree char *shown = tb_setting_format (setting, value);
  g_autofree char *heading =
      g_strdup_printf (_ ("Set “%s” to “%s” on the Radio Now?"), label, shown);

  return tb_ask (widget, heading, tb_setting_get_warning (setting), _ ("_Set"));
}

void
tb_on_response (AdwMessageDialog *dialog, const char *response, GCallback func, gpointer object)
{
  g_autofree char *signal = g_strconcat ("response::", response, NULL);

  g_signal_connect_object (dialog, signal, func, object, G_CONNECT_SWAPPED);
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
