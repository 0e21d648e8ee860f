/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The commands of a radio's own TNC, and those with which the radio switches it. Each is new, and
 * the caller owns it. */

#pragma once

#include "protocol/tb-command.h"

#define TB_KISS_END "\u00c0"
#define TB_KISS_EXIT TB_KISS_END "\u00ff" TB_KISS_END

/* What the radio has set its TNC to. */
typedef enum
{
  TB_TNC_SETTING_OFF,
  TB_TNC_SETTING_APRS,
  TB_TNC_SETTING_PACKET,
  TB_TNC_SETTING_UNKNOWN,
} TbTncSetting;

/* For the radio. A speed is 1200 or 9600, or 0 if the reply tells none. */

TbCommand *tb_tnc_query_setting (void);
TbCommand *tb_tnc_change_setting (TbTncSetting setting);
TbTncSetting tb_tnc_parse_setting (const TbReply *reply);

TbCommand *tb_tnc_query_aprs_speed (void);
TbCommand *tb_tnc_change_aprs_speed (guint speed);
guint tb_tnc_parse_aprs_speed (const TbReply *reply);

TbCommand *tb_tnc_give_port (void);

/* For the TNC. */

/* Three Ctrl-C, and no CR. With quiet before and after, they end transparent mode. */
TbCommand *tb_tnc_escape (void);
/* Leaves KISS mode, then converse mode, where a CR would be transmitted. */
TbCommand *tb_tnc_safe_opening (void);
TbCommand *tb_tnc_take_port (void);

TbCommand *tb_tnc_query_speed (void);
TbCommand *tb_tnc_change_speed (guint speed);
guint tb_tnc_parse_speed (const TbReply *reply);

/* The @nth command that prepares KISS mode, or NULL after the last. A restart then begins it. Their
 * only reply, but for the prompt, is a complaint. */
TbCommand *tb_tnc_prepare_kiss (guint nth);
TbCommand *tb_tnc_restart (void);
