/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Steps that change what the action's side is tuned to. Each is a TbActionFunc. */

#pragma once

#include "radio/live/tb-action-queue.h"

/* Puts the action's channel in the VFO. */
void tb_action_tune (TbJob *job, TbAction *action);
void tb_action_turn_dial (TbJob *job, TbAction *action);
/* To the action's source, and to its memory if it has one. */
void tb_action_change_source (TbJob *job, TbAction *action);
void tb_action_change_band (TbJob *job, TbAction *action);
/* Puts back a borrowed offset, and fails if the side's memories would be used without theirs. */
void tb_action_give_back_offset (TbJob *job, TbAction *action);
