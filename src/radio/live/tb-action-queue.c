/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/live/tb-action-queue.h"

#include "model/tb-error.h"
#include "radio/tb-call.h"

struct _TbActionQueue
{
  GObject parent_instance;

  TbDisplay *display;
  GQueue waiting;
  TbAction *running;
  GCancellable *interruption;
};

G_DEFINE_FINAL_TYPE (TbActionQueue, tb_action_queue, G_TYPE_OBJECT)

static void
action_free (gpointer data)
{
  g_clear_object (&((TbAction *) data)->channel);
  g_free (data);
}

static gboolean
is_worth_a_notice (const GError *error)
{
  return g_error_matches (error, TB_ERROR, TB_ERROR_REFUSED)
         || g_error_matches (error, TB_ERROR, TB_ERROR_NO_BACKUP);
}

static void
on_action_done (const GError *error, gpointer data)
{
  g_autoptr (TbActionQueue) self = data;
  TbAction *action = g_steal_pointer (&self->running);
  G_GNUC_UNUSED g_autoptr (GObject) owner = action->owner;

  action_free (action);
  if (is_worth_a_notice (error))
    tb_display_notify (self->display, TRUE, error->message);
  tb_action_queue_run (self);
  tb_display_emit_changed (self->display);
}

void
tb_action_queue_run (TbActionQueue *self)
{
  TbRadio *radio;
  gboolean is_free;
  TbJob *job;

  g_return_if_fail (TB_IS_ACTION_QUEUE (self));

  radio = tb_display_get_radio (self->display);
  is_free =
      self->running == NULL && !tb_radio_is_busy (radio) && tb_display_has_port (self->display);
  if (!is_free || g_queue_is_empty (&self->waiting))
    return;
  job = tb_radio_new_job (radio, self->interruption, on_action_done, g_object_ref (self));
  self->running = g_queue_pop_head (&self->waiting);
  if (self->running->owner != NULL)
    g_object_ref (self->running->owner);
  self->running->run (job, self->running);
  tb_job_run (job);
}

static gboolean
is_of_kind (const TbAction *action, TbActionFunc run, int side)
{
  return action != NULL && action->run == run && action->side == side;
}

/* An offset that is to stay has to reach the radio as such. */
static gboolean
replaces (const TbAction *action, const TbAction *earlier)
{
  return is_of_kind (earlier, action->run, action->side) && (action->lasting || !earlier->lasting);
}

void
tb_action_queue_push (TbActionQueue *self, TbAction action)
{
  g_return_if_fail (TB_IS_ACTION_QUEUE (self) && action.run != NULL);

  if (self->running != NULL && self->running->gives_way)
    tb_action_queue_interrupt (self);
  action.display = self->display;
  if (action.channel != NULL)
    g_object_ref (action.channel);
  if (replaces (&action, g_queue_peek_tail (&self->waiting)))
    action_free (g_queue_pop_tail (&self->waiting));
  g_queue_push_tail (&self->waiting, g_memdup2 (&action, sizeof action));
  if (!tb_display_has_port (self->display))
    tb_action_queue_clear (self);
  tb_action_queue_run (self);
}

void
tb_action_queue_interrupt (TbActionQueue *self)
{
  g_return_if_fail (TB_IS_ACTION_QUEUE (self));

  g_cancellable_cancel (self->interruption);
  g_object_unref (self->interruption);
  self->interruption = g_cancellable_new ();
}

void
tb_action_queue_clear (TbActionQueue *self)
{
  g_return_if_fail (TB_IS_ACTION_QUEUE (self));

  g_queue_clear_full (&self->waiting, action_free);
}

gboolean
tb_action_queue_is_idle (TbActionQueue *self)
{
  g_return_val_if_fail (TB_IS_ACTION_QUEUE (self), TRUE);

  return (self->running == NULL || self->running->gives_way) && g_queue_is_empty (&self->waiting);
}

gboolean
tb_action_queue_is_empty (TbActionQueue *self)
{
  g_return_val_if_fail (TB_IS_ACTION_QUEUE (self), FALSE);

  return tb_action_queue_is_idle (self) && self->running == NULL;
}

const TbAction *
tb_action_queue_get_last_waiting (TbActionQueue *self)
{
  g_return_val_if_fail (TB_IS_ACTION_QUEUE (self), NULL);

  return g_queue_peek_tail (&self->waiting);
}

const TbAction *
tb_action_queue_find (TbActionQueue *self, TbActionFunc run, int side)
{
  g_return_val_if_fail (TB_IS_ACTION_QUEUE (self), NULL);

  for (GList *link = self->waiting.tail; link != NULL; link = link->prev)
    if (is_of_kind (link->data, run, side))
      return link->data;
  if (!is_of_kind (self->running, run, side) || self->running->gives_way)
    return NULL;
  return self->running;
}

static void
tb_action_queue_finalize (GObject *object)
{
  TbActionQueue *self = TB_ACTION_QUEUE (object);

  g_queue_clear_full (&self->waiting, action_free);
  g_object_unref (self->interruption);
  g_object_unref (self->display);
  G_OBJECT_CLASS (tb_action_queue_parent_class)->finalize (object);
}

static void
tb_action_queue_class_init (TbActionQueueClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_action_queue_finalize;
}

static void
tb_action_queue_init (TbActionQueue *self)
{
  self->interruption = g_cancellable_new ();
}

TbActionQueue *
tb_action_queue_new (TbDisplay *display)
{
  TbActionQueue *self;

  g_return_val_if_fail (TB_IS_DISPLAY (display), NULL);

  self = g_object_new (TB_TYPE_ACTION_QUEUE, NULL);
  self->display = g_object_ref (display);
  return self;
}
