/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include "model/tb-bank.h"
#include "model/tb-value.h"

/* Everything that a radio holds, and more: banks of channels, and settings. */
#define TB_TYPE_CODEPLUG (tb_codeplug_get_type ())
G_DECLARE_FINAL_TYPE (TbCodeplug, tb_codeplug, TB, CODEPLUG, GObject)

/* What is known of a place. */
typedef enum
{
  TB_STATE_EMPTY,
  TB_STATE_UNDERSTOOD,
  TB_STATE_RAW,     /* not understood, and kept as the radio gave it */
  TB_STATE_UNKNOWN, /* the radio would not tell all of it, or a file's row for it was left out */
} TbPlaceState;

TbCodeplug *tb_codeplug_new (const TbRadioModel *model);
TbCodeplug *tb_codeplug_copy (TbCodeplug *self);

/* Makes @self hold what @source, of the same model, holds. */
void tb_codeplug_assign (TbCodeplug *self, TbCodeplug *source);
void tb_codeplug_assign_place (TbCodeplug *self, TbCodeplug *source, TbPlace place);

const TbRadioModel *tb_codeplug_get_model (TbCodeplug *self);
TbBank *tb_codeplug_get_bank (TbCodeplug *self, const TbBankSpec *spec);
TbChannel *tb_codeplug_get_channel (TbCodeplug *self, TbPlace place);
void tb_codeplug_set_channel (TbCodeplug *self, TbPlace place, TbChannel *channel);
/* The same for a change that tells nothing new, so that an unknown place stays unknown. */
void tb_codeplug_adjust_channel (TbCodeplug *self, TbPlace place, TbChannel *channel);

TbPlaceState tb_codeplug_get_state (TbCodeplug *self, TbPlace place);
/* These two marks last until the place is next set. */
void tb_codeplug_mark_unknown (TbCodeplug *self, TbPlace place);
void tb_codeplug_set_raw_value (TbCodeplug *self, const TbSetting *setting, const char *text);
/* A new array of the radio's TbPlace that are in @state. */
GArray *tb_codeplug_list_places (TbCodeplug *self, TbPlaceState state);
/* Whether @place is a slot that is unknown and has no channel: a write leaves it alone. */
gboolean tb_codeplug_is_unread (TbCodeplug *self, TbPlace place);
/* A new array of those places, which a list can have too. */
GArray *tb_codeplug_list_unread (TbCodeplug *self);

/* NULL means that the codeplug does not carry the setting, so a write leaves the radio's alone. */
const char *tb_codeplug_get_value (TbCodeplug *self, const TbSetting *setting);
void tb_codeplug_set_value (TbCodeplug *self, const TbSetting *setting, const char *value);

/* The same taken apart. Like the text, it is borrowed until the setting is next set. */
const TbValue *tb_codeplug_get_typed (TbCodeplug *self, const TbSetting *setting);
const TbValue *tb_codeplug_get_typed_for (TbCodeplug *self, TbPurpose purpose);
/* By key. A setting that the model lacks reads as NULL. */
const char *tb_codeplug_lookup (TbCodeplug *self, const char *key);
void tb_codeplug_store (TbCodeplug *self, const char *key, const char *value);

/* Walks the slots in use: `for (TbPlace at = TB_NOWHERE; tb_codeplug_next (self, &at);)`. */
gboolean tb_codeplug_next (TbCodeplug *self, TbPlace *place);
guint tb_codeplug_count_memories (TbCodeplug *self);

/* The model's band, with the limits that the radio reported if it has been read. It is on no side
 * if that radio lacks it. */
TbBand tb_codeplug_get_band (TbCodeplug *self, guint index);

/* The first band of @side that holds @frequency, or -1. */
int tb_codeplug_find_band (TbCodeplug *self, int side, gint64 frequency);

/* The band that the VFO at @vfo is on. Where a side has one VFO for all its bands, that depends on
 * its frequency, and is -1 if the side has no band for it or the VFO is empty. */
int tb_codeplug_get_vfo_band (TbCodeplug *self, TbPlace vfo);

/* The offset in the VFO of the band for @frequency, or that band's factory offset. */
gint64 tb_codeplug_get_band_offset (TbCodeplug *self, gint64 frequency);

/* NULL if the codeplug does not give one. */
const TbRatio *tb_codeplug_get_ratio (TbCodeplug *self);
void tb_codeplug_set_ratio (TbCodeplug *self, const TbRatio *ratio);
/* How many of @bank's slots the radio has: by the channel ratio, or else the most it can have. */
guint tb_codeplug_get_radio_slots (TbCodeplug *self, const TbBankSpec *bank);

/* The codeplug's ratio, else the first that has room for its channels; NULL without ratios. */
const TbRatio *tb_codeplug_guess_ratio (TbCodeplug *self);
/* How many of @bank's slots can be counted on, by that guess. */
guint tb_codeplug_get_sure_slots (TbCodeplug *self, const TbBankSpec *bank);
/* If the ratio is only guessed, says so after @text, which counts such slots. */
void tb_codeplug_append_guess (TbCodeplug *self, GString *text);
/* "17 of 200", and how many more stay in the file. */
char *tb_codeplug_describe_fill (TbCodeplug *self, const TbBankSpec *bank);
/* Whether a radio with @ratio has every slot that the codeplug uses. */
gboolean tb_codeplug_fits_ratio (TbCodeplug *self, const TbRatio *ratio);
