/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "radio/live/tb-panel-state.h"
#include "radio/live/tb-ptt.h"

/* The radio's front panel: what it shows, and its controls.
 *
 * Controls are queued, and wait while the radio is busy with a job. Signals: ::changed, and
 * ::notice (text, failed) for what the radio refused or the user should know. */
#define TB_TYPE_PANEL (tb_panel_get_type ())
G_DECLARE_FINAL_TYPE (TbPanel, tb_panel, TB, PANEL, GObject)

TbPanel *tb_panel_new (TbRadio *radio);
TbRadio *tb_panel_get_radio (TbPanel *self);
const TbPanelState *tb_panel_get_state (TbPanel *self);
gboolean tb_panel_is_idle (TbPanel *self);
/* What @side is tuned to, with its power; NULL for a side that is hidden. */
TbChannel *tb_panel_dup_tuning (TbPanel *self, int side);

/* Reads the panel once. */
void tb_panel_refresh (TbPanel *self);
/* From now on, and after each reconnection, has the radio report its changes. */
void tb_panel_follow (TbPanel *self);
/* While set, the link is checked, and the state is not known from any gap until it is read again.
 */
void tb_panel_set_watched (TbPanel *self, gboolean watched);
/* While set, a radio that does not report its changes is asked for them. */
void tb_panel_set_shown (TbPanel *self, gboolean shown);
/* Asks the radio what @side is tuned to. */
void tb_panel_check_tuning (TbPanel *self, int side);

/* Whether one of the bands of @side has @frequency. */
gboolean tb_panel_covers (TbPanel *self, int side, gint64 frequency);
/* The side that can tune @frequency, @preferred if both can as easily, or -1. */
int tb_panel_find_side (TbPanel *self, gint64 frequency, int preferred);
gboolean tb_panel_can_tune (TbPanel *self, int side, TbChannel *channel, GError **error);
/* Puts @channel in the VFO of @side. Where the memories share its offset, then unless @lasting is
 * set, a different one is given back as soon as they are needed. */
gboolean tb_panel_tune (TbPanel *self, int side, TbChannel *channel, gboolean lasting,
                        GError **error);
/* The same in the least time, for a program that retunes every second: it does not ask for the
 * signal. */
gboolean tb_panel_retune (TbPanel *self, int side, TbChannel *channel);
/* Whether @frequency is in the band that @side is on, so that tuning to it needs no other VFO. */
gboolean tb_panel_is_on_band (TbPanel *self, int side, gint64 frequency);
/* Changes one field of what @side is tuned to, from what the user typed. */
gboolean tb_panel_edit (TbPanel *self, int side, TbField field, const char *text, GError **error);
/* Recalls the memory if the radio is known to hold it, and else tunes the VFO. */
gboolean tb_panel_tune_to (TbPanel *self, TbCodeplug *codeplug, TbPlace place, GError **error);
void tb_panel_step (TbPanel *self, int side, int steps);
void tb_panel_set_source (TbPanel *self, int side, TbSource source);
void tb_panel_recall (TbPanel *self, int side, const char *memory);
/* Recalls the memory or call channel that @earlier was on. */
void tb_panel_recall_as (TbPanel *self, int side, const TbSideState *earlier);
/* @band counts the model's bands from 0. */
void tb_panel_set_band (TbPanel *self, int side, guint band);
void tb_panel_set_sides (TbPanel *self, int control, int ptt);
void tb_panel_set_power (TbPanel *self, int side, TbPower power);
void tb_panel_set_volume (TbPanel *self, int side, guint volume);
void tb_panel_set_squelch (TbPanel *self, int side, guint squelch);
void tb_panel_set_muted (TbPanel *self, int side, gboolean muted);
void tb_panel_set_on (TbPanel *self, gboolean on);

/* A side's tuning and levels as a{ss}, to be put back on the same radio another day. */
GVariant *tb_panel_save_side (TbPanel *self, int side);
void tb_panel_restore_side (TbPanel *self, int side, GVariant *saved);

/* Transmits until released, for at most @limit_ms. It waits behind no other control, and lets go
 * with a notice if the radio is not tuned as the panel shows. */
gboolean tb_panel_press_ptt (TbPanel *self, guint limit_ms);
/* That notice. */
void tb_panel_notify_retuned (TbPanel *self);
void tb_panel_release_ptt (TbPanel *self);
/* Releases, and the radio is told to receive even if nothing of ours has keyed it. */
void tb_panel_ensure_receiving (TbPanel *self);
TbPttState tb_panel_get_ptt_state (TbPanel *self);
gboolean tb_panel_is_ptt_pressed (TbPanel *self);
/* A number by which whoever pressed can tell that the transmission is still theirs, or 0. */
guint tb_panel_get_ptt_press (TbPanel *self);
/* Whether the radio may still be transmitting because of us. */
gboolean tb_panel_owes_release (TbPanel *self);
/* What a lost link has left amiss in the radio, or NULL. */
char *tb_panel_describe_debts (TbPanel *self);
