/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The commands that read, write and erase a slot. Each is new, and the caller owns it. */

#pragma once

#include "protocol/tb-command.h"
#include "protocol/tb-record.h"

/* For a slot or a setting. A setting has only a body. */
TbCommand *tb_place_query (const TbRadioModel *model, TbPlace place, TbPart part);
TbCommand *tb_record_write (TbPlace place, TbPart part, TbLayout layout, TbChannel *channel);
/* Some radios erase only by the @other_way. */
TbCommand *tb_record_erase (const TbRadioModel *model, TbPlace place, gboolean other_way);
