/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "radio/transfer/tb-plan.h"

/* What a write did, kept up to date while it runs, so that it is right however the write ends. */

typedef enum
{
  TB_RESULT_UNTOUCHED,
  TB_RESULT_UNCERTAIN, /* written to, and not read back */
  TB_RESULT_WRITTEN,   /* and read back */
  TB_RESULT_REPAIRED,  /* not in the plan, but found damaged and put back */
  TB_RESULT_REFUSED,   /* read back, and not as planned */
  TB_RESULT_NOT_ERASED,
  TB_RESULT_HELD_BACK, /* as it was, since something that had to come first failed */
  TB_RESULT_LEFT,      /* changed meanwhile, and not by us */
} TbResultStatus;

typedef struct
{
  TbPlace place;
  TbResultStatus status;
  gboolean planned;
} TbResult;

typedef struct
{
  TbPlan *plan;
  TbCodeplug *actual; /* the radio, as far as is known */
  GPtrArray *results; /* of TbResult */
  GPtrArray *backups; /* their paths; the first is from before the write */
  gboolean
      suspect; /* a command may have been misdirected, and the whole radio is not checked yet */
} TbOutcome;

TbOutcome *tb_outcome_new (TbPlan *plan);
TbOutcome *tb_outcome_ref (TbOutcome *self);
void tb_outcome_unref (TbOutcome *self);

/* NULL if there is none. */
TbResult *tb_outcome_find_result (const TbOutcome *self, TbPlace place);
/* Adds one that is not in the plan if there is none yet. */
TbResult *tb_outcome_get_result (TbOutcome *self, TbPlace place);
guint tb_outcome_count (const TbOutcome *self, TbResultStatus status);

/* The changes that were not made, and the damage that was not put back. */
guint tb_outcome_count_failures (const TbOutcome *self);

/* Every backup, the status of each slot, then what to do about it. */
TbReport *tb_outcome_make_report (const TbOutcome *self, gboolean with_successes);
/* One line, for a write that went through. */
char *tb_outcome_summarize (const TbOutcome *self);

/* The radio with the channels that it would not erase locked out of its scans. */
TbCodeplug *tb_outcome_lock_out_survivors (const TbOutcome *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TbOutcome, tb_outcome_unref)
