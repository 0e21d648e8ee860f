/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/common/tb-share-switch.h"

#include "share/tb-server.h"
#include "ui/common/tb-alerts.h"
#include "ui/common/tb-prefs.h"
#include "ui/common/tb-widgets.h"

#include <glib/gi18n.h>

struct _TbShareSwitch
{
  AdwBin parent_instance;

  const TbShareKind *kind;
  GInetSocketAddress *wanted; /* NULL while it is off */

  GtkSwitch *sharing;
  GtkLabel *label;
  GtkBox *options;
  GtkLabel *address_label;
  GtkWidget *address;
};

G_DEFINE_FINAL_TYPE (TbShareSwitch, tb_share_switch, ADW_TYPE_BIN)

static guint start_signal;
static guint stop_signal;

void
tb_share_switch_turn_off (TbShareSwitch *self, const GError *error)
{
  g_return_if_fail (TB_IS_SHARE_SWITCH (self));

  if (error != NULL)
    tb_alert (self, _ (self->kind->failure), error->message);
  gtk_switch_set_active (self->sharing, FALSE);
}

char *
tb_share_describe (const char *address, const char *clients)
{
  g_return_val_if_fail (address != NULL, NULL);

  if (clients != NULL)
    return g_strdup_printf (_ ("Shared at %s\nConnected: %s"), address, clients);
  return g_strdup_printf (_ ("Shared at %s\nNo program is connected"), address);
}

static void
cancel (TbShareSwitch *self)
{
  tb_share_switch_turn_off (self, NULL);
}

static void
start (TbShareSwitch *self)
{
  g_autoptr (GObject) address =
      self->wanted != NULL ? g_object_ref (G_OBJECT (self->wanted)) : NULL;

  if (address != NULL)
    g_signal_emit (self, start_signal, 0, address);
}

static void
on_switched (TbShareSwitch *self)
{
  g_autoptr (GError) error = NULL;
  AdwMessageDialog *question;

  g_clear_object (&self->wanted);
  g_signal_emit (self, stop_signal, 0);
  tb_set_sensitive (self->address, !gtk_switch_get_active (self->sharing));
  if (!gtk_switch_get_active (self->sharing))
    return;

  self->wanted =
      tb_server_parse_address (gtk_editable_get_text (GTK_EDITABLE (self->address)), &error);
  if (self->wanted == NULL)
    tb_share_switch_turn_off (self, error);
  else if (self->kind->get_warning (self->wanted) == NULL)
    start (self);
  else
    {
      question = tb_ask (self, _ (self->kind->question), self->kind->get_warning (self->wanted),
                         _ ("_Share"));
      tb_on_response (question, "ok", G_CALLBACK (start), self);
      tb_on_response (question, "cancel", G_CALLBACK (cancel), self);
    }
}

static void
tb_share_switch_finalize (GObject *object)
{
  g_clear_object (&TB_SHARE_SWITCH (object)->wanted);
  G_OBJECT_CLASS (tb_share_switch_parent_class)->finalize (object);
}

static void
tb_share_switch_class_init (TbShareSwitchClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = tb_share_switch_finalize;
  start_signal = g_signal_new ("start", TB_TYPE_SHARE_SWITCH, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                               NULL, G_TYPE_NONE, 1, G_TYPE_INET_SOCKET_ADDRESS);
  stop_signal = g_signal_new ("stop", TB_TYPE_SHARE_SWITCH, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                              G_TYPE_NONE, 0);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               TB_RESOURCE ("common/tb-share-switch.ui"));
  gtk_widget_class_bind_template_child (widget_class, TbShareSwitch, sharing);
  gtk_widget_class_bind_template_child (widget_class, TbShareSwitch, label);
  gtk_widget_class_bind_template_child (widget_class, TbShareSwitch, options);
  gtk_widget_class_bind_template_child (widget_class, TbShareSwitch, address_label);
  gtk_widget_class_bind_template_child (widget_class, TbShareSwitch, address);
  gtk_widget_class_bind_template_callback (widget_class, on_switched);
}

static void
tb_share_switch_init (TbShareSwitch *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

TbShareSwitch *
tb_share_switch_new (const TbShareKind *kind, GtkWidget *option)
{
  TbShareSwitch *self;

  g_return_val_if_fail (kind != NULL, NULL);

  self = g_object_new (TB_TYPE_SHARE_SWITCH, NULL);
  self->kind = kind;
  gtk_label_set_text (self->label, _ (kind->label));
  tb_set_accessible_label (self->sharing, _ (kind->label));
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->sharing), _ (kind->tooltip));
  gtk_label_set_text (self->address_label, _ (kind->address_label));
  g_settings_bind (tb_get_settings (), kind->address_key, self->address, "text",
                   G_SETTINGS_BIND_DEFAULT | G_SETTINGS_BIND_NO_SENSITIVITY);
  if (option != NULL)
    gtk_box_append (self->options, option);
  return self;
}
