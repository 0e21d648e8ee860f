/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/radios/tb-radio-parts.h"

#define FIELDS (TUNING_FIELDS | TB_BIT (TB_FIELD_DTSS) | TB_BIT (TB_FIELD_DTSS_CODE))
#define EDGE_FIELDS (FIELDS | TB_BIT (TB_FIELD_LOCKOUT))

static const char *const edges[] = { "L1", "U1", "L2", "U2", "L3", "U3" };

static const TbBankSpec banks[] = {
  { TB_BANK_MEMORY, "VHF", "VHF", 0, 140, FILE_SLOTS, FIELDS | MEMORY_FIELDS },
  { TB_BANK_MEMORY, "UHF", "UHF", 1, 140, FILE_SLOTS, FIELDS | MEMORY_FIELDS },
  { TB_BANK_EDGES, "VHF edge", N_ ("VHF scan edge"), 0, 6, 6, EDGE_FIELDS, edges },
  { TB_BANK_EDGES, "UHF edge", N_ ("UHF scan edge"), 1, 6, 6, EDGE_FIELDS, edges },
  { TB_BANK_CALL, "Call", N_ ("Call channel"), TB_EITHER_SIDE, 2, 2, FIELDS | SPLIT_FIELDS,
    STRINGS ("VHF", "UHF") },
  { TB_BANK_VFO, "VFO", "VFO", TB_EITHER_SIDE, 2, 2, FIELDS, STRINGS ("VHF", "UHF"),
    STRINGS ("2", "6") },
  FAVOURITES_BANK,
};

/* The widest limits seen; a radio's own replace them once it has been read. */
static const TbBand bands[] = {
  { 118, 173, SIDE_A, 600 * TB_KHZ },
  { 300, 469, SIDE_B, 5 * TB_MHZ },
};

static const TbRecordColumn record[] = {
  RECORD_START,    TB_RECORD_DTSS_ON, TB_RECORD_TONE,    TB_RECORD_DTSS,
  TB_RECORD_CTCSS, TB_RECORD_OFFSET,  TB_RECORD_LOCKOUT, TB_RECORD_END,
};

static const TbRatio ratios[] = {
  { "90:90", { 90, 90 } },
  { "110:70", { 110, 70 } },
  { "70:110", { 70, 110 } },
  { "130:50", { 130, 50 } },
  { "50:130", { 50, 130 } },
  { "140:140", { 140, 140 } },
  { 0 },
};

static const TbSetting settings[] = {
  BAND_LIMITS_SETTING (2, 2),
  { "ratio", N_ ("Channel ratio"), NULL, TB_SETTING_RATIO, .ratios = ratios,
    .purpose = TB_PURPOSE_RATIO },
  POWER_SETTING ("0", N_ ("VHF power"), &tb_mobile_powers),
  POWER_SETTING ("1", N_ ("UHF power"), &tb_mobile_powers),
  { 0 },
};

const TbRadioModel tb_radio_model_tm_v7 = {
  .id = "tm-v7",
  .name = "TM-V7",
  .banks = banks,
  .n_banks = G_N_ELEMENTS (banks),
  .bands = bands,
  .n_bands = G_N_ELEMENTS (bands),
  .n_sides = 2,
  .side_names = { "VHF", "UHF" },
  .setting_tables =
      (const TbSetting *const[]){ tb_comment_settings, settings, tb_dtmf_settings, NULL },
  .speeds = (const guint[]){ 9600, 0 },
  .fields = FIELDS | MEMORY_FIELDS | TB_FILE_ONLY_FIELDS,
  .tuner = &tb_38_tone_tuner,
  .record = record,
  .name_length = 7,
  .offset_per_band = TRUE,
  .powers = &tb_mobile_powers,
  .max_volume = 0x1f,
  .max_squelch = 0x1f,
  .max_strength = 7,
  .has_separate_ptt = TRUE,
  .log_name = "TMV7A",
  .cable_advice = N_ ("A TM-V7 needs pins 4 and 5 of its DATA plug joined."),
  .erase_advice = tb_mobile_erase_advice,
  .featured = TRUE,
};
