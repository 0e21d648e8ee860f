/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <adwaita.h>

#include "radio/live/tb-station.h"
#include "radio/tb-radio.h"
#include "ui/common/tb-document.h"

/* Shows and switches the mode of the TNC. */
#define TB_TYPE_TNC_BAR (tb_tnc_bar_get_type ())
G_DECLARE_FINAL_TYPE (TbTncBar, tb_tnc_bar, TB, TNC_BAR, AdwBin)

GtkWidget *tb_tnc_bar_new (TbDocument *document, TbStation *station);
