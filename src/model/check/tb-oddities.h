/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/check/tb-report.h"
#include "model/tb-codeplug.h"

/* The places of a codeplug that are raw or unknown, and what the user is told of them. */

/* A sentence about @place, or NULL if it is empty or understood. */
char *tb_oddity_describe (TbCodeplug *codeplug, TbPlace place);

/* Adds that sentence for each place in @state. */
void tb_oddities_report (TbCodeplug *codeplug, TbPlaceState state, TbReport *report);

/* A copy with only what was understood. Raw text means something only to a radio of the same model,
 * and only our own file keeps it. Unread slots stay marked. */
TbCodeplug *tb_oddities_strip (TbCodeplug *codeplug, TbReport *report);
