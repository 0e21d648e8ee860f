/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <gio/gio.h>

#include "protocol/dialects/tb-dialect.h"

/* The conversation with a radio: a queue of commands, of which one is in flight.
 *
 * Signals: ::unasked (line), ::traffic (sent, text), ::received (GBytes) with every byte as it
 * came, ::queue-changed while it is shared, and ::lost (GError), after which it is closed.
 */
#define TB_TYPE_LINK (tb_link_get_type ())
G_DECLARE_FINAL_TYPE (TbLink, tb_link, TB, LINK, GObject)

/* Who listens at the other end. A radio and its TNC share one port. */
typedef enum
{
  TB_PORT_OWNER_RADIO,
  TB_PORT_OWNER_TNC,      /* at its prompt */
  TB_PORT_OWNER_CONVERSE, /* every line goes on the air */
  TB_PORT_OWNER_KISS,     /* bytes both ways, which are no lines */
} TbPortOwner;

#define TB_LINK_TIMEOUT_MS 1000

/* The longest wait for one reply, in timeouts. */
#define TB_LINK_PATIENCE 6

/* How often one command is sent at most. */
#define TB_LINK_MAX_SENDS 3

/* @timeout_ms is the shortest wait for a reply. The link waits longer for a radio that is slow. */
TbLink *tb_link_new (GIOStream *stream, guint timeout_ms);
/* Which gives the markers. Until the radio is known, only probes are sent, and they need none. */
void tb_link_set_dialect (TbLink *self, const TbDialect *dialect);
/* While it is not the radio, only raw commands are sent. Any other is answered TB_REPLY_SILENCE. */
void tb_link_set_owner (TbLink *self, TbPortOwner owner);
/* While set, commands instead wait until the radio is the owner again, and what anyone else says
 * is not cut into lines. */
void tb_link_set_shared (TbLink *self, gboolean shared);
/* Whether any is waiting, or in flight. */
gboolean tb_link_has_commands (TbLink *self);
/* Sends @bytes as they are, past the queue. The link is lost if the port does not take them all. */
void tb_link_write (TbLink *self, GBytes *bytes);
GIOStream *tb_link_get_stream (TbLink *self);

/* Takes @command. An error means that the link is lost, or that the command is forbidden. */
void tb_link_send_async (TbLink *self, TbCommand *command, GAsyncReadyCallback callback,
                         gpointer user_data);
TbReply *tb_link_send_finish (TbLink *self, GAsyncResult *result, GError **error);

/* How often a command went unanswered, was not understood, or was answered after its N. */
guint tb_link_get_upsets (TbLink *self);
/* How many replies in a row have been N, counting no further than a few. */
guint tb_link_count_recent_refusals (TbLink *self);
/* How often an N turned out not to be the reply that it was taken for. */
guint tb_link_get_false_refusals (TbLink *self);
gsize tb_link_get_bytes_received (TbLink *self);

/* How often the radio has fallen silent, which is time enough to move the cable to another. From
 * then until tb_link_trust(), a command that needs the right radio is neither sent nor sent again,
 * and is answered TB_REPLY_SILENCE. */
guint tb_link_count_silences (TbLink *self);
gboolean tb_link_is_trusted (TbLink *self);
void tb_link_trust (TbLink *self);
/* Counts a silence that someone else has met. */
void tb_link_doubt (TbLink *self);

/* Closes it as if it had been lost for @reason. */
void tb_link_abandon (TbLink *self, const GError *reason);
void tb_link_close (TbLink *self);
