/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A setting's value, taken apart once so that nobody has to parse its text again. Immutable. */

#pragma once

#include "model/tb-setting.h"

#define TB_MAX_RANGES 16
#define TB_NO_NUMBER (-1)

/* In whole MHz. @high is inclusive: 173 reaches 173.995. */
typedef struct
{
  guint low;
  guint high;
} TbRange;

gboolean tb_range_holds (TbRange range, gint64 frequency);

/* Only the members of the setting's type mean anything. */
typedef struct
{
  char *text;
  int number;           /* as the radio has it, also for a power; TB_NO_NUMBER if it is none */
  const TbRatio *ratio; /* of the setting's table */
  guint n_ranges;
  TbRange ranges[TB_MAX_RANGES];
} TbValue;

/* @text is canonical, or else a wrong or raw one, of which as much is taken as makes sense. */
TbValue *tb_value_new (const TbSetting *setting, const char *text);
TbValue *tb_value_ref (TbValue *self);
void tb_value_unref (TbValue *self);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TbValue, tb_value_unref)
