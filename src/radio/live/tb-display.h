/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A radio's display as Twinband knows it, and the steps that read or set one control and so keep it
 * true.
 *
 * Signals: ::changed, and ::notice (text, failed). */

#pragma once

#include "radio/live/tb-panel-state.h"
#include "radio/live/tb-tuning-range.h"
#include "radio/tb-job.h"

#define TB_TYPE_DISPLAY (tb_display_get_type ())
G_DECLARE_FINAL_TYPE (TbDisplay, tb_display, TB, DISPLAY, GObject)

TbDisplay *tb_display_new (TbRadio *radio);
TbRadio *tb_display_get_radio (TbDisplay *self);
const TbRadioModel *tb_display_get_model (TbDisplay *self);
TbTuningRange *tb_display_get_range (TbDisplay *self);
/* Whoever changes these emits ::changed. */
TbPanelState *tb_display_get_state (TbDisplay *self);
TbSideState *tb_display_get_side (TbDisplay *self, int side);
/* Whether the radio is connected, and listens to the port. */
gboolean tb_display_has_port (TbDisplay *self);
/* Whether the radio tells of its changes. If not, the display is only true when just read. */
gboolean tb_display_gets_reports (TbDisplay *self);
/* Whether @frequency is in the band that @side is on. */
gboolean tb_display_is_on_band (TbDisplay *self, int side, gint64 frequency);

void tb_display_emit_changed (TbDisplay *self);
void tb_display_notify (TbDisplay *self, gboolean failed, const char *text);
void tb_display_take_event (TbDisplay *self, const TbEvent *event);
/* @side is the one that was asked about, if any. */
void tb_display_take_reply (TbDisplay *self, const TbReply *reply, int side);
void tb_display_forget (TbDisplay *self);

/* A control that the radio lacks, or will not tell, stays as it was. */
void tb_job_ask_control (TbJob *job, TbDisplay *self, TbControl control, int side);
/* A refusal fails the job, even one that only reading back shows. */
void tb_job_set_control (TbJob *job, TbDisplay *self, TbEvent wanted);
/* The same at once, before any job's next command, and without waiting for the reply. */
void tb_display_send (TbDisplay *self, TbEvent wanted, TbCommandFlags flags);
