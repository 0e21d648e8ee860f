/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "emulator/tb-kept.h"

/* The text of commands and replies, as far as it is the same in every grammar. Whoever asks for a
 * reply owns it. */

typedef struct
{
  const char *line;
  char *verb;
  const char *rest; /* what follows the space, or NULL if there is none */
  GStrv args;       /* the same, cut at the commas */
  guint n_args;
} TbWireCommand;

/* It borrows @line. */
TbWireCommand tb_wire_parse (const char *line);
void tb_wire_clear (TbWireCommand *command);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (TbWireCommand, tb_wire_clear)

/* Whether its verb is one of @verbs, which have spaces between them. */
gboolean tb_wire_is (const TbWireCommand *command, const char *verbs);

/* The number in exactly @width digits, if it is at most @max; else -1. */
gint64 tb_wire_number (const char *text, gsize width, gint64 max);
gint64 tb_wire_hex (const char *text, gsize width, gint64 max);

/* The number with which a record starts, which is its frequency. */
gint64 tb_wire_frequency (const char *record);
gboolean tb_wire_is_uhf (const char *record);

gboolean tb_wire_is_printable (const char *text);
gboolean tb_wire_is_made_of (const char *text, const char *characters);

/* Whether the whole of @text matches the regular expression @pattern. */
gboolean tb_wire_matches (const char *pattern, const char *text);

char *tb_wire_refuse (void);
char *tb_wire_unknown (void);
char *tb_wire_echo (const TbWireCommand *command);

/* The question followed by what is kept under it, or a refusal if nothing is. */
char *tb_wire_recite (const TbWireCommand *command, TbKept *kept);
