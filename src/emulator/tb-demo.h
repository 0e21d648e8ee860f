/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "emulator/tb-emulator.h"
#include "model/tb-codeplug.h"

/* A radio that holds the demo codeplug. */
TbEmulator *tb_demo_new (const TbRadioModel *model, TbQuirks quirks);

/* The radio behind demo:MODEL. It keeps what is written to it for as long as the program runs. */
TbEmulator *tb_demo_get (const TbRadioModel *model);

/* Gives what was read from a demo radio some of what only a file holds: favourites, and channels to
 * scan. */
void tb_demo_add_extras (TbCodeplug *codeplug);

/* Makes demo:MODEL the name of a port. */
void tb_demo_register (void);
