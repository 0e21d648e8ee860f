/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "formats/tb-intake.h"
#include "formats/tb-table.h"

/* Finds the headings, the roles and any doubt. */
void tb_table_guess (TbTable *self);
/* NULL, with @intake told why, for a row that cannot be a channel. */
TbChannel *tb_table_read_row (const TbTable *self, guint row, TbIntake *intake);
