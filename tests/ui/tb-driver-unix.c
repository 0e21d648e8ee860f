/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/tb-driver.h"

#include "emulator/tb-demo.h"
#include "radio/transfer/tb-backups.h"
#include "ui/common/tb-prefs.h"
#include "ui/common/tb-value-row.h"
#include "ui/table/tb-cell.h"
#include "ui/window/tb-application.h"

#include <gdk/x11/gdkx.h>

#define PATIENCE_US (20 * G_USEC_PER_SEC)
#define FRAME_MS 20
#define FIRST_QUARKS 2048

typedef gboolean (*Match) (GtkWidget *widget, gconstpointer wanted);

static GtkApplication *application;

/*
 * GLib 2.74 drops its first table of quarks on purpose when it outgrows it, as it does in a long
 * suite. The leak's stack is too short for a suppression, so keep the table in sight instead.
 */
void __sanitizer_malloc_hook (const volatile void *block, size_t size);

void
__sanitizer_malloc_hook (const volatile void *block, size_t size)
{
  static const volatile void *volatile first_quarks;

  if (first_quarks == NULL && size == FIRST_QUARKS * sizeof (char *))
    first_quarks = block;
}

static GtkWidget *
get_top (void)
{
  GListModel *windows = gtk_window_get_toplevels ();

  for (guint i = g_list_model_get_n_items (windows); i-- > 0;)
    {
      g_autoptr (GtkWidget) window = g_list_model_get_item (windows, i);

      if (gtk_widget_get_mapped (window))
        return window;
    }
  g_error ("No window is open");
}

static GtkWidget *
search (GtkWidget *widget, Match match, gconstpointer wanted, guint *skip)
{
  GtkWidget *found = NULL;

  if (!gtk_widget_get_mapped (widget))
    return NULL;
  if (match (widget, wanted) && (*skip)-- == 0)
    return widget;
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL && found == NULL;
       child = gtk_widget_get_next_sibling (child))
    found = search (child, match, wanted, skip);
  return found;
}

static GtkWidget *
find (Match match, gconstpointer wanted, guint nth)
{
  return search (get_top (), match, wanted, &nth);
}

static gboolean
print_label (GtkWidget *widget, gconstpointer unused)
{
  if (GTK_IS_LABEL (widget))
    g_printerr ("[%s] ", gtk_label_get_text (GTK_LABEL (widget)));
  return FALSE;
}

void
tb_driver_wait_a_little (gint64 started, const char *what)
{
  tb_test_run_for (5);
  if (g_get_monotonic_time () - started < PATIENCE_US)
    return;
  find (print_label, NULL, 0);

  g_error ("Never came: %s", what);
}

static void
catch_up (void)
{
  for (int frame = 0; frame < 2; frame++)
    {
      gdk_display_sync (gdk_display_get_default ());
      tb_test_run_for (FRAME_MS);
      while (g_main_context_iteration (NULL, FALSE))
        continue;
    }
}

void
tb_xdotool (const char *format, ...)
{
  g_autoptr (GString) command = g_string_new ("xdotool ");
  g_autoptr (GSubprocess) process = NULL;
  g_autoptr (GAsyncResult) result = NULL;
  g_auto (GStrv) words = NULL;
  va_list args;

  va_start (args, format);
  g_string_append_vprintf (command, format, args);
  va_end (args);
  g_assert_true (g_shell_parse_argv (command->str, NULL, &words, NULL));
  process = g_subprocess_newv ((const char *const *) words, G_SUBPROCESS_FLAGS_NONE, NULL);
  g_subprocess_wait_check_async (process, NULL, tb_test_on_ready, NULL);
  result = tb_test_wait ();
  g_assert_true (g_subprocess_wait_check_finish (process, result, NULL));
  catch_up ();
}

static gulong
get_xid (GtkWidget *widget)
{
  return gdk_x11_surface_get_xid (gtk_native_get_surface (gtk_widget_get_native (widget)));
}

/* There is no window manager to do it. */
static void
focus_top (void)
{
  if (gtk_window_is_active (GTK_WINDOW (get_top ())))
    return;
  catch_up ();
  tb_xdotool ("windowraise %lu windowfocus %lu", get_xid (get_top ()), get_xid (get_top ()));
  tb_await (gtk_window_is_active (GTK_WINDOW (get_top ())));
}

void
tb_keys (const char *keys)
{
  focus_top ();
  tb_xdotool ("key --delay 10 %s", keys);
}

void
tb_type (const char *text)
{
  /* xdotool presses Return for a CR, and another key for a line feed. */
  g_autofree char *quoted = g_strdelimit (g_shell_quote (text), "\n", '\r');

  focus_top ();
  tb_xdotool ("type --delay 4 -- %s", quoted);
}

static gboolean
has_label (GtkWidget *widget, gconstpointer data)
{
  const char *wanted = data;
  const char *text = GTK_IS_LABEL (widget) ? gtk_label_get_text (GTK_LABEL (widget)) : "";

  if (GTK_IS_INSCRIPTION (widget) && gtk_inscription_get_text (GTK_INSCRIPTION (widget)) != NULL)
    text = gtk_inscription_get_text (GTK_INSCRIPTION (widget));
  return *wanted == '=' ? g_str_equal (text, wanted + 1) : strstr (text, wanted) != NULL;
}

