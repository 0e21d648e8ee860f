/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "radio/transfer/tb-read.h"

/* The questions about one place. An N is taken at its word here: tb-survey.h is who doubts it. */

/* Sets a bit of @refused_parts for each TbPart that got N. A setting counts as a body. */
void tb_job_question_place (TbJob *job, TbRadio *radio, TbCodeplug *into, TbPlace place,
                            TbReadFlags flags, guint *refused_parts);

/* Whether some channel ratio leaves the bank without this slot. */
gboolean tb_place_may_be_past_end (const TbRadioModel *model, TbPlace place);
