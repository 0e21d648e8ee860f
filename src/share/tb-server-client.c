/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "share/tb-server-client.h"

#include "share/tb-client-socket.h"
#include "share/tb-rigctl-reader.h"

#define MAX_QUEUED_BYTES 4096
#define PATIENCE_MS 5000
#define PAUSE_MS 100

struct _TbServerClient
{
  GObject parent_instance;

  TbClientSocket *socket;
  TbRemote *remote;
  TbRigctlReader *input;
  gboolean has_paused;
  guint pause_id;
  TbRigctlCommand *waiting; /* for the radio */
  guint patience_id;
  guint resume_id;
  gboolean closed;
};

G_DEFINE_FINAL_TYPE (TbServerClient, tb_server_client, G_TYPE_OBJECT)

static guint closed_signal;

/* Whoever no longer speaks cannot let go of the key either. */
static void
stop_reading (TbServerClient *self)
{
  tb_remote_set_ptt_limit (self->remote, 0);
  tb_client_socket_stop_reading (self->socket);
}

static void
hang_up (TbServerClient *self)
{
  if (self->closed)
    return;
  self->closed = TRUE;
  stop_reading (self);
  g_signal_emit (self, closed_signal, 0);
}

/* A client that does not read its replies is not waited for. */
static void
reply (TbServerClient *self, const char *text)
{
  g_clear_pointer (&self->waiting, tb_rigctl_command_free);
  g_clear_handle_id (&self->patience_id, g_source_remove);
  if (!tb_client_socket_send (self->socket, text, strlen (text)))
    hang_up (self);
}

/* FALSE if there is nothing to answer yet. */
static gboolean
take_command (TbServerClient *self)
{
  gboolean has_finished = !tb_client_socket_is_reading (self->socket);

  self->waiting = tb_rigctl_reader_take (self->input, self->has_paused || has_finished);
  if (self->waiting == NULL)
    {
      if (has_finished || tb_rigctl_reader_is_foreign (self->input))
        hang_up (self);
      return FALSE;
    }
  tb_remote_begin (self->remote);
  if (!tb_rigctl_is_goodbye (self->waiting))
    return TRUE;
  reply (self, "RPRT 0\n");
  hang_up (self);
  return FALSE;
}

static gboolean lose_patience (gpointer data);

static void
work (TbServerClient *self)
{
  while (!self->closed && (self->waiting != NULL || take_command (self)))
    {
      g_autofree char *answer = tb_rigctl_answer (self->remote, self->waiting);

      if (answer == NULL && self->patience_id == 0)
        self->patience_id = g_timeout_add (PATIENCE_MS, lose_patience, self);
      if (answer == NULL)
        return;
      reply (self, answer);
    }
}

static gboolean
lose_patience (gpointer data)
{
  g_autoptr (TbServerClient) self = g_object_ref (data);
  g_autofree char *failure = tb_rigctl_format_failure (TB_REMOTE_TIMED_OUT);

  self->patience_id = 0;
  /* A client that is told of a failure will not think of letting go. */
  if (g_str_equal (self->waiting->name, "T") || g_str_equal (self->waiting->name, "set_ptt"))
    tb_remote_set_ptt (self->remote, FALSE);
  reply (self, failure);
  work (self);
  return G_SOURCE_REMOVE;
}

static gboolean
resume (gpointer data)
{
  g_autoptr (TbServerClient) self = g_object_ref (data);

  self->resume_id = 0;
  tb_remote_catch_up (self->remote);
  work (self);
  return G_SOURCE_REMOVE;
}

/* The panel may change in the middle of one of our own requests. */
static void
on_panel_changed (TbServerClient *self)
{
  if (self->resume_id == 0)
    self->resume_id = g_idle_add_full (G_PRIORITY_DEFAULT, resume, self, NULL);
}

static gboolean
on_pause (gpointer data)
{
  g_autoptr (TbServerClient) self = g_object_ref (data);

  self->pause_id = 0;
  self->has_paused = TRUE;
  work (self);
  return G_SOURCE_REMOVE;
}

static void
receive (TbServerClient *self, const char *bytes, gsize length)
{
  tb_rigctl_reader_feed (self->input, bytes, length);
  self->has_paused = FALSE;
  g_clear_handle_id (&self->pause_id, g_source_remove);
  self->pause_id = g_timeout_add (PAUSE_MS, on_pause, self);
}

static void
on_read (gpointer data, const char *bytes, gsize length)
{
  g_autoptr (TbServerClient) self = g_object_ref (data);

  if (length > 0)
    receive (self, bytes, length);
  else
    stop_reading (self);
  if (tb_rigctl_reader_get_backlog (self->input) > MAX_QUEUED_BYTES)
    hang_up (self);
  work (self);
}

void
tb_server_client_set_ptt_limit (TbServerClient *self, guint limit_ms)
{
  g_return_if_fail (TB_IS_SERVER_CLIENT (self));

  tb_remote_set_ptt_limit (self->remote, tb_client_socket_is_reading (self->socket) ? limit_ms : 0);
}

const char *
tb_server_client_get_name (TbServerClient *self)
{
  g_return_val_if_fail (TB_IS_SERVER_CLIENT (self), NULL);

  return tb_client_socket_get_name (self->socket);
}

gboolean
tb_server_client_has_changed_radio (TbServerClient *self)
{
  g_return_val_if_fail (TB_IS_SERVER_CLIENT (self), FALSE);

  return tb_remote_has_changed_radio (self->remote);
}

static void
tb_server_client_finalize (GObject *object)
{
  TbServerClient *self = TB_SERVER_CLIENT (object);

  stop_reading (self);
  g_clear_handle_id (&self->patience_id, g_source_remove);
  g_clear_handle_id (&self->resume_id, g_source_remove);
  g_clear_handle_id (&self->pause_id, g_source_remove);
  g_clear_pointer (&self->waiting, tb_rigctl_command_free);
  tb_remote_free (self->remote);
  tb_client_socket_free (self->socket);
  tb_rigctl_reader_free (self->input);
  G_OBJECT_CLASS (tb_server_client_parent_class)->finalize (object);
}

static void
tb_server_client_class_init (TbServerClientClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_server_client_finalize;
  closed_signal = g_signal_new ("closed", TB_TYPE_SERVER_CLIENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 0);
}

static void
tb_server_client_init (TbServerClient *self)
{
  self->input = tb_rigctl_reader_new ();
}

TbServerClient *
tb_server_client_new (GSocketConnection *connection, TbPanel *panel, int side)
{
  TbServerClient *self;

  g_return_val_if_fail (G_IS_SOCKET_CONNECTION (connection), NULL);
  g_return_val_if_fail (TB_IS_PANEL (panel), NULL);

  self = g_object_new (TB_TYPE_SERVER_CLIENT, NULL);
  self->socket = tb_client_socket_new (connection, on_read, self);
  self->remote = tb_remote_new (panel, side);
  g_signal_connect_object (panel, "changed", G_CALLBACK (on_panel_changed), self,
                           G_CONNECT_SWAPPED);
  return self;
}
