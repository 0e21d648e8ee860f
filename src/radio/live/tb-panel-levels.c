/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The controls that are a single switch or level. */

#include "model/tb-error.h"
#include "protocol/dialects/tb-common-commands.h"
#include "radio/live/tb-panel-private.h"
#include <glib/gi18n.h>

static void
change_sides (TbJob *job, TbAction *action)
{
  gboolean was_hidden = action->panel->state.sides[action->side].tuning == NULL;

  g_autofree char *sides = tb_panel_format_sides (action->panel, action->side, action->ptt_side);

  tb_panel_tell (job, action->panel, "BC", TB_EITHER_SIDE, "%s", sides);
  if (was_hidden)
    tb_panel_read_all (job, action);
}

void
tb_panel_set_sides (TbPanel *self, int control, int ptt)
{
  tb_panel_release_ptt (self);
  tb_panel_queue (self, (TbAction){ .run = change_sides, .side = control, .ptt_side = ptt });
}

static void
change_power (TbJob *job, TbAction *action)
{
  tb_panel_tell (job, action->panel, "PC", tb_panel_get_power_index (action->panel, action->side),
                 "%d", action->power);
}

void
tb_panel_set_power (TbPanel *self, int side, TbPower power)
{
  if (tb_radio_get_model (self->radio) != NULL
      && !tb_radio_model_has_power (tb_radio_get_model (self->radio), power))
    tb_panel_notify (self, TRUE, _ ("This radio has no such power"));
  else
    tb_panel_queue (self, (TbAction){ .run = change_power, .side = side, .power = power });
}

static void
change_volume (TbJob *job, TbAction *action)
{
  action->panel->state.sides[action->side].muted = FALSE;
  tb_panel_tell (job, action->panel, "AG", action->side, "%02X", action->level);
}

void
tb_panel_set_volume (TbPanel *self, int side, guint volume)
{
  tb_panel_queue (self, (TbAction){ .run = change_volume, .side = side, .level = volume });
}

static void
change_squelch (TbJob *job, TbAction *action)
{
  tb_panel_tell (job, action->panel, "SQ", action->side, "%02X", action->level);
  tb_panel_ask (job, action->panel, "BY", action->side);
}

void
tb_panel_set_squelch (TbPanel *self, int side, guint squelch)
{
  tb_panel_queue (self, (TbAction){ .run = change_squelch, .side = side, .level = squelch });
}

static void
change_muted (TbJob *job, TbAction *action)
{
  TbSideState *side = &action->panel->state.sides[action->side];

  side->muted = action->on;
  tb_panel_tell (job, action->panel, "AG", action->side, "%02X", side->muted ? 0 : side->volume);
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

/* A radio that is off may say nothing, and may miss the first calls. */
static void
call_awake (TbJob *job, guint calls_left)
{
  tb_job_ask (job, tb_command_new_raw ("PS 1", "PS"), on_wake_call,
              GUINT_TO_POINTER (calls_left - 1));
}

static void
on_switched_off (TbJob *job, const TbReply *reply, gpointer panel)
{
  if (reply->kind == TB_REPLY_DATA || reply->kind == TB_REPLY_SILENCE)
    tb_panel_take_line (panel, "PS 0");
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
      tb_job_ask (job, tb_command_new_raw ("PS 0", "PS"), on_switched_off, action->panel);
      return;
    }
  call_awake (job, TB_MAX_WAKE_CALLS);
  tb_job_then (job, refresh, action->panel);
}

void
tb_panel_set_on (TbPanel *self, gboolean on)
{
  tb_panel_release_ptt (self);
  /* A radio that is off cannot be given anything back. */
  for (int side = 0; !on && side < TB_MAX_SIDES; side++)
    {
      tb_panel_queue (self, (TbAction){ .run = tb_panel_give_back_offset, .side = side });
      if (self->state.sides[side].muted)
        tb_panel_set_muted (self, side, FALSE);
    }
  tb_panel_queue (self, (TbAction){ .run = change_on, .side = TB_EITHER_SIDE, .on = on });
}
