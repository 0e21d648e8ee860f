/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "protocol/tb-command.h"

#include <string.h>

TbCommand *
tb_command_new (const char *verb, const char *address, const char *value)
{
  TbCommand *self = g_new0 (TbCommand, 1);
  g_autofree char *arguments =
      address != NULL ? g_strjoin (",", address, value, NULL) : g_strdup (value);

  self->text = g_strjoin (" ", verb, arguments, NULL);
  self->verb = g_strdup (verb);
  self->address = g_strdup (address);
  self->flags = value != NULL ? TB_COMMAND_MAY_BE_BARE | TB_COMMAND_CHANGES : 0;
  return self;
}

TbCommand *
tb_command_new_raw (const char *text, const char *reply_verb)
{
  TbCommand *self = g_new0 (TbCommand, 1);

  self->text = g_strdup (text);
  self->verb = g_strdup (reply_verb);
  self->flags = TB_COMMAND_RAW | TB_COMMAND_PROBE;
  return self;
}

TbCommand *
tb_command_copy (const TbCommand *self)
{
  TbCommand *copy;

  g_return_val_if_fail (self != NULL, NULL);

  copy = g_memdup2 (self, sizeof *self);
  copy->text = g_strdup (self->text);
  copy->verb = g_strdup (self->verb);
  copy->address = g_strdup (self->address);
  return copy;
}

TbCommand *
tb_command_add_flags (TbCommand *self, TbCommandFlags flags)
{
  self->flags |= flags;
  return self;
}

gboolean
tb_command_needs_right_radio (const TbCommand *self)
{
  g_return_val_if_fail (self != NULL, FALSE);

  return self->flags & (TB_COMMAND_CHANGES | TB_COMMAND_ONCE) && !(self->flags & TB_COMMAND_URGENT);
}

void
tb_command_free (TbCommand *self)
{
  g_free (self->text);
  g_free (self->verb);
  g_free (self->address);
  g_free (self);
}

/* SR wipes the radio, 0M and 0G enter modes that can, and the rest transmit. */
static gboolean
is_forbidden (const char *text)
{
  static const char *const verbs[] = { "0M", "0G", "TT", "DT", "BE", NULL };
  g_autofree char *verb = g_ascii_strup (text, (gssize) strcspn (text, " "));

  return g_str_has_prefix (verb, "SR") || g_strv_contains (verbs, verb);
}

char *
tb_command_encode (const TbCommand *self)
{
  g_autoptr (GString) bytes = NULL;

  g_return_val_if_fail (self != NULL, NULL);

  bytes = g_string_new (NULL);
  if (!(self->flags & TB_COMMAND_FOR_THE_AIR) && is_forbidden (self->text))
    return NULL;

  /* The radio's bytes are read as Latin-1, so whatever it sent can be sent back. */
  for (const char *p = self->text; *p != '\0'; p = g_utf8_next_char (p))
    {
      gunichar c = g_utf8_get_char (p);

      if (c > 0xff || (c < ' ' && !(self->flags & TB_COMMAND_RAW)))
        return NULL;
      g_string_append_c (bytes, (char) c);
    }
  return g_strconcat (bytes->str, self->flags & TB_COMMAND_NO_CR ? "" : "\r", NULL);
}

const char *
tb_command_match (const TbCommand *self, const char *line)
{
  gboolean may_be_bare;

  g_return_val_if_fail (self != NULL, NULL);
  g_return_val_if_fail (line != NULL, NULL);

  may_be_bare = self->address == NULL || self->flags & TB_COMMAND_MAY_BE_BARE;
  if (self->verb == NULL || !g_str_has_prefix (line, self->verb))
    return NULL;
  line += strlen (self->verb);
  if (*line == '\0')
    return may_be_bare ? line : NULL;
  if (*line++ != ' ')
    return NULL;
  if (self->address == NULL)
    return line;

  if (!g_str_has_prefix (line, self->address))
    return NULL;
  line += strlen (self->address);
  if (*line == '\0')
    return may_be_bare ? line : NULL;
  return *line == ',' ? line + 1 : NULL;
}

void
tb_reply_free (TbReply *self)
{
  g_free (self->line);
  g_free (self);
}
