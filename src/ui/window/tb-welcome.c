/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/window/tb-welcome.h"

#include "model/tb-radio-model.h"
#include "ui/common/tb-widgets.h"
#include "ui/window/tb-recent.h"

#include <glib/gi18n.h>

struct _TbWelcome
{
  AdwBin parent_instance;

  GtkLabel *purpose;
  GtkWidget *read_button;
  GtkGrid *featured;
  GtkMenuButton *others;
  GtkWidget *recent_group;
  GtkListBox *recent;
};

G_DEFINE_FINAL_TYPE (TbWelcome, tb_welcome, ADW_TYPE_BIN)

static void
list_recent (TbWelcome *self)
{
  g_auto (GStrv) paths = tb_recent_list ();

  tb_clear_list (self->recent);
  for (char **path = paths; *path != NULL; path++)
    {
      g_autofree char *name = g_filename_display_basename (*path);
      g_autofree char *whole = g_filename_display_name (*path);
      GtkWidget *row =
          g_object_new (ADW_TYPE_ACTION_ROW, "use-markup", FALSE, "activatable", TRUE,
                        "title-lines", 1, "tooltip-text", whole, "action-target",
                        g_variant_new_bytestring (*path), "action-name", "win.open-path", NULL);

      adw_preferences_row_set_title (ADW_PREFERENCES_ROW (row), name);
      gtk_list_box_append (self->recent, row);
    }
  gtk_widget_set_visible (self->recent_group, *paths != NULL);
}

static int
compare_names (gconstpointer a, gconstpointer b)
{
  return strcmp ((*(const TbRadioModel *const *) a)->name,
                 (*(const TbRadioModel *const *) b)->name);
}

static GPtrArray *
list_models_by_name (void)
{
  GPtrArray *models = g_ptr_array_new ();

  for (const TbRadioModel *const *model = tb_radio_models; *model != NULL; model++)
    g_ptr_array_add (models, (gpointer) *model);
  g_ptr_array_sort (models, compare_names);
  return models;
}

static GtkWidget *
make_button (const char *label, const char *action, const TbRadioModel *model)
{
  return g_object_new (GTK_TYPE_BUTTON, "label", label, "action-target",
                       g_variant_new_string (model->id), "action-name", action, NULL);
}

static void
add_item (GMenu *menu, const char *label, const char *action, const TbRadioModel *model)
{
  g_autofree char *detailed = g_strconcat (action, "::", model->id, NULL);

  g_menu_append (menu, label, detailed);
}

static void
offer_radios (TbWelcome *self, GPtrArray *models)
{
  g_autoptr (GMenu) menu = g_menu_new ();
  int column = 0;

  for (guint i = 0; i < models->len; i++)
    {
      const TbRadioModel *model = models->pdata[i];
      g_autofree char *start = g_strdup_printf (_ ("New %s Codeplug"), model->name);
      g_autofree char *demo = g_strdup_printf (_ ("Try the Demo %s"), model->name);

      if (model->featured)
        {
          gtk_grid_attach (self->featured, make_button (start, "win.new", model), column, 0, 1, 1);
          gtk_grid_attach (self->featured, make_button (demo, "win.demo", model), column, 1, 1, 1);
          column++;
        }
      else
        {
          g_autoptr (GMenu) section = g_menu_new ();

          add_item (section, start, "win.new", model);
          add_item (section, demo, "win.demo", model);
          g_menu_append_section (menu, NULL, G_MENU_MODEL (section));
        }
    }
  gtk_menu_button_set_menu_model (self->others, G_MENU_MODEL (menu));
  gtk_widget_set_visible (GTK_WIDGET (self->others),
                          g_menu_model_get_n_items (G_MENU_MODEL (menu)) > 0);
}

static void
show_purpose (TbWelcome *self, GPtrArray *models)
{
  g_autoptr (GString) names = g_string_new (NULL);
  g_autofree char *text = NULL;

  for (guint i = 0; i < models->len; i++)
    {
      const TbRadioModel *model = models->pdata[i];

      if (model->featured)
        g_string_append_printf (names, "%s%s", names->len > 0 ? ", " : "", model->name);
    }
  /* Translators: %s is a list of radios. */
  text = g_strdup_printf (_ ("Program and control Kenwood radios: %s"), names->str);
  gtk_label_set_text (self->purpose, text);
}

static gboolean
tb_welcome_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (TB_WELCOME (widget)->read_button);
}

static void
tb_welcome_class_init (TbWelcomeClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  widget_class->grab_focus = tb_welcome_grab_focus;
  gtk_widget_class_set_template_from_resource (widget_class, TB_RESOURCE ("window/tb-welcome.ui"));
  gtk_widget_class_bind_template_child (widget_class, TbWelcome, purpose);
  gtk_widget_class_bind_template_child (widget_class, TbWelcome, read_button);
  gtk_widget_class_bind_template_child (widget_class, TbWelcome, featured);
  gtk_widget_class_bind_template_child (widget_class, TbWelcome, others);
  gtk_widget_class_bind_template_child (widget_class, TbWelcome, recent_group);
  gtk_widget_class_bind_template_child (widget_class, TbWelcome, recent);
}

static void
tb_welcome_init (TbWelcome *self)
{
  g_autoptr (GPtrArray) models = list_models_by_name ();

  gtk_widget_init_template (GTK_WIDGET (self));
  offer_radios (self, models);
  show_purpose (self, models);
  g_signal_connect (self, "map", G_CALLBACK (list_recent), NULL);
}
