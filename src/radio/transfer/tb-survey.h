/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "radio/transfer/tb-read.h"

/* Reading places, while believing no N on its own. */

/* @places, an array of TbPlace, is copied. Progress is shown as @stage. */
void tb_job_read_places (TbJob *job, TbRadio *radio, TbCodeplug *into, GArray *places,
                         TbReadFlags flags, TbStage stage);
void tb_job_read_place (TbJob *job, TbRadio *radio, TbCodeplug *into, TbPlace place,
                        TbReadFlags flags);
