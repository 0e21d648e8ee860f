/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Making sure that the cable is still in the same radio. If it is not, or may not be, the job fails
 * and the link is lost, both with TB_ERROR_OTHER_RADIO. */

#pragma once

#include "radio/tb-job.h"
#include "radio/tb-radio.h"

/* Whether @place may rightly have become what it is in @found. */
typedef gboolean (*TbExcuseFunc) (TbCodeplug *found, TbPlace place, gpointer data);

typedef struct
{
  TbCodeplug *expected;
  GArray *places;      /* of TbPlace, and copied; NULL for all that it takes to be sure */
  TbExcuseFunc excuse; /* may be NULL */
  gpointer data;
} TbExpectation;

void tb_job_expect (TbJob *job, TbRadio *radio, TbExpectation expectation);

/* The usual guard of a job, a TbStepFunc for a TbRadio: it reads a few places again. */
void tb_guard_by_sample (TbJob *job, gpointer radio);

/* For @contents that were read across a silence, and may all be another radio's: fails unless they
 * are as the radio was last known. It does so only once, since the owner may have edited it. */
void tb_job_expect_as_known (TbJob *job, TbRadio *radio, TbCodeplug *contents);

/* Fails @job, and gives up the link. */
void tb_job_fail_for_other_radio (TbJob *job, const char *evidence);
