/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/tb-sameness.h"
#include "model/tb-selection.h"

typedef enum
{
  TB_CHANGE_ADDED,
  TB_CHANGE_CHANGED,
  TB_CHANGE_ERASED,
  TB_CHANGE_MOVED, /* never from tb_diff() */
} TbChangeKind;

typedef struct
{
  TbChangeKind kind;
  TbPlace place;
  TbFields fields; /* of a changed or moved channel */
  char *description;
  TbPlace from; /* of a moved channel */
} TbChange;

/* What turns @before into @after, of the same model, as an array of TbChange: one for each place.
 */
GPtrArray *tb_diff (TbCodeplug *before, TbCodeplug *after);

/* The same for people to read: a channel that moved is one change, at its new place. A channel
 * that it replaces there is erased, in a change of its own. */
GPtrArray *tb_diff_with_moves (TbCodeplug *before, TbCodeplug *after);
/* A channel does not move if @selection takes only one of its two places. */
GPtrArray *tb_diff_with_moves_within (TbCodeplug *before, TbCodeplug *after,
                                      const TbSelection *selection);

/* TRUE only if they would be saved as the same bytes. */
gboolean tb_codeplug_equal (TbCodeplug *a, TbCodeplug *b);

/* "Name “A” → “B”; Shift from minus to plus". */
char *tb_diff_describe_fields (TbChannel *before, TbChannel *after, TbFields fields);
/* "moved 002 → 005". */
char *tb_change_describe_move (const TbChange *self);
char *tb_change_format (const TbChange *self);

/* For a hash table whose keys point to a TbPlace. */
guint tb_place_hash (gconstpointer place);
gboolean tb_place_hash_equal (gconstpointer a, gconstpointer b);
