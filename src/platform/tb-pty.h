/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A pseudo-terminal, which other programs open as if it were a serial port. */

#pragma once

#include <gio/gio.h>

typedef struct _TbPty TbPty;

/* Fails on a system that has none. */
TbPty *tb_pty_new (GError **error);
void tb_pty_free (TbPty *self);

/* What other programs open. They may come and go. */
const char *tb_pty_get_path (TbPty *self);
/* Our end, which is pollable. To them, closing it is an adapter that was unplugged. */
GIOStream *tb_pty_get_stream (TbPty *self);
/* Whether they have set the port to @speed baud. */
gboolean tb_pty_is_at_speed (TbPty *self, guint speed);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TbPty, tb_pty_free)
