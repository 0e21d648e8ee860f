/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The emulated radio's TNC, as far as it matters for sharing the port, and its clock. */

#include <string.h>

#include "emulator/tb-emulator-private.h"

#define CTRL_C 0x03
#define KISS_END 0xc0
#define KISS_RETURN "\xff"
#define PACKET_MODE 2
#define MAX_LINE 256
#define SLOW_START_SECONDS 9

void
tb_emulator_reset_tnc (TbEmulator *self)
{
  self->packet_speed = 1200;
  if (!self->spec->has_tnc)
    return;
  if (tb_emulator_has_quirk (self, TB_QUIRK_TNC_PACKET))
    self->port_owner = TB_PORT_COMMAND;
  if (tb_emulator_has_quirk (self, TB_QUIRK_TNC_CONVERSE))
    self->port_owner = TB_PORT_CONVERSE;
  if (tb_emulator_has_quirk (self, TB_QUIRK_TNC_KISS))
    self->port_owner = TB_PORT_KISS;
  self->tnc_mode = self->port_owner != TB_PORT_RADIO ? PACKET_MODE : 0;
}

gboolean
tb_emulator_tnc_is_starting (TbEmulator *self)
{
  return g_get_monotonic_time () < self->tnc_ready_at;
}

static void
set_speed (TbEmulator *self, guint speed, GString *output)
{
  g_string_append_printf (output, "HBAUD was %u\r\ncmd:", self->packet_speed);
  self->packet_speed = self->tnc_forgets_speed ? 1200 : speed;
  self->tnc_forgets_speed = FALSE;
}

static void
obey (TbEmulator *self, const char *line, GString *output)
{
  if (g_str_equal (line, "TC 1"))
    {
      self->port_owner = TB_PORT_RADIO;
      g_string_append (output, "TS 1\r");
    }
  else if (g_str_equal (line, "K") || g_str_equal (line, "CONV"))
    self->port_owner = TB_PORT_CONVERSE;
  else if (g_str_equal (line, "HB 1200") || g_str_equal (line, "HB 9600"))
    set_speed (self, (guint) g_ascii_strtoull (line + 3, NULL, 10), output);
  else if (g_str_equal (line, "HB") || g_str_equal (line, "HBAUD"))
    g_string_append_printf (output, "HBAUD    %u\r\ncmd:", self->packet_speed);
  else
    g_string_append (output, *line != '\0' ? "?EH\r\ncmd:" : "cmd:");
}

static void
end_frame (TbEmulator *self, const char *frame, GString *output)
{
  if (g_str_equal (frame, KISS_RETURN))
    {
      self->port_owner = TB_PORT_COMMAND;
      g_string_append (output, "\r\ncmd:");
    }
  else if (self->tnc_line->len > 0)
    g_string_append (self->aired, "KISS frame\n");
}

gboolean
tb_emulator_feed_tnc (TbEmulator *self, guint8 byte, GString *output)
{
  gboolean kiss = self->port_owner == TB_PORT_KISS;

  if (self->port_owner == TB_PORT_RADIO)
    return FALSE;

  if (tb_emulator_tnc_is_starting (self))
    return TRUE;
  if (kiss && byte == KISS_END)
    end_frame (self, self->tnc_line->str, output);
  else if (!kiss && byte == CTRL_C)
    {
      self->port_owner = TB_PORT_COMMAND;
      g_string_append (output, "\r\ncmd:");
    }
  else if (!kiss && byte == '\r')
    {
      g_string_append (output, "\r\n");
      if (self->port_owner == TB_PORT_CONVERSE)
        g_string_append_printf (self->aired, "Packet: %s\n", self->tnc_line->str);
      else
        obey (self, self->tnc_line->str, output);
    }
  else
    {
      if (self->tnc_line->len < MAX_LINE)
        g_string_append_c (self->tnc_line, (char) byte);
      if (!kiss)
        g_string_append_c (output, (char) byte);
      return TRUE;
    }
  g_string_truncate (self->tnc_line, 0);
  return TRUE;
}

static char *
access_tnc (TbEmulator *self, const char *verb, GStrv args, guint n_args)
{
  if (n_args > 1 || (n_args == 1 && tb_emulator_number (args[0], 1, PACKET_MODE) < 0))
    return REFUSE ();
  if (n_args == 1)
    self->tnc_mode = *args[0] - '0';
  if (n_args == 1 && self->tnc_mode != 0 && tb_emulator_has_quirk (self, TB_QUIRK_SLOW_TNC))
    {
      self->tnc_ready_at =
          g_get_monotonic_time () + (gint64) SLOW_START_SECONDS * 1000 * self->second_ms;
      self->tnc_forgets_speed = TRUE;
    }
  return g_strdup_printf ("TNC %d", self->tnc_mode);
}

static char *
hand_over (TbEmulator *self, const char *verb, GStrv args, guint n_args)
{
  if (n_args == 1 && g_str_equal (args[0], "1"))
    return g_strdup ("TS 1");
  if (n_args != 1 || !g_str_equal (args[0], "0") || self->tnc_mode != PACKET_MODE)
    return REFUSE ();
  self->port_owner = TB_PORT_COMMAND;
  if (tb_emulator_has_quirk (self, TB_QUIRK_HANDOVER_SILENT))
    return NULL;
  return g_strdup (tb_emulator_has_quirk (self, TB_QUIRK_HANDOVER_PROMPT) ? "cmd:" : "TS 0");
}

static char *
set_clock (TbEmulator *self, const char *verb, GStrv args, guint n_args)
{
  const char *pattern = g_str_equal (verb, "TIME")
                            ? "^([01][0-9]|2[0-3])[0-5][0-9]$"
                            : "^[0-9]{2}(0[1-9]|1[0-2])(0[1-9]|[12][0-9]|3[01])$";

  if (n_args == 1 && g_regex_match_simple (pattern, args[0], G_REGEX_RAW, 0))
    tb_kept_set (self->kept, args[0], "%s", verb);
  else if (n_args != 0 || tb_kept_get (self->kept, "%s", verb) == NULL)
    return REFUSE ();
  return g_strjoin (" ", verb, tb_kept_get (self->kept, "%s", verb), NULL);
}

const TbVerb tb_emulator_tnc_verbs[] = {
  { "TNC", access_tnc }, { "TC", hand_over }, { "TIME", set_clock }, { "DATE", set_clock }, { 0 },
};
