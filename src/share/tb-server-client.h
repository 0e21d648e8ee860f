/* SPDX-License-Identifier: GPL-3.0-or-later */

/* One connection to the server. It takes one command at a time, and answers each in one write.
 *
 * Emits ::closed once, when the other end has gone or has broken a limit. */

#pragma once

#include "share/tb-remote.h"

#define TB_TYPE_SERVER_CLIENT (tb_server_client_get_type ())
G_DECLARE_FINAL_TYPE (TbServerClient, tb_server_client, TB, SERVER_CLIENT, GObject)

/* Dropping the last reference closes the connection, and ends its transmission. */
TbServerClient *tb_server_client_new (GSocketConnection *connection, TbPanel *panel, int side);
void tb_server_client_set_ptt_limit (TbServerClient *self, guint limit_ms);
/* Its address and port. */
const char *tb_server_client_get_name (TbServerClient *self);
gboolean tb_server_client_has_changed_radio (TbServerClient *self);
