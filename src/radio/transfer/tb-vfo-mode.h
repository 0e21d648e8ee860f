/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "radio/tb-job.h"

/* Runs @step, and the steps that it adds, with every side in VFO mode. The sides then go back to
 * the modes that they were in, even if the job fails. */
void tb_job_in_vfo_mode (TbJob *job, const TbRadioModel *model, TbStepFunc step, gpointer data);
