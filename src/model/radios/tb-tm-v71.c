/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The TM-V71, and the TM-D710, which is the same body with another head. Their text commands reach
 * neither the scan edges nor the weather channels. */

#include "model/radios/tb-radio-parts.h"
#include "model/radios/tb-tm-v71-menus.h"

#define FIELDS (TUNING_FIELDS | TB_BIT (TB_FIELD_DCS) | TB_BIT (TB_FIELD_MODE))

/* One source has the call channels by side and another by band, so either takes any frequency. */
static const TbBankSpec banks[] = {
  { TB_BANK_MEMORY, "Memory", N_ ("Memory"), TB_EITHER_SIDE, 1000, 1000, FIELDS | MEMORY_FIELDS,
    .from_zero = TRUE },
  { TB_BANK_CALL, "Call", N_ ("Call channel"), TB_EITHER_SIDE, 2, 2, FIELDS | SPLIT_FIELDS,
    STRINGS ("A", "B"), .takes_any_band = TRUE },
  { TB_BANK_VFO, "VFO", "VFO", TB_EITHER_SIDE, 2, 2, FIELDS, STRINGS ("A", "B") },
  FAVOURITES_BANK,
};

static const char *const band_names[] = { "A 118 MHz", "A 144 MHz", "A 220 MHz", "A 300 MHz",
                                          "A 430 MHz", "B 144 MHz", "B 220 MHz", "B 300 MHz",
                                          "B 430 MHz", "B 1200 MHz" };

static const TbBand bands[] = {
  { 118, 135, SIDE_A, 600 * TB_KHZ },  { 136, 199, SIDE_A, 600 * TB_KHZ },
  { 200, 299, SIDE_A, 1600 * TB_KHZ }, { 300, 399, SIDE_A, 5 * TB_MHZ },
  { 400, 523, SIDE_A, 5 * TB_MHZ },    { 136, 199, SIDE_B, 600 * TB_KHZ },
  { 200, 299, SIDE_B, 1600 * TB_KHZ }, { 300, 399, SIDE_B, 5 * TB_MHZ },
  { 400, 523, SIDE_B, 5 * TB_MHZ },    { 800, 1299, SIDE_B, 12 * TB_MHZ },
};

/* The sources disagree on the steps of 8.33 and 100 kHz. */
static const TbTuner tuner = {
  .steps = VALUES (5000, 6250, 8330, 10000, 12500, 15000, 20000, 25000, 30000, 50000, 100000),
  .sure_steps = VALUES (5000, 6250, 10000, 12500, 15000, 20000, 25000, 30000, 50000),
  .tones = &tb_42_tones,
  .dcs_codes = &tb_standard_dcs_codes,
  .shifts = VALUES (TB_SHIFT_NONE, TB_SHIFT_PLUS, TB_SHIFT_MINUS),
  .modes = VALUES (TB_MODE_FM, TB_MODE_NARROW_FM, TB_MODE_AM),
  USUAL_OFFSETS,
};

static const TbRecordColumn record[] = {
  RECORD_START,         TB_RECORD_DCS_ON,  TB_RECORD_TONE, TB_RECORD_CTCSS,
  TB_RECORD_DCS,        TB_RECORD_OFFSET,  TB_RECORD_MODE, TB_RECORD_SPLIT,
  TB_RECORD_SPLIT_STEP, TB_RECORD_LOCKOUT, TB_RECORD_END,
};

/* clang-format off */
#define SETTINGS(text_length) (const TbSetting[]){ \
  { "serial-number", N_("Serial number"), "AE", TB_SETTING_TEXT, .max = 32, .read_only = TRUE, \
    .personal = TRUE, .optional = TRUE, .purpose = TB_PURPOSE_SERIAL_NUMBER }, \
  POWER_SETTING ("0", N_("Side A power"), &tb_mobile_powers), \
  POWER_SETTING ("1", N_("Side B power"), &tb_mobile_powers), \
  VFO_LIMITS_SETTING (band_names, \
                      .addresses = STRINGS ("0", "1", "2", "3", "4", "5", "6", "7", "8", "9")), \
  { "power-on-message", N_("Power-on message"), "MS", TB_SETTING_TEXT, .max = (text_length), \
    .personal = TRUE, .section = TB_SECTION_MENU, .group = N_("Greeting") }, \
  { 0 } }

#define TM_V71(text_length) \
  .dialect = TB_DIALECT_ME, \
  .file_version = 3, \
  .banks = banks, \
  .n_banks = G_N_ELEMENTS (banks), \
  .bands = bands, \
  .n_bands = G_N_ELEMENTS (bands), \
  .vfo_per_side = TRUE, \
  .n_sides = 2, \
  .side_names = { "A", "B" }, \
  .setting_tables = (const TbSetting *const[]){ tb_comment_settings, tb_one_digit_dtmf_settings, \
                                                SETTINGS (text_length), tb_tm_v71_menus, NULL }, \
  .speeds = (const guint[]){ 9600, 19200, 38400, 57600, 0 }, \
  .fields = FIELDS | MEMORY_FIELDS | TB_FILE_ONLY_FIELDS, \
  .tuner = &tuner, \
  .record = record, \
  .name_length = (text_length), \
  .split_is_simplex = TRUE, \
  .powers = &tb_mobile_powers, \
  .max_squelch = 0x1f, \
  .has_separate_ptt = TRUE
/* clang-format on */

const TbRadioModel tb_radio_model_tm_v71 = {
  .id = "tm-v71",
  .name = "TM-V71",
  TM_V71 (6),
  .name_alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 !\"#$%&'()*+-./:;<=>?@[\\]^_",
  .log_name = "TMV71",
  .cable_advice = N_ ("A TM-V71 needs a PG-5G cable on PC, at the speed set in menu 519."),
  .speed_advice = N_ ("Set the radio’s menu 519 to 57600 baud, and it reads about twice as fast."),
};

const TbRadioModel tb_radio_model_tm_d710 = {
  .id = "tm-d710",
  .name = "TM-D710",
  .other_names = STRINGS ("TM-D710G", "TM-D710GP"),
  TM_V71 (8),
  .shares_port = TRUE,
  .log_name = "TMD710",
  .cable_advice = N_ ("A TM-D710 needs a PG-5G cable on the PC socket of its body."),
  .speed_advice = N_ ("Set the speed of the radio’s PC socket to 57600 baud, and it reads about "
                      "twice as fast."),
  .socket_advice = N_ ("The radio gives no memories on this socket. Move the cable between COM, on "
                       "the head, and PC, on the back of the body."),
};
