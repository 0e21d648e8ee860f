/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "config.h"

#include "radio/tb-diagnose.h"

#include "protocol/tb-record-commands.h"
#include "protocol/tb-transcript.h"
#include "radio/tb-call.h"
#include "radio/tb-log.h"
#include "radio/tb-radio-private.h"

/* A transcript is for maintainers and the emulator, so it is not translated. */

typedef struct
{
  TbRadio *radio;
  GString *transcript;
  gsize last_line;
  guint done;
  guint total;
  char verb[8]; /* of the command in flight */
  gint64 sent_at;
  GTree *times; /* verb → Times */
} Diagnosis;

typedef struct
{
  guint fastest_ms;
  guint slowest_ms;
} Times;

char *
tb_diagnosis_dup_path (const TbRadioModel *model)
{
  g_autoptr (GDateTime) now = NULL;
  g_autofree char *stamp = NULL;
  g_autofree char *folder = NULL;

  g_return_val_if_fail (model != NULL, NULL);

  now = g_date_time_new_now_local ();
  stamp = g_date_time_format (now, "%Y%m%d-%H%M%S");
  folder = tb_log_dup_folder ();
  return g_strdup_printf ("%s" G_DIR_SEPARATOR_S "diagnosis-%s-%s.txt", folder, model->id, stamp);
}

static void
time_reply (TbJob *job, gpointer data)
{
  Diagnosis *self = data;
  guint took_ms = (guint) ((g_get_monotonic_time () - self->sent_at) / 1000);
  Times *times = g_tree_lookup (self->times, self->verb);

  if (times == NULL)
    {
      times = g_new (Times, 1);
      *times = (Times){ took_ms, took_ms };
      g_tree_insert (self->times, g_strdup (self->verb), times);
    }
  times->fastest_ms = MIN (times->fastest_ms, took_ms);
  times->slowest_ms = MAX (times->slowest_ms, took_ms);
}

static gboolean
append_times (gpointer verb, gpointer value, gpointer transcript)
{
  const Times *times = value;

  g_string_append_printf (transcript, "# Time: %s %u to %u ms\n", (char *) verb, times->fastest_ms,
                          times->slowest_ms);
  return FALSE;
}

static void
on_traffic (Diagnosis *self, gboolean sent, const char *text)
{
  g_autofree char *escaped = tb_traffic_escape (text);
  g_autofree char *line =
      sent ? g_strdup (escaped) : tb_transcript_mask (tb_radio_get_model (self->radio), escaped);

  if (sent)
    {
      g_strlcpy (self->verb, line, MIN (strcspn (line, " ") + 1, sizeof self->verb));
      self->sent_at = g_get_monotonic_time ();
    }
  self->last_line = self->transcript->len;
  g_string_append_printf (self->transcript, "%c %s\n", sent ? '>' : '<', line);
}

static void
on_unasked (Diagnosis *self)
{
  self->transcript->str[self->last_line] = '!';
}

typedef struct
{
  const TbRadioModel *model;
  TbPlace place;
} Slot;

static void
on_body (TbJob *job, const TbReply *reply, gpointer data)
{
  const Slot *slot = data;

  for (TbPart part = TB_PART_SPLIT; reply->kind == TB_REPLY_DATA && part <= TB_PART_NAME; part++)
    if (tb_record_has_part (slot->model, slot->place, part))
      tb_job_ask (job, tb_place_query (slot->model, slot->place, part), NULL, NULL);
}

static void
show_progress (TbJob *job, gpointer data)
{
  Diagnosis *self = data;

  tb_radio_emit_progress (self->radio, TB_STAGE_READING, ++self->done, self->total);
}

static void
ask (TbJob *job, Diagnosis *self, TbCommand *command, TbReplyFunc on_reply, gpointer data)
{
  self->total++;
  tb_job_ask (job, command, on_reply, data);
  tb_job_then (job, time_reply, self);
  tb_job_then (job, show_progress, self);
}

/* One past the last memory, if its number has no more digits. */
static guint
count_slots_to_ask (const TbBankSpec *bank)
{
  gboolean has_next = bank->kind == TB_BANK_MEMORY && bank->radio_slots < TB_MAX_SLOTS;

  return bank->radio_slots + (has_next ? 1 : 0);
}

/* Replies are recorded and not judged, so that a radio which cannot be read can be diagnosed. */
static void
ask_everything (TbJob *job, Diagnosis *self)
{
  const TbRadioModel *model = tb_radio_get_model (self->radio);
  g_autoptr (GPtrArray) questions = tb_transcript_list_questions (model);

  for (guint i = 0; i < questions->len; i++)
    ask (job, self, questions->pdata[i], NULL, NULL);
  for (const TbBankSpec *bank = model->banks; bank < model->banks + model->n_banks; bank++)
    for (TbPlace at = TB_SLOT (bank, 0); at.slot < count_slots_to_ask (bank); at.slot++)
      ask (job, self, tb_place_query (model, at, TB_PART_BODY), on_body,
           tb_job_keep (job, g_memdup2 (&(Slot){ model, at }, sizeof (Slot)), g_free));
}

static int
compare_verbs (gconstpointer a, gconstpointer b, gpointer unused)
{
  return strcmp (a, b);
}

static void
conclude (const GError *error, gpointer data)
{
  Diagnosis *self = data;
  const TbRadioModel *model = tb_radio_get_model (self->radio);

  g_signal_handlers_disconnect_by_data (self->radio, self);
  tb_transcript_append_findings (model, self->transcript);
  g_tree_foreach (self->times, append_times, self->transcript);
  g_tree_unref (self->times);
  if (error != NULL)
    g_string_append (self->transcript, "# Cut short\n");
  else
    g_string_append_printf (self->transcript, "# Reading cannot settle %s\n",
                            tb_dialect_get (model)->unsettled);
}

void
tb_radio_diagnose_async (TbRadio *radio, GString *transcript, GCancellable *cancellable,
                         GAsyncReadyCallback callback, gpointer user_data)
{
  TbJob *job;
  Diagnosis *self;

  g_return_if_fail (TB_IS_RADIO (radio));
  g_return_if_fail (transcript != NULL);

  job = tb_radio_begin (radio, cancellable, callback, user_data);
  if (job == NULL)
    return;
  self = tb_job_keep (job, g_new0 (Diagnosis, 1), g_free);
  self->radio = radio;
  self->transcript = transcript;
  self->times = g_tree_new_full (compare_verbs, NULL, g_free, g_free);
  g_string_append_printf (
      transcript,
      "# Twinband " TB_VERSION ", %s, speed %u\n"
      "# > sent, < answered, ! unasked. Names, call signs, positions and codes are masked.\n",
      tb_radio_get_model (radio)->name, tb_radio_get_speed (radio));
  g_signal_connect_swapped (radio, "traffic", G_CALLBACK (on_traffic), self);
  g_signal_connect_swapped (radio, "unasked", G_CALLBACK (on_unasked), self);
  tb_job_finally (job, conclude, self);
  ask_everything (job, self);
  tb_job_run (job);
}
