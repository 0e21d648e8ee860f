/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/window/tb-welcome.h"

#include "ui/common/tb-widgets.h"
#include "ui/window/tb-recent.h"

struct _TbWelcome
{
  AdwBin parent_instance;

  GtkWidget *read_button;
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
  gtk_widget_class_bind_template_child (widget_class, TbWelcome, read_button);
  gtk_widget_class_bind_template_child (widget_class, TbWelcome, recent_group);
  gtk_widget_class_bind_template_child (widget_class, TbWelcome, recent);
}

static void
tb_welcome_init (TbWelcome *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  g_signal_connect (self, "map", G_CALLBACK (list_recent), NULL);
}
