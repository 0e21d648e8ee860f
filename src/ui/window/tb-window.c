/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The window's life, its title and menus, and the wiring of its parts. */

#include "ui/window/tb-window.h"
#include "radio/tnc/tb-tnc.h"

#include "radio/tb-log.h"
#include "ui/common/tb-alerts.h"
#include "ui/common/tb-prefs.h"
#include "ui/common/tb-widgets.h"
#include "ui/window/tb-application.h"
#include "ui/window/tb-menu-focus.h"
#include "ui/window/tb-recent.h"
#include "ui/window/tb-status-bar.h"
#include "ui/window/tb-toasts.h"
#include "ui/window/tb-welcome.h"
#include "ui/window/tb-window-actions.h"

#include <glib/gi18n.h>

struct _TbWindow
{
  AdwApplicationWindow parent_instance;

  TbWorkspace *space;
  TbWindowParts parts;
  TbWindowActions *actions;
  TbToasts *toasts;
  TbLog *log;
  TbFix offered_fix;
  gboolean unattended; /* a signal is closing it, so its exit code has to do the warning */

  AdwWindowTitle *heading;
  AdwToastOverlay *toast_overlay;
  GtkStack *stack;
  GtkWidget *welcome;
  AdwBin *status_bin;
  GMenu *recent_menu;
  GMenu *new_menu;
  GMenu *export_menu;
  GMenu *convert_menu;
};

G_DEFINE_FINAL_TYPE (TbWindow, tb_window, ADW_TYPE_APPLICATION_WINDOW)

static void
on_document_changed (TbWindow *self)
{
  TbCodeplug *codeplug = tb_document_get_codeplug (self->space->document);
  GtkWidget *content = codeplug != NULL ? GTK_WIDGET (self->parts.pages) : self->welcome;
  g_autofree char *title = g_strconcat (
      tb_document_is_modified (self->space->document) ? "• " : "",
      codeplug != NULL ? tb_document_get_title (self->space->document) : "Twinband", NULL);

  gtk_window_set_title (GTK_WINDOW (self), title);
  adw_window_title_set_title (self->heading, title);
  adw_window_title_set_subtitle (self->heading,
                                 codeplug != NULL ? tb_codeplug_get_model (codeplug)->name : "");
  if (gtk_stack_get_visible_child (self->stack) != content)
    {
      gtk_stack_set_visible_child (self->stack, content);
      gtk_widget_grab_focus (content);
    }
}

static void
fix_side_effects (TbWindow *self)
{
  if (tb_document_is_editable (self->space->document))
    tb_document_fix_all (self->space->document,
                         &(TbProblem){ .severity = TB_SEVERITY_PROBLEM, .fix = self->offered_fix });
}

static void
undo_side_effects (TbWindow *self)
{
  gtk_widget_activate_action (GTK_WIDGET (self), "win.undo", NULL);
}

static const TbProblem *
prefer_fixable (GPtrArray *problems)
{
  for (guint i = 0; i < problems->len; i++)
    if (((TbProblem *) problems->pdata[i])->fix != TB_FIX_NONE)
      return problems->pdata[i];
  return problems->pdata[0];
}

static void
on_side_effects (TbWindow *self, GPtrArray *problems)
{
  const TbProblem *problem = prefer_fixable (problems);
  g_autofree char *heading =
      g_strdup_printf (ngettext ("%u Other Channel Can No Longer Be Written",
                                 "%u Other Channels Can No Longer Be Written", problems->len),
                       problems->len);
  const char *advice = "";
  g_autofree char *body = NULL;
  AdwMessageDialog *dialog;

  if (self->space->closing)
    return;
  self->offered_fix = problem->fix;
  if (problem->fix == TB_FIX_SPLIT)
    advice = _ ("Fixing makes them splits, which keep their transmit frequencies.");
  else if (problem->fix == TB_FIX_MOVE)
    advice = _ ("Fixing moves them to free slots, as long as there are any.");
  body = g_strdup_printf ("%s. %s", problem->message, advice);

  dialog = tb_alert (self, heading, body);
  adw_message_dialog_add_response (dialog, "undo", _ ("Undo"));
  tb_on_response (dialog, "undo", G_CALLBACK (undo_side_effects), self);
  if (problem->fix == TB_FIX_NONE)
    return;
  adw_message_dialog_add_response (dialog, "fix", _ ("Fix All"));
  adw_message_dialog_set_response_appearance (dialog, "fix", ADW_RESPONSE_SUGGESTED);
  tb_on_response (dialog, "fix", G_CALLBACK (fix_side_effects), self);
}

