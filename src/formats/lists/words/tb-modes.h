/* SPDX-License-Identifier: GPL-3.0-or-later */

/* What a list says of a station's modes. */

#pragma once

#include <glib.h>

typedef enum
{
  TB_MODES_ANALOGUE = 1 << 0, /* FM or AM, which these radios have */
  TB_MODES_AM = 1 << 1,
  TB_MODES_NARROW = 1 << 2,
  TB_MODES_DIGITAL = 1 << 3,
  TB_MODES_OTHER = 1 << 4, /* SSB, television and the like */
} TbModes;

/* All that are named in @text, such as "fm, c4fm" or "{{70CM;DMR}}". */
TbModes tb_modes_find (const char *text);

/* The same in a column of modes, where abbreviations such as D or DN can be trusted. */
TbModes tb_modes_read_cell (const char *text);

/* Whether there is some mode, and none that these radios have. */
gboolean tb_modes_are_foreign (TbModes self);
