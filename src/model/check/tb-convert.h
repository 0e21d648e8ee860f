/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/check/tb-report.h"
#include "model/tb-codeplug.h"

/* How far to go beyond dropping the fields that a radio lacks. */
typedef enum
{
  TB_FIT_NONE = 0,
  TB_FIT_TUNING = 1 << 0, /* steps that fit, and splits for offsets that the radio lacks */
  TB_FIT_NAME = 1 << 1,
  TB_FIT_ALL = TB_FIT_TUNING | TB_FIT_NAME,
  TB_FIT_SURE_STEPS = 1 << 2, /* for a channel that such a radio is not known to have held */
} TbFit;

/* A copy of @channel that suits @place in @codeplug. The transmit frequency never changes. */
TbChannel *tb_convert_channel (TbCodeplug *codeplug, TbPlace place, TbChannel *channel, TbFit fit,
                               TbReport *report);

/* The same, stripped of what only the file holds: what the radio would answer after a write. */
TbChannel *tb_convert_channel_to_radio (TbCodeplug *codeplug, TbPlace place, TbChannel *channel,
                                        TbReport *report);

/* Turns narrow FM into FM if @model lacks it. FALSE if nothing had to change. */
gboolean tb_convert_widen_fm (TbChannel *channel, const TbRadioModel *model);
/* Clears the shift and offset of a split if @model wants that. FALSE likewise. */
gboolean tb_convert_clear_for_split (TbChannel *channel, const TbRadioModel *model);

/* A codeplug for @model with what @source holds. */
TbCodeplug *tb_convert (TbCodeplug *source, const TbRadioModel *model, TbFit fit, TbReport *report);

/* The same for @radio's model, counting on the slots that its ratio or its channels show it has. */
TbCodeplug *tb_convert_for_radio (TbCodeplug *source, TbCodeplug *radio, TbFit fit,
                                  TbReport *report);

/* Whether @radio holds, at @place, what writing @document would put there. */
gboolean tb_radio_holds (TbCodeplug *radio, TbCodeplug *document, TbPlace place);

/* A copy of @radio, freshly read, with what only @document can hold: comments and long names of
 * channels that did not change, channels beyond the radio's slots, favourites and so on. */
TbCodeplug *tb_keep_extras (TbCodeplug *radio, TbCodeplug *document);
