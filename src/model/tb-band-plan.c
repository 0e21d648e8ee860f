/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/tb-band-plan.h"

#include <string.h>

/* Where repeaters usually transmit, in kHz, both ends included. */
static const struct
{
  TbRegion region;
  int low;
  int high;
  int shift;
} repeater_outputs[] = {
  { TB_REGION_1, 145575, 145794, -600 },  { TB_REGION_1, 430025, 430375, 1600 },
  { TB_REGION_1, 433000, 433375, 1600 },  { TB_REGION_1, 434600, 434988, -1600 },
  { TB_REGION_1, 438650, 439438, -7600 }, { TB_REGION_2, 145100, 145499, -600 },
  { TB_REGION_2, 146610, 146999, -600 },  { TB_REGION_2, 147000, 147399, 600 },
  { TB_REGION_2, 223850, 224999, -1600 }, { TB_REGION_2, 442000, 444999, 5000 },
  { TB_REGION_2, 447000, 449999, -5000 }, { TB_REGION_3, 146625, 147000, -600 },
  { TB_REGION_3, 147025, 147375, 600 },   { TB_REGION_3, 438025, 438725, -5000 },
  { TB_REGION_3, 439275, 439975, -5000 },
};

TbRegion
tb_region_for_locale (const char *locale)
{
  const char *mark = strchr (locale, '_');
  g_autofree char *country = mark != NULL ? g_strndup (mark + 1, 2) : g_strdup ("");

  if (strlen (country) != 2)
    return TB_REGION_1;
  if (strstr ("US CA MX BR AR CL CO PE VE UY PY BO EC CR PA GT HN SV NI CU DO PR", country) != NULL)
    return TB_REGION_2;
  if (strstr ("AU NZ JP KR CN TW HK IN ID MY SG TH PH VN PK BD LK", country) != NULL)
    return TB_REGION_3;
  return TB_REGION_1;
}

gint64
tb_band_plan_get_shift (TbRegion region, gint64 frequency)
{
  for (gsize i = 0; i < G_N_ELEMENTS (repeater_outputs); i++)
    if (repeater_outputs[i].region == region && frequency >= repeater_outputs[i].low * TB_KHZ
        && frequency <= repeater_outputs[i].high * TB_KHZ)
      return repeater_outputs[i].shift * TB_KHZ;
  return 0;
}
