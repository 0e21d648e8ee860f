/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "radio/tb-job.h"
#include "radio/transfer/tb-write.h"

/* Writes and reads back one place until it is as planned, or the radio has had its chances. */
void tb_job_write_place (TbJob *job, TbRadio *radio, TbOutcome *outcome, TbResult *result);

/* Whether the radio's own record at @place is as planned; a borrowed offset is the VFO's affair. */
gboolean tb_outcome_is_done_at (const TbOutcome *self, TbPlace place);
