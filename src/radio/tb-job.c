/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/tb-job.h"

#include <glib/gi18n.h>

#include "model/tb-error.h"

#define MAX_GUARD_RUNS 12

typedef struct
{
  TbStepFunc run;
  TbCommand *command;
  TbReplyFunc on_reply;
  gpointer data;
  guint sends;
  TbReply *reply; /* not yet believed */
} Step;

typedef struct
{
  TbJobDoneFunc done;
  GDestroyNotify destroy;
  gpointer data;
} Ending;

struct _TbJob
{
  TbLink *link;
  GCancellable *cancellable;
  GQueue steps;
  GQueue added; /* by the step that is running */
  Step *asking;
  GArray *endings; /* run last to first */
  GError *error;
  gboolean suspended;
  gboolean unbreakable;

  TbStepFunc guard;
  gpointer guard_data;
  gboolean guarding;
  guint guard_runs; /* in a row, each cut by a silence of its own */
  guint silences;   /* of the link, when the guard last began */
};

static void
step_free (gpointer data)
{
  Step *step = data;

  g_clear_pointer (&step->command, tb_command_free);
  g_clear_pointer (&step->reply, tb_reply_free);
  g_free (step);
}

TbJob *
tb_job_new (TbLink *link, GCancellable *cancellable, TbJobDoneFunc done, gpointer data)
{
  TbJob *self;

  g_return_val_if_fail (TB_IS_LINK (link), NULL);

  self = g_new0 (TbJob, 1);
  self->link = g_object_ref (link);
  self->silences = tb_link_count_silences (link);
  g_set_object (&self->cancellable, cancellable);
  self->endings = g_array_new (FALSE, FALSE, sizeof (Ending));
  tb_job_finally (self, done, data);
  return self;
}

TbLink *
tb_job_get_link (TbJob *self)
{
  g_return_val_if_fail (self != NULL, NULL);

  return self->link;
}

gpointer
tb_job_keep (TbJob *self, gpointer data, GDestroyNotify destroy)
{
  Ending ending = { NULL, destroy, data };

  g_array_append_val (self->endings, ending);
  return data;
}

void
tb_job_finally (TbJob *self, TbJobDoneFunc func, gpointer data)
{
  Ending ending = { func, NULL, data };

  g_array_append_val (self->endings, ending);
}

static void
add (TbJob *self, Step step)
{
  g_queue_push_tail (&self->added, g_memdup2 (&step, sizeof step));
}

void
tb_job_then (TbJob *self, TbStepFunc step, gpointer data)
{
  add (self, (Step){ .run = step, .data = data });
}

void
tb_job_ask (TbJob *self, TbCommand *command, TbReplyFunc on_reply, gpointer data)
{
  add (self, (Step){ .command = command, .on_reply = on_reply, .data = data });
}

static void
start_pause (TbJob *self, gpointer milliseconds)
{
  tb_job_suspend (self);
  g_timeout_add_once (GPOINTER_TO_UINT (milliseconds), (GSourceOnceFunc) tb_job_run, self);
}

void
tb_job_pause (TbJob *self, guint milliseconds)
{
  tb_job_then (self, start_pause, GUINT_TO_POINTER (milliseconds));
}

void
tb_job_set_unbreakable (TbJob *self, gboolean unbreakable)
{
  g_return_if_fail (self != NULL);

  self->unbreakable = unbreakable;
}

void
tb_job_fail (TbJob *self, GError *error)
{
  g_return_if_fail (self != NULL);

  if (self->error == NULL)
    self->error = error;
  else
    g_error_free (error);
}

void
tb_job_suspend (TbJob *self)
{
  g_return_if_fail (self != NULL);

  self->suspended = TRUE;
}

static void
finish (TbJob *self)
{
  for (guint i = self->endings->len; i-- > 0;)
    {
      const Ending *ending = &g_array_index (self->endings, Ending, i);

      if (ending->done != NULL)
        ending->done (self->error, ending->data);
      if (ending->destroy != NULL)
        ending->destroy (ending->data);
    }
  g_queue_clear_full (&self->steps, step_free);
  g_array_unref (self->endings);
  g_clear_error (&self->error);
  g_clear_object (&self->cancellable);
  g_object_unref (self->link);
  g_free (self);
}

