/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "emulator/tb-emulated-tnc.h"

#define CTRL_C 0x03
#define KISS_END 0xc0
#define KISS_RETURN 0xff
#define KISS_LAST_PARAMETER 6
#define ESCAPE_LENGTH 3
#define SLOW_START_SECONDS 9
#define MAX_LINE 1024
#define BANNER "\r\nEmulated packet modem\r\ncmd:"

typedef enum
{
  PORT_RADIO,
  PORT_COMMAND,
  PORT_CONVERSE,
  PORT_KISS,
  PORT_TRANSPARENT,
  PORT_HUNG,
} PortOwner;

struct _TbEmulatedTnc
{
  TbQuirks quirks;
  TbEmulatedTncMode mode;
  PortOwner port_owner;
  guint speed;
  gint64 ready_at;
  gboolean forgets_speed;
  gboolean starts_in_kiss;
  gint64 last_byte_at;
  guint escapes; /* Ctrl-C that may yet prove to be the way out of transparent mode */
  GString *line; /* or KISS frame, so far */
  GString *aired;
};

TbEmulatedTnc *
tb_emulated_tnc_new (TbQuirks quirks, GString *aired)
{
  TbEmulatedTnc *self;

  g_return_val_if_fail (aired != NULL, NULL);

  self = g_new0 (TbEmulatedTnc, 1);
  self->quirks = quirks;
  self->speed = 1200;
  self->line = g_string_new (NULL);
  self->aired = aired;
  if (quirks & TB_QUIRK_TNC_PACKET)
    self->port_owner = PORT_COMMAND;
  if (quirks & TB_QUIRK_TNC_CONVERSE)
    self->port_owner = PORT_CONVERSE;
  if (quirks & TB_QUIRK_TNC_KISS)
    self->port_owner = PORT_KISS;
  if (quirks & TB_QUIRK_TNC_TRANSPARENT)
    self->port_owner = PORT_TRANSPARENT;
  if (quirks & TB_QUIRK_TNC_HUNG)
    self->port_owner = PORT_HUNG;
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
  g_return_val_if_fail (self != NULL, TB_EMULATED_TNC_OFF);

  return self->mode;
}

void
tb_emulated_tnc_set_mode (TbEmulatedTnc *self, TbEmulatedTncMode mode)
{
  g_return_if_fail (self != NULL);

  self->mode = mode;
}

guint
tb_emulated_tnc_get_speed (TbEmulatedTnc *self)
{
  g_return_val_if_fail (self != NULL, 0);

  return self->speed;
}

gboolean
tb_emulated_tnc_take_port (TbEmulatedTnc *self)
{
  g_return_val_if_fail (self != NULL, FALSE);

  if (self->mode != TB_EMULATED_TNC_PACKET)
    return FALSE;
  self->port_owner = PORT_COMMAND;
  return TRUE;
}

gboolean
tb_emulated_tnc_has_port (TbEmulatedTnc *self)
{
  g_return_val_if_fail (self != NULL, FALSE);

  return self->port_owner != PORT_RADIO;
}

char *
tb_emulated_tnc_hand_over (TbEmulatedTnc *self, const char *argument)
{
  g_return_val_if_fail (self != NULL, NULL);

  if (g_strcmp0 (argument, "1") == 0)
    return g_strdup ("TS 1");
  if (g_strcmp0 (argument, "0") != 0 || !tb_emulated_tnc_take_port (self))
    return g_strdup ("N");
  if (self->quirks & TB_QUIRK_HANDOVER_SILENT)
    return NULL;
  return g_strdup (self->quirks & TB_QUIRK_HANDOVER_PROMPT ? "cmd:" : "TS 0");
}

void
tb_emulated_tnc_start_slowly (TbEmulatedTnc *self, guint second_ms)
{
  g_return_if_fail (self != NULL);

  self->ready_at = g_get_monotonic_time () + (gint64) SLOW_START_SECONDS * 1000 * second_ms;
  self->forgets_speed = TRUE;
}

gboolean
tb_emulated_tnc_is_starting (TbEmulatedTnc *self)
{
  g_return_val_if_fail (self != NULL, FALSE);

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
  /* The first byte alone says what a KISS frame is. */
  gboolean sets_parameter = length >= 2 && *frame != 0 && *frame <= KISS_LAST_PARAMETER;

  if (length == 1 && *frame == KISS_RETURN)
    {
      self->port_owner = PORT_COMMAND;
      self->starts_in_kiss = FALSE;
      g_string_append (output, BANNER);
    }
  else if (length > 0 && !sets_parameter)
    {
      g_string_append (self->aired, "KISS frame ");
      for (gsize i = 0; i < length; i++)
        g_string_append_printf (self->aired, "%02x", frame[i]);
      g_string_append_c (self->aired, '\n');
    }
}

/* Every byte goes on the air, but for three Ctrl-C with quiet before and after. FALSE if that quiet
 * has just ended, so that @byte is the start of a command. */
static gboolean
feed_transparent (TbEmulatedTnc *self, guint8 byte, guint guard_ms, GString *output)
{
  gint64 now = g_get_monotonic_time ();
  gboolean after_quiet = now - self->last_byte_at >= (gint64) guard_ms * 1000;
  gboolean goes_on_escaping = !after_quiet && self->escapes > 0 && self->escapes < ESCAPE_LENGTH;

  self->last_byte_at = now;
  if (after_quiet && self->escapes == ESCAPE_LENGTH)
    {
      self->port_owner = PORT_COMMAND;
      g_string_append (output, "cmd:");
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

/* The TNC is deaf, but the radio still looks out for the command that takes the port back. */
static void
feed_hung (TbEmulatedTnc *self, guint8 byte, GString *output)
{
  if (byte == '\r' && g_str_equal (self->line->str, "TC 1"))
    obey (self, self->line->str, output);
  if (byte == '\r')
    g_string_truncate (self->line, 0);
  else if (self->line->len < MAX_LINE)
    g_string_append_c (self->line, (char) byte);
}

gboolean
tb_emulated_tnc_feed (TbEmulatedTnc *self, guint8 byte, guint guard_ms, GString *output)
{
  gboolean kiss;

  g_return_val_if_fail (self != NULL, FALSE);
  g_return_val_if_fail (output != NULL, FALSE);

  kiss = self->port_owner == PORT_KISS;
  if (self->port_owner == PORT_RADIO)
    return FALSE;

  if (tb_emulated_tnc_is_starting (self))
    return TRUE;
  if (self->port_owner == PORT_TRANSPARENT && feed_transparent (self, byte, guard_ms, output))
    return TRUE;
  if (self->port_owner == PORT_HUNG)
    {
      feed_hung (self, byte, output);
      return TRUE;
    }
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
