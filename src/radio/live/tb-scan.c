/* SPDX-License-Identifier: GPL-3.0-or-later */

#include "radio/live/tb-scan.h"

#include "model/tb-error.h"
#include "radio/live/tb-panel-private.h"
#include "radio/live/tb-tuning-steps.h"

#include <glib/gi18n.h>

#define USUAL_HOLD_MS 2000
#define MAX_HEARD 200

struct _TbScan
{
  GObject parent_instance;

  TbPanel *panel;
  int side;
  GArray *points;
  guint position;
  GArray *heard;
  guint hold_ms;
  guint hold_id;
  gboolean visiting;
  gboolean listening;
};

G_DEFINE_FINAL_TYPE (TbScan, tb_scan, G_TYPE_OBJECT)

static guint changed_signal;

static const TbRadioModel *
get_model (TbScan *self)
{
  return tb_radio_get_model (tb_panel_get_radio (self->panel));
}

static TbScanPoint *
get_point (TbScan *self)
{
  return &g_array_index (self->points, TbScanPoint, self->position);
}

gboolean
tb_scan_is_running (TbScan *self)
{
  g_return_val_if_fail (TB_IS_SCAN (self), FALSE);

  return self->visiting || self->listening;
}

void
tb_scan_stop (TbScan *self)
{
  g_return_if_fail (TB_IS_SCAN (self));

  if (!tb_scan_is_running (self))
    return;
  self->visiting = self->listening = FALSE;
  tb_panel_set_scanning (self->panel, FALSE);
  g_clear_handle_id (&self->hold_id, g_source_remove);
  g_signal_emit (self, changed_signal, 0);
}

/* The receiver needs a moment before its meter means anything. */
static void
visit (TbJob *job, TbAction *action)
{
  tb_action_tune (job, action);
  tb_job_pause (job, action->dwell_ms);
  tb_job_ask_control (job, action->display, TB_CONTROL_STRENGTH, action->side);
  tb_job_ask_control (job, action->display, TB_CONTROL_BUSY, action->side);
}

static void
go_to (TbScan *self, guint position)
{
  g_clear_handle_id (&self->hold_id, g_source_remove);
  self->position = position % self->points->len;
  self->listening = FALSE;
  self->visiting = TRUE;
  tb_panel_set_scanning (self->panel, TRUE);
  tb_panel_queue (self->panel, (TbAction){ .run = visit,
                                           .side = self->side,
                                           .channel = get_point (self)->channel,
                                           .dwell_ms = self->hold_ms / 20 });
  g_signal_emit (self, changed_signal, 0);
}

void
tb_scan_skip (TbScan *self)
{
  g_return_if_fail (TB_IS_SCAN (self));

  if (self->listening)
    go_to (self, self->position + 1);
}

static gboolean
on_quiet (gpointer data)
{
  TbScan *self = data;

  self->hold_id = 0;
  tb_scan_skip (self);
  return G_SOURCE_REMOVE;
}

static void
start_listening (TbScan *self)
{
  TbHeard heard = { g_object_ref (get_point (self)->channel), get_point (self)->strength,
                    g_date_time_new_now_local () };

  if (self->heard->len == MAX_HEARD)
    g_array_remove_index (self->heard, 0);
  g_array_append_val (self->heard, heard);
  self->visiting = FALSE;
  self->listening = TRUE;
  g_signal_emit (self, changed_signal, 0);
}

static gboolean
is_on_point (TbScan *self, TbChannel *tuning)
{
  return tuning != NULL
         && !(tb_channel_compare (tuning, get_point (self)->channel) & TB_BIT (TB_FIELD_FREQUENCY));
}

static void
on_panel_changed (TbScan *self)
{
  const TbPanelState *state = tb_panel_get_state (self->panel);
  const TbSideState *side = &state->sides[self->side];
  gboolean is_receiving;

  if (!tb_scan_is_running (self))
    return;
  is_receiving = state->known && state->on && !state->transmitting;
  if (!is_receiving || tb_radio_is_busy (tb_panel_get_radio (self->panel)))
    {
      tb_scan_stop (self);
      return;
    }
  if (!tb_panel_is_idle (self->panel))
    return;
  /* Someone tuned away, or the radio would not go there. */
  if (!is_on_point (self, side->tuning))
    {
      tb_scan_stop (self);
      return;
    }

  if (self->visiting)
    get_point (self)->strength =
        get_model (self)->max_strength > 0 ? side->strength : (guint) side->busy;
  if (self->visiting && side->busy)
    start_listening (self);
  else if (self->visiting)
    go_to (self, self->position + 1);
  else if (side->busy)
    g_clear_handle_id (&self->hold_id, g_source_remove);
  else if (self->hold_id == 0)
    self->hold_id = g_timeout_add (self->hold_ms, on_quiet, self);
}

static void
add_point (TbScan *self, TbChannel *channel, GError **error)
{
  TbTuningRange *range = tb_display_get_range (tb_panel_get_display (self->panel));
  TbScanPoint point = { tb_tuning_range_fit (range, self->side, channel, error) };

  if (point.channel == NULL)
    return;
  tb_channel_assign (point.channel, channel, TB_BIT (TB_FIELD_NAME));
  g_array_append_val (self->points, point);
}

static void
prepare (TbScan *self, int side)
{
  tb_scan_stop (self);
  tb_panel_release_ptt (self->panel);
  g_array_set_size (self->points, 0);
  self->position = 0;
  self->side = side;
}

