/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Choosing among more channels than a radio has slots. Arrays are of TbEntry. */

#pragma once

#include "formats/lists/tb-entry.h"
#include "model/geo/tb-route.h"
#include "model/tb-codeplug.h"

/* Gives each entry its distance and bearing from @home, which may be NULL. */
void tb_entries_measure (GPtrArray *entries, const TbCoordinates *home);
/* Gives each entry its distance from @route, and along it. */
void tb_entries_measure_route (GPtrArray *entries, const TbRoute *route);

/* Gives each entry its obstacle for @radio. With NULL, that is being outside every radio's bands.
 */
void tb_entries_try (GPtrArray *entries, TbCodeplug *radio);

/* Each that is zero is no limit. */
typedef struct
{
  double within_km;
  guint count;
  TbCodeplug *room;   /* whose free slots must be enough */
  guint first_number; /* of the slots that count */
} TbLimits;

/* Chooses the nearest usable entries within @limits, and none of the others. */
void tb_entries_choose (GPtrArray *entries, TbLimits limits);

/* A new array of those that are chosen, which borrows them. */
GPtrArray *tb_entries_list_chosen (GPtrArray *entries);

/* How many slots of @bank would be left in @room with the chosen entries; negative if too few. */
int tb_entries_count_slots_left (GPtrArray *entries, TbCodeplug *room, const TbBankSpec *bank,
                                 guint first_number);
