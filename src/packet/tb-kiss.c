/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "packet/tb-kiss.h"

#define FESC 0xdb
#define TFEND 0xdc
#define TFESC 0xdd

gboolean
tb_kiss_reader_is_in_frame (const TbKissReader *self)
{
  g_return_val_if_fail (self != NULL, FALSE);

  return self->length > 0 && self->bytes[0] == TB_KISS_DATA;
}

static GBytes *
end_frame (TbKissReader *self)
{
  gboolean is_whole = tb_kiss_reader_is_in_frame (self) && !self->spoiled && !self->escaped;
  gsize length = self->length;

  self->length = 0;
  self->escaped = self->spoiled = FALSE;
  self->opened = TRUE;
  return is_whole && length > 1 ? g_bytes_new (self->bytes + 1, length - 1) : NULL;
}

static void
append (TbKissReader *self, guint8 byte)
{
  if (self->length < sizeof self->bytes)
    self->bytes[self->length++] = byte;
  else
    self->spoiled = TRUE;
}

GBytes *
tb_kiss_reader_feed (TbKissReader *self, guint8 byte)
{
  g_return_val_if_fail (self != NULL, NULL);

  if (byte == TB_KISS_FEND)
    return end_frame (self);
  if (!self->opened)
    return NULL;

  if (self->escaped)
    {
      self->escaped = FALSE;
      self->spoiled |= byte != TFEND && byte != TFESC;
      append (self, byte == TFEND ? TB_KISS_FEND : FESC);
    }
  else if (byte == FESC)
    self->escaped = TRUE;
  else
    append (self, byte);
  return NULL;
}

GBytes *
tb_kiss_encode (GBytes *frame)
{
  GByteArray *wire;
  const guint8 *bytes;
  gsize length;

  g_return_val_if_fail (frame != NULL, NULL);

  bytes = g_bytes_get_data (frame, &length);
  wire = g_byte_array_append (g_byte_array_new (), (guint8[]){ TB_KISS_FEND, TB_KISS_DATA }, 2);
  for (gsize i = 0; i < length; i++)
    if (bytes[i] == TB_KISS_FEND || bytes[i] == FESC)
      g_byte_array_append (wire, (guint8[]){ FESC, bytes[i] == FESC ? TFESC : TFEND }, 2);
    else
      g_byte_array_append (wire, &bytes[i], 1);
  return g_byte_array_free_to_bytes (g_byte_array_append (wire, (guint8[]){ TB_KISS_FEND }, 1));
}
