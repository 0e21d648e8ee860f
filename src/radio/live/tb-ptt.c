/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/live/tb-ptt.h"

#include "radio/tb-radio-private.h"

#include <glib/gi18n.h>

#define MAX_RELEASES 3

struct _TbPtt
{
  GObject parent_instance;

  TbRadio *radio;
  gboolean pressed;
  gboolean owes_release;
  guint presses;
  guint releases;
  guint limit_id;
};

G_DEFINE_FINAL_TYPE (TbPtt, tb_ptt, G_TYPE_OBJECT)

static guint keyed_signal;
static guint notice_signal;

static void send_release (TbPtt *self);

static void
on_released (GObject *link, GAsyncResult *result, gpointer data)
{
  g_autoptr (TbPtt) self = data;
  g_autoptr (TbReply) reply = tb_link_send_finish (TB_LINK (link), result, NULL);

  if (reply == NULL || self->pressed)
    return;
  if (reply->kind == TB_REPLY_DATA)
    {
      self->owes_release = FALSE;
      g_signal_emit (self, keyed_signal, 0, FALSE);
    }
  else if (self->releases < MAX_RELEASES)
    send_release (self);
  else
    g_signal_emit (self, notice_signal, 0,
                   _ ("The radio may still be transmitting. Switch it off."), TRUE);
}

static void
send_release (TbPtt *self)
{
  self->releases++;
  if (self->radio->link != NULL)
    tb_link_send_async (self->radio->link, tb_command_new ("RX", NULL, NULL), on_released,
                        g_object_ref (self));
}

void
tb_ptt_release (TbPtt *self)
{
  if (!self->pressed)
    return;
  self->pressed = FALSE;
  self->releases = 0;
  g_clear_handle_id (&self->limit_id, g_source_remove);
  send_release (self);
}

static gboolean
on_limit (gpointer data)
{
  TbPtt *self = data;

  self->limit_id = 0;
  tb_ptt_release (self);
  g_signal_emit (self, notice_signal, 0, _ ("The time limit for transmitting was reached."), FALSE);
  return G_SOURCE_REMOVE;
}

static void
on_pressed (GObject *link, GAsyncResult *result, gpointer data)
{
  g_autoptr (TbPtt) self = data;
  g_autoptr (TbReply) reply = tb_link_send_finish (TB_LINK (link), result, NULL);

  if (reply == NULL)
    return;
  if (reply->kind == TB_REPLY_DATA)
    {
      g_signal_emit (self, keyed_signal, 0, TRUE);
      return;
    }
  tb_ptt_release (self);
  g_signal_emit (self, notice_signal, 0, _ ("The radio would not transmit."), TRUE);
}

gboolean
tb_ptt_press (TbPtt *self, guint limit_ms)
{
  if (self->pressed)
    return FALSE;
  self->pressed = self->owes_release = TRUE;
  self->presses++;
  self->limit_id = g_timeout_add (limit_ms, on_limit, self);
  /* Sent again after a lost reply, it could come after the button was let go. */
  tb_link_send_async (self->radio->link,
                      tb_command_add_flags (tb_command_new ("TX", NULL, NULL), TB_COMMAND_ONCE),
                      on_pressed, g_object_ref (self));
  return TRUE;
}

guint
tb_ptt_get_press (TbPtt *self)
{
  return self->pressed ? self->presses : 0;
}

gboolean
tb_ptt_owes_release (TbPtt *self)
{
  return self->owes_release;
}

void
tb_ptt_settle (TbPtt *self)
{
  self->owes_release = FALSE;
}

static void
tb_ptt_finalize (GObject *object)
{
  TbPtt *self = TB_PTT (object);

  g_clear_handle_id (&self->limit_id, g_source_remove);
  g_object_unref (self->radio);
  G_OBJECT_CLASS (tb_ptt_parent_class)->finalize (object);
}

static void
tb_ptt_class_init (TbPttClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_ptt_finalize;
  keyed_signal = g_signal_new ("keyed", TB_TYPE_PTT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 1, G_TYPE_BOOLEAN);
  notice_signal = g_signal_new ("notice", TB_TYPE_PTT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 2, G_TYPE_STRING, G_TYPE_BOOLEAN);
}

static void
tb_ptt_init (TbPtt *self)
{
}

TbPtt *
tb_ptt_new (TbRadio *radio)
{
  TbPtt *self = g_object_new (TB_TYPE_PTT, NULL);

  self->radio = g_object_ref (radio);
  return self;
}
