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

/* Ways in which real radios may differ from the plain emulator. */
typedef enum
{
  TB_QUIRK_ERASE_REFUSED = 1 << 0,
  TB_QUIRK_ERASE_IGNORED = 1 << 1,
  TB_QUIRK_WRITE_KEEPS_NAME = 1 << 2,
  TB_QUIRK_WRITE_KEEPS_SPLIT = 1 << 3,
  TB_QUIRK_UNNAMED_REFUSED = 1 << 4,
  TB_QUIRK_CALL_WITH_OFFSET = 1 << 5,
  TB_QUIRK_LITERAL_DTMF = 1 << 6,
  TB_QUIRK_RATIO_ERROR = 1 << 7,
  TB_QUIRK_MENU_REFUSALS = 1 << 8,
  TB_QUIRK_SPLIT_WITHOUT_OFFSET = 1 << 9,
  TB_QUIRK_CHATTER = 1 << 10,
  TB_QUIRK_NUL_PREFIX = 1 << 11,
  TB_QUIRK_WIDE_UHF = 1 << 12,
  TB_QUIRK_SINGLE_BAND = 1 << 13,
  TB_QUIRK_STRICT_SPEED = 1 << 14,
  TB_QUIRK_TNC_PACKET = 1 << 15,
  TB_QUIRK_TNC_CONVERSE = 1 << 16,
  TB_QUIRK_TNC_KISS = 1 << 17,
  TB_QUIRK_ODD_RECORDS = 1 << 18,
  TB_QUIRK_STORES_ANYTHING = 1 << 19,
  TB_QUIRK_WONT_TELL = 1 << 20,
  TB_QUIRK_MORE_BANDS = 1 << 21,
  TB_QUIRK_FEWER_BANDS = 1 << 22,
  TB_QUIRK_SLOW_WRITES = 1 << 23,
  TB_QUIRK_SLOW_REPLIES = 1 << 24,
  TB_QUIRK_LIMITS_NEED_VFO = 1 << 25,
  TB_QUIRK_SLOW_WAKE = 1 << 26,
  TB_QUIRK_VFOS_SWAPPED = 1 << 27,
  TB_QUIRK_HANDOVER_SILENT = 1 << 28,
  TB_QUIRK_HANDOVER_PROMPT = 1 << 29,
  TB_QUIRK_SLOW_TNC = 1 << 30,
} TbQuirks;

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
