/* SPDX-License-Identifier: GPL-3.0-or-later */

/* What the terminal and the station do with a modem. */

#pragma once

#include "radio/tnc/tb-modem.h"
#include "radio/tnc/tb-shared-port.h"

void tb_modem_open_terminal (TbModem *self, const char *call_sign, guint speed);
/* Goes back to listening if it was, and else stops. */
void tb_modem_close_terminal (TbModem *self);
/* Borrowed. NULL unless it is running for the terminal. */
TbSharedPort *tb_modem_get_terminal_port (TbModem *self);

/* Whether one of its own calls has not reported back yet. */
gboolean tb_modem_is_calling (TbModem *self);
/* The radio is gone for good, and cannot be given anything back. */
void tb_modem_forget (TbModem *self);
