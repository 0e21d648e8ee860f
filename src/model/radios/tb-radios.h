/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Every radio's table. Only tests, and formats that belong to one radio, name one. */

#pragma once

#include "model/tb-radio-model.h"

extern const TbRadioModel tb_radio_model_tm_v7;
extern const TbRadioModel tb_radio_model_tm_d700;

extern const TbRadioModel tb_radio_model_tm_v71;
extern const TbRadioModel tb_radio_model_tm_d710;

extern const TbRadioModel tb_radio_model_th_d7;
extern const TbRadioModel tb_radio_model_th_d7g;
extern const TbRadioModel tb_radio_model_th_g71;
