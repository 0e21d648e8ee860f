/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "emulator/me/tb-me-spec.h"

/* The commands of the socket on an emulated radio's head, which is where its TNC is. */
#define TB_ME_HEAD_VERBS "TN TC BE CS RT BL"

void tb_me_head_reset (TbKept *kept);

/* @command must be one of those. NULL is silence. */
char *tb_me_head_answer (const TbEmulatedHardware *hardware, const TbWireCommand *command);
