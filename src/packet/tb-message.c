/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "packet/tb-conversations.h"

struct _TbMessage
{
  GObject parent_instance;
  char *peer;
  char *text;
  char *id;
  gint64 time;
  TbMessageStatus status;
  guint tries;
};

G_DEFINE_FINAL_TYPE (TbMessage, tb_message, G_TYPE_OBJECT)

static guint changed_signal;

static void
tb_message_finalize (GObject *object)
{
  TbMessage *self = TB_MESSAGE (object);

  g_free (self->peer);
  g_free (self->text);
  g_free (self->id);
  G_OBJECT_CLASS (tb_message_parent_class)->finalize (object);
}

static void
tb_message_class_init (TbMessageClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_message_finalize;
  changed_signal = g_signal_new ("changed", TB_TYPE_MESSAGE, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 0);
}

static void
tb_message_init (TbMessage *self)
{
}

TbMessage *
tb_message_new (const char *peer, const char *text, const char *id, TbMessageStatus status,
                gint64 time)
{
  TbMessage *self;

  g_return_val_if_fail (peer != NULL && text != NULL, NULL);

  self = g_object_new (TB_TYPE_MESSAGE, NULL);
  self->peer = g_ascii_strup (peer, -1);
  self->text = g_strdup (text);
  self->id = g_strdup (id);
  self->status = status;
  self->time = time;
  return self;
}

const char *
tb_message_get_peer (TbMessage *self)
{
  g_return_val_if_fail (TB_IS_MESSAGE (self), NULL);

  return self->peer;
}

const char *
tb_message_get_text (TbMessage *self)
{
  g_return_val_if_fail (TB_IS_MESSAGE (self), NULL);

  return self->text;
}

const char *
tb_message_get_id (TbMessage *self)
{
  g_return_val_if_fail (TB_IS_MESSAGE (self), NULL);

  return self->id;
}

gint64
tb_message_get_time (TbMessage *self)
{
  g_return_val_if_fail (TB_IS_MESSAGE (self), 0);

  return self->time;
}

TbMessageStatus
tb_message_get_status (TbMessage *self)
{
  g_return_val_if_fail (TB_IS_MESSAGE (self), TB_MESSAGE_CANCELLED);

  return self->status;
}

void
tb_message_set_status (TbMessage *self, TbMessageStatus status)
{
  g_return_if_fail (TB_IS_MESSAGE (self));

  if (self->status == status)
    return;
  self->status = status;
  g_signal_emit (self, changed_signal, 0);
}

guint
tb_message_get_tries (TbMessage *self)
{
  g_return_val_if_fail (TB_IS_MESSAGE (self), 0);

  return self->tries;
}

void
tb_message_count_try (TbMessage *self)
{
  g_return_if_fail (TB_IS_MESSAGE (self));

  self->tries++;
  g_signal_emit (self, changed_signal, 0);
}
