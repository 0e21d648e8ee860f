/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "ui/table/tb-grid-editor.h"

/* The grid.* actions: what can be done to the selected rows, and when.
 *
 * Emits ::requested::NAME for those that reach beyond the rows: tune, fix, find, unsort and menu.
 */
#define TB_TYPE_GRID_ACTIONS (tb_grid_actions_get_type ())
G_DECLARE_FINAL_TYPE (TbGridActions, tb_grid_actions, TB, GRID_ACTIONS, GObject)

/* The actions go into @map, and their keys work within @widget. What it is given must outlive it.
 */
TbGridActions *tb_grid_actions_new (TbDocument *document, const TbBankSpec *spec, TbGridRows *rows,
                                    TbGridCursor *cursor, TbGridEditor *editor, GtkWidget *widget,
                                    GActionMap *map);

/* After the cursor or the codeplug has changed. @fixable is whether a fix is on offer. */
void tb_grid_actions_update (TbGridActions *self, gboolean fixable);
gboolean tb_grid_actions_can_move_rows (TbGridActions *self);
void tb_grid_actions_move_rows_to (TbGridActions *self, guint slot);
