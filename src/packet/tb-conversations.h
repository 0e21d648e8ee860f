/* SPDX-License-Identifier: GPL-3.0-or-later */

/* APRS messages to and from our station, by correspondent. Times are those of g_get_real_time(). */

#pragma once

#include <gio/gio.h>

#define TB_MAX_CONVERSATIONS 100
#define TB_MAX_MESSAGES 200 /* in each */

typedef enum
{
  TB_MESSAGE_RECEIVED,
  TB_MESSAGE_SENDING, /* it will be sent again unless it is acknowledged */
  TB_MESSAGE_ACKNOWLEDGED,
  TB_MESSAGE_REJECTED,
  TB_MESSAGE_UNANSWERED, /* after the last try */
  TB_MESSAGE_CANCELLED,  /* by the user, or because transmitting had to stop */
} TbMessageStatus;

/* Signals: ::changed. */
#define TB_TYPE_MESSAGE (tb_message_get_type ())
G_DECLARE_FINAL_TYPE (TbMessage, tb_message, TB, MESSAGE, GObject)

/* @id is NULL for a message that asks for no acknowledgement. */
TbMessage *tb_message_new (const char *peer, const char *text, const char *id,
                           TbMessageStatus status, gint64 time);
/* The other station, whichever way the message went. */
const char *tb_message_get_peer (TbMessage *self);
const char *tb_message_get_text (TbMessage *self);
const char *tb_message_get_id (TbMessage *self);
gint64 tb_message_get_time (TbMessage *self);
TbMessageStatus tb_message_get_status (TbMessage *self);
void tb_message_set_status (TbMessage *self, TbMessageStatus status);
/* How often it has been sent. */
guint tb_message_get_tries (TbMessage *self);
void tb_message_count_try (TbMessage *self);

/* Signals: ::changed, when a message is added or they are marked as read. */
#define TB_TYPE_CONVERSATION (tb_conversation_get_type ())
G_DECLARE_FINAL_TYPE (TbConversation, tb_conversation, TB, CONVERSATION, GObject)

const char *tb_conversation_get_peer (TbConversation *self);
/* Of TbMessage, the oldest first. */
GListModel *tb_conversation_get_messages (TbConversation *self);
guint tb_conversation_get_n_unread (TbConversation *self);
void tb_conversation_mark_read (TbConversation *self);

/* A GListModel of TbConversation, the one with the latest message first. */
#define TB_TYPE_CONVERSATIONS (tb_conversations_get_type ())
G_DECLARE_FINAL_TYPE (TbConversations, tb_conversations, TB, CONVERSATIONS, GObject)

TbConversations *tb_conversations_new (void);
void tb_conversations_add (TbConversations *self, TbMessage *message);
/* Borrowed, or NULL. Capitals make no difference. */
TbConversation *tb_conversations_find (TbConversations *self, const char *peer);
/* The latest message to @peer with that ID: borrowed, or NULL. */
TbMessage *tb_conversations_find_sent (TbConversations *self, const char *peer, const char *id);
/* The latest message from @peer with that ID, which may be NULL, and text: borrowed, or NULL. */
TbMessage *tb_conversations_find_received (TbConversations *self, const char *peer, const char *id,
                                           const char *text);