static gboolean
owes_release (TbWindow *self)
{
  return tb_panel_owes_release (tb_station_get_panel (self->space->station));
}

static gboolean
destroy (gpointer self)
{
  GtkApplication *application = gtk_window_get_application (self);

  if (application != NULL && owes_release (self))
    tb_application_fail (TB_APPLICATION (application), tb_ptt_get_warning ());
  gtk_window_destroy (self);
  return G_SOURCE_REMOVE;
}

static void
destroy_once_offline (TbWindow *self)
{
  g_autoptr (GError) error = NULL;

  if (tb_station_get_state (self->space->station) != TB_STATION_OFFLINE)
    return;
  if (!tb_radio_settle_kiss (self->space->radio, &error))
    tb_on_response (tb_alert (self, _ ("KISS Mode Was Not Restored"), error->message), "cancel",
                    G_CALLBACK (destroy_once_offline), self);
  /* The jobs that were cancelled still have their ends to report. */
  else if (self->space->closing)
    g_idle_add_full (G_PRIORITY_LOW, destroy, g_object_ref (self), g_object_unref);
}

static void
on_station_changed (TbWindow *self)
{
  const GError *error = tb_station_get_error (self->space->station);

  if (tb_station_get_state (self->space->station) != TB_STATION_OFFLINE)
    return;
  if (error != NULL && !self->space->closing)
    tb_alert (self, _ ("Not Connected"), error->message);
  if (owes_release (self) && !self->unattended)
    tb_on_response (tb_alert (self, _ ("Warning"), tb_ptt_get_warning ()), "cancel",
                    G_CALLBACK (destroy_once_offline), self);
  else
    destroy_once_offline (self);
}

static void
leave (TbWindow *self)
{
  self->space->closing = TRUE;
  tb_set_sensitive (GTK_WIDGET (self), FALSE);
  on_station_changed (self);
  tb_station_close (self->space->station);
}

void
tb_window_close_now (TbWindow *self)
{
  g_return_if_fail (TB_IS_WINDOW (self));

  self->unattended = TRUE;
  /* Saving may take a while. */
  tb_panel_release_ptt (tb_station_get_panel (self->space->station));
  if (!self->space->closing)
    {
      tb_workspace_finish_editing (self->space);
      tb_document_update_crash_copy (self->space->document);
    }
  leave (self);
}

static void
abandon_and_leave (gpointer data)
{
  TbWindow *self = data;

  tb_document_abandon (self->space->document);
  leave (self);
}

static void
offer_to_save_and_leave (TbWindow *self)
{
  tb_files_offer_to_save (self->parts.files, abandon_and_leave, self);
}

static gboolean
is_busy_with_more_than_reading (TbWindow *self)
{
  return tb_station_get_state (self->space->station) == TB_STATION_ONLINE
         && tb_radio_is_busy (self->space->radio) && !tb_reading_is_under_way (self->parts.reading);
}

void
tb_window_ask_to_close (TbWindow *self)
{
  g_return_if_fail (TB_IS_WINDOW (self));

  if (self->space->closing)
    return;
  tb_panel_release_ptt (tb_station_get_panel (self->space->station));
  /* It must not replace what the user is about to be asked to save. */
  tb_reading_cancel (self->parts.reading);
  if (is_busy_with_more_than_reading (self))
    tb_on_response (tb_ask (self, _ ("Interrupt the Radio?"),
                            _ ("It is still at work. A write that is interrupted can be finished "
                               "or undone at the next connection."),
                            _ ("_Interrupt")),
                    "ok", G_CALLBACK (offer_to_save_and_leave), self);
  else
    offer_to_save_and_leave (self);
}

static gboolean
tb_window_close_request (GtkWindow *window)
{
  tb_window_ask_to_close (TB_WINDOW (window));
  return GDK_EVENT_STOP;
}

static void
tb_window_dispose (GObject *object)
{
  TbWindow *self = TB_WINDOW (object);

  g_signal_handlers_disconnect_by_data (self->space->document, self);
  g_signal_handlers_disconnect_by_data (self->space->station, self);
  g_signal_handlers_disconnect_by_data (tb_get_settings (), self);
  self->space->closing = TRUE;
  g_clear_object (&self->actions);
  g_clear_object (&self->parts.connection);
  g_clear_object (&self->parts.reading);
  g_clear_object (&self->parts.exporter);
  g_clear_object (&self->parts.files);
  g_clear_object (&self->toasts);
  g_clear_object (&self->log);
  G_OBJECT_CLASS (tb_window_parent_class)->dispose (object);
}

