/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "emulator/mr/tb-mr-spec.h"

/* An emulated radio's menus, each of which has a command. */

void tb_mr_menus_reset (const TbEmulatedHardware *hardware);

/* The reply is "?" if @command is no menu's. */
char *tb_mr_menus_answer (const TbEmulatedHardware *hardware, const TbWireCommand *command);
