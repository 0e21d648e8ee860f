/* SPDX-License-Identifier: GPL-3.0-or-later */

/* What is to be done to a radio's panel, one action at a time, between the radio's calls. */

#pragma once

#include "radio/live/tb-display.h"

#define TB_TYPE_ACTION_QUEUE (tb_action_queue_get_type ())
G_DECLARE_FINAL_TYPE (TbActionQueue, tb_action_queue, TB, ACTION_QUEUE, GObject)

typedef struct _TbAction TbAction;

/* Adds the steps of @action, once its turn has come. */
typedef void (*TbActionFunc) (TbJob *job, TbAction *action);

struct _TbAction
{
  TbActionFunc run;
  int side;
  TbDisplay *display; /* set by the queue */
  gpointer owner;     /* an object that is kept while the action runs; may be NULL */
  gboolean gives_way; /* to any other action; the queue counts as idle meanwhile */

  /* What it sets; each action reads only its own. */
  TbChannel *channel;
  gboolean lasting; /* a new shared offset is to stay */
  guint dwell_ms;
  guint limit_ms;
  int steps;
  TbSource source;
  char memory[4];
  guint band;
  int ptt_side;
  TbPower power;
  guint level;
  gboolean on;

  TbSource found_on; /* noted while it runs */
};

TbActionQueue *tb_action_queue_new (TbDisplay *display);

/* Takes the place of the last waiting action if that is of the same kind. */
void tb_action_queue_push (TbActionQueue *self, TbAction action);
/* Starts the next action, if the radio is free. */
void tb_action_queue_run (TbActionQueue *self);
/* The action under way stops before its next command. */
void tb_action_queue_interrupt (TbActionQueue *self);
/* Drops those that are waiting. */
void tb_action_queue_clear (TbActionQueue *self);

gboolean tb_action_queue_is_idle (TbActionQueue *self);
/* Idle, and without even an action that gives way. */
gboolean tb_action_queue_is_empty (TbActionQueue *self);
/* Both borrow, and may give NULL. The second takes the newest that waits or runs. */
const TbAction *tb_action_queue_get_last_waiting (TbActionQueue *self);
const TbAction *tb_action_queue_find (TbActionQueue *self, TbActionFunc run, int side);