static void
tb_window_finalize (GObject *object)
{
  tb_workspace_unref (TB_WINDOW (object)->space);
  G_OBJECT_CLASS (tb_window_parent_class)->finalize (object);
}

static void
tb_window_class_init (TbWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = tb_window_dispose;
  G_OBJECT_CLASS (klass)->finalize = tb_window_finalize;
  GTK_WINDOW_CLASS (klass)->close_request = tb_window_close_request;

  /* Unlike accelerators, these leave an entry its own undo. */
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_z, GDK_CONTROL_MASK, "win.undo", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_z, GDK_CONTROL_MASK | GDK_SHIFT_MASK,
                                       "win.redo", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_y, GDK_CONTROL_MASK, "win.redo", NULL);

  g_type_ensure (TB_TYPE_WELCOME);
  gtk_widget_class_set_template_from_resource (widget_class, TB_RESOURCE ("window/tb-window.ui"));
  gtk_widget_class_bind_template_child (widget_class, TbWindow, heading);
  gtk_widget_class_bind_template_child (widget_class, TbWindow, toast_overlay);
  gtk_widget_class_bind_template_child (widget_class, TbWindow, stack);
  gtk_widget_class_bind_template_child (widget_class, TbWindow, welcome);
  gtk_widget_class_bind_template_child (widget_class, TbWindow, status_bin);
  gtk_widget_class_bind_template_child (widget_class, TbWindow, recent_menu);
  gtk_widget_class_bind_template_child (widget_class, TbWindow, new_menu);
  gtk_widget_class_bind_template_child (widget_class, TbWindow, export_menu);
  gtk_widget_class_bind_template_child (widget_class, TbWindow, convert_menu);
}

static void
tb_window_init (TbWindow *self)
{
  static const char *const remembered[][2] = {
    { "window-width", "default-width" },
    { "window-height", "default-height" },
    { "window-maximized", "maximized" },
  };
  g_autoptr (GtkWindowGroup) group = gtk_window_group_new ();

  self->space = tb_workspace_new (GTK_WINDOW (self));
  gtk_widget_init_template (GTK_WIDGET (self));
  /* A dialog holds up its own window, and no other. */
  gtk_window_group_add_window (group, GTK_WINDOW (self));

  self->parts.pages = tb_pages_new (self->space->document, self->space->station);
  gtk_stack_add_child (self->stack, GTK_WIDGET (self->parts.pages));
  adw_bin_set_child (self->status_bin, tb_status_bar_new (self->space->station));
  for (gsize i = 0; i < G_N_ELEMENTS (remembered); i++)
    g_settings_bind (tb_get_settings (), remembered[i][0], self, remembered[i][1],
                     G_SETTINGS_BIND_DEFAULT | G_SETTINGS_BIND_GET_NO_CHANGES);

  g_signal_connect_swapped (self->space->document, "changed", G_CALLBACK (on_document_changed),
                            self);
  g_signal_connect_swapped (self->space->document, "notice", G_CALLBACK (tb_toast), self);
  g_signal_connect_swapped (self->space->document, "side-effects", G_CALLBACK (on_side_effects),
                            self);
  g_signal_connect_swapped (self->space->station, "changed", G_CALLBACK (on_station_changed), self);
}

void
tb_window_open (TbWindow *self, GFile *file, gboolean merge)
{
  g_return_if_fail (TB_IS_WINDOW (self));
  g_return_if_fail (G_IS_FILE (file));

  tb_files_open (self->parts.files, file, merge);
}

static gboolean
is_open_modal_dialog (GtkWindow *window, GtkWindow *parent)
{
  return gtk_window_get_transient_for (window) == parent && gtk_window_get_modal (window)
         && gtk_widget_get_visible (GTK_WIDGET (window));
}

/* A modal dialog does not stop a drop. */
static gboolean
is_asking (TbWindow *self)
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();

  for (GList *link = windows; link != NULL; link = link->next)
    if (is_open_modal_dialog (link->data, GTK_WINDOW (self)))
      return TRUE;
  return FALSE;
}

static gboolean
on_drop (TbWindow *self, const GValue *value)
{
  if (tb_reading_is_under_way (self->parts.reading) || is_asking (self))
    return FALSE;
  tb_workspace_finish_editing (self->space);
  tb_window_open (self, g_value_get_object (value), TRUE);
  return TRUE;
}

