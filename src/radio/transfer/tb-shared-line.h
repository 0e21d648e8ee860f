/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Some radios keep many settings in one line, which is only ever read and written whole. */

#pragma once

#include "radio/tb-job.h"

/* Steps that put @text in the column of @setting, and leave every other column as it is. Whether
 * the radio took it is for the caller to read back. */
void tb_job_write_column (TbJob *job, const TbSetting *setting, const char *text);
