/* SPDX-License-Identifier: GPL-3.0-or-later */

/* One other program's hold on the panel: which sides it uses, and whether it is transmitting.
 *
 * A change is asked for again and again, with the same arguments, until the answer is no longer
 * TB_REMOTE_WAITING. Only the first asking reaches the radio, and only if there is something to
 * change. */

#pragma once

#include "radio/live/tb-panel.h"

typedef struct _TbRemote TbRemote;

/* The failures have Hamlib's numbers. */
typedef enum
{
  TB_REMOTE_WAITING = 1,
  TB_REMOTE_DONE = 0,
  TB_REMOTE_BAD_VALUE = -1,
  TB_REMOTE_TIMED_OUT = -5,
  TB_REMOTE_NO_RADIO = -6,
  TB_REMOTE_REFUSED = -9,
  TB_REMOTE_UNAVAILABLE = -11,
  TB_REMOTE_BAD_SIDE = -16,
} TbRemoteResult;

typedef enum
{
  TB_REMOTE_RECEIVER,
  TB_REMOTE_TRANSMITTER, /* the other side in duplex, and else the same */
} TbRemoteRole;

typedef enum
{
  TB_LEVEL_VOLUME,
  TB_LEVEL_SQUELCH,
  TB_LEVEL_POWER,
} TbLevel;

TbRemote *tb_remote_new (TbPanel *panel, int side);
/* Ends its transmission. */
void tb_remote_free (TbRemote *self);
TbPanel *tb_remote_get_panel (TbRemote *self);

/* 0 forbids transmitting, and ends it. */
void tb_remote_set_ptt_limit (TbRemote *self, guint limit_ms);
/* To be called before each new request. */
void tb_remote_begin (TbRemote *self);
/* To be called when the panel changes: sends what the radio refused while it was transmitting. */
void tb_remote_catch_up (TbRemote *self);
gboolean tb_remote_has_changed_radio (TbRemote *self);

int tb_remote_get_side (TbRemote *self, TbRemoteRole role);
void tb_remote_choose_side (TbRemote *self, int side);
gboolean tb_remote_is_duplex (TbRemote *self);
/* A downlink that only the side of @uplink can tune will swap the two. */
void tb_remote_start_duplex (TbRemote *self, int uplink);
void tb_remote_end_duplex (TbRemote *self);

/* Borrowed until the panel changes; NULL for a side that is hidden. */
TbChannel *tb_remote_get_tuning (TbRemote *self, TbRemoteRole role);
/* To be called when the program is told the frequency of that tuning. */
void tb_remote_note_frequency_told (TbRemote *self, TbRemoteRole role);
/* On the nearest grid, and on a side that can tune it. The frequency that the program found gets
 * its shift and tones back. */
TbRemoteResult tb_remote_set_frequency (TbRemote *self, TbRemoteRole role, gint64 frequency);
/* Gives the tuning those @fields of @source. */
TbRemoteResult tb_remote_set_fields (TbRemote *self, TbRemoteRole role, TbChannel *source,
                                     TbFields fields);
guint tb_remote_get_level (TbRemote *self, TbLevel level);
TbRemoteResult tb_remote_set_level (TbRemote *self, TbLevel level, guint value);
/* A program that has set a frequency transmits only on the last one that it set or was told. */
TbRemoteResult tb_remote_set_ptt (TbRemote *self, gboolean on);
