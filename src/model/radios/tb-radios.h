/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Every radio's table. Only tests, and formats that belong to one radio, name one. */

#pragma once

#include "model/tb-radio-model.h"

extern const TbModel tb_model_tm_v7;
extern const TbModel tb_model_tm_d700;

extern const TbModel tb_model_th_d7;
extern const TbModel tb_model_th_d7g;
extern const TbModel tb_model_th_g71;
