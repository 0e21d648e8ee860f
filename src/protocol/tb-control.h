/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The controls of a radio's front panel: the commands that read and set them, and what the radio
 * says of them, as events. */

#pragma once

#include "model/tb-channel.h"
#include "model/tb-radio-model.h"
#include "protocol/tb-command.h"

/* What a side is tuned from. Saved settings have these numbers. */
typedef enum
{
  TB_SOURCE_VFO = 0,
  TB_SOURCE_MEMORY = 2,
  TB_SOURCE_CALL = 3,
  TB_SOURCE_WEATHER = 4,
} TbSource;

typedef enum
{
  TB_CONTROL_NONE,

  /* Of one side */
  TB_CONTROL_TUNING,
  TB_CONTROL_MEMORY,
  TB_CONTROL_SOURCE, /* a TbSource */
  TB_CONTROL_POWER,  /* a TbPower; on some radios, that of a band and not of a side */
  TB_CONTROL_VOLUME,
  TB_CONTROL_SQUELCH,
  TB_CONTROL_REVERSE, /* where the tuning that is told may lack it */
  TB_CONTROL_BUSY,
  TB_CONTROL_STRENGTH,

  /* Of the whole radio */
  TB_CONTROL_SIDES, /* the side that is in control, with the side that transmits as its value */
  TB_CONTROL_BAND,  /* the selector of a TbBand, for the side that is in control */
  TB_CONTROL_DUAL_BAND,
  TB_CONTROL_REPORTS, /* the radio tells of its changes unasked */
  TB_CONTROL_SWITCHED_ON,
  TB_CONTROL_TRANSMITTING,
  TB_N_CONTROLS,
} TbControl;

/* How one control stands, or is to stand. */
typedef struct
{
  TbControl control;
  int side; /* TB_EITHER_SIDE where none is named */
  int value;
  char memory[4];
  TbChannel *tuning;
  gboolean garbled; /* the radio spoke of the control, but its value made no sense */
} TbEvent;

gboolean tb_control_exists (const TbRadioModel *model, TbControl control);

/* These make new commands, for controls that exist. */
TbCommand *tb_control_query (const TbRadioModel *model, TbControl control, int side);
TbCommand *tb_control_change (const TbRadioModel *model, const TbEvent *wanted);

/* The control is TB_CONTROL_NONE if @line is about none. A reply may leave out the @asked_side,
 * which is TB_EITHER_SIDE for any other line. The caller clears the event. */
TbEvent tb_event_parse (const TbRadioModel *model, const char *line, int asked_side);
void tb_event_clear (TbEvent *self);
/* Whether the radio has @told that its control is as @wanted. */
gboolean tb_event_equal (const TbEvent *told, const TbEvent *wanted);
/* Whether it surely says that @control is at @value. */
gboolean tb_event_is (const TbEvent *self, TbControl control, int value);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (TbEvent, tb_event_clear)
