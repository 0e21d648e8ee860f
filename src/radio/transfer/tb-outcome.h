/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "radio/transfer/tb-plan.h"

/* What a write did, kept up to date while it runs, so that it is right however the write ends. */

typedef enum
{
  TB_FATE_UNTOUCHED,
  TB_FATE_UNCERTAIN, /* written to, and not read back */
  TB_FATE_WRITTEN,   /* and read back */
  TB_FATE_REPAIRED,  /* not in the plan, but found damaged and put back */
  TB_FATE_REFUSED,   /* read back, and not as planned */
  TB_FATE_NOT_ERASED,
} TbFate;

typedef struct
{
  TbPlace place;
  TbFate fate;
  gboolean planned;
} TbResult;

typedef struct
{
  TbPlan *plan;
  TbCodeplug *actual; /* the radio, as far as is known */
  GPtrArray *results; /* of TbResult */
  char *backup_path;  /* NULL until one is on disk */
  gboolean suspect;   /* a command may have gone astray, and the whole radio is not checked yet */
} TbOutcome;

TbOutcome *tb_outcome_new (TbPlan *plan);
TbOutcome *tb_outcome_ref (TbOutcome *self);
void tb_outcome_unref (TbOutcome *self);

/* Adds one that is not in the plan if there is none yet. */
TbResult *tb_outcome_get_result (TbOutcome *self, TbPlace place);
guint tb_outcome_count (const TbOutcome *self, TbFate fate);

/* The fate of each slot, then what to do about it. */
TbReport *tb_outcome_make_report (const TbOutcome *self);

/* The radio with the channels that it would not erase locked out of its scans. */
TbCodeplug *tb_outcome_lock_out_survivors (const TbOutcome *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TbOutcome, tb_outcome_unref)
