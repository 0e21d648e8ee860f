/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <adwaita.h>

#include "radio/live/tb-panel.h"
#include "ui/common/tb-document.h"

/* One side of the radio: its display and its controls. */
#define TB_TYPE_SIDE_VIEW (tb_side_view_get_type ())
G_DECLARE_FINAL_TYPE (TbSideView, tb_side_view, TB, SIDE_VIEW, AdwBin)

/* For the model that is connected now. */
GtkWidget *tb_side_view_new (TbPanel *panel, int side, TbDocument *document);
