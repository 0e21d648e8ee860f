/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Which of the known radios has been seen?
 *
 * A radio that was edited by hand looks just like a near copy of it. That matters little for a
 * name, so being alike will do. A radio with unfinished business, an interrupted write or a
 * borrowed offset, must also bear the marks that we left on it. A serial number, where both have
 * one, settles all that. */

#pragma once

#include "radio/identity/tb-known-radio.h"

typedef struct
{
  TbKnownRadio *radio;       /* NULL if it is none of them, as far as can be told */
  TbKnownRadio *lookalike;   /* one that it may be, and that is worth asking about; or NULL */
  gboolean exact;            /* it has the serial number of @radio, or nothing seen differs */
  gboolean needs_whole_read; /* to tell whether it is the lookalike */
} TbMatch;

/* @known is an array of TbKnownRadio, from which the result borrows. @seen is a fingerprint, and
 * @whole says that it comes from reading everything. */
TbMatch tb_match_find (GPtrArray *known, TbCodeplug *seen, gboolean whole);

/* Whether most of what was seen is as @radio had it. */
gboolean tb_match_is_alike (const TbKnownRadio *radio, TbCodeplug *seen);

/* The place not yet seen that would tell most, or TB_NOWHERE. */
TbPlace tb_match_pick_next (GPtrArray *known, TbCodeplug *seen);
/* Adds to @places those that would bear the marks of unfinished business. */
void tb_match_pick_marks (GPtrArray *known, TbCodeplug *seen, GArray *places);
