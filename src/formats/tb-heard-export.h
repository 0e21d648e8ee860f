/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The stations heard, for spreadsheets and maps. @stations is a list of TbHeardStation, and each
 * function gives new bytes. */

#pragma once

#include "packet/tb-heard.h"

GBytes *tb_heard_export_csv (GListModel *stations);
/* A waypoint for each station with a position, and a track for each that has moved. */
GBytes *tb_heard_export_gpx (GListModel *stations);
