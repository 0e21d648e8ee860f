/* SPDX-License-Identifier: GPL-3.0-or-later */

/* What the jobs of this folder may do to a TbRadio, and the programs may not. */

#pragma once

#include "radio/tb-radio.h"
#include "radio/tnc/tb-port-owner.h"

/* Where radios of one model differ, what this one was found to do. */
typedef struct
{
  gboolean call_lacks_offset;
  gboolean literal_dtmf;
  gboolean erases_other_way;
} TbHabits;

/* The steps of connecting, in their order, and its end. */
void tb_radio_choose_port (TbRadio *self, const char *port);
void tb_radio_attach (TbRadio *self, GIOStream *stream, guint timeout_ms);
void tb_radio_set_speed (TbRadio *self, guint speed);
void tb_radio_set_model (TbRadio *self, const TbRadioModel *model);
void tb_radio_detach (TbRadio *self);

/* NULL unless the port is open. */
TbLink *tb_radio_get_link (TbRadio *self);
/* The link's shortest wait in milliseconds, in which all other waits are counted. */
guint tb_radio_get_timeout (TbRadio *self);
TbHabits *tb_radio_get_habits (TbRadio *self);
TbPortOwners *tb_radio_get_port_owners (TbRadio *self);

/* Emits ::changed. */
void tb_radio_set_busy (TbRadio *self, gboolean busy);
/* Keeps a copy of @contents, which may be NULL. */
void tb_radio_set_contents (TbRadio *self, TbCodeplug *contents);

void tb_radio_notify (TbRadio *self, const char *format, ...) G_GNUC_PRINTF (2, 3);
void tb_radio_emit_recognised (TbRadio *self);
void tb_radio_emit_closing (TbRadio *self);
void tb_radio_emit_progress (TbRadio *self, TbStage stage, guint done, guint total);

GError *tb_radio_error_locked (void);
