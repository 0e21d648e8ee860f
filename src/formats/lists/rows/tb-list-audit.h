/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A second look at rows that have become channels. There will always be a spelling that the readers
 * do not know, so whatever a row says and its channel does not explain is a doubt on that row. */

#pragma once

#include "formats/lists/layout/tb-list.h"

/* Adds to the notes of @entries, the array of TbEntry that @list gave. */
void tb_list_audit (const TbList *list, GPtrArray *entries);
