/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/radios/tb-radio-parts.h"

#define FIELDS TUNING_FIELDS

static const TbBankSpec banks[] = {
  { TB_BANK_MEMORY, "Memory", N_ ("Memory"), TB_EITHER_SIDE, 200, FILE_SLOTS,
    FIELDS | MEMORY_FIELDS, .from_zero = TRUE },
  { TB_BANK_EDGES, "Edge", N_ ("Scan edge"), TB_EITHER_SIDE, 20, 20, FIELDS | MEMORY_FIELDS,
    tb_ten_edge_pairs },
  { TB_BANK_PRIORITY, "Priority", N_ ("Priority channel"), TB_EITHER_SIDE, 1, 1,
    FIELDS | MEMORY_FIELDS, STRINGS ("Pr") },
  { TB_BANK_CALL, "Call", N_ ("Call channel"), TB_EITHER_SIDE, 2, 2, FIELDS | SPLIT_FIELDS,
    STRINGS ("VHF", "UHF"), .one_per_band = TRUE, .offset = TB_OFFSET_HELD_UNLESS_SPLIT },
  { TB_BANK_VFO, "VFO", "VFO", TB_EITHER_SIDE, 5, 5, FIELDS,
    .addresses = STRINGS ("1", "2", "5", "6", "8"),
    .names = STRINGS ("118 MHz", "144 MHz", "320 MHz", "430 MHz", "800 MHz") },
  FAVOURITES_BANK,
};

static const TbBand bands[] = {
  { 118, 135, SIDE_A, 600 * TB_KHZ, 1 },
  { 136, 173, SIDE_A, 600 * TB_KHZ, 2 },
  { 320, 399, SIDE_A, 5 * TB_MHZ, 4, .optional = TRUE },
  { 400, 469, SIDE_A, 5 * TB_MHZ, 5 },
  { 800, 949, SIDE_A, 5 * TB_MHZ, 6, .optional = TRUE },
};

static const TbRecordColumn record[] = {
  RECORD_START,    TB_RECORD_BLANK,  TB_RECORD_TONE,    TB_RECORD_BLANK,
  TB_RECORD_CTCSS, TB_RECORD_OFFSET, TB_RECORD_LOCKOUT, TB_RECORD_END,
};

/* Its PV names no VFO, so there is no place to keep those limits for. */
static const TbSetting settings[] = {
  BAND_LIMITS_SETTING (3, 5),
  POWER_SETTING ("0", N_ ("VHF power"), &tb_handheld_powers),
  POWER_SETTING ("1", N_ ("UHF power"), &tb_handheld_powers),
  { 0 },
};

const TbRadioModel tb_radio_model_th_g71 = {
  .id = "th-g71",
  .name = "TH-G71",
  .banks = banks,
  .n_banks = G_N_ELEMENTS (banks),
  .bands = bands,
  .n_bands = G_N_ELEMENTS (bands),
  .n_sides = 1,
  .side_names = { "A" },
  .setting_tables =
      (const TbSetting *const[]){ tb_comment_settings, tb_dtmf_settings, settings, NULL },
  .speeds = (const guint[]){ 9600, 0 },
  .fields = FIELDS | MEMORY_FIELDS | TB_FILE_ONLY_FIELDS,
  .tuner = &tb_38_tone_tuner,
  .record = record,
  .name_length = 6,
  .name_alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 -/",
  .powers = &tb_handheld_powers,
  .power_per_band = TRUE,
  .max_squelch = 5,
  .max_strength = 5,
  .log_name = "THG71",
  .cable_advice = N_ ("A TH-G71 needs a cable with logic levels."),
};
