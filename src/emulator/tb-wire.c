/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "emulator/tb-wire.h"

#include <string.h>

#define LOWEST_UHF 300000000

TbWireCommand
tb_wire_parse (const char *line)
{
  const char *space = strchr (line, ' ');
  TbWireCommand command = { .line = line, .verb = g_strndup (line, strcspn (line, " ")) };

  command.rest = space != NULL ? space + 1 : NULL;
  command.args = g_strsplit (space != NULL ? space + 1 : "", ",", -1);
  command.n_args = g_strv_length (command.args);
  return command;
}

void
tb_wire_clear (TbWireCommand *command)
{
  g_clear_pointer (&command->verb, g_free);
  g_clear_pointer (&command->args, g_strfreev);
}

gboolean
tb_wire_is (const TbWireCommand *command, const char *verbs)
{
  g_return_val_if_fail (command != NULL, FALSE);
  g_return_val_if_fail (verbs != NULL, FALSE);

  while (*verbs != '\0')
    {
      gsize length = strcspn (verbs, " ");

      if (strncmp (verbs, command->verb, length) == 0 && command->verb[length] == '\0')
        return TRUE;
      verbs += length + strspn (verbs + length, " ");
    }
  return FALSE;
}

gint64
tb_wire_number (const char *text, gsize width, gint64 max)
{
  gint64 number = g_ascii_strtoll (text, NULL, 10);
  gboolean is_digits = strlen (text) == width && tb_wire_is_made_of (text, "0123456789");

  return is_digits && number <= max ? number : -1;
}

gint64
tb_wire_hex (const char *text, gsize width, gint64 max)
{
  guint64 number;

  if (strlen (text) != width)
    return -1;
  if (!g_ascii_string_to_unsigned (text, 16, 0, (guint64) max, &number, NULL))
    return -1;
  return (gint64) number;
}

gint64
tb_wire_frequency (const char *record)
{
  return g_ascii_strtoll (record, NULL, 10);
}

gboolean
tb_wire_is_uhf (const char *record)
{
  return tb_wire_frequency (record) >= LOWEST_UHF;
}

gboolean
tb_wire_is_printable (const char *text)
{
  g_return_val_if_fail (text != NULL, FALSE);

  while (g_ascii_isprint (*text))
    text++;
  return *text == '\0';
}

gboolean
tb_wire_is_made_of (const char *text, const char *characters)
{
  g_return_val_if_fail (text != NULL, FALSE);

  return text[strspn (text, characters)] == '\0';
}

gboolean
tb_wire_matches (const char *pattern, const char *text)
{
  g_autofree char *whole = g_strdup_printf ("\\A(?:%s)\\z", pattern);

  return g_regex_match_simple (whole, text, G_REGEX_RAW, 0);
}

char *
tb_wire_refuse (void)
{
  return g_strdup ("N");
}

char *
tb_wire_unknown (void)
{
  return g_strdup ("?");
}

char *
tb_wire_echo (const TbWireCommand *command)
{
  g_return_val_if_fail (command != NULL, NULL);

  return g_strdup (command->line);
}

char *
tb_wire_recite (const TbWireCommand *command, TbKept *kept)
{
  const char *data;

  g_return_val_if_fail (command != NULL, NULL);

  data = tb_kept_get (kept, "%s", command->line);
  if (data == NULL)
    return tb_wire_refuse ();
  return g_strconcat (command->line, command->rest != NULL ? "," : " ", data, NULL);
}
