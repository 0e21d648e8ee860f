/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "radio/tb-job.h"
#include "radio/tb-radio.h"

/* A radio that is busy answers N to good questions. A ping asks for its name, which it has no other
 * reason to refuse. */

/* Asks until the radio answers, and fails the job if it never does. Sets @was_busy, which may be
 * NULL, if it took more than one try. */
void tb_job_ping (TbJob *job, TbRadio *radio, gboolean *was_busy);
/* The same with another question, for a radio that may refuse all but its name. */
void tb_job_expect_answers (TbJob *job, TbRadio *radio);
