/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "formats/lists/words/tb-tokens.h"

#include <string.h>

#include "formats/lists/words/tb-spelling.h"

/* Labels that are written against their number, as in PL100.0 or D023. */
#define GLUED_LABELS "|t|pl|d|cc|tx|rx|ct|dcs|dpl|dtcs|tone|ctcss|tcs|"

static gunichar
peek (const char *p)
{
  return tb_spelling_narrow (g_utf8_get_char (p));
}

static gboolean
is_digit (const char *p)
{
  return peek (p) >= '0' && peek (p) <= '9';
}

static gboolean
is_letter (const char *p)
{
  return g_unichar_isalpha (peek (p));
}

static const char *
skip_spaces (const char *p)
{
  while (g_unichar_isspace (peek (p)))
    p = g_utf8_next_char (p);
  return p;
}

static const char *
copy_letter (TbToken *token, const char *p)
{
  gsize length = strlen (token->text);

  if (length < TB_MAX_TOKEN)
    token->text[length] = (char) (peek (p) < 0x80 ? peek (p) : '?');
  return g_utf8_next_char (p);
}

/* A comma with digits on both sides is a decimal mark, unless the number has one already. */
static const char *
scan_digits (TbToken *token, const char *p)
{
  while (is_digit (p))
    p = copy_letter (token, p);
  if ((peek (p) != '.' && peek (p) != ',') || !is_digit (g_utf8_next_char (p)))
    return p;
  for (p = copy_letter (token, p); is_digit (p); token->decimals++)
    p = copy_letter (token, p);
  /* 145.612.5, as a radio's display has it. */
  if (token->decimals == 3 && *p == '.' && is_digit (p + 1))
    for (p++; is_digit (p); token->decimals++)
      p = copy_letter (token, p);
  return p;
}

/* FALSE if what clings to the number makes it a word, as in 70cm. */
static gboolean
scan_unit (TbToken *token, const char **p)
{
  const char *start = skip_spaces (*p);
  const char *end = start;
  TbToken word = { 0 };

  while (is_letter (end))
    end = copy_letter (&word, end);
  if (!tb_spelling_is (word.text, start == *p ? "|mhz|khz|hz|pl|n|i|" : "|mhz|khz|hz|"))
    return !is_letter (*p);
  for (gsize i = 0; word.text[i] != '\0' && i + 1 < sizeof token->unit; i++)
    token->unit[i] = g_ascii_tolower (word.text[i]);
  *p = end;
  return TRUE;
}

static gboolean
is_whole_number (const char *p)
{
  TbToken number = { 0 };

  p = scan_digits (&number, p);
  return scan_unit (&number, &p) && (strlen (number.unit) != 1 || strlen (number.text) == 3);
}

static gboolean
continues_word (const TbToken *token, const char *p)
{
  gboolean is_inside = p > token->start;

  if (is_digit (p))
    return !tb_spelling_is (token->text, GLUED_LABELS) || !is_whole_number (p);
  if (*p == '-' || *p == '\'')
    return is_inside && is_letter (p + 1);
  if (*p == '.')
    return is_inside && g_ascii_isdigit (p[-1]) && is_digit (p + 1);
  return is_letter (p);
}

static void
scan_word (TbToken *token, const char *p)
{
  *token = (TbToken){ TB_TOKEN_WORD, p };
  while (continues_word (token, p))
    p = copy_letter (token, p);
  token->end = p;
  p = skip_spaces (p);
  token->precedes_number = is_digit (skip_spaces (p + (*p == ':' || *p == '=' || *p == '-')));
}

static void
scan_number (TbToken *token, const char *p)
{
  const char *start = p;

  token->kind = TB_TOKEN_NUMBER;
  p = scan_digits (token, p);
  if (scan_unit (token, &p))
    token->end = p;
  else
    scan_word (token, start);
}

static void
scan_sign (const char *text, TbToken *token, const char *p)
{
  const char *next = g_utf8_next_char (p);
  gboolean follows_space = p > text && g_unichar_isspace (peek (g_utf8_prev_char (p)));

  token->sign = peek (p) == '+' ? 1 : -1;
  token->sign_is_loose = follows_space && skip_spaces (next) != next;
  token->kind = TB_TOKEN_SIGN;
  token->end = next;
  if (is_digit (skip_spaces (next)) && is_whole_number (skip_spaces (next)))
    scan_number (token, skip_spaces (next));
}

static gboolean
starts_token (const char *p)
{
  return is_letter (p) || is_digit (p) || peek (p) == '+' || peek (p) == '-';
}

gboolean
tb_token_next (const char *text, TbToken *token)
{
  const char *p;

  g_return_val_if_fail (text != NULL && token != NULL, FALSE);

  p = token->end;
  while (*p != '\0' && !starts_token (p))
    p = g_utf8_next_char (p);
  *token = (TbToken){ .start = p, .end = p };
  if (is_digit (p))
    scan_number (token, p);
  else if (is_letter (p))
    scan_word (token, p);
  else if (*p != '\0')
    scan_sign (text, token, p);
  return *p != '\0';
}
