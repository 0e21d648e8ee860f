/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The commands that read and write a setting, and what their replies mean. */

#pragma once

#include "model/tb-radio-model.h"
#include "protocol/tb-command.h"

TbCommand *tb_setting_query (const TbSetting *setting);

/* With @literal_dtmf, * and # are sent as they are, and not as E and F. */
TbCommand *tb_setting_write (const TbRadioModel *model, const TbSetting *setting, const char *value,
                             gboolean literal_dtmf);
TbCommand *tb_setting_write_raw (const TbSetting *setting, const char *text);

/* The canonical value, or NULL if writing that back would not give @data. */
char *tb_setting_parse_reply (const TbSetting *setting, const char *data);
