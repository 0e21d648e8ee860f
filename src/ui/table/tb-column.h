/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "ui/common/tb-document.h"

/* A column of the table: a TbField, or one of these. */
enum
{
  TB_COLUMN_SLOT = TB_N_FIELDS,
  TB_COLUMN_TRANSMIT,
  TB_N_COLUMNS,
};
typedef guint TbColumn;

/* From left to right, ending in TB_N_COLUMNS. A split shows as the transmit frequency. */
extern const TbColumn tb_column_order[];

const char *tb_column_get_key (TbColumn column);
const char *tb_column_get_title (TbColumn column);
/* About the widest that it usually holds. */
const char *tb_column_get_sample (TbColumn column);
gboolean tb_column_is_flag (TbColumn column);
gboolean tb_column_applies (TbColumn column, const TbModel *model, const TbBankSpec *bank);
/* Those whose problems it shows. */
TbFields tb_column_get_fields (TbColumn column);

/* The value, as it would be typed. @channel may be NULL. */
char *tb_column_format (TbColumn column, TbPlace place, TbChannel *channel);
int tb_column_compare (TbColumn column, TbChannel *a, TbChannel *b);
