/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <gio/gio.h>

/* A serial port at 8N1, locked for as long as it is open. Both its streams are pollable. */
#define TB_TYPE_SERIAL_STREAM (tb_serial_stream_get_type ())
G_DECLARE_FINAL_TYPE (TbSerialStream, tb_serial_stream, TB, SERIAL_STREAM, GIOStream)

/* May block, as on a Bluetooth port, and be called from any thread; the stream is then the main
 * context's. An error is G_IO_ERROR_BUSY, G_IO_ERROR_PERMISSION_DENIED or G_IO_ERROR_NOT_FOUND, and
 * says what to try on this system. */
GIOStream *tb_serial_stream_open (const char *path, gboolean obey_cts, GError **error);
gboolean tb_serial_stream_set_speed (TbSerialStream *self, guint speed);
