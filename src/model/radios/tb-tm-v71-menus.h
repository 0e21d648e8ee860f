/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/tb-setting.h"

extern const TbSetting tb_tm_v71_menus[];
