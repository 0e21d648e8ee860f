/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "emulator/me/tb-me-store.h"

/* An emulated radio's front panel: what each side is tuned to and hears, and which is in use. */
typedef struct _TbMePanel TbMePanel;

/* It borrows both, and starts as from the factory. */
TbMePanel *tb_me_panel_new (TbMeStore *store, TbStations *stations);
void tb_me_panel_free (TbMePanel *self);
void tb_me_panel_reset (TbMePanel *self);

int tb_me_panel_get_ptt_side (TbMePanel *self);
gboolean tb_me_panel_is_transmitting (TbMePanel *self);
void tb_me_panel_set_transmitting (TbMePanel *self, gboolean transmitting);

/* Both give NULL if @command is for another part. A hand can do what no command can: reach the
 * hidden side, and change a side's band. */
char *tb_me_panel_answer (TbMePanel *self, const TbWireCommand *command);
char *tb_me_panel_operate (TbMePanel *self, const TbWireCommand *command);
