/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/common/tb-arming-question.h"

#include "radio/tb-arming.h"
#include "ui/common/tb-alerts.h"
#include "ui/common/tb-widgets.h"

#include <glib/gi18n.h>

/* Fixed, so that no button moves under the pointer when the radio answers. */
#define VIEW_HEIGHT 180

#define TB_TYPE_SENDER_VIEW (tb_sender_view_get_type ())
G_DECLARE_FINAL_TYPE (TbSenderView, tb_sender_view, TB, SENDER_VIEW, GtkBox)

struct _TbSenderView
{
  GtkBox parent_instance;

  AdwMessageDialog *question; /* NULL once it is answered or gone */
  GtkWindow *window;          /* weak */
  TbStation *station;
  TbRadio *radio; /* the station's */
  TbCodeplug *wanted;
  TbCodeplug *held;
  TbCodeplug *pending;
  gboolean must_read;

  GtkWidget *held_label;
  GtkWidget *pending_label;
  GtkWidget *failure_label;
  GtkWidget *write_button;
};

G_DEFINE_FINAL_TYPE (TbSenderView, tb_sender_view, GTK_TYPE_BOX)

static void
show_text (GtkWidget *label, const char *text)
{
  gtk_label_set_text (GTK_LABEL (label), text != NULL ? text : "");
  gtk_widget_set_visible (label, text != NULL);
}

static void
show_lines (GtkWidget *label, const char *title, GStrv owned)
{
  g_auto (GStrv) lines = owned;
  g_autofree char *joined = g_strjoinv ("\n", lines);
  g_autofree char *text = g_strjoin ("\n", title, joined, NULL);

  show_text (label, text);
}

static void
show_waiting (TbSenderView *self, const char *text)
{
  adw_message_dialog_set_response_enabled (self->question, "ok", FALSE);
  show_text (self->held_label, text);
  show_text (self->pending_label, NULL);
  gtk_widget_hide (self->write_button);
}

static void
on_read (GObject *radio, GAsyncResult *result, gpointer data)
{
  g_autoptr (TbSenderView) self = data;
  g_autoptr (GError) error = NULL;

  tb_radio_finish (self->radio, result, &error);
  if (self->question == NULL)
    return;
  if (error != NULL)
    {
      show_text (self->held_label, error->message);
      return;
    }
  show_lines (self->held_label, _ ("The radio now holds:"), tb_sender_describe_held (self->held));
  adw_message_dialog_set_response_enabled (self->question, "ok", TRUE);

  g_clear_object (&self->pending);
  self->pending = self->wanted != NULL ? tb_sender_find_pending (self->held, self->wanted) : NULL;
  if (self->pending == NULL)
    return;
  show_lines (self->pending_label, _ ("Not written to the radio yet:"),
              tb_sender_describe_pending (self->pending));
  gtk_widget_show (self->write_button);
}

/* The question before this one may have been cancelled while the radio was answering it. */
static void
read_when_idle (TbSenderView *self)
{
  if (!self->must_read || self->question == NULL || tb_radio_is_busy (self->radio))
    return;
  self->must_read = FALSE;
  if (!tb_radio_is_connected (self->radio))
    {
      show_text (self->held_label,
                 _ ("The connection to the radio was lost. Check the cable, then try again."));
      return;
    }
  g_clear_object (&self->held);
  self->held = tb_codeplug_new (tb_radio_get_model (self->radio));
  tb_radio_read_sender_async (self->radio, self->held, on_read, g_object_ref (self));
}

static void
ask_radio (TbSenderView *self)
{
  show_waiting (self, _ ("Asking the radio for its call sign and position…"));
  self->must_read = TRUE;
  read_when_idle (self);
}

static void
on_written (GObject *radio, GAsyncResult *result, gpointer data)
{
  g_autoptr (TbSenderView) self = data;
  g_autoptr (GError) error = NULL;
  gboolean written = tb_radio_finish (self->radio, result, &error);

  if (self->question != NULL)
    {
      show_text (self->failure_label, written ? NULL : error->message);
      ask_radio (self);
    }
  else if (!written && self->window != NULL && gtk_widget_get_visible (GTK_WIDGET (self->window)))
    tb_alert (self->window, _ ("The Write Is Not Complete"), error->message);
}

