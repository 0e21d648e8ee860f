/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The radios, as tables. */

#include <glib/gi18n.h>

#include "model/radios/tb-tm-d700-menus.h"
#include "model/tb-radio-model.h"

#define STRINGS(...) ((const char *const[]){ __VA_ARGS__, NULL })
#define SIDE_A (1U << 0)
#define SIDE_B (1U << 1)

#define TUNING                                                                                     \
  (TB_BIT (TB_FIELD_FREQUENCY) | TB_BIT (TB_FIELD_STEP) | TB_BIT (TB_FIELD_SHIFT)                  \
   | TB_BIT (TB_FIELD_OFFSET) | TB_BIT (TB_FIELD_REVERSE) | TB_BIT (TB_FIELD_TONE_MODE)            \
   | TB_BIT (TB_FIELD_TONE) | TB_BIT (TB_FIELD_CTCSS))
#define SPLIT (TB_BIT (TB_FIELD_SPLIT) | TB_BIT (TB_FIELD_SPLIT_STEP))
#define MEMORY (SPLIT | TB_BIT (TB_FIELD_LOCKOUT) | TB_BIT (TB_FIELD_NAME))
#define V7 (TUNING | TB_BIT (TB_FIELD_DTSS) | TB_BIT (TB_FIELD_DTSS_CODE))
#define D700 (TUNING | TB_BIT (TB_FIELD_DCS) | TB_BIT (TB_FIELD_AM))

#define DTMF_CODE                                                                                  \
  .type = TB_SETTING_DTMF, .section = TB_SECTION_DTMF, .max = 16, .charset = "0123456789ABCD*#"

static const TbSetting comment_settings[] = {
  { "comment", N_ ("Comment"), NULL, TB_SETTING_NOTE },
  { 0 },
};

static const TbSetting dtmf_settings[] = {
  { "dtmf", N_ ("DTMF memory"), "DM", DTMF_CODE, .count = 10, .address_width = 2,
    .refused_when_empty = TRUE },
  { "dtmf", N_ ("DTMF memory"), NULL, DTMF_CODE, .first = 10, .count = 90 },
  { "dtmf-comment", N_ ("DTMF comment"), NULL, TB_SETTING_NOTE, .section = TB_SECTION_DTMF,
    .count = 100 },
  { 0 },
};

/* TM-V7 */

static const char *const v7_edges[] = { "L1", "U1", "L2", "U2", "L3", "U3" };

static const TbBankSpec v7_banks[] = {
  { TB_BANK_MEMORY, "VHF", "VHF", 0, 140, TB_MAX_SLOTS, V7 | MEMORY },
  { TB_BANK_MEMORY, "UHF", "UHF", 1, 140, TB_MAX_SLOTS, V7 | MEMORY },
  { TB_BANK_EDGES, "VHF edge", N_ ("VHF scan edge"), 0, 6, 6, V7 | TB_BIT (TB_FIELD_LOCKOUT),
    v7_edges },
  { TB_BANK_EDGES, "UHF edge", N_ ("UHF scan edge"), 1, 6, 6, V7 | TB_BIT (TB_FIELD_LOCKOUT),
    v7_edges },
  { TB_BANK_CALL, "Call", N_ ("Call channel"), TB_EITHER_SIDE, 2, 2, V7 | SPLIT,
    STRINGS ("VHF", "UHF") },
  { TB_BANK_VFO, "VFO", "VFO", TB_EITHER_SIDE, 2, 2, V7, STRINGS ("VHF", "UHF"),
    STRINGS ("2", "6") },
  { TB_BANK_FAVOURITES, "Favourite", N_ ("Favourite"), TB_EITHER_SIDE, 0, 12 },
};

/* The widest limits seen; a radio's own replace them once it has been read. */
static const TbBand v7_bands[] = {
  { 118, 173, SIDE_A, 600 * TB_KHZ },
  { 300, 469, SIDE_B, 5 * TB_MHZ },
};

static const TbSetting v7_settings[] = {
  { "band-limits", N_ ("Band limits"), "FL", TB_SETTING_RANGES, .max = 2, .read_only = TRUE,
    .section = TB_SECTION_BANDS },
  { "ratio", N_ ("Channel ratio"), NULL, TB_SETTING_RATIO,
    STRINGS ("90:90", "110:70", "70:110", "130:50", "50:130", "140:140") },
  { "power-0", N_ ("VHF power"), "PC", TB_SETTING_POWER, .address = "0",
    .section = TB_SECTION_POWER },
  { "power-1", N_ ("UHF power"), "PC", TB_SETTING_POWER, .address = "1",
    .section = TB_SECTION_POWER },
  { 0 },
};

const TbModel tb_model_tm_v7 = {
  .id = "tm-v7",
  .name = "TM-V7",
  .banks = v7_banks,
  .n_banks = G_N_ELEMENTS (v7_banks),
  .bands = v7_bands,
  .n_bands = G_N_ELEMENTS (v7_bands),
  .side_names = { "VHF", "UHF" },
  .setting_tables =
      (const TbSetting *const[]){ comment_settings, v7_settings, dtmf_settings, NULL },
  .speeds = (const guint[]){ 9600, 0 },
  .fields = V7 | MEMORY | TB_FILE_ONLY_FIELDS,
  .name_length = 7,
  .max_volume = 0x1f,
  .offset_per_band = TRUE,
  .featured = TRUE,
};

