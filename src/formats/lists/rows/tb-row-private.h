/* SPDX-License-Identifier: GPL-3.0-or-later */

/* For the readers of a row's parts. Those that return FALSE have left the row out. */

#pragma once

#include "formats/lists/rows/tb-list-facts.h"
#include "formats/lists/words/tb-free-text.h"
#include "formats/tb-collector.h"

typedef struct
{
  const TbList *list;
  const TbListFacts *facts;
  guint row;
  const char *foreign_section;
  TbCollector *collector;
  TbChannel *channel;
  TbFreeText words; /* what the cell of the frequency and the remarks say */
} TbListRow;

gboolean tb_list_row_has (const TbListRow *self, TbRole role);
/* Empty for TB_NO_COLUMN. */
const char *tb_list_row_get_cell (const TbListRow *self, guint column);
const char *tb_list_row_get (const TbListRow *self, TbRole role);
gboolean tb_list_row_reject (const TbListRow *self, TbRole role, const char *expected);
/* An empty cell leaves the default. */
gboolean tb_list_row_read_field (const TbListRow *self, TbField field);
gint64 tb_list_row_restore (const TbListRow *self, gint64 frequency);

gboolean tb_list_row_read_duplex (TbListRow *self);
gboolean tb_list_row_read_tones (TbListRow *self);
gboolean tb_list_row_judge_modes (const TbListRow *self);
