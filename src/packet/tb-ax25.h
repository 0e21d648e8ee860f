/* SPDX-License-Identifier: GPL-3.0-or-later */

/* An AX.25 frame is a destination, a source and up to eight digipeaters, then a control byte, for
 * frames with text a protocol byte, and the text. An address is six characters, each shifted left
 * by one bit, and a byte with the SSID in bits 1 to 4. Its bit 0 marks the last address, and its
 * bit 7 a digipeater that has repeated the frame.
 *
 *   82 A0 A4 A6 40 40 E0   9C 60 86 82 98 98 6F   03 F0   3E 48 69
 *   A  P  R  S             N  0  C  A  L  L  -7   UI      >  H  i
 *
 * A monitor shows this as "N0CALL-7>APRS:>Hi". */

#pragma once

#include <glib.h>

#define TB_CALL_LENGTH 6
#define TB_MAX_DIGIPEATERS 8
#define TB_MAX_INFO 256

#define TB_CONTROL_UI 0x03
#define TB_PID_TEXT 0xf0

typedef struct
{
  char call[sizeof "N0CALL-15"]; /* printable ASCII, with its SSID unless that is 0 */
  gboolean used;                 /* a digipeater that has repeated the frame */
} TbAddress;

typedef struct
{
  TbAddress source;
  TbAddress destination;
  TbAddress path[TB_MAX_DIGIPEATERS];
  guint n_path;
  gboolean is_response;
  guint8 control;
  guint8 pid;   /* only in I and UI frames */
  GBytes *info; /* never NULL */
} TbFrame;

/* Each gives a new frame. This is NULL if @bytes are no AX.25 frame. */
TbFrame *tb_frame_parse (GBytes *bytes);
/* @path is up to eight call signs between commas or spaces, or NULL. A star after one marks it,
 * and those before it, as used. */
TbFrame *tb_frame_new_ui (const char *source, const char *destination, const char *path,
                          GBytes *info, GError **error);
/* A UI frame from "SOURCE>DESTINATION,PATH:text". */
TbFrame *tb_frame_new_from_line (const char *line, GError **error);
void tb_frame_free (TbFrame *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (TbFrame, tb_frame_free)

GBytes *tb_frame_encode (const TbFrame *self);
gboolean tb_frame_is_ui (const TbFrame *self);

/* "DIGI*,WIDE2-1", where only the last digipeater used has the star. */
char *tb_frame_format_path (const TbFrame *self);
/* The monitor's line, as by tb_air_text_escape(). Any frame but UI has its kind, such as <SABM>,
 * before the colon. */
char *tb_frame_format (const TbFrame *self);

/* UTF-8 that is safe on a terminal and in XML. Control characters, those that reorder text and
 * bytes that are not UTF-8 are spelled as "<0x0d>". */
char *tb_air_text_escape (const char *bytes, gsize length);

/* Up to six letters and digits, and optionally an SSID from 0 to 15. Small letters become capitals.
 */
gboolean tb_address_parse (const char *text, TbAddress *address, GError **error);
/* Whether a station may transmit as @text: an address with a letter and a digit, so not NOCALL. */
gboolean tb_call_sign_check (const char *text, GError **error);
/* Whether tb_frame_new_ui() takes @text as a path, with no digipeater marked as used. */
gboolean tb_path_check (const char *text, GError **error);
