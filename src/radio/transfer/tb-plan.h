/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/check/tb-diff.h"
#include "model/check/tb-report.h"
#include "model/tb-selection.h"

/* What a write would do. */
typedef struct
{
  TbCodeplug *current;    /* what the radio holds */
  TbCodeplug *wanted;     /* the document, for this model */
  TbSelection *selection; /* outside which nothing changes */
  TbCodeplug *target;     /* all that it will hold */
  GPtrArray *changes;     /* of TbChange, from one to the other */
  GArray *moves;          /* of TbMove, among those changes */
  TbReport *adapted;      /* how the document was made to fit */
  TbReport *blocked;      /* what cannot be written; the radio keeps what it has there */
  TbCodeplug *held;       /* dangerous settings, which need a confirmation each */
} TbPlan;

/* @document may be for any radio. With @keep_others nothing is erased. */
TbPlan *tb_plan_new (TbCodeplug *current, TbCodeplug *document, gboolean keep_others);
/* The same for the places of @selection, which is copied, and may be NULL for all. */
TbPlan *tb_plan_new_for_selection (TbCodeplug *current, TbCodeplug *document,
                                   const TbSelection *selection, gboolean keep_others);
TbPlan *tb_plan_ref (TbPlan *self);
void tb_plan_unref (TbPlan *self);

/* Whether the document has a channel or a value for @place. */
gboolean tb_plan_was_asked_for (const TbPlan *self, TbPlace place);
/* Also makes @place hold what it does in @source. */
void tb_plan_add_change (TbPlan *self, TbCodeplug *source, TbPlace place);

/* Whether it leaves without any memory a radio that has some. */
gboolean tb_plan_empties_radio (const TbPlan *self);

/* Whether the document has another call sign than the radio, chosen or not. Both are borrowed. */
gboolean tb_plan_compare_call_signs (const TbPlan *self, const char **in_radio,
                                     const char **in_document);

/* A new array of the TbSetting in @held. */
GPtrArray *tb_plan_list_held (const TbPlan *self);

/* "2 to add, 1 to change, 0 to erase", or why there is nothing to write. */
char *tb_plan_summarize (const TbPlan *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TbPlan, tb_plan_unref)
