/* SPDX-License-Identifier: GPL-3.0-or-later */

#pragma once

#include <gio/gio.h>

#include "emulator/tb-emulated-tnc.h"
#include "emulator/tb-quirks.h"
#include "model/tb-radio-model.h"

/* A radio in software. It keeps the text of the wire and judges it by rules of its own, sharing no
 * record code with protocol/, so that one mistake cannot hide in both.
 *
 * Emits ::unasked (line) for what a radio says of its own accord. */
#define TB_TYPE_EMULATOR (tb_emulator_get_type ())
G_DECLARE_FINAL_TYPE (TbEmulator, tb_emulator, TB, EMULATOR, GObject)

typedef struct _TbEmulatedDialect TbEmulatedDialect;

/* Fresh from the factory. */
TbEmulator *tb_emulator_new (const TbRadioModel *model, TbQuirks quirks);

/* Answers as the radio in a transcript of "> command" and "< reply" lines did. */
TbEmulator *tb_emulator_new_from_transcript (const char *transcript, GError **error);

const TbEmulatedDialect *tb_emulator_get_dialect (TbEmulator *self);
TbQuirks tb_emulator_get_quirks (TbEmulator *self);
/* For quirks that would have hindered its programming. */
void tb_emulator_add_quirks (TbEmulator *self, TbQuirks quirks);
/* How many slots each bank has. */
void tb_emulator_set_ratio (TbEmulator *self, guint vhf_slots, guint uhf_slots);
/* FALSE if @serial is not 1 to 16 letters and digits, or the radio has none to tell. */
gboolean tb_emulator_set_serial (TbEmulator *self, const char *serial);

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

/* Does what @line does as if by hand, so that a radio with AI 1 reports it. FO can then change a
 * side's band, and no quirk of the port gets in the way. */
gboolean tb_emulator_operate (TbEmulator *self, const char *line);
void tb_emulator_cycle_power (TbEmulator *self);

/* Puts a station on the air, at a strength from 1 to 7, or takes it off with 0. */
void tb_emulator_set_signal (TbEmulator *self, gint64 frequency, guint strength);

/* Makes stations come and go on the frequencies in memory, and lets its TNC hear the town of
 * tnc/tb-town.h. */
void tb_emulator_enliven (TbEmulator *self);

/* While the TNC has the port, it takes each byte, and may add to @output. */
gboolean tb_emulator_feed_tnc (TbEmulator *self, guint8 byte, GString *output);
TbEmulatedTnc *tb_emulator_get_tnc (TbEmulator *self);

/* Its TNC hears a line such as "N0CALL-7>APRS,WIDE1-1*:text", or any bytes as an AX.25 frame. FALSE
 * if it does not pass that on, as while the radio has the port. */
gboolean tb_emulator_hear (TbEmulator *self, const char *line);
gboolean tb_emulator_hear_bytes (TbEmulator *self, GBytes *frame);

/* The TNC's mode, who has the port, and every parameter, as lines. */
char *tb_emulator_dump_tnc (TbEmulator *self);

/* All that it keeps with the power off, as sorted lines. */
char *tb_emulator_dump (TbEmulator *self);

/* A line for each thing that a real radio would have put on the air, and for each command that
 * resets it or puts it in a mode that is not for text. */
const char *tb_emulator_get_aired (TbEmulator *self);
gboolean tb_emulator_is_transmitting (TbEmulator *self);
guint tb_emulator_get_packet_speed (TbEmulator *self);
