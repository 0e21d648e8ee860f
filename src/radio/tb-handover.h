/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Steps that move the serial port between the radio and its TNC. */

#pragma once

#include "radio/tb-job.h"
#include "radio/tb-radio.h"

/* Leaves KISS mode (C0 FF C0), then converse mode, where a CR would be transmitted (Ctrl-C). */
#define TB_SAFE_OPENING "\u00c0\u00ff\u00c0\x03\x03\x03"

/* A TNC has been seen to take nine seconds to restart. */
#define TB_TNC_START_TRIES 12

/* The TNC must be at its prompt. */
void tb_job_take_port (TbJob *job);
void tb_job_give_port (TbJob *job);

/* Brings a TNC that was given the port to its prompt, however long it takes to start. */
void tb_job_await_prompt (TbJob *job, TbRadio *radio);
