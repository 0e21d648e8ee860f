/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <adwaita.h>

#include "radio/live/tb-station.h"
#include "ui/common/tb-document.h"

/* The radio's front panel. The radio is asked to report its changes only once this is shown. */
#define TB_TYPE_PANEL_PAGE (tb_panel_page_get_type ())
G_DECLARE_FINAL_TYPE (TbPanelPage, tb_panel_page, TB, PANEL_PAGE, AdwBin)

GtkWidget *tb_panel_page_new (TbDocument *document, TbStation *station);
