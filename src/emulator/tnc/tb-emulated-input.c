/* SPDX-License-Identifier: GPL-3.0-or-later */

/* What an emulated TNC, and the radio that watches over its shoulder, make of each byte from the
 * serial line. */

#include "emulator/tnc/tb-emulated-tnc-private.h"

#include <string.h>

#define CTRL_C 0x03
#define XON 0x11
#define XOFF 0x13
#define KISS_RETURN 0xff
#define KISS_LAST_PARAMETER 6
#define ESCAPE_LENGTH 3
#define MAX_LINE 1024

static void
collect (TbEmulatedTnc *self, guint8 byte)
{
  if (self->line->len < MAX_LINE)
    g_string_append_c (self->line, (char) byte);
}

static void
feed_text (TbEmulatedTnc *self, guint8 byte, GString *output)
{
  g_autofree char *line = NULL;

  if (byte != CTRL_C && is_on (self, "ECHO"))
    tb_emulated_tnc_print (self, output, (char[]){ (char) byte, '\0' });
  if (byte != CTRL_C && byte != '\r')
    {
      collect (self, byte);
      return;
    }

  line = g_strdup (self->line->str);
  g_string_truncate (self->line, 0);
  tb_emulated_tnc_release_held_soon (self);
  if (byte == CTRL_C)
    {
      self->state = STATE_COMMAND;
      tb_emulated_tnc_print (self, output, "\r" PROMPT);
    }
  else if (self->state == STATE_CONVERSE)
    tb_emulated_tnc_converse (self, line);
  else
    tb_emulated_tnc_obey (self, g_strstrip (line), output);
}

static GByteArray *
unescape (const GString *escaped)
{
  const guint8 *bytes = (const guint8 *) escaped->str;
  GByteArray *frame = g_byte_array_new ();

  for (gsize i = 0; i < escaped->len; i++)
    {
      guint8 byte = bytes[i];

      if (byte == KISS_ESCAPE && ++i < escaped->len)
        byte = bytes[i] == KISS_ESCAPED_END ? KISS_END : KISS_ESCAPE;
      g_byte_array_append (frame, &byte, 1);
    }
  return frame;
}

/* Whatever is not clearly a command for the TNC is taken to go on the air. */
static void
end_frame (TbEmulatedTnc *self, GString *output)
{
  g_autoptr (GByteArray) frame = unescape (self->line);
  g_autoptr (GBytes) sent = NULL;

  g_string_truncate (self->line, 0);
  if (frame->len == 0 || (*frame->data != 0 && *frame->data <= KISS_LAST_PARAMETER))
    return;
  if (frame->len == 1 && *frame->data == KISS_RETURN)
    {
      tb_emulated_tnc_restart (self, STATE_COMMAND);
      tb_emulated_tnc_print (self, output, BANNER);
      return;
    }

  g_string_append (self->aired, "KISS frame ");
  for (guint i = 0; i < frame->len; i++)
    g_string_append_printf (self->aired, "%02x", frame->data[i]);
  g_string_append_c (self->aired, '\n');
  sent = g_bytes_new (frame->data + 1, frame->len - 1);
  g_signal_emit_by_name (self, "frame", sent);
}

/* Every byte goes on the air, but for three Ctrl-C with quiet before and after. FALSE if that quiet
 * has just ended, so that @byte is the start of a command. */
static gboolean
feed_transparent (TbEmulatedTnc *self, guint8 byte, GString *output)
{
  gint64 now = g_get_monotonic_time ();
  gboolean after_quiet = now - self->last_byte_at >= (gint64) self->traits->second_ms * 1000;
  gboolean goes_on_escaping = !after_quiet && self->escapes > 0 && self->escapes < ESCAPE_LENGTH;

  self->last_byte_at = now;
  if (after_quiet && self->escapes == ESCAPE_LENGTH)
    {
      self->state = STATE_COMMAND;
      self->escapes = 0;
      g_string_append (output, PROMPT);
      return FALSE;
    }
  if (byte != CTRL_C || !goes_on_escaping)
    for (; self->escapes > 0; self->escapes--)
      g_string_append_printf (self->aired, "Transparent byte %02x\n", CTRL_C);
  if (byte == CTRL_C && (after_quiet || goes_on_escaping))
    self->escapes++;
  else
    g_string_append_printf (self->aired, "Transparent byte %02x\n", byte);
  return TRUE;
}

static void
feed (TbEmulatedTnc *self, guint8 byte, GString *output)
{
  gboolean is_flow_control = (byte == XON || byte == XOFF) && is_on (self, "XFLOW");

  if (self->is_hung || (self->state == STATE_TRANSPARENT && feed_transparent (self, byte, output)))
    return;
  if (is_flow_control)
    return;
  if (self->state != STATE_KISS)
    feed_text (self, byte, output);
  else if (byte == KISS_END)
    end_frame (self, output);
  else
    collect (self, byte);
}

static void
add_cut_frame (TbEmulatedTnc *self, GString *output)
{
  gsize length;
  const char *bytes = g_bytes_get_data (self->last_passed, &length);

  g_string_append_len (output, bytes, (gssize) (length * 3 / 4));
}

/* The radio has seen "TC 0" or "TC 1", and now the CR. Owners warn that in converse mode the words
 * go on the air as well, and that "TC 0" takes the port away too if it comes amid other data. */
static void
end_handover (TbEmulatedTnc *self, gboolean asks_for_radio, GString *output)
{
  gboolean is_amid_data = self->state != STATE_COMMAND && self->line->len > HANDOVER_LENGTH;

  if (self->is_hung || self->state == STATE_KISS)
    g_string_truncate (self->line, self->line->len - MIN (self->line->len, HANDOVER_LENGTH));
  else if (self->state == STATE_COMMAND && asks_for_radio)
    {
      g_string_truncate (self->line, 0);
      tb_emulated_tnc_print (self, output, is_on (self, "ECHO") ? "\r" : "");
    }
  else
    feed (self, '\r', output);

  if (!asks_for_radio && !is_amid_data)
    return;
  if (self->state == STATE_KISS && self->last_passed != NULL
      && tb_traits_has (self->traits, TB_QUIRK_FRAMES_CUT))
    add_cut_frame (self, output);
  self->has_port = FALSE;
  g_string_append (output, "TS 1\r");
}

gboolean
tb_emulated_tnc_feed (TbEmulatedTnc *self, guint8 byte, GString *output)
{
  gboolean asks_for_radio;

  g_return_val_if_fail (TB_IS_EMULATED_TNC (self), FALSE);
  g_return_val_if_fail (output != NULL, FALSE);

  if (!self->has_port)
    return FALSE;
  if (tb_emulated_tnc_is_starting (self))
    return TRUE;

  asks_for_radio = g_str_equal (self->watched, "TC 1");
  if (byte == '\r' && (asks_for_radio || g_str_equal (self->watched, "TC 0")))
    end_handover (self, asks_for_radio, output);
  else
    feed (self, byte, output);
  memmove (self->watched, self->watched + 1, HANDOVER_LENGTH - 1);
  self->watched[HANDOVER_LENGTH - 1] = (char) byte;
  return TRUE;
}
