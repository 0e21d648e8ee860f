/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <adwaita.h>

#include "radio/tb-radio.h"

/* The latest lines on the wire, which it gathers even while it is hidden. */
#define TB_TYPE_TRAFFIC_PAGE (tb_traffic_page_get_type ())
G_DECLARE_FINAL_TYPE (TbTrafficPage, tb_traffic_page, TB, TRAFFIC_PAGE, AdwBin)

GtkWidget *tb_traffic_page_new (TbRadio *radio);
