/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/transfer/tb-vfo-mode.h"

#include "model/tb-radio-model.h"

#define VFO_MODE "0"
#define MAX_TRIES 4

typedef struct
{
  TbLink *link;
  char address[2];
  char mode[2]; /* to go back to, or empty */
  guint tries;
} Side;

static void
on_mode (TbJob *job, const TbReply *reply, gpointer data)
{
  Side *side = data;

  if (reply->kind != TB_REPLY_DATA || strlen (reply->data) != 1
      || g_str_equal (reply->data, VFO_MODE))
    return;
  side->mode[0] = *reply->data;
  tb_job_ask (job, tb_command_new ("VMC", side->address, VFO_MODE), NULL, NULL);
}

static void go_back (TbJob *job, gpointer data);

static void
on_back (TbJob *job, const TbReply *reply, gpointer data)
{
  Side *side = data;

  if (reply->kind == TB_REPLY_DATA)
    side->mode[0] = '\0';
  else if (++side->tries < MAX_TRIES)
    go_back (job, side);
}

static void
go_back (TbJob *job, gpointer data)
{
  Side *side = data;

  if (side->mode[0] != '\0')
    tb_job_ask (job, tb_command_new ("VMC", side->address, side->mode), on_back, side);
}

static void
go_back_at_last (const GError *error, gpointer data)
{
  Side *side = data;

  if (side->mode[0] != '\0')
    tb_link_send_async (side->link, tb_command_new ("VMC", side->address, side->mode), NULL, NULL);
}

void
tb_job_in_vfo_mode (TbJob *job, TbStepFunc step, gpointer data)
{
  Side *sides = tb_job_keep (job, g_new (Side, TB_MAX_SIDES), g_free);

  for (int i = 0; i < TB_MAX_SIDES; i++)
    {
      sides[i] = (Side){ tb_job_get_link (job), { (char) ('0' + i) } };
      tb_job_finally (job, go_back_at_last, &sides[i]);
      tb_job_ask (job, tb_command_new ("VMC", sides[i].address, NULL), on_mode, &sides[i]);
    }
  tb_job_then (job, step, data);
  for (int i = 0; i < TB_MAX_SIDES; i++)
    tb_job_then (job, go_back, &sides[i]);
}
