/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A radio's TNC at work for Twinband, while the radio can still be tuned, read and written.
 *
 * It is set up when it starts, and put back as it was found when it stops. Whenever the radio is
 * sent a command, the modem lends it the port for as long as that takes. It starts again by itself
 * after a pulled cable.
 *
 * Signals: ::changed, ::frame (GBytes) for each AX.25 frame heard, ::sent (GBytes) for each one
 * handed to the TNC, and ::notice (text, failed). */

#pragma once

#include "radio/live/tb-panel.h"

#define TB_TYPE_MODEM (tb_modem_get_type ())
G_DECLARE_FINAL_TYPE (TbModem, tb_modem, TB, MODEM, GObject)

typedef enum
{
  TB_MODEM_OFF,
  TB_MODEM_STARTING,
  TB_MODEM_RUNNING,
  TB_MODEM_PAUSED, /* for a read or a write, or while the cable is out */
  TB_MODEM_STOPPING,
} TbModemState;

typedef enum
{
  TB_MODEM_USE_KISS,
  TB_MODEM_USE_TERMINAL, /* see tb-terminal.h */
} TbModemUse;

TbModem *tb_modem_new (TbPanel *panel);
TbPanel *tb_modem_get_panel (TbModem *self);
TbModemState tb_modem_get_state (TbModem *self);
/* Means nothing while it is off. */
TbModemUse tb_modem_get_use (TbModem *self);
/* Why it last stopped by itself or could not start, or NULL. */
const GError *tb_modem_get_error (TbModem *self);

/* Whether such a radio has a TNC. Some must be put in packet mode by hand, as the error then says.
 */
gboolean tb_modem_is_offered (const TbRadioModel *model);

/* Starts KISS mode, at 1200 or 9600 baud on the air. Any other use is stopped first. */
void tb_modem_listen (TbModem *self, guint speed);
void tb_modem_stop (TbModem *self);

/* It starts out forbidden. Forbidding it also drops whatever is waiting to be sent. */
void tb_modem_set_may_transmit (TbModem *self, gboolean allowed);
gboolean tb_modem_may_transmit (TbModem *self);

/* Queues an AX.25 frame for the air. It fails unless the modem is listening and may transmit, the
 * frame's source is a real call sign, and nothing in it could be taken for a command of the radio.
 */
gboolean tb_modem_send_frame (TbModem *self, GBytes *frame, GError **error);
