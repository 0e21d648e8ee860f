/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Keeping the radio's reports coming. A cable that is out at the radio's end looks like a radio
 * with nothing to say, and a radio that restarts stops reporting. Asking shows both, but closes any
 * menu that is open on the radio, so it is done only for other programs and on the air. */

#include "radio/live/tb-panel-private.h"

#include "radio/tb-radio-private.h"

static void
on_reporting (TbJob *job, const TbReply *reply, gpointer data)
{
  TB_PANEL (data)->was_reporting = g_str_equal (reply->data, "1");
}

static void
start_reports (TbJob *job, TbAction *action)
{
  TbPanel *self = action->panel;

  if (!self->reporting)
    tb_job_ask (job, tb_command_new ("AI", NULL, NULL), on_reporting, self);
  self->reporting = TRUE;
  tb_job_ask (job, tb_command_new ("AI", NULL, "1"), NULL, NULL);
}

void
tb_panel_refresh (TbPanel *self)
{
  if (self->following)
    tb_panel_queue (self, (TbAction){ .run = start_reports, .side = TB_EITHER_SIDE });
  tb_panel_queue (self, (TbAction){ .run = tb_panel_read_all, .side = TB_EITHER_SIDE });
}

void
tb_panel_follow (TbPanel *self)
{
  if (self->following)
    return;
  self->following = TRUE;
  tb_panel_refresh (self);
}

static gboolean
is_refreshing (TbPanel *self)
{
  for (GList *link = self->actions.head; link != NULL; link = link->next)
    if (((TbAction *) link->data)->run == tb_panel_read_all)
      return TRUE;
  return self->running != NULL && self->running->run == tb_panel_read_all;
}

/* A job ends with a refresh anyway, and a radio that is off may well be silent. */
static gboolean
expects_reports (TbPanel *self)
{
  return self->following && tb_panel_has_port (self) && !tb_radio_is_busy (self->radio)
         && self->state.on;
}

/* Other programs are told nothing until the radio has been read again. */
static void
recover_from_gap (TbPanel *self)
{
  if (!expects_reports (self))
    return;
  if (self->watched)
    self->state.known = FALSE;
  if (!is_refreshing (self))
    tb_panel_refresh (self);
  tb_panel_emit_changed (self);
}

void
tb_panel_look_for_gap (TbPanel *self)
{
  guint before = self->silences;

  if (tb_radio_get_link (self->radio) == NULL)
    return;
  self->silences = tb_link_count_silences (tb_radio_get_link (self->radio));
  if (self->silences > before)
    recover_from_gap (self);
}

static void
on_checked (GObject *link, GAsyncResult *result, gpointer data)
{
  g_autoptr (TbPanel) self = data;
  g_autoptr (TbReply) reply = tb_link_send_finish (TB_LINK (link), result, NULL);

  self->checking = FALSE;
  if (reply != NULL && reply->kind == TB_REPLY_DATA
      && (g_str_equal (reply->data, "0") || !self->state.known))
    recover_from_gap (self);
}

static gboolean
is_watching (TbPanel *self)
{
  return self->watched || tb_panel_is_ptt_pressed (self);
}

/* This is no action, so that it never makes the panel too busy to transmit. */
static gboolean
check_link (gpointer data)
{
  TbPanel *self = data;

  if (!is_watching (self))
    {
      self->check_id = 0;
      return G_SOURCE_REMOVE;
    }
  if (expects_reports (self) && tb_panel_is_idle (self) && !self->checking)
    {
      self->checking = TRUE;
      tb_link_send_async (tb_radio_get_link (self->radio), tb_command_new ("AI", NULL, NULL),
                          on_checked, g_object_ref (self));
    }
  return G_SOURCE_CONTINUE;
}

void
tb_panel_start_checking (TbPanel *self)
{
  if (self->check_id == 0 && is_watching (self))
    self->check_id = g_timeout_add (tb_radio_get_timeout (self->radio), check_link, self);
}

void
tb_panel_set_watched (TbPanel *self, gboolean watched)
{
  self->watched = watched;
  if (!self->state.known && !watched)
    recover_from_gap (self);
  tb_panel_start_checking (self);
}

static void
ask_tuning (TbJob *job, TbAction *action)
{
  tb_panel_ask (job, action->panel, "BUF", action->side);
}

void
tb_panel_check_tuning (TbPanel *self, int side)
{
  tb_panel_queue (self, (TbAction){ .run = ask_tuning, .side = side });
}
