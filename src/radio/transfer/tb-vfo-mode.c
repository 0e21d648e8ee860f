/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/transfer/tb-vfo-mode.h"

#include "protocol/dialects/tb-dialect.h"

#define MAX_TRIES 4

/* A control, and how it was found. */
typedef struct
{
  const TbRadioModel *model;
  TbLink *link;
  TbEvent found;
  gboolean moved; /* and is not back yet */
  guint tries;
} Saved;

typedef struct
{
  Saved sources[TB_MAX_SIDES];
  Saved control;
} Found;

static TbEvent
parse (const Saved *self, const TbReply *reply)
{
  return tb_event_parse (self->model, reply->line, TB_EITHER_SIDE);
}

static void
on_source (TbJob *job, const TbReply *reply, gpointer data)
{
  Saved *self = data;
  g_auto (TbEvent) event = parse (self, reply);
  TbEvent vfo = { TB_CONTROL_SOURCE, event.side, TB_SOURCE_VFO };

  if (event.control != TB_CONTROL_SOURCE || event.garbled || event.value == TB_SOURCE_VFO)
    return;
  self->found = event;
  self->moved = TRUE;
  tb_job_ask (job, tb_control_change (self->model, &vfo), NULL, NULL);
}

static void
on_control (TbJob *job, const TbReply *reply, gpointer data)
{
  Saved *self = data;
  g_auto (TbEvent) event = parse (self, reply);

  if (event.control == TB_CONTROL_SIDES && !event.garbled)
    self->found = event;
}

static void
note_control_moved (TbJob *job, gpointer data)
{
  Found *self = data;
  gboolean changed_source = self->sources[0].moved || self->sources[1].moved;

  self->control.moved = self->control.found.control == TB_CONTROL_SIDES && changed_source;
}

static void go_back (TbJob *job, gpointer data);

static void
on_back (TbJob *job, const TbReply *reply, gpointer data)
{
  Saved *self = data;
  g_auto (TbEvent) event = parse (self, reply);

  if (tb_dialect_get (self->model)->may_ignore_writes)
    self->moved = !tb_event_equal (&event, &self->found);
  else
    self->moved = reply->kind != TB_REPLY_DATA;
  if (++self->tries < MAX_TRIES)
    go_back (job, self);
}

static void
go_back (TbJob *job, gpointer data)
{
  Saved *self = data;
  gboolean reads_back = tb_dialect_get (self->model)->may_ignore_writes;

  if (!self->moved)
    return;
  tb_job_ask (job, tb_control_change (self->model, &self->found), reads_back ? NULL : on_back,
              self);
  if (reads_back)
    tb_job_ask (job, tb_control_query (self->model, self->found.control, self->found.side), on_back,
                self);
}

static void
go_back_at_last (const GError *error, gpointer data)
{
  Saved *self = data;

  if (self->moved)
    tb_link_send_async (self->link, tb_control_change (self->model, &self->found), NULL, NULL);
}

static void
save (TbJob *job, const TbRadioModel *model, Saved *self)
{
  *self = (Saved){ model, tb_job_get_link (job) };
  tb_job_finally (job, go_back_at_last, self);
}

void
tb_job_in_vfo_mode (TbJob *job, const TbRadioModel *model, TbStepFunc step, gpointer data)
{
  Found *self;

  g_return_if_fail (job != NULL);

  self = tb_job_keep (job, g_new0 (Found, 1), g_free);
  save (job, model, &self->control);
  if (tb_dialect_get (model)->source_takes_control)
    tb_job_ask (job, tb_control_query (model, TB_CONTROL_SIDES, TB_EITHER_SIDE), on_control,
                &self->control);
  for (int side = 0; side < TB_MAX_SIDES; side++)
    {
      save (job, model, &self->sources[side]);
      tb_job_ask (job, tb_control_query (model, TB_CONTROL_SOURCE, side), on_source,
                  &self->sources[side]);
      tb_job_then (job, note_control_moved, self);
    }
  tb_job_then (job, step, data);
  for (int side = 0; side < TB_MAX_SIDES; side++)
    tb_job_then (job, go_back, &self->sources[side]);
  tb_job_then (job, go_back, &self->control);
}
