/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/check/tb-report.h"
#include "model/tb-codeplug.h"

typedef enum
{
  TB_MERGE_APPEND,       /* into free slots */
  TB_MERGE_KEEP_NUMBERS, /* a channel whose slot is taken goes to a free one */
  TB_MERGE_REPLACE,      /* keep numbers, over what is there */
} TbMergeMode;

/* Adds the memories of @source to @target, adapted to its radio. */
void tb_merge (TbCodeplug *target, TbCodeplug *source, TbMergeMode mode, TbReport *report);

/* The same, having first told apart the names in @source that would be cut alike. Notes already in
 * @report that are about @source come to point to @target. In each bank, free slots are taken
 * from @first_number on; 0 is the start of any bank. */
void tb_merge_list (TbCodeplug *target, TbCodeplug *source, TbMergeMode mode, guint first_number,
                    TbReport *report);

/* Moves the memories of each bank, in their order and without gaps, to start at @first_number. */
void tb_merge_renumber (TbCodeplug *codeplug, guint first_number, TbReport *report);

/* The index in @bank of the slot that @first_number means. */
guint tb_merge_get_first_slot (const TbBankSpec *bank, guint first_number);

/* Maps tb_channel_dup_identity() of each memory to the description of its first slot. */
GHashTable *tb_merge_index (TbCodeplug *codeplug);

/* Makes notes about the memories of @source point to where those are in @target. */
void tb_merge_follow_report (TbReport *report, TbCodeplug *source, TbCodeplug *target);
