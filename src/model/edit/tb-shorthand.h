/* SPDX-License-Identifier: GPL-3.0-or-later */

/* A channel's tone or shift in one piece, as a ham says it: "88.5", "CTCSS 110.9", "D023", "-0.6".
 */

#pragma once

#include "model/tb-channel.h"
#include "model/tb-radio-model.h"

#define TB_TONE_FIELDS                                                                             \
  (TB_BIT (TB_FIELD_TONE_MODE) | TB_BIT (TB_FIELD_TONE) | TB_BIT (TB_FIELD_CTCSS)                  \
   | TB_BIT (TB_FIELD_DCS) | TB_BIT (TB_FIELD_DTSS) | TB_BIT (TB_FIELD_DTSS_CODE))

/* Both are empty for a channel that has none. */
char *tb_shorthand_format_tone (TbChannel *channel);
char *tb_shorthand_format_shift (TbChannel *channel);

/* Switches off what @text does not name, and keeps its value. */
gboolean tb_shorthand_parse_tone (TbChannel *channel, const char *text, GError **error);
/* Whether it holds a 1750 Hz burst, which that passes over. */
gboolean tb_shorthand_names_burst (const char *text);

typedef struct
{
  TbShift direction;
  gint64 offset; /* 0 if only the direction was given */
  gint64 split;  /* a transmit frequency, or 0 */
} TbShiftWanted;

gboolean tb_shorthand_parse_shift (const char *text, TbShiftWanted *shift, GError **error);

/* What to offer in a list, for a radio with @fields. */
GStrv tb_shorthand_list_tones (const TbRadioModel *model);
GStrv tb_shorthand_list_shifts (void);
