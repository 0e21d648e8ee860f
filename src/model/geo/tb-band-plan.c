/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/geo/tb-band-plan.h"
#include "model/tb-number.h"
#include "platform/tb-locale.h"

#include <string.h>

#define NOT_AMATEUR 0

/* Where repeaters transmit, in kHz, both ends included. */
typedef struct
{
  TbRegion region;
  int low;
  int high;
  int shift;
} Segment;

/* clang-format off */
static const Segment usual_outputs[] = {
  { TB_REGION_1, 145575, 145794, -600 },  { TB_REGION_1, 430025, 430375, 1600 },
  { TB_REGION_1, 433000, 433375, 1600 },  { TB_REGION_1, 434600, 434988, -2000 },
  { TB_REGION_1, 438650, 439438, -7600 },
  { TB_REGION_2, 145100, 145499, -600 },  { TB_REGION_2, 146610, 146999, -600 },
  { TB_REGION_2, 147000, 147399, 600 },   { TB_REGION_2, 223850, 224999, -1600 },
  { TB_REGION_2, 442000, 444999, 5000 },  { TB_REGION_2, 447000, 449999, -5000 },
  { TB_REGION_3, 146625, 147000, -600 },  { TB_REGION_3, 147025, 147375, 600 },
  { TB_REGION_3, 438025, 438725, -5000 }, { TB_REGION_3, 439275, 439975, -5000 },
  { 0 },
};

/* Those of single countries, and of other bands: known when met, but never proposed. */
static const Segment other_outputs[] = {
  { TB_REGION_1, 29610, 29700, -100 },     { TB_REGION_1, 50720, 50890, 500 },
  { TB_REGION_1, 51810, 51990, -600 },     { TB_REGION_1, 430375, 430400, 1600 },
  { TB_REGION_1, 430800, 430988, 7600 },   { TB_REGION_1, 431225, 431600, 1600 },
  { TB_REGION_1, 430025, 430375, 5000 },   { TB_REGION_1, 434600, 434988, -1600 },
  { TB_REGION_1, 434500, 434600, -2000 },  { TB_REGION_1, 438200, 439600, -7600 },
  { TB_REGION_1, 439400, 439800, -9000 },  { TB_REGION_1, 439700, 439988, -9400 },
  { TB_REGION_1, 1297000, 1297500, -6000 }, { TB_REGION_1, 1298000, 1298700, -28000 },
  { TB_REGION_2, 29610, 29700, -100 },     { TB_REGION_2, 51620, 51990, -500 },
  { TB_REGION_2, 52810, 53990, -1000 },    { TB_REGION_2, 52810, 53990, -1700 },
  { TB_REGION_2, 147000, 147000, -600 },   { TB_REGION_2, 440000, 441999, 5000 },
  { TB_REGION_2, 445000, 445900, -5000 },  { TB_REGION_2, 446100, 446999, -5000 },
  { TB_REGION_2, 927000, 928000, -25000 }, { TB_REGION_2, 1282000, 1288000, -12000 },
  { TB_REGION_3, 53550, 53975, -1000 },    { TB_REGION_3, 145600, 145775, -600 },
  { TB_REGION_3, 146600, 146625, -600 },   { TB_REGION_3, 438725, 439275, -5000 },
  { TB_REGION_3, 438025, 438950, -5400 },  { TB_REGION_3, 438025, 438950, -7000 },
  { TB_REGION_3, 1290000, 1293000, -20000 },
  { NOT_AMATEUR, 160600, 162025, -4600 },  { NOT_AMATEUR, 462550, 462725, 5000 },
  { 0 },
};

/* In MHz, at their widest. */
static const struct
{
  const char *name;
  int low;
  int high;
  int offset; /* in kHz: the last resort */
} amateur_bands[] = {
  { "10 m", 28, 30, 100 },        { "6 m", 50, 54, 1000 },      { "4 m", 70, 71, 600 },
  { "2 m", 144, 148, 600 },       { "1.25 m", 219, 225, 1600 }, { "70 cm", 420, 450, 5000 },
  { "33 cm", 902, 928, 12000 },   { "23 cm", 1240, 1300, 12000 },
};
/* clang-format on */

static const Segment *const all_outputs[] = { usual_outputs, other_outputs, NULL };

/* Where France has one shift, and its neighbours have several. */
static const Segment french_outputs = { TB_REGION_1, 430025, 430375, 1600 };

static TbRegion chosen_region;

static gboolean
holds (const Segment *segment, gint64 frequency)
{
  return frequency >= segment->low * TB_KHZ && frequency <= segment->high * TB_KHZ;
}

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

void
tb_region_set_home (TbRegion region)
{
  g_return_if_fail (region <= TB_REGION_3);

  chosen_region = region;
}

