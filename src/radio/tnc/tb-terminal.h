/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A connection to another station, through the TNC's own commands.
 *
 * Signals: ::changed, and ::line (TbLineKind, text). The text is UTF-8 without control characters.
 */

#pragma once

#include "radio/tnc/tb-modem.h"

#define TB_TYPE_TERMINAL (tb_terminal_get_type ())
G_DECLARE_FINAL_TYPE (TbTerminal, tb_terminal, TB, TERMINAL, GObject)

typedef enum
{
  TB_TERMINAL_IDLE,
  TB_TERMINAL_CONNECTING,
  TB_TERMINAL_CONNECTED, /* the only state in which typing goes on the air */
  TB_TERMINAL_DISCONNECTING,
} TbTerminalState;

typedef enum
{
  TB_LINE_RECEIVED,
  TB_LINE_SENT,
  TB_LINE_STATUS,
} TbLineKind;

typedef struct
{
  const char *call_sign; /* ours */
  const char *peer;
  const char *digipeaters; /* up to eight, between commas or spaces; may be NULL or empty */
  guint speed;             /* on the air */
} TbTerminalOptions;

TbTerminal *tb_terminal_new (TbModem *modem);
TbTerminalState tb_terminal_get_state (TbTerminal *self);
/* Of the last connection, or NULL. */
const char *tb_terminal_get_peer (TbTerminal *self);

/* The modem must be allowed to transmit. It stops listening, and when the connection has ended it
 * goes back to that, or stops. */
gboolean tb_terminal_connect (TbTerminal *self, const TbTerminalOptions *options, GError **error);
void tb_terminal_disconnect (TbTerminal *self);
/* One line, of Latin-1 characters. */
gboolean tb_terminal_send (TbTerminal *self, const char *text, GError **error);
