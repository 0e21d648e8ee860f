/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "config.h"

#include "ui/window/tb-application.h"

#include "app/tb-language.h"
#include "emulator/tb-demo.h"
#include "platform/tb-installation.h"
#include "platform/tb-signals.h"
#include "tb-ui-resources.h"
#include "ui/common/tb-prefs.h"
#include "ui/common/tb-widgets.h"
#include "ui/dialogs/tb-help.h"
#include "ui/dialogs/tb-preferences.h"
#include "ui/window/tb-crash-offer.h"
#include "ui/window/tb-window.h"

#include <glib/gi18n.h>

struct _TbApplication
{
  AdwApplication parent_instance;

  gboolean debug;
  gboolean failed;
};

G_DEFINE_FINAL_TYPE (TbApplication, tb_application, ADW_TYPE_APPLICATION)

/* @file may be NULL. */
static void
add_window (TbApplication *self, GFile *file)
{
  gboolean is_first = gtk_application_get_windows (GTK_APPLICATION (self)) == NULL;
  TbWindow *window = tb_window_new (GTK_APPLICATION (self));

  gtk_window_present (GTK_WINDOW (window));
  if (file != NULL)
    tb_window_open (window, file, FALSE);
  if (is_first)
    tb_offer_unsaved_work (window);
}

static void
for_each_window (TbApplication *self, void (*func) (TbWindow *window))
{
  g_autoptr (GList) windows = g_list_copy (gtk_application_get_windows (GTK_APPLICATION (self)));

  for (GList *link = windows; link != NULL; link = link->next)
    if (TB_IS_WINDOW (link->data))
      func (link->data);
}

static void
new_window (GSimpleAction *action, GVariant *unused, gpointer self)
{
  add_window (self, NULL);
}

static void
show_preferences (GSimpleAction *action, GVariant *unused, gpointer self)
{
  tb_preferences_present (gtk_application_get_active_window (self));
}

static void
show_help (GSimpleAction *action, GVariant *unused, gpointer self)
{
  tb_help_present (gtk_application_get_active_window (self));
}

/* GTK's own help overlay would be built with every window, and delay its first frame. */
static void
show_shortcuts (GSimpleAction *action, GVariant *unused, gpointer self)
{
  g_autoptr (GtkBuilder) builder =
      gtk_builder_new_from_resource (TB_RESOURCE ("window/tb-shortcuts.ui"));
  GtkWindow *window = GTK_WINDOW (gtk_builder_get_object (builder, "shortcuts"));

  g_object_set (window, "transient-for", gtk_application_get_active_window (self),
                "destroy-with-parent", TRUE, NULL);
  gtk_window_present (window);
}

static void
show_about (GSimpleAction *action, GVariant *unused, gpointer self)
{
  adw_show_about_window (
      gtk_application_get_active_window (self), "application-name", "Twinband", "application-icon",
      TB_APP_ID, "version", TB_VERSION, "license-type", GTK_LICENSE_GPL_3_0, "comments",
      _ ("Checked against captures of one real radio and an emulator. No physical radio has been "
         "tried yet. The French translation was written by a language model."),
      NULL);
}

/* From the notification of a message, whose window may have closed since. */
static void
write_to (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  const char *addressee;
  GtkWindow *window;
  guint id;

  g_variant_get (parameter, "(u&s)", &id, &addressee);
  window = gtk_application_get_window_by_id (self, id);
  if (window == NULL)
    return;
  gtk_window_present (window);
  gtk_widget_activate_action (GTK_WIDGET (window), "win.write-to", "s", addressee);
}

static void
quit (GSimpleAction *action, GVariant *unused, gpointer self)
{
  for_each_window (self, tb_window_ask_to_close);
}

static gboolean
on_signal (gpointer self)
{
  for_each_window (self, tb_window_close_now);
  return G_SOURCE_CONTINUE;
}

static void
apply_appearance (void)
{
  static const AdwColorScheme schemes[] = { ADW_COLOR_SCHEME_DEFAULT, ADW_COLOR_SCHEME_FORCE_LIGHT,
                                            ADW_COLOR_SCHEME_FORCE_DARK };

  adw_style_manager_set_color_scheme (
      adw_style_manager_get_default (),
      schemes[g_settings_get_enum (tb_get_settings (), "appearance")]);
}

