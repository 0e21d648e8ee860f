/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Any bytes as a frame, and as a monitor's line. A frame is shown as one line of plain text, and is
 * the same frame once it has been encoded and parsed again. */

#include "fuzz/tb-fuzz.h"

#include "packet/tb-ax25.h"

static void
check (const TbFrame *frame)
{
  g_autoptr (GBytes) bytes = tb_frame_encode (frame);
  g_autoptr (TbFrame) again = tb_frame_parse (bytes);
  g_autofree char *line = tb_frame_format (frame);
  g_autofree char *line_again = tb_frame_format (again);

  g_assert_cmpstr (line, ==, line_again);
  g_assert_true (g_utf8_validate (line, -1, NULL));
  for (const char *c = line; *c != '\0'; c = g_utf8_next_char (c))
    g_assert_false (g_unichar_iscntrl (g_utf8_get_char (c)));
}

int
LLVMFuzzerTestOneInput (const guint8 *data, gsize size)
{
  g_autoptr (GBytes) bytes = g_bytes_new (data, size);
  g_autofree char *line = g_strndup ((const char *) data, size);
  g_autoptr (TbFrame) parsed = tb_frame_parse (bytes);
  g_autoptr (TbFrame) built = tb_frame_new_from_line (line, NULL);

  g_log_set_always_fatal (G_LOG_LEVEL_WARNING | G_LOG_LEVEL_CRITICAL);
  if (parsed != NULL)
    check (parsed);
  if (built != NULL)
    check (built);
  return 0;
}
