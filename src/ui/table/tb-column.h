/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/tb-codeplug.h"
#include "ui/common/tb-document.h"

/* A column of the table: a TbField, or one of these. */
enum
{
  TB_COLUMN_SLOT = TB_N_FIELDS,
  TB_COLUMN_TRANSMIT,
  TB_COLUMN_DUPLEX,     /* the shift and its offset in one */
  TB_COLUMN_SIGNALLING, /* the tone mode and its tone in one */
  TB_COLUMN_LIMITS,     /* of a VFO, as the user narrowed them */
  TB_COLUMN_BAND,       /* of a VFO, as the radio gives it */
  TB_N_COLUMNS,
};
typedef guint TbColumn;

/* Before the value in a cell that has a problem. */
#define TB_PROBLEM_MARK "⚠ "

/* From left to right, ending in TB_N_COLUMNS. A split shows as the transmit frequency. */
extern const TbColumn tb_column_order[];

const char *tb_column_get_key (TbColumn column);
const char *tb_column_get_title (TbColumn column);
/* About the widest that it usually holds. */
const char *tb_column_get_sample (TbColumn column, const TbBankSpec *bank);
gboolean tb_column_is_flag (TbColumn column);
gboolean tb_column_applies (TbColumn column, const TbRadioModel *model, const TbBankSpec *bank);
/* Those whose problems it shows. */
TbFields tb_column_get_fields (TbColumn column);

/* The value, as it would be typed. The caller frees it. */
char *tb_column_format (TbColumn column, TbCodeplug *codeplug, TbPlace place);
gboolean tb_column_set (TbColumn column, TbCodeplug *draft, TbPlace place, const char *text,
                        GError **error);
/* Whether it has a value only where there is a channel. */
gboolean tb_column_needs_channel (TbColumn column);
/* What to offer in a list, or NULL. The caller frees it. */
GStrv tb_column_list_choices (TbColumn column, const TbRadioModel *model);
/* The field that sorts channels most like it. */
TbField tb_column_get_sort_field (TbColumn column);
int tb_column_compare (TbColumn column, TbChannel *a, TbChannel *b);
