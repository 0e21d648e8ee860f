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

/* The user's region: the one that was set, or with none or 0 that of the locale. */
TbRegion tb_region_get_home (void);
void tb_region_set_home (TbRegion region);

/* The usual transmit minus receive frequency for a station that listens on @frequency. */
gint64 tb_band_plan_get_shift (TbRegion region, gint64 frequency);

/* A bit for each TbRegion. */
typedef guint TbRegions;

#define TB_ALL_REGIONS (1U << TB_REGION_1 | 1U << TB_REGION_2 | 1U << TB_REGION_3)

/* Where some country's repeaters transmit on @frequency. */
TbRegions tb_band_plan_find_outputs (gint64 frequency);

/* Whether some plan, amateur or not, has a radio listen on @receive and transmit on @transmit. */
gboolean tb_band_plan_has_pair (gint64 receive, gint64 transmit);

/* The offset of a repeater on @frequency whose shift has the sign of @sign. Sets @sure if the plans
 * of @regions, or failing those of any region, give exactly one.
 * Among several, that of the user's region is taken. */
gint64 tb_band_plan_guess_offset (TbRegions regions, gint64 frequency, int sign, gboolean *sure);

/* Whether that offset is sure after all, in the country of the repeater called @name. */
gboolean tb_band_plan_is_settled_by_country (gint64 frequency, int sign, const char *name);

/* The name of the amateur band, anywhere in the world, that holds @frequency, or NULL. Names can be
 * compared as pointers. */
const char *tb_amateur_band_find (gint64 frequency);
