/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "ui/window/tb-workspace.h"

/* Reads the radio into the document, whose tables fill as the rows arrive. */
#define TB_TYPE_READING (tb_reading_get_type ())
G_DECLARE_FINAL_TYPE (TbReading, tb_reading, TB, READING, GObject)

TbReading *tb_reading_new (TbWorkspace *space);
/* The radio must be connected. Asks first if changes would be replaced. */
void tb_reading_start (TbReading *self);
void tb_reading_cancel (TbReading *self);
gboolean tb_reading_is_under_way (TbReading *self);
