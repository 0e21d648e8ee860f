/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/tb-sameness.h"

typedef enum
{
  TB_CHANGE_ADDED,
  TB_CHANGE_CHANGED,
  TB_CHANGE_ERASED,
} TbChangeKind;

typedef struct
{
  TbChangeKind kind;
  TbPlace place;
  TbFields fields; /* of a changed channel */
  char *description;
} TbChange;

/* What turns @before into @after, of the same model, as an array of TbChange. */
GPtrArray *tb_diff (TbCodeplug *before, TbCodeplug *after);

/* TRUE only if they would be saved as the same bytes. */
gboolean tb_codeplug_equal (TbCodeplug *a, TbCodeplug *b);

/* "Name: “A” → “B”; Step: 5 kHz → 25 kHz". */
char *tb_diff_describe_fields (TbChannel *before, TbChannel *after, TbFields fields);
char *tb_change_format (const TbChange *self);
