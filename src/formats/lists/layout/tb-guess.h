/* SPDX-License-Identifier: GPL-3.0-or-later */

/* What the columns of a list hold. Values outrank headings: a heading is believed only if its
 * column's values fit it, and values that can be nothing else need no heading. */

#pragma once

#include "formats/lists/layout/tb-samples.h"
#include "formats/lists/words/tb-heading.h"

/* Shares of a column's values, in percent. */
#define SOME 20
#define MOST 60
#define NEARLY_ALL 80

typedef struct
{
  TbList *list;
  TbSamples *samples;
  TbHeading headings[TB_MAX_COLUMNS];
} TbGuess;

int tb_guess_share (const TbGuess *self, guint column, TbLook look);
gboolean tb_guess_is_free (const TbGuess *self, guint column);
/* Free, and not under a heading that says that it is something else. */
gboolean tb_guess_is_open_to (const TbGuess *self, guint column, TbRole role);
/* The free column with the largest share of @look, if that is above @least. */
guint tb_guess_find_best (const TbGuess *self, TbRole role, TbLook look, int least);
/* FALSE if there is no such column, or another one has the role. */
gboolean tb_guess_claim (TbGuess *self, guint column, TbRole role);
/* The same, and the user is told. */
void tb_guess_claim_by_values (TbGuess *self, guint column, TbRole role);

/* Whether @column has frequencies that go with those already found. */
gboolean tb_guess_holds_inputs (const TbGuess *self, guint column);

/* The steps, in their order. Each claims what it finds among the columns that are still free. */
void tb_guess_frequencies (TbGuess *self);
void tb_guess_switches (TbGuess *self);
void tb_guess_follow_headings (TbGuess *self);
void tb_guess_numbers (TbGuess *self);
void tb_guess_place (TbGuess *self);
void tb_guess_duplex (TbGuess *self);
void tb_guess_tones (TbGuess *self);
void tb_guess_positions (TbGuess *self);
void tb_guess_modes (TbGuess *self);
void tb_guess_names (TbGuess *self);
void tb_guess_comments (TbGuess *self);
void tb_guess_doubt_tones (TbGuess *self);
