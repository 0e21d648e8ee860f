/* SPDX-License-Identifier: GPL-3.0-or-later */

/* What the tables of several radios have in common. */

#pragma once

#include "model/radios/tb-radios.h"

#include <glib/gi18n.h>

#define STRINGS(...) ((const char *const[]){ __VA_ARGS__, NULL })
#define VALUES(...)                                                                                \
  (&(const TbValues){ (const gint64[]){ __VA_ARGS__ },                                             \
                      sizeof ((const gint64[]){ __VA_ARGS__ }) / sizeof (gint64) })
#define USUAL_OFFSETS .max_offset = 29950 * TB_KHZ, .offset_step = 50 * TB_KHZ
/* A codeplug holds more memories than a small radio, up to the last number of three digits. */
#define FILE_SLOTS 999
#define SIDE_A (1U << 0)
#define SIDE_B (1U << 1)

#define TUNING_FIELDS                                                                              \
  (TB_BIT (TB_FIELD_FREQUENCY) | TB_BIT (TB_FIELD_STEP) | TB_BIT (TB_FIELD_SHIFT)                  \
   | TB_BIT (TB_FIELD_OFFSET) | TB_BIT (TB_FIELD_REVERSE) | TB_BIT (TB_FIELD_TONE_MODE)            \
   | TB_BIT (TB_FIELD_TONE) | TB_BIT (TB_FIELD_CTCSS))
#define SPLIT_FIELDS (TB_BIT (TB_FIELD_SPLIT) | TB_BIT (TB_FIELD_SPLIT_STEP))
#define MEMORY_FIELDS (SPLIT_FIELDS | TB_BIT (TB_FIELD_LOCKOUT) | TB_BIT (TB_FIELD_NAME))

/* clang-format off */
#define RECORD_START \
  TB_RECORD_FREQUENCY, TB_RECORD_STEP, TB_RECORD_SHIFT, TB_RECORD_REVERSE, \
  TB_RECORD_TONE_ON, TB_RECORD_CTCSS_ON

#define FAVOURITES_BANK { TB_BANK_FAVOURITES, "Favourite", N_("Favourite"), TB_EITHER_SIDE, 0, 12 }

#define BAND_LIMITS_SETTING(fewest, most) \
  { "band-limits", N_("Band limits"), "FL", TB_SETTING_RANGES, .min = (fewest), .max = (most), \
    .read_only = TRUE, .purpose = TB_PURPOSE_BAND_LIMITS, .section = TB_SECTION_BANDS }
#define POWER_SETTING(index, label, levels) \
  { "power-" index, (label), "PC", TB_SETTING_POWER, .powers = (levels), .address = (index), \
    .section = TB_SECTION_POWER }
#define VFO_LIMITS_SETTING(vfo_names, ...) \
  { "vfo-limits", N_("Limits of VFO"), "PV", TB_SETTING_RANGES, .max = 1, .first = 1, \
    .count = G_N_ELEMENTS (vfo_names), .names = (vfo_names), .needs_vfo_mode = TRUE, \
    .purpose = TB_PURPOSE_VFO_LIMITS, .section = TB_SECTION_VFO_LIMITS, __VA_ARGS__ }
#define DTMF_NAMES_SETTING \
  { "dtmf-name", N_("DTMF name"), "DMN", TB_SETTING_TEXT, .max = 8, .count = 10, \
    .address_width = 2, .refused_when_empty = TRUE, .section = TB_SECTION_DTMF }
/* clang-format on */

extern const TbSetting tb_comment_settings[];
extern const TbSetting tb_dtmf_settings[];
extern const TbSetting tb_one_digit_dtmf_settings[];
extern const char *const tb_ten_edge_pairs[];
extern const TbTuner tb_38_tone_tuner;
extern const TbValues tb_mobile_powers;
extern const TbValues tb_handheld_powers;
extern const char tb_mobile_erase_advice[];
