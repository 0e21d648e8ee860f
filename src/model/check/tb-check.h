/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/tb-codeplug.h"

typedef enum
{
  TB_SEVERITY_HINT,
  TB_SEVERITY_PROBLEM, /* the radio cannot take it as it is */
} TbSeverity;

typedef enum
{
  TB_FIX_NONE,
  TB_FIX_STEP,
  TB_FIX_SPLIT,
  TB_FIX_MOVE,
  TB_FIX_TONE_MODE,
  TB_FIX_SWAP_EDGES,
  TB_FIX_DROP_RAW,
  TB_FIX_DROP_BURST,
  TB_FIX_MODE,
  TB_FIX_CLEAR_SHIFT,
  TB_FIX_SPELL_OUT_SHIFT,
} TbFix;

typedef struct
{
  TbPlace place;
  TbField field; /* TB_N_FIELDS if it is about the slot or a setting */
  TbSeverity severity;
  TbFix fix;
  char *message;
} TbProblem;

/* Each returns an array of TbProblem. */
GPtrArray *tb_check_codeplug (TbCodeplug *codeplug);

/* Checks @channel as if it were at @place. */
GPtrArray *tb_check_channel (TbCodeplug *codeplug, TbPlace place, TbChannel *channel);

/* The first one that is not a mere hint, or NULL. */
const TbProblem *tb_problems_get_first (GPtrArray *problems);
guint tb_problems_count (GPtrArray *problems);

gboolean tb_check_setting (TbCodeplug *codeplug, const TbSetting *setting, const char *value,
                           GError **error);

/* Whether the transmit frequency needs a split because the radio has no such offset. */
gboolean tb_check_needs_split (TbCodeplug *codeplug, TbPlace place, TbChannel *channel);

/* Whether it is a split with a shift or an offset, on a radio that refuses the mix. */
gboolean tb_check_split_needs_clearing (const TbRadioModel *model, TbChannel *channel);

const char *tb_fix_get_label (TbFix fix);
void tb_problem_fix (const TbProblem *self, TbCodeplug *codeplug);
/* Those of @problems that are as serious as @like and have its fix, if it has one. It borrows them.
 */
GPtrArray *tb_problems_list_alike (GPtrArray *problems, const TbProblem *like);

/* Why @channel would be of no use in any memory of @radio, even once adapted, or NULL. */
char *tb_check_find_obstacle (TbCodeplug *radio, TbChannel *channel);
