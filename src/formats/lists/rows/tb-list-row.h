/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The third stage of reading a list: one row, as the nearest channel that these radios have. */

#pragma once

#include "formats/lists/rows/tb-list-facts.h"
#include "formats/lists/tb-entry.h"
#include "formats/lists/words/tb-free-text.h"
#include "formats/tb-collector.h"

/* A new entry, or NULL with @collector told why. @foreign_section is the title of the section that
 * the row is in, if that names a mode which these radios lack. */
TbEntry *tb_list_read_row (const TbList *list, const TbListFacts *facts, guint row,
                           const char *foreign_section, TbCollector *collector);
