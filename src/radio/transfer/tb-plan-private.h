/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "radio/transfer/tb-plan.h"

/* The two halves of planning. Each puts into the plan's target what @document asks for, or says in
 * its reports why not. @document is already of the radio's model. */

void tb_plan_settings (TbPlan *self, TbCodeplug *document, gboolean keep_others);
void tb_plan_channels (TbPlan *self, TbCodeplug *document, gboolean keep_others);

/* Whether @text, which a file says that a radio once gave, can be one command's value. */
gboolean tb_raw_text_is_sendable (const char *text);

void tb_plan_block (TbPlan *self, TbPlace place, const char *reason);
void tb_plan_block_unknown (TbPlan *self, TbPlace place);
