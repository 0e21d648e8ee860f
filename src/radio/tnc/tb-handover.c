/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/tnc/tb-handover.h"

#include <glib/gi18n.h>

#include "model/tb-error.h"
#include "protocol/dialects/tb-common-commands.h"
#include "protocol/dialects/tb-tnc-commands.h"
#include "radio/tb-radio-private.h"
#include "serial/tb-port.h"

/* The TNC wants a second, which is the link's usual timeout. */
#define GUARD_PERCENT 110

/* The way out is three Ctrl-C, with quiet before and after. In KISS mode they make a frame that
 * only sets the slot time, and a radio takes them for the start of a bad command. */
void
tb_job_leave_transparent_mode (TbJob *job, TbRadio *radio, guint quiet_ms)
{
  guint guard_ms;
  TbCommand *escape;

  g_return_if_fail (job != NULL);
  g_return_if_fail (TB_IS_RADIO (radio));

  guard_ms = tb_radio_get_timeout (radio) * GUARD_PERCENT / 100;
  /* Only another program sets a TNC up for that mode. */
  if (tb_port_is_private (tb_radio_get_port (radio)))
    return;
  escape = tb_tnc_escape ();
  /* The quiet is a pause of its own, which nothing that is received can cut short. */
  escape->timeout_ms = 1;
  tb_job_pause (job, guard_ms - MIN (quiet_ms, guard_ms));
  tb_job_ask (job, escape, NULL, NULL);
  tb_job_pause (job, guard_ms);
}

static void ask_for_port (TbJob *job, guint tries_left);

static void
on_name_asked (TbJob *job, const TbReply *reply, gpointer data)
{
  if (reply->kind != TB_REPLY_DATA)
    tb_job_fail (job, g_error_new_literal (TB_ERROR, TB_ERROR_REFUSED,
                                           _ ("The radio’s TNC does not give up the port. Switch "
                                              "the TNC off on the radio and try again.")));
}

/* Only some radios are known to confirm that they have the port. Any of them gives its name. */
static void
on_port_asked (TbJob *job, const TbReply *reply, gpointer tries_left)
{
  if (reply->kind == TB_REPLY_DATA)
    return;
  if (tries_left != NULL)
    ask_for_port (job, GPOINTER_TO_UINT (tries_left));
  else
    tb_job_ask (
        job, tb_command_add_flags (tb_command_new_identify (), TB_COMMAND_RAW | TB_COMMAND_PROBE),
        on_name_asked, NULL);
}

static void
ask_for_port (TbJob *job, guint tries_left)
{
  tb_job_ask (job, tb_command_add_flags (tb_tnc_take_port (), TB_COMMAND_IGNORE_TNC), on_port_asked,
              GUINT_TO_POINTER (tries_left - 1));
}

void
tb_job_take_port (TbJob *job)
{
  ask_for_port (job, TB_TNC_START_TRIES);
}

void
tb_job_give_port (TbJob *job)
{
  tb_job_ask (job, tb_tnc_give_port (), NULL, NULL);
}

typedef struct
{
  TbRadio *radio;
  guint tries;
} Wait;

static void
on_knocked (TbJob *job, const TbReply *reply, gpointer data)
{
  Wait *self = data;

  if (reply->kind == TB_REPLY_PROMPT)
    {
      tb_port_owners_reach_prompt (tb_radio_get_port_owners (self->radio));
      return;
    }
  if (++self->tries == TB_TNC_START_TRIES)
    {
      tb_job_fail (
          job,
          g_error_new_literal (
              TB_ERROR, TB_ERROR_REFUSED,
              _ ("The radio’s TNC did not start. Switch the radio off and on, and try again.")));
      return;
    }
  /* Only the radio says ? or N, so it has kept the port. */
  if (reply->kind != TB_REPLY_SILENCE)
    {
      tb_job_pause (job, tb_radio_get_timeout (self->radio));
      tb_job_give_port (job);
    }
  tb_job_ask (job, tb_tnc_safe_opening (), on_knocked, self);
}

void
tb_job_await_prompt (TbJob *job, TbRadio *radio)
{
  Wait *self;

  g_return_if_fail (job != NULL);
  g_return_if_fail (TB_IS_RADIO (radio));

  self = tb_job_keep (job, g_new0 (Wait, 1), g_free);
  self->radio = radio;
  tb_job_ask (job, tb_tnc_safe_opening (), on_knocked, self);
}

typedef struct
{
  TbRadio *radio;
  gsize bytes_heard;
  guint waits;
} Listening;

static void
listen_for_quiet (TbJob *job, gpointer data)
{
  Listening *self = data;
  gsize bytes = tb_link_get_bytes_received (tb_job_get_link (job));

  /* A TNC that monitors a busy channel is never quiet. */
  if (bytes == self->bytes_heard || ++self->waits == TB_TNC_START_TRIES)
    return;
  self->bytes_heard = bytes;
  tb_job_pause (job, tb_radio_get_timeout (self->radio));
  tb_job_then (job, listen_for_quiet, self);
}

void
tb_job_wait_for_quiet (TbJob *job, TbRadio *radio)
{
  Listening listening = { radio, G_MAXSIZE };

  g_return_if_fail (job != NULL && TB_IS_RADIO (radio));

  tb_job_then (job, listen_for_quiet,
               tb_job_keep (job, g_memdup2 (&listening, sizeof listening), g_free));
}
