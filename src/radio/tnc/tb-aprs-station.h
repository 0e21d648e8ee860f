/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Our own APRS station: what the modem hears, and the messages and beacons that the user sends.
 *
 * The only thing that it sends unasked is the acknowledgement of a message to our call sign, and
 * that only while the modem may transmit.
 *
 * Signals: ::message (TbMessage) for each new message to our call sign. */

#pragma once

#include "packet/tb-conversations.h"
#include "packet/tb-heard.h"
#include "packet/tb-monitor.h"
#include "radio/tnc/tb-modem.h"

#define TB_APRS_USUAL_PATH "WIDE1-1,WIDE2-1"
#define TB_APRS_MAX_TRIES 5

#define TB_TYPE_APRS_STATION (tb_aprs_station_get_type ())
G_DECLARE_FINAL_TYPE (TbAprsStation, tb_aprs_station, TB, APRS_STATION, GObject)

TbAprsStation *tb_aprs_station_new (TbModem *modem);
TbModem *tb_aprs_station_get_modem (TbAprsStation *self);
TbHeardList *tb_aprs_station_get_heard (TbAprsStation *self);
/* Of TbMonitorLine, heard and sent, the oldest first. */
GListModel *tb_aprs_station_get_monitor (TbAprsStation *self);
TbConversations *tb_aprs_station_get_conversations (TbAprsStation *self);
/* Empties the heard list and the monitor. */
void tb_aprs_station_clear (TbAprsStation *self);

/* These take any text, as it is typed. It is checked when something is to be sent. Another call
 * sign cancels the messages that are being sent. The path starts as TB_APRS_USUAL_PATH. */
void tb_aprs_station_set_call_sign (TbAprsStation *self, const char *call_sign);
void tb_aprs_station_set_path (TbAprsStation *self, const char *path);

/* Sends it now, and again until it is answered, TB_APRS_MAX_TRIES times at most. The message is
 * borrowed from its conversation. NULL if nothing was sent. */
TbMessage *tb_aprs_station_send_message (TbAprsStation *self, const char *addressee,
                                         const char *text, GError **error);
void tb_aprs_station_cancel_message (TbAprsStation *self, TbMessage *message);
/* One beacon. */
gboolean tb_aprs_station_send_position (TbAprsStation *self, TbCoordinates position,
                                        const char *symbol, const char *comment, GError **error);

/* The wait before the second try, which then grows, and the least time between two
 * acknowledgements of one message. It starts as 30 s. */
void tb_aprs_station_set_interval (TbAprsStation *self, guint milliseconds);
/* Takes in an AX.25 frame as if the modem had heard it at @time, as g_get_real_time() gives it. */
void tb_aprs_station_hear (TbAprsStation *self, GBytes *bytes, gint64 time);
