/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/tb-codeplug.h"
#include "model/tb-setting.h"

#include <adwaita.h>

/* A row that edits a channel's field or a setting, with a switch, a list or an entry as suits it.
 *
 * Emits ::edited (text). The owner checks the text, and then shows the value or an error. After
 * that, Enter in its entry emits ::entered. */
#define TB_TYPE_VALUE_ROW (tb_value_row_get_type ())
G_DECLARE_FINAL_TYPE (TbValueRow, tb_value_row, TB, VALUE_ROW, AdwActionRow)

TbValueRow *tb_value_row_new_for_field (TbField field, const TbRadioModel *model);
TbValueRow *tb_value_row_new_for_setting (const TbSetting *setting);
TbField tb_value_row_get_field (TbValueRow *self);
/* NULL for a field's row. */
const TbSetting *tb_value_row_get_setting (TbValueRow *self);

/* NULL stands for an empty slot, or a setting that the codeplug does not carry. */
void tb_value_row_show_channel (TbValueRow *self, TbChannel *channel);
void tb_value_row_show_value (TbValueRow *self, const char *value);
/* With a note if the value is a problem, or is not carried. */
void tb_value_row_show_setting (TbValueRow *self, TbCodeplug *codeplug);
/* @text may be NULL. */
void tb_value_row_set_note (TbValueRow *self, const char *text, gboolean is_error);
/* Says in words that the radio does not have this value yet. */
void tb_value_row_set_unwritten (TbValueRow *self, gboolean unwritten);
/* Emits ::edited for text that was typed and not yet entered. */
void tb_value_row_commit (TbValueRow *self);
