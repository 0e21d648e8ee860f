/* SPDX-License-Identifier: GPL-3.0-or-later */

/* All that depends on a radio's grammar. Only protocol/ reads the spellings here: the rest of the
 * program speaks of places, channels and controls. */

#pragma once

#include "model/tb-radio-model.h"
#include "protocol/tb-command.h"

typedef struct
{
  /* Two harmless questions that are always answered. The first is for the radio's name. */
  const char *markers[2];

  /* Records */
  int frequency_digits;
  int offset_digits;
  int dcs_digits;
  /* Between a position in the radio's table and its number on the wire. A number that stands for
   * no position gives -1. */
  gint64 (*encode_tone) (gint64 position);
  gint64 (*decode_tone) (gint64 number);
  gint64 (*encode_dcs) (gint64 position);
  gint64 (*decode_dcs) (gint64 number);
  /* A question, or with @value a write. */
  TbCommand *(*new_record_command) (TbPlace place, TbPart part, const char *value);
  TbCommand *(*new_erase_command) (TbPlace place);

  /* Settings */
  int limit_digits;
} TbDialect;

extern const TbDialect tb_dialect_mr;

const TbDialect *tb_dialect_get (const TbRadioModel *model);
/* A new question that such a radio always answers, and that is not the one for its name. */
TbCommand *tb_dialect_new_check (const TbRadioModel *model);
