/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Taking parts of one codeplug into another. */

#pragma once

#include "model/check/tb-report.h"
#include "model/tb-selection.h"

/* A copy of @mine with all that @other, of any model, has something to say about. What @other lacks
 * stays as it is. With @is_radio, that includes what no radio holds, such as comments. */
TbCodeplug *tb_take_all (TbCodeplug *mine, TbCodeplug *other, gboolean is_radio, TbReport *report);

/* Makes @draft like @other, of the same model, at the places of @selection. */
void tb_take_chosen (TbCodeplug *draft, TbCodeplug *other, const TbSelection *selection);
