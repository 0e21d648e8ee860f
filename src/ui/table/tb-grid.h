/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "ui/common/tb-document.h"

#include <adwaita.h>

/* The table of one bank, with its tool bar.
 *
 * Emits ::tune (TbPlace) when the user wants the radio on a row's channel. */
#define TB_TYPE_GRID (tb_grid_get_type ())
G_DECLARE_FINAL_TYPE (TbGrid, tb_grid, TB, GRID, AdwBin)

/* For the kind of radio that @document holds now. */
GtkWidget *tb_grid_new (TbDocument *document, const TbBankSpec *bank);
/* Puts the cursor on @slot, showing it if it was hidden. */
void tb_grid_reveal (TbGrid *self, guint slot);
/* Appends the TbPlace of each selected channel, from top to bottom. */
void tb_grid_list_selected (TbGrid *self, GArray *places);
/* Takes what is being typed into a cell, or says why not. */
void tb_grid_finish_editing (TbGrid *self);
