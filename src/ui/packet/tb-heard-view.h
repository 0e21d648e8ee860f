/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <adwaita.h>

#include "radio/live/tb-station.h"
#include "radio/tnc/tb-aprs-station.h"
#include "ui/common/tb-document.h"

/* What has been heard: the list of stations, their plot and details, and the monitor. */
#define TB_TYPE_HEARD_VIEW (tb_heard_view_get_type ())
G_DECLARE_FINAL_TYPE (TbHeardView, tb_heard_view, TB, HEARD_VIEW, AdwBin)

GtkWidget *tb_heard_view_new (TbDocument *document, TbStation *station, TbAprsStation *aprs);
