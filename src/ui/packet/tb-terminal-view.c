/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/packet/tb-terminal-view.h"

#include "radio/tnc/tb-terminal.h"
#include "ui/common/tb-alerts.h"
#include "ui/common/tb-log-view.h"
#include "ui/common/tb-prefs.h"
#include "ui/common/tb-widgets.h"
#include "ui/packet/tb-sending.h"
#include "ui/window/tb-file-chooser.h"

#include <glib/gi18n.h>

struct _TbTerminalView
{
  AdwBin parent_instance;

  TbModem *modem;
  TbTerminal *terminal;

  GtkWidget *route;
  GtkEditable *peer;
  GtkEditable *digipeaters;
  GtkWidget *connect_button;
  TbLogView *log;
  GtkWidget *state;
  GtkWidget *typing;
  GtkEditable *text;
};

G_DEFINE_FINAL_TYPE (TbTerminalView, tb_terminal_view, ADW_TYPE_BIN)

static char *
describe (TbTerminal *terminal)
{
  const char *peer = tb_terminal_get_peer (terminal);

  switch (tb_terminal_get_state (terminal))
    {
    case TB_TERMINAL_CONNECTING:
      return g_strdup_printf (_ ("Calling %s. Typing does not go on the air yet."), peer);
    case TB_TERMINAL_CONNECTED:
      return g_strdup_printf (_ ("Connected to %s. Each line that you enter goes on the air."),
                              peer);
    case TB_TERMINAL_DISCONNECTING:
      return g_strdup_printf (_ ("Leaving %s. Typing no longer goes on the air."), peer);
    default:
      return g_strdup (_ ("No connection. Typing does not go on the air."));
    }
}

static void
show_state (TbTerminalView *self)
{
  TbTerminalState state = tb_terminal_get_state (self->terminal);
  gboolean has_connected =
      state == TB_TERMINAL_CONNECTED && !gtk_widget_get_sensitive (self->typing);
  g_autofree char *text = describe (self->terminal);

  gtk_label_set_text (GTK_LABEL (self->state), text);
  tb_set_css_class (self->state, "live", state == TB_TERMINAL_CONNECTED);
  tb_set_sensitive (self->route, state == TB_TERMINAL_IDLE);
  tb_set_sensitive (self->typing, state == TB_TERMINAL_CONNECTED);
  gtk_button_set_label (GTK_BUTTON (self->connect_button),
                        state == TB_TERMINAL_IDLE ? _ ("Call") : _ ("Hang Up"));
  gtk_widget_set_sensitive (self->connect_button, state != TB_TERMINAL_DISCONNECTING);
  if (has_connected && gtk_widget_get_mapped (GTK_WIDGET (self)))
    gtk_widget_grab_focus (GTK_WIDGET (self->text));
}

static void
on_line (TbTerminalView *self, TbLineKind kind, const char *text)
{
  static const struct
  {
    const char *mark; /* which the saved text has too */
    TbLogStyle style;
  } kinds[] = {
    [TB_LINE_RECEIVED] = { "", TB_LOG_PLAIN },
    [TB_LINE_SENT] = { "> ", TB_LOG_BOLD },
    [TB_LINE_STATUS] = { "— ", TB_LOG_ITALIC },
  };
  g_autofree char *line = g_strconcat (kinds[kind].mark, text, NULL);

  tb_log_view_append (self->log, line, kinds[kind].style);
}

static void
on_connect (TbTerminalView *self)
{
  g_autofree char *call_sign = tb_sending_dup_call_sign ();
  g_autofree char *peer = g_strstrip (g_strdup (gtk_editable_get_text (self->peer)));
  TbTerminalOptions options = { call_sign, peer, gtk_editable_get_text (self->digipeaters),
                                g_settings_get_uint (tb_get_settings (), "packet-speed") };
  g_autoptr (GError) error = NULL;

  if (tb_terminal_get_state (self->terminal) != TB_TERMINAL_IDLE)
    tb_terminal_disconnect (self->terminal);
  else if (tb_sending_check (self, self->modem)
           && !tb_terminal_connect (self->terminal, &options, &error))
    tb_toast (self, error->message);
}

static void
send_line (TbTerminalView *self)
{
  g_autoptr (GError) error = NULL;

  if (tb_terminal_send (self->terminal, gtk_editable_get_text (self->text), &error))
    gtk_editable_set_text (self->text, "");
  else
    tb_toast (self, error->message);
}

static void
choose_file (TbTerminalView *self)
{
  char *text = tb_log_view_dup_text (self->log);
  g_autoptr (GBytes) bytes = g_bytes_new_take (text, strlen (text));

  tb_choose_file_for_bytes (GTK_WIDGET (self), _ ("Save the Text"), _ ("Terminal"), ".txt", bytes);
}

static void
tb_terminal_view_finalize (GObject *object)
{
  g_clear_object (&TB_TERMINAL_VIEW (object)->terminal);
  g_clear_object (&TB_TERMINAL_VIEW (object)->modem);
  G_OBJECT_CLASS (tb_terminal_view_parent_class)->finalize (object);
}

static void
tb_terminal_view_class_init (TbTerminalViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = tb_terminal_view_finalize;
  g_type_ensure (TB_TYPE_LOG_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               TB_RESOURCE ("packet/tb-terminal-view.ui"));
  gtk_widget_class_bind_template_child (widget_class, TbTerminalView, route);
  gtk_widget_class_bind_template_child (widget_class, TbTerminalView, peer);
  gtk_widget_class_bind_template_child (widget_class, TbTerminalView, digipeaters);
  gtk_widget_class_bind_template_child (widget_class, TbTerminalView, connect_button);
  gtk_widget_class_bind_template_child (widget_class, TbTerminalView, log);
  gtk_widget_class_bind_template_child (widget_class, TbTerminalView, state);
  gtk_widget_class_bind_template_child (widget_class, TbTerminalView, typing);
  gtk_widget_class_bind_template_child (widget_class, TbTerminalView, text);
  gtk_widget_class_bind_template_callback (widget_class, choose_file);
  gtk_widget_class_bind_template_callback (widget_class, on_connect);
  gtk_widget_class_bind_template_callback (widget_class, send_line);
}

static void
tb_terminal_view_init (TbTerminalView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  tb_log_view_set_label (self->log, _ ("Terminal"));
}

GtkWidget *
tb_terminal_view_new (TbModem *modem)
{
  TbTerminalView *self;

  g_return_val_if_fail (TB_IS_MODEM (modem), NULL);

  self = g_object_new (TB_TYPE_TERMINAL_VIEW, NULL);
  self->modem = g_object_ref (modem);
  self->terminal = tb_terminal_new (modem);
  g_signal_connect_object (self->terminal, "changed", G_CALLBACK (show_state), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->terminal, "line", G_CALLBACK (on_line), self, G_CONNECT_SWAPPED);
  show_state (self);
  return GTK_WIDGET (self);
}
