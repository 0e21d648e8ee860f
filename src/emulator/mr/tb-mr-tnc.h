/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "emulator/mr/tb-mr-spec.h"

/* The commands with which an emulated radio works its TNC, and sets its clock. */
#define TB_MR_TNC_VERBS "TNC TC TIME DATE"

/* @command must be one of those. NULL is silence. */
char *tb_mr_tnc_answer (const TbEmulatedHardware *hardware, const TbWireCommand *command);
