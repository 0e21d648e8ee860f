/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The window's life, and its title. */

#include "ui/window/tb-window-private.h"

#include "ui/common/tb-alerts.h"
#include "ui/common/tb-prefs.h"
#include "ui/common/tb-value-row.h"
#include "ui/common/tb-widgets.h"
#include "ui/table/tb-grid.h"
#include "ui/window/tb-status-bar.h"
#include "ui/window/tb-welcome.h"

#include <glib/gi18n.h>

G_DEFINE_FINAL_TYPE (TbWindow, tb_window, ADW_TYPE_APPLICATION_WINDOW)

static void
on_document_changed (TbWindow *self)
{
  TbCodeplug *codeplug = tb_document_get_codeplug (self->document);
  GtkWidget *content = codeplug != NULL ? GTK_WIDGET (self->pages) : self->welcome;
  g_autofree char *title =
      g_strconcat (tb_document_is_modified (self->document) ? "• " : "",
                   codeplug != NULL ? tb_document_get_title (self->document) : "Twinband", NULL);

  gtk_window_set_title (GTK_WINDOW (self), title);
  adw_window_title_set_title (self->heading, title);
  adw_window_title_set_subtitle (self->heading,
                                 codeplug != NULL ? tb_codeplug_get_model (codeplug)->name : "");
  if (gtk_stack_get_visible_child (self->stack) != content)
    {
      gtk_stack_set_visible_child (self->stack, content);
      gtk_widget_grab_focus (content);
    }
  tb_window_update_actions (self);
}

void
tb_window_finish_editing (TbWindow *self)
{
  GtkWidget *focus = gtk_window_get_focus (GTK_WINDOW (self));
  GtkWidget *grid = focus != NULL ? gtk_widget_get_ancestor (focus, TB_TYPE_GRID) : NULL;
  GtkWidget *row = focus != NULL ? gtk_widget_get_ancestor (focus, TB_TYPE_VALUE_ROW) : NULL;

  if (grid != NULL)
    tb_grid_finish_editing (TB_GRID (grid));
  if (row != NULL)
    tb_value_row_commit (TB_VALUE_ROW (row));
}

static gboolean
destroy (gpointer self)
{
  gtk_window_destroy (self);
  return G_SOURCE_REMOVE;
}

static void
destroy_once_offline (TbWindow *self)
{
  /* The jobs that were cancelled still have their ends to report. */
  if (self->closing && tb_station_get_state (self->station) == TB_STATION_OFFLINE)
    g_idle_add_full (G_PRIORITY_LOW, destroy, g_object_ref (self), g_object_unref);
}

static void
leave (TbWindow *self)
{
  self->closing = TRUE;
  tb_set_sensitive (GTK_WIDGET (self), FALSE);
  destroy_once_offline (self);
  tb_station_close (self->station);
}

void
tb_window_close_now (TbWindow *self)
{
  if (self->closing)
    return;
  tb_window_finish_editing (self);
  tb_document_protect (self->document);
  leave (self);
}

static void
abandon_and_leave (TbWindow *self)
{
  tb_document_abandon (self->document);
  leave (self);
}

static void
guard_and_leave (TbWindow *self)
{
  tb_window_guard (self, abandon_and_leave);
}

void
tb_window_ask_to_close (TbWindow *self)
{
  if (self->closing)
    return;
  tb_panel_release_ptt (tb_station_get_panel (self->station));
  /* It must not replace what the user is about to be asked to save. */
  tb_window_cancel_read (self);
  if (tb_station_get_state (self->station) == TB_STATION_ONLINE && tb_radio_is_busy (self->radio)
      && self->reading == NULL)
    tb_on_response (tb_ask (self, _ ("Interrupt the Radio?"),
                            _ ("It is still at work. A write that is interrupted can be finished "
                               "or undone at the next connection."),
                            _ ("_Interrupt")),
                    "ok", G_CALLBACK (guard_and_leave), self);
  else
    guard_and_leave (self);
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

  g_signal_handlers_disconnect_by_data (self->document, self);
  g_signal_handlers_disconnect_by_data (self->station, self);
  g_signal_handlers_disconnect_by_data (self->radio, self);
  g_signal_handlers_disconnect_by_data (tb_get_settings (), self);
  g_clear_handle_id (&self->preview_id, g_source_remove);
  g_clear_object (&self->toast);
  g_clear_object (&self->log);
  g_clear_object (&self->restoring);
  tb_window_clear_incoming (self);
  G_OBJECT_CLASS (tb_window_parent_class)->dispose (object);
}

static void
tb_window_finalize (GObject *object)
{
  g_clear_object (&TB_WINDOW (object)->document);
  g_clear_object (&TB_WINDOW (object)->station);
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
  gtk_widget_class_bind_template_child (widget_class, TbWindow, toasts);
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

  self->document = tb_document_new ();
  self->station = tb_station_new ();
  self->radio = tb_station_get_radio (self->station);
  gtk_widget_init_template (GTK_WIDGET (self));
  /* A dialog holds up its own window, and no other. */
  gtk_window_group_add_window (group, GTK_WINDOW (self));

  self->pages = tb_pages_new (self->document, self->station);
  gtk_stack_add_child (self->stack, GTK_WIDGET (self->pages));
  adw_bin_set_child (self->status_bin, tb_status_bar_new (self->station));
  for (gsize i = 0; i < G_N_ELEMENTS (remembered); i++)
    g_settings_bind (tb_get_settings (), remembered[i][0], self, remembered[i][1],
                     G_SETTINGS_BIND_DEFAULT | G_SETTINGS_BIND_GET_NO_CHANGES);

  g_signal_connect_swapped (self->document, "changed", G_CALLBACK (on_document_changed), self);
  g_signal_connect_swapped (self->document, "notice", G_CALLBACK (tb_toast), self);
  g_signal_connect_swapped (self->station, "changed", G_CALLBACK (destroy_once_offline), self);
}

TbWindow *
tb_window_new (GtkApplication *application)
{
  TbWindow *self = g_object_new (TB_TYPE_WINDOW, "application", application, NULL);

  tb_window_init_actions (self);
  tb_window_init_files (self);
  tb_window_init_radio (self);
  gtk_widget_grab_focus (self->welcome);
  return self;
}

TbDocument *
tb_window_get_document (TbWindow *self)
{
  return self->document;
}

TbStation *
tb_window_get_station (TbWindow *self)
{
  return self->station;
}
