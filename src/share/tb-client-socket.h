/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A server's end of a TCP connection. It never waits for the other end. */

#pragma once

#include <gio/gio.h>

typedef struct _TbClientSocket TbClientSocket;

/* A @length of 0 comes once, when the other end has finished sending. It may free the connection.
 */
typedef void (*TbClientSocketFunc) (gpointer user_data, const char *bytes, gsize length);

TbClientSocket *tb_client_socket_new (GSocketConnection *stream, TbClientSocketFunc func,
                                      gpointer user_data);
/* Closes it. */
void tb_client_socket_free (TbClientSocket *self);

/* The other end's address and port. */
const char *tb_client_socket_get_name (TbClientSocket *self);
gboolean tb_client_socket_is_reading (TbClientSocket *self);
void tb_client_socket_stop_reading (TbClientSocket *self);
/* In one write. FALSE if the other end has gone, or does not read what it is sent. */
gboolean tb_client_socket_send (TbClientSocket *self, const char *bytes, gsize length);
