/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "emulator/tb-emulated-tnc.h"

#define CTRL_C 0x03
#define KISS_END 0xc0
#define KISS_RETURN 0xff
#define KISS_LAST_PARAMETER 6
#define MAX_LINE 1024
#define BANNER "\r\nEmulated packet modem\r\ncmd:"

typedef enum
{
  PORT_RADIO,
  PORT_COMMAND,
  PORT_CONVERSE,
  PORT_KISS,
} PortOwner;

struct _TbEmulatedTnc
{
  TbEmulatedTncMode mode;
  PortOwner port_owner;
  guint speed;
  gint64 ready_at;
  gboolean forgets_speed;
  gboolean starts_in_kiss;
  GString *line; /* or KISS frame, so far */
  GString *aired;
};

TbEmulatedTnc *
tb_emulated_tnc_new (TbQuirks quirks, GString *aired)
{
  TbEmulatedTnc *self = g_new0 (TbEmulatedTnc, 1);

  self->speed = 1200;
  self->line = g_string_new (NULL);
  self->aired = aired;
  if (quirks & TB_QUIRK_TNC_PACKET)
    self->port_owner = PORT_COMMAND;
  if (quirks & TB_QUIRK_TNC_CONVERSE)
    self->port_owner = PORT_CONVERSE;
  if (quirks & TB_QUIRK_TNC_KISS)
    self->port_owner = PORT_KISS;
  if (tb_emulated_tnc_has_port (self))
    self->mode = TB_EMULATED_TNC_PACKET;
  return self;
}

void
tb_emulated_tnc_free (TbEmulatedTnc *self)
{
  g_string_free (self->line, TRUE);
  g_free (self);
}

TbEmulatedTncMode
tb_emulated_tnc_get_mode (TbEmulatedTnc *self)
{
  return self->mode;
}

void
tb_emulated_tnc_set_mode (TbEmulatedTnc *self, TbEmulatedTncMode mode)
{
  self->mode = mode;
}

guint
tb_emulated_tnc_get_speed (TbEmulatedTnc *self)
{
  return self->speed;
}

gboolean
tb_emulated_tnc_take_port (TbEmulatedTnc *self)
{
  if (self->mode != TB_EMULATED_TNC_PACKET)
    return FALSE;
  self->port_owner = PORT_COMMAND;
  return TRUE;
}

gboolean
tb_emulated_tnc_has_port (TbEmulatedTnc *self)
{
  return self->port_owner != PORT_RADIO;
}

void
tb_emulated_tnc_start_slowly (TbEmulatedTnc *self, gint64 microseconds)
{
  self->ready_at = g_get_monotonic_time () + microseconds;
  self->forgets_speed = TRUE;
}

gboolean
tb_emulated_tnc_is_starting (TbEmulatedTnc *self)
{
  return g_get_monotonic_time () < self->ready_at;
}

static void
set_speed (TbEmulatedTnc *self, guint speed, GString *output)
{
  g_string_append_printf (output, "HBAUD was %u\r\ncmd:", self->speed);
  self->speed = self->forgets_speed ? 1200 : speed;
  self->forgets_speed = FALSE;
}

static void
obey (TbEmulatedTnc *self, const char *line, GString *output)
{
  if (g_str_equal (line, "TC 1"))
    {
      self->port_owner = PORT_RADIO;
      g_string_append (output, "TS 1\r");
    }
  else if (g_str_equal (line, "K") || g_str_equal (line, "CONV"))
    self->port_owner = PORT_CONVERSE;
  else if (g_str_equal (line, "HB 1200") || g_str_equal (line, "HB 9600"))
    set_speed (self, (guint) g_ascii_strtoull (line + 3, NULL, 10), output);
  else if (g_str_equal (line, "HB") || g_str_equal (line, "HBAUD"))
    g_string_append_printf (output, "HBAUD    %u\r\ncmd:", self->speed);
  else if (g_str_equal (line, "KISS ON") || g_str_equal (line, "KISS OFF"))
    {
      self->starts_in_kiss = g_str_equal (line, "KISS ON");
      g_string_append (output, "cmd:");
    }
  else if (g_str_equal (line, "RESTART") && self->starts_in_kiss)
    self->port_owner = PORT_KISS;
  else if (g_str_equal (line, "RESTART"))
    g_string_append (output, BANNER);
  else if (g_regex_match_simple ("\\A(XFLOW|FULLDUP) (ON|OFF)\\z", line, G_REGEX_RAW, 0))
    g_string_append (output, "cmd:");
  else
    g_string_append (output, *line != '\0' ? "?EH\r\ncmd:" : "cmd:");
}

/* Whatever is not clearly a command for the TNC is taken to go on the air. */
static void
end_frame (TbEmulatedTnc *self, GString *output)
{
  const guint8 *frame = (const guint8 *) self->line->str;
  gsize length = self->line->len;

  if (length == 1 && *frame == KISS_RETURN)
    {
      self->port_owner = PORT_COMMAND;
      self->starts_in_kiss = FALSE;
      g_string_append (output, BANNER);
    }
  else if (length > 0 && !(length == 2 && *frame != 0 && *frame <= KISS_LAST_PARAMETER))
    {
      g_string_append (self->aired, "KISS frame ");
      for (gsize i = 0; i < length; i++)
        g_string_append_printf (self->aired, "%02x", frame[i]);
      g_string_append_c (self->aired, '\n');
    }
}

gboolean
tb_emulated_tnc_feed (TbEmulatedTnc *self, guint8 byte, GString *output)
{
  gboolean kiss = self->port_owner == PORT_KISS;

  if (self->port_owner == PORT_RADIO)
    return FALSE;

  if (tb_emulated_tnc_is_starting (self))
    return TRUE;
  if (kiss && byte == KISS_END)
    end_frame (self, output);
  else if (!kiss && byte == CTRL_C)
    {
      self->port_owner = PORT_COMMAND;
      g_string_append (output, "\r\ncmd:");
    }
  else if (!kiss && byte == '\r')
    {
      g_string_append (output, "\r\n");
      if (self->port_owner == PORT_CONVERSE)
        g_string_append_printf (self->aired, "Packet: %s\n", self->line->str);
      else
        obey (self, self->line->str, output);
    }
  else
    {
      if (self->line->len < MAX_LINE)
        g_string_append_c (self->line, (char) byte);
      if (!kiss)
        g_string_append_c (output, (char) byte);
      return TRUE;
    }
  g_string_truncate (self->line, 0);
  return TRUE;
}
