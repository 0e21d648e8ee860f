/* SPDX-License-Identifier: GPL-3.0-or-later */

/* What an emulated TNC makes of a frame from the air. */

#include "emulator/tnc/tb-emulated-tnc-private.h"

#define FRAMES_TO_HANG 5

static void
pass_on (TbEmulatedTnc *self, GBytes *frame)
{
  gsize length;
  const guint8 *bytes = g_bytes_get_data (frame, &length);
  GString *escaped = g_string_new_len ("\xc0\x00", 2);

  for (gsize i = 0; i < length; i++)
    if (bytes[i] == KISS_END || bytes[i] == KISS_ESCAPE)
      g_string_append_printf (escaped, "%c%c", KISS_ESCAPE,
                              bytes[i] == KISS_END ? KISS_ESCAPED_END : KISS_ESCAPED_ESCAPE);
    else
      g_string_append_c (escaped, (char) bytes[i]);
  g_string_append_c (escaped, (char) KISS_END);

  g_clear_pointer (&self->last_passed, g_bytes_unref);
  self->last_passed = g_string_free_to_bytes (escaped);
  self->is_hung =
      ++self->n_passed % FRAMES_TO_HANG == 0 && tb_traits_has (self->traits, TB_QUIRK_KISS_HANGS);
  g_signal_emit_by_name (self, "output", self->last_passed);
}

static gboolean
monitor (TbEmulatedTnc *self, const TbEmulatedFrame *frame)
{
  gboolean is_monitoring =
      is_on (self, "MONITOR") && (self->link == LINK_NONE || is_on (self, "MCON"));
  g_autofree char *line = NULL;

  if (!is_monitoring || frame->control != TB_EMULATED_UI)
    return FALSE;
  line = g_strdup_printf ("%s>%s%s%s:%s%s\r", frame->source, frame->destination, frame->path,
                          is_on (self, "MCOM") ? " <UI>" : "", is_on (self, "HEADERLN") ? "\r" : "",
                          frame->text->str);
  tb_emulated_tnc_announce (self, line);
  return TRUE;
}

gboolean
tb_emulated_tnc_hear (TbEmulatedTnc *self, GBytes *frame)
{
  g_autoptr (TbEmulatedFrame) parsed = NULL;

  g_return_val_if_fail (TB_IS_EMULATED_TNC (self), FALSE);
  g_return_val_if_fail (frame != NULL, FALSE);

  if (!tb_emulated_tnc_is_awake (self))
    return FALSE;
  if (self->state == STATE_KISS)
    {
      pass_on (self, frame);
      return TRUE;
    }
  parsed = tb_emulated_frame_new (frame);
  if (parsed != NULL)
    tb_emulated_tnc_react (self, parsed);
  return parsed != NULL && monitor (self, parsed);
}
