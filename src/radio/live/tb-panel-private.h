/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The parts of a panel, for the files of this folder. All are borrowed. */

#pragma once

#include "radio/live/tb-panel.h"
#include "radio/live/tb-watch.h"

TbDisplay *tb_panel_get_display (TbPanel *self);
TbActionQueue *tb_panel_get_actions (TbPanel *self);
TbPtt *tb_panel_get_ptt (TbPanel *self);
TbWatch *tb_panel_get_watch (TbPanel *self);

/* With the panel as the action's owner. */
void tb_panel_queue (TbPanel *self, TbAction action);
/* It does not transmit while a scan is running. */
void tb_panel_set_scanning (TbPanel *self, gboolean scanning);
gboolean tb_panel_is_scanning (TbPanel *self);
/* The next radio may be another. */
void tb_panel_forget (TbPanel *self);
