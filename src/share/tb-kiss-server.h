/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Lets other programs use the radio's TNC, as KISS over TCP. Each client gets every frame heard,
 * and may send frames if the modem may transmit.
 *
 * Emits ::changed when a client comes or goes, and ::refused (text) when a client's frame is not
 * sent, but not again and again for the same reason. It listens for as long as it lives, and
 * neither starts nor stops the modem. */

#pragma once

#include "radio/tnc/tb-modem.h"

#define TB_TYPE_KISS_SERVER (tb_kiss_server_get_type ())
G_DECLARE_FINAL_TYPE (TbKissServer, tb_kiss_server, TB, KISS_SERVER, GObject)

#define TB_KISS_SERVER_USUAL_ADDRESS "127.0.0.1:8001"

/* NULL on loopback. */
const char *tb_kiss_server_get_warning (GInetSocketAddress *address);

/* @address is as from tb_server_parse_address(). */
TbKissServer *tb_kiss_server_new (TbModem *modem, GInetSocketAddress *address, GError **error);
const char *tb_kiss_server_get_address (TbKissServer *self);
/* Their addresses between commas, or NULL if there are none. */
char *tb_kiss_server_dup_clients (TbKissServer *self);
