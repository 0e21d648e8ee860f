/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/tb-channel.h"

typedef enum
{
  TB_REGION_1 = 1,
  TB_REGION_2,
  TB_REGION_3,
} TbRegion;

/* The IARU region of the country in a locale name such as "fr_CA.UTF-8"; region 1 by default. */
TbRegion tb_region_for_locale (const char *locale);

/* The usual transmit minus receive frequency for a station that listens on @frequency. */
gint64 tb_band_plan_get_shift (TbRegion region, gint64 frequency);
