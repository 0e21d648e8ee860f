/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Lets other programs use the radio, as Hamlib's rigctld would. Each side has a TCP port.
 *
 * Emits ::changed when a client comes or goes. It listens for as long as it lives. */

#pragma once

#include "radio/live/tb-panel.h"

#define TB_TYPE_SERVER (tb_server_get_type ())
G_DECLARE_FINAL_TYPE (TbServer, tb_server, TB, SERVER, GObject)

#define TB_SERVER_USUAL_ADDRESS "127.0.0.1:4532"
#define TB_SERVER_MAX_CLIENTS 8

/* From "[ADDRESS:]NUMBER". Without an address it is loopback, and number 0 is any that is free. */
GInetSocketAddress *tb_server_parse_address (const char *text, GError **error);
/* NULL on loopback. */
const char *tb_server_get_warning (GInetSocketAddress *address);

/* The panel's radio must be connected. */
TbServer *tb_server_new (TbPanel *panel, GInetSocketAddress *address, GError **error);
/* Of the first side. */
const char *tb_server_get_address (TbServer *self);
/* 0, as at first, forbids transmitting. */
void tb_server_set_ptt_limit (TbServer *self, guint limit_ms);
/* Their addresses between commas, or NULL if there are none. */
char *tb_server_dup_clients (TbServer *self);

/* Whether every client has left, and the radio is not as the first of them found it. */
gboolean tb_server_can_restore (TbServer *self);
void tb_server_restore (TbServer *self);
