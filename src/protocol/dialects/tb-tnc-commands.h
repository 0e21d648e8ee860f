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

/* Should the TNC still be in KISS mode, makes whatever follows a frame that only sets its obsolete
 * tail time. A radio takes it for a bad command. */
TbCommand *tb_tnc_shield (void);

TbCommand *tb_tnc_query_speed (void);
TbCommand *tb_tnc_change_speed (guint speed);
guint tb_tnc_parse_speed (const TbReply *reply);

/* The @nth command that prepares KISS mode, or NULL after the last. A restart then begins it. Their
 * only reply, but for the prompt, is a complaint. */
TbCommand *tb_tnc_prepare_kiss (guint nth);
TbCommand *tb_tnc_restart (void);

/* What Twinband sets in a TNC that it uses, in this order. No default is known, so each is asked
 * for first, and put back afterwards. */
typedef enum
{
  TB_TNC_MONITOR, /* first, so that no packet passes for the answer to a later one */
  TB_TNC_BEACON,
  TB_TNC_POSITION_BEACON,
  TB_TNC_DIGIPEAT,
  TB_TNC_TAKES_CALLS,
  TB_TNC_SOFTWARE_FLOW,
  TB_TNC_FULL_DUPLEX,
  TB_TNC_AIR_SPEED,
  TB_TNC_ECHO,
  TB_TNC_TYPING_FLOW,
  TB_TNC_STAYS_IN_MODE,
  TB_TNC_MODE_ON_CONNECTING,
  TB_TNC_CALL_SIGN,
  TB_TNC_KISS_ON_RESTART,
  TB_N_TNC_PARAMETERS,
} TbTncParameter;

/* The value for each parameter, or NULL to leave it, in a new array of TB_N_TNC_PARAMETERS strings.
 * With @call_sign they are for a connection, and without it for KISS mode. */
GPtrArray *tb_tnc_choose_parameters (guint speed, const char *call_sign);
const char *tb_tnc_parameter_get_name (TbTncParameter parameter);
/* Asks for it, or with @value sets it. The answer comes as lines before the prompt. */
TbCommand *tb_tnc_access_parameter (TbTncParameter parameter, const char *value);
/* The value that @line tells for it, in capitals, or NULL. */
char *tb_tnc_parse_parameter (TbTncParameter parameter, const char *line);
gboolean tb_tnc_is_complaint (const char *line);

/* For a connection. @digipeaters ends in NULL. */
TbCommand *tb_tnc_leave_converse (void);
TbCommand *tb_tnc_leave_converse_and_take_port (void);
TbCommand *tb_tnc_converse (void);
TbCommand *tb_tnc_connect (const char *peer, const char *const *digipeaters);
TbCommand *tb_tnc_line (const char *text);
TbCommand *tb_tnc_disconnect (void);

/* What a line says about the port or the connection. */
typedef enum
{
  TB_TNC_NEWS_NONE,
  TB_TNC_NEWS_PORT_TAKEN,
  TB_TNC_NEWS_PORT_GIVEN,
  TB_TNC_NEWS_HANDOVER_ECHOED,
  TB_TNC_NEWS_RADIO_NAME,
  TB_TNC_NEWS_RADIO_REFUSAL,
  TB_TNC_NEWS_CONNECTED,
  TB_TNC_NEWS_DISCONNECTED,
  TB_TNC_NEWS_LINK_TROUBLE,
} TbTncNews;

TbTncNews tb_tnc_parse_news (const char *line);

/* Whether the radio, which watches all that goes to its TNC, might obey part of these bytes. */
gboolean tb_tnc_data_may_command_radio (GBytes *data);
/* Stricter, for a frame: nothing shows that the TNC is still in KISS mode, so any line of it may
 * reach the TNC's prompt, or the radio. */
gboolean tb_tnc_frame_has_command_line (GBytes *data);
