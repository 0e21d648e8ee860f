/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/tb-codeplug.h"
#include "protocol/tb-link.h"

/* A radio on a port. It owns the link, and runs one job at a time.
 *
 * Signals: ::changed (its state or TNC mode), ::progress (TbStage, done, total), ::unasked (line),
 * ::traffic (sent, text), ::notice (text) for what the user should know, ::lost (GError),
 * ::recognised when a whole read has shown which radio it is, and
 * ::closing, the last chance to queue commands. */
#define TB_TYPE_RADIO (tb_radio_get_type ())
G_DECLARE_FINAL_TYPE (TbRadio, tb_radio, TB, RADIO, GObject)

typedef struct _TbIdentity TbIdentity;

typedef enum
{
  TB_STAGE_READING,
  TB_STAGE_CONFIRMING,
  TB_STAGE_BACKING_UP,
  TB_STAGE_WRITING,
  TB_STAGE_CHECKING,
  TB_STAGE_UNSHOWN, /* too short to have a progress */
} TbStage;

typedef struct
{
  const char *port;
  guint speed;        /* the only one to try, or 0 */
  guint likely_speed; /* the first one to try, or 0 */
  gboolean obey_cts;
  gboolean unlock; /* first switch the radio on, and out of repeater and remote control modes */
  gboolean release_ptt; /* the last link was lost while transmitting */
  gboolean same_radio;  /* fail with TB_ERROR_OTHER_RADIO unless it is the one last connected */
  guint timeout_ms;     /* 0 for the usual */
} TbConnectOptions;

TbRadio *tb_radio_new (void);

void tb_radio_connect_async (TbRadio *self, const TbConnectOptions *options,
                             GCancellable *cancellable, GAsyncReadyCallback callback,
                             gpointer user_data);

/* Gives the port back to the TNC if it was taken from it, then releases it. */
void tb_radio_disconnect_async (TbRadio *self, GAsyncReadyCallback callback, gpointer user_data);

/* Says which radio this is, as tb_identity_declare() does, after reading it if need be. */
void tb_radio_name_async (TbRadio *self, const char *name, gboolean is_new,
                          GCancellable *cancellable, GAsyncReadyCallback callback,
                          gpointer user_data);

/* Ends every asynchronous call on a radio. */
gboolean tb_radio_finish (TbRadio *self, GAsyncResult *result, GError **error);

gboolean tb_radio_is_connected (TbRadio *self);
gboolean tb_radio_is_busy (TbRadio *self);
/* To its TNC. The next job takes the port back for as long as the radio stays connected. */
gboolean tb_radio_is_port_lent (TbRadio *self);
/* With its TNC, which hears nothing whenever the radio is sent a command. The radio's reports of
 * its own changes are lost meanwhile. */
gboolean tb_radio_is_port_shared (TbRadio *self);

/* These keep their values after the link is gone. */
const TbRadioModel *tb_radio_get_model (TbRadio *self);
const char *tb_radio_get_port (TbRadio *self);
/* Both are NULL until a radio has been found. */
TbIdentity *tb_radio_get_identity (TbRadio *self);
const char *tb_radio_get_id (TbRadio *self);
/* Makes sure that this radio will have the same id another day. */
void tb_radio_remember (TbRadio *self);

/* 0 for a port that has no speed to set. */
guint tb_radio_get_speed (TbRadio *self);

/* What the radio held when it was last read or written on this connection, or NULL. */
TbCodeplug *tb_radio_get_contents (TbRadio *self);

const char *tb_stage_get_label (TbStage stage);
