/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A greeting is a line of words, where a radio's lines are in capitals. It comes after the exit
 * from KISS was sent, and before the TNC first prompts or echoes. */

#include "radio/tnc/tb-greeting.h"

#include <string.h>

#include "protocol/dialects/tb-tnc-commands.h"

static gboolean
is_words (const char *line)
{
  return g_regex_match_simple ("[A-Za-z][a-z]{2}", line, G_REGEX_RAW, 0)
         && strchr (line, ' ') != NULL;
}

static void
read_line (TbGreeting *self, const char *line)
{
  const char *frame_end = g_strrstr (line, TB_KISS_END);

  /* A frame that was heard in KISS mode may hold any text. */
  if (frame_end != NULL)
    {
      line = frame_end + strlen (TB_KISS_END);
      self->in_packet = FALSE;
    }
  /* Only the first line of a monitored packet names its path. */
  self->in_packet |= g_regex_match_simple ("[A-Z0-9]>[A-Z0-9]", line, G_REGEX_RAW, 0);
  /* A serial server's banner can cross our first bytes. */
  if (self->exit_sent && !self->in_packet && strstr (line, "ser2net") == NULL)
    self->seen |= is_words (line);
}

void
tb_greeting_watch (TbGreeting *self, gboolean sent, const char *text)
{
  g_return_if_fail (self != NULL && text != NULL);

  if (self->settled)
    return;
  if (sent)
    self->exit_sent |= g_str_has_prefix (text, TB_KISS_EXIT);
  else if (strstr (text, TB_KISS_EXIT) != NULL)
    *self = (TbGreeting){ .settled = TRUE };
  else if (strstr (text, "cmd:") != NULL)
    self->settled = TRUE;
  else
    read_line (self, text);
}
