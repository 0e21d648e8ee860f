/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "packet/tb-conversations.h"

struct _TbConversation
{
  GObject parent_instance;
  char *peer;
  GListStore *messages;
  guint n_unread;
};

struct _TbConversations
{
  GObject parent_instance;
  GPtrArray *conversations;
};

G_DEFINE_FINAL_TYPE (TbConversation, tb_conversation, G_TYPE_OBJECT)

static guint changed_signal;

static void
tb_conversation_finalize (GObject *object)
{
  TbConversation *self = TB_CONVERSATION (object);

  g_free (self->peer);
  g_object_unref (self->messages);
  G_OBJECT_CLASS (tb_conversation_parent_class)->finalize (object);
}

static void
tb_conversation_class_init (TbConversationClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_conversation_finalize;
  changed_signal = g_signal_new ("changed", TB_TYPE_CONVERSATION, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
}

static void
tb_conversation_init (TbConversation *self)
{
  self->messages = g_list_store_new (TB_TYPE_MESSAGE);
}

const char *
tb_conversation_get_peer (TbConversation *self)
{
  g_return_val_if_fail (TB_IS_CONVERSATION (self), NULL);

  return self->peer;
}

GListModel *
tb_conversation_get_messages (TbConversation *self)
{
  g_return_val_if_fail (TB_IS_CONVERSATION (self), NULL);

  return G_LIST_MODEL (self->messages);
}

guint
tb_conversation_get_n_unread (TbConversation *self)
{
  g_return_val_if_fail (TB_IS_CONVERSATION (self), 0);

  return self->n_unread;
}

void
tb_conversation_mark_read (TbConversation *self)
{
  g_return_if_fail (TB_IS_CONVERSATION (self));

  if (self->n_unread == 0)
    return;
  self->n_unread = 0;
  g_signal_emit (self, changed_signal, 0);
}

static void
append_message (TbConversation *self, TbMessage *message)
{
  if (g_list_model_get_n_items (G_LIST_MODEL (self->messages)) == TB_MAX_MESSAGES)
    g_list_store_remove (self->messages, 0);
  if (tb_message_get_status (message) == TB_MESSAGE_RECEIVED)
    self->n_unread = MIN (self->n_unread + 1, TB_MAX_MESSAGES);
  g_list_store_append (self->messages, message);
  g_signal_emit (self, changed_signal, 0);
}

static GType
get_item_type (GListModel *model)
{
  return TB_TYPE_CONVERSATION;
}

static guint
get_n_items (GListModel *model)
{
  return TB_CONVERSATIONS (model)->conversations->len;
}

static gpointer
get_item (GListModel *model, guint position)
{
  GPtrArray *all = TB_CONVERSATIONS (model)->conversations;

  return position < all->len ? g_object_ref (all->pdata[position]) : NULL;
}

static void
list_model_init (GListModelInterface *iface)
{
  iface->get_item_type = get_item_type;
  iface->get_n_items = get_n_items;
  iface->get_item = get_item;
}

G_DEFINE_FINAL_TYPE_WITH_CODE (TbConversations, tb_conversations, G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (G_TYPE_LIST_MODEL, list_model_init))

static void
tb_conversations_finalize (GObject *object)
{
  g_ptr_array_unref (TB_CONVERSATIONS (object)->conversations);
  G_OBJECT_CLASS (tb_conversations_parent_class)->finalize (object);
}

static void
tb_conversations_class_init (TbConversationsClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_conversations_finalize;
}

static void
tb_conversations_init (TbConversations *self)
{
  self->conversations = g_ptr_array_new_with_free_func (g_object_unref);
}

TbConversations *
tb_conversations_new (void)
{
  return g_object_new (TB_TYPE_CONVERSATIONS, NULL);
}

TbConversation *
tb_conversations_find (TbConversations *self, const char *peer)
{
  g_return_val_if_fail (TB_IS_CONVERSATIONS (self) && peer != NULL, NULL);

  for (guint i = 0; i < self->conversations->len; i++)
    {
      TbConversation *conversation = self->conversations->pdata[i];

      if (g_ascii_strcasecmp (conversation->peer, peer) == 0)
        return conversation;
    }
  return NULL;
}

static TbConversation *
begin_conversation (TbConversations *self, TbMessage *message)
{
  TbConversation *conversation = g_object_new (TB_TYPE_CONVERSATION, NULL);

  conversation->peer = g_strdup (tb_message_get_peer (message));
  append_message (conversation, message);
  if (self->conversations->len == TB_MAX_CONVERSATIONS)
    {
      g_ptr_array_remove_index (self->conversations, TB_MAX_CONVERSATIONS - 1);
      g_list_model_items_changed (G_LIST_MODEL (self), TB_MAX_CONVERSATIONS - 1, 1, 0);
    }
  return conversation;
}

void
tb_conversations_add (TbConversations *self, TbMessage *message)
{
  TbConversation *conversation;
  guint position;

  g_return_if_fail (TB_IS_CONVERSATIONS (self) && TB_IS_MESSAGE (message));

  conversation = tb_conversations_find (self, tb_message_get_peer (message));
  if (!g_ptr_array_find (self->conversations, conversation, &position))
    {
      g_ptr_array_insert (self->conversations, 0, begin_conversation (self, message));
      g_list_model_items_changed (G_LIST_MODEL (self), 0, 0, 1);
      return;
    }

  /* As one change, so that a selection stays on its conversation. */
  if (position > 0)
    {
      g_ptr_array_steal_index (self->conversations, position);
      g_ptr_array_insert (self->conversations, 0, conversation);
      g_list_model_items_changed (G_LIST_MODEL (self), 0, position + 1, position + 1);
    }
  append_message (conversation, message);
}

/* A message that was received if there is a @text, else one that was sent. */
static TbMessage *
find_message (TbConversations *self, const char *peer, const char *id, const char *text)
{
  TbConversation *conversation = tb_conversations_find (self, peer);
  GListModel *messages = conversation != NULL ? G_LIST_MODEL (conversation->messages) : NULL;

  for (guint i = messages != NULL ? g_list_model_get_n_items (messages) : 0; i > 0; i--)
    {
      g_autoptr (TbMessage) message = g_list_model_get_item (messages, i - 1);
      gboolean is_received = tb_message_get_status (message) == TB_MESSAGE_RECEIVED;

      if (g_strcmp0 (tb_message_get_id (message), id) == 0
          && g_strcmp0 (is_received ? tb_message_get_text (message) : NULL, text) == 0)
        return message;
    }
  return NULL;
}

TbMessage *
tb_conversations_find_sent (TbConversations *self, const char *peer, const char *id)
{
  g_return_val_if_fail (id != NULL, NULL);

  return find_message (self, peer, id, NULL);
}

TbMessage *
tb_conversations_find_received (TbConversations *self, const char *peer, const char *id,
                                const char *text)
{
  g_return_val_if_fail (text != NULL, NULL);

  return find_message (self, peer, id, text);
}
