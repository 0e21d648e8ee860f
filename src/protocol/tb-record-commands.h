/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The commands that read, write and erase a slot. */

#pragma once

#include "protocol/tb-command.h"
#include "protocol/tb-record.h"

TbCommand *tb_record_query (TbPlace place, TbPart part);
TbCommand *tb_record_write (TbPlace place, TbPart part, TbLayout layout, TbChannel *channel);
TbCommand *tb_record_erase (TbPlace place);
