/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <glib-object.h>

#include "model/tb-field.h"
#include "model/tb-tuner.h"

/* One tuning: a memory, scan edge, call channel, VFO or favourite.
 *
 * A channel is sealed once it is in a bank; to edit, change a copy and put that back. Codeplugs
 * can then share channels, which makes copies, and so undo, cheap. */
#define TB_TYPE_CHANNEL (tb_channel_get_type ())
G_DECLARE_FINAL_TYPE (TbChannel, tb_channel, TB, CHANNEL, GObject)

TbChannel *tb_channel_new (void);
TbChannel *tb_channel_copy (TbChannel *self);
void tb_channel_seal (TbChannel *self);

gint64 tb_channel_get (TbChannel *self, TbField field);
void tb_channel_set (TbChannel *self, TbField field, gint64 value);
const char *tb_channel_get_text (TbChannel *self, TbField field);
void tb_channel_set_text (TbChannel *self, TbField field, const char *text);

/* What the radio said for a part that was not understood, or NULL. The fields hold what could be
 * made of it. A new name or split drops its raw text; a body's serves the fields left unedited. */
const char *tb_channel_get_raw (TbChannel *self, TbPart part);
void tb_channel_set_raw (TbChannel *self, TbPart part, const char *text);
gboolean tb_channel_has_raw (TbChannel *self);

/* Whether a radio held this very tuning though it breaks our rules, so that it may go back. */
gboolean tb_channel_is_as_read (TbChannel *self);
void tb_channel_set_as_read (TbChannel *self, gboolean as_read);

/* A copy with neither raw text nor that licence, for anywhere but a radio of the same model. */
TbChannel *tb_channel_copy_understood (TbChannel *self);

/* Copies @fields from @source, or restores their defaults if it is NULL. */
void tb_channel_assign (TbChannel *self, TbChannel *source, TbFields fields);

/* These work for every field, text or number. */
char *tb_channel_format (TbChannel *self, TbField field, TbStyle style);
gboolean tb_channel_parse (TbChannel *self, TbField field, const char *text, GError **error);
/* For text that Twinband wrote: a number is in the field's unit, however large or small. */
gboolean tb_channel_parse_exactly (TbChannel *self, TbField field, const char *text,
                                   GError **error);
/* Switches AM on or off. Off leaves narrow FM as it is. */
gboolean tb_channel_parse_am_flag (TbChannel *self, const char *text, GError **error);
gboolean tb_channel_is_default (TbChannel *self, TbField field);

/* The value with its unit, for a sentence. */
char *tb_channel_describe_field (TbChannel *self, TbField field);
char *tb_channel_describe (TbChannel *self);
char *tb_channel_describe_tone (TbChannel *self);

/* FALSE for a value that is kept but switched off, such as the tone of a channel with no tone. */
gboolean tb_channel_uses (TbChannel *self, TbField field);

/* The other frequency of the pair, from split or shift. Reverse swaps the two on the air. */
gint64 tb_channel_get_transmit (TbChannel *self);
/* Where it does transmit, with reverse taken into account. This is the one to show. */
gint64 tb_channel_get_on_air (TbChannel *self);

/* Gets to @transmit with a shift and offset where @tuner has such an offset, else a split. */
void tb_channel_set_transmit (TbChannel *self, const TbTuner *tuner, gint64 transmit);
void tb_channel_make_split (TbChannel *self, const TbTuner *tuner, gint64 transmit);

/* Turns the −7.6 MHz shift into minus with that offset, if @tuner lacks it. FALSE if it need not.
 */
gboolean tb_channel_spell_out_shift (TbChannel *self, const TbTuner *tuner);

/* Switches off a tone of 1750 Hz. FALSE if it has none. */
gboolean tb_channel_drop_burst (TbChannel *self);

/* Replaces steps that do not fit their frequency, where another does. */
void tb_channel_fit_steps (TbChannel *self, const TbTuner *tuner);

/* The fields that differ. */
TbFields tb_channel_compare (TbChannel *a, TbChannel *b);

/* Equal for channels that reach the same station the same way. */
char *tb_channel_dup_identity (TbChannel *self);
