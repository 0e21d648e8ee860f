/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/tb-channel.h"
#include "model/tb-radio-model.h"

/* A channel, to and from the comma-separated fields of the radio's records. */

/* How one kind of record is laid out. */
typedef struct
{
  const TbRadioModel *model;
  TbFields fields;
  gboolean blank_offset;    /* the field is there, but empty */
  gboolean optional_offset; /* it may be left out, comma and all */
} TbLayout;

/* The fields that the record of @part holds, with its raw text; 0 if there is no such record. */
TbFields tb_record_get_fields (const TbRadioModel *model, TbPart part);
/* Whether @place has a record for @part. */
gboolean tb_record_has_part (const TbRadioModel *model, TbPlace place, TbPart part);

TbLayout tb_layout_for (const TbRadioModel *model, const TbBankSpec *bank);

/* @layout, with the offset as @data has it: given, empty, or left out where it may be. */
TbLayout tb_layout_match (TbLayout layout, const char *data);
/* Whether @data has as many fields as @layout. */
gboolean tb_layout_fits (TbLayout layout, const char *data);

/* Columns that were not understood, and not edited since, are written as they came. NULL if an edit
 * has no known place in such a record. */
char *tb_record_format_body (TbLayout layout, TbChannel *channel);

/* A new channel with all that can be made of @data, and with @data as raw text if that is not all.
 * An empty or absent offset is TB_OFFSET_UNKNOWN. */
TbChannel *tb_record_parse_body (TbLayout layout, const char *data);
/* Leaves @channel alone if @data is not a split. */
gboolean tb_record_parse_split (const TbRadioModel *model, TbChannel *channel, const char *data);
char *tb_record_format_split (const TbRadioModel *model, TbChannel *channel);
