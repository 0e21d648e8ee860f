/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Names, as short as a radio needs them. */

#pragma once

#include "model/check/tb-report.h"
#include "model/tb-codeplug.h"

/* What the radio will show of @name. */
char *tb_name_fit (const char *name, const TbRadioModel *model);

/* Where different names of memories would be cut alike by @model, shortens them so that they
 * differ. A long name is kept as the comment, if there is none. */
void tb_names_tell_apart (TbCodeplug *codeplug, const TbRadioModel *model, TbReport *report);
