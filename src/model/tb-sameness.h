/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/tb-codeplug.h"

/* What it means for two channels to be the same. Each sense overlooks more than the one before. */
typedef enum
{
  TB_SAME_IN_FILE,   /* to a reader of the codeplug, comments and all */
  TB_SAME_IN_RADIO,  /* to someone who uses the radio */
  TB_SAME_IN_RECORD, /* in the slot's own record, which a borrowed offset is no part of */
} TbSameness;

/* The fields that tell @a from @b in @bank. Either may be NULL, which differs in every field. */
TbFields tb_channel_find_differences (const TbRadioModel *model, const TbBankSpec *bank,
                                      TbChannel *a, TbChannel *b, TbSameness sense);

/* The same at a slot of two codeplugs for one model. */
TbFields tb_codeplug_find_differences (TbCodeplug *a, TbCodeplug *b, TbPlace place,
                                       TbSameness sense);

/* @place may also be a setting. */
gboolean tb_codeplug_same_at (TbCodeplug *a, TbCodeplug *b, TbPlace place, TbSameness sense);
