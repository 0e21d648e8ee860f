/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <glib.h>

typedef enum
{
  TB_COMMAND_MAY_BE_BARE = 1 << 0, /* the verb, with no data, is an answer */
  TB_COMMAND_ONCE = 1 << 1,        /* sending it again would do something twice */
  TB_COMMAND_PROBE = 1 << 2,       /* silence, or the TNC's prompt, is an answer */
  TB_COMMAND_RAW = 1 << 3,         /* may hold control bytes */
  TB_COMMAND_IGNORE_TNC = 1 << 4,  /* wait on through the TNC's prompts */
  TB_COMMAND_STORE = 1 << 5,       /* the radio saves something, which may take seconds */
  TB_COMMAND_CHANGES = 1 << 6,     /* it is no mere question, so it matters which radio gets it */
  TB_COMMAND_URGENT = 1 << 7,      /* harmless to any radio, and must not wait for anything */
  TB_COMMAND_NO_CR = 1 << 8,       /* bytes that are not a line */
  TB_COMMAND_FOR_THE_AIR = 1 << 9, /* text for a TNC to send, whatever word it starts with */
} TbCommandFlags;

typedef struct
{
  char *text;    /* without its CR; NULL only waits for the commands before it */
  char *verb;    /* of the reply */
  char *address; /* the reply repeats it; may be NULL */
  TbCommandFlags flags;
  guint timeout_ms; /* 0 for the link's */
} TbCommand;

typedef enum
{
  TB_REPLY_DATA,
  TB_REPLY_REFUSED, /* N: refused, or empty */
  TB_REPLY_ERROR,   /* ? or E, and again when asked again */
  TB_REPLY_PROMPT,
  TB_REPLY_SILENCE, /* though the radio answers other commands, unless this one is a probe */
} TbReplyKind;

typedef struct
{
  TbReplyKind kind;
  char *line;
  const char *data; /* what follows the verb and address in @line */
} TbReply;

/* "VERB address,value"; @address and @value may be NULL. With a value, it is a write. */
TbCommand *tb_command_new (const char *verb, const char *address, const char *value);
TbCommand *tb_command_new_raw (const char *text, const char *reply_verb);
TbCommand *tb_command_copy (const TbCommand *self);
TbCommand *tb_command_add_flags (TbCommand *self, TbCommandFlags flags);

/* Whether it may only go to a radio that is known to be the right one. */
gboolean tb_command_needs_right_radio (const TbCommand *self);

void tb_command_free (TbCommand *self);

/* The bytes to send, or NULL for a command that must never be. */
char *tb_command_encode (const TbCommand *self);

/* The data in @line if it answers this very command, else NULL. */
const char *tb_command_match (const TbCommand *self, const char *line);

void tb_reply_free (TbReply *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TbCommand, tb_command_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (TbReply, tb_reply_free)
