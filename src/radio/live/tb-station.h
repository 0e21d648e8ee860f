/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "radio/live/tb-panel.h"
#include "radio/tnc/tb-modem.h"

/* A radio with its panel and its modem, kept connected: a link that is lost is tried again, for the
 * same radio on the same port only.
 *
 * Emits ::changed. */
#define TB_TYPE_STATION (tb_station_get_type ())
G_DECLARE_FINAL_TYPE (TbStation, tb_station, TB, STATION, GObject)

typedef enum
{
  TB_STATION_OFFLINE,
  TB_STATION_CONNECTING,
  TB_STATION_ONLINE,
  TB_STATION_UNPLUGGED,
  TB_STATION_CLOSING,
} TbStationState;
TbStation *tb_station_new (void);
TbRadio *tb_station_get_radio (TbStation *self);
TbPanel *tb_station_get_panel (TbStation *self);
TbModem *tb_station_get_modem (TbStation *self);
TbStationState tb_station_get_state (TbStation *self);
/* Why it closed by itself, or NULL. */
const GError *tb_station_get_error (TbStation *self);

/* For the radio's jobs. It is cancelled by tb_station_cancel(), and by closing. */
GCancellable *tb_station_get_cancellable (TbStation *self);
void tb_station_cancel (TbStation *self);

/* The station must be offline. */
void tb_station_open_async (TbStation *self, const TbConnectOptions *options,
                            GAsyncReadyCallback callback, gpointer user_data);
gboolean tb_station_open_finish (TbStation *self, GAsyncResult *result, GError **error);
/* Stops transmitting, the modem and any job, and goes offline as soon as the radio is left in
 * order. The panel may still owe a release then, of which the user must be told. */
void tb_station_close (TbStation *self);
