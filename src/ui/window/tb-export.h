/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "formats/tb-format.h"
#include "ui/window/tb-workspace.h"

/* Takes a window's codeplug out to another format, or to paper. */
#define TB_TYPE_EXPORT (tb_export_get_type ())
G_DECLARE_FINAL_TYPE (TbExport, tb_export, TB, EXPORT, GObject)

TbExport *tb_export_new (TbWorkspace *space);
/* Says what @format would lose, and then asks where. */
void tb_export_to_file (TbExport *self, const TbFormat *format);
/* Asks what to print, and whether to a PDF. @selected holds the TbPlace of the selected channels.
 */
void tb_export_print (TbExport *self, GArray *selected);
