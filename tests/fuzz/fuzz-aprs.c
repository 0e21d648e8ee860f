/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A destination of six characters, then any bytes as its text. A position is on Earth, and the
 * JSON and the GPX are well formed. */

#include "fuzz/tb-fuzz.h"

#include <jansson.h>
#include <libxml/parser.h>

#include "formats/tb-frame-json.h"
#include "formats/tb-heard-export.h"

static void
check_exports (const TbFrame *frame, TbAprs *aprs)
{
  g_autoptr (TbHeardList) list = tb_heard_list_new ();
  g_autofree char *json = tb_frame_format_json (frame, 0);
  json_t *node = json_loads (json, JSON_ALLOW_NUL, NULL);
  G_GNUC_UNUSED g_autoptr (GBytes) csv = NULL;
  g_autoptr (GBytes) gpx = NULL;
  xmlDoc *document;

  g_assert_nonnull (node);
  json_decref (node);
  tb_heard_list_add (list, frame, aprs, 0);
  csv = tb_heard_export_csv (G_LIST_MODEL (list));
  gpx = tb_heard_export_gpx (G_LIST_MODEL (list));
  document = xmlReadMemory (g_bytes_get_data (gpx, NULL), (int) g_bytes_get_size (gpx), NULL, NULL,
                            XML_PARSE_NONET);
  g_assert_nonnull (document);
  xmlFreeDoc (document);
}

int
LLVMFuzzerTestOneInput (const guint8 *data, gsize size)
{
  g_autofree char *destination = g_strndup ((const char *) data, MIN (size, TB_CALL_LENGTH));
  g_autoptr (GBytes) text = NULL;
  g_autoptr (TbFrame) frame = NULL;
  g_autoptr (TbAprs) aprs = NULL;

  g_log_set_always_fatal (G_LOG_LEVEL_WARNING | G_LOG_LEVEL_CRITICAL);
  if (size < TB_CALL_LENGTH)
    return 0;
  text = g_bytes_new (data + TB_CALL_LENGTH, size - TB_CALL_LENGTH);
  frame = tb_frame_new_ui ("N0CALL-9", destination, NULL, text, NULL);
  if (frame == NULL)
    return 0;

  aprs = tb_aprs_decode (frame);
  g_assert_true (!aprs->has_position || tb_coordinates_are_valid (aprs->position));
  check_exports (frame, aprs);
  return 0;
}
