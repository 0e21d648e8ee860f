/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "share/tb-kiss-server.h"

#include "packet/tb-kiss.h"
#include "share/tb-client-socket.h"
#include "share/tb-listener.h"
#include "share/tb-server.h"

#include <gio/gnetworking.h>
#include <glib/gi18n.h>

/* What the kernel keeps for a client that is not reading: minutes of a busy channel. */
#define BACKLOG_BYTES 32768
/* In so many seconds each reason for a refusal is given once, and only so many are given. */
#define REFUSAL_SECONDS 60
#define MAX_REASONS 8

struct _TbKissServer
{
  GObject parent_instance;

  TbModem *modem;
  TbListener *listener;
  GPtrArray *clients;
  GHashTable *reasons;
  gint64 reasons_expire;
};

typedef struct
{
  TbKissServer *server;
  TbClientSocket *socket;
  TbKissReader reader;
} Client;

G_DEFINE_FINAL_TYPE (TbKissServer, tb_kiss_server, G_TYPE_OBJECT)

static guint changed_signal;
static guint refused_signal;

const char *
tb_kiss_server_get_warning (GInetSocketAddress *address)
{
  g_return_val_if_fail (G_IS_INET_SOCKET_ADDRESS (address), NULL);

  if (tb_server_get_warning (address) == NULL)
    return NULL;
  return _ ("KISS has no password. Anyone who can reach this address gets the packets heard, and "
            "can send packets if that is allowed.");
}

static void
refuse (TbKissServer *self, const char *reason)
{
  gint64 now = g_get_monotonic_time ();

  if (now >= self->reasons_expire)
    {
      g_hash_table_remove_all (self->reasons);
      self->reasons_expire = now + (gint64) REFUSAL_SECONDS * G_USEC_PER_SEC;
    }
  if (g_hash_table_size (self->reasons) < MAX_REASONS
      && g_hash_table_add (self->reasons, g_strdup (reason)))
    g_signal_emit (self, refused_signal, 0, reason);
}

static void
client_free (gpointer data)
{
  Client *client = data;

  tb_client_socket_free (client->socket);
  g_free (client);
}

static void
drop_client (TbKissServer *self, Client *client)
{
  g_ptr_array_remove (self->clients, client);
  g_signal_emit (self, changed_signal, 0);
}

static void
on_read (gpointer data, const char *bytes, gsize length)
{
  Client *client = data;
  g_autoptr (TbKissServer) self = g_object_ref (client->server);
  g_autoptr (GPtrArray) frames = g_ptr_array_new_with_free_func ((GDestroyNotify) g_bytes_unref);
  /* Any web page can make a browser post bytes that hold a frame, but not start with one. */
  gboolean is_foreign = length > 0 && !client->reader.opened && (guint8) *bytes != TB_KISS_FEND;

  if (length == 0 || is_foreign)
    {
      drop_client (self, client);
      if (is_foreign)
        refuse (self, _ ("A program was disconnected, because it does not speak KISS."));
      return;
    }
  for (gsize i = 0; i < length; i++)
    {
      GBytes *frame = tb_kiss_reader_feed (&client->reader, (guint8) bytes[i]);

      if (frame != NULL)
        g_ptr_array_add (frames, frame);
    }

  for (guint i = 0; i < frames->len; i++)
    {
      g_autoptr (GError) error = NULL;

      if (!tb_modem_send_frame (self->modem, frames->pdata[i], &error))
        refuse (self, error->message);
    }
}

static void
on_incoming (gpointer data, GSocketConnection *connection, int port)
{
  TbKissServer *self = data;
  Client *client;

  if (self->clients->len == TB_SERVER_MAX_CLIENTS)
    return;
  g_socket_set_option (g_socket_connection_get_socket (connection), SOL_SOCKET, SO_SNDBUF,
                       BACKLOG_BYTES, NULL);
  client = g_new0 (Client, 1);
  client->server = self;
  client->socket = tb_client_socket_new (connection, on_read, client);
  g_ptr_array_add (self->clients, client);
  g_signal_emit (self, changed_signal, 0);
}

/* A client that does not read is not waited for. */
static void
on_heard (TbKissServer *self, GBytes *frame)
{
  g_autoptr (GBytes) encoded = tb_kiss_encode (frame);
  guint n_clients = self->clients->len;

  for (guint i = n_clients; i-- > 0;)
    {
      const Client *client = self->clients->pdata[i];

      if (!tb_client_socket_send (client->socket, g_bytes_get_data (encoded, NULL),
                                  g_bytes_get_size (encoded)))
        g_ptr_array_remove_index (self->clients, i);
    }
  if (self->clients->len != n_clients)
    g_signal_emit (self, changed_signal, 0);
}

const char *
tb_kiss_server_get_address (TbKissServer *self)
{
  g_return_val_if_fail (TB_IS_KISS_SERVER (self), NULL);

  return tb_listener_get_address (self->listener);
}

char *
tb_kiss_server_dup_clients (TbKissServer *self)
{
  GString *names;

  g_return_val_if_fail (TB_IS_KISS_SERVER (self), NULL);

  names = g_string_new (NULL);
  for (guint i = 0; i < self->clients->len; i++)
    g_string_append_printf (
        names, "%s%s", i > 0 ? ", " : "",
        tb_client_socket_get_name (((Client *) self->clients->pdata[i])->socket));
  return g_string_free (names, names->len == 0);
}

static void
tb_kiss_server_finalize (GObject *object)
{
  TbKissServer *self = TB_KISS_SERVER (object);

  g_clear_pointer (&self->listener, tb_listener_free);
  g_ptr_array_unref (self->clients);
  g_hash_table_unref (self->reasons);
  g_object_unref (self->modem);
  G_OBJECT_CLASS (tb_kiss_server_parent_class)->finalize (object);
}

static void
tb_kiss_server_class_init (TbKissServerClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_kiss_server_finalize;
  changed_signal = g_signal_new ("changed", TB_TYPE_KISS_SERVER, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
  refused_signal = g_signal_new ("refused", TB_TYPE_KISS_SERVER, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void
tb_kiss_server_init (TbKissServer *self)
{
  self->clients = g_ptr_array_new_with_free_func (client_free);
  self->reasons = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
}

TbKissServer *
tb_kiss_server_new (TbModem *modem, GInetSocketAddress *address, GError **error)
{
  g_autoptr (TbKissServer) self = NULL;

  g_return_val_if_fail (TB_IS_MODEM (modem), NULL);

  self = g_object_new (TB_TYPE_KISS_SERVER, NULL);
  self->modem = g_object_ref (modem);
  self->listener = tb_listener_new (address, 1, "Dire Wolf", on_incoming, self, error);
  if (self->listener == NULL)
    return NULL;
  g_signal_connect_object (modem, "frame", G_CALLBACK (on_heard), self, G_CONNECT_SWAPPED);
  return g_steal_pointer (&self);
}
