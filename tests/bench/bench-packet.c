/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Times 100,000 frames from 5,000 stations, from KISS bytes to APRS and then into the heard list.
 * The argument is a file of packets, each a destination of six characters and then its text. */

#include "packet/tb-heard.h"
#include "packet/tb-kiss.h"

#include <stdio.h>
#include <string.h>

#define N_FRAMES 100000

static GByteArray *
make_wire (GStrv packets)
{
  GByteArray *wire = g_byte_array_new ();
  guint n_packets = g_strv_length (packets);

  for (guint i = 0; i < N_FRAMES; i++)
    {
      const char *packet = packets[(i + i / TB_MAX_HEARD) % n_packets];
      g_autofree char *line = g_strdup_printf ("W%u>%.6s,DIGI*,WIDE2-1:%s", i % TB_MAX_HEARD,
                                               packet, packet + TB_CALL_LENGTH);
      g_autoptr (TbFrame) frame = tb_frame_new_from_line (line, NULL);
      g_autoptr (GBytes) bytes = tb_frame_encode (frame);
      g_autoptr (GBytes) kiss = tb_kiss_encode (bytes);

      g_byte_array_append (wire, g_bytes_get_data (kiss, NULL), g_bytes_get_size (kiss));
    }
  return wire;
}

static double
time_decoding (GByteArray *wire, TbHeardList *list)
{
  g_autoptr (GTimer) timer = g_timer_new ();
  TbKissReader reader = { 0 };
  guint n_understood = 0;

  for (guint i = 0; i < wire->len; i++)
    {
      g_autoptr (GBytes) bytes = tb_kiss_reader_feed (&reader, wire->data[i]);
      g_autoptr (TbFrame) frame = bytes != NULL ? tb_frame_parse (bytes) : NULL;
      g_autoptr (TbAprs) aprs = frame != NULL ? tb_aprs_decode (frame) : NULL;

      n_understood += aprs != NULL && aprs->type != TB_APRS_UNKNOWN;
      if (aprs != NULL && list != NULL)
        tb_heard_list_add (list, frame, aprs, n_understood * G_TIME_SPAN_SECOND);
    }
  g_assert_cmpuint (n_understood, ==, N_FRAMES);
  return g_timer_elapsed (timer, NULL);
}

int
main (int argc, char **argv)
{
  g_autoptr (TbHeardList) list = tb_heard_list_new ();
  g_autoptr (GByteArray) wire = NULL;
  g_autofree char *text = NULL;
  g_auto (GStrv) packets = NULL;

  if (argc != 2 || !g_file_get_contents (argv[1], &text, NULL, NULL))
    return 2;
  packets = g_strsplit (g_strchomp (text), "\n", -1);
  wire = make_wire (packets);
  printf ("decode %f\n", time_decoding (wire, NULL));
  printf ("keep %f\n", time_decoding (wire, list));
  return 0;
}
