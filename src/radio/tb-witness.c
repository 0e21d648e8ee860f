/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/tb-witness.h"

/* Twenty tries a timeout, for twenty timeouts. */
#define TRIES_PER_TIMEOUT 20
#define MAX_TRIES (20 * TRIES_PER_TIMEOUT)

typedef struct
{
  TbRadio *radio;
  gboolean *was_busy;
  guint tries;
} Witness;

static void on_reply (TbJob *job, const TbReply *reply, gpointer data);

static void
ask (TbJob *job, Witness *self)
{
  tb_job_ask (job, tb_command_new ("ID", NULL, NULL), on_reply, self);
}

static void
on_reply (TbJob *job, const TbReply *reply, gpointer data)
{
  Witness *self = data;

  if (reply->kind == TB_REPLY_DATA)
    return;
  if (self->was_busy != NULL)
    *self->was_busy = TRUE;
  if (++self->tries == MAX_TRIES || reply->kind != TB_REPLY_REFUSED)
    {
      tb_job_fail (job, tb_radio_error_locked ());
      return;
    }
  tb_job_pause (job, self->radio->timeout_ms / TRIES_PER_TIMEOUT);
  ask (job, self);
}

void
tb_job_call_witness (TbJob *job, TbRadio *radio, gboolean *was_busy)
{
  Witness witness = { radio, was_busy };

  ask (job, tb_job_keep (job, g_memdup2 (&witness, sizeof witness), g_free));
}
