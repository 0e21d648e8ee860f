/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Free text, cut into words, numbers with their signs and units, and lone signs. */

#pragma once

#include <glib.h>

#define TB_MAX_TOKEN 24

typedef enum
{
  TB_TOKEN_WORD,
  TB_TOKEN_NUMBER,
  TB_TOKEN_SIGN,
} TbTokenKind;

typedef struct
{
  TbTokenKind kind;
  const char *start;
  const char *end;
  char text[TB_MAX_TOKEN + 1]; /* in ASCII, where ? stands for any other letter */

  gboolean precedes_number; /* for a word */
  int sign;
  gboolean sign_is_loose; /* it has a space on both sides, as a dash would */
  guint decimals;
  char unit[4]; /* in lower case: mhz, khz, hz, pl, or the n or i of a DCS code */
} TbToken;

/* Moves @token on, from its end, which starts as @text. FALSE at the end of the text. */
gboolean tb_token_next (const char *text, TbToken *token);
