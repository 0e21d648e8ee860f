/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "emulator/mw/tb-mw-spec.h"

/* What the radios of this grammar can tune. A @side may be TB_EITHER_SIDE. */

/* The columns of a record's body. */
enum
{
  TB_MW_FREQUENCY,
  TB_MW_STEP,
  TB_MW_SHIFT,
  TB_MW_REVERSE,
  TB_MW_TONE_ON,
  TB_MW_CTCSS_ON,
  TB_MW_CODE_ON,
  TB_MW_TONE,
  TB_MW_CODE,
  TB_MW_CTCSS,
  TB_MW_OFFSET,
  TB_MW_AM,
};

/* In hertz, or 0 if there is no such step. */
gint64 tb_mw_get_step (const char *step);
gboolean tb_mw_can_tune (const TbTraits *traits, int side, const char *frequency, const char *step);
gboolean tb_mw_check_body (const TbTraits *traits, int side, GStrv fields, guint n_fields,
                           TbOffsetShape shape);

/* A new string: @fields as the radio keeps them. */
char *tb_mw_join_record (const TbTraits *traits, GStrv fields);
