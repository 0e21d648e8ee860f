/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <adwaita.h>

#include "ui/packet/tb-heard-row.h"

/* The stations heard, in columns that sort them.
 *
 * Emits ::selected when the user chooses a station. */
#define TB_TYPE_HEARD_TABLE (tb_heard_table_get_type ())
G_DECLARE_FINAL_TYPE (TbHeardTable, tb_heard_table, TB, HEARD_TABLE, AdwBin)

TbHeardTable *tb_heard_table_new (void);
/* Sorts @rows, of TbHeardRow, and keeps a reference. The station selected stays so. */
void tb_heard_table_set_rows (TbHeardTable *self, GArray *rows);
/* Borrowed, or NULL. */
TbHeardStation *tb_heard_table_get_selected (TbHeardTable *self);
/* Scrolls to it too. @station may be NULL. */
void tb_heard_table_select (TbHeardTable *self, TbHeardStation *station);
