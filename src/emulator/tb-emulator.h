/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <gio/gio.h>

#include "model/tb-radio-model.h"

/* A radio in software. It keeps the text of the wire and judges it by rules of its own, sharing no
 * record code with protocol/, so that one mistake cannot hide in both.
 *
 * Emits ::unasked (line) for what a radio says of its own accord. */
#define TB_TYPE_EMULATOR (tb_emulator_get_type ())
G_DECLARE_FINAL_TYPE (TbEmulator, tb_emulator, TB, EMULATOR, GObject)

/* Ways in which real radios may differ from the plain emulator. There are more than an enum holds.
 */
typedef guint64 TbQuirks;
#define TB_QUIRK(bit) ((TbQuirks) 1 << (bit))
#define TB_QUIRK_ERASE_REFUSED TB_QUIRK (0)
#define TB_QUIRK_ERASE_IGNORED TB_QUIRK (1)
#define TB_QUIRK_WRITE_KEEPS_NAME TB_QUIRK (2)
#define TB_QUIRK_WRITE_KEEPS_SPLIT TB_QUIRK (3)
#define TB_QUIRK_UNNAMED_REFUSED TB_QUIRK (4)
#define TB_QUIRK_CALL_WITH_OFFSET TB_QUIRK (5)
#define TB_QUIRK_LITERAL_DTMF TB_QUIRK (6)
#define TB_QUIRK_RATIO_ERROR TB_QUIRK (7)
#define TB_QUIRK_MENU_REFUSALS TB_QUIRK (8)
#define TB_QUIRK_SPLIT_WITHOUT_OFFSET TB_QUIRK (9)
#define TB_QUIRK_CHATTER TB_QUIRK (10)
#define TB_QUIRK_NUL_PREFIX TB_QUIRK (11)
#define TB_QUIRK_WIDE_UHF TB_QUIRK (12)
#define TB_QUIRK_SINGLE_BAND TB_QUIRK (13)
#define TB_QUIRK_STRICT_SPEED TB_QUIRK (14)
#define TB_QUIRK_TNC_PACKET TB_QUIRK (15)
#define TB_QUIRK_TNC_CONVERSE TB_QUIRK (16)
#define TB_QUIRK_TNC_KISS TB_QUIRK (17)
#define TB_QUIRK_ODD_RECORDS TB_QUIRK (18)
#define TB_QUIRK_STORES_ANYTHING TB_QUIRK (19)
#define TB_QUIRK_WONT_TELL TB_QUIRK (20)
#define TB_QUIRK_MORE_BANDS TB_QUIRK (21)
#define TB_QUIRK_FEWER_BANDS TB_QUIRK (22)
#define TB_QUIRK_SLOW_WRITES TB_QUIRK (23)
#define TB_QUIRK_SLOW_REPLIES TB_QUIRK (24)
#define TB_QUIRK_LIMITS_NEED_VFO TB_QUIRK (25)
#define TB_QUIRK_SLOW_WAKE TB_QUIRK (26)
#define TB_QUIRK_VFOS_SWAPPED TB_QUIRK (27)
#define TB_QUIRK_HANDOVER_SILENT TB_QUIRK (28)
#define TB_QUIRK_HANDOVER_PROMPT TB_QUIRK (29)
#define TB_QUIRK_SLOW_TNC TB_QUIRK (30)
#define TB_QUIRK_TNC_TRANSPARENT TB_QUIRK (31)
#define TB_QUIRK_TNC_HUNG TB_QUIRK (32)

/* In the order of their bits, ending in NULL. */
extern const char *const tb_quirk_names[];

/* Fresh from the factory. */
TbEmulator *tb_emulator_new (const TbRadioModel *model, TbQuirks quirks);

/* Answers as the radio in a transcript of "> command" and "< reply" lines did. */
TbEmulator *tb_emulator_new_from_transcript (const char *transcript, GError **error);

TbQuirks tb_emulator_get_quirks (TbEmulator *self);
void tb_emulator_set_ratio (TbEmulator *self, guint vhf_slots, guint uhf_slots);

/* How long the slow quirks take a second to be. */
void tb_emulator_set_second (TbEmulator *self, guint milliseconds);
guint tb_emulator_get_second (TbEmulator *self);
/* Stores @data, unchecked, as the answer to @question, such as "MR 0,0,001". NULL forgets it. */
void tb_emulator_plant (TbEmulator *self, const char *question, const char *data);
/* Commands that match the glob @pattern do nothing, and get @reply, or none if that is NULL. */
void tb_emulator_override (TbEmulator *self, const char *pattern, const char *reply);
/* The owner turns the dial of side A, and stores the result in memory 050. */
void tb_emulator_store_by_hand (TbEmulator *self);

/* The reply to one command, or NULL for none. */
char *tb_emulator_answer (TbEmulator *self, const char *line);

/* Does what @line does as if by hand, so that the radio reports it under AI 1. */
gboolean tb_emulator_operate (TbEmulator *self, const char *line);
void tb_emulator_cycle_power (TbEmulator *self);

/* Puts a station on the air, at a strength from 1 to 7, or takes it off with 0. */
void tb_emulator_set_signal (TbEmulator *self, gint64 frequency, guint strength);

/* Makes stations come and go on the frequencies in memory. */
void tb_emulator_enliven (TbEmulator *self);

/* While the TNC has the port, it takes each byte, and may add to @output. */
gboolean tb_emulator_feed_tnc (TbEmulator *self, guint8 byte, GString *output);

/* All that it keeps with the power off, as sorted lines. */
char *tb_emulator_dump (TbEmulator *self);

/* A line for each thing that a real radio would have put on the air. */
const char *tb_emulator_get_aired (TbEmulator *self);
gboolean tb_emulator_is_transmitting (TbEmulator *self);
guint tb_emulator_get_packet_speed (TbEmulator *self);
