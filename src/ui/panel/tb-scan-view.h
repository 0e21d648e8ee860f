/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <adwaita.h>

#include "radio/live/tb-panel.h"
#include "ui/common/tb-document.h"

/* A scan run from the computer: its controls, a plot of the signals, and what was heard. */
#define TB_TYPE_SCAN_VIEW (tb_scan_view_get_type ())
G_DECLARE_FINAL_TYPE (TbScanView, tb_scan_view, TB, SCAN_VIEW, AdwBin)

GtkWidget *tb_scan_view_new (TbPanel *panel, TbDocument *document);
