/* SPDX-License-Identifier: GPL-3.0-or-later */

/* KISS carries frames over a stream of bytes. Each lies between two C0, and starts with a byte that
 * says what it is: 00 for a frame of the air. Inside it, C0 is sent as DB DC, and DB as DB DD.
 *
 *   C0 00 82 A0 A4 A6 … C0
 */

#pragma once

#include <glib.h>

#define TB_KISS_FEND 0xc0
#define TB_KISS_DATA 0x00
/* Ten addresses, the control and protocol bytes, 256 bytes of text, and some to spare. */
#define TB_KISS_MAX_FRAME 400

/* Starts as all zeros, and needs no clearing. */
typedef struct
{
  guint8 bytes[1 + TB_KISS_MAX_FRAME];
  gsize length;
  gboolean opened; /* a C0 has been seen */
  gboolean escaped;
  gboolean spoiled; /* too long, or wrongly escaped */
} TbKissReader;

/* The new frame of the air that @byte ends, without its first byte, or NULL. Frames of any other
 * kind, and spoiled ones, are dropped. */
GBytes *tb_kiss_reader_feed (TbKissReader *self, guint8 byte);
/* Whether a frame of the air has begun, and not ended. */
gboolean tb_kiss_reader_is_in_frame (const TbKissReader *self);

/* The new bytes that carry @frame. */
GBytes *tb_kiss_encode (GBytes *frame);
