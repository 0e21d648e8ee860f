/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <gio/gio.h>

/* A new stream of the serial port's own bytes, whether the server at the other end of @connection
 * speaks telnet or not. Its two sides are pollable, and never block. */
GIOStream *tb_telnet_wrap (GIOStream *connection);
