/* SPDX-License-Identifier: GPL-3.0-or-later */

/* An address is six characters shifted left by a bit, and then a byte URRSSSSL: used, reserved,
 * SSID, and last. The destination comes first, then the source, then the path. */

#include "emulator/tnc/tb-emulated-frame.h"

#include <string.h>

#include "emulator/tb-wire.h"

#define CALL_LENGTH 6
#define ADDRESS_LENGTH 7
#define USED 0x80
#define RESERVED 0x60
#define LAST 0x01
#define NO_LAYER_3 0xf0

static void
add_address (GString *frame, const char *call, gboolean is_used)
{
  gsize length = strcspn (call, "-*");
  guint ssid = call[length] == '-' ? (guint) g_ascii_strtoull (call + length + 1, NULL, 10) : 0;

  for (gsize i = 0; i < CALL_LENGTH; i++)
    g_string_append_c (frame, (char) ((i < length ? call[i] : ' ') << 1));
  g_string_append_c (frame, (char) ((is_used ? USED : 0) | RESERVED | ssid << 1));
}

GBytes *
tb_emulated_frame_build (const char *line)
{
  g_autofree char *header = NULL;
  g_auto (GStrv) calls = NULL;
  GString *frame;
  guint last_used = 0;

  g_return_val_if_fail (line != NULL, NULL);

  header = g_strndup (line, strcspn (line, ":"));
  if (strchr (line, ':') == NULL
      || !tb_wire_matches (TB_CALL_PATTERN ">" TB_CALL_PATTERN "(," TB_CALL_PATTERN "\\*?){0,8}",
                           header))
    return NULL;

  calls = g_strsplit_set (header, ">,", -1);
  for (guint i = 2; calls[i] != NULL; i++)
    if (g_str_has_suffix (calls[i], "*"))
      last_used = i;
  frame = g_string_new (NULL);
  /* The same bit of the destination marks a command. */
  add_address (frame, calls[1], TRUE);
  add_address (frame, calls[0], FALSE);
  for (guint i = 2; calls[i] != NULL; i++)
    add_address (frame, calls[i], i <= last_used);
  frame->str[frame->len - 1] |= LAST;
  g_string_append_printf (frame, "%c%c%s", TB_EMULATED_UI, NO_LAYER_3, strchr (line, ':') + 1);
  return g_string_free_to_bytes (frame);
}

static char *
read_call (const guint8 *address)
{
  GString *call = g_string_new (NULL);
  guint ssid = address[CALL_LENGTH] >> 1 & 0x0f;

  for (gsize i = 0; i < CALL_LENGTH && address[i] >> 1 != ' '; i++)
    g_string_append_c (call, (char) (address[i] >> 1));
  if (ssid != 0)
    g_string_append_printf (call, "-%u", ssid);
  return g_string_free (call, FALSE);
}

static void
read_path (TbEmulatedFrame *self, const guint8 *at, const guint8 *end)
{
  GString *path = g_string_new (NULL);
  gssize star = -1;

  for (; at < end; at += ADDRESS_LENGTH)
    {
      g_autofree char *call = read_call (at);

      g_string_append_printf (path, ",%s", call);
      if (at[CALL_LENGTH] & USED)
        star = (gssize) path->len;
      else if (self->next == NULL)
        self->next = g_steal_pointer (&call);
    }
  if (star >= 0)
    g_string_insert_c (path, star, '*');
  self->path = g_string_free (path, FALSE);
}

TbEmulatedFrame *
tb_emulated_frame_new (GBytes *bytes)
{
  const gsize both_ends = (gsize) 2 * ADDRESS_LENGTH;
  gsize control_at = both_ends;
  gsize text_at;
  gsize length;
  const guint8 *data;
  TbEmulatedFrame *self;

  g_return_val_if_fail (bytes != NULL, NULL);

  data = g_bytes_get_data (bytes, &length);
  while (control_at < length && !(data[control_at - 1] & LAST))
    control_at += ADDRESS_LENGTH;
  if (control_at >= length)
    return NULL;

  text_at = MIN (control_at + 2, length);
  self = g_new0 (TbEmulatedFrame, 1);
  self->destination = read_call (data);
  self->source = read_call (data + ADDRESS_LENGTH);
  read_path (self, data + both_ends, data + control_at);
  self->control = data[control_at];
  self->text = g_string_new_len ((const char *) data + text_at, (gssize) (length - text_at));
  return self;
}

void
tb_emulated_frame_free (TbEmulatedFrame *self)
{
  g_free (self->source);
  g_free (self->destination);
  g_free (self->path);
  g_free (self->next);
  g_string_free (self->text, TRUE);
  g_free (self);
}
