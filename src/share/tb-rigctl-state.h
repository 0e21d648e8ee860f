/* SPDX-License-Identifier: GPL-3.0-or-later */

/* What a radio can do, in the form that Hamlib's network client asks for on opening. */

#pragma once

#include "model/tb-radio-model.h"

#define TB_RIGCTL_NARROW_PASSBAND 10000
#define TB_RIGCTL_PASSBAND 12000

/* Without its last line end. */
char *tb_rigctl_dup_state (const TbRadioModel *model);
