/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Setting a TNC up for Twinband's own use, and putting it back as it was found. */

#pragma once

#include "radio/tb-job.h"
#include "radio/tb-radio.h"

/* What was found. It outlasts a lost link, so that setting up again does not take our own values
 * for the owner's. */
typedef struct _TbTncSetup TbTncSetup;

/* With @call_sign it is for a connection, and without it for KISS mode. */
TbTncSetup *tb_tnc_setup_new (TbRadio *radio, guint speed, const char *call_sign);
void tb_tnc_setup_free (TbTncSetup *self);

/* The radio must have the port. Afterwards the TNC has it, at its prompt. For KISS mode it
 * only needs a restart. */
void tb_job_set_up_tnc (TbJob *job, TbTncSetup *self);
/* The radio must have the port, and has it again afterwards. */
void tb_job_restore_tnc (TbJob *job, TbTncSetup *self);
