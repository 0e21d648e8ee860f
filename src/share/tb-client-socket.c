/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "share/tb-client-socket.h"

#include <gio/gnetworking.h>

struct _TbClientSocket
{
  GSocketConnection *stream;
  GSource *reader; /* NULL once nothing more is read */
  char *name;
  TbClientSocketFunc func;
  gpointer user_data;
};

static gboolean
on_readable (GSocket *socket, GIOCondition condition, gpointer data)
{
  TbClientSocket *self = data;
  g_autoptr (GError) error = NULL;
  char bytes[1024];
  gssize count = g_socket_receive_with_blocking (socket, bytes, sizeof bytes, FALSE, NULL, &error);

  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_WOULD_BLOCK))
    return G_SOURCE_CONTINUE;
  if (count <= 0)
    tb_client_socket_stop_reading (self);
  self->func (self->user_data, bytes, (gsize) MAX (count, 0));
  return G_SOURCE_CONTINUE;
}

TbClientSocket *
tb_client_socket_new (GSocketConnection *stream, TbClientSocketFunc func, gpointer user_data)
{
  g_autoptr (GSocketAddress) address = NULL;
  TbClientSocket *self;
  GSocket *socket;

  g_return_val_if_fail (G_IS_SOCKET_CONNECTION (stream), NULL);
  g_return_val_if_fail (func != NULL, NULL);

  address = g_socket_connection_get_remote_address (stream, NULL);
  socket = g_socket_connection_get_socket (stream);
  self = g_new (TbClientSocket, 1);
  *self = (TbClientSocket){ .stream = g_object_ref (stream), .func = func, .user_data = user_data };
  self->name = address != NULL ? g_socket_connectable_to_string (G_SOCKET_CONNECTABLE (address))
                               : g_strdup ("?");
  g_socket_set_keepalive (socket, TRUE);
  g_socket_set_option (socket, IPPROTO_TCP, TCP_NODELAY, 1, NULL);

  self->reader = g_socket_create_source (socket, G_IO_IN | G_IO_HUP, NULL);
  g_source_set_callback (self->reader, G_SOURCE_FUNC (on_readable), self, NULL);
  g_source_attach (self->reader, NULL);
  return self;
}

void
tb_client_socket_free (TbClientSocket *self)
{
  tb_client_socket_stop_reading (self);
  g_io_stream_close (G_IO_STREAM (self->stream), NULL, NULL);
  g_object_unref (self->stream);
  g_free (self->name);
  g_free (self);
}

const char *
tb_client_socket_get_name (TbClientSocket *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  return self->name;
}

gboolean
tb_client_socket_is_reading (TbClientSocket *self)
{
  g_return_val_if_fail (self != NULL, FALSE);

  return self->reader != NULL;
}

void
tb_client_socket_stop_reading (TbClientSocket *self)
{
  g_return_if_fail (self != NULL);

  if (self->reader != NULL)
    g_source_destroy (self->reader);
  g_clear_pointer (&self->reader, g_source_unref);
}

gboolean
tb_client_socket_send (TbClientSocket *self, const char *bytes, gsize length)
{
  g_return_val_if_fail (self != NULL, FALSE);

  return g_socket_send_with_blocking (g_socket_connection_get_socket (self->stream), bytes, length,
                                      FALSE, NULL, NULL)
         == (gssize) length;
}
