/* SPDX-License-Identifier: GPL-3.0-or-later */

/* What a list says of whether a station is on the air. */

#pragma once

#include <glib.h>

typedef enum
{
  TB_AIR_UNKNOWN,
  TB_AIR_ON,
  TB_AIR_OFF,
} TbAirStatus;

TbAirStatus tb_air_status_parse (const char *text);
