/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/dialogs/tb-preferences.h"

#include "model/geo/tb-coordinates.h"
#include "packet/tb-ax25.h"
#include "radio/tb-log.h"
#include "ui/common/tb-prefs.h"
#include "ui/common/tb-symbol-names.h"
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
  GtkWidget *aprs_path;
  GtkDropDown *aprs_symbol;
  GtkWidget *aprs_comment;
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
check_path (GtkEditable *entry)
{
  tb_set_css_class (GTK_WIDGET (entry), "error",
                    !tb_path_check (gtk_editable_get_text (entry), NULL));
}

static void
on_symbol_chosen (GtkDropDown *list, GParamSpec *property, GStrv symbols)
{
  guint index = gtk_drop_down_get_selected (list);

  if (index < g_strv_length (symbols))
    g_settings_set_string (tb_get_settings (), "aprs-symbol", symbols[index]);
}

static void
bind_symbol (GtkDropDown *list)
{
  g_autofree char *chosen = g_settings_get_string (tb_get_settings (), "aprs-symbol");
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  g_autoptr (GtkStringList) names = gtk_string_list_new (NULL);
  g_autoptr (GtkExpression) name =
      gtk_property_expression_new (GTK_TYPE_STRING_OBJECT, NULL, "string");
  GStrv symbols;
  guint index = 0;

  tb_symbol_names_list (builder, "");
  symbols = g_strv_builder_end (builder);
  for (char **symbol = symbols; *symbol != NULL; symbol++)
    gtk_string_list_take (names, tb_symbol_names_format (*symbol));
  while (symbols[index] != NULL && !g_str_equal (symbols[index], chosen))
    index++;
  if (symbols[index] == NULL)
    gtk_string_list_take (names, tb_symbol_names_format (chosen));
  g_object_set (list, "expression", name, "model", names, "selected", index, NULL);
  g_object_set_data_full (G_OBJECT (list), "symbols", symbols, (GDestroyNotify) g_strfreev);
  g_signal_connect (list, "notify::selected", G_CALLBACK (on_symbol_chosen), symbols);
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
  gtk_widget_class_bind_template_child (widget_class, TbPreferences, aprs_path);
  gtk_widget_class_bind_template_child (widget_class, TbPreferences, aprs_symbol);
  gtk_widget_class_bind_template_child (widget_class, TbPreferences, aprs_comment);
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
  g_signal_connect (self->aprs_path, "changed", G_CALLBACK (check_path), NULL);
  bind ("aprs-path", self->aprs_path, "text");
  bind_symbol (self->aprs_symbol);
  bind ("aprs-comment", self->aprs_comment, "text");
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
