/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <gio/gio.h>

/* @name is a device, tcp://host:port, or starts with a scheme that was added. */
void tb_port_open_async (const char *name, gboolean obey_cts, GCancellable *cancellable,
                         GAsyncReadyCallback callback, gpointer user_data);
GIOStream *tb_port_open_finish (GAsyncResult *result, GError **error);

/* Lets names such as "@scheme:rest" be opened by @open, which is given the rest. */
typedef GIOStream *(*TbPortOpenFunc) (const char *rest, GError **error);
void tb_port_add_scheme (const char *scheme, TbPortOpenFunc open);

/* Another program that was using the port when @stream was opened, or NULL. */
const char *tb_port_get_other_program (GIOStream *stream);

/* A new error that blames @error on another program, if one is using the port @name and could be
 * the cause; else a copy of @error. @name is NULL if no port was ever opened. */
GError *tb_port_explain (const char *name, const GError *error);

gboolean tb_port_is_remote (const char *name);
/* "serial", or the scheme of @name. */
char *tb_port_dup_kind (const char *name);
/* Whether no other program can ever have used it, as is so of the schemes that were added. */
gboolean tb_port_is_private (const char *name);
