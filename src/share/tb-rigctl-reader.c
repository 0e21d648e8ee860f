/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "share/tb-rigctl-reader.h"

#include <string.h>

#define BLANKS " \t\n"
/* Any of these before a command asks for the long form. */
#define SEPARATORS "+;|,!\"$%&'*-.:<=>@[]^`{}~"
/* HTTP's request line, with or without its version, or one of its headers. */
#define WEB_PAGE "HTTP/|^\\s*\\S+\\s+(/|\\w+://)|^[\\w-]+:"

struct _TbRigctlReader
{
  GString *unchecked;
  GString *checked; /* whole lines, each ended by LF */
  gboolean is_foreign;
};

/* Some commands are a single byte above ASCII. */
static gboolean
is_plain (const char *bytes, gsize length)
{
  for (gsize i = 0; i < length; i++)
    {
      gboolean starts_word = i == 0 || bytes[i - 1] == ' ' || g_ascii_ispunct (bytes[i - 1]);
      gboolean is_text = g_ascii_isprint (bytes[i]) || bytes[i] == '\t';
      gboolean may_be_command_code = starts_word && (guchar) bytes[i] >= 0x80;

      if (!is_text && !may_be_command_code)
        return FALSE;
    }
  return TRUE;
}

static gboolean
is_web_page (const char *line)
{
  static GRegex *regex;

  if (regex == NULL)
    regex = g_regex_new (WEB_PAGE, G_REGEX_RAW | G_REGEX_CASELESS, 0, NULL);
  return g_regex_match (regex, line, 0, NULL);
}

/* These change nothing, and no byte that follows can alter their meaning. */
static gboolean
has_only_questions (const char *line)
{
  for (const char *byte = line; *byte != '\0'; byte++)
    {
      gboolean is_command = strchr (BLANKS SEPARATORS, *byte) == NULL;

      if (is_command && tb_rigctl_count_arguments ((char[]){ *byte, '\0' }) != 0)
        return FALSE;
    }
  return *line != '\0';
}

static gboolean
needs_no_ending (const char *line, gboolean has_paused)
{
  return has_paused && has_only_questions (line);
}

/* FALSE if there is no further line to believe. */
static gboolean
check_line (TbRigctlReader *self, gboolean has_paused)
{
  gsize length = strcspn (self->unchecked->str, "\r\n");
  g_autofree char *line = g_strndup (self->unchecked->str, length);
  gboolean is_whole = length < self->unchecked->len;
  gboolean has_nul = is_whole && self->unchecked->str[length] == '\0';
  gboolean is_text = !has_nul && length <= TB_RIGCTL_MAX_LINE && is_plain (line, length);

  if (!is_text || is_web_page (line))
    self->is_foreign = TRUE;
  if (self->is_foreign || !(is_whole || needs_no_ending (line, has_paused)))
    return FALSE;
  g_string_append_printf (self->checked, "%s\n", line);
  g_string_erase (self->unchecked, 0, (gssize) length + is_whole);
  return TRUE;
}

static char *
read_until (const char **text, const char *ends)
{
  const char *start = *text;

  *text += strcspn (start, ends);
  return g_strndup (start, (gsize) (*text - start));
}

/* Passes over blanks and comments too. */
static char
read_separator (const char **text)
{
  char separator = '\0';

  for (; **text != '\0' && strchr (BLANKS SEPARATORS "#", **text) != NULL; (*text)++)
    if (**text == '#')
      *text = strchr (*text, '\n');
    else if (strchr (SEPARATORS, **text) != NULL)
      separator = (char) (**text == '+' ? '\n' : **text);
  return separator;
}

/* Gpredict's AOS and LOS are the only long names that come without a backslash. */
static char *
read_name (const char **text)
{
  if (**text == '\\')
    (*text)++;
  else if (!g_str_has_prefix (*text, "AOS") && !g_str_has_prefix (*text, "LOS"))
    return g_strndup ((*text)++, 1);
  return read_until (text, BLANKS);
}

/* NULL if @text ends too soon. */
static GStrv
read_arguments (const char **text, int count, gboolean has_paused)
{
  g_autoptr (GStrvBuilder) words = g_strv_builder_new ();

  if (count == TB_RIGCTL_REST_OF_LINE)
    *text = strchr (*text, '\n');
  for (int i = 0; i < count; i++)
    {
      g_autofree char *word = NULL;

      *text += strspn (*text, BLANKS);
      word = read_until (text, BLANKS);
      if (*word != '\0')
        g_strv_builder_add (words, word);
      else if (!has_paused)
        return NULL;
    }
  return g_strv_builder_end (words);
}

static TbRigctlCommand *
take_checked (TbRigctlReader *self, gboolean has_paused)
{
  g_autoptr (TbRigctlCommand) command = g_new0 (TbRigctlCommand, 1);
  const char *rest = self->checked->str;

  command->separator = read_separator (&rest);
  if (*rest == '\0')
    {
      if (command->separator == '\0')
        g_string_truncate (self->checked, 0);
      return NULL;
    }
  command->name = read_name (&rest);
  command->arguments =
      read_arguments (&rest, tb_rigctl_count_arguments (command->name), has_paused);
  if (command->arguments == NULL)
    return NULL;
  g_string_erase (self->checked, 0, rest - self->checked->str);
  return g_steal_pointer (&command);
}

TbRigctlCommand *
tb_rigctl_reader_take (TbRigctlReader *self, gboolean has_paused)
{
  TbRigctlCommand *command;

  g_return_val_if_fail (self != NULL, NULL);

  while ((command = take_checked (self, FALSE)) == NULL)
    if (!check_line (self, has_paused))
      return self->is_foreign ? NULL : take_checked (self, has_paused);
  return command;
}

void
tb_rigctl_reader_feed (TbRigctlReader *self, const char *bytes, gsize length)
{
  g_return_if_fail (self != NULL);

  g_string_append_len (self->unchecked, bytes, (gssize) length);
}

gsize
tb_rigctl_reader_get_backlog (TbRigctlReader *self)
{
  g_return_val_if_fail (self != NULL, 0);

  return self->unchecked->len + self->checked->len;
}

gboolean
tb_rigctl_reader_is_foreign (TbRigctlReader *self)
{
  g_return_val_if_fail (self != NULL, TRUE);

  return self->is_foreign;
}

TbRigctlReader *
tb_rigctl_reader_new (void)
{
  TbRigctlReader *self = g_new0 (TbRigctlReader, 1);

  self->unchecked = g_string_new (NULL);
  self->checked = g_string_new (NULL);
  return self;
}

void
tb_rigctl_reader_free (TbRigctlReader *self)
{
  g_string_free (self->unchecked, TRUE);
  g_string_free (self->checked, TRUE);
  g_free (self);
}
