/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "share/tb-listener.h"

#include "model/tb-error.h"

#include <glib/gi18n.h>

#define TRIES_FOR_FREE_PORTS 20

struct _TbListener
{
  GSocketService *service;
  char *address;
  guint16 first_port;
  const char *rival;
  TbListenerFunc func;
  gpointer user_data;
};

static gboolean
on_incoming (TbListener *self, GSocketConnection *connection)
{
  g_autoptr (GSocketAddress) local = g_socket_connection_get_local_address (connection, NULL);

  if (local != NULL)
    self->func (self->user_data, connection,
                g_inet_socket_address_get_port (G_INET_SOCKET_ADDRESS (local)) - self->first_port);
  return TRUE;
}

static void
stop_listening (TbListener *self)
{
  g_clear_pointer (&self->address, g_free);
  if (self->service == NULL)
    return;
  g_signal_handlers_disconnect_by_data (self->service, self);
  g_socket_service_stop (self->service);
  g_socket_listener_close (G_SOCKET_LISTENER (self->service));
  g_clear_object (&self->service);
}

static gboolean
listen_on (TbListener *self, GInetAddress *host, guint port, GError **error)
{
  g_autoptr (GSocketAddress) wanted = g_inet_socket_address_new (host, (guint16) port);
  g_autofree char *name = g_socket_connectable_to_string (G_SOCKET_CONNECTABLE (wanted));
  g_autoptr (GSocketAddress) bound = NULL;
  g_autoptr (GError) cause = NULL;

  if (!g_socket_listener_add_address (G_SOCKET_LISTENER (self->service), wanted,
                                      G_SOCKET_TYPE_STREAM, G_SOCKET_PROTOCOL_TCP, NULL, &bound,
                                      &cause))
    return tb_fail (
        error, TB_ERROR_NO_PORT,
        /* Translators: an address, the reason, and the name of a program. */
        _ ("Cannot listen on %s (%s). Stop %s if it is running, or choose another number."), name,
        cause->message, self->rival);
  if (self->address == NULL)
    {
      self->address = g_socket_connectable_to_string (G_SOCKET_CONNECTABLE (bound));
      self->first_port = g_inet_socket_address_get_port (G_INET_SOCKET_ADDRESS (bound));
    }
  return TRUE;
}

static gboolean
start_listening (TbListener *self, GInetSocketAddress *address, int n_ports, GError **error)
{
  stop_listening (self);
  /* Adding an address to a running service drops the connection that it is about to accept. */
  self->service = g_object_new (G_TYPE_SOCKET_SERVICE, "active", FALSE, NULL);
  g_signal_connect_swapped (self->service, "incoming", G_CALLBACK (on_incoming), self);
  self->first_port = g_inet_socket_address_get_port (address);
  for (int i = 0; i < n_ports; i++)
    if (!listen_on (self, g_inet_socket_address_get_address (address),
                    (guint) (self->first_port + i), error))
      return FALSE;
  g_socket_service_start (self->service);
  return TRUE;
}

TbListener *
tb_listener_new (GInetSocketAddress *address, int n_ports, const char *rival, TbListenerFunc func,
                 gpointer user_data, GError **error)
{
  TbListener *self;
  guint tries;

  g_return_val_if_fail (G_IS_INET_SOCKET_ADDRESS (address), NULL);
  g_return_val_if_fail (n_ports > 0 && rival != NULL && func != NULL, NULL);

  self = g_new (TbListener, 1);
  *self = (TbListener){ .rival = rival, .func = func, .user_data = user_data };
  tries = g_inet_socket_address_get_port (address) == 0 ? TRIES_FOR_FREE_PORTS : 1;
  for (; tries > 0; tries--)
    if (start_listening (self, address, n_ports, tries == 1 ? error : NULL))
      return self;
  tb_listener_free (self);
  return NULL;
}

void
tb_listener_free (TbListener *self)
{
  stop_listening (self);
  g_free (self);
}

const char *
tb_listener_get_address (TbListener *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  return self->address;
}
