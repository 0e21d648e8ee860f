/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "ui/dialogs/tb-connect-dialog.h"

#include "model/tb-error.h"
#include "platform/tb-port-list.h"
#include "ui/common/tb-prefs.h"
#include "ui/common/tb-widgets.h"

#include <glib/gi18n.h>

/* Linux sends no file events for its list of ports. */
#define LOOK_INTERVAL_MS 700

struct _TbConnectDialog
{
  AdwWindow parent_instance;

  TbStation *station;
  gboolean connecting;
  char *class_folder;
  GPtrArray *listed; /* of TbPortInfo */
  guint look_id;

  GtkWidget *form;
  GtkListBox *ports;
  GtkEditable *port;
  GtkDropDown *speed;
  GtkStringList *speeds;
  GtkWidget *message;
  GtkWidget *connect_button;
  GtkWidget *unlock_button;
  GtkSpinner *spinner;
};

G_DEFINE_FINAL_TYPE (TbConnectDialog, tb_connect_dialog, ADW_TYPE_WINDOW)

static guint connected_signal;

static char *
dup_port (TbConnectDialog *self)
{
  return g_strstrip (g_strdup (gtk_editable_get_text (self->port)));
}

static void
on_port_typed (TbConnectDialog *self)
{
  g_autofree char *port = dup_port (self);

  gtk_widget_set_sensitive (self->connect_button, *port != '\0' && !self->connecting);
}

static void
on_port_chosen (TbConnectDialog *self, AdwActionRow *row)
{
  gtk_editable_set_text (self->port, adw_action_row_get_subtitle (row));
  gtk_widget_grab_focus (self->connect_button);
}

static void
add_port (TbConnectDialog *self, const char *name, const char *description)
{
  GtkWidget *row =
      g_object_new (ADW_TYPE_ACTION_ROW, "use-markup", FALSE, "activatable", TRUE, NULL);

  g_object_set (row, "title", description, "subtitle", name, NULL);
  gtk_list_box_append (self->ports, row);
}

static void
list_ports (TbConnectDialog *self)
{
  GPtrArray *ports = self->listed;

  tb_clear_list (self->ports);
  for (guint i = 0; i < ports->len; i++)
    add_port (self, ((TbPortInfo *) ports->pdata[i])->name,
              ((TbPortInfo *) ports->pdata[i])->description);
  for (const TbRadioModel *const *model = tb_radio_models; *model != NULL; model++)
    {
      g_autofree char *name = g_strconcat ("demo:", (*model)->id, NULL);
      g_autofree char *description = g_strdup_printf (_ ("Demo %s"), (*model)->name);

      add_port (self, name, description);
    }
  if (ports->len == 0)
    gtk_label_set_text (GTK_LABEL (self->message),
                        _ ("No serial port was found. Is the cable’s USB adapter plugged in?"));
}

static gboolean
is_listed (GPtrArray *ports, const char *name)
{
  for (guint i = 0; i < ports->len; i++)
    if (g_str_equal (((TbPortInfo *) ports->pdata[i])->name, name))
      return TRUE;
  return FALSE;
}

static void
choose_new_port (TbConnectDialog *self, const char *name)
{
  g_autofree char *text =
      g_strdup_printf (_ ("%s has been plugged in. It is opened only when you connect."), name);

  gtk_editable_set_text (self->port, name);
  gtk_label_set_text (GTK_LABEL (self->message), text);
  tb_set_css_class (self->message, "error", FALSE);
}

static gboolean
look_for_ports (gpointer data)
{
  TbConnectDialog *self = data;
  g_autoptr (GPtrArray) before = NULL;
  const char *newest = NULL;

  if (self->connecting)
    return G_SOURCE_CONTINUE;
  before = self->listed;
  self->listed = tb_port_list (self->class_folder);
  for (guint i = 0; newest == NULL && i < self->listed->len; i++)
    if (!is_listed (before, ((TbPortInfo *) self->listed->pdata[i])->name))
      newest = ((TbPortInfo *) self->listed->pdata[i])->name;
  if (newest != NULL || before->len != self->listed->len)
    list_ports (self);
  if (newest != NULL)
    choose_new_port (self, newest);
  return G_SOURCE_CONTINUE;
}

void
tb_connect_dialog_watch_ports (TbConnectDialog *self, const char *class_folder)
{
  g_return_if_fail (TB_IS_CONNECT_DIALOG (self));

  g_free (self->class_folder);
  self->class_folder = g_strdup (class_folder);
  g_clear_pointer (&self->listed, g_ptr_array_unref);
  self->listed = tb_port_list (class_folder);
  list_ports (self);
  if (self->look_id == 0)
    self->look_id = g_timeout_add (LOOK_INTERVAL_MS, look_for_ports, self);
}

static void
show_state (TbConnectDialog *self, gboolean connecting, const GError *error)
{
  gboolean may_be_locked = g_error_matches (error, TB_ERROR, TB_ERROR_REFUSED)
                           || g_error_matches (error, TB_ERROR, TB_ERROR_SILENCE);

  self->connecting = connecting;
  gtk_spinner_set_spinning (self->spinner, connecting);
  tb_set_sensitive (self->form, !connecting);
  gtk_widget_set_visible (self->unlock_button, may_be_locked);
  gtk_label_set_text (GTK_LABEL (self->message),
                      error != NULL ? error->message : _ ("Looking for the radio…"));
  tb_set_css_class (self->message, "error", error != NULL);
  on_port_typed (self);
}

