/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/panel/tb-ptt-button.h"

#include "ui/common/tb-alerts.h"
#include "ui/common/tb-prefs.h"

#include <glib/gi18n.h>

struct _TbPttButton
{
  GtkButton parent_instance;

  TbPanel *panel;
  gboolean held; /* a key that repeats must not transmit again after the time limit */
};

G_DEFINE_FINAL_TYPE (TbPttButton, tb_ptt_button, GTK_TYPE_BUTTON)

static void
press (TbPttButton *self)
{
  if (self->held || !g_settings_get_boolean (tb_get_settings (), "allow-ptt"))
    return;
  self->held = TRUE;
  if (!tb_panel_press_ptt (self->panel,
                           1000 * g_settings_get_uint (tb_get_settings (), "ptt-limit")))
    tb_toast (self, tb_panel_get_ptt_state (self->panel) == TB_PTT_OVERDUE
                        ? tb_ptt_get_warning ()
                        : _ ("The radio is busy. Wait until it has finished."));
}

static void
release (TbPttButton *self)
{
  /* A program that shares the radio may be the one transmitting. */
  if (self->held)
    tb_panel_release_ptt (self->panel);
  self->held = FALSE;
}

static gboolean
on_key_pressed (TbPttButton *self, guint key, guint code, GdkModifierType state)
{
  if (key == GDK_KEY_space && (state & gtk_accelerator_get_default_mod_mask ()) == 0)
    press (self);
  return key == GDK_KEY_space;
}

static void
on_key_released (TbPttButton *self, guint key)
{
  if (key == GDK_KEY_space)
    release (self);
}

static void
on_pointer_pressed (TbPttButton *self, double x, double y, GtkGesture *gesture)
{
  gtk_gesture_set_state (gesture, GTK_EVENT_SEQUENCE_CLAIMED);
  press (self);
}

static void
on_state_changed (TbPttButton *self)
{
  if (!gtk_widget_is_sensitive (GTK_WIDGET (self)))
    release (self);
}

static void
on_active_changed (TbPttButton *self, GParamSpec *property, GtkWindow *window)
{
  if (!gtk_window_is_active (window))
    release (self);
}

static void
tb_ptt_button_map (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (tb_ptt_button_parent_class)->map (widget);
  g_signal_connect_swapped (gtk_widget_get_root (widget), "notify::is-active",
                            G_CALLBACK (on_active_changed), widget);
}

static void
tb_ptt_button_unmap (GtkWidget *widget)
{
  release (TB_PTT_BUTTON (widget));
  g_signal_handlers_disconnect_by_func (gtk_widget_get_root (widget), on_active_changed, widget);
  GTK_WIDGET_CLASS (tb_ptt_button_parent_class)->unmap (widget);
}

static void
tb_ptt_button_finalize (GObject *object)
{
  g_clear_object (&TB_PTT_BUTTON (object)->panel);
  G_OBJECT_CLASS (tb_ptt_button_parent_class)->finalize (object);
}

static void
tb_ptt_button_class_init (TbPttButtonClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_ptt_button_finalize;
  GTK_WIDGET_CLASS (klass)->map = tb_ptt_button_map;
  GTK_WIDGET_CLASS (klass)->unmap = tb_ptt_button_unmap;
}

static void
tb_ptt_button_init (TbPttButton *self)
{
  gtk_button_set_label (GTK_BUTTON (self), _ ("Hold to Talk"));
  gtk_widget_set_tooltip_text (GTK_WIDGET (self), _ ("Hold the mouse button or the space bar"));
  gtk_widget_add_css_class (GTK_WIDGET (self), "destructive-action");
}

GtkWidget *
tb_ptt_button_new (TbPanel *panel)
{
  TbPttButton *self = g_object_new (TB_TYPE_PTT_BUTTON, NULL);
  GtkEventController *pointer =
      g_object_new (GTK_TYPE_GESTURE_DRAG, "propagation-phase", GTK_PHASE_CAPTURE, NULL);
  GtkEventController *keys =
      g_object_new (GTK_TYPE_EVENT_CONTROLLER_KEY, "propagation-phase", GTK_PHASE_CAPTURE, NULL);
  GtkEventController *focus = gtk_event_controller_focus_new ();

  self->panel = g_object_ref (panel);
  g_signal_connect_swapped (pointer, "drag-begin", G_CALLBACK (on_pointer_pressed), self);
  g_signal_connect_swapped (pointer, "end", G_CALLBACK (release), self);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key_pressed), self);
  g_signal_connect_swapped (keys, "key-released", G_CALLBACK (on_key_released), self);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (release), self);
  g_signal_connect (self, "state-flags-changed", G_CALLBACK (on_state_changed), NULL);
  gtk_widget_add_controller (GTK_WIDGET (self), pointer);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
  gtk_widget_add_controller (GTK_WIDGET (self), focus);

  g_settings_bind (tb_get_settings (), "allow-ptt", self, "visible",
                   G_SETTINGS_BIND_GET | G_SETTINGS_BIND_NO_SENSITIVITY);
  return GTK_WIDGET (self);
}