static gboolean
has_tooltip (GtkWidget *widget, gconstpointer wanted)
{
  return g_strcmp0 (gtk_widget_get_tooltip_text (widget), wanted) == 0;
}

static GtkWidget *
await_match (Match match, gconstpointer wanted, guint nth, const char *what)
{
  gint64 started = g_get_monotonic_time ();

  while (find (match, wanted, nth) == NULL)
    tb_driver_wait_a_little (started, what);
  return find (match, wanted, nth);
}

static gboolean
has_text (GtkWidget *widget, gconstpointer wanted)
{
  return has_label (widget, wanted) || has_tooltip (widget, wanted);
}

GtkWidget *
tb_see (const char *text)
{
  return await_match (has_text, text, 0, text);
}

gboolean
tb_is_shown (const char *text)
{
  return find (has_text, text, 0) != NULL;
}

static gboolean
has_type (GtkWidget *widget, gconstpointer type)
{
  return G_TYPE_CHECK_INSTANCE_TYPE (widget, *(const GType *) type);
}

GtkWidget *
tb_find_type (GType type, guint nth)
{
  return await_match (has_type, &type, nth, g_type_name (type));
}

static gboolean
is_cell (GtkWidget *widget, gconstpointer data)
{
  const guint *wanted = data;

  return TB_IS_CELL (widget) && tb_cell_get_slot (TB_CELL (widget)) + 1 == wanted[0]
         && tb_cell_get_column (TB_CELL (widget)) == wanted[1];
}

GtkWidget *
tb_find_cell (guint slot, guint column)
{
  return await_match (is_cell, (guint[]){ slot, column }, 0, "a cell");
}

static gboolean
is_editor (GtkWidget *widget, gconstpointer title)
{
  GtkWidget *row = gtk_widget_get_ancestor (widget, ADW_TYPE_PREFERENCES_ROW);

  return (GTK_IS_SWITCH (widget) || GTK_IS_DROP_DOWN (widget) || GTK_IS_ENTRY (widget))
         && row != NULL
         && g_str_equal (adw_preferences_row_get_title (ADW_PREFERENCES_ROW (row)), title);
}

GtkWidget *
tb_find_editor (const char *title)
{
  return await_match (is_editor, title, 0, title);
}

static graphene_point_t
get_centre (GtkWidget *widget)
{
  GtkNative *native = gtk_widget_get_native (widget);
  graphene_rect_t bounds;
  graphene_point_t centre;
  double x;
  double y;

  g_assert_true (gtk_widget_compute_bounds (widget, GTK_WIDGET (native), &bounds));
  gtk_native_get_surface_transform (native, &x, &y);
  graphene_rect_get_center (graphene_rect_offset (&bounds, (float) x, (float) y), &centre);
  return centre;
}

/* FALSE if it moved meanwhile, as it does in a window that is still finding its size. */
static gboolean
point_at (GtkWidget *widget)
{
  graphene_point_t before = get_centre (widget);
  graphene_point_t after;

  tb_xdotool ("windowraise %lu mousemove --window %lu %d %d", get_xid (widget), get_xid (widget),
              (int) before.x, (int) before.y);
  after = get_centre (widget);
  return graphene_point_equal (&before, &after);
}

void
tb_point_at (GtkWidget *widget)
{
  focus_top ();
  tb_await (gtk_widget_get_width (widget) > 0 && point_at (widget));
}

/* The main loop must not run between the press and the release. After a layout GTK makes up a
 * motion from the pointer's present state, and one with no button down cancels the click. */
static void
click (void)
{
  g_autoptr (GSubprocess) process = g_subprocess_new (G_SUBPROCESS_FLAGS_NONE, NULL, "xdotool",
                                                      "mousedown", "1", "mouseup", "1", NULL);

  g_assert_true (g_subprocess_wait_check (process, NULL, NULL));
  catch_up ();
}

void
tb_click_widget (GtkWidget *widget)
{
  focus_top ();
  tb_await (gtk_widget_is_sensitive (widget) && point_at (widget)
            && gtk_widget_get_state_flags (widget) & GTK_STATE_FLAG_PRELIGHT);
  click ();
}

void
tb_click (const char *text)
{
  tb_click_widget (tb_see (text));
}

void
tb_choose_path (const char *path)
{
  GtkWidget *chooser;

  tb_await (GTK_IS_FILE_CHOOSER (get_top ()));
  chooser = get_top ();
  tb_keys (gtk_file_chooser_get_action (GTK_FILE_CHOOSER (chooser)) == GTK_FILE_CHOOSER_ACTION_SAVE
               ? "ctrl+a"
               : "ctrl+l");
  gtk_editable_set_text (GTK_EDITABLE (gtk_root_get_focus (GTK_ROOT (chooser))), path);
  /* The chooser looks at what was typed in its own time. */
  tb_await (gtk_widget_is_sensitive (
      gtk_dialog_get_widget_for_response (GTK_DIALOG (chooser), GTK_RESPONSE_ACCEPT)));
  tb_keys ("Return");
  tb_await (get_top () != chooser);
}

