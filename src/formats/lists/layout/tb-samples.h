/* SPDX-License-Identifier: GPL-3.0-or-later */

/* What the values of a list's columns look like, judged from a sample of each. */

#pragma once

#include "formats/lists/layout/tb-list.h"

typedef struct _TbSamples TbSamples;

typedef enum
{
  TB_LOOK_ANY_FREQUENCY, /* if a heading says so */
  TB_LOOK_FREQUENCY,
  TB_LOOK_TEXT_WITH_FREQUENCY,
  TB_LOOK_TEXT_WITH_SHIFT,
  TB_LOOK_TEXT_WITH_TONE,
  TB_LOOK_TEXT_WITH_MODE, /* that these radios lack */
  TB_LOOK_DUPLEX,         /* any direction, or any offset */
  TB_LOOK_SIZE,           /* an offset, with or without a sign */
  TB_LOOK_SHIFT,          /* a direction, a signed offset, or an offset that repeaters use */
  TB_LOOK_SHIFTED,        /* one of those that is not simplex */
  TB_LOOK_ACCESS,         /* a tone, or a way to say that there is none */
  TB_LOOK_TONE,           /* a standard one */
  TB_LOOK_PRECISE_TONE,   /* that could not be a height or a power */
  TB_LOOK_DCS,
  TB_LOOK_TONE_MODE,
  TB_LOOK_MODE,
  TB_LOOK_YES_OR_NO,
  TB_LOOK_FLAG, /* one of those, or a mode's name */
  TB_LOOK_POWER,
  TB_LOOK_NUMBER,
  TB_LOOK_CALL_SIGN,
  TB_LOOK_WORDS,
  TB_LOOK_ANGLE,
  TB_LOOK_COORDINATE, /* an angle that could be nothing else */
  TB_LOOK_POSITION,
  TB_LOOK_STATUS,
} TbLook;

TbSamples *tb_samples_new (const TbList *list);
void tb_samples_free (TbSamples *self);

/* The percentage of a column's values that have @look, rounded up, or -1 if it has no values. */
int tb_samples_share (const TbSamples *self, guint column, TbLook look);
/* The same for values that are not repeats. */
int tb_samples_share_distinct (const TbSamples *self, guint column);

gboolean tb_samples_vary (const TbSamples *self, guint column);
/* In the whole column. */
guint tb_samples_count_filled (const TbSamples *self, guint column);

/* The rows that were sampled for @column, as a borrowed array of guint. */
const GArray *tb_samples_get_rows (const TbSamples *self, guint column);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TbSamples, tb_samples_free)
