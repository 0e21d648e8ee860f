/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Steps that read more of the display than one control. Each is a TbActionFunc. */

#pragma once

#include "radio/live/tb-action-queue.h"

void tb_action_read_all (TbJob *job, TbAction *action);

/* These are for the action's side. */
void tb_action_read_side (TbJob *job, TbAction *action);
void tb_action_read_tuning (TbJob *job, TbAction *action);
void tb_action_read_name_and_split (TbJob *job, TbAction *action);
void tb_action_read_signal (TbJob *job, TbAction *action);
/* Where each band has its own power, asks for that of the band which the side is then on. */
void tb_action_follow_band_power (TbJob *job, TbAction *action);
/* Where no reports come: reads what a change of the side depends on. */
void tb_action_catch_up (TbJob *job, TbAction *action);
/* Catches up. A side that single-band mode hides refuses all, so this makes the radio show both. */
void tb_action_show_side (TbJob *job, TbAction *action);
