/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The list of radios, and the lists of channels that are for none of them. */

#include "model/radios/tb-radio-parts.h"

const TbRadioModel *const tb_radio_models[] = {
  &tb_radio_model_tm_v7,  &tb_radio_model_tm_d700, &tb_radio_model_th_d7,   &tb_radio_model_th_d7g,
  &tb_radio_model_th_g71, &tb_radio_model_tm_v71,  &tb_radio_model_tm_d710, NULL,
};

const TbTuner tb_any_tuner = {
  .steps = &tb_ten_steps,
  .sure_steps = &tb_ten_steps,
  .tones = &tb_42_tones,
  .dcs_codes = &tb_standard_dcs_codes,
  .shifts = VALUES (TB_SHIFT_NONE, TB_SHIFT_PLUS, TB_SHIFT_MINUS, TB_SHIFT_MINUS_7_6),
  .modes = VALUES (TB_MODE_FM, TB_MODE_NARROW_FM, TB_MODE_AM),
  USUAL_OFFSETS,
};

/* clang-format off */
#define LIST(starts_at_zero) { \
  .id = "any", .name = "any", .fields = TB_ALL_FIELDS, .n_banks = 1, .tuner = &tb_any_tuner, \
  .banks = &(const TbBankSpec){ TB_BANK_MEMORY, "Channel", N_("Channel"), TB_EITHER_SIDE, \
    TB_MAX_LIST_SLOTS, TB_MAX_LIST_SLOTS, TB_ALL_FIELDS, .from_zero = (starts_at_zero) }, \
  .setting_tables = (const TbSetting *const[]){ tb_comment_settings, NULL } }
/* clang-format on */

const TbRadioModel tb_radio_model_any = LIST (FALSE);
/* Only ever on the way to or from a radio, so no file of ours is of this kind. */
static const TbRadioModel list_from_zero = LIST (TRUE);

const TbRadioModel *
tb_radio_model_get_list_for (const TbRadioModel *radio)
{
  return radio != NULL && radio->banks[0].from_zero ? &list_from_zero : &tb_radio_model_any;
}
