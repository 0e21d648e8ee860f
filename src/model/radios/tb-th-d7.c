/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The TH-D7, and its later version, which differs only in its name and in menus that we leave. */

#include "model/radios/tb-radio-parts.h"

#define FIELDS (TUNING_FIELDS | TB_BIT (TB_FIELD_MODE))

static const char *const vfos[] = { "A 118 MHz", "A 144 MHz", "B 144 MHz", "B 430 MHz" };
static const char *const vfo_addresses[] = { "1", "2", "3", "6" };

static const TbBankSpec banks[] = {
  { TB_BANK_MEMORY, "Memory", N_ ("Memory"), TB_EITHER_SIDE, 200, FILE_SLOTS,
    FIELDS | MEMORY_FIELDS, .from_zero = TRUE },
  { TB_BANK_EDGES, "Edge", N_ ("Scan edge"), TB_EITHER_SIDE, 20, 20, FIELDS | MEMORY_FIELDS,
    tb_ten_edge_pairs },
  { TB_BANK_CALL, "Call", N_ ("Call channel"), TB_EITHER_SIDE, 2, 2, FIELDS | SPLIT_FIELDS,
    STRINGS ("VHF", "UHF"), .one_per_band = TRUE },
  { TB_BANK_VFO, "VFO", "VFO", TB_EITHER_SIDE, 4, 4, FIELDS, .addresses = vfo_addresses,
    .names = vfos },
  FAVOURITES_BANK,
};

static const TbBand bands[] = {
  { 118, 135, SIDE_A, 600 * TB_KHZ, 1 },
  { 136, 173, SIDE_A, 600 * TB_KHZ, 2 },
  { 144, 147, SIDE_B, 600 * TB_KHZ, 3 },
  { 400, 479, SIDE_B, 5 * TB_MHZ, 6 },
};

static const TbRecordColumn record[] = {
  RECORD_START,     TB_RECORD_BLANK, TB_RECORD_TONE,    TB_RECORD_BLANK, TB_RECORD_CTCSS,
  TB_RECORD_OFFSET, TB_RECORD_MODE,  TB_RECORD_LOCKOUT, TB_RECORD_END,
};

static const TbSetting settings[] = {
  BAND_LIMITS_SETTING (4, 4),
  POWER_SETTING ("0", N_ ("Side A power"), &tb_handheld_powers),
  POWER_SETTING ("1", N_ ("Side B power"), &tb_handheld_powers),
  VFO_LIMITS_SETTING (vfos, .addresses = vfo_addresses),
  DTMF_NAMES_SETTING,
  { 0 },
};

static const TbSetting *const tables[] = { tb_comment_settings, tb_dtmf_settings, settings, NULL };

/* clang-format off */
#define TH_D7 \
  .banks = banks, \
  .n_banks = G_N_ELEMENTS (banks), \
  .bands = bands, \
  .n_bands = G_N_ELEMENTS (bands), \
  .n_sides = 2, \
  .side_names = { "A", "B" }, \
  .setting_tables = tables, \
  .speeds = (const guint[]){ 9600, 0 }, \
  .fields = FIELDS | MEMORY_FIELDS | TB_FILE_ONLY_FIELDS, \
  .tuner = &tb_38_tone_tuner, \
  .record = record, \
  .name_length = 8, \
  .powers = &tb_handheld_powers, \
  .max_squelch = 5, \
  .max_strength = 5, \
  .log_name = "THD7", \
  .shares_port = TRUE, \
  .cable_advice = N_("A TH-D7 needs a three-wire serial cable.")
/* clang-format on */

const TbRadioModel tb_radio_model_th_d7 = { .id = "th-d7", .name = "TH-D7", TH_D7 };
const TbRadioModel tb_radio_model_th_d7g = { .id = "th-d7g", .name = "TH-D7G", TH_D7 };
