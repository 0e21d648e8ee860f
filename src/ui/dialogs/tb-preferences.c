/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/dialogs/tb-preferences.h"

#include "model/geo/tb-coordinates.h"
#include "radio/tb-log.h"
#include "ui/common/tb-prefs.h"
#include "ui/common/tb-widgets.h"

#include <glib/gi18n.h>

struct _TbPreferences
{
  AdwPreferencesWindow parent_instance;

  AdwComboRow *language;
  AdwComboRow *appearance;
  AdwComboRow *region;
  AdwComboRow *colour_scheme;
  GtkWidget *home;
  GtkWidget *call_sign;
  GtkWidget *restore_tuning;
  GtkWidget *allow_ptt;
  GtkWidget *ptt_limit;
  GtkWidget *obey_cts;
  GtkWidget *debug;
  AdwActionRow *debug_row;
};

G_DEFINE_FINAL_TYPE (TbPreferences, tb_preferences, ADW_TYPE_PREFERENCES_WINDOW)

static void
on_chosen (AdwComboRow *row, GParamSpec *property, gpointer key)
{
  g_settings_set_enum (tb_get_settings (), key, (int) adw_combo_row_get_selected (row));
}

/* The row lists the values of the schema's enumeration, in their order. */
static void
bind_choice (const char *key, AdwComboRow *row)
{
  adw_combo_row_set_selected (row, (guint) g_settings_get_enum (tb_get_settings (), key));
  g_signal_connect (row, "notify::selected", G_CALLBACK (on_chosen), (gpointer) key);
}

static void
bind (const char *key, GtkWidget *widget, const char *property)
{
  g_settings_bind (tb_get_settings (), key, widget, property, G_SETTINGS_BIND_DEFAULT);
}

static void
check_home (GtkEditable *entry)
{
  const char *text = gtk_editable_get_text (entry);

  tb_set_css_class (GTK_WIDGET (entry), "error",
                    *text != '\0' && !tb_coordinates_parse (text, &(TbCoordinates){ 0 }));
}

static void
tb_preferences_class_init (TbPreferencesClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               TB_RESOURCE ("dialogs/tb-preferences.ui"));
  gtk_widget_class_bind_template_child (widget_class, TbPreferences, language);
  gtk_widget_class_bind_template_child (widget_class, TbPreferences, appearance);
  gtk_widget_class_bind_template_child (widget_class, TbPreferences, region);
  gtk_widget_class_bind_template_child (widget_class, TbPreferences, colour_scheme);
  gtk_widget_class_bind_template_child (widget_class, TbPreferences, home);
  gtk_widget_class_bind_template_child (widget_class, TbPreferences, call_sign);
  gtk_widget_class_bind_template_child (widget_class, TbPreferences, restore_tuning);
  gtk_widget_class_bind_template_child (widget_class, TbPreferences, allow_ptt);
  gtk_widget_class_bind_template_child (widget_class, TbPreferences, ptt_limit);
  gtk_widget_class_bind_template_child (widget_class, TbPreferences, obey_cts);
  gtk_widget_class_bind_template_child (widget_class, TbPreferences, debug);
  gtk_widget_class_bind_template_child (widget_class, TbPreferences, debug_row);
}

static void
tb_preferences_init (TbPreferences *self)
{
  g_autofree char *folder = tb_log_dup_folder ();
  g_autofree char *shown = g_filename_display_name (folder);
  g_autofree char *where = g_strdup_printf (_ ("Keeps every line sent and received, in %s"), shown);

  gtk_widget_init_template (GTK_WIDGET (self));
  adw_action_row_set_subtitle (self->debug_row, where);

  bind_choice ("language", self->language);
  bind_choice ("appearance", self->appearance);
  bind_choice ("region", self->region);
  bind_choice ("colour-scheme", self->colour_scheme);
  g_signal_connect (self->home, "changed", G_CALLBACK (check_home), NULL);
  bind ("home", self->home, "text");
  bind ("call-sign", self->call_sign, "text");
  bind ("restore-tuning", self->restore_tuning, "active");
  bind ("allow-ptt", self->allow_ptt, "active");
  bind ("ptt-limit", self->ptt_limit, "value");
  bind ("obey-cts", self->obey_cts, "active");
  bind ("debug", self->debug, "active");
}

void
tb_preferences_present (GtkWindow *parent)
{
  g_return_if_fail (parent == NULL || GTK_IS_WINDOW (parent));

  gtk_window_present (g_object_new (TB_TYPE_PREFERENCES, "transient-for", parent,
                                    "destroy-with-parent", TRUE, NULL));
}
