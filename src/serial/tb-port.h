/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <gio/gio.h>

typedef struct
{
  char *name;
  char *description;
} TbPortInfo;

/* The machine's serial ports, as TbPortInfo, USB first. None of them is opened. */
GPtrArray *tb_port_list (void);

/* @name is a device, tcp://host:port, or starts with a scheme that was added. */
void tb_port_open_async (const char *name, gboolean obey_cts, GCancellable *cancellable,
                         GAsyncReadyCallback callback, gpointer user_data);
GIOStream *tb_port_open_finish (GAsyncResult *result, GError **error);

/* Lets names such as "@scheme:rest" be opened by @open, which is given the rest. */
typedef GIOStream *(*TbPortOpenFunc) (const char *rest, GError **error);
void tb_port_add_scheme (const char *scheme, TbPortOpenFunc open);
