/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "ui/table/tb-grid-rows.h"

/* Whole rows, to and from the clipboard of @widget, over which any message appears. */

void tb_grid_copy_rows (GtkWidget *widget, TbDocument *document, const TbBankSpec *spec,
                        TbGridRows *rows);
/* Over the selected rows. */
gboolean tb_grid_paste_rows (GtkWidget *widget, TbDocument *document, const TbBankSpec *spec,
                             TbGridRows *rows, const char *text, GError **error);