TbRegion
tb_region_get_home (void)
{
  g_autofree char *locale = chosen_region == 0 ? tb_locale_dup_home () : NULL;

  return chosen_region != 0 ? chosen_region : tb_region_for_locale (locale);
}

/* A call sign tells. Without one, a list is taken to be from the user's country. */
static gboolean
is_in_france (const char *name)
{
  g_autofree char *locale = tb_locale_dup_home ();

  if (g_regex_match_simple ("\\b[A-Z0-9]?[A-Z]\\d[A-Z]{2,3}\\b", name, 0, 0))
    return g_regex_match_simple ("\\b(F|TK)\\d[A-Z]{2,3}\\b", name, 0, 0);
  return tb_region_get_home () == TB_REGION_1 && strstr (locale, "_FR") != NULL;
}

gboolean
tb_band_plan_is_settled_by_country (gint64 frequency, int sign, const char *name)
{
  g_return_val_if_fail (name != NULL, FALSE);

  return sign > 0 && holds (&french_outputs, frequency) && is_in_france (name);
}

gint64
tb_band_plan_get_shift (TbRegion region, gint64 frequency)
{
  for (const Segment *segment = usual_outputs; segment->low != 0; segment++)
    if (segment->region == region && holds (segment, frequency))
      return segment->shift * TB_KHZ;
  return 0;
}

TbRegions
tb_band_plan_find_outputs (gint64 frequency)
{
  TbRegions regions = 0;

  for (const Segment *const *table = all_outputs; *table != NULL; table++)
    for (const Segment *segment = *table; segment->low != 0; segment++)
      if (holds (segment, frequency))
        regions |= 1U << segment->region;
  return regions & TB_ALL_REGIONS;
}

gboolean
tb_band_plan_has_pair (gint64 receive, gint64 transmit)
{
  for (const Segment *const *table = all_outputs; *table != NULL; table++)
    for (const Segment *segment = *table; segment->low != 0; segment++)
      /* Lists cut their last digits. */
      if (holds (segment, receive) && ABS (receive + segment->shift * TB_KHZ - transmit) < TB_KHZ)
        return TRUE;
  return FALSE;
}

static gboolean
gives_offset (const Segment *segment, guint regions, gint64 frequency, int sign)
{
  return regions & 1U << segment->region && holds (segment, frequency) && segment->shift * sign > 0;
}

/* The first of those that the plans give, or 0. */
static gint64
find_offset (TbRegions regions, gint64 frequency, int sign, gboolean *sure)
{
  gint64 offset = 0;

  for (const Segment *const *table = all_outputs; *table != NULL; table++)
    for (const Segment *segment = *table; segment->low != 0; segment++)
      if (gives_offset (segment, regions, frequency, sign))
        {
          *sure = offset == 0 || (*sure && offset == ABS (segment->shift) * TB_KHZ);
          offset = offset != 0 ? offset : ABS (segment->shift) * TB_KHZ;
        }
  return offset;
}

/* The user's region picks among the plans of @regions. That is no proof, since people travel. */
static gint64
choose_offset (TbRegions regions, gint64 frequency, int sign, gboolean *sure)
{
  gint64 offset = find_offset (regions, frequency, sign, sure);
  gint64 at_home;

  if (offset == 0 || *sure)
    return offset;
  at_home = find_offset (regions & 1U << tb_region_get_home (), frequency, sign, &(gboolean){ 0 });
  return at_home != 0 ? at_home : offset;
}

static gboolean
is_nearer_next_band (guint band, gint64 frequency)
{
  return band + 1 < G_N_ELEMENTS (amateur_bands)
         && frequency >= (amateur_bands[band].high + amateur_bands[band + 1].low) / 2 * TB_MHZ;
}

gint64
tb_band_plan_guess_offset (TbRegions regions, gint64 frequency, int sign, gboolean *sure)
{
  gint64 offset;
  gsize band = 0;

  g_return_val_if_fail (sure != NULL, 0);

  offset = choose_offset (regions, frequency, sign, sure);
  if (offset == 0)
    offset = choose_offset (TB_ALL_REGIONS | 1U << NOT_AMATEUR, frequency, sign, sure);
  if (offset != 0)
    return offset;

  while (is_nearer_next_band (band, frequency))
    band++;
  /* Two metres has the same offset everywhere. */
  *sure = tb_amateur_band_find (frequency) == tb_amateur_band_find (145 * TB_MHZ);
  return amateur_bands[band].offset * TB_KHZ;
}

const char *
tb_amateur_band_find (gint64 frequency)
{
  for (gsize i = 0; i < G_N_ELEMENTS (amateur_bands); i++)
    if (frequency >= amateur_bands[i].low * TB_MHZ && frequency <= amateur_bands[i].high * TB_MHZ)
      return amateur_bands[i].name;
  return NULL;
}