static void
write_pending (TbSenderView *self)
{
  show_waiting (self, _ ("Saving a backup, then writing…"));
  show_text (self->failure_label, NULL);
  tb_radio_write_sender_async (self->radio, self->pending,
                               tb_station_get_cancellable (self->station), on_written,
                               g_object_ref (self));
}

static void
forget_question (TbSenderView *self)
{
  self->question = NULL;
}

static void
tb_sender_view_finalize (GObject *object)
{
  TbSenderView *self = TB_SENDER_VIEW (object);

  g_clear_weak_pointer (&self->window);
  g_clear_object (&self->station);
  g_clear_object (&self->wanted);
  g_clear_object (&self->held);
  g_clear_object (&self->pending);
  G_OBJECT_CLASS (tb_sender_view_parent_class)->finalize (object);
}

static void
tb_sender_view_class_init (TbSenderViewClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_sender_view_finalize;
}

static GtkWidget *
add_label (GtkWidget *box, const char *css_class)
{
  GtkWidget *label = tb_label_new ("", css_class);

  gtk_widget_hide (label);
  gtk_box_append (GTK_BOX (box), label);
  return label;
}

static void
tb_sender_view_init (TbSenderView *self)
{
  GtkWidget *labels = gtk_box_new (GTK_ORIENTATION_VERTICAL, 12);

  g_object_set (self, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 6, "height-request",
                VIEW_HEIGHT, NULL);
  self->failure_label = add_label (labels, "error");
  self->held_label = add_label (labels, "heading");
  self->pending_label = add_label (labels, "body");
  gtk_box_append (GTK_BOX (self),
                  g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", labels, "vexpand", TRUE,
                                "hscrollbar-policy", GTK_POLICY_NEVER, "overlay-scrolling", FALSE,
                                NULL));
  self->write_button = gtk_button_new_with_mnemonic (_ ("_Write These First"));
  gtk_box_append (GTK_BOX (self), self->write_button);
  g_signal_connect_swapped (self->write_button, "clicked", G_CALLBACK (write_pending), self);
}

void
tb_question_add_sender (AdwMessageDialog *question, TbStation *station, TbCodeplug *wanted)
{
  TbSenderView *self;

  g_return_if_fail (ADW_IS_MESSAGE_DIALOG (question) && TB_IS_STATION (station));
  g_return_if_fail (wanted == NULL || TB_IS_CODEPLUG (wanted));

  self = g_object_new (TB_TYPE_SENDER_VIEW, NULL);
  self->question = question;
  g_set_weak_pointer (&self->window, gtk_window_get_transient_for (GTK_WINDOW (question)));
  self->station = g_object_ref (station);
  self->radio = tb_station_get_radio (station);
  self->wanted = wanted != NULL ? tb_codeplug_copy (wanted) : NULL;
  adw_message_dialog_set_extra_child (question, GTK_WIDGET (self));
  g_signal_connect_object (question, "response", G_CALLBACK (forget_question), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (question, "destroy", G_CALLBACK (forget_question), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->radio, "changed", G_CALLBACK (read_when_idle), self,
                           G_CONNECT_SWAPPED);
  ask_radio (self);
}

AdwMessageDialog *
tb_ask_about_setting (gpointer widget, TbStation *station, TbCodeplug *wanted,
                      const TbSetting *setting, const char *value)
{
  g_autofree char *label = NULL;
  g_autofree char *shown = NULL;
  g_autofree char *heading = NULL;
  AdwMessageDialog *question;

  g_return_val_if_fail (GTK_IS_WIDGET (widget), NULL);
  g_return_val_if_fail (TB_IS_STATION (station), NULL);
  g_return_val_if_fail (wanted == NULL || TB_IS_CODEPLUG (wanted), NULL);
  g_return_val_if_fail (setting != NULL, NULL);
  g_return_val_if_fail (value != NULL, NULL);

  label = tb_setting_dup_label (setting);
  shown = tb_setting_format (setting, value);
  heading = g_strdup_printf (_ ("Set “%s” to “%s” on the Radio Now?"), label, shown);
  question = tb_ask (widget, heading, tb_setting_get_warning (setting), _ ("_Set"));

  if (setting->danger == TB_DANGER_TRANSMITS)
    tb_question_add_sender (question, station, wanted);
  return question;
}
