/* SPDX-License-Identifier: GPL-3.0-or-later */

/* Settling which radio is on the cable, on connecting or by the user's word, and then giving it
 * back the offset that it is owed. */

#include "radio/identity/tb-meeting.h"

#include "radio/identity/tb-identity.h"
#include "radio/identity/tb-recognise.h"
#include "radio/identity/tb-same-radio.h"
#include "radio/live/tb-offset-loan.h"
#include "radio/tb-call.h"
#include "radio/tb-radio-private.h"
#include "radio/transfer/tb-read.h"

static void
settle_loans (TbJob *job, gpointer data)
{
  TbRadio *radio = data;

  tb_job_set_guard (job, tb_guard_by_sample, radio);
  tb_loans_load (tb_radio_get_loans (radio));
  tb_job_return_offset (job, tb_radio_get_loans (radio), TB_EITHER_SIDE);
}

void
tb_job_meet_radio (TbJob *job, TbRadio *radio, gboolean must_be_same)
{
  g_return_if_fail (job != NULL);
  g_return_if_fail (TB_IS_RADIO (radio));

  if (must_be_same && tb_radio_get_identity (radio) != NULL)
    {
      if (tb_identity_get_radio (tb_radio_get_identity (radio))->model
          != tb_radio_get_model (radio))
        tb_job_fail_for_other_radio (job, tb_radio_get_model (radio)->name);
      tb_job_set_guard (job, tb_guard_by_sample, radio);
      tb_job_run_guard (job);
    }
  else
    {
      tb_radio_renew_identity (radio);
      tb_radio_renew_loans (radio);
      tb_job_recognise (job, radio);
    }
  tb_job_then (job, settle_loans, radio);
}

typedef struct
{
  TbRadio *radio;
  TbCodeplug *contents;
  const char *name;
  gboolean is_new;
} Naming;

static void
declare (TbJob *job, gpointer data)
{
  Naming *self = data;
  TbRadio *radio = self->radio;
  GError *error = NULL;

  tb_codeplug_assign (tb_identity_get_seen (tb_radio_get_identity (radio)), self->contents);
  if (!tb_identity_declare (tb_radio_get_identity (radio), self->name, self->is_new, &error))
    {
      tb_job_fail (job, error);
      return;
    }
  settle_loans (job, radio);
  /* What was just read would then have the borrowed offset. */
  tb_radio_set_contents (radio,
                         tb_loans_are_open (tb_radio_get_loans (radio)) ? NULL : self->contents);
}

void
tb_radio_name_async (TbRadio *radio, const char *name, gboolean is_new, GCancellable *cancellable,
                     GAsyncReadyCallback callback, gpointer user_data)
{
  TbJob *job;
  Naming *self;

  g_return_if_fail (TB_IS_RADIO (radio));

  job = tb_radio_begin (radio, cancellable, callback, user_data);
  if (job == NULL)
    return;
  self = tb_job_keep (job, g_new (Naming, 1), g_free);
  *self = (Naming){ radio, NULL, tb_job_keep (job, g_strdup (name), g_free), is_new };
  self->contents = tb_radio_get_contents (radio) != NULL
                       ? tb_codeplug_copy (tb_radio_get_contents (radio))
                       : tb_codeplug_new (tb_radio_get_model (radio));
  tb_job_keep (job, self->contents, g_object_unref);
  tb_job_run_guard (job);
  if (tb_radio_get_contents (radio) == NULL)
    tb_job_read_one_radio (job, radio, self->contents, NULL, TB_READ_DOUBT_EMPTY);
  tb_job_then (job, declare, self);
  tb_job_run (job);
}
