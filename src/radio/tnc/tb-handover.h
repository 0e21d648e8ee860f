/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Steps that move the serial port between the radio and its TNC. */

#pragma once

#include "radio/tb-job.h"
#include "radio/tb-radio.h"

/* A TNC takes at least two seconds to restart. */
#define TB_TNC_RESTART_TIMEOUTS 2
/* A TNC has been seen to take nine seconds to restart. */
#define TB_TNC_START_TRIES 12

/* Comes before tb_tnc_safe_opening() wherever a TNC may be in transparent mode, which would
 * transmit that. Nothing has been sent for @quiet_ms already. */
void tb_job_leave_transparent_mode (TbJob *job, TbRadio *radio, guint quiet_ms);

/* The TNC must be at its prompt. */
void tb_job_take_port (TbJob *job);
void tb_job_give_port (TbJob *job);

/* Brings a TNC that was given the port to its prompt, however long it takes to start. */
void tb_job_await_prompt (TbJob *job, TbRadio *radio);
/* Until it has said nothing for a while. The radio types commands of its own into one that starts.
 */
void tb_job_wait_for_quiet (TbJob *job, TbRadio *radio);
