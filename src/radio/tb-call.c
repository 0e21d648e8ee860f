/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/tb-call.h"

#include <glib/gi18n.h>

#include "model/tb-error.h"
#include "protocol/dialects/tb-tnc-commands.h"
#include "radio/identity/tb-same-radio.h"
#include "radio/live/tb-offset-loan.h"
#include "radio/tb-radio-private.h"
#include "radio/tnc/tb-handover.h"
#include "serial/tb-port.h"

void
tb_radio_end (const GError *error, gpointer task)
{
  TbRadio *self = g_task_get_source_object (task);

  tb_radio_set_busy (self, FALSE);
  if (error != NULL)
    g_task_return_error (task, tb_port_explain (tb_radio_get_port (self), error));
  else
    g_task_return_boolean (task, TRUE);
  g_object_unref (task);
}

TbJob *
tb_radio_new_job (TbRadio *self, GCancellable *cancellable, TbJobDoneFunc done, gpointer data)
{
  TbJob *job;

  g_return_val_if_fail (TB_IS_RADIO (self), NULL);

  job = tb_job_new (tb_radio_get_link (self), cancellable, done, data);
  tb_job_set_guard (job, tb_guard_by_sample, self);
  return job;
}

TbJob *
tb_radio_begin_as_is (TbRadio *self, GCancellable *cancellable, GAsyncReadyCallback callback,
                      gpointer user_data)
{
  g_return_val_if_fail (TB_IS_RADIO (self), NULL);

  if (tb_radio_is_busy (self) || !tb_radio_is_connected (self))
    {
      g_task_report_new_error (self, callback, user_data, NULL, TB_ERROR,
                               tb_radio_is_busy (self) ? TB_ERROR_BUSY : TB_ERROR_LINK_LOST, "%s",
                               tb_radio_is_busy (self)
                                   ? _ ("The radio is busy. Wait until it has finished.")
                                   : _ ("The radio is not connected."));
      return NULL;
    }
  tb_radio_set_busy (self, TRUE);
  /* The task has no cancellable: a job that ran to its end has succeeded. */
  return tb_radio_new_job (self, cancellable, tb_radio_end,
                           g_task_new (self, NULL, callback, user_data));
}

static void
mark_returned (TbJob *job, gpointer self)
{
  tb_port_owners_take_from_tnc (tb_radio_get_port_owners (self));
}

TbJob *
tb_radio_begin (TbRadio *self, GCancellable *cancellable, GAsyncReadyCallback callback,
                gpointer user_data)
{
  TbJob *job;

  g_return_val_if_fail (TB_IS_RADIO (self), NULL);

  job = tb_radio_begin_as_is (self, cancellable, callback, user_data);
  if (job != NULL && tb_radio_is_port_lent (self))
    {
      tb_port_owners_seek_prompt (tb_radio_get_port_owners (self));
      /* A station that connects can put the TNC in that mode. */
      tb_job_leave_transparent_mode (job, self, 0);
      tb_job_ask (job, tb_tnc_safe_opening (), NULL, NULL);
      tb_job_take_port (job);
      tb_job_then (job, mark_returned, self);
    }
  if (job != NULL)
    tb_job_return_offset (job, tb_radio_get_loans (self), TB_EITHER_SIDE);
  return job;
}

gboolean
tb_radio_finish (TbRadio *self, GAsyncResult *result, GError **error)
{
  return g_task_propagate_boolean (G_TASK (result), error);
}
