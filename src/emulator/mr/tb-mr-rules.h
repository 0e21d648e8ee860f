/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "emulator/mr/tb-mr-spec.h"

/* What the radios of this grammar can tune. A @side may be TB_EITHER_SIDE. */

/* The columns of a record's body. */
enum
{
  TB_MR_FREQUENCY,
  TB_MR_STEP,
  TB_MR_SHIFT,
  TB_MR_REVERSE,
  TB_MR_TONE_ON,
  TB_MR_CTCSS_ON,
  TB_MR_CODE_ON,
  TB_MR_TONE,
  TB_MR_CODE,
  TB_MR_CTCSS,
  TB_MR_OFFSET,
  TB_MR_AM,
};

/* In hertz, or 0 if there is no such step. */
gint64 tb_mr_get_step (const char *step);
gboolean tb_mr_can_tune (const TbTraits *traits, int side, const char *frequency, const char *step);
gboolean tb_mr_check_body (const TbTraits *traits, int side, GStrv fields, guint n_fields,
                           TbOffsetShape shape);

/* A new string: @fields as the radio keeps them. */
char *tb_mr_join_record (const TbTraits *traits, GStrv fields);