static void
tb_application_startup (GApplication *application)
{
  static const GActionEntry actions[] = {
    { "new-window", new_window },
    { "preferences", show_preferences },
    { "help", show_help },
    { "shortcuts", show_shortcuts },
    { "about", show_about },
    { "quit", quit },
    { "write-to", write_to, "(us)" },
  };
  static const char *const accelerators[][2] = {
    { "app.new-window", "<Control>n" },
    { "app.preferences", "<Control>comma" },
    { "app.help", "F1" },
    { "app.shortcuts", "<Control>question" },
    { "app.quit", "<Control>q" },
    { "window.close", "<Control>w" },
    { "win.open", "<Control>o" },
    { "win.import", "<Control>i" },
    { "win.save", "<Control>s" },
    { "win.save-as", "<Control><Shift>s" },
    { "win.print", "<Control>p" },
    { "win.connect", "<Control>k" },
    { "win.read", "<Control>r" },
    { "win.write", "<Control><Shift>r" },
    { "win.turn-page(-1)", "<Control>Page_Up" },
    { "win.turn-page(1)", "<Control>Page_Down" },
  };

  G_APPLICATION_CLASS (tb_application_parent_class)->startup (application);
  tb_language_bind_library ("libadwaita");
  if (tb_installation_get_font () != NULL)
    g_object_set (gtk_settings_get_default (), "gtk-font-name", tb_installation_get_font (), NULL);
  gtk_window_set_default_icon_name (TB_APP_ID);
  g_action_map_add_action_entries (G_ACTION_MAP (application), actions, G_N_ELEMENTS (actions),
                                   application);
  for (gsize i = 0; i < G_N_ELEMENTS (accelerators); i++)
    gtk_application_set_accels_for_action (GTK_APPLICATION (application), accelerators[i][0],
                                           (const char *[]){ accelerators[i][1], NULL });
  tb_signals_catch_quit (on_signal, application);

  g_signal_connect (tb_get_settings (), "changed::appearance", apply_appearance, NULL);
  apply_appearance ();
}

static void
tb_application_activate (GApplication *application)
{
  add_window (TB_APPLICATION (application), NULL);
}

static void
tb_application_open (GApplication *application, GFile **files, int n_files, const char *hint)
{
  for (int i = 0; i < n_files; i++)
    add_window (TB_APPLICATION (application), files[i]);
}

static int
tb_application_handle_local_options (GApplication *application, GVariantDict *options)
{
  TB_APPLICATION (application)->debug = g_variant_dict_contains (options, "debug");
  if (g_variant_dict_contains (options, "version"))
    {
      g_print ("twinband %s\n", TB_VERSION);
      return EXIT_SUCCESS;
    }
  if (gtk_init_check ())
    return -1;
  g_printerr ("%s\n",
              _ ("There is no display to open a window on. twinband-cli works without one."));
  return EXIT_FAILURE;
}

static void
tb_application_class_init (TbApplicationClass *klass)
{
  GApplicationClass *application_class = G_APPLICATION_CLASS (klass);

  application_class->startup = tb_application_startup;
  application_class->activate = tb_application_activate;
  application_class->open = tb_application_open;
  application_class->handle_local_options = tb_application_handle_local_options;
}

static void
tb_application_init (TbApplication *self)
{
  g_application_set_option_context_parameter_string (G_APPLICATION (self), _ ("[FILE…]"));
  g_application_add_main_option (G_APPLICATION (self), "debug", 0, 0, G_OPTION_ARG_NONE,
                                 _ ("Log every line sent and received"), NULL);
  g_application_add_main_option (G_APPLICATION (self), "version", 0, 0, G_OPTION_ARG_NONE,
                                 _ ("Print the version"), NULL);
}

gboolean
tb_application_is_debugging (TbApplication *self)
{
  g_return_val_if_fail (TB_IS_APPLICATION (self), FALSE);

  return self->debug;
}

void
tb_application_fail (TbApplication *self, const char *reason)
{
  g_return_if_fail (TB_IS_APPLICATION (self));
  g_return_if_fail (reason != NULL);

  self->failed = TRUE;
  g_message ("%s", reason);
}

gboolean
tb_application_has_failed (TbApplication *self)
{
  g_return_val_if_fail (TB_IS_APPLICATION (self), FALSE);

  return self->failed;
}

TbApplication *
tb_application_new (void)
{
  g_autofree char *language = g_settings_get_string (tb_get_settings (), "language");

  gtk_disable_setlocale ();
  tb_language_init (g_str_equal (language, "system") ? NULL : language);
  g_set_application_name ("Twinband");
  tb_ui_register_resource ();
  tb_demo_register ();

  /* Each start is a process of its own: its signals and its --debug then concern its own radios. */
  return g_object_new (TB_TYPE_APPLICATION, "application-id", TB_APP_ID, "flags",
                       G_APPLICATION_HANDLES_OPEN | G_APPLICATION_NON_UNIQUE, NULL);
}