static void
list_recent (TbWindow *self)
{
  g_auto (GStrv) paths = tb_recent_list ();

  g_menu_remove_all (self->recent_menu);
  for (char **path = paths; *path != NULL; path++)
    {
      g_autofree char *name = g_filename_display_basename (*path);
      g_autoptr (GString) label = g_string_new (name);
      g_autoptr (GMenuItem) item = NULL;

      g_string_replace (label, "_", "__", 0);
      item = g_menu_item_new (label->str, NULL);
      g_menu_item_set_action_and_target (item, "win.open-path", "^ay", *path);
      g_menu_append_item (self->recent_menu, item);
    }
  if (*paths == NULL)
    g_menu_append (self->recent_menu, _ ("No recent files"), "win.none");
}

static void
add_item (GMenu *menu, const char *label, const char *action, const char *target)
{
  g_autofree char *detailed = g_strconcat (action, "::", target, NULL);

  g_menu_append (menu, label, detailed);
}

static void
fill_menus (TbWindow *self)
{
  for (const TbRadioModel *const *model = tb_radio_models; *model != NULL; model++)
    {
      g_autofree char *label = g_strdup_printf (_ ("For the %s"), (*model)->name);

      add_item (self->new_menu, label, "win.new", (*model)->id);
      add_item (self->convert_menu, label, "win.convert", (*model)->id);
    }
  for (const TbFormat *const *format = tb_formats; *format != NULL; format++)
    {
      g_autofree char *label =
          g_strdup_printf ("%s (%s)…", _ ((*format)->title), (*format)->extension);

      if (*format != &tb_format_native)
        add_item (self->export_menu, label, "win.export", (*format)->id);
    }
}

static gboolean
is_log_wanted (TbApplication *application)
{
  return g_settings_get_boolean (tb_get_settings (), "debug")
         || tb_application_is_debugging (application);
}

static void
update_log (TbWindow *self)
{
  GtkApplication *application = gtk_window_get_application (GTK_WINDOW (self));

  /* A window that has closed may be referenced a little longer. */
  if (application == NULL)
    return;
  if (!is_log_wanted (TB_APPLICATION (application)))
    g_clear_object (&self->log);
  else if (self->log == NULL)
    self->log = tb_log_new (self->space->radio);
}

static void
make_parts (TbWindow *self)
{
  TbWindowParts *parts = &self->parts;

  self->toasts = tb_toasts_new (self->space, self->toast_overlay);
  parts->files = tb_files_new (self->space);
  parts->exporter = tb_export_new (self->space);
  parts->reading = tb_reading_new (self->space);
  parts->connection = tb_connection_new (self->space, parts->reading);
  self->actions = tb_window_actions_new (self->space, parts);
  g_signal_connect_object (parts->pages, "tune", G_CALLBACK (tb_connection_tune), parts->connection,
                           G_CONNECT_SWAPPED);
}

TbWindow *
tb_window_new (GtkApplication *application)
{
  TbWindow *self;
  GtkDropTarget *drop;

  g_return_val_if_fail (GTK_IS_APPLICATION (application), NULL);

  self = g_object_new (TB_TYPE_WINDOW, "application", application, NULL);
  drop = gtk_drop_target_new (G_TYPE_FILE, GDK_ACTION_COPY);

  make_parts (self);
  fill_menus (self);
  tb_menu_focus_watch (GTK_WINDOW (self), self->stack);
  g_signal_connect_swapped (drop, "drop", G_CALLBACK (on_drop), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (drop));
  g_signal_connect_object (tb_get_settings (), "changed::recent-files", G_CALLBACK (list_recent),
                           self, G_CONNECT_SWAPPED);
  list_recent (self);
  g_signal_connect_object (tb_get_settings (), "changed::debug", G_CALLBACK (update_log), self,
                           G_CONNECT_SWAPPED);
  update_log (self);
  gtk_widget_grab_focus (self->welcome);
  return self;
}

TbDocument *
tb_window_get_document (TbWindow *self)
{
  g_return_val_if_fail (TB_IS_WINDOW (self), NULL);

  return self->space->document;
}

TbStation *
tb_window_get_station (TbWindow *self)
{
  g_return_val_if_fail (TB_IS_WINDOW (self), NULL);

  return self->space->station;
}

gboolean
tb_window_is_closing (TbWindow *self)
{
  g_return_val_if_fail (TB_IS_WINDOW (self), FALSE);

  return self->space->closing;
}
