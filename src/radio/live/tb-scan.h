/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "radio/live/tb-panel.h"

/* A scan run from the computer. It stops on a busy channel until that has been quiet for a while.
 *
 * Emits ::changed. */
#define TB_TYPE_SCAN (tb_scan_get_type ())
G_DECLARE_FINAL_TYPE (TbScan, tb_scan, TB, SCAN, GObject)

#define TB_MAX_SCAN_POINTS 2000

typedef struct
{
  TbChannel *channel;
  guint strength; /* at the last visit; without a meter, 1 if it was busy */
} TbScanPoint;

typedef struct
{
  TbChannel *channel;
  guint strength;
  GDateTime *time;
} TbHeard;

TbScan *tb_scan_new (TbPanel *panel);
/* How long a channel must have been quiet; a twentieth of it is spent listening to each. */
void tb_scan_set_hold (TbScan *self, guint milliseconds);

/* Over the channels of @codeplug that have the scan flag, and that @side can tune. Where none has
 * the flag, over the memories that are not locked out. */
gboolean tb_scan_start_channels (TbScan *self, int side, TbCodeplug *codeplug, GError **error);
gboolean tb_scan_start_range (TbScan *self, int side, gint64 low, gint64 high, gint64 step,
                              GError **error);
void tb_scan_stop (TbScan *self);
/* Leaves a busy channel now. */
void tb_scan_skip (TbScan *self);

gboolean tb_scan_is_running (TbScan *self);
gboolean tb_scan_is_listening (TbScan *self);
/* Of TbScanPoint. */
GArray *tb_scan_get_points (TbScan *self);
guint tb_scan_get_position (TbScan *self);
/* Of TbHeard, newest last. */
GArray *tb_scan_get_heard (TbScan *self);
