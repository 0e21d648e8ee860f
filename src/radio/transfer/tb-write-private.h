/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "radio/tb-job.h"
#include "radio/transfer/tb-misdirected.h"
#include "radio/transfer/tb-write.h"

/* What the parts of one write share. */
typedef struct
{
  TbRadio *radio;
  TbOutcome *outcome;
  TbMisdirected *misdirected;
} TbWriter;

/* Reads again what the plan rests on, and fails the job if that has changed. */
void tb_job_look_again (TbJob *job, const TbWriter *writer, gboolean just_read);

/* Saves a backup of the radio as it is now known, and the journal. */
void tb_job_back_up (TbJob *job, const TbWriter *writer);

/* For a program that is killed, and cannot say how far it came; and for a write that has ended. */
void tb_writer_foresee_fingerprint (const TbWriter *writer);
void tb_writer_record_fingerprint (const TbWriter *writer);

/* Makes the place of @result hold what it does in @goal, or tries to. Its status is then @success,
 * or says why not. */
void tb_job_write_place (TbJob *job, const TbWriter *writer, TbResult *result, TbCodeplug *goal,
                         TbResultStatus success);

/* If a command may have been misdirected: reads the whole radio, and puts back what that explains.
 */
void tb_job_repair_if_suspect (TbJob *job, const TbWriter *writer);

/* The planned TbResult, in a new array, in the order in which they are safe to write. */
GPtrArray *tb_outcome_list_in_writing_order (const TbOutcome *outcome);
