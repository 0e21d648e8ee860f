/* SPDX-License-Identifier: GPL-3.0-or-later */

/* One value of a channel, to and from its digits in a record. */

#pragma once

#include "model/tb-radio-model.h"

void tb_wire_value_append (GString *text, const TbRadioModel *model, TbField field, gint64 value);
/* FALSE unless @text has the right number of digits, and the radio's table has such a value. */
gboolean tb_wire_value_parse (const TbRadioModel *model, TbField field, const char *text,
                              gint64 *value);
