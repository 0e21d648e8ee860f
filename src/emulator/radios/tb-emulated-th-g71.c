/* SPDX-License-Identifier: GPL-3.0-or-later */

/* The TH-G71: one side, no AM column, and a priority channel. */

#include "emulator/mr/tb-mr-spec.h"

static const TbEmulatorBand bands[] = {
  { 1, 0, 118, 135 },
  { 2, 0, 136, 173 },
  { 6, 0, 400, 469, .rbn = 5 },
  { 0 },
};
static const TbEmulatorBand wide_bands[] = {
  { 1, 0, 118, 135 },           { 2, 0, 136, 173 },           { 5, 0, 320, 399, .rbn = 4 },
  { 6, 0, 400, 469, .rbn = 5 }, { 8, 0, 800, 949, .rbn = 6 }, { 0 },
};

/* clang-format off */
static const char *const odd_records[] = {
  "MR 0,0,040", "00146700000,0,2,0,0,0,,02,,09,000600000,0",   /* tone code 02 */
  "MR 0,0,041", "00146730000,0,0,0,0,0,,09,,09,000600000,0",
  "MNA 0,041",  "A,B",
  "MR 0,0,042", "00146790000,0,0,0,0,0,,09,,09,000600000,0,7", /* a field too many */
  "MR 0,0,043", "00600000000,6,0,0,0,0,,09,,09,000600000,0",   /* outside the bands */
  "VR 1",       "00000000000,0,0,0,0,0,,09,,09,000600000",
  "DM 05",      "12 34",
  NULL,
};
static const char *const stored_by_hand[] = {
  "MR 0,0,050", "00147555000,0,0,0,0,0,,09,,09,000600000,0",
  "VR 2",       "00147555000,0,0,0,0,0,,09,,09,000600000",
  NULL,
};
/* clang-format on */

const TbMrSpec tb_emulated_th_g71 = {
  .common.id = "th-g71",
  .common.name = "TH-G71",
  .common.dialect = &tb_emulated_mr_dialect,
  .common.immune_to = TB_QUIRK_LITERAL_DTMF,
  .common.bands = bands,
  .common.quirky_bands = wide_bands,
  .common.bands_quirk = TB_QUIRK_WIDE_UHF,
  .common.odd_records = odd_records,
  .common.stored_by_hand = stored_by_hand,

  .verbs = "ID FL MR MW MNA CR CW VR VW PV DM PC AI PS VMC MC BUF FQ UP DW RBN SQ SM BY TX TT RX",
  .greeting = "TS 1",
  .code = TB_CODE_IGNORED,
  .memory_offset = TB_OFFSET_GIVEN,
  .call_offset = TB_OFFSET_GIVEN,
  .split_hides_offset = TRUE,
  .n_banks = 1,
  .first_slot = 0,
  .n_slots = 200,
  .last_edge = 9,
  .priority_slot = "Pr",
  .name_length = 6,
  .name_alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 -/",
  .calls_by_band = TRUE,
  .limits = TB_LIMITS_IN_USE,
  .n_sides = 1,
  .first_vfos = { 2 },
  .powers = "023",
  .max_squelch = 5,
  .max_strength = 5,
};
