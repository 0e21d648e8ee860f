/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The tuning that the radio tells has any change that the operator has made to a recalled channel,
 * so it is believed if it has that channel's frequency. If not, it is the VFO's, and the channel's
 * own record is taken. Neither need show that the operator has reversed the channel, so that is
 * asked apart. */

#include "radio/live/tb-shown-tuning.h"

#include "protocol/tb-record-commands.h"

typedef struct
{
  TbDisplay *display;
  int side;
  TbEvent told;
  TbPlace place; /* being read */
  TbChannel *record;
  TbEvent reverse;
} Reading;

static void
reading_free (gpointer data)
{
  Reading *self = data;

  tb_event_clear (&self->told);
  tb_event_clear (&self->reverse);
  g_clear_object (&self->record);
  g_free (self);
}

static const TbRadioModel *
get_model (const Reading *self)
{
  return tb_display_get_model (self->display);
}

static TbSideState *
get_side (const Reading *self)
{
  return tb_display_get_side (self->display, self->side);
}

static gboolean
was_told (const Reading *self, TbChannel *record)
{
  return record != NULL
         && !(tb_channel_compare (record, self->told.tuning) & TB_BIT (TB_FIELD_FREQUENCY));
}

static void
on_name (TbJob *job, const TbReply *reply, gpointer data)
{
  tb_channel_set_text (((Reading *) data)->record, TB_FIELD_NAME, reply->data);
}

static void
on_record (TbJob *job, const TbReply *reply, gpointer data)
{
  Reading *self = data;
  const TbRadioModel *model = get_model (self);
  TbLayout layout = tb_layout_for (model, self->place.bank);
  g_autoptr (TbChannel) record =
      tb_layout_fits (layout, reply->data) ? tb_record_parse_body (layout, reply->data) : NULL;

  if (record == NULL || (self->record != NULL && !was_told (self, record)))
    return;
  g_clear_object (&self->record);
  self->record = tb_channel_copy_understood (record);
  if (tb_record_has_part (model, self->place, TB_PART_NAME))
    tb_job_ask (job, tb_place_query (model, self->place, TB_PART_NAME), on_name, self);
}

static void
read_record (TbJob *job, Reading *self, TbPlace place)
{
  self->place = place;
  tb_job_ask (job, tb_place_query (get_model (self), place, TB_PART_BODY), on_record, self);
}

static void
on_memory (TbJob *job, const TbReply *reply, gpointer data)
{
  Reading *self = data;
  g_auto (TbEvent) event = tb_event_parse (get_model (self), reply->line, self->side);
  TbPlace place = TB_SLOT (get_model (self)->banks, 0);

  tb_display_take_event (self->display, &event);
  if (tb_bank_spec_parse_label (place.bank, event.memory, &place.slot))
    read_record (job, self, place);
}

static TbPlace
get_call_channel (const Reading *self, int side)
{
  return TB_SLOT (tb_radio_model_get_bank (get_model (self), TB_BANK_CALL, 0), (guint) side);
}

/* The call channels may go by band, and not by side. */
static void
try_other_call_channel (TbJob *job, gpointer data)
{
  Reading *self = data;

  if (self->record != NULL && !was_told (self, self->record))
    read_record (job, self, get_call_channel (self, !self->side));
}

static void
on_reverse (TbJob *job, const TbReply *reply, gpointer data)
{
  Reading *self = data;

  self->reverse = tb_event_parse (get_model (self), reply->line, self->side);
}

static void
on_tuning (TbJob *job, const TbReply *reply, gpointer data)
{
  Reading *self = data;
  const TbSideState *side = get_side (self);
  const TbRadioModel *model = get_model (self);

  self->told = tb_event_parse (model, reply->line, self->side);
  if (self->told.tuning == NULL)
    return;
  if (side->source == TB_SOURCE_MEMORY)
    tb_job_ask (job, tb_control_query (model, TB_CONTROL_MEMORY, self->side), on_memory, self);
  if (side->source == TB_SOURCE_CALL)
    {
      read_record (job, self, get_call_channel (self, self->side));
      tb_job_then (job, try_other_call_channel, self);
    }
  if (side->source != TB_SOURCE_VFO)
    tb_job_ask (job, tb_control_query (model, TB_CONTROL_REVERSE, self->side), on_reverse, self);
}

/* Either the operator has changed the shift of the recalled channel, or the VFO happens to be on
 * its frequency. Nothing tells which. */
static gboolean
disagree_on_shift (TbChannel *told, TbChannel *record)
{
  TbFields fields = TB_BIT (TB_FIELD_SHIFT);

  if (tb_channel_uses (record, TB_FIELD_OFFSET))
    fields |= TB_BIT (TB_FIELD_OFFSET);
  return (tb_channel_compare (told, record) & fields) != 0;
}

static void
conclude (TbJob *job, gpointer data)
{
  Reading *self = data;
  TbSideState *side = get_side (self);
  TbEvent shown = { TB_CONTROL_TUNING, self->side, .tuning = self->told.tuning };
  gboolean is_in_doubt =
      was_told (self, self->record) && disagree_on_shift (self->told.tuning, self->record);
  gboolean told_reverse = self->reverse.control == TB_CONTROL_REVERSE && !self->reverse.garbled;

  side->shift_in_doubt = is_in_doubt;
  if (side->source != TB_SOURCE_VFO && !was_told (self, self->record))
    shown.tuning = self->record;
  else if (self->record != NULL)
    tb_channel_assign (shown.tuning, self->record,
                       tb_part_get_fields (TB_PART_SPLIT) | tb_part_get_fields (TB_PART_NAME));

  if (shown.tuning != NULL && told_reverse)
    tb_channel_set (shown.tuning, TB_FIELD_REVERSE, self->reverse.value);

  if (shown.tuning != NULL)
    tb_display_take_event (self->display, &shown);
  else
    {
      g_clear_object (&side->tuning);
      tb_display_emit_changed (self->display);
    }
}

void
tb_job_read_shown_tuning (TbJob *job, TbDisplay *display, int side)
{
  Reading *self;

  g_return_if_fail (job != NULL && TB_IS_DISPLAY (display));

  self = tb_job_keep (job, g_new (Reading, 1), reading_free);
  *self = (Reading){ display, side };
  tb_job_ask (job, tb_control_query (get_model (self), TB_CONTROL_TUNING, side), on_tuning, self);
  tb_job_then (job, conclude, self);
}
