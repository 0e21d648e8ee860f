/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <glib.h>

/* Cuts a stream of bytes into lines of UTF-8, in bounded memory. */
typedef struct
{
  char text[512];
  gsize length;
  gsize run; /* bytes since the last CR */
} TbLines;

typedef enum
{
  TB_LINES_MORE,
  TB_LINES_LINE,   /* @text holds it, until the next byte */
  TB_LINES_PROMPT, /* the TNC's "cmd:", which no CR follows */
  TB_LINES_FLOOD,  /* far more than any radio sends without a CR */
} TbLinesEvent;

TbLinesEvent tb_lines_feed (TbLines *self, guint8 byte);
void tb_lines_reset (TbLines *self);
