/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Steps that move the serial port between the radio and its TNC. */

#pragma once

#include "radio/tb-job.h"
#include "radio/tb-radio.h"

#define TB_KISS_END "\u00c0"
#define TB_KISS_EXIT TB_KISS_END "\u00ff" TB_KISS_END
#define TB_TNC_ESCAPE "\x03\x03\x03"

/* Leaves KISS mode, then converse mode, where a CR would be transmitted. */
#define TB_SAFE_OPENING TB_KISS_EXIT TB_TNC_ESCAPE

/* A TNC has been seen to take nine seconds to restart. */
#define TB_TNC_START_TRIES 12

/* Comes before TB_SAFE_OPENING wherever a TNC may be in transparent mode, which would transmit
 * that. Nothing has been sent for @quiet_ms already. */
void tb_job_leave_transparent_mode (TbJob *job, TbRadio *radio, guint quiet_ms);

/* The TNC must be at its prompt. */
void tb_job_take_port (TbJob *job);
void tb_job_give_port (TbJob *job);

/* Brings a TNC that was given the port to its prompt, however long it takes to start. */
void tb_job_await_prompt (TbJob *job, TbRadio *radio);
