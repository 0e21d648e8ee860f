/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/tb-channel.h"
#include "model/tb-model.h"
#include "protocol/tb-command.h"

/* Channels and settings, to and from the radio's text. */

/* The radio keeps a channel in up to three parts, each with its own commands. */
typedef enum
{
  TB_PART_BODY,
  TB_PART_SPLIT,
  TB_PART_NAME,
} TbPart;

TbFields tb_part_get_fields (TbPart part);

/* How one kind of record is laid out. */
typedef struct
{
  TbFields fields;
  gboolean blank_offset; /* the field is there, but empty */
} TbLayout;

TbLayout tb_layout_for (const TbModel *model, const TbBankSpec *bank);

char *tb_record_format_body (TbLayout layout, TbChannel *channel);

/* NULL if @data is not such a record. An empty or absent offset is TB_OFFSET_UNKNOWN. */
TbChannel *tb_record_parse_body (TbLayout layout, const char *data);
gboolean tb_record_parse_split (TbChannel *channel, const char *data);

TbCommand *tb_record_query (TbPlace place, TbPart part);
TbCommand *tb_record_write (TbPlace place, TbPart part, TbLayout layout, TbChannel *channel);
TbCommand *tb_record_erase (TbPlace place);

TbCommand *tb_setting_query (const TbSetting *setting);

/* With @literal_dtmf, * and # are sent as they are, and not as E and F. */
TbCommand *tb_setting_write (const TbSetting *setting, const char *value, gboolean literal_dtmf);

/* The canonical value, or NULL if @data is not one of the setting's. */
char *tb_setting_parse_reply (const TbSetting *setting, const char *data);
