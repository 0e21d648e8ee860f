/* SPDX-License-Identifier: GPL-3.0-or-later */

/* What the numbers and words of any text look like. This shares no grammar with the readers, so
 * that a spelling which slips past them does not slip past it for the same reason. */

#pragma once

#include <glib.h>

typedef enum
{
  TB_CLUE_NUMBER, /* like nothing in particular */
  TB_CLUE_FREQUENCY,
  TB_CLUE_SHIFT,
  TB_CLUE_TONE,
  TB_CLUE_CODE,
} TbClueKind;

typedef struct
{
  TbClueKind kind;
  double number; /* as it is written, and never zero */
  guint decimals;
  int sign;
  gint64 hertz; /* if it were a frequency or a shift */
} TbClue;

/* Puts @text in @plain as the functions below want it: in lower-case ASCII. */
void tb_clues_simplify (const char *text, GString *plain);

/* Finds the next number from *@at, which starts as @plain, in a row whose frequency is @receive. */
gboolean tb_clues_next (const char *plain, const char **at, gint64 receive, TbClue *clue);

gboolean tb_clues_say_digital (const char *plain);
gboolean tb_clues_say_simplex (const char *plain);
