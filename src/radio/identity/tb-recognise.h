/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "radio/tb-job.h"
#include "radio/tb-radio.h"

/* Steps that look at a few places of a radio that was just found, and decide which one it is. */
void tb_job_recognise (TbJob *job, TbRadio *radio);