static gboolean
has_marked_channel (TbCodeplug *codeplug)
{
  for (TbPlace at = TB_NOWHERE; tb_codeplug_next (codeplug, &at);)
    if (tb_channel_get (tb_codeplug_get_channel (codeplug, at), TB_FIELD_SCAN))
      return TRUE;
  return FALSE;
}

gboolean
tb_scan_start_channels (TbScan *self, int side, TbCodeplug *codeplug, GError **error)
{
  gboolean by_marks;

  g_return_val_if_fail (TB_IS_SCAN (self), FALSE);
  g_return_val_if_fail (TB_IS_CODEPLUG (codeplug), FALSE);

  by_marks = has_marked_channel (codeplug);
  prepare (self, side);
  for (TbPlace at = TB_NOWHERE;
       tb_codeplug_next (codeplug, &at) && self->points->len < TB_MAX_SCAN_POINTS;)
    {
      TbChannel *channel = tb_codeplug_get_channel (codeplug, at);
      gboolean is_open_memory =
          at.bank->kind == TB_BANK_MEMORY && !tb_channel_get (channel, TB_FIELD_LOCKOUT);
      gboolean is_chosen = by_marks ? tb_channel_get (channel, TB_FIELD_SCAN) != 0 : is_open_memory;
      gboolean is_in_reach =
          !get_model (self)->vfo_per_side
          || tb_panel_is_on_band (self->panel, side, tb_channel_get (channel, TB_FIELD_FREQUENCY));

      if (is_chosen && is_in_reach)
        add_point (self, channel, NULL);
    }
  if (self->points->len == 0)
    return tb_fail (error, TB_ERROR_BAD_VALUE,
                    _ ("This side can tune none of the channels to scan. Tick Scan for others in "
                       "the table, or scan a range."));
  go_to (self, 0);
  return TRUE;
}

gboolean
tb_scan_start_range (TbScan *self, int side, gint64 low, gint64 high, gint64 step, GError **error)
{
  g_autoptr (TbChannel) channel = NULL;
  g_autoptr (GError) refusal = NULL;
  gint64 first;

  g_return_val_if_fail (TB_IS_SCAN (self), FALSE);

  channel = tb_channel_new ();
  first = (low + step - 1) / step * step;
  prepare (self, side);
  if (first > high || (high - first) / step >= TB_MAX_SCAN_POINTS)
    return tb_fail (error, TB_ERROR_BAD_VALUE, _ ("A range goes upwards, over at most %d steps."),
                    TB_MAX_SCAN_POINTS);
  tb_channel_set (channel, TB_FIELD_STEP, step);
  for (gint64 frequency = first; frequency <= high && refusal == NULL; frequency += step)
    {
      tb_channel_set (channel, TB_FIELD_FREQUENCY, frequency);
      tb_channel_set (channel, TB_FIELD_OFFSET, TB_OFFSET_UNKNOWN);
      add_point (self, channel, &refusal);
    }
  if (refusal != NULL)
    return tb_fail (error, TB_ERROR_BAD_VALUE, "%s", refusal->message);
  go_to (self, 0);
  return TRUE;
}

static void
point_clear (gpointer data)
{
  g_object_unref (((TbScanPoint *) data)->channel);
}

static void
heard_clear (gpointer data)
{
  g_object_unref (((TbHeard *) data)->channel);
  g_date_time_unref (((TbHeard *) data)->time);
}

static void
tb_scan_finalize (GObject *object)
{
  TbScan *self = TB_SCAN (object);

  g_clear_handle_id (&self->hold_id, g_source_remove);
  tb_panel_set_scanning (self->panel, FALSE);
  g_clear_object (&self->panel);
  g_array_unref (self->points);
  g_array_unref (self->heard);

  G_OBJECT_CLASS (tb_scan_parent_class)->finalize (object);
}

static void
tb_scan_class_init (TbScanClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tb_scan_finalize;

  changed_signal = g_signal_new ("changed", TB_TYPE_SCAN, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 0);
}

static void
tb_scan_init (TbScan *self)
{
  self->hold_ms = USUAL_HOLD_MS;
  self->points = g_array_new (FALSE, FALSE, sizeof (TbScanPoint));
  self->heard = g_array_new (FALSE, FALSE, sizeof (TbHeard));
  g_array_set_clear_func (self->points, point_clear);
  g_array_set_clear_func (self->heard, heard_clear);
}

TbScan *
tb_scan_new (TbPanel *panel)
{
  TbScan *self;

  g_return_val_if_fail (TB_IS_PANEL (panel), NULL);

  self = g_object_new (TB_TYPE_SCAN, NULL);
  self->panel = g_object_ref (panel);
  g_signal_connect_object (panel, "changed", G_CALLBACK (on_panel_changed), self,
                           G_CONNECT_SWAPPED);
  return self;
}

void
tb_scan_set_hold (TbScan *self, guint milliseconds)
{
  g_return_if_fail (TB_IS_SCAN (self));

  self->hold_ms = milliseconds;
}

gboolean
tb_scan_is_listening (TbScan *self)
{
  g_return_val_if_fail (TB_IS_SCAN (self), FALSE);

  return self->listening;
}

GArray *
tb_scan_get_points (TbScan *self)
{
  g_return_val_if_fail (TB_IS_SCAN (self), NULL);

  return self->points;
}

guint
tb_scan_get_position (TbScan *self)
{
  g_return_val_if_fail (TB_IS_SCAN (self), 0);

  return self->position;
}

GArray *
tb_scan_get_heard (TbScan *self)
{
  g_return_val_if_fail (TB_IS_SCAN (self), NULL);

  return self->heard;
}
