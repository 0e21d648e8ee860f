/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <adwaita.h>

#include "radio/live/tb-station.h"
#include "radio/tnc/tb-aprs-station.h"
#include "ui/common/tb-document.h"

/* Packet and APRS: the controls of the modem, over the stations heard, messages and terminal. */
#define TB_TYPE_STATIONS_PAGE (tb_stations_page_get_type ())
G_DECLARE_FINAL_TYPE (TbStationsPage, tb_stations_page, TB, STATIONS_PAGE, AdwBin)

GtkWidget *tb_stations_page_new (TbDocument *document, TbStation *station);
TbAprsStation *tb_stations_page_get_aprs (TbStationsPage *self);
/* Shows the conversation with @call_sign. */
void tb_stations_page_write_to (TbStationsPage *self, const char *call_sign);
