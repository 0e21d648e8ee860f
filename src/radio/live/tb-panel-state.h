/* SPDX-License-Identifier: GPL-3.0-or-later */

/* What a radio's front panel shows. */

#pragma once

#include "protocol/tb-control.h"

typedef struct
{
  TbChannel *tuning;       /* with a memory's name and split; NULL for a side that is hidden */
  gboolean shift_in_doubt; /* @tuning may have the shift of the VFO, and not of what is recalled */
  TbSource source;
  char memory[4];
  TbPower power;
  guint volume; /* what it goes back to, if it is muted */
  guint squelch;
  guint strength;
  gboolean busy;
  gboolean muted;
} TbSideState;

typedef struct
{
  gboolean known; /* it has been read since the radio was connected, or last fell silent */
  gboolean on;
  gboolean transmitting;
  int control;
  int ptt;
  TbSideState sides[TB_MAX_SIDES];
} TbPanelState;

/* "VFO", "Memory 012" or "Call channel". */
char *tb_side_state_dup_source (const TbSideState *self);

/* Takes in what a radio of @model has said. */
void tb_panel_state_apply (TbPanelState *self, const TbRadioModel *model, const TbEvent *event);
/* Back to knowing nothing. */
void tb_panel_state_clear (TbPanelState *self);
/* Which of the radio's power settings rules what @side is tuned to. */
int tb_panel_state_get_power_index (const TbPanelState *self, const TbRadioModel *model, int side);