/* TM-D700 */

static const char *const d700_edges[] = { "L0", "U0", "L1", "U1", "L2", "U2", "L3",
                                          "U3", "L4", "U4", "L5", "U5", "L6", "U6",
                                          "L7", "U7", "L8", "U8", "L9", "U9" };

static const char *const d700_vfos[] = { "A 118 MHz", "A 144 MHz", "B 144 MHz",
                                         "A 220 MHz", "B 300 MHz", "A 300 MHz",
                                         "B 430 MHz", "A 430 MHz", "B 1200 MHz" };

static const TbBankSpec d700_banks[] = {
  { TB_BANK_MEMORY, "Memory", N_ ("Memory"), TB_EITHER_SIDE, 200, TB_MAX_SLOTS, D700 | MEMORY },
  { TB_BANK_EDGES, "Edge", N_ ("Scan edge"), TB_EITHER_SIDE, 20, 20, D700 | MEMORY, d700_edges },
  { TB_BANK_CALL, "Call", N_ ("Call channel"), TB_EITHER_SIDE, 2, 2, D700 | SPLIT,
    STRINGS ("A", "B") },
  { TB_BANK_VFO, "VFO", "VFO", TB_EITHER_SIDE, 9, 9, D700, .names = d700_vfos },
  { TB_BANK_FAVOURITES, "Favourite", N_ ("Favourite"), TB_EITHER_SIDE, 0, 12 },
};

static const TbBand d700_bands[] = {
  { 118, 135, SIDE_A, 600 * TB_KHZ }, { 136, 199, SIDE_A, 600 * TB_KHZ },
  { 136, 174, SIDE_B, 600 * TB_KHZ }, { 200, 299, SIDE_A, 1600 * TB_KHZ },
  { 300, 399, SIDE_B, 5 * TB_MHZ },   { 300, 399, SIDE_A, 5 * TB_MHZ },
  { 400, 523, SIDE_B, 5 * TB_MHZ },   { 400, 469, SIDE_A, 5 * TB_MHZ },
  { 800, 1299, SIDE_B, 12 * TB_MHZ },
};

static const TbSetting d700_settings[] = {
  { "band-limits", N_ ("Band limits"), "FL", TB_SETTING_RANGES, .max = 9, .read_only = TRUE,
    .section = TB_SECTION_BANDS },
  { "active-pm", N_ ("Programmable memory in use (0 for none)"), "PM", TB_SETTING_NUMBER, .max = 5,
    .read_only = TRUE, .optional = TRUE },
  { "power-0", N_ ("Side A power"), "PC", TB_SETTING_POWER, .address = "0",
    .section = TB_SECTION_POWER },
  { "power-1", N_ ("Side B power"), "PC", TB_SETTING_POWER, .address = "1",
    .section = TB_SECTION_POWER },
  { "vfo-limits", N_ ("Limits of VFO"), "PV", TB_SETTING_RANGES, .max = 1, .first = 1, .count = 9,
    .needs_vfo_mode = TRUE, .names = d700_vfos, .section = TB_SECTION_VFO_LIMITS, .menu = "1-3",
    .item = "1" },
  { "dtmf-name", N_ ("DTMF name"), "DMN", TB_SETTING_TEXT, .max = 8, .count = 10,
    .address_width = 2, .refused_when_empty = TRUE, .section = TB_SECTION_DTMF },
  { 0 },
};

const TbModel tb_model_tm_d700 = {
  .id = "tm-d700",
  .name = "TM-D700",
  .banks = d700_banks,
  .n_banks = G_N_ELEMENTS (d700_banks),
  .bands = d700_bands,
  .n_bands = G_N_ELEMENTS (d700_bands),
  .side_names = { "A", "B" },
  .setting_tables = (const TbSetting *const[]){ comment_settings, dtmf_settings, d700_settings,
                                                tb_tm_d700_menus, NULL },
  .speeds = (const guint[]){ 9600, 19200, 38400, 57600, 0 },
  .fields = D700 | MEMORY | TB_FILE_ONLY_FIELDS,
  .name_length = 8,
  .max_volume = 0x3f,
  .has_tnc = TRUE,
  .featured = TRUE,
};

/* No radio in particular */

static const TbBankSpec any_banks[] = {
  { TB_BANK_MEMORY, "Channel", N_ ("Channel"), TB_EITHER_SIDE, TB_MAX_LIST_SLOTS, TB_MAX_LIST_SLOTS,
    TB_ALL_FIELDS },
};

const TbModel tb_model_any = {
  .id = "any",
  .name = "any",
  .banks = any_banks,
  .n_banks = G_N_ELEMENTS (any_banks),
  .setting_tables = (const TbSetting *const[]){ comment_settings, NULL },
  .fields = TB_ALL_FIELDS,
};
