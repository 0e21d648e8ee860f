/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Accepts TCP connections on one port, or on several in a row, for as long as it lives. */

#pragma once

#include <gio/gio.h>

typedef struct _TbListener TbListener;

/* @port counts from 0 for the first. A connection that nobody keeps is closed. */
typedef void (*TbListenerFunc) (gpointer user_data, GSocketConnection *connection, int port);

/* An error names @rival as the program that is likely to have the address already. */
TbListener *tb_listener_new (GInetSocketAddress *address, int n_ports, const char *rival,
                             TbListenerFunc func, gpointer user_data, GError **error);
void tb_listener_free (TbListener *self);
/* Of the first port. */
const char *tb_listener_get_address (TbListener *self);
