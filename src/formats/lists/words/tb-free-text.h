/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A channel told in words, such as "430.150 MHz +1.6 MHz Tone 77 Hz", or a way in, such as
 * "1750 / 103.5". */

#pragma once

#include "formats/lists/words/tb-heading.h"
#include "formats/lists/words/tb-modes.h"
#include "formats/lists/words/tb-spelling.h"
#include "model/geo/tb-coordinates.h"

typedef enum
{
  TB_READ_AS_CHANNEL,
  TB_READ_AS_ACCESS, /* a cell of tones, where any number may be one */
  TB_READ_AS_REMARK, /* only what a word or a unit vouches for counts */
} TbReadAs;

/* What is not in the text is zero. */
typedef struct
{
  gint64 receive;
  gint64 transmit;
  TbWay way; /* of @receive; unless that is TB_WAY_DOWN, the two may be the other way round */
  TbDuplex duplex;

  TbSquelch sent;
  TbSquelch heard;
  gboolean tones_are_rx_tx; /* and so turn with the frequencies */
  gboolean has_burst;
  gboolean has_colour_code;
  gboolean tells_access; /* in some way, which may be none of those */

  TbModes modes;
  gboolean located;
  TbCoordinates location;

  const char *name; /* in the text: its call sign, or else its first words */
  gsize name_length;
  gboolean says_more; /* than all of the above */
} TbFreeText;

void tb_free_text_read (const char *text, TbReadAs as, TbFreeText *found);

/* A cell of tones, plain or not. A burst is given as what is sent, if nothing else is. FALSE if the
 * cell is not understood. */
gboolean tb_free_text_read_access (const char *text, TbFreeText *found);

/* From the radio's point of view to the repeater's, or back. */
void tb_free_text_turn (TbFreeText *self);
