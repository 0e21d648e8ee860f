/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "protocol/tb-lines.h"

#define FLOOD_BYTES 65536

void
tb_lines_reset (TbLines *self)
{
  g_return_if_fail (self != NULL);

  self->length = 0;
}

TbLinesEvent
tb_lines_feed (TbLines *self, guint8 byte)
{
  gboolean had_text;

  g_return_val_if_fail (self != NULL, (TbLinesEvent){ 0 });

  had_text = self->length > 0;
  if (byte == '\r')
    {
      self->length = 0;
      self->run = 0;
      return had_text ? TB_LINES_LINE : TB_LINES_MORE;
    }
  if (++self->run > FLOOD_BYTES)
    return TB_LINES_FLOOD;
  if (byte == '\0' || byte == '\n' || self->length + 3 > sizeof self->text)
    return TB_LINES_MORE;

  self->length += (gsize) g_unichar_to_utf8 (byte, self->text + self->length);
  self->text[self->length] = '\0';
  if (!g_str_equal (self->text, "cmd:"))
    return TB_LINES_MORE;
  self->length = 0;
  return TB_LINES_PROMPT;
}
