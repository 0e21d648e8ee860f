/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "serial/tb-port.h"

#include <gio/gnetworking.h>
#include <glib/gi18n.h>
#include <string.h>

#include "model/tb-error.h"
#include "platform/tb-other-program.h"
#include "platform/tb-serial-stream.h"
#include "serial/tb-telnet.h"

#define TCP_PREFIX "tcp://"
#define CONNECT_TIMEOUT_S 10
#define OTHER_PROGRAM_KEY "tb-other-program"

static GHashTable *schemes;

void
tb_port_add_scheme (const char *scheme, TbPortOpenFunc open)
{
  g_return_if_fail (scheme != NULL);
  g_return_if_fail (open != NULL);

  if (schemes == NULL)
    schemes = g_hash_table_new (g_str_hash, g_str_equal);
  g_hash_table_insert (schemes, (gpointer) scheme, (gpointer) open);
}

static TbPortOpenFunc
find_scheme (const char *name)
{
  const char *scheme = g_uri_peek_scheme (name);

  return scheme != NULL && schemes != NULL ? (TbPortOpenFunc) g_hash_table_lookup (schemes, scheme)
                                           : NULL;
}

gboolean
tb_port_is_private (const char *name)
{
  g_return_val_if_fail (name != NULL, FALSE);

  return find_scheme (name) != NULL;
}

static GIOStream *
open_tcp (const char *name, GCancellable *cancellable, GError **error)
{
  g_autoptr (GSocketClient) client = g_socket_client_new ();
  g_autoptr (GSocketConnectable) address =
      g_network_address_parse (name + strlen (TCP_PREFIX), 0, NULL);
  g_autoptr (GError) cause = NULL;
  g_autoptr (GSocketConnection) connection = NULL;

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
  return tb_telnet_wrap (G_IO_STREAM (connection));
}

static GIOStream *
open_serial (const char *name, gboolean obey_cts, GError **error)
{
  g_autoptr (GError) cause = NULL;
  GIOStream *stream = tb_serial_stream_open (name, obey_cts, &cause);

  if (stream != NULL)
    return stream;
  if (cause->code == G_IO_ERROR_BUSY)
    tb_fail (error, TB_ERROR_PORT_IN_USE, "%s", cause->message);
  else if (cause->code == G_IO_ERROR_PERMISSION_DENIED)
    tb_fail (error, TB_ERROR_NO_PERMISSION, "%s", cause->message);
  else
    tb_fail (error, TB_ERROR_NO_PORT, "%s", cause->message);
  return NULL;
}

gboolean
tb_port_is_remote (const char *name)
{
  g_return_val_if_fail (name != NULL, FALSE);

  return g_str_has_prefix (name, TCP_PREFIX);
}

char *
tb_port_dup_kind (const char *name)
{
  char *scheme;

  g_return_val_if_fail (name != NULL, NULL);

  scheme = g_uri_parse_scheme (name);
  return scheme != NULL ? scheme : g_strdup ("serial");
}

/* Only a serial server knows who its other clients are. */
static char *
find_other_program (const char *name)
{
  return tb_port_is_remote (name) ? NULL : tb_other_program_find_by_device (name);
}

const char *
tb_port_get_other_program (GIOStream *stream)
{
  g_return_val_if_fail (G_IS_IO_STREAM (stream), NULL);

  return g_object_get_data (G_OBJECT (stream), OTHER_PROGRAM_KEY);
}

static gboolean
could_be_interference (const GError *error)
{
  return g_error_matches (error, TB_ERROR, TB_ERROR_SILENCE)
         || g_error_matches (error, TB_ERROR, TB_ERROR_GARBAGE)
         || g_error_matches (error, TB_ERROR, TB_ERROR_LINK_LOST);
}

GError *
tb_port_explain (const char *name, const GError *error)
{
  g_autofree char *other = NULL;

  g_return_val_if_fail (error != NULL, NULL);

  other = name != NULL && could_be_interference (error) ? find_other_program (name) : NULL;
  if (other == NULL)
    return g_error_copy (error);
  return g_error_new (TB_ERROR, error->code,
                      _ ("%s is in use by %s. Close that program, and try again."), name, other);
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
  GIOStream *stream = tb_port_is_remote (name)
                          ? open_tcp (name, cancellable, &error)
                          : open_serial (name, GPOINTER_TO_INT (task_data), &error);

  if (stream != NULL)
    g_object_set_data_full (G_OBJECT (stream), OTHER_PROGRAM_KEY, find_other_program (name),
                            g_free);
  return_stream (task, stream, error);
}

void
tb_port_open_async (const char *name, gboolean obey_cts, GCancellable *cancellable,
                    GAsyncReadyCallback callback, gpointer user_data)
{
  g_autoptr (GTask) task = NULL;
  TbPortOpenFunc open;

  g_return_if_fail (name != NULL);

  task = g_task_new (NULL, cancellable, callback, user_data);
  open = find_scheme (name);

  if (open != NULL)
    {
      GError *error = NULL;
      GIOStream *stream = open (strchr (name, ':') + 1, &error);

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
  g_return_val_if_fail (G_IS_TASK (result), NULL);

  return g_task_propagate_pointer (G_TASK (result), error);
}
