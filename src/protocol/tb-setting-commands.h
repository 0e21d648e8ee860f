/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The commands that read and write a setting, and what their replies mean. */

#pragma once

#include "model/tb-radio-model.h"
#include "protocol/tb-command.h"

TbCommand *tb_setting_query (const TbSetting *setting);

/* The wire's text for @value. With @literal_dtmf, * and # stay as they are, and are not E and F. */
char *tb_setting_encode (const TbRadioModel *model, const TbSetting *setting, const char *value,
                         gboolean literal_dtmf);
/* The canonical value, or NULL if writing that back would not give @wire_text. */
char *tb_setting_decode (const TbSetting *setting, const char *wire_text);

/* For a setting that has a column, @data is the whole line. */
TbCommand *tb_setting_write (const TbSetting *setting, const char *data);
/* The setting's own text in @data, or NULL if a line has not the columns that it should. */
char *tb_setting_dup_text (const TbSetting *setting, const char *data);
/* The canonical value in the data of a reply, or NULL. */
char *tb_setting_parse_reply (const TbSetting *setting, const char *data);
/* The line @data with @text in the setting's column, or NULL if either has the wrong shape. */
char *tb_setting_replace_column (const TbSetting *setting, const char *data, const char *text);
