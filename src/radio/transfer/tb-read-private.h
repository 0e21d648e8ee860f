/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "radio/transfer/tb-read.h"

/* As tb_job_read_place(), and sets @past_end if the radio says that the bank has no such slot. */
void tb_job_read_until_end (TbJob *job, TbRadio *radio, TbCodeplug *into, TbPlace place,
                            TbReadFlags flags, gboolean *past_end);
