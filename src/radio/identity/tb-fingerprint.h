/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Most of these radios have no serial number, so one is told from another by what it holds. A
 * fingerprint is as much of that as has been seen: a codeplug in which every other place is
 * unknown. */

#pragma once

#include "model/tb-codeplug.h"

/* One that knows nothing yet. */
TbCodeplug *tb_fingerprint_new (const TbRadioModel *model);
/* Of a radio that a write from @before to @goal may have reached in any part. */
TbCodeplug *tb_fingerprint_new_for_write (TbCodeplug *before, TbCodeplug *goal);
void tb_fingerprint_forget (TbCodeplug *self, TbPlace place);
/* Takes over every place that @seen knows. */
void tb_fingerprint_update (TbCodeplug *self, TbCodeplug *seen);

gboolean tb_fingerprint_knows (TbCodeplug *self, TbPlace place);
gboolean tb_fingerprint_has_memory (TbCodeplug *self, TbPlace place);
/* NULL if the radio has none, or still has the factory's. */
const char *tb_fingerprint_get_call_sign (TbCodeplug *self);
/* NULL if the radio tells none, or one that is all zeros. */
const char *tb_fingerprint_get_serial_number (TbCodeplug *self);

/* FALSE for the VFOs and the power, which change whenever the radio is used. */
gboolean tb_place_tells_radios_apart (TbPlace place);
/* Whether both know @place, and it tells them apart. */
gboolean tb_fingerprint_differs_at (TbCodeplug *a, TbCodeplug *b, TbPlace place);
/* The same for any place. */
gboolean tb_fingerprint_differs (TbCodeplug *a, TbCodeplug *b);
/* Whether a write from @before to @goal, stopped anywhere, can leave @place as @found has it. */
gboolean tb_fingerprint_is_between (TbCodeplug *found, TbCodeplug *before, TbCodeplug *goal,
                                    TbPlace place);

/* These add to @places, an array of TbPlace, what it lacks. */

void tb_places_add (GArray *places, TbPlace place);
/* A place that tells @self from @other, if there is one. */
void tb_fingerprint_pick_difference (TbCodeplug *self, TbCodeplug *other, GArray *places);
/* The serial number, the call sign, and memories from all over the radio until @places has @count
 * of them. */
void tb_fingerprint_pick_sample (TbCodeplug *self, guint count, GArray *places);
