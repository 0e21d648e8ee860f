/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "radio/live/tb-panel.h"
#include "radio/tb-job.h"

typedef struct _TbAction TbAction;

/* Adds the steps of @action, once its turn has come and the state is up to date. */
typedef void (*TbActionFunc) (TbJob *job, TbAction *action);

struct _TbAction
{
  TbPanel *panel;
  TbActionFunc run;
  int side;
  int value;
  TbChannel *channel;
};

struct _TbPanel
{
  GObject parent_instance;

  TbRadio *radio;
  TbPanelState state;
  TbCodeplug *limits; /* holds nothing but the radio's band limits; NULL until they are read */
  GQueue actions;
  TbAction *running;
  GCancellable *interruption;
  gboolean scanning;
  gboolean following;
  gboolean stale;         /* a job may have changed what it shows */
  gboolean was_reporting; /* AI was on before we came */
  gboolean reporting;

  gboolean pressed;
  gboolean owes_release;
  guint releases;
  guint limit_id;
};

/* Takes the place of the last waiting action if that is of the same kind. */
void tb_panel_queue (TbPanel *self, TbActionFunc run, int side, int value, TbChannel *channel);
void tb_panel_emit_changed (TbPanel *self);
void tb_panel_notify (TbPanel *self, gboolean failed, const char *text);

/* Steps whose reply updates the state. A refused write fails the action; a refused read does not.
 * @side may be TB_EITHER_SIDE for a command that takes none. */
void tb_panel_ask (TbJob *job, TbPanel *self, const char *verb, int side);
void tb_panel_tell (TbJob *job, TbPanel *self, const char *verb, int side, const char *format, ...)
    G_GNUC_PRINTF (5, 6);
/* Sends at once, before any job's next command, and waits for nothing. */
void tb_panel_send (TbPanel *self, TbCommand *command);

void tb_panel_take_line (TbPanel *self, const char *line);
/* Asks for what an unasked @line leaves out. */
void tb_panel_react (TbPanel *self, const char *line);
void tb_panel_read_all (TbJob *job, TbAction *action);
void tb_panel_read_side (TbJob *job, TbAction *action);
/* Runs @step once the action's side is shown: a side hidden by single-band mode refuses all. */
void tb_panel_with_side_shown (TbJob *job, TbAction *action, TbStepFunc step);

/* @channel as the VFO of @side can hold it. */
TbChannel *tb_panel_fit (TbPanel *self, int side, TbChannel *channel, GError **error);
/* Tunes to the action's channel; its value says whether a new offset is to last. */
void tb_panel_add_tuning (TbJob *job, TbAction *action);
/* Puts back a borrowed offset, and fails if that side's memories would be used without theirs. */
void tb_panel_give_back_offset (TbJob *job, TbAction *action);
void tb_panel_forget (TbPanel *self);
