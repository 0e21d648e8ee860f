/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The first radio is left in order, and the port is then tried again and again. What answers is the
 * next radio if it is not recognised as the first, or lacks what was just written to that. */

#include "ui/window/tb-next-radio.h"

#include "radio/identity/tb-fingerprint.h"
#include "radio/identity/tb-identity.h"
#include "radio/transfer/tb-read.h"
#include "ui/common/tb-alerts.h"
#include "ui/common/tb-prefs.h"

#include <glib/gi18n.h>

#define RETRY_MS 500
#define MAX_MARKS 3

typedef enum
{
  WAITING,
  TOLD, /* the user says that the cable has been moved */
  OVER,
} State;

typedef struct
{
  TbWorkspace *space;
  TbNextRadioFunc connected;
  GObject *object;
  GtkWindow *dialog; /* until it is answered */
  State state;

  char *port;
  char *first_id;
  TbCodeplug *first; /* its fingerprint */
  TbCodeplug *found;
} Wait;

static void
wait_clear (gpointer data)
{
  Wait *self = data;

  g_object_unref (self->object);
  tb_workspace_unref (self->space);
  g_free (self->port);
  g_free (self->first_id);
  g_object_unref (self->first);
  g_clear_object (&self->found);
}

static void
wait_unref (gpointer self)
{
  g_rc_box_release_full (self, wait_clear);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Wait, wait_unref)

static gboolean
is_over (const Wait *self)
{
  return self->state == OVER || self->space->closing;
}

static gboolean try_port (gpointer data);

static void
try_again (Wait *self)
{
  tb_station_close (self->space->station);
  g_timeout_add_full (G_PRIORITY_DEFAULT, RETRY_MS, try_port, g_rc_box_acquire (self), wait_unref);
}

static void
accept_radio (Wait *self)
{
  self->state = OVER;
  g_clear_pointer (&self->dialog, gtk_window_destroy);
  self->connected (self->object);
}

static void
on_marks_read (GObject *radio, GAsyncResult *result, gpointer data)
{
  g_autoptr (Wait) self = data;
  gboolean was_read = tb_radio_finish (TB_RADIO (radio), result, NULL);

  if (is_over (self))
    return;
  if (was_read && tb_fingerprint_differs (self->first, self->found))
    accept_radio (self);
  else
    try_again (self);
}

static void
read_marks (Wait *self)
{
  const TbRadioModel *model = tb_codeplug_get_model (self->first);
  const GPtrArray *changes = self->space->last_plan->changes;
  g_autoptr (TbSelection) marks = tb_selection_new (0);

  for (guint i = 0; i < MIN (changes->len, MAX_MARKS); i++)
    tb_selection_set_place (marks, model, ((TbChange *) changes->pdata[i])->place, TRUE);
  g_clear_object (&self->found);
  self->found = tb_codeplug_new (model);
  tb_radio_read_some_async (self->space->radio, self->found, marks, TB_READ_DOUBT_EMPTY,
                            tb_station_get_cancellable (self->space->station), on_marks_read,
                            g_rc_box_acquire (self));
}

static void
on_opened (GObject *station, GAsyncResult *result, gpointer data)
{
  g_autoptr (Wait) self = data;
  g_autoptr (GError) error = NULL;
  TbRadio *radio = self->space->radio;

  tb_station_open_finish (TB_STATION (station), result, &error);
  if (is_over (self))
    return;
  if (error != NULL && self->dialog == NULL)
    tb_alert (self->space->window, _ ("Cannot Read the Radio"), error->message);
  else if (error != NULL)
    try_again (self);
  else if (self->state == TOLD || !g_str_equal (tb_radio_get_id (radio), self->first_id))
    accept_radio (self);
  else
    read_marks (self);
}

static gboolean
try_port (gpointer data)
{
  Wait *self = data;
  TbConnectOptions options = { self->port, .obey_cts = g_settings_get_boolean (tb_get_settings (),
                                                                               "obey-cts") };

  if (is_over (self))
    return G_SOURCE_REMOVE;
  if (tb_station_get_state (self->space->station) != TB_STATION_OFFLINE)
    return G_SOURCE_CONTINUE;
  tb_station_open_async (self->space->station, &options, on_opened, g_rc_box_acquire (self));
  return G_SOURCE_REMOVE;
}

static void
on_answered (Wait *self, const char *response)
{
  if (self->state == OVER)
    return;
  self->dialog = NULL;
  self->state = g_str_equal (response, "ok") ? TOLD : OVER;
  if (self->state == OVER)
    tb_station_close (self->space->station);
}

static void
release_closure (gpointer self, GClosure *closure)
{
  wait_unref (self);
}

void
tb_next_radio_await (TbWorkspace *space, TbNextRadioFunc connected, gpointer object)
{
  Wait *self;
  AdwMessageDialog *dialog;

  g_return_if_fail (space != NULL);
  g_return_if_fail (connected != NULL);
  g_return_if_fail (G_IS_OBJECT (object));

  self = g_rc_box_new (Wait);
  dialog =
      tb_ask (space->window, _ ("Connect the Next Radio"),
              _ ("Move the cable to the next radio, and switch it on. Twinband notices by itself, "
                 "unless that radio already holds what was just written."),
              _ ("It Is C_onnected"));

  *self = (Wait){ tb_workspace_ref (space), connected, g_object_ref (object), GTK_WINDOW (dialog) };
  self->port = g_strdup (tb_radio_get_port (space->radio));
  self->first_id = g_strdup (tb_radio_get_id (space->radio));
  self->first = tb_codeplug_copy (tb_identity_get_seen (tb_radio_get_identity (space->radio)));

  adw_message_dialog_set_response_appearance (dialog, "ok", ADW_RESPONSE_DEFAULT);
  adw_message_dialog_set_extra_child (dialog,
                                      g_object_new (GTK_TYPE_SPINNER, "spinning", TRUE, NULL));
  g_signal_connect_data (dialog, "response", G_CALLBACK (on_answered), self, release_closure,
                         G_CONNECT_SWAPPED);
  try_again (self);
}
