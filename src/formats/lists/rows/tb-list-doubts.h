/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Signs, in a list as a whole, that it was misread in a way that would show on the air. */

#pragma once

#include "formats/lists/layout/tb-list.h"

/* Adds to @report the layout's guesses, the doubts, and the columns that were not used. @entries is
 * the array of TbEntry that the list gave. */
void tb_list_report_doubts (const TbList *self, GPtrArray *entries, TbReport *report);
