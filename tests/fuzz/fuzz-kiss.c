/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Any bytes from a TNC. Whatever came before it, a frame that we encode is read back whole. */

#include "fuzz/tb-fuzz.h"

#include "packet/tb-kiss.h"

/* Returns the new frame that the last byte ends, or NULL. */
static GBytes *
feed (TbKissReader *reader, GBytes *wire)
{
  gsize size;
  const guint8 *data = g_bytes_get_data (wire, &size);
  GBytes *frame = NULL;

  for (gsize i = 0; i < size; i++)
    {
      g_clear_pointer (&frame, g_bytes_unref);
      frame = tb_kiss_reader_feed (reader, data[i]);
      g_assert_true (frame == NULL || g_bytes_get_size (frame) <= TB_KISS_MAX_FRAME);
    }
  return frame;
}

int
LLVMFuzzerTestOneInput (const guint8 *data, gsize size)
{
  TbKissReader reader = { 0 };
  g_autoptr (GBytes) bytes = g_bytes_new (data, size);
  g_autoptr (GBytes) wire = tb_kiss_encode (bytes);
  G_GNUC_UNUSED g_autoptr (GBytes) noise = feed (&reader, bytes);
  g_autoptr (GBytes) frame = feed (&reader, wire);

  if (size == 0 || size > TB_KISS_MAX_FRAME)
    g_assert_null (frame);
  else
    g_assert_true (frame != NULL && g_bytes_equal (frame, bytes));
  return 0;
}
