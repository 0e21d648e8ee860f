/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The controls that are a single switch or level. */

#include "radio/live/tb-panel-private.h"

#include <glib/gi18n.h>

#include "model/tb-error.h"
#include "protocol/dialects/tb-common-commands.h"
#include "radio/live/tb-display-read.h"
#include "radio/live/tb-tuning-steps.h"

static void
set_control (TbJob *job, const TbAction *action, TbControl control, int value)
{
  tb_job_set_control (job, action->display, (TbEvent){ control, action->side, value });
}

static void
change_sides (TbJob *job, TbAction *action)
{
  gboolean was_hidden = tb_display_get_side (action->display, action->side)->tuning == NULL;

  set_control (job, action, TB_CONTROL_SIDES, action->ptt_side);
  if (was_hidden)
    tb_action_read_all (job, action);
}

void
tb_panel_set_sides (TbPanel *self, int control, int ptt)
{
  g_return_if_fail (TB_IS_PANEL (self));

  tb_panel_release_ptt (self);
  tb_panel_queue (self, (TbAction){ .run = change_sides, .side = control, .ptt_side = ptt });
}

static void
change_power (TbJob *job, TbAction *action)
{
  int index = tb_panel_state_get_power_index (tb_display_get_state (action->display),
                                              tb_display_get_model (action->display), action->side);

  tb_job_set_control (job, action->display,
                      (TbEvent){ TB_CONTROL_POWER, index, (int) action->power });
}

void
tb_panel_set_power (TbPanel *self, int side, TbPower power)
{
  const TbRadioModel *model;

  g_return_if_fail (TB_IS_PANEL (self));

  model = tb_radio_get_model (tb_panel_get_radio (self));
  if (model != NULL && !tb_radio_model_has_power (model, power))
    tb_display_notify (tb_panel_get_display (self), TRUE, _ ("This radio has no such power"));
  else
    tb_panel_queue (self, (TbAction){ .run = change_power, .side = side, .power = power });
}

static void
change_volume (TbJob *job, TbAction *action)
{
  tb_display_get_side (action->display, action->side)->muted = FALSE;
  set_control (job, action, TB_CONTROL_VOLUME, (int) action->level);
}

void
tb_panel_set_volume (TbPanel *self, int side, guint volume)
{
  tb_panel_queue (self, (TbAction){ .run = change_volume, .side = side, .level = volume });
}

static void
change_squelch (TbJob *job, TbAction *action)
{
  set_control (job, action, TB_CONTROL_SQUELCH, (int) action->level);
  tb_job_ask_control (job, action->display, TB_CONTROL_BUSY, action->side);
}

void
tb_panel_set_squelch (TbPanel *self, int side, guint squelch)
{
  tb_panel_queue (self, (TbAction){ .run = change_squelch, .side = side, .level = squelch });
}

static void
change_muted (TbJob *job, TbAction *action)
{
  TbSideState *side = tb_display_get_side (action->display, action->side);

  side->muted = action->on;
  set_control (job, action, TB_CONTROL_VOLUME, side->muted ? 0 : (int) side->volume);
}

void
tb_panel_set_muted (TbPanel *self, int side, gboolean muted)
{
  tb_panel_queue (self, (TbAction){ .run = change_muted, .side = side, .on = muted });
}

static void call_awake (TbJob *job, guint calls_left);

static void
on_wake_call (TbJob *job, const TbReply *reply, gpointer calls_left)
{
  if (reply->kind == TB_REPLY_DATA)
    return;
  if (calls_left != NULL)
    call_awake (job, GPOINTER_TO_UINT (calls_left));
  else
    tb_job_fail (job,
                 g_error_new_literal (TB_ERROR, TB_ERROR_REFUSED,
                                      _ ("The radio did not switch on. Use its own power key.")));
}

static void
call_awake (TbJob *job, guint calls_left)
{
  tb_job_ask (job, tb_command_new_switch (TRUE), on_wake_call, GUINT_TO_POINTER (calls_left - 1));
}

static void
on_switched_off (TbJob *job, const TbReply *reply, gpointer display)
{
  if (reply->kind == TB_REPLY_DATA || reply->kind == TB_REPLY_SILENCE)
    tb_display_take_event (display, &(TbEvent){ TB_CONTROL_SWITCHED_ON, .value = FALSE });
  else
    tb_job_fail (job,
                 g_error_new_literal (TB_ERROR, TB_ERROR_REFUSED,
                                      _ ("The radio did not switch off. Use its own power key.")));
}

static void
refresh (TbJob *job, gpointer panel)
{
  tb_panel_refresh (panel);
}

static void
change_on (TbJob *job, TbAction *action)
{
  if (!action->on)
    {
      tb_job_ask (job, tb_command_new_switch (FALSE), on_switched_off, action->display);
      return;
    }
  call_awake (job, TB_MAX_WAKE_CALLS);
  tb_job_then (job, refresh, action->owner);
}

void
tb_panel_set_on (TbPanel *self, gboolean on)
{
  g_return_if_fail (TB_IS_PANEL (self));

  tb_panel_release_ptt (self);
  /* A radio that is off cannot be given anything back. */
  for (int side = 0; !on && side < TB_MAX_SIDES; side++)
    {
      tb_panel_queue (self, (TbAction){ .run = tb_action_give_back_offset, .side = side });
      if (tb_panel_get_state (self)->sides[side].muted)
        tb_panel_set_muted (self, side, FALSE);
    }
  tb_panel_queue (self, (TbAction){ .run = change_on, .side = TB_EITHER_SIDE, .on = on });
}
