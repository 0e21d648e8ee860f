/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/tb-job.h"

typedef struct
{
  TbStepFunc run;
  TbCommand *command;
  TbReplyFunc on_reply;
  gpointer data;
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
};

static void
step_free (gpointer data)
{
  Step *step = data;

  g_clear_pointer (&step->command, tb_command_free);
  g_free (step);
}

TbJob *
tb_job_new (TbLink *link, GCancellable *cancellable, TbJobDoneFunc done, gpointer data)
{
  TbJob *self = g_new0 (TbJob, 1);

  self->link = g_object_ref (link);
  g_set_object (&self->cancellable, cancellable);
  self->endings = g_array_new (FALSE, FALSE, sizeof (Ending));
  tb_job_finally (self, done, data);
  return self;
}

TbLink *
tb_job_get_link (TbJob *self)
{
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
  self->unbreakable = unbreakable;
}

void
tb_job_fail (TbJob *self, GError *error)
{
  if (self->error == NULL)
    self->error = error;
  else
    g_error_free (error);
}

void
tb_job_suspend (TbJob *self)
{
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

static void
on_answered (GObject *link, GAsyncResult *result, gpointer data)
{
  TbJob *self = data;
  g_autoptr (TbReply) reply = tb_link_send_finish (TB_LINK (link), result, &self->error);

  if (reply != NULL && self->asking->on_reply != NULL)
    self->asking->on_reply (self, reply, self->asking->data);
  g_clear_pointer (&self->asking, step_free);
  tb_job_run (self);
}

void
tb_job_run (TbJob *self)
{
  self->suspended = FALSE;
  while (!self->suspended)
    {
      Step *step;

      while (!g_queue_is_empty (&self->added))
        g_queue_push_head (&self->steps, g_queue_pop_tail (&self->added));
      if (self->error != NULL || g_queue_is_empty (&self->steps)
          || (!self->unbreakable
              && g_cancellable_set_error_if_cancelled (self->cancellable, &self->error)))
        {
          finish (self);
          return;
        }

      step = g_queue_pop_head (&self->steps);
      if (step->command != NULL)
        {
          self->asking = step;
          tb_link_send_async (self->link, g_steal_pointer (&step->command), on_answered, self);
          return;
        }
      step->run (self, step->data);
      step_free (step);
    }
}
