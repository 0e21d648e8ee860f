/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The commands that are the same in every dialect, or that are sent before the dialect is known.
 * Each is new, and the caller owns it. */

#pragma once

#include "protocol/tb-command.h"

#define TB_VERB_TRANSMIT "TX"
#define TB_VERB_RECEIVE "RX"

/* Its reply is the radio's name. */
TbCommand *tb_command_new_identify (void);

/* The first is never sent twice. The second waits for nothing, and is safe in any radio. */
TbCommand *tb_command_new_transmit (void);
TbCommand *tb_command_new_receive (void);

/* One click, on the side that is in control. */
TbCommand *tb_command_new_turn_dial (gboolean up);

/* A radio that is off may say nothing, and may miss the first calls. */
#define TB_MAX_WAKE_CALLS 10
TbCommand *tb_command_new_switch (gboolean on);
/* The @nth way out of the modes in which a radio refuses all else, or NULL after the last. */
TbCommand *tb_command_new_unlock (guint nth);

TbCommand *tb_command_new_set_time (GDateTime *now);
TbCommand *tb_command_new_set_date (GDateTime *now);
