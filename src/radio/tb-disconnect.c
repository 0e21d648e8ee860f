/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Leaving a radio, and its port, as they were found. */

#include "radio/live/tb-offset-loan.h"
#include "radio/tb-call.h"
#include "radio/tb-radio-private.h"
#include "radio/tnc/tb-handover.h"
#include "radio/tnc/tb-tnc.h"

static void
release_port (const GError *error, gpointer self)
{
  tb_radio_detach (self);
}

static gboolean
owes_port_to (TbRadio *self, TbPortOwner owner)
{
  return !tb_radio_is_port_lent (self) && tb_radio_get_port_owners (self)->on_leaving == owner;
}

void
tb_radio_disconnect_async (TbRadio *self, GAsyncReadyCallback callback, gpointer user_data)
{
  TbJob *job;

  g_return_if_fail (TB_IS_RADIO (self));

  job = tb_radio_begin_as_is (self, NULL, callback, user_data);
  if (job == NULL)
    return;
  tb_radio_emit_closing (self);
  tb_job_ask (job, tb_command_new_raw (NULL, NULL), NULL, NULL);
  tb_job_return_offset (job, tb_radio_get_loans (self), TB_EITHER_SIDE);
  if (owes_port_to (self, TB_PORT_OWNER_KISS))
    tb_job_return_to_kiss (job, self);
  else if (owes_port_to (self, TB_PORT_OWNER_TNC))
    tb_job_give_port (job);
  tb_job_finally (job, release_port, self);
  tb_job_run (job);
}
