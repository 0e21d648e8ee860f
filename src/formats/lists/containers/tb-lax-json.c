/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/lists/containers/tb-lax-json.h"

#include <string.h>

#define CODE_LENGTH (sizeof "\\u0000" - 1)

/* The UTF-16 unit that an escape such as \u00e9 stands for, or -1. */
static int
read_code (const char *text)
{
  int code = 0;

  if (!g_str_has_prefix (text, "\\u"))
    return -1;
  for (gsize i = 2; i < CODE_LENGTH; i++)
    {
      if (!g_ascii_isxdigit (text[i]))
        return -1;
      code = 16 * code + g_ascii_xdigit_value (text[i]);
    }
  return code;
}

static gboolean
is_surrogate_pair (const char *text)
{
  return read_code (text) >> 10 == 0x36 && read_code (text + CODE_LENGTH) >> 10 == 0x37;
}

/* Each of these returns what follows the part that it copied. */

static const char *
copy_escape (GString *strict, const char *text)
{
  int code = read_code (text);
  gsize length = is_surrogate_pair (text) ? 2 * CODE_LENGTH : CODE_LENGTH;
  gboolean is_letter = length > CODE_LENGTH || (code > 0 && g_unichar_validate ((gunichar) code));

  if (code < 0 && (text[1] == '\0' || strchr ("\"\\/bfnrt", text[1]) == NULL))
    return text + 1;
  if (code < 0)
    length = 2;
  if (code < 0 || is_letter)
    g_string_append_len (strict, text, (gssize) length);
  else
    /* Fixed-width exports pad their texts with NUL. */
    g_string_append (strict, code == 0 ? " " : "\\ufffd");
  return text + length;
}

static const char *
copy_string (GString *strict, const char *text)
{
  guint n_lines = 0;

  g_string_append_c (strict, *text++);
  while (*text != '"' && *text != '\0')
    if (*text == '\\')
      text = copy_escape (strict, text);
    else if ((guchar) *text >= ' ')
      g_string_append_c (strict, *text++);
    else
      {
        n_lines += *text == '\n';
        g_string_append_printf (strict, "\\u%04x", (guint) *text++);
      }
  if (*text == '"')
    g_string_append_c (strict, *text++);
  while (n_lines-- > 0)
    g_string_append_c (strict, '\n');
  return text;
}

static const char *
copy_number (GString *strict, const char *text, const GRegex *json_number)
{
  int length = (int) strspn (text, "0123456789+-.eE");
  gboolean is_strict = g_regex_match_full (json_number, text, length, 0, 0, NULL, NULL);

  g_string_append_printf (strict, is_strict ? "%.*s" : "\"%.*s\"", length, text);
  return text + length;
}

char *
tb_lax_json_make_strict (const char *text)
{
  g_autoptr (GRegex) json_number = NULL;
  GString *strict;

  g_return_val_if_fail (text != NULL, NULL);

  /* Short enough not to overflow. */
  json_number = g_regex_new ("^-?(0|[1-9]\\d{0,99})(\\.\\d+)?([eE][-+]?\\d\\d?)?$", 0, 0, NULL);
  strict = g_string_new (NULL);
  while (*text != '\0')
    if (*text == '"')
      text = copy_string (strict, text);
    else if (strchr ("0123456789+-.", *text) != NULL)
      text = copy_number (strict, text, json_number);
    else
      g_string_append_c (strict, *text++);
  return g_string_free (strict, FALSE);
}
