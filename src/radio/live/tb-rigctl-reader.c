/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/live/tb-rigctl-reader.h"

#include <string.h>

/* Some commands are a single byte above ASCII. */
static gboolean
is_plain (const char *bytes, gsize length)
{
  for (gsize i = 0; i < length; i++)
    if (!g_ascii_isprint (bytes[i]) && bytes[i] != '\t' && bytes[i] != '\r'
        && !(i == 0 && (guchar) bytes[i] >= 0x80))
      return FALSE;
  return TRUE;
}

static GStrv
split_words (const char *text)
{
  g_auto (GStrv) pieces = g_strsplit_set (text, " \t\r", -1);
  g_autoptr (GStrvBuilder) words = g_strv_builder_new ();

  for (char **piece = pieces; *piece != NULL; piece++)
    if (**piece != '\0')
      g_strv_builder_add (words, *piece);
  return g_strv_builder_end (words);
}

/* Gpredict's AOS and LOS are the only long names that come without a backslash. */
static gboolean
is_command (const char *word)
{
  return strlen (word) <= 1 || *word == '\\' || g_str_equal (word, "AOS")
         || g_str_equal (word, "LOS");
}

TbRigctlLine *
tb_rigctl_line_parse (const char *bytes, gsize length)
{
  g_autofree char *text =
      length <= TB_RIGCTL_MAX_LINE && is_plain (bytes, length) ? g_strndup (bytes, length) : NULL;
  gboolean is_long_form = text != NULL && *text != '\0' && strchr ("+;|,", *text) != NULL;
  g_auto (GStrv) words = text != NULL ? split_words (text + is_long_form) : NULL;
  const char *word = words != NULL && words[0] != NULL ? words[0] : "";
  TbRigctlLine *self;

  if (words == NULL || strstr (text, "HTTP/") != NULL || !is_command (word)
      || g_strv_length (words) > 1 + TB_RIGCTL_MAX_ARGUMENTS)
    return NULL;

  self = g_new0 (TbRigctlLine, 1);
  self->command = g_strdup (word + (*word == '\\' && word[1] != '\0'));
  self->arguments = g_strdupv (words + (words[0] != NULL));
  if (is_long_form)
    self->separator = (char) (*text == '+' ? '\n' : *text);
  return self;
}

void
tb_rigctl_line_free (TbRigctlLine *self)
{
  g_free (self->command);
  g_strfreev (self->arguments);
  g_free (self);
}
