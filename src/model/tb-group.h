/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The parts of a codeplug that can be read and written on their own. */

#pragma once

#include "model/tb-codeplug.h"

typedef enum
{
  TB_GROUP_MEMORIES,
  TB_GROUP_EDGES, /* and the priority channel */
  TB_GROUP_CALL,
  TB_GROUP_VFOS, /* with their limits and power */
  TB_GROUP_DTMF,
  TB_GROUP_MENUS,
  TB_GROUP_STATION,   /* who and where the owner is */
  TB_GROUP_FILE_ONLY, /* never written: favourites, comments, and what describes the radio itself */
  TB_N_GROUPS,
} TbGroup;

/* Of TB_BIT (group). */
typedef guint TbGroups;
#define TB_ALL_GROUPS (TB_BIT (TB_N_GROUPS) - 1)

TbGroup tb_place_get_group (TbPlace place);
const char *tb_group_get_label (TbGroup group);

/* From keys between commas, such as "memories,dtmf". */
gboolean tb_groups_parse (const char *text, TbGroups *groups, GError **error);

/* Those in which writing @codeplug could change something. */
TbGroups tb_codeplug_list_groups (TbCodeplug *codeplug);
