/* SPDX-License-Identifier: GPL-3.0-or-later */

/* What a connected radio's VFOs can be tuned to, by the limits that it gave. It sends nothing. */

#pragma once

#include "radio/tb-radio.h"

typedef struct _TbTuningRange TbTuningRange;

/* @radio must outlive it. */
TbTuningRange *tb_tuning_range_new (TbRadio *radio);
void tb_tuning_range_free (TbTuningRange *self);
/* From the radio's answer about its band limits. NULL goes back to its model's. */
void tb_tuning_range_set_limits (TbTuningRange *self, const char *data);

/* A codeplug that has those limits, which the caller must not change. */
TbCodeplug *tb_tuning_range_dup_codeplug (TbTuningRange *self);
/* The first band of @side that holds @frequency, or -1. */
int tb_tuning_range_find_band (TbTuningRange *self, int side, gint64 frequency);
/* A new channel: @channel as the VFO of @side can hold it. */
TbChannel *tb_tuning_range_fit (TbTuningRange *self, int side, TbChannel *channel, GError **error);
