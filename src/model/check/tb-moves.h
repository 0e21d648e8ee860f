/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/tb-codeplug.h"

/* A write does not know that the user moved a channel, only that one slot loses it and another
 * gains it. Pairing those up lets the old slot be kept until the new one is written. */

typedef struct
{
  TbPlace from;
  TbPlace to;
} TbMove;

/* A new array of TbMove, in which no place is twice a source or twice a destination. */
GArray *tb_moves_find (TbCodeplug *before, TbCodeplug *after);
/* The same for people to read: only what is plainly the same channel, and within its bank. */
GArray *tb_moves_find_certain (TbCodeplug *before, TbCodeplug *after);

/* Where the channel now at @from is going, or NULL. */
const TbMove *tb_moves_get_from (GArray *moves, TbPlace from);
