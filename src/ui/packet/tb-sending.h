/* SPDX-License-Identifier: GPL-3.0-or-later */

/* What the user has to set before anything can be sent. Each check says what is missing, in the
 * window of @widget. */

#pragma once

#include "model/geo/tb-coordinates.h"
#include "radio/tnc/tb-modem.h"

/* The call sign of the preferences, without spaces round it. */
char *tb_sending_dup_call_sign (void);

/* A call sign, and leave to transmit. */
gboolean tb_sending_check (gpointer widget, TbModem *modem);
gboolean tb_sending_check_home (gpointer widget, TbCoordinates *home);