void
tb_await_answer (TbEmulator *emulator, const char *command, const char *reply)
{
  for (gint64 started = g_get_monotonic_time ();; tb_driver_wait_a_little (started, reply))
    {
      g_autofree char *actual = tb_emulator_answer (emulator, command);

      if (g_strcmp0 (actual, reply) == 0)
        return;
    }
}

TbCodeplug *
tb_desk_get_codeplug (TbDesk *desk)
{
  return tb_document_get_codeplug (tb_window_get_document (desk->window));
}

void
tb_desk_load (TbDesk *desk, const char *radio, const char *body)
{
  g_autoptr (TbCodeplug) codeplug = tb_test_codeplug (radio, body);

  tb_document_load (tb_window_get_document (desk->window), codeplug, NULL, "Test");
  catch_up ();
}

TbEmulator *
tb_desk_plug (TbDesk *desk, const TbRadioModel *model, TbQuirks quirks)
{
  desk->rig = tb_rig_new (tb_demo_new (model, quirks));
  g_settings_set_string (tb_get_settings (), "port", desk->rig->port);
  return desk->rig->emulator;
}

TbEmulator *
tb_desk_read (TbDesk *desk, const TbRadioModel *model, TbQuirks quirks)
{
  tb_desk_plug (desk, model, quirks);
  tb_keys ("ctrl+r");
  tb_see ("=Port");
  tb_keys ("Return");
  tb_see ("channels from the");
  return desk->rig->emulator;
}

void
tb_desk_activate (TbDesk *desk, const char *detailed_action)
{
  g_autoptr (GVariant) target = NULL;
  g_autofree char *name = NULL;

  g_assert_true (g_action_parse_detailed_name (detailed_action, &name, &target, NULL));
  g_assert_true (gtk_widget_activate_action_variant (GTK_WIDGET (desk->window), name, target));
  catch_up ();
}

TbWindow *
tb_driver_add_window (void)
{
  g_application_activate (G_APPLICATION (application));
  catch_up ();
  return gtk_application_get_windows (application)->data;
}

void
tb_desk_set_up (TbDesk *desk, gconstpointer unused)
{
  g_autoptr (GSettingsSchema) schema = NULL;
  g_auto (GStrv) keys = NULL;

  g_object_get (tb_get_settings (), "settings-schema", &schema, NULL);
  keys = g_settings_schema_list_keys (schema);
  for (char **key = keys; *key != NULL; key++)
    g_settings_reset (tb_get_settings (), *key);
  g_settings_set_string (tb_get_settings (), "region", "region-2");
  g_set_weak_pointer (&desk->window, tb_driver_add_window ());
}

void
tb_desk_tear_down (TbDesk *desk, gconstpointer unused)
{
  g_autofree char *radios = g_build_filename (g_get_user_data_dir (), "twinband", "radios", NULL);
  g_autofree char *journals = tb_journals_dup_folder ();

  for (GList *link = gtk_application_get_windows (application); link != NULL; link = link->next)
    if (TB_IS_WINDOW (link->data))
      {
        tb_window_close_now (link->data);
        tb_document_abandon (tb_window_get_document (link->data));
      }
  tb_await (gtk_application_get_windows (application) == NULL);
  g_clear_weak_pointer (&desk->window);
  /* A test may end in the middle of a write, which the next one would be asked to finish. */
  tb_test_empty_folder (journals);
  tb_test_empty_folder (radios);
  g_clear_pointer (&desk->rig, tb_rig_free);
}

/* A warning fails the test, but lets it go on to show any others. */
static GLogWriterOutput
write_log (GLogLevelFlags level, const GLogField *fields, gsize n_fields, gpointer unused)
{
  g_autofree char *text = g_log_writer_format_fields (level, fields, n_fields, FALSE);

  /* GTK 4.18 miscounts when a key changes the page under a held mouse button, as this test does. */
  if (strstr (text, "Broken accounting of active state") != NULL
      && g_strcmp0 (g_test_get_path (), "/front-panel/ptt") == 0)
    return G_LOG_WRITER_HANDLED;
  if (level & G_LOG_LEVEL_WARNING)
    g_test_fail ();
  return g_log_writer_default (level, fields, n_fields, NULL);
}

void
tb_driver_init (int *argc, char ***argv)
{
  g_setenv ("GTK_A11Y", "none", TRUE);
  g_setenv ("GSETTINGS_BACKEND", "memory", TRUE);
  g_setenv ("DBUS_SESSION_BUS_ADDRESS", "disabled:", TRUE);
  g_test_init (argc, argv, NULL);
  g_log_set_always_fatal (G_LOG_LEVEL_CRITICAL);
  g_log_set_writer_func (write_log, NULL, NULL);

  application = GTK_APPLICATION (tb_application_new ());
  g_assert_true (g_application_register (G_APPLICATION (application), NULL, NULL));
  /* On a fast machine, two clicks of a test on one heading would pass for a double click. */
  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", FALSE,
                "gtk-double-click-time", 0, NULL);
}
