/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "emulator/mw/tb-mw-spec.h"

/* An emulated radio's menus, each of which has a command. */

void tb_mw_menus_reset (const TbEmulatedHardware *hardware);

/* The reply is "?" if @command is no menu's. */
char *tb_mw_menus_answer (const TbEmulatedHardware *hardware, const TbWireCommand *command);
