/* SPDX-License-Identifier: GPL-3.0-or-later */

/* What a write leaves on disk: its backup, and the radio's fingerprint. */

#include "radio/transfer/tb-write-private.h"

#include "radio/identity/tb-fingerprint.h"
#include "radio/identity/tb-identity.h"
#include "radio/transfer/tb-backup-save.h"

void
tb_writer_foresee_fingerprint (const TbWriter *writer)
{
  g_autoptr (TbCodeplug) fingerprint = NULL;

  g_return_if_fail (writer != NULL);

  fingerprint =
      tb_fingerprint_new_for_write (writer->outcome->actual, writer->outcome->plan->target);
  tb_identity_follow_write (tb_radio_get_identity (writer->radio), fingerprint,
                            tb_codeplug_list_groups (writer->outcome->plan->current));
}

void
tb_writer_record_fingerprint (const TbWriter *writer)
{
  g_autoptr (TbCodeplug) fingerprint = NULL;

  g_return_if_fail (writer != NULL);

  fingerprint = tb_codeplug_copy (writer->outcome->actual);
  for (guint i = 0; i < writer->outcome->results->len; i++)
    {
      const TbResult *result = writer->outcome->results->pdata[i];

      if (result->status == TB_RESULT_UNCERTAIN)
        tb_fingerprint_forget (fingerprint, result->place);
    }
  tb_identity_follow_write (tb_radio_get_identity (writer->radio), fingerprint,
                            tb_codeplug_list_groups (writer->outcome->plan->current));
}

typedef struct
{
  TbJob *job;
  const TbWriter *writer;
} Backing;

static void
on_backed_up (GObject *source, GAsyncResult *result, gpointer data)
{
  Backing *self = data;
  GError *error = NULL;
  char *path = tb_backup_save_finish (result, &error);

  if (path == NULL)
    tb_job_fail (self->job, error);
  else
    g_ptr_array_add (self->writer->outcome->backups, path);
  tb_job_run (self->job);
}

static void
back_up (TbJob *job, gpointer data)
{
  Backing *self = data;
  const TbOutcome *outcome = self->writer->outcome;

  tb_writer_foresee_fingerprint (self->writer);
  tb_job_suspend (job);
  tb_backup_save_async (tb_identity_get_radio (tb_radio_get_identity (self->writer->radio)),
                        outcome->actual, outcome->plan, tb_radio_get_port (self->writer->radio),
                        on_backed_up, self);
}

void
tb_job_back_up (TbJob *job, const TbWriter *writer)
{
  Backing backing = { job, writer };

  tb_job_then (job, back_up, tb_job_keep (job, g_memdup2 (&backing, sizeof backing), g_free));
}
