/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "emulator/tb-emulator.h"

/* A radio that holds the demo codeplug. */
TbEmulator *tb_demo_new (const TbModel *model, TbQuirks quirks);

/* The radio behind demo:MODEL. It keeps what is written to it for as long as the program runs. */
TbEmulator *tb_demo_get (const TbModel *model);

/* Makes demo:tm-v7 and demo:tm-d700 names of ports. */
void tb_demo_register (void);
