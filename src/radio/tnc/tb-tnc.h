/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "radio/tb-job.h"
#include "radio/tb-radio.h"

/* A radio's own TNC, which shares the serial port with the radio. */

typedef enum
{
  TB_TNC_OFF,
  TB_TNC_CONTROL, /* set to packet, with the port left to the radio */
  TB_TNC_APRS,
  TB_TNC_PACKET,
  TB_TNC_KISS, /* after which the port is to be released, since anything sent could go on the air */
  TB_TNC_UNKNOWN,
} TbTncMode;
/* Indexed by TbTncMode, ending in NULL. */
extern const char *const tb_tnc_mode_names[];
const char *tb_tnc_mode_get_label (TbTncMode mode);

/* For connecting, after which its mode is not known. */
void tb_radio_reset_tnc (TbRadio *self, gboolean ended_kiss);

/* A radio found in packet mode counts as in it, since it gets its port back on leaving. */
TbTncMode tb_radio_get_tnc_mode (TbRadio *self);
/* On the air, as last told in APRS or packet mode; otherwise 0. */
guint tb_radio_get_tnc_speed (TbRadio *self);

/* With TB_TNC_UNKNOWN, only asks for the mode. @speed is 1200 or 9600, for APRS, packet and KISS; 0
 * leaves it as it is. */
void tb_radio_set_tnc_async (TbRadio *self, TbTncMode mode, guint speed,
                             GAsyncReadyCallback callback, gpointer user_data);

/* How to point a packet program at the radio. */
char *tb_radio_dup_kiss_advice (TbRadio *self);
/* Whether connecting took the TNC out of KISS mode, as far as that shows. */
gboolean tb_radio_has_ended_kiss (TbRadio *self);
/* Unless the TNC is given another mode meanwhile. */
void tb_radio_restore_kiss_on_leaving (TbRadio *self);
/* For after the last disconnection. Fails, once, if KISS mode was to be restored and was not, be it
 * that the TNC refused or that the link was lost on the way. */
gboolean tb_radio_settle_kiss (TbRadio *self, GError **error);
/* Steps that give the port to the TNC, and put that in KISS mode at the speed that it has. */
void tb_job_return_to_kiss (TbJob *job, TbRadio *radio);
