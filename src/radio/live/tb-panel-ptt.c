/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The only code that keys the transmitter. */

#include "radio/live/tb-panel-private.h"

#include "radio/tb-radio-private.h"

#include <glib/gi18n.h>

#define MAX_RELEASES 3

static void send_release (TbPanel *self);

static void
on_released (GObject *link, GAsyncResult *result, gpointer data)
{
  g_autoptr (TbPanel) self = data;
  g_autoptr (TbReply) reply = tb_link_send_finish (TB_LINK (link), result, NULL);

  if (reply == NULL || self->pressed)
    return;
  if (reply->kind == TB_REPLY_DATA)
    {
      self->owes_release = FALSE;
      tb_panel_take_line (self, "RX");
    }
  else if (self->releases < MAX_RELEASES)
    send_release (self);
  else
    tb_panel_notify (self, TRUE, _ ("The radio may still be transmitting. Switch it off."));
}

static void
send_release (TbPanel *self)
{
  self->releases++;
  if (self->radio->link != NULL)
    tb_link_send_async (self->radio->link, tb_command_new ("RX", NULL, NULL), on_released,
                        g_object_ref (self));
}

void
tb_panel_release_ptt (TbPanel *self)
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
  TbPanel *self = data;

  self->limit_id = 0;
  tb_panel_release_ptt (self);
  tb_panel_notify (self, FALSE, _ ("The time limit for transmitting was reached."));
  return G_SOURCE_REMOVE;
}

static void
on_pressed (GObject *link, GAsyncResult *result, gpointer data)
{
  g_autoptr (TbPanel) self = data;
  g_autoptr (TbReply) reply = tb_link_send_finish (TB_LINK (link), result, NULL);

  if (reply == NULL)
    return;
  if (reply->kind == TB_REPLY_DATA)
    {
      tb_panel_take_line (self, "TX");
      return;
    }
  tb_panel_release_ptt (self);
  tb_panel_notify (self, TRUE, _ ("The radio would not transmit."));
}

gboolean
tb_panel_press_ptt (TbPanel *self, guint limit_ms)
{
  if (self->pressed || !self->state.known || self->radio->busy || self->scanning
      || !tb_panel_is_idle (self))
    return FALSE;
  self->pressed = self->owes_release = TRUE;
  self->limit_id = g_timeout_add (limit_ms, on_limit, self);
  /* Sent again after a lost reply, it could come after the button was let go. */
  tb_link_send_async (self->radio->link,
                      tb_command_add_flags (tb_command_new ("TX", NULL, NULL), TB_COMMAND_ONCE),
                      on_pressed, g_object_ref (self));
  return TRUE;
}

gboolean
tb_panel_owes_release (TbPanel *self)
{
  return self->owes_release;
}
