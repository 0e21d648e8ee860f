/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "radio/live/tb-panel.h"
#include "radio/live/tb-tuning-range.h"
#include "radio/tb-job.h"

typedef struct _TbAction TbAction;

/* Adds the steps of @action, once its turn has come and the state is up to date. */
typedef void (*TbActionFunc) (TbJob *job, TbAction *action);

struct _TbAction
{
  TbPanel *panel;
  TbActionFunc run;
  int side;

  /* What it sets; each action reads only its own. */
  TbChannel *channel;
  gboolean lasting; /* a new shared offset is to stay */
  guint dwell_ms;
  guint limit_ms;
  int steps;
  TbSource mode;
  char memory[4];
  guint band;
  int ptt_side;
  TbPower power;
  guint level;
  gboolean on;
};

struct _TbPanel
{
  GObject parent_instance;

  TbRadio *radio;
  TbPanelState state;
  TbTuningRange *range;
  TbPtt *ptt;
  GQueue actions;
  TbAction *running;
  GCancellable *interruption;
  gboolean scanning;
  gboolean following;
  gboolean stale;         /* a job may have changed what it shows */
  gboolean was_reporting; /* AI was on before we came */
  gboolean reporting;
  gboolean awaits_rx; /* that was sent though no release was owed */

  gboolean watched;
  guint check_id;
  gboolean checking;
  guint silences; /* the link's count, when it was last looked at */
};

/* Takes the place of the last waiting action if that is of the same kind. */
void tb_panel_queue (TbPanel *self, TbAction action);
gboolean tb_panel_has_port (TbPanel *self);
void tb_panel_emit_changed (TbPanel *self);
void tb_panel_notify (TbPanel *self, gboolean failed, const char *text);

/* Steps whose reply updates the state. A refused write fails the action; a refused read does not.
 * @side may be TB_EITHER_SIDE for a command that takes none. */
void tb_panel_ask (TbJob *job, TbPanel *self, const char *verb, int side);
void tb_panel_tell (TbJob *job, TbPanel *self, const char *verb, int side, const char *format, ...)
    G_GNUC_PRINTF (5, 6);
/* The argument of BC, for the radio at hand. */
char *tb_panel_format_sides (TbPanel *self, int control, int ptt);
/* The address of PC for what @side is tuned to. */
int tb_panel_get_power_index (TbPanel *self, int side);
/* Sends at once, before any job's next command, and waits for nothing. */
void tb_panel_send (TbPanel *self, TbCommand *command);

/* Checks the link for as long as the panel is watched or its key is pressed. */
void tb_panel_start_checking (TbPanel *self);
/* Reads the panel again if the link has met silence since the last call. */
void tb_panel_look_for_gap (TbPanel *self);

void tb_panel_take_line (TbPanel *self, const char *line);
/* Asks for what an unasked @line leaves out. */
void tb_panel_react (TbPanel *self, const char *line);
void tb_panel_read_all (TbJob *job, TbAction *action);
void tb_panel_read_side (TbJob *job, TbAction *action);
/* Where each band has its own power, asks for that of the band which the side is then on. */
void tb_panel_follow_band_power (TbJob *job, TbAction *action);
/* Runs @step once the action's side is shown: a side hidden by single-band mode refuses all. */
void tb_panel_with_side_shown (TbJob *job, TbAction *action, TbStepFunc step);

/* Tunes to the action's channel. */
void tb_panel_add_tuning (TbJob *job, TbAction *action);
/* Puts back a borrowed offset, and fails if that side's memories would be used without theirs. */
void tb_panel_give_back_offset (TbJob *job, TbAction *action);
void tb_panel_forget (TbPanel *self);
