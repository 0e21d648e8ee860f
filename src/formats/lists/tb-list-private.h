/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "formats/lists/tb-list.h"
#include "formats/tb-collector.h"

/* Finds the headings, the roles and any doubt. */
void tb_list_guess (TbList *self);
/* NULL, with @collector told why, for a row that cannot be a channel. */
TbChannel *tb_list_read_row (const TbList *self, guint row, TbCollector *collector);
