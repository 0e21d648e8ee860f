/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/tb-ping.h"

#include "protocol/dialects/tb-common-commands.h"
#include "radio/tb-radio-private.h"

/* Twenty tries a timeout, for twenty timeouts. */
#define TRIES_PER_TIMEOUT 20
#define MAX_TRIES (20 * TRIES_PER_TIMEOUT)

typedef struct
{
  TbRadio *radio;
  TbCommand *command;
  gboolean *was_busy;
  guint tries;
} Ping;

static void on_reply (TbJob *job, const TbReply *reply, gpointer data);

static void
ask (TbJob *job, Ping *self)
{
  tb_job_ask (job, tb_command_copy (self->command), on_reply, self);
}

static void
on_reply (TbJob *job, const TbReply *reply, gpointer data)
{
  Ping *self = data;

  if (reply->kind == TB_REPLY_DATA)
    return;
  if (self->was_busy != NULL)
    *self->was_busy = TRUE;
  if (++self->tries == MAX_TRIES || reply->kind != TB_REPLY_REFUSED)
    {
      tb_job_fail (job, tb_radio_error_locked ());
      return;
    }
  tb_job_pause (job, tb_radio_get_timeout (self->radio) / TRIES_PER_TIMEOUT);
  ask (job, self);
}

/* Takes @command. */
static void
ping_with (TbJob *job, TbRadio *radio, TbCommand *command, gboolean *was_busy)
{
  Ping ping = { radio, tb_job_keep (job, command, (GDestroyNotify) tb_command_free), was_busy };

  ask (job, tb_job_keep (job, g_memdup2 (&ping, sizeof ping), g_free));
}

void
tb_job_ping (TbJob *job, TbRadio *radio, gboolean *was_busy)
{
  ping_with (job, radio, tb_command_new_identify (), was_busy);
}

void
tb_job_expect_answers (TbJob *job, TbRadio *radio)
{
  ping_with (job, radio, tb_dialect_new_check (tb_radio_get_model (radio)), NULL);
}
