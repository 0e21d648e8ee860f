/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A server's end of a TCP connection. It never waits for the other end. */

#pragma once

#include <gio/gio.h>

typedef struct _TbConnection TbConnection;

/* A @length of 0 comes once, when the other end has finished sending. It may free the connection.
 */
typedef void (*TbConnectionFunc) (gpointer user_data, const char *bytes, gsize length);

TbConnection *tb_connection_new (GSocketConnection *stream, TbConnectionFunc func,
                                 gpointer user_data);
/* Closes it. */
void tb_connection_free (TbConnection *self);

/* The other end's address and port. */
const char *tb_connection_get_name (TbConnection *self);
gboolean tb_connection_is_reading (TbConnection *self);
void tb_connection_stop_reading (TbConnection *self);
/* In one write. FALSE if the other end has gone, or does not read what it is sent. */
gboolean tb_connection_send (TbConnection *self, const char *bytes, gsize length);
