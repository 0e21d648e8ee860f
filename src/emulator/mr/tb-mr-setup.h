/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "emulator/mr/tb-mr-spec.h"

/* What an emulated radio keeps beside its memories and menus: call channels, VFOs and their limits,
 * DTMF codes and power. */

void tb_mr_setup_reset (const TbTraits *traits, TbKept *kept);

/* FALSE if the radio refuses. @vfo need not exist. */
gboolean tb_mr_setup_write_vfo (const TbTraits *traits, TbKept *kept, gint64 vfo, GStrv fields);
gboolean tb_mr_setup_limit_vfo (const TbTraits *traits, TbKept *kept, gint64 vfo, GStrv ends);

/* NULL if @command is for another part. */
char *tb_mr_setup_answer (const TbTraits *traits, TbKept *kept, const TbWireCommand *command);
