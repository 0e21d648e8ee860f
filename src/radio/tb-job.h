/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "protocol/tb-link.h"

/* A long exchange with the radio, as a list of steps. Steps added by a step run next, in the order
 * given, so a step can stand for a whole sequence. */
typedef struct _TbJob TbJob;

typedef void (*TbStepFunc) (TbJob *job, gpointer data);
typedef void (*TbReplyFunc) (TbJob *job, const TbReply *reply, gpointer data);

/* @error is NULL after success. */
typedef void (*TbJobDoneFunc) (const GError *error, gpointer data);

TbJob *tb_job_new (TbLink *link, GCancellable *cancellable, TbJobDoneFunc done, gpointer data);
TbLink *tb_job_get_link (TbJob *self);

/* Returns @data, which is freed when the job ends. */
gpointer tb_job_keep (TbJob *self, gpointer data, GDestroyNotify destroy);

void tb_job_then (TbJob *self, TbStepFunc step, gpointer data);

/* Takes @command. @on_reply may be NULL. */
void tb_job_ask (TbJob *self, TbCommand *command, TbReplyFunc on_reply, gpointer data);
void tb_job_pause (TbJob *self, guint milliseconds);

/* Runs when the job ends, whichever way, before its done function. */
void tb_job_finally (TbJob *self, TbJobDoneFunc func, gpointer data);

/* While set, cancellation waits, so that no channel is left half written. */
void tb_job_set_unbreakable (TbJob *self, gboolean unbreakable);

/* @guard adds the steps that make sure of the radio, and fail the job if it is another. They run
 * after each silence, before any reply is believed or any change is sent again. */
void tb_job_set_guard (TbJob *self, TbStepFunc guard, gpointer data);
/* A step that runs the guard though there was no silence. */
void tb_job_run_guard (TbJob *self);

/* Ends the job after the current step. Takes @error. */
void tb_job_fail (TbJob *self, GError *error);

/* For a step that waits for something else than the radio. */
void tb_job_suspend (TbJob *self);

/* Starts or resumes the job, which frees itself when it ends. */
void tb_job_run (TbJob *self);
