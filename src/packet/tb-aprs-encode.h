/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The text of the APRS packets that Twinband sends. Each function gives new bytes for
 * tb_frame_new_ui(), or says what APRS does not allow. */

#pragma once

#include "packet/tb-aprs.h"

/* :N0CALL-7 :Hello{12 */
GBytes *tb_aprs_encode_message (const char *addressee, const char *text, const char *id,
                                GError **error);
/* :N0CALL-7 :ack12 */
GBytes *tb_aprs_encode_ack (const char *addressee, const char *id, GError **error);
/* =4903.50N/07201.75W-At home */
GBytes *tb_aprs_encode_position (TbCoordinates position, const char *symbol, const char *comment,
                                 GError **error);