static void
on_opened (GObject *station, GAsyncResult *result, gpointer data)
{
  g_autoptr (TbConnectDialog) self = data;
  TbRadio *radio = tb_station_get_radio (self->station);
  g_autoptr (GError) error = NULL;

  tb_station_open_finish (self->station, result, &error);
  if (!self->connecting)
    return;
  show_state (self, FALSE, error);
  if (error != NULL)
    {
      gtk_widget_grab_focus (self->connect_button);
      return;
    }

  g_settings_set_string (tb_get_settings (), "port", tb_radio_get_port (radio));
  if (tb_radio_get_speed (radio) != 0)
    g_settings_set_uint (tb_get_settings (), "speed", tb_radio_get_speed (radio));
  gtk_widget_hide (GTK_WIDGET (self));
  g_signal_emit (self, connected_signal, 0);
  gtk_window_destroy (GTK_WINDOW (self));
}

static void
open_port (TbConnectDialog *self, gboolean unlock)
{
  g_autofree char *port = dup_port (self);
  guint choice = gtk_drop_down_get_selected (self->speed);
  TbConnectOptions options = {
    .port = port,
    .speed = choice > 0 ? tb_radio_models_get_speeds ()[choice - 1] : 0,
    .likely_speed = g_settings_get_uint (tb_get_settings (), "speed"),
    .obey_cts = g_settings_get_boolean (tb_get_settings (), "obey-cts"),
    .unlock = unlock,
  };

  if (tb_station_get_state (self->station) != TB_STATION_OFFLINE)
    return;
  show_state (self, TRUE, NULL);
  tb_station_open_async (self->station, &options, on_opened, g_object_ref (self));
}

static void
on_connect (TbConnectDialog *self)
{
  open_port (self, FALSE);
}

static void
on_unlock (TbConnectDialog *self)
{
  open_port (self, TRUE);
}

static void
tb_connect_dialog_unmap (GtkWidget *widget)
{
  TbConnectDialog *self = TB_CONNECT_DIALOG (widget);

  if (self->connecting)
    tb_station_close (self->station);
  self->connecting = FALSE;
  g_clear_handle_id (&self->look_id, g_source_remove);
  GTK_WIDGET_CLASS (tb_connect_dialog_parent_class)->unmap (widget);
}

static void
tb_connect_dialog_finalize (GObject *object)
{
  g_clear_object (&TB_CONNECT_DIALOG (object)->station);
  g_free (TB_CONNECT_DIALOG (object)->class_folder);
  g_ptr_array_unref (TB_CONNECT_DIALOG (object)->listed);
  G_OBJECT_CLASS (tb_connect_dialog_parent_class)->finalize (object);
}

static void
tb_connect_dialog_class_init (TbConnectDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = tb_connect_dialog_finalize;
  widget_class->unmap = tb_connect_dialog_unmap;
  connected_signal = g_signal_new ("connected", TB_TYPE_CONNECT_DIALOG, G_SIGNAL_RUN_LAST, 0, NULL,
                                   NULL, NULL, G_TYPE_NONE, 0);

  tb_close_on_escape (widget_class);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               TB_RESOURCE ("dialogs/tb-connect-dialog.ui"));
  gtk_widget_class_bind_template_child (widget_class, TbConnectDialog, form);
  gtk_widget_class_bind_template_child (widget_class, TbConnectDialog, ports);
  gtk_widget_class_bind_template_child (widget_class, TbConnectDialog, port);
  gtk_widget_class_bind_template_child (widget_class, TbConnectDialog, speed);
  gtk_widget_class_bind_template_child (widget_class, TbConnectDialog, speeds);
  gtk_widget_class_bind_template_child (widget_class, TbConnectDialog, message);
  gtk_widget_class_bind_template_child (widget_class, TbConnectDialog, connect_button);
  gtk_widget_class_bind_template_child (widget_class, TbConnectDialog, unlock_button);
  gtk_widget_class_bind_template_child (widget_class, TbConnectDialog, spinner);

  gtk_widget_class_bind_template_callback (widget_class, on_connect);
  gtk_widget_class_bind_template_callback (widget_class, on_port_chosen);
  gtk_widget_class_bind_template_callback (widget_class, on_port_typed);
  gtk_widget_class_bind_template_callback (widget_class, on_unlock);
}

static void
tb_connect_dialog_init (TbConnectDialog *self)
{
  g_autofree char *port = g_settings_get_string (tb_get_settings (), "port");
  g_autofree char *examples = g_strconcat (tb_port_get_example (), ", tcp://host:port", NULL);

  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_entry_set_placeholder_text (GTK_ENTRY (self->port), examples);
  for (const guint *speed = tb_radio_models_get_speeds (); *speed != 0; speed++)
    gtk_string_list_take (self->speeds, g_strdup_printf (_ ("%u baud"), *speed));
  tb_connect_dialog_watch_ports (self, NULL);
  gtk_editable_set_text (self->port, port);
  on_port_typed (self);
}

TbConnectDialog *
tb_connect_dialog_present (GtkWindow *parent, TbStation *station)
{
  TbConnectDialog *self;

  g_return_val_if_fail (parent == NULL || GTK_IS_WINDOW (parent), NULL);
  g_return_val_if_fail (TB_IS_STATION (station), NULL);

  self = g_object_new (TB_TYPE_CONNECT_DIALOG, "transient-for", parent, NULL);
  self->station = g_object_ref (station);
  gtk_window_present (GTK_WINDOW (self));
  gtk_widget_grab_focus (GTK_WIDGET (self->port));
  return self;
}
