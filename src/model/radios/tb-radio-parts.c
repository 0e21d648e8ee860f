/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "model/radios/tb-radio-parts.h"

#define DTMF_CODE                                                                                  \
  .type = TB_SETTING_DTMF, .section = TB_SECTION_DTMF, .max = 16, .charset = "0123456789ABCD*#"

const TbSetting tb_comment_settings[] = {
  { "comment", N_ ("Comment"), NULL, TB_SETTING_NOTE },
  { 0 },
};

/* clang-format off */
#define DTMF_SETTINGS(digits) { \
  { "dtmf", N_("DTMF memory"), "DM", DTMF_CODE, .count = 10, .address_width = (digits), \
    .refused_when_empty = TRUE }, \
  { "dtmf", N_("DTMF memory"), NULL, DTMF_CODE, .first = 10, .count = 90 }, \
  { "dtmf-comment", N_("DTMF comment"), NULL, TB_SETTING_NOTE, .section = TB_SECTION_DTMF, \
    .count = 100 }, \
  { 0 } }
/* clang-format on */

const TbSetting tb_dtmf_settings[] = DTMF_SETTINGS (2);
const TbSetting tb_one_digit_dtmf_settings[] = DTMF_SETTINGS (1);

const char *const tb_ten_edge_pairs[] = { "L0", "U0", "L1", "U1", "L2", "U2", "L3",
                                          "U3", "L4", "U4", "L5", "U5", "L6", "U6",
                                          "L7", "U7", "L8", "U8", "L9", "U9" };

const TbTuner tb_38_tone_tuner = {
  .steps = &tb_ten_steps,
  .sure_steps = &tb_ten_steps,
  .tones = &tb_38_tones,
  .dcs_codes = &tb_standard_dcs_codes,
  .shifts = VALUES (TB_SHIFT_NONE, TB_SHIFT_PLUS, TB_SHIFT_MINUS, TB_SHIFT_MINUS_7_6),
  .modes = VALUES (TB_MODE_FM, TB_MODE_AM),
  USUAL_OFFSETS,
};

const TbValues tb_mobile_powers = { (const gint64[]){ TB_POWER_HIGH, TB_POWER_MID, TB_POWER_LOW },
                                    3 };
const TbValues tb_handheld_powers = {
  (const gint64[]){ TB_POWER_HIGH, TB_POWER_LOW, TB_POWER_ECONOMY }, 3
};

const char tb_mobile_erase_advice[] =
    N_ ("To erase a channel on the radio itself: recall it, switch the radio off, "
        "switch it on while holding MHz, and confirm.");
