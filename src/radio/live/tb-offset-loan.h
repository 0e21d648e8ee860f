/* SPDX-License-Identifier: GPL-3.0-or-later */

/* On a radio whose memories share their VFO's offset, tuning the VFO to another offset moves them
 * all. Such an offset is a loan: it is journalled before it is sent, and given back before the
 * memories are needed, or at the next connection if the program dies first. */

#pragma once

#include "radio/tb-job.h"
#include "radio/tb-radio.h"

typedef struct _TbLoans TbLoans;

/* Starts afresh, for a radio that may be another. What was owed stays noted on disk. */
void tb_radio_renew_loans (TbRadio *radio);
/* NULL until then. */
TbLoans *tb_radio_get_loans (TbRadio *radio);
/* Takes on whatever the notes on disk say is still owed to this radio. */
void tb_loans_load (TbLoans *self);
gboolean tb_loans_are_open (const TbLoans *self);

/* The offset to give back to @side, or TB_OFFSET_UNKNOWN if none is owed. */
gint64 tb_loans_get_owed (const TbLoans *self, int side);

/* Appends a line for each offset that is owed. */
void tb_loans_describe (const TbLoans *self, GString *text);

/* A step to run before the VFO of @side, whose own offset is @own, is given @tuning. */
void tb_job_borrow_offset (TbJob *job, TbLoans *self, int side, gint64 own, TbChannel *tuning);

/* Steps that put the offset back and read it back. One that the radio refuses stays owed, with a
 * notice. @side may be TB_EITHER_SIDE, for both. */
void tb_job_return_offset (TbJob *job, TbLoans *self, int side);

/* The user has chosen the offset of @side for good. */
void tb_loans_forgive (TbLoans *self, int side);
