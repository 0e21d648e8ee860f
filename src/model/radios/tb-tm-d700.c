/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/radios/tb-radio-parts.h"
#include "model/radios/tb-tm-d700-menus.h"

#define FIELDS (TUNING_FIELDS | TB_BIT (TB_FIELD_DCS) | TB_BIT (TB_FIELD_MODE))

static const char *const vfos[] = { "A 118 MHz", "A 144 MHz", "B 144 MHz", "A 220 MHz", "B 300 MHz",
                                    "A 300 MHz", "B 430 MHz", "A 430 MHz", "B 1200 MHz" };

static const TbBankSpec banks[] = {
  { TB_BANK_MEMORY, "Memory", N_ ("Memory"), TB_EITHER_SIDE, 200, FILE_SLOTS,
    FIELDS | MEMORY_FIELDS },
  { TB_BANK_EDGES, "Edge", N_ ("Scan edge"), TB_EITHER_SIDE, 20, 20, FIELDS | MEMORY_FIELDS,
    tb_ten_edge_pairs },
  { TB_BANK_CALL, "Call", N_ ("Call channel"), TB_EITHER_SIDE, 2, 2, FIELDS | SPLIT_FIELDS,
    STRINGS ("A", "B"), .offset = TB_OFFSET_HELD_BY_SOME },
  { TB_BANK_VFO, "VFO", "VFO", TB_EITHER_SIDE, 9, 9, FIELDS, .names = vfos },
  FAVOURITES_BANK,
};

static const TbBand bands[] = {
  { 118, 135, SIDE_A, 600 * TB_KHZ, 1 }, { 136, 199, SIDE_A, 600 * TB_KHZ, 2 },
  { 136, 174, SIDE_B, 600 * TB_KHZ, 3 }, { 200, 299, SIDE_A, 1600 * TB_KHZ, 4 },
  { 300, 399, SIDE_B, 5 * TB_MHZ, 5 },   { 300, 399, SIDE_A, 5 * TB_MHZ, 6 },
  { 400, 523, SIDE_B, 5 * TB_MHZ, 7 },   { 400, 469, SIDE_A, 5 * TB_MHZ, 8 },
  { 800, 1299, SIDE_B, 12 * TB_MHZ, 9 },
};

static const TbRecordColumn record[] = {
  RECORD_START,     TB_RECORD_DCS_ON, TB_RECORD_TONE,    TB_RECORD_DCS, TB_RECORD_CTCSS,
  TB_RECORD_OFFSET, TB_RECORD_MODE,   TB_RECORD_LOCKOUT, TB_RECORD_END,
};

static const TbSetting settings[] = {
  BAND_LIMITS_SETTING (9, 9),
  { "active-pm", N_ ("Programmable memory in use (0 for none)"), "PM", TB_SETTING_NUMBER, .max = 5,
    .read_only = TRUE, .optional = TRUE, .purpose = TB_PURPOSE_SET_UP },
  POWER_SETTING ("0", N_ ("Side A power"), &tb_mobile_powers),
  POWER_SETTING ("1", N_ ("Side B power"), &tb_mobile_powers),
  VFO_LIMITS_SETTING (vfos, .menu = "1-3", .item = "1"),
  DTMF_NAMES_SETTING,
  { 0 },
};

const TbRadioModel tb_radio_model_tm_d700 = {
  .id = "tm-d700",
  .name = "TM-D700",
  .banks = banks,
  .n_banks = G_N_ELEMENTS (banks),
  .bands = bands,
  .n_bands = G_N_ELEMENTS (bands),
  .n_sides = 2,
  .side_names = { "A", "B" },
  .setting_tables = (const TbSetting *const[]){ tb_comment_settings, tb_dtmf_settings, settings,
                                                tb_tm_d700_menus, NULL },
  .speeds = (const guint[]){ 9600, 19200, 38400, 57600, 0 },
  .fields = FIELDS | MEMORY_FIELDS | TB_FILE_ONLY_FIELDS,
  .tuner = &tb_38_tone_tuner,
  .record = record,
  .name_length = 8,
  .powers = &tb_mobile_powers,
  .max_volume = 0x3f,
  .max_squelch = 0x1f,
  .max_strength = 7,
  .has_separate_ptt = TRUE,
  .has_clock = TRUE,
  .has_tnc = TRUE,
  .shares_port = TRUE,
  .log_name = "TMD700",
  .cable_advice = N_ ("A TM-D700 needs a straight cable on COM, at the speed set in menu 1-9-5."),
  .speed_advice =
      N_ ("Set the radio’s menu 1-9-5 to 57600 baud, and it reads about four times faster."),
  .erase_advice = tb_mobile_erase_advice,
  .featured = TRUE,
};
