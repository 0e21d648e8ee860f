/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/transfer/tb-vfo-mode.h"

#include "protocol/tb-control.h"

#define MAX_TRIES 4

typedef struct
{
  const TbRadioModel *model;
  TbLink *link;
  TbEvent found;
  gboolean moved; /* and is not back yet */
  guint tries;
} Side;

static void
on_source (TbJob *job, const TbReply *reply, gpointer data)
{
  Side *side = data;
  g_auto (TbEvent) event = tb_event_parse (side->model, reply->line);
  TbEvent vfo = { TB_CONTROL_SOURCE, event.side, TB_SOURCE_VFO };

  if (event.control != TB_CONTROL_SOURCE || event.garbled || event.value == TB_SOURCE_VFO)
    return;
  side->found = event;
  side->moved = TRUE;
  tb_job_ask (job, tb_control_change (side->model, &vfo), NULL, NULL);
}

static void go_back (TbJob *job, gpointer data);

static void
on_back (TbJob *job, const TbReply *reply, gpointer data)
{
  Side *side = data;

  if (reply->kind == TB_REPLY_DATA)
    side->moved = FALSE;
  else if (++side->tries < MAX_TRIES)
    go_back (job, side);
}

static void
go_back (TbJob *job, gpointer data)
{
  Side *side = data;

  if (side->moved)
    tb_job_ask (job, tb_control_change (side->model, &side->found), on_back, side);
}

static void
go_back_at_last (const GError *error, gpointer data)
{
  Side *side = data;

  if (side->moved)
    tb_link_send_async (side->link, tb_control_change (side->model, &side->found), NULL, NULL);
}

void
tb_job_in_vfo_mode (TbJob *job, const TbRadioModel *model, TbStepFunc step, gpointer data)
{
  Side *sides = tb_job_keep (job, g_new (Side, TB_MAX_SIDES), g_free);

  for (int i = 0; i < TB_MAX_SIDES; i++)
    {
      sides[i] = (Side){ model, tb_job_get_link (job) };
      tb_job_finally (job, go_back_at_last, &sides[i]);
      tb_job_ask (job, tb_control_query (model, TB_CONTROL_SOURCE, i), on_source, &sides[i]);
    }
  tb_job_then (job, step, data);
  for (int i = 0; i < TB_MAX_SIDES; i++)
    tb_job_then (job, go_back, &sides[i]);
}