/* The guard */

void
tb_job_set_guard (TbJob *self, TbStepFunc guard, gpointer data)
{
  g_return_if_fail (self != NULL);

  self->guard = guard;
  self->guard_data = data;
}

static gboolean
has_met_silence (TbJob *self)
{
  return self->silences != tb_link_count_silences (self->link);
}

static void start_guard (TbJob *self, gpointer unused);

static void
end_guard (TbJob *self, gpointer unused)
{
  self->guarding = FALSE;
  if (!has_met_silence (self))
    {
      self->guard_runs = 0;
      tb_link_trust (self->link);
    }
  else if (self->guard_runs < MAX_GUARD_RUNS)
    tb_job_then (self, start_guard, NULL);
  else
    tb_job_fail (self, g_error_new_literal (
                           TB_ERROR, TB_ERROR_SILENCE,
                           _ ("The radio keeps falling silent. Check the cable, then try again.")));
}

static void
start_guard (TbJob *self, gpointer unused)
{
  self->guarding = TRUE;
  self->guard_runs++;
  self->silences = tb_link_count_silences (self->link);
  if (self->guard != NULL)
    tb_job_then (self, self->guard, self->guard_data);
  tb_job_then (self, end_guard, NULL);
}

void
tb_job_run_guard (TbJob *self)
{
  tb_job_then (self, start_guard, NULL);
}

/* Raw text may be meant for the TNC, which must not be sent the guard's questions. */
static gboolean
must_wait_for_guard (TbJob *self, const Step *step)
{
  gboolean is_for_radio = step->command != NULL && !(step->command->flags & TB_COMMAND_RAW);

  return is_for_radio && !self->guarding
         && (has_met_silence (self) || !tb_link_is_trusted (self->link));
}

/* Running */

/* The link sends a question again by itself, but not a change. */
static gboolean
is_to_be_sent_again (TbJob *self, const Step *step)
{
  gboolean was_held_back = step->reply->kind == TB_REPLY_SILENCE && has_met_silence (self)
                           && tb_command_needs_right_radio (step->command);

  return was_held_back && !(step->command->flags & TB_COMMAND_ONCE)
         && step->sends < TB_LINK_MAX_SENDS;
}

static void
on_answered (GObject *link, GAsyncResult *result, gpointer data)
{
  TbJob *self = data;
  Step *step = g_steal_pointer (&self->asking);

  step->reply = tb_link_send_finish (TB_LINK (link), result, &self->error);
  if (step->reply != NULL && is_to_be_sent_again (self, step))
    g_clear_pointer (&step->reply, tb_reply_free);
  g_queue_push_head (&self->steps, step);
  tb_job_run (self);
}

static gboolean
is_over (TbJob *self)
{
  const Step *next = g_queue_peek_head (&self->steps);

  if (self->error != NULL || next == NULL)
    return TRUE;
  /* The guard may take long, and a reply that has come must be seen. */
  if (next->reply != NULL || (self->unbreakable && !self->guarding))
    return FALSE;
  return g_cancellable_set_error_if_cancelled (self->cancellable, &self->error);
}

void
tb_job_run (TbJob *self)
{
  g_return_if_fail (self != NULL);

  self->suspended = FALSE;
  while (!self->suspended)
    {
      Step *step;

      while (!g_queue_is_empty (&self->added))
        g_queue_push_head (&self->steps, g_queue_pop_tail (&self->added));
      if (is_over (self))
        {
          finish (self);
          return;
        }
      if (must_wait_for_guard (self, g_queue_peek_head (&self->steps)))
        {
          start_guard (self, NULL);
          continue;
        }

      step = g_queue_pop_head (&self->steps);
      if (step->command != NULL && step->reply == NULL)
        {
          self->asking = step;
          step->sends++;
          tb_link_send_async (self->link, tb_command_copy (step->command), on_answered, self);
          return;
        }
      if (step->run != NULL)
        step->run (self, step->data);
      else if (step->on_reply != NULL)
        step->on_reply (self, step->reply, step->data);
      step_free (step);
    }
}
