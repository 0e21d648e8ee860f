/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "serial/tb-port.h"

#include <gio/gnetworking.h>
#include <glib/gi18n.h>
#include <libserialport.h>
#include <string.h>

#include "model/tb-error.h"
#include "serial/tb-serial-stream.h"

#define TCP_PREFIX "tcp://"
#define CONNECT_TIMEOUT_S 10

static GHashTable *schemes;

static void
port_info_free (gpointer data)
{
  TbPortInfo *info = data;

  g_free (info->name);
  g_free (info->description);
  g_free (info);
}

GPtrArray *
tb_port_list (void)
{
  GPtrArray *list = g_ptr_array_new_with_free_func (port_info_free);
  struct sp_port **ports;
  int n_usb = 0;

  if (sp_list_ports (&ports) != SP_OK)
    return list;
  for (struct sp_port **port = ports; *port != NULL; port++)
    {
      TbPortInfo *info = g_new (TbPortInfo, 1);
      const char *description = sp_get_port_description (*port);

      info->name = g_strdup (sp_get_port_name (*port));
      info->description = g_utf8_make_valid (description != NULL ? description : "", -1);
      g_ptr_array_insert (list, sp_get_port_transport (*port) == SP_TRANSPORT_USB ? n_usb++ : -1,
                          info);
    }
  sp_free_port_list (ports);
  return list;
}

void
tb_port_add_scheme (const char *scheme, TbPortOpenFunc open)
{
  if (schemes == NULL)
    schemes = g_hash_table_new (g_str_hash, g_str_equal);
  g_hash_table_insert (schemes, (gpointer) scheme, (gpointer) open);
}

static GIOStream *
open_tcp (const char *name, GCancellable *cancellable, GError **error)
{
  g_autoptr (GSocketClient) client = g_socket_client_new ();
  g_autoptr (GSocketConnectable) address =
      g_network_address_parse (name + strlen (TCP_PREFIX), 0, NULL);
  g_autoptr (GError) cause = NULL;
  GSocketConnection *connection;

  if (address == NULL || g_network_address_get_port (G_NETWORK_ADDRESS (address)) == 0)
    {
      tb_fail (error, TB_ERROR_NO_PORT, _ ("%s is not an address. Write it as tcp://host:port."),
               name);
      return NULL;
    }

  g_socket_client_set_enable_proxy (client, FALSE);
  g_socket_client_set_timeout (client, CONNECT_TIMEOUT_S);
  connection = g_socket_client_connect (client, address, cancellable, &cause);
  if (connection == NULL)
    {
      tb_fail (error, TB_ERROR_NO_PORT,
               _ ("Cannot reach %s (%s). Check that the serial server is running."), name,
               cause->message);
      return NULL;
    }
  g_socket_set_timeout (g_socket_connection_get_socket (connection), 0);
  g_socket_set_option (g_socket_connection_get_socket (connection), IPPROTO_TCP, TCP_NODELAY, 1,
                       NULL);
  return G_IO_STREAM (connection);
}

static void
return_stream (GTask *task, GIOStream *stream, GError *error)
{
  if (stream != NULL)
    g_task_return_pointer (task, stream, g_object_unref);
  else
    g_task_return_error (task, error);
}

static void
open_in_thread (GTask *task, gpointer source, gpointer task_data, GCancellable *cancellable)
{
  const char *name = g_task_get_name (task);
  GError *error = NULL;
  GIOStream *stream = g_str_has_prefix (name, TCP_PREFIX)
                          ? open_tcp (name, cancellable, &error)
                          : tb_serial_stream_open (name, GPOINTER_TO_INT (task_data), &error);

  return_stream (task, stream, error);
}

void
tb_port_open_async (const char *name, gboolean obey_cts, GCancellable *cancellable,
                    GAsyncReadyCallback callback, gpointer user_data)
{
  g_autoptr (GTask) task = g_task_new (NULL, cancellable, callback, user_data);
  g_autofree char *scheme = g_uri_parse_scheme (name);
  TbPortOpenFunc open = scheme != NULL && schemes != NULL
                            ? (TbPortOpenFunc) g_hash_table_lookup (schemes, scheme)
                            : NULL;

  if (open != NULL)
    {
      GError *error = NULL;
      GIOStream *stream = open (name + strlen (scheme) + 1, &error);

      return_stream (task, stream, error);
      return;
    }
  g_task_set_name (task, name);
  g_task_set_task_data (task, GINT_TO_POINTER (obey_cts), NULL);
  g_task_run_in_thread (task, open_in_thread);
}

GIOStream *
tb_port_open_finish (GAsyncResult *result, GError **error)
{
  return g_task_propagate_pointer (G_TASK (result), error);
}
