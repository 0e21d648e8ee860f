/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "radio/tb-job.h"
#include "radio/tb-radio.h"

/* The steps that end connecting: find out which radio it is, and give back what it is owed. */
void tb_job_meet_radio (TbJob *job, TbRadio *radio, gboolean must_be_same);
