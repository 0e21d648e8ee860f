/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Our side of the comparison with Dire Wolf. It answers each line of its input with one line:
 *
 *   decode HEX                                  the JSON for an AX.25 frame
 *   message ADDRESSEE TEXT ID                   a KISS frame, in hexadecimal
 *   ack ADDRESSEE ID                            the same
 *   position LATITUDE LONGITUDE SYMBOL TEXT     the same
 *
 * Tabs separate the words. */

#include "formats/tb-frame-json.h"
#include "packet/tb-aprs-encode.h"
#include "packet/tb-kiss.h"

#include <stdio.h>

static void
decode (const char *hex)
{
  g_autoptr (GByteArray) array = g_byte_array_new ();
  g_autoptr (GBytes) bytes = NULL;
  g_autoptr (TbFrame) frame = NULL;
  g_autofree char *json = NULL;

  for (; *hex != '\0'; hex += 2)
    g_byte_array_append (
        array, &(guint8){ g_ascii_xdigit_value (hex[0]) * 16 + g_ascii_xdigit_value (hex[1]) }, 1);
  bytes = g_bytes_new (array->data, array->len);
  frame = tb_frame_parse (bytes);
  json = tb_frame_format_json (frame, 0);
  puts (json);
}

static GBytes *
make_text (char **words)
{
  if (g_str_equal (words[0], "message"))
    return tb_aprs_encode_message (words[1], words[2], words[3], NULL);
  if (g_str_equal (words[0], "ack"))
    return tb_aprs_encode_ack (words[1], words[2], NULL);
  return tb_aprs_encode_position (
      (TbCoordinates){ g_ascii_strtod (words[1], NULL), g_ascii_strtod (words[2], NULL) }, words[3],
      words[4], NULL);
}

static void
encode (char **words)
{
  g_autoptr (GBytes) text = make_text (words);
  g_autoptr (TbFrame) frame =
      tb_frame_new_ui ("n0call-9", TB_APRS_DESTINATION, "WIDE1-1, WIDE2-1", text, NULL);
  g_autoptr (GBytes) bytes = tb_frame_encode (frame);
  g_autoptr (GBytes) wire = tb_kiss_encode (bytes);
  gsize length;
  const guint8 *data = g_bytes_get_data (wire, &length);

  for (gsize i = 0; i < length; i++)
    printf ("%02x%c", data[i], i + 1 < length ? ' ' : '\n');
}

int
main (void)
{
  char line[2048];

  g_log_set_always_fatal (G_LOG_LEVEL_WARNING | G_LOG_LEVEL_CRITICAL);
  while (fgets (line, sizeof line, stdin) != NULL)
    {
      g_auto (GStrv) words = g_strsplit (g_strdelimit (line, "\n", '\0'), "\t", -1);

      if (g_str_equal (words[0], "decode"))
        decode (words[1]);
      else
        encode (words);
    }
  return 0;
}
