/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "radio/identity/tb-identity.h"
#include "radio/identity/tb-same-radio.h"
#include "radio/tb-job.h"
#include "radio/tnc/tb-handover.h"
#include "radio/tnc/tb-port-owner.h"
#include "radio/tnc/tb-tnc.h"

#define TB_MAX_WAKE_CALLS 10

typedef struct _TbLoans TbLoans;

/* For the files of this folder, which are the radio's jobs. */
struct _TbRadio
{
  GObject parent_instance;
  TbLink *link; /* NULL unless the port is open */
  char *port;
  guint speed;
  const TbRadioModel *model;
  gboolean connected;
  gboolean busy;
  TbPortOwners owners;
  gboolean ended_kiss;
  gboolean owes_kiss; /* it was asked for, on this connection or one that was lost */
  TbTncMode tnc_mode;
  guint tnc_speed; /* on the air; 0 if the TNC has not told it */
  guint timeout_ms;
  gboolean call_lacks_offset;
  gboolean literal_dtmf;
  TbCodeplug *contents;

  /* Of the radio last found; NULL before that. */
  TbIdentity *identity;
  TbLoans *loans;
};

/* Starts a call: NULL, with the callback told why, if the radio is absent or busy. */
TbJob *tb_radio_begin (TbRadio *self, GCancellable *cancellable, GAsyncReadyCallback callback,
                       gpointer user_data);

/* A job beside the calls, which like them makes sure of the radio after a silence. */
TbJob *tb_radio_new_job (TbRadio *self, GCancellable *cancellable, TbJobDoneFunc done,
                         gpointer data);

/* The steps that end connecting: find out which radio it is, and give back what it is owed. */
void tb_job_meet_radio (TbJob *job, TbRadio *radio, gboolean must_be_same);

/* A TbJobDoneFunc that ends the call whose GTask is @task. */
void tb_radio_end (const GError *error, gpointer task);

void tb_radio_attach (TbRadio *self, GIOStream *stream, guint timeout_ms);
void tb_radio_detach (TbRadio *self);
/* Keeps a copy of @contents, which may be NULL. */
void tb_radio_set_contents (TbRadio *self, TbCodeplug *contents);
void tb_radio_notify (TbRadio *self, const char *format, ...) G_GNUC_PRINTF (2, 3);
void tb_radio_emit_changed (TbRadio *self);
void tb_radio_emit_recognised (TbRadio *self);
void tb_radio_emit_closing (TbRadio *self);
void tb_radio_emit_progress (TbRadio *self, TbStage stage, guint done, guint total);

GError *tb_radio_error_locked (void);
