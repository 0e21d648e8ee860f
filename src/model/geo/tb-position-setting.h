/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/tb-number.h"

/* A position is kept as a radio's menu has it: degrees (2 digits), thousandths of minutes (5), 0
 * for north or 1 for south, then degrees (3), thousandths of minutes (5), 0 for east or 1 for west.
 */

/* From those digits, decimal degrees or a Maidenhead locator (its centre); NULL if it is none. */
char *tb_position_setting_parse (const char *text);
char *tb_position_setting_format (const char *digits, TbStyle style);
