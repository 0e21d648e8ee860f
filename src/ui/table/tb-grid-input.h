/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "ui/table/tb-grid-actions.h"

/* Turns the keys, clicks and drags on a table's view into moves, edits and actions. */
#define TB_TYPE_GRID_INPUT (tb_grid_input_get_type ())
G_DECLARE_FINAL_TYPE (TbGridInput, tb_grid_input, TB, GRID_INPUT, GObject)

/* What it is given must outlive it. */
TbGridInput *tb_grid_input_new (TbGridRows *rows, TbGridCursor *cursor, TbGridEditor *editor,
                                TbGridActions *actions, GtkWidget *view);
