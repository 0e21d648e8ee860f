/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "radio/live/tb-display.h"

/* Steps that find out what @side is tuned to, on a radio whose word for that may be about the VFO
 * while a memory is shown. Where it cannot be found out, the side has no tuning. */
void tb_job_read_shown_tuning (TbJob *job, TbDisplay *display, int side);
